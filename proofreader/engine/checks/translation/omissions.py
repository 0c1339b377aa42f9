"""Subjects and objects that a sentence leaves out, and that a translation must supply."""

import re
from collections.abc import Iterator

from proofreader.engine.checks.marks import words_of
from proofreader.engine.checks.translation.sentence import Sentence
from proofreader.engine.checks.translation.tree import Tree, bare, core, is_time, particles, spoken
from proofreader.engine.core.findings import Finding
from proofreader.engine.japanese.dependencies import Bunsetsu
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import Pos
from proofreader.engine.rules.catalogue import rules_in

# Somebody in particular plans, decides or says this. A request or an instruction needs no subject.
_STANCE = re.compile(
    "(?:(?:方針|考え|意向|構え|計画|予定|つもり)(?:だ|です|である|だった|でした)(?:という)?"
    "|と(?:話|発表|説明|主張|回答|判断|表明|指摘)(?:し|しまし|してい|していまし)(?:た|る|ます)"
    "|(?:決め|決定し|合意し|認め|断っ|断り|伝え|依頼し|指示し|約束し|謝罪し|否定し|了承し|承認し)(?:まし)?た"
    "|(?:[^なし]く|しく)な(?:っ|りまし)た|[てで](?:もら(?:っ|いまし)|くれ(?:まし)?)た|と言って(?:い|いまし)た"
    "|(?:向上|低下|増加|減少|悪化|回復)し(?:まし)?た)。$"
)
_PASSIVE = ("れる", "られる", "ある", "やすい", "にくい")
_ARGUMENTS = ("を", "は", "も", "が", "と", "か", "など", "ついて", "って", "のみ", "だけ")


def find(paragraph: Paragraph, sentence: Sentence) -> Iterator[Finding]:
    if sentence.last_word(paragraph) is None or sentence.brackets:
        return
    text = paragraph.text[sentence.start : sentence.end]
    stance = _STANCE.search(text)
    words = paragraph.words_in(sentence.start, sentence.end)
    if not stance and ("を" in text or not any(_takes_object(word.base) for word in words)):
        return
    tree, rules = Tree(paragraph, sentence.start, sentence.end), rules_in("pre-editing")
    if stance and not any(_names_subject(tree, place) for place in range(tree.root)):
        first = tree.root - (tree.root > 0 and not any(word.pos == Pos.VERB for word in tree.nodes[-1].words))
        yield rules["omitted-subject"].finding(paragraph.text, tree.nodes[first].start, sentence.end - 1)
    elif "を" not in text and not any(_is_given(node) for node in tree.nodes):
        for place, node in enumerate(tree.nodes):
            if (verb := _objectless_verb(tree, place)) is not None:
                yield rules["omitted-object"].finding(paragraph.text, node.start, spoken(node)[-1].end, verb=verb)
                return


def _takes_object(lemma: str) -> bool:
    return lemma in words_of("omitted-object", "verbs")


def _is_given(node: Bunsetsu) -> bool:
    """Whether it puts forward something that a verb could take for its object."""
    ending = particles(node)
    return (ending.endswith(("は", "も", "ついて", "など")) and not is_time(core(node))) or bare(node).endswith(
        "ついて"
    )


def _names_subject(tree: Tree, place: int) -> bool:
    node = tree.nodes[place]
    if particles(node).endswith("が"):
        # That of a clause of reason or condition is not the main predicate's.
        return node.head is not None and not bare(tree.nodes[node.head]).endswith(("ので", "から", "たら", "ば"))
    return _is_given(node) or bare(node).endswith(("ると", "れば")) or particles(node) in ("で", "として")


def _objectless_verb(tree: Tree, place: int) -> str | None:
    node = tree.nodes[place]
    first, *rest = [word for word in node.words if word.pos != Pos.PREFIX] or node.words
    if not _takes_object(first.base) or any(word.base in _PASSIVE for word in rest):
        return None
    suru = first.pos == Pos.NOUN
    if suru and not (rest and rest[0].base in ("する", "できる", "くださる", "いたす", "願う")):
        return None
    # A verb that modifies a noun may have that noun for its object: 送った書類.
    is_needed = place < tree.root and tree.nodes[place + 1].text.startswith("必要が")
    if place < tree.root and not is_needed and not (node.head == tree.root and "連用" in core(node).form):
        return None
    dependents = [tree.nodes[child] for child in tree.children(place)]
    if any(bare(child).endswith(_ARGUMENTS) for child in dependents if not core(child).conjugation):
        return None
    if any(bare(child).endswith(("と", "か", "よう", "ように")) for child in dependents):
        return None
    return first.text + "する" if suru else first.base
