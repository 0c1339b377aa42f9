"""The gaps at which a bunsetsu might start, and their features. Training and prediction both read them here."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from proofreader.engine.japanese import lexicon
from proofreader.engine.japanese.bunsetsu.grammar import verdicts
from proofreader.engine.japanese.bunsetsu.typography import EMOTICON, OPENING, settled
from proofreader.engine.japanese.kana import has_kanji, is_hiragana, is_katakana
from proofreader.engine.japanese.tags import FUNCTION_WORDS, Pos, Sub
from proofreader.engine.japanese.words import Origin, Word

# Marks that behave alike share their weights.
_ALIKE = {
    **dict.fromkeys(OPENING, "「"),
    **dict.fromkeys("」』)】〕]}〉》”’〟", "」"),
    **dict.fromkeys("、,", "、"),
    **dict.fromkeys("!?♪☆★♡♥", "!"),
    **dict.fromkeys("〜~", "~"),
}
_DIGITS = re.compile(r"\d+(?:[.,]\d+)*")


class _Token(NamedTuple):
    """A word as the model sees it."""

    spelling: str
    # The spelling of a function word, and the part of speech of any other.
    role: str
    tag: str
    # The tag with the inflected form.
    fine: str
    script: str


_EDGE = _Token("$", "$", "$", "$", "$")


def gaps(words: Sequence[Word]) -> Iterator[tuple[int, list[str]]]:
    """In order, each offset that may start a bunsetsu, with its features; with none where it must start one."""
    text = "".join(word.text for word in words)
    fixed = settled(text, words)
    words = _plain(text, words)
    if not words:
        return
    grammar = [*verdicts(words), "$"]
    standard = "".join(word.standard for word in words)
    # A second opinion on words and tags, by offset in `standard`. It errs in other places than IPADIC does.
    starting, ending = _sudachi_tokens(standard)
    tokens = [_EDGE, _EDGE, *(_token(w.standard, w.pos, w.subpos, w.detail, w.form) for w in words), _EDGE, _EDGE]
    at = 0
    for index, word in enumerate(words):
        verdict = fixed.get(word.start)
        if verdict is None and at in starting:
            verdict = _obvious(tokens[index + 1], grammar[index], starting[at])
        if verdict:
            yield word.start, []
        elif verdict is None and index:
            around = tokens[index : index + 5]
            features = _between(around, grammar[index - 1 : index + 2])
            features += _second_opinion(ending.get(at), starting.get(at), around[1], around[2], grammar[index])
            features.append(f"spaced:{words[index - 1].end < word.start} {around[1].script} {around[2].script}")
            yield word.start, features
        listed = word.origin is Origin.DICTIONARY
        for cut in range(1, len(word.text)):
            verdict = fixed.get(word.start + cut)
            if verdict:
                yield word.start + cut, []
            elif verdict is None and listed and at + cut in starting:
                yield word.start + cut, _inside(tokens[index + 1 : index + 4], ending[at + cut], starting[at + cut])
        at += len(word.standard)


def _obvious(before: _Token, grammar: str, second_opinion: _Token) -> bool | None:
    """Half of all gaps need no model: both analysers see a particle after a word, or a noun after a particle."""
    if grammar == "-function" and before.tag != Pos.SYMBOL and second_opinion.tag.startswith(FUNCTION_WORDS):
        return False
    if grammar == "+content" and before.role in ("を", "が", "は") and second_opinion.tag.startswith(Pos.NOUN):
        return True
    return None


def _plain(text: str, words: Sequence[Word]) -> list[Word]:
    """The words without spaces, and with an exclamation mark for each emoticon."""
    faces = {at: match.start() for match in EMOTICON.finditer(text) for at in range(*match.span())}
    if not faces:
        return [word for word in words if not word.text.isspace()]
    plain = []
    for word in words:
        if faces.get(word.start) == word.start:
            plain.append(
                word._replace(text="！", standard="！", pos=Pos.SYMBOL, subpos=Sub.GENERAL, detail="", form="")
            )
        elif word.start not in faces and not word.text.isspace():
            plain.append(word)
    return plain


@lru_cache(maxsize=30_000)
def _token(standard: str, pos: str, subpos: str, detail: str, form: str) -> _Token:
    spelling = _DIGITS.sub("0", "".join(unicodedata.normalize("NFKC", standard).split()))
    spelling = _ALIKE.get(spelling, spelling)
    tag = Pos.SYMBOL if pos in (Pos.SYMBOL, Pos.SUDACHI_PUNCTUATION) else f"{pos}.{subpos}"
    function = pos in (Pos.PARTICLE, Pos.AUXILIARY, Pos.SYMBOL, Pos.SUDACHI_PUNCTUATION) or subpos == Sub.DEPENDENT
    last = spelling[-1:]
    script = "あ" if is_hiragana(last) else "ア" if is_katakana(last) else "漢" if has_kanji(last) else "A"
    script = script if last.isalpha() else "0" if last.isdigit() else "."
    return _Token(spelling, spelling if function else tag, tag, f"{tag}.{detail}{form}", script)


def _sudachi_tokens(text: str) -> tuple[dict[int, _Token], dict[int, _Token]]:
    """Sudachi's short words, by where they start and by where they end."""
    starting, ending = {}, {}
    at = 0
    for lexeme in lexicon.split(text, "A"):
        pos, subpos, detail, _, _, form = lexeme.tags
        starting[at] = token = _token(lexeme.text, pos, subpos, detail, form[:3])
        at += len(lexeme.text)
        ending[at] = token
    return starting, ending


def _between(around: Sequence[_Token], grammar: Sequence[str]) -> list[str]:
    """The gap lies between b and c in `a b c d e`. In a name, w is a spelling, r a role, t a tag and f a fine tag."""
    a, b, c, d, e = around
    earlier, verdict, later = grammar
    return [
        f"g:{verdict}",
        f"sign:{verdict[0]}",
        f"g-:{earlier} {verdict}",
        f"g+:{verdict} {later}",
        f"g,bw:{verdict} {b.spelling}",
        f"g,cw:{verdict} {c.spelling}",
        f"g,bf:{verdict} {b.fine}",
        f"g,cf:{verdict} {c.fine}",
        f"g,dr:{verdict} {d.role}",
        f"g,scripts:{verdict} {b.script}{min(len(b.spelling), 3)} {c.script}{min(len(c.spelling), 3)}",
        f"bw:{b.spelling}",
        f"cw:{c.spelling}",
        f"bf:{b.fine}",
        f"cf:{c.fine}",
        f"bf,cf:{b.fine} {c.fine}",
        f"br,cr:{b.role} {c.role}",
        f"bw,cw:{b.spelling} {c.spelling}",
        f"bw,ct:{b.spelling} {c.tag}",
        f"bt,cw:{b.tag} {c.spelling}",
        f"aw,bw:{a.spelling} {b.spelling}",
        f"cw,dw:{c.spelling} {d.spelling}",
        f"ar,br,cr:{a.role} {b.role} {c.role}",
        f"ar,bw,ct:{a.role} {b.spelling} {c.tag}",
        f"af,br,cw:{a.fine} {b.role} {c.spelling}",
        f"br,cr,dr:{b.role} {c.role} {d.role}",
        f"bt,ct,df:{b.tag} {c.tag} {d.fine}",
        f"bt,cw,dr:{b.tag} {c.spelling} {d.role}",
        f"bt,cr,dr,er:{b.tag} {c.role} {d.role} {e.role}",
    ]


def _second_opinion(left: _Token | None, right: _Token | None, b: _Token, c: _Token, verdict: str) -> list[str]:
    if left is None or right is None:
        return ["unsplit", f"unsplit,g:{verdict}", f"unsplit,bt,ct:{b.tag} {c.tag}"]
    return [
        *_sudachi_pair(left, right),
        f"g,Lf:{verdict} {left.fine}",
        f"g,Rf:{verdict} {right.fine}",
        f"Lf,bf:{left.fine} {b.fine}",
        f"Rf,ct:{right.fine} {c.tag}",
    ]


def _sudachi_pair(left: _Token, right: _Token) -> list[str]:
    return [
        f"Lf:{left.fine}",
        f"Rf:{right.fine}",
        f"Lr,Rr:{left.role} {right.role}",
        f"Lf,Rf:{left.fine} {right.fine}",
        f"Lw,Rt:{left.spelling} {right.tag}",
        f"Lt,Rw:{left.tag} {right.spelling}",
    ]


def _inside(around: Sequence[_Token], left: _Token, right: _Token) -> list[str]:
    """A gap that only Sudachi sees: IPADIC has 気に入る, と共に and その後 as single words."""
    before, word, after = around
    return [
        "inside",
        f"inside,t:{word.tag}",
        f"inside,w:{word.spelling} {left.spelling}",
        f"inside,Lr,Rt:{left.role} {right.tag}",
        f"inside,t,Lt:{word.tag} {left.tag}",
        f"inside,before:{before.tag} {word.spelling}",
        f"inside,after:{word.spelling} {after.role}",
        *_sudachi_pair(left, right),
    ]
