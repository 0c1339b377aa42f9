"""Deliberate spoken or expressive forms of known words."""

from collections.abc import Iterator
from typing import NamedTuple

from proofreader.engine.checks.colloquial import inflections, spoken
from proofreader.engine.checks.colloquial.change import Change
from proofreader.engine.checks.colloquial.respelled import standard_spellings
from proofreader.engine.core.findings import Finding, Suggestion
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.register import is_formal
from proofreader.engine.japanese.tags import STEM_FORMS, Inflection, Pos, Sub
from proofreader.engine.japanese.words import Origin, Word
from proofreader.engine.rules.catalogue import rules_in

_MOST_HOST_WORDS = 5


class _Phrase(NamedTuple):
    start: int
    end: int
    changes: list[Change]


def find(paragraph: Paragraph, settings: Settings) -> Iterator[Finding]:
    rules = rules_in("colloquial")
    changes = [change for change in _changes(paragraph) if rules[change.rule].is_on(settings)]
    for start, end, parts in _phrases(paragraph, sorted(changes, key=lambda change: change.start)):
        rule = parts[0].rule
        if rule == "dropped-i" and len(parts) == 1 and is_formal(paragraph, start):
            rule = "dropped-i-in-prose"
        ways = range(max(len(part.written) for part in parts))
        suggestions = [Suggestion(_rewritten(paragraph.text, start, end, parts, way)) for way in ways]
        yield rules[rule].finding(paragraph.text, start, end, suggestions)


def _changes(paragraph: Paragraph) -> Iterator[Change]:
    for index in spoken.candidates(paragraph.words):
        word = paragraph.words[index]
        if word.origin is Origin.USER:
            continue
        written = spoken.written_form(word, paragraph, index)
        if word.origin is Origin.RESPELLED:
            if spellings := standard_spellings(word, paragraph, index):
                yield Change(word.respelling, word.start, word.end, (written[1],) if written else spellings)
        elif written:
            yield Change(written[0], word.start, word.end, (written[1],))
    yield from spoken.dropped_i(paragraph)
    yield from inflections.changes(paragraph)


def _phrases(paragraph: Paragraph, changes: list[Change]) -> list[_Phrase]:
    """Changes with the words that they lean on (読んでる, not でる), so that one click corrects the whole form."""
    phrases: list[_Phrase] = []
    for change in changes:
        start, end = _span(paragraph, change)
        last = phrases[-1] if phrases else None
        if last and change.start < last.changes[-1].end:
            continue
        if last and (start < last.end or _continues(paragraph, last.changes[-1], change)):
            phrases[-1] = _Phrase(last.start, max(end, last.end), [*last.changes, change])
        else:
            phrases.append(_Phrase(start, end, [change]))
    return phrases


def _continues(paragraph: Paragraph, before: Change, change: Change) -> bool:
    """ん|じゃ|ねえ is one form."""
    return before.end == change.start and paragraph.text[before.start : before.end].endswith(("ん", "じゃ"))


def _span(paragraph: Paragraph, change: Change) -> tuple[int, int]:
    words = paragraph.words
    first, last = paragraph.word_index(change.start), paragraph.word_index(change.end - 1)
    leftmost = max(0, first - _MOST_HOST_WORDS)
    while first > leftmost and _leans_on(words[first], words[first - 1]):
        first -= 1
    rightmost = min(len(words) - 1, last + _MOST_HOST_WORDS)
    while last < rightmost and _is_unfinished(words[last]) and _leans_on(words[last + 1], words[last]):
        last += 1
    return words[first].start, words[last].end


def _is_unfinished(word: Word) -> bool:
    return word.form.startswith((*STEM_FORMS, Inflection.CONDITIONAL))


def _leans_on(word: Word, before: Word) -> bool:
    if word.pos == Pos.VERB:
        return word.subpos != Sub.INDEPENDENT and (before.pos == Pos.VERB or before.subpos == Sub.CONJUNCTIVE_PARTICLE)
    return (word.pos == Pos.AUXILIARY or word.subpos == Sub.CONJUNCTIVE_PARTICLE) and _is_unfinished(before)


def _rewritten(text: str, start: int, end: int, changes: list[Change], way: int) -> str:
    pieces = []
    for change in changes:
        pieces += [text[start : change.start], change.written[min(way, len(change.written) - 1)]]
        start = change.end
    return "".join(pieces) + text[start:end]
