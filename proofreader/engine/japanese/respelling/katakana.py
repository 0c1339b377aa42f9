"""Native words written in katakana for effect (ガンバッて, ビョーキ, 捨てゼリフ).

A run is respelled whole or not at all: pieces of a name or a typo would spell some word by chance.
"""

import re
from collections.abc import Iterator
from functools import lru_cache

from proofreader.engine.core.settings import WordClass
from proofreader.engine.japanese.dictionary import dictionary
from proofreader.engine.japanese.kana import has_kanji, to_hiragana, to_katakana
from proofreader.engine.japanese.paradigms import entries_for
from proofreader.engine.japanese.respelling.marks import SURE
from proofreader.engine.japanese.respelling.search import Candidate, Change, long_vowels, respelled, spellings
from proofreader.engine.japanese.respelling.standing import Standing, is_for_effect, standing_of
from proofreader.engine.japanese.respelling.usage import listed
from proofreader.engine.japanese.supplement import spoken_entries
from proofreader.engine.japanese.tags import Pos, Sub
from proofreader.engine.japanese.words import Origin

RULE = "katakana-spelling"

_RUN = re.compile(r"[ァ-ヺ](?:[ァ-ヺー]|[～〜]++(?=[ァ-ヺいくっ!！]))*+")
_NATIVE_LETTER = r"[^\W\d_ァ-ヿA-Za-z]"
_BEFORE = re.compile(f"{_NATIVE_LETTER}{{0,3}}$")
_AFTER = re.compile(f"{_NATIVE_LETTER}{{0,5}}")
_LENGTH_MARKS = re.compile("[ー～〜ァィゥェォ]+")
_NAME_SIGN = re.compile("さん|ちゃん|くん|君|様|さま|氏|選手|監督|[・＝=]")
# What may follow a loanword and still make it the stem of a native verb or adjective: ニラんで, イタい.
_INFLECTION = re.compile("[いくるりられまみむめえきけ]|ん[でだ]|った|かっ")
_ENDINGS = re.compile("(?:デス|デシタ|マス|マシタ|マセン|ナイ|クダサイ|ゴザイマス|[テタネヨ])+")
_FINAL_WORDS = re.compile("(?:デス|デシタ|マス|マシタ|カモ|カナ|ダヨ|ネ|ヨ|ナ|ゾ){1,2}")
_SOUND = re.compile("[ァ-ー]+[っッ]と")
_LONGEST_RUN = 14
_PENALTY = 1500
_LISTED_COST = 5000  # of an expressive word that the dictionary lacks


def candidates(text: str) -> Iterator[Candidate]:
    for match in _RUN.finditer(text):
        run, (start, end) = match[0], match.span()
        if len(run) > _LONGEST_RUN or _NAME_SIGN.match(text, end) or text[start - 1 : start] in ("・", "＝"):
            continue
        standing, final = standing_of(run), _FINAL_WORDS.fullmatch(run)
        if standing is Standing.ORDINARY and not final and not _INFLECTION.match(text, end):
            continue
        before, after = _text(_BEFORE.search(text, max(0, start - 3), start)), _text(_AFTER.match(text, end))
        sound = _SOUND.match(run + after)
        if sound and to_hiragana(sound[0]).replace("ー", "") not in listed("plain_adverbs"):
            continue
        is_title = text[start - 1 : start] + text[end : end + 1] in ("「」", "『』")
        if final and before and not after:
            yield from _function_words(run, start, _PENALTY)
        elif not is_title or standing in (Standing.EXPRESSIVE, Standing.NATIVE):
            for first, last, entry in (*_by_reading(run, after), *_in_compounds(before, run, after)):
                yield start + first, start + last, entry


def _text(match: re.Match[str] | None) -> str:
    return match[0] if match else ""


@lru_cache(maxsize=20_000)
def _by_reading(run: str, after: str) -> tuple[Candidate, ...]:
    """Words that start with the run."""
    standing = standing_of(run)
    # Where the lexicon agrees that the run is native, IPADIC's own katakana entry must not hide it.
    penalty = _PENALTY if standing in (Standing.ORDINARY, Standing.UNLISTED) else SURE
    found: list[Candidate] = []
    for end, reading, made in spellings(run + to_katakana(after), 0, _changes(run, after), dictionary().begins_reading):
        ending, tail = run[end:], after[: max(0, end - len(run))]
        if ending and not (len(run) > 4 and end > 1 and standing is Standing.UNLISTED and _ENDINGS.fullmatch(ending)):
            continue
        # Dropping a mark from inside a noun would also explain away many names and typos.
        shortened = any(not change.text and change.end < len(run) for change in made)
        words = [
            (0, end, respelled(entry, RULE, SURE if ending else penalty))
            for entry in dictionary().lookup_reading(reading)
            if entry.standard.endswith(tail)
            and not (shortened and entry.pos in (Pos.NOUN, Pos.VERB))
            and is_for_effect(entry, run, bool(tail or ending))
        ]
        found += words
        if words and ending:
            found += _function_words(ending, end, 0)
    lacking = [entry for entry in spoken_entries() if entry.reading == run and len(run) > 3 and "ー" not in run]
    if standing is Standing.EXPRESSIVE and not any(end == len(run) for _, end, _ in found):
        lacking = entries_for(to_hiragana(run), WordClass.NA_ADJECTIVE, run, _LISTED_COST, Origin.DICTIONARY)
    return (*found, *((0, len(run), respelled(entry, RULE, penalty)) for entry in lacking))


def _changes(run: str, after: str) -> dict[int, list[Change]]:
    changes = {
        mark.start(): [
            Change(*mark.span(), vowel, RULE, 0) for vowel in ("", *to_katakana(long_vowels(run[mark.start() - 1])))
        ]
        for mark in _LENGTH_MARKS.finditer(run)
    }
    if run.endswith("ッ") and not after:
        changes[len(run) - 1] = [Change(len(run) - 1, len(run), "", RULE, 0)]
    return changes


def _in_compounds(before: str, run: str, after: str) -> Iterator[Candidate]:
    """Words that start before the run, found by their hiragana spelling."""
    if len(run) < 2 or standing_of(run) is Standing.ORDINARY:
        return
    for lead in (before[skip:] for skip in range(len(before))):
        if lead in ("お", "ご") or has_kanji(lead[0]):
            for surface in dictionary().prefixes(lead + to_hiragana(run) + after):
                for entry in dictionary().lookup(surface) if len(surface) >= len(lead + run) else ():
                    if entry.pos in (Pos.NOUN, Pos.INTERJECTION) and entry.subpos != Sub.PROPER:
                        yield -len(lead), len(surface) - len(lead), respelled(entry, RULE, 0)


def _function_words(run: str, start: int, penalty: int) -> Iterator[Candidate]:
    kana = to_hiragana(run)
    for at in range(len(run)):
        for surface in dictionary().prefixes(kana[at:]):
            for entry in dictionary().lookup(surface):
                if (
                    entry.pos == Pos.AUXILIARY
                    or entry.subpos in (Sub.FINAL_PARTICLE, Sub.CONJUNCTIVE_PARTICLE, Sub.ADVERBIAL_PARTICLE)
                    or surface == "ください"
                ):
                    yield start + at, start + at + len(surface), respelled(entry, RULE, penalty)
