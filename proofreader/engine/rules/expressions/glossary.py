"""The expressions of a document, counted by headword."""

from collections.abc import Iterable
from typing import NamedTuple

from proofreader.engine.rules.expressions.extraction import Category, Expression


class GlossaryRow(NamedTuple):
    headword: str
    category: Category
    gloss: str | None
    occurrences: int
    forms: tuple[str, ...]  # as written, in order of first appearance


def glossary(expressions: Iterable[Expression]) -> list[GlossaryRow]:
    """The most frequent first; ties in order of first appearance."""
    texts: dict[tuple[str, Category, str | None], list[str]] = {}
    for expression in expressions:
        texts.setdefault((expression.headword, expression.category, expression.gloss), []).append(expression.text)
    rows = [GlossaryRow(*key, len(forms), tuple(dict.fromkeys(forms))) for key, forms in texts.items()]
    return sorted(rows, key=lambda row: -row.occurrences)


def glossary_table(rows: Iterable[GlossaryRow]) -> list[list[str | int]]:
    """A header and the rows, as cells for a spreadsheet."""
    table: list[list[str | int]] = [["expression", "class", "gloss", "count", "forms"]]
    return table + [[r.headword, r.category.value, r.gloss or "", r.occurrences, " / ".join(r.forms)] for r in rows]
