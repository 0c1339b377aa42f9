"""Derives the tables of resources/desk that are not written out.

pip install -e ".[train]"
python -m training.build_desk_tables DATA [compounds] [idioms] [forms] [english]
"""

import argparse
from collections.abc import Callable
from functools import partial
from pathlib import Path

from training.desk import compounds, english, forms, idioms


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("data", type=Path, help="the folder that holds corpus/ and lexicon/")
    parser.add_argument("tables", nargs="*", help="all of them by default")
    options = parser.parse_args()
    builders: dict[str, Callable[[], None]] = {
        "forms": forms.build,
        "english": english.build,
        "compounds": partial(compounds.build, options.data),
        "idioms": partial(idioms.build, options.data),
    }
    for name in options.tables or builders:
        builders[name]()


if __name__ == "__main__":
    main()
