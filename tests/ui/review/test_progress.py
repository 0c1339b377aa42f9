from proofreader.engine.core.findings import Finding, Kind, Severity
from proofreader.engine.core.messages import Message
from proofreader.service.protocol import Checked, DeepProgress

TEXT = "海をずーっと見ていた。\n朝の港は静かだ。\n古いコンピユーターを使う。\nえーと、帰ります。"


def hear_from_deep_check(user, share_done, line=None):
    """As the checking process would tell it, with a finding on the first character of `line`."""
    findings = {}
    if line is not None:
        text = user.buffer.lines[line][0]
        late = Finding(Kind.TYPO, "deep", Severity.WARNING, 0, 1, text, Message("late", "遅れ"))
        findings = {user.buffer.ids[line]: (late,)}
    news = Checked(user.live._revision, findings, share_done=1, complete=True, deep=DeepProgress(share_done))
    user.window.channel.received.emit(news)


def test_a_mark_that_appears_behind_is_next_but_one_that_was_passed_is_not(user):
    user.open(TEXT)
    user.press("F8", "Down")
    hear_from_deep_check(user, 0.5, line=1)
    user.press("Return")
    user.until(user.current)
    assert user.current() == "朝"


def test_a_mark_that_a_fix_uncovers_inside_itself_is_next(user, tmp_path):
    (tmp_path / "prh.yml").write_text("version: 1\nrules:\n  - {expected: 電算機, pattern: コンピューター}\n", "utf-8")
    user.open(TEXT)
    user.press("F8", "Down", "Return")
    user.until(user.current)
    assert user.current() == "コンピューター"


def test_stepping_back_makes_the_later_marks_due_again(user):
    user.open(TEXT)
    user.press("F8", "Down", "Down", "Up", "Up", "Return")
    user.until(user.current)
    assert user.current() == "コンピユーター"


def test_the_review_does_not_end_while_the_deep_check_is_reading(user, monkeypatch):
    user.open("海をずーっと見ていた。\n朝の港は静かだ。")
    monkeypatch.setattr(user.window.channel, "send", lambda message: None)
    user.press("F8", "Return")
    hear_from_deep_check(user, 0.5)
    assert "still reading" in user.card.accessibleName()
    user.press("Return")
    hear_from_deep_check(user, 0.9, line=1)
    assert (user.current(), len(user.buffer.lines)) == ("朝", 2)
