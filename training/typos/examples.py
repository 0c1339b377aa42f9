"""Encodes varied and corrupted sentences as the arrays that the tagger learns from."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from random import Random

import numpy as np
from numpy.typing import NDArray

from proofreader.engine.core.passages import Passage
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.register import loose_spans
from proofreader.engine.japanese.words import Word
from proofreader.engine.models.features import FIXED_NAMES, Encoder, step_names
from proofreader.engine.models.mends import Mend
from training.typos.corpus import Source, analyser, words_of
from training.typos.corruption import corrupted
from training.typos.variation import varied

_FEWEST_USES = {"word": 25, "char": 30, "tail": 60}
_RATES = (0, 0.2, 0.3, 0.4)
_MENDS = 300
# Some polite speech passes for prose, and the tagger should expect that.
_SPEECH_SEEN_AS_SUCH = 0.7

Sentences = dict[str, list[list[Word]]]


@dataclass(frozen=True)
class Examples:
    names: list[str]
    mends: list[Mend]
    features: NDArray[np.uint16]
    # For each step: 0 if it is right, 1 + the number of its mend, or -1 if the mend is too rare to have one.
    labels: NDArray[np.int16]
    passage_lengths: NDArray[np.int32]


def analysed(sources: Sequence[Source]) -> Sentences:
    return {source.name: [words_of(sentence) for sentence in source.training] for source in sources}


def make_examples(sentences: Sentences, copies: Mapping[str, int]) -> Examples:
    """`copies` differently corrupted copies of each source."""
    names = _feature_names(sentences)
    encoder, random = Encoder(names), Random(0)
    features, slips = [], []
    size = 0
    for text, mends, spoken in _passages(sentences, copies, random):
        paragraph = Paragraph(Passage(text), analyser())
        if paragraph.text != text:
            continue
        loose = [(0, len(text))] if spoken and random.random() < _SPEECH_SEEN_AS_SUCH else loose_spans(paragraph)
        steps = encoder.encode(paragraph.words, loose)
        for offset, mend in mends:
            at = int(steps.offsets.searchsorted(offset, "right")) - 1
            slips.append((size + at, mend if steps.offsets[at] == offset else None))
        features.append(steps.features)
        size += len(steps.offsets)
    common = [mend for mend, _ in Counter(m for _, m in slips if m).most_common(_MENDS)]
    numbers: dict[Mend | None, int] = {mend: number for number, mend in enumerate(common, 1)}
    labels = np.zeros(size, np.int16)
    labels[[at for at, _ in slips]] = [numbers.get(mend, -1) for _, mend in slips]
    return Examples(names, common, np.concatenate(features), labels, np.array([len(f) for f in features], np.int32))


def _feature_names(sentences: Sentences) -> list[str]:
    words = Counter(w._replace(start=0, end=0) for source in sentences.values() for line in source for w in line)
    uses: Counter[str] = Counter()
    for word, count in words.items():
        uses.update({name: count for _, features in step_names(word) for names in features for name in names})
    common = {name for name, count in uses.items() if count >= _FEWEST_USES.get(name.split()[0], 1)}
    return [*FIXED_NAMES, *sorted(common.difference(FIXED_NAMES))]


def _passages(
    sentences: Sentences, copies: Mapping[str, int], random: Random
) -> Iterator[tuple[str, list[tuple[int, Mend]], bool]]:
    """Runs of one or more neighbouring sentences, as paragraphs are."""
    for name, source in sentences.items():
        spoken = name == "chat"
        text, mends = "", list[tuple[int, Mend]]()
        for words in source * copies[name]:
            wrong, made = corrupted(varied(words, spoken, random), words, spoken, random.choice(_RATES), random)
            mends += [(len(text) + offset, mend) for offset, mend in made]
            text += wrong
            if text and (text[-1] not in "。！？" or random.random() < 0.5):
                yield text, mends, spoken
                text, mends = "", []
