"""Makes the typos that people make when they type and revise Japanese, about as often as they make each kind."""

from collections.abc import Callable, Sequence
from functools import cache
from itertools import accumulate
from random import Random
from typing import NamedTuple

from proofreader.engine.japanese.conjugation import Form, inflect
from proofreader.engine.japanese.dictionary import dictionary
from proofreader.engine.japanese.kana import has_kanji, is_hiragana, is_kanji, to_katakana, vowel_of, with_vowel
from proofreader.engine.japanese.tags import Pos, Sub
from proofreader.engine.japanese.words import Word
from proofreader.engine.models.frequency import zipf
from proofreader.engine.models.homophones import Homophones, is_same_word

_PARTICLES = {"を": 5, "の": 4, "が": 4, "に": 4.5, "は": 2, "と": 2.5, "で": 2, "な": 1, "も": 0.5}
# The chance that a particle is the one dropped. Without は or の a sentence is mostly still correct.
_DROPPED = {"を": 1, "に": 0.7, "と": 0.7, "が": 0.4, "な": 0.6, "で": 0.3, "の": 0.15, "は": 0.05, "か": 0.3}
_LEFTOVERS = "する こと して ある いる です ます した ない から この され れる し て た だ".split()
_KANA = (
    "あいいいううえおかかがきくくけこさししすすせそただちっっつて"
    "てででととなななににののははまままみめもよらりるるれれわをんん"
)
_ALIKE = (
    "かが きぎ くぐ けげ こご さざ しじ すず せぜ そぞ ただ つっづ てで とど "
    "はばぱ ひびぴ ふぶぷ へべぺ ほぼぽ やゃ ゆゅ よょ "
    "ずづ じぢ おを わは えへ なま にみ のも ねめ たら てれ とろ つる "
    "さだ せで いう いお いき いし いに うる うす おの おと おこ "
    "あか あな あが えて んな んの んに ゃゅょ たて せれ うお"
)
_FORMS = (Form.PLAIN, Form.CONTINUATIVE, Form.NEGATIVE_STEM)
_CLEAR_WORDS = 6


class Typo(NamedTuple):
    start: int
    wrong: str
    right: str
    is_conversion: bool


@cache
def similar_kana(kana: str) -> list[str]:
    alike = [other for group in _ALIKE.split() if kana in group for other in group]
    same_row = [with_vowel(kana, vowel) for vowel in "あいうえお"] if vowel_of(kana) else []
    return [other for other in alike * 2 + same_row if other and other != kana]


@cache
def _conversions_of_kana(text: str) -> list[str]:
    entries = dictionary().lookup_reading(to_katakana(text))
    spellings = sorted({e.standard for e in entries if e.subpos != Sub.PROPER and has_kanji(e.standard)})
    return [other for other in spellings if zipf(other) > 3.5 and not is_same_word(text, other)]


class Corrupter:
    """Each kind of typo takes a word and the one after it, and gives the first word mistyped, or None."""

    def __init__(self, homophones: Homophones, seed: int) -> None:
        self._homophones, self._random = homophones, Random(seed)
        self._conversions = (self._misconvert, self._misconvert_kanji, self._convert_kana)
        # How often each is tried on a word. Most fit only some words.
        kinds: dict[Callable[[Word, Word], str | None], float] = {
            self._drop_kana: 4,
            self._drop_particle: 14,
            self._drop_word: 4,
            self._change_particle: 11,
            self._add_particle: 1.6,
            self._add_word: 0.6,
            self._add_kana: 1.2,
            self._double: 0.8,
            self._change_kana: 1.8,
            self._change_form: 2.5,
            self._swap: 1,
            self._misconvert: 9,
            self._misconvert_kanji: 1,
            self._convert_kana: 0.5,
        }
        self._kinds, self._weights = list(kinds), list(accumulate(kinds.values()))

    def corrupted(self, words: Sequence[Word], rate: float) -> tuple[str, list[Typo]]:
        """The line with typos tried at about `rate` of its words."""
        texts, typos = [word.text for word in words], []
        at = int(self._random.expovariate(rate))
        while at < len(words) - 1:
            word, following = words[at : at + 2]
            kind = self._random.choices(self._kinds, cum_weights=self._weights)[0]
            wrong = kind(word, following)
            if wrong is not None and wrong != word.text:
                right = word.text + following.text if kind == self._swap else word.text
                texts[at : at + 2] = wrong, "" if kind == self._swap else following.text
                typos.append(Typo(sum(map(len, texts[:at])), wrong, right, kind in self._conversions))
                at += _CLEAR_WORDS
            at += 1 + int(self._random.expovariate(rate))
        return "".join(texts), typos

    def _particle(self) -> str:
        return self._random.choices(list(_PARTICLES), list(_PARTICLES.values()))[0]

    def _kana_offset(self, text: str) -> int | None:
        offsets = [at for at, character in enumerate(text) if is_hiragana(character)]
        return self._random.choice(offsets) if offsets else None

    def _drop_kana(self, word: Word, following: Word) -> str | None:
        text, at = word.text, self._kana_offset(word.text)
        return None if at is None or text in _PARTICLES else text[:at] + text[at + 1 :]

    def _drop_particle(self, word: Word, following: Word) -> str | None:
        return "" if following.pos != Pos.SYMBOL and self._random.random() < _DROPPED.get(word.text, 0) else None

    def _drop_word(self, word: Word, following: Word) -> str | None:
        return "" if word.text in _LEFTOVERS else None

    def _change_particle(self, word: Word, following: Word) -> str | None:
        other = self._particle()
        # These pairs nearly always leave a sentence that is still correct.
        harmless = "も" in (word.text, other) or other == "は" or word.text + other in ("はが", "がの")
        is_likely = self._random.random() * 5 < _PARTICLES.get(word.text, 0)
        return other if is_likely and not harmless else None

    def _add_particle(self, word: Word, following: Word) -> str | None:
        if word.pos == Pos.PARTICLE:
            return self._random.choice((word.text + self._particle(), self._particle() + word.text))
        between_nouns = word.pos == following.pos == Pos.NOUN
        is_likely = word.pos != Pos.SYMBOL and self._random.random() < (0.15 if between_nouns else 0.6)
        return word.text + self._particle() if is_likely else None

    def _add_word(self, word: Word, following: Word) -> str | None:
        fits = is_hiragana(word.text[-1]) or word.subpos == Sub.SURU_NOUN
        return word.text + self._random.choice(_LEFTOVERS) if fits else None

    def _add_kana(self, word: Word, following: Word) -> str | None:
        text, at = word.text, self._kana_offset(word.text)
        if at is None:
            return text + self._random.choice(_KANA) if word.pos == Pos.NOUN and self._random.random() < 0.3 else None
        at += self._random.randrange(2)
        return text[:at] + self._random.choice(_KANA) + text[at:]

    def _double(self, word: Word, following: Word) -> str | None:
        text, at = word.text, self._kana_offset(word.text)
        if at is None:
            return None
        if len(text) < 4 and self._random.random() < 0.3:
            return text * 2
        return text[: at + self._random.choice((1, 1, 1, 2))] + text[at:]

    def _change_kana(self, word: Word, following: Word) -> str | None:
        text, at = word.text, self._kana_offset(word.text)
        return None if at is None else text[:at] + self._random.choice(similar_kana(text[at]) or _KANA) + text[at + 1 :]

    def _change_form(self, word: Word, following: Word) -> str | None:
        if word.pos not in (Pos.VERB, Pos.ADJECTIVE) or following.pos == Pos.SYMBOL:
            return None
        return inflect(word.base, word.conjugation, self._random.choice(_FORMS))

    def _swap(self, word: Word, following: Word) -> str | None:
        text = word.text + following.text
        offsets = [at for at in range(len(word.text)) if is_hiragana(text[at : at + 2]) and text[at] != text[at + 1]]
        if not offsets:
            return None
        at = self._random.choice(offsets)
        return text[:at] + text[at + 1] + text[at] + text[at + 2 :]

    def _misconvert(self, word: Word, following: Word) -> str | None:
        rivals = self._homophones.rivals(word)
        if not rivals or (len(word.text) == 1 and self._random.random() < 0.6):
            return None
        # An input method offers the commoner words first.
        return self._random.choices(rivals, [1 / (rank + 1) for rank in range(len(rivals))])[0].text

    def _misconvert_kanji(self, word: Word, following: Word) -> str | None:
        if len(word.text) < 2 or not is_kanji(word.text) or word.subpos in (Sub.PROPER, Sub.NUMBER):
            return None
        at = self._random.randrange(len(word.text))
        common = [kanji for kanji in self._homophones.kanji_like(word.text[at]) if zipf(kanji) > 4]
        return word.text[:at] + self._random.choice(common) + word.text[at + 1 :] if common else None

    def _convert_kana(self, word: Word, following: Word) -> str | None:
        others = _conversions_of_kana(word.text) if len(word.text) > 1 and is_hiragana(word.text) else []
        return self._random.choice(others) if others and word.pos != Pos.PARTICLE else None
