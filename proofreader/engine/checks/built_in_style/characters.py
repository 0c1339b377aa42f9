"""The width of letters and punctuation, and characters that not every system has."""

import re
import unicodedata
from collections.abc import Iterator

from proofreader.engine.core.findings import Finding, Suggestion
from proofreader.engine.japanese.kana import JAPANESE, KANJI
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.rules.schema import Rule

_FULL_WIDTH_RUN = re.compile("[Ａ-Ｚａ-ｚ０-９]+(?:(?<=[０-９])[．，.,][０-９]+)*")
_WESTERN_STOP = re.compile(f"(?<=[{JAPANESE}」』）])(?:[，．](?![．，])|,(?= ?[{JAPANESE}「])|\\.(?=$|[{JAPANESE}]))")
# !? and !! are set as one half-width pair.
_HALF_WIDTH_MARK = re.compile(f"(?<=[{JAPANESE}」』])[!?](?![!?！？])|\\([^()（）]*[{JAPANESE}][^()（）]*\\)")
_WIDER = str.maketrans("!?()", "！？（）")
_STOPS = str.maketrans("，．,.", "、。、。")
# The blocks that hold the vendors' additions to JIS X 0208: numbers in circles, Roman numerals, units and kanji.
_MAYBE_DEPENDENT = re.compile(f"[№℡Ⅰ-ⅿ①-⓿❶-➓〝〟㈠-㏿{KANJI}]")
_BRACKETED = re.compile(r"\((.+)\)")


def full_width_alphanumerics(rule: Rule, paragraph: Paragraph) -> Iterator[Finding]:
    for match in _FULL_WIDTH_RUN.finditer(paragraph.text):
        yield rule.finding(paragraph.text, *match.span(), [Suggestion(unicodedata.normalize("NFKC", match[0]))])


def western_stops(rule: Rule, paragraph: Paragraph) -> Iterator[Finding]:
    for match in _WESTERN_STOP.finditer(paragraph.text):
        yield rule.finding(paragraph.text, *match.span(), [Suggestion(match[0].translate(_STOPS))])


def half_width_punctuation(rule: Rule, paragraph: Paragraph) -> Iterator[Finding]:
    for match in _HALF_WIDTH_MARK.finditer(paragraph.text):
        yield rule.finding(paragraph.text, *match.span(), [Suggestion(match[0].translate(_WIDER))])


def platform_dependent(rule: Rule, paragraph: Paragraph) -> Iterator[Finding]:
    for match in _MAYBE_DEPENDENT.finditer(paragraph.text):
        if not match[0].encode("shift_jis", "ignore"):
            yield rule.finding(paragraph.text, *match.span(), [Suggestion(_substitute(rule, match[0]))])


def _substitute(rule: Rule, character: str) -> str:
    """The character itself if there is none."""
    listed = next((entry[1:] for entry in rule.words["substitutes"] if entry[0] == character), None)
    plain = listed or unicodedata.normalize("NFKC", character)
    if plain != character and unicodedata.name(character, "").startswith("CIRCLED"):
        return f"（{plain}）"
    return _BRACKETED.sub(r"（\1）", plain)
