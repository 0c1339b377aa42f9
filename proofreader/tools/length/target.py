"""What was commissioned, and how the text is to be set."""

import re
import unicodedata
from typing import NamedTuple

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.workspace.commissions import Commission

_TARGET = re.compile(r"(\d{1,4})[字Ww]?[×xX*✕](\d{1,7})?[行Ll]?|(\d{1,8})(?:文?字)?")
_BAD_TARGET = Message(
    "“{text}” is not a length; give characters (2000) or characters × lines (16×120)",
    "「{text}」は分量として読めません。字数（2000）か、字数×行数（16×120）で指定してください",
)


class Target(NamedTuple):
    """The default is the 400字詰め sheet's line, with no goal."""

    width: int = 20  # full-width characters in a line
    lines: int | None = None
    characters: int | None = None
    hanging: bool = True  # ぶら下げ: a comma or full stop may hang past the line's end
    strict: bool = True  # small kana and ー may not start a line either
    vertical: bool = False
    body_only: bool = False  # without headings, captions, tables, notes and blank lines


def parse_target(text: str) -> Target:
    """Reads `16×120`, `16字×120行`, `16W×120L`, `16x` (a width alone) and `2000字`. Raises ProofreaderError."""
    match = _TARGET.fullmatch(re.sub(r"[\s,]", "", unicodedata.normalize("NFKC", text)))
    if not match or any(number and not int(number) for number in match.groups()):
        raise ProofreaderError(_BAD_TARGET.format(text=text))
    width, lines, characters = (int(number) if number else None for number in match.groups())
    return Target(width, lines) if width else Target(characters=characters)


def target_of(commission: Commission) -> Target:
    """Raises ProofreaderError."""
    target = parse_target(commission.length) if commission.length else Target()
    return target._replace(hanging=commission.hanging, vertical=commission.vertical, body_only=commission.body_only)
