"""An English word in Japanese text that is one edit away from a common word, and is no word itself.

The table has three sorts of key. "busness business": a common word after itself, or itself less a letter.
"!manger": a word or a name that lies near a common word. "=tommorow tomorrow": a misspelling that the rest would miss.
"""

import re
from collections.abc import Iterator
from functools import cache, lru_cache

import marisa_trie

from proofreader.engine.checks.marks import as_hint, mark
from proofreader.engine.core.edits import shared_ends
from proofreader.engine.core.findings import Finding
from proofreader.engine.core.locations import RESOURCES
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese import lexicon
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.models.exemptions import is_exempt
from proofreader.engine.models.frequency import zipf

TABLE = RESOURCES / "desk" / "english.trie"
KNOWN, LISTED = "!", "="
SHORTEST = 5
has_latin_word = re.compile("[A-Za-z]{4}").search
_WORD = re.compile(r"(?<![\w@#$%&/.\\'’-])(?:[A-Z]?[a-z]{3,20}|[A-Z]{6,20})(?![\wÀ-ɏ@/('’-]|\.\w)", re.ASCII)
_ROMAJI = re.compile("(?:(?:[kgsztdnhbpmr]y?|sh|ch|ts|[fjwy])?[aiueo]|n|([kstp])(?=\\1))+").fullmatch
_CITES_SPELLING = re.compile("(?:[ァ-ー]+|[仏独伊西露])語|綴り|つづり|スペル|造語").search
# Letters that writers, Japanese ones above all, take for each other.
_CONFUSED = ("aeiouy", "lr", "bv", "cs", "ck", "sz", "mn", "gj", "dt", "st")
_SURE_LENGTH = 7
_SURE_ZIPF = 4.0


@cache
def _table() -> marisa_trie.Trie:
    return marisa_trie.Trie().frombytes(TABLE.read_bytes())


def find(paragraph: Paragraph, settings: Settings) -> Iterator[Finding]:
    text = paragraph.text
    for match in _WORD.finditer(text):
        meant, is_sure = _meant(match[0].lower())
        if meant and not _CITES_SPELLING(text) and not is_exempt(paragraph, *match.span()):
            cased = str.upper if match[0].isupper() else str.capitalize if match[0].istitle() else str.lower
            found = mark("english-spelling", text, match.span(), map(cased, meant))
            yield found if is_sure else as_hint(found)


def shapes(word: str) -> set[str]:
    """Two words that are one edit apart have one of these in common."""
    return {word, *(word[:at] + word[at + 1 :] for at in range(1, len(word)))}


def near_words(typed: str, table: marisa_trie.Trie) -> list[str]:
    """The common words that one likely typo would turn into `typed`, the commonest first."""
    near = {key.partition(" ")[2] for shape in shapes(typed) for key in table.iterkeys(f"{shape} ")}
    return sorted((word for word in near if _is_typo(typed, word)), key=lambda word: (-zipf(word), word))


def _is_typo(typed: str, meant: str) -> bool:
    head, tail = shared_ends(typed, meant)
    old, new = typed[head : len(typed) - tail], meant[head : len(meant) - tail]
    if len(old) == len(new) == 1:
        return bool(tail) and any(old in group and new in group for group in _CONFUSED)
    if len(old) == len(new) == 2:
        return old == new[::-1]
    # Names and inflections are made by adding to a word's end.
    return len(old + new) == 1 and (bool(tail) or old + new == typed[head - 1])


@lru_cache(maxsize=20_000)
def _meant(typed: str) -> tuple[list[str], bool]:
    """The words that may be meant, and whether the spelling is unlikely to be a name."""
    table = _table()
    if listed := table.keys(f"{LISTED}{typed} "):
        return [key.partition(" ")[2] for key in listed], True
    if len(typed) < SHORTEST or KNOWN + typed in table or f"{typed} {typed}" in table or _ROMAJI(typed):
        return [], False
    near = near_words(typed, table)
    if not near or any(lexeme.normalised.lower() == typed for lexeme in lexicon.lookup(typed)):
        return [], False
    return near[:3], len(near[0]) >= _SURE_LENGTH and zipf(near[0]) >= _SURE_ZIPF
