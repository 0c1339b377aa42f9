"""A user's program, written against release 4f2649a. It must run unchanged on every later release."""

import json
import subprocess
import sys
from pathlib import Path

import proofreader
from proofreader import Finding, Kind, Message, ProofreaderError, Severity, Suggestion

TEXT = "新しいコンピユーターが届いた。\n誰でも利用することができます。\nずーっと待っていた。\n"


def use_the_library():
    typo, wordy, spoken = findings = proofreader.check(TEXT, profile="editor")
    assert all(isinstance(finding, Finding) for finding in findings)
    assert [finding.kind for finding in findings] == [Kind.TYPO, Kind.VERBOSE, Kind.COLLOQUIAL]
    assert [finding.rule for finding in findings] == ["katakana-size", "can-suru", "stretched-vowel"]
    assert (typo.line, typo.start, typo.end, typo.text) == (1, 3, 10, "コンピユーター")
    assert (typo.severity, typo.related, typo.count) == (Severity.ERROR, None, 1)
    assert isinstance(spoken.message, Message) and str(spoken.message) == spoken.message.en != spoken.message.ja
    assert wordy.suggestions[0] == Suggestion(text="利用できます", safe=True)
    assert list(Kind) == ["typo", "unknown", "colloquial", "verbose", "repair", "filler", "style"]
    assert list(Severity) == ["error", "warning", "hint"]

    chosen = [(finding, finding.suggestions[0]) for finding in findings]
    assert (
        proofreader.apply(TEXT, chosen) == "新しいコンピューターが届いた。\n誰でも利用できます。\nずっと待っていた。\n"
    )
    assert proofreader.fix(TEXT, profile="translator") == TEXT.replace("することができ", "でき")
    assert proofreader.bunsetsu("朝から雨だ。") == [["朝から", "雨だ。"]]
    try:
        proofreader.apply("別の文章です。", chosen)
    except ProofreaderError as error:
        assert "no longer holds" in error.message.en
    else:
        raise AssertionError("a finding from another text was applied")


def run(*arguments, status=0):
    command = [sys.executable, "-m", "proofreader", *map(str, arguments), "--format", "json", "--language", "en"]
    done = subprocess.run(command, capture_output=True, encoding="utf-8")
    assert done.returncode == status, done.stderr
    return json.loads(done.stdout)


def use_the_commands(folder):
    draft, fixed, style, names = (folder / name for name in ("draft.txt", "fixed.txt", "style.yml", "names.txt"))
    draft.write_text(TEXT, encoding="cp932")
    style.write_text("version: 1\nrules:\n  - expected: だれ\n    pattern: 誰\n", encoding="utf-8")
    names.write_text("山田商店\n", encoding="utf-8")

    options = ["--encoding", "cp932", "--profile", "editor", "--repair-rate", "0.8", "--disable", "stretched-vowel"]
    checked = run("check", draft, folder / "missing.txt", *options, "--style", style, "--jobs", 1, status=2)
    assert [error["path"] for error in checked["errors"] if error["message"]] == [str(folder / "missing.txt")]
    (file,) = checked["files"]
    assert file["path"] == str(draft)
    assert [(f["kind"], f["line"], f["text"]) for f in file["findings"]] == [
        ("typo", 1, "コンピユーター"),
        ("style", 2, "誰"),
        ("verbose", 2, "利用することができます"),
    ]
    fields = {"kind", "rule", "severity", "line", "start", "end", "text", "count", "message", "suggestions"}
    assert all(fields <= finding.keys() for finding in file["findings"])
    assert file["findings"][0]["suggestions"][0] == {"text": "コンピューター", "safe": False}
    run("check", draft, status=1)

    run("fix", draft, "-o", fixed, "--output-encoding", "utf-8")
    assert fixed.read_text(encoding="utf-8") == TEXT.replace("することができ", "でき")
    run("report", draft, "-o", folder / "report.csv")
    assert "コンピユーター" in (folder / "report.csv").read_text(encoding="utf-8")
    assert run("bunsetsu", draft)["lines"][0] == ["新しい", "コンピユーターが", "届いた。"]
    assert {"line", "start", "end", "text", "class", "gloss"} <= run("expressions", draft)["expressions"][0].keys()
    assert run("mine", draft)["words"] == []
    assert run("names", names, "--best", 1)["names"] == [["山田+商店"]]
    assert run("length", draft, "--target", "16x120")
    run("dictionary", "add", "ズモル")
    assert "ズモル" in json.dumps(run("dictionary", "list"), ensure_ascii=False)
    return [rule["id"] for rule in run("rules")["rules"]]


if __name__ == "__main__":
    use_the_library()
    print(*use_the_commands(Path(sys.argv[1])), sep="\n")
