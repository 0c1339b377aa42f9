"""What goes back to the author with the manuscript: the open queries, and the corrections that were made."""

import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from typing import NamedTuple

from proofreader.engine.core.findings import Kind
from proofreader.engine.core.messages import Message
from proofreader.engine.core.passages import Role
from proofreader.engine.rules.catalogue import all_rules, families
from proofreader.formats import Reason
from proofreader.formats.annotations import ChangeKind, Comment, LineStyle, Part, Range, Ruby, text_in
from proofreader.formats.corrections import Correction
from proofreader.tools.excerpts import opening

_CONTEXT = 24  # characters on each side, within the sentence
_LONGEST_HEADING = 20
_SENTENCE_END = re.compile("[。！？][」』）]*")
_PARTS = {
    Part.TABLE_CELL: Message("Table", "表"),
    Part.TEXT_BOX: Message("Text box", "テキストボックス"),
    Part.FOOTNOTE: Message("Footnote", "脚注"),
    Part.ENDNOTE: Message("Endnote", "文末脚注"),
    Part.PAGE_HEADER: Message("Page header", "ヘッダー"),
    Part.PAGE_FOOTER: Message("Page footer", "フッター"),
}
_ROLES = {
    Role.HEADING: Message("Heading", "見出し"),
    Role.CAPTION: Message("Caption", "キャプション"),
    Role.TABLE: _PARTS[Part.TABLE_CELL],
    Role.NOTE: Message("Note", "注"),
}
_PARAGRAPH = Message("Paragraph {number}", "{number}段落目")
_LINE = Message("Line {number}", "{number}行目")
_UNDER = Message("“{heading}”: {place}", "「{heading}」の{place}")
_CORRECTED = Message("An error was corrected", "誤りを直しました")
_HESITATION = Message("A hesitation was left out", "言いよどみを省きました")
_DONE = {
    Kind.TYPO: _CORRECTED,
    Kind.UNKNOWN: _CORRECTED,
    Kind.COLLOQUIAL: Message("Put into written style", "書き言葉に改めました"),
    Kind.VERBOSE: Message("Made more concise", "簡潔にしました"),
    Kind.REPAIR: _HESITATION,
    Kind.FILLER: _HESITATION,
    Kind.STYLE: Message("Spelling or style was made consistent", "表記・文体を整えました"),
}
_WITH_FAMILY = Message("{done} ({family}).", "{done}（{family}）。")
_MOVED = Message("Moved.", "位置を移しました。")
_RUBY = Message("Ruby changed.", "ルビを改めました。")


class Spot(NamedTuple):
    """A place as the author would look for it, and the text there."""

    where: Message
    before: str
    text: str
    after: str


class Query(NamedTuple):
    spot: Spot
    thread: Comment


class Amendment(NamedTuple):
    spot: Spot
    old: str
    reason: Message | str
    editor: str


class Letter(NamedTuple):
    title: str
    sender: str
    day: date
    queries: Sequence[Query]
    amendments: Sequence[Amendment]


class Manuscript:
    """Names places by heading and paragraph, since an author's Word shows no line numbers."""

    def __init__(self, lines: Sequence[str], styles: Sequence[LineStyle], has_paragraphs: bool) -> None:
        self._lines = lines
        numbered = [_LINE.format(number=number) for number in range(1, len(lines) + 1)]
        self._places = list(_places(lines, styles)) if has_paragraphs else numbered

    def spot(self, span: Range) -> Spot:
        before, after = self._lines[span.start.line][: span.start.offset], self._lines[span.end.line][span.end.offset :]
        text, before = text_in(self._lines, span), _SENTENCE_END.split(before)[-1]
        if stop := _SENTENCE_END.search(text[-1:] + after):
            after = after[: stop.end() - len(text[-1:])]
        before = "…" * (len(before) > _CONTEXT) + before[-_CONTEXT:].lstrip()
        return Spot(self._places[span.start.line], before, text, opening(after, _CONTEXT))

    def queries(self, comments: Iterable[Comment]) -> list[Query]:
        return [Query(self.spot(one.range), one) for one in comments if not one.done]

    def amendments(self, corrections: Iterable[Correction], rubies: Sequence[Ruby], sender: str) -> list[Amendment]:
        """Changes of formatting are left out."""
        readings = {ruby.base: ruby.reading for ruby in rubies}
        amendments = []
        for one in sorted(corrections, key=lambda one: one.range):
            spot = self.spot(one.range)
            reason = _worded(one.reason) if one.reason else ""
            if one.kind in (ChangeKind.MOVED_HERE, ChangeKind.MOVED_AWAY):
                reason = _MOVED
            elif one.is_of_ruby(self._lines):
                reading = readings.get(one.range)
                spot, reason = spot._replace(text=f"{spot.text}（{reading}）" if reading else spot.text), _RUBY
            if one.kind is not ChangeKind.FORMATTING and (spot.text or one.deleted):
                amendments.append(Amendment(spot, one.deleted, reason, one.author or sender))
        return amendments


def _worded(reason: Reason) -> Message | str:
    """A finding's message asks the editor whether to change; the author is told what was done."""
    rule = all_rules().get(reason.rule)
    if rule is None:
        return reason.text
    family = families().get(rule.family)
    return _WITH_FAMILY.format(done=_DONE[rule.kind], family=family) if family else _DONE[rule.kind]


def _places(lines: Sequence[str], styles: Sequence[LineStyle]) -> Iterator[Message]:
    heading, number = "", 0
    for line, style in zip(lines, styles, strict=True):
        named = _PARTS.get(style.part) or _ROLES.get(style.role)
        if style.role is Role.HEADING and style.part is Part.BODY:
            text = " ".join(line.split())
            heading, number = opening(text, _LONGEST_HEADING), 0
        number += not named and bool(line.strip())
        place = named or _PARAGRAPH.format(number=max(1, number))
        is_under = heading and style.role is not Role.HEADING and style.part in (Part.BODY, Part.TABLE_CELL)
        yield _UNDER.format(heading=heading, place=place) if is_under else place
