"""Which lines are one paragraph. docs/formats.md, "Wrapped lines", gives the reasoning."""

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator, Sequence
from enum import Enum
from functools import lru_cache
from itertools import accumulate, compress, count, pairwise
from operator import attrgetter, ne
from typing import NamedTuple

from proofreader.engine.core.passages import Break, Passage, Role
from proofreader.engine.japanese.blocks import Block, Row
from proofreader.engine.japanese.line_breaks import NEVER_OPENS, WINDOW, Evidence, evidence_at
from proofreader.engine.japanese.normalise import view_of
from proofreader.engine.japanese.sentences import CONTINUES, LINE_BREAK, unmatched_quotes
from proofreader.engine.japanese.transcript import protected_spans

_STOP = re.compile("[。．！？]|[!?」』]$")
_CLOSED = re.compile("[。．！？!?][」』）)]*$|[」』]$")
_ITEM = re.compile(
    r"[・•●○◯◎■□◆◇▲△▼▽★☆※＊①-⑳]|[-*+#]+\s|[0-9０-９]{1,2}(?:[.．](?![0-9０-９])|[)）])|[（(][0-9０-９]{1,2}[)）]"
    r"|第[0-9０-９一二三四五六七八九十]+[章節条項]\s|https?://"
)
_LATIN_WORD = re.compile("[!-~]*")
_LOST_SPACE = re.compile(r"[A-Za-z] [A-Za-z']+[,.]?\n[A-Za-z]|[a-z,]\n[A-Z]")

_FULL_STOP_REACH = 400  # characters; with no full stop so near, lines are verse, a list or raw speech
_SLACK = 4  # columns that hanging punctuation, or a character pushed to the next line, adds or takes
_WIDER_THAN_TITLES = 50  # columns
_LONGEST_BLOCK = 1000  # characters, after which a block ends at the next full stop
_LONGEST_QUOTATION = 30  # paragraphs; beyond that, the two marks are taken for strays


class _Join(Enum):
    APART = "apart"
    UNSURE = "unsure"
    JOINED = "joined"


class _Text(NamedTuple):
    """One row as the reader sees it."""

    start: int
    end: int
    text: str  # without markup and indentation
    width: int  # in columns, indentation included
    unbroken_width: int  # of the Latin word that opens it, which a wrapper moves to the next line whole
    has_stop: bool
    is_indented: bool
    is_closed: bool
    break_before: Break


class _Quotes(NamedTuple):
    """What a block adds to the quotations around it."""

    has_text: bool
    closed: int
    left_open: int


class Grouper:
    """Gives the blocks of each version of a document, reading again only the runs that an edit touched."""

    def __init__(self) -> None:
        self._passages: list[Passage] = []
        self._blocks: list[Block] = []  # without their open quotations
        self._quotes: list[_Quotes] = []

    def blocks_of(self, passages: Sequence[Passage]) -> list[Block]:
        old, new = self._passages, list(passages)
        head = _shared_length(old, new)
        tail = _shared_length(old[head:][::-1], new[head:][::-1])
        # A cut between two lines that are both unchanged is a cut in either version.
        start = next((line for line in range(head - 1, 0, -1) if _opens_run(new, line)), 0)
        end = next((line for line in range(len(new) - tail + 1, len(new)) if _opens_run(new, line)), len(new))
        tops = list(accumulate(map(len, map(attrgetter("lines"), self._blocks)), initial=0))
        stale = slice(bisect_left(tops, start), bisect_left(tops, end + len(old) - len(new)))
        blocks = _unquoted_blocks(new[start:end])
        self._passages, self._blocks[stale], self._quotes[stale] = new, blocks, [_quotes_in(b.lines) for b in blocks]
        return _with_quotations(self._blocks, self._quotes)


def blocks_of(passages: Sequence[Passage]) -> list[Block]:
    """Every line is in exactly one block."""
    return Grouper().blocks_of(passages)


def _shared_length(old: Sequence[Passage], new: Sequence[Passage]) -> int:
    return next(compress(count(), map(ne, old, new)), min(len(old), len(new)))


def _opens_run(passages: Sequence[Passage], line: int) -> bool:
    return _is_cut(_texts_of(passages[line - 1])[-1], _texts_of(passages[line])[0])


def _is_cut(before: _Text, text: _Text) -> bool:
    return not before.text or not text.text or text.break_before is Break.HARD


def _unquoted_blocks(passages: Sequence[Passage]) -> list[Block]:
    placed = [(line, text) for line, passage in enumerate(passages) for text in _texts_of(passage)]
    joins = [join for run in _runs([text for _, text in placed]) for join in (_Join.APART, *_joins(run))]
    firsts = [
        i for i, join in enumerate(joins) if join is not _Join.JOINED and (not i or placed[i - 1][0] < placed[i][0])
    ]
    joins.append(_Join.APART)
    return [
        _block(passages, placed[first:after], joins[first : after + 1])
        for first, after in pairwise([*firsts, len(placed)])
    ]


@lru_cache(maxsize=100_000)
def _texts_of(passage: Passage) -> tuple[_Text, ...]:
    texts = []
    start = 0
    break_before = Break.HARD if passage.role is Role.HEADING else passage.break_before
    for typed in passage.text.split(LINE_BREAK):
        first = start + len(typed) - len(typed.lstrip(" \t　>" if passage.hidden else " \t　"))
        last = max(first, start + len(typed.rstrip(" \t")))
        text = passage.text[first:last]
        if passage.hidden or passage.opaque:
            text = view_of(Block((passage,), (Row(0, first, last),)).joined()).text
        is_closed = passage.role is Role.HEADING or bool(_CLOSED.search(text, max(0, len(text) - WINDOW)))
        widths, has_stop = (_columns(typed), _unbroken_width(text)), bool(_STOP.search(text))
        texts.append(_Text(first, last, text, *widths, has_stop, first > start, is_closed, break_before))
        start += len(typed) + 1
        break_before = Break.HARD if passage.role is Role.HEADING else Break.SOFT
    return tuple(texts)


def _columns(text: str) -> int:
    return 2 * len(text) - len(text.encode("ascii", "ignore"))


def _runs(texts: Sequence[_Text]) -> Iterator[tuple[_Text, ...]]:
    """The stretches between blank lines and hard breaks."""
    cuts = compress(count(1), map(_is_cut, texts, texts[1:]))
    return (tuple(texts[start:end]) for start, end in pairwise([0, *cuts, len(texts)]) if start < end)


def _joins(run: Sequence[_Text]) -> Iterator[_Join]:
    """For each break of a run."""
    if len(run) == 1:
        return
    full = _full_rows(run)
    to_stop = _distances_to_stop(run)
    paragraph: list[_Text] = []
    size = 0
    for index, (text, following) in enumerate(pairwise(run)):
        paragraph.append(text)
        size += len(text.text)
        if _starts_anew(paragraph, following, index in full) or (text.is_closed and size > _LONGEST_BLOCK):
            join = _Join.APART
        elif text.is_closed:
            join = _Join.JOINED if index in full or _goes_on_after_stop(text, following) else _Join.APART
        else:
            is_prose = to_stop[index] <= _FULL_STOP_REACH or any(t.has_stop for t in paragraph[-WINDOW:])
            join = _Join.JOINED if is_prose and index in full else _by_wording(paragraph, following, is_prose)
        yield join
        if join is not _Join.JOINED:
            paragraph, size = [], 0


def _full_rows(run: Sequence[_Text]) -> set[int]:
    """If the run was wrapped at one width, in columns or in characters, the rows that reach it."""
    unclosed = [index for index, text in enumerate(run[:-1]) if not text.is_closed]
    if len(unclosed) < 2:
        return set()
    in_characters = [2 * (len(text.text) + text.is_indented) for text in run]
    best: set[int] = set()
    for widths in ([text.width for text in run], in_characters):
        usual = Counter(sorted((widths[index] for index in unclosed), reverse=True)).most_common(1)[0][0]
        slack = min(_SLACK, usual // 4)
        reach = (widths[index] + text.unbroken_width + slack for index, text in enumerate(run[1:]))
        full = {index for index, width in enumerate(reach) if width >= usual and widths[index] <= usual + _SLACK}
        wider = sum(width > usual + _SLACK for width in widths)
        cut = len(full.intersection(unclosed))
        if cut >= max(2, len(unclosed) / 2, 4 * wider) and len(full) > len(best):
            best = full
    return best


def _unbroken_width(text: str) -> int:
    word = _LATIN_WORD.match(text)
    return word.end() if word else 0


def _distances_to_stop(run: Sequence[_Text]) -> list[int]:
    distances = [_FULL_STOP_REACH + 1]
    for text in reversed(run):
        distances.append(0 if text.has_stop else distances[-1] + len(text.text))
    return distances[:0:-1]


def _starts_anew(paragraph: Sequence[_Text], following: _Text, is_full: bool) -> bool:
    first, last = paragraph[0], paragraph[-1]
    if last.is_closed and not is_full and not _goes_on_after_stop(last, following):
        return True
    if following.is_indented and following.break_before is Break.UNKNOWN:
        # Text under a bullet, or a whole paragraph, may be indented; otherwise an indent opens a paragraph.
        hangs = _ITEM.match(first.text) or (last.is_indented and not last.is_closed)
        if not hangs:
            return True
    # In the middle of wrapped prose, ・ or a number is where the width happened to fall.
    return _opens_item(following.text) and (not is_full or last.is_closed or _opens_item(first.text))


@lru_cache(maxsize=100_000)
def _opens_item(text: str) -> bool:
    return bool(_ITEM.match(text) or any(start == 0 for start, _ in protected_spans(text)))


def _goes_on_after_stop(text: _Text, following: _Text) -> bool:
    return bool(NEVER_OPENS.match(following.text) or (text.text[-1] not in "。．" and CONTINUES.match(following.text)))


def _by_wording(paragraph: Sequence[_Text], following: _Text, is_prose: bool) -> _Join:
    before = "".join(text.text for text in paragraph[-WINDOW:])[-WINDOW:]
    evidence = evidence_at(before, following.text[:WINDOW])
    is_soft = following.break_before is Break.SOFT
    hangs = following.is_indented and bool(_ITEM.match(paragraph[0].text))
    if evidence is Evidence.STRONG and (is_prose or is_soft or hangs):
        return _Join.JOINED
    widest = max(text.width for text in paragraph[-WINDOW:])
    # A title is shorter than the paragraph under it; a wrapped line is not shorter than its remainder.
    fits = following.width <= widest + _SLACK
    if evidence is Evidence.AGAINST:
        return _Join.APART
    if is_soft or hangs:
        joins = evidence is Evidence.WEAK or (is_prose and fits)
    else:
        is_cut_short = evidence is Evidence.WEAK or widest >= _WIDER_THAN_TITLES or "。" in paragraph[-1].text
        joins = is_prose and fits and is_cut_short
    return _Join.JOINED if joins else _Join.UNSURE if evidence else _Join.APART


def _block(passages: Sequence[Passage], placed: Sequence[tuple[int, _Text]], joins: Sequence[_Join]) -> Block:
    """`joins` has the break before each row, and the one after the last."""
    top = placed[0][0]
    lines = tuple(passages[top : placed[-1][0] + 1])
    if len(placed) == 1 and joins[0] is joins[1] is _Join.APART:
        return Block(lines)
    rows = [Row(0, 0, len(lines[0].text))]
    edges: list[tuple[int, int]] = []
    for (line, text), before, after in zip(placed, joins, joins[1:], strict=False):
        edges += [(line - top, text.start)] * (before is _Join.UNSURE)
        edges += [(line - top, text.end)] * (after is _Join.UNSURE)
    for ((_, text), (line, following)), join in zip(pairwise(placed), joins[1:], strict=False):
        if join is _Join.JOINED:
            lost_space = _LOST_SPACE.search(f"{text.text[-WINDOW:]}\n{following.text[:1]}")
            rows[-1] = rows[-1]._replace(end=text.end, space_after=bool(lost_space))
            rows.append(Row(line - top, following.start, len(passages[line].text)))
    return Block(lines, tuple(rows) if len(rows) > 1 else (), unsure_edges=tuple(edges))


@lru_cache(maxsize=100_000)
def _quotes_in(lines: tuple[Passage, ...]) -> _Quotes:
    text = "".join(text.text for line in lines for text in _texts_of(line))
    return _Quotes(bool(text), *unmatched_quotes(text))


def _with_quotations(blocks: Sequence[Block], quotes: Sequence[_Quotes]) -> list[Block]:
    opened: list[int] = []
    depths: Counter[int] = Counter()
    counts = list(accumulate(map(attrgetter("has_text"), quotes), initial=0))[1:]
    for index, (_, closed, left_open) in enumerate(quotes):
        if closed:
            for first in (opened.pop() for _ in range(min(closed, len(opened)))):
                if counts[index] - counts[first] <= _LONGEST_QUOTATION:
                    depths.update(range(first + 1, index + 1))
        if left_open:
            opened += [index] * left_open
    quoted = list(blocks)
    for index, depth in depths.items():
        quoted[index] = blocks[index]._replace(open_quotations=depth)
    return quoted
