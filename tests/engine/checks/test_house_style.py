import pytest
from hypothesis import given
from hypothesis import strategies as st

from proofreader.engine.core.edits import Edit, apply_edits
from proofreader.engine.core.messages import ProofreaderError
from proofreader.engine.core.passages import Passage
from proofreader.engine.core.settings import Settings
from proofreader.engine.rules.house import matching
from proofreader.engine.runner.checker import Checker
from proofreader.workspace.style.files import load_style
from proofreader.workspace.style.javascript import clues_in, translated


@pytest.fixture
def style(tmp_path):
    def load(text, **others):
        for name, content in {"prh": text, **others}.items():
            (tmp_path / f"{name}.yml").write_text(content, encoding="utf-8")
        return load_style(tmp_path / "prh.yml")

    return load


def marks(rules, passage):
    return [f for f in Checker(Settings(house_rules=rules)).check([passage]) if f.rule == "house-style"]


def fixed(rules, text):
    return apply_edits([text], [Edit(f, f.suggestions[0]) for f in marks(rules, Passage(text))])[0]


@pytest.mark.parametrize(
    ("rule", "before", "after"),
    [
        ("GitHub", "githubとＧＩＴＨＵＢとGitHub", "GitHubとGitHubとGitHub"),
        ("Java", "javaとjavascript", "Javaとjavascript"),
        ("C++", "c++で書く", "C++で書く"),
        ("{expected: 1.50, pattern: 1.5倍}", "1.5倍と125倍", "1.50と125倍"),
        ("{expected: プリンター, pattern: プリンタ}", "プリンタとプリンター", "プリンターとプリンター"),
        ("{expected: プリンター, pattern: /プリンタ/}", "プリンタとプリンター", "プリンターとプリンター"),
        ("{expected: プリンター$1, pattern: /プリンタ(.)/}", "プリンタをプリンターに", "プリンターをプリンターに"),
        ("{expected: サーバー, pattern: サーバ}", "メールサーバとサーバント", "メールサーバーとサーバント"),
        ("{expected: サーバ, pattern: サーバー}", "サーバーとサーバ", "サーバとサーバ"),
        ("{expected: お問い合わせ, pattern: 問い合わせ}", "問い合わせとお問い合わせ", "お問い合わせとお問い合わせ"),
        ("{expected: Word, pattern: ワード}", "ワードでキーワードとパスワードを", "Wordでキーワードとパスワードを"),
        ("{expected: 京, pattern: 京都}", "東京都と京都", "東京都と京"),
        ("{expected: でき, pattern: 出来}", "出来る人の出来事", "できる人の出来事"),
        ("{expected: こと, pattern: 事}", "仕事をする事", "仕事をすること"),
        ("{expected: ウェア, patterns: [ウエア, ウエアー]}", "ウエアーとウエア", "ウェアとウェア"),
        ("{expected: $1か月, pattern: '/(\\d+)[ヶケ]月/'}", "3ヶ月と３ヶ月", "3か月と３ヶ月"),
        ("{expected: $1円, patterns: ['/¥(\\d+)/', '/(\\d+)エン/']}", "¥5と6エン", "5円と6円"),
        ("{expected: $1$2円, patterns: ['/¥(\\d+)/', '/(\\d+)エン/']}", "¥5と6エン", "5円と6円"),
        ("{expected: 例, pattern: '/(判)?れい/', regexpMustEmpty: $1}", "判れいとれい", "判れいと例"),
        ("{expected: AI, pattern: /ai/i, options: {wordBoundary: true}}", "mailと生成Aiと", "mailと生成AIと"),
        ("{expected: AI, pattern: '/\\bai\\b/'}", "mailと生成aiと", "mailと生成AIと"),
        ("{expected: 吉, pattern: '/\\u{20BB7}|\\uD842\\uDF9F/u'}", "𠮷と𠮟", "吉と吉"),
        ("{expected: $1, pattern: '/(?<kana>\\p{Script=Hiragana})\\k<kana>/'}", "本をを読む", "本を読む"),
        ("{expected: ＊, pattern: '/[[*]|a{e}|[^\\W\\d]#/'}", "[とa{e}とb#と1#", "＊と＊と＊と1#"),
        ("{expected: '', pattern: /!+/}", "はい!!", "はい"),
        ("{expected: ' ', pattern: '/(?<=\\d)(?=kg)/'}", "5kg", "5 kg"),
        ("{expected: レイヤー, pattern: /レーヤ/}", "レーヤとレーヤー", "レイヤーとレイヤー"),
        ("{expected: ハ\u3099ック\u3099, pattern: ハ\u3099ック}", "革のバック", "革のバッグ"),
        ("{expected: 鞄, pattern: カバン, category: 表記, spec: []}", "革のカバン", "革の鞄"),
        ("{expected: 携帯, pattern: ｹｰﾀｲ}", "ｶﾞｲﾄﾞのｹｰﾀｲとケータイ", "ｶﾞｲﾄﾞの携帯とケータイ"),
    ],
)
def test_a_rule_makes_its_change_and_then_rests(style, rule, before, after):
    rules = style(f"version: 1\nrules:\n  - {rule}\n")
    assert fixed(rules, before) == after
    assert marks(rules, Passage(after)) == []


def test_the_message_carries_the_note_and_code_is_left_alone(style):
    rules = style("rules: [{expected: Web, prh: '{brand} name'}]")
    (found,) = marks(rules, Passage("webと`web`", opaque=((4, 9),)))
    assert found.message.en == "The house style asks for “Web”. ({brand} name)"


def test_imports_yield_to_the_importer_and_can_be_trimmed(style):
    rules = style(
        "imports:\n- {path: a.yml, ignoreRules: [{expected: Bb}, /c/, '/[EeＥｅ][1１]/gmu']}\n"
        "- {path: d.yml, disableImports: true}\n"
        "- a2.yml\nrules: [WEB]",
        a="imports: [a2.yml]\nrules: [Web, Bb, E1, {expected: C, pattern: /c/}]",
        a2="rules: [Aa]",
        d="imports: [prh.yml, gone.yml]\nrules: [Dd]",
    )
    assert [rule.expected for rule in rules] == ["WEB", "Web", "Aa", "Dd"]
    assert fixed(rules, "webとaa") == "WEBとAa"


def test_an_importer_overrides_the_rule_for_the_same_spelling(style):
    rules = style(
        "imports: [a.yml]\nrules: [{expected: たまご, pattern: 玉子}]",
        a="rules: [{expected: たまご, pattern: 卵}, {expected: ねぎ, pattern: 葱}]",
    )
    assert fixed(rules, "玉子と卵と葱") == "たまごと卵とねぎ"


@pytest.mark.parametrize("order", [1, -1])
def test_the_leftmost_match_wins_and_then_the_longest(style, order):
    rules = [
        "{expected: 従, pattern: /随/}",
        "{expected: にしたがい, pattern: /に随い/}",
        "{expected: へ, pattern: /に/}",
    ]
    assert fixed(style(f"rules: [{', '.join(rules[::order])}]"), "指示に随い、後に") == "指示にしたがい、後へ"


@pytest.mark.parametrize(
    ("text", "marked"),
    [
        ("卵と葱\n<!-- prh:disable -->\n卵\n\n葱", [(5, "葱")]),
        ("# prh:disable:卵|芋\n卵と葱\n\n卵", [(2, "葱"), (4, "卵")]),
        ("<!--prh:disable:卵-->\n卵と葱", [(2, "葱")]),
        ("prh:disable:(芋\n卵", [(2, "卵")]),
    ],
)
def test_a_comment_switches_rules_off_for_its_paragraph(style, text, marked):
    rules = style("rules: [{expected: たまご, pattern: 卵}, {expected: ねぎ, pattern: 葱}]")
    findings = Checker(Settings(house_rules=rules)).check(map(Passage, text.split("\n")))
    assert [(f.line, f.text) for f in findings if f.rule == "house-style"] == marked


def test_two_rules_never_undo_each_other(style):
    rules = style(
        "imports: [a.yml]\nrules: [{expected: サーバ, pattern: サーバー}]",
        a="rules: [{expected: サーバー, pattern: サーバ}]",
    )
    assert fixed(rules, "サーバーとサーバ") == "サーバとサーバ"


def test_specs_may_expect_a_longer_word_to_be_kept(style):
    specs = "[{from: ワード, to: Word}, {from: キーワード, to: キーワード}]"
    assert (
        len(style(f"rules:\n- &base {{expected: Word, pattern: ワード, specs: {specs}}}\n- {{<<: *base, prh: x}}")) == 2
    )


ATOMS = st.sampled_from(["a", "B", "カ", "ガ", "1", "\\d", "\\u0061", "[a|]", "(a|B)", "(?!a)", "(?:カ)", "."])
PIECES = st.tuples(ATOMS, st.sampled_from(["", "", "", "?", "*", "+", "{0,2}", "??", "|"])).map("".join)


@given(st.lists(PIECES, min_size=1, max_size=4).map("".join), st.lists(st.text("aAbBカガ1|", max_size=5), min_size=20))
def test_the_clues_of_a_pattern_never_hide_a_match(body, texts):
    clues, pattern = clues_in(f"/{body}/i"), matching.compiled(translated(f"/{body}/i"))
    for text in filter(pattern.search, texts):
        assert not clues or any(matching.folded(clue) in matching.folded(text) for clue in clues)


ALIAS_BOMB = "a0: &a0 {k: v}\n" + "".join(f"a{n}: &a{n} {{<<: [{f'*a{n - 1},' * 9}]}}\n" for n in range(1, 12))


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("rules:\n  - expected: [", r"prh.yml:2: not valid YAML"),
        ("", "not a prh file"),
        ("just text", "key: value"),
        ("version: 2\nrules: []", "version 2"),
        ("rules:\n- Web\n- pattern: a", ":3: the rule has no “expected”"),
        ("rules:\n- {expected: [a, b]}", ":2: expected text"),
        ("rules:\n- {expected: a, pattern: ''}", "the pattern is empty"),
        ("rules:\n- {expected: a, pattern: /(b/}", r"/\(b/ is not valid"),
        ("rules:\n- {expected: a, pattern: '/((b{999}){999}){999}/'}", "repeats too many times"),
        ("rules:\n- {expected: a, pattern: /b/, regexpMustEmpty: $1}", "must name a group"),
        ("rules:\n- expected: Web\n  specs:\n  - {from: web, to: WEB}", ":4: the spec fails"),
        ("rules:\n- expected: 鞄\n  pattern: カバン\n  expected: 靴", ":4: “expected” is already on line 2"),
        ("rules: [Web]\nrules: [Java]", ":2: “rules” is already on line 1"),
        ("rules:\n- expected: Web\n  Patten: ウェブ", ":3: unknown key “Patten”; did you mean “pattern”"),
        ("version: 1\nrule: [Web]", ":2: unknown key “rule”"),
        ("rules:\n- expected: 鞄\n  wrong: カバン", ":3: the rule finds nothing"),
        ("rules:\n- expected: 鞄\npattern: カバン", ":3: “pattern” does not belong here"),
        ("rules:\n- expected：鞄", ":2: write “expected: ” with a half-width colon"),
        ("rules:\n- expected: 鞄\n  pattern:カバン", ":3: write “pattern: ”"),
        ("rules:\n- expected: 鞄\n  　pattern: カバン", ":3: indent with half-width"),
        ("rules:\n  －expected: 鞄", ":2: indent with half-width"),
        ("rules:\n- expected: 鞄\n  pattern カバン\n\n- Web", ":3: not valid YAML"),
        ("imports: [gone.yml]", ":1: the imported file “gone.yml” does not exist"),
        ("imports: [other.yml]", "cycle: prh.yml → other.yml → prh.yml"),
        ("rules: !!python/object/apply:os.getcwd [[]]", "key: value"),
        pytest.param(ALIAS_BOMB + "rules: [*a11]", "too large", id="alias bomb"),
        pytest.param("rules: " + "[" * 600, "too large", id="deep nesting"),
    ],
)
def test_a_bad_file_gets_a_clear_error(style, text, complaint):
    with pytest.raises(ProofreaderError, match=complaint):
        style(text, other="imports: [prh.yml]")


def test_a_runaway_pattern_is_stopped_and_named(style, monkeypatch):
    monkeypatch.setattr(matching, "_SECONDS", 0.02)
    rules = style("rules:\n- {expected: x, pattern: '/(あ|ああ)+$/'}")
    with pytest.raises(ProofreaderError, match=r"prh.yml:2: the pattern for “x” takes too long"):
        marks(rules, Passage("あ" * 80 + "。"))


@pytest.mark.parametrize(
    ("wrong", "right", "before", "after"),
    [
        ("出来る", "できる", "出来ますし、出来なかった出来事だ。", "できますし、できなかった出来事だ。"),
        ("分かる", "わかる", "分かった。分かれ道だ。", "わかった。分かれ道だ。"),
        ("行なう", "行う", "式を行なった。", "式を行った。"),
        ("良い", "よい", "良かった。", "よかった。"),
        ("て頂く", "ていただく", "見て頂いた。菓子を頂いた。", "見ていただいた。菓子を頂いた。"),
        ("用いる", "使う", "筆を用いた。墨は用いません。", "筆を使った。墨は使いません。"),
        ("時", "とき", "着いた時は3時で、時間がない。", "着いたときは3時で、時間がない。"),
        ("時", "とき", "緊急時も、そんな時も、時の流れに任せる。", "緊急時も、そんなときも、時の流れに任せる。"),
        ("是非", "ぜひ", "是非来て、是非を論じよう。", "ぜひ来て、是非を論じよう。"),
        ("等", "など", "書類等を出し、1等を得た。", "書類などを出し、1等を得た。"),
        ("様", "よう", "田中様の様に話す。", "田中様のように話す。"),
    ],
)
def test_a_rule_covers_the_forms_of_its_word_and_spares_its_other_uses(style, wrong, right, before, after):
    assert fixed(style(f"rules: [{{expected: {right}, pattern: {wrong}}}]"), before) == after


@pytest.mark.parametrize(
    ("pattern", "rules"), [("出来る", ["house-style"] * 2), ("/出来る/", ["house-style", "variant-kanji-or-kana"])]
)
def test_a_rule_silences_the_variant_check_only_where_it_matches(style, pattern, rules):
    settings = Settings(house_rules=style(f"rules: [{{expected: できる, pattern: {pattern}}}]"))
    found = Checker(settings).check([Passage("料理が出来る。掃除も出来ます。洗濯もできる。")])
    assert [(f.rule, f.suggestions[0].text[:2]) for f in found] == [(rule, "でき") for rule in rules]
