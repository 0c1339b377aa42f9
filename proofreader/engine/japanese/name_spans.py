"""Where company and shop names stand in running text. Quick, and needs no model."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from proofreader.engine.core.locations import read_table
from proofreader.engine.japanese.dictionary import dictionary
from proofreader.engine.japanese.kana import HIRAGANA, is_hiragana, to_katakana
from proofreader.engine.japanese.tags import BOUND_CLASSES, FUNCTION_WORDS, Inflection, Pos, Sub
from proofreader.engine.japanese.words import Origin, Word

_LONGEST = 24
_LONGEST_KANA = 9
# Any letter or digit but hiragana; far quicker to compile than the kanji ranges.
_SOLID = f"[^\\W_{HIRAGANA}]"
_SOLID_WORD = re.compile(f"{_SOLID}+").fullmatch
_SOLID_RUN = re.compile(f"{_SOLID}(?:[・&＆]?{_SOLID}){{0,{_LONGEST}}}").match
_KANA_RUN = re.compile(f"[{HIRAGANA}][{HIRAGANA}ー]{{2,{_LONGEST_KANA - 1}}}").match
_KANA_BEFORE = re.compile(f"[{HIRAGANA}]+$").search
_PARTICLE = re.compile("(?:[でにとへ]|から)(?:[はもの](?![っん]))?|[はがのをも]").match
_AFTER_NAME = re.compile(f"[はがのをにでともへやだ]|から|さん|[^{HIRAGANA}ー]|$").match
_QUOTED = re.compile(r"[「『]([^「」『』、。！？!?…]{2,16})[」』]").match
_TITLE = re.compile("代表|取締役|副?社長|会長|社員|勤務|設立|主催").search
_NOT_A_NAME = (Sub.DEPENDENT, Sub.PRONOUN, Sub.ADVERBIAL, Sub.NUMBER, Sub.SUFFIX, Sub.SPECIAL)


class NameSpan(NamedTuple):
    start: int
    end: int
    # The form shows that it is a name. Otherwise it might be a typo next to 店 or 社.
    certain: bool


@cache
def trades() -> dict[str, frozenset[str]]:
    """The words of resources/names/trades.tsv by role."""
    return {role: frozenset(words.split()) for role, words in read_table("names/trades.tsv")}


def name_spans(text: str, words: Sequence[Word]) -> list[NameSpan]:
    """The names in a normalised line, in order and without overlaps."""
    line = _Line(text, words)
    merged: list[NameSpan] = []
    for span in sorted(span for anchor in _anchors().finditer(text) for span in line.names_at(anchor)):
        if merged and span.start < merged[-1].end:
            last = merged.pop()
            # Certainty must not spread to the rest of an uncertain span, which might hold a typo.
            if last.certain != span.certain:
                span = last if last.certain else span
            else:
                span = NameSpan(last.start, max(last.end, span.end), span.certain)
        merged.append(span)
    return merged


def is_listed_firm(word: Word) -> bool:
    """Whether the dictionary knows the word as an organisation. An unknown word's tag is only a guess."""
    return word.detail == Sub.ORGANISATION and word.origin is Origin.DICTIONARY


@cache
def _anchors() -> re.Pattern[str]:
    words = {word for role in ("legal", "firm", "kind", "dish", "lead") for word in trades()[role]}
    return re.compile("|".join(map(re.escape, sorted(words, key=lambda word: (-len(word), word)))))


class _Line:
    def __init__(self, text: str, words: Sequence[Word]) -> None:
        self.text = text
        self.words = words

    def names_at(self, anchor: re.Match[str]) -> Iterator[NameSpan]:
        start, end = anchor.span()
        roles = {role for role, words in trades().items() if anchor[0] in words}
        words = self._within(start, end)
        if "legal" in roles:
            yield from self._with_legal_form(start, end)
        elif words[-1].end == end and words[0].start < start:
            if is_listed_firm(words[0]) or anchor[0] == "店":
                yield from self._ending_with(words[0].start, end, {"kind"})
        elif words[0].start == start:
            if words[-1].end == end and roles & {"firm", "kind", "dish"}:
                yield from self._ending_with(start, end, roles)
            if "lead" in roles and (words[-1].end == end or is_hiragana(self.text[end])):
                yield from self._led_by(start, end)

    def _ending_with(self, start: int, end: int, roles: set[str]) -> Iterator[NameSpan]:
        """A name whose last word is at `start:end`."""
        solid = self._solid_start(start)
        wares = (ware for ware in trades()["ware"] if self.text.endswith(ware, 0, solid))
        trade = solid - max(map(len, wares), default=0) if self.text[start:end] == "店" else solid
        # Kana before one kanji or before more kana is far more often an ordinary phrase: いまどき店では, もりそば.
        plain = (end - trade == 1 and self.text[trade] in "社店屋湯座組") or is_hiragana(self.text[trade:end])
        listing = trade < start and self.text.endswith("や", 0, trade) and self.text[end - 1] != "店"
        kana = trade if plain or listing else self._kana_start(trade)
        if kana < trade:
            yield NameSpan(kana, end, all(w.origin is not Origin.UNKNOWN for w in self._within(solid, end)))
        elif solid < start and "firm" in roles:
            yield NameSpan(solid, end, True)
        elif "dish" not in roles and solid < end - 1 and self._has_proper_noun(solid, max(start, solid + 1)):
            yield NameSpan(solid, end, False)

    def _led_by(self, start: int, end: int) -> Iterator[NameSpan]:
        """A name after the kind of shop at `start:end`."""
        if quoted := _QUOTED(self.text, end):
            yield NameSpan(*quoted.span(1), False)
        elif (kana := self._kana_end(end, coined=False)) > end:
            yield NameSpan(start, kana + (self.text[kana : kana + 1] in ("亭", "庵", "軒", "荘", "堂")), True)
        elif (run := _SOLID_RUN(self.text, end)) and self._has_proper_noun(*run.span()):
            yield NameSpan(start, run.end(), False)

    def _with_legal_form(self, start: int, end: int) -> Iterator[NameSpan]:
        first = self._solid_start(start)
        first = min(first, self._kana_start(first))
        last = self._kana_end(end, coined=True)
        run = _SOLID_RUN(self.text, last)
        last = run.end() if run else last
        if title := _TITLE(self.text, end, last):
            last = title.start()
        if last > end and (first == start or not self._has_proper_noun(first, start) or self._is_coined(end, last)):
            yield NameSpan(start, last, True)
        elif first < start:
            yield NameSpan(first, end, True)

    def _within(self, start: int, end: int) -> Sequence[Word]:
        """The words that overlap a span."""
        first = bisect_right(self.words, start, key=lambda word: word.end)
        return self.words[first : bisect_left(self.words, end, key=lambda word: word.start)]

    def _has_proper_noun(self, start: int, end: int) -> bool:
        return any(w.subpos == Sub.PROPER or w.origin is Origin.UNKNOWN for w in self._within(start, end))

    def _is_coined(self, start: int, end: int) -> bool:
        first = self._within(start, end)[0]
        return first.origin is Origin.UNKNOWN or is_listed_firm(first) or bool(is_hiragana(first.text))

    def _solid_start(self, end: int) -> int:
        """The start of the nouns in kanji, katakana and Latin letters that end at `end`."""
        start = end
        for word in reversed(self._within(max(0, end - _LONGEST), end)):
            if word.text in ("・", "&", "＆") and start < end:
                continue
            counted = word.subpos == Sub.SUFFIX and word.detail == Sub.COUNTER
            if (
                not _SOLID_WORD(word.text)
                or word.subpos in (Sub.ADVERBIAL, Sub.PRONOUN)
                or counted
                or word.pos == Pos.ADVERB
            ):
                break
            start = word.start
        return start

    def _kana_start(self, end: int) -> int:
        """The start of a name in hiragana that ends at `end`; `end` if there is none."""
        words = self._within(max(0, end - _LONGEST_KANA - 1), end)
        if not words or not is_hiragana(words[-1].text):
            return end
        # つばき and むさし are misread as ending in function words, but このは and きれいな do end in them.
        uncertain = _ends_a_phrase(words[-1])
        if uncertain and self.text[end - 1] not in "きしちつみ":
            return end
        run = _KANA_BEFORE(self.text, max(0, end - _LONGEST_KANA - 3), end)
        first = run.start() if run else end
        opens = not self.text[first - 1 : first].isalnum()
        # The analysis of an unknown name is unreliable, so a name may also start after the first particle.
        starts = [first] if opens else []
        starts += [word.end for word in words if word.end > first and _ends_a_phrase(word)]
        if not opens and (particle := _PARTICLE(self.text, first)):
            starts = sorted({particle.end(), *(start for start in starts if start > particle.end())})
        for start in starts:
            topic = any(word.subpos == Sub.BINDING_PARTICLE and word.start > start + 2 for word in words)
            if not topic and _reads_as_name(kana := self.text[start:end]) and (not uncertain or _is_noun(kana)):
                return start
        return end

    def _kana_end(self, start: int, *, coined: bool) -> int:
        """The end of a name in hiragana that starts at `start`; `start` if there is none."""
        run = _KANA_RUN(self.text, start)
        if run is None:
            return start
        first = self._within(start, start + 1)[0]
        if first.pos in FUNCTION_WORDS or first.subpos in BOUND_CLASSES or run[0].startswith("みたい"):
            return start
        if not coined and first.pos in (Pos.VERB, Pos.ADJECTIVE):
            return start
        ends = [end for end in range(start + 3, run.end() + 1) if _AFTER_NAME(self.text, end)]
        known = (end for end in ends if _reads_as_name(self.text[start:end]))
        return next(known, ends[0] if coined and ends else start)


def _ends_a_phrase(word: Word) -> bool:
    if word.text == "や":
        return False
    return (
        word.pos in (Pos.PARTICLE, Pos.ADNOMINAL, Pos.ADVERB, Pos.CONJUNCTION, Pos.AUXILIARY, Pos.ADJECTIVE)
        or word.form == Inflection.PLAIN
    )


@lru_cache(maxsize=4096)
def _reads_as_name(kana: str) -> bool:
    """Whether hiragana spells one noun or two, perhaps with a shop's や or a nickname's ちゃん. A typo seldom does."""
    if len(kana) < 3 or not is_hiragana(kana) or kana.removesuffix("や") in trades()["ware"]:
        return False
    if kana.endswith("ちゃん") and len(kana) > 4:
        return True
    stem = kana.removesuffix("や")
    return _is_noun(stem) or any(_is_noun(stem[:cut]) and _is_noun(stem[cut:]) for cut in range(2, len(stem) - 1))


def _is_noun(kana: str) -> bool:
    spelt = dictionary().lookup(kana)
    if any(entry.subpos in (Sub.PRONOUN, Sub.ADVERBIAL) or entry.pos in (Pos.ADVERB, Pos.ADNOMINAL) for entry in spelt):
        return False
    return any(
        e.pos == Pos.NOUN and e.subpos not in _NOT_A_NAME for e in dictionary().lookup_reading(to_katakana(kana))
    )
