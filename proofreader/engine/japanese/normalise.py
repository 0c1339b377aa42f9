"""The text that the checks read, and the map from it back to the text as typed."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from proofreader.engine.core.edits import shared_ends
from proofreader.engine.core.passages import Passage, Span, joined_spans

# Stands for one opaque stretch, and is analysed as a noun.
PLACEHOLDER = "\ufffc"

# PDFs often hold the signs for radicals in place of the kanji that look the same. NFKC maps those of the Kangxi block,
# but four of them to forms that Japanese has given up, and next to none of the supplement.
_KANJI_FOR = dict(
    zip(
        "\u2f3e\u2fad\u2fc8\u2fca\u2e92\u2e9f\u2ea0\u2ec1\u2ec4\u2ec6\u2ed1\u2ed7\u2ed8\u2edd\u2ee3\u2ee4\u2ee8\u2ee9"
        "\u2eeb\u2eed\u2eef\u2ef2",
        "戸青黄黒巳母民虎西角長雨青食骨鬼麦黄斉歯竜亀",
        strict=True,
    )
)
RADICALS = "\u2f00-\u2fd5" + "".join(_KANJI_FOR)
# A joiner has work to do in emoji and in other scripts.
_INVISIBLE = "[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]|(?<=[、-鿿])[\u200c\u200d](?![^、-鿿])"
_IRREGULAR = re.compile(
    "(?P<composed>[ｦ-ﾝぁ-ヾ][ﾞﾟ\u3099\u309a]|[｡-ﾝ]|[A-Za-z][\u0300-\u036f]+)"
    f"|(?P<radical>[{RADICALS}])|(?P<invisible>(?:{_INVISIBLE})+)"
    "|(?P<selector>[\ufe00-\ufe0f\U000e0100-\U000e01ef])|(?P<unusable>[\0\ud800-\udfff])"
)
# One class is far quicker to search for.
_MAYBE_IRREGULAR = re.compile(
    "[\0\u00ad\u0300-\u036f\u200b-\u200f\u202a-\u202e\u2060\u2e80-\u2fd5\u3099\u309a\ud800-\udfff\ufe00-\ufe0f\ufeff"
    "｡-ﾟ\U000e0100-\U000e01ef]"
)
_HALF_WIDTH = re.compile("[ｦ-ﾟ]")
_NOT_KATAKANA = re.compile("[^ァ-ー゛゜]")


@dataclass(frozen=True, slots=True)
class View:
    """A passage without markup, with dakuten composed, half-width katakana widened and stray characters corrected."""

    source: str
    text: str
    # The source span of each character of `text`; None when the two texts are the same.
    spans: tuple[Span, ...] | None = None
    # The source spans of the radicals, invisible characters and spaces that are read through, in order.
    strays: tuple[Span, ...] = ()

    def without(self, spaces: Sequence[Span]) -> "View":
        """This view, less some spans of its text."""
        if not spaces:
            return self
        spans = self.spans or [(at, at + 1) for at in range(len(self.text))]
        gone = {at for start, end in spaces for at in range(start, end)}
        kept = [at for at in range(len(self.text)) if at not in gone]
        strays = joined_spans((spans[at][0], spans[at][0] + 1) for at in gone)
        text = "".join(self.text[at] for at in kept)
        return View(self.source, text, tuple(spans[at] for at in kept), tuple(sorted([*self.strays, *strays])))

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
        # Correcting part of a half-width word would leave it in two widths.
        respells = _HALF_WIDTH.search(self.source, outer_start, outer_end) and not _NOT_KATAKANA.search(
            changed + self.text[first:last]
        )
        if respells and not self._holds_markup(start, end) and PLACEHOLDER not in replacement:
            return replacement
        inner_start, inner_end = (outer_start,) * 2 if last == start else self.source_span(first, last)
        return self.source[outer_start:inner_start] + changed + self.source[inner_end:outer_end]

    def _holds_markup(self, start: int, end: int) -> bool:
        spans = self.spans[start:end] if self.spans else ()
        return any(one[1] != other[0] and (one[1], other[0]) not in self.strays for one, other in pairwise(spans))


def kanji_for(character: str) -> str:
    """The kanji that the sign for a radical looks like; empty for any other character."""
    is_kangxi = "\u2f00" <= character <= "\u2fd5"
    return _KANJI_FOR.get(character, unicodedata.normalize("NFKC", character) if is_kangxi else "")


def view_of(passage: Passage) -> View:
    source = passage.text
    if not passage.hidden and not passage.opaque and not _MAYBE_IRREGULAR.search(source):
        return View(source, source)
    markup = sorted([(*span, "") for span in passage.hidden] + [(*span, PLACEHOLDER) for span in passage.opaque])
    characters: list[str] = []
    spans: list[Span] = []
    strays: list[Span] = []
    at = 0
    for start, end, stand_in in [*markup, (len(source), len(source), "")]:
        strays += _read_prose(source, at, start, characters, spans)
        if stand_in and start < end:
            characters.append(stand_in)
            spans.append((start, end))
        at = max(at, end)
    return View(source, "".join(characters), tuple(spans), tuple(strays))


def _read_prose(source: str, at: int, end: int, characters: list[str], spans: list[Span]) -> list[Span]:
    """Adds to `characters` and `spans`, and returns the strays."""
    first = len(spans)
    strays = []
    for match in _IRREGULAR.finditer(source, at, end):
        characters += source[at : match.start()]
        spans += pairwise(range(at, match.start() + 1))
        at, kind = match.end(), match.lastgroup
        if kind in ("radical", "invisible"):
            strays.append(match.span())
        if kind not in ("invisible", "selector"):
            read = "\ufffd" if kind == "unusable" else kanji_for(match[0][0]) or unicodedata.normalize("NFKC", match[0])
            characters.append(read[0])
            spans.append(match.span())
        elif len(spans) > first:  # A variation selector travels with its kanji or emoji.
            spans[-1] = (spans[-1][0], at)
    characters += source[at:end]
    spans += pairwise(range(at, end + 1))
    return strays
