"""Counts how often each native word is written each way: python -m training.count_spellings DATA_FOLDER"""

import re
import sys
from collections import Counter
from pathlib import Path

from proofreader.engine.core.locations import RESOURCES
from proofreader.engine.japanese.dictionary import dictionary
from proofreader.engine.japanese.kana import KATAKANA, is_katakana
from proofreader.engine.japanese.lattice import Lattice
from proofreader.engine.japanese.respelling.usage import TABLE, key_of
from proofreader.engine.japanese.tags import Pos, Sub
from proofreader.engine.japanese.words import Origin

LEAST = 2
KATAKANA_RUN = re.compile(f"[{KATAKANA}]{{2,}}")
HEADER = "# Written by training/count_spellings.py. Licence: CC BY-SA 4.0; see docs/licences.md.\n"


def main(data: Path) -> None:
    lattice = Lattice()
    counts: Counter[str] = Counter()
    for name in ("text/chat.txt", "text/essays.txt", "bunsetsu/wikipedia-train.txt"):
        for line in re.sub("[|¦]", "", (data / name).read_text(encoding="utf-8")).split("\n"):
            counts.update(run for run in KATAKANA_RUN.findall(line) if dictionary().lookup_reading(run))
            counts.update(
                key_of(word)
                for word in lattice.best_path(line, {})[1]
                if word.origin is Origin.DICTIONARY
                and word.pos != Pos.SYMBOL
                and word.subpos != Sub.PROPER
                and not is_katakana(word.text)
            )
    rows = "".join(f"{key}\t{count}\n" for key, count in sorted(counts.items()) if count >= LEAST)
    (RESOURCES / TABLE).write_text(HEADER + rows, encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
