"""Bunsetsu boundaries: typography settles some gaps between words, and a linear model decides the rest."""

from collections.abc import Mapping, Sequence
from itertools import repeat

from proofreader.engine.core.cache import persistent
from proofreader.engine.core.locations import read_table
from proofreader.engine.japanese.bunsetsu.features import gaps
from proofreader.engine.japanese.words import Word

MODEL = "bunsetsu/weights.tsv"


def bunsetsu_starts(words: Sequence[Word], weights: Mapping[str, int] | None = None) -> tuple[int, ...]:
    """The offset at which each bunsetsu starts; the first is 0 unless there are no words."""
    if not words:
        return ()
    weight = (_shipped_weights() if weights is None else weights).get
    return (0, *(at for at, features in gaps(words) if not features or sum(map(weight, features, repeat(0))) > 0))


@persistent
def _shipped_weights() -> dict[str, int]:
    return {feature: int(weight) for feature, weight in read_table(MODEL)}
