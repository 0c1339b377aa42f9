"""Self-repairs: what a speaker or writer gave up and then said differently. docs/methods.md explains the methods."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain

from proofreader.engine.checks.repair import (
    editing_terms,
    fragment_sites,
    fragments,
    particles,
    repetition,
    retracing,
    substitution,
)
from proofreader.engine.checks.repair.utterance import ASIDE, Disfluency, Utterance
from proofreader.engine.core.findings import Finding, Suggestion
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.normalise import PLACEHOLDER
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.rules.catalogue import rules_in

_RESTARTS = (repetition.RULE, fragment_sites.RULE)


def find(paragraph: Paragraph, settings: Settings) -> Iterator[Finding]:
    utterance = Utterance(paragraph)
    # Where two overlap, the resolver keeps the earlier, so the methods with the plainer evidence come first.
    found = chain(
        repetition.loops(utterance),
        editing_terms.find(utterance),
        retracing.find(utterance),
        particles.find(utterance),
        fragments.find(utterance, settings.repair_rate),
        substitution.find(utterance),
    )
    for disfluency in _with_restarts_joined([d for d in found if d.rule not in settings.disabled_rules]):
        if PLACEHOLDER not in utterance.text[disfluency.start : disfluency.end]:
            yield _finding(utterance, disfluency)


def _with_restarts_joined(found: Sequence[Disfluency]) -> list[Disfluency]:
    """そ、そ、それ is one repair. The order stays."""
    joined = dict(enumerate(found))
    last = -1
    for number in sorted((n for n in joined if found[n].rule in _RESTARTS), key=lambda n: found[n].start):
        if last >= 0 and joined[last].end >= found[number].start:
            joined[last] = joined[last]._replace(end=max(joined[last].end, joined.pop(number).end))
        else:
            last = number
    return list(joined.values())


def _finding(utterance: Utterance, disfluency: Disfluency) -> Finding:
    text, (rule, start, end) = utterance.text, disfluency
    repair_end = _repair_end(utterance, disfluency)
    # A listener's （うん） or a laugh is not the speaker's to take back.
    kept = Suggestion("".join(ASIDE.findall(text, start, end)))
    parts = {"abandoned": text[start : utterance.interruption(end)], "replacement": text[end:repair_end]}
    return replace(rules_in("repair")[rule].finding(text, start, end, [kept], **parts), related=(end, repair_end))


def _repair_end(utterance: Utterance, disfluency: Disfluency) -> int:
    """The repair is a particle for a particle, and otherwise whole phrases of about the reparandum's length."""
    text, (rule, start, end) = utterance.text, disfluency
    length = next((at for at in range(start + 1, end) if at in utterance.breaks), end) - start
    if rule == particles.RULE:
        is_repeated = text.startswith(text[start : start + length], end)
        return end + (length if is_repeated else len(particles.particle_at(text, end)) or 1)
    phrases = utterance.phrases_from(end)
    reach = end + (length - 2 if rule in (repetition.RULE, repetition.LOOP, retracing.RULE) else 0)
    return phrases[max(0, bisect_right(phrases, reach, key=lambda p: p.start) - 1)].end if phrases else end + 1
