"""What the parser sees of a bunsetsu and of a pair of them. Training and prediction both read it here."""

import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from proofreader.engine.japanese.tags import FUNCTION_WORDS, Pos, Sub
from proofreader.engine.japanese.words import Word

# The training text has almost no polite forms, so they are shown as the plain ones.
_PLAIN = {
    "です": "だ",
    "ござる": "ある",
    "おる": "いる",
    "いたす": "する",
    "けど": "が",
    "けれど": "が",
    "けれども": "が",
}
_DISTANCES = np.array([0, 0, 1, 2, 3, 4, 5, 5, 5, 6, 6, 6, 7])
_MOST_BETWEEN = 2
# How many values each column of `pair_features` takes.
PAIR_VALUES = (8, 3, 3, 3, 3, 3, 2, 2, 2, 2, 2, 2, 2)


class Shape(NamedTuple):
    """A bunsetsu as the model sees it."""

    features: list[str]
    first: str
    lemma: str
    tag: str
    link: str  # its last function word, or its inflected form
    comma: bool
    predicate: bool
    depth: int  # brackets opened less brackets closed


def shape_of(words: Sequence[Word]) -> Shape:
    marks = [word for word in words if word.pos == Pos.SYMBOL or not any(map(str.isalnum, word.text))]
    spoken = [word for word in words if word not in marks] or list(words)
    content = [word for word in spoken if word.pos not in FUNCTION_WORDS] or spoken[:1]
    head = next((w for w in reversed(content) if w.pos == Pos.NOUN or w.subpos == Sub.INDEPENDENT), content[-1])
    tail = [word for word in spoken if word.start > head.start and word.base != "ます"]
    names = [_PLAIN.get(word.base, word.base) for word in tail]
    last = spoken[-1]
    link = last.form or _lemma(last) if tail or last.form else Pos.NOUN
    link = _PLAIN.get(link, link)
    comma = words[-1].text in "、，,"
    predicate = any(word.conjugation for word in spoken)
    lemma, tag = _lemma(head), f"{head.pos}.{head.subpos}.{head.detail}"
    features = [
        f"head:{lemma}",
        f"pos:{head.pos}",
        f"tag:{tag}",
        f"letter:{lemma[-1:]}",
        f"first:{_lemma(content[0])}",
        f"first-tag:{content[0].pos}.{content[0].subpos}",
        f"noun:{next((_lemma(word) for word in reversed(content) if word.pos == Pos.NOUN), '')}",
        f"link:{link}",
        f"link,comma:{link} {comma} {predicate}",
        f"last-tag:{last.pos}.{last.subpos} {comma}",
        f"tail:{' '.join(names[-2:])}",
        f"length:{min(len(content), 4)}",
        *(f"function:{name}" for name in names[-3:]),
        *(f"mark:{word.subpos}" for word in marks[-2:]),
    ]
    depth = sum((word.subpos == Sub.OPENING_BRACKET) - (word.subpos == Sub.CLOSING_BRACKET) for word in marks)
    return Shape(features, _lemma(content[0]), lemma, tag, link, comma, predicate, depth)


def _lemma(word: Word) -> str:
    return "0" if word.subpos == Sub.NUMBER else unicodedata.normalize("NFKC", word.base or word.text).strip()


def pair_features(shapes: Sequence[Shape]) -> NDArray[np.int64]:
    """For each dependent and head, one row number a column: what lies between them, and how alike they are."""
    places = np.arange(len(shapes))
    later = places[None, :] > places[:, None]

    def alike(values: Sequence[object]) -> NDArray[np.bool_]:
        numbers = np.array([values.index(value) for value in values])
        return np.asarray(numbers[:, None] == numbers[None, :])

    def between(flags: Sequence[bool] | NDArray[np.bool_]) -> NDArray[np.int64]:
        counted = later & np.asarray(flags)
        return np.asarray(np.minimum(counted.cumsum(axis=1) - counted, _MOST_BETWEEN))

    same_link = alike([shape.link for shape in shapes])
    depths = np.cumsum([shape.depth for shape in shapes])
    columns = [
        _DISTANCES[np.clip(places[None, :] - places[:, None], 0, len(_DISTANCES) - 1)],
        between([shape.comma for shape in shapes]),
        between([shape.predicate for shape in shapes]),
        between([shape.link == "は" for shape in shapes]),
        between(same_link),
        np.sign(depths[None, :] - depths[:, None]) + 1,
        same_link,
        alike([shape.lemma for shape in shapes]),
        alike([shape.lemma[-1:] for shape in shapes]),
        alike([shape.tag for shape in shapes]),
        alike([shape.first for shape in shapes]),
        alike([None, *(shape.link for shape in shapes[:-1])]),
        np.broadcast_to(places == places[-1], later.shape),
    ]
    return np.asarray(np.stack(columns, axis=-1) + np.cumsum([0, *PAIR_VALUES[:-1]]), dtype=np.int64)
