"""Rewrites a correct sentence as another correct one, in the vocabulary and manner of present-day copy."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cache
from itertools import accumulate
from random import Random

from proofreader.engine.japanese.conjugation import Form, inflect
from proofreader.engine.japanese.dictionary import dictionary
from proofreader.engine.japanese.kana import has_kanji, is_hiragana, is_katakana, to_hiragana
from proofreader.engine.japanese.tags import Inflection, Paradigm, Pos, Sub
from proofreader.engine.japanese.words import Origin, Word
from proofreader.engine.models.frequency import words_starting, zipf

_OPEN_NOUNS = (Sub.GENERAL, Sub.SURU_NOUN, Sub.PROPER, Sub.NA_STEM)
_BRACKETS = ("「{}」", "「{}」", "『{}』", "“{}”", "{}（{}）", "{}({})", "{}・{}")
_FOREIGN = (0, 0)
# Modern spellings of what the older prose writes otherwise.
_MODERN = {
    "事": "こと", "為": "ため", "様": "よう", "位": "くらい", "等": "など", "所": "ところ", "時": "とき", "物": "もの",
    "出来る": "できる", "出来": "でき", "居る": "いる", "来": "き", "来る": "くる", "見る": "みる", "行く": "いく",
    "沢山": "たくさん", "勿論": "もちろん", "殆ど": "ほとんど", "或る": "ある", "即ち": "すなわち", "処": "ところ",
}  # fmt: skip
# What copy sometimes has, and the training text seldom, in place of a common word.
_RARER = {
    ("で", Sub.CASE_PARTICLE): ("にて",),
    ("も", Sub.BINDING_PARTICLE): ("すら", "さえ", "さえも", "までも"),
    ("は", Sub.BINDING_PARTICLE): ("こそ", "だけは"),
    ("から", Sub.CASE_PARTICLE): ("より",),
    ("こと", Sub.DEPENDENT): ("事",),
    ("よう", Sub.DEPENDENT): ("様",),
    ("ため", Sub.DEPENDENT): ("為",),
    ("など", Sub.ADVERBIAL_PARTICLE): ("等", "なんか", "ほか"),
    ("たち", Sub.SUFFIX): ("ら", "達"),
    ("さん", Sub.SUFFIX): ("くん", "ちゃん", "氏"),
    ("とき", Sub.DEPENDENT): ("時", "際", "折", "たび"),
    ("や", Sub.PARALLEL_PARTICLE): ("と", "、", "＆", "および"),
}


@cache
def _stock() -> dict[tuple[int, int], tuple[list[str], list[float]]]:
    """Common words by link ids, which fix part of speech and inflection, with cumulative weights."""
    found: defaultdict[tuple[int, int], dict[str, float]] = defaultdict(dict)
    for word in words_starting(""):
        if (commonness := zipf(word)) < 2.3:
            continue
        entries = dictionary().lookup(word)
        weight = 10 ** (min(commonness, 5) * 0.6)
        if entries and (len(word) > 2 or not is_hiragana(word)):
            entry = min(entries, key=lambda e: e.cost)
            found[entry.left, entry.right][word] = weight
        elif not entries and len(word) > 2 and (word.isascii() or is_katakana(word)):
            found[_FOREIGN][word] = weight * (0.1 if word.isascii() else 1)
    return {links: (list(words), list(accumulate(words.values()))) for links, words in found.items()}


def _drawn(links: tuple[int, int], fallback: str, random: Random) -> str:
    words, weights = _stock().get(links, ([fallback], [1.0]))
    return random.choices(words, cum_weights=weights)[0]


def varied(words: Sequence[Word], spoken: bool, random: Random) -> list[str]:
    """A text for each word. They join to make the new sentence."""
    rate = random.choice((0, 0.1, 0.3, 0.6))
    texts = [_respelt(word, rate, random) for word in words]
    if not spoken and len(words) > 3 and words[-1].text == "。":
        _change_ending(words, texts, random)
        texts[-1] = random.choices(("。", "", "！", "：", "♪", "…。"), (83, 10, 3, 2, 1, 1))[0]
    return texts


def _respelt(word: Word, rate: float, random: Random) -> str:
    if word.origin is not Origin.DICTIONARY:
        return word.text
    if word.text in _MODERN and word.subpos not in (Sub.SUFFIX, Sub.INDEPENDENT) and random.random() < 0.7:
        return _MODERN[word.text]
    if (word.text, word.subpos) in _RARER and random.random() < 0.025:
        return random.choice(_RARER[word.text, word.subpos])
    if word.text == "、" and random.random() < 0.15:
        return ""
    if word.pos == Pos.NOUN and word.subpos in _OPEN_NOUNS and random.random() < rate:
        return _other_noun(word, random)
    if (
        word.pos in (Pos.ADJECTIVE, Pos.ADVERB)
        and word.subpos in (Sub.INDEPENDENT, Sub.GENERAL)
        and random.random() < rate / 4
    ):
        return _drawn((word.left, word.right), word.text, random)
    if has_kanji(word.text) and word.subpos != Sub.PROPER and random.random() < 0.05:
        kana = to_hiragana(word.reading)
        if len(kana) > 2 and zipf(kana) > max(2.5, zipf(word.text) - 2):
            return kana
    return word.text


def _other_noun(word: Word, random: Random) -> str:
    noun = _drawn((word.left, word.right), word.text, random)
    if word.subpos not in (Sub.GENERAL, Sub.PROPER):
        return noun
    chance = random.random()
    if chance < 0.25:
        noun = _drawn(_FOREIGN, noun, random)
        return f" {noun} " if noun.isascii() and random.random() < 0.3 else noun
    if chance < 0.33:
        return random.choice(_BRACKETS).format(noun, _drawn(_FOREIGN, noun, random))
    return _drawn(_FOREIGN, noun, random) + noun if chance < 0.4 else noun


def _change_ending(words: Sequence[Word], texts: list[str], random: Random) -> None:
    """Turns a plain ending into a polite one, or into the bare noun of a news lead."""
    last = len(words) - 2
    past = words[last].conjugation == Paradigm.TA
    at = last - past
    word, before, chance = words[at], words[at - 1], random.random()
    ending: str | None = None
    if word.base == "する" and before.subpos == Sub.SURU_NOUN and chance > 0.7:
        ending = ""
    elif word.base == "ある" and before.text == "で" and chance < 0.8:
        at -= 1
        ending = random.choice(("でした", "でした", "だった") if past else ("です", "です", "だ", "だ", ""))
    elif word.pos == Pos.VERB and (past or word.form == Inflection.PLAIN) and chance < 0.5:
        stem = inflect(word.base, word.conjugation, Form.CONTINUATIVE)
        ending = stem and stem + ("ました" if past else random.choices(("ます", "ません", "ましょう"), (20, 1, 1))[0])
    elif word.text == "ない" and not past and before.pos == Pos.VERB and chance < 0.5:
        at -= 1
        stem = inflect(before.base, before.conjugation, Form.CONTINUATIVE)
        ending = stem and stem + "ません"
    if ending is not None:
        texts[at : last + 1] = [ending] + [""] * (last - at)
