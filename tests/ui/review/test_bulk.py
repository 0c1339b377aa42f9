from hypothesis import given
from hypothesis import strategies as st
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QPushButton

from proofreader.engine.core.edits import Edit, apply_edits, without_overlaps
from proofreader.engine.core.findings import Finding, Kind, Severity, Suggestion
from proofreader.engine.core.messages import Message
from proofreader.ui.review.plan import plan

UNSAFE = "高いと言えなくはない。\n「資料を確認することができる」と聞いた。"
WORDY = f"図書室を利用することができる。\n{UNSAFE}\n席を予約することができます。"
CONCISE = f"図書室を利用できる。\n{UNSAFE}\n席を予約できます。"


def test_accept_all_safe_previews_is_one_step_and_is_then_done(user):
    user.open(WORDY)
    user.will("Cancel")
    user.click("Accept All Safe")
    assert user.text == WORDY
    user.will("Apply (2)")
    user.click("Accept All Safe")
    assert user.text == CONCISE
    user.will("OK")
    user.click("Accept All Safe")
    assert user.asked[-1].startswith("No suggestion is left")
    user.press("Ctrl+Z")
    assert user.text == WORDY


def test_either_spelling_can_be_used_everywhere(user):
    text = "サーバーを買う。\nサーバーを置く。\nサーバを売る。"
    user.open(text)
    user.click_text("サーバを")
    user.until(lambda: "サーバ  ×1" in [button.text() for button in user.card.findChildren(QPushButton)])
    user.will("Apply (2)")
    user.click("サーバ  ×1", user.card)
    assert user.text == text.replace("サーバー", "サーバ")
    user.press("Ctrl+Z")
    assert user.text == text


def test_a_house_rule_is_used_everywhere_only_after_a_preview_with_context(user):
    def untick_the_second(dialog):
        shown = [dialog.table.rows.index(row, 1).data(Qt.ItemDataRole.AccessibleTextRole) for row in range(2)]
        assert shown == ["毎朝ウエブウェブで読む。", "ウエブウェブという名の店だ。"]
        user.press("Ctrl+End", "Space", "Return")

    (user.folder / "prh.yml").write_text(
        "version: 1\nrules:\n  - {expected: ウェブ, pattern: ウエブ}", encoding="utf-8"
    )
    user.open("毎朝ウエブで読む。\nウエブという名の店だ。")
    user.click_text("ウエブ")
    user.until(lambda: "ウェブ  ×2" in [button.text() for button in user.card.findChildren(QPushButton)])
    user.will(untick_the_second)
    user.click("ウェブ  ×2", user.card)
    assert user.text == "毎朝ウェブで読む。\nウエブという名の店だ。"


_EDITS = st.lists(st.tuples(st.integers(0, 12), st.integers(1, 4), st.text("xyz", max_size=4)), min_size=1, max_size=4)


@given(st.lists(_EDITS, max_size=4))
def test_folded_rounds_give_what_the_rounds_give_in_turn(rounds):
    original, states = "abcdefghijklm", [["abcdefghijklm"]]

    def edits_for(lines):
        (line,) = lines
        edits = without_overlaps(
            Edit(
                Finding(Kind.TYPO, "", Severity.HINT, at, at + size, line[at : at + size], Message("", "")),
                Suggestion(text),
            )
            for at, size, text in (rounds.pop() if rounds else ())
            if at + size <= len(line)
        )
        states.append(apply_edits(lines, edits))
        return edits

    text, at = "", 0
    for (proposal,), _ in plan([original], edits_for):
        assert at <= proposal.start
        text, at = text + original[at : proposal.start] + proposal.text, proposal.end
    assert [text + original[at:]] == states[-1]


def test_accept_all_safe_leaves_what_may_be_an_address(user):
    address = "https://example.com/旅/宿を予約することができる。"
    user.open(f"{address}\n図書室を利用することができる。")
    user.will("Apply (1)")
    user.click("Accept All Safe")
    assert user.text == f"{address}\n図書室を利用できる。"
