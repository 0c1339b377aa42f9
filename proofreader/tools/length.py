"""A manuscript's length as magazines commission it: characters, and 字数×行数 with 禁則 line breaking."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from typing import NamedTuple

import regex

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.engine.core.passages import Passage

_HANGING = frozenset("、。，．,.､｡")
_NO_START = _HANGING | frozenset("」』）］｝〕〉》】〙〗〟’”｠»)]}｣！？!?‼⁇⁈⁉・：；:;･‐〜～゠–々〻ゝゞヽヾ゛゜％‰℃°′″%")
_NO_START_IF_STRICT = frozenset(
    "ーぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶㇰㇱㇲㇳㇴㇵㇶㇷㇸㇹㇺㇻㇼㇽㇾㇿｰｧｨｩｪｫｬｭｮｯ"
)
_NO_END = frozenset("「『（［｛〔〈《【〘〖〝‘“｟«([{｢￥＄￡＃¥$£€#")
_KEPT_IN_PAIRS = frozenset("―—─…‥")
_GRAPHEME = regex.compile(r"\X")
_TARGET = re.compile(r"(\d{1,4})[字Ww]?[×xX*✕](\d{1,7})?[行Ll]?|(\d{1,8})(?:文?字)?")

_BAD_TARGET = Message(
    "“{text}” is not a length; give characters (2000) or characters × lines (16×120)",
    "「{text}」は分量として読めません。字数（2000）か、字数×行数（16×120）で指定してください",
)
_CHARACTERS = Message("{characters:,} characters", "{characters:,}字")
_GRID = Message("{characters}, {width} × {lines:,} lines", "{characters}、{width}字×{lines:,}行")
_AGAINST = Message("{length} (target {target:,}: {verdict})", "{length}（目標{target:,}{unit}、{verdict}）")
_OVER = Message("{count:,} over", "{count:,}{unit}超過")
_SHORT = Message("{count:,} short", "あと{count:,}{unit}")
_EXACT = Message("exact", "ちょうど")


class Target(NamedTuple):
    """What was commissioned. The default is the 400字詰め sheet's line, with no goal."""

    width: int = 20  # full-width characters in a line
    lines: int | None = None
    characters: int | None = None
    hanging: bool = True  # ぶら下げ: a comma or full stop may hang past the line's end
    strict: bool = True  # small kana and ー may not start a line either


class Length(NamedTuple):
    characters: int  # as a reader counts them: no line ends, ruby or markup
    without_spaces: int
    lines: int  # at the target's width
    target: Target

    @property
    def excess(self) -> int | None:
        """Lines, or else characters, beyond the target; negative when short, None without a goal."""
        if self.target.lines is not None:
            return self.lines - self.target.lines
        return None if self.target.characters is None else self.characters - self.target.characters

    def summary(self) -> Message:
        """One line, for a status bar or a terminal."""
        characters = _CHARACTERS.format(characters=self.characters)
        length = _GRID.format(characters=characters, width=self.target.width, lines=self.lines)
        if self.excess is None:
            return length
        in_lines = self.target.lines is not None
        unit, goal = ("行", self.target.lines) if in_lines else ("字", self.target.characters)
        verdict = (_OVER if self.excess > 0 else _SHORT if self.excess else _EXACT).format(
            count=abs(self.excess), unit=unit
        )
        return _AGAINST.format(length=length if in_lines else characters, target=goal, unit=unit, verdict=verdict)


def parse_target(text: str) -> Target:
    """Reads `16×120`, `16字×120行`, `16W×120L`, `16x` (a width alone) and `2000字`. Raises ProofreaderError."""
    match = _TARGET.fullmatch(re.sub(r"[\s,]", "", unicodedata.normalize("NFKC", text)))
    if not match or any(number and not int(number) for number in match.groups()):
        raise ProofreaderError(_BAD_TARGET.format(text=text))
    width, lines, characters = (int(number) if number else None for number in match.groups())
    return Target(width, lines) if width else Target(characters=characters)


def measure(passages: Iterable[Passage], target: Target | None = None) -> Length:
    """Results are cached by line, so calling it after each edit is cheap. Blank lines at the end do not count."""
    target = target or Target()
    characters = without_spaces = lines = blank = 0
    for passage in passages:
        counted, visible, rows = _measured(passage, target)
        characters, without_spaces = characters + counted, without_spaces + visible
        lines, blank = (lines + blank + rows, 0) if visible else (lines, blank + rows)
    return Length(characters, without_spaces, lines, target)


def set_in_lines(passage: Passage, target: Target) -> list[str]:
    """The paragraph as it would be set. A line of nothing but markup takes no room."""
    text = _printed(passage)
    if passage.text and not text:
        return []
    return [row for part in text.split("\u2028") for row in _rows(_GRAPHEME.findall(part), target)]


@lru_cache(maxsize=50_000)
def _measured(passage: Passage, target: Target) -> tuple[int, int, int]:
    characters = _GRAPHEME.findall(_printed(passage).replace("\u2028", ""))
    return len(characters), len(characters) - sum(map(str.isspace, characters)), len(set_in_lines(passage, target))


def _printed(passage: Passage) -> str:
    pieces, at = [], 0
    for start, end in passage.hidden:
        pieces.append(passage.text[at:start])
        at = end
    return re.sub("[\f\u00ad\u200b\u2060\ufeff]", "", "".join(pieces) + passage.text[at:])


def _rows(characters: list[str], target: Target) -> Iterator[str]:
    """Whatever may not start a line takes the character before it down to the next (追い出し)."""
    room = 2 * target.width
    row, used = "", 0
    for group in _unbreakable(characters, target.strict):
        # A group too wide for any line is cut where it must be.
        for piece in [group] if sum(map(_half_widths, group)) <= room else ([character] for character in group):
            width = sum(map(_half_widths, piece))
            hangs = piece[-1] == " " or (target.hanging and piece[-1] in _HANGING)
            if row and used + width - (_half_widths(piece[-1]) if hangs else 0) > room:
                yield row
                row, used = "", 0
            row, used = row + "".join(piece), used + width
    yield row


def _unbreakable(characters: list[str], strict: bool) -> Iterator[list[str]]:
    group: list[str] = []
    for character in characters:
        if group and not _clings(group[-1], character, strict):
            yield group
            group = []
        group.append(character)
    if group:
        yield group


def _clings(before: str, character: str, strict: bool) -> bool:
    if character in _NO_START or before in _NO_END or (strict and character in _NO_START_IF_STRICT):
        return True
    if character == before and character in _KEPT_IN_PAIRS:
        return True
    # A Latin word or a number, with its decimal point or apostrophe.
    return character < "ɐ" and character.isalnum() and before < "ɐ" and (before.isalnum() or before in ".,'")


@cache
def _half_widths(character: str) -> int:
    if "｡" <= character[0] <= "ﾟ":
        return len(character)  # Half-width dakuten take room of their own.
    return 1 if " " <= character[0] < "ɐ" and character[0] not in "§¨°±´¶×÷" else 2
