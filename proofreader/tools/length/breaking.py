"""Breaking a paragraph into rows by the rules of 禁則."""

from collections.abc import Iterator, Sequence

from proofreader.tools.length.cells import LINE_BREAK, Cell
from proofreader.tools.length.target import Target

_HANGING = frozenset("、。，．,.､｡")
_NO_START = _HANGING | frozenset("」』）］｝〕〉》】〙〗〟’”｠»)]}｣！？!?‼⁇⁈⁉・：；:;･‐〜～゠–々〻ゝゞヽヾ゛゜％‰℃°′″%")
_NO_START_IF_STRICT = frozenset(
    "ーぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶㇰㇱㇲㇳㇴㇵㇶㇷㇸㇹㇺㇻㇼㇽㇾㇿｰｧｨｩｪｫｬｭｮｯ"
)
_NO_END = frozenset("「『（［｛〔〈《【〘〖〝‘“｟«([{｢￥＄￡＃¥$£€#")
_KEPT_IN_PAIRS = frozenset("―—─…‥")


def rows_of(cells: Sequence[Cell], target: Target) -> Iterator[list[Cell]]:
    breaks = [at for at, cell in enumerate(cells) if cell.text == LINE_BREAK]
    for after, before in zip([-1, *breaks], [*breaks, len(cells)], strict=True):
        yield from _filled(cells[after + 1 : before], target)


def halves_of(cells: Sequence[Cell]) -> int:
    return sum(cell.halves for cell in cells)


def _filled(cells: Sequence[Cell], target: Target) -> Iterator[list[Cell]]:
    """Whatever may not start a line takes the character before it down to the next (追い出し)."""
    room, used = 2 * target.width, 0
    row: list[Cell] = []
    for group in _unbreakable(cells, target.strict):
        # A group too wide for any line is cut where it must be.
        for piece in [group] if halves_of(group) <= room else ([cell] for cell in group):
            width, last = halves_of(piece), piece[-1]
            hangs = last.text == " " or (target.hanging and last.text in _HANGING)
            if row and used + width - (last.halves if hangs else 0) > room:
                yield row
                row, used = [], 0
            row += piece
            used += width
    yield row


def _unbreakable(cells: Sequence[Cell], strict: bool) -> Iterator[list[Cell]]:
    group: list[Cell] = []
    for cell in cells:
        if group and not _clings(group[-1].text[0], cell.text[0], strict):
            yield group
            group = []
        group.append(cell)
    if group:
        yield group


def _clings(before: str, character: str, strict: bool) -> bool:
    if character in _NO_START or before in _NO_END or (strict and character in _NO_START_IF_STRICT):
        return True
    if character == before and character in _KEPT_IN_PAIRS:
        return True
    # A Latin word or a number, with its decimal point or apostrophe.
    return character < "ɐ" and character.isalnum() and before < "ɐ" and (before.isalnum() or before in ".,'")
