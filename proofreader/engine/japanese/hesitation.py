"""Where a speaker hesitates. Found on characters, since a hesitation wrecks the word analysis around it."""

import re
from collections.abc import Iterator
from enum import Enum, auto
from functools import cache, lru_cache
from typing import NamedTuple

from proofreader.engine.core.cache import persistent
from proofreader.engine.core.locations import read_toml
from proofreader.engine.japanese.kana import is_hiragana
from proofreader.engine.japanese.paragraph import READ_TOGETHER, Paragraph
from proofreader.engine.japanese.tags import BOUND_CLASSES, FUNCTION_WORDS, Inflection, Pos, Sub
from proofreader.engine.japanese.transcript import protected_spans
from proofreader.engine.japanese.words import Word

# A comma between digits and a single dot are not pauses, nor is the space that sets off a Latin word or a number.
PAUSE = re.compile(r"(?:(?:[、，､…‥　]|(?<!\d),|,(?!\d)|[・.．]{2,}|(?<![!-~\ufffc]) (?![!-~\ufffc])) *)+")
SENTENCE_ENDS = "。．.！？!?"
CLOSERS = "」』）)”〟"


@persistent
def _signs() -> dict[str, dict[str, str]]:
    return read_toml("repair/signs.toml")


def sign(name: str) -> re.Pattern[str]:
    """A pattern of resources/repair/signs.toml."""
    source = re.sub(r"\{([a-z]+)\}", lambda part: _signs()["parts"][part[1]], _signs()["patterns"][name])
    return re.compile(source, re.VERBOSE)


@cache
def _words(name: str) -> tuple[str, ...]:
    return tuple(_signs()["words"][name].split())


may_hesitate = sign("filler_trigger").search
_CANDIDATE, _REACTION, _EXCLAMATION = sign("filler"), sign("reaction"), sign("exclamation")
_WANTS_SOMETHING, _DENIED = sign("wants_something"), sign("denial")
_TALK, _QUOTED_QUESTION, _PLAIN_FILLER = sign("talk"), sign("quoted_question"), sign("plain_filler")
_ENDS_PHRASE = (Pos.PARTICLE, Pos.CONJUNCTION, Pos.ADVERB, Pos.INTERJECTION, Pos.FILLER)
_LONGEST_LABEL = 30
_LONG_TURN, _MANY_FILLERS = 150, 2
# Text is unpunctuated from this many characters, and this many more for each mark.
_SHORTEST_RUN, _RUN_A_MARK = 18, 35
_CONTEXT = 10


class Filler(Enum):
    SOUND = auto()  # a filled pause: えーと
    WORD = auto()  # a word that has other uses, and here has none: あの、
    UNSURE = auto()  # one that may be meant: あの工場, in speech without punctuation


class Hesitation(NamedTuple):
    start: int
    end: int
    sort: Filler


@lru_cache(maxsize=READ_TOGETHER)  # both checks ask about the same paragraph in turn
def hesitations(paragraph: Paragraph) -> tuple[Hesitation, ...]:
    """The fillers of a line, without the punctuation around them."""
    return tuple(_hesitations(paragraph))


def after_pause(text: str, at: int) -> int:
    pause = PAUSE.match(text, at)
    return pause.end() if pause else at


def is_unpunctuated_talk(text: str) -> bool:
    """Whether it is speech as a recogniser writes it, with next to no marks to show where the speaker paused."""
    marks = sum(map(text.count, "、。，．！？"))
    return len(text) >= _SHORTEST_RUN + marks * _RUN_A_MARK and bool(_TALK.search(text))


def _is_full_of_fillers(text: str) -> bool:
    """A transcriber who keeps many fillers does not give each its comma."""
    return len(text) > _LONG_TURN and len(_PLAIN_FILLER.findall(text)) >= _MANY_FILLERS


def _hesitations(paragraph: Paragraph) -> Iterator[Hesitation]:
    text = paragraph.text
    boundary = next((end for start, end in reversed(protected_spans(text)) if start < _LONGEST_LABEL), 0)
    is_talk, is_raw = bool(_TALK.search(text)), is_unpunctuated_talk(text) or _is_full_of_fillers(text)
    for match in _CANDIDATE.finditer(text):
        if sort := _Site(paragraph, match, match.start() == boundary, is_talk, is_raw).filler():
            boundary = match.end()
            yield Hesitation(*match.span(), sort)


class _Site:
    """A string that may be a filler, in its surroundings."""

    def __init__(
        self, paragraph: Paragraph, match: re.Match[str], follows_boundary: bool, is_talk: bool, is_raw: bool
    ) -> None:
        self._is_talk, self._is_raw = is_talk, is_raw
        self._paragraph = paragraph
        self._text = text = paragraph.text
        self._word = match[0]
        self._kind = match.lastgroup
        self._start, self._end = match.span()
        self._next = after_pause(text, self._end)
        self._paused = self._next > self._end
        self._before = text[max(0, self._start - _CONTEXT) : self._start]
        self._detached = follows_boundary or not self._before[-1:].isalnum()

    def filler(self) -> Filler | None:
        if self._is_mentioned() or not (self._kind == "filled_pause" or self._goes_on()):
            return None
        match self._kind:
            case "pointer":
                return self._pointer()
            case "word_search":
                return self._word_search()
            case "paused":
                is_set_off = self._paused or (self._is_raw and self._word.startswith(("う", "あのですね")))
                return Filler.WORD if is_set_off and self._starts_phrase() else None
            case "well":
                return Filler.WORD if self._is_well() else None
            case "somehow":
                return Filler.WORD if self._is_somehow() else None
        tests = {"filled_pause": self._is_filled_pause, "vowel": self._is_drawl, "mora": self._is_mora}
        return Filler.SOUND if tests[str(self._kind)]() else None

    def _is_mora(self) -> bool:
        return self._detached and not self._opens_sentence() and not _QUOTED_QUESTION.match(self._text, self._next)

    def _is_filled_pause(self) -> bool:
        if self._word.endswith("んと") and not self._paused:  # うーんと伸びる
            return False
        if self._word.startswith(("あの", "その", "この")):
            return self._text[self._end : self._end + 1] not in ("！", "!", "っ")
        # 「答えっと」 is hardly Japanese, but 「すげえーと思う」 is.
        return self._starts_phrase() or (self._word[0] == "え" and not is_hiragana(self._before[-1]) and self._paused)

    def _is_drawl(self) -> bool:
        if self._text.startswith(("っ", "ッ", "ん"), self._end):
            return False
        # At the head of a sentence あー is a response, and so is えー before an expression of surprise.
        if self._opens_sentence() and (self._word[0] in "あおうい" or _REACTION.match(self._text, self._next)):
            return False
        if self._word[0] != "え":
            return self._paused and self._detached
        if not self._opens_sentence() and self._paused and _QUOTED_QUESTION.match(self._text, self._next):
            return False
        follows_pause = self._is_raw and self._before.endswith("、")
        if is_hiragana(self._text[self._end]) and not follows_pause:  # えーやん and えーかげん are ええ, "good"
            after = self._word_after()
            if len(after.text) < 2 or after.pos in FUNCTION_WORDS or after.text in _words("after_good"):
                return False
        return self._starts_phrase() and not self._before.endswith(("ね", "へ"))

    def _is_well(self) -> bool:
        if self._before.endswith(_words("before_exclamation")):
            return False
        exclaims = _EXCLAMATION.match(self._text, self._next) and (self._opens_sentence() or not self._paused)
        if exclaims or self._text.startswith(("ね", "な。", "な、", "まあ"), self._end):
            return False
        if not self._word.startswith(("まあ", "まぁ")):  # あま〜い, 待ってまーす
            stands_apart = self._paused or not is_hiragana(self._text[self._end])
            return stands_apart and (self._detached or self._before.endswith(_words("before_well")))
        if not self._detached and not self._before[-2:-1].isalnum() and self._before[-1] != "で":  # たまぁーに
            return False
        return self._starts_phrase() and (self._paused or self._word != "まあ" or self._stands_alone())

    def _is_somehow(self) -> bool:
        if not (self._paused or self._word.startswith("なんか")):
            return False
        if not self._detached and self._is_likes_of():
            return False
        if self._word not in ("なんか", "何か") or (self._paused and self._word == "なんか"):
            return True
        after = self._word_after()
        needs_object = (after.pos == Pos.VERB or after.subpos == Sub.SURU_NOUN) and after.base not in _words("of_state")
        if not self._paused and (needs_object or after.pos in FUNCTION_WORDS):
            return False
        return not _WANTS_SOMETHING.match(self._text, self._next)

    def _is_likes_of(self) -> bool:
        """Whether なんか belongs to the word before it: 納豆なんか, 付箋かなんか, あの人となんか行かない."""
        before = self._word_before()
        if self._before.endswith(("とは", "たり", "だり")) or not (
            before.pos in _ENDS_PHRASE or before.text in ("すごい", "です", "ます")
        ):
            return True
        if before.text in _words("before_likes_of") and not (self._paused and before.text in ("に", "とか")):
            return True
        is_case = before.subpos != Sub.CONJUNCTIVE_PARTICLE and before.text in ("と", "に", "で")
        if is_case and _DENIED.match(self._text, self._next):
            return True
        may_deny = before.text in ("て", "で", "と") and not self._paused and self._word_after().pos != Pos.ADVERB
        return may_deny and (not self._is_raw or self._word_after().base in ("いる", "ない"))

    def _word_search(self) -> Filler | None:
        """なんだろう and なんていうか; but 好きなんだろう and なんだろうと思う are meant."""
        after = self._word_after()
        is_hedge = "という" in self._word and not (self._paused or self._is_talk)
        if after.pos in FUNCTION_WORDS or self._before.endswith("いうか") or is_hedge:
            return None
        if not self._detached and (
            self._word_before().pos not in _ENDS_PHRASE or self._before.endswith(_words("predicative"))
        ):
            return None
        may_ask = self._word.startswith(("なんだ", "何だ", "なんで", "何で")) and (
            self._opens_sentence() or self._before.endswith(_words("asked_about"))
        )
        return Filler.UNSURE if may_ask else Filler.WORD

    def _pointer(self) -> Filler | None:
        word, text = self._word, self._text
        drawled = word[-1] in "ー〜～" and not is_hiragana(text[self._end : self._end + 1])  # not こーいう
        if not (drawled or text[self._end : self._next].strip()):  # some recognisers put a space after every word
            is_word = self._paragraph.word_at(self._start)[:2] == (word, self._start)
            return self._pointer_without_pause() if is_word else None
        # その、その人 is a restart, which the repair check reports. In prose この、 sets off a long modifier.
        restarts = (
            word != "あの" and text.startswith(word, self._next) and not PAUSE.match(text, self._next + len(word))
        )
        is_prose = word == "この" and not self._is_talk
        return Filler.WORD if not restarts and not is_prose and self._starts_phrase() else None

    def _pointer_without_pause(self) -> Filler | None:
        """A demonstrative needs something to point at, and こう a verb."""
        after = self._word_after()
        if after.text == self._word or after.pos in FUNCTION_WORDS:
            return None
        if after.text in _words("never_pointed_at"):
            return Filler.WORD if self._is_talk or after.text not in _words("modifiers") else None
        if self._word == "こう":
            if self._is_raw and after.subpos == Sub.NA_STEM:  # こう静かだと may be meant
                return Filler.UNSURE
            is_thing = after.pos == Pos.NOUN and after.subpos in (Sub.GENERAL, Sub.PRONOUN)
            return Filler.WORD if self._is_talk and (is_thing or after.pos in (Pos.ADVERB, Pos.ADNOMINAL)) else None
        if not self._is_raw or self._word == "この" or after.text in _words("pointed_at"):
            return None
        if after.pos in (Pos.CONJUNCTION, Pos.INTERJECTION, Pos.FILLER) or after.subpos == Sub.PRONOUN:
            return Filler.WORD
        return (
            self._far_pointer(after) if self._word == "あの" else Filler.UNSURE if after.subpos == Sub.PROPER else None
        )

    @staticmethod
    def _far_pointer(after: Word) -> Filler | None:
        """In speech あの is mostly a filler, but one can point at a thing or a name, and at what is said to be so."""
        if after.subpos in BOUND_CLASSES:
            return None
        is_quality = after.pos in (Pos.ADJECTIVE, Pos.ADNOMINAL) or after.subpos == Sub.NA_STEM
        return (
            Filler.UNSURE
            if is_quality or (after.pos == Pos.NOUN and after.subpos in (Sub.GENERAL, Sub.PROPER))
            else Filler.WORD
        )

    def _is_mentioned(self) -> bool:
        """「えーと」 alone in quotation marks is a word spoken of, or a whole utterance."""
        return self._before.endswith(("「", "『", "“")) and self._text.startswith(tuple(CLOSERS), self._next)

    def _goes_on(self) -> bool:
        return self._text[self._next : self._next + 1] not in SENTENCE_ENDS + CLOSERS

    def _opens_sentence(self) -> bool:
        before = self._before.rstrip()
        return self._detached and not before[-1:].isalnum() and not before.endswith(("、", "，", ",", "…"))

    def _stands_alone(self) -> bool:
        return self._paragraph.analyser.words(self._text[self._start : self._end + 6], respell=False)[0].text == "まあ"

    def _starts_phrase(self) -> bool:
        """Whether the text before it ends a phrase, so that it is not the tail of a word (学校のこう, 考えー)."""
        if self._detached:
            return True
        analyser = self._paragraph.analyser
        if self._word[-1] not in "ー〜～" and self._kind != "filled_pause":
            words = analyser.words(self._before + self._word + "、", respell=False)
            if not any(word.start == len(self._before) for word in words):
                return False
        before = self._word_before()
        if before.pos in (*_ENDS_PHRASE, Pos.ADNOMINAL) or (self._is_raw and before.pos == Pos.AUXILIARY):
            return True
        ends_phrase = before.pos in (Pos.NOUN, Pos.ADJECTIVE) or before.form == Inflection.PLAIN
        return ends_phrase and len(self._word.rstrip("ー〜～")) > 1

    def _word_before(self) -> Word:
        return self._paragraph.analyser.words(self._before + "、", respell=False)[-2:][0]

    def _word_after(self) -> Word:
        return self._paragraph.analyser.words(self._text[self._next : self._next + _CONTEXT], respell=False)[0]
