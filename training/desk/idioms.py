"""Builds idiom-homophones.tsv: set phrases with one word converted to another of the same sound."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cache
from pathlib import Path

import ahocorasick

from proofreader.engine.core.locations import RESOURCES
from proofreader.engine.japanese.analyser import Analyser
from proofreader.engine.japanese.dictionary import dictionary
from proofreader.engine.japanese.kana import has_kanji, is_kanji
from proofreader.engine.japanese.tags import Pos, Sub
from proofreader.engine.japanese.words import Word
from proofreader.engine.models.frequency import zipf
from training.desk.sources import accepted_spellings, corpus_texts, entries_of, headwords

_SHORTEST, _LONGEST = 4, 12
_COMMON_ZIPF = 3.6
_MOST_RIVALS = 4
# A short phrase must be in use, or a near miss is likelier to be meant as it stands.
_LONG = 7
_ERROR_RATE = 30


def build(data: Path) -> None:
    analyser = Analyser()
    listed = {word.text for word in headwords() if word.is_set_phrase}
    listed |= {line.split("\t")[0] for line in (data / "lexicon/idioms.tsv").read_text(encoding="utf-8").splitlines()}
    pairs = {
        pair
        for phrase in listed
        if _SHORTEST <= len(phrase) <= _LONGEST and phrase.isalpha()
        for pair in _converted(analyser.words(phrase, respell=False))
    }
    uses = _uses({text for pair in pairs for text in pair[:2]}, data)
    accepted = accepted_spellings() | listed
    rows: defaultdict[str, set[str]] = defaultdict(set)
    for wrong, right, stem_ending in pairs:
        is_used = uses[right] or len(right) >= _LONG or is_kanji(right)
        if is_used and uses[wrong] <= uses[right] / _ERROR_RATE and wrong + stem_ending not in accepted:
            rows[right].add(wrong)
    lines = ["# Derived by training/build_desk_tables.py: set phrases with one word wrongly converted."]
    lines += [
        f"{' '.join(sorted(rows[right] - rows.keys()))}\t{right}" for right in sorted(rows) if rows[right] - rows.keys()
    ]
    (RESOURCES / "desk" / "idiom-homophones.tsv").write_text("\n".join(lines) + "\n", encoding="utf-8", newline="\n")
    print(f"{len(rows)} set phrases, {sum(map(len, rows.values()))} wrong spellings")


def _converted(words: list[Word]) -> Iterator[tuple[str, str, str]]:
    """The wrong and the right phrase without the kana that inflects, and that kana."""
    phrase = "".join(word.text for word in words)
    ending = phrase[-1] if words[-1].pos in (Pos.VERB, Pos.ADJECTIVE) and len(words[-1].text) > 1 else ""
    for word in words:
        # Lone kanji inside a run of kanji are left to compounds.trie.
        if not has_kanji(word.text) or (len(word.text) == 1 and is_kanji(phrase)):
            continue
        for rival in _rivals(word.text, word.reading, word.pos, word.conjugation, word.form):
            wrong = phrase[: word.start] + rival + phrase[word.end :]
            if len(phrase) - len(ending) > _SHORTEST or is_kanji(phrase):
                yield wrong.removesuffix(ending), phrase.removesuffix(ending), ending


@cache
def _rivals(text: str, reading: str, pos: str, conjugation: str, form: str) -> list[str]:
    """Common words of the same sound that are not the same word spelt another way."""
    rivals = {
        entry.standard: zipf(entry.base)
        for entry in dictionary().lookup_reading(reading)
        if (entry.pos, entry.conjugation, entry.form) == (pos, conjugation, form)
        and entry.subpos != Sub.PROPER
        and has_kanji(entry.standard)
        and entries_of(entry.base).isdisjoint(entries_of(_base(text, pos)))
    }
    common = [rival for rival in rivals if rivals[rival] >= _COMMON_ZIPF and rival != text]
    return sorted(common, key=lambda rival: (-rivals[rival], rival))[:_MOST_RIVALS]


def _base(text: str, pos: str) -> str:
    return next((entry.base for entry in dictionary().lookup(text) if entry.pos == pos), text)


def _uses(texts: set[str], data: Path) -> Counter[str]:
    automaton = ahocorasick.Automaton()
    for text in texts:
        automaton.add_word(text, text)
    automaton.make_automaton()
    return Counter(text for corpus in corpus_texts(data) for _, text in automaton.iter(corpus))
