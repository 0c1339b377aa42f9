"""A publication's habits, read from its back issues."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple, cast

from proofreader.engine.checks import Mention
from proofreader.engine.checks.variants.groups import groups_in, would_close
from proofreader.engine.checks.variants.keys import Spelling, Variation
from proofreader.engine.checks.variants.listed import AUXILIARY, listed_spellings
from proofreader.engine.core.findings import Kind
from proofreader.engine.core.passages import Passage
from proofreader.engine.core.settings import Profile, Settings
from proofreader.engine.japanese.kana import has_kanji
from proofreader.engine.japanese.paragraph import READ_TOGETHER
from proofreader.engine.japanese.wrapping import blocks_of
from proofreader.engine.rules.catalogue import all_rules
from proofreader.engine.runner.checker import Checker, ParagraphResult
from proofreader.tools.style.proposals import Proposal, Topic
from proofreader.tools.style.rehearsal import rehearsed
from proofreader.workspace.style.table import StyleEntry

# A word that two articles spell alike is no typo.
LEAST_DOCUMENTS = 2
# Within one article, so many uses make an unknown word worth asking about.
_LEAST_USES_IN_ONE = 3
_CLEAR_DOCUMENTS = 3
_CLEAR_SHARE = 0.75
_CONTEXT = 14
_TOPICS = {"katakana-spelling": Topic.KATAKANA, "unknown-word": Topic.NAME}
# The others compare classes of text, such as all digits, for which no row of a table can speak.
_OF_ONE_WORD = (Variation.KATAKANA, Variation.MIDDLE_DOT, Variation.WORD, Variation.KANA, Variation.CASE)
_AUXILIARY_NOTE = "補助動詞"


class _Use(NamedTuple):
    document: int
    example: tuple[str, str, str]


class _Archive:
    def __init__(self) -> None:
        self.paragraphs: list[tuple[int, ParagraphResult]] = []  # each after the number of its document
        self.mentions: list[tuple[int, Mention]] = []  # each after the number of its paragraph
        self.marked: defaultdict[tuple[Topic, str], list[_Use]] = defaultdict(list)

    def add(self, document: int, result: ParagraphResult) -> None:
        self.mentions += [(len(self.paragraphs), mention) for mention in result.mentions.get("variants", ())]
        self.paragraphs.append((document, result))
        for finding in result.findings:
            if finding.rule in _TOPICS and not finding.rest:
                line = result.surroundings.block.lines[finding.line - 1].text
                use = _Use(document, _example(line, finding.start, finding.end))
                self.marked[_TOPICS[finding.rule], finding.text].append(use)

    def results(self, report: Callable[[float], None]) -> Iterator[ParagraphResult]:
        for _, result in self.paragraphs:
            report(self.paragraphs[-1][0] + 1)
            yield result

    def uses(self, mentions: Iterable[tuple[int, Mention]]) -> list[_Use]:
        places = ((*self.paragraphs[number], mention) for number, mention in mentions)
        return [_Use(document, _example(r.surroundings.view.text, m.start, m.end)) for document, r, m in places]


def learn_style(
    documents: Iterable[Sequence[Passage]], settings: Settings, report: Callable[[float], None] = lambda done: None
) -> list[Proposal]:
    """The clear ones first, by topic and then by spread. What `settings` already settle is left out.

    `report` hears often how many documents are done, and may raise to stop the work.
    """
    checker, archive = Checker(_for_learning(settings)), _Archive()
    for number, passages in enumerate(documents):
        blocks = blocks_of(list(passages))
        for start in range(0, len(blocks), READ_TOGETHER):
            report(number + start / len(blocks))
            for result in checker.check_paragraphs(blocks[start : start + READ_TOGETHER]):
                archive.add(number, result)
    settled = {form for rule in settings.house_rules for form in (rule.expected, *rule.written)}
    spellings: dict[tuple[str, ...], Proposal] = {}
    for proposal in sorted(_spellings(archive, checker.settings), key=lambda proposal: -proposal.uses):
        if settled.isdisjoint((proposal.entry.right, *proposal.entry.wrong)):
            spellings[proposal.entry.wrong] = proposal
            settled.update((proposal.entry.right, *proposal.entry.wrong))
    proposals = rehearsed(list(spellings.values()), archive.results(report), checker)
    decided = {form for p in proposals if p.recommended for form in (p.entry.right, *p.entry.wrong)}
    proposals += [proposal for proposal in _kept_words(archive) if proposal.entry.right not in decided]
    order = list(Topic).index
    return sorted(proposals, key=lambda p: (not p.recommended, order(p.topic), -p.documents, -p.uses, p.entry.right))


def _for_learning(settings: Settings) -> Settings:
    """Quotations count too. Typos are still looked for, so that none is proposed as a word."""
    needless = (r.id for r in all_rules().values() if r.kind in (Kind.VERBOSE, Kind.STYLE) and r.family != "variant")
    off = frozenset(needless) - {"house-style"}
    return replace(settings.quick(), profile=Profile.TRANSLATOR, disabled_rules=off, enabled_rules=frozenset())


def _kept_words(archive: _Archive) -> Iterator[Proposal]:
    for (topic, text), uses in archive.marked.items():
        documents = _documents(uses)
        if topic is Topic.KATAKANA or documents >= LEAST_DOCUMENTS or len(uses) >= _LEAST_USES_IN_ONE:
            entry = StyleEntry((), text)
            yield Proposal(entry, topic, len(uses), documents, 0, _best_example(uses), documents >= LEAST_DOCUMENTS)


def _spellings(archive: _Archive, settings: Settings) -> Iterator[Proposal]:
    for group in groups_in(archive.mentions, settings):
        if group.rule in _OF_ONE_WORD:
            uses = {spelling: archive.uses(mentions) for spelling, mentions in group.uses.items()}
            key = cast(Spelling, next(iter(group.uses.values()))[0][1].key)
            yield from _preferred(key, uses)
    yield from _always_in_kana(archive)


def _always_in_kana(archive: _Archive) -> Iterator[Proposal]:
    """A publication that never writes 出来る has a rule, though no article shows the rule broken."""
    by_family: defaultdict[str, list[tuple[int, Mention]]] = defaultdict(list)
    for number, mention in archive.mentions:
        if (key := cast(Spelling, mention.key)).rule is Variation.KANA:
            by_family[key.family].append((number, mention))
    for family, mentions in by_family.items():
        key, *others = {cast(Spelling, mention.key) for _, mention in mentions}
        word = family.split()[0]
        unused = [spelling for spelling, (own, _) in listed_spellings().items() if own == word and has_kanji(spelling)]
        if (
            not others
            and not has_kanji(key.spelling)
            and _documents(uses := archive.uses(mentions)) >= _CLEAR_DOCUMENTS
        ):
            yield from _preferred(key, {key.spelling: uses} | {spelling: [] for spelling in unused})


def _preferred(key: Spelling, uses: dict[str, list[_Use]]) -> Iterator[Proposal]:
    """Articles are counted, and not uses, so that one long piece does not decide."""
    right, *wrong = sorted(uses, key=lambda spelling: (-_documents(uses[spelling]), -len(uses[spelling])))
    documents, rivals = _documents(uses[right]), sum(_documents(uses[spelling]) for spelling in wrong)
    if not wrong or documents < LEAST_DOCUMENTS or documents <= rivals:
        return
    is_clear = documents >= _CLEAR_DOCUMENTS and documents >= _CLEAR_SHARE * (documents + rivals)
    recommended = is_clear and not would_close(key.rule, key.family, right)
    entry = StyleEntry(tuple(wrong), right, _AUXILIARY_NOTE if key.family.endswith(AUXILIARY) else "")
    other_uses = sum(len(uses[spelling]) for spelling in wrong)
    yield Proposal(
        entry, Topic.SPELLING, len(uses[right]), documents, other_uses, _best_example(uses[right]), recommended
    )


def _documents(uses: Iterable[_Use]) -> int:
    return len({use.document for use in uses})


def _best_example(uses: Iterable[_Use]) -> tuple[str, str, str]:
    return max((use.example for use in uses), key=lambda example: min(len(example[0]), len(example[2])))


def _example(text: str, start: int, end: int) -> tuple[str, str, str]:
    return text[max(0, start - _CONTEXT) : start], text[start:end], text[end : end + _CONTEXT]
