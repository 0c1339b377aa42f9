"""What a string might be as a new word, and how each reading of it would be used in a text."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any, NamedTuple

from proofreader.engine.core.locations import read_toml
from proofreader.engine.core.settings import WordClass
from proofreader.engine.japanese.conjugation import Form, conjugation_type, inflect, potential
from proofreader.engine.japanese.kana import HIRAGANA, is_hiragana, vowel_of
from proofreader.engine.japanese.lattice import Lattice
from proofreader.engine.japanese.paradigms import entries_for
from proofreader.engine.japanese.words import Origin

# No word starts with one of these, so none ends just before one.
BOUND = "ぁぃぅぇぉっゃゅょゎんァィゥェォッャュョヮンーゝゞヽヾ々"

_GODAN_ENDINGS = "るくすつむうぐぶ"
_FORCED = -100_000
_CONTEXT = 10


class Use(NamedTuple):
    name: str  # negative, past, case …
    end: int  # of the word itself, without the particles and auxiliaries that follow


class Hypothesis(NamedTuple):
    stem: str
    ending: str  # the last kana of the lemma if the word inflects
    word_class: WordClass

    @property
    def lemma(self) -> str:
        return self.stem + self.ending

    def use_at(self, text: str, start: int) -> Use | None:
        """How the word is used where its stem stands at `start`; None if what follows rules it out."""
        pattern, names = _uses(self.ending, self.word_class if self.ending else WordClass.NOUN)
        match = pattern.match(text, start + len(self.stem))
        return Use(names[match.lastindex - 1], match.end()) if match and match.lastindex else None


def hypotheses_at(text: str, start: int, stem_end: int) -> Iterator[Hypothesis]:
    """Each word with the stem `start:stem_end` that the text allows. A noun stands for all three of its classes."""
    stem = text[start:stem_end]
    kinds = [("", WordClass.NOUN), ("い", WordClass.I_ADJECTIVE), *((kana, WordClass.GODAN) for kana in _GODAN_ENDINGS)]
    if not is_hiragana(stem[-1]) or vowel_of(stem[-1]) in ("い", "え"):
        kinds.append(("る", WordClass.ICHIDAN))
    for ending, word_class in kinds:
        hypothesis = Hypothesis(stem, ending, word_class)
        if hypothesis.use_at(text, start):
            yield hypothesis


def has_coined_ending(lemma: str) -> bool:
    return lemma.endswith(listed("coined"))


class FitScorer:
    """Asks the lattice how well a supposed word fits its sentence."""

    def __init__(self) -> None:
        self._lattice = Lattice()

    def costs(self, hypotheses: Sequence[Hypothesis], text: str, start: int, stop: int) -> tuple[int, list[int]]:
        """The cost of the text around `start:stop` as it is, and with each word, free of charge, at `start`."""
        left = max(0, start - _CONTEXT)
        window, at = text[left : stop + _CONTEXT], start - left
        plain = self._lattice.search(window, {})[0]
        costs = []
        for hypothesis in hypotheses:
            use = hypothesis.use_at(window, at)
            forms = entries_for(hypothesis.lemma, hypothesis.word_class, "", _FORCED, Origin.USER)
            fitting = [(use.end - at, form) for form in forms if use and form.standard == window[at : use.end]]
            costs.append(self._lattice.search(window, {at: fitting})[0] - _FORCED)
        return plain, costs


@cache
def listed(name: str) -> tuple[str, ...]:
    return tuple(_table()["words"][name].split())


@cache
def _table() -> dict[str, Any]:
    return read_toml("vocabulary/uses.toml")


@cache
def _uses(ending: str, word_class: WordClass) -> tuple[re.Pattern[str], list[str]]:
    rows = _use_rows(ending, word_class)
    source = "|".join(f"({own})(?={follower})" for _, own, follower in rows)
    source = source.replace("{edge}", f"(?![{HIRAGANA}])").replace("{stop}", r"(?!\w)")
    return re.compile(source), [name for name, _, _ in rows]


def _use_rows(ending: str, word_class: WordClass) -> list[tuple[str, str, str]]:
    """The name of each use, what the word adds to its stem there, and what must follow."""
    if not ending:
        return [(name, "", follower) for name, follower in _table()["noun"].items()]
    if word_class is WordClass.I_ADJECTIVE:
        own = {"past": "かっ", "conditional": "けれ", "plain": "い", "adverbial": "く", "bare": ""}
        return [(name, kana, _table()["adjective"][name]) for name, kana in own.items()]
    lemma = f"〇{ending}"
    conjugation = conjugation_type(lemma, word_class) or ""
    forms = {form: (inflect(lemma, conjugation, form) or "")[1:] for form in Form}
    voiced = "voiced-" if forms[Form.TE].endswith("で") else ""
    godan = word_class is WordClass.GODAN
    rows = [
        ("plain", ending, "plain"),
        ("conditional", forms[Form.CONDITIONAL][:-1], "conditional"),
        ("volitional", forms[Form.VOLITIONAL][:-1], "volitional"),
        ("negative", forms[Form.NEGATIVE_STEM], "negative"),
        ("voice", forms[Form.NEGATIVE_STEM], "voice" if godan else "ichidan-voice"),
        ("polite", forms[Form.CONTINUATIVE], "polite"),
        ("continuative", forms[Form.CONTINUATIVE], "continuative"),
        ("te", forms[Form.TE][:-1], f"{voiced}te"),
        ("past", forms[Form.PAST][:-1], f"{voiced}past"),
    ]
    if godan:
        rows.append(("potential", (potential(lemma, conjugation) or "")[1:-1], "potential"))
    return [(name, own, _table()["verb"][follower]) for name, own, follower in rows]
