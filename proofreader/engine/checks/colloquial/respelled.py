"""Words that the lattice recognised through another spelling."""

import re

from proofreader.engine.checks.colloquial.spoken import can_negate
from proofreader.engine.japanese import lexicon
from proofreader.engine.japanese.kana import has_kanji, has_katakana, is_hiragana, to_hiragana
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.respelling import katakana
from proofreader.engine.japanese.respelling.marks import CRY, FUSED
from proofreader.engine.japanese.respelling.usage import is_mimetic, usual_spellings
from proofreader.engine.japanese.tags import BOUND_CLASSES, FUNCTION_WORDS, Pos
from proofreader.engine.japanese.words import Origin, Word

_LONGEST_CRY = 2
_BANG = re.compile(".[ー～〜]+んと")


def standard_spellings(word: Word, paragraph: Paragraph, index: int) -> tuple[str, ...]:
    """Best first; empty for cries, mimetic words, and pieces of some longer word."""
    if word.respelling != katakana.RULE and (_is_onomatopoeia(word, paragraph.text) or _is_piece(paragraph, index)):
        return ()
    if word.respelling == FUSED and word.base == "ない" and not can_negate(paragraph, index):
        return ()
    if has_kanji(word.text) or word.pos in FUNCTION_WORDS or word.subpos in BOUND_CLASSES:
        return (word.standard,)
    usual = usual_spellings(word)
    return tuple(usual if word.respelling == katakana.RULE else dict.fromkeys([to_hiragana(word.reading), *usual]))


def _is_onomatopoeia(word: Word, text: str) -> bool:
    if CRY.fullmatch(text, word.start, word.end):
        return True
    if word.pos in (Pos.INTERJECTION, Pos.FILLER):
        return len(word.standard) <= _LONGEST_CRY or word.pos == Pos.FILLER or word.standard[0] == word.standard[1]
    return (
        is_mimetic(word)
        or bool(_BANG.match(text, word.start) and word.standard[0] not in "ほな")
        or text.startswith(word.text, word.end)
        or text.endswith(word.text, 0, word.start)
    )


def _is_piece(paragraph: Paragraph, index: int) -> bool:
    word = paragraph.words[index]
    for neighbour in paragraph.words[max(0, index - 1) : index + 2]:
        if neighbour.origin is Origin.UNKNOWN and is_hiragana(neighbour.text):
            return True
    # らーめん and ぼーっと are words of their own in the current lexicon.
    start = max(0, word.start - 6)
    mark = word.start + next((at for at, kana in enumerate(word.text) if kana not in word.standard), 0) - start
    for lexeme in lexicon.split(paragraph.text[start : word.end + 6]):
        if mark < len(lexeme.text):
            mimetic = (
                lexeme.tags[0] == Pos.ADVERB
                and len(lexeme.text) > 2
                and word.pos not in (Pos.ADVERB, Pos.ADJECTIVE, Pos.NOUN, Pos.INTERJECTION)
            )
            loan = len(lexeme.text) > max(2, len(word.text) - 1) and bool(has_katakana(lexeme.normalised))
            return lexeme.known and (mimetic or loan)
        mark -= len(lexeme.text)
    return False
