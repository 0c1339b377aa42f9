"""One rule of a prh file: its patterns joined into one, and its specs run."""

import re
from collections.abc import Iterable
from itertools import chain

import regex
import yaml

from proofreader.engine.core.messages import Message
from proofreader.engine.core.settings import HouseRule
from proofreader.engine.japanese.kana import DIGIT, LATIN
from proofreader.engine.rules.house.matching import GROUP_REFERENCE, Breach, breaches, compiled, cuts_a_word
from proofreader.workspace.style.javascript import clues_in, translated, unrolled_size
from proofreader.workspace.style.nodes import YamlFile

_MOST_COPIES = 20_000
_WIDTH_OFFSET = ord("Ａ") - ord("A")
_NOT_MID_WORD = f"(?:(?<![{LATIN}{DIGIT}_])|(?![{LATIN}{DIGIT}_]))"
_NO_EXPECTED = Message("the rule has no “expected”", "ルールに expected がありません")
_EMPTY_PATTERN = Message("the pattern is empty", "pattern が空です")
_BAD_PATTERN = Message("the pattern {pattern} is not valid: {cause}", "パターン {pattern} が正しくありません: {cause}")
_TOO_MANY = Message("it repeats too many times", "繰り返しの回数が多すぎます")
_BAD_GROUP = Message(
    "regexpMustEmpty must name a group of the pattern, such as $1",
    "regexpMustEmpty には $1 のように、パターンにあるグループを指定してください",
)
_BAD_SPEC = Message("a spec needs “from” and “to”", "specs には from と to が必要です")
_SPEC_FAILS = Message(
    "the spec fails: “{before}” should become “{wanted}” but becomes “{got}”",
    "specs が通りません。「{before}」は「{wanted}」になるはずですが、「{got}」になります",
)


def read_rule(file: YamlFile, node: yaml.Node) -> HouseRule:
    fields = file.fields(node, "expected")
    if "expected" not in fields:
        raise file.error(node, _NO_EXPECTED)
    expected = file.text(fields["expected"])
    written = _written_patterns(file, fields)
    if "" in (written or [expected]):
        raise file.error(node, _EMPTY_PATTERN)
    expressions = [_expression(file, node, pattern) for pattern in written if translated(pattern)]
    # Longest first, so that ハードウエア does not leave the ー of ハードウエアー behind.
    literals = sorted((pattern for pattern in written if not translated(pattern)), key=len, reverse=True)
    sources = [*expressions, *map(re.escape, literals)] or [_any_width_and_case(expected)]
    clues = [clues_in(pattern) for pattern in written] or [[expected]]
    must_be_empty = fields.get("regexpMustEmpty")
    pattern = _joined(sources, expected, own_numbers=must_be_empty is None)
    word_boundary = file.flag(file.fields(fields.get("options")).get("wordBoundary"))
    if word_boundary:
        pattern = _NOT_MID_WORD + pattern + _NOT_MID_WORD
    rule = HouseRule(
        pattern=pattern,
        expected=expected,
        literals=tuple(literals) if written else (expected,),
        clues=tuple(chain.from_iterable(clues)) if all(clues) else (),
        word_boundary=word_boundary,
        must_be_empty=None if must_be_empty is None else _group_number(file, must_be_empty, pattern),
        note=" ".join(file.text(fields.get("prh")).split()),
        source=file.place(node),
    )
    for spec in file.items(fields.get("specs")):
        _run_spec(file, spec, rule)
    return rule


def spellings_of(file: YamlFile, node: yaml.Node) -> frozenset[str]:
    """The rule's pattern as it is written, and as prh prints it."""
    written = _written_patterns(file, file.fields(node, "expected"))
    bodies = [pattern[1 : pattern.rindex("/")] if translated(pattern) else pattern for pattern in written]
    printed = [f"/{body}/" for body in (*bodies, f"(?:{'|'.join(bodies)})")]
    return frozenset([*written, *(text + flags for text in printed for flags in ("", "g", "gm", "gmu", "gimu"))])


def _written_patterns(file: YamlFile, fields: dict[str, yaml.Node]) -> list[str]:
    return [file.text(item) for key in ("pattern", "patterns") for item in file.items(fields.get(key))]


def _expression(file: YamlFile, node: yaml.Node, written: str) -> str:
    source = translated(written) or ""
    if unrolled_size(source) > _MOST_COPIES:
        raise file.error(node, _BAD_PATTERN.format(pattern=written, cause=_TOO_MANY))
    try:
        compiled(source)
    except (regex.error, RecursionError, OverflowError, ValueError) as error:
        raise file.error(node, _BAD_PATTERN.format(pattern=written, cause=getattr(error, "msg", error))) from error
    return source


def _any_width_and_case(expected: str) -> str:
    def spread(character: str) -> str:
        narrow = chr(ord(character) - _WIDTH_OFFSET) if "０" <= character <= "ｚ" else character
        if not (narrow.isascii() and narrow.isalnum()):
            return re.escape(character)
        cases = narrow.upper() + narrow.lower()
        return f"[{cases}{''.join(chr(ord(case) + _WIDTH_OFFSET) for case in cases)}]"

    return "".join(map(spread, expected))


def _joined(sources: list[str], expected: str, own_numbers: bool) -> str:
    """prh numbers groups right through a rule's patterns. Where each has its own $1, that would drop text."""
    if len(sources) == 1:
        return sources[0]
    highest = max(map(int, GROUP_REFERENCE.findall(expected)), default=0)
    own_numbers = own_numbers and (not highest or all(compiled(source).groups >= highest for source in sources))
    return f"(?{'|' if own_numbers else ':'}{'|'.join(sources)})"


def _group_number(file: YamlFile, node: yaml.Node, pattern: str) -> int:
    reference = GROUP_REFERENCE.fullmatch(file.text(node))
    if reference is None or int(reference[1]) > compiled(pattern).groups:
        raise file.error(node, _BAD_GROUP)
    return int(reference[1])


def _run_spec(file: YamlFile, node: yaml.Node, rule: HouseRule) -> None:
    """A spec passes if it describes either what prh does, or what we do by keeping out of longer words."""
    fields = file.fields(node)
    if not fields.keys() >= {"from", "to"}:
        raise file.error(node, _BAD_SPEC)
    before, wanted = file.text(fields["from"]), file.text(fields["to"])
    found = breaches(rule, before)
    if _applied(before, found) == wanted:
        return
    from proofreader.engine.japanese.analyser import Analyser  # loads the dictionary, which few specs need

    words = Analyser().words(before)
    got = _applied(before, (b for b in found if not (b.whole_word and cuts_a_word(before, words, b.start, b.end))))
    if got != wanted:
        raise file.error(node, _SPEC_FAILS.format(before=before, wanted=wanted, got=got))


def _applied(text: str, found: Iterable[Breach]) -> str:
    for breach in sorted(found, reverse=True):
        text = text[: breach.start] + breach.replacement + text[breach.end :]
    return text
