"""The user's own rules, and half-width katakana, which no house style allows."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import islice

from proofreader.engine.core.findings import Finding, Suggestion
from proofreader.engine.core.messages import Message
from proofreader.engine.core.settings import HouseRule, Settings
from proofreader.engine.japanese.normalise import PLACEHOLDER, View
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.rules.catalogue import rules_in
from proofreader.engine.rules.resolver import first_in_place

# A text to match rules against, and the offset in the paragraph's text of each of its offsets.
_Reading = tuple[str, Sequence[int]]

_HALF_WIDTH = re.compile("[ｦ-ﾝ]")
# One kana alone is more often a part of an emoticon.
_HALF_WIDTH_WORD = re.compile("[ｦｱ-ﾝ][ﾞﾟ]?(?:･?[ｦ-ﾝ][ﾞﾟ]?)+")
_LONE_DAKUTEN = str.maketrans("\u3099\u309a", "゛゜")


def find(paragraph: Paragraph, settings: Settings) -> Iterator[Finding]:
    text = paragraph.text
    readings: list[_Reading] = [(text, range(len(text) + 1))]
    typed = _as_typed(paragraph.view) if _HALF_WIDTH.search(paragraph.view.source) else None
    found = [
        finding
        for index in _worth_trying(settings.house_rules, text)
        for finding in _breaches(settings.house_rules[index], paragraph, [typed, *readings] if typed else readings)
        if not _is_undone(finding, settings.house_rules[index], islice(settings.house_rules, index))
    ]
    # As in prh: the leftmost match, then the longest, then the earlier rule.
    found.sort(key=lambda finding: (finding.start, -finding.end))
    return first_in_place([*found, *(_half_width_words(text, *typed) if typed else ())])


def _half_width_words(text: str, typed: str, offsets: Sequence[int]) -> Iterator[Finding]:
    rule = rules_in("house-style")["half-width-katakana"]
    for match in _HALF_WIDTH_WORD.finditer(typed):
        fix = unicodedata.normalize("NFKC", match[0]).translate(_LONE_DAKUTEN)
        finding = rule.finding(text, offsets[match.start()], offsets[match.end()], fix=fix)
        yield replace(finding, suggestions=(Suggestion(fix, safe=True),))


def _worth_trying(rules: Sequence[HouseRule], text: str) -> list[int]:
    if not rules:
        return []
    from proofreader.engine.rules.house.index import index_of  # `regex` is slow to import

    return index_of(rules).numbers_for(text)


def _breaches(rule: HouseRule, paragraph: Paragraph, readings: list[_Reading]) -> Iterator[Finding]:
    from proofreader.engine.rules.house.lemmas import inflected_breaches, is_another_use
    from proofreader.engine.rules.house.matching import breaches, cuts_a_word

    text = paragraph.text
    entry, note = rules_in("house-style")[_reported_as(rule)], _note(rule)
    for reading, offsets in readings:
        for breach in (*breaches(rule, reading), *(inflected_breaches(rule, paragraph) if reading is text else ())):
            start, end, fix = offsets[breach.start], offsets[breach.end], breach.replacement
            if breach.whole_word and (
                cuts_a_word(text, paragraph.words, start, end) or is_another_use(rule, paragraph, start, end, fix)
            ):
                continue
            # A rule that only inserts still needs a character to mark.
            if start == end:
                start, end, fix = (start - 1, end, text[start - 1] + fix) if start else (0, 1, fix + text[0])
            wording = entry.message if fix else entry.messages["forbidden" if rule.forbidden else "deletion"]
            message = wording.format(text=text[start:end], fix=fix, note=note)
            group = f"house-style:{rule.source}:{rule.expected}"
            found = (entry.kind, entry.id, entry.severity, start, end, text[start:end], message)
            yield Finding(*found, () if rule.forbidden else (Suggestion(fix),), group=group, family=entry.family)


def _reported_as(rule: HouseRule) -> str:
    return "house-style" if rule.term is None else "term-forbidden" if rule.term.is_forbidden else "term-variant"


def _note(rule: HouseRule) -> Message | str:
    note = " — ".join(filter(None, (rule.term.english, rule.term.note))) if rule.term else rule.note
    return note and Message(f" ({note})", f"（{note}）")


def _is_undone(finding: Finding, own: HouseRule, stronger: Iterable[HouseRule]) -> bool:
    """Whether a stronger rule accepts the word as it is, or would turn the suggestion straight back."""
    from proofreader.engine.rules.house.matching import breaches

    def undoes(rule: HouseRule) -> bool:
        is_its_word = rule.expected in own.written and finding.text.startswith(rule.expected[:-1] or rule.expected)
        if is_its_word and (not rule.written or own.expected in rule.written):
            return True
        return rule.expected == finding.text and any(breaches(rule, fix.text) for fix in finding.suggestions)

    return any(map(undoes, stronger))


def _as_typed(view: View) -> _Reading:
    """The text with its half-width kana restored."""
    pieces = []
    for at, character in enumerate(view.text):
        start, end = view.source_span(at, at + 1)
        pieces.append(
            view.source[start:end] if "｡" <= view.source[start] <= "ﾝ" and character != PLACEHOLDER else character
        )
    return "".join(pieces), [*(at for at, piece in enumerate(pieces) for _ in piece), len(pieces)]
