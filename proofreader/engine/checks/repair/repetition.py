"""Words said twice: a restart, unless they are emphasis, assent or an idiom."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import pairwise

from proofreader.engine.checks.repair.phrases import Phrase
from proofreader.engine.checks.repair.utterance import Disfluency, Utterance, listed
from proofreader.engine.japanese.hesitation import sign
from proofreader.engine.japanese.kana import has_kanji, is_hiragana, is_katakana
from proofreader.engine.japanese.tags import Inflection, Pos, Sub
from proofreader.engine.japanese.words import Origin

RULE = "repair-repetition"
_words = partial(listed, RULE)
LOOP = "repair-loop"
_TAG, _DOUBLED_SENTENCE, _DOUBLED_STRETCH = sign("tag_at_end"), sign("doubled_sentence"), sign("doubled_stretch")
# The fewest characters that are not doubled for effect, as 時代時代, キラリキラリ and 思った思った are.
SHORTEST_NOUN = 3
_SHORTEST_LOANWORD = 5
_SHORTEST_VERB = 6
_MOST_WORDS = 8
_FEWEST_LETTERS = 4


class Retrace:
    """The phrases from `first` up to `index`, and as many from `index` on, which start alike."""

    def __init__(self, utterance: Utterance, first: int, index: int) -> None:
        self.utterance = utterance
        self.reparandum: Sequence[Phrase] = utterance.phrases[first:index]
        self.repair: Sequence[Phrase] = utterance.phrases[index : 2 * index - first]
        self.old, self.new = self.reparandum[-1], self.repair[-1]  # the last phrase of each
        self.text = "".join(phrase.text for phrase in self.reparandum)
        self.is_single = len(self.reparandum) == 1
        self.is_paused = self.old.end < self.repair[0].start
        self.is_extended = len(self.new.text) > len(self.old.text)
        self.goes_on = utterance.is_unbroken(2 * index - first - 1, 2 * index - first)
        self.after = utterance.phrase(2 * index - first)
        self.added = self.new.tail.removeprefix(self.old.tail)


def is_restart(retrace: Retrace) -> bool:
    old, new = retrace.old, retrace.new
    if _is_deliberate(retrace):
        return False
    opens_phrase = old.core.pos in (Pos.CONJUNCTION, Pos.ADNOMINAL)
    if retrace.is_single and retrace.text in _words("restartable"):
        return retrace.is_paused or (opens_phrase and not retrace.is_extended and retrace.text != "また")
    if retrace.is_paused and retrace.is_extended and new.core.subpos == Sub.PRONOUN and old.text == new.head:
        return True  # だれ、だれと, whatever the first was read as
    if old.core.pos == Pos.NOUN and old.tail in _words("cases"):
        return _restarts_argument(retrace)
    if retrace.is_single and not retrace.is_paused:  # 上がっていた上がっていたので
        is_long_verb = old.core.pos == Pos.VERB and len(retrace.text) >= _SHORTEST_VERB
        return is_long_verb and not old.tail.endswith(_words("doubled_endings"))
    if old.core.pos == Pos.NOUN:
        return _restarts_noun_with_ending(retrace) if old.tail else _restarts_bare_noun(retrace)
    if old.core.pos == Pos.VERB:
        return _restarts_verb(retrace)
    continues_adjective = old.core.pos == Pos.ADJECTIVE and retrace.added.startswith(_words("continuations"))
    return retrace.is_paused and (opens_phrase or continues_adjective)


def _is_deliberate(retrace: Retrace) -> bool:
    utterance, text = retrace.utterance, retrace.text
    spellings = {text, retrace.old.head} if retrace.is_single else {text}
    return (
        not spellings.isdisjoint(_words("emphatic"))
        or (not retrace.is_paused and not spellings.isdisjoint(_words("idiomatic")))
        or (len(text) == 1 and not has_kanji(text))  # a lone kana is for the fragment method
        or not (retrace.is_extended or retrace.goes_on)  # 分かる、分かる。
        or _is_quoted(retrace)
        or (not utterance.is_casual and retrace.is_paused and _may_be_list(retrace))
        or (utterance.text.startswith(("…", "‥"), retrace.new.end) and not utterance.is_verbatim)  # 練習、練習……
    )


def _is_quoted(retrace: Retrace) -> bool:
    """電波が電波がとうるさい, 俺が俺がの精神; but 帰ろう、帰ろうとしたら is a restart."""
    if retrace.old.tail == "が" and retrace.added.startswith(("の", "で", "な")):
        return True
    return bool(retrace.old.tail) and retrace.added in _words("quoting") and not _completes_verb(retrace)


def _completes_verb(retrace: Retrace) -> bool:
    is_plain_verb = retrace.old.core.pos == Pos.VERB and retrace.old.is_finite
    takes_clause = retrace.utterance.text.startswith(_words("after_clause"), retrace.new.start + len(retrace.old.text))
    return is_plain_verb and retrace.is_paused and takes_clause


def _may_be_list(retrace: Retrace) -> bool:
    """送信元から中継点、中継点から宛先; 幅を表す数値、高さを表す数値、."""
    has_inner_pause = any(one.end < other.start for one, other in pairwise(retrace.reparandum))
    is_bare_noun = retrace.old.core.pos == Pos.NOUN and not retrace.old.tail
    return has_inner_pause or (is_bare_noun and not retrace.utterance.is_spoken)


def _restarts_argument(retrace: Retrace) -> bool:
    """港の、港の市場; but not 静かに静かに, 奥へ奥へ, 隣の隣の or 人と人との間."""
    old = retrace.old
    if old.core.subpos == Sub.NA_STEM or (old.tail == "へ" and len(old.head) == 1):
        return False
    if old.tail == "の" and old.head in _words("chained") and not retrace.is_paused:
        return False
    return retrace.is_paused or (old.tail != "と" and (len(old.head) > 1 or bool(has_kanji(old.head))))


def _restarts_noun_with_ending(retrace: Retrace) -> bool:
    tail = retrace.old.tail
    if tail == "も":  # but not なんも、なんも、
        return retrace.is_paused and (retrace.is_extended or retrace.new.end not in retrace.utterance.breaks)
    if tail.endswith("だ"):  # どこだ、どこだっけ; but not 雨だ、雨だよ
        return retrace.is_paused and retrace.added.startswith(_words("after_copula"))
    return not tail.endswith(_words("whole_after_noun"))


def _restarts_bare_noun(retrace: Retrace) -> bool:
    utterance, old, new = retrace.utterance, retrace.old, retrace.new
    lists_models = retrace.text.isascii() and not utterance.is_spoken  # Pad、Pad Pro
    if lists_models or new.text.startswith(_words("likeness"), len(old.head)):  # この夏、夏らしい
        return False
    if new.head != old.head:  # 日本、日本海 lists two things as often as not
        return utterance.hesitates_at(old.end) or (
            utterance.is_verbatim and not utterance.is_listed(old.start, new.start)
        )
    if not retrace.is_extended and utterance.text.startswith("、", new.end) and not utterance.hesitates_at(new.end):
        return False  # 車、車、車
    insists = new.tail.startswith(_words("insisting")) and not new.tail.startswith(("でも", "とか"))
    if insists and retrace.is_single and old.core.subpos not in (Sub.PRONOUN, Sub.ADVERBIAL):
        return utterance.hesitates_at(old.end)  # 仕事、仕事で休めない
    if retrace.is_paused:
        return old.core.subpos != Sub.NA_STEM or retrace.is_extended
    return not any(phrase.is_quantity for phrase in retrace.reparandum) and retrace.reparandum[0].core.pos != Pos.VERB


def _restarts_verb(retrace: Retrace) -> bool:
    old = retrace.old
    if retrace.added.startswith(_words("quoting") + _words("assenting")):
        return _completes_verb(retrace)
    links_clauses = old.words[-1].form == Inflection.CONTINUATIVE and not is_hiragana(retrace.text)
    if links_clauses and not retrace.utterance.is_casual:  # 圧縮し、圧縮したものを
        return False
    if old.tail.endswith(_words("whole_after_verb")) or old.core.form.startswith(Inflection.ANY_IMPERATIVE):
        return retrace.is_extended and not retrace.added.startswith("も")  # 泣いて、泣いて、
    return retrace.is_extended or retrace.new.end not in retrace.utterance.breaks


def within_compound(phrase: Phrase) -> Iterator[Disfluency]:
    """大阪城大阪城, which reads as one compound; but ひと粒ひと粒 counts things off, and 値上げ値上げで insists."""
    first = phrase.words[0]
    for word in phrase.words[1:_MOST_WORDS]:
        noun = phrase.head[: word.start - phrase.start]
        if len(noun) < SHORTEST_NOUN or not phrase.head.startswith(noun * 2) or noun in _words("emphatic"):
            continue
        is_loanword = is_katakana(noun) and first.origin is Origin.DICTIONARY and len(noun) >= _SHORTEST_LOANWORD
        insists = phrase.head == noun * 2 and phrase.tail.startswith((*_words("insisting"), "な", "の"))
        counts_off = phrase.is_quantity or noun.startswith("ひと")
        is_meant = counts_off or first.subpos == Sub.NA_STEM or (insists and first.subpos != Sub.PROPER)
        if (has_kanji(noun) or is_loanword) and not is_meant:
            yield Disfluency(RULE, phrase.start, word.start)


def loops(utterance: Utterance) -> Iterator[Disfluency]:
    """Every copy but the last of a sentence that comes again and again, as a recogniser writes over silence."""
    for doubled in (_DOUBLED_STRETCH if utterance.is_raw else _DOUBLED_SENTENCE).finditer(utterance.text):
        unit = doubled[doubled.lastindex or 1]
        is_chant = len(set(unit)) < _FEWEST_LETTERS or unit.isascii() or unit[-1] in "！？"
        if not is_chant and not utterance.paragraph.is_quoted(doubled.start()):
            yield Disfluency(LOOP, doubled.start(), doubled.end() - len(unit))


def after_tag(utterance: Utterance, index: int) -> Iterator[Disfluency]:
    """それはね、それは. Compared as characters, because はね is often read as a verb."""
    text, end = utterance.text, utterance.phrases[index].end
    tag, resumed = _TAG.search(text, utterance.phrases[max(0, index - 1)].start, end), utterance.resumption(end)
    for phrase in utterance.phrases[max(0, index - 1) : index + 1]:
        reparandum = text[phrase.start : tag.start()] if tag else ""
        if len(reparandum) > 1 and phrase.core.pos == Pos.NOUN and text.startswith(reparandum, resumed):
            if {reparandum, phrase.head}.isdisjoint(_words("emphatic")):
                yield Disfluency(RULE, phrase.start, resumed)
            return
