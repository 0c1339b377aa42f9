"""Self-repairs: what a speaker or writer gave up and then said differently. docs/repairs.md explains the methods."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain

from proofreader.engine.checks.repair import (
    editing_terms,
    fragment_candidates,
    fragments,
    particles,
    retracing,
    substitution,
)
from proofreader.engine.checks.repair.utterance import ASIDE, Repair, Utterance
from proofreader.engine.core.findings import Finding, Suggestion
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.normalise import PLACEHOLDER
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.rules.catalogue import rules_in

_RESTARTS = (retracing.REPEAT, fragment_candidates.RULE)


def find(paragraph: Paragraph, settings: Settings) -> Iterator[Finding]:
    if paragraph.text.isascii():
        return
    utterance = Utterance(paragraph)
    # Where two overlap, the method with the plainer evidence comes first and wins.
    found = chain(
        editing_terms.find(utterance),
        retracing.find(utterance),
        particles.find(utterance),
        fragments.find(utterance, settings.repair_rate),
        substitution.find(utterance),
    )
    wanted = [repair for repair in found if repair.rule not in settings.disabled_rules]
    for repair in _with_restarts_joined(_without_overlaps(utterance, wanted)) if wanted else ():
        yield _finding(utterance, repair)


def _without_overlaps(utterance: Utterance, repairs: Iterable[Repair]) -> list[Repair]:
    """Restarts may still overlap one another, since they are joined afterwards."""
    taken = {at for span in utterance.protected for at in range(*span)}
    restarted: set[int] = set()
    kept = []
    for repair in repairs:
        span, restarts = range(repair.start, repair.end), repair.rule in _RESTARTS
        is_free = taken.isdisjoint(span) and (restarts or restarted.isdisjoint(span))
        if is_free and PLACEHOLDER not in utterance.text[repair.start : repair.end]:
            (restarted if restarts else taken).update(span)
            kept.append(repair)
    return sorted(kept, key=lambda repair: repair.start)


def _with_restarts_joined(repairs: Iterable[Repair]) -> list[Repair]:
    """そ、そ、それ is one repair."""
    joined: list[Repair] = []
    for repair in repairs:
        if joined and joined[-1].end >= repair.start and joined[-1].rule in _RESTARTS and repair.rule in _RESTARTS:
            joined[-1] = joined[-1]._replace(end=max(joined[-1].end, repair.end))
        else:
            joined.append(repair)
    return joined


def _finding(utterance: Utterance, repair: Repair) -> Finding:
    text = utterance.text
    end = _replacement_end(utterance, repair)
    # A listener's （うん） or a laugh is not the speaker's to take back.
    kept = "".join(ASIDE.findall(text, repair.start, repair.end))
    abandoned = text[repair.start : utterance.break_starts.get(repair.end, repair.end)]
    finding = rules_in("repair")[repair.rule].finding(
        text, repair.start, repair.end, [Suggestion(kept)], abandoned=abandoned, replacement=text[repair.end : end]
    )
    return replace(finding, related=(repair.end, end))


def _replacement_end(utterance: Utterance, repair: Repair) -> int:
    """The replacement is a particle for a particle, and otherwise whole phrases of about the abandoned length."""
    text = utterance.text
    said = next(at for at in range(repair.start + 1, repair.end + 1) if at in utterance.breaks or at == repair.end)
    if repair.rule == particles.RULE:
        again = text.startswith(text[repair.start : said], repair.end)
        return repair.end + (said - repair.start if again else len(particles.particle_at(text, repair.end)) or 1)
    first = bisect_left(utterance.phrases, repair.end, key=lambda phrase: phrase.start)
    phrases = utterance.phrases[first : first + 5]
    if not phrases or phrases[0].start != repair.end:  # the abandoned part upset the analysis
        phrases = utterance.read(repair.end, min(len(text), repair.end + 24))
    if not phrases:
        return repair.end + 1
    starts = [phrase.start for phrase in phrases]
    retraced = repair.rule in (retracing.REPEAT, retracing.RETAKE)
    reach = repair.end + (said - repair.start - 2 if retraced else 0)
    return phrases[max(0, bisect_right(starts, reach) - 1)].end
