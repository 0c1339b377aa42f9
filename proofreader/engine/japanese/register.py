"""How closely a sentence keeps to the written grammar, and whether it is polite."""

import re
from bisect import bisect_right
from enum import IntEnum

from proofreader.engine.core.passages import Role
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import Pos, Sub

_REACH = 200
_PREDICATE = re.compile("(?:[ます]せん|[うくぐすつぶむるただい])[。．:：]?$").search
_SPOKEN = re.compile("んです|んだ[けよ。]|けど|ちゃ[ういっ]|じゃな|なんか|って[い、]|[（(]笑|…|[ぁ-ゖ][ー〜～]").search
_CASUAL = re.compile(
    "[!！?？♪…～〜笑「」私僕俺]|[ねよなかさわ][。、]|ん[だで]|けど|とか|って[、。いは]|かも|みたい|ちょっと|すごく|思[いうっ]"
).search
_POLITE = "です|ます|ました|ません|でした|でしょう"
_POLITE_CLOSE = re.compile(f"(?:{_POLITE}|ましょう|ください)[かがねよ]*\\W*$").search
_POLITE_STATEMENT = re.compile(f"(?:{_POLITE})[かねよ]?[。！？]").search
has_polite_sentence = re.compile(f"(?:{_POLITE}|ましょう|ください|下さい)[かねよ]?[。．！？]").search
_FORMAL_LENGTH = 30
_FORMAL_TERMS = 3
_TERSE_ROLES = (Role.HEADING, Role.CAPTION, Role.TABLE)


class Register(IntEnum):
    LOOSE = 0  # speech, quotations, headlines and labels, which leave words out on purpose
    PROSE = 1
    FORMAL = 2  # long, impersonal and dense with terms


def register_at(paragraph: Paragraph, offset: int) -> Register:
    index = bisect_right(paragraph.sentences, offset, key=lambda span: span[0])
    if not index or paragraph.is_quoted(offset):
        return Register.LOOSE
    start, end = paragraph.sentences[index - 1]
    start = max(start, offset - _REACH)
    if end - offset >= _REACH or not _reads_as_prose(paragraph, start, end):
        return Register.LOOSE
    return Register.FORMAL if _reads_as_formal(paragraph, start, end) else Register.PROSE


def is_prose(paragraph: Paragraph, offset: int) -> bool:
    return register_at(paragraph, offset) >= Register.PROSE


def is_formal(paragraph: Paragraph, offset: int) -> bool:
    return register_at(paragraph, offset) is Register.FORMAL


def is_polite(paragraph: Paragraph, offset: int) -> bool:
    """Whether the sentence at `offset` closes in です or ます."""
    sentence = next((span for span in paragraph.sentences if offset < span[1]), (0, 0))
    return bool(_POLITE_CLOSE(paragraph.text, *sentence))


def is_polite_around(text: str, start: int, end: int) -> bool:
    """For a span that has no predicate of its own to tell: whether a polite sentence ends nearby."""
    return bool(_POLITE_STATEMENT(text, max(0, start - _REACH), end + _REACH))


def _reads_as_prose(paragraph: Paragraph, start: int, end: int) -> bool:
    text = paragraph.text
    if paragraph.role in _TERSE_ROLES and text[end - 1] not in "。．":
        return False
    return bool(_PREDICATE(text, max(start, end - 5), end)) and not _SPOKEN(text, start, end)


def _reads_as_formal(paragraph: Paragraph, start: int, end: int) -> bool:
    if end - start < _FORMAL_LENGTH or paragraph.text[end - 1] != "。" or _CASUAL(paragraph.text, start, end):
        return False
    terms = sum(
        word.subpos == Sub.SURU_NOUN or (word.pos == Pos.NOUN and word.text.isascii() and word.text.isalpha())
        for word in paragraph.words_in(start, end)
    )
    return terms >= _FORMAL_TERMS
