"""Verbal compound expressions: finding and classing them."""

from proofreader.engine.rules.expressions.extraction import Category, Expression, find_expressions
from proofreader.engine.rules.expressions.glossary import GlossaryRow, glossary, glossary_table

__all__ = ["Category", "Expression", "GlossaryRow", "find_expressions", "glossary", "glossary_table"]
