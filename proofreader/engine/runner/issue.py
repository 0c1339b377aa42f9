"""The articles of one issue, reviewed together for their spellings and names."""

from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import accumulate

from proofreader.engine.checks import Mention, Scope
from proofreader.engine.checks.variants import findings_against
from proofreader.engine.checks.variants.groups import groups_in
from proofreader.engine.checks.variants.keys import ENGLISH_NAMES
from proofreader.engine.core.edits import Edit, without_overlaps
from proofreader.engine.core.findings import Finding, Suggestion
from proofreader.engine.core.headwords import Headword, Spelling
from proofreader.engine.core.messages import Message
from proofreader.engine.core.settings import Settings
from proofreader.engine.runner.checker import Checker, ParagraphResult, by_first_line, mentions_of
from proofreader.engine.runner.unifying import fixable

_VARIANTS = "variants"
_NAMING_CHECKS = ("names", "firm-names")


class Issue:
    """Its lines are numbered on from one article to the next, so that a check takes it for one document."""

    def __init__(self, articles: Sequence[Sequence[ParagraphResult]]) -> None:
        self._articles = articles
        self._paragraphs = by_first_line([result for results in articles for result in results])
        sizes = (sum(len(result.surroundings.block.lines) for result in results) for results in articles)
        self._lines_before = list(accumulate(sizes, initial=0))

    def findings(self, checkers: Sequence[Checker]) -> list[list[Finding]]:
        """Of each article, under its own checker."""
        reviews = {
            checker: {name: self._by_article(found) for name, found in self._review(checker).items()}
            for checker in set(checkers)
        }
        return [
            checker.assemble(results, {name: found[article] for name, found in reviews[checker].items()})
            for article, (checker, results) in enumerate(zip(checkers, self._articles, strict=True))
        ]

    def headwords(self, checker: Checker) -> list[Headword]:
        """What is spelt in several ways: names first, then words, the commonest first."""
        review = self._review(checker)
        in_use = {finding.group for finding in review.pop(_VARIANTS, ())}
        names = [headword for name, found in review.items() for headword in self._names(name, found, checker.settings)]
        words = []
        for group in groups_in(mentions_of(_VARIANTS, self._paragraphs), checker.settings):
            if group.name in in_use:
                spellings = (
                    self._spelling(
                        text, [(line, use.text) for line, use in uses], findings_against(group, text), checker.settings
                    )
                    for text, uses in group.uses.items()
                )
                words.append(Headword(group.rule, tuple(spellings)))
        ranked = (headword for headwords in (names, words) for headword in sorted(headwords, key=_uses, reverse=True))
        # Without an edit, the other spellings are ignored, or stand where nothing is marked.
        return [headword for headword in ranked if any(headword.spellings[0].edits)]

    def proper_names(self) -> list[Headword]:
        """Every person, firm, place and title, in the order of their text, which brings like names together."""
        places: defaultdict[str, set[tuple[int, int]]] = defaultdict(set)
        for check in _NAMING_CHECKS:
            for line, mention in mentions_of(check, self._paragraphs):
                places[mention.text].add((line, mention.start))
        return [
            Headword(None, (Spelling(Message(name, name), (name,), self._counts(line for line, _ in places[name])),))
            for name in sorted(places)
        ]

    def _review(self, checker: Checker) -> dict[str, list[Finding]]:
        return checker.review(self._paragraphs, Scope.ISSUE)

    def _names(self, check: str, findings: Sequence[Finding], settings: Settings) -> Iterator[Headword]:
        """A check marks the rarer spellings and suggests the usual one, whose places are among its mentions."""
        by_usual: defaultdict[str, list[Finding]] = defaultdict(list)
        for finding in (finding for finding in findings if finding.suggestions):
            by_usual[finding.suggestions[0].text].append(finding)
        mentions = mentions_of(check, self._paragraphs) if by_usual else []
        for usual, rare in by_usual.items():
            places = [*_places_of(usual, mentions, rare), *rare]
            yield Headword(rare[0].rule, tuple(self._spellings_among(usual, places, settings)))

    def _spellings_among(self, usual: str, places: Sequence[Finding], settings: Settings) -> Iterator[Spelling]:
        for text in dict.fromkeys([usual, *(place.text for place in places)]):
            others = (replace(place, suggestions=(Suggestion(text),)) for place in places if place.text != text)
            yield self._spelling(text, [(place.line, text) for place in places if place.text == text], others, settings)

    def _spelling(
        self, text: str, uses: Sequence[tuple[int, str]], against: Iterable[Finding], settings: Settings
    ) -> Spelling:
        wanted = fixable(against, self._paragraphs, settings)
        edits = (without_overlaps(Edit(f, f.suggestions[0]) for f in found) for found in self._by_article(wanted))
        name, forms = Message(ENGLISH_NAMES.get(text, text), text), tuple(dict.fromkeys(form for _, form in uses))
        return Spelling(name, forms, self._counts(line for line, _ in uses), tuple(edits))

    def _counts(self, lines: Iterable[int]) -> tuple[int, ...]:
        counts = Counter(map(self._article_at, lines))
        return tuple(counts[article] for article in range(len(self._articles)))

    def _by_article(self, findings: Iterable[Finding]) -> list[list[Finding]]:
        """With the articles' own line numbers."""
        found: list[list[Finding]] = [[] for _ in self._articles]
        for finding in findings:
            article = self._article_at(finding.line)
            found[article].append(replace(finding, line=finding.line - self._lines_before[article]))
        return found

    def _article_at(self, line: int) -> int:
        return bisect_right(self._lines_before, line - 1) - 1


def _places_of(usual: str, mentions: Sequence[tuple[int, Mention]], rare: Sequence[Finding]) -> Iterator[Finding]:
    """A mention may hold more than the name, such as 株式会社."""
    marked = {(finding.line, at) for finding in rare for at in range(finding.start, finding.end)}
    for line, mention in mentions:
        start = mention.start + mention.text.find(usual)
        if usual in mention.text and (line, start) not in marked:
            marked.add((line, start))
            yield replace(rare[0], line=line, start=start, end=start + len(usual), text=usual)


def _uses(headword: Headword) -> int:
    return sum(sum(spelling.counts) for spelling in headword.spellings)
