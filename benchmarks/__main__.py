"""python -m benchmarks DATA [speed] [deep] [editor] [names]

Accuracy has a command of its own: python -m benchmarks.accuracy.
"""

import argparse
import importlib
from pathlib import Path

# Each with the folder of DATA that it reads.
PARTS = {"speed": "magazine", "deep": "magazine", "editor": "magazine", "names": "."}

parser = argparse.ArgumentParser(prog="python -m benchmarks", description="Runs the benchmarks; use an idle machine.")
parser.add_argument("data", type=Path, metavar="DATA", help="laid out as docs/licences.md says")
parser.add_argument("parts", nargs="*", metavar="PART", help=f"{', '.join(PARTS)} (default: all)")
parser.add_argument("--baseline", type=Path, metavar="CHECKOUT", help="another version, to compare start-up with")
options = parser.parse_intermixed_args()
if unknown := set(options.parts) - set(PARTS):
    parser.error(f"no benchmark is called {unknown.pop()}")
for part in options.parts or PARTS:
    print(f"\n== {part}", flush=True)
    extra = [options.baseline] if part == "speed" else []
    importlib.import_module(f"benchmarks.{part}").main(options.data / PARTS[part], *extra)
