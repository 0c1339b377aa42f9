"""In the child process: the answer to each kind of query."""

import time
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache, singledispatch
from typing import TypeVar

from proofreader.engine.checks import variants
from proofreader.engine.core.atomic import write_atomically
from proofreader.engine.core.edits import Edit, without_overlaps
from proofreader.engine.core.findings import Finding
from proofreader.engine.core.headwords import Headword
from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.engine.core.passages import Passage
from proofreader.engine.core.settings import UserWord
from proofreader.engine.japanese.dependencies import dependencies
from proofreader.engine.japanese.normalise import view_of
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.sentences import one_sentence_a_line
from proofreader.engine.japanese.wrapping import blocks_of
from proofreader.engine.rules.expressions import find_expressions, glossary, glossary_table
from proofreader.engine.rules.house.terms import terms_at
from proofreader.engine.runner import unifying
from proofreader.engine.runner.checker import Checker, ParagraphResult
from proofreader.engine.runner.issue import Issue
from proofreader.formats import open_document
from proofreader.formats.encodings import encode
from proofreader.formats.spreadsheet import csv_bytes
from proofreader.service import protocol
from proofreader.service.schedule import Schedule
from proofreader.tools.comparison import Comparison, compare
from proofreader.tools.length import Length, measure
from proofreader.tools.mining import mine
from proofreader.tools.mining.proposals import propose_entry
from proofreader.tools.names.in_text import find_names
from proofreader.tools.report import save_report
from proofreader.tools.style.from_finding import rules_for
from proofreader.tools.style.learning import learn_style
from proofreader.tools.term_candidates import term_candidates, write_candidates
from proofreader.tools.transcript.draft import Draft
from proofreader.tools.transcript.proposing import propose
from proofreader.workspace.issue import manuscripts_in, readable_files_in
from proofreader.workspace.style.table import StyleEntry

# Takes the share that is done, and raises if the user has cancelled.
Report = Callable[[float], None]
_Item = TypeVar("_Item")
_other_checker = lru_cache(1)(Checker)
_POLL_SECONDS = 0.01


@singledispatch
def answer(query: object, schedule: Schedule, report: Report) -> object:
    raise TypeError(query)


@answer.register
def _describe_word(query: protocol.DescribeWord, schedule: Schedule, report: Report) -> protocol.WordNote | None:
    paragraph = _read(schedule.checker, query.passage)
    for word in paragraph.words:
        start, end = paragraph.view.source_span(word.start, word.end)
        if start <= query.offset < end and word.text.strip():
            names = (name for name in find_names(paragraph) if name.start <= word.start < name.end)
            terms = terms_at(paragraph, word.start, schedule.checker.settings.house_rules)
            return protocol.WordNote(word, next((name.parts for name in names), ()), tuple(terms))
    return None


@answer.register
def _find_attachments(
    query: protocol.FindAttachments, schedule: Schedule, report: Report
) -> protocol.Attachments | None:
    paragraph = _read(schedule.checker, query.passage)
    typed = paragraph.view.source_span
    begun = [sentence for sentence in paragraph.sentences if typed(*sentence)[0] <= query.offset]
    nodes = dependencies(paragraph, begun[-1]) if begun else ()
    spans = [typed(node.start, node.end) for node in nodes]
    place = sum(start <= query.offset for start, _ in spans) - 1
    if place < 0:
        return None
    head = nodes[place].head
    dependents = tuple(span for span, node in zip(spans, nodes, strict=True) if node.head == place)
    return protocol.Attachments(spans[place], None if head is None else spans[head], dependents)


@answer.register
def _find_all(query: protocol.FindAll, schedule: Schedule, report: Report) -> list[Finding]:
    settings = query.settings.quick()  # The deep check adds nothing that may be applied in bulk.
    checker = schedule.checker if settings == schedule.checker.settings else _other_checker(settings)
    return checker.assemble(_results(checker, query.passages, report))


@answer.register
def _clean_up(query: protocol.CleanUp, schedule: Schedule, report: Report) -> Draft:
    return propose(query.passages, schedule.checker.settings, is_subtitles=query.is_subtitles, report=report)


@answer.register
def _propose_entry(query: protocol.ProposeEntry, schedule: Schedule, report: Report) -> list[UserWord]:
    return propose_entry(query.line, query.start, query.end)


@answer.register
def _mine(query: protocol.Mine, schedule: Schedule, report: Report) -> protocol.Mined:
    unread: list[Message] = []

    def passages() -> Iterator[Passage]:
        yield from query.passages
        for path in query.paths:
            files = readable_files_in(path, lambda _, message: unread.append(message)) if path.is_dir() else [path]
            for file in files:
                try:
                    document = open_document(file)
                except ProofreaderError as error:
                    unread.append(error.message)
                else:
                    yield from document.passages(document.lines)

    return protocol.Mined(mine(passages(), schedule.checker.settings.user_words, report), unread)


@answer.register
def _learn_style(query: protocol.LearnStyle, schedule: Schedule, report: Report) -> protocol.Learnt:
    unread: list[Message] = []
    paths = manuscripts_in(query.folder, (), lambda _, cause: unread.append(cause))

    def documents() -> Iterator[list[Passage]]:
        for path in paths:
            try:
                document = open_document(path)
            except ProofreaderError as error:
                unread.append(error.message)
            else:
                yield document.passages(document.lines)

    proposals = learn_style(documents(), schedule.checker.settings, lambda done: report(min(done / len(paths), 1)))
    return protocol.Learnt(proposals, unread)


@answer.register
def _propose_rules(query: protocol.ProposeRules, schedule: Schedule, report: Report) -> list[StyleEntry]:
    return rules_for(query.finding, query.before, query.after, schedule.checker)


@answer.register
def _list_spellings(query: protocol.ListSpellings, schedule: Schedule, report: Report) -> dict[str, int]:
    finding = query.finding
    if finding.group and finding.group.startswith(variants.GROUP_PREFIX):
        return dict(unifying.choices(schedule.results(), finding.group, schedule.checker.settings))
    return {finding.suggestions[0].whole_text: finding.count} if finding.count > 1 else {}


@answer.register
def _unify(query: protocol.Unify, schedule: Schedule, report: Report) -> list[Edit]:
    checker, group = schedule.checker, query.finding.group
    results = _results(checker, query.passages, report)
    if group and group.startswith(variants.GROUP_PREFIX):
        return without_overlaps(unifying.unify(results, group, query.spelling, checker.settings))
    alike = (finding for finding in checker.assemble(results) if finding.group == group and finding.suggestions)
    return without_overlaps(Edit(finding, finding.suggestions[0]) for finding in alike)


@answer.register
def _list_headwords(query: protocol.ListHeadwords, schedule: Schedule, report: Report) -> list[Headword]:
    checker = _other_checker(query.settings.quick())
    issue = Issue([checker.results(passages) for passages in _reporting(query.articles, report)])
    headwords = issue.headwords(checker)
    listed = {spelling.name for headword in headwords for spelling in headword.spellings}
    return headwords + [headword for headword in issue.proper_names() if headword.spellings[0].name not in listed]


@answer.register
def _compare(query: protocol.Compare, schedule: Schedule, report: Report) -> Comparison:
    return compare(query.old, query.new, query.original)


@answer.register
def _measure(query: protocol.Measure, schedule: Schedule, report: Report) -> Length:
    return measure(schedule.passages(), query.target)


@answer.register
def _export_report(query: protocol.ExportReport, schedule: Schedule, report: Report) -> None:
    while schedule.deep.wait() is not None and (progress := schedule.deep.progress()):
        report(progress.share_done)  # This also keeps the deep check going.
        time.sleep(_POLL_SECONDS)
    results = _results(schedule.checker, query.passages, report)
    findings = schedule.checker.assemble([schedule.deep.improve(result) for result in results])
    shown = [finding for finding in findings if finding.kind not in query.hidden_kinds]
    lines = [passage.text for passage in query.passages]
    save_report(query.path, query.title, lines, shown, query.language, query.notices)


@answer.register
def _export_glossary(query: protocol.ExportGlossary, schedule: Schedule, report: Report) -> None:
    paragraphs = (schedule.checker.read(block.joined()) for block in _reporting(blocks_of(query.passages), report))
    rows = glossary(expression for paragraph in paragraphs for expression in find_expressions(paragraph))
    write_atomically(query.path, csv_bytes(glossary_table(rows)))


@answer.register
def _export_terms(query: protocol.ExportTerms, schedule: Schedule, report: Report) -> None:
    paragraphs = (schedule.checker.read(block.joined()) for block in _reporting(blocks_of(query.passages), report))
    write_candidates(query.path, term_candidates(paragraphs, schedule.checker.settings.house_rules), query.language)


@answer.register
def _export_sentences(query: protocol.ExportSentences, schedule: Schedule, report: Report) -> None:
    # Ruby and inline tags would only confuse a translation engine; code and links are kept.
    prose = [view_of(block.joined()._replace(opaque=())).text for block in blocks_of(query.passages)]
    write_atomically(query.path, encode("".join(f"{line}\n" for line in one_sentence_a_line(prose)), "utf-8"))


@lru_cache(1)
def _read(checker: Checker, passage: Passage) -> Paragraph:
    return checker.read(passage)


def _results(checker: Checker, passages: Sequence[Passage], report: Report) -> list[ParagraphResult]:
    return [checker.check_paragraph(block) for block in _reporting(blocks_of(passages), report)]


def _reporting(items: Sequence[_Item], report: Report) -> Iterator[_Item]:
    for done, item in enumerate(items):
        report(done / len(items))
        yield item
