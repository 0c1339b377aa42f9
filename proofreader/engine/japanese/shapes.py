"""Words known by their shape alone: runs of one script that the dictionary may lack, numbers, symbols, URLs."""

import re
from functools import lru_cache

from proofreader.engine.core.passages import Span
from proofreader.engine.japanese.kana import DIGIT, HIRAGANA, KANJI, KATAKANA, LATIN, is_katakana, to_katakana
from proofreader.engine.japanese.normalise import PLACEHOLDER
from proofreader.engine.japanese.tags import Pos, Sub
from proofreader.engine.japanese.words import Entry, Origin


def _entry(pos: str, subpos: str, link: int, cost: int, origin: Origin = Origin.PATTERN, detail: str = "") -> Entry:
    return Entry("", pos, subpos, detail, "", "", "", "", link, link, cost, origin)


# The link ids and costs are those of IPADIC's unknown-word table.
_GUESSED_TAGS = [
    (Pos.NOUN, Sub.GENERAL, "", 1285),
    (Pos.NOUN, Sub.PROPER, f"{Sub.PLACE},{Sub.GENERAL}", 1293),
    (Pos.NOUN, Sub.PROPER, Sub.ORGANISATION, 1292),
    (Pos.NOUN, Sub.PROPER, f"{Sub.PERSON},{Sub.GENERAL}", 1289),
    (Pos.NOUN, Sub.PROPER, Sub.GENERAL, 1288),
    (Pos.INTERJECTION, "", "", 3),
]


def _guesses(*costs: int) -> tuple[Entry, ...]:
    return tuple(
        _entry(pos, subpos, link, cost, Origin.UNKNOWN, detail)
        for (pos, subpos, detail, link), cost in zip(_GUESSED_TAGS, costs, strict=False)
    )


KATAKANA_GUESSES = _guesses(9461, 13661, 10922, 13581, 10521, 14138)
LATIN_GUESSES = _guesses(13398, 18706, 13835, 18188, 15673, 15235)
KANJI_GUESSES = _guesses(11426, 17611, 12649, 17340, 15295)
HIRAGANA_GUESSES = _guesses(13069, 17882, 14761, 18060, 14787, 16989)
NUMBER = (_entry(Pos.NOUN, Sub.NUMBER, 1295, 3000),)
ATOM = _entry(Pos.NOUN, Sub.GENERAL, 1285, 3000)
SYMBOL = (_entry(Pos.SYMBOL, Sub.GENERAL, 5, 4769),)
# janome takes ASCII punctuation for nouns.
PUNCTUATION = {
    "([{": _entry(Pos.SYMBOL, Sub.OPENING_BRACKET, 6, 2000),
    ")]}": _entry(Pos.SYMBOL, Sub.CLOSING_BRACKET, 7, 2000),
    ",": _entry(Pos.SYMBOL, Sub.COMMA, 10, 0),
    ".": _entry(Pos.SYMBOL, Sub.FULL_STOP, 8, 1000),
    "!?": _entry(Pos.SYMBOL, Sub.GENERAL, 5, 1800),
    " \t\u00a0": _entry(Pos.SYMBOL, Sub.SPACE, 9, 1300),
}
_BY_MARK = {mark: (entry,) for marks, entry in PUNCTUATION.items() for mark in marks}

# Bounded, so that a line of one script is still read in linear time.
LONGEST_RUN = 40
_RUN = re.compile(
    f"(?P<katakana>[ァ-ヺ][{KATAKANA}]{{0,{LONGEST_RUN - 1}}})|(?P<latin>[{LATIN}]{{1,{LONGEST_RUN}}})"
    f"|(?P<number>[{DIGIT}]{{1,{LONGEST_RUN}}}(?:[.,．，][{DIGIT}]{{1,{LONGEST_RUN}}}){{0,8}})"
    f"|(?P<kanji>[{KANJI}]{{1,3}})|(?P<hiragana>[{HIRAGANA}]{{1,4}})"
    rf"|(?P<foreign>[^\W\d_　-鿿]{{1,{LONGEST_RUN}}})"
)
# Scripts whose runs compete with the dictionary even where it has a word.
always_guessed = lru_cache(maxsize=None)(re.compile(f"[ァ-ヺ{LATIN}{DIGIT}Α-я]").match)
_IRREGULAR = re.compile(
    rf"[^\W\d_　-鿿{LATIN}]+|[\0\x01\n\ud800-\udfff]|[{DIGIT}][.,．，](?=[{DIGIT}])"
    f"|[{KATAKANA}{LATIN}{DIGIT}]{{{LONGEST_RUN + 1},}}"
)
_ATOM_SIGNS = ("://", "www.", "@", PLACEHOLDER)
_ATOMS = re.compile(
    r"(?:https?://|www\.)[!#-'*-;=?-Z_a-z~]+|(?<![\w.+-])[\w.+-]{1,64}@[\w-]+(?:\.[\w-]+)+|" + PLACEHOLDER, re.ASCII
)


def atoms_in(text: str) -> dict[int, int]:
    """The length of each address or piece of markup, by its start."""
    if not any(sign in text for sign in _ATOM_SIGNS):
        return {}
    return {match.start(): len(match[0]) for match in _ATOMS.finditer(text)}


def irregular_spans(text: str) -> list[Span]:
    """Shapes that classes of characters cannot describe: addresses, 1,280, other scripts, overlong runs."""
    spans = [(start, start + length) for start, length in atoms_in(text).items()]
    return spans + [match.span() for match in _IRREGULAR.finditer(text)]


def guesses_at(text: str, at: int) -> list[tuple[int, tuple[Entry, ...]]]:
    """Lengths, each with the entries that a word of that length at `at` could be. Never empty."""
    run = _RUN.match(text, at)
    if run is None:
        return [(1, _BY_MARK.get(text[at], SYMBOL))]
    length = run.end() - at
    if run.lastgroup in ("kanji", "hiragana"):
        return [(n, KANJI_GUESSES if run.lastgroup == "kanji" else HIRAGANA_GUESSES) for n in range(1, length + 1)]
    return [(length, {"katakana": KATAKANA_GUESSES, "number": NUMBER}.get(run.lastgroup or "", LATIN_GUESSES))]


@lru_cache(maxsize=20_000)
def named(guess: Entry, text: str) -> Entry:
    """A guess filled in with the text that it was made for."""
    reading = to_katakana(text) if is_katakana(to_katakana(text)) else ""
    return guess._replace(standard=text, base=text, reading=reading)
