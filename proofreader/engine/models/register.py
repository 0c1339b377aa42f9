"""Whether a sentence is plain written prose, which keeps to the grammar more closely than speech or a headline."""

import re
from bisect import bisect_right

from proofreader.engine.core.passages import Span, joined_spans
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import Pos, Sub

_REACH = 200
_PREDICATE = re.compile("(?:[ます]せん|[うくぐすつぶむるただい])[。．:：]?$").search
_SPOKEN = re.compile("んです|んだ[けよ。]|けど|ちゃ[ういっ]|じゃな|なんか|って[い、]|[（(]笑|…|[ぁ-ゖ][ー〜～]").search
_CASUAL = re.compile(
    "[!！?？♪…～〜笑「」私僕俺]|[ねよなかさわ][。、]|ん[だで]|けど|とか|って[、。いは]|かも|みたい|ちょっと|すごく|思[いうっ]"
)
_FORMAL_LENGTH = 30
_FORMAL_TERMS = 3
_FORMAL_REACH = 120


def is_prose(paragraph: Paragraph, offset: int) -> bool:
    index = bisect_right(paragraph.sentences, offset, key=lambda span: span[0])
    if not index or paragraph.is_quoted(offset):
        return False
    start, end = paragraph.sentences[index - 1]
    return end - offset < _REACH and _reads_as_prose(paragraph.text, max(start, offset - _REACH), end)


def is_formal(paragraph: Paragraph, offset: int) -> bool:
    """Whether it is a long, impersonal sentence, dense with terms, in which nothing is left out on purpose."""
    text = paragraph.text
    start = max(text.rfind("。", max(0, offset - _FORMAL_REACH), offset) + 1, offset - _FORMAL_REACH)
    end = text.find("。", offset, offset + _FORMAL_REACH) + 1
    if end - start < _FORMAL_LENGTH or paragraph.is_quoted(offset) or _CASUAL.search(text, start, end):
        return False
    words = paragraph.words[paragraph.word_index(start) : paragraph.word_index(end - 1)]
    terms = sum(
        word.subpos == Sub.SURU_NOUN or (word.pos == Pos.NOUN and word.text.isascii() and word.text.isalpha())
        for word in words
    )
    return terms >= _FORMAL_TERMS


def loose_spans(paragraph: Paragraph) -> list[Span]:
    """The stretches that are not prose, in order and apart."""
    spoken = (span for span in paragraph.sentences if not _reads_as_prose(paragraph.text, *span))
    return joined_spans((*paragraph.quotations, *spoken))


def _reads_as_prose(text: str, start: int, end: int) -> bool:
    return bool(_PREDICATE(text, max(start, end - 5), end)) and not _SPOKEN(text, start, end)
