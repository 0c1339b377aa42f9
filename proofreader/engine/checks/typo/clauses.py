"""A clause whose particles and endings do not add up, as an edit often leaves it: 本の読みます, 値を設定場合."""

import re
from collections.abc import Callable, Iterator, Sequence

from proofreader.engine.checks.typo.marks import mark
from proofreader.engine.core.findings import Finding
from proofreader.engine.japanese.kana import is_hiragana
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.register import is_prose
from proofreader.engine.japanese.tags import FUNCTION_WORDS, Inflection, Pos, Sub
from proofreader.engine.japanese.words import Word
from proofreader.engine.models.edit_scorer import EditScorer

# The rule, the index of the word to replace, and what it might have been.
_Fault = tuple[str, int, Sequence[str]]
# After these a verb closes its clause, so it cannot be describing a noun.
_CLOSING = re.compile(
    "(?:ます|ました|ません|ましょう|ください)(?:。|が、|$)|[うくぐすつぶむる]と、?$|[たうくぐすつぶむる]。"
).search
_NEEDS_VERB_BEFORE = frozenset("方法 場合 とき こと ため 必要 際 よう もの".split())
_NEEDS_PLAIN_FORM = frozenset("場合 こと ため 必要 とき 際".split())
_NEEDS_NI = re.compile(
    "ついて[はのも、]?|おいて[はのも、]|よって[はも、]|とって[はのも、]|応じて|基づ[いく]|伴[いうっ]"
).match
_LONGEST_PHRASE = 8


def find(paragraph: Paragraph) -> Iterator[Finding]:
    words = paragraph.words
    for index in range(1, len(words) - 1):
        word = words[index]
        look = _BY_TEXT.get(word.text) or _BY_KIND.get(word.subpos) or _BY_KIND.get(word.form)
        if look and (fault := look(paragraph, index)) and is_prose(paragraph, word.start):
            rule, at, replacements = fault
            # A particle is shown with its word.
            first = at
            while first and at - first < 2 and (words[first].pos in FUNCTION_WORDS or len(words[first].text) < 2):
                first -= 1
            start, end = words[first].start, words[at].end
            scorer = EditScorer(paragraph, start, end)
            fixes = scorer.ranked(paragraph.text[start : words[at].start] + replacement for replacement in replacements)
            if scorer.gain(fixes[0]) > 0.5:
                yield mark(rule, paragraph, start, end, fixes)


def _is_thing(word: Word) -> bool:
    return word.subpos == Sub.CLOSING_BRACKET or (
        word.pos == Pos.NOUN and word.subpos not in (Sub.DEPENDENT, Sub.ADVERBIAL, Sub.SPECIAL)
    )


def _predicate_end(words: Sequence[Word], index: int) -> int | None:
    """The index after the verb that starts at `index`, with its auxiliaries; None if no verb starts there."""
    if index + 1 < len(words) and words[index].subpos == Sub.SURU_NOUN and words[index + 1].base == "する":
        index += 1
    elif index >= len(words) or words[index].pos != Pos.VERB or is_hiragana(words[index].text):
        return None
    end = index + 1
    for word in words[end : end + _LONGEST_PHRASE]:
        helps = (
            word.pos == Pos.AUXILIARY or (word.pos == Pos.VERB and word.subpos != Sub.INDEPENDENT) or word.text == "て"
        )
        if not helps or word.base in ("だ", "です"):
            break
        end += 1
    return end


def _closes_clause(paragraph: Paragraph, index: int) -> bool:
    words = paragraph.words
    end = _predicate_end(words, index)
    if end is None:
        return False
    tail = words[end].text if end < len(words) else ""
    if tail == "と" and (
        words[end].subpos != Sub.CONJUNCTIVE_PARTICLE
        or paragraph.text.startswith(("い", "お", "こ", "き"), words[end].end)
    ):
        return False
    return bool(_CLOSING(paragraph.text[words[index].start : words[end - 1].end] + tail))


def _after_no(paragraph: Paragraph, index: int) -> _Fault | None:
    """の marks a subject only in a clause that describes a noun, and never joins a verb to a noun."""
    before, word, after = paragraph.words[index - 1 : index + 2]
    if _is_thing(before) and word.pos == Pos.PARTICLE and _closes_clause(paragraph, index + 1):
        return "broken-clause", index, ("を", "が", "に")
    if before.conjugation and paragraph.text.startswith(("対し", "関し", "比べ", "ついて"), word.end):
        return "broken-clause", index, ("のに",)
    plain_noun = after.subpos in (Sub.GENERAL, Sub.SURU_NOUN) and after.pos == Pos.NOUN and len(after.text) > 1
    if before.pos == Pos.VERB and before.form == Inflection.PLAIN and plain_noun and not is_hiragana(after.text):
        return "broken-clause", index, ("",)
    return None


def _after_wo(paragraph: Paragraph, index: int) -> _Fault | None:
    """A verb takes one を, and a noun none."""
    words = paragraph.words
    ahead = words[index + 1 : index + 1 + _LONGEST_PHRASE]
    if len(ahead) > 2 and ahead[0].subpos == Sub.SURU_NOUN and ahead[1].text in _NEEDS_VERB_BEFORE:
        return "missing-verb-ending", index + 1, (ahead[0].text + "する", ahead[0].text + "した")
    for offset, word in enumerate(ahead):
        if offset and word.text == "を" and _closes_clause(paragraph, index + offset + 2):
            return "broken-clause", index, ("の", "に", "で", "は")
        if word.pos != Pos.NOUN:
            break
    return None


def _after_teki(paragraph: Paragraph, index: int) -> _Fault | None:
    """〜的 needs に before a verb."""
    word = paragraph.words[index]
    if (
        word.text.endswith("的")
        and word.subpos in (Sub.SUFFIX, Sub.NA_STEM)
        and _predicate_end(paragraph.words, index + 1)
    ):
        return "broken-clause", index, (word.text + "に",)
    return _after_noun(paragraph, index)


def _after_na(paragraph: Paragraph, index: int) -> _Fault | None:
    """な leads to a noun, not to the verb that closes the clause."""
    before, word = paragraph.words[index - 1 : index + 1]
    if word.base == "だ" and before.pos == Pos.NOUN and _closes_clause(paragraph, index + 1):
        return "broken-clause", index, ("に",)
    return None


def _after_stem(paragraph: Paragraph, index: int) -> _Fault | None:
    before, word, after = paragraph.words[index - 1 : index + 2]
    needs_plain = after.text in _NEEDS_PLAIN_FORM or paragraph.text.startswith("可能性", word.end)
    if word.pos == Pos.VERB and before.pos == Pos.PARTICLE and needs_plain and word.text != word.base:
        return "missing-verb-ending", index, (word.base,)
    return None


def _after_verbal_noun(paragraph: Paragraph, index: int) -> _Fault | None:
    word, text = paragraph.words[index], paragraph.text
    if (
        text.startswith(("みてくだ", "みまし", "おく", "おき", "います。", "いる場合"), word.end)
        and paragraph.words[index - 1].text == "を"
    ):
        return "missing-verb-ending", index, (word.text + "して",)
    return _after_noun(paragraph, index)


def _after_te(paragraph: Paragraph, index: int) -> _Fault | None:
    """A writer invites the reader to try something, hardly to go on doing it."""
    words = paragraph.words
    if (
        index > 1
        and words[index - 2].subpos == Sub.SURU_NOUN
        and paragraph.text.startswith("ましょう", words[index].end)
    ):
        return "missing-verb-ending", index, ("てみ", "", "てい")
    if words[index - 1].pos == Pos.VERB and words[index + 1].text == "が" and _closes_clause(paragraph, index + 2):
        return "broken-clause", index + 1, ("",)
    return None


def _after_plain_form(paragraph: Paragraph, index: int) -> _Fault | None:
    """A verb needs の or こと before は and を."""
    word, after = paragraph.words[index : index + 2]
    if (
        word.pos != Pos.VERB
        or after.text not in ("は", "を")
        or paragraph.text.startswith(("得", "え", "、"), after.end)
    ):
        return None
    return "broken-clause", index + 1, ("には", "のは", "ことは") if after.text == "は" else ("のを", "ことを")


def _after_noun(paragraph: Paragraph, index: int) -> _Fault | None:
    word = paragraph.words[index]
    if word.pos == Pos.NOUN and _NEEDS_NI(paragraph.text, word.end):
        return "broken-clause", index, (word.text + "に",)
    return None


_Look = Callable[[Paragraph, int], _Fault | None]
_BY_TEXT: dict[str, _Look] = {"の": _after_no, "を": _after_wo, "的": _after_teki, "な": _after_na, "て": _after_te}
_BY_KIND: dict[str, _Look] = {
    Sub.SURU_NOUN: _after_verbal_noun,
    Sub.GENERAL: _after_noun,
    Sub.NA_STEM: _after_teki,
    Inflection.CONTINUATIVE: _after_stem,
    Inflection.PLAIN: _after_plain_form,
}
