"""A copy of a document on its way to being saved."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from copy import deepcopy
from datetime import datetime
from functools import cached_property

from lxml import etree

from proofreader.formats.annotations import Range
from proofreader.formats.docx.comments import Comments
from proofreader.formats.docx.content import Content, content_of
from proofreader.formats.docx.editing import cut_at
from proofreader.formats.docx.guards import Holding
from proofreader.formats.docx.names import PARAGRAPH, TEXT_BOX, Element, child_of_paragraph, declare
from proofreader.formats.docx.package import Package
from proofreader.formats.docx.paragraphs import Line, fallback_copy, lines_of
from proofreader.formats.docx.revisions import (
    Reviser,
    TrackingReviser,
    discard,
    leave_insertion,
    renumber,
    signature,
)
from proofreader.formats.docx.runs import rejoin
from proofreader.formats.docx.styles import Styles

# A comment's marks can stand inside these.
_OPEN_TO_COMMENTS = (Holding.FIELD, Holding.CONTROL, Holding.GENERATED)


class Draft:
    def __init__(self, package: Package, styles: Styles, author: str, tracked: bool) -> None:
        now = datetime.now().astimezone()
        self.package, self.styles = package, styles
        self.signature = signature(author, now)
        self.tracking = TrackingReviser(author, now) if tracked else None
        self.reviser = self.tracking or Reviser()
        self._fresh_ids = package.fresh_ids()
        self._roots: dict[Element, None] = {}
        self._boxes: dict[Element, None] = {}

    @cached_property
    def comments(self) -> Comments:
        return Comments(self.package, self._fresh_ids)

    def lines(self) -> list[Line]:
        """As they stand now."""
        return [line for part in self.package.stories() for line in lines_of(self.package.tree(part))]

    def open_for_editing(self, element: Element) -> None:
        """Call it before changing anything in or near the element."""
        if (root := self.package.edit_part_of(element)) not in self._roots:
            self._roots[root] = None
            if self.tracking:
                declare(root, "w16du")
        self._boxes |= dict.fromkeys(element.iterancestors(TEXT_BOX))

    def comment(self, comment: Element, first: Element, last: Element) -> None:
        """Anchor it from `first` to `last`, or on what stands for them in the body."""
        if (stand_in := self.comments.stand_in(first)) is not None:
            first = last = stand_in if stand_in.tag == PARAGRAPH else child_of_paragraph(stand_in)
        self.comments.anchor(comment, first, last)

    @contextmanager
    def carets(self, ranges: Sequence[Range]) -> Iterator[list[tuple[Element, Element]]]:
        """Two empty elements around each range of the lines as they stand, for as long as they are needed."""
        lines = self.lines() if ranges else []
        offsets = defaultdict(list)
        for line, offset in (place for span in ranges for place in span):
            offsets[line].append(offset)
        families = [family for line in offsets for family in cut_at(content_of([lines[line]]), offsets[line])]
        contents = {line: content_of([lines[line]]) for line in offsets}
        pairs = []
        for start, end in ranges:
            last = _caret(contents[end.line], end.offset, after=end.offset > 0)
            if start == end:
                last.addprevious(first := etree.Element("caret"))
            else:
                first = _caret(contents[start.line], start.offset, after=False)
            pairs.append((first, last))
        yield pairs
        for caret in (caret for pair in pairs for caret in pair):
            discard(caret)
        for family in families:
            rejoin(family)

    def to_bytes(self) -> bytes:
        for box in sorted(self._boxes, key=lambda box: -len(list(box.iterancestors()))):
            if (copy := fallback_copy(box)) is not None:
                copy[:] = [deepcopy(block) for block in box]
        for root in self._roots:
            renumber(root, self._fresh_ids)
        return self.package.to_bytes()


def _caret(content: Content, offset: int, after: bool) -> Element:
    """After the character before the offset, or before the one at it; outside ruby and the like."""
    index = content.index_at(offset - after)
    atom, caret = content.atoms[index], etree.Element("caret")
    if atom.text == "\n":
        atom.element.append(caret)
        return caret
    closed = [e for e in content.around[index] if e.holding not in _OPEN_TO_COMMENTS and e.first.tag != PARAGRAPH]
    if after:
        (closed[-1].last if closed else atom.run).addnext(caret)
    else:
        (closed[-1].first if closed else atom.run).addprevious(caret)
    leave_insertion(caret)
    return caret
