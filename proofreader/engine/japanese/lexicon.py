"""SudachiDict: present-day vocabulary that IPADIC (2007) lacks. Tags are UniDic's, not IPADIC's."""

import threading
from functools import cache, lru_cache
from typing import TYPE_CHECKING, Literal, NamedTuple

if TYPE_CHECKING:
    import sudachipy

# Sudachi refuses input over 49,149 bytes, and its own normalisation can lengthen a text many times.
_MOST_CHARACTERS = 1000
_threads = threading.local()


class Lexeme(NamedTuple):
    text: str
    tags: tuple[str, ...]
    base: str
    # Sudachi corrects known misspellings here without a word: シュミレーション → シミュレーション.
    normalised: str
    reading: str
    known: bool


@cache
def sudachi() -> "sudachipy.Dictionary":
    import sudachipy  # slow to import, and many sentences never need it

    return sudachipy.Dictionary(dict="core")


@lru_cache(maxsize=50_000)
def lookup(surface: str) -> tuple[Lexeme, ...]:
    return tuple(map(_lexeme, sudachi().lookup(surface))) if 0 < len(surface) <= _MOST_CHARACTERS else ()


def split(text: str, mode: Literal["A", "B", "C"] = "C") -> list[Lexeme]:
    """`text` in short (A), middle (B) or long (C) units, whose texts join back to it."""
    if not hasattr(_threads, "tokenizers"):
        _threads.tokenizers = {name: sudachi().tokenizer(name) for name in ("A", "B", "C")}
    tokenize = _threads.tokenizers[mode].tokenize
    pieces = (text[at : at + _MOST_CHARACTERS] for at in range(0, len(text), _MOST_CHARACTERS))
    return [_lexeme(morpheme) for piece in pieces for morpheme in tokenize(piece) if len(morpheme)]


def _lexeme(m: "sudachipy.Morpheme") -> Lexeme:
    known = not m.is_oov()
    fields = m.raw_surface(), m.part_of_speech(), m.dictionary_form(), m.normalized_form(), m.reading_form(), known
    return tuple.__new__(Lexeme, fields)
