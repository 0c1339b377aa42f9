import subprocess
import sys

import pytest

import proofreader


def test_text_in_findings_out_suggestions_applied():
    text = "見出し\r\nずーっとコンピユーターを使う。\r\n"
    findings = proofreader.check(text)
    assert [(f.kind, f.line, f.start, f.end) for f in findings] == [("colloquial", 2, 0, 4), ("typo", 2, 4, 11)]
    assert (
        proofreader.apply(text, [(f, f.suggestions[0]) for f in findings])
        == "見出し\r\nずっとコンピューターを使う。\r\n"
    )


def test_a_stale_finding_is_refused():
    (finding,) = proofreader.check("ずーっと雨だ。")
    with pytest.raises(proofreader.ProofreaderError, match="no longer holds"):
        proofreader.apply("朝からずーっと雨だ。", [(finding, finding.suggestions[0])])


def test_fix_applies_only_what_is_safe_and_settles():
    fixed = proofreader.fix("誰でも利用することができる。\nそうも言えなくはない。", "translator")
    assert fixed == "誰でも利用できる。\nそうも言えなくはない。"
    assert proofreader.fix(fixed, "translator") == fixed


def test_bunsetsu_join_back_to_their_lines():
    assert proofreader.bunsetsu("猫がｿﾌｧで眠る。\n") == [["猫が", "ｿﾌｧで", "眠る。"], []]


def test_an_unknown_profile_is_refused():
    with pytest.raises(ValueError, match="poet"):
        proofreader.check("雨だ。", "poet")


def test_the_engine_imports_neither_qt_nor_its_siblings():
    code = "import sys, proofreader; proofreader.check('ずーっと雨だ。'); print(*sys.modules)"
    modules = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert "proofreader.engine.runner.checker" in modules
    assert [
        m for m in modules if m.startswith(("PySide6", "proofreader.ui", "proofreader.formats", "proofreader.cli"))
    ] == []
