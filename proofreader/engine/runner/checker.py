"""Runs the checks: paragraph by paragraph, then over the whole document."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from proofreader.engine.checks import Mention, all_checks
from proofreader.engine.core.findings import Finding
from proofreader.engine.core.passages import Passage
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.analyser import Analyser
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.runner import selection

_CACHED_PARAGRAPHS = 20_000


@dataclass(frozen=True, slots=True)
class ParagraphResult:
    """All that is kept of a checked paragraph. It is small, picklable and independent of its line number."""

    findings: tuple[Finding, ...]  # in the offsets of the line as typed; ignored ones are still here
    mentions: Mapping[str, Sequence[Mention]]
    surroundings: selection.Surroundings


class Checker:
    """Checks text under one set of settings. Use it from one thread at a time."""

    def __init__(self, settings: Settings | None = None) -> None:
        self.settings = settings or Settings()
        self.check_paragraph = lru_cache(_CACHED_PARAGRAPHS)(self._check_paragraph)

    def read(self, passage: Passage) -> Paragraph:
        return Paragraph(passage, self._analyser)

    def check(self, passages: Iterable[Passage]) -> list[Finding]:
        return self.assemble([self.check_paragraph(passage) for passage in passages])

    def assemble(self, results: Sequence[ParagraphResult]) -> list[Finding]:
        """Every finding of a document, in text order, from the results of all its lines."""
        findings = [replace(f, line=line) for line, result in enumerate(results, 1) for f in result.findings]
        reviewed = []
        for name, check in all_checks().items():
            if hasattr(check, "review"):
                mentions = [(line, m) for line, result in enumerate(results, 1) for m in result.mentions.get(name, ())]
                for finding in check.review(mentions, self.settings):
                    if shown := selection.presented(finding, results[finding.line - 1].surroundings, self.settings):
                        reviewed.append(shown)
        findings = selection.merged(findings, reviewed)
        findings = [finding for finding in findings if not selection.is_ignored(finding, self.settings)]
        return selection.counted(sorted(findings, key=lambda f: (f.line, f.start, f.end)))

    @cached_property
    def _analyser(self) -> Analyser:
        return Analyser(self.settings.user_words)

    def _check_paragraph(self, passage: Passage) -> ParagraphResult:
        paragraph = self.read(passage)
        found: list[Finding] = []
        mentions: dict[str, Sequence[Mention]] = {}
        for name, check in all_checks().items() if paragraph.text.strip() else ():
            if hasattr(check, "find"):
                found += check.find(paragraph, self.settings)
            if hasattr(check, "collect") and (noted := check.collect(paragraph, self.settings)):
                mentions[name] = noted
        around = selection.Surroundings.of(paragraph)
        found = selection.without_explained(selection.outside_names(found, paragraph))
        mentions = {name: selection.apart_from_slips(noted, found) for name, noted in mentions.items()}
        shown = (selection.presented(finding, around, self.settings) for finding in found)
        return ParagraphResult(tuple(filter(None, shown)), mentions, around)
