"""A decoded file that can be written again with every untouched byte as it was."""

import codecs
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import accumulate

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.formats.detection import Decoded
from proofreader.formats.differences import Replacement, replacements
from proofreader.formats.encodings import (
    UndecodableError,
    decode,
    encode,
    encode_fragment,
    encoding_key,
    encoding_named,
)

# Besides CR and LF, the three characters at which Qt starts a new block.
LINE_END = re.compile("(\r\n|[\n\r\u2029\ufdd0\ufdd1])")

_NUL = Message(
    "A text file cannot hold the control character U+0000.", "テキストファイルには制御文字 U+0000 を保存できません。"
)


class TextFile:
    def __init__(self, source: bytes, decoded: Decoded) -> None:
        self.source = source
        self.text, self.encoding = decoded.text, decoded.encoding
        pieces = LINE_END.split(self.text)
        self.lines = tuple(pieces[::2])
        self._ends = [*pieces[1::2], ""]

    @cached_property
    def usual_end(self) -> str:
        counts = Counter(self._ends)
        return max(("\n", "\r\n", "\r"), key=counts.__getitem__)

    def refusal(self, lines: Sequence[str]) -> Message | None:
        """A NUL would make the file binary, and so one that cannot be opened again."""
        return _NUL if "\0" in "".join(lines) and "\0" not in self.text else None

    def with_lines(self, lines: Sequence[str], encoding: str) -> bytes:
        """The file with these lines. Old lines keep their own line ends, and new ones get the usual one."""
        if refusal := self.refusal(lines):
            raise ProofreaderError(refusal)
        old = "\n".join(self.lines)
        text, at, line = [], 0, 0
        for start, end, inserted in [*replacements(old, "\n".join(lines)), Replacement(len(old), len(old), "")]:
            *whole, rest = old[at:start].split("\n")
            text += [kept + self._ends[index] for index, kept in enumerate(whole, line)]
            text += [rest, inserted.replace("\n", self.usual_end)]
            at, line = end, line + len(whole) + old.count("\n", start, end)
        edited = "".join(text)
        if len(LINE_END.findall(edited)) != len(lines) - 1:
            edited = self.usual_end.join(lines)  # A lone CR came to stand before a lone LF.
        return self.with_text(edited, encoding)

    def with_text(self, text: str, encoding: str) -> bytes:
        if encoding_key(encoding) != self.encoding:
            return encode(text, encoding)
        if text == self.text:
            return self.source
        codec = encoding_named(encoding).codec
        if codec.startswith("utf") or self.text.encode(codec, "ignore") == self.source:
            return encode(text, encoding)
        # The file spells some character otherwise than the codec would: CP932 has two codes for 髙 and for ∵.
        return self._spliced_by_line(text) if codec.startswith("iso2022") else b"".join(self._spliced(text, codec))

    def _spliced(self, text: str, codec: str) -> Iterator[bytes]:
        offsets = self._byte_offsets(codec)
        at = 0
        for start, end, inserted in replacements(self.text, text):
            yield self.source[offsets[at] : offsets[start]] + encode_fragment(inserted, self.encoding)
            at = end
        yield self.source[offsets[at] :]

    def _spliced_by_line(self, text: str) -> bytes:
        """Shift sequences belong to no one character, so only whole lines can be kept."""
        spelt = dict(zip(re.split("([\r\n])", self.text), re.split(rb"([\r\n])", self.source), strict=False))
        pieces = (spelt.get(line) or encode_fragment(line, self.encoding) for line in re.split("([\r\n])", text))
        spliced = b"".join(pieces)
        try:
            intact = decode(spliced, self.encoding) == text
        except UndecodableError:
            intact = False  # A shift ran on from one line into the next.
        return spliced if intact else encode(text, self.encoding)

    def _byte_offsets(self, codec: str) -> list[int]:
        """Where each character starts in the source, and where the last one ends."""
        if codec == "cp932":
            widths = {character: len(character.encode(codec)) for character in set(self.text)}
            return [0, *accumulate(map(widths.__getitem__, self.text))]
        decoder = codecs.getincrementaldecoder(codec)()
        return [0, *(at + 1 for at in range(len(self.source)) for _ in decoder.decode(self.source[at : at + 1]))]
