"""Trains the two models that find broken-off words, and writes them to resources/repair/.

    python -m training.train_fragments DATA

DATA holds text/chat.txt, text/essays.txt and bunsetsu/wikipedia-train.txt, one passage a line. Every tenth line
of the first two is held out.
"""

import argparse
import json
import random
import re
from array import array
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from proofreader.engine.checks.repair import fragments
from proofreader.engine.checks.repair.fragment_candidates import candidates
from proofreader.engine.checks.repair.fragment_sites import screening_features, sites
from proofreader.engine.checks.repair.utterance import Utterance
from proofreader.engine.core.passages import Passage
from proofreader.engine.japanese.analyser import Analyser
from proofreader.engine.japanese.paragraph import Paragraph
from training.simulated_speech import spoken, with_fragment

_SHARE_WITH_FRAGMENT = 0.4
_RAREST_FEATURE = 4
_EPOCHS = 6
_BATCH = 512


class Choices:
    """Training data for a log-linear model that picks one option of each group, or none."""

    def __init__(self) -> None:
        self.ids: dict[str, int] = {}
        self._features = array("i")
        self._option_starts = array("i", [0])
        self._group_starts = array("i", [0])
        self._right = array("b")

    def add(self, options: Sequence[Sequence[str]], right: int | None) -> None:
        for number, features in enumerate(options):
            self._features.extend(self.ids.setdefault(feature, len(self.ids)) for feature in features)
            self._option_starts.append(len(self._features))
            self._right.append(number == right)
        self._group_starts.append(len(self._right))

    def fit(self, decay: float, least: int) -> dict[str, int]:
        """Adagrad with L2 `decay`. Weights under `least` units are dropped before the last epochs."""
        features, right = np.asarray(self._features), np.asarray(self._right)
        options, groups = np.asarray(self._option_starts), np.asarray(self._group_starts)
        counts = np.bincount(features)
        alive = counts >= _RAREST_FEATURE
        weights, squares = np.zeros(len(counts)), np.full(len(counts), 0.5)
        batches = list(range(0, len(groups) - 1, _BATCH))
        for epoch in range(_EPOCHS):
            random.Random(epoch).shuffle(batches)
            for first in batches:
                group = groups[first : first + _BATCH + 1]
                option = options[group[0] : group[-1] + 1]
                ids = features[option[0] : option[-1]]
                odds = np.exp(np.add.reduceat(weights[ids], option[:-1] - option[0]))
                totals = 1 + np.add.reduceat(odds, group[:-1] - group[0])
                errors = odds / np.repeat(totals, np.diff(group)) - right[group[0] : group[-1]]
                used, places = np.unique(ids, return_inverse=True)
                gradient = np.bincount(places, np.repeat(errors, np.diff(option)))
                gradient += decay * weights[used] * np.bincount(places) / counts[used]
                squares[used] += gradient**2
                weights[used] -= 0.35 * alive[used] * gradient / np.sqrt(squares[used])
            if epoch == _EPOCHS - 3:
                alive &= np.abs(weights) >= least * fragments.UNIT
                weights *= alive
        units = {feature: round(weights[number] / fragments.UNIT) for feature, number in self.ids.items()}
        return {feature: unit for feature, unit in sorted(units.items()) if unit}


def passages(data: Path) -> list[str]:
    """Chat lines, some joined in pairs to give more pauses, and sentences of written prose."""
    chat, essays = (
        [line for n, line in enumerate((data / "text" / name).read_text("utf-8").split("\n")) if n % 10 and line]
        for name in ("chat.txt", "essays.txt")
    )
    chat = [line for line in dict.fromkeys(chat) if "<" not in line]
    pairs = [first + second for first, second in zip(chat[::2], chat[1::2], strict=False)]
    sentences = [sentence + "。" for line in essays for sentence in line.split("。") if sentence]
    articles = re.sub("[|¦]", "", (data / "bunsetsu" / "wikipedia-train.txt").read_text("utf-8")).split("\n")
    return pairs + sentences[::2] + articles


def examples(texts: list[str], analyser: Analyser) -> Iterator[tuple[Utterance, int, int]]:
    """Each passage as if spoken, with the span of the fragment put into it; (-1, -1) if there is none."""
    rng = random.Random(0)
    rng.shuffle(texts)
    pool: list[str] = []
    for text in texts:
        said = spoken(text, analyser, rng) if rng.random() < 0.7 else text
        broken = with_fragment(said, analyser, rng, pool) if rng.random() < _SHARE_WITH_FRAGMENT else None
        said, start, end = broken or (said, -1, -1)
        paragraph = Paragraph(Passage(said), analyser)
        if paragraph.text == said:
            yield Utterance(paragraph), start, end


def write(path: Path, weights: dict[str, int]) -> None:
    path.write_text(json.dumps(weights, ensure_ascii=False, indent=0, separators=(",", ":")) + "\n", encoding="utf-8")
    print(f"{path.name}: {len(weights)} weights")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("data", type=Path)
    texts, analyser = passages(parser.parse_args().data), Analyser()

    screenings = Choices()
    # The ranker learns only from sites that get past the screen, so an early screen sifts the later passages.
    rankings, sieve = Choices(), None
    for number, (utterance, start, end) in enumerate(examples(texts, analyser)):
        if number in (len(texts) // 12, len(texts) // 3):
            sieve = screenings.fit(decay=1.0, least=3)
        for site in sites(utterance):
            broken, seen = site.end == end, screening_features(site)
            if not broken and site.end == site.resumed and start - 1 <= site.end <= end + 1:
                continue  # the same doubled letters, seen one place over
            screenings.add([seen], 0 if broken else None)
            if sieve and fragments.log_odds(sieve, seen) >= fragments.WORTH_READING:
                options = candidates(utterance, site)
                right = next((n for n, option in enumerate(options) if broken and option.start == start), None)
                if options and (right is not None or not broken):
                    rankings.add([option.features for option in options], right)
    write(fragments.SCREEN, screenings.fit(decay=1.0, least=7))
    write(fragments.RANKER, rankings.fit(decay=1.5, least=4))


if __name__ == "__main__":
    main()
