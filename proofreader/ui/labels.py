"""The engine's terms in the user's language."""

from proofreader.engine.core.findings import Kind, Suggestion
from proofreader.engine.japanese.words import Origin
from proofreader.engine.rules.catalogue import families, rule_named
from proofreader.tools.excerpts import shortened
from proofreader.tools.report.labels import DELETE, KINDS
from proofreader.ui.language import say, translate


def kind_name(kind: Kind) -> str:
    return say(KINDS[kind])


def family_name(family: str) -> str:
    return say(families()[family]) if family in families() else translate("Labels", "Other")


def family_rank(family: str) -> int:
    """Errors come before matters of taste."""
    return [*families(), family].index(family)


def suggestion_name(suggestion: Suggestion, limit: int) -> str:
    return shortened(suggestion.whole_text, limit) or say(DELETE)


def rule_title(rule_id: str) -> str:
    """A stored ignore may name a rule that this version no longer has."""
    rule = rule_named(rule_id)
    return say(rule.title) if rule else translate("Labels", "A rule that is no longer used")


def origin_name(origin: Origin) -> str:
    return {
        Origin.DICTIONARY: translate("Labels", "Found in the dictionary"),
        Origin.USER: translate("Labels", "Found in your dictionary"),
        Origin.RESPELLED: translate("Labels", "Read as a respelling of “{standard}”"),
        Origin.UNKNOWN: translate("Labels", "Not in the base dictionary"),
        Origin.PATTERN: translate("Labels", "Known by its shape"),
    }[origin]


def part_of_speech_name(pos: str) -> str:
    return {
        "名詞": translate("Labels", "noun"),
        "動詞": translate("Labels", "verb"),
        "形容詞": translate("Labels", "adjective"),
        "副詞": translate("Labels", "adverb"),
        "助詞": translate("Labels", "particle"),
        "助動詞": translate("Labels", "auxiliary verb"),
        "連体詞": translate("Labels", "adnominal"),
        "接続詞": translate("Labels", "conjunction"),
        "感動詞": translate("Labels", "interjection"),
        "接頭詞": translate("Labels", "prefix"),
        "記号": translate("Labels", "symbol"),
        "フィラー": translate("Labels", "filler"),
    }.get(pos, translate("Labels", "other"))


def expression_class_name(name: str) -> str:
    return {
        "particle": translate("Labels", "Compound particle"),
        "aspect": translate("Labels", "Aspect"),
        "idiom": translate("Labels", "Idiom"),
        "verbose": translate("Labels", "Wordy"),
        "other": translate("Labels", "Other"),
    }[name]
