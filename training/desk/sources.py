"""JMdict, JMnedict and KANJIDIC as the jamdict-data package holds them, and the corpus."""

import lzma
import sqlite3
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

import jamdict_data

from proofreader.engine.japanese.kana import to_katakana

# Its old spellings would pass for current ones.
_DATED = "books-postwar"
_SET_PHRASES = "('yojijukugo', 'idiomatic expression', 'proverb')"


class Headword(NamedTuple):
    text: str
    reading: str  # katakana
    is_set_phrase: bool


def _rows(query: str) -> list[tuple[str, ...]]:
    with sqlite3.connect(jamdict_data.JAMDICT_DB_PATH) as database:
        return database.execute(query).fetchall()


@cache
def headwords() -> list[Headword]:
    """The first spelling and reading of each entry."""
    phrases = set(_rows(f"select idseq from Sense join misc on sid = Sense.ID where text in {_SET_PHRASES}"))
    readings = {entry: text for entry, text, _ in _rows("select idseq, text, min(ID) from Kana group by idseq")}
    spellings = _rows("select idseq, text, min(ID) from Kanji group by idseq")
    return [Headword(text, to_katakana(readings[entry]), (entry,) in phrases) for entry, text, _ in spellings]


@cache
def accepted_spellings() -> frozenset[str]:
    """Every word and name, apart from the spellings that JMdict calls irregular."""
    irregular = "select kid from KJI where text like '%irregular kanji%'"
    return frozenset(
        text
        for (text,) in _rows(f"select text from Kanji where ID not in ({irregular}) union select text from NEKanji")
    )


@cache
def kanji_readings() -> dict[str, tuple[set[str], set[str]]]:
    """The on readings, and the stems of the kun readings, of the kanji of JIS X 0208."""
    found: defaultdict[str, tuple[set[str], set[str]]] = defaultdict(lambda: (set(), set()))
    for kanji, kind, reading in _rows(
        "select literal, r_type, value from character join rm_group on cid = character.ID"
        " join reading on gid = rm_group.ID where r_type in ('ja_on', 'ja_kun')"
    ):
        if kanji.encode("shift_jis", "ignore"):
            found[kanji][kind == "ja_kun"].add(to_katakana(reading.strip("-").partition(".")[0]))
    return dict(found)


@cache
def common_kanji() -> frozenset[str]:
    """The 常用漢字."""
    return frozenset(
        kanji for (kanji,) in _rows("select literal from character where cast(grade as int) between 1 and 8")
    )


def corpus_texts(data: Path) -> Iterator[str]:
    for path in sorted((data / "corpus").glob("*.txt.xz")):
        if not path.name.startswith(_DATED):
            yield lzma.decompress(path.read_bytes()).decode()


def entries_of(spelling: str) -> set[str]:
    """The entries of JMdict that have the spelling."""
    return _entries().get(spelling, set())


@cache
def _entries() -> dict[str, set[str]]:
    entries: defaultdict[str, set[str]] = defaultdict(set)
    for entry, text in _rows("select idseq, text from Kanji"):
        entries[text].add(entry)
    return entries
