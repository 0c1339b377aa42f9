"""Attachment accuracy of the dependency parser, or of GiNZA, from raw text.

    python -m benchmarks.dependencies DATA_FOLDER [--ginza]

For --ginza, run it in an environment that has ginza and ja-ginza. docs/measurements.md explains the alignment.
"""

import argparse
import time
from bisect import bisect_right
from collections.abc import Callable
from importlib import import_module
from itertools import accumulate
from pathlib import Path

# The start of each bunsetsu, and the place of its head.
Parse = list[tuple[int, int | None]]


def own_parser() -> Callable[[str], Parse]:
    from proofreader.engine.japanese.analyser import Analyser
    from proofreader.engine.japanese.dependencies import grouped, parse

    analyser = Analyser()
    return lambda text: [(found.start, found.head) for found in parse(grouped(analyser.words(text)), len(text))]


def ginza_parser() -> Callable[[str], Parse]:
    ginza, pipeline = import_module("ginza"), import_module("spacy").load("ja_ginza")

    def parsed(text: str) -> Parse:
        spans = [span for sentence in pipeline(text).sents for span in ginza.bunsetu_spans(sentence)]
        firsts = [span.start for span in spans]
        heads = [bisect_right(firsts, span.root.head.i) - 1 for span in spans]
        return [(span.start_char, head) for span, head in zip(spans, heads, strict=True)]

    return parsed


def main() -> None:
    parser = argparse.ArgumentParser(description="Measure a dependency parser.")
    parser.add_argument("data", type=Path)
    parser.add_argument("--ginza", action="store_true")
    options = parser.parse_args()
    parsed = ginza_parser() if options.ginza else own_parser()
    parsed("猫が庭で寝ている。")
    lines = (options.data / "corpus/dependencies-dev.txt").read_text(encoding="utf-8").splitlines()
    results: dict[str, list[bool]] = {"all dependencies": [], "both ends divided alike": []}
    began = time.process_time()
    for line in lines:
        texts, labels = zip(*(item.rsplit("/", 1) for item in line.split("\t")), strict=True)
        edges = [0, *accumulate(map(len, texts))]
        starts, heads = zip(*parsed("".join(texts)), strict=True)
        places = [bisect_right(starts, end - 1) - 1 for end in edges[1:]]
        for own, label in enumerate(labels[:-1]):
            head = int(label[:-1])
            first = bisect_right(starts, edges[head]) - 1
            right = places[own] == places[head] or heads[places[own]] in range(first, places[head] + 1)
            results["all dependencies"].append(right)
            if {*edges[own : own + 2], *edges[head : head + 2]} <= {*starts, edges[-1]}:
                results["both ends divided alike"].append(right)
    for name, verdicts in results.items():
        print(f"{name}: {sum(verdicts) / len(verdicts):.3f} of {len(verdicts)}")
    print(f"{(time.process_time() - began) / len(lines) * 1000:.1f} ms of CPU a sentence")


if __name__ == "__main__":
    main()
