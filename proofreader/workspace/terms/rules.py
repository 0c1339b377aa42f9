"""The house rules that a term stands for."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice, product

from proofreader.engine.core.settings import HouseRule, Term
from proofreader.engine.japanese import lexicon
from proofreader.engine.japanese.kana import KANJI, is_kanji, is_katakana, to_full_width, to_half_width
from proofreader.engine.japanese.lexicon import Lexeme
from proofreader.engine.japanese.tags import Pos
from proofreader.workspace.terms.concepts import Concept
from proofreader.workspace.terms.spellings import spellings_of

_SEPARATORS = ("・", " ", "　")
_MAYBE_SEPARATED = "[・ 　]?"
_MOST_INFLECTED = 16
_LONGEST_TERM = 60  # A longer entry is a sentence, and is matched only as it stands.


def rules_for(concept: Concept) -> Iterator[HouseRule]:
    """A variant leads to the form that it is a variant of, and a forbidden form to the preferred one."""
    preferred = next(iter(concept.allowed), "")
    term = Term(preferred, concept.english, concept.note)
    for form in concept.forbidden:
        yield _rule(form, preferred, concept.source)._replace(
            term=term._replace(is_forbidden=True), forbidden=not preferred
        )
    for form in concept.allowed:
        yield _rule(form, form, concept.source)._replace(term=term)


def _rule(form: str, expected: str, source: str) -> HouseRule:
    words = _words(form)
    if len(form) > _LONGEST_TERM or not words:
        return HouseRule(re.escape(form), expected, clues=(form,), word_boundary=True, source=source)
    spellings = [spellings_of(word, len(words) == 1) for word, _ in words]
    pattern = "".join(_any_of(own) + joint for own, (_, joint) in zip(spellings, words, strict=True))
    if len(words) == 1 and words[0][0].tags[0] == Pos.NOUN and not is_kanji(form[-1]):
        pattern += f"(?<![{KANJI}](?=[{KANJI}]))"  # 申込書 is right beside 申し込み.
    inflects = words[-1][0].tags[0] in (Pos.VERB, Pos.ADJECTIVE) and form.endswith(words[-1][0].base)
    lemmas = map("".join, islice(product(*spellings), _MOST_INFLECTED)) if inflects else ()
    unspaced = re.sub(r"(?<![!-~])\s|\s(?![!-~])", "", expected)  # The analyser reads through such a space.
    return HouseRule(
        pattern,
        expected,
        literals=tuple(lemma for lemma in lemmas if lemma != expected),
        clues=max(spellings, key=lambda own: min(map(len, own))),
        word_boundary=True,
        source=source,
        exceptions=(unspaced,) if unspaced != expected else (),
    )


def _words(form: str) -> list[tuple[Lexeme, str]]:
    """Each with the pattern for what may stand after it. A compound verb is one word."""
    whole = lexicon.split(form, "C")
    is_verb = len(whole) == 1 and whole[0].tags[0] == Pos.VERB
    parts = whole if is_verb else lexicon.split(form, "A")
    words: list[tuple[Lexeme, str]] = []
    for part, following in zip(parts, [*(part.text for part in parts[1:]), ""], strict=True):
        if part.text in _SEPARATORS and words and following:
            words[-1] = (words[-1][0], _MAYBE_SEPARATED)
        else:
            words.append((part, _MAYBE_SEPARATED if is_katakana(part.text) and is_katakana(following) else ""))
    return words


def _any_of(spellings: Sequence[str]) -> str:
    patterns = ("".join(map(_any_width, spelling)) for spelling in sorted(spellings, key=len, reverse=True))
    return f"(?:{'|'.join(patterns)})"


def _any_width(character: str) -> str:
    narrow = to_half_width(character)
    return f"[{re.escape(narrow)}{to_full_width(narrow)}]" if "!" <= narrow <= "~" else re.escape(character)
