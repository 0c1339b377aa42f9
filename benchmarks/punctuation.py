"""How well `clean` restores punctuation to the blocks of the dialogue corpus that its network was not trained on.

python -m benchmarks.punctuation DATA
"""

import argparse
import re
from collections.abc import Sequence
from itertools import accumulate
from pathlib import Path

from proofreader.engine.core.passages import Passage
from proofreader.engine.core.settings import Settings
from proofreader.tools.transcript.draft import Step
from proofreader.tools.transcript.proposing import propose
from training.train_punctuation import read_lines, turns

_MARK = re.compile("([、。？])")


def places(lines: Sequence[str], marks: str) -> set[tuple[int, int]]:
    """Where these marks stand, but for the end of a line."""
    found = set()
    for number, line in enumerate(lines):
        pieces = _MARK.split(line.rstrip("、。？"))
        ends = zip(accumulate(map(len, pieces[::2])), pieces[1::2], strict=False)
        found |= {(number, end) for end, mark in ends if mark in marks}
    return found


def report(lines: Sequence[str]) -> None:
    apart = [Passage(text) for line in lines for text in (_MARK.sub("", line), "")]
    draft = propose(apart, Settings(), [Step.PUNCTUATION])
    restored = draft.lines(draft.changes)[::2]
    for name, marks in {"sentence ends": "。？", "any mark": "、。？"}.items():
        wanted, placed = places(lines, marks), places(restored, marks)
        right = len(wanted & placed)
        shares = f"precision {right / len(placed):.3f}, recall {right / len(wanted):.3f}"
        print(f"{name} (of {len(wanted)}): {shares}, F1 {2 * right / (len(wanted) + len(placed)):.3f}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("data", type=Path)
    lines = read_lines(parser.parse_args().data / "corpus/dialogue.txt.xz")
    report([turn for turn in turns(lines, held_out=True) if turn])


if __name__ == "__main__":
    main()
