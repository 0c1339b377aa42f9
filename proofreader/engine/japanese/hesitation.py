"""Where a speaker hesitates. Found on characters, since a hesitation wrecks the word analysis around it."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from proofreader.engine.core.cache import persistent
from proofreader.engine.core.locations import read_toml
from proofreader.engine.japanese.kana import is_hiragana
from proofreader.engine.japanese.paragraph import READ_TOGETHER, Paragraph
from proofreader.engine.japanese.tags import Inflection, Pos, Sub
from proofreader.engine.japanese.transcript import protected_spans
from proofreader.engine.japanese.words import Word

# A comma between digits and a single dot are not pauses.
PAUSE = re.compile(r"(?:[、，､…‥ 　]|(?<!\d),|,(?!\d)|[・.．]{2,})+")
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
_ENDS_PHRASE = (Pos.PARTICLE, Pos.CONJUNCTION, Pos.ADVERB, Pos.INTERJECTION, Pos.FILLER)
_FUNCTION = (Pos.PARTICLE, Pos.AUXILIARY)
_LONGEST_LABEL = 30
_CONTEXT = 10


class Hesitation(NamedTuple):
    start: int
    end: int
    # A mere sound (えーと), as opposed to a word that has other uses (あの, なんか).
    is_filled_pause: bool


@lru_cache(maxsize=READ_TOGETHER)  # both checks ask about the same paragraph in turn
def hesitations(paragraph: Paragraph) -> tuple[Hesitation, ...]:
    """The fillers of a line, without the punctuation around them."""
    return tuple(_hesitations(paragraph))


def after_pause(text: str, at: int) -> int:
    pause = PAUSE.match(text, at)
    return pause.end() if pause else at


def _hesitations(paragraph: Paragraph) -> Iterator[Hesitation]:
    opening = None
    last_end = -1
    for match in _CANDIDATE.finditer(paragraph.text):
        if opening is None:
            opening = next(
                (end for start, end in reversed(protected_spans(paragraph.text)) if start < _LONGEST_LABEL), 0
            )
        site = _Site(paragraph, match, follows_boundary=match.start() in (opening, last_end))
        if site.hesitates():
            last_end = match.end()
            yield Hesitation(*match.span(), match.lastgroup in ("filled_pause", "vowel", "mora"))


class _Site:
    """A string that may be a filler, in its surroundings."""

    def __init__(self, paragraph: Paragraph, match: re.Match[str], follows_boundary: bool) -> None:
        self._paragraph = paragraph
        self._text = text = paragraph.text
        self._word = match[0]
        self._kind = match.lastgroup
        self._start, self._end = match.span()
        self._next = after_pause(text, self._end)
        self._paused = self._next > self._end
        self._before = text[max(0, self._start - _CONTEXT) : self._start]
        self._detached = follows_boundary or not self._before[-1:].isalnum()

    def hesitates(self) -> bool:
        if self._is_mentioned():
            return False
        match self._kind:
            case "filled_pause":
                return self._is_filled_pause()
            case "paused":
                return self._paused and self._goes_on() and self._starts_phrase()
            case "vowel":
                return self._is_drawl()
            case "well":
                return self._is_well()
            case "somehow":
                return self._is_somehow()
            case "pointer":
                return self._is_pointer()
        return self._detached and self._goes_on() and not self._opens_sentence()

    def _is_filled_pause(self) -> bool:
        if self._word.endswith("んと") and not self._paused:  # うーんと伸びる
            return False
        if self._word.startswith(("あの", "その", "この")):
            return self._text[self._end : self._end + 1] not in ("！", "!", "っ")
        # 「答えっと」 is hardly Japanese, but 「すげえーと思う」 is.
        return self._starts_phrase() or (self._word[0] == "え" and not is_hiragana(self._before[-1]) and self._paused)

    def _is_drawl(self) -> bool:
        if not self._goes_on() or self._text.startswith(("っ", "ッ", "ん"), self._end):
            return False
        # At the head of a sentence あー is a response, and so is えー before an expression of surprise.
        if self._opens_sentence() and (self._word[0] in "あおうい" or _REACTION.match(self._text, self._next)):
            return False
        if self._word[0] != "え":
            return self._paused and self._detached
        if is_hiragana(self._text[self._end]):  # えーやん and えーかげん are ええ, "good"
            after = self._word_after()
            if len(after.text) < 2 or after.pos in _FUNCTION or after.text in _words("after_good"):
                return False
        return self._starts_phrase() and not self._before.endswith(("ね", "へ"))

    def _is_well(self) -> bool:
        if self._before.endswith(_words("before_exclamation")) or not self._goes_on():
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
        if not self._goes_on() or not (self._paused or self._word.startswith("なんか")):
            return False
        if not self._detached and self._is_likes_of():
            return False
        if self._word not in ("なんか", "何か") or (self._paused and self._word == "なんか"):
            return True
        after = self._word_after()
        needs_object = (after.pos == Pos.VERB or after.subpos == Sub.SURU_NOUN) and after.base not in _words("of_state")
        if not self._paused and (needs_object or after.pos in _FUNCTION):
            return False
        return not _WANTS_SOMETHING.match(self._text, self._next)

    def _is_likes_of(self) -> bool:
        """Whether なんか belongs to the word before it: 納豆なんか, 付箋かなんか, あの人となんか行かない."""
        before = self._word_before()
        if self._before.endswith(("とは", "たり", "だり")) or not (
            before.pos in _ENDS_PHRASE or before.text == "すごい"
        ):
            return True
        if before.text in _words("before_likes_of") and not (self._paused and before.text in ("に", "とか")):
            return True
        is_case = before.subpos != Sub.CONJUNCTIVE_PARTICLE and before.text in ("と", "に", "で")
        if is_case and _DENIED.match(self._text, self._next):
            return True
        return before.text in ("て", "で", "と") and not self._paused and self._word_after().pos != Pos.ADVERB

    def _is_pointer(self) -> bool:
        drawled = self._word[-1] in "ー〜～" and not is_hiragana(self._text[self._end : self._end + 1])  # not こーいう
        if self._paused or drawled:
            # その、その人 is a restart, which the repair check reports.
            restarts = self._word != "あの" and self._text.startswith(self._word, self._next)
            restarts = restarts and not PAUSE.match(self._text, self._next + len(self._word))
            return not restarts and self._goes_on() and self._starts_phrase()
        # A demonstrative needs a noun, so before a pronoun, a conjunction or another demonstrative it is a filler.
        index = self._paragraph.word_index(self._start)
        if self._paragraph.words[index].text != self._word or not self._goes_on():
            return False
        after = self._paragraph.words[index + 1]
        return after.text in _words("never_pointed_at") and after.text != self._word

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
        if before.pos in (*_ENDS_PHRASE, Pos.ADNOMINAL):
            return True
        return len(self._word.rstrip("ー〜～")) > 1 and (before.pos == Pos.NOUN or before.form == Inflection.PLAIN)

    def _word_before(self) -> Word:
        return self._paragraph.analyser.words(self._before + "、", respell=False)[-2:][0]

    def _word_after(self) -> Word:
        return self._paragraph.analyser.words(self._text[self._next : self._next + _CONTEXT], respell=False)[0]
