"""Letters that the input method never turned into kana: 包まれていmす."""

import re
import unicodedata
from collections.abc import Iterator

from proofreader.engine.checks.typo.marks import mark
from proofreader.engine.core.findings import Finding
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import Inflection, Pos
from proofreader.engine.models.edit_scorer import EditScorer

_JAPANESE = "ぁ-ヺー一-鿿"
_STRAY = re.compile(f"(?<=[{_JAPANESE}])[a-zａ-ｚ]{{1,2}}(?=[{_JAPANESE}、。！？」]|$)")
# Laughter, and a kiss or a victory sign at the end of a message.
_EMOTICON = re.compile("[wｗvｖxｘ]{1,2}(?![ぁ-ゖ])|[wｗ]{2}").match
_ROWS = {
    "k": "かきくけこ", "g": "がぎぐげご", "s": "さしすせそ", "z": "ざじずぜぞ", "t": "たちつてと", "d": "だぢづでど",
    "n": "なにぬねの", "h": "はひふへほ", "b": "ばびぶべぼ", "p": "ぱぴぷぺぽ", "m": "まみむめも", "r": "らりるれろ",
    "y": "やいゆいよ", "w": "わいうえを", "f": "ふふふふふ", "j": "じじじじじ", "c": "かちくせこ", "sh": "ししししし",
    "ch": "ちちちちち", "ts": "つつつつつ", "": "あいうえお",
}  # fmt: skip
_VOWELS = "aiueo"
# A letter may be a variable or a label wherever a noun may stand, so there the kana must read far better.
_LEAST_GAIN, _LEAST_GAIN_OVER_NOUN = 1.5, 5.0
_MOST_FIXES, _NEARLY_AS_GOOD = 3, 1.5


def find(paragraph: Paragraph) -> Iterator[Finding]:
    text = paragraph.text
    for match in _STRAY.finditer(text):
        start, end = match.span()
        letters = unicodedata.normalize("NFKC", match[0])
        if _EMOTICON(text, start) or not (kana := _kana_for(letters)):
            continue
        following = text[end : end + 1]
        as_noun = _noun_fits(paragraph, start, end)
        fixes = [k + following for k in kana if k or not as_noun]
        if letters in _ROWS and following and following in _ROWS[""]:
            fixes.append(_ROWS[letters][_ROWS[""].index(following)])
        scorer = EditScorer(paragraph, start - 1, end + len(following))
        fixes = list(dict.fromkeys(text[start - 1] + fix for fix in fixes))
        # Deleting a word always makes a text likelier.
        fixes.sort(key=lambda fix: -scorer.gain(fix) + (len(fix) == len(following) + 1))
        if scorer.gain(fixes[0]) > (_LEAST_GAIN_OVER_NOUN if as_noun else _LEAST_GAIN):
            close = [fix for fix in fixes[:_MOST_FIXES] if scorer.gain(fix) > scorer.gain(fixes[0]) - _NEARLY_AS_GOOD]
            yield mark("stray-romaji", paragraph, start - 1, end + len(following), close, letters=match[0])


def _kana_for(letters: str) -> list[str]:
    if letters[-1] in _VOWELS and letters[:-1] in _ROWS:
        return [_ROWS[letters[:-1]][_VOWELS.index(letters[-1])], *([""] if len(letters) == 1 else [])]
    if letters in _ROWS or letters == letters[0] * 2:
        return [*_ROWS.get(letters[0], ""), "ん" if letters[0] in "nm" else "っ", ""]
    return []


def _noun_fits(paragraph: Paragraph, start: int, end: int) -> bool:
    before = paragraph.word_at(start - 1)
    named = before.pos in (Pos.NOUN, Pos.PREFIX) and not "ぁ" <= before.text[-1] <= "ゖ"
    leads = (
        named
        or before.pos in (Pos.PARTICLE, Pos.ADNOMINAL, Pos.CONJUNCTION, Pos.ADVERB)
        or before.form in (Inflection.PLAIN, Inflection.ATTRIBUTIVE)
    )
    if end == len(paragraph.text):
        return leads
    after = paragraph.word_at(end)
    return leads and (after.pos in (Pos.PARTICLE, Pos.SYMBOL) or after.base in ("だ", "です") or after.text[0] > "ゖ")
