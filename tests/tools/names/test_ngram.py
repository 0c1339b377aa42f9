import math
from itertools import product

import pytest

from proofreader.tools.names.ngram import Ngrams, count_ngrams
from proofreader.tools.names.notation import MARKS, Segmentation

COUNTS = count_ngrams(map(Segmentation.parse, ["つる|や+そば", "かめ|や+そば", "そば%つる", "つるや+酒店"]))


@pytest.mark.parametrize("order", range(2, 7))
def test_the_search_agrees_with_trying_every_segmentation(order):
    ngrams, name = Ngrams(COUNTS, order), "かめやそば"
    every = [
        Segmentation.parse("".join(mark + letter for mark, letter in zip(("", *marks), name, strict=True)))
        for marks in product(("", *MARKS), repeat=len(name) - 1)
    ]
    expected = sorted(map(ngrams.log_probability, every), reverse=True)[:10]
    found = ngrams.best(name, 10)
    assert [score for score, _ in found] == pytest.approx(expected)
    assert found[0][1].marked == "かめ|や+そば"


@pytest.mark.parametrize("history", ["^", "つる", "や+そ", "未知"])
def test_the_probabilities_after_a_history_add_up_to_one(history):
    ngrams = Ngrams(COUNTS)
    seen = [ngram for ngram in COUNTS if len(ngram) == 1]
    unseen = (3000 - len(seen)) * math.exp(ngrams.step(history, "無")[0])
    assert sum(math.exp(ngrams.step(history, symbol)[0]) for symbol in seen) + unseen == pytest.approx(1)
