"""Documents with one line for each segment, cell or string, which are edited in place in the file's own text."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from proofreader.engine.core.messages import Message, Notice
from proofreader.engine.core.passages import Break, Passage, Role
from proofreader.formats import limits
from proofreader.formats.detection import Decoded
from proofreader.formats.differences import Replacement, Stretch
from proofreader.formats.document import SaveOptions
from proofreader.formats.markup import ENTITY, HTML_TAG, URL, all_opaque, passage_of
from proofreader.formats.notices import notice_of
from proofreader.formats.safe_xml import character_refusal
from proofreader.formats.splicing import Run, spliced, splices, text_of
from proofreader.formats.structured import OBJECT_MARK, StructuredDocument
from proofreader.formats.textfile import TextFile

_VARIABLE = (
    r"\{\{[^{}]{1,60}\}\}|[$%#]\{[^{}]{1,60}\}|\{ ?[A-Za-z0-9_.:,]{1,60} ?\}|\{\w{1,20}\}"
    r"|%(?:\d\$|\(\w{1,40}\))?[\d.]{0,5}l?[sdf@]|%\d|\\n"
)
_MARKUP = re.compile(f"(?P<opaque>{OBJECT_MARK}|{_VARIABLE}|{URL}|{ENTITY}|<br ?/?>)|(?P<hidden>{HTML_TAG})")

_ONE_LINE = Message(
    "Each line is one segment, cell or paragraph of the file, so lines cannot be split, joined or removed. "
    "Shift+Enter breaks a line within one.",
    "1行が1つの分節・セル・段落なので、分割・結合・削除はできません。行の中の改行は Shift+Enter で入力します。",
)
_NO_TARGET = Message(
    "This segment has no translation yet. Add one in your translation tool.",
    "この分節にはまだ訳文がありません。翻訳ツールで追加してください。",
)
_NO_PLACE = Message("The file has no place to hold the text.", "このファイルには文字を入れられる場所がありません。")
_TAGS = Message(
    f"{OBJECT_MARK} stands for an inline tag, which cannot be removed or added. Edit the text around it.",
    f"{OBJECT_MARK} はタグを表すため、削除や追加はできません。前後の文字を編集してください。",
)
_NOT_CHECKED = Message("Locked segments are not checked.", "ロックされた分節は確認していません。")
_UNTRANSLATED = Message("Segments without a translation have nothing to check.", "訳文のない分節は確認していません。")
_NO_TEXT = Message("There is no text to check.", "確認できる文章がありません。")


class Segment(NamedTuple):
    # Each place that holds the text: none for a missing target, two for a source and its segmented copy.
    copies: tuple[Run, ...]
    # Why it cannot be edited.
    lock: Message | None = None
    is_checked: bool = True
    role: Role = Role.BODY
    counterpart: str | None = None
    location: str | None = None
    part: str = ""  # of an archive

    @property
    def text(self) -> str:
        return text_of(self.copies[0]) if self.copies else ""


def has_words(text: str) -> bool:
    return any(map(str.isalnum, text))


class SegmentedDocument(StructuredDocument):
    cannot_join = _ONE_LINE

    def _start_with(self, segments: Iterable[Segment]) -> None:
        self._segments: list[Segment] = []
        lines: list[str] = []
        length = 0
        for segment in segments:
            self._segments.append(segment)
            lines.append(segment.text)
            limits.check_length(length := length + len(lines[-1]))
        self._segments = self._segments or [Segment((), _NO_PLACE)]
        self._start(lines or [""], range(len(self._segments)))

    def passages(self, lines: Sequence[str]) -> list[Passage]:
        passages = []
        for line, owner in zip(lines, self._owners_of(lines), strict=True):
            segment = self._segments[owner]
            passage = passage_of(line, _MARKUP) if segment.is_checked else all_opaque(line)
            passages.append(Passage(line, passage.hidden, passage.opaque, segment.role, Break.HARD))
        return passages

    def counterpart(self, line: int) -> str | None:
        return self._segments[line].counterpart

    def location(self, line: int) -> str | None:
        return self._segments[line].location

    def _unread(self, lines: Sequence[str]) -> Iterator[Notice]:
        pairs = list(enumerate(zip(self._segments, lines, strict=False)))
        locked = [at for at, (segment, line) in pairs if not segment.is_checked and line.strip(f" {OBJECT_MARK}")]
        missing = [at for at, (segment, line) in pairs if segment.is_checked and segment.counterpart and not line]
        yield from notice_of("locked", _NOT_CHECKED, locked)
        yield from notice_of("untranslated", _UNTRANSLATED, missing)
        if not missing and not any(lines):
            yield Notice("no-japanese", _NO_TEXT)

    def _refusal(self, start: int, end: int, lines: Sequence[str]) -> Message | None:
        segment = self._segments[start]
        if len(lines) != 1:
            return _ONE_LINE
        if segment.lock or not segment.copies:
            return segment.lock or _NO_TARGET
        if lines[0].count(OBJECT_MARK) != self.lines[start].count(OBJECT_MARK):
            return _TAGS
        return character_refusal("".join(set(lines[0]).difference(self.lines[start])))

    def _splices(self, segment: Segment, text: str) -> Iterator[Replacement]:
        for run in segment.copies:
            yield from splices(run, text, self._fragile(text))

    def _fragile(self, text: str) -> str:
        """The characters that would be markup if they stood unescaped in `text`. XML has only "]]>"."""
        return ">" if "]]>" in text else ""


class SegmentedTextDocument(SegmentedDocument):
    """One whose file is text."""

    def __init__(self, source: bytes, name: str, decoded: Decoded) -> None:
        super().__init__(source, name, decoded.encoding)
        self.other_encodings = decoded.rivals
        self._file = TextFile(source, decoded)

    def _declaring(self, text: str, encoding: str) -> str:
        """The file's text, with whatever it says of its encoding made true."""
        return text

    def _written(self, changes: Sequence[Stretch], lines: Sequence[str], options: SaveOptions) -> bytes:
        encoding = self._encoding_for(options)
        if not changes and encoding == self._file.encoding:
            return self.source
        edits = (
            edit._replace(text=edit.text.replace("\n", self._file.usual_end))
            for change in changes
            for edit in self._splices(self._segments[change.start], lines[change.new_start])
        )
        return self._file.with_text(self._declaring(spliced(self._file.text, edits), encoding), encoding)
