"""Runs the checks: paragraph by paragraph, then over the whole document."""

from collections import OrderedDict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from itertools import accumulate
from typing import NamedTuple, TypeVar

from proofreader.engine.checks import BatchCheck, Check, DocumentCheck, Mention, ParagraphCheck, Scope, characters
from proofreader.engine.checks.registry import DOCUMENT_CHECKS, PARAGRAPH_CHECKS
from proofreader.engine.core.findings import Finding, text_order
from proofreader.engine.core.passages import Passage
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.analyser import Analyser
from proofreader.engine.japanese.blocks import Block
from proofreader.engine.japanese.paragraph import READ_TOGETHER, Paragraph
from proofreader.engine.japanese.wrapping import blocks_of
from proofreader.engine.models.verifier import store
from proofreader.engine.rules.catalogue import all_rules, rules_in
from proofreader.engine.rules.house.pragmas import without_disabled
from proofreader.engine.rules.house.precedence import is_from_a_style, under_styles
from proofreader.engine.rules.resolver import resolved
from proofreader.engine.rules.safety import is_legal_document
from proofreader.engine.rules.scope import in_scope
from proofreader.engine.runner import selection
from proofreader.engine.runner.ignoring import is_ignored
from proofreader.engine.runner.placing import placed

_CACHED_PARAGRAPHS = 20_000
_AnyCheck = TypeVar("_AnyCheck", bound=Check)


@dataclass(frozen=True, slots=True)
class ParagraphResult:
    """All that is kept of a checked paragraph. It is small, picklable and independent of where the paragraph is."""

    findings: tuple[Finding, ...]  # on the lines as typed, of which the first is 1; ignored ones are still here
    mentions: Mapping[str, Sequence[Mention]]
    surroundings: selection.Surroundings


class _Draft(NamedTuple):
    """A paragraph with what the checks have made of it so far."""

    block: Block
    paragraph: Paragraph
    found: list[Finding]
    noted: dict[str, Sequence[Mention]]


def by_first_line(results: Sequence[ParagraphResult]) -> dict[int, ParagraphResult]:
    firsts = accumulate((len(result.surroundings.block.lines) for result in results), initial=1)
    return dict(zip(firsts, results, strict=False))


def mentions_of(check: str, paragraphs: Mapping[int, ParagraphResult]) -> list[tuple[int, Mention]]:
    return [(line, mention) for line, result in paragraphs.items() for mention in result.mentions.get(check, ())]


def _with_reviewed(own: list[Finding], reviewed: list[Finding]) -> list[Finding]:
    """A stray character was read through, so it neither explains another finding nor is explained by one."""
    strays = rules_in(characters.RULE_FILE)
    return resolved([f for f in own if f.rule not in strays] + reviewed) + [f for f in own if f.rule in strays]


class Checker:
    """Checks text under one set of settings. Use it from one thread at a time."""

    def __init__(self, settings: Settings | None = None) -> None:
        self.settings = settings or Settings()
        self._known: OrderedDict[Block, ParagraphResult] = OrderedDict()  # the least recently used first

    def read(self, passage: Passage, open_quotations: int = 0) -> Paragraph:
        return Paragraph(passage, self._analyser, open_quotations)

    def check(self, passages: Iterable[Passage]) -> list[Finding]:
        return self.assemble(self.results(passages))

    def results(self, passages: Iterable[Passage]) -> list[ParagraphResult]:
        return self.check_paragraphs(blocks_of(list(passages)))

    def check_paragraph(self, block: Block) -> ParagraphResult:
        return self.check_paragraphs([block])[0]

    def check_paragraphs(self, blocks: Sequence[Block]) -> list[ParagraphResult]:
        results = []
        for start in range(0, len(blocks), READ_TOGETHER):
            group = blocks[start : start + READ_TOGETHER]
            if new := [block for block in dict.fromkeys(group) if block not in self._known]:
                self._known.update(zip(new, self._check_together(new), strict=True))
            for block in group:
                self._known.move_to_end(block)
                results.append(self._known[block])
            while len(self._known) > _CACHED_PARAGRAPHS:
                self._known.popitem(last=False)
        return results

    def review(self, paragraphs: Mapping[int, ParagraphResult], scope: Scope) -> dict[str, list[Finding]]:
        """The raw findings of each document check of this scope."""
        return {
            check.name: self._switched_on(check.review(mentions_of(check.name, paragraphs), self.settings))
            for check in self._document_checks
            if check.scope is scope
        }

    def assemble(
        self, results: Sequence[ParagraphResult], of_issue: Mapping[str, list[Finding]] | None = None
    ) -> list[Finding]:
        """Every finding of a document, in text order, from the results of all its paragraphs.

        `of_issue` is its part of the review of a whole issue. Without one, the document is an issue by itself.
        """
        paragraphs = by_first_line(results)
        reviewed: dict[int, list[Finding]] = {}
        raw = self.review(paragraphs, Scope.DOCUMENT)
        raw |= self.review(paragraphs, Scope.ISSUE) if of_issue is None else of_issue
        for check in self._document_checks:
            for finding in raw[check.name]:
                if shown := selection.presented(finding, paragraphs[finding.line].surroundings, self.settings):
                    reviewed.setdefault(finding.line, []).append(shown)
        findings = []
        for first, result in paragraphs.items():
            own = [replace(finding, line=finding.line + first - 1) for finding in result.findings]
            findings += _with_reviewed(own, reviewed[first]) if first in reviewed else own
        if self.settings.house_rules:
            findings = without_disabled(findings, [line.text for r in results for line in r.surroundings.block.lines])
        findings = [finding for finding in findings if not is_ignored(finding, self.settings)]
        findings = selection.with_recurring_as_hints(findings, [r.surroundings.view.text for r in results])
        if is_legal_document(result.surroundings.view.text for result in results):
            findings = [selection.with_wording_kept(finding) for finding in findings]
        return selection.counted(sorted(findings, key=text_order))

    def _check_together(self, blocks: Sequence[Block]) -> list[ParagraphResult]:
        """Each check takes all the paragraphs in turn, which keeps its code and tables in the processor's cache."""
        drafts = [_Draft(block, self.read(block.joined(), block.open_quotations), [], {}) for block in blocks]
        triggers = [(draft, draft.paragraph.text.strip()) for draft in drafts]
        for check in self._paragraph_checks:
            due = [draft for draft, text in triggers if check.trigger(text)]
            for draft, found in zip(due, check.find_in_each([d.paragraph for d in due], self.settings), strict=True):
                draft.found.extend(found)
        for collector in self._document_checks:
            for draft in (draft for draft, text in triggers if collector.trigger(text)):
                draft.noted[collector.name] = collector.collect(draft.paragraph, self.settings)
        return [self._finished(draft) for draft in drafts]

    def _finished(self, draft: _Draft) -> ParagraphResult:
        block, paragraph, found, noted = draft
        settings = self.settings
        if settings.deep:
            found = self._deep_check(paragraph, self._switched_on(found), settings)
        found = [f for f in found if in_scope(all_rules()[f.rule], paragraph, f.start, f.end)]
        found = resolved(selection.outside_names(self._switched_on(found), paragraph))
        found = under_styles(found, paragraph, settings.house_rules)
        mentions = {name: selection.apart_from_typos(some, found) for name, some in noted.items() if some}
        if "variants" in mentions:
            mentions["variants"] = selection.apart_from(mentions["variants"], filter(is_from_a_style, found))
        around = selection.Surroundings.of(paragraph, block)
        shown = (selection.presented(finding, around, settings) for finding in found)
        strays = (placed(finding, block) for finding in self._switched_on(characters.find(paragraph)))
        return ParagraphResult((*filter(None, shown), *strays), mentions, around)

    @cached_property
    def _deep_check(self) -> Callable[[Paragraph, Sequence[Finding], Settings], list[Finding]]:
        verifier = store.load_verifier(store.require_model())
        from proofreader.engine.checks import deep  # brings in the runtime, which the quick check does without

        return partial(deep.revise, verifier=verifier)

    @cached_property
    def _analyser(self) -> Analyser:
        return Analyser(self.settings.user_words)

    @cached_property
    def _paragraph_checks(self) -> list[ParagraphCheck | BatchCheck]:
        return self._wanted(PARAGRAPH_CHECKS)

    @cached_property
    def _document_checks(self) -> list[DocumentCheck]:
        return self._wanted(DOCUMENT_CHECKS)

    def _wanted(self, checks: Iterable[_AnyCheck]) -> list[_AnyCheck]:
        return [check for check in checks if not self._rule_files.isdisjoint(check.rule_files or self._rule_files)]

    @cached_property
    def _rule_files(self) -> set[str]:
        """Those with a rule that is on."""
        return {rule.source.removesuffix(".toml") for rule in all_rules().values() if rule.is_on(self.settings)}

    def _switched_on(self, findings: Iterable[Finding]) -> list[Finding]:
        return [finding for finding in findings if all_rules()[finding.rule].is_on(self.settings)]
