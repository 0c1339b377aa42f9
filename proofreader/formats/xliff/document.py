"""An XLIFF file as one line for each segment."""

import re
from collections.abc import Iterator, Sequence

from proofreader.engine.core.messages import Message, Notice
from proofreader.engine.core.passages import Passage
from proofreader.formats import limits
from proofreader.formats.catalogue import XLIFF
from proofreader.formats.detection import Decoded, read_text
from proofreader.formats.differences import Stretch
from proofreader.formats.document import SaveOptions
from proofreader.formats.encodings import encoding_named, known_encoding
from proofreader.formats.markup import ENTITY, HTML_TAG, URL, all_opaque, passage_of
from proofreader.formats.notices import notice_of
from proofreader.formats.safe_xml import character_refusal
from proofreader.formats.structured import OBJECT_MARK, StructuredDocument
from proofreader.formats.textfile import TextFile
from proofreader.formats.xliff.segments import Segment, read_segments
from proofreader.formats.xliff.splicing import splices

_DECLARATION = re.compile(r"""<\?xml\s+version\s*=\s*["'][^"']*["'](?:\s+encoding\s*=\s*["']([^"']*)["'])?""")
_VARIABLE = r"\$?\{\{? ?[A-Za-z0-9_.:,]{1,60} ?\}\}?|%(?:\d\$|\([A-Za-z_]{1,40}\))?[\d.]{0,5}l?[sdf@]|%\d|\\n"
_MARKUP = re.compile(f"(?P<opaque>{OBJECT_MARK}|{_VARIABLE}|{URL}|{ENTITY}|<br ?/?>)|(?P<hidden>{HTML_TAG})")

_ONE_LINE = Message(
    "Each line is one segment, so segments cannot be split, joined or removed. Shift+Enter breaks a line within one.",
    "1行が1つの分節なので、分割・結合・削除はできません。分節の中の改行は Shift+Enter で入力します。",
)
_LOCKED = Message('This segment is locked (translate="no").', 'この分節はロックされています（translate="no"）。')
_NO_TARGET = Message(
    "This segment has no translation yet. Add one in your translation tool.",
    "この分節にはまだ訳文がありません。翻訳ツールで追加してください。",
)
_TAGS = Message(
    f"{OBJECT_MARK} stands for an inline tag, which cannot be removed or added. Edit the text around it.",
    f"{OBJECT_MARK} はタグを表すため、削除や追加はできません。前後の文字を編集してください。",
)
_NOT_CHECKED = Message("Locked segments are not checked.", "ロックされた分節は確認していません。")
_UNTRANSLATED = Message("Segments without a translation have nothing to check.", "訳文のない分節は確認していません。")


class XliffDocument(StructuredDocument):
    format = XLIFF
    cannot_join = _ONE_LINE

    def __init__(self, source: bytes, name: str, encoding: str | None) -> None:
        decoded = _decoded(source, encoding)
        super().__init__(source, name, decoded.encoding)
        self.other_encodings = decoded.rivals
        self._file = TextFile(source, decoded)
        self._segments = read_segments(decoded.text.encode()) or [Segment((), False)]
        lines = [segment.sides[0].text if segment.sides else "" for segment in self._segments]
        limits.check_length(sum(map(len, lines)))
        self._start(lines, range(len(lines)))

    def passages(self, lines: Sequence[str]) -> list[Passage]:
        locked = {at for at, segment in enumerate(self._segments) if segment.locked}
        return [all_opaque(line) if at in locked else passage_of(line, _MARKUP) for at, line in enumerate(lines)]

    def _unread(self, lines: Sequence[str]) -> Iterator[Notice]:
        segments = list(enumerate(zip(self._segments, lines, strict=False)))
        yield from notice_of(
            "locked", _NOT_CHECKED, [at for at, (segment, line) in segments if segment.locked and line]
        )
        empty = [at for at, (segment, line) in segments if not segment.locked and not line]
        yield from notice_of("untranslated", _UNTRANSLATED, empty)

    def _refusal(self, start: int, end: int, lines: Sequence[str]) -> Message | None:
        segment = self._segments[start]
        if len(lines) != 1:
            return _ONE_LINE
        if segment.locked:
            return _LOCKED
        if not segment.sides:
            return _NO_TARGET
        if lines[0].count(OBJECT_MARK) != self.lines[start].count(OBJECT_MARK):
            return _TAGS
        return character_refusal(lines[0])

    def _written(self, changes: Sequence[Stretch], lines: Sequence[str], options: SaveOptions) -> bytes:
        encoding = self._encoding_for(options)
        if not changes and encoding == self._file.encoding:
            return self.source
        xml = self._file.text.encode()
        edits = [
            splice
            for change in changes
            for side in self._segments[change.start].sides
            for splice in splices(xml, side, lines[change.new_start], self._file.usual_end)
        ]
        pieces, at = [], 0
        for start, end, text in sorted(edits, key=lambda splice: splice[:2]):
            pieces += [xml[at:start].decode(), text]
            at = end
        return self._file.with_text(_declaring("".join(pieces) + xml[at:].decode(), encoding), encoding)


def _decoded(source: bytes, chosen: str | None) -> Decoded:
    """Files are often re-encoded and keep their old declaration, so it only settles what detection leaves open."""
    declaration = _DECLARATION.match(source[:200].decode("ascii", "replace"))
    return read_text(source, chosen, known_encoding(declaration[1] or "utf-8") if declaration else None)


def _declaring(xml: str, encoding: str) -> str:
    """The XML with a declaration that is true of `encoding`."""
    name = encoding_named(encoding).registered_name
    declaration = _DECLARATION.match(xml)
    if declaration and declaration[1] is not None:
        declared = known_encoding(declaration[1])
        if declared and encoding_named(declared).registered_name == name and "ascii" not in declaration[1].lower():
            return xml
        return xml[: declaration.start(1)] + name + xml[declaration.end(1) :]
    if name == "UTF-8":
        return xml
    if declaration:
        return f'{declaration[0]} encoding="{name}"{xml[declaration.end() :]}'
    return f'<?xml version="1.0" encoding="{name}"?>{xml}'
