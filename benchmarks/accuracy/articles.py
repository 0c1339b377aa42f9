"""Whole articles, in the editor profile."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from benchmarks.accuracy.labels import Label
from benchmarks.accuracy.product import Mark, Product
from benchmarks.accuracy.scores import Scores, ScoringError, labelled_lines
from proofreader import Kind

_NOISE_SAMPLE_STEP = 4
_ROW = re.compile(r"([^\t]+)\t(\d+)\t(\d+)\t(\d+)\t([^\t]*)\t([^\t]*)\t(sure|likely)")


class _Error(NamedTuple):
    article: str
    line: int
    label: Label
    category: str
    is_sure: bool


def score(data: Path, product: Product) -> Scores:
    """Against every error that a full read found."""
    names = labelled_lines(data / "articles/read.txt").values()
    texts = {name: (data / "magazine" / name).read_text(encoding="utf-8") for name in names}
    lines = {name: text.split("\n") for name, text in texts.items()}
    errors = list(_errors(data / "articles/errors.tsv", lines))
    checked = product.check(list(texts.values()), "editor")
    alarms = {name: list(filter(_is_alarm, marks)) for name, marks in zip(texts, checked, strict=True)}
    scores = Scores()
    confirmed: set[tuple[str, Mark]] = set()
    for name, line, label, category, is_sure in errors:
        # A doubled or missing character has no one place, so the mark may stand beside the label.
        beside = (mark for mark in alarms[name] if mark.line == line and label.is_overlapped_by(mark, margin=1))
        hits = list(filter(label.is_pinpointed_by, beside))
        confirmed.update((name, hit) for hit in hits)
        shown = f"{name}:{line} {label.shown(hits)}"
        if is_sure:
            scores.count("found", bool(hits), shown, category)
        if is_sure and label.corrections:
            scores.count("fixed", any(label.is_corrected_by([hit]) for hit in hits), shown)
    for name, marks in alarms.items():
        for mark in marks:
            shown = Label(lines[name][mark.line - 1], mark.start, mark.end).shown([mark])
            scores.count("a right alarm", (name, mark) in confirmed, f"{name}:{mark.line} {shown}")
    return scores


def noise(data: Path, product: Product) -> Scores:
    """How much is marked in edited copy. A text that one article has marked again and again counts once."""
    paths = sorted(data.glob("magazine/*.txt"))[::_NOISE_SAMPLE_STEP]
    texts = [path.read_text(encoding="utf-8") for path in paths]
    checked = zip(paths, product.check(texts, "editor"), strict=True)
    distinct = sorted({(mark.kind, mark.text, path.name) for path, marks in checked for mark in marks})
    counts, size = Counter(kind for kind, *_ in distinct), sum(map(len, texts))
    scores = Scores()
    scores.figures = {f"{kind} in 10,000 characters": 10_000 * counts[kind] / size for kind in Kind}
    scores.misses = [" ".join(mark) for mark in distinct]
    return scores


def _is_alarm(mark: Mark) -> bool:
    return mark.kind in (Kind.TYPO, Kind.REPAIR) and mark.severity != "hint"


def _errors(path: Path, lines: Mapping[str, list[str]]) -> Iterator[_Error]:
    for place, row in labelled_lines(path).items():
        if not (parts := _ROW.fullmatch(row)):
            raise ScoringError(f"{place}: expected file, line, start, end, replacements, category, and sure or likely")
        name, line, start, end, replacements, category, certainty = parts.groups()
        if not 0 < int(line) <= len(lines.get(name, ())):
            raise ScoringError(f"{place}: {name} is not in read.txt, or has no line {line}")
        label = Label(lines[name][int(line) - 1], int(start), int(end), replacements)
        yield _Error(name, int(line), label, category, certainty == "sure")
