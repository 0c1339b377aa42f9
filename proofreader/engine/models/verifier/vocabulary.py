"""Cuts a multilingual SentencePiece vocabulary to what Japanese text needs."""

import re
from typing import NamedTuple

from sentencepiece import sentencepiece_model_pb2

# Latin pieces are listed commonest first. These spell brand names and English phrases in a few tokens.
_LATIN_PIECES = 5000
_WORD_START = "▁"
_MASK = "<mask>"
_HAS_LETTER = re.compile("[A-Za-z]").search
_FOREIGN_LETTER = re.compile("[Ͱ-ӿ]").search  # Shift JIS also holds Greek and Cyrillic.
# XLM-R's rows for SentencePiece's <unk>, <s> and </s>. Every other piece is one row further on, and <mask> is last.
_SPECIAL_ROWS = (3, 0, 2)


class Vocabulary(NamedTuple):
    tokenizer: bytes  # a SentencePiece model whose ids count the kept pieces
    rows: list[int]  # the checkpoint's embedding row for each id


def cut_vocabulary(sentencepiece_model: bytes) -> Vocabulary:
    """Keep Japanese pieces, common Latin ones, and every single character, so that any script can still be spelt."""
    model = sentencepiece_model_pb2.ModelProto.FromString(sentencepiece_model)
    cut = sentencepiece_model_pb2.ModelProto(trainer_spec=model.trainer_spec, normalizer_spec=model.normalizer_spec)
    # A window starts in mid-sentence, where there is no word-start mark.
    cut.normalizer_spec.add_dummy_prefix = False
    rows: list[int] = []
    latin = 0
    for number, piece in enumerate(model.pieces):
        text = piece.piece.removeprefix(_WORD_START)
        is_latin = text.isascii() and bool(_HAS_LETTER(text))
        latin += is_latin
        if number < len(_SPECIAL_ROWS):
            rows.append(_SPECIAL_ROWS[number])
        elif len(piece.piece) == 1 or (latin <= _LATIN_PIECES if is_latin else _is_japanese(text)):
            rows.append(number + 1)
        else:
            continue
        cut.pieces.append(piece)
    cut.pieces.add(piece=_MASK, type=sentencepiece_model_pb2.ModelProto.SentencePiece.CONTROL)
    rows.append(len(model.pieces) + 1)
    cut.trainer_spec.vocab_size = len(rows)
    return Vocabulary(cut.SerializeToString(), rows)


def _is_japanese(text: str) -> bool:
    try:
        text.encode("cp932")
    except UnicodeEncodeError:
        return False
    return not _FOREIGN_LETTER(text)
