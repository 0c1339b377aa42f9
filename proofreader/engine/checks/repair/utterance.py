"""A line as the repair methods see it: phrases, the breaks between them, and how spoken it sounds."""

import re
from bisect import bisect_left
from collections.abc import Sequence
from enum import IntEnum
from functools import cached_property
from typing import NamedTuple

from proofreader.engine.checks.repair.phrases import Phrase, phrases_of
from proofreader.engine.core.passages import joined_spans
from proofreader.engine.japanese.hesitation import PAUSE, hesitations
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import Pos
from proofreader.engine.japanese.transcript import protected_spans
from proofreader.engine.japanese.words import Word

# A listener's response or a laugh, noted in the middle of the speaker's words.
ASIDE = re.compile(r"[（(＜<](?:(?:うー?ん|はい|ええ|ああ|あー|そう|へえ?ー?|ふー?ん|笑い?|間|咳)[、，]?){1,4}[）)＞>]")
_GAP = re.compile(f"(?=[^\\w。「」])(?:{PAUSE.pattern}|{ASIDE.pattern}|(?<=[ぁ-ん])[-―—]+(?=[^-―—]))")
_CONVERSATIONAL = re.compile(
    "(?=[でまくてねよさなのわけじもっんちかや？?])(?:"
    "(?:です|ます|ました|ません|でした|ください|[てで]る|[ねよさなのわ][えあー]?|けど|じゃん|もん|っけ|んだ|[てで])(?:[。．？！?!」]|$)"
    "|んです|んだけど|ですけど|(?:[ねよ]|(?<=[ぁ-ん])さ)[えあー]?[、，]|ちゃっ|って(?:いう|[さね、，])|じゃな|かな[あ、，]|やっぱ|てた|[？?])"
)
# Small words that only a faithful transcript keeps.
_UNEDITED = re.compile(
    "(?=[うあえでほそまさねー（(])(?:"
    "(?<![^、，。．「：\\s])(?:うん|ううん|あ[っあー]?|え[っえ]?|で|でね|でさ|ほんで|そんで|ほら|まあ?)[、，]"
    "|(?:(?<=[てでがはにもを])|(?<=から|けど|です))(?:さ[あー]?|ー)[、，]"
    "|(?:(?<=[てでがはにもを])|(?<=から|けど))ね[えー]?[、，]|[（(](?:うん|はい|ええ))"
)
# Words with which only talk begins a line.
_SPOKEN_OPENING = re.compile(
    "うん|はい|いや|あー|ねえ|でも|だって|だから|じゃあ|あと(?![でのはがにを])|なんか|何か|あたし|そしたら"
)
# Nobody talks for this many characters without a slip or a small word, whatever the endings.
_LONG_LINE = 100
_CHARACTERS_A_SIGN = 35


class Register(IntEnum):
    WRITTEN = 0
    CONVERSATIONAL = 1  # polite or casual endings, as in chat, columns and edited interviews
    VERBATIM = 2  # hesitations were written down, so false starts will have been too


class Repair(NamedTuple):
    """`start:end` is the abandoned part with the break after it; its replacement begins at `end`."""

    rule: str
    start: int
    end: int


class Utterance:
    def __init__(self, paragraph: Paragraph) -> None:
        self.paragraph = paragraph
        self.text = paragraph.text
        self.protected = protected_spans(self.text)
        # ま、 and え、 may as well be the start of a word, which is for the fragment method to say.
        self._hesitations = [h for h in hesitations(paragraph) if h.end - h.start > 1]
        # The end of each run of pauses and fillers, by its start; and the reverse.
        pauses = [gap.span() for gap in _GAP.finditer(self.text)]
        self.breaks = dict(joined_spans(pauses + [filler[:2] for filler in self._hesitations]))
        self.break_starts = {end: start for start, end in self.breaks.items()}
        self.words = self._words_around_interruptions()
        self.phrases = phrases_of(self.text, self.words)

    @cached_property
    def register(self) -> Register:
        fillers = len(self._hesitations) + sum(hesitation.is_sound for hesitation in self._hesitations)
        unedited = fillers + len(_UNEDITED.findall(self.text))
        if unedited * 80 >= len(self.text):
            return Register.VERBATIM
        talks = unedited or (not self.is_long and self.has_signs_of_talk)
        return Register.CONVERSATIONAL if talks else Register.WRITTEN

    @property
    def is_long(self) -> bool:
        return len(self.text) > _LONG_LINE

    @cached_property
    def has_signs_of_talk(self) -> bool:
        """Whether it is polite or casual; a long line must be so throughout, as an edited interview is."""
        if self.is_long:
            return len(_CONVERSATIONAL.findall(self.text)) * _CHARACTERS_A_SIGN >= len(self.text)
        label_end = next((end for start, end in self.protected if not start), 0)
        return bool(_SPOKEN_OPENING.match(self.text, label_end) or _CONVERSATIONAL.search(self.text))

    def resumption(self, at: int) -> int:
        """Where speech goes on after stopping at `at`."""
        return self.breaks.get(at, at)

    def hesitates_at(self, at: int) -> bool:
        """Whether a break that starts at `at` holds a filler."""
        index = bisect_left(self._hesitations, at, key=lambda hesitation: hesitation.start)
        return index < len(self._hesitations) and self._hesitations[index].start < self.resumption(at)

    def phrase(self, index: int) -> Phrase | None:
        return self.phrases[index] if 0 <= index < len(self.phrases) else None

    def joins_next(self, index: int) -> bool:
        """Whether nothing but a break lies between a phrase and the next."""
        phrases = self.phrases
        return 0 <= index < len(phrases) - 1 and self.resumption(phrases[index].end) == phrases[index + 1].start

    def read(self, start: int, end: int) -> list[Phrase]:
        """The phrases of a stretch, analysed apart from its surroundings."""
        words = self.paragraph.analyser.words(self.text[start:end] + "、")
        shifted = (w._replace(start=w.start + start, end=w.end + start) for w in words if w.end <= end - start)
        return phrases_of(self.text, shifted)

    def _words_around_interruptions(self) -> Sequence[Word]:
        """The words, with fillers, asides and labels turned into punctuation."""
        words = self.paragraph.words
        spans = [h[:2] for h in self._hesitations] + [aside.span() for aside in ASIDE.finditer(self.text)]
        if not (spans or self.protected):
            return words
        silent = {at for span in (*spans, *self.protected) for at in range(*span)}
        if all((word.start in silent) == (word.end - 1 in silent) for word in words):
            return [word._replace(pos=Pos.SYMBOL, subpos="") if word.start in silent else word for word in words]
        # A filler was read as part of a word. Commas in its place keep the offsets.
        return self.paragraph.analyser.words("".join("、" if at in silent else c for at, c in enumerate(self.text)))
