"""A PO file as one line for each message. Ids, contexts and comments never change."""

import re
from collections.abc import Iterator

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.formats.catalogue import PO
from proofreader.formats.detection import read_declared, true_label
from proofreader.formats.notices import JAPANESE
from proofreader.formats.segmented import Segment, SegmentedTextDocument
from proofreader.formats.splicing import LINE_BREAK, Chunk, Notation, Run, text_of

_ROW = re.compile(
    r"[ \t]*(?:#[^\r\n]*|(?P<keyword>msgctxt|msgid(?:_plural)?|msgstr(?:\[\d+\])?)?[ \t]*"
    r'"(?P<text>(?:[^"\\\r\n]|\\.)*+)")?'
    r"[ \t]*(?:\r\n?|\n|\Z)"
)
_CHARSET = re.compile(r'^"Content-Type:[^"\n]*charset=([\w-]+)', re.MULTILINE)
_ESCAPED = {"n": "\n", "r": "\r", "t": "\t", '"': '"', "\\": "\\"}
_ESCAPES = str.maketrans({LINE_BREAK: "\\n", "\t": "\\t", '"': '\\"', "\\": "\\\\"})
_NOTATION = Notation(
    re.compile(r"\\(?:[0-7]{1,3}|x[0-9A-Fa-f]+|.)"),
    lambda spelt: _ESCAPED.get(spelt[1], ""),
    lambda text: text.translate(_ESCAPES),
)

_DAMAGED = Message(
    "is not a valid PO file at line {line}; mend that line, or export it again",
    "{line}行目が PO ファイルの書式に合いません。その行を直すか、書き出し直してください",
)
_IS_ID = Message(
    "This is the id (msgid) by which the program finds its translation. Change it in the program's source.",
    "この文はプログラムが訳文を探すための ID（msgid）です。プログラムのソースで変更してください。",
)

_Entry = dict[str, list[Chunk]]


class PoDocument(SegmentedTextDocument):
    format = PO

    def __init__(self, source: bytes, name: str, encoding: str | None) -> None:
        super().__init__(source, name, read_declared(source, encoding, _CHARSET))
        # The header is the entry with an empty id.
        entries = [entry for entry in _entries(self._file.text) if text_of(entry.get("msgid", ()))]
        is_source = _has_japanese(entries, "msgid") > _has_japanese(entries, "msgstr") * 2
        self._start_with(segment for entry in entries for segment in _segments(entry, is_source))

    def _declaring(self, text: str, encoding: str) -> str:
        charset = _CHARSET.search(text)
        if not charset or charset[1] == "CHARSET":  # as in a template
            return text
        return text[: charset.start(1)] + true_label(charset[1], encoding) + text[charset.end(1) :]


def _entries(text: str) -> Iterator[_Entry]:
    entry: _Entry = {}
    keyword, at, line = "", 0, 1
    while at < len(text):
        row = _ROW.match(text, at)
        if not row or (row["text"] is not None and not (keyword := row["keyword"] or keyword)):
            raise ProofreaderError(_DAMAGED.format(line=line))
        if row["keyword"] in ("msgctxt", "msgid") and "msgid" in entry:
            yield entry
            entry = {}
        if row["text"] is not None:
            start, end = row.span("text")
            chunks = list(_NOTATION.chunks(text, start, end)) or [Chunk("", start, end, _NOTATION.escape)]
            entry.setdefault(keyword, []).extend(chunks)
        at, line = row.end(), line + 1
    yield entry


def _strings(entry: _Entry, family: str) -> list[Run]:
    """An empty string, as opens a long message, is a place for text only where there is no other."""
    strings = (chunks for keyword, chunks in entry.items() if keyword.startswith(family))
    return [tuple(chunk for chunk in chunks if chunk.text) or (chunks[0],) for chunks in strings]


def _has_japanese(entries: list[_Entry], family: str) -> int:
    return sum(any(JAPANESE.search(text_of(run)) for run in _strings(entry, family)) for entry in entries)


def _segments(entry: _Entry, is_source: bool) -> Iterator[Segment]:
    ids, translations = _strings(entry, "msgid"), _strings(entry, "msgstr")
    shown, others = (ids, translations) if is_source else (translations, ids)
    for index, run in enumerate(shown):
        other = text_of(others[min(index, len(others) - 1)]) if others else ""
        context = text_of(entry.get("msgctxt", ()))
        yield Segment((run,), _IS_ID if is_source else None, counterpart=other or None, location=context or None)
