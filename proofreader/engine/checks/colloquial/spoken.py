"""Spoken words, from resources/colloquial/spoken.tsv, and slurred inflections."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from proofreader.engine.checks.colloquial.change import Change
from proofreader.engine.core.locations import read_table
from proofreader.engine.japanese.conjugation import Form, inflect
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.respelling.marks import WAVES
from proofreader.engine.japanese.respelling.usage import count_of
from proofreader.engine.japanese.tags import Inflection, Paradigm, Pos, Sub
from proofreader.engine.japanese.words import Origin, Word
from proofreader.engine.rules.patterns.cues import compiled

# Where the lattice reads a plain て with nothing contracted: て|ます, て|ない, て|った, て|んの.
_AFTER_TE = re.compile(
    "[てで](?P<rest>ま[すしせ]|な(?:い|かっ|くて)|った|っちゃ|って(?=くだ|くれ|あげ|もら|ほし)|ん(?=[のだ]|です|でしょ|じゃ))"
)
_COMMON = 20
_SLURRED = frozenset(
    {
        Inflection.SPECIAL_IRREALIS,
        Inflection.SPECIAL_ATTRIBUTIVE,
        Inflection.CONTRACTED_CONDITIONAL_1,
        Inflection.CONTRACTED_CONDITIONAL_2,
    }
)
_ALTERED = _SLURRED | {Inflection.BEFORE_TE}


class _Row(NamedTuple):
    rule: str
    spoken: str
    written: str
    tags: str
    before: str
    after: str


@cache
def _rows() -> dict[str, list[_Row]]:
    """By the first character of the spoken form."""
    rows = defaultdict(list)
    for row in read_table("colloquial/spoken.tsv"):
        rule, spoken, written, tags, before, after = [*row, "", ""][:6]
        rows[spoken[0]].append(_Row(rule, spoken, written, tags, f"(?:{before})$", after))
    return dict(rows)


@lru_cache(maxsize=50_000)
def _rows_for(standard: str, *tags: str) -> list[_Row]:
    rows = (row for row in _rows().get(standard[0], ()) if ",".join(tags).startswith(row.tags))
    return [r for r in rows if standard == r.spoken or (r.spoken[-1] == "-" and standard.startswith(r.spoken[:-1]))]


def candidates(words: Sequence[Word]) -> list[int]:
    """The indices of the few words that could be spoken or respelt."""
    spellings, stems = _spoken_forms()
    return [
        index
        for index, word in enumerate(words)
        if word.standard in spellings
        or word.respelling
        or (word.form and (word.form in _ALTERED or word.standard.startswith(stems)))
    ]


@cache
def _spoken_forms() -> tuple[frozenset[str], tuple[str, ...]]:
    """Whole words, and stems."""
    forms = {row.spoken for rows in _rows().values() for row in rows}
    return frozenset(forms), tuple(form[:-1] for form in forms if form.endswith("-"))


def written_form(word: Word, paragraph: Paragraph, index: int) -> tuple[str, str] | None:
    """The rule and the written equivalent, if `word` is a spoken form."""
    text, standard, rule = paragraph.text, word.standard, ""
    if word.form in _SLURRED and word.subpos != Sub.SUFFIX:
        rule, standard = _unslurred(word, text[word.end : word.end + 3]) or ("", standard)
    elif word.form == Inflection.BEFORE_TE and standard.endswith("くっ"):  # なくって, 高くって
        rule, standard = "added-stop", standard[:-1]
    for row in _rows_for(standard, word.pos, word.subpos, word.conjugation, word.base):
        stem = row.spoken.removesuffix("-")
        if (
            compiled(row.before).search(text, max(0, word.start - 2), word.start)
            and (row.written != "ない" or can_negate(paragraph, index))
            and compiled(row.after).match(text, word.end)
            and (word.subpos != Sub.DEPENDENT or word.pos != Pos.VERB or _follows_verb(paragraph, index))
        ):
            clipped = word.form == Inflection.BEFORE_U and not text.startswith(
                ("う", "ー", "っ", "ぅ", *WAVES), word.end
            )
            return row.rule, row.written.removesuffix("-") + standard[len(stem) :] + "う" * clipped
    return (rule, standard) if rule else None


def dropped_i(paragraph: Paragraph) -> Iterator[Change]:
    for match in _AFTER_TE.finditer(paragraph.text):
        index = paragraph.word_index(match.start())
        word = paragraph.words[index]
        if word.text not in ("て", "で") or word.pos == Pos.VERB or not _takes_te(paragraph, index):
            continue
        following = paragraph.words[index + 1]
        if match["rest"] == "ん":
            nominal = paragraph.text[match.end()] != "の"
            yield Change("dropped-i", word.start, match.end(), (f"{word.text}いる{'の' * nominal}",))
        elif match[0][1] == "っ" or following.base in ("ます", "ない"):
            yield Change("dropped-i", word.start, word.end + 1, (f"{word.text}い{match[0][1]}",))


def can_negate(paragraph: Paragraph, index: int) -> bool:
    """Whether ない could stand at this word."""
    before = paragraph.words[index - 1]
    return index > 0 and (
        before.form.startswith((Inflection.ANY_IRREALIS, Inflection.BEFORE_TE))
        or before.text in ("じゃ", "は", "が", "も", "て", "で")
        or before.subpos == Sub.NAI_STEM
    )


def _takes_te(paragraph: Paragraph, index: int) -> bool:
    """After 読ん, a で can only be て, whatever the lattice made of it."""
    is_te = (
        paragraph.words[index].subpos == Sub.CONJUNCTIVE_PARTICLE
        or paragraph.words[index - 1].form == Inflection.BEFORE_TA
    )
    return is_te and _follows_verb(paragraph, index)


def _follows_verb(paragraph: Paragraph, index: int) -> bool:
    before = paragraph.words[index - 1] if index else None
    if before is None or before.origin is Origin.UNKNOWN:
        return False
    if paragraph.words[index].base in ("る", "く"):
        return before.subpos == Sub.CONJUNCTIVE_PARTICLE
    if before.conjugation.startswith(Paradigm.ANY_GODAN) and before.conjugation != Paradigm.GODAN_SU:
        return before.form == Inflection.BEFORE_TA
    return before.pos == Pos.VERB and before.form.startswith((Inflection.ANY_CONTINUATIVE, Inflection.IRREALIS))


def _unslurred(word: Word, after: str) -> tuple[str, str] | None:
    """わかん(ない) → わから, すん(の) → する, 行きゃ → 行けば."""
    if word.form == Inflection.SPECIAL_IRREALIS:
        rule, written = "nasal-contraction", inflect(word.base, word.conjugation, Form.NEGATIVE_STEM)
        fits = after.startswith(("な", "ね"))
    elif word.form == Inflection.SPECIAL_ATTRIBUTIVE:
        nominal = after.startswith(("だ", "じゃ", "です", "でしょ"))
        rule, written = "nasal-contraction", word.base + "の" * nominal
        fits = (nominal or after.startswith(("の", "な"))) and len(word.base) > 1 and count_of(word) >= _COMMON
    else:
        rule, written = "contraction", inflect(word.base, word.conjugation, Form.CONDITIONAL)
        fits = word.base == "ない" or bool(re.match(r"いい|よ|良|\W|[^ぁ-ん]", after))
    return (rule, written) if written and fits else None
