"""The evidence for and against each proposal: how the text reads as typed and as edited, and where it stands."""

import math
import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from proofreader.engine.core.edits import shared_ends
from proofreader.engine.japanese import lexicon
from proofreader.engine.japanese.kana import has_kanji, is_hiragana, is_katakana
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.register import register_at
from proofreader.engine.japanese.tags import Pos, Sub
from proofreader.engine.japanese.words import Origin, Word
from proofreader.engine.models.coinages import title_at
from proofreader.engine.models.counts import LEVEL_MASK
from proofreader.engine.models.edit_scorer import EditScorer
from proofreader.engine.models.frequency import zipf
from proofreader.engine.models.homophones import is_confusable, is_same_word
from proofreader.engine.models.proposals import Proposal, Proposer, Source
from proofreader.engine.models.weights import Floats

_WORDS_AROUND = 5
_KANA = "をがのにはとでなもかていしるた"
_KINDS_OF_WORD = (Pos.NOUN, Pos.VERB, Pos.ADJECTIVE, Pos.PARTICLE, Pos.AUXILIARY, Pos.SYMBOL)
_IN_SHORT_BRACKETS = re.compile("[「『“（(【][^「『“（(【」』”）)】。]{0,14}\0[^「『“（(【。]{0,14}[」』”）)】]").search
_SENTENCE_END = re.compile("[。！？!?」』]|$").search
_SPOKEN = re.compile(
    "ん[だで]|けど|ちゃ|じゃ|なんか|って[い、]|笑|…|[ぁ-ゖ][ー〜～]|[ねよさわ][。、！」]|[！!♪]"
).findall
_NEAR = 30
_MOST_SCORES = 13
# One less than the orders of the word and class n-grams that are read.
_WORDS_MORE = (0, 1, 2, 3, 2, 3)
# A text, and the offset and length of the span that is in question.
_Window = tuple[list[Word], int, int]
_Rows = list[list[float]]


def evidence_for(proposals: Sequence[tuple[Paragraph, Proposal]], proposer: Proposer) -> Floats:
    """A row for each proposal."""
    spans = [(paragraph, proposal.start, proposal.end) for paragraph, proposal in proposals]
    scorers = {span: EditScorer(*span, _WORDS_AROUND) for span in dict.fromkeys(spans)}
    edits = [(scorers[span], proposal.replacement) for span, (_, proposal) in zip(spans, proposals, strict=True)]
    tried = [(scorer, scorer.typed) for scorer in scorers.values()] + edits
    windows = [(scorer.words(text), len(scorer.before), len(text)) for scorer, text in tried]
    readings = dict(zip(tried, _readings(windows, proposer), strict=True))
    places = {span: _place(*span) for span in scorers}
    rows = []
    for span, (scorer, replacement), (paragraph, proposal) in zip(spans, edits, proposals, strict=True):
        (typed_sums, typed), (edited_sums, edited) = readings[scorer, scorer.typed], readings[scorer, replacement]
        gains = [after - before for before, after in zip(typed_sums, edited_sums, strict=True)]
        rows.append([*gains, *typed, *edited, *_edit(paragraph.text, proposal), *places[span]])
    return np.array(rows, np.float32)


def _readings(windows: Sequence[_Window], proposer: Proposer) -> Iterator[tuple[list[float], list[float]]]:
    """For each window, the scores of the whole, of which only differences matter, and those at the span."""
    counts = proposer.model.read(words for words, _, _ in windows)
    tagging = proposer.tagger.read(counts)
    odds = np.repeat(tagging.odds, np.diff(tagging.offsets, append=len(counts.tokens.characters)))
    by_character = np.vstack((odds, counts.character_scores(), counts.characters[1:] & LEVEL_MASK))
    # For a particle: how often its predicate takes it, and takes it with that noun.
    collocations = counts.collocations[[1, 5]] * counts.tokens.is_particle
    levels = np.vstack((counts.words, counts.classes[2:])) & LEVEL_MASK
    by_word = np.vstack((*counts.word_scores(), collocations, levels))
    for window, (first, last) in zip(windows, pairwise(counts.tokens.line_starts.tolist()), strict=True):
        start, end = counts.offsets[first + 1], counts.offsets[last]
        yield _reading(window, by_character[:, start:end].tolist(), by_word[:, first + 1 : last].tolist())


def _reading(window: _Window, by_character: _Rows, by_word: _Rows) -> tuple[list[float], list[float]]:
    words, start, length = window
    end = start + length
    odds, characters, *character_levels = by_character
    of_words, of_classes, cases, triples, *word_levels = by_word
    touched = [word for word in words if word.start < start + max(length, 1) and start < word.end]
    first = sum(word.end <= start for word in words)
    last = first + len(touched)
    # The n-grams that hold a part of the span.
    grams = [row[start : end + more] for more, row in enumerate(character_levels, 1)]
    grams += [row[first : max(first + 1, last + more)] for more, row in zip(_WORDS_MORE, word_levels, strict=True)]
    local = [
        max(odds[max(0, start - 1) : end + 2]),
        max(odds[max(0, start - 4) : end + 5]),
        min(characters[start : end + 3]),
        sum(characters[start : end + 4]),
        sum(characters) / len(characters),
        *[f(row[first : last + 2]) for row in (of_words, of_classes) for f in (min, sum)],
        *[max(row[max(0, first - 1) : last + 1]) for row in (cases, triples)],
        *map(min, grams),
        *map(max, grams),
        *_words(words, touched, start, length),
    ]
    return [*map(sum, (characters, of_words, of_classes, cases, triples)), len(words)], local


def _words(words: Sequence[Word], touched: Sequence[Word], offset: int, length: int) -> list[float]:
    near = [word for word in words if word.start <= offset + length and offset <= word.end]
    return [
        sum(word.origin is Origin.UNKNOWN and bool(is_hiragana(word.text)) for word in near),
        sum(word.origin is Origin.UNKNOWN for word in near),
        sum(word.subpos == Sub.PROPER for word in near),
        min((zipf(word.text) for word in touched), default=6),
        # A long word does not come about by chance.
        max((min(6, len(word.text)) for word in touched if word.origin is Origin.DICTIONARY), default=0),
        not touched or touched[0].start == offset,
        *(bool(touched) and touched[0].pos == pos for pos in _KINDS_OF_WORD),
    ]


def _edit(text: str, proposal: Proposal) -> list[float]:
    start, end, added = proposal[:3]
    removed = text[start:end]
    head, tail = shared_ends(removed, added) if proposal.source is Source.LOANWORD else (0, 0)
    removed, added = removed[head : len(removed) - tail], added[head : len(added) - tail]
    return [
        *proposal.scores,
        *[0] * (_MOST_SCORES - len(proposal.scores)),
        len(proposal.scores),
        proposal.source is Source.CONVERSION and is_same_word(removed, added),
        is_confusable(removed, added),
        any(has_kanji(character) for character in removed if character in added),
        not head,
        not tail,
        "ー" in (removed, added),
        bool(has_kanji(added)),
        bool(is_katakana(added)),
        min(len(removed), 3),
        min(len(added), 3),
        not removed,
        not added,
        len(removed) == 2 and added == removed[::-1],
        bool(removed) and not added and (text.endswith(removed, 0, start) or text.startswith(removed, end)),
        *(removed == kana for kana in _KANA),
        *(added == kana for kana in _KANA),
    ]


def _place(paragraph: Paragraph, start: int, end: int) -> list[float]:
    """Names, speech, headlines and list items all read oddly without being wrong."""
    text, index = paragraph.text, paragraph.word_index(start)
    before, after = text[max(0, start - _NEAR) : start], text[end : end + _NEAR]
    near = paragraph.words[max(0, index - 1) : index + 2]
    previous, following = paragraph.word_at(max(0, start - 1)), paragraph.word_at(end)
    stop = _SENTENCE_END(text, end, end + 4 * _NEAR)
    return [
        register_at(paragraph, start),
        paragraph.is_quoted(start),
        bool(_IN_SHORT_BRACKETS(f"{before}\0{after}")),
        any(title_at(text, at) for at in range(end, end + 4)),
        min(len(_SPOKEN(before + after)), 3),
        bool(stop and stop[0] == "。"),
        math.log1p(stop.start() - end if stop else 0),
        math.log1p(len(before.rpartition("。")[2])),
        any(word.origin is Origin.RESPELLED for word in near),
        any(word.detail.startswith(Sub.PERSON) for word in near),
        _listed_length(text, near, start, end),
        *(word.pos == pos for word in (previous, following) for pos in _KINDS_OF_WORD),
        previous.subpos in (Sub.ADVERBIAL, Sub.SUFFIX, Sub.NUMBER),
        previous.subpos == Sub.CLOSING_BRACKET,
    ]


def _listed_length(text: str, near: Sequence[Word], start: int, end: int) -> int:
    """The length of the longest word of the current lexicon that the edit would break. IPADIC may read it in pieces."""
    spans = {(first.start, last.end) for first in near for last in near}
    around = ((at, to) for at, to in spans if (at < start < to if start == end else at <= start and end <= to))
    return max((min(to - at, 6) for at, to in around if to - at > 1 and lexicon.lookup(text[at:to])), default=0)
