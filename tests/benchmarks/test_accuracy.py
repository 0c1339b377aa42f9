import pytest

from benchmarks.accuracy.command import main

TYPO = "受付のコンピユーターを替えた。"


@pytest.fixture
def score(tmp_path, capsys):
    def run(files, *arguments):
        for name, lines in files.items():
            (tmp_path / name).parent.mkdir(exist_ok=True)
            (tmp_path / name).write_text("\n".join(lines) + "\n", "utf-8")
        status = main([str(tmp_path), *arguments])
        out, err = capsys.readouterr()
        return [" ".join(line.split()) for line in out.splitlines()] if status == 0 else err

    return run


def test_cases_are_scored_by_measure(score):
    cases = [
        "typo\t新しい⟦コンピユーター⟧を買った。\tコンピュータ|コンピューター\tkana",
        "typo\t古い⟦コンピユーター⟧を売った。\t計算機\tkana",
        "typo\t⟦犬⟧が走る。\t猫\tword",
        "!typo\t猫が眠る。",
        f"!typo\t{TYPO}",
    ]
    lines = score({"cases/typos-own.tsv": cases, "cases/other.tsv": cases}, "typos", "--misses")
    assert lines[:6] == [
        "typos-own",
        "found 0.667 2/3",
        "fixed 0.333 1/3",
        "not absorbed 1.000 3/3",
        "left alone 0.500 1/2",
        "found by category: kana 2/2, word 0/1",
    ]
    assert "not found: ⟦犬⟧が走る。 猫" in lines
    assert "other" not in lines


def test_safe_and_optional_fixes_are_scored(score):
    cases = ["safe\t⟦ﾃﾚﾋﾞ⟧を見る。\tテレビ", "!safe\t⟦ﾃﾚﾋﾞ⟧を見る。", "?style\t⟦ﾃﾚﾋﾞ⟧を見る。\tラジオ"]
    assert score({"cases/harmless.tsv": cases})[1:] == [
        "still applied 1.000 1/1",
        "never applied unasked 0.000 0/1",
        "no wrong fix 0.000 0/1",
    ]


def test_articles_are_scored_without_the_users_own_dictionary(score, data_folder):
    (data_folder / "words.tsv").write_text("# proofreader words 1\nコンピユーター\n", "utf-8")
    files = {
        "magazine/a.txt": [TYPO, "犬が走る。", TYPO],
        "articles/read.txt": ["a.txt"],
        "articles/errors.tsv": ["a.txt\t1\t3\t10\tコンピューター\t\tsure", "a.txt\t2\t0\t1\t\t\tsure"],
    }
    lines = score(files)
    assert lines[:4] == ["articles", "found 0.500 1/2", "fixed 1.000 1/1", "a right alarm 0.500 1/2"]
    assert f"typo in 10,000 characters {10_000 / 38:.3f}" in lines


def test_bunsetsu_boundaries_are_scored_apart_from_disputed_ones(score):
    assert score({"bunsetsu/own.txt": ["犬が¦庭を|走る。", "猫が眠る。"]}) == ["bunsetsu-own", "boundary F1 0.667"]


@pytest.mark.parametrize(
    ("files", "arguments", "complaint"),
    [
        ({}, [], "has no cases/"),
        ({"cases/a.tsv": ["!typo\t猫", "tpyo\t犬"]}, [], "a.tsv:2: expected a kind"),
        ({"cases/a.tsv": ["typo\t⟦猫"]}, [], "a.tsv:1: expected a kind"),
        ({"cases/a.tsv": ["!typo\t猫"]}, ["b"], "no suite is called b; there are a"),
    ],
)
def test_bad_data_is_named(score, files, arguments, complaint):
    assert complaint in score(files, *arguments)
