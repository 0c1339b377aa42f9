"""Stops and commas that are doubled, missing, or of two sorts in one document."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import cast

from proofreader.engine.checks import Mention
from proofreader.engine.checks.marks import as_hint, mark, mark_mention, words_of
from proofreader.engine.core.findings import Finding
from proofreader.engine.core.passages import Role
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.register import is_prose
from proofreader.engine.japanese.tags import BOUND_CLASSES, Inflection, Pos
from proofreader.engine.japanese.words import Word

# Three or more are an ellipsis.
_DOUBLED = re.compile("[、。，．・](?<![、。，．・…].)(?:(?<=・)・|(?<!・)[、。，．])(?![、。，．・…])")
_TRAILS_OFF = re.compile(
    "(?:けど|けれど|が|ので|から|し|て|で|な|ね|なあ|なぁ|かも|たら|のに|ちょっと|[ぁぃぅぇぉー〜～])$"
).search
_POLITE_END = re.compile(
    "(?:ま(?:す|した|せん(?:でした)?|しょう)|で(?:す|した|しょう)|ください)(?=[一-鿿ァ-ヺ0-9０-９]|[こそあ][のれ]|しかし|また|ただし|でも)"
)
# Courteous speech puts even a polite verb before its noun: お送りしました資料.
_COURTEOUS = re.compile(
    "(?:[おご御][^、。をにがは]{1,5}(?:し|でき|になり)|いたし|致し|いただき|頂き|申し|上げ|あげ|おり|ござい|賜り|承り|あずかり|くださ[いり]|下さ[いり]|参り|まいり|られ|され)$"
).search
_LEAD_IN = re.compile(
    "。(?:(?<=[一-鿿ァ-ー」』][でに]は。)|(?<=に加えて。)|(?<=によると。)|(?<=によれば。)|(?<=としては。)|(?<=については。))(?=[^\\s」』）)])"
)
_FINITE = re.compile("(?:ます|ました|ません|です|でした|である|[いっしれ]た|[いすれな]る|ない|のだ)$").search
_PLACED_MARK = re.compile("[，,．](?<=[ぁ-ヺー一-鿿」』）].)(?= ?[ぁ-ヺ一-鿿「『]|$)")
_JAPANESE_MARK = {"，": "、", ",": "、", "．": "。"}
_REACH = 10
_SENTENCES = 2


def find(paragraph: Paragraph, settings: Settings) -> Iterator[Finding]:
    text = paragraph.text
    for match in _DOUBLED.finditer(text):
        yield from _doubled(paragraph, match)
    if "。" not in text:
        return
    for match in _POLITE_END.finditer(text):
        yield from _run_on(paragraph, match)
    for match in _LEAD_IN.finditer(text):
        if _is_cut_short(paragraph, match.start()):
            yield mark("stop-for-comma", text, match.span(), ["、"])
    end = len(text.rstrip())
    if paragraph.role is Role.BODY and _FINITE(text, max(0, end - _REACH), end) and text.count("。") >= _SENTENCES:
        last = paragraph.word_at(end - 1)
        if not paragraph.is_quoted(last.start):
            yield mark("missing-final-stop", text, (last.start, end), [text[last.start : end] + "。"])


def _doubled(paragraph: Paragraph, match: re.Match[str]) -> Iterator[Finding]:
    text, (start, end) = paragraph.text, match.span()
    if not start or text[start - 1].isspace():
        return
    before = paragraph.word_at(start - 1)
    if match[0] == "・・":
        if end < len(text) and before.pos == paragraph.word_at(end).pos == Pos.NOUN:
            found = mark("doubled-punctuation", text, (start, end), ["・"])
            yield found if "・" in text[end : end + _REACH] + text[max(0, start - _REACH) : start] else as_hint(found)
        return
    # A name may end in a stop of its own (娘。、), and speech trails off (ですね、、).
    if (match[0] == "。、" and before.pos == Pos.NOUN) or (match[0] == "、、" and text[start - 1] in "ねなよ"):
        return
    ends = before.form == Inflection.PLAIN or end == len(text)
    fixes = sorted(set(match[0]), key=lambda stop: (stop in "。．") != ends)
    found = mark("doubled-punctuation", text, (start, end), fixes)
    is_unfinished = not _FINITE(text, max(0, start - _REACH), start) and (end == len(text) or match[0] == "。。")
    trails_off = _TRAILS_OFF(text, max(0, start - _REACH), start) and not is_prose(paragraph, end)
    is_ellipsis = len(fixes) == 1 and (is_unfinished or trails_off)
    yield as_hint(found) if is_ellipsis or text.startswith(("」", "』", "）"), end) else found


def _run_on(paragraph: Paragraph, match: re.Match[str]) -> Iterator[Finding]:
    text, (start, end) = paragraph.text, match.span()
    last, following = paragraph.word_at(end - 1), paragraph.word_at(end)
    if last.end != end or last.pos not in (Pos.AUXILIARY, Pos.VERB) or paragraph.word_at(start).start != start:
        return
    if not _starts_sentence(following) or paragraph.is_quoted(start) or "。" not in text[end:]:
        return
    if match[0][0] == "ま" and _COURTEOUS(text, max(0, start - _REACH), start):
        return
    found = mark("missing-stop", text, (start, end), [match[0] + "。"])
    yield found if _has_topic(paragraph, end) else as_hint(found)


def _starts_sentence(word: Word) -> bool:
    opens = word.pos in (Pos.NOUN, Pos.PREFIX, Pos.ADVERB, Pos.ADNOMINAL, Pos.CONJUNCTION, Pos.ADJECTIVE)
    is_bound = word.subpos in BOUND_CLASSES or word.text in words_of("missing-stop", "bound")
    return opens and not is_bound


def _has_topic(paragraph: Paragraph, start: int) -> bool:
    """Whether what follows opens as a sentence of its own would."""
    words = paragraph.words_in(start, min(start + _REACH, len(paragraph.text)))
    return words[0].pos != Pos.NOUN or any(word.text == "は" for word in words)


def _is_cut_short(paragraph: Paragraph, stop: int) -> bool:
    """調査では。 leads into the next sentence, but 無理では。 asks a question."""
    words = paragraph.words_in(max(0, stop - _REACH), stop)
    if paragraph.is_quoted(stop) or not is_prose(paragraph, stop + 1):
        return False
    if not paragraph.text.endswith(("では", "には"), 0, stop):
        return True
    return len(words) > 2 and words[-3].text in words_of("stop-for-comma", "sources")


def collect(paragraph: Paragraph, settings: Settings) -> list[Mention]:
    """Each Western mark among Japanese words, and one mention with the count of each Japanese mark."""
    text = paragraph.text
    mentions = [Mention(1, *match.span(), match[0]) for match in _PLACED_MARK.finditer(text)]
    for japanese in "、。":
        if (at := text.find(japanese)) >= 0:
            mentions.append(Mention(text.count(japanese), at, at + 1, japanese))
    return mentions


def review(mentions: Sequence[tuple[int, Mention]], settings: Settings) -> Iterator[Finding]:
    western = [(line, mention) for line, mention in mentions if mention.text in _JAPANESE_MARK]
    if not western:
        return
    counts: Counter[str] = Counter()
    for _, mention in mentions:
        counts[mention.text] += cast(int, mention.key)
    for line, mention in western:
        if counts[usual := _JAPANESE_MARK[mention.text]] >= counts[mention.text]:
            yield mark_mention("mixed-punctuation", line, mention, [usual])
    for line, mention in mentions:
        usual = {"、": "，", "。": "．"}.get(mention.text, "")
        if counts[usual] > counts[mention.text]:
            yield mark_mention("mixed-punctuation", line, mention, [usual])
