"""Sentences of too many clauses or characters, each marked at the best place to split it."""

from bisect import bisect_right
from collections.abc import Iterator

from proofreader.engine.checks.translation.sentence import Sentence
from proofreader.engine.checks.translation.splitting import Joint, Relation, joints_of, split_at
from proofreader.engine.checks.translation.tree import Tree
from proofreader.engine.core.findings import Finding, Suggestion
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import Sub
from proofreader.engine.rules.catalogue import rules_in

# A part shorter than this is no sentence of its own.
_SHORTEST_PART = 15


def find(paragraph: Paragraph, sentence: Sentence, settings: Settings) -> Iterator[Finding]:
    """At most one finding: a sentence that is split is looked at afresh."""
    words, rules = paragraph.words, rules_in("translation")
    joints = list(joints_of(paragraph, sentence))
    length = sentence.end - sentence.start - sum(end - start - 1 for start, end in sentence.brackets)
    middle = (sentence.start + sentence.end) // 2
    joints.sort(key=lambda joint: abs(words[joint.comma].start - middle) + joint.relation * _SHORTEST_PART)
    inner = [
        j for j in joints if sentence.start + _SHORTEST_PART <= words[j.comma].start < sentence.end - _SHORTEST_PART
    ]
    contrasts = [joint for joint in joints if joint.relation is Relation.CONTRAST]
    pauses = [joint for joint in joints if joint.relation is Relation.PAUSE]
    excess = length - settings.sentence_limit
    overlong = excess >= rules["long-sentence"].limit or len(inner) > 1
    # Each rule with its count, whether that is enough, and whether it is enough even with no rewrite to offer.
    candidates = (
        (rules["ga-chain"], contrasts, len(contrasts), len(contrasts) >= rules["ga-chain"].limit, True),
        (rules["pause-chain"], pauses, len(pauses), len(pauses) >= rules["pause-chain"].limit, True),
        (rules["long-sentence"], inner, length, excess > 0, overlong),
    )
    unsplit = None
    for rule, places, count, speaks, insists in candidates:
        if speaks and places and rule.is_on(settings):
            if split := _first_split(paragraph, sentence, places, joints):
                yield rule.finding(paragraph.text, *split, count=count)
                return
            if insists and unsplit is None:
                unsplit = rule.finding(paragraph.text, *_around(paragraph, places[0].comma), count=count)
    rule = rules["long-unbroken-sentence"]
    if unsplit:
        yield unsplit
    elif excess >= rule.limit and not inner and sentence.last_word(paragraph) is not None:
        commas = [index for index in sentence.own if words[index].subpos == Sub.COMMA]
        at = min(commas or sentence.own, key=lambda index: abs(words[index].start - middle))
        yield rule.finding(paragraph.text, *_around(paragraph, at), count=length)


def _first_split(
    paragraph: Paragraph, sentence: Sentence, places: list[Joint], joints: list[Joint]
) -> tuple[int, int, list[Suggestion]] | None:
    tree = Tree(paragraph, sentence.start, sentence.end)
    for joint in places:
        if split := split_at(tree, sentence, joint, joints):
            return split.start, paragraph.words[joint.comma].end, [Suggestion(text) for text in split.rewrites]
    return None


def _around(paragraph: Paragraph, index: int) -> tuple[int, int]:
    """The word with the bunsetsu before it, so that a mark never begins with a bare ending."""
    before = paragraph.words[max(index - 1, 0)]
    return paragraph.bunsetsu[bisect_right(paragraph.bunsetsu, before.start) - 1], paragraph.words[index].end
