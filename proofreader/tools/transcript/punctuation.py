"""Sentence ends and commas for speech that lacks them. Marks are only ever added."""

import re
from bisect import bisect_left
from collections.abc import Iterator
from typing import NamedTuple

from proofreader.engine.core.messages import Message
from proofreader.engine.core.passages import Passage
from proofreader.engine.japanese.analyser import Analyser
from proofreader.engine.japanese.hesitation import sign
from proofreader.engine.japanese.normalise import PLACEHOLDER, view_of
from proofreader.engine.japanese.tags import Pos, Sub
from proofreader.engine.japanese.words import Word
from proofreader.tools.transcript.draft import BREAKS, PUNCTUATION, Change, Edit, Group, Step
from proofreader.tools.transcript.punctuator import probabilities
from proofreader.tools.transcript.speech import ADDED, Speech
from proofreader.tools.transcript.turns import Source

_STOPS = Group(Step.PUNCTUATION, "stops", Message("Sentence ends", "句点"))
_COMMAS = Group(Step.PUNCTUATION, "commas", Message("Commas", "読点"))
_UNREAD = re.compile(rf"(?<!\d)[{PUNCTUATION}]|[{PUNCTUATION}](?!\d)|[、。！？]|(?<![!-~])\s|\s(?![!-~])")
_NEVER_WITHIN = re.compile(r"『[^『』]*』|[（(][^（()）]*[)）]|[!-~]+(?: [!-~]+)*|[０-９Ａ-Ｚａ-ｚ]+|\ufffc+")
_GOES_ON = sign("goes_on")
_NEVER_BEFORE = PUNCTUATION + "」』）)】〜～ー・：:" + "ぁぃぅぇぉっゃゅょ"
_NEVER_AFTER = PUNCTUATION + "「『（(【・：:"

# The probability that a sentence end needs: to be proposed, to be sure, and between marks that stand close.
_STOP, _SURE_STOP, _STOP_AMONG_MARKS = 0.45, 0.55, 0.98
# The same for a mark of any sort, which is then a comma.
_COMMA, _SURE_COMMA = 0.5, 0.55
# Of a sentence end's probability. It is low because writers often end a question with 。.
_QUESTION_SHARE = 0.3
# Whoever wrote marks this close together has punctuated the stretch; and stops so close on average, the turn.
_PUNCTUATED, _LONGEST_SENTENCE = 30, 120
# The fewest characters before a comma, unless it is as good as certain; and after one.
_SHORTEST_CLAUSE, _CERTAIN_COMMA, _SHORTEST_REST = 6, 0.85, 3
# A line break or a space multiplies the odds of a mark, unless they stand after nearly every word.
_PAUSE_ODDS = 4.0
_WORDS_A_PAUSE = 2.5
_LONGEST_TITLE = 40


class Mark(NamedTuple):
    after: int  # the index of the character that it follows
    text: str
    change: Change


class _Gap(NamedTuple):
    after: int
    stop: float
    any_mark: float
    is_question: bool


def marks(source: Source, speech: Speech, analyser: Analyser, is_labelled: bool) -> Iterator[Mark]:
    text = speech.text
    unread = {mark.start() for mark in _UNREAD.finditer(text)}
    indices = [index for index in range(len(text)) if index not in unread]
    view = view_of(Passage("".join(text[index] for index in indices)))
    if not (words := analyser.words(view.text, respell=False)):
        return
    ends = [indices[view.source_span(word.start, word.end)[1] - 1] for word in words]
    style = str.maketrans("、。", "，．") if text.count("，") > text.count("、") else {}
    ends_sentence = words[-1].pos in (Pos.AUXILIARY, Pos.INTERJECTION) or words[-1].subpos == Sub.FINAL_PARTICLE
    is_title = not is_labelled and len(text) <= _LONGEST_TITLE and not ends_sentence
    for index, mark, is_sure in _chosen(text, _gaps(speech, words, ends), closes=not is_title):
        if (at := _place(source, speech.places[index])) is not None:
            edit = Edit(at, at, mark.translate(style))
            yield Mark(index, mark, Change(_COMMAS if mark == "、" else _STOPS, (edit,), is_sure))


def _gaps(speech: Speech, words: list[Word], ends: list[int]) -> Iterator[_Gap]:
    """The ends of words at which a mark could stand."""
    text, places = speech.text + "\n", [*speech.places, ADDED]
    inside = {at for span in _NEVER_WITHIN.finditer(text) for at in range(span.start(), span.end() - 1)}
    pauses = {end for end in ends if text[end + 1].isspace() or places[end + 1] != places[end] + 1}
    weight = _PAUSE_ODDS if len(pauses) * _WORDS_A_PAUSE < len(words) else 1.0
    for end, (none, comma, stop, question) in zip(ends, probabilities(words).tolist(), strict=True):
        following = text[end + 1 : end + 4].lstrip()[:1] or "\n"
        if end in inside or text[end] in _NEVER_AFTER or following in _NEVER_BEFORE or places[end] == ADDED:
            continue
        if text.endswith(("その", "この"), 0, end + 1):  # A comma would turn a demonstrative into a filler.
            continue
        total = none / (weight if end in pauses else 1) + comma + stop + question
        if _GOES_ON.match(text, end + 1):
            stop = question = 0.0
        is_question = question > _QUESTION_SHARE * (stop + question)
        yield _Gap(end, (stop + question) / total, (comma + stop + question) / total, is_question)


def _chosen(text: str, gaps: Iterator[_Gap], closes: bool) -> Iterator[tuple[int, str, bool]]:
    written = [-1, *(at for at, character in enumerate(text) if character in PUNCTUATION), len(text)]
    has_stops = sum(map(text.count, "。．？！")) * _LONGEST_SENTENCE > len(text) > _LONGEST_SENTENCE
    last = -1
    for index, stop, any_mark, is_question in gaps:
        after = bisect_left(written, index)
        last = max(last, written[after - 1])
        is_punctuated = len(written) > 2 and written[after] - written[after - 1] < _PUNCTUATED
        needed = _COMMA if index - last >= _SHORTEST_CLAUSE else _CERTAIN_COMMA
        if index == len(text.rstrip()) - 1:
            if closes and (text[index].isalnum() or text[index] == PLACEHOLDER):
                yield index, "？" if is_question else "。", True
        elif stop >= (_STOP_AMONG_MARKS if is_punctuated or has_stops else _STOP):
            yield (last := index), "？" if is_question else "。", stop >= _SURE_STOP and not has_stops
        elif not is_punctuated and written[after] - index > _SHORTEST_REST and any_mark >= needed:
            yield (last := index), "、", any_mark >= _SURE_COMMA


def _place(source: Source, after: int) -> int | None:
    """Where a mark goes that follows the character at `after`. It never parts a word from its ruby or emphasis."""
    at = end = after + 1
    while end in source.hidden:
        end += 1
    if at == end or (source.text.startswith("</", at) and not source.text.startswith("</r", at)):
        return at
    return end if source.text[end : end + 1] in BREAKS else None
