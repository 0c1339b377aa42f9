"""A run of kanji that is no word, but is one kanji away from a word, by sound or by shape.

The table has three sorts of key. 完＿璧1ヘキ: 璧, read ヘキ, fills the blank, and the word is common (1) or not (0).
=壁 璧癖 ヘキ カベ: what a kanji looks like, and how it sounds. !完癖: a spelling that dictionaries or the corpus have.
"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from itertools import pairwise
from typing import NamedTuple, cast

import marisa_trie

from proofreader.engine.checks import Mention
from proofreader.engine.checks.marks import as_hint, mark_mention, words_of
from proofreader.engine.core.findings import Finding
from proofreader.engine.core.locations import RESOURCES
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese import lexicon
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import Pos, Sub
from proofreader.engine.japanese.words import Origin, Word
from proofreader.engine.models.exemptions import has_ruby, is_exempt
from proofreader.engine.models.frequency import zipf

TABLE = RESOURCES / "desk" / "compounds.trie"
MISTAKEN_FOR, ATTESTED = "=", "!"
LONGEST = 6
_RULE = "miswritten-compound"
_NAME_FOLLOWS = re.compile("さん|氏|様|くん|君|ちゃん|監督|選手|先生|[（(][ぁ-ヿ]|[寺院町村駅川山城家]").match
_SET_APART = ("「」", "『』", "“”", "【】", "（）", "〈〉")
_RARE_ZIPF = 2.0
_SET_PHRASE = 4
_SUGGESTIONS = 3


class _Meant(NamedTuple):
    is_common: bool
    looks_alike: bool
    sounds_alike: bool
    word: str


def blanked(word: str, at: int) -> str:
    return f"{word[:at]}＿{word[at + 1 :]} "


@cache
def _table() -> marisa_trie.Trie:
    return marisa_trie.Trie().frombytes(TABLE.read_bytes())


def collect(paragraph: Paragraph, settings: Settings) -> list[Mention]:
    mentions = []
    for words in _runs(paragraph.words):
        if any(word.subpos == Sub.PROPER and len(word.text) > 1 for word in words):
            continue
        for start, end, meant in _suspects(tuple(word.text for word in words)):
            if _may_be_wrong(paragraph, words[start:end], words[:start], words[end:]):
                first, last = words[start].start, words[end - 1].end
                mentions.append(Mention(tuple(meant), first, last, paragraph.text[first:last]))
    return mentions


def _runs(words: Sequence[Word]) -> Iterator[Sequence[Word]]:
    """Each run of words in kanji, unless it is one word that the dictionary has."""
    places = [at for at, word in enumerate(words) if "一" <= word.text[-1] <= "鿿" and word.text >= "一"]
    first = 0
    for index, (at, following) in enumerate(pairwise([*places, -1])):
        if following != at + 1:
            if first < index or words[at].origin is Origin.UNKNOWN:
                yield words[places[first] : at + 1]
            first = index + 1


def review(mentions: Sequence[tuple[int, Mention]], settings: Settings) -> Iterator[Finding]:
    uses = Counter(mention.text for _, mention in mentions)
    for line, mention in mentions:
        meant = cast(Sequence[_Meant], mention.key)
        found = mark_mention(_RULE, line, mention, [other.word for other in meant[:_SUGGESTIONS]])
        # What recurs is likelier a pun or a name. Two kanji often sound like some word by chance.
        is_sure = meant[0].is_common and uses[mention.text] == 1 and (len(mention.text) > 2 or meant[0].looks_alike)
        yield found if is_sure else as_hint(found)


@lru_cache(maxsize=20_000)
def _suspects(parts: tuple[str, ...]) -> list[tuple[int, int, list[_Meant]]]:
    """Each stretch of the parts that is near some words, the longest first."""
    found = []
    for start in range(len(parts)):
        for end in range(start + min(2, len(parts)), len(parts) + 1):
            typed = "".join(parts[start:end])
            if len(typed) > LONGEST:
                break
            if len(typed) > 1 and (meant := _near(typed)):
                found.append((start, end, meant))
    return sorted(found, key=lambda suspect: suspect[0] - suspect[1])


@lru_cache(maxsize=20_000)
def _near(typed: str) -> list[_Meant]:
    table, found = _table(), []
    if ATTESTED + typed in table:
        return []
    for at, kanji in enumerate(typed):
        blank = blanked(typed, at)
        for key in table.iterkeys(blank):
            right, is_common, sound = key[len(blank)], key[len(blank) + 1] == "1", key[len(blank) + 2 :]
            shapes, sounds = _likeness(kanji)
            if right in shapes or sound in sounds:
                found.append(_Meant(is_common, right in shapes, sound in sounds, typed[:at] + right + typed[at + 1 :]))
    if found and (zipf(typed) > _RARE_ZIPF or lexicon.lookup(typed)):
        return []
    return sorted(found, key=lambda meant: (meant[:3], zipf(meant.word), meant.word), reverse=True)


@lru_cache(maxsize=5000)
def _likeness(kanji: str) -> tuple[str, list[str]]:
    _, shapes, *sounds = next(_table().iterkeys(MISTAKEN_FOR + kanji), " ").split(" ")
    return shapes, list(filter(None, sounds))


def _may_be_wrong(paragraph: Paragraph, words: Sequence[Word], before: Sequence[Word], after: Sequence[Word]) -> bool:
    """False for a name, and for the ends of two words that only happen to meet."""
    start, end = words[0].start, words[-1].end
    if _NAME_FOLLOWS(paragraph.text, end) or has_ruby(paragraph, start, end) or is_exempt(paragraph, start, end):
        return False
    if end - start < _SET_PHRASE and _is_free_wording(paragraph.text, words):
        return False
    previous = paragraph.word_at(start - 1) if start else None
    if previous and previous.pos == Pos.NOUN and (words[0].subpos == Sub.SUFFIX or previous.subpos == Sub.NUMBER):
        return False
    if words[-1].pos in (Pos.VERB, Pos.ADJECTIVE) or (after and words[-1].pos == Pos.PREFIX):
        return False
    return end - start > 2 or all(len(word.text) > 1 for word in (*before[-1:], *after[:1]))


def _is_free_wording(text: str, words: Sequence[Word]) -> bool:
    """A title or a coinage in brackets, or words that speech joins without a particle: 映画何見る."""
    start, end = words[0].start, words[-1].end
    return text[max(0, start - 1) : start] + text[end : end + 1] in _SET_APART or any(
        word.subpos in (Sub.PRONOUN, Sub.DEPENDENT, Sub.ADVERBIAL) or word.text in words_of(_RULE, "free")
        for word in words
    )
