import json
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from proofreader.engine.core.messages import ProofreaderError
from proofreader.formats import SaveOptions, read_document
from proofreader.formats.annotations import JoinedLines
from proofreader.formats.review import Review


def range_of(text, word):
    return JoinedLines(text.split("\n")).range(text.index(word), text.index(word) + len(word))


def followed(word, *texts):
    """The text under a comment and under ruby on the word, after the edits from each text to the next."""
    review = Review().with_comment(range_of(texts[0], word), "？", "私").with_ruby(range_of(texts[0], word), "よみ")
    for old, new in pairwise(texts):
        review = review.after_edit(0, old.split("\n"), new.split("\n"))
    last = JoinedLines(texts[-1].split("\n"))
    spans = (map(last.offset, one.anchor.range) for one in (*review.comments, *review.rubies))
    return [f"{last.text[:start]}[{last.text[start:end]}]{last.text[end:]}" for start, end in spans]


@pytest.mark.parametrize(
    ("texts", "commented", "with_ruby"),
    [
        (["古い灯台へ", "古い大灯台守へ"], "古い大[灯台]守へ", None),
        (["古い灯台へ", "序\n古い燈台へ"], "序\n古い[燈台]へ", None),
        (["古い灯台へ", "古い岬へ"], "古い[岬]へ", "古い[]岬へ"),
        (["古い灯台へ", "古い灯\n台へ"], "古い[灯\n台]へ", "古い[灯]\n台へ"),
        (["古い灯台へ", "古へ"], "古[]へ", None),
        (["灯台は白い。灯台は高い。", "灯台は高い。", "灯台は高い。灯台は白い。"], "灯台は高い。[灯台]は白い。", None),
    ],
)
def test_comments_and_ruby_follow_their_text(texts, commented, with_ruby):
    assert followed("灯台", *texts) == [commented, with_ruby or commented]


@given(
    st.lists(st.text("あい。", max_size=4), min_size=3, max_size=3), st.text("あい。\n", max_size=6), st.integers(0, 2)
)
def test_an_edit_of_other_characters_leaves_a_comment_on_its_word(lines, typed, edited):
    lines = [lines[0], f"{lines[1]}灯台{lines[1]}", lines[2]]
    review = Review().with_comment(range_of("\n".join(lines), "灯台"), "？", "私")
    new = (typed + lines[edited]).split("\n")
    review = review.after_edit(edited, [lines[edited]], new)
    lines[edited : edited + 1] = new
    assert review.comments[0].anchor.range == range_of("\n".join(lines), "灯台")


def test_any_format_takes_comments_and_only_word_ruby():
    document = read_document("岬の灯台".encode(), "a.txt")
    review = Review().with_comment(range_of("岬の灯台", "灯台"), "どこの？", "私")
    first = review.comments[0].id
    review = review.with_reply(first, "犬吠埼", "筆者").with_wording(first, "どの岬？").with_done(first)
    (thread,) = document.annotations(document.lines, SaveOptions(review=review)).comments
    assert (thread.text, thread.done, [reply.text for reply in thread.replies]) == ("どの岬？", True, ["犬吠埼"])
    assert review.without_comment(first).threads() == []
    assert document.review_refusal(document.lines, review) is None
    assert "Word" in document.review_refusal(document.lines, review.with_ruby(thread.range, "とうだい")).en


def test_a_review_survives_json():
    span = range_of("岬の灯台", "灯台")
    review = Review().with_comment(span, "？", "私").with_reply("3", "はい", "私").with_ruby(span, "とうだい")
    review = review.with_verdict(["change 1"], False).with_done("3").without_comment("4").with_wording("5", "別")
    review = review.after_edit(0, ["岬の灯台"], ["岬"])
    assert Review.from_json(json.loads(json.dumps(review.to_json()))) == review


@pytest.mark.parametrize("damage", [{"version": 2}, {"comments": [{}]}, {"rubies": None}])
def test_a_damaged_review_is_refused(damage):
    with pytest.raises(ProofreaderError, match="damaged"):
        Review.from_json(Review().to_json() | damage)
