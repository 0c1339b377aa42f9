"""The places in a text where a mark may be expressive, and what could stand there instead."""

import re
from collections import defaultdict

from proofreader.engine.japanese.dictionary import dictionary
from proofreader.engine.japanese.kana import is_hiragana, is_kanji, to_hiragana, vowel_of, with_vowel
from proofreader.engine.japanese.respelling.search import Change, long_vowels

STRETCHED, ADDED_STOP, FUSED, NASAL = "stretched-vowel", "added-stop", "fused-vowel", "nasal-contraction"
WAVES = "～〜~"
# A negative penalty, for where the plain reading is cheap only by an accident of IPADIC's costs.
SURE = -5000
# The penalty for each other kind of change.
_LENGTH_MARK, _JOINING_WAVE, _FINAL_STOP, _INNER_STOP, _FUSED = 1000, -1500, 1000, 3000, 500

_FULL_VOWEL = dict(zip("ぁぃぅぇぉ", "あいうえお", strict=True))
_PAUSE = r"(?![^\W_])"
_STRETCH = re.compile(
    rf"(?<![ァ-ー\W])[ー{WAVES}ぁぃぅぇぉァィゥェォ]{{1,30}}+(?:[っッ]{{1,9}}+{_PAUSE})?"
    r"|(?<=[か-ろわ])([あいうえお])\1{2,30}"
)
# A pattern that starts with a class of characters is far quicker to search for than one that looks behind first.
_MAYBE_STRETCH = re.compile(rf"[ー{WAVES}ぁ-おァィゥェォ](?:(?<![ァ-ー].)(?<![あいうえお])|(?=[あいうえお]{{2}}))")
_STOP = re.compile(
    rf"[っッ](?<=[あ-ぢつ-ん].)(?:(?P<final>[っッ]{{0,8}}+{_PAUSE})|(?<=っ)(?=[か-ぞだちつでど-も])|(?<=んっ))"
)
_FUSION = re.compile(
    rf"[えけげせぜてでねべめれ][えぇェー{WAVES}]{{1,30}}|[ちみり][いぃー{WAVES}]{{1,30}}"
    # A bare ね is ない only where it can hardly be the particle.
    r"|(?P<bare>ね(?:(?<=[らん]ね)|(?<=いけね))(?=[よとっ]|\W|$))"
    r"|(?P<sure>ね(?:(?<=なくね)(?=[よとっ]|\W|$)|(?<=[ゃく]ね)(?=[?？])))"
)
_MAYBE_FUSION = re.compile(rf"[ねえけげせぜてでべめれちみり](?:(?<=ね)|[えぇェいぃー{WAVES}](?<![てでれめけげせべ]い))")
_NASAL = re.compile(rf"ん(?=ない|なかっ|なく|なけれ|なきゃ|ね[えぇー{WAVES}])")
# Where the particle ね cannot stand: じゃねえ, わかんねー, 知らねーよ.
_SURELY_NAI = re.compile(
    rf"(?:(?<=じゃ)|(?<=[かまらわ]ん))ね[えぇー{WAVES}]|(?<=[あ-の])ね[えぇー]+(?:よ\W|よ$|ぞ|んだ|けど)"
)
# A cry that opens a phrase, which is stretched by nature.
CRY = re.compile(
    rf"(?<![^\W_])(?:[あえおわまへほんげはふう]|うわ|いや|へえ|ほお|ええ|ああ|[きぎひ]ゃ)[ー{WAVES}ぁぇぉ]++"
)
# 旅〜北の港から〜: a pair of waves sets off a subtitle, unless both follow hiragana.
_DASHES = re.compile(
    rf"(?<![ぁ-ゖ{WAVES}])[{WAVES}][^{WAVES}。]{{2,40}}[{WAVES}]"
    rf"|[{WAVES}][^{WAVES}。！？]{{1,40}}(?<![ぁ-ゖ])[{WAVES}]{_PAUSE}"
)
_DASH_REACH = 45


def changes_in(text: str) -> dict[int, list[Change]]:
    changes: defaultdict[int, list[Change]] = defaultdict(list)
    for site in _STRETCH.finditer(text) if _MAYBE_STRETCH.search(text) else ():
        start, end = site.span()
        if start and _is_stretch(text, start, end):
            joins_words = text[end : end + 1].isalpha() and not is_hiragana(text[end])
            penalty = _LENGTH_MARK if text[start] not in WAVES else _JOINING_WAVE if joins_words else SURE
            vowels = long_vowels(text[start - 1]) + _FULL_VOWEL.get(to_hiragana(text[start]), "")
            changes[start] += [Change(start, end, vowel, STRETCHED, penalty) for vowel in ("", *dict.fromkeys(vowels))]
    for site in _STOP.finditer(text):
        changes[site.start()].append(
            Change(*site.span(), "", ADDED_STOP, _INNER_STOP if site["final"] is None else _FINAL_STOP)
        )
    for site in _FUSION.finditer(text) if _MAYBE_FUSION.search(text) else ():
        penalty = _fusion_penalty(site)
        changes[site.start()] += [Change(*site.span(), kana + "い", FUSED, penalty) for kana in _unfused(site[0][0])]
    for site in _NASAL.finditer(text):
        changes[site.start()].append(Change(*site.span(), "ら", NASAL, 0))
    return changes


def _fusion_penalty(site: re.Match[str]) -> int:
    if site["sure"] or _SURELY_NAI.match(site.string, site.start()):
        return 2 * SURE
    return _FUSED + SURE * (site[0][-1] in WAVES)


def _unfused(kana: str) -> list[str]:
    if kana == "え":
        return ["わ", "よ", "や"]
    return [with_vowel(kana, vowel) for vowel in ("う" if vowel_of(kana) == "い" else "あお")]


def _is_stretch(text: str, start: int, end: int) -> bool:
    before, mark, following = text[start - 1], to_hiragana(text[start]), text[end : end + 1]
    if following.isdigit() or not (is_hiragana(before) or is_kanji(before)):
        return False
    if mark == "ー":
        # ー番 is a typo for 一番, and must not be taken for a stretched word before 番.
        return not is_kanji(following) or len(dictionary().prefixes("一" + text[end : end + 4])) < 2
    if mark in WAVES:
        pairs = _DASHES.finditer(text, max(0, start - _DASH_REACH), end + _DASH_REACH)
        return not any(start in (pair.start(), pair.end() - 1) for pair in pairs)
    return _FULL_VOWEL.get(mark, mark) in long_vowels(before) or (mark == "ぃ" and not is_kanji(before))
