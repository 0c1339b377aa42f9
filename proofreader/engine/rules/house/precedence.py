"""Which finding speaks for a word's spelling: the user's own rule, then a built-in style, then the document's habit."""

from collections.abc import Sequence

from proofreader.engine.core.findings import Finding, Kind
from proofreader.engine.core.settings import HouseRule
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.rules.catalogue import all_rules
from proofreader.engine.rules.resolver import first_in_place

_TERM_RULES = ("term-variant", "term-forbidden")
_OWN_RULES = ("house-style", *_TERM_RULES)
_BUILT_IN_FILES = "style-"
# Findings that only question how a word is spelt, which is for a style to say.
_ABOUT_SPELLING = ("unknown", "expressive", "katakana")
# They may show that the word is not the one that it seems.
_BEFORE_ANY_STYLE = (Kind.TYPO, Kind.REPAIR, Kind.UNKNOWN)
_LONGEST_FORM = 40


def is_from_a_style(finding: Finding) -> bool:
    return finding.rule in _OWN_RULES or _is_built_in(finding)


def under_styles(findings: list[Finding], paragraph: Paragraph, rules: Sequence[HouseRule]) -> list[Finding]:
    """A paragraph's findings less those that a style settles, or that would mark a word a second time."""
    if rules:
        # What is a variant of one term may be, or lie within, the right form of another.
        findings = [f for f in findings if f.rule not in _TERM_RULES or not _is_approved(f, paragraph, rules)]
        own = [finding for finding in findings if finding.rule in _OWN_RULES]
        findings = [f for f in findings if f.rule in _OWN_RULES or not _is_overruled(f, own, paragraph, rules)]
    built_in = sorted(filter(_is_built_in, findings), key=lambda f: (-all_rules()[f.rule].priority, f.start - f.end))
    if not built_in:
        return findings
    styled = list(first_in_place(built_in, (f for f in findings if f.kind in _BEFORE_ANY_STYLE)))
    others = (finding for finding in findings if not _is_built_in(finding))
    return styled + [f for f in others if f.family != "expressive" or not any(map(f.overlaps, styled))]


def _is_built_in(finding: Finding) -> bool:
    return all_rules()[finding.rule].source.startswith(_BUILT_IN_FILES)


def _is_overruled(finding: Finding, own: Sequence[Finding], paragraph: Paragraph, rules: Sequence[HouseRule]) -> bool:
    rivals = [rival for rival in own if rival.overlaps(finding)]
    if finding.kind is Kind.TYPO and any(_fixed(r, paragraph) == _fixed(finding, paragraph) for r in rivals):
        return True
    if not _is_built_in(finding) and finding.family not in _ABOUT_SPELLING:
        return False
    return (bool(rivals) and finding.kind is not Kind.TYPO) or _is_approved(finding, paragraph, rules)


def _fixed(finding: Finding, paragraph: Paragraph) -> str:
    fix = finding.suggestions[0].text if finding.suggestions else finding.rule
    return paragraph.text[: finding.start] + fix + paragraph.text[finding.end :]


def _is_approved(finding: Finding, paragraph: Paragraph, rules: Sequence[HouseRule]) -> bool:
    """Whether the marked text is a right form of the user's, in any inflection, or lies in one or an exception."""
    from proofreader.engine.rules.house.index import index_of  # `regex` is slow to import

    approved, text = index_of(rules).approved, paragraph.text
    last = paragraph.word_at(finding.end - 1)
    if last.conjugation and text[finding.start : max(finding.start, last.start)] + last.base in approved:
        return True
    starts = range(finding.start, max(-1, finding.start - _LONGEST_FORM), -1)
    ends = range(finding.end, min(len(text), finding.end + _LONGEST_FORM) + 1)
    return any(text[start:end] in approved for start in starts for end in ends)
