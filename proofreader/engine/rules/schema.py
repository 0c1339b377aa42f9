"""What a rule is. docs/writing-rules.md describes each key."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import NewType

from proofreader.engine.core.findings import Finding, Kind, Severity, Suggestion
from proofreader.engine.core.messages import Message
from proofreader.engine.core.passages import Role
from proofreader.engine.core.settings import Profile, Settings
from proofreader.engine.japanese.endings import Link

Regex = NewType("Regex", str)
WordSet = NewType("WordSet", frozenset[str])  # a list, or one string of words parted by white space


class Boundary(StrEnum):
    """Where a pattern may start and end."""

    WORD = "word"
    LOOSE = "loose"  # also inside an unknown word or an ending, since a misspelling upsets the analysis
    NONE = "none"


class Quoted(StrEnum):
    ALSO = "also"
    NEVER = "never"
    ONLY = "only"


class Tone(StrEnum):
    """The register of a sentence."""

    LOOSE = "loose"
    PROSE = "prose"
    FORMAL = "formal"
    POLITE = "polite"
    PLAIN = "plain"


@dataclass(frozen=True, eq=False, kw_only=True)
class Rule:
    source: str  # the file, which the loader supplies
    id: str
    kind: Kind
    family: str
    severity: Severity
    title: Message
    message: Message
    aliases: tuple[str, ...] = ()  # former ids, which stored switches and ignores may hold
    priority: int = 0  # of two findings that overlap, the higher speaks

    # Where it applies.
    enabled: bool = True
    profiles: frozenset[Profile] = frozenset(Profile)
    roles: frozenset[Role] = frozenset(Role)
    unless_roles: frozenset[Role] = frozenset()
    quoted: Quoted = Quoted.ALSO
    register: frozenset[Tone] = frozenset()
    unless_ruby: bool = False

    # What it matches. A rule with none of the first three is raised by a check's code.
    pattern: tuple[str, ...] = ()
    regex: tuple[Regex, ...] = ()
    clues: tuple[str, ...] = ()  # every match of a regex holds one of these
    table: tuple[str, ...] = ()
    boundary: Boundary = Boundary.WORD
    unless: tuple[str, ...] = ()
    cues: tuple[str, ...] = ()
    after: Regex = Regex("")
    unless_after: Regex = Regex("")
    followed_by: Regex = Regex("")
    unless_followed_by: Regex = Regex("")
    links: frozenset[Link] = frozenset(Link)
    present: bool = False
    polite: bool = False

    # What it offers.
    rewrite: tuple[str, ...] = ()
    new_link: Link | None = None
    caveat: str = ""
    alone: bool = False
    safe: bool = False
    safe_if: tuple[str, ...] = ()
    unsafe_after: Regex = Regex("")
    unsafe_followed_by: Regex = Regex("")

    # For a check's code.
    limit: int = 0
    words: Mapping[str, WordSet] = field(default_factory=dict)
    messages: Mapping[str, Message] = field(default_factory=dict)
    user_defined: bool = False

    # Each example is a text with one ⟦span⟧, then the best replacement if the rule offers one.
    examples: tuple[tuple[str, ...], ...] = ()
    counterexamples: tuple[str, ...] = ()
    unsafe_examples: tuple[str, ...] = ()  # it may be marked, but must not be applied unasked

    @property
    def names(self) -> tuple[str, ...]:
        return (self.id, *self.aliases)

    @property
    def is_data(self) -> bool:
        return bool(self.pattern or self.regex or self.table)

    def covers(self, role: Role, quoted: bool) -> bool:
        spared = Quoted.NEVER if quoted else Quoted.ONLY
        return role in self.roles and role not in self.unless_roles and self.quoted is not spared

    def is_on(self, settings: Settings) -> bool:
        """A switch that turns a rule on also brings it into a profile that lacks it."""
        if not settings.disabled_rules.isdisjoint(self.names):
            return False
        return (self.enabled and settings.profile in self.profiles) or not settings.enabled_rules.isdisjoint(self.names)

    def finding(
        self, line: str, start: int, end: int, suggestions: Iterable[Suggestion] = (), /, **fields: object
    ) -> Finding:
        """A finding on `line[start:end]`. The message may use {text}, {fix} and any of `fields`."""
        text = line[start:end]
        offered = tuple({s.text: s for s in suggestions if s.text != text}.values())
        message = self.message.format(**{"text": text, "fix": offered[0].text if offered else "", **fields})
        return Finding(self.kind, self.id, self.severity, start, end, text, message, offered, family=self.family)
