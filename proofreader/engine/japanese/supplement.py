"""Spoken words that IPADIC lacks or misprices."""

from collections.abc import Iterator

from proofreader.engine.core.cache import persistent
from proofreader.engine.core.locations import read_table
from proofreader.engine.core.settings import WordClass
from proofreader.engine.japanese.dictionary import dictionary
from proofreader.engine.japanese.kana import to_katakana
from proofreader.engine.japanese.paradigms import entries_for
from proofreader.engine.japanese.tags import Inflection, Sub
from proofreader.engine.japanese.words import Entry, Origin

# A contracted auxiliary, the て or で and the auxiliary that it stands for, and a penalty.
_CONTRACTED = [
    ("てる", "て", "いる", 2500),
    ("でる", "で", "いる", 2500),
    ("てく", "て", "いく", 4500),
    ("ちゃう", "て", "しまう", -2000),
    ("じゃう", "で", "しまう", -2000),
    ("ちまう", "て", "しまう", 1000),
    ("じまう", "で", "しまう", 1000),
    ("とく", "て", "おく", 3500),
]
_CONTRACTED_FORMS = (
    Inflection.PLAIN,
    Inflection.CONTINUATIVE,
    Inflection.BEFORE_TA,
    Inflection.IRREALIS,
    Inflection.BEFORE_U,
    Inflection.CONDITIONAL,
    Inflection.IMPERATIVE_E,
    Inflection.IMPERATIVE_RO,
    Inflection.SPECIAL_ATTRIBUTIVE,
)


@persistent
def spoken_entries() -> tuple[Entry, ...]:
    return (*_listed(), *(entry for row in _CONTRACTED for entry in _contracted(*row)))


def _contracted(lemma: str, te: str, auxiliary: str, penalty: int) -> Iterator[Entry]:
    """IPADIC was trained on written text, so a contraction borrows the costs of the two words that it joins."""
    words = dictionary()
    particle = next(entry for entry in words.lookup(te) if entry.subpos == Sub.CONJUNCTIVE_PARTICLE)
    for ending in ("", *"うわいっえおるれよろんくかきけこ"):
        written = {
            e.form: e for e in words.lookup(auxiliary[:-1] + ending) if (e.base, e.subpos) == (auxiliary, Sub.DEPENDENT)
        }
        for entry in words.lookup(lemma[:-1] + ending):
            if (
                (entry.base, entry.subpos) == (lemma, Sub.DEPENDENT)
                and entry.form in _CONTRACTED_FORMS
                and entry.form in written
            ):
                model = written[entry.form]
                cost = particle.cost + words.connections[particle.right][model.left] + model.cost + penalty
                yield entry._replace(left=particle.left, right=model.right, cost=cost)


def _listed() -> list[Entry]:
    entries: list[Entry] = []
    for model, tags, cost, surfaces in read_table("colloquial/entries.tsv"):
        for surface in surfaces.split():
            if model == "-":
                entries += entries_for(surface, WordClass(tags), "", int(cost), Origin.DICTIONARY)
                continue
            like = next(e for e in dictionary().lookup(model) if f"{e.pos},{e.subpos},{e.form}".startswith(tags))
            base = like.base if like.conjugation else surface
            entries.append(like._replace(standard=surface, base=base, reading=to_katakana(surface), cost=int(cost)))
    return entries
