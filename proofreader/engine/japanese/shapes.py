"""Words known by their shape alone: runs of one script that the dictionary may lack, numbers, symbols, URLs."""

import re
from functools import lru_cache

from proofreader.engine.japanese.kana import DIGIT, HIRAGANA, KANJI, KATAKANA, LATIN, is_katakana, to_katakana
from proofreader.engine.japanese.normalise import PLACEHOLDER
from proofreader.engine.japanese.tags import Pos
from proofreader.engine.japanese.words import Entry, Origin


def _entry(tags: str, link: int, cost: int, origin: Origin = Origin.UNKNOWN) -> Entry:
    pos, subpos, detail = [*tags.split(",", 2), "", ""][:3]
    return Entry("", pos, subpos, detail, "", "", "", "", link, link, cost, origin)


# The link ids and costs are those of IPADIC's unknown-word table.
_GUESSES = {
    "名詞,一般": 1285,
    "名詞,固有名詞,地域,一般": 1293,
    "名詞,固有名詞,組織": 1292,
    "名詞,固有名詞,人名,一般": 1289,
    "名詞,固有名詞,一般": 1288,
    Pos.INTERJECTION: 3,
}


def _guesses(*costs: int) -> tuple[Entry, ...]:
    return tuple(_entry(tags, link, cost) for (tags, link), cost in zip(_GUESSES.items(), costs, strict=False))


_KATAKANA = _guesses(9461, 13661, 10922, 13581, 10521, 14138)
_LATIN = _guesses(13398, 18706, 13835, 18188, 15673, 15235)
_KANJI = _guesses(11426, 17611, 12649, 17340, 15295)
_HIRAGANA = _guesses(13069, 17882, 14761, 18060, 14787, 16989)
_NUMBER = (_entry("名詞,数", 1295, 3000, Origin.PATTERN),)
ATOM = _entry("名詞,一般", 1285, 3000, Origin.PATTERN)
_SYMBOL = (_entry("記号,一般", 5, 4769, Origin.PATTERN),)
# janome takes ASCII punctuation for nouns.
_PUNCTUATION = {
    character: (_entry(tags, link, cost, Origin.PATTERN),)
    for characters, tags, link, cost in [
        ("([{", "記号,括弧開", 6, 2000),
        (")]}", "記号,括弧閉", 7, 2000),
        (",", "記号,読点", 10, 0),
        (".", "記号,句点", 8, 1000),
        ("!?", "記号,一般", 5, 1800),
        (" \t\u00a0", "記号,空白", 9, 1300),
    ]
    for character in characters
}

# Bounded, so that a line of one script is still read in linear time.
_RUN = re.compile(
    f"(?P<katakana>[ァ-ヺ][{KATAKANA}]{{0,39}})|(?P<latin>[{LATIN}]{{1,40}})"
    f"|(?P<number>[{DIGIT}]{{1,40}}(?:[.,．，][{DIGIT}]{{1,40}}){{0,8}})"
    f"|(?P<kanji>[{KANJI}]{{1,3}})|(?P<hiragana>[{HIRAGANA}]{{1,4}})"
    r"|(?P<foreign>[^\W\d_　-鿿]{1,40})"
)
# Scripts whose runs compete with the dictionary even where it has a word.
always_guessed = lru_cache(maxsize=None)(re.compile(f"[ァ-ヺ{LATIN}{DIGIT}Α-я]").match)
_ATOM_SIGNS = ("://", "www.", "@", PLACEHOLDER)
_ATOMS = re.compile(
    r"(?:https?://|www\.)[!#-'*-;=?-Z_a-z~]+|(?<![\w.+-])[\w.+-]{1,64}@[\w-]+(?:\.[\w-]+)+|" + PLACEHOLDER, re.ASCII
)


def atoms_in(text: str) -> dict[int, int]:
    """The length of each address or piece of markup, by its start."""
    if not any(sign in text for sign in _ATOM_SIGNS):
        return {}
    return {match.start(): len(match[0]) for match in _ATOMS.finditer(text)}


def guesses_at(text: str, at: int) -> list[tuple[int, tuple[Entry, ...]]]:
    """Lengths, each with the entries that a word of that length at `at` could be. Never empty."""
    run = _RUN.match(text, at)
    if run is None:
        return [(1, _PUNCTUATION.get(text[at], _SYMBOL))]
    length = run.end() - at
    if run.lastgroup in ("kanji", "hiragana"):
        return [(n, _KANJI if run.lastgroup == "kanji" else _HIRAGANA) for n in range(1, length + 1)]
    return [(length, {"katakana": _KATAKANA, "number": _NUMBER}.get(run.lastgroup or "", _LATIN))]


@lru_cache(maxsize=20_000)
def named(guess: Entry, text: str) -> Entry:
    """A guess filled in with the text that it was made for."""
    reading = to_katakana(text) if is_katakana(to_katakana(text)) else ""
    return guess._replace(standard=text, base=text, reading=reading)
