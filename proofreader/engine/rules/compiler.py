"""Compiles the patterns and tables of the rules into one index, and refuses what could not work."""

import re
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path
from string import Formatter

from proofreader.engine.core.cache import cached_value
from proofreader.engine.core.locations import RESOURCES
from proofreader.engine.rules.catalogue import all_rules
from proofreader.engine.rules.patterns.cues import check_cue
from proofreader.engine.rules.patterns.elements import Slot
from proofreader.engine.rules.patterns.index import Entry, Index
from proofreader.engine.rules.patterns.rewrites import check_rewrite
from proofreader.engine.rules.patterns.syntax import SLOT, parse, parse_slot
from proofreader.engine.rules.reading import invalid
from proofreader.engine.rules.schema import Rule

# A row has patterns, rewrites, cues, and a note in English and in Japanese.
COLUMNS = 5
alternatives = re.compile(rf"(?:\\.|{SLOT}|\S)+").findall
_MESSAGE_FIELDS = {"text", "fix", "note"}


@cache
def rule_index(with_optional: bool) -> Index:
    """Rules that are off by default are left out until one is wanted, so that they cost nothing."""
    rules = [rule for rule in all_rules().values() if rule.enabled or with_optional]
    return cached_value("full-rule-index" if with_optional else "rule-index", lambda: compile_rules(rules))


def compile_rules(rules: Iterable[Rule], folder: Path = RESOURCES) -> Index:
    """Tables are looked for in `folder`. Raises ProofreaderError, which names the file, the rule and any row."""
    return Index(entry for rule in rules if rule.is_data for entry in _entries(rule, folder))


def _entries(rule: Rule, folder: Path) -> Iterator[Entry]:
    place = rule.source
    try:
        _check_conditions(rule)
        for source in rule.pattern:
            _check(source, rule.rewrite, rule.cues)
            yield Entry(source, rule.id, rule.boundary)
        for table in rule.table:
            for number, line in enumerate((folder / table).read_text(encoding="utf-8").split("\n"), 1):
                place = f"{table}:{number}"
                if line and not line.startswith("#"):
                    yield from _row(rule, line.split("\t"))
    except (ValueError, OSError, re.error) as error:
        raise invalid(place, rule.id, error) from error


def _row(rule: Rule, row: list[str]) -> Iterator[Entry]:
    if len(row) > COLUMNS or not row[0].strip():
        raise ValueError(f"a row has a pattern, and at most {COLUMNS} columns")
    sources, *cells = row
    rewrites, cues, *_ = *cells, "", ""
    for source in alternatives(sources):
        _check(source, alternatives(rewrites) or rule.rewrite, cues.split())
        yield Entry(source, rule.id, rule.boundary, tuple(cells))


def _check(source: str, rewrites: Iterable[str], cues: Iterable[str]) -> None:
    if "\t" in source or "\n" in source:
        raise ValueError(f"the pattern {source!r} holds a tab or a line end")
    try:
        patterns = parse(source)
    except ValueError as error:
        raise ValueError(f"the pattern {source}: {error}") from error
    slots = {part.key for pattern in patterns for part in pattern.elements if isinstance(part, Slot)}
    for rewrite in rewrites:
        check_rewrite(rewrite, slots, len(patterns[0].choices))
    for cue in cues:
        check_cue(cue)


def _check_conditions(rule: Rule) -> None:
    fields = {name for text in (rule.message.en, rule.message.ja) for _, name, _, _ in Formatter().parse(text) if name}
    if unknown := fields - _MESSAGE_FIELDS:
        raise ValueError(f"message: nothing fills {{{min(unknown)}}}")
    for regex in rule.regex:
        for rewrite in rule.rewrite:
            check_rewrite(rewrite, set(), re.compile(regex).groups)
    for source in rule.unless:
        _check(source, (), ())
    for cue in rule.cues:
        check_cue(cue)
    for slot in map(parse_slot, rule.safe_if):
        if not all(any(part.key == slot.key for part in parse(source)[0].elements) for source in rule.pattern):
            raise ValueError(f"safe_if: a pattern has no <{slot.key}>")
