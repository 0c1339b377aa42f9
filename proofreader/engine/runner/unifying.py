"""Making one spelling the only one in a document.

For a finding whose group starts with GROUP_PREFIX, given the ParagraphResult of every paragraph:

    choices(results, finding.group, settings)            # [Choice("サーバー", 5), Choice("サーバ", 2)]
    unify(results, finding.group, "サーバ", settings)    # the edits, in the offsets of the lines as typed
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from proofreader.engine.checks.variants import findings_against
from proofreader.engine.checks.variants.groups import Group, groups_in
from proofreader.engine.core.edits import Edit
from proofreader.engine.core.findings import Finding
from proofreader.engine.core.settings import Settings
from proofreader.engine.runner import selection
from proofreader.engine.runner.checker import ParagraphResult, by_first_line, mentions_of
from proofreader.engine.runner.ignoring import is_ignored


class Choice(NamedTuple):
    spelling: str  # a dictionary form; for widths and numbers, a name such as 全角
    uses: int


def choices(results: Sequence[ParagraphResult], group: str, settings: Settings) -> list[Choice]:
    """The spellings of a group, commonest first; none if the document no longer mixes them."""
    found = _group_named(results, group, settings)
    return [Choice(spelling, len(uses)) for spelling, uses in found.uses.items()] if found else []


def unify(results: Sequence[ParagraphResult], group: str, spelling: str, settings: Settings) -> list[Edit]:
    """The edits that give every use of the group one of its `choices`. Ignored places are left as they are."""
    found = _group_named(results, group, settings)
    if found is None or spelling not in found.uses:
        return []
    wanted = fixable(findings_against(found, spelling), by_first_line(results), settings)
    return [Edit(f, f.suggestions[0]) for f in sorted(wanted, key=lambda f: (f.line, f.start))]


def fixable(raw: Iterable[Finding], paragraphs: Mapping[int, ParagraphResult], settings: Settings) -> list[Finding]:
    """On the lines as typed, the findings that have a suggestion there and are not ignored."""
    shown = (selection.presented(f, paragraphs[f.line].surroundings, settings) for f in raw)
    return [f for f in shown if f and f.suggestions and not is_ignored(f, settings)]


def _group_named(results: Sequence[ParagraphResult], name: str, settings: Settings) -> Group | None:
    mentions = mentions_of("variants", by_first_line(results))
    return next((group for group in groups_in(mentions, settings) if group.name == name), None)
