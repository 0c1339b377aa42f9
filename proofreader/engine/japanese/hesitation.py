"""Where a speaker hesitates. Found on characters, since a hesitation wrecks the word analysis around it."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from proofreader.engine.japanese.kana import is_hiragana
from proofreader.engine.japanese.paragraph import READ_TOGETHER, Paragraph
from proofreader.engine.japanese.tags import Inflection, Pos, Sub
from proofreader.engine.japanese.transcript import protected_spans
from proofreader.engine.japanese.words import Word

# A comma between digits and a single dot are not pauses.
PAUSE = re.compile(r"(?:[、，､…‥ 　]|(?<!\d),|,(?!\d)|[・.．]{2,})+")
SENTENCE_ENDS = "。．.！？!?"
CLOSERS = "」』）)”〟"

_LONG = "[ー〜～]"
# A particle of talk goes with the filler that it leans on: えーとね、.
_TAG = "(?:(?:(?:です)?ね[えー]?|さ[あー]?)(?=[、，,]))"
_CANDIDATE = re.compile(
    "(?=[えあそこうんおいまな何エア])(?:"
    f"(?P<sound>え(?:[えぇー〜～]+[っッ]?|[っッ])と(?!っても|ても)(?:[ー〜～ぉ]+|[おう](?=[、，]))?{_TAG}?|エーッ?ト(?=[、，])"
    f"|(?:(?:あ|そ|こ)の[おう]?[ー〜～ぉぅ]+|(?:う{_LONG}*ん|ん){_LONG}+っ?と{_LONG}*|う{_LONG}+んっ?と{_LONG}*){_TAG}?)"
    f"|(?P<paused>[あそ]の[うお]|(?:え|う?んっ?)と{_LONG}*{_TAG}?|う{_LONG}+ん{_LONG}*|あのですね"
    f"|(?:なん|何)(?:て|と|って)(?:いう|言う|ゆう)(?:か|んですか|んでしょう|んだろう|のかな)[ねなあー]*)"
    f"|(?P<vowel>え[えぇ]*{_LONG}+[えぇ]*|あ[あぁ]*{_LONG}+|[おういん]{_LONG}+)"
    f"|(?P<well>ま(?:[あぁ]{_LONG}*|{_LONG}+)|まっ?(?=[、，, 　…]))"
    f"|(?P<somehow>(?:なんか|何か)(?:[ー〜～ぁ]+|(?:ね[えー]?|さ[あー]?|こう)(?=[、，, 　…]))?)"
    f"|(?P<pointer>[あそこ]の|こう{_LONG}*|こ{_LONG}+う?)|(?P<mora>(?:[えん]|(?<=[はがのをに][、，])(?:ええ|ああ))(?=[、，,…])))"
)
_REACTION = re.compile(
    "そう|そっ|それ(?!では|じゃ|で、|から)|そんな|信じ|なるほど|たしかに|確かに|[わ分]か[るりっ]|はい|うん|いい|よかった|良かった|すご|凄|すげ|うそ|嘘"
    "|ほんと|本当|ホント|まじ|マジ|なんで|どうして|やだ|いや|びっくり|まさか|[^、。]{0,20}[！？!?]|[^、。]{1,5}いですね"
)
_EXCLAMATION = re.compile(
    "なん[てと]|何[てと]|素敵|すてき|きれい|かわいい|うれしい|嬉しい|大変[。！]|まあ|まぁ|いい|いっか"
)
# What makes なんか the pronoun "something".
_WANTS_SOMETHING = re.compile(
    "[^、。，．]{0,14}?(?:もの|物|こと[がはをも]|あ[るれり]|あった|ござい|[ほ欲]し[いく]|な[いく](?:か|です|の|[？?])|[？?]|ますか)"
)
# Verbs that take no object, so that なんか before them is not "something".
_OF_STATE = frozenset(
    "違う ちがう 疲れる 似る 困る 笑える 泣ける 落ち着く 飽きる 慣れる 焦る 照れる 緊張 安心 感動".split()
)
_DENIED = re.compile("[^。、]{0,14}(?:な[いく]|ません|ね[えー]|嫌|いや)")
_NEVER_POINTED_AT = frozenset(
    """あの その この これ それ あれ ここ そこ あそこ こちら そちら こういう そういう こんな そんな やっぱり やっぱ
    やはり なんか まあ だから でも つまり たぶん 多分 実は 例えば たとえば 要するに すみません すいません ちょっと
    けっこう 結構 いわゆる 私 わたし あたし 僕""".split()
)
_CONTEXT = 10


class Hesitation(NamedTuple):
    start: int
    end: int
    # A mere sound (えーと), as opposed to a word that has other uses (あの, なんか).
    is_sound: bool


@lru_cache(maxsize=READ_TOGETHER)  # both checks ask about the same paragraph in turn
def hesitations(paragraph: Paragraph) -> tuple[Hesitation, ...]:
    """The fillers of a line, without the punctuation around them."""
    return tuple(_hesitations(paragraph))


def after_pause(text: str, at: int) -> int:
    pause = PAUSE.match(text, at)
    return pause.end() if pause else at


def _hesitations(paragraph: Paragraph) -> Iterator[Hesitation]:
    opening = None
    last_end = -1
    for match in _CANDIDATE.finditer(paragraph.text):
        if opening is None:
            opening = next((end for start, end in reversed(protected_spans(paragraph.text)) if start < 30), 0)
        site = _Site(paragraph, match, follows_boundary=match.start() in (opening, last_end))
        if site.hesitates():
            last_end = match.end()
            yield Hesitation(*match.span(), match.lastgroup in ("sound", "vowel", "mora"))


class _Site:
    """A string that may be a filler, in its surroundings."""

    def __init__(self, paragraph: Paragraph, match: re.Match[str], follows_boundary: bool) -> None:
        self._paragraph = paragraph
        self._text = text = paragraph.text
        self._word = match[0]
        self._kind = match.lastgroup
        self._start, self._end = match.span()
        self._next = after_pause(text, self._end)
        self._paused = self._next > self._end
        self._before = text[max(0, self._start - _CONTEXT) : self._start]
        self._detached = follows_boundary or not self._before[-1:].isalnum()

    def hesitates(self) -> bool:
        if self._is_mentioned():
            return False
        match self._kind:
            case "sound":
                return self._is_sound()
            case "paused":
                return self._paused and self._goes_on() and self._starts_phrase()
            case "vowel":
                return self._is_drawl()
            case "well":
                return self._is_well()
            case "somehow":
                return self._is_somehow()
            case "pointer":
                return self._is_pointer()
        return self._detached and self._goes_on() and not self._opens_sentence()

    def _is_sound(self) -> bool:
        if self._word.endswith("んと") and not self._paused:  # うーんと伸びる
            return False
        if self._word.startswith(("あの", "その", "この")):
            return self._text[self._end : self._end + 1] not in ("！", "!", "っ")
        # 「答えっと」 is hardly Japanese, but 「すげえーと思う」 is.
        return self._starts_phrase() or (self._word[0] == "え" and not is_hiragana(self._before[-1]) and self._paused)

    def _is_drawl(self) -> bool:
        if not self._goes_on() or self._text.startswith(("っ", "ッ", "ん"), self._end):
            return False
        # At the head of a sentence あー is a response, and so is えー before an expression of surprise.
        if self._opens_sentence() and (self._word[0] in "あおうい" or _REACTION.match(self._text, self._next)):
            return False
        if self._word[0] == "え":
            if is_hiragana(self._text[self._end]):  # えーやん and えーかげん are ええ, "good"
                after = self._word_after()
                if (
                    len(after.text) < 2
                    or after.pos in (Pos.PARTICLE, Pos.AUXILIARY)
                    or after.text in ("やん", "ねん", "かげん", "こと", "もん")
                ):
                    return False
            return self._starts_phrase() and not self._before.endswith(("ね", "へ"))
        return self._paused and self._detached

    def _is_well(self) -> bool:
        if self._before.endswith(("まあ", "まぁ", "まー", "よくも", "よく", "あら", "おや")) or not self._goes_on():
            return False
        exclaims = _EXCLAMATION.match(self._text, self._next) and (self._opens_sentence() or not self._paused)
        if exclaims or self._text.startswith(("ね", "な。", "な、", "まあ"), self._end):
            return False
        if not self._word.startswith(("まあ", "まぁ")):  # あま〜い, 待ってまーす
            stands_apart = self._paused or not is_hiragana(self._text[self._end])
            return stands_apart and (self._detached or self._before.endswith(("は", "が", "から", "けど", "でも")))
        if not self._detached and not self._before[-2:-1].isalnum() and self._before[-1] != "で":  # たまぁーに
            return False
        return self._starts_phrase() and (self._paused or self._word != "まあ" or self._stands_alone())

    def _is_somehow(self) -> bool:
        if not self._goes_on() or not (self._paused or self._word.startswith("なんか")):
            return False
        if not self._detached:
            before = self._word_before()
            if self._before.endswith(("とは", "たり", "だり")):
                return False
            hosts_particle = before.pos == Pos.PARTICLE and before.text in ("か", "に", "の", "や", "とか", "へ")
            if hosts_particle and not (self._paused and before.text in ("に", "とか")):
                return False
            if (
                before.pos not in (Pos.PARTICLE, Pos.CONJUNCTION, Pos.ADVERB, Pos.INTERJECTION, Pos.FILLER)
                and before.text != "すごい"
            ):
                return False
            if (
                before.subpos != Sub.CONJUNCTIVE_PARTICLE
                and before.text in ("と", "に", "で")
                and _DENIED.match(self._text, self._next)
            ):
                return False  # あの人となんか、行かない
            if before.text in ("て", "で", "と") and not self._paused and self._word_after().pos != Pos.ADVERB:
                return False
        if self._word not in ("なんか", "何か") or (self._paused and self._word == "なんか"):
            return True
        after = self._word_after()
        needs_object = (after.pos == Pos.VERB or after.subpos == Sub.SURU_NOUN) and after.base not in _OF_STATE
        if not self._paused and (needs_object or after.pos in (Pos.PARTICLE, Pos.AUXILIARY)):
            return False
        return not _WANTS_SOMETHING.match(self._text, self._next)

    def _is_pointer(self) -> bool:
        drawled = self._word[-1] in "ー〜～" and not is_hiragana(self._text[self._end : self._end + 1])  # not こーいう
        if self._paused or drawled:
            # その、その人 is a restart, which the repair check reports.
            restarts = self._word != "あの" and self._text.startswith(self._word, self._next)
            restarts = restarts and not PAUSE.match(self._text, self._next + len(self._word))
            return not restarts and self._goes_on() and self._starts_phrase()
        # A demonstrative needs a noun, so before a pronoun, a conjunction or another demonstrative it is a filler.
        index = self._paragraph.word_index(self._start)
        if self._paragraph.words[index].text != self._word or not self._goes_on():
            return False
        after = self._paragraph.words[index + 1]
        return after.text in _NEVER_POINTED_AT and after.text != self._word

    def _is_mentioned(self) -> bool:
        """「えーと」 alone in quotation marks is a word spoken of, or a whole utterance."""
        return self._before.endswith(("「", "『", "“")) and self._text.startswith(tuple(CLOSERS), self._next)

    def _goes_on(self) -> bool:
        return self._text[self._next : self._next + 1] not in SENTENCE_ENDS + CLOSERS

    def _opens_sentence(self) -> bool:
        before = self._before.rstrip()
        return self._detached and not before[-1:].isalnum() and not before.endswith(("、", "，", ",", "…"))

    def _stands_alone(self) -> bool:
        return self._paragraph.analyser.words(self._text[self._start : self._end + 6], respell=False)[0].text == "まあ"

    def _starts_phrase(self) -> bool:
        """Whether the text before it ends a phrase, so that it is not the tail of a word (学校のこう, 考えー)."""
        if self._detached:
            return True
        analyser = self._paragraph.analyser
        if self._word[-1] not in "ー〜～" and self._kind != "sound":
            words = analyser.words(self._before + self._word + "、", respell=False)
            if not any(word.start == len(self._before) for word in words):
                return False
        before = self._word_before()
        if before.pos in (Pos.PARTICLE, Pos.CONJUNCTION, Pos.ADVERB, Pos.ADNOMINAL, Pos.INTERJECTION, Pos.FILLER):
            return True
        return len(self._word.rstrip("ー〜～")) > 1 and (before.pos == Pos.NOUN or before.form == Inflection.PLAIN)

    def _word_before(self) -> Word:
        return self._paragraph.analyser.words(self._before + "、", respell=False)[-2:][0]

    def _word_after(self) -> Word:
        return self._paragraph.analyser.words(self._text[self._next : self._next + _CONTEXT], respell=False)[0]
