"""Everything besides the text that decides what is found. Immutable, hashable and picklable."""

from dataclasses import dataclass, replace
from enum import StrEnum
from typing import NamedTuple

from proofreader.engine.core.findings import Finding, context_at

SENTENCE_LIMITS = range(20, 501)


class Profile(StrEnum):
    EDITOR = "editor"
    TRANSLATOR = "translator"


class WordClass(StrEnum):
    GODAN = "godan"
    ICHIDAN = "ichidan"
    I_ADJECTIVE = "i-adjective"
    NA_ADJECTIVE = "na-adjective"
    SURU_NOUN = "suru-noun"
    NOUN = "noun"


class UserWord(NamedTuple):
    lemma: str
    word_class: WordClass = WordClass.NOUN
    reading: str = ""  # katakana


class Ignored(NamedTuple):
    """A finding that the user dismissed: everywhere, or only in `context`."""

    rule: str
    text: str
    context: tuple[str, str] | None = None

    @classmethod
    def always(cls, finding: Finding) -> "Ignored":
        return cls(finding.rule, finding.text)

    @classmethod
    def once(cls, finding: Finding) -> "Ignored":
        return cls(finding.rule, finding.text, finding.context)

    @classmethod
    def at(cls, rule: str, line: str, start: int, end: int) -> "Ignored":
        """What `once` gives for a finding at that place."""
        return cls(rule, line[start:end], context_at(line, start, end))


class Term(NamedTuple):
    """What a term list says of the word that a rule matches."""

    preferred: str  # empty where the list only forbids
    english: str
    note: str = ""
    is_forbidden: bool = False


class HouseRule(NamedTuple):
    """One rule of a house style, from a prh file or a table."""

    pattern: str  # for the `regex` module
    expected: str  # may hold $1
    literals: tuple[str, ...] = ()  # the plain-text patterns, which never match inside a longer word
    clues: tuple[str, ...] = ()  # every match holds one of these, in some width and case; empty if unknown
    word_boundary: bool = False  # no pattern matches inside a longer word
    must_be_empty: int | None = None  # a match in which this group holds text is left alone
    note: str = ""
    source: str = ""  # path:line
    exceptions: tuple[str, ...] = ()  # a match inside one of these phrases is left alone
    written: tuple[str, ...] = ()  # the patterns as their author gave them
    forbidden: bool = False  # a match is marked, and nothing is offered in its place
    term: Term | None = None  # where the rule comes from a term list


@dataclass(frozen=True)
class Settings:
    profile: Profile = Profile.EDITOR
    disabled_rules: frozenset[str] = frozenset()
    # The share of an abandoned fragment's reading that must match what follows; lower finds more.
    repair_rate: float = 1.0
    user_words: tuple[UserWord, ...] = ()
    house_rules: tuple[HouseRule, ...] = ()
    ignored: frozenset[Ignored] = frozenset()
    # Rules that are off by default, or belong to the other profile.
    enabled_rules: frozenset[str] = frozenset()
    # Adds the second pass, which needs the verifier's model.
    deep: bool = False
    # The deep check also marks less certain places, as hints.
    careful: bool = False
    # In the translator profile, a sentence of more characters than this is offered a split.
    sentence_limit: int = 70

    @property
    def depth(self) -> str:
        return "deep" if self.deep else "quick"

    def quick(self) -> "Settings":
        return replace(self, deep=False, careful=False)
