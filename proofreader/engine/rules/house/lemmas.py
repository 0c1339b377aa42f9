"""A house rule names a word, not a string: it covers that word's other forms, and spares its other uses."""

import re
from collections.abc import Iterator

from proofreader.engine.core.settings import HouseRule
from proofreader.engine.japanese.auxiliaries import is_auxiliary
from proofreader.engine.japanese.counters import is_in_set_phrase
from proofreader.engine.japanese.endings import Predicate
from proofreader.engine.japanese.kana import is_hiragana, is_kanji, to_hiragana
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import FUNCTION_WORDS, Inflection, Pos, Sub
from proofreader.engine.japanese.words import Word
from proofreader.engine.rules.catalogue import all_rules
from proofreader.engine.rules.house.matching import Breach, is_excepted
from proofreader.engine.rules.patterns.tables import predicate_named
from proofreader.engine.rules.patterns.tails import read_stem, stem_forms

_LEMMA_ENDINGS = tuple("うくぐすつぬぶむるい")
# A table says so in its notes: 補助動詞は開く.
_AUXILIARIES_ONLY = re.compile("^(?!.*本動詞も).*補助(?:動詞|形容詞|用言)(?!も|以外)")
# The dictionary has some nouns, such as 申込み, only as verbs.
_AFTER_A_NOUN = re.compile("[がをのと」]|は(?![しじ])|で[すはの]|$")
_AS_A_NOUN = ("を", "が", "の", "は", "について", "論", "非")


def may_inflect(literal: str) -> bool:
    return len(literal) > 1 and literal.endswith(_LEMMA_ENDINGS)


def inflected_breaches(rule: HouseRule, paragraph: Paragraph) -> Iterator[Breach]:
    """Where a verb or adjective that the rule gives in its dictionary form stands in another: 出来ます for 出来る."""
    text = paragraph.text
    for lemma in filter(may_inflect, rule.literals if rule.forbidden or may_inflect(rule.expected) else ()):
        start = -1 if lemma == rule.expected else text.find(lemma[:-1])
        while start >= 0:
            word = paragraph.word_at(start + len(lemma) - 2)
            inflects = word.conjugation and lemma[max(0, word.start - start) :] == word.base
            if inflects and word.text != word.base and not is_excepted(rule, text, start, word.end):
                old = Predicate(lemma, word.conjugation)
                forbidden = [Breach(start, word.end, "", True)]
                yield from forbidden if rule.forbidden else _reinflected(old, rule.expected, paragraph, start, word)
            start = text.find(lemma[:-1], start + 1)


def _reinflected(old: Predicate, expected: str, paragraph: Paragraph, start: int, word: Word) -> Iterator[Breach]:
    try:
        candidates = [new for new in predicate_named(expected) if new.lemma == expected]
    except ValueError:
        candidates = []
    inflects_alike = not candidates or any(new.conjugation == old.conjugation for new in candidates)
    if inflects_alike and expected[-1] == old.lemma[-1]:
        yield Breach(start, word.end, expected[:-1] + paragraph.text[start + len(old.lemma) - 1 : word.end], True)
    elif candidates and candidates[0].is_verb == old.is_verb:
        tail = read_stem(paragraph, start, old)
        if tail and tail.form is not None and (form := stem_forms(candidates[0])[tail.form]):
            yield Breach(start, tail.end, form + tail.rest, True)


def is_another_use(rule: HouseRule, paragraph: Paragraph, start: int, end: int, replacement: str) -> bool:
    """Whether the rule cannot mean the word as it is used here: 1人 for the 一人 of 一人旅, or とき for 3時."""
    if rule.term and is_another_class(rule, paragraph, end):
        return True
    if _AUXILIARIES_ONLY.search(rule.note) and not is_auxiliary(paragraph.words, paragraph.word_index(end - 1)):
        return True
    if replacement[:1].isdecimal() and is_kanji(paragraph.text[start]):
        return is_in_set_phrase(paragraph.text, start, end)
    return _needs_its_kanji(paragraph, start, end, replacement)


def is_another_class(rule: HouseRule, paragraph: Paragraph, end: int) -> bool:
    """Whether a term that is a noun has matched something else: 受付 in 受け付けます, or 年寄り in 来年より."""
    word = paragraph.word_at(end - 1)
    if word.pos in FUNCTION_WORDS or (word.subpos == Sub.DEPENDENT and is_hiragana(word.text)):
        return not rule.literals and not (rule.expected.endswith(word.text) or (rule.term and rule.term.is_forbidden))
    if rule.literals or word.base == rule.expected or not word.conjugation:
        return False
    return word.end != end or word.form != Inflection.CONTINUATIVE or not _AFTER_A_NOUN.match(paragraph.text, end)


def _needs_its_kanji(paragraph: Paragraph, start: int, end: int, replacement: str) -> bool:
    index = paragraph.word_index(start)
    word, lists = paragraph.words[index], all_rules()["house-style"].words
    if not is_hiragana(replacement) or not is_kanji(paragraph.text[start:end]):
        return False
    if (word.start, word.end) != (start, end):
        # A stem that is read otherwise is another word's: the 達 of 達する.
        return word.start == start and word.end > end and not to_hiragana(word.reading).startswith(replacement)
    before = paragraph.words[index - 1] if index else None
    if word.text in lists["formal_nouns"]:
        return before is None or not _modifies(before)
    if word.text in lists["adverbs"]:
        is_modified = before is not None and (before.text == "の" or before.subpos == Sub.SURU_NOUN)
        return is_modified or paragraph.text.startswith(_AS_A_NOUN, end)
    if word.text in lists["plurals"]:
        return before is None or before.pos != Pos.NOUN or before.text.endswith("用")  # 達する, ご用達
    if word.subpos != Sub.SUFFIX or to_hiragana(word.reading) == replacement:
        return False
    return word.text not in lists["suffixes"] or (before is not None and before.subpos == Sub.NUMBER)


def _modifies(word: Word) -> bool:
    return (
        word.form in (Inflection.PLAIN, Inflection.ATTRIBUTIVE)
        or word.pos == Pos.ADNOMINAL
        or word.text == "の"
        or (word.detail == Sub.COMPOUND and word.text.endswith(("う", "る", "た")))
    )
