"""Inconsistent spelling within a document."""

from collections.abc import Iterator, Sequence

from proofreader.engine.checks import Mention
from proofreader.engine.checks.marks import at_mention, mark
from proofreader.engine.checks.variants.groups import GROUP_PREFIX, Group, groups_in
from proofreader.engine.checks.variants.keys import ENGLISH_NAMES
from proofreader.engine.checks.variants.mentions import collect
from proofreader.engine.core.findings import Finding
from proofreader.engine.core.messages import Message
from proofreader.engine.core.settings import Settings

__all__ = ["GROUP_PREFIX", "collect", "findings_against", "review"]


def review(mentions: Sequence[tuple[int, Mention]], settings: Settings) -> Iterator[Finding]:
    for group in groups_in(mentions, settings):
        yield from findings_against(group, next(iter(group.uses)))


def findings_against(group: Group, wanted: str) -> Iterator[Finding]:
    counts = Message(
        ", ".join(f"{ENGLISH_NAMES.get(spelling, spelling)} ×{len(uses)}" for spelling, uses in group.uses.items()),
        "、".join(f"「{spelling}」{len(uses)}件" for spelling, uses in group.uses.items()),
    )
    for spelling, uses in group.uses.items():
        if spelling == wanted:
            continue
        by_text: dict[str, Finding] = {}
        for line, mention in uses:
            text = mention.text
            if text not in by_text:
                fix = group.respelled(text, spelling, wanted)
                by_text[text] = mark(group.rule, text, (0, len(text)), [fix], counts=counts)
            yield at_mention(by_text[text], line, mention, group.name)
