"""Simplified Chinese characters, and old forms of kanji outside names."""

import re
from collections.abc import Iterator
from functools import cache

from proofreader.engine.checks.marks import mark
from proofreader.engine.core.cache import persistent
from proofreader.engine.core.findings import Finding
from proofreader.engine.core.locations import read_table
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.kana import KANJI
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.sentences import bracketed_spans
from proofreader.engine.japanese.tags import Pos, Sub
from proofreader.engine.japanese.words import Origin
from proofreader.engine.models.exemptions import has_ruby, is_exempt

_RUN = re.compile(f"[{KANJI}]+")
_HIRAGANA = re.compile("[ぁ-ゖ]").search
_ABOUT_CHARACTERS = re.compile(
    "中国語|中文|簡体|繁体|旧字|正字|異体字|字体|旧漢字|[ゐゑ]|といふ|であつた|やうに"
).search
_NAME_ENDING = re.compile("(?:さん|氏|様|[大学][学院園]|[社堂屋館閣軒亭寺宮座派流賞展號号會会店庵苑])$|さん|氏|様")
# A text with this many old forms is set in them.
_OLD_STYLE = 3
_OKURIGANA = 4


@cache
def _forms() -> dict[str, dict[str, str]]:
    return {name: dict(zip(forms, usual, strict=True)) for name, forms, usual in read_table("desk/kanji-forms.tsv")}


@persistent
def _foreign() -> frozenset[str]:
    return frozenset(form for forms in _forms().values() for form in forms)


def has_foreign_form(text: str) -> bool:
    return not _foreign().isdisjoint(text)


def find(paragraph: Paragraph, settings: Settings) -> Iterator[Finding]:
    text = paragraph.text
    if not _HIRAGANA(text) or _ABOUT_CHARACTERS(text):
        return
    is_old_style = len(_forms()["old"].keys() & text) > _OLD_STYLE
    # Without kana, a passage in brackets is a name, a title or Chinese.
    cited = [
        (start, end) for start, end in bracketed_spans(text) if text[start] == "『" or not _HIRAGANA(text, start, end)
    ]
    for run in _RUN.finditer(text):
        if not has_foreign_form(run[0]) or any(start <= run.start() < end for start, end in cited):
            continue
        is_old = _forms()["simplified"].keys().isdisjoint(run[0])
        if not (is_old and (is_old_style or _is_name(paragraph, run))) and not has_ruby(paragraph, *run.span()):
            yield from _in_words(paragraph, run, "old-kanji-form" if is_old else "simplified-chinese")


def _is_name(paragraph: Paragraph, run: re.Match[str]) -> bool:
    known = (word for word in paragraph.words_in(*run.span()) if word.origin is not Origin.UNKNOWN)
    if any(word.subpos == Sub.PROPER and len(word.text) > 1 for word in known):
        return True
    before = paragraph.text[max(0, run.start() - 1) : run.start()]
    return "ァ" <= before <= "ー" or bool(_NAME_ENDING.search(run[0]) or _NAME_ENDING.match(run.string, run.end()))


def _in_words(paragraph: Paragraph, run: re.Match[str], rule: str) -> Iterator[Finding]:
    """Marks the words of the run, if in Japanese forms they are all ordinary ones."""
    text, (start, end) = paragraph.text, run.span()
    usual = "".join(_forms()["simplified"].get(kanji) or _forms()["old"].get(kanji, kanji) for kanji in run[0])
    words = [
        w for w in paragraph.analyser.words(usual + text[end : end + _OKURIGANA], respell=False) if w.start < len(usual)
    ]
    is_old = rule == "old-kanji-form"
    for word in words:
        is_name = word.detail.startswith(Sub.PERSON) or (is_old and word.subpos == Sub.PROPER)
        is_loose = (
            len(word.text) == 1 and word.pos == Pos.NOUN and word.subpos != Sub.SUFFIX and (is_old or len(words) > 2)
        )
        if is_name or is_loose or word.origin is Origin.UNKNOWN:
            return
    for word in words:
        span = start + word.start, min(start + word.end, end)
        if has_foreign_form(text[slice(*span)]) and not is_exempt(paragraph, *span):
            yield mark(rule, text, span, [usual[word.start : word.end]])
