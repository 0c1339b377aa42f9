"""Sentences with one labelled span each."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from benchmarks.accuracy.labels import Label
from benchmarks.accuracy.product import Mark, Product
from benchmarks.accuracy.scores import Scores, ScoringError, labelled_lines
from proofreader import Kind

# These test checks that compare one line with another, so each case is a document of its own.
_ISOLATED_SUITES = ("desk", "faults", "harmless", "preedit")
_KINDS = {*map(str, Kind), "expression", "safe"}
# A doubled particle may be called either.
_MISTAKES = frozenset({"typo", "repair"})
_ROW = re.compile(
    r"(?P<mode>[!?]?)(?P<kinds>[a-z,]+)\t(?P<before>[^\t⟦⟧]*)(?:⟦(?P<span>[^\t⟦⟧]*)⟧(?P<after>[^\t⟦⟧]*))?"
    r"(?:\t(?P<replacements>[^\t]*)(?:\t(?P<category>[^\t]*).*)?)?"
)


class Case(NamedTuple):
    mode: str  # ! for a mark that must not be there, ? for one that may
    kinds: frozenset[str]
    label: Label
    category: str


def score(path: Path, product: Product) -> Scores:
    cases = [_case(place, row) for place, row in labelled_lines(path).items()]
    if path.stem.startswith(_ISOLATED_SUITES):
        marks_by_case = product.check([f"{case.label.text}\n" for case in cases], "translator")
    else:
        marks_by_case = _marks_by_line(cases, product)
    scores = Scores()
    for case, marks in zip(cases, marks_by_case, strict=True):
        touching = [mark for mark in marks if case.label.is_overlapped_by(mark)]
        for measure, holds in _verdicts(case, touching):
            scores.count(measure, holds, case.label.shown(touching), case.category)
    return scores


def _case(place: str, row: str) -> Case:
    parts = _ROW.fullmatch(row)
    if parts is None or not _KINDS.issuperset(kinds := frozenset(parts["kinds"].split(","))):
        raise ScoringError(f"{place}: expected a kind, a tab, and text with at most one ⟦span⟧")
    before, span, after = parts.group("before", "span", "after") if "⟦" in row else ("", parts["before"], "")
    label = Label(before + span + after, len(before), len(before + span), parts["replacements"] or "")
    return Case(parts["mode"], kinds, label, parts["category"] or "")


def _marks_by_line(cases: Sequence[Case], product: Product) -> list[list[Mark]]:
    document = "".join(f"{case.label.text}\n" for case in cases)
    kinds = {kind for case in cases for kind in case.kinds}
    marks = product.expressions(document) if "expression" in kinds else []
    if kinds != {"expression"}:
        marks += product.check([document], "translator")[0]
    by_line: list[list[Mark]] = [[] for _ in cases]
    for mark in marks:
        by_line[mark.line - 1].append(mark)
    return by_line


def _verdicts(case: Case, marks: Sequence[Mark]) -> Iterator[tuple[str, bool]]:
    of_kind = [mark for mark in marks if mark.kind in case.kinds]
    if "safe" in case.kinds:
        unasked = [case.label.is_corrected_by([mark]) for mark in marks if mark.safe]
        yield ("never applied unasked", all(unasked)) if case.mode == "!" else ("still applied", any(unasked))
    elif case.mode == "?":
        yield "no wrong fix", all(case.label.is_corrected_by([mark]) for mark in of_kind if mark.fix is not None)
    elif case.mode == "!":
        yield "left alone", not of_kind
    else:
        yield from _verdicts_on_error(case, marks)


def _verdicts_on_error(case: Case, marks: Sequence[Mark]) -> Iterator[tuple[str, bool]]:
    precise = [mark for mark in marks if case.label.is_pinpointed_by(mark)]
    hits = [mark for mark in precise if mark.kind in case.kinds]
    if not hits and case.kinds & _MISTAKES:
        hits = [mark for mark in precise if mark.kind in _MISTAKES]
    yield "found", bool(hits)
    if case.label.corrections:
        yield "fixed", case.label.is_corrected_by(hits) or any(case.label.is_corrected_by([hit]) for hit in hits)
    if case.kinds == {"typo"}:
        yield "not absorbed", bool(hits) or all(mark.kind != "colloquial" for mark in marks)
