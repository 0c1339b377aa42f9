"""What a rule is, and how one is read from a TOML table. docs/writing-rules.md describes each key."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import MISSING, dataclass, field, fields
from enum import StrEnum
from string import Formatter
from typing import Any, NewType, get_args, get_origin

from proofreader.engine.core.findings import Finding, Kind, Severity, Suggestion
from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.engine.core.passages import Role
from proofreader.engine.core.settings import Profile, Settings
from proofreader.engine.japanese.endings import Role as Link

Regex = NewType("Regex", str)
WordSet = NewType("WordSet", frozenset[str])  # a list, or one string of words parted by white space

_INVALID = Message("{source}: rule {rule}: {problem}", "{source}: ルール {rule} に誤りがあります: {problem}")
_MARKED = re.compile("[^⟦⟧]*⟦[^⟦⟧]*⟧[^⟦⟧]*").fullmatch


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


def invalid(source: str, rule_id: object, problem: object) -> ProofreaderError:
    return ProofreaderError(_INVALID.format(source=source, rule=rule_id, problem=problem))


def rule_from(table: Mapping[str, Any], source: str) -> Rule:
    """Raises ProofreaderError, which names the file, the rule and the key at fault."""
    try:
        rule = Rule(source=source, **_values(table))
        _check_claims(rule)
    except ValueError as error:
        raise invalid(source, table.get("id", "?"), error) from error
    return rule


def _values(table: Mapping[str, Any]) -> dict[str, Any]:
    keys = {key.name: key for key in fields(Rule) if key.name != "source"}
    for name, key in keys.items():
        if name not in table and key.default is MISSING and key.default_factory is MISSING:
            raise ValueError(f"the key {name} is missing")
    values = {}
    for name, value in table.items():
        if name not in keys:
            raise ValueError(f"{name} is no key of a rule")
        try:
            values[name] = _converted(value, keys[name].type)
        except (ValueError, TypeError, re.error) as error:
            raise ValueError(f"{name}: {error}") from error
    return values


def _converted(value: Any, wanted: Any) -> Any:
    origin, arguments = get_origin(wanted), get_args(wanted)
    if origin in (tuple, frozenset):
        items = [value] if isinstance(value, str) else _expect(value, list)
        return origin(_converted(item, arguments[0]) for item in items)
    if origin is Mapping:
        return {name: _converted(item, arguments[1]) for name, item in _expect(value, dict).items()}
    if arguments:  # optional
        return _converted(value, arguments[0])
    if wanted is Message:
        return _message(value)
    if wanted is Regex:
        return re.compile(_expect(value, str)).pattern
    if wanted is WordSet:
        return _converted(value.split() if isinstance(value, str) else value, frozenset[str])
    if issubclass(wanted, StrEnum) and value not in list(wanted):
        raise ValueError(f"{value!r} is not one of {', '.join(wanted)}")
    return wanted(value) if issubclass(wanted, StrEnum) else _expect(value, wanted)


def _expect(value: Any, wanted: type) -> Any:
    if type(value) is not wanted:
        raise ValueError(f"{value!r} is not of type {wanted.__name__}")
    return value


def _message(value: Any) -> Message:
    if sorted(_expect(value, dict)) != ["en", "ja"]:
        raise ValueError("it needs the keys en and ja, and no others")
    return Message(_expect(value["en"], str), _expect(value["ja"], str))


def message_fields(message: Message) -> set[str]:
    return {name for text in (message.en, message.ja) for _, name, _, _ in Formatter().parse(text) if name}


def _check_claims(rule: Rule) -> None:
    if not rule.examples and not rule.user_defined:
        raise ValueError("it has no examples")
    for example in rule.examples:
        if len(example) not in (1, 2) or not _MARKED(example[0]):
            raise ValueError(f"the example {list(example)} is not a text with one ⟦span⟧ and, optionally, its fix")
    if rule.safe and not rule.unsafe_examples:
        raise ValueError("it claims to be safe, but has no unsafe_examples")
    if rule.safe and rule.caveat:
        raise ValueError("a rule with a caveat cannot be safe")
