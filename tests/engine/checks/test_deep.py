import json

import pytest

import proofreader
from proofreader.cli import main
from proofreader.engine.core.passages import Passage
from proofreader.engine.core.settings import Settings
from proofreader.engine.models.verifier import store
from proofreader.engine.runner.batch import Job, check_all
from proofreader.engine.runner.checker import Checker

TYPO = "長い時間をかけて準備しきた企画がようやく実現した。"
CLEAN = "今日は天気がよいので、近くの公園まで散歩に行きました。"
SUBTLE = [
    "この映画は世界中で高い評価が受けている。",
    "この店では地元の野菜使った料理が人気を集めている。",
    "監督は作品への思い熱く語った。",
    "新作は来月、全国の劇場を公開される。",
]


@pytest.fixture
def manuscript(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "a.txt").write_text(TYPO, encoding="utf-8")


CALLS = [["check", "a.txt", "a.txt"], ["fix", "a.txt", "-o", "out.txt"], ["report", "a.txt", "-o", "out.html"]]


@pytest.mark.parametrize("call", CALLS)
@pytest.mark.parametrize("option", ["--deep", "--careful"])
def test_without_the_model_one_line_says_how_to_get_it(no_model, manuscript, capsys, tmp_path, call, option):
    assert main([*call, option]) == 2
    out, err = capsys.readouterr()
    assert (out, err.count("\n"), list(tmp_path.glob("out.*"))) == ("", 1, [])
    assert "proofreader model install" in err


def test_a_damaged_model_stops_only_the_deep_check(no_model):
    no_model.mkdir()
    with pytest.raises(proofreader.ProofreaderError, match="damaged"):
        Checker(Settings(deep=True)).check([Passage(TYPO)])
    assert proofreader.check("コンピユーターを使う。")


@pytest.mark.parametrize("call", CALLS)
def test_the_json_says_which_check_a_file_had(real_model, manuscript, capsys, call):
    for options, depth in (([], "quick"), (["--deep"], "deep")):
        main([*call, *options, "--format", "json"])
        result = json.loads(capsys.readouterr().out)
        assert result.get("files", [result])[0]["check"] == depth


def test_the_best_fix_comes_first(real_model):
    (finding,) = proofreader.check(TYPO, deep=True)
    assert "準備してきた企画" in proofreader.apply(TYPO, [(finding, finding.suggestions[0])])


def test_clean_text_stays_unmarked(real_model):
    assert proofreader.check(CLEAN, careful=True) == []


def test_a_sure_typo_is_still_fixed(real_model):
    assert proofreader.fix("コンピユーターを使う。", deep=True) == proofreader.fix("コンピユーターを使う。")


def test_an_edit_rechecks_only_its_sentence(real_model):
    network = store.load_verifier(real_model).network
    text = f"その話を聞いたとき、私はとても驚きましした。{CLEAN}帰りに本屋へ寄りました。"
    first = proofreader.check(text + "明日は晴れる。", deep=True)
    cost = network.tokens_read
    assert proofreader.check(text + "明日も晴れる。", deep=True) == first != []
    assert network.tokens_read == cost


def test_workers_find_what_one_process_does(real_model):
    job = Job([Passage(TYPO), Passage(CLEAN)] * 40, Settings(deep=True))
    assert list(check_all([job], workers=2)) == list(check_all([job], workers=1))


def test_the_deep_check_finds_what_the_quick_one_misses_and_careful_reading_adds_hints(real_model):
    def marks(**options):
        return {(f.line, f.severity) for f in proofreader.check("\n".join(SUBTLE), **options) if f.kind == "typo"}

    quick, deep, careful = marks(), marks(deep=True), marks(careful=True)
    assert quick < deep < careful
    assert {severity for _, severity in careful - deep} == {"hint"}
