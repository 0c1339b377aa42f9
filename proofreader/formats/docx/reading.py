"""What is kept of a document when it is opened. The XML itself is not: each save parses the source afresh."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from proofreader.engine.core.passages import RubySpan, Span, joined_spans
from proofreader.formats import limits
from proofreader.formats.annotations import LineStyle
from proofreader.formats.changes import changes_between
from proofreader.formats.docx.alignment import Comparison
from proofreader.formats.docx.content import content_of
from proofreader.formats.docx.guards import Guard
from proofreader.formats.docx.names import w
from proofreader.formats.docx.package import Package
from proofreader.formats.docx.paragraphs import lines_of
from proofreader.formats.docx.protection import guards_of, protection_of
from proofreader.formats.docx.styles import Styles
from proofreader.formats.docx.unread import unread_in


class Origin(NamedTuple):
    """What is known of a line besides its text."""

    style: LineStyle = LineStyle()
    guards: tuple[Guard, ...] = ()
    set_apart: tuple[Span, ...] = ()
    # The codes of the notices that are true of it.
    unread: frozenset[str] = frozenset()
    # Each with its base, by which it is known whether an edit has moved it.
    rubies: tuple[tuple[RubySpan, str], ...] = ()


class Reading:
    def __init__(self, package: Package, styles: Styles) -> None:
        self.lines: list[str] = []
        self.sections: list[int] = []
        self.origins: list[Origin] = []
        parts = package.stories()
        self.protection = protection_of(package)
        self.imports_text = any(next(package.tree(p).iter(w("altChunk")), None) is not None for p in parts)
        length = 0
        for line in (line for part in parts for line in lines_of(package.tree(part))):
            content = content_of([line])
            limits.check_length(length := length + content.length - 1)
            self.sections.append(self.sections[-1] if line.continues else len(self.lines))
            self.lines.append(content.text[:-1])
            set_apart = tuple(content.set_apart(styles))
            guards = tuple(guards_of(content, self.protection))
            rubies = tuple(
                (RubySpan(one.start, one.end, one.reading), content.text[one.start : one.end])
                for one in content.enclosures
                if one.is_ruby
            )
            self.origins.append(Origin(styles.of_line(line), guards, set_apart, unread_in(content, set_apart), rubies))
        self.is_empty = not self.lines
        if self.is_empty:
            self.lines, self.sections, self.origins = [""], [0], [Origin()]

    def guards(self, start: int, end: int) -> list[Guard]:
        """Of the lines `start:end` joined by LF."""
        laid = self._laid(start, end)
        return [Guard(at + low, at + high, holding) for at, origin in laid for low, high, holding in origin.guards]

    def set_apart(self, start: int, end: int) -> list[Span]:
        return [(at + low, at + high) for at, origin in self._laid(start, end) for low, high in origin.set_apart]

    def spared(self, start: int, end: int) -> list[Span]:
        """What a change had better not touch."""
        return joined_spans([*self.set_apart(start, end), *((low, high) for low, high, _ in self.guards(start, end))])

    def compared(self, start: int, end: int, lines: Sequence[str]) -> Comparison:
        """The lines `start:end` with what they became."""
        old, new = "\n".join(self.lines[start:end]), "\n".join(lines)
        return Comparison(old, new, changes_between(old, new, self.spared(start, end)), self.guards(start, end))

    def _laid(self, start: int, end: int) -> Iterator[tuple[int, Origin]]:
        offset = 0
        for line, origin in zip(self.lines[start:end], self.origins[start:end], strict=True):
            yield offset, origin
            offset += len(line) + 1
