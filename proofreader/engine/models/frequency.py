"""How common a word is, on the Zipf scale: 3 is once in a million words, and each step is tenfold."""

import unicodedata
from functools import cache, lru_cache

import marisa_trie

from proofreader.engine.models.weights import MODELS, read_trie

STEPS_PER_ZIPF = 20


@cache
def _table() -> tuple[marisa_trie.Trie, bytes]:
    return read_trie(MODELS / "words.trie"), (MODELS / "words.zipf").read_bytes()


def words_from(least: float) -> list[str]:
    """The words that are at least that common."""
    trie, steps = _table()
    return [trie.restore_key(number) for number, step in enumerate(steps) if step >= least * STEPS_PER_ZIPF]


@lru_cache(maxsize=100_000)
def zipf(word: str) -> float:
    """0 for a word that was never seen. Width and case do not matter."""
    trie, steps = _table()
    number = trie.get(unicodedata.normalize("NFKC", word).casefold())
    return 0.0 if number is None else float(steps[number]) / STEPS_PER_ZIPF
