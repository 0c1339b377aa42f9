"""Runs proposed rules over the text that they came from, to see what else they would mark."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from proofreader.engine.checks import house_style
from proofreader.engine.core.findings import Finding
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import Pos
from proofreader.engine.rules.house.index import index_of
from proofreader.engine.runner.checker import Checker, ParagraphResult
from proofreader.tools.style.proposals import Proposal

_MOST_EXCEPTIONS = 6


def rehearsed(proposals: Sequence[Proposal], results: Iterable[ParagraphResult], checker: Checker) -> list[Proposal]:
    """With the compounds that keep the other spelling (申込書) as exceptions, less any that marks too much."""
    settings = Settings(house_rules=tuple(p.entry._replace(source=str(n)).rule() for n, p in enumerate(proposals)))
    strays: defaultdict[int, list[str]] = defaultdict(list)
    for result in results:
        if proposals and index_of(settings.house_rules).numbers_for(result.surroundings.view.text):
            for number, phrase in _strays(result, checker.read(result.surroundings.block.joined()), settings):
                strays[number].append(phrase)
    kept = []
    for number, proposal in enumerate(proposals):
        exceptions = tuple(dict.fromkeys(filter(None, strays[number])))
        if len(exceptions) <= _MOST_EXCEPTIONS and strays[number].count("") <= max(1, proposal.other_uses):
            kept.append(proposal._replace(entry=proposal.entry._replace(exceptions=exceptions)))
    return kept


def _strays(result: ParagraphResult, paragraph: Paragraph, settings: Settings) -> Iterator[tuple[int, str]]:
    """Marks on what the variant check does not take for the word: the rule's number, and the compound if it is one."""
    starts = {mention.start for mention in result.mentions.get("variants", ())}
    for finding in house_style.find(paragraph, settings):
        in_title = paragraph.text.rfind("『", 0, finding.start) > paragraph.text.rfind("』", 0, finding.start)
        if finding.group and finding.start not in starts and not in_title:
            yield int(finding.group.split(":")[1]), _compound(paragraph, finding)


def _compound(paragraph: Paragraph, finding: Finding) -> str:
    first, last = paragraph.word_index(finding.start), paragraph.word_index(finding.end - 1)
    for word in (*paragraph.words[last + 1 : last + 2], *paragraph.words[max(0, first - 1) : first]):
        if word.pos in (Pos.NOUN, Pos.PREFIX):
            return paragraph.text[min(word.start, finding.start) : max(word.end, finding.end)]
    return ""
