"""What workbooks and presentations share."""

from abc import abstractmethod
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path, PurePath
from typing import ClassVar

from proofreader.engine.core.messages import Message, Notice, ProofreaderError
from proofreader.formats import limits
from proofreader.formats.archive import Application, Archive
from proofreader.formats.differences import Replacement, Stretch
from proofreader.formats.document import SaveOptions
from proofreader.formats.encodings import decode, encode, marked_encoding
from proofreader.formats.notices import JAPANESE
from proofreader.formats.office.drawing import drawing_segments
from proofreader.formats.segmented import Segment, SegmentedDocument
from proofreader.formats.sniffing import xml_root
from proofreader.formats.splicing import spliced

_EMBEDDED = Message(
    "SmartArt, the data of charts and embedded files are not checked: {places}",
    "SmartArt、グラフのデータ、埋め込みファイルは確認していません: {places}",
)
_OTHER_SUFFIX = Message(
    "{program} opens it only under a name that ends in {suffix}",
    "{program} で開けるよう、名前の末尾を {suffix} にしてください",
)


class OfficeDocument(SegmentedDocument):
    application: ClassVar[Application]
    root_name: ClassVar[str]

    def __init__(self, source: bytes, name: str, encoding: str | None) -> None:
        super().__init__(source, name, None)
        self._archive = Archive(source, self.application)
        if xml_root(self._xml(self._archive.main)) != self.root_name:
            raise self._archive.other_kind()
        # Sheets or slides with text that is not read.
        self._embedding: list[str] = []
        self._start_with(self._read())
        self._archive.verify()

    @abstractmethod
    def _read(self) -> Iterator[Segment]: ...

    def _xml(self, part: str) -> str:
        data = self._archive.read(part)
        limits.check_length(data.count(b"<") // 2)  # An element costs more to read than a character.
        return decode(data, marked_encoding(data) or "utf-8")

    def _related(self, part: str, kind: str) -> list[str]:
        return list(filter(self._archive.has, self._archive.related(part, kind)))

    def _drawn(self, part: str, location: str) -> Iterator[Segment]:
        """The text of a slide or a drawing, and the titles of its charts."""
        charts = self._related(part, "chart")
        for drawing in (part, *charts):
            yield from drawing_segments(self._xml(drawing), drawing, location)
        cached = [value for chart in charts for value in self._xml(chart).split("strCache>")[1::2]]
        diagrams = map(self._xml, self._related(part, "diagramData"))
        has_files = any(link.kind in ("oleObject", "package") for link in self._archive.links(part))
        if has_files or any(map(JAPANESE.search, (*cached, *diagrams))):
            self._embedding.append(location)

    def _unread(self, lines: Sequence[str]) -> Iterator[Notice]:
        yield from super()._unread(lines)
        if self._embedding:
            yield Notice("embedded", _EMBEDDED.format(places=", ".join(self._embedding)))

    def _edits(self, texts: Mapping[int, str]) -> Iterator[tuple[str, Replacement]]:
        """What to change in which part, so that these lines have these texts."""
        for line, text in texts.items():
            segment = self._segments[line]
            yield from ((segment.part, edit) for edit in self._splices(segment, text))

    def _written(self, changes: Sequence[Stretch], lines: Sequence[str], options: SaveOptions) -> bytes:
        if not changes:
            return self.source
        edits = defaultdict(list)
        for part, edit in self._edits({change.start: lines[change.new_start] for change in changes}):
            edits[part].append(edit)
        return self._archive.with_parts({part: self._edited(part, found) for part, found in edits.items()})

    def _edited(self, part: str, edits: Sequence[Replacement]) -> bytes:
        return encode(spliced(self._xml(part), edits), marked_encoding(self._archive.read(part)) or "utf-8")

    def _check_name(self, path: Path) -> None:
        """Office refuses a file with macros under the suffix of one without, and the other way round."""
        super()._check_name(path)
        own, asked = PurePath(self.name).suffix.lower(), path.suffix.lower()
        if own != asked and {own, asked} <= set(self.format.suffixes):
            raise ProofreaderError(_OTHER_SUFFIX.format(program=self.application.program, suffix=own))
