"""The cheap pass over a whole paragraph, which proposes the few edits that are worth weighing."""

from collections.abc import Iterable, Iterator, Sequence
from enum import IntEnum
from itertools import takewhile
from pathlib import Path
from typing import NamedTuple

import numpy as np

from proofreader.engine.core.edits import shared_ends
from proofreader.engine.japanese.kana import has_kanji, is_hiragana, is_kanji, to_hiragana
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import Sub
from proofreader.engine.japanese.words import Word
from proofreader.engine.models import loanwords
from proofreader.engine.models.coinages import KATAKANA_RUN, stands_as_name
from proofreader.engine.models.frequency import zipf
from proofreader.engine.models.homophones import is_same_word
from proofreader.engine.models.kana_costs import VARIANT
from proofreader.engine.models.ngrams import Counts, LanguageModel
from proofreader.engine.models.tagger import OTHER, REACH, RECONVERT, SWAP, Action, Tagger, Tagging
from proofreader.engine.models.vectors import Vectors
from proofreader.engine.models.weights import Integers

# Long paragraphs are read in pieces, to bound memory.
_PIECE_WORDS, _BATCH_WORDS = 600, 1200
# How much the tagger counts beside the vectors, or the character model, in choosing what to propose.
_TAGGER_SAY = 0.35
_ACTIONS_SEARCHED, _BEST_READINGS, _LOANWORDS_TRIED = 80, 2, 3
# For the character model: the characters read on each side, and the powers of ten that a change must gain.
_CONTEXT, _LEAST_GAIN = 4, 1.5
_COMMON_LOANWORD = 3.0
Change = tuple[int, int, str]


class Source(IntEnum):
    """What made a proposal. Each has its own reranker."""

    KANA = 0
    CONVERSION = 1
    LOANWORD = 2


class Breadth(NamedTuple):
    """How far each proposer reaches."""

    edit: float  # the tagger's least log-probability of that very edit
    reconversion: float  # and of a wrong kanji
    search: float  # its log-odds of a typo, from which the character model searches for a fix
    homophone: float  # the least lead of a rival by the vectors and the tagger
    loanword: float  # how much dearer than the word as typed the speller may find a correction


QUICK, WIDE = Breadth(-0.8, -0.7, 0.5, 4.2, 1.6), Breadth(-3.9, -4.0, -3.0, -1.4, 3.5)


class Proposal(NamedTuple):
    start: int
    end: int
    replacement: str
    source: Source
    # What the proposer knew, as evidence for the reranker.
    scores: tuple[float, ...]


class _Piece(NamedTuple):
    paragraph: Paragraph
    words: Sequence[Word]  # with a few more on each side
    start: int
    end: int


_Found = Iterator[tuple[_Piece, Proposal]]


class Proposer:
    def __init__(self, folder: Path, model: LanguageModel) -> None:
        self.model = model
        self.vectors = Vectors(folder)
        self.tagger = Tagger(folder, self.vectors)
        self._reconvert = self.tagger.actions.index(Action(0, RECONVERT))

    def proposals(self, paragraphs: Sequence[Paragraph], breadth: Breadth) -> list[list[Proposal]]:
        """For each paragraph, in text order. No two give the same text."""
        found: dict[Paragraph, dict[Change, Proposal]] = {paragraph: {} for paragraph in paragraphs}
        for pieces in _batches(found):
            counts = self.model.read(piece.words for piece in pieces)
            tagging = self.tagger.read(counts)
            for piece, proposal in (
                *self._homophones(pieces, counts, tagging, breadth.homophone),
                *self._edits(pieces, counts, tagging, breadth),
            ):
                if piece.start <= proposal.start < piece.end:
                    found[piece.paragraph].setdefault(_smallest(piece.paragraph.text, proposal), proposal)
        for paragraph, own in found.items():
            for proposal in _loanwords(paragraph.text, breadth.loanword):
                own.setdefault(_smallest(paragraph.text, proposal), proposal)
        return [sorted(found[paragraph].values()) for paragraph in paragraphs]

    def _edits(self, pieces: Sequence[_Piece], counts: Counts, tagging: Tagging, breadth: Breadth) -> _Found:
        least = np.full(len(self.tagger.actions), breadth.edit)
        least[self._reconvert] = breadth.reconversion
        steps = (tagging.odds > least.min()).nonzero()[0]
        odds = tagging.odds[steps]
        chances = self.tagger.action_scores(tagging.states[steps]) - np.logaddexp(0, -odds)[:, None]
        rows, actions = (chances > least).nonzero()
        lines, offsets = _in_lines(tagging.offsets[steps], counts.offsets[counts.tokens.line_starts])
        for chance, row, action in sorted(zip(chances[rows, actions].tolist(), rows, actions, strict=True))[::-1]:
            piece, scores = pieces[lines[row]], (float(odds[row]), chance)
            paragraph, at = piece.paragraph, piece.words[0].start + offsets[row]
            if action == self._reconvert:
                for change in self._reconversions(paragraph, at):
                    yield piece, Proposal(*change, Source.CONVERSION, scores)
            elif edit := _spelt_out(paragraph.text, at, self.tagger.actions[action]):
                yield piece, Proposal(*edit, Source.KANA, scores)
        # The tagger is better at finding a place than at naming its fix, so the surest places get a wider search.
        for row in (odds > breadth.search).nonzero()[0].tolist():
            piece, searched = pieces[lines[row]], chances[row].argsort()[-_ACTIONS_SEARCHED:].tolist()
            text, at = piece.paragraph.text, piece.words[0].start + offsets[row]
            spelt = ((_spelt_out(text, at, self.tagger.actions[action]), chances[row, action]) for action in searched)
            edits = {edit: float(chance) for edit, chance in spelt if edit}
            for edit in self._best_reading(text, edits):
                yield piece, Proposal(*edit, Source.KANA, (float(odds[row]), max(edits[edit], WIDE.edit)))

    def _homophones(self, pieces: Sequence[_Piece], counts: Counts, tagging: Tagging, least: float) -> _Found:
        places = counts.tokens.rivals[0].nonzero()[0]
        fits, priors = self.vectors.fits(counts.tokens, places)
        steps = tagging.offsets.searchsorted(counts.offsets[places])
        odds, scores = tagging.odds[steps], fits + priors
        margins = scores[:, 1:] - scores[:, :1]
        rows, ranks = (margins + _TAGGER_SAY * odds[:, None] > least).nonzero()
        chances = self.tagger.action_scores(tagging.states[steps[rows]])[:, self._reconvert]
        chances -= np.logaddexp(0, -odds[rows])
        lines, indexes = _in_lines(places[rows], counts.tokens.line_starts)
        for row, rank, chance, line, index in zip(rows, ranks, chances, lines, indexes, strict=True):
            word, both = pieces[line].words[index], [0, rank + 1]
            rival = self.model.encoder.homophones.rivals(word)[rank]
            known = (odds[row], chance, margins[row, rank], margins[row].max(), *fits[row, both], *priors[row, both])
            yield pieces[line], Proposal(word.start, word.end, rival.text, Source.CONVERSION, tuple(map(float, known)))

    def _reconversions(self, paragraph: Paragraph, at: int) -> Iterator[Change]:
        """The word in kana, and the word with one kanji changed for another of the same reading."""
        word = paragraph.word_at(at)
        if at < 0 or not has_kanji(word.text):
            return
        kana = to_hiragana(word.reading)
        if len(kana) > 1 and not is_same_word(word.text, kana):
            yield word.start, word.end, kana
        text, like = paragraph.text, self.model.encoder.homophones.kanji_like
        changes = [
            (offset, offset + 1, other)
            for offset in range(max(0, word.start - 1), min(len(text), word.end + 1))
            if is_kanji(text[offset]) and paragraph.word_at(offset).subpos != Sub.NUMBER
            for other in like(text[offset])
        ]
        yield from self._best_reading(text, dict.fromkeys(changes, 0.0))

    def _best_reading(self, text: str, chances: dict[Change, float]) -> list[Change]:
        """The changes that the character model and the tagger like most, if they make the text likelier."""
        if not chances:
            return []
        first = max(0, min(chances)[0] - _CONTEXT)
        last = max(end for _, end, _ in chances) + _CONTEXT
        texts = [f"\n{text[first:start]}{new}{text[end:last]}" for start, end, new in [(first, first, ""), *chances]]
        scores = self.model.character_scores(texts)
        gains = scores[1:] - scores[0]
        best = (gains + _TAGGER_SAY * np.array(list(chances.values()))).argsort()[-_BEST_READINGS:]
        return [change for at, change in enumerate(chances) if at in best and gains[at] > _LEAST_GAIN]


def _batches(paragraphs: Iterable[Paragraph]) -> Iterator[list[_Piece]]:
    batch: list[_Piece] = []
    size = 0
    for paragraph in paragraphs:
        words = paragraph.words
        for first in range(0, len(words), _PIECE_WORDS):
            last = first + _PIECE_WORDS
            end = words[last].start if last < len(words) else len(paragraph.text) + 1
            batch.append(_Piece(paragraph, words[max(0, first - REACH) : last + REACH], words[first].start, end))
            size += len(batch[-1].words)
            if size >= _BATCH_WORDS:
                yield batch
                batch, size = [], 0
    if batch:
        yield batch


def _in_lines(indexes: Integers, line_starts: Integers) -> tuple[list[int], list[int]]:
    """The line of each index, and its place there. The edge before a line is at -1."""
    lines = line_starts.searchsorted(indexes, "right") - 1
    return lines.tolist(), (indexes - line_starts[lines] - 1).tolist()


def _spelt_out(text: str, at: int, action: Action) -> Change | None:
    removed = text[at : at + action.removed]
    inserted = removed[::-1] if action.inserted == SWAP else action.inserted
    is_possible = len(removed) == action.removed and removed != inserted and (not removed or is_hiragana(removed))
    return (
        (at, at + action.removed, inserted) if is_possible and inserted not in (OTHER, RECONVERT) and at >= 0 else None
    )


def _loanwords(text: str, margin: float) -> Iterator[Proposal]:
    for match in KATAKANA_RUN.finditer(text):
        run, offset = match[0], match.start()
        if zipf(run) >= _COMMON_LOANWORD or len(run) > loanwords.LONGEST:
            continue
        if loanwords.is_listed(run) or loanwords.is_mimetic(run):
            continue
        found = loanwords.corrections(run, margin)[:_LOANWORDS_TRIED]
        for start, end, word, edit, cost in takewhile(lambda correction: correction.edit > 2 * VARIANT, found):
            typed, (as_compound, parts) = run[start:end], loanwords.compound(run)
            scores = (
                edit,
                loanwords.innocent_cost(run) - cost,
                min(as_compound - cost, 6),
                cost - found[0].cost,
                min(map(zipf, parts), default=0),
                zipf(run),
                zipf(typed),
                zipf(to_hiragana(typed)),
                loanwords.commonness(word),
                loanwords.is_listed(typed),
                min(len(typed), 9),
                typed == run,
                stands_as_name(text, *match.span()),
            )
            yield Proposal(offset + start, offset + end, word, Source.LOANWORD, scores)


def _smallest(text: str, proposal: Proposal) -> Change:
    """One form for all the edits that give the same text."""
    start, end, replacement = proposal[:3]
    after = text[end : end + 6]
    typed, edited = text[start:end] + after, replacement + after
    head, tail = shared_ends(typed, edited)
    return start + head, start + len(typed) - tail, edited[head : len(edited) - tail]
