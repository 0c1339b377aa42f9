"""How the time of `compare` grows: python -m benchmarks.comparison FOLDER_OF_TEXT_FILES"""

import sys
import time
from pathlib import Path

from proofreader.engine.core.passages import Passage
from proofreader.tools.comparison import Version, compare

SIZES = (50_000, 200_000, 1_000_000)
EDIT_EVERY, WIDTH = 500, 30


def proof_of(text: str) -> list[str]:
    edited = "".join(text[at : at + EDIT_EVERY - 1] + "鰯" for at in range(0, len(text), EDIT_EVERY))
    return [line[at : at + WIDTH] for line in edited.split("\n") for at in range(0, len(line) or 1, WIDTH)]


def main(folder: Path) -> None:
    corpus = "\n".join(path.read_text(encoding="utf-8") for path in sorted(folder.glob("*.txt")))
    if not corpus:
        sys.exit(f"{folder} holds no text in .txt files")
    for size in SIZES:
        text = (corpus * (size // len(corpus) + 1))[:size]
        old, new = (Version(list(map(Passage, lines))) for lines in (text.split("\n"), proof_of(text)))
        started = time.process_time()
        count = len(compare(old, new).changes)
        print(f"{size:,} characters, {count:,} changes: {time.process_time() - started:.2f} s")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
