"""です・ます mixed with だ・である in one document."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from proofreader.engine.checks import Mention
from proofreader.engine.checks.marks import mark_mention
from proofreader.engine.checks.translation.sentence import sentences_of
from proofreader.engine.core.findings import Finding
from proofreader.engine.core.passages import Role
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.endings import Politeness, conjugate
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import BOUND_CLASSES, Inflection, Pos
from proofreader.engine.japanese.transcript import protected_spans
from proofreader.engine.japanese.words import Word
from proofreader.engine.rules.patterns.slots import Words, closing_predicate
from proofreader.engine.rules.patterns.tables import word_lists

_GREETING = re.compile("(?:とう|よう)ござい|(?:さま|様)で(?:す|した)|すみません|すいません")
# Final particles aimed at the reader. A remark to oneself (かな, なあ) is plain in polite writing too.
_ADDRESSING = re.compile("(?:[かよねぞわ]|よね)[。．]")
# How plain text shows a note, an item of a list, a caption, a heading, a quotation or an interviewer's question.
_SET_APART = re.compile(
    r"\s*(?:[※＊*†・•●○◎■□◆◇▲△▼▽★☆>＞①-⑳]|[-－―—─]+|[(（]?[0-9０-９]{1,2}[.．)）](?![0-9０-９])"
    r"|[(（【［\[]?(?:編集部注|編注|訳注|注|写真|図|表|出典|[QAＱＡ])[0-9０-９]*[)）】］\]:：=＝.．\s]|[^\s、。「]{1,10}：)"
)
_LONGEST_ENDING = 8


class Closing(NamedTuple):
    polite: bool
    converted: str | None  # the same predicate in the other register


def collect(paragraph: Paragraph, settings: Settings) -> Sequence[Mention]:
    if paragraph.role is not Role.BODY or _SET_APART.match(paragraph.text) or protected_spans(paragraph.text):
        return ()
    lasts = (sentence.last_word(paragraph) for sentence in sentences_of(paragraph))
    closings = (_closing(paragraph, last) for last in lasts if last is not None)
    return [mention for mention in closings if mention and not paragraph.is_quoted(mention.start)]


def review(mentions: Sequence[tuple[int, Mention]], settings: Settings) -> Iterator[Finding]:
    closings = [(line, mention, mention.key) for line, mention in mentions if isinstance(mention.key, Closing)]
    counts = Counter(closing.polite for _, _, closing in closings)
    if len(counts) < 2:
        return
    # Of two that tie, the one that the document opens with.
    polite, count = counts.most_common(1)[0]
    rule = "plain-among-polite" if polite else "polite-among-plain"
    for line, mention, closing in closings:
        if closing.polite != polite:
            fixes = [closing.converted] if closing.converted else []
            yield mark_mention(rule, line, mention, fixes, group=rule, count=count, total=len(closings))


def _closing(paragraph: Paragraph, last: int) -> Mention | None:
    """None for a broken predicate, and for a greeting, which has one form in any register."""
    words = paragraph.words
    end = words[last].end
    if words[last].pos not in (Pos.VERB, Pos.ADJECTIVE, Pos.AUXILIARY) or words[last].form != Inflection.PLAIN:
        return None
    found = closing_predicate(words, last)
    head = _head(words, found.core if found else last)
    if not _is_well_formed(words[head : last + 1]) or _GREETING.search(paragraph.text, words[head].start, end):
        return None
    polite = any(word.base in ("です", "ます") for word in words[head : last + 1])
    particle = words[last + 1].pos != Pos.SYMBOL
    if not polite and (not found or (particle and not _ADDRESSING.match(paragraph.text, end))):
        return None
    start = words[min(found.first, found.core) if found else head].start
    converted = None
    # A final particle may not suit the other register: だね and ですね, but not だか for ですか.
    if found and not particle and words[found.core].base not in word_lists()["courteous"].words:
        other = conjugate(
            found.predicate, found.ending._replace(politeness=Politeness.PLAIN if polite else Politeness.POLITE)
        )
        converted = other and paragraph.text[start : words[found.first].start] + other
    return Mention(Closing(polite, converted), start, end, paragraph.text[start:end])


def _head(words: Words, at: int) -> int:
    """The word that stands by itself, before the auxiliaries and particles that lead up to `at`."""
    head = at
    while head > max(0, at - _LONGEST_ENDING) and _is_dependent(words[head]):
        head -= 1
    return head


def _is_dependent(word: Word) -> bool:
    return word.pos in (Pos.AUXILIARY, Pos.PARTICLE) or (word.pos != Pos.NOUN and word.subpos in BOUND_CLASSES)


def _is_well_formed(predicate: Words) -> bool:
    """A typo leaves words that cannot follow one another: 仕上げ+て+て+いる, で+う. A stray kana passes for a verb."""
    for before, word in pairwise(predicate):
        doubled = before.text == word.text and word.text in ("て", "で")
        if doubled or (word.base == "う" and not before.form.startswith(Inflection.ANY_IRREALIS)):
            return False
    return not any(word.pos == Pos.VERB and len(word.base) == 1 for word in predicate)
