"""Puts the likelier candidates to the pretrained model, and combines its opinion with the reranker's."""

from collections.abc import Sequence
from functools import cache

import numpy as np

from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.models.proposals import Source
from proofreader.engine.models.reranker import Candidate, by_place
from proofreader.engine.models.verifier import scoring
from proofreader.engine.models.verifier.scoring import Masking, Method, Score, Verifier
from proofreader.engine.models.weights import MODELS, Floats, mapped_array

# One pass says whether the edit could fit. Only if it could, more passes ask whether its neighbours read better for it.
_FIRST_LOOK = Method(Masking.SPAN, neighbours=0, before=30, after=24)
_SECOND_LOOK = Method(Masking.EACH, neighbours=1, before=18, after=14)
# The reranker's log-odds from which a candidate gets a first look; and, with a share of that look's gain, a second.
_LEAST_SCORE, _LEAST_FOR_SECOND_LOOK = -4.2, -2.6
_SHARE_OF_GAIN = 0.2
# Beyond these, more of the same evidence says little.
_GAIN_SCALE, _HIGHEST_ODDS = 15, 3


def worth_verifying(candidates: Sequence[Candidate]) -> list[Candidate]:
    return [one for rivals in by_place(c for c in candidates if c.score > _LEAST_SCORE) for one in rivals]


def verified(paragraph: Paragraph, candidates: Sequence[Candidate], verifier: Verifier) -> list[Candidate]:
    """The candidates that the model does not rule out, with their odds revised."""
    looked = ((candidate, scores_of(paragraph, candidate, verifier)) for candidate in candidates)
    return [Candidate(c.proposal, *(features(c, *scores) @ _weights()).tolist()) for c, scores in looked if scores]


def scores_of(paragraph: Paragraph, candidate: Candidate, verifier: Verifier) -> tuple[Score, Score] | None:
    """Those of the two looks; None if the first rules the edit out."""
    start, end, replacement = candidate.proposal[:3]
    # The model reads no further than the sentence, so that an edit elsewhere leaves its cached answers good.
    first = max((at for at, _ in paragraph.sentences if at <= start), default=0)
    last = min((to for _, to in paragraph.sentences if to > start and to >= end), default=len(paragraph.text))
    sentence, edit = paragraph.text[first:last], [scoring.Candidate(start - first, end - first, replacement)]
    (glimpse,) = verifier.score(sentence, edit, _FIRST_LOOK)
    if candidate.score + _SHARE_OF_GAIN * glimpse.gain < _LEAST_FOR_SECOND_LOOK:
        return None
    return glimpse, verifier.score(sentence, edit, _SECOND_LOOK)[0]


def features(candidate: Candidate, first: Score, second: Score) -> Floats:
    """The combiner's inputs."""
    start, end, replacement, source, _ = candidate.proposal
    gains = [_GAIN_SCALE * np.tanh(score.gain / _GAIN_SCALE) for score in (first, second)]
    is_conversion, is_loanword = source is Source.CONVERSION, source is Source.LOANWORD
    return np.array(
        [
            1,
            min(candidate.typo, _HIGHEST_ODDS),
            min(candidate.fix, _HIGHEST_ODDS),
            *gains,
            first.edited_tokens - first.typed_tokens,
            second.typed / max(second.typed_tokens, 1),
            second.edited / max(second.edited_tokens, 1),
            start == end,
            not replacement,
            is_conversion,
            is_loanword,
            is_conversion * sum(gains),
            is_loanword * sum(gains),
        ],
        np.float32,
    )


@cache
def _weights() -> Floats:
    """A column for each of a candidate's two odds."""
    return mapped_array(MODELS / "combiner.npy")
