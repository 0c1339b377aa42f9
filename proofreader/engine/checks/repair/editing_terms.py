"""Repairs that the speaker announces: 火曜、じゃなくて、水曜."""

import re
from collections.abc import Iterator, Sequence
from functools import cache

from proofreader.engine.checks.repair.kinship import Kinship, is_quantity, kinship
from proofreader.engine.checks.repair.phrases import NOUN, PREDICATES, Phrase
from proofreader.engine.checks.repair.utterance import Register, Repair, Utterance
from proofreader.engine.checks.repair.vocabulary import listed
from proofreader.engine.japanese.tags import Pos, Sub

RULE = "repair-editing-term"
_SORTS = ("retractions", "denials", "rewordings", "objections", "apologies", "notices")
_WINDOW = 24
_PARTICLES = frozenset("が を に で へ と は の も から まで には".split())
_MOST_TERMS = 5
_WHAT_TO_SAY = re.compile("(?:なん|何)(?:と|って|て)")


@cache
def _terms() -> re.Pattern[str]:
    terms = sorted((term for sort in _SORTS for term in listed(RULE, sort)), key=lambda term: (-len(term), term))
    # A lone あ or え counts only before a pause, which also keeps the search quick.
    return re.compile("|".join(f"{term}(?=[、，, 　…])" if len(term) == 1 else term for term in terms))


def find(utterance: Utterance) -> Iterator[Repair]:
    done = 0
    for term in _terms().finditer(utterance.text):
        if term.start() >= done and (repair := _repair(utterance, term)):
            done = repair.end
            yield repair


def _repair(utterance: Utterance, term: re.Match[str]) -> Repair | None:
    stopped = utterance.break_starts.get(term.start(), term.start())
    sorts, resumed = _announcement(utterance, term)
    paused, pauses_after = stopped < term.start(), resumed in utterance.break_starts
    attaches = _sort(term[0]) in ("retractions", "denials", "rewordings")
    if not (paused or attaches) or (sorts <= {"apologies", "notices"} and not pauses_after):
        return None
    if not pauses_after and not _starts_word(utterance, resumed, sorts):
        return None
    if not paused and _is_plain_contrast(utterance, term, sorts):
        return None
    if sorts == {"rewordings"} and _is_one_of_several(utterance.text, term):
        return None
    left = _left_of(utterance, stopped)
    right = utterance.read(resumed, min(len(utterance.text), resumed + _WINDOW))
    if (
        not left
        or not right
        or right[0].start != resumed
        or right[0].core.pos in (Pos.PARTICLE, Pos.AUXILIARY, Pos.INTERJECTION)
    ):
        return None
    # 解約、あ、解約じゃなくて: the word is said again only to be denied.
    echo = None if paused else _echoed(utterance, left[-1])
    if echo is not None:
        return Repair(RULE, echo, resumed) if left[-1].core.pos == right[0].core.pos else None
    if paused and left[-1].head == right[0].head and _terms().match(utterance.text, right[0].core.end):
        return None
    start, replacement = _align(left, right)
    retraces = start < left[-1].start or left[-1].head == replacement.head
    if _is_repair(utterance, left[-1], replacement, sorts, paused, retraces):
        return Repair(RULE, start, resumed)
    return None


def _is_plain_contrast(utterance: Utterance, term: re.Match[str], sorts: set[str]) -> bool:
    """In prose, a denial straight after a noun is meant: 量ではなく質."""
    after_particle = utterance.text[term.start() - 1 : term.start()] in "がをはに"
    return sorts == {"denials"} and utterance.register is Register.WRITTEN and not after_particle


def _is_one_of_several(text: str, term: re.Match[str]) -> bool:
    """照れというか、少しの遠慮というか gropes for a word, and takes nothing back."""
    before = text[max(0, term.start() - _WINDOW // 2 - len(term[0])) : term.start()].rpartition("。")[2]
    after = text[term.end() : term.end() + _WINDOW // 2 + len(term[0])].partition("。")[0]
    return term[0] in after or term[0] in _WHAT_TO_SAY.sub("", before)


def _announcement(utterance: Utterance, first: re.Match[str]) -> tuple[set[str], int]:
    """The sorts of term in a run such as あ、違う、ごめん、 and where speech goes on after it."""
    sorts: set[str] = set()
    term: re.Match[str] | None = first
    end = first.start()
    for _ in range(_MOST_TERMS):
        if term is None:
            break
        sorts.add(_sort(term[0]))
        end = utterance.resumption(term.end() + utterance.text.startswith(("ー", "っ"), term.end()))
        term = _terms().match(utterance.text, end)
    return sorts, end


def _sort(term: str) -> str:
    return next(sort for sort in _SORTS if term in listed(RULE, sort))


def _starts_word(utterance: Utterance, at: int, sorts: set[str]) -> bool:
    """With no pause after it, a term may be part of something else: 違う色, いやな, じゃない人."""
    text = utterance.text
    if text.endswith(("ない", "違う", "ちがう", "なかった", "間違えた", "ちゃう"), 0, at):
        return text[at : at + 1].isdigit() or (len(sorts) > 1 and "notices" in sorts)
    if "ぁ" <= text[at : at + 1] <= "ん":
        word = utterance.paragraph.word_at(at)
        return word.start == at and word.pos in (NOUN, Pos.PREFIX, Pos.ADNOMINAL) and len(word.text) > 1
    return True


def _left_of(utterance: Utterance, at: int) -> Sequence[Phrase]:
    """The phrases that run up to `at` without a pause."""
    start = at
    while start > max(0, at - _WINDOW) and utterance.text[start - 1].isalnum() and start not in utterance.break_starts:
        start -= 1
    phrases = utterance.read(start, at) if start < at else []
    return phrases if phrases and phrases[-1].end == at else []


def _echoed(utterance: Utterance, denied: Phrase) -> int | None:
    """The start of the phrase just before `denied`, if that said the same thing."""
    at = utterance.break_starts.get(denied.start)
    if at is None:
        return None
    if at >= 2 and utterance.text[at - 1] == "あ":
        at = utterance.break_starts.get(at - 1, at)
    earlier = _left_of(utterance, at)
    return earlier[-1].start if earlier and earlier[-1].head == denied.head else None


def _align(left: Sequence[Phrase], right: Sequence[Phrase]) -> tuple[int, Phrase]:
    """Where the abandoned part starts, and the phrase that answers to its last one."""
    for count in range(min(len(left), len(right), 3), 1, -1):
        pairs = list(zip(left[-count:], right, strict=False))
        same_opening = pairs[0][0].text == pairs[0][1].text
        same_shape = all(one.tail == other.tail for one, other in pairs[:-1]) and pairs[0][0].tail
        if same_opening or (same_shape and pairs[-1][0].lemma == pairs[-1][1].lemma):
            return left[-count].start, right[count - 1]
    said, meant = left[-1], right[0]
    if is_quantity(said) and meant.words[0].subpos == Sub.NUMBER:  # 平成十年、いや、十一年 keeps the era
        return next((word.start for word in said.words if word.subpos == Sub.NUMBER), said.start), meant
    if said.tail in _PARTICLES and said.tail != "の" and meant.tail == "の" and len(right) > 1:  # 私が、いや、隣の人が
        return said.start, right[1]
    return said.start, meant


def _is_repair(
    utterance: Utterance, said: Phrase, meant: Phrase, sorts: set[str], paused: bool, retraces: bool
) -> bool:
    if said.core.pos in (
        Pos.INTERJECTION,
        Pos.CONJUNCTION,
        Pos.ADVERB,
        Pos.FILLER,
        Pos.PARTICLE,
        Pos.AUXILIARY,
        Pos.ADNOMINAL,
    ):
        return False
    kin = kinship(said, meant)
    nouns = said.core.pos == meant.core.pos == NOUN
    bare = nouns and not said.tail
    same_particle = nouns and said.tail in _PARTICLES and meant.tail.startswith(said.tail)
    qualities = all(p.core.pos == Pos.ADJECTIVE or p.core.subpos == Sub.NA_STEM for p in (said, meant))
    predicates = qualities or (said.core.pos == meant.core.pos and said.core.pos in PREDICATES)
    spoken = utterance.register > Register.WRITTEN or (paused and utterance.has_signs_of_talk)
    if "retractions" in sorts or (paused and "denials" in sorts):
        return bare or same_particle or predicates or retraces or (paused and said.core.pos == NOUN)
    if "denials" in sorts:
        # Without a pause, じゃなくて is a contrast that the speaker meant, unless it corrects a figure or a date.
        if same_particle and said.tail in ("が", "を", "は", "に"):
            return True
        casual = spoken and not utterance.text.startswith("で", said.end)
        return casual and bare and kin >= Kinship.ALTERNATIVE and (is_quantity(said) or "曜" in said.head)
    if "rewordings" in sorts:
        if said.head in ("何", "なん", "なに", "どう") or meant.head in ("何", "なん", "なに"):
            return False
        if paused:
            return bare or same_particle or (predicates and said.words[-1].pos != Pos.PARTICLE)
        # というか is as often a writer's hedge, while っていうか is talk.
        talk = utterance.register is Register.VERBATIM or not utterance.text.startswith("と", said.end)
        return (bare or same_particle) and (talk or (spoken and kin > Kinship.NONE))
    if not spoken and kin < Kinship.ALTERNATIVE:
        return False
    if sorts == {"notices"}:
        return (same_particle and kin > Kinship.NONE) or (bare and kin >= Kinship.ALTERNATIVE)
    if retraces and said.text != meant.text:
        return nouns or said.lemma == meant.lemma
    if same_particle:
        return kin > Kinship.NONE or said.tail != "は"
    return bare and (kin > Kinship.NONE or (len(sorts) > 1 and said.core.subpos == meant.core.subpos))
