"""An ending on the wrong stem: 書きて, 読んて, 楽しいかった, 食べるない."""

import re
from collections.abc import Iterator
from functools import lru_cache

from proofreader.engine.checks.typo.marks import mark
from proofreader.engine.core.findings import Finding
from proofreader.engine.japanese.conjugation import Form, inflect
from proofreader.engine.japanese.dictionary import dictionary
from proofreader.engine.japanese.kana import has_kanji
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import FUNCTION_WORDS, Inflection, Pos, Sub
from proofreader.engine.japanese.words import Entry, Origin
from proofreader.engine.models.edit_scorer import EditScorer
from proofreader.engine.models.frequency import zipf

_ENDING = re.compile(
    "(?<=[いきぎちにびみりんっうくぐすつぬぶむる])(?P<te>[てでただ])"
    "|(?<=[うくぐすつぬぶむるいきぎちびみり])(?P<negative>な(?:い|かっ|けれ|くて))"
    "|(?<=[うくぐすつぬぶむるっんかがさたばまらわ])(?P<polite>ま(?:す|した|せん|しょう))"
    "|(?<=い)(?P<adjective>かった|く(?:な[いかっり]|て|あり)|ければ)"
)
_AFTER_TE = re.compile(
    "[てで](?:い[るたてなま]|から|く[だれ]|しま|お[くきいり]|み[るたてま]|も|、)|[ただ][。、りらのとがこ]|た$"
).match
_LEAST_GAIN = 2.0
_COMMON_ZIPF = 3


def find(paragraph: Paragraph) -> Iterator[Finding]:
    text = paragraph.text
    for match in _ENDING.finditer(text):
        at = match.start()
        word = paragraph.word_at(at - 1)
        if match["adjective"] and word.start == at - 1 and word.start:
            word = paragraph.word_at(at - 2)  # the い went to a word of its own: 楽し|いかっ|た
        elif word.end != at or (match["te"] and not _AFTER_TE(text, at)):
            continue
        stem, typed = text[word.start : at], text[word.start : match.end()]
        if word.origin is not Origin.DICTIONARY or not has_kanji(stem):
            continue
        fixes = _regular_forms(stem, match[0], match.lastgroup or "")
        if fixes and typed not in fixes and (match["adjective"] or _must_inflect(paragraph, at, match)):
            scorer = EditScorer(paragraph, word.start, match.end())
            best = scorer.ranked(fixes)[0]
            if scorer.gain(best) > _LEAST_GAIN:
                yield mark("broken-inflection", paragraph, word.start, match.end(), [best])


@lru_cache(maxsize=20_000)
def _regular_forms(stem: str, ending: str, kind: str) -> list[str]:
    entries = [entry for entry in dictionary().lookup(stem) if entry.pos in (Pos.VERB, Pos.ADJECTIVE)]
    forms = [(form, entry) for entry in entries if (form := _joined(entry, ending, kind))]
    return [form for form, entry in forms if form == stem + ending or zipf(entry.base) > _COMMON_ZIPF]


def _joined(entry: Entry, ending: str, kind: str) -> str | None:
    """The word with the ending, as the grammar has it."""
    if kind == "adjective":
        return entry.base[:-1] + ending if entry.pos == Pos.ADJECTIVE and entry.form == Inflection.PLAIN else None
    if kind == "te":
        form = Form.TE if ending in "てで" else Form.PAST
        return inflect(entry.base, entry.conjugation, form) if entry.pos == Pos.VERB else None
    if kind == "polite" and entry.pos != Pos.VERB:
        return None
    stem = inflect(entry.base, entry.conjugation, Form.NEGATIVE_STEM if kind == "negative" else Form.CONTINUATIVE)
    return stem and stem + ending


def _ends_a_compound(paragraph: Paragraph, index: int) -> bool:
    before = paragraph.words[index - 1]
    return index > 0 and before.pos in (Pos.NOUN, Pos.PREFIX) and before.subpos != Sub.ADVERBIAL


def _must_inflect(paragraph: Paragraph, at: int, ending: re.Match[str]) -> bool:
    """False where the stem may be a noun (休みで, 限りない) or the ending may open a word (書くため)."""
    index = paragraph.word_index(at - 1)
    word, after = paragraph.words[index : index + 2]
    if index and paragraph.words[index - 1].text in ("お", "ご"):
        return False  # お着きで
    if ending[0] == "だ" and word.form == Inflection.CONTINUATIVE and _ends_a_compound(paragraph, index):
        return False  # 総崩れだ
    if word.text[-1] == "う" and ending["te"]:
        return False  # 言うて and 買うた are western Japanese
    if after.pos not in FUNCTION_WORDS and after.end > ending.end():
        return False
    if any(entry.pos == Pos.NOUN for entry in dictionary().lookup(word.text)) and ending[0][0] in "でだな":
        return index > 0 and paragraph.words[index - 1].text == "を" and ending[0] != "だ"
    return not (ending[0] in ("で", "だ") and word.form == Inflection.PLAIN)
