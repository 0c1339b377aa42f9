"""How often words are written each way, as counted by training/count_spellings.py."""

from proofreader.engine.core.cache import persistent
from proofreader.engine.core.locations import read_table, read_toml
from proofreader.engine.japanese.dictionary import dictionary
from proofreader.engine.japanese.kana import has_kanji, has_katakana, is_katakana, to_hiragana
from proofreader.engine.japanese.tags import Pos, Sub
from proofreader.engine.japanese.words import Entry, Word

TABLE = "models/spelling-counts.tsv"
# A second kanji spelling this frequent, against the first, may well be the word meant: 暑い, 熱い.
_RIVAL_NOUN_SHARE, _RIVAL_SHARE = 0.2, 0.03
# A kanji spelling seen less often (黴, 御免) is offered, but not first.
_FAMILIAR = 30


@persistent
def _counts() -> dict[str, int]:
    return {key: int(count) for key, count in read_table(TABLE)}


@persistent
def _word_lists() -> dict[str, frozenset[str]]:
    return {name: frozenset(words.split()) for name, words in read_toml("colloquial/words.toml").items()}


def listed(name: str) -> frozenset[str]:
    """One of the word lists in resources/colloquial/words.toml."""
    return _word_lists()[name]


def is_mimetic(entry: Entry | Word) -> bool:
    kana = to_hiragana(entry.reading)
    return entry.pos == Pos.ADVERB and kana.endswith(("と", "ん", "っ")) and kana not in listed("plain_adverbs")


def key_of(word: Entry | Word) -> str:
    # The first kana tells 心 (ココロ) from 心 (シン); the first letter of the tag, 着る from a noun.
    return word.base + word.reading[:1] + word.pos[0]


def count_of(word: Entry | Word) -> int:
    return _counts().get(key_of(word), 0)


def katakana_count(run: str) -> int:
    return _counts().get(run, 0)


def seen_in_katakana() -> list[str]:
    return list(filter(is_katakana, _counts()))


def homophones(word: Entry | Word) -> list[Entry]:
    """The entries of the same reading and inflection in hiragana or kanji, the most used first."""
    same = {
        entry.standard: entry
        for entry in dictionary().lookup_reading(word.reading)
        if (entry.pos, entry.conjugation, entry.form) == (word.pos, word.conjugation, word.form)
        and entry.subpos != Sub.PROPER
        and not has_katakana(entry.standard)
    }
    return sorted(same.values(), key=lambda entry: -count_of(entry))


def usual_spellings(word: Word) -> list[str]:
    """Kanji and kana spellings for a word typed in kana. Kana leads where the kanji would be a guess."""
    kana = to_hiragana(word.standard if not has_kanji(word.standard) else word.reading)
    used = [entry for entry in homophones(word) if count_of(entry)]
    in_kanji = [entry for entry in used if has_kanji(entry.standard)]
    share = _RIVAL_NOUN_SHARE if word.pos == Pos.NOUN else _RIVAL_SHARE
    rivals = [entry.standard for entry in in_kanji if count_of(entry) >= share * count_of(in_kanji[0])]
    if len(rivals) == 1 and used[0].standard == rivals[0] and count_of(used[0]) >= _FAMILIAR:
        return [rivals[0], kana]
    return [kana, *rivals[:3]]
