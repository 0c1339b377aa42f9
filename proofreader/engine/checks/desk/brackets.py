"""Brackets and quotation marks without their partners. What a paragraph leaves open, a later one may close."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from enum import Enum, auto
from typing import NamedTuple, cast

from proofreader.engine.checks import Mention
from proofreader.engine.checks.marks import mark_mention
from proofreader.engine.core.findings import Finding
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.paragraph import Paragraph

_OPENERS, _CLOSERS = "「『（(【［[〈《〔“〝", "」』）)】］]〉》〕”〟"
_PARTNER = dict(zip(_OPENERS + _CLOSERS, _CLOSERS + _OPENERS, strict=True))
# The opener that stands for each shape, whatever its width.
_SHAPE = {
    mark: {"(": "（", "[": "［"}.get(opener, opener) for opener in _OPENERS for mark in (opener, _PARTNER[opener])
}
_TWO_WIDTHS = ("（)", "(）", "［]", "[］")
_ANY = re.escape(_OPENERS + _CLOSERS)
_BRACKET = re.compile(f"[{_ANY}]")
has_bracket = _BRACKET.search
_JAPANESE = re.compile("[ぁ-ヺ一-鿿]").search
_FACE = "^＾´｀`ﾟ゜°∀▽∇ωДд≧≦＞＜><;；*＊_＿￣⌒◕･"
_NOT_PUNCTUATION = re.compile(
    # A bracket that is itself quoted, and the two marks of a pair that is.
    f"(?<=[「『（(“])[{_ANY}](?=[」』）)”])(?<![「『（(“][」』）)”](?=.[」』）)”]))"
    # Faces.
    f"|[（(][^（()）ぁ-ゖ一-鿿]{{0,8}}[{re.escape(_FACE)}][^（()）ぁ-ゖ一-鿿]{{0,8}}[）)]"
    f"|[（(][{re.escape(_FACE)}][{re.escape(_FACE)}oO.-]+|[:;]-[()]|[:;：；][()）](?![ぁ-鿿A-Za-z0-9])"
    # Half-open intervals.
    r"|\[[-\w.]{1,8}, ?[-\w.∞]{1,8}\)|\([-\w.∞]{1,8}, ?[-\w.]{1,8}\]"
)
_ITEM_LABEL = re.compile(
    r"(?:(?<![0-9０-９A-Za-z])(?:[0-9０-９]{1,2}|[A-Za-zＡ-Ｚａ-ｚ]|[ivx]{2,4})"
    r"|(?:^|[\s、。・※＊*])(?:[ア-ン一二三四五六七八九十①-⑳]|注|例|答え?|問|註|出典|出所|参考|備考|資料)|[笑泣汗爆※＊*])$"
).search
# A short term between the bracket and the next break shows where the lost partner stood.
_TERM = "[一-鿿ァ-ー々A-Za-z]{2,10}"
_TERM_AFTER = re.compile(f"{_TERM}(?=[（(「『])").match
_TERM_BEFORE = re.compile(f"(?<=[。、]){_TERM}$").search
_INCHES = re.compile("[0-9０-９]$").search
_LONGEST_LABEL = 5
# A pair is marked as a whole up to this length, since either of its marks may be the wrong one.
_SHORT_PAIR = 13
# How many lines later a bracket may still be closed.
_QUOTATION_REACH, _ASIDE_REACH = 80, 20
_QUOTES = "「『“〝"
_NEXT_PARAGRAPH = 2


class _Use(Enum):
    OPEN = auto()
    CLOSE = auto()
    LABEL = auto()  # 1）: it may close a bracket, but needs none
    LEAD = auto()  # a quotation mark that starts its paragraph, and so may carry an open quotation on
    MISMATCH = auto()


class _Key(NamedTuple):
    use: _Use
    marks: str  # both of a pair that does not match, or else the one
    fixes: tuple[str, ...] = ()
    may_run_on: bool = False


def collect(paragraph: Paragraph, settings: Settings) -> list[Mention]:
    text = paragraph.text
    lead = len(text) - len(text.lstrip())
    mentions = [Mention(_Key(_Use.LEAD, text[lead]), lead, lead + 1, text[lead])] if text[lead] in _QUOTES else []
    if _is_balanced(_BRACKET.findall(text)) or not _JAPANESE(text):
        return mentions
    masked = _NOT_PUNCTUATION.sub(lambda match: " " * len(match[0]), text)
    return [*mentions, *_unpaired(text, [match.start() for match in _BRACKET.finditer(masked)])]


def _is_balanced(marks: Sequence[str]) -> bool:
    awaited = []
    for mark in marks:
        if mark in _OPENERS:
            awaited.append(_PARTNER[mark])
        elif not awaited or awaited.pop() != mark:
            return False
    return not awaited


def _unpaired(text: str, places: Sequence[int]) -> Iterator[Mention]:
    surplus: Counter[str] = Counter()  # of openers over closers
    for at in places:
        surplus[_SHAPE[text[at]]] += 1 if text[at] in _OPENERS else -1
    opened: list[int] = []
    for at in places:
        mark, top = text[at], text[opened[-1]] if opened else ""
        if top and _closes_wrongly(top, mark, surplus) and not _is_label(text, at):
            surplus[_SHAPE[top]] -= 1
            surplus[_SHAPE[mark]] += -1 if mark in _OPENERS else 1
            yield _mismatch(text, opened.pop(), at)
        elif mark in _OPENERS or (mark == "”" and top != "“" and _faces_backwards(text, at, surplus["“"])):
            opened.append(at)
        else:
            yield from _closed(text, at, opened, surplus)
    yield from (_open(text, at) for at in opened)


def _closes_wrongly(top: str, mark: str, surplus: Counter[str]) -> bool:
    if top in "“”" and mark in "“”":
        return top == "”" or (mark == "“" and surplus["“"] >= 2)
    return mark in _CLOSERS and surplus[_SHAPE[top]] > 0 > surplus[_SHAPE[mark]]


def _faces_backwards(text: str, at: int, surplus: int) -> bool:
    """Whether a ” opens its quotation: ”…” or ”…“."""
    return not _is_label(text, at) and (surplus <= -2 or (surplus == 0 and "“" in text[at:]))


def _closed(text: str, at: int, opened: list[int], surplus: Counter[str]) -> Iterator[Mention]:
    """Takes the closer's partner off `opened`, with whatever was left open inside the pair."""
    shape = _SHAPE[text[at]]
    depth = next((n for n in reversed(range(len(opened))) if _SHAPE[text[opened[n]]] == shape), None)
    is_label = _is_label(text, at)
    if depth is None or (is_label and surplus[shape] < 0 and text[opened[depth]] != _PARTNER[text[at]]):
        yield Mention(_Key(_Use.LABEL, shape), at, at + 1, text[at]) if is_label else _close(text, at)
        return
    first, *inner = opened[depth:]
    del opened[depth:]
    yield from (_open(text, start) for start in inner)
    if _PARTNER[text[first]] != text[at]:
        yield _mismatch(text, first, at)


def _is_label(text: str, at: int) -> bool:
    finds = _INCHES if text[at] == "”" else _ITEM_LABEL
    return text[at] in "）)”" and bool(finds(text, max(0, at - _LONGEST_LABEL), at))


def _open(text: str, at: int) -> Mention:
    mark = text[at]
    if term := _TERM_AFTER(text, at + 1):
        return Mention(_Key(_Use.OPEN, mark, (mark + term[0] + _PARTNER[mark],)), at, term.end(), mark + term[0])
    may_run_on = not text[:at].strip() and text.rstrip().endswith("。")
    return Mention(_Key(_Use.OPEN, mark, ("",), may_run_on), at, at + 1, mark)


def _close(text: str, at: int) -> Mention:
    mark = text[at]
    if term := _TERM_BEFORE(text, max(0, at - _SHORT_PAIR), at):
        return Mention(_Key(_Use.CLOSE, mark, (_PARTNER[mark] + term[0] + mark,)), term.start(), at + 1, term[0] + mark)
    return Mention(_Key(_Use.CLOSE, mark, ("",)), at, at + 1, mark)


def _mismatch(text: str, first: int, last: int) -> Mention:
    opener, inside, closer = text[first], text[first + 1 : last], text[last]
    pairs = [(opener, _PARTNER[opener]), (_PARTNER[closer], closer)]
    if opener == "”" or closer == "“":
        pairs = [("“", "”")]
    if opener.isascii() and not closer.isascii():
        pairs.reverse()
    if last + 1 - first <= _SHORT_PAIR and not has_bracket(inside):
        fixes = tuple(one + inside + other for one, other in pairs)
        return Mention(_Key(_Use.MISMATCH, opener + closer, fixes), first, last + 1, text[first : last + 1])
    at, fix = (last, pairs[0][1]) if pairs[0][0] == opener else (first, pairs[0][0])
    return Mention(_Key(_Use.MISMATCH, opener + closer, (fix,)), at, at + 1, text[at])


def review(mentions: Sequence[tuple[int, Mention]], settings: Settings) -> Iterator[Finding]:
    waiting: dict[str, list[tuple[int, Mention]]] = {shape: [] for shape in _SHAPE.values()}
    for line, mention in mentions:
        key = cast(_Key, mention.key)
        if key.use is _Use.MISMATCH:
            rule = "bracket-width" if key.marks in _TWO_WIDTHS else "bracket-pair"
            yield mark_mention(rule, line, mention, key.fixes, opener=key.marks[0], closer=key.marks[1])
            continue
        opened = waiting[_SHAPE[key.marks]]
        if key.use is _Use.OPEN:
            opened.append((line, mention))
        elif opened and _takes_up(opened[-1], line, key.use):
            opened.pop()
        elif key.use is _Use.CLOSE:
            yield mark_mention(
                "unopened-bracket", line, mention, key.fixes, mark=key.marks, partner=_PARTNER[key.marks]
            )
    for line, mention in (place for opened in waiting.values() for place in opened):
        key = cast(_Key, mention.key)
        yield mark_mention("unclosed-bracket", line, mention, key.fixes, mark=key.marks, partner=_PARTNER[key.marks])


def _takes_up(opened: tuple[int, Mention], line: int, use: _Use) -> bool:
    """Whether a mark on `line` closes the open bracket, or opens its quotation again."""
    first, opener = opened
    if use is _Use.LEAD:
        return cast(_Key, opener.key).may_run_on and line - first <= _NEXT_PARAGRAPH
    return line - first <= (_QUOTATION_REACH if opener.text[0] in _QUOTES else _ASIDE_REACH)
