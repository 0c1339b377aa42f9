"""The text that the checks read, and the map from it back to the text as typed."""

import re
import unicodedata
from dataclasses import dataclass
from itertools import pairwise

from proofreader.engine.core.edits import shared_ends
from proofreader.engine.core.passages import Passage, Span

# Stands for one opaque stretch, and is analysed as a noun.
PLACEHOLDER = "\ufffc"

_IRREGULAR = re.compile(
    "(?P<composed>[ｦ-ﾝぁ-ヾ][ﾞﾟ\u3099\u309a]|[｡-ﾝ]|[A-Za-z][\u0300-\u036f]+)"
    "|(?P<invisible>[\u00ad\u200b\u2060\ufeff\ufe00-\ufe0f\U000e0100-\U000e01ef])"
    "|(?P<unusable>[\0\ud800-\udfff])"
)
_HALF_WIDTH = re.compile("[ｦ-ﾟ]")
_NOT_KATAKANA = re.compile("[^ァ-ー]")


@dataclass(frozen=True, slots=True)
class View:
    """A passage without markup, with dakuten composed and half-width katakana widened."""

    source: str
    text: str
    # The source span of each character of `text`; None when the two texts are the same.
    spans: tuple[Span, ...] | None = None

    def source_span(self, start: int, end: int) -> Span:
        if self.spans is None:
            return start, end
        if start < end:
            return self.spans[start][0], self.spans[end - 1][1]
        at = self.spans[start - 1][1] if start else self.spans[0][0] if self.spans else 0
        return at, at

    def source_replacement(self, start: int, end: int, replacement: str) -> str | None:
        """What to put in `source_span(start, end)` so that it reads `replacement`; None if markup would be lost."""
        head, tail = shared_ends(self.text[start:end], replacement)
        first, last = start + head, end - tail
        if PLACEHOLDER in self.text[first:last]:
            return None
        if self.spans is None:
            return replacement
        if self._holds_markup(first, last):
            return None
        outer_start, outer_end = self.source_span(start, end)
        changed = replacement[head : len(replacement) - tail]
        # Mending part of a half-width word would leave it in two widths.
        respells = _HALF_WIDTH.search(self.source, outer_start, outer_end) and not _NOT_KATAKANA.search(
            changed + self.text[first:last]
        )
        if respells and not self._holds_markup(start, end) and PLACEHOLDER not in replacement:
            return replacement
        inner_start, inner_end = (outer_start,) * 2 if last == start else self.source_span(first, last)
        return self.source[outer_start:inner_start] + changed + self.source[inner_end:outer_end]

    def _holds_markup(self, start: int, end: int) -> bool:
        spans = self.spans[start:end] if self.spans else ()
        return any(one[1] != other[0] for one, other in pairwise(spans))


def view_of(passage: Passage) -> View:
    source = passage.text
    if not passage.hidden and not passage.opaque and not _IRREGULAR.search(source):
        return View(source, source)
    markup = sorted([(*span, "") for span in passage.hidden] + [(*span, PLACEHOLDER) for span in passage.opaque])
    characters: list[str] = []
    spans: list[Span] = []
    at = 0
    for start, end, stand_in in [*markup, (len(source), len(source), "")]:
        _read_prose(source, at, start, characters, spans)
        if stand_in and start < end:
            characters.append(stand_in)
            spans.append((start, end))
        at = max(at, end)
    return View(source, "".join(characters), tuple(spans))


def _read_prose(source: str, at: int, end: int, characters: list[str], spans: list[Span]) -> None:
    first = len(spans)
    while at < end:
        match = _IRREGULAR.match(source, at, end)
        after = match.end() if match else at + 1
        if match and match.lastgroup == "invisible":
            # A variation selector travels with its kanji or emoji.
            if len(spans) > first:
                spans[-1] = (spans[-1][0], after)
        else:
            unusable = match and match.lastgroup == "unusable"
            read = "\ufffd" if unusable else unicodedata.normalize("NFKC", match[0])[0] if match else source[at]
            characters.append(read)
            spans.append((at, after))
        at = after
