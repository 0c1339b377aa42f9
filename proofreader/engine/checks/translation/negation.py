"""Negatives whose reach is unclear, and conditions that say by two negatives what one affirmative would."""

import re
from collections.abc import Iterator

from proofreader.engine.checks.translation.sentence import Sentence
from proofreader.engine.checks.translation.tree import Tree, bare, core, is_listed, particles, spoken
from proofreader.engine.core.findings import Finding, Suggestion
from proofreader.engine.japanese.endings import Ending, Politeness, conjugate
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import Pos
from proofreader.engine.rules.catalogue import rules_in
from proofreader.engine.rules.patterns.slots import SLOTS, Capture, closing_predicate

_ALL = re.compile(
    "すべて|全て|全部|全員|両方|両者|双方|みんな|完全に|いつも|常に(?<!非常に)(?<![正異通]常に)|毎回|全[一-龥]{1,2}[がにでを]|のように"
)
_UNLESS = re.compile("(?:ないと|なければ|ない限り|ないかぎり|なくては)$")
# These settle the reach of a negative, or are no denial at all.
_SETTLED = re.compile(
    "(?:わけ|訳|もの|こと|の|必要)(?:で|じゃ|[はもが])|とは|[限か]ぎ?[らり]|必ずしも|かもしれ|なければ|なくては|[てで]は(?:な|い)"
    "|いけ[なま]|ならな|なりま|ざるを|[過す]ぎ[なま]|違い|しか|否め|欠かせ|問[わい]|変わ[らり]|やまな|絶[えた]"
)
_NEEDS_NEGATIVE = re.compile(
    "[何誰]も|どこに?も|全く|まったく|全然|決して|あまり|なかなか|一切|ほとんど|絶対|到底|とても|二度と|[もか]$"
)
_LONGEST_MARK = 30


def find(paragraph: Paragraph, sentence: Sentence) -> Iterator[Finding]:
    last = sentence.last_word(paragraph)
    text = paragraph.text[sentence.start : sentence.end]
    if last is None or text.endswith("か。") or not (_ALL.search(text) or re.search("な[いけく]..", text)):
        return
    closing = closing_predicate(paragraph.words, last)
    if closing is None or not closing.ending.negative or sentence.brackets:
        return
    tree = Tree(paragraph, sentence.start, sentence.end)
    for place, node in enumerate(tree.nodes[:-1]):
        rest = paragraph.text[node.end : sentence.end]
        if _SETTLED.search(rest) or sentence.end - node.start > _LONGEST_MARK:
            continue
        if node.head == tree.root and _UNLESS.search(bare(node)):
            yield from _only_if(tree, place, closing)
        elif _ALL.search(node.text):
            yield from _all_not(tree, place, closing)


def _only_if(tree: Tree, place: int, closing: Capture) -> Iterator[Finding]:
    """押さないと動かない → 押した場合にだけ動く. The plain 押すと動く would claim more."""
    paragraph, node = tree.paragraph, tree.nodes[place]
    words = paragraph.words
    condition = _UNLESS.search(bare(node))
    assert condition
    verb = SLOTS["nai"](words, paragraph.word_index(spoken(node)[-1].end - len(condition[0]) - 1))
    end = words[closing.last].end
    fixes = []
    blocked = any(_NEEDS_NEGATIVE.search(bare(tree.nodes[child])) for child in tree.children(tree.root))
    affirmable = closing.predicate.is_verb and not blocked and not closing.ending.past
    then = conjugate(closing.predicate, closing.ending._replace(negative=False)) if affirmable else None
    between = paragraph.text[spoken(node)[-1].end : words[closing.first].start]
    if (
        closing.predicate.lemma == "ある"
        or re.search("[にでと]は|も|は.*は|が.*は|は.*[がを]", between)
        or "でも" in tree.phrase(place)
    ):
        then = None
    # The は that a negative brings with it has no place in the affirmative.
    between = between.replace("は", "が") if tree.marked(tree.root, "は") and between.endswith("は") else between
    if verb and verb.predicate.is_verb and then:
        when = conjugate(verb.predicate, Ending(past=not verb.predicate.lemma.endswith(("いる", "ある", "できる"))))
        kept = paragraph.text[node.start : words[verb.first].start]
        fixes = [Suggestion(f"{kept}{when}場合にだけ{between}{then}")]
    person = bare(node).removesuffix(f"で{condition[0]}")
    if is_listed("person", person) and then and not tree.marked(tree.root, "が"):
        fixes = [Suggestion(f"{person}だけが{between}{then}")]
    yield rules_in("pre-editing")["negative-condition"].finding(paragraph.text, node.start, end, fixes)


def _all_not(tree: Tree, place: int, closing: Capture) -> Iterator[Finding]:
    paragraph, node, rules = tree.paragraph, tree.nodes[place], rules_in("pre-editing")
    holder = tree.nodes[node.head] if particles(node) == "の" and node.head is not None else node
    end = paragraph.words[closing.last].end
    if holder.head != tree.root or particles(holder).endswith(("は", "も")):
        return
    if "のように" in node.text:
        compared = node.words[0]
        if compared.pos == Pos.NOUN and compared.text not in rules["like-not"].words["cited"]:
            yield rules["like-not"].finding(paragraph.text, node.start, end, like=node.text.partition("のように")[0])
    elif not any(_NEEDS_NEGATIVE.search(bare(tree.nodes[child])) for child in tree.children(tree.root)):
        affirmed = conjugate(closing.predicate, Ending(past=closing.ending.past)) if closing.predicate.is_verb else None
        denial = "ありません" if closing.ending.politeness is Politeness.POLITE else "ない"
        kept = paragraph.text[node.start : paragraph.words[closing.first].start]
        fixes = [Suggestion(f"{kept}{affirmed}わけでは{denial}")] if affirmed else []
        if (
            particles(node) == "の"
            and node.text in ("すべての", "全ての")
            and particles(holder) in ("に", "で", "を", "が")
        ):
            case = particles(holder).strip("をが")
            noun = paragraph.text[node.end : core(holder).end]
            fixes.append(Suggestion(f"どの{noun}{case}も{paragraph.text[spoken(holder)[-1].end : end]}"))
        yield rules["all-not"].finding(paragraph.text, node.start, end, fixes)
