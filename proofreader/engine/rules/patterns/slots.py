"""The slots of the pattern language. Each reads leftwards from one word and says what it found there."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import product
from typing import NamedTuple

from proofreader.engine.japanese import lexicon
from proofreader.engine.japanese.conjugation import ADJECTIVE, ICHIDAN, SURU, Form
from proofreader.engine.japanese.dictionary import dictionary
from proofreader.engine.japanese.endings import NA_ADJECTIVE, NOUN, Ending, Link, Politeness, Predicate, spellings
from proofreader.engine.japanese.kana import is_kanji
from proofreader.engine.japanese.tags import BOUND_CLASSES, Inflection, Paradigm, Pos, Sub
from proofreader.engine.japanese.words import Origin, Word
from proofreader.engine.rules.patterns.tables import word_lists

Words = Sequence[Word]
# How far a capture may reach back over the parts of one predicate or compound, in words.
_REACH = 4
FUSED_SURU = Paradigm.COMPOUND_SURU
# Dependent nouns and signs that can still take the copula.
_FORMAL_NOUNS = frozenset({"こと", "もの", "とおり", "ため", "ならでは", "%"})
_NAI = ("ない", "無い")
_UNITS = frozenset("半分 〜 ～ % ％ ℃ mm cm m km mg g kg t ml cc L kcal MB GB".split())
_EXISTS = Predicate("ある", Paradigm.GODAN_RU)
# Stems that two verbs share, with the verb that each preceding particle points to. Otherwise it is not guessed.
_HOMOGRAPHS = {
    "行っ": {"を": Predicate("行う", Paradigm.GODAN_U)}
    | dict.fromkeys("にへて", Predicate("行く", Paradigm.GODAN_IKU)),
    "いっ": {"と": Predicate("いう", Paradigm.GODAN_U)}
    | dict.fromkeys("にへてで", Predicate("いく", Paradigm.GODAN_IKU)),
    "通っ": {"を": Predicate("通る", Paradigm.GODAN_RU)},
}
_TENSES = list(product((False, True), repeat=2))
_PLAIN_ENDINGS = [
    Ending(link, negative, past, politeness)
    for link, politeness in [
        (Link.FINAL, Politeness.PLAIN),
        (Link.FINAL, Politeness.WRITTEN),
        (Link.NOMINAL, Politeness.PLAIN),
    ]
    for negative, past in _TENSES
]
_CLOSING_ENDINGS = [
    Ending(link, negative, past, politeness)
    for link in (Link.FINAL, Link.CONJECTURE)
    for politeness in Politeness
    for negative, past in _TENSES
]


class Capture(NamedTuple):
    first: int  # word indices; `first` is past `last` when the capture has no text of its own
    core: int  # the word that carries the meaning, and that word lists are tested against
    last: int
    predicate: Predicate
    ending: Ending = Ending()


def text_of(words: Words, first: int, last: int) -> str:
    return "".join(word.text for word in words[first : last + 1])


def is_noun(word: Word) -> bool:
    return word.pos == Pos.NOUN and word.subpos not in (Sub.DEPENDENT, Sub.SPECIAL)


def _predicate_at(words: Words, core: int) -> Capture | None:
    """The verb or adjective at `core`, with the words that it leans on: 調査+する, 読ま+れる, 見+て+いる."""
    word = words[core]
    if word.origin is Origin.RESPELLED or not (
        word.pos in (Pos.VERB, Pos.ADJECTIVE) or word.conjugation == Paradigm.TAI
    ):
        return None
    if word.text in _HOMOGRAPHS:
        verb = _HOMOGRAPHS[word.text].get(words[core - 1].text if core else "")
        if verb is None:
            return None
        word = word._replace(base=verb.lemma, conjugation=verb.conjugation)
    if word.base == "いる" and core > 1 and word_lists()["needed"].holds(words[core - 2].text):
        word = word._replace(conjugation=Paradigm.GODAN_RU)
    # IPADIC has 割る as a short spelling of 割れる. True ichidan verbs of that shape have two morae: 見る, 寝る.
    if word.conjugation == ICHIDAN and word.text == word.base and len(word.text) == 2 < len(word.reading):
        word = word._replace(conjugation=Paradigm.GODAN_RU)
    first = core
    while first > max(0, core - _REACH) and _leans_on(words[first], words[first - 1]):
        first -= 1
    lemma = text_of(words, first, core - 1) + word.base
    conjugation = Paradigm.II if word.base.endswith("いい") and word.base != "かわいい" else word.conjugation
    if conjugation == SURU and first < core and words[first].subpos != Sub.SUFFIX and _is_fused(lemma):
        conjugation = FUSED_SURU
    return Capture(first, core, core, Predicate(lemma, conjugation))


def _is_fused(lemma: str) -> bool:
    """察する is one verb, and has no 察できる, even where the dictionary splits it."""
    return len(lemma) == len("察する") and any(lexeme.tags[0] == Pos.VERB for lexeme in lexicon.lookup(lemma))


def _leans_on(word: Word, before: Word) -> bool:
    if word.pos == Pos.VERB and word.base in ("する", "できる", "出来る"):
        return is_noun(before) and before.subpos != Sub.ADVERBIAL
    if word.pos == Pos.PARTICLE:
        return before.pos == Pos.VERB
    dependent = word.pos == Pos.AUXILIARY or (word.pos != Pos.NOUN and word.subpos in BOUND_CLASSES)
    return dependent and (
        before.pos == Pos.VERB or (before.subpos == Sub.CONJUNCTIVE_PARTICLE and before.text in "てで")
    )


def _verb_in(form: Form, words: Words, last: int) -> Capture | None:
    found = _predicate_at(words, last)
    if found is None or not found.predicate.is_verb:
        return None
    expected = found.predicate.inflected(form)
    split_off = form in (Form.TE, Form.VOLITIONAL)  # て and う are words of their own
    return found if text_of(words, found.first, last) == (expected[:-1] if split_off else expected) else None


def _negative_stem(words: Words, last: int) -> Capture | None:
    found = _predicate_at(words, last)
    return (
        found if found and text_of(words, found.first, last) == found.predicate.inflected(Form.NEGATIVE_STEM) else None
    )


def _causative(words: Words, last: int) -> Capture | None:
    """A verb with せ or させ. The predicate is the verb without it."""
    if not words[last].text.endswith("せ"):
        return None
    if last < 1 or words[last].base not in ("せる", "させる"):
        # Some causatives are entries of their own: 泳がせる.
        verb = _godan_with_stem(words[last].text[:-1])
        return verb and Capture(last, last, last, verb)
    if (surplus := _with_surplus_sa(words, last)) is not None:
        return surplus
    found = _predicate_at(words, last - 1)
    if found is None or not found.predicate.is_verb:
        return None
    word = words[last - 1]
    if word.text.endswith("さ") and word.conjugation != SURU:
        # The dictionary reads 来させ and 見させ as forms of 来す and 見す.
        lemma = found.predicate.lemma[:-1] + "る"
        if lemma in ("来る", "見る", "着る", "寝る", "居る"):
            found = found._replace(predicate=Predicate(lemma, Paradigm.KURU if lemma == "来る" else Paradigm.ICHIDAN))
        elif any(entry.conjugation == ICHIDAN for entry in dictionary().lookup(word.text[:-1] + "る")):
            # 出させ belongs to 出す and to 出る.
            return None
    return found._replace(last=last)


def _with_surplus_sa(words: Words, last: int) -> Capture | None:
    """飲まさせ for 飲ませ. Only listed verbs are read so, as 動かさせ is the correct causative of 動かす."""
    for first in range(max(0, last - 2), last):
        verb = _godan_with_stem(text_of(words, first, last).removesuffix("させ"))
        if verb and word_lists()["surplus_sa"].holds(verb.lemma):
            return Capture(first, first, last, verb)
    return None


def _godan_with_stem(stem: str) -> Predicate | None:
    entry = next(
        (
            e
            for e in dictionary().lookup(stem)
            if e.form == Inflection.IRREALIS and e.conjugation.startswith(Paradigm.ANY_GODAN)
        ),
        None,
    )
    return entry and Predicate(entry.base, entry.conjugation)


def _noun(words: Words, last: int) -> Capture | None:
    word = words[last]
    if word.subpos == Sub.CLOSING_BRACKET and last and is_noun(words[last - 1]):
        return Capture(last + 1, last - 1, last, Predicate("", NOUN))
    if not is_noun(word) and word.text not in _FORMAL_NOUNS:
        return None
    first = last
    while first > max(0, last - _REACH) and _compounds(words[first - 1], words[first]):
        first -= 1
    adjectival = Sub.NA_STEM in (word.subpos, word.detail) and _takes_na(word.text)
    return Capture(first, last, last, Predicate(text_of(words, first, last), NA_ADJECTIVE if adjectival else NOUN))


def _takes_na(stem: str) -> bool:
    """IPADIC counts 主流 and 人気 among the な adjectives, though they take の."""
    tags = {tag for lexeme in lexicon.lookup(stem) for tag in lexeme.tags}
    return not tags or not tags.isdisjoint({"形状詞", "形状詞可能", "サ変形状詞可能", "形状詞的"})


def _compounds(before: Word, word: Word) -> bool:
    return before.pos == Pos.PREFIX or (is_noun(before) and word.subpos in (Sub.SUFFIX, Sub.NUMBER))


def _action(words: Words, last: int) -> Capture | None:
    """A noun that takes する. IPADIC misses that in many loanwords and newer uses."""
    word = words[last]
    if word.pos != Pos.NOUN:
        return None
    takes_suru = Sub.SURU_NOUN in (word.subpos, word.detail) or (
        len(word.text) > 1 and any("サ変可能" in lexeme.tags for lexeme in lexicon.lookup(word.text))
    )
    return _noun(words, last) if takes_suru or word_lists()["loan_action"].holds(word.text) else None


def _gerund(words: Words, last: int) -> Capture | None:
    """A compound verb's stem used as a noun: 切り替え, 見直し. The predicate is the verb."""
    text = words[last].text
    if sum(bool(is_kanji(character)) for character in text) < 2 or is_kanji(text[-1]):
        return None
    verb = next((e for e in dictionary().lookup(text) if e.pos == Pos.VERB and e.form == Inflection.CONTINUATIVE), None)
    return verb and Capture(last, last, last, Predicate(verb.base, verb.conjugation))


def _quantity(words: Words, last: int) -> Capture | None:
    first = last
    while first >= max(0, last - 2 * _REACH) and _counts(words[first]):
        first -= 1
    if first == last or not (words[first + 1].subpos == Sub.NUMBER or words[first + 1].text == "半分"):
        return None
    return Capture(first + 1, last, last, Predicate(text_of(words, first + 1, last), NOUN))


def _counts(word: Word) -> bool:
    return word.subpos == Sub.NUMBER or word.detail == Sub.COUNTER or word.text in _UNITS


def closing_predicate(words: Words, last: int) -> Capture | None:
    """The predicate that ends a sentence at `last`, polite or plain."""
    return _finite(_CLOSING_ENDINGS, words, last, ("の", "ん", "よう", "そう", "わけ", "はず", "から"))


def _clause(words: Words, last: int) -> Capture | None:
    """A predicate in any plain finite form: 読まなかった, 高い, 静かな, 雨だった."""
    return _finite(_PLAIN_ENDINGS, words, last)


def _finite(endings: list[Ending], words: Words, last: int, before_copula: tuple[str, ...] = ()) -> Capture | None:
    core = last
    while core > max(0, last - _REACH - 1) and _is_inflection(words[core]):
        core -= 1
    candidates = [_predicate_at(words, core) or _noun(words, core)]
    if words[core].text in before_copula and core < last:
        candidates.append(Capture(core + 1, core, core, Predicate("", NOUN)))
    for at in range(core, last + 1):
        if words[at].base in _NAI and at:
            alone = words[at - 1].pos == Pos.PARTICLE and words[at - 1].text in ("が", "は", "も", "の")
            if alone and not (at > 1 and words[at - 2].text.endswith(("で", "く", "て"))):
                candidates.append(Capture(at, at, at, _EXISTS))
            elif words[at - 1].pos == Pos.NOUN:
                candidates.append(Capture(at - 1, at, at, Predicate(words[at - 1].text + "ない", ADJECTIVE)))
    for found in filter(None, candidates):
        text = text_of(words, found.first, last)
        past = any(word.conjugation == Paradigm.TA for word in words[found.core : last + 1])
        for ending in endings:
            if ending.past == past and text in spellings(found.predicate, ending):
                return found._replace(last=last, ending=ending)
    return None


def _is_inflection(word: Word) -> bool:
    if word.pos == Pos.AUXILIARY:
        return word.conjugation != Paradigm.TAI
    return word.base in _NAI or (word.pos == Pos.PARTICLE and word.text in ("は", "で", "じゃ"))


def _statement(words: Words, last: int) -> Capture | None:
    """A clause, or a noun whose copula is left out, as it may be before と. A comma may follow."""
    if last and words[last].subpos == Sub.COMMA:
        last -= 1
    return _clause(words, last) or _noun(words, last)


def _word(words: Words, last: int) -> Capture | None:
    return Capture(last, last, last, Predicate(words[last].text, NOUN))


SLOTS: dict[str, Callable[[Words, int], Capture | None]] = {
    "verb": partial(_verb_in, Form.PLAIN),
    "stem": partial(_verb_in, Form.CONTINUATIVE),
    "te": partial(_verb_in, Form.TE),
    "volitional": partial(_verb_in, Form.VOLITIONAL),
    "nai": _negative_stem,
    "causative": _causative,
    "clause": _clause,
    "statement": _statement,
    "noun": _noun,
    "action": _action,
    "gerund": _gerund,
    "quantity": _quantity,
    "word": _word,
}
