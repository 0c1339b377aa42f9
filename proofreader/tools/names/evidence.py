"""The features of a name's possible parts and boundaries. Training and prediction both read them here."""

import math
from collections import Counter
from collections.abc import Collection, Sequence
from functools import lru_cache
from itertools import accumulate, groupby, pairwise
from typing import Literal, NamedTuple

from proofreader.engine.core.passages import Span
from proofreader.engine.japanese import lexicon
from proofreader.engine.japanese.dictionary import dictionary
from proofreader.engine.japanese.kana import has_kanji, is_hiragana, is_katakana, to_katakana
from proofreader.engine.japanese.tags import Pos
from proofreader.tools.names.model import Model
from proofreader.tools.names.notation import AFFIX, MARKS, PHRASE

LONGEST_PART = 16
_NGRAM_PATHS = 8
# The N-gram model is overconfident; flattening its shares tells a near miss from a certainty.
_TEMPERATURE = 2.0


class _Facts(NamedTuple):
    """What the dictionaries say of a string, wherever it stands."""

    shape: str  # its scripts and length
    scripts: str
    tags: tuple[str, ...]
    cost: str  # IPADIC's cost, which stands in for frequency


def _script(character: str) -> str:
    if is_hiragana(character) or is_katakana(character):
        return "あ" if is_hiragana(character) else "ア"
    return "漢" if has_kanji(character) else "0" if character.isdigit() else "A"


def _tag(lexeme: lexicon.Lexeme) -> str:
    return ".".join(lexeme.tags[:3]) if lexeme.known else "unknown"


@lru_cache(maxsize=50_000)
def _facts(text: str) -> _Facts:
    scripts = "".join(script for script, _ in groupby(map(_script, text.replace("ー", "") or text)))[:4]
    entries = dictionary().lookup(text)
    tags = {_tag(lexeme) for lexeme in lexicon.lookup(text)} or {"unlisted"}
    tags |= {f"ipadic.{e.subpos}.{e.detail[:2]}" if e.pos == Pos.NOUN else f"ipadic.{e.pos}" for e in entries}
    if len(text) > 1 and scripts in ("あ", "ア"):
        # Shops spell in kana what dictionaries spell in kanji.
        read = dictionary().lookup_reading(to_katakana(text))
        tags |= {f"reading.{e.subpos}.{e.detail[:2]}" for e in read if e.pos == Pos.NOUN} or {"unread"}
    cost = str(min(entry.cost for entry in entries) // 2000) if entries else "none"
    return _Facts(f"{scripts}{min(len(text), 8 if scripts in ('あ', 'ア') else 5)}", scripts, tuple(sorted(tags)), cost)


def _magnitude(count: int) -> int:
    return min(count.bit_length(), 6)


class Evidence:
    def __init__(self, name: str, model: Model, forced: Collection[int] = ()) -> None:
        """`forced` are offsets at which a space or a symbol stood, so that no part can span them."""
        self.name = name
        self._model = model
        self.forced = forced
        self._short = self._units("A")
        self._long = self._units("C")
        self._short_cuts = {end for _, end in self._short}
        self._long_cuts = {end for _, end in self._long}
        paths = model.ngrams.best(name, _NGRAM_PATHS)
        shares = [math.exp((score - paths[0][0]) / _TEMPERATURE) for score, _ in paths]
        self._votes: Counter[object] = Counter()
        for share, (_, path) in zip(shares, paths, strict=True):
            for key in (*path.cuts, *zip(path.cuts, path.marks, strict=True), *pairwise((0, *path.cuts, len(name)))):
                self._votes[key] += round(100 * share / sum(shares))

    def parts(self) -> dict[Span, list[str]]:
        """Every possible part, in order of start, with its features and those of the boundary after it."""
        size = len(self.name)
        boundaries = {at: self._boundary(at) for at in range(1, size)}
        found = {}
        for start in range(size):
            for end in range(start + 1, min(size, start + LONGEST_PART) + 1):
                found[start, end] = self._part(start, end) + boundaries.get(end, [])
                if end in self.forced:
                    break
        return found

    def mark(self, cuts: Sequence[int], earlier: Sequence[str]) -> list[str]:
        """The features that decide the type of the next boundary, given the types of the `earlier` ones."""
        index, edges = len(earlier), (0, *cuts, len(self.name))
        spans = list(pairwise(edges))
        texts = [self.name[start:end] for start, end in spans]
        before, left, right, after = (texts[n] if 0 <= n < len(texts) else "$" for n in range(index - 1, index + 3))
        left_tag, right_tag = (self._short.get(spans[n]) or _facts(texts[n]).tags[-1] for n in (index, index + 1))
        left_shape, right_shape = _facts(left).shape, _facts(right).shape
        words = [mark for mark in earlier if mark != AFFIX]
        last = words[-1] if words else "^"
        to_come = min(sum(len(text) > 1 for text in texts[index + 1 :]), 3)
        place = f"{last} {to_come}"
        phrase = sum(1 for _ in next(groupby(reversed(words), PHRASE.__eq__))[1]) if words and last != PHRASE else 0
        return [
            "bias",
            f"place:{place}",
            f"words:{min(len(words), 3)} {place}",
            f"phrase:{min(phrase, 2)} {to_come}",
            f"last:{''.join(earlier[-2:])} {min(len(after), 2) if after != '$' else 0}",
            f"left:{left}",
            f"right:{right}",
            f"left,place:{left} {place}",
            f"right,place:{right} {place}",
            f"pair:{left} {right}",
            f"before:{before} {left}",
            f"after:{right} {after}",
            f"next:{after}",
            f"left end:{left[-1]} {min(len(left), 2)}",
            f"left shape:{left_shape} {last}",
            f"right shape:{right_shape} {to_come}",
            f"scripts:{_facts(left).scripts} {_facts(right).scripts} {to_come}",
            f"sizes:{min(len(left), 2)} {min(len(right), 2)} {min(index, 1)} {min(to_come, 2)}",
            f"left tag:{left_tag} {place}",
            f"right tag:{right_tag} {to_come}",
            f"tags:{left_tag} {right_tag}",
            f"known:{self._labelled(left) > 1} {self._labelled(right) > 1} {place}",
            f"one unit:{cuts[index] not in self._long_cuts} {place}",
            *(f"ngram:{mark} {self._vote((cuts[index], mark))}" for mark in MARKS),
        ]

    def _units(self, mode: Literal["A", "C"]) -> dict[Span, str]:
        lexemes = lexicon.split(self.name, mode)
        edges = accumulate((len(lexeme.text) for lexeme in lexemes), initial=0)
        return dict(zip(pairwise(edges), map(_tag, lexemes), strict=True))

    def _vote(self, key: object) -> int:
        """The N-gram model's belief, from 0 to 5."""
        return min(5, (self._votes[key] + 22) // 23)

    def _labelled(self, text: str) -> int:
        return min(_magnitude(self._model.labelled_parts.get(text, 0)), 3)

    def _part(self, start: int, end: int) -> list[str]:
        text = self.name[start:end]
        shape, scripts, tags, cost = _facts(text)
        place = f"{'^' if start == 0 else '-'}{'$' if end == len(self.name) else '-'}"
        size = f"{scripts}{min(len(text), 3)}"
        listed = "unlisted" not in tags
        inner = sum(at in self._short_cuts for at in range(start + 1, end))
        unit = self._short.get((start, end))
        labelled = self._labelled(text)
        common = _magnitude(self._model.dictionary_parts.get(text, 0))
        features = [
            f"shape:{shape}",
            f"shape,place:{shape} {place}",
            f"listed:{listed} {shape}",
            f"listed,place:{listed} {scripts} {place}",
            f"cost:{cost} {size}",
            f"labelled:{labelled}",
            f"labelled,size:{labelled} {size}",
            f"labelled,place:{min(labelled, 1)} {size} {place}",
            f"common:{common} {size}",
            f"inner:{min(inner, 3)} {scripts} {listed}",
            f"ngram:{self._vote((start, end))} {scripts}",
            f"unit:{unit is not None}",
            f"unit,tag:{unit} {size}",
            f"long unit:{self._long.get((start, end))} {min(inner, 1)} {size}",
            f"last:{text[-1]} {min(len(text), 3)}",
            f"first:{text[0]} {min(len(text), 2)}",
            *(f"tag:{tag} {size}" for tag in tags),
        ]
        if listed or labelled:
            features += [f"text:{text}", f"text,place:{text} {place}"]
        if len(text) > 2:
            # A part is less likely to be one if it begins or ends with a word that is often a part itself.
            head = max(self._labelled(text[:cut]) for cut in range(2, len(text)))
            tail = max(self._labelled(text[cut:]) for cut in range(1, len(text) - 1))
            features += [f"head:{head} {scripts}", f"tail:{tail} {scripts}", f"ending:{text[-2:]}"]
            features.append(f"affix:{self._labelled(text[-1])} {shape} {listed}")
            features.append(f"halves:{self._halves(text)} {size} {listed}")
        return features

    def _halves(self, text: str) -> int:
        """How common the rarer half is, where the text divides best into two of the dictionary's parts."""
        count = self._model.dictionary_parts.get
        return _magnitude(
            max((min(count(text[:n], 0), count(text[n:], 0)) for n in range(2, len(text) - 1)), default=0)
        )

    def _boundary(self, at: int) -> list[str]:
        left, right = self.name[at - 1], self.name[at]
        scripts = _script(left) + _script(right)
        cut = f"{at in self._short_cuts} {at in self._long_cuts}"
        return [
            f"cut:{cut}",
            f"cut,scripts:{cut} {scripts}",
            f"cut,ngram:{self._vote(at)}",
            f"cut,ngram,scripts:{self._vote(at)} {scripts}",
            f"cut,left:{left} {_script(right)}",
            f"cut,right:{_script(left)} {right}",
        ]
