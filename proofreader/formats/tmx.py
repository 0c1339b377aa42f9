"""A translation memory as one line for each Japanese segment."""

from collections.abc import Iterator

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.formats.catalogue import TMX
from proofreader.formats.notices import is_japanese_tag
from proofreader.formats.segmented import Segment, SegmentedTextDocument
from proofreader.formats.sniffing import xml_root
from proofreader.formats.splicing import text_of
from proofreader.formats.xliff.inline import InlineReader
from proofreader.formats.xml_text import declaring, decoded_xml, elements

_NOT_TMX = Message(
    "is not TMX; export the memory from your translation tool again",
    "TMX ではありません。翻訳ツールから翻訳メモリを書き出し直してください",
)


class TmxDocument(SegmentedTextDocument):
    format = TMX

    def __init__(self, source: bytes, name: str, encoding: str | None) -> None:
        super().__init__(source, name, decoded_xml(source, encoding))
        if xml_root(self._file.text) != "tmx":
            raise ProofreaderError(_NOT_TMX)
        self._start_with(_segments(self._file.text))

    def _declaring(self, text: str, encoding: str) -> str:
        return declaring(text, encoding)


def _segments(xml: str) -> Iterator[Segment]:
    for unit in elements(xml, ("tu",)):
        variants = [
            (is_japanese_tag(variant.get("lang")), piece.run)
            for variant in unit.children("tuv")
            for segment in variant.children("seg")
            for piece in InlineReader().pieces(segment)
        ]
        other = next((text_of(run) for is_japanese, run in variants if not is_japanese), None)
        for run in (run for is_japanese, run in variants if is_japanese):
            yield Segment((run,), counterpart=other, location=unit.get("tuid") or None)
