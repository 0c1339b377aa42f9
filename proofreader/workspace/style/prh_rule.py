"""One rule of a prh file: its patterns joined into one, and its specs run."""

from collections.abc import Iterable

import yaml

from proofreader.engine.core.messages import Message
from proofreader.engine.core.settings import HouseRule
from proofreader.engine.rules.house.matching import GROUP_REFERENCE, Breach, breaches, compiled, cuts_a_word
from proofreader.formats.document import naming
from proofreader.workspace.style.javascript import translated
from proofreader.workspace.style.nodes import Keys, YamlFile
from proofreader.workspace.style.patterns import any_width_and_case, has_width_or_case, house_rule

_NO_EXPECTED = Message("the rule has no “expected”", "ルールに expected がありません")
_NO_PATTERN = Message(
    "the rule finds nothing: it has “{key}” but no “pattern”",
    "「{key}」はありますが pattern がないため、何も検出しません",
)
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
    fields = file.fields(node, Keys.RULE, "expected")
    if "expected" not in fields:
        raise file.error(node, _NO_EXPECTED)
    expected = file.wording(fields["expected"])
    written = _written_patterns(file, fields)
    foreign = [key for key in fields if key not in Keys.RULE.value]
    if foreign and not written and not has_width_or_case(expected):
        raise file.error(fields[foreign[0]], _NO_PATTERN.format(key=foreign[0]))
    must_be_empty = fields.get("regexpMustEmpty")
    word_boundary = file.flag(file.fields(fields.get("options"), Keys.OPTIONS).get("wordBoundary"))
    with naming(file.place(node)):
        rule = house_rule(written, expected, word_boundary, own_numbers=must_be_empty is None)
    rule = rule._replace(
        must_be_empty=None if must_be_empty is None else _group_number(file, must_be_empty, rule.pattern),
        note=" ".join(file.text(fields.get("prh")).split()),
        source=file.place(node),
    )
    for spec in file.items(fields.get("specs")):
        _run_spec(file, spec, rule)
    return rule


def spellings_of(file: YamlFile, node: yaml.Node) -> frozenset[str]:
    """The rule's pattern as it is written, and as prh prints it."""
    fields = file.fields(node, Keys.RULE, "expected")
    written = _written_patterns(file, fields) or [f"/{any_width_and_case(file.wording(fields['expected']))}/"]
    bodies = [pattern[1 : pattern.rindex("/")] if translated(pattern) else pattern for pattern in written]
    printed = [f"/{body}/" for body in (*bodies, f"(?:{'|'.join(bodies)})")]
    return frozenset([*written, *(text + flags for text in printed for flags in ("", "g", "gm", "gmu", "gimu"))])


def _written_patterns(file: YamlFile, fields: dict[str, yaml.Node]) -> list[str]:
    return [file.wording(item) for key in ("pattern", "patterns") for item in file.items(fields.get(key))]


def _group_number(file: YamlFile, node: yaml.Node, pattern: str) -> int:
    reference = GROUP_REFERENCE.fullmatch(file.text(node))
    if reference is None or int(reference[1]) > compiled(pattern).groups:
        raise file.error(node, _BAD_GROUP)
    return int(reference[1])


def _run_spec(file: YamlFile, node: yaml.Node, rule: HouseRule) -> None:
    """A spec passes if it describes either what prh does, or what we do by keeping out of longer words."""
    fields = file.fields(node, Keys.SPEC)
    if not fields.keys() >= {"from", "to"}:
        raise file.error(node, _BAD_SPEC)
    before, wanted = file.wording(fields["from"]), file.wording(fields["to"])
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
