"""Text that one small edit would make far likelier: a wrong kana, particle, conversion or loanword."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from proofreader.engine.checks.typo.katakana import rule_for
from proofreader.engine.checks.typo.marks import mark, stands
from proofreader.engine.core.findings import Finding, Severity
from proofreader.engine.core.passages import Span
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.kana import is_hiragana, is_katakana, to_hiragana
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.words import Origin, Word
from proofreader.engine.models.edit_scorer import EditScorer
from proofreader.engine.models.proposals import QUICK, Proposal, Source
from proofreader.engine.models.reranker import Candidate, by_place, reranker

# The reranker's log-odds from which a place is marked. A choice of kanji depends most on the subject.
_LEAST_ODDS = {Source.KANA: -0.25, Source.CONVERSION: 1.0, Source.LOANWORD: -0.25}
# From here a mark stays an alarm however often the document repeats the typo.
_CERTAIN_ODDS = 2.5
_LONGEST_SHOWN = 6
_LEFT_OUT = (Origin.USER, Origin.PATTERN)
_PARTICLES = frozenset(("", *"をがのにはとでなもへ"))


def find_in_each(paragraphs: Sequence[Paragraph], settings: Settings) -> Iterator[list[Finding]]:
    if not paragraphs:
        return
    for paragraph, candidates in zip(paragraphs, reranker().candidates(paragraphs, QUICK), strict=True):
        alarms = (rivals for rivals in by_place(candidates) if rivals[0].score > _least_odds(rivals[0].proposal))
        yield list(filter(None, (finding_for(paragraph, rivals) for rivals in alarms)))


def _least_odds(proposal: Proposal) -> float:
    """Kanji typed for a word in kana break the grammar, whatever the subject."""
    return _LEAST_ODDS[Source.KANA if is_hiragana(proposal.replacement) else proposal.source]


def finding_for(paragraph: Paragraph, rivals: Sequence[Candidate]) -> Finding | None:
    """The best candidate decides the rule and the span. The others are offered too if they lie within it."""
    score, rivals = rivals[0].score, _size_first(paragraph.text, _kana_first(rivals))
    text, best = paragraph.text, rivals[0].proposal
    rule, start, end = _kana_mark(paragraph, best) if best.source is Source.KANA else _word_mark(paragraph, best)
    edits = (rival.proposal for rival in rivals if start <= rival.proposal.start <= rival.proposal.end <= end)
    fixes = dict.fromkeys(text[start : edit.start] + edit.replacement + text[edit.end : end] for edit in edits)
    finding = mark(rule, paragraph, start, end, fixes, reading=to_hiragana(paragraph.word_at(start).reading))
    if start == end or not stands(finding, paragraph):
        return None
    is_sure = score > _CERTAIN_ODDS or finding.severity is Severity.ERROR
    return finding if is_sure else replace(finding, oddity=_oddity(text, best))


def _oddity(text: str, proposal: Proposal) -> str:
    """Enough of the text that it would not recur by chance, and no ending that may vary."""
    start, end = proposal[:2]
    if proposal.source is Source.LOANWORD:
        return text[start:end]
    last = start + 1 if proposal.source is Source.CONVERSION else end + 1
    return text[max(0, start - (2 if start < end else 3)) : last]


def _kana_first(rivals: Sequence[Candidate]) -> Sequence[Candidate]:
    """Of two spellings that fix a wrong conversion (有り, あり), the one in kana comes first if it is the surer fix."""
    best = rivals[0]
    if best.proposal.source is not Source.CONVERSION:
        return rivals
    return sorted(rivals, key=lambda rival: not (is_hiragana(rival.proposal.replacement) and rival.fix > best.fix))


def _size_first(text: str, rivals: Sequence[Candidate]) -> Sequence[Candidate]:
    """Where resizing a kana mends a loanword, the writer's spelling stays otherwise, though another is commoner."""
    if rivals[0].proposal.source is not Source.LOANWORD:
        return rivals
    start, end = rivals[0].proposal[:2]

    def resizes(proposal: Proposal) -> bool:
        return proposal[:2] == (start, end) and rule_for(text[start:end], proposal.replacement) == "katakana-size"

    return sorted(rivals, key=lambda rival: not resizes(rival.proposal))


def _word_mark(paragraph: Paragraph, best: Proposal) -> tuple[str, int, int]:
    start, end, replacement = best[:3]
    if is_katakana(replacement):
        return rule_for(paragraph.text[start:end], replacement), start, end
    if is_hiragana(replacement):
        return "unlikely-conversion", start, end
    typed, (first, last) = paragraph.word_at(start), _edited_word(paragraph, best)
    if (typed.start, typed.end) == (start, end) and start <= first and last <= end:
        return "wrong-homophone", start, end
    return "wrong-compound", min(first, typed.start), max(last, typed.end, end)


def _kana_mark(paragraph: Paragraph, best: Proposal) -> tuple[str, int, int]:
    text, (first, last, replacement) = paragraph.text, best[:3]
    # A word on each side shows the reader where a missing kana belongs.
    before, after = (paragraph.word_at(offset) for offset in (max(0, first - 1), last))
    start = before.start if _is_shown(before) else first
    end = after.end if _is_shown(after) else last
    if start == end:
        start = start if before.origin in _LEFT_OUT else max(0, start - 2)
        end = end if after.origin in _LEFT_OUT else min(len(text), end + 2)
    is_particle = {text[first:last], replacement} <= _PARTICLES and paragraph.word_at(first).start == first
    return "unlikely-particle" if is_particle else "unlikely-kana", start, end


def _edited_word(paragraph: Paragraph, proposal: Proposal) -> Span:
    """The span, in the text as typed, of the word that stands at the edit once it is made."""
    start, end, replacement = proposal[:3]
    scorer = EditScorer(paragraph, start, end)
    word = scorer.word_at(replacement)
    origin = start - len(scorer.before)
    return origin + word.start, origin + word.end - len(replacement) + end - start


def _is_shown(word: Word) -> bool:
    return word.origin not in _LEFT_OUT and len(word.text) <= _LONGEST_SHOWN
