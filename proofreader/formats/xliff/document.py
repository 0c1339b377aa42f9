"""An XLIFF file as one line for each segment."""

from collections.abc import Sequence
from typing import Any

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.formats.catalogue import XLIFF
from proofreader.formats.document import Document
from proofreader.formats.segmented import SegmentedTextDocument
from proofreader.formats.sniffing import xml_root
from proofreader.formats.xliff.segments import read_segments
from proofreader.formats.xml_text import declaring, decoded_xml

# Recovery data says how the file was cut into lines. The first layout had a line for each unit, with deleted text.
_BY_UNIT, _BY_SEGMENT = 1, 2

_NOT_XLIFF = Message(
    "is not XLIFF; export it from your translation tool as XLIFF 1.2 or 2.0",
    "XLIFF ではありません。翻訳ツールから XLIFF 1.2 か 2.0 で書き出してください",
)


class XliffDocument(SegmentedTextDocument):
    format = XLIFF

    def __init__(self, source: bytes, name: str, encoding: str | None, layout: int = _BY_SEGMENT) -> None:
        super().__init__(source, name, decoded_xml(source, encoding))
        if xml_root(self._file.text) != "xliff":
            raise ProofreaderError(_NOT_XLIFF)
        self._layout = layout
        self._start_with(read_segments(self._file.text, plainly=layout == _BY_UNIT))

    def recovery_state(self, lines: Sequence[str]) -> dict[str, Any]:
        return super().recovery_state(lines) | {"layout": self._layout}

    @classmethod
    def restored(cls, source: bytes, state: dict[str, Any]) -> tuple[Document, list[str]]:
        if state.get("layout") == _BY_SEGMENT:
            return super().restored(source, state)
        old, lines = cls(source, state["name"], state["source_encoding"], _BY_UNIT), list(state["lines"])
        old.resume(state)
        try:
            return old._migrated(lines)
        except ProofreaderError:
            return old, lines

    def _migrated(self, lines: list[str]) -> tuple[Document, list[str]]:
        """The edits in today's layout. If any would be lost there, as in a locked segment, the old layout stays."""
        edited = list(XliffDocument(self.to_bytes(lines), self.name, self.encoding).lines)
        new = XliffDocument(self.source, self.name, self._source_encoding)
        new.path, new.encoding, new.disk_digest = self.path, self.encoding, self.disk_digest
        is_whole = list(XliffDocument(new.to_bytes(edited), self.name, self.encoding, _BY_UNIT).lines) == lines
        return (new, edited) if is_whole else (self, lines)

    def _declaring(self, text: str, encoding: str) -> str:
        return declaring(text, encoding)
