"""Speaker labels and time stamps: the parts of a transcript that nobody said."""

import re
from functools import lru_cache

from proofreader.engine.core.passages import Span
from proofreader.engine.japanese.kana import DIGIT, HIRAGANA, KATAKANA, LATIN

_D = f"[{DIGIT}]"
_FRACTION = f"(?:[.,．;:]{_D}{{1,3}})?"
_SHORT_TIME = f"{_D}{{1,3}}[:：]{_D}{{2}}"
_TIME = f"{_SHORT_TIME}(?:[:：]{_D}{{2}})?{_FRACTION}"
_RANGE = rf"{_TIME}(?:\s?(?:-->|[-–~〜～→])\s?{_TIME})?"
_BRACKETED_TIME = rf"[\[［(（【<＜〈]\s?{_RANGE}\s?[\]］)）】>＞〉]"
# In mid-line a bare 10:30 is a time of day, so there a stamp needs brackets or seconds.
STAMP = re.compile(f"{_BRACKETED_TIME}|(?<![{DIGIT}:：])(?={_SHORT_TIME}[:：]{_D}{{2}}){_RANGE}")

# Written by exclusion, because every use of the kanji ranges takes milliseconds to compile.
_LETTER = rf"[^\W\d_{HIRAGANA}]"
_KANJI = rf"[^\W\d_{HIRAGANA}{KATAKANA}{LATIN}]"
_TITLE = "(?:さん|くん|ちゃん|さま|たち)"
_ROLE = f"(?:(?:聞き|話し|語り|きき)手|問い|答え|子ども|[おご]{_KANJI}{{1,2}})"
# Hiragana is what makes prose, so a name may have it only as a given name, which is not an inflection or a particle.
_GIVEN_NAME = f"(?![をがでにへ][{HIRAGANA}]|して|する|した)[{HIRAGANA}]{{2,4}}"
_NO_PROSE_ENDING = (
    "(?<![はをがばてだに])(?<!です|ます|ない|ある|いる|から|こと|もの|とき)(?<!つまり|ただし|しかし|まとめ)"
)
_SPELLED = f"{_LETTER}(?:{_LETTER}|[{DIGIT}・＝=&＆/／._-]|[ 　](?={_LETTER}|{_D})){{0,19}}"
_NICKNAME = f"[{HIRAGANA}][{HIRAGANA}ー]{{1,5}}{_NO_PROSE_ENDING}(?:(?<!の){_KANJI}{{1,3}})?"
_NAME = f"(?:{_ROLE}|{_SPELLED}(?:[ 　]?{_GIVEN_NAME}{_NO_PROSE_ENDING})?|{_NICKNAME}){_TITLE}?[{LATIN}{DIGIT}]{{0,2}}"
_ASIDE = r"(?:\s?[（(][^（()）]{1,20}[)）])?"
_SHORT_NAME = f"(?:{_ROLE}|{_KANJI}{{1,5}}|[{KATAKANA}]{{2,8}}|[{LATIN}]{{1,2}}){_TITLE}?{_D}{{0,2}}"
_LABEL = "|".join(
    [
        rf"[◆◇■□●○◎▼▽]?{_NAME}{_ASIDE}\s?(?:{_BRACKETED_TIME}\s?)?(?:：|(?<!{_D}):(?!//)|:(?!{_D}|//)|[＞》])",
        rf"[【\[［＜<〈《（(](?:{_SHORT_NAME}|Speaker ?{_D}|[{HIRAGANA}]{{2,4}})[】\]］＞>〉》)）](?=\s*\S)",
        r"[―—─━]+|[-－−–ー]{2,}|[-－−–ー](?=\s)",
        rf"[QAＱＡ]{_D}{{0,3}}[.．](?![{LATIN}])",
        rf"{_SHORT_NAME}(?:）|{_ASIDE}(?=\t|　\S.*[。．？！?!]|\s+{_TIME}\s*$|「[^「」]*[。、？！][^「」]*」\s*$))",
    ]
)
_OPENING = re.compile(rf"\s*(?:(?P<stamp>{_BRACKETED_TIME}|{_RANGE}(?=\s|$))\s*)?(?P<label>{_LABEL})?")


@lru_cache(maxsize=256)  # several checks ask about the same line in turn
def protected_spans(text: str) -> tuple[Span, ...]:
    """The speaker label that opens a line, with its colon, and every time stamp. In order, and never overlapping."""
    opening = _OPENING.match(text)
    assert opening is not None  # every part of the pattern is optional
    spans = [opening.span(name) for name in ("stamp", "label") if opening[name]]
    if ":" in text or "：" in text:
        spans += [stamp.span() for stamp in STAMP.finditer(text, opening.end())]
    return tuple(spans)
