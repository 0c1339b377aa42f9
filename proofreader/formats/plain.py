"""Plain text, with Aozora Bunko's ruby and notes seen through."""

from collections.abc import Iterable, Sequence

from proofreader.engine.core.findings import Finding
from proofreader.engine.core.messages import Message, Notice
from proofreader.engine.core.passages import Passage
from proofreader.formats import code
from proofreader.formats.aozora import aozora_passages
from proofreader.formats.catalogue import TEXT
from proofreader.formats.detection import read_manuscript
from proofreader.formats.document import Document, SaveOptions
from proofreader.formats.textfile import TextFile


class PlainDocument(Document):
    format = TEXT

    def __init__(self, source: bytes, name: str, encoding: str | None) -> None:
        decoded = read_manuscript(source, encoding)
        super().__init__(source, name, decoded.encoding)
        self.other_encodings = decoded.rivals
        self._file = TextFile(source, decoded)
        self.lines = self._file.lines
        self._is_code = code.is_code(name, self.lines[0])

    def passages(self, lines: Sequence[str]) -> list[Passage]:
        return aozora_passages(lines)

    def fixable(self, lines: Sequence[str], findings: Sequence[Finding]) -> list[Finding]:
        return [] if self._is_code else super().fixable(lines, findings)

    def _unread(self, lines: Sequence[str]) -> Iterable[Notice]:
        return [code.NOTICE] if self._is_code else []

    def admit(self, lines: Sequence[str], line: int | None = None) -> Message | None:
        return self._file.refusal(lines)

    def to_bytes(self, lines: Sequence[str], options: SaveOptions | None = None) -> bytes:
        return self._file.with_lines(lines, self._encoding_for(options))
