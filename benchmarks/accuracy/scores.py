"""The figures of one suite, and the cases behind them."""

from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path


class ScoringError(Exception):
    """The data is malformed or the product failed, so no figure would be true."""


class Scores:
    def __init__(self) -> None:
        self.figures: dict[str, float] = {}
        self.misses: list[str] = []
        self._verdicts: defaultdict[str, list[bool]] = defaultdict(list)
        self._by_category: defaultdict[str, list[bool]] = defaultdict(list)

    def count(self, measure: str, holds: bool, case: str, category: str = "") -> None:
        self._verdicts[measure].append(holds)
        if category and measure == "found":
            self._by_category[category].append(holds)
        if not holds:
            self.misses.append(f"not {measure}: {case}")

    def lines(self, suite: str, with_misses: bool) -> Iterator[str]:
        yield suite
        for measure, verdicts in self._verdicts.items():
            yield f"  {measure:36}{sum(verdicts) / len(verdicts):7.3f}  {_fraction(verdicts)}"
        for measure, figure in self.figures.items():
            yield f"  {measure:36}{figure:7.3f}"
        if self._by_category:
            categories = sorted(self._by_category.items(), key=lambda item: -len(item[1]))
            yield "  found by category: " + ", ".join(f"{name} {_fraction(found)}" for name, found in categories)
        if with_misses:
            yield from (f"    {miss}" for miss in self.misses)


def labelled_lines(path: Path) -> dict[str, str]:
    """The lines that hold something, by `path:line`."""
    lines = enumerate(path.read_text(encoding="utf-8-sig").split("\n"), 1)
    if labelled := {f"{path}:{number}": line for number, line in lines if line}:
        return labelled
    raise ScoringError(f"{path} is empty")


def _fraction(verdicts: list[bool]) -> str:
    return f"{sum(verdicts)}/{len(verdicts)}"
