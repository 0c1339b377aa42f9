"""Which of the findings that overlap is shown."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from proofreader.engine.core.edits import shared_ends
from proofreader.engine.core.findings import Finding, Kind
from proofreader.engine.rules.catalogue import all_rules

# Strongest first. A fragment wrecks the words around it, so a repair explains what would otherwise be a typo; a typo is
# never passed off as colloquial; and only what nothing else explains is unknown. A matter of style stands beside any.
_YIELDS_TO = {
    Kind.REPAIR: (Kind.REPAIR,),
    Kind.FILLER: (Kind.REPAIR, Kind.FILLER),
    Kind.TYPO: (Kind.REPAIR, Kind.FILLER, Kind.TYPO),
    Kind.COLLOQUIAL: (Kind.REPAIR, Kind.FILLER, Kind.TYPO, Kind.COLLOQUIAL),
    Kind.UNKNOWN: (Kind.REPAIR, Kind.FILLER, Kind.TYPO, Kind.COLLOQUIAL, Kind.UNKNOWN),
    Kind.VERBOSE: (Kind.REPAIR, Kind.TYPO),
    Kind.STYLE: (),
}
_RANK = {kind: rank for rank, kind in enumerate(_YIELDS_TO)}
# The model finds these spoken forms unlikely too, but no typing error makes them.
_GUESS, _SPOKEN = "unlikely-kana", ("dropped-ra", "added-sa", "nasal-contraction")


def resolved(findings: Iterable[Finding]) -> list[Finding]:
    """The findings less those that another explains: by kind, then by their rules' priority, then the first given."""
    rules = all_rules()
    covered: defaultdict[tuple[int, Kind], set[int]] = defaultdict(set)
    kept = []
    for finding in sorted(
        _without_guesses_at_speech(list(findings)), key=lambda f: (_RANK[f.kind], -rules[f.rule].priority)
    ):
        spans = [(finding.line + piece.lines_away, range(piece.start, piece.end)) for piece in finding.pieces]
        stronger = _YIELDS_TO[finding.kind]
        if all(covered[line, kind].isdisjoint(span) for line, span in spans for kind in stronger):
            kept.append(finding)
            for line, span in spans:
                covered[line, finding.kind].update(span)
    return kept


def _without_guesses_at_speech(findings: list[Finding]) -> list[Finding]:
    spoken = {_best_edit(finding) for finding in findings if finding.rule in _SPOKEN} - {None}
    return [f for f in findings if f.rule != _GUESS or _best_edit(f) not in spoken] if spoken else findings


def _best_edit(finding: Finding) -> tuple[int, int, int, str] | None:
    """Without the characters that it keeps, since two rules mark one edit with different spans."""
    if not finding.suggestions:
        return None
    new = finding.suggestions[0].text
    head, tail = shared_ends(finding.text, new)
    return finding.line, finding.start + head, finding.end - tail, new[head : len(new) - tail]


def first_in_place(findings: Iterable[Finding], stronger: Iterable[Finding] = ()) -> Iterator[Finding]:
    """Those of one paragraph that overlap neither an earlier one nor one of `stronger`. It is for matters of style."""
    taken = {at for finding in stronger for at in range(finding.start, finding.end)}
    for finding in findings:
        if taken.isdisjoint(span := range(finding.start, finding.end)):
            taken.update(span)
            yield finding
