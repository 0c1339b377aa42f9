"""The boundaries that punctuation, spaces, emoticons, set phrases and names settle without the model."""

import re
from collections.abc import Sequence

from proofreader.engine.japanese.kana import HIRAGANA, is_hiragana
from proofreader.engine.japanese.name_spans import name_spans
from proofreader.engine.japanese.normalise import PLACEHOLDER
from proofreader.engine.japanese.words import Word

OPENING = "「『（(【〔［[｛{〈《“‘〝<＜≪"
_FACE = r"(?:[^\w\s（）()]|[_ωДд゜ﾟ])"
# (^_^), m(_ _)m, (笑) and www belong to the words before them, as an exclamation mark does.
EMOTICON = re.compile(
    f"[mｍヽ＼\\\\٩]?[（(](?:(?=[^（）()]{{0,4}}{_FACE}[^（）()]{{0,4}}{_FACE})(?:{_FACE}|[ 　oOTvｏノー]){{2,12}}"
    "|苦?笑|爆笑?|泣|汗|涙|怒|照)[）)](?:[mｍvノゞ／/](?![A-Za-z]))?"
    f"|(?<=[{HIRAGANA}ー〜～！？])(?:[wｗ]+|笑)(?![\\w.])"
)
_LETTER = re.compile(f"[^\\W_]|{PLACEHOLDER}")
# Each match is a run of characters that cannot start a bunsetsu.
_NEVER_FIRST = re.compile("[\\s、。，．,!?！？」』）)】〕］\\]｝}〉》>＞≫”’〟…‥ー〜～ぁぃぅぇぉゃゅょ]+")
# A code, a formula or a word in a script that the dictionaries lack: #008080, 25°C, ภาษา.
_FOREIGN = re.compile(r"[#-'*+\--9=@-Z^-z°-\u1fff]{2,}")
_QUOTATION = re.compile(r"(?<=[\w、」』\s])[「『【]")
# Set phrases that no context divides, and that the lattice often misreads.
_SET_PHRASE = re.compile(
    "かも(?:し[れん]|知れ)[なまぬず]|ざるを[得え][なまぬず]|[こそど]ういう|ああいう|どこからともなく"
)
# A conjunction joins the noun before it (商品、または), but never a sentence or a clause.
_BEFORE_CONJUNCTION = re.compile(
    "(?:[!?！？♪☆★…]|(?:で|ます|ました|です|けど|から)、)(?=そして|また[^は]|あるいは|それから)"
)
_FULL_STOP = re.compile(f"。[^\\w{re.escape(OPENING)}]*")


def settled(text: str, words: Sequence[Word]) -> dict[int, bool]:
    """Offsets at which a bunsetsu must start (True) or cannot (False)."""
    verdicts = {stop.end(): True for stop in _FULL_STOP.finditer(text) if not _is_closed(stop[0])}
    verdicts |= {quote.start(): True for quote in _QUOTATION.finditer(text)}
    verdicts |= {mark.end(): True for mark in _BEFORE_CONJUNCTION.finditer(text)}
    # Bullets and indents go with the first word, and closing symbols with the last.
    first, last = _LETTER.search(text), _LETTER.search(text[::-1])
    barred = [(0, first.end()), (len(text) - last.start(), len(text))] if first and last else [(0, len(text))]
    barred += [match.span() for pattern in (_NEVER_FIRST, EMOTICON) for match in pattern.finditer(text)]
    barred += [(at + 1, at + 2) for at, character in enumerate(text) if character in OPENING]
    barred += [(run.start() + 1, run.end()) for pattern in (_FOREIGN, _SET_PHRASE) for run in pattern.finditer(text)]
    for name in name_spans(text, words):
        if name.certain:
            barred.append((name.start + 1, name.end))
            if name.start and is_hiragana(text[name.start - 1]):
                verdicts[name.start] = True
    for start, end in barred:
        verdicts.update(dict.fromkeys(range(start, end), False))
    return verdicts


def _is_closed(stop: str) -> bool:
    """Whether the full stop ends a quotation, which a particle may follow: 「行く。」と."""
    return any(mark in stop for mark in "」』）)”")
