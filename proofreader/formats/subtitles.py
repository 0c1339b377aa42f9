"""SRT and WebVTT. The lines are the cues' text with its tags; numbers, times and notes stay in the file."""

import re
from abc import abstractmethod
from collections.abc import Iterator, Sequence

from proofreader.engine.core.messages import Message, Notice, ProofreaderError
from proofreader.engine.core.passages import Break, Passage
from proofreader.formats.catalogue import SRT, WEBVTT
from proofreader.formats.detection import read_manuscript
from proofreader.formats.differences import Stretch
from proofreader.formats.document import SaveOptions
from proofreader.formats.markup import ENTITY, HTML_READING, URL, passage_of
from proofreader.formats.notices import notice_of
from proofreader.formats.structured import StructuredDocument
from proofreader.formats.textfile import TextFile

_TIMING = re.compile(r"\s*-?\d+:\d+[\d:.,]*\s*--?>\s*-?\d")
_NOT_A_CUE = re.compile(r"WEBVTT\b|(?:NOTE|STYLE|REGION)(?:\s|$)")
# Only a voice, a class or a font's name may be Japanese. Other text in angle brackets is narration.
_TAG = r"</?(?:(?:v|c|font|lang|span)[ .][^<>]{0,300}|[A-Za-z0-9][ -;=?-~]{0,300})>"
_MARKUP = re.compile(
    rf"(?P<hidden>{HTML_READING}|{_TAG}|\{{\\[^{{}}]{{1,200}}\}}|&(?:lrm|rlm|nbsp);)|(?P<opaque>{ENTITY}|{URL})"
)
_NEW_SPEAKER = re.compile(r"(?:<[^<>]{1,99}>|\{[^{}]{1,99}\})*(?:<v[ .]|[-‐－]|[（(][^（()）]{1,10}[）)])")
_WEBVTT_TAG = r"/?(?:[cibuv]|ruby|rt|lang)(?:[ .][^<>]{0,300})?>|[\d:]+\.\d{3}>"
_BARE_SIGNS = {re.compile(rf"(?!{ENTITY})&"): "&amp;", re.compile(rf"<(?!{_WEBVTT_TAG})"): "&lt;"}
_BRACKETED = re.compile(rf"(?!{_TAG})<[^<>]{{1,300}}>")

_IN_BRACKETS = Message(
    "A player may take text in < > for a tag and not show it. Use ＜ ＞ or 〈 〉.",
    "半角の < > で囲んだ文字はタグとみなされ、表示されないことがあります。＜ ＞ か 〈 〉 を使ってください。",
)
_NOT_UTF_8 = Message(
    "Players read WebVTT only as UTF-8, so it will be saved as UTF-8.",
    "WebVTT は UTF-8 でないと再生できないため、UTF-8 で保存します。",
)
_ONLY_UTF_8 = Message("WebVTT can only be saved as UTF-8", "WebVTT は UTF-8 でしか保存できません")
_NO_TIMES = Message(
    "has no subtitle times (00:00:01,000 --> 00:00:02,000); if it is plain text, rename it to .txt",
    "字幕の時刻（00:00:01,000 --> 00:00:02,000）がありません。ふつうのテキストなら、名前を .txt に変えてください",
)
_NO_CUE = Message("There is no cue to hold the text.", "文字を入れられる字幕がありません。")
_NO_TEXT = Message("There is no cue with text to check.", "確認できる字幕がありません。")
_LIKE_TIMES = Message(
    "A subtitle cannot hold “-->”, which marks its times.", "「-->」は時刻を表す記号なので、字幕の本文には使えません。"
)


class SubtitleDocument(StructuredDocument):
    cannot_join = Message(
        "Cues cannot be joined or removed here, as each has its own times. Edit them one by one.",
        "字幕にはそれぞれ時刻があるため、つなげたり取り除いたりはできません。1つずつ編集してください。",
    )

    # Whether a cue that has lost all its text is left out of the file. Otherwise it keeps its times for new text.
    drops_empty_cues = False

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
        cues = [self._sections[owner] for owner in self._owners_of(lines)]
        passages = []
        for index, line in enumerate(lines):
            goes_on = index and cues[index] == cues[index - 1] and not _NEW_SPEAKER.match(line)
            passages.append(passage_of(line, _MARKUP)._replace(break_before=Break.SOFT if goes_on else Break.HARD))
        return passages

    def _unread(self, lines: Sequence[str]) -> Iterator[Notice]:
        bracketed = [index for index, line in enumerate(lines) if _BRACKETED.search(line)]
        yield from notice_of("angle-brackets", _IN_BRACKETS, bracketed)
        if not self._rows:
            yield Notice("no-japanese", _NO_TEXT)

    def _spelt(self, lines: list[str], original: Sequence[str]) -> list[str]:
        """Edited lines as the file has to hold them."""
        return lines

    def _refusal(self, start: int, end: int, lines: Sequence[str]) -> Message | None:
        if not self._rows:
            return _NO_CUE
        arrows = sum(line.count("-->") for line in lines) - sum(line.count("-->") for line in self.lines[start:end])
        return _LIKE_TIMES if arrows > 0 or any(map(_TIMING.match, lines)) else self._file.refusal(lines)

    def _written(self, changes: Sequence[Stretch], lines: Sequence[str], options: SaveOptions) -> bytes:
        rows = list(self._file.lines)
        for start, end, new_start, new_end in reversed(changes):
            # A blank line would end the cue.
            kept = [line for line in lines[new_start:new_end] if not _is_blank(line)]
            rows[self._rows[start] : self._rows[end - 1] + 1] = self._spelt(kept, self.lines[start:end])
            if self.drops_empty_cues and not kept:
                _drop_if_empty(rows, self._rows[start])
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

    def _unread(self, lines: Sequence[str]) -> Iterator[Notice]:
        yield from super()._unread(lines)
        if not str(self.encoding).startswith("utf-8"):
            yield Notice("not-utf-8", _NOT_UTF_8)

    def _spelt(self, lines: list[str], original: Sequence[str]) -> list[str]:
        # A player drops the rest of a cue after a bare "<". Those that the file came with are not this edit's.
        for bare, escaped in _BARE_SIGNS.items():
            if len(bare.findall("\n".join(lines))) > len(bare.findall("\n".join(original))):
                lines = [bare.sub(escaped, line) for line in lines]
        return lines

    def _encoding_for(self, options: SaveOptions | None) -> str:
        asked = super()._encoding_for(options)
        if asked.startswith("utf-8"):
            return asked
        if asked not in (self.encoding, self._source_encoding):
            raise ProofreaderError(_ONLY_UTF_8)
        return "utf-8"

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


def _drop_if_empty(rows: list[str], at: int) -> None:
    """Removes the cue whose text stood at `at`, with its number or name, if nothing is left under its times."""
    if at and _TIMING.match(rows[at - 1]) and all(map(_is_blank, rows[at : at + 1])):
        is_named = at > 1 and not _is_blank(rows[at - 2]) and all(map(_is_blank, rows[max(0, at - 3) : at - 2]))
        del rows[at - 1 - is_named : at + 1]


def _is_blank(row: str) -> bool:
    return not row.strip(" \t")


def _precedes_times(rows: Sequence[str], index: int) -> bool:
    return index + 1 < len(rows) and bool(_TIMING.match(rows[index + 1]))
