"""Inflections that speech allows and edited prose does not: ら抜き and さ入れ."""

import re
from collections.abc import Iterator

from proofreader.engine.checks.colloquial.change import Change
from proofreader.engine.japanese import lexicon
from proofreader.engine.japanese.dictionary import dictionary
from proofreader.engine.japanese.kana import with_vowel
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.respelling.usage import count_of
from proofreader.engine.japanese.tags import Inflection, Paradigm, Pos
from proofreader.engine.japanese.words import Entry

_POTENTIAL = re.compile("れ(?<![らさかわまばがたな]れ)(?=[るたてまずそち]|な[いかくけさ]|れば|ねえ)")
_CAUSATIVE = re.compile("させ(?<=[かがたなばまらわ]させ)")
_FAR_COMMONER = 30


def changes(paragraph: Paragraph) -> Iterator[Change]:
    text = paragraph.text
    for match in _POTENTIAL.finditer(text):
        if match.start() and _lacks_ra(paragraph, match.start()):
            yield Change("dropped-ra", match.start(), match.end(), ("られ",))
    for match in _CAUSATIVE.finditer(text):
        if _has_extra_sa(paragraph, match.start()):
            yield Change("added-sa", match.start(), match.end(), ("せ",))


def _verbs(lemma: str) -> list[Entry]:
    return [entry for entry in dictionary().lookup(lemma) if entry.pos == Pos.VERB and entry.form == Inflection.PLAIN]


def _lacks_ra(paragraph: Paragraph, at: int) -> bool:
    word = paragraph.word_at(at - 1)
    if word.pos != Pos.VERB:
        return False
    stem = paragraph.text[word.start : at]
    if stem.endswith("来") or (stem == "こ" and paragraph.text[word.start - 1 : word.start] in ("て", "で")):
        return True
    # 切れる and 入れる are correct, because 切る and 入る are godan.
    plain = _verbs(stem + "る")
    if not plain or not all(verb.conjugation == Paradigm.ICHIDAN for verb in plain):
        return False
    # The lexicon files 見れる under 見る, but 恐れる is a verb in its own right. No verb ends in れれる.
    lexemes = () if stem.endswith("れ") else lexicon.lookup(stem + "れる")
    return not any(lexeme.normalised.endswith("れる") for lexeme in lexemes)


def _has_extra_sa(paragraph: Paragraph, at: int) -> bool:
    word = paragraph.word_at(max(0, at - 2))
    if word.pos != Pos.VERB or word.end < at:
        return False
    stem, last = paragraph.text[word.start : at - 1], paragraph.text[at - 1]
    godan = [
        v
        for v in _verbs(stem + ("う" if last == "わ" else with_vowel(last, "う")))
        if Paradigm.ANY_GODAN in v.conjugation
    ]
    # 動かさせる is correct, because 動かす is a verb in its own right.
    return sum(map(count_of, godan)) > _FAR_COMMONER * sum(map(count_of, _verbs(stem + last + "す")))
