"""MeCab's search over the dictionary that lattice.py searches: the same words, several times as fast."""

import re
import shlex
import sys
from array import array
from collections.abc import Iterator
from functools import cache
from itertools import accumulate, repeat
from operator import add
from pathlib import Path
from typing import Any

import fugashi
from xxhash import xxh3_64_hexdigest

from proofreader.engine.core.cache import cached_folder
from proofreader.engine.core.passages import Span
from proofreader.engine.japanese import shapes
from proofreader.engine.japanese.dictionary import dictionary
from proofreader.engine.japanese.index import index_name
from proofreader.engine.japanese.supplement import spoken_entries
from proofreader.engine.japanese.words import Entry, Word

_FORMAT = 1
# MeCab would skip a space, so it is given this instead.
_SPACE = "\x01"
_UNPARSABLE = re.compile("[\0\x01\n\ud800-\udfff]")
# MeCab's memory grows with the text, and it refuses one whose cost overflows.
_MOST_CHARACTERS = 2000
_REMEMBERED_WORDS = 100_000
# For each class of character: whether it is guessed at even where the dictionary has a word, whether a whole run is
# one guess, the length of the longest other guess, and its characters. A later class overrides an earlier one.
_CLASSES = {
    "DEFAULT": ("0 0 1", "", shapes.SYMBOL),
    "SPACE": ("0 0 1", " - ", shapes.SYMBOL),
    "KANJI": ("0 0 3", "々-〇㐀-䶿一-鿿\uf900-\ufaff", shapes.KANJI_GUESSES),
    "HIRAGANA": ("0 0 4", "ぁ-ゖゝ-ゞ", shapes.HIRAGANA_GUESSES),
    "KATAKANA": ("1 1 0", "ァ-ヺ", shapes.KATAKANA_GUESSES),
    "MARK": ("0 0 1", "ー-ヾ", shapes.SYMBOL),
    "LATIN": ("1 1 0", "A-Za-zＡ-Ｚａ-ｚÀ-ÖØ-öø-ɏ", shapes.LATIN_GUESSES),
    "NUMBER": ("1 1 0", "0-9０-９", shapes.NUMBER),
    **{
        f"PUNCTUATION{number}": ("0 0 1", "".join(f"{mark}-{mark}" for mark in marks.replace(" ", _SPACE)), (entry,))
        for number, (marks, entry) in enumerate(shapes.PUNCTUATION.items())
    },
}
# Each word is printed as its number, and a guess as its number and its text. The cost of the path comes last.
_SETTINGS = rf"""cost-factor = 800
bos-feature = edge
max-grouping-size = {shapes.LONGEST_RUN - 1}
output-format-type = numbers
node-format-numbers = %H\n
unk-format-numbers = %H\t%m\n
eos-format-numbers = %pc
"""
# The compiler chatters on standard output and exits on an error, so it gets a process of its own. It does not notice
# a full disk, so its work is opened once.
_COMPILE = "from fugashi import *; build_dictionary('index -f utf8 -t utf8 -d . -o .'); GenericTagger('-d . -r dicrc')"
_GUESSES = list(dict.fromkeys(entry for *_, guesses in _CLASSES.values() for entry in guesses))


class _Words(dict[str, tuple[str, tuple[Any, ...]]]):
    """The text and the entry for each line that MeCab prints."""

    def __missing__(self, line: str) -> tuple[str, tuple[Any, ...]]:
        number, _, text = line.partition("\t")
        if text:
            entry = shapes.named(_GUESSES[int(number)], text.replace(_SPACE, " "))
        else:
            entry = spoken_entries()[~int(number)] if number[0] == "-" else dictionary().entry(int(number))
        if len(self) > _REMEMBERED_WORDS:
            self.clear()
        word = self[line] = (entry.standard, entry)
        return word


class MeCab:
    def __init__(self, folder: Path) -> None:
        options = ["--dicdir", str(folder), "--rcfile", str(folder / "dicrc")]
        self._parse = fugashi.GenericTagger(shlex.join(options)).parse
        self._word = _Words().__getitem__

    def best_path(self, text: str) -> tuple[list[Word], list[Span]]:
        """The cheapest reading, with the spans where only the lattice can tell that it is right."""
        unsure = shapes.irregular_spans(text)
        if unsure:
            text = _UNPARSABLE.sub("\ufffd", text)
        text = text.replace(" ", _SPACE)
        lines = self._parse(text[:_MOST_CHARACTERS]).split("\n")
        for cut in range(_MOST_CHARACTERS, len(text), _MOST_CHARACTERS):
            lines[-1:] = self._parse(text[cut : cut + _MOST_CHARACTERS]).split("\n")
            unsure.append((cut - 1, cut + 1))
        lines.pop()
        if not lines:
            return [], unsure
        # No Python runs for each word.
        texts, entries = zip(*map(self._word, lines), strict=True)
        offsets = list(accumulate(map(len, texts), initial=0))
        fields = map(add, zip(texts, offsets, offsets[1:], strict=False), entries)
        return list(map(tuple.__new__, repeat(Word), fields)), unsure

    def cost(self, text: str) -> int | None:
        """The cost of the cheapest reading; None where only the lattice can tell."""
        if len(text) > _MOST_CHARACTERS or shapes.irregular_spans(text):
            return None
        return int(self._parse(text.replace(" ", _SPACE)).rpartition("\n")[2])


@cache
def mecab() -> MeCab | None:
    """None where MeCab cannot run, and the lattice must do all the work."""
    sources = ascii((_FORMAT, index_name(), spoken_entries(), _CLASSES, _SETTINGS))
    try:
        return MeCab(cached_folder(f"mecab-{xxh3_64_hexdigest(sources.encode())}", _build))
    except (OSError, RuntimeError):
        return None


def _build(folder: Path) -> None:
    import subprocess  # slow to import, and needed only now

    connections = dictionary().connections
    sources = {
        "words.csv": _word_rows(),
        "char.def": _class_rows(),
        "unk.def": (_row(name, e, _GUESSES.index(e)) for name, (*_, guesses) in _CLASSES.items() for e in guesses),
        "matrix.def": [f"{len(connections)} {len(connections)}"],
    }
    for name, rows in {**sources, "dicrc": [_SETTINGS]}.items():
        (folder / name).write_bytes("".join(f"{row}\n" for row in rows).encode())
    status = subprocess.run([sys.executable, "-c", _COMPILE], cwd=folder, stdin=subprocess.DEVNULL, capture_output=True)
    if status.returncode:
        raise RuntimeError(status.stderr.decode(errors="replace"))
    for name in sources:
        (folder / name).unlink()
    # Written as MeCab maps it, which saves printing and parsing 1.7 million lines.
    costs = array("h", [len(connections)] * 2)
    for column in zip(*connections, strict=True):
        costs.extend(column)
    (folder / "matrix.bin").write_bytes(costs.tobytes())


def _word_rows() -> Iterator[str]:
    """The supplement's entries are numbered from -1 down."""
    words = dictionary()
    for surface in words.completions(""):
        for cost, number, left, right in words.links(surface):
            yield f'"{surface}",{left},{right},{cost},{number}'
    for number, entry in enumerate(spoken_entries()):
        yield _row(entry.standard, entry, ~number)


def _row(key: str, entry: Entry, number: int) -> str:
    return f"{key},{entry.left},{entry.right},{entry.cost},{number}"


def _class_rows() -> Iterator[str]:
    for name, (behaviour, characters, _) in _CLASSES.items():
        yield f"{name} {behaviour}"
        for first, last in zip(characters[::3], characters[2::3], strict=True):
            # ー continues a run of katakana, but starts none.
            yield f"0x{ord(first):04X}..0x{ord(last):04X} {name}{' KATAKANA' * (name == 'MARK')}"
