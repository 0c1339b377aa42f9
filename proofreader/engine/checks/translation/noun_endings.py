"""Sentences that stop at a noun (体言止め), which leaves their verb, tense and voice to the engine."""

import re
from collections.abc import Iterator

from proofreader.engine.checks.marks import words_of
from proofreader.engine.checks.translation.sentence import Sentence
from proofreader.engine.checks.translation.tense import FUTURE_TIME, PAST_TIME
from proofreader.engine.checks.translation.tree import Tree, core, is_listed, is_predicate, is_topic, particles
from proofreader.engine.core.findings import Finding, Suggestion
from proofreader.engine.japanese.conjugation import ICHIDAN, SURU
from proofreader.engine.japanese.endings import NOUN, Ending, Politeness, Predicate, conjugate
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.register import has_polite_sentence
from proofreader.engine.japanese.tags import Pos, Sub
from proofreader.engine.rules.catalogue import rules_in
from proofreader.engine.rules.patterns.slots import SLOTS, is_noun

_LIST_ITEM = re.compile(
    r"\s*(?:[・●○■□◆◇▲△▼※★☆*＊\-－①-⑳]|[（(]?\d+[.．)）]|(?:図表?|表|写真|注|例|出典)\s*[\d:：）)])"
)
_QUOTED = re.compile("「[^「」]*」")
_PLAIN = re.compile("[ただるい]。|によ(?:ると|れば)")
_PAST = re.compile("た(?:[。．、]|と|が|ところ)")
_CASES = ("を", "に", "で", "へ", "から", "と", "まで", "より", "にて")


def find(paragraph: Paragraph, sentence: Sentence) -> Iterator[Finding]:
    rule, words = rules_in("pre-editing")["noun-ending"], paragraph.words
    last = sentence.last_word(paragraph)
    if last is None or words[last].end != sentence.end - 1 or _LIST_ITEM.match(paragraph.text):
        return
    word = words[last]
    if not (is_noun(word) or word.text in rule.words["formal"]) or word.text in rule.words["never"]:
        return
    if not re.search("[一-龥ァ-ー%％]", word.text) and word.text not in rule.words["formal"]:
        return
    tree = Tree(paragraph, sentence.start, sentence.end)
    predicate = _predicate(tree, last)
    if predicate is None:
        return
    tenses = _tenses(tree, sentence, predicate)
    endings = [Ending(past=past, politeness=politeness) for politeness in _politeness_of(paragraph) for past in tenses]
    fixes = [Suggestion(conjugate(predicate, ending) or "") for ending in endings]
    yield rule.finding(paragraph.text, word.start, word.end, fixes)


def _predicate(tree: Tree, last: int) -> Predicate | None:
    """The noun with する or the copula. None if the line is a mere label, with no subject or object."""
    words, root = tree.paragraph.words, tree.root
    word, children = words[last], [tree.nodes[child] for child in tree.children(root)]
    modified = any(
        particles(child).endswith("の") or (core(child).form in ("基本形", "体言接続") and not particles(child))
        for child in children
        if core(child).end == child.end or particles(child).endswith("の")
    )
    has_topic = any(is_topic(child) or particles(child) == "が" for child in children)
    if word.text in words_of("noun-ending", "copular") or word.subpos == Sub.NA_STEM:
        return Predicate(word.text, NOUN) if children else None
    if SLOTS["action"](words, last) and not modified:
        has_object = bool(tree.marked(root, "を"))
        if not has_object and is_listed("transitive", word.text) and tree.marked(root, "が"):
            return None  # する or される
        acts = has_object or (tree.marked(root, *_CASES) and has_topic) or tree.marked(root, "が")
        measured = is_listed("trend", word.text) and any(child.words[0].subpos == Sub.NUMBER for child in children)
        if acts or (has_topic and (measured or _is_dated(tree))):
            lasts = any(child.text.startswith(("現在", "今も")) for child in tree.nodes)
            return Predicate(word.text + "している", ICHIDAN) if lasts else Predicate(word.text + "する", SURU)
        return None
    plain = not tree.marked(root, "を", "に", "へ") and not is_predicate(tree.nodes[root])
    # 試合は延長となり、迎えた12回。 sets a scene, and says nothing of its topic.
    plain = plain and not any(core(child).pos == Pos.VERB and "連用" in core(child).form for child in children)
    return Predicate(word.text, NOUN) if has_topic and plain and tree.nodes[root].words[0].pos != Pos.PARTICLE else None


def _is_dated(tree: Tree) -> bool:
    text = tree.phrase(tree.root)
    return bool(PAST_TIME.search(text) or FUTURE_TIME.search(text))


def _tenses(tree: Tree, sentence: Sentence, predicate: Predicate) -> tuple[bool, ...]:
    """Whether it is past, the likelier first: by its own words, or else as the sentences beside it are."""
    if predicate.conjugation != SURU:
        return (False,)
    own = "".join(tree.nodes[child].text for child in [*tree.children(tree.root), tree.root])
    if bool(PAST_TIME.search(own)) != bool(FUTURE_TIME.search(own)):
        return (bool(PAST_TIME.search(own)),)
    text = tree.paragraph.text
    past = _PAST.search(text) or re.search(r"\d(?:日|年度?|月)(?:[、には]|から)", text[sentence.start : sentence.end])
    # An action with its doer is news; a bare action is an instruction.
    agent = tree.marked(tree.root, "が") or (tree.marked(tree.root, "を") and tree.marked(tree.root, "は"))
    reported = agent and not has_polite_sentence(text)
    return (True, False) if past or reported else (False, True)


def _politeness_of(paragraph: Paragraph) -> tuple[Politeness, ...]:
    text = _QUOTED.sub("", paragraph.text)
    if has_polite_sentence(text):
        return (Politeness.POLITE,)
    return (Politeness.WRITTEN,) if _PLAIN.search(text) else (Politeness.POLITE, Politeness.WRITTEN)
