"""How sure the judge must be before a place is marked, in log-odds.

The judge learnt from made-up slips, and these margins correct it for real copy.
"""

import math
import re

from proofreader.engine.japanese import lexicon
from proofreader.engine.japanese.kana import has_kanji
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.register import is_formal, is_prose
from proofreader.engine.japanese.tags import Inflection, Pos, Sub
from proofreader.engine.japanese.words import Origin
from proofreader.engine.models.frequency import zipf
from proofreader.engine.models.native_names import named_spans
from proofreader.engine.models.proposals import Proposal

# Speech and headlines are looser than prose, and need more; formal prose needs less.
_LOOSE_MARGIN, _FORMAL_MARGIN = 1.0, -0.7
_RARER = 0.7
_VOICED = frozenset("ぎぐげざじずぜぞぢづどばびぶべぼ")
# Sound Japanese that the training text seldom has, matched at the place in doubt.
_SOUND = re.compile(
    "にて|(?<=に)て|(?<=[^ぁ-ゖ])ら(?![れせなずしっ])"
    "|(?<![たるなういのく])こと(?=[^ぁ-ゖ、。])"  # 〜こと山田
    "|(?<=[ただい』」])がため|(?<=[るた])も、|(?<=る)が(?:よ|いい|良)|(?<=から)して|で(?=でも)|(?<=で)でも"
    "|は(?:言|いう|語|話)"  # 「…」と山田さんは言う
    "|(?<=ので)はと|(?<=のでは)と|などなど|(?<=など)など"
    "|(?<=[^ぁ-ゖ])さ(?=[をがにはもやの])"  # アナログさ
    "|演じ|率い|扮す|務め"  # 山田演じる探偵
).match
# Edits that would turn one way of speaking into another, by what they add. The colloquial check has these.
_ANOTHER_VOICE = {
    "です": re.compile("[ねよかな。]|$").match,
    "ます": re.compile("[ねよかな。]|$").match,
    "う": re.compile("(?:(?<=しょ)|(?<=だろ))(?![かと])").match,
    "い": re.compile("(?<=[てで])[るまなたっくれ]").match,
}
# A headline or a teaser that stops short on purpose.
_TRAILS_OFF = re.compile("[—―─…‥!！?？]").match


def least_confidence(paragraph: Paragraph, proposal: Proposal) -> float:
    if _is_sound(paragraph, proposal):
        return math.inf
    start = proposal.start
    margin = _FORMAL_MARGIN if is_formal(paragraph, start) else 0 if is_prose(paragraph, start) else _LOOSE_MARGIN
    return margin + _rarity(paragraph, proposal)


def _is_sound(paragraph: Paragraph, proposal: Proposal) -> bool:
    """Whether the text is good Japanese of a kind that the models doubt, whatever the evidence."""
    start, end, added, _ = proposal
    text = paragraph.text
    before, typed = paragraph.word_at(max(0, start - 1)), text[start : start + 1]
    in_name = any(first <= end and start <= last for first, last in named_spans(paragraph))
    is_voice = start == end and added in _ANOTHER_VOICE and _ANOTHER_VOICE[added](text, end)
    # The ending of a coined verb: ズモります.
    is_coined = before.origin is Origin.UNKNOWN and typed in "らりるれろっ" and not zipf(before.text)
    # An adjective's stem opens a compound: 面白半分.
    is_compound = before.form == Inflection.BEFORE_GARU and has_kanji(typed)
    is_listed = _SOUND(text, start) or _TRAILS_OFF(text, end)
    return bool(in_name or is_voice or is_coined or is_compound or is_listed or _breaks_word(paragraph, start, end))


def _breaks_word(paragraph: Paragraph, start: int, end: int) -> bool:
    """Whether the edit falls inside a word of the current lexicon, which IPADIC may read in pieces: いとま."""
    index = paragraph.word_index(start)
    near = paragraph.words[max(0, index - 1) : index + 2]
    spans = ((first.start, last.end) for first in near for last in near)
    for word in (paragraph.text[at:to] for at, to in spans if at < start < to and end <= to and to - at > 2):
        classes = {lexeme.tags[0] for lexeme in lexicon.lookup(word) if lexeme.tags[1] != Sub.PROPER}
        if classes & {Pos.NOUN, "形状詞"}:
            return True
    return False


def _rarity(paragraph: Paragraph, proposal: Proposal) -> float:
    """How much rarer the kind of slip is in real copy than in the training text, in log-odds."""
    start, end, added, _ = proposal
    if start == end:
        return _rarity_of_missing(paragraph, start, added)
    return _rarity_of_wrong(paragraph, start, end, added) if added else _rarity_of_extra(paragraph, start, end)


def _rarity_of_missing(paragraph: Paragraph, at: int, added: str) -> float:
    if added in ("を", "が", "に") and not is_prose(paragraph, at):  # speech drops them freely
        return _RARER
    return _RARER if added in ("の", "な", "は", "で") else -_RARER


def _rarity_of_wrong(paragraph: Paragraph, start: int, end: int, added: str) -> float:
    removed, word = paragraph.text[start:end], paragraph.word_at(start)
    # A word that is merely rarer than its neighbour: おれ is no slip for これ, nor 居間 for 今.
    is_noun = (
        word.pos == Pos.NOUN and word.origin is Origin.DICTIONARY and word.subpos not in (Sub.DEPENDENT, Sub.SUFFIX)
    )
    # The second part of a compound is voiced: 口どけ, 定義づけ.
    is_voiced = removed in _VOICED and word.start == start and len(word.text) > 1
    if (
        has_kanji(removed)
        or (is_voiced and has_kanji(paragraph.text[start - 1 : start]))
        or (is_noun and len(word.text) > 1 and end <= word.end and zipf(word.text) > 3.5)
    ):
        return 4 * _RARER
    if {removed, added} in ({"が", "の"}, {"な", "の"}) or removed == "も":  # either nearly always fits
        return 3 * _RARER
    return _RARER if removed in ("は", "を", "に") else 0


def _rarity_of_extra(paragraph: Paragraph, start: int, end: int) -> float:
    removed, index = paragraph.text[start:end], paragraph.word_index(start)
    word = paragraph.words[index]
    if paragraph.text.endswith(removed, 0, start) or paragraph.text.startswith(removed, end):
        return 0
    # A word left over from an edit stands beside another of its kind.
    beside = [*paragraph.words[max(0, index - 1) : index], *paragraph.words[index + 1 : index + 2]]
    alone = word.text == removed and all(other.pos != word.pos for other in beside)
    if alone and all(other.pos == Pos.NOUN and other.subpos in (Sub.GENERAL, Sub.PROPER) for other in beside):
        return math.inf  # any two nouns make a likely compound
    return 3 * _RARER if alone else 0
