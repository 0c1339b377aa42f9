"""A page as one line for each block of text, followed by the descriptions in its tags."""

import html
import re
from collections.abc import Iterator, Sequence

from proofreader.engine.core.messages import Message, Notice
from proofreader.formats.catalogue import HTML
from proofreader.formats.detection import read_declared, true_label
from proofreader.formats.html.blocks import Page
from proofreader.formats.segmented import SegmentedTextDocument
from proofreader.formats.xml_text import declaring

_CHARSET = re.compile(r"""<meta\s[^<>]{0,200}?charset\s*=\s*["']?([\w-]+)""", re.IGNORECASE)
_HEAD = re.compile(r"<head(?:\s[^<>]*)?>", re.IGNORECASE)
_PROLOG = re.compile(r"(?:\s*<(?:\?xml|!doctype|html)[^<>]*>)*", re.IGNORECASE)

_UNCLOSED = Message(
    "Code or a comment opens at line {line} of the file and is never closed, so the rest is not checked.",
    "ファイルの{line}行目で始まるコードかコメントが閉じられていないため、それ以降は確認していません。",
)


class HtmlDocument(SegmentedTextDocument):
    format = HTML

    def __init__(self, source: bytes, name: str, encoding: str | None) -> None:
        super().__init__(source, name, read_declared(source, encoding, _CHARSET))
        page = Page(self._file.text)
        self._unclosed = page.unclosed
        self._start_with(page.segments)

    def _unread(self, lines: Sequence[str]) -> Iterator[Notice]:
        yield from super()._unread(lines)
        if self._unclosed is not None:
            yield Notice("unclosed-fence", _UNCLOSED.format(line=self._file.text.count("\n", 0, self._unclosed) + 1))

    def _fragile(self, text: str) -> str:
        return "<&" if html.unescape(text) != text or re.search("<[A-Za-z/!?%]", text) else ""

    def _declaring(self, text: str, encoding: str) -> str:
        if encoding == self._file.encoding:
            return text
        text = declaring(text, encoding) if text.startswith("<?xml") else text
        if charset := _CHARSET.search(text):
            return text[: charset.start(1)] + true_label(charset[1], encoding) + text[charset.end(1) :]
        opening = _HEAD.search(text) or _PROLOG.match(text)
        at = opening.end() if opening else 0
        return f'{text[:at]}<meta charset="{true_label("", encoding)}" />{text[at:]}'
