"""Whether a rule applies at a place, whatever it has found there."""

from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.register import Register, is_polite, register_at
from proofreader.engine.models.exemptions import has_ruby
from proofreader.engine.rules.schema import Rule, Tone

_TONES = {Register.LOOSE: {Tone.LOOSE}, Register.PROSE: {Tone.PROSE}, Register.FORMAL: {Tone.PROSE, Tone.FORMAL}}


def in_scope(rule: Rule, paragraph: Paragraph, start: int, end: int) -> bool:
    return (
        rule.covers(paragraph.role, paragraph.is_quoted(start))
        and not (rule.unless_ruby and has_ruby(paragraph, start, end))
        and not (rule.register and rule.register.isdisjoint(_tones(paragraph, start)))
    )


def _tones(paragraph: Paragraph, offset: int) -> set[Tone]:
    return {Tone.POLITE if is_polite(paragraph, offset) else Tone.PLAIN, *_TONES[register_at(paragraph, offset)]}
