"""SRT and WebVTT. The lines are the cues' text with its tags; numbers, times and notes stay in the file."""

import re
from abc import abstractmethod
from collections.abc import Iterator, Sequence

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.engine.core.passages import Passage
from proofreader.formats.catalogue import SRT, WEBVTT
from proofreader.formats.detection import read_manuscript
from proofreader.formats.differences import Stretch
from proofreader.formats.document import SaveOptions
from proofreader.formats.markup import ENTITY, HTML_READING, URL, passage_of
from proofreader.formats.structured import StructuredDocument
from proofreader.formats.textfile import TextFile

_TIMING = re.compile(r"\s*-?\d+:\d+[\d:.,]*\s*--?>\s*-?\d")
_NOT_A_CUE = re.compile(r"WEBVTT\b|(?:NOTE|STYLE|REGION)(?:\s|$)")
_MARKUP = re.compile(
    rf"(?P<hidden>{HTML_READING}|</?[A-Za-z0-9][^<>]{{0,300}}>|\{{\\[^{{}}]{{1,200}}\}}|&(?:lrm|rlm|nbsp);)"
    rf"|(?P<opaque>{ENTITY}|{URL})"
)

_NO_TIMES = Message(
    "has no subtitle times (00:00:01,000 --> 00:00:02,000); if it is plain text, rename it to .txt",
    "字幕の時刻（00:00:01,000 --> 00:00:02,000）がありません。ふつうのテキストなら、名前を .txt に変えてください",
)
_NO_CUE = Message("There is no cue to hold the text.", "文字を入れられる字幕がありません。")
_LIKE_TIMES = Message(
    "A subtitle cannot hold “-->”, which marks its times.", "「-->」は時刻を表す記号なので、字幕の本文には使えません。"
)


class SubtitleDocument(StructuredDocument):
    cannot_join = Message(
        "Cues cannot be joined or removed here, as each has its own times. Edit them one by one.",
        "字幕にはそれぞれ時刻があるため、つなげたり取り除いたりはできません。1つずつ編集してください。",
    )

    def __init__(self, source: bytes, name: str, encoding: str | None) -> None:
        decoded = read_manuscript(source, encoding)
        super().__init__(source, name, decoded.encoding)
        self.other_encodings = decoded.rivals
        self._file = TextFile(source, decoded)
        rows = self._file.lines
        # The place in the file of each line.
        self._rows = list(self._text_rows(rows))
        if self._rows and not any(map(_TIMING.match, rows)):
            raise ProofreaderError(_NO_TIMES)
        # Rows that follow one another are one cue, and give the same difference.
        sections = [row - index for index, row in enumerate(self._rows)]
        self._start([rows[row] for row in self._rows] or [""], sections or [0])

    @abstractmethod
    def _text_rows(self, rows: Sequence[str]) -> Iterator[int]:
        """The rows to check. Stray text between cues counts: a player may well show it."""

    def passages(self, lines: Sequence[str]) -> list[Passage]:
        return [passage_of(line, _MARKUP) for line in lines]

    def _refusal(self, start: int, end: int, lines: Sequence[str]) -> Message | None:
        if not self._rows:
            return _NO_CUE
        arrows = sum(line.count("-->") for line in lines) - sum(line.count("-->") for line in self.lines[start:end])
        return _LIKE_TIMES if arrows > 0 or any(map(_TIMING.match, lines)) else None

    def _written(self, changes: Sequence[Stretch], lines: Sequence[str], options: SaveOptions) -> bytes:
        rows = list(self._file.lines)
        for start, end, new_start, new_end in reversed(changes):
            # A blank line would end the cue.
            kept = [line for line in lines[new_start:new_end] if not _is_blank(line)]
            rows[self._rows[start] : self._rows[end - 1] + 1] = kept
        return self._file.with_lines(rows, self._encoding_for(options))


class SubRipDocument(SubtitleDocument):
    format = SRT

    def _text_rows(self, rows: Sequence[str]) -> Iterator[int]:
        for index, row in enumerate(rows):
            numbers_a_cue = row.strip().isdigit() and _precedes_times(rows, index)
            if not (_is_blank(row) or numbers_a_cue or _TIMING.match(row)):
                yield index


class WebVttDocument(SubtitleDocument):
    format = WEBVTT

    def _text_rows(self, rows: Sequence[str]) -> Iterator[int]:
        skipping = False
        for index, row in enumerate(rows):
            opens_block = index == 0 or not rows[index - 1]
            if _is_blank(row) or _TIMING.match(row):
                skipping = skipping and bool(row) and _is_blank(row)
            elif opens_block and (_NOT_A_CUE.match(row) or _precedes_times(rows, index)):
                skipping = True
            elif not skipping:
                yield index


def _is_blank(row: str) -> bool:
    return not row.strip(" \t")


def _precedes_times(rows: Sequence[str], index: int) -> bool:
    return index + 1 < len(rows) and bool(_TIMING.match(rows[index + 1]))
