import pytest


@pytest.mark.parametrize(
    ("name", "content", "spelt"),
    [
        ("a.xlf", "<xliff><file><trans-unit><target>雨です{}</target></trans-unit></file></xliff>", "\n"),
        ("a.html", "<p>雨です{}</p>", "<br>"),
    ],
)
def test_shift_enter_breaks_a_line_within_a_segment(user, name, content, spelt):
    user.open(content.format(""), name)
    user.press("Ctrl+End", "Shift+Return")
    user.type("傘")
    user.press("Ctrl+S")
    assert (user.folder / name).read_text(encoding="utf-8") == content.format(f"{spelt}傘")
