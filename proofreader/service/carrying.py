"""Carries the deep check's verdicts over an edit, until the paragraph has been checked again.

Otherwise its marks would blink at each keystroke, and accepting one would step past the next.
"""

from collections.abc import Sequence
from dataclasses import replace

from proofreader.engine.core.findings import Finding, Kind
from proofreader.engine.japanese.blocks import Block
from proofreader.engine.rules.resolver import resolved
from proofreader.engine.runner.checker import ParagraphResult

# A verdict holds while this many characters on each side are unchanged.
_MARGIN = 4


def carried_over(quick: ParagraphResult, earlier: Sequence[ParagraphResult]) -> ParagraphResult:
    """The quick result, but with typos as the `earlier` deep results had them wherever the text is the same."""
    block = quick.surroundings.block
    fresh = [f for f in quick.findings if not any(_moved(f, block, old.surroundings.block) for old in earlier)]
    kept = [moved for old in earlier for f in old.findings if (moved := _moved(f, old.surroundings.block, block))]
    return replace(quick, findings=tuple(resolved(fresh + kept)))


def _moved(finding: Finding, source: Block, target: Block) -> Finding | None:
    """The typo at its place in `target`, if it has exactly one."""
    if finding.kind is not Kind.TYPO or finding.rest or finding.related:
        return None
    first = max(0, finding.start - _MARGIN)
    excerpt = source.lines[finding.line - 1].text[first : finding.end + _MARGIN]
    places = [(number, line.text) for number, line in enumerate(target.lines, 1) if excerpt in line.text]
    if len(places) != 1 or places[0][1].count(excerpt) > 1:
        return None
    shift = places[0][1].index(excerpt) - first
    return replace(finding, line=places[0][0], start=finding.start + shift, end=finding.end + shift)
