"""A manuscript's length as magazines commission it: characters, and 字数×行数 with 禁則 line breaking."""

from proofreader.tools.length.counting import Length, measure, paragraphs_of, selected, set_in_lines, set_text
from proofreader.tools.length.target import Target, parse_target, target_of

__all__ = [
    "Length",
    "Target",
    "measure",
    "paragraphs_of",
    "parse_target",
    "selected",
    "set_in_lines",
    "set_text",
    "target_of",
]
