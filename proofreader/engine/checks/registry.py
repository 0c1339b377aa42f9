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
from proofreader.engine.japanese.kana import has_katakana

PARAGRAPH_CHECKS: tuple[ParagraphCheck | BatchCheck, ...] = (
    ParagraphCheck(name="repair", rule_files=("repair",), trigger=may_hold_repair, find=repair.find),
    ParagraphCheck(name="filler", rule_files=("filler",), trigger=may_hesitate, find=filler.find),
    ParagraphCheck(name="patterns", rule_files=(), find=patterns.find),
    ParagraphCheck(name="dates", rule_files=("dates",), trigger=dates.has_date, find=dates.find),
    ParagraphCheck(name="figures", rule_files=("figures",), trigger=figures.has_number, find=figures.find),
    ParagraphCheck(name="punctuation", rule_files=("punctuation",), find=punctuation.find),
    ParagraphCheck(name="forms", rule_files=("kanji-forms",), trigger=forms.has_foreign_form, find=forms.find),
    ParagraphCheck(name="english", rule_files=("english",), trigger=english.has_latin_word, find=english.find),
    ParagraphCheck(name="potentials", rule_files=("grammar",), trigger=potentials.has_extra_re, find=potentials.find),
    ParagraphCheck(name="repeats", rule_files=("repeats",), find=repeats.find),
    ParagraphCheck(name="typo", rule_files=("typo",), find=typo.find),
    ParagraphCheck(name="ruby", rule_files=("ruby",), find=ruby.find),
    ParagraphCheck(name="agreement", rule_files=("agreement",), find=agreement.find),
    BatchCheck(
        name="unlikely", rule_files=("typo",), trigger=unlikely.has_japanese, find_in_each=unlikely.find_in_each
    ),
    ParagraphCheck(name="colloquial", rule_files=("colloquial",), find=colloquial.find),
    ParagraphCheck(name="unknown", rule_files=("unknown",), find=unknown.find),
    ParagraphCheck(name="house-style", rule_files=("house-style",), find=house_style.find),
    ParagraphCheck(name="built-in-style", rule_files=(built_in_style.RULE_FILE,), find=built_in_style.find),
    ParagraphCheck(name="translation", rule_files=("translation",), find=translation.find_structure),
    ParagraphCheck(name="pre-editing", rule_files=("pre-editing",), find=translation.find_unclear),
)
DOCUMENT_CHECKS = (
    DocumentCheck(
        name="brackets",
        rule_files=("brackets",),
        trigger=brackets.has_bracket,
        collect=brackets.collect,
        review=brackets.review,
    ),
    DocumentCheck(
        name="weekdays",
        rule_files=("weekdays",),
        trigger=weekdays.has_year_or_day,
        collect=weekdays.collect,
        review=weekdays.review,
    ),
    DocumentCheck(
        name="mixed-punctuation",
        rule_files=("mixed-punctuation",),
        collect=punctuation.collect,
        review=punctuation.review,
    ),
    DocumentCheck(name="miswritten", rule_files=("miswritten",), collect=miswritten.collect, review=miswritten.review),
    DocumentCheck(name="names", rule_files=("names",), collect=names.collect, review=names.review, scope=Scope.ISSUE),
    DocumentCheck(
        name="firm-names",
        rule_files=("firm-names",),
        collect=firm_names.collect,
        review=firm_names.review,
        scope=Scope.ISSUE,
    ),
    DocumentCheck(
        name="near-spellings",
        rule_files=("typo",),
        trigger=has_katakana,
        collect=near_spellings.collect,
        review=near_spellings.review,
        scope=Scope.ISSUE,
    ),
    DocumentCheck(name="politeness", rule_files=("register",), collect=politeness.collect, review=politeness.review),
    DocumentCheck(
        name="variants", rule_files=("variants",), collect=variants.collect, review=variants.review, scope=Scope.ISSUE
    ),
)
