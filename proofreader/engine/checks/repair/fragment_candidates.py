"""The stretches that could be a fragment, each with the evidence from reading the text with and without it."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from proofreader.engine.checks.repair.fragment_sites import LETTERS, LONGEST, LONGEST_UNMATCHED, RULE, Site, script
from proofreader.engine.checks.repair.similarity import CUT_OFF, Match, match_of, spoken_forms
from proofreader.engine.checks.repair.utterance import Utterance, listed
from proofreader.engine.japanese.dictionary import dictionary
from proofreader.engine.japanese.kana import is_katakana, to_hiragana
from proofreader.engine.japanese.tags import STEM_FORMS, Pos, Sub
from proofreader.engine.japanese.words import Origin, Word

_CONTEXT = 7
# Lattice costs: one step of a feature, and the most for a common word.
_COST_STEP = 1500
_COMMON_WORD = 7000
_LEAST_GAIN, _MOST_GAIN = -4, 14
_BOUND = (Pos.PARTICLE, Pos.AUXILIARY, Pos.SYMBOL)


class Candidate(NamedTuple):
    start: int
    features: list[str]


def candidates(utterance: Utterance, site: Site, rate: float = 1.0, strict: bool = False) -> list[Candidate]:
    """With `strict`, a stretch must sound like the word that comes next."""
    text, end, resumed = utterance.text, site.end, site.resumed
    paused = end < resumed
    matches = list(_matches(utterance, site, rate, strict))
    if not matches:
        return []
    opening = _context_start(utterance, end - len(site.before), matches[-1][0])
    onward = LETTERS.match(text, resumed, resumed + LONGEST)
    following = onward[0] if onward else ""
    as_typed, typed_cost = _read(utterance, text[opening:end] + "、" * paused + following)
    pause = "f" if utterance.hesitates_at(end) else "p" if paused else "n"
    found = []
    for start, match in matches:
        fluent, fluent_cost = _read(utterance, text[opening:start] + following)
        at = start - opening
        target = next((word for word in fluent if word.start == at), None)
        # A letter doubled inside a word, or a doubled particle, is a typo and not a fresh start.
        if not paused and (target is None or target.pos in _BOUND or target.subpos == Sub.SUFFIX):
            continue
        if _is_whole_phrase(text[start:end], fluent, at, following):
            continue
        gain = max(_LEAST_GAIN, min(_MOST_GAIN, (typed_cost - fluent_cost) // _COST_STEP))
        fragment = [word for word in as_typed if word.end > at and word.start < end - opening]
        found.append(Candidate(start, _features(text[start:end], match, pause, gain, fragment, fluent, at)))
    return found


def _is_whole_phrase(fragment: str, fluent: Sequence[Word], at: int, following: str) -> bool:
    """A complete word said twice is for the repetition rule, which knows emphasis (仕事、仕事で) from a restart."""
    if len(fragment) < 2 or not following.startswith(fragment):
        return False
    if following == fragment:
        return True
    for last, after in pairwise([*fluent, None]):
        if last and last.end == at + len(fragment):
            goes_on = after is not None and (last.pos == Pos.PREFIX or last.pos == after.pos == Pos.NOUN)
            return not goes_on and not last.form.startswith(STEM_FORMS)
    return False


def _matches(utterance: Utterance, site: Site, rate: float, strict: bool) -> Iterator[tuple[int, Match]]:
    paused = site.end < site.resumed
    first = bisect_left(utterance.phrases, site.resumed + 1, key=lambda phrase: phrase.start)
    later = utterance.phrases[first : first + 3]
    for length in range(1, min(LONGEST, len(site.before)) + 1):
        fragment = site.before[-length:]
        if fragment[0] in "ぁぃぅぇぉゃゅょァィゥェォャュョンん々" + CUT_OFF:
            continue
        if _is_word_in_place(fragment, utterance.text[max(0, site.end - length - 2) : site.end - length], paused):
            continue
        match = match_of(fragment, site.following, site.readings, rate)
        if match in (Match.ONSET, Match.NONE):
            sound = to_hiragana(fragment.rstrip(CUT_OFF))
            is_kana = length <= LONGEST_UNMATCHED and len({script(c) for c in fragment.rstrip(CUT_OFF)}) == 1
            if strict or not paused or not (is_kana and script(fragment[0]) != "K") or _is_word(fragment, site):
                continue
            if any(reading.startswith(sound) for phrase in later for reading in spoken_forms(phrase.words[0])):
                match = Match.LATER
        yield site.end - length, match


def _is_word(text: str, site: Site) -> bool:
    """Whether kana that match nothing are meant: 平らにし、; ウッ、; the list item in 蜂蜜、きなこ、."""
    if site.before.endswith(listed(RULE, "linking")) or (is_katakana(text) and len(text.rstrip(CUT_OFF)) == 1):
        return True
    return len(text) > 2 and any(e.subpos == Sub.GENERAL and e.cost < _COMMON_WORD for e in dictionary().lookup(text))


def _is_word_in_place(fragment: str, preceding: str, paused: bool) -> bool:
    """あ、ありがとう, だからさ、さっき and 「…」と問う match by chance far more often than by stumbling."""
    if preceding[-1:] == " " or preceding[-1:].isdigit():  # after a Latin word or a figure: 60 は範囲外, 2つ追加
        return not paused and fragment in ("つ", *listed(RULE, "seldom_fragments"))
    if preceding[-1:].isalnum():
        return (
            paused
            and fragment in listed(RULE, "tags")
            and (fragment[0] == "ね" or preceding.endswith(listed(RULE, "tagged")))
        )
    if preceding and preceding[-1] in "」』）)”】＞>○％%":
        return len(fragment) < 4 and not preceding.endswith(("ん）", "い）", "い＞"))
    return fragment in listed(RULE, "interjections") and preceding[:-1] != fragment  # で、で、でも stumbles


def _features(
    text: str, match: Match, pause: str, gain: int, fragment: Sequence[Word], fluent: Sequence[Word], at: int
) -> list[str]:
    """`fragment` is how `text` was read as typed, and `fluent` the words around `at` without it."""
    before = [word for word in fluent if word.start < at][-1:]
    target = next((word for word in fluent if word.start == at), None)
    core = text.rstrip(CUT_OFF)
    way = "n" if pause == "n" else "p"
    fit = way + ("m" if match in (Match.SPELLING, Match.READING) else "c" if match is Match.NEAR else "-")
    first, last = fragment[0], fragment[-1]
    host = _tag(before[0]) if before else "^"
    host_word = before[0].text if before and before[0].pos != Pos.NOUN else host
    aligned = f"{first.start == at:d}{target is not None:d}{last.end - at == len(text):d}"
    size = min(len(core), 5)
    onward = _tag(target) if target else "-"
    # Whether the fragment stops short of the end of the word that it begins.
    short = target is not None and len(core) < len(target.text if match is Match.SPELLING else target.reading)
    return [
        f"a{pause}{match}{size}",
        f"b{way}{match}{size}{script(core[0])}{script(core[-1])}{text[len(core) :]}",
        f"c{fit}{gain}",
        f"d{way}{gain}|{size}",
        f"e{fit}{aligned}{min(len(fragment), 3)}",
        f"f{fit}{text}",
        f"g{way}{text}|{bool(before):d}",
        f"h{fit}{host}",
        f"i{fit}{host_word}",
        f"j{fit}{onward}{short:d}",
        f"k{fit}{_tag(last)}",
        f"l{way}{last.text}{_tag(last)}",
        f"m{way}{'+'.join(map(_tag, fragment[-2:]))}",
        f"n{way}{host}>{_tag(first)}{aligned}",
        f"o{way}{host_word}>{text}",
        f"p{way}{host}>{text}",
        f"q{way}{host}>{onward}",
        f"r{fit}{last.pos}{last.cost // _COST_STEP}{script(last.text[0])}{min(len(last.text), 4)}",
        f"s{fit}{text}>{target.text if target else ''}",
        f"t{way}{match}{short:d}{aligned}{script(core[0])}{script(target.text[0]) if target else ''}",
        f"u{way}{text[-1]}{fit}",
        f"v{way}{text[0]}{match}{size > 1:d}",
    ]


def _context_start(utterance: Utterance, letters_start: int, earliest: int) -> int:
    """A word boundary a few characters before the longest candidate, never across punctuation."""
    words, text = utterance.words, utterance.text
    index = bisect_left(words, earliest - _CONTEXT, key=lambda word: word.start)
    start = min(letters_start, words[index].start) if index < len(words) else letters_start
    return max([start, *(at + 1 for at in range(start, letters_start) if not text[at].isalnum())])


def _read(utterance: Utterance, text: str) -> tuple[list[Word], int]:
    """The words of `text` in standard spelling, and the cost of that reading."""
    words = utterance.paragraph.analyser.words(text, respell=False)
    connections = dictionary().connections
    links = sum(connections[one.right][other.left] for one, other in pairwise(words))
    return words, connections[0][words[0].left] + links + sum(word.cost for word in words)


def _tag(word: Word) -> str:
    return "?" if word.origin is Origin.UNKNOWN else word.pos[:2] + word.subpos[:2] + word.form[:3]
