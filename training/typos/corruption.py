"""Makes the slips that people make when they type and revise Japanese."""

from collections.abc import Callable, Sequence
from functools import cache
from random import Random

from proofreader.engine.japanese.conjugation import Form, inflect
from proofreader.engine.japanese.kana import has_kanji, is_hiragana, vowel_of, with_vowel
from proofreader.engine.japanese.tags import Pos, Sub
from proofreader.engine.japanese.words import Word
from proofreader.engine.models.homophones import homophones
from proofreader.engine.models.mends import RECONVERT, Mend, mend_between

_PARTICLES = {"を": 5, "の": 5, "が": 4, "に": 4, "は": 3, "と": 2, "で": 2, "な": 1, "も": 0.5}
_LEFTOVERS = (
    "する",
    "こと",
    "して",
    "ある",
    "いる",
    "です",
    "ます",
    "した",
    "ない",
    "から",
    "この",
    "され",
    "れる",
    "し",
)
_KANA = (
    "あいいいううえおかかがきくくけこさししすすせそただちっっつて"
    "てででととなななににののははまままみめもよらりるるれれわをんん"
)
_ALIKE = (
    "かが きぎ くぐ けげ こご さざ しじ すず せぜ そぞ ただ つっづ てで とど "
    "はばぱ ひびぴ ふぶぷ へべぺ ほぼぽ やゃ ゆゅ よょ "
    "ずづ じぢ おを わは えへ なま にみ のも ねめ たら てれ とろ つる "
    "さだ せで いう いお いき いし いに うる うす おの おと おこ "
    "あか あな あが えて んな んの んに ゃゅょ"
)
_FORMS = (Form.PLAIN, Form.CONTINUATIVE, Form.NEGATIVE_STEM)
# Takes the text of a word, the word as analysed, and chance; gives the text with a slip, or None.
_Slip = Callable[[str, Word, Random], str | None]


@cache
def _neighbours(kana: str) -> list[str]:
    alike = [other for group in _ALIKE.split() if kana in group for other in group]
    same_row = [with_vowel(kana, vowel) for vowel in "あいうえお"] if vowel_of(kana) else []
    return [other for other in alike * 2 + same_row if other and other != kana]


def _particle(random: Random) -> str:
    return random.choices(list(_PARTICLES), list(_PARTICLES.values()))[0]


def _kana_offset(text: str, random: Random) -> int | None:
    offsets = [at for at, character in enumerate(text) if is_hiragana(character)]
    return random.choice(offsets) if offsets else None


def _drop_kana(text: str, word: Word, random: Random) -> str | None:
    at = _kana_offset(text, random)
    return None if at is None or text in _PARTICLES else text[:at] + text[at + 1 :]


def _drop_particle(text: str, word: Word, random: Random) -> str | None:
    return "" if text in _PARTICLES and random.random() < _PARTICLES[text] / 4 else None


def _drop_word(text: str, word: Word, random: Random) -> str | None:
    return "" if text in _LEFTOVERS else None


def _change_particle(text: str, word: Word, random: Random) -> str | None:
    other = _particle(random)
    # These pairs nearly always leave a sentence that is still correct.
    harmless = "も" in (text, other) or {text, other} == {"は", "が"}
    return other if text in _PARTICLES and not harmless else None


def _add_particle(text: str, word: Word, random: Random) -> str | None:
    if word.pos == Pos.PARTICLE:
        return random.choice((text + _particle(random), _particle(random) + text))
    return text + _particle(random) if word.pos != Pos.SYMBOL and random.random() < 0.6 else None


def _add_word(text: str, word: Word, random: Random) -> str | None:
    return text + random.choice(_LEFTOVERS) if is_hiragana(text[-1:]) or word.subpos == Sub.SURU_NOUN else None


def _add_kana(text: str, word: Word, random: Random) -> str | None:
    at = _kana_offset(text, random)
    if at is None:
        return text + random.choice(_KANA) if word.pos == Pos.NOUN and random.random() < 0.3 else None
    at += random.randrange(2)
    return text[:at] + random.choice(_KANA) + text[at:]


def _double(text: str, word: Word, random: Random) -> str | None:
    at = _kana_offset(text, random)
    if at is None:
        return None
    if len(text) < 4 and random.random() < 0.3:
        return text * 2
    return text[: at + random.choice((1, 1, 1, 2))] + text[at:]


def _change_kana(text: str, word: Word, random: Random) -> str | None:
    at = _kana_offset(text, random)
    if at is None:
        return None
    return text[:at] + random.choice(_neighbours(text[at]) or _KANA) + text[at + 1 :]


def _change_form(text: str, word: Word, random: Random) -> str | None:
    if word.pos not in (Pos.VERB, Pos.ADJECTIVE) or text != word.text:
        return None
    return inflect(word.base, word.conjugation, random.choice(_FORMS))


def _misconvert(text: str, word: Word, random: Random) -> str | None:
    if (
        text != word.text
        or word.pos not in (Pos.NOUN, Pos.VERB, Pos.ADJECTIVE)
        or word.subpos in (Sub.PROPER, Sub.NUMBER)
    ):
        return None
    others = [other for other in homophones(text, word.reading)[:5] if has_kanji(other)]
    return random.choice(others) if others else None


# With how often each is tried on a word of written, and of spoken, text. Speech drops particles freely.
_SLIPS: dict[_Slip, tuple[float, float]] = {
    _drop_kana: (5, 6),
    _drop_particle: (8, 1),
    _drop_word: (4, 2),
    _change_particle: (10, 7),
    _add_particle: (2, 1.5),
    _add_word: (0.8, 0.6),
    _add_kana: (1.5, 1.5),
    _double: (1, 1),
    _change_kana: (2, 2),
    _change_form: (3, 2),
    _misconvert: (2.5, 2.5),
}
_SWAPS = 0.05
_CLEAR_WORDS = 5


def corrupted(
    texts: Sequence[str], words: Sequence[Word], spoken: bool, rate: float, random: Random
) -> tuple[str, list[tuple[int, Mend]]]:
    """The sentence with slips tried at about `rate` of its words, and the offset and mend of each."""
    slips, weights = list(_SLIPS), [pair[spoken] for pair in _SLIPS.values()]
    done, mends = "", []
    at = clear_from = 0
    while at < len(texts):
        text, taken, wrong, slip = texts[at], 1, None, None
        if text and at >= clear_from and random.random() < rate:
            if random.random() < _SWAPS:
                text, taken = "".join(texts[at : at + 2]), 2
                wrong = _swapped(text, random)
            else:
                slip = random.choices(slips, weights)[0]
                wrong = slip(text, words[at], random)
        at += taken
        if wrong is not None and wrong != text:
            after = "".join(texts[at : at + 3])
            offset, mend = (0, Mend(0, RECONVERT)) if slip is _misconvert else mend_between(wrong + after, text + after)
            if offset < len(wrong + after):
                mends.append((len(done) + offset, mend))
                text, clear_from = wrong, at + _CLEAR_WORDS
        done += text
    return done, mends


def _swapped(text: str, random: Random) -> str | None:
    offsets = [at for at in range(len(text) - 1) if is_hiragana(text[at : at + 2])]
    if not offsets:
        return None
    at = random.choice(offsets)
    return text[:at] + text[at + 1] + text[at] + text[at + 2 :]
