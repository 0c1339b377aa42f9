"""A manuscript's length as magazines commission it: characters, and 字数×行数 with 禁則 line breaking."""

from proofreader.tools.length.counting import Length, measure, selected, set_text
from proofreader.tools.length.target import Target, parse_target, target_of

__all__ = ["Length", "Target", "measure", "parse_target", "selected", "set_text", "target_of"]
