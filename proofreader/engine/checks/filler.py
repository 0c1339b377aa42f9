"""Fillers: えーと, and hesitant あの, その, なんか and まあ."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from proofreader.engine.checks.marks import mark
from proofreader.engine.core.findings import Finding
from proofreader.engine.core.passages import Span
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.hesitation import CLOSERS, SENTENCE_ENDS, Filler, Hesitation, after_pause, hesitations
from proofreader.engine.japanese.paragraph import Paragraph

_RULES = {Filler.SOUND: "filler-sound", Filler.WORD: "filler-word", Filler.UNSURE: "filler-unsure"}
_COMMAS = "、，,"


def find(paragraph: Paragraph, settings: Settings) -> Iterator[Finding]:
    text = paragraph.text
    for run in _runs(text, hesitations(paragraph)):
        for (start, end, sort), span in zip(run, _deletions(text, run), strict=True):
            yield mark(_RULES[sort], text, span, [""], filler=text[start:end])


def _runs(text: str, found: Sequence[Hesitation]) -> list[list[Hesitation]]:
    """Fillers with nothing but pauses between them."""
    runs: list[list[Hesitation]] = []
    for hesitation in found:
        if runs and after_pause(text, runs[-1][-1].end) == hesitation.start:
            runs[-1].append(hesitation)
        else:
            runs.append([hesitation])
    return runs


def _deletions(text: str, run: Sequence[Hesitation]) -> list[Span]:
    """What goes with each filler, so that the punctuation is right whichever of them are deleted."""
    start, end = run[0].start, after_pause(text, run[-1].end)
    following = text[end : end + 1]
    if following in SENTENCE_ENDS + CLOSERS:
        if start and text[start - 1] in _COMMAS:  # それは、えーと。 gives up the comma before it instead
            edges = [start - 1, *(hesitation.end for hesitation in run)]
            return list(pairwise(edges))
        if following and following in SENTENCE_ENDS and not text[start - 1 : start].isalnum():
            while end < len(text) and text[end] in SENTENCE_ENDS:  # a sentence of fillers takes its full stop along
                end += 1
    edges = [*(hesitation.start for hesitation in run), end]
    return list(pairwise(edges))
