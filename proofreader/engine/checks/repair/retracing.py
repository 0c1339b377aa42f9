"""The speaker goes back and says the same words again: unchanged, with another particle, or in another form."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from proofreader.engine.checks.repair.kinship import is_quantity
from proofreader.engine.checks.repair.phrases import NOUN, PREDICATES, Phrase
from proofreader.engine.checks.repair.utterance import Register, Repair, Utterance
from proofreader.engine.checks.repair.vocabulary import listed
from proofreader.engine.japanese.kana import has_kanji, is_katakana
from proofreader.engine.japanese.tags import Inflection, Pos, Sub
from proofreader.engine.japanese.words import Origin, Word

REPEAT = "repair-repetition"
RETAKE = "repair-retake"
_MOST_PHRASES = 5
_CASES = frozenset("が を に で へ と は の から まで って には では とは として について".split())
_TAG = re.compile("(?<=[がをにはもの])(?:ですね|ね[えー]?|さ[あー]?)$")
_NEGATIVES = ("ない", "ん", "ぬ")


def find(utterance: Utterance) -> Iterator[Repair]:
    phrases, text = utterance.phrases, utterance.text
    initials = "".join([text[phrase.start] for phrase in phrases])
    spoken = utterance.register > Register.WRITTEN
    for index, (phrase, initial) in enumerate(zip(phrases, initials, strict=True)):
        if len(phrase.head) > 5 and phrase.head.count(initial) > 1:
            yield from _doubled_noun(phrase)
        if spoken and phrase.end in utterance.breaks:
            yield from _after_tag(utterance, index)
            if _is_elaborated(utterance, index):
                yield Repair(RETAKE, phrase.start, phrases[index + 1].start)
        first = index - _MOST_PHRASES if index > _MOST_PHRASES else 0
        while (first := initials.find(initial, first, index)) >= 0:
            if all(map(utterance.joins_next, range(first, index))) and (rule := _rule(utterance, first, index)):
                yield Repair(rule, phrases[first].start, phrase.start)
                break
            first += 1


def _doubled_noun(phrase: Phrase) -> Iterator[Repair]:
    """大阪城大阪城, which reads as one compound. Short words double for effect: 時代時代, 一軒一軒."""
    for word in phrase.words[1:8]:
        said = phrase.head[: word.start - phrase.start]
        if len(said) > 2 and phrase.head.startswith(said * 2) and not is_quantity(phrase):
            first = phrase.words[0]
            known = has_kanji(said) or (is_katakana(said) and first.origin is Origin.DICTIONARY and len(said) > 4)
            # ひと粒ひと粒 counts things off, and 値上げ値上げで insists.
            meant = said.startswith("ひと") or (phrase.head == said * 2 and _insists(first, phrase.tail))
            if known and not meant and first.subpos != Sub.NA_STEM and said not in listed(REPEAT, "emphatic"):
                yield Repair(REPEAT, phrase.start, word.start)


def _insists(noun: Word, tail: str) -> bool:
    return noun.subpos != Sub.PROPER and tail.startswith(("で", "な", "の", "と", "って", "ばかり", "ばっか"))


def _after_tag(utterance: Utterance, index: int) -> Iterator[Repair]:
    """それはね、それは. Compared as characters, because はね is often read as a verb."""
    text, end = utterance.text, utterance.phrases[index].end
    tag = _TAG.search(text, max(0, end - 4), end)
    if tag is None:
        return
    resumed = utterance.resumption(end)
    for phrase in utterance.phrases[max(0, index - 1) : index + 1]:
        said = text[phrase.start : tag.start()]
        if len(said) > 1 and phrase.core.pos == NOUN and text.startswith(said, resumed):
            if not {said, phrase.head} & listed(REPEAT, "emphatic"):
                yield Repair(REPEAT, phrase.start, resumed)
            return


def _is_elaborated(utterance: Utterance, index: int) -> bool:
    """先生に、担任の先生に: the speaker goes back to put a modifier in."""
    said = utterance.phrases[index]
    if said.core.pos != NOUN or said.core.subpos == Sub.DEPENDENT or (said.tail and said.tail not in _CASES):
        return False
    for at in range(index + 1, min(index + 4, len(utterance.phrases))):
        phrase = utterance.phrases[at]
        compounded = len(phrase.head) > len(said.head) > 1 and phrase.head.endswith(said.head)
        if compounded or (phrase.head == said.head and at > index + 1):
            if (
                not all(map(utterance.joins_next, range(index, at)))
                or is_quantity(said)
                or _is_modified(utterance, index)
            ):
                return False
            if said.tail in ("", "の", "と", "は", "で"):  # these also join lists and definitions
                return utterance.register is Register.VERBATIM and phrase.tail.startswith(said.tail) and at > index + 1
            return phrase.tail == said.tail
        if not _modifies(phrase):
            break
    return False


def _modifies(phrase: Phrase) -> bool:
    return (
        phrase.core.pos == Pos.ADNOMINAL
        or phrase.tail in ("の", "な")
        or (phrase.core.pos == Pos.ADJECTIVE and not phrase.tail)
    )


def _is_modified(utterance: Utterance, index: int) -> bool:
    before = utterance.phrase(index - 1)
    if before is None or before.end < utterance.phrases[index].start:
        return False
    return _modifies(before) or before.words[-1].form == Inflection.PLAIN


def _rule(utterance: Utterance, first: int, index: int) -> str | None:
    """The rule by which the phrases from `first` are given up for those from `index`, if any."""
    text = utterance.text
    said = utterance.phrases[first:index]
    again = utterance.phrases[index : 2 * index - first]
    start, end, resumed = said[0].start, said[-1].end, again[0].start
    if len(again) < len(said) or not all(map(utterance.joins_next, range(index, index + len(again) - 1))):
        return None
    if [phrase.text for phrase in said[:-1]] != [phrase.text for phrase in again[:-1]]:
        return RETAKE if _is_rough_copy(utterance, said, again) else None
    last = index + len(again) - 1
    if text.startswith(said[-1].text, again[-1].start):
        return REPEAT if _is_restart(utterance, said, last, paused=end < resumed) else None
    if said[-1].core.pos in PREDICATES and said[-1].lemma == again[-1].lemma:
        return RETAKE if _changes_form(utterance, said[-1], last, paused=end < resumed) else None
    if said[-1].head == again[-1].head and said[-1].core.pos == NOUN:
        return RETAKE if _changes_particle(utterance, said, again[-1], end - start) else None
    return RETAKE if _is_rough_copy(utterance, said, again) else None


def _is_restart(utterance: Utterance, said: Sequence[Phrase], index: int, paused: bool) -> bool:
    """Whether an exact repetition, which ends with the phrase at `index`, is neither emphasis nor assent."""
    goes_on_and_on = utterance.text.startswith(("…", "‥"), utterance.phrases[index].end)  # 練習、練習……
    if goes_on_and_on and utterance.register < Register.VERBATIM:
        return False
    last, again = said[-1], utterance.phrases[index]
    core, tail = last.core, last.tail
    whole = "".join(phrase.text for phrase in said)
    extended = len(again.text) > len(last.text)
    key = last.head if len(said) == 1 else whole
    if not {whole, key}.isdisjoint(listed(REPEAT, "emphatic")):
        return False
    if not paused and not {whole, key}.isdisjoint(listed(REPEAT, "idiomatic")):
        return False
    if len(whole) == 1 and not has_kanji(whole):  # a lone kana is for the fragment method
        return False
    if not extended and not utterance.joins_next(index):  # 分かる、分かる。
        return False
    if extended and tail and again.tail.removeprefix(tail) in ("と", "って"):  # 電波が電波がとうるさい
        return False
    if len(said) == 1 and whole in listed(REPEAT, "restartable"):
        return paused or (core.pos in (Pos.CONJUNCTION, Pos.ADNOMINAL) and not extended and whole != "また")
    if core.pos == NOUN and tail in _CASES:
        manner = core.subpos == Sub.NA_STEM or (tail == "へ" and len(last.head) == 1)
        if tail == "と" and not paused:  # 人と人との間
            return False
        return not manner and (paused or len(last.head) > 1 or bool(has_kanji(last.head)))
    if not paused and len(said) == 1:
        # Only an ending that changes shows a slip: 上がっていた上がっていたので.
        return core.pos == Pos.VERB and len(whole) > 5 and not tail.endswith(("て", "で", "も", "か", "う", "ない"))
    if core.pos == NOUN:
        if tail:
            if not extended and again.end in utterance.breaks and tail == "も":  # なんも、なんも、
                return False
            if tail.endswith("だ"):  # どこだ、どこだっけ; but 雨だ、雨だよ
                return paused and again.tail.removeprefix(tail).startswith(("っけ", "った", "ろ", "けど", "から"))
            return not tail.endswith(("か", "ね", "よ", "ずつ", "な", "っけ")) and (paused or tail != "も")
        if whole.isascii() and utterance.register is Register.WRITTEN:  # a list of models: Pad、Pad Pro
            return False
        if utterance.text.startswith(("らし", "っぽ"), again.start + len(last.head)):  # この夏、夏らしい
            return False
        if again.head != last.head:  # 日本、日本海 lists two things as often as not
            return utterance.register is Register.VERBATIM or utterance.hesitates_at(last.end)
        insistent = again.tail.startswith(("って", "と", "で", "ばかり", "ばっか"))  # 仕事、仕事で休めない
        if insistent and len(said) == 1 and core.subpos != Sub.PRONOUN:
            return utterance.hesitates_at(last.end)
        if not paused:
            return not any(map(is_quantity, said)) and said[0].core.pos != Pos.VERB
        return core.subpos != Sub.NA_STEM or extended
    if core.pos == Pos.VERB:
        if tail.endswith(("て", "で", "ても", "でも", "か", "う", "ね", "よ", "ろ")) or core.form.startswith("命令"):
            return extended and not again.tail.removeprefix(tail).startswith(("と", "って", "も", "ね", "よ"))
        goes_on = extended or utterance.resumption(again.end) == again.end
        return goes_on and not again.tail.removeprefix(tail).startswith(("と", "って", "よ", "ね"))
    if core.pos == Pos.ADJECTIVE:
        return paused and extended and again.tail.removeprefix(tail).startswith(("ん", "の", "から", "けど", "です"))
    return paused and core.pos in (Pos.CONJUNCTION, Pos.ADNOMINAL)


def _changes_form(utterance: Utterance, said: Phrase, index: int, paused: bool) -> bool:
    """送ります、送りました; but not 売れる売れないは, 見れば見るほど or 考えて考え抜く."""
    again = utterance.phrases[index]
    if utterance.text.endswith(said.text, 0, said.start):  # 行く行く、行きたい
        return False
    ending = said.words[-1]
    if ending.text in ("て", "で") and ending.pos == Pos.PARTICLE:
        return paused and not any(word.base in listed(RETAKE, "intensifiers") for word in again.words)
    if ending.form != Inflection.PLAIN or ending.base == "う":
        return False
    negative = [any(word.base in _NEGATIVES and word.pos == Pos.AUXILIARY for word in p.words) for p in (said, again)]
    polite = any(word.base in ("ます", "です", "くださる") for word in (*said.words, *again.words))
    if not polite and (negative[0] != negative[1] or "れる" in again.tail):
        # A pair of opposites is used as a noun: 行く行かないで揉める.
        opposite = again.words[-1].subpos in (
            Sub.CASE_PARTICLE,
            Sub.BINDING_PARTICLE,
            Sub.ADNOMINAL_PARTICLE,
            Sub.ADVERBIAL_PARTICLE,
        ) or again.tail.endswith(("で", "か"))
        if opposite or (again.words[-1].form == Inflection.PLAIN and not negative[0]):
            return False
    if utterance.register is Register.WRITTEN and not polite:
        return paused and negative[0] == negative[1] and again.words[-1].base == "た"
    # あります、ありますよ is assent.
    return paused or (polite and bool(has_kanji(said.head)))


def _changes_particle(utterance: Utterance, said: Sequence[Phrase], again: Phrase, length: int) -> bool:
    """部長に、部長から; but not 親は親で or 自分で、自分を."""
    last = said[-1]
    reflexive = len(said) == 1 and last.head in listed(RETAKE, "reflexive")
    if last.tail not in _CASES or reflexive or is_quantity(last):
        return False
    if again.text.startswith(("っぽ", "らし"), len(again.head)):  # この夏は、夏っぽいこと
        return False
    if again.tail.startswith(("なり", "らし", "として", "だ", "です", "じゃ", "で")) and last.tail in (
        "は",
        "を",
        "が",
        "には",
    ):
        return False
    if last.tail == "って" and again.tail:  # a topic, and then a subject of its own
        return utterance.register is Register.VERBATIM
    if last.tail == "から" and again.tail.startswith(("へ", "に", "まで")):
        return False
    if utterance.resumption(last.end) == last.end:
        if last.tail in ("の", "と", "は", "には", "で") or not again.tail:
            return False
        return length > 6 or (utterance.register is Register.VERBATIM and last.tail != "が")
    if last.tail in ("は", "では", "には", "とは", "って", "と") and again.tail in ("の", "を", "と", ""):
        return utterance.register is Register.VERBATIM
    if utterance.register is Register.WRITTEN:
        return last.tail in ("が", "を", "に", "へ") and again.tail in ("が", "を", "に", "へ", "から")
    return bool(again.tail)


def _is_rough_copy(utterance: Utterance, said: Sequence[Phrase], again: Sequence[Phrase]) -> bool:
    """駅の前の、駅の裏の店: the same opening, given up before any predicate."""
    last = said[-1]
    if not 1 < len(said) < 4 or said[0].text != again[0].text or last.end == again[0].start:
        return False
    if any(one.end < other.start for one, other in pairwise(said)) or any(p.core.pos in PREDICATES for p in said):
        return False
    if last.tail and (last.tail not in _CASES or last.tail in ("と", "で", "から", "って")):
        return False
    if utterance.hesitates_at(last.end):
        return True
    if said[0].core.pos == NOUN and said[0].tail in ("は", "が", "も") and said[0].core.subpos == Sub.PRONOUN:
        return utterance.register > Register.WRITTEN
    parallel = last.tail == again[-1].tail and bool(last.tail) and last.tail != "は"
    return parallel and utterance.register > Register.WRITTEN
