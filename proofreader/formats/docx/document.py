"""A Word document as one line for each paragraph: the body, then notes, headers and footers."""

import re
from collections.abc import Iterable, Sequence

from proofreader.engine.core.findings import Finding
from proofreader.engine.core.messages import Message, Notice
from proofreader.engine.core.passages import Break, Passage, joined_spans
from proofreader.formats.aozora import aozora_passages
from proofreader.formats.catalogue import DOCX
from proofreader.formats.differences import Stretch, line_stretches
from proofreader.formats.document import SaveOptions
from proofreader.formats.docx.alignment import overlaps
from proofreader.formats.docx.draft import Draft
from proofreader.formats.docx.following import followed
from proofreader.formats.docx.guards import Holding, refusal
from proofreader.formats.docx.package import Package
from proofreader.formats.docx.protection import Protection
from proofreader.formats.docx.reading import Origin, Reading
from proofreader.formats.docx.unread import notices_of
from proofreader.formats.docx.writing import write_lines
from proofreader.formats.markup import passage_of
from proofreader.formats.safe_xml import character_refusal, storable
from proofreader.formats.structured import OBJECT_MARK, StructuredDocument

_MARKUP = re.compile(f"(?P<opaque>{OBJECT_MARK})")

_NO_PARAGRAPH = Message("The document has no paragraph to hold the text.", "文字を入れられる段落がありません。")
_COPIED_OBJECT = Message(
    f"{OBJECT_MARK} stands for a formula or a symbol, which can only be copied or moved in Word.",
    f"{OBJECT_MARK} は数式や記号を表します。コピーや移動は Word で行ってください。",
)


class WordDocument(StructuredDocument):
    format = DOCX
    cannot_join = Message(
        "Paragraphs cannot be joined or removed across a table cell, text box, note, header or section break.",
        "表のセル、テキストボックス、脚注、ヘッダー、セクション区切りをまたいで、段落をつなげたり取り除いたりはできません。",
    )

    def __init__(self, source: bytes, name: str, encoding: str | None) -> None:
        super().__init__(source, name, None)
        package = Package(source)
        self._reading = Reading(package)
        package.verify()
        self._start(self._reading.lines, self._reading.sections)

    def passages(self, lines: Sequence[str]) -> list[Passage]:
        # Writers type ruby in Aozora's notation in Word too.
        return list(map(_dressed, aozora_passages(lines), self._origins(lines)))

    def fixable(self, lines: Sequence[str], findings: Sequence[Finding]) -> list[Finding]:
        held = super().fixable(lines, findings)
        origins = self._origins(lines) if held else []
        return [
            finding
            for finding in held
            if not any(overlaps(origins[finding.line - 1 + away].set_apart, a, b) for away, a, b, _ in finding.pieces)
        ]

    def _unread(self, lines: Sequence[str]) -> Iterable[Notice]:
        unread = [origin.unread for origin in self._origins(lines)]
        return notices_of(unread, self._reading.protection, self._reading.imports_text)

    def _origins(self, lines: Sequence[str]) -> list[Origin]:
        """For any lines, admitted or not. It changes nothing, so any thread may ask."""
        reading, owners = self._reading, self._owners
        if len(owners) != len(lines) or owners[-1] >= len(reading.lines):
            owners = _guessed_owners(reading.lines, lines)
        stops = [*owners[1:], len(reading.lines)]
        lined_up = zip(lines, owners, stops, strict=False)
        edited = {owner for line, owner, stop in lined_up if stop != owner + 1 or line != reading.lines[owner]}
        return followed(reading, owners, [self._piece(owners, owner) for owner in sorted(edited)], lines)

    def _refusal(self, start: int, end: int, lines: Sequence[str]) -> Message | None:
        if self._reading.is_empty:
            return _NO_PARAGRAPH
        new = "\n".join(lines)
        if unstorable := character_refusal(new.replace("\f", "")):
            return unstorable
        if not self._reading.guards(start, end) and OBJECT_MARK not in new:
            return None
        comparison = self._reading.compared(start, end, lines)
        copied = any(OBJECT_MARK in change.text for change in comparison.changes)
        return refusal(comparison.guards, comparison.changes) or (_COPIED_OBJECT if copied else None)

    def _written(self, changes: Sequence[Stretch], lines: Sequence[str], options: SaveOptions) -> bytes:
        if not changes:
            return self.source
        tracked = options.track_changes or self._reading.protection is Protection.TRACKED
        author = storable(options.author).strip() or SaveOptions.author
        draft = Draft(Package(self.source), self._reading.styles, author, tracked)
        write_lines(draft, self._reading, changes, lines, options)
        return draft.to_bytes()


def _dressed(passage: Passage, origin: Origin) -> Passage:
    text, hidden, opaque = (passage_of(passage.text, _MARKUP) if OBJECT_MARK in passage.text else passage)[:3]
    if origin.set_apart or origin.guards:
        hidden = tuple(joined_spans([*hidden, *origin.set_apart]))
        prompts = [(max(0, a), min(b, len(text))) for a, b, holding in origin.guards if holding is Holding.PROMPT]
        spans = joined_spans([*opaque, *prompts]) if prompts else opaque
        opaque = tuple((a, b) for a, b in spans if a < b and not overlaps(hidden, a, b))
    return Passage(text, hidden, opaque, origin.style.role, Break.HARD)


def _guessed_owners(old: Sequence[str], new: Sequence[str]) -> list[int]:
    """For lines whose edits were not followed."""
    owners: list[int] = []
    at = 0
    for start, end, new_start, new_end in line_stretches(old, new):
        owners += [*range(at, start), *[start if start < end else max(0, start - 1)] * (new_end - new_start)]
        at = end
    owners += range(at, len(old))
    return [0, *owners[1:]] if owners else []
