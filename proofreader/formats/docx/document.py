"""A Word document as one line for each paragraph: the body, then notes, headers and footers."""

import re
from collections.abc import Iterator, Sequence
from copy import deepcopy
from itertools import count, groupby
from typing import NamedTuple

from proofreader.engine.core.messages import Message
from proofreader.engine.core.passages import Passage
from proofreader.formats import limits
from proofreader.formats.aozora import aozora_passages
from proofreader.formats.catalogue import DOCX
from proofreader.formats.differences import Stretch, readable, replacements
from proofreader.formats.document import SaveOptions
from proofreader.formats.docx.comments import Commenter, explained
from proofreader.formats.docx.content import content_of
from proofreader.formats.docx.editing import Editor, Guard, refusal
from proofreader.formats.docx.names import TEXT_BOX, Element
from proofreader.formats.docx.package import Package
from proofreader.formats.docx.paragraphs import fallback_copy, lines_of
from proofreader.formats.docx.revisions import Reviser, TrackingReviser, renumber
from proofreader.formats.markup import passage_of
from proofreader.formats.safe_xml import character_refusal, storable
from proofreader.formats.structured import OBJECT_MARK, StructuredDocument

_MARKUP = re.compile(f"(?P<opaque>{OBJECT_MARK})")

_NO_PARAGRAPH = Message("The document has no paragraph to hold the text.", "文字を入れられる段落がありません。")
_COPIED_OBJECT = Message(
    f"{OBJECT_MARK} stands for a formula or a symbol, which can only be copied or moved in Word.",
    f"{OBJECT_MARK} は数式や記号を表します。コピーや移動は Word で行ってください。",
)


class _Origin(NamedTuple):
    """Where a line came from. The XML itself is not kept: each save parses the source afresh."""

    part: str
    position: int
    guards: tuple[Guard, ...]


class WordDocument(StructuredDocument):
    format = DOCX
    cannot_join = Message(
        "Paragraphs cannot be joined or removed across a table cell, text box, note, header or section break.",
        "表のセル、テキストボックス、脚注、ヘッダー、セクション区切りをまたいで、段落をつなげたり取り除いたりはできません。",
    )

    def __init__(self, source: bytes, name: str, encoding: str | None) -> None:
        super().__init__(source, name, None)
        package = Package(source)
        lines: list[str] = []
        sections: list[int] = []
        self._origins: list[_Origin] = []
        length = 0
        for part in package.stories():
            for position, line in enumerate(lines_of(package.tree(part))):
                content = content_of([line])
                limits.check_length(length := length + content.length - 1)
                sections.append(sections[-1] if line.continues else len(lines))
                lines.append(content.text[:-1])
                self._origins.append(_Origin(part, position, tuple(e[:3] for e in content.enclosures)))
        package.verify()
        self._start(lines or [""], sections or [0])

    def passages(self, lines: Sequence[str]) -> list[Passage]:
        # Writers type ruby in Aozora's notation in Word too.
        return [passage_of(p.text, _MARKUP) if OBJECT_MARK in p.text else p for p in aozora_passages(lines)]

    def _refusal(self, start: int, end: int, lines: Sequence[str]) -> Message | None:
        if not self._origins:
            return _NO_PARAGRAPH
        old, new = "\n".join(self.lines[start:end]), "\n".join(lines)
        if unstorable := character_refusal(new.replace("\f", "")):
            return unstorable
        guards = list(self._guards(start, end))
        if not guards and OBJECT_MARK not in new:
            return None
        changes = replacements(old, new)
        copied = any(OBJECT_MARK in change.text for change in changes)
        return refusal(guards, changes) or (_COPIED_OBJECT if copied else None)

    def _guards(self, start: int, end: int) -> Iterator[Guard]:
        offset = 0
        for line, origin in zip(self.lines[start:end], self._origins[start:end], strict=True):
            yield from ((offset + low, offset + high, holding) for low, high, holding in origin.guards)
            offset += len(line) + 1

    def _written(self, changes: Sequence[Stretch], lines: Sequence[str], options: SaveOptions) -> bytes:
        if not changes:
            return self.source
        package = Package(self.source)
        used = package.used_ids()
        fresh_ids = (number for number in count(1) if number not in used)
        author = storable(options.author).strip() or SaveOptions.author
        reviser = TrackingReviser(author) if options.track_changes else Reviser()
        commenter = Commenter(package, author, fresh_ids)
        for part, stretches in groupby(changes, key=lambda change: self._origins[change.start].part):
            root = package.edit(part)
            part_lines = list(lines_of(root))
            boxes: dict[Element, None] = {}
            for start, end, new_start, new_end in stretches:
                edited = [part_lines[origin.position] for origin in self._origins[start:end]]
                boxes |= dict.fromkeys(edited[0].paragraphs[0].iterancestors(TEXT_BOX))
                old, new = "\n".join(self.lines[start:end]), "\n".join(lines[new_start:new_end])
                found = replacements(old, new)
                if options.track_changes and not any(self._guards(start, end)):
                    found = readable(old, found)
                editor = Editor(edited, found, reviser)
                editor.apply()
                for first, last, reason in explained(old, new, found, options.reasons):
                    commenter.comment(editor.bounds[first][0], editor.bounds[last][1], reason)
                editor.finish()
            _update_fallbacks(list(boxes))
            renumber(root, fresh_ids)
        return package.to_bytes()


def _update_fallbacks(boxes: Sequence[Element]) -> None:
    for box in sorted(boxes, key=lambda box: -len(list(box.iterancestors()))):
        if (copy := fallback_copy(box)) is not None:
            copy[:] = [deepcopy(block) for block in box]
