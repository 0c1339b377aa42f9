"""Words with a stretched vowel (ずーっと), an added っ (すっごく), fused vowels (すげえ) or ん for ら (わかんない)."""

from collections.abc import Iterator

from proofreader.engine.japanese.dictionary import dictionary
from proofreader.engine.japanese.kana import has_kanji, is_hiragana, is_kanji, to_katakana, vowel_of
from proofreader.engine.japanese.respelling.marks import (
    ADDED_STOP,
    CRY,
    FUSED,
    NASAL,
    STRETCHED,
    SURE,
    WAVES,
    changes_in,
)
from proofreader.engine.japanese.respelling.search import Candidate, Change, Spelling, respelled, spellings
from proofreader.engine.japanese.respelling.usage import count_of
from proofreader.engine.japanese.tags import Inflection, Pos, Sub
from proofreader.engine.japanese.words import Entry

_ENDS_UTTERANCE = (Inflection.PLAIN, Inflection.ANY_IMPERATIVE, Inflection.BEFORE_U, Inflection.EUPHONIC_PLAIN)
_REACH = 8
# How often a word must have been seen: a rare one found this way is far more likely a coincidence.
_SEEN, _COMMON, _VERY_COMMON = 2, 10, 60
_BY_READING = 1500
# もーいや is もう, and ねーよ is ない: a lone kana that more hiragana follows is seldom the whole word.
_STRANDED = 4000


def candidates(text: str) -> Iterator[Candidate]:
    changes = changes_in(text)
    # A word that starts before a change runs unchanged up to the first one.
    reach = ((at, site) for site in changes for at in range(max(0, site - _REACH), site + 1))
    for start in sorted({at for at, site in reach if at == site or _begins_word(text[at:site])}):
        cry = CRY.match(text, start)
        for spelling in spellings(text, start, changes, _begins_word):
            if cry and spelling.end == cry.end() + 1:
                continue  # まぁ|でも is not まで|も
            for entry in _entries(spelling) if spelling.changes else ():
                if all(_fits(entry, change, spelling, text, start) for change in spelling.changes):
                    rule, penalty = spelling.changes[0].rule, max(change.penalty for change in spelling.changes)
                    if rule == STRETCHED and _is_listed_stretched(text[start : spelling.end], entry):
                        penalty = SURE
                    elif (
                        len(entry.standard) == 1
                        and not spelling.changes[0].text
                        and is_hiragana(text[spelling.end : spelling.end + 1])
                    ):
                        penalty += _STRANDED
                    yield start, spelling.end, respelled(entry, rule, penalty)


def _begins_word(spelled: str) -> bool:
    return dictionary().begins_surface(spelled) or bool(
        is_hiragana(spelled) and dictionary().begins_reading(to_katakana(spelled))
    )


def _entries(spelling: Spelling) -> list[Entry]:
    """By spelling; failing that by reading, for a noun that the dictionary has only in kanji (せんせー)."""
    entries = dictionary().lookup(spelling.text)
    if (
        len(spelling.text) > 2
        and is_hiragana(spelling.text)
        and all(c.text or c.rule == ADDED_STOP for c in spelling.changes)
    ):
        by_reading = dictionary().lookup_reading(to_katakana(spelling.text))
        nouns = [e for e in by_reading if e.pos == Pos.NOUN and has_kanji(e.standard) and count_of(e) >= _VERY_COMMON]
        entries += [noun._replace(cost=noun.cost + _BY_READING) for noun in nouns]
    return entries


def _is_listed_stretched(typed: str, entry: Entry) -> bool:
    """IPADIC lists a few stretched spellings (どー, かぁ) as words; the standard word must win over them."""
    same = (listed.pos == entry.pos for listed in dictionary().lookup(typed))
    return entry.pos not in (Pos.INTERJECTION, Pos.FILLER) and any(same)


def _fits(entry: Entry, change: Change, spelling: Spelling, text: str, start: int) -> bool:
    """Whether a speaker would make this change in this word."""
    at_end = change.end == spelling.end
    if change.rule == FUSED:
        return at_end and entry.form == Inflection.PLAIN and _can_fuse(entry, text, start, spelling.end)
    if change.rule == NASAL:
        return at_end and entry.form == Inflection.IRREALIS and entry.base != "ある" and count_of(entry) >= _COMMON
    if change.rule == ADDED_STOP and text[change.end : change.end + 1].isalpha():
        emphatic = entry.pos in (Pos.ADJECTIVE, Pos.ADVERB) or entry.subpos == Sub.NA_STEM or entry.base == "ほんと"
        return emphatic and not at_end and count_of(entry) >= _COMMON and len(entry.standard) > 2
    if change.text:
        if change.start == start:
            return entry.standard == "う" and entry.pos == Pos.AUXILIARY and vowel_of(text[start - 1]) == "お"
        # ねー is ね stretched; reading it as ねえ would only trade one spoken form for another.
        return entry.subpos != Sub.FINAL_PARTICLE and entry.form != Inflection.BEFORE_GOZAI and count_of(entry) >= _SEEN
    if at_end:
        return _can_trail(entry, text, spelling.end)
    is_range = is_kanji(text[change.start - 1] + text[change.end]) and text[change.start - 1] != "大"
    return not is_range and count_of(entry) >= _SEEN


def _can_fuse(entry: Entry, text: str, start: int, end: int) -> bool:
    if entry.base == "たい":
        return entry.pos == Pos.AUXILIARY and text[start + 1] in "えぇ"
    if entry.base == "ない":
        # 見てねー is the particle, unless the sentence goes on as it would after ない.
        return text[start - 1 : start] not in ("て", "で") or text[end : end + 1] in tuple("よしんかけぞだの")
    return entry.pos == Pos.ADJECTIVE and len(entry.standard) > 2 and count_of(entry) >= _COMMON


def _can_trail(entry: Entry, text: str, end: int) -> bool:
    if text.startswith(("んと", "っと"), end):
        return False
    if entry.subpos == Sub.CASE_PARTICLE and text[end - 1] in WAVES and text[end : end + 1].isalpha():
        return False  # 君たちへ〜副題
    if entry.conjugation:
        is_wish = entry.form == Inflection.BEFORE_TE and text[end : end + 1] in "。！!♪"  # お忘れなく〜。
        return (entry.form.startswith(_ENDS_UTTERANCE) or is_wish) and count_of(entry) >= _SEEN
    if entry.pos != Pos.NOUN:
        return entry.pos != Pos.PREFIX or entry.standard == "超"
    # After a noun a wave is usually "from" or "to".
    exclaimed = text[end - 1] in "っッ" or text[end : end + 1] in tuple("!！?？♪")
    return exclaimed or (text[end - 1] not in WAVES and not is_kanji(entry.standard[-1]) and count_of(entry) > 0)
