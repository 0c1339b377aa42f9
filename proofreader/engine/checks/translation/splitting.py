"""Where a sentence can end early without changing what it says, and how."""

import re
from collections.abc import Iterator
from enum import IntEnum
from typing import NamedTuple

from proofreader.engine.checks.translation.sentence import Sentence
from proofreader.engine.checks.translation.tense import PAST_TIME
from proofreader.engine.checks.translation.tree import (
    NEGATIVE,
    Tree,
    bare,
    core,
    has_comma,
    is_listed,
    is_predicate,
    is_time,
    is_topic,
    particles,
)
from proofreader.engine.japanese.endings import NOUN, Ending, Link, Politeness, Predicate, conjugate
from proofreader.engine.japanese.kana import is_hiragana
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.register import has_polite_sentence
from proofreader.engine.japanese.tags import Inflection, Paradigm, Pos, Sub
from proofreader.engine.japanese.words import Word
from proofreader.engine.rules.patterns.slots import SLOTS, Capture, closing_predicate
from proofreader.engine.rules.patterns.tables import word_lists

_CONTRASTS = ("が", "けど", "けれど", "けれども", "ものの")
_REASONS = ("ので", "から")
# How sure the parser must be that a clause hangs on the main predicate.
_SURE = 0.8
_LONGEST_TOPIC = 20
# ため gives a reason, not a purpose, after these.
_CAUSE = re.compile("(?:[たないる]|ます|ません)(?<!する)(?:(?<=[てで]いる)|(?<=ある)|(?<!る))ため$")
# The whole sentence is reported, asked or denied, and a part cut from it would not be.
_SHARED = re.compile(
    "によ(?:ると|れば)|(?:そう|よう|から|ため|はず|わけ|の|もの|こと)(?:だ|です|である|で[はも](?:ない|ありません))。$"
    "|^(?:これ|それ)は.*(?:ため|から|もの)で|(?:伝え|報じ)(?:た|てい.{1,3})。$"
    "|(?:という|らしい|か|とのこと.{0,3})。$"
    "|と、?(?:話|語|述|説明|指摘|主張|発表|報|伝|言|い[うわっ]|し(?:た|て[いお])|され|[み見][てら]|聞|強調|捉え|とらえ|結論|答|供述|コメント|のこと).{0,9}。$"
)
# What follows these holds only then, so it cannot be parted from them.
_CONDITION = re.compile(
    "(?:場合|とき|時|際|[たんな]ら|[えけせてねべめれ]ば|[るいすうくむ]と|[てで]も|限り|ため|うえ|上|よう|後)[にでは]{0,2}$"
)
_MODAL = re.compile(
    "(?:たい|べき|[でま]しょう|だろう|よう|ください|下さい|ほしい|そう|らしい|はず|かもしれ|[でて]み|でき|出来|なけれ|ざる)"
)
_STATE = re.compile("(?:[てで]|であ)(?:おり|おらず|いて|り)$|(?<![でつ])あり$")
_ONGOING = re.compile("[てで](?:い|お)(?:る|た|ます|ました|ります|りました)$")
_PREAMBLE = re.compile("(?:ところ|の|ん|こと|話|件|質問|余談|思い|存じ|ながら|について)(?:です|だ|ます)?(?:が|け)")
# 天候にもよるが only qualifies what follows.
_PROVISO = re.compile("(?:よる|よります|次第(?:だ|です|ではある)|限らない|も[良よい]いの?(?:だ|です))(?:が|け)")
_RESUMES = re.compile("その(?:うち|中|内訳|大半|多く|ほとんど)|このうち|うち|これは|内訳は")
_RISING = re.compile("増[加えや]|上[昇がげ回]|好調|良[いく]|多[いく]|高[いく]|伸び|回復|拡大")
_FALLING = re.compile("減[少っりらる]|[低落]下|下[がげ回落]|不調|低[調迷いく]|悪[いく化]|少な|厳し|落ち|縮小")


class Relation(IntEnum):
    """How a clause joins the next. The lower, the more surely the clause could stand alone."""

    CONTRAST = 0
    REASON = 1
    PAUSE = 2  # 連用中止 and て


class Joint(NamedTuple):
    relation: Relation
    comma: int  # word index


class Split(NamedTuple):
    start: int
    rewrites: list[str]


def joints_of(paragraph: Paragraph, sentence: Sentence) -> Iterator[Joint]:
    for index in sentence.own:
        is_comma = paragraph.words[index].subpos == Sub.COMMA and index > 1
        if is_comma and (relation := _relation(paragraph, index - 1)) is not None:
            yield Joint(relation, index)


def _relation(paragraph: Paragraph, index: int) -> Relation | None:
    word, before = paragraph.words[index], paragraph.words[index - 1]
    if word.text == "ため":
        return Relation.REASON if before.conjugation and _CAUSE.search(paragraph.text, 0, word.end) else None
    if word.text == "で" and word.pos == Pos.PARTICLE and before.pos == Pos.NOUN:
        # IPADIC takes most of these for the particle, but one that a new statement follows is the copula.
        return Relation.PAUSE if _RESUMES.match(paragraph.text, word.end + 1) else None
    if word.subpos == Sub.CONJUNCTIVE_PARTICLE:
        if word.text in _CONTRASTS + _REASONS:
            # てから is "after", and だろうが in a row is "whether".
            no_break = before.pos == Pos.PARTICLE or (before.base == "う" and paragraph.text.count("うが、") > 1)
            return None if no_break else Relation.REASON if word.text in _REASONS else Relation.CONTRAST
        if word.text == "し":
            return Relation.PAUSE
        word = before if word.text in ("て", "で") else word
    set_phrase = paragraph.text.endswith(word_lists()["no_clause"].suffixes, 0, word.end)
    if set_phrase or is_listed("particle_verb", word.base):
        return None
    return (
        Relation.PAUSE
        if word.pos in (Pos.VERB, Pos.ADJECTIVE, Pos.AUXILIARY) and word.form.startswith(Inflection.ANY_CONTINUATIVE)
        else None
    )


def split_at(tree: Tree, sentence: Sentence, joint: Joint, joints: list[Joint]) -> Split | None:
    """None unless the clause is a statement of its own, with a tense that the sentence shows."""
    paragraph = tree.paragraph
    words, text = paragraph.words, paragraph.text[sentence.start : sentence.end]
    place = tree.place_of(words[joint.comma].start)
    main = {tree.root, *(tree.place_of(words[later.comma].start) for later in joints if later.comma > joint.comma)}
    main = {at for at in main if main.issuperset(tree.ancestors(at))}
    if sentence.last_word(paragraph) is None or _SHARED.search(text) or place == tree.root:
        return None
    if sum(tree.nodes[place].chances[at] for at in main) < _SURE or not _stands_alone(tree, place, joint, joints):
        return None
    politeness = Politeness.POLITE if has_polite_sentence(text[-8:]) else Politeness.WRITTEN
    link = words[joint.comma - 1]
    if joint.relation is Relation.PAUSE and (link.text != "し" or link.pos == Pos.VERB):
        closed = _closed_pause(tree, place, joint, main, politeness)
    else:
        closed = _closed_clause(paragraph, joint, politeness)
    if closed is None:
        return None
    start, final = closed
    topics = _topics(tree, place, main, joint)
    return Split(start, [f"{final}。{word}{topic}" for topic in topics for word in _connectives(tree, place, joint)])


def _stands_alone(tree: Tree, place: int, joint: Joint, joints: list[Joint]) -> bool:
    """Whether nothing before the break belongs after it, apart from a topic that the clause shares."""
    # In A が、B ため、C the contrast is with C, so B cannot be left alone with it.
    if joint.relation is not Relation.CONTRAST and any(
        j.comma < joint.comma and j.relation < Relation.PAUSE for j in joints
    ):
        return False
    if _describes_person(tree, place) or _PROVISO.search(bare(tree.nodes[place])):
        return False
    subjects = tree.marked(place, "が", "は", "も")
    for node in tree.nodes[:place]:
        crosses = (node.head or 0) > place
        if (
            joint.relation is Relation.PAUSE
            and _CONDITION.search(bare(node))
            and (has_comma(node) or node.head == place)
        ):
            return False
        if particles(node).endswith("は") and (core(node).subpos == Sub.DEPENDENT or particles(node) == "とは"):
            return False
        shared = particles(node).endswith("は") and not (
            subjects and (joint.relation is Relation.REASON or is_topic(node))
        )
        if crosses and node.words[0].pos != Pos.CONJUNCTION and not shared:
            return False
    return True


def _describes_person(tree: Tree, place: int) -> bool:
    """経験はないが、興味がある人: the parser seldom sees that the clause shares the next predicate's noun."""
    following = next((node for node in tree.nodes[place + 1 : -1] if is_predicate(node)), None)
    if following is None or following.head is None or core(following).end != following.end:
        return False
    noun = tree.nodes[following.head]
    return is_listed("person", core(noun).text) and particles(noun) not in ("が", "は", "も")


def _closed_clause(paragraph: Paragraph, joint: Joint, politeness: Politeness) -> tuple[int, str] | None:
    """A clause that has a tense of its own: only its politeness may change."""
    words = paragraph.words
    clause = closing_predicate(words, joint.comma - 2) or SLOTS["clause"](words, joint.comma - 2)
    if clause is None:
        last = words[joint.comma - 2]
        fits = last.base in ("です", "ます") or (
            politeness is not Politeness.POLITE and last.text in ("だ", "た", "ある")
        )
        return (words[joint.comma - 3].start, words[joint.comma - 3].text + last.text) if fits else None
    own = clause.ending
    if politeness is Politeness.POLITE:
        own = own._replace(politeness=politeness)
    final = conjugate(clause.predicate, own._replace(link=own.link if own.link is Link.CONJECTURE else Link.FINAL))
    start = words[min(clause.first, clause.core)].start
    if own == clause.ending and own.link is Link.FINAL:
        return start, paragraph.text[start : words[clause.last].end]
    return (start, paragraph.text[start : words[clause.first].start] + final) if final else None


def _closed_pause(
    tree: Tree, place: int, joint: Joint, main: set[int], politeness: Politeness
) -> tuple[int, str] | None:
    """A clause that borrows its tense from the predicate that it leads to."""
    paragraph = tree.paragraph
    last = joint.comma - 1
    if paragraph.words[last].text == "で" and paragraph.words[last - 1].pos == Pos.NOUN:
        is_past = core(tree.nodes[tree.root]).conjugation == Paradigm.TA
        described = _is_description(paragraph.words[last - 1]) and not is_past
        described = described or bool(_RESUMES.match(paragraph.text, tree.nodes[place].end))
        if not described or not any(is_topic(node) for node in tree.nodes[:place]):
            return None
        return paragraph.words[last].start, conjugate(Predicate("", NOUN), Ending(politeness=politeness)) or ""
    clause = _paused_predicate(paragraph, last)
    past = _tense(tree, place, main)
    # 会場であり may say where something was held.
    if clause is None or past is None or (clause.predicate.is_copula and not _may_be_copula(tree, place)):
        return None
    final = conjugate(clause.predicate, Ending(Link.FINAL, clause.ending.negative, past, politeness))
    return (paragraph.words[clause.first].start, final) if final else None


def _paused_predicate(paragraph: Paragraph, last: int) -> Capture | None:
    words = paragraph.words
    negative = paragraph.text.endswith("おらず", 0, words[last].end)
    if paragraph.text.endswith("もあり", 0, words[last].end):  # "partly because of"
        return None
    if words[last].text == "あり" and words[last - 1].text == "で":
        return Capture(last - 1, last, last, Predicate("", NOUN))
    if negative:
        found = SLOTS["nai"](words, last - 1)
    else:
        found = SLOTS["te"](words, last - 1) if words[last].pos == Pos.PARTICLE else SLOTS["stem"](words, last)
    if found is None or is_listed("leading_verb", found.predicate.lemma):
        return None
    lemma = found.predicate.lemma
    if lemma.endswith(("ておる", "でおる")):
        found = found._replace(predicate=Predicate(lemma[:-2] + "いる", Paradigm.ICHIDAN))
    return None if lemma == "おる" else found._replace(ending=Ending(negative=negative))


def _may_be_copula(tree: Tree, place: int) -> bool:
    return not tree.marked(place, "が") or any(word.subpos == Sub.NA_STEM for word in tree.nodes[place].words)


def _is_description(word: Word) -> bool:
    """Whether で after it is surely the copula. After most nouns it may be the particle of place or cause."""
    return word.text in ("予定", "見込み", "見通し", "方針", "一つ", "ひとつ", "一種", "必要", "可能")


def _tense(tree: Tree, place: int, main: set[int]) -> bool | None:
    """Whether the clause is past. None if that is unclear, or if it may share a negation or a modality."""
    node, closing = tree.nodes[place], bare(tree.nodes[tree.root])
    past = closing.endswith(("た", "んだ", "いだ")) and core(tree.nodes[tree.root]).conjugation == Paradigm.TA
    if not is_hiragana(closing[-1:]):
        return None
    if _STATE.search(bare(node)):
        return (True if _ONGOING.search(closing) else None) if past else False
    verbal = any(word.pos == Pos.VERB and word.subpos == Sub.INDEPENDENT for word in tree.nodes[tree.root].words)
    if not verbal or NEGATIVE.search(closing) or _MODAL.search(closing) or _may_be_embedded(tree, place, main):
        return None
    # A clause in て that has no subject of its own tells how the next is done.
    if core(node).end < node.words[-1].start and not tree.marked(place, "が"):
        return None
    if _ONGOING.search(closing) or core(tree.nodes[tree.root]).base == "ある" or "あり" in closing:
        return True if PAST_TIME.search(tree.phrase(place)) else None
    return past if past or not PAST_TIME.search(tree.phrase(place)) else None


def _may_be_embedded(tree: Tree, place: int, main: set[int]) -> bool:
    """Whether a later verb that is no main one could as well be its partner: 集め、分析する方針を決めた."""
    later = range(place + 1, tree.root)
    if any(at in main and "連用" not in core(tree.nodes[at]).form for at in later):
        return True
    for at in later:
        if is_topic(tree.nodes[at]) and tree.nodes[at].head in main and not tree.children(at):
            return False
        if at not in main and is_predicate(tree.nodes[at]) and not _is_adjectival(tree, at):
            return True
    return False


def _is_adjectival(tree: Tree, place: int) -> bool:
    return not any(word.pos == Pos.VERB for word in tree.nodes[place].words) and not tree.children(place)


def _topics(tree: Tree, place: int, main: set[int], joint: Joint) -> list[str]:
    """What opens the second sentence, best first: the topic again, if that would have none."""
    # A continuative passes its own topic on; a clause in が or ので may keep it to itself.
    reach = place if joint.relation is Relation.PAUSE else place + 1
    shared = [at for at in range(place) if is_topic(tree.nodes[at]) and (tree.nodes[at].head or 0) >= reach]
    topic = tree.phrase(shared[-1]) if shared else ""
    later = [child for at in main if at > place for child in tree.marked(at, "は", "が", "も") if child > place]
    if not topic or len(topic) > _LONGEST_TOPIC or not re.fullmatch(r"[\w ・]+", topic):
        return [""]
    named = any(topic.removesuffix("は") in node.text for node in tree.nodes[place + 1 :])
    if named or any(
        particles(tree.nodes[at]) in ("が", "は", "も") and not is_time(core(tree.nodes[at])) for at in later
    ):
        return [""]
    # In 箱は中身が入っており、 the next verb may be about either.
    uncertain = joint.relation is Relation.REASON or bool(tree.marked(place, "が"))
    uncertain = uncertain or any(particles(tree.nodes[at]).endswith("は") for at in later)
    # After 東は三割、西は二割であり、 it may be about both.
    uncertain = uncertain or sum(map(is_topic, tree.nodes[:place])) > 1
    return ["", f"{topic}、"] if uncertain else [f"{topic}、", ""]


def _connectives(tree: Tree, place: int, joint: Joint) -> tuple[str, ...]:
    if joint.relation is Relation.PAUSE or tree.nodes[place + 1].words[0].pos == Pos.CONJUNCTION:
        return ("",)
    if joint.relation is Relation.REASON:
        return ("そのため、",)
    # が as often only leads in to the point, and an invented contrast is worse than a lost one.
    return ("しかし、", "") if _contrasts(tree, place) else ("", "しかし、")


def _contrasts(tree: Tree, place: int) -> bool:
    clause = bare(tree.nodes[place])
    if not clause.endswith("が"):
        return True
    if _PREAMBLE.search(clause):
        return False
    before, after = tree.phrase(place), "".join(node.text for node in tree.nodes[place + 1 :])
    if _FALLING.search(before) and _FALLING.search(after) and not _RISING.search(before + after):
        return False
    if (_RISING.search(before) and _FALLING.search(after)) or (_FALLING.search(before) and _RISING.search(after)):
        return True
    return bool(NEGATIVE.search(clause[:-1])) != bool(NEGATIVE.search(bare(tree.nodes[tree.root])))
