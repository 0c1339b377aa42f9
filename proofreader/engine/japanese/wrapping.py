"""Which lines are one paragraph. docs/formats.md, "Wrapped lines", gives the reasoning."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from enum import Enum
from functools import lru_cache
from itertools import pairwise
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
    is_indented: bool
    is_closed: bool
    break_before: Break


def blocks_of(passages: Sequence[Passage]) -> list[Block]:
    """Every line is in exactly one block."""
    placed = [(line, text) for line, passage in enumerate(passages) for text in _texts_of(passage)]
    joins = [join for run in _runs([text for _, text in placed]) for join in (_Join.APART, *_joins(run))]
    firsts = [
        i for i, join in enumerate(joins) if join is not _Join.JOINED and (not i or placed[i - 1][0] < placed[i][0])
    ]
    joins.append(_Join.APART)
    blocks = [
        _block(passages, placed[first:after], joins[first : after + 1])
        for first, after in pairwise([*firsts, len(placed)])
    ]
    return _with_quotations(blocks)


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
        texts.append(_Text(first, last, text, _columns(typed), first > start, is_closed, break_before))
        start += len(typed) + 1
        break_before = Break.HARD if passage.role is Role.HEADING else Break.SOFT
    return tuple(texts)


def _columns(text: str) -> int:
    return 2 * len(text) - len(text.encode("ascii", "ignore"))


def _runs(texts: Sequence[_Text]) -> Iterator[tuple[_Text, ...]]:
    """The stretches between blank lines and hard breaks."""
    cuts = [
        index
        for index, (before, text) in enumerate(pairwise(texts), 1)
        if text.break_before is Break.HARD or not before.text or not text.text
    ]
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
            is_prose = to_stop[index] <= _FULL_STOP_REACH or any(_STOP.search(t.text) for t in paragraph[-WINDOW:])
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
        reach = (widths[index] + _unbroken_width(text) + slack for index, text in enumerate(run[1:]))
        full = {index for index, width in enumerate(reach) if width >= usual and widths[index] <= usual + _SLACK}
        wider = sum(width > usual + _SLACK for width in widths)
        cut = len(full.intersection(unclosed))
        if cut >= max(2, len(unclosed) / 2, 4 * wider) and len(full) > len(best):
            best = full
    return best


def _unbroken_width(text: _Text) -> int:
    """A wrapper moves a Latin word to the next line whole."""
    word = _LATIN_WORD.match(text.text)
    return word.end() if word else 0


def _distances_to_stop(run: Sequence[_Text]) -> list[int]:
    distances = [_FULL_STOP_REACH + 1]
    for text in reversed(run):
        distances.append(0 if _STOP.search(text.text) else distances[-1] + len(text.text))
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


def _with_quotations(blocks: list[Block]) -> list[Block]:
    opened: list[int] = []
    depths = [0] * len(blocks)
    count = 0
    counts = []
    for index, block in enumerate(blocks):
        text = "".join(text.text for line in block.lines for text in _texts_of(line))
        count += bool(text)
        counts.append(count)
        closed, left_open = unmatched_quotes(text)
        for first in (opened.pop() for _ in range(min(closed, len(opened)))):
            for inside in range(first + 1, index + 1) if count - counts[first] <= _LONGEST_QUOTATION else ():
                depths[inside] += 1
        opened += [index] * left_open
    return [
        block._replace(open_quotations=depth) if depth else block for block, depth in zip(blocks, depths, strict=True)
    ]
