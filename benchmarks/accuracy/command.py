"""python -m benchmarks.accuracy DATA [SUITE ...] [--deep] [--misses] [--jobs N]"""

import argparse
import sys
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from benchmarks.accuracy import articles, bunsetsu, cases
from benchmarks.accuracy.product import Product, fresh_product
from benchmarks.accuracy.scores import Scores, ScoringError


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.accuracy", description="Scores labelled data.")
    parser.add_argument("data", type=Path, metavar="DATA", help="laid out as docs/measurements.md says")
    parser.add_argument("suites", nargs="*", metavar="SUITE", help="a name, or its part before - (default: all)")
    parser.add_argument("--deep", action="store_true", help="with the deep check")
    parser.add_argument("--misses", action="store_true", help="list every case that fails")
    parser.add_argument("--jobs", type=int, metavar="N", help="processes to use (default: one for each core)")
    options = parser.parse_intermixed_args(arguments)
    check_options = [*["--deep"] * options.deep, *([f"--jobs={options.jobs}"] if options.jobs else [])]
    try:
        with fresh_product(check_options) as product:
            for name, score in _chosen(_suites_in(options.data), options.suites).items():
                print("\n".join(score(product).lines(name, options.misses)), flush=True)
    except (ScoringError, OSError, UnicodeError) as error:
        print(f"{parser.prog}: {error}", file=sys.stderr)
        return 2
    return 0


_Suites = dict[str, Callable[[Product], Scores]]


def _suites_in(data: Path) -> _Suites:
    suites: _Suites = {path.stem: partial(cases.score, path) for path in sorted(data.glob("cases/*.tsv"))}
    for path in sorted(data.glob("bunsetsu/*.txt")):
        if "train" not in path.stem:
            suites[f"bunsetsu-{path.stem}"] = partial(bunsetsu.score, path)
    if (data / "articles").is_dir():
        suites["articles"] = partial(articles.score, data)
    if any(data.glob("magazine/*.txt")):
        suites["noise"] = partial(articles.noise, data)
    if not suites:
        raise ScoringError(f"{data} has no cases/, bunsetsu/, articles/ or magazine/ to score")
    return suites


def _chosen(suites: _Suites, names: Sequence[str]) -> _Suites:
    chosen: _Suites = {}
    for name in names:
        named = {suite: score for suite, score in suites.items() if f"{suite}-".startswith(f"{name}-")}
        if not named:
            raise ScoringError(f"no suite is called {name}; there are {', '.join(suites)}")
        chosen |= named
    return chosen or suites
