"""Modifiers that could belong to either of two words."""

import re
from collections.abc import Iterator, Sequence

from proofreader.engine.checks.translation.sentence import Sentence
from proofreader.engine.checks.translation.tree import Tree, bare, core, is_listed, is_predicate, particles
from proofreader.engine.core.findings import Finding, Suggestion
from proofreader.engine.japanese.dependencies import Bunsetsu
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import Paradigm, Pos, Sub
from proofreader.engine.japanese.words import Word
from proofreader.engine.rules.catalogue import rules_in
from proofreader.engine.rules.patterns.slots import is_noun

_NOUNS = r"[一-龥々ァ-ーA-Za-z0-9]+"
_MIXED_LIST = re.compile(
    f"(?<![一-龥々ァ-ー、・のやと])(?P<a>{_NOUNS}?)(?P<first>または|又は|もしくは|あるいは|および|及び|かつ)(?P<b>{_NOUNS}?)"
    f"(?P<second>および|及び|かつ|または|又は|もしくは|あるいは|と(?={_NOUNS}[をがの]))(?P<c>{_NOUNS})"
)
_OR = ("または", "又は", "もしくは", "あるいは")
_NO_THING = (Sub.ADVERBIAL, Sub.NUMBER, Sub.PRONOUN, Sub.NA_STEM, Sub.DEPENDENT, Sub.COUNTER)
_LINKED_NOUNS = re.compile(f"[いなた]{_NOUNS}(?:さん)?[のと][一-龥ァ-ー]")


def find(paragraph: Paragraph, sentence: Sentence) -> Iterator[Finding]:
    yield from _mixed_lists(paragraph, sentence)
    text, rule = paragraph.text[sentence.start : sentence.end], rules_in("pre-editing")["two-heads"]
    if not _LINKED_NOUNS.search(text) and not any(
        cue in text for cue in (*rule.words["times"], *rule.words["manners"], "ながら")
    ):
        return
    tree = Tree(paragraph, sentence.start, sentence.end)
    for place, (node, near, far) in enumerate(zip(tree.nodes, tree.nodes[1:], tree.nodes[2:], strict=False)):
        if _fits_both_nouns(tree, place):
            first, second, link = _noun(near), _noun(far), particles(near)
            # An abstract noun may need its modifier: 新しい方式の炉 is no 方式の炉.
            stands_alone = any(is_listed(name, core(near).text) for name in ("person", "concrete"))
            moves = stands_alone and link == "の" and core(node).conjugation != Paradigm.TA
            fixes = [Suggestion(f"{first}の{node.text}{second}")] if moves else []
            yield rule.finding(paragraph.text, node.start, core(far).end, fixes, word=node.text, near=first, far=second)
        elif _fits_both_verbs(tree, place):
            main = bare(tree.nodes[-1])
            yield rule.finding(paragraph.text, node.start, core(far).end, word=node.text, near=near.text, far=main)


def _noun(node: Bunsetsu) -> str:
    return "".join(word.text for word in node.words if word.start <= core(node).start)


def _is_thing(words: Sequence[Word]) -> bool:
    last = words[-1]
    named = all(is_noun(word) or word.pos == Pos.PREFIX for word in words)
    return named and last.subpos not in _NO_THING and last.detail not in _NO_THING


def _fits_both_nouns(tree: Tree, place: int) -> bool:
    """古い倉庫の鍵: an adjective for things before two things, or any modifier before two people."""
    node, near, far = tree.nodes[place : place + 3]
    if particles(near) not in ("の", "と") or near.end != core(near).end + 1 or near.head != place + 2:
        return False
    nouns = [[word for word in each.words if word.start <= core(each).start] for each in (near, far)]
    if not all(map(_is_thing, nouns)) or is_predicate(near):
        return False
    people = [is_listed("person", core(each).text) for each in (near, far)]
    things = [is_listed("concrete", core(each).text) for each in (near, far)]
    words = rules_in("pre-editing")["two-heads"].words
    if core(near).text in words["attributes"] or core(far).text in words["events"]:
        return False
    if is_predicate(node) and core(node).conjugation == Paradigm.TA and core(node).end == node.end:
        return (all(people) or all(things)) and particles(near) == "の" and not tree.marked(place, "が", "を")
    if tree.children(place):
        return False
    if node.text in words["of_people"]:
        return all(people)
    if node.text in words["of_things"]:
        return all(things)
    return node.text in words["of_both"] and (things[1] or people[1]) and core(near).subpos != Sub.PROPER


def _fits_both_verbs(tree: Tree, place: int) -> bool:
    """昨日届いた荷物を開けた: a time or a manner before a verb that modifies the main verb's object."""
    node, verb, noun = tree.nodes[place : place + 3]
    words, main = rules_in("pre-editing")["two-heads"].words, tree.nodes[-1]
    acts = all(any(word.pos == Pos.VERB for word in each.words) for each in (verb, main))
    if not acts or noun.head != tree.root or particles(noun) not in ("を", "に") or core(verb).end != verb.end:
        return False
    if node.text in words["times"]:
        return all(core(each).conjugation == Paradigm.TA for each in (verb, main))
    manner = node.text in words["manners"] or node.text.endswith("ながら")
    return manner and is_listed("person", core(noun).text)


def _mixed_lists(paragraph: Paragraph, sentence: Sentence) -> Iterator[Finding]:
    for match in _MIXED_LIST.finditer(paragraph.text, sentence.start, sentence.end):
        a, first, b, second, c = match.groups()
        if (first in _OR) != (second in _OR):
            readings = [f"「{a}{first}{b}」{second}{c}", f"{a}{first}「{b}{second}{c}」"]
            rule = rules_in("pre-editing")["and-or"]
            yield rule.finding(paragraph.text, *match.span(), map(Suggestion, readings), other=readings[1])
