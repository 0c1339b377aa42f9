"""How each kind of line is set: its size, weight and margins. `frames.py` draws what goes around it."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QFont, QFontMetricsF, QTextBlock, QTextBlockFormat, QTextCharFormat, QTextCursor, QTextFormat

from proofreader.engine.core.passages import Role
from proofreader.formats.annotations import LineStyle, Part, PlaceholderKind
from proofreader.ui.page.buffer import Buffer
from proofreader.ui.page.view import BAND, CELL_PADDING, MARGIN, PageView

INDENT = 20  # pixels
_NARROWEST_COLUMN = 110
_ABOVE_HEADING = 20
_HEADING_SIZES = {0: 2, 1: 1, 2: 1}  # by level, in Qt's steps of size
_BREAK = re.compile("[\u2028\f\t]")
_PLAIN = LineStyle()
NOTES = (Part.FOOTNOTE, Part.ENDNOTE)
PICTURED = (PlaceholderKind.PICTURE, PlaceholderKind.OBJECT)


class Look(NamedTuple):
    size: int = 0
    is_bold: bool = False
    is_centred: bool = False
    top: int = 0
    left: int = 0
    right: int = 0
    shares_row: bool = False  # with the next table cell


def group_of(style: LineStyle) -> Part | Role | None:
    """Neighbouring lines of one group are framed and named together."""
    if style.part is Part.TABLE_CELL or (style.part is Part.BODY and style.role is Role.TABLE):
        return Role.TABLE
    if style.part is not Part.BODY:
        return style.part
    return style.role if style.role in (Role.CAPTION, Role.NOTE) else None


def opens_group(styles: Sequence[LineStyle], line: int) -> bool:
    group = group_of(styles[line])
    return group is not None and (line == 0 or group_of(styles[line - 1]) != group)


def column_width(style: LineStyle, page_width: int) -> int:
    """0 where the cells are too many to stand in columns of their own."""
    width = (page_width - 2 * MARGIN) // style.columns if style.columns else 0
    return width if width >= _NARROWEST_COLUMN else 0


class Looks(QObject):
    """Sets only the lines whose look has changed."""

    def __init__(self, buffer: Buffer, view: PageView) -> None:
        super().__init__(view)
        self._buffer, self._view = buffer, view
        self._applied: dict[int, Look] = {}  # by line id, but for plain lines
        self._seen: set[int] = set()
        self._looks: dict[int, Look] = {}  # by index
        self._basis: object = None  # from which those were worked out
        self._width = 0
        buffer.loaded.connect(self._forget)
        buffer.about_to_change.connect(self._mark_stale)
        buffer.redline.changed.connect(self._apply)
        # Not during a resize, in which the page sets its margins and so is resized again.
        self._refitting = QTimer(self, singleShot=True, interval=0)
        self._refitting.timeout.connect(self._apply)
        view.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.FontChange:  # The page spaces all its lines anew.
            self._seen -= self._applied.keys()
        if event.type() in (QEvent.Type.Resize, QEvent.Type.FontChange):
            self._refitting.start()
        return False

    def _forget(self) -> None:
        self._applied, self._seen, self._basis = {}, set(self._buffer.ids), None

    def _mark_stale(self, lines: Sequence[int]) -> None:
        self._seen.difference_update(self._buffer.ids[line] for line in lines)

    def _apply(self) -> None:
        self._width = self._view.viewport().width()
        ids, wanted = self._buffer.ids, self._wanted()
        applied, seen = self._applied, self._seen
        self._applied, self._seen = {ids[line]: look for line, look in wanted.items()}, set(ids)
        if not wanted and not applied:
            return
        due = [line for line, own in enumerate(ids) if own not in seen or applied.get(own) != wanted.get(line)]
        cursor = QTextCursor(self._buffer.text)
        cursor.beginEditBlock()
        try:
            for (_, look), run in groupby(enumerate(due), key=lambda pair: (pair[1] - pair[0], wanted.get(pair[1]))):
                lines = [line for _, line in run]
                self._set(cursor, lines[0], lines[-1], look or Look())
        finally:  # While the block is open, the buffer hears of no typing.
            cursor.endEditBlock()

    def _wanted(self) -> dict[int, Look]:
        """By line. Typing within a line changes nothing, unless a table cell then needs more room."""
        redline = self._buffer.redline
        pictured = {one.place.line for one in redline.placeholders if one.kind in PICTURED}
        basis = (list(redline.styles), pictured, self._width, self._view.font().key())
        edited = (style for style, own in zip(redline.styles, self._buffer.ids, strict=True) if own not in self._seen)
        if basis != self._basis or any(style.columns > 1 for style in edited):
            lines = pictured.union(line for line, style in enumerate(redline.styles) if style != _PLAIN)
            self._basis, self._looks = basis, {line: self._look(line, line in pictured) for line in lines}
            for row in self._short_rows(lines):
                if pictured.isdisjoint(row):
                    self._looks |= {line: self._looks[line]._replace(shares_row=True) for line in row[:-1]}
        return self._looks

    def _short_rows(self, styled: Iterable[int]) -> Iterator[range]:
        """The rows whose cells each fit on one row of text. In the others, each cell starts below the one before."""
        styles, lines, metrics = self._buffer.redline.styles, self._buffer.lines, QFontMetricsF(self._view.font())
        for first in (line for line in styled if styles[line].column == 0 and styles[line].columns > 1):
            row = range(first, first + styles[first].columns)
            room = column_width(styles[first], self._width) - 2 * CELL_PADDING - self._view.em()
            is_whole = [(s.column, s.role) for s in styles[first : row.stop]] == [(c - first, Role.TABLE) for c in row]
            widths = (room if _BREAK.search(lines[at]) else metrics.horizontalAdvance(lines[at]) for at in row)
            if is_whole and max(widths) < room:
                yield row

    def _look(self, line: int, has_picture: bool) -> Look:
        styles, format = self._buffer.redline.styles, self._buffer.document.format
        style, group = styles[line], group_of(styles[line])
        look = Look(top=BAND if has_picture or opens_group(styles, line) else 0)
        if style.role is Role.HEADING:
            size = _HEADING_SIZES.get(style.level if format.tracks_changes else style.level or 1, 0)
            look = look._replace(size=size, is_bold=True, top=max(look.top, _ABOVE_HEADING))
        elif style.role in (Role.CAPTION, Role.NOTE):
            look = look._replace(size=-1, is_centred=group is Role.CAPTION and format.tracks_changes)
        if group in (Role.TABLE, Part.TEXT_BOX):
            width = column_width(style, self._width)
            left, right = style.column * width, max(0, style.columns - style.column - 1) * width
            return look._replace(left=left + CELL_PADDING, right=right + CELL_PADDING)
        is_indented = style.role in (Role.LIST, Role.QUOTATION) or style.part in NOTES
        return look._replace(left=INDENT) if is_indented else look

    def _set(self, cursor: QTextCursor, first: int, last: int, look: Look) -> None:
        text, (margins, characters) = self._buffer.text, _formats(look, self._view.spacing())
        start, end = text.findBlockByNumber(first), text.findBlockByNumber(last)
        if first == last and _has(start, margins, characters):
            return
        cursor.setPosition(start.position())
        cursor.setPosition(end.position() + end.length() - 1, QTextCursor.MoveMode.KeepAnchor)
        cursor.mergeBlockFormat(margins)
        cursor.setBlockCharFormat(characters)
        cursor.setCharFormat(characters)


def _formats(look: Look, spacing: QTextBlockFormat) -> tuple[QTextBlockFormat, QTextCharFormat]:
    margins, characters = QTextBlockFormat(spacing), QTextCharFormat()
    if look.shares_row:
        margins.setLineHeight(0, margins.lineHeightType())
        margins.setBottomMargin(0)
    margins.setTopMargin(look.top)
    margins.setLeftMargin(look.left)
    margins.setRightMargin(look.right)
    margins.setAlignment(Qt.AlignmentFlag.AlignHCenter if look.is_centred else Qt.AlignmentFlag.AlignLeft)
    if look.size:
        characters.setProperty(QTextFormat.Property.FontSizeAdjustment, look.size)
    if look.is_bold:
        characters.setFontWeight(QFont.Weight.Bold)
    return margins, characters


def _has(block: QTextBlock, margins: QTextBlockFormat, characters: QTextCharFormat) -> bool:
    merged = block.blockFormat()
    merged.merge(margins)
    is_set = merged == block.blockFormat() and block.charFormat() == characters
    return is_set and all(stretch.format == characters for stretch in block.textFormats())
