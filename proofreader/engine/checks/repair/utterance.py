"""A paragraph as the repair methods see it: phrases, the breaks between them, and how spoken it sounds.

A self-repair has three parts: the reparandum, which is given up; the interregnum of pauses, fillers and editing terms;
and the repair, which takes the reparandum's place.
"""

import re
from bisect import bisect_left
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from proofreader.engine.checks.repair.phrases import Phrase, phrases_of
from proofreader.engine.core.passages import joined_spans
from proofreader.engine.japanese.hesitation import PAUSE, Filler, hesitations, is_unpunctuated_talk, sign
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import Pos
from proofreader.engine.japanese.transcript import protected_spans
from proofreader.engine.japanese.words import Word
from proofreader.engine.rules.catalogue import rules_in

ASIDE = sign("aside")
_GAP = re.compile(f"(?=[^\\w。「」])(?:{PAUSE.pattern}|{ASIDE.pattern}|(?<=[ぁ-ん])[-―—]+(?=[^-―—]))")
_CASUAL, _POLITE, _UNEDITED = sign("casual"), sign("polite"), sign("unedited")
_SPOKEN_OPENING, _PERSONAL, _STUMBLE = sign("spoken_opening"), sign("personal"), sign("stumble")
_PLAIN_FILLER = sign("plain_filler")
_ENDS_UTTERANCE = re.compile("[ぁ-んー。．、？！?!」…]$|[：:]")
_LATIN_WORD = re.compile("[a-z]{2}|[A-Z]{4}|\ufffc")
# A line this short may be talk without showing it. Nobody talks for a long line without a filler or a small word.
_SHORT_LINE = 32
_LONG_LINE = 100
# The most characters for each sign of talk in an edited interview, and for each sign of a verbatim transcript.
_TALK_SPACING = 35
_VERBATIM_SPACING = 80
# How many characters of a reparandum or a repair are read on their own.
WINDOW = 24


class Disfluency(NamedTuple):
    """`start:end` is the reparandum with the interregnum; the repair begins at `end`."""

    rule: str
    start: int
    end: int


@cache
def listed(rule: str, name: str) -> tuple[str, ...]:
    """A word list of resources/rules/repair.toml, longest first."""
    return tuple(sorted(rules_in("repair")[rule].words[name], key=lambda word: (-len(word), word)))


def may_hold_repair(text: str) -> bool:
    """The check's trigger: edited prose is read only if its characters show a stumble."""
    if len(text) <= _SHORT_LINE and _ENDS_UTTERANCE.search(text):
        return True
    signs = len(_CASUAL.findall(text)) + (len(text) <= _LONG_LINE and bool(_PERSONAL.search(text)))
    spacing = _TALK_SPACING if len(text) > _LONG_LINE else 2 * _TALK_SPACING
    talks = signs * spacing >= len(text) or _SPOKEN_OPENING.match(text) or is_unpunctuated_talk(text)
    return bool(talks or _UNEDITED.search(text) or _PLAIN_FILLER.search(text) or _STUMBLE.search(text))


def _sounds_casual(text: str) -> bool:
    if len(text) > _LONG_LINE:
        return len(_CASUAL.findall(text)) * _TALK_SPACING >= len(text)
    return bool(_SPOKEN_OPENING.match(text) or _CASUAL.search(text) or _PERSONAL.search(text))


class Utterance:
    def __init__(self, paragraph: Paragraph) -> None:
        self.paragraph = paragraph
        self.text = text = paragraph.text
        self._labels = protected_spans(text)
        # ま、 and え、 may as well be the start of a word, which is for the fragment method to say.
        self._fillers = [h for h in hesitations(paragraph) if h.end - h.start > 1 and h.sort is not Filler.UNSURE]
        # The end of each run of pauses and fillers, by its start; and the reverse.
        self.breaks = dict(joined_spans([gap.span() for gap in _GAP.finditer(text)] + [f[:2] for f in self._fillers]))
        self.break_starts = {end: start for start, end in self.breaks.items()}
        self.words = self._words_around_interruptions()
        self.phrases = phrases_of(text, self.words)
        unedited = sum(1 + (filler.sort is Filler.SOUND) for filler in self._fillers) + len(_UNEDITED.findall(text))
        self.is_raw = is_unpunctuated_talk(text)
        self.is_long = len(text) > _LONG_LINE
        self.has_signs_of_talk = self._has_signs_of_talk()
        # Hesitations were written down, so false starts will have been too.
        self.is_verbatim = unedited * _VERBATIM_SPACING >= len(text)
        # Verbatim, or with polite or casual endings, as in chat, columns and edited interviews.
        self.is_spoken = bool(unedited) or self.is_raw or (not self.is_long and self.has_signs_of_talk)
        # Spoken, and with more to show it than the polite endings that manuals have too.
        self.is_casual = self.is_spoken and bool(unedited or self.is_raw or _sounds_casual(text))

    def resumption(self, at: int) -> int:
        """Where speech goes on after stopping at `at`."""
        return self.breaks.get(at, at)

    def interruption(self, at: int) -> int:
        """Where speech stopped before going on at `at`."""
        return self.break_starts.get(at, at)

    def hesitates_at(self, at: int) -> bool:
        """Whether a break that starts at `at` holds a filler."""
        index = bisect_left(self._fillers, at, key=lambda filler: filler.start)
        return index < len(self._fillers) and self._fillers[index].start < self.resumption(at)

    def phrase(self, index: int) -> Phrase | None:
        return self.phrases[index] if 0 <= index < len(self.phrases) else None

    def is_listed(self, start: int, resumed: int) -> bool:
        """Whether the nouns at these two places have a third beside them: 皿、ワイン、ワイングラス."""
        first, second = (bisect_left(self.phrases, at, key=lambda phrase: phrase.start) for at in (start, resumed))
        before, new = self.phrase(first - 1), self.phrase(second)
        if before and self.breaks.get(before.end) == start and before.is_item and not self.hesitates_at(before.end):
            return not self.text.startswith(before.head, start)
        after = self.phrase(second + 1)
        goes_on = new and after and new.is_item and new.end < after.start and after.core.subpos == new.core.subpos
        return bool(goes_on or (new and new.tail.startswith(("など", "や"))))

    def is_unbroken(self, first: int, last: int) -> bool:
        """Whether both phrases exist, and nothing but breaks lies between those from one to the other."""
        phrases = self.phrases
        in_range = first >= 0 and last < len(phrases)
        return in_range and all(self.resumption(phrases[at].end) == phrases[at + 1].start for at in range(first, last))

    def phrases_from(self, at: int) -> list[Phrase]:
        """The next few phrases, read afresh if a reparandum before them upset the analysis."""
        first = bisect_left(self.phrases, at, key=lambda phrase: phrase.start)
        phrases = self.phrases[first : first + 5]
        return phrases if phrases and phrases[0].start == at else self.read(at, at + WINDOW)

    def read(self, start: int, end: int) -> list[Phrase]:
        """The phrases of a stretch, analysed apart from its surroundings."""
        stretch = self.text[start:end]
        words = (word for word in self.paragraph.analyser.words(stretch + "、") if word.end <= len(stretch))
        return phrases_of(self.text, (word._replace(start=word.start + start, end=word.end + start) for word in words))

    def _has_signs_of_talk(self) -> bool:
        """Whether it is polite or casual; a long line must be so throughout, as an edited interview is."""
        is_technical = _LATIN_WORD.search(self.text)
        signs = len(_CASUAL.findall(self.text)) + (0 if is_technical else len(_POLITE.findall(self.text)))
        if self.is_long:
            return signs * _TALK_SPACING >= len(self.text)
        return bool(signs or _SPOKEN_OPENING.match(self.text, dict(self._labels).get(0, 0)))

    def _words_around_interruptions(self) -> Sequence[Word]:
        """The words, with fillers, asides and labels turned into punctuation."""
        words = self.paragraph.words
        spans = [*self._labels, *(f[:2] for f in self._fillers), *(aside.span() for aside in ASIDE.finditer(self.text))]
        if not (silent := {at for span in spans for at in range(*span)}):
            return words
        if all((word.start in silent) == (word.end - 1 in silent) for word in words):
            return [word._replace(pos=Pos.SYMBOL, subpos="") if word.start in silent else word for word in words]
        # A filler was read as part of a word. Commas in its place keep the offsets.
        return self.paragraph.analyser.words("".join("、" if at in silent else c for at, c in enumerate(self.text)))
