"""Sentences whose end forgets their start: 決して without a negative, 夢は…たい, a single たり."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from proofreader.engine.checks.marks import as_hint, mark, words_of
from proofreader.engine.core.findings import Finding
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.conjugation import SURU
from proofreader.engine.japanese.endings import (
    FINITE,
    NA_ADJECTIVE,
    Ending,
    Link,
    Politeness,
    Predicate,
    conjugate,
    forms_of,
)
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import Paradigm, Pos, Sub
from proofreader.engine.japanese.words import Word

_NEGATIVE_ADVERBS = (
    "決して|けっして|必ずしも|かならずしも|ちっとも|めったに|滅多に|少しも|一向に|到底|とうてい"
    "|さほど|ろくに|二度と|あながち|一概に|毛頭|大して|しか(?![しもた])|何一つ|誰一人|微塵も|みじんも"
    "|断じて|よもや|ついぞ|いささかも|これっぽっちも|金輪際|一度たりとも|何ひとつ|誰ひとり|いっこうに"
)
_AIMS = "夢|目標|目的|願い|希望|抱負|狙い|ねらい|望み|念願|悲願|野望|理想"
_TRAITS = (
    "趣味|特技|日課|長所|短所|特徴|特長|魅力|利点|欠点|強み|弱点|役割|役目|使命|楽しみ|悩み|秘訣|メリット|デメリット"
    "|特色|持ち味|難点|問題点|課題|任務|コツ|自慢|取り柄|弱み|醍醐味|共通点|信条|モットー|生きがい"
)
_CLEFTS = "大切なの|大事なの|重要なの|肝心なの|言いたいの|伝えたいの"
_CAUSES = "理由|原因|要因|きっかけ|動機|勝因|敗因"
_OPENING = re.compile(
    f"(?P<negative>{_NEGATIVE_ADVERBS})|(?P<topic>{_AIMS}|{_TRAITS}|{_CAUSES}|{_CLEFTS})は"
    "|(?P<reason>なぜなら|何故なら|(?:なぜ|どうして)[^。「」]{0,30}?かと[い言][うえ][とば])|(?P<concession>たとえ|例え)(?![ばるてたれらよ話])"
    "|(?P<listing>[ただ]り)"
)
# Without groups, the search skips quickly to a first character.
_CUE = re.compile(f"{_NEGATIVE_ADVERBS}|{_AIMS}|{_TRAITS}|{_CAUSES}|{_CLEFTS}|なぜ|何故|どうして|たとえ|例え|たり|だり")
_DENIES = re.compile(
    "な[いかくけさしきとよ]|かどうか|無|ず|ぬ|ませ|まい|まじ|ざる|[不非未否]|難|にくい|がたい|づらい|かね|だめ|ダメ|駄目|禁|ごめん|御免|いや|嫌|違|ねえ"
    "|ん[。だで]|もの?ん?か|まれ|稀"
).search
_GIVES_REASON = re.compile(
    "から(?![も、の])|から、|ため|為|ので|ゆえ|故|わけ|訳|理由|せい|おかげ|[のん](?:だ|で)|こと[だでに]|によ[るりっ]"
).search
_CONCEDES = re.compile("[てで]も|とも|[うい][とが]|せよ|しろ|[ただ]って|ても|であれ|ど[も、]").search
_COMPLETES_TOPIC = re.compile(
    "こと|事|もの|点|ところ|ため|[のん][だで]|から[だで]|で[、あ]|[だす]が|だ[しけと]|は|が、|[「『（(]"
).search
_LIST_GOES_ON = re.compile("、?(?:[しすさせ]|でき|出来|と|も|など|なん|は|で|の|が|を|だ|ね|[。！？」』）…]|$)").match
# The rule can-after-tari rewrites these as a whole.
_CAN = re.compile("(?:こと|事)が(?:でき|出来|可能)").match
_LONGEST_ENDING = 12
_LONGEST_ITEM = 24


class _Predicate(NamedTuple):
    """A verb or adjective as it stands in the text."""

    start: int
    end: int
    predicate: Predicate
    ending: Ending

    def plain(self) -> str:
        return conjugate(self.predicate, self.ending._replace(link=Link.FINAL, politeness=Politeness.PLAIN)) or ""

    def polite_or(self, polite: str, plain: str) -> str:
        return polite if self.ending.politeness is Politeness.POLITE else plain


class _Clause(NamedTuple):
    """The rest of a sentence after the words that call for a certain end."""

    paragraph: Paragraph
    opening: re.Match[str]
    end: int  # before the full stop

    @property
    def text(self) -> str:
        return self.paragraph.text[self.opening.end() : self.end]

    @property
    def words(self) -> Sequence[Word]:
        return self.paragraph.words_in(self.opening.end(), self.end)

    def last_predicate(self) -> _Predicate | None:
        inflecting = (
            w for w in reversed(self.words) if w.pos in (Pos.VERB, Pos.ADJECTIVE) or w.conjugation == Paradigm.TAI
        )
        found = _read(self.paragraph, word) if (word := next(inflecting, None)) else None
        if found is None or found.end != self.end:
            found = self._last_na_adjective()
        return found if found and found.end == self.end and found.ending.link in FINITE else None

    def _last_na_adjective(self) -> _Predicate | None:
        word = next((word for word in reversed(self.words) if word.pos == Pos.NOUN), None)
        if word is None or word.subpos != Sub.NA_STEM or word.text in words_of("negative-expected", "denying"):
            return None
        return _read(self.paragraph, word, NA_ADJECTIVE)

    def mark(self, rule: str, at: _Predicate, fixes: Sequence[str | None]) -> Finding:
        return mark(rule, self.paragraph.text, (at.start, at.end), filter(None, fixes), opening=self.opening[0])


_LINKED = (Link.TE, Link.AUXILIARY)


def find(paragraph: Paragraph, settings: Settings) -> Iterator[Finding]:
    text = paragraph.text
    for opening in filter(None, (_OPENING.match(text, cue.start()) for cue in _CUE.finditer(text))):
        end = text.find("。", opening.end())
        if end > opening.end() and paragraph.word_at(opening.start()).start == opening.start():
            yield from _CHECKS[opening.lastgroup or ""](_Clause(paragraph, opening, end))


def _read(paragraph: Paragraph, word: Word, conjugation: str = "") -> _Predicate | None:
    """The word with the longest ending that follows it."""
    predicate = Predicate(word.base, conjugation or word.conjugation)
    forms = forms_of(predicate)
    for last in reversed(paragraph.words_in(word.start, min(word.end + _LONGEST_ENDING, len(paragraph.text)))):
        if ending := forms.get(paragraph.text[word.start : last.end]):
            return _Predicate(word.start, last.end, predicate, ending)
    return None


def _negative(clause: _Clause) -> Iterator[Finding]:
    opening, paragraph = clause.opening, clause.paragraph
    before = paragraph.text[max(0, opening.start() - 1) : opening.start()]
    # 意を決して, 一度二度と
    is_other_word = opening[0] == "しか" and paragraph.word_at(opening.start()).pos != Pos.PARTICLE
    if (
        is_other_word
        or before in ("を", "度")
        or paragraph.word_at(opening.end() - 1).end != opening.end()
        or _DENIES(clause.text)
    ):
        return
    if not set(clause.text) & set("「」『』（）") and (last := clause.last_predicate()):
        if opening[0] in words_of("negative-expected", "partial") and "とは" not in clause.text:
            fix: str | None = last.plain() + last.polite_or("とは限りません", "とは限らない")
        else:
            fix = conjugate(last.predicate, last.ending._replace(negative=True))
        yield clause.mark("negative-expected", last, [fix])


def _topic(clause: _Clause) -> Iterator[Finding]:
    paragraph, opening = clause.paragraph, clause.opening
    last = clause.last_predicate()
    if last is None or last.predicate.conjugation == NA_ADJECTIVE:
        return
    if not _is_defined(clause) or _COMPLETES_TOPIC(clause.text) or last.ending.negative:
        return
    copula = last.polite_or("です", "だ")
    if last.predicate.conjugation == Paradigm.TAI:
        verb = paragraph.word_at(last.start - 1)
        if (
            opening["topic"] in _AIMS.split("|")
            and _has_own(clause, "を" if verb.base == "する" else "をにへで")
            and verb.pos == Pos.VERB
        ):
            yield clause.mark("topic-and-predicate", last._replace(start=verb.start), [f"{verb.base}こと{copula}"])
    elif _is_statement(clause) and words_of("topic-and-predicate", "fitting").isdisjoint(w.base for w in clause.words):
        nouns = ("から", "こと") if opening["topic"] in _CAUSES.split("|") else ("こと",)
        yield as_hint(clause.mark("topic-and-predicate", last, [last.plain() + noun + copula for noun in nouns]))


def _is_defined(clause: _Clause) -> bool:
    """Whether the topic is one that the sentence sets out to name: 私の夢は, 大切なのは."""
    if clause.opening["topic"] in _CLEFTS.split("|"):
        return True
    if not clause.opening.start():
        return False
    owner = clause.paragraph.word_at(clause.opening.start() - 1)
    return owner.text == "の" or owner.pos in (Pos.VERB, Pos.AUXILIARY, Pos.ADJECTIVE)


def _is_statement(clause: _Clause) -> bool:
    """Whether the clause has a subject or object of its own, or is set off by a comma and joins two predicates."""
    joins = clause.text.startswith("、") and any(word.text in ("て", "で") for word in clause.words)
    return joins or _has_own(clause, "がを")


def _has_own(clause: _Clause, particles: str) -> bool:
    return any(word.subpos == Sub.CASE_PARTICLE and word.text in particles for word in clause.words)


def _reason(clause: _Clause) -> Iterator[Finding]:
    text = clause.paragraph.text
    # The reason may take another sentence to reach its から.
    following = text[clause.end + 1 :].partition("。")[0]
    if not _GIVES_REASON(clause.text) and "から" not in following[-6:] and (last := clause.last_predicate()):
        yield clause.mark("reason-expected", last, [last.plain() + last.polite_or("からです", "からだ")])


def _concession(clause: _Clause) -> Iterator[Finding]:
    if _CONCEDES(clause.text) or clause.words[0].pos == Pos.PARTICLE:
        return
    for word in (word for word in clause.words if word.pos in (Pos.VERB, Pos.ADJECTIVE)):
        found = _read(clause.paragraph, word)
        if found and found.ending.link in (Link.IF, Link.WHEN, Link.SUPPOSING):
            if linked := conjugate(found.predicate, Ending(Link.TE, found.ending.negative)):
                yield clause.mark("concession-expected", found, [linked + "も"])
            return


def _listing(clause: _Clause) -> Iterator[Finding]:
    paragraph, start = clause.paragraph, clause.opening.start()
    sentence = paragraph.text[paragraph.text.rfind("。", 0, start) + 1 : clause.end]
    is_particle = paragraph.word_at(start).subpos == Sub.PARALLEL_PARTICLE
    if not is_particle or sentence.count("たり") + sentence.count("だり") > 1 or _LIST_GOES_ON(clause.text):
        return
    for word in (word for word in clause.words if word.pos == Pos.VERB and word.start - start < _LONGEST_ITEM):
        found = _read(paragraph, word)
        if found is None or found.ending.negative or word.subpos != Sub.INDEPENDENT:
            return
        following = paragraph.word_at(found.end)
        is_last = found.ending.link in FINITE and (following.pos != Pos.NOUN or following.subpos == Sub.DEPENDENT)
        if is_last or (found.ending.link in _LINKED and following.base in words_of("single-tari", "spending")):
            parts = conjugate(found.predicate, Ending(Link.LISTING)), conjugate(Predicate("する", SURU), found.ending)
            if (
                all(parts)
                and not _CAN(paragraph.text, found.end)
                and word.base not in words_of("single-tari", "stative")
            ):
                yield clause.mark("single-tari", found, ["".join(filter(None, parts))])
            return


_CHECKS: dict[str, Callable[[_Clause], Iterator[Finding]]] = {
    "negative": _negative,
    "topic": _topic,
    "reason": _reason,
    "concession": _concession,
    "listing": _listing,
}
