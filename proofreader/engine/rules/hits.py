"""Where the rules that are data apply in a paragraph, and what each offers there."""

import re
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from proofreader.engine.core.messages import Message
from proofreader.engine.core.settings import Profile, Settings
from proofreader.engine.japanese.endings import Politeness
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.rules.catalogue import all_rules
from proofreader.engine.rules.compiler import COLUMNS, alternatives, rule_index
from proofreader.engine.rules.patterns.cues import any_fits
from proofreader.engine.rules.patterns.index import Entry, Index, Matcher
from proofreader.engine.rules.patterns.matching import Match
from proofreader.engine.rules.patterns.rewrites import filled, narrowed
from proofreader.engine.rules.patterns.syntax import parse_slot
from proofreader.engine.rules.schema import Boundary, Rule
from proofreader.engine.rules.scope import in_scope

# How much of the sentence on each side a condition sees, in characters.
_CONTEXT = 60
_WHOLE_SENTENCE = 400
_SENTENCE_END = re.compile("[。！？!?]")
# ではないか and じゃないの affirm, though they look negative.
_RHETORICAL = re.compile("か(?!ら)|[？?]|の(?![でだに])")
_compiled = cache(re.compile)


class Hit(NamedTuple):
    rule: Rule
    match: Match
    rewrites: tuple[str, ...]  # best first; empty if the rule only points the text out
    safe: bool  # whether the first may be applied unasked
    note: Message


class RuleSet:
    """Some rules, ready to match. `index` holds their patterns, and may hold others'."""

    def __init__(self, rules: Iterable[Rule], index: Index) -> None:
        self._rules = {rule.id: rule for rule in rules}
        self.matcher = Matcher(index, self._rules.__contains__)
        self._with_regex = [rule for rule in self._rules.values() if rule.regex]

    def hits(self, paragraph: Paragraph) -> list[Hit]:
        """Leftmost wording first, then the longest, then in the order of the rules."""
        found = [(match, entry.owner, entry.cells) for match, entry in self.matcher.matches(paragraph)]
        found += self._regex_matches(paragraph.text)
        hits = (_hit(self._rules[owner], match, cells, paragraph) for match, owner, cells in found)
        return sorted(filter(None, hits), key=lambda hit: (hit.match.body, -hit.match.end))

    def _regex_matches(self, text: str) -> Iterator[tuple[Match, str, tuple[str, ...]]]:
        for rule in self._with_regex:
            if rule.clues and not any(map(text.__contains__, rule.clues)):
                continue
            for match in (match for regex in rule.regex for match in _compiled(regex).finditer(text)):
                start, end = match.span("mark" if "mark" in match.re.groupindex else 0)
                if start < end:
                    yield Match(start, start, end, match.groups("")), rule.id, ()


def rule_set(settings: Settings) -> RuleSet:
    """The shipped rules that are on."""
    return _rule_set(settings.profile, settings.disabled_rules, settings.enabled_rules)


@lru_cache(maxsize=16)
def _rule_set(profile: Profile, disabled: frozenset[str], enabled: frozenset[str]) -> RuleSet:
    switches = Settings(profile, disabled, enabled_rules=enabled)
    rules = [rule for rule in all_rules().values() if rule.is_data and rule.is_on(switches)]
    return RuleSet(rules, rule_index(with_optional=not all(rule.enabled for rule in rules)))


def _hit(rule: Rule, match: Match, cells: tuple[str, ...], paragraph: Paragraph) -> Hit | None:
    own_rewrites, own_cues, en, ja = (*cells, *[""] * COLUMNS)[: COLUMNS - 1]
    cues, text = own_cues.split() or rule.cues, paragraph.text
    if cues and not any_fits(cues, paragraph, match.start, match.end):
        return None
    if not (_ending_fits(rule, match, text) and _context_fits(rule, match, text)):
        return None
    if not in_scope(rule, paragraph, match.start, match.end) or _is_excepted(rule, match, paragraph):
        return None
    templates = alternatives(own_rewrites) or rule.rewrite
    rewrites = [filled(template, match, paragraph, rule.new_link) for template in templates]
    if rewrites and rewrites[0] is None:
        return None
    safe = rule.safe and _is_safe(rule, match, paragraph)
    match, offered = narrowed(match, text, [rewrite for rewrite in rewrites if rewrite is not None])
    return Hit(rule, match, offered, safe, Message(en and f" {en}", ja))


def _ending_fits(rule: Rule, match: Match, text: str) -> bool:
    if match.tail is None or match.tail.form is not None:
        return True
    end, predicate, ending, *_ = match.tail
    denies = ending.negative and (predicate.is_copula or predicate.lemma == "ある")
    if (denies and _RHETORICAL.match(text, end)) or (rule.present and ending.past):
        return False
    return ending.link in rule.links and (ending.politeness is Politeness.POLITE or not rule.polite)


def _context_fits(rule: Rule, match: Match, text: str) -> bool:
    return (
        (not rule.followed_by or _follows(rule.followed_by, match, text))
        and not _follows(rule.unless_followed_by, match, text)
        and (not rule.after or _precedes(rule.after, match, text))
        and not _precedes(rule.unless_after, match, text)
    )


def _precedes(regex: str, match: Match, text: str, reach: int = _CONTEXT) -> bool:
    if not regex:
        return False
    return bool(_compiled(regex).search(_SENTENCE_END.split(text[max(0, match.start - reach) : match.start])[-1]))


def _follows(regex: str, match: Match, text: str) -> bool:
    return bool(regex and _compiled(regex).match(text, match.end, match.end + _CONTEXT))


def _is_excepted(rule: Rule, match: Match, paragraph: Paragraph) -> bool:
    exceptions = _exceptions(rule.unless, rule.boundary, paragraph) if rule.unless else ()
    return any(other.start < match.end and match.start < other.end for other in exceptions)


# A rule may match many times in one paragraph.
@lru_cache(maxsize=8)
def _exceptions(sources: tuple[str, ...], boundary: Boundary, paragraph: Paragraph) -> list[Match]:
    return [match for match, _ in _matcher_of(sources, boundary).matches(paragraph)]


@cache
def _matcher_of(sources: tuple[str, ...], boundary: Boundary) -> Matcher:
    return Matcher(Index(Entry(source, "", boundary) for source in sources))


def _is_safe(rule: Rule, match: Match, paragraph: Paragraph) -> bool:
    for slot in map(parse_slot, rule.safe_if):
        capture = match.captures.get(slot.key)
        if capture is None or not slot.accepts(paragraph.words, capture):
            return False
    text = paragraph.text
    is_unsafe = _precedes(rule.unsafe_after, match, text, _WHOLE_SENTENCE)
    return not is_unsafe and not _follows(rule.unsafe_followed_by, match, text)
