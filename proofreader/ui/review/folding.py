"""Which findings are one decision, and the order in which the list shows them."""

from collections.abc import Hashable, Iterable

from proofreader.engine.core.findings import Finding, Severity
from proofreader.ui.checking.live import Mark
from proofreader.ui.labels import family_rank

Entry = tuple[int, Mark]  # a mark, after the index of its line
_SEVERITIES = (Severity.ERROR, Severity.WARNING, Severity.HINT)


def fold_key(finding: Finding, by_rule: bool) -> Hashable:
    """An error never shares a row with a hint, even of the same rule."""
    if by_rule:
        return finding.rule, finding.severity
    fix = finding.suggestions[0].whole_text if finding.suggestions else None
    return finding.rule, finding.severity, finding.group or (finding.whole_text, fix)


def folded(entries: Iterable[Entry], by_rule: bool, by_family: bool) -> list[list[Entry]]:
    """Errors before hints, within each family if `by_family`. Otherwise the order of the text is kept."""
    folds: dict[Hashable, list[Entry]] = {}
    for entry in entries:
        folds.setdefault(fold_key(entry[1].finding, by_rule), []).append(entry)

    def rank(fold: list[Entry]) -> tuple[int, int]:
        finding = fold[0][1].finding
        return family_rank(finding.family) if by_family else 0, _SEVERITIES.index(finding.severity)

    return sorted(folds.values(), key=rank)
