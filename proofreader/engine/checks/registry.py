"""Every check. Of two findings of one kind and priority that overlap, that of the earlier check is shown."""

from proofreader.engine.checks import (
    BatchCheck,
    DocumentCheck,
    ParagraphCheck,
    Scope,
    built_in_style,
    colloquial,
    filler,
    firm_names,
    house_style,
    near_spellings,
    patterns,
    politeness,
    repair,
    ruby,
    translation,
    typo,
    unknown,
    variants,
)
from proofreader.engine.checks.desk import (
    agreement,
    brackets,
    dates,
    english,
    figures,
    forms,
    miswritten,
    names,
    potentials,
    punctuation,
    repeats,
    weekdays,
)
from proofreader.engine.checks.repair.utterance import may_hold_repair
from proofreader.engine.checks.typo import unlikely
from proofreader.engine.japanese.hesitation import may_hesitate
from proofreader.engine.japanese.kana import has_japanese, has_katakana

PARAGRAPH_CHECKS: tuple[ParagraphCheck | BatchCheck, ...] = (
    ParagraphCheck("repair", ("repair",), repair.find, trigger=may_hold_repair),
    ParagraphCheck("filler", ("filler",), filler.find, trigger=may_hesitate),
    ParagraphCheck("patterns", (), patterns.find),
    ParagraphCheck("dates", ("dates",), dates.find, trigger=dates.has_date),
    ParagraphCheck("figures", ("figures",), figures.find, trigger=figures.has_number),
    ParagraphCheck("punctuation", ("punctuation",), punctuation.find),
    ParagraphCheck("forms", ("kanji-forms",), forms.find, trigger=forms.has_foreign_form),
    ParagraphCheck("english", ("english",), english.find, trigger=english.has_latin_word),
    ParagraphCheck("potentials", ("grammar",), potentials.find, trigger=potentials.has_extra_re),
    ParagraphCheck("repeats", ("repeats",), repeats.find),
    ParagraphCheck("typo", ("typo",), typo.find),
    ParagraphCheck("ruby", ("ruby",), ruby.find),
    ParagraphCheck("agreement", ("agreement",), agreement.find),
    BatchCheck("unlikely", ("typo",), unlikely.find_in_each, trigger=has_japanese),
    ParagraphCheck("colloquial", ("colloquial",), colloquial.find),
    ParagraphCheck("unknown", ("unknown",), unknown.find),
    ParagraphCheck("house-style", ("house-style",), house_style.find),
    ParagraphCheck("built-in-style", (built_in_style.RULE_FILE,), built_in_style.find),
    ParagraphCheck("translation", ("translation",), translation.find_structure),
    ParagraphCheck("pre-editing", ("pre-editing",), translation.find_unclear),
)
DOCUMENT_CHECKS = (
    DocumentCheck("brackets", ("brackets",), brackets.collect, brackets.review, trigger=brackets.has_bracket),
    DocumentCheck("weekdays", ("weekdays",), weekdays.collect, weekdays.review, trigger=weekdays.has_year_or_day),
    DocumentCheck("mixed-punctuation", ("mixed-punctuation",), punctuation.collect, punctuation.review),
    DocumentCheck("miswritten", ("miswritten",), miswritten.collect, miswritten.review),
    DocumentCheck("names", ("names",), names.collect, names.review, scope=Scope.ISSUE),
    DocumentCheck("firm-names", ("firm-names",), firm_names.collect, firm_names.review, scope=Scope.ISSUE),
    DocumentCheck(
        "near-spellings",
        ("typo",),
        near_spellings.collect,
        near_spellings.review,
        trigger=has_katakana,
        scope=Scope.ISSUE,
    ),
    DocumentCheck("politeness", ("register",), politeness.collect, politeness.review),
    DocumentCheck("variants", ("variants",), variants.collect, variants.review, scope=Scope.ISSUE),
)
