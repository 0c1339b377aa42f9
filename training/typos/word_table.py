"""Builds the word lists, from the wordfreq package and SudachiDict."""

import math
import re
from collections import defaultdict

import marisa_trie
import wordfreq

from proofreader.engine.japanese import lexicon
from proofreader.engine.japanese.kana import HIRAGANA, KANJI, KATAKANA, is_hiragana, is_katakana
from proofreader.engine.japanese.tags import Pos, Sub
from proofreader.engine.models.frequency import STEPS_PER_ZIPF, zipf
from proofreader.engine.models.loanwords import commonness, is_mimetic
from proofreader.engine.models.weights import MODELS

_JAPANESE = re.compile(f"[{HIRAGANA}{KATAKANA}{KANJI}]+|[a-z]+").fullmatch
_ENGLISH = re.compile("[a-z]+").fullmatch
_RAREST_ENGLISH = 5e-8
_KANA_CLASSES = (
    Pos.NOUN,
    Pos.ADVERB,
    "形状詞",
    Pos.ADJECTIVE,
    Pos.ADNOMINAL,
    Pos.CONJUNCTION,
    Pos.INTERJECTION,
    Sub.PRONOUN,
)
# Common phrases that the frequency list counts in pieces.
_KANA_PHRASES = """
    ください ございます ございません ございました いたします いたしました いただき いただけ いただく ありません
    かかわらず かもしれ なければ おります おりません いらっしゃ おっしゃ もうしわけ すみません もしかし どうしても
    それでも それなのに ところが ところで にあたって にもとづ をきっかけ なくなっ にすぎな やむをえ できません
    とんでもな ちなみに したがって とりあえず あいかわらず あらためて おそらく すくなくとも かならずしも
"""


def build_word_table() -> None:
    shares = {w: f for w, f in wordfreq.get_frequency_dict("en").items() if f >= _RAREST_ENGLISH and _ENGLISH(w)}
    for word, share in wordfreq.get_frequency_dict("ja").items():
        if _JAPANESE(word):
            shares[word] = max(share, shares.get(word, 0))
    trie = marisa_trie.Trie(shares)
    steps = (round((math.log10(shares[trie.restore_key(n)]) + 9) * STEPS_PER_ZIPF) for n in range(len(trie)))
    (MODELS / "words.trie").write_bytes(trie.tobytes())
    (MODELS / "words.zipf").write_bytes(bytes(steps))


def build_spelling_tables() -> None:
    """The loanwords that the speller may suggest, a line for each length; and common kana words."""
    loanwords: defaultdict[int, set[str]] = defaultdict(set)
    kana_words = set(_KANA_PHRASES.split())
    for entry in lexicon.sudachi().entries():
        text, tags = entry.surface(), entry.part_of_speech()
        if is_katakana(text) and len(text) > 2:
            normalised = entry.normalized_form()
            standard = normalised == text or zipf(text) > max(0, zipf(normalised) - 0.7)
            common = zipf(text) >= 3.2 if tags[1] == Sub.PROPER else zipf(text) >= 1.7 or commonness(text) >= 2.4
            if standard and common:
                loanwords[len(text)].add(text)
        elif is_hiragana(text) and len(text) > 3:
            uninflected = tags[0] in _KANA_CLASSES and tags[1] != Sub.PROPER and text == entry.dictionary_form()
            if uninflected and zipf(text) >= 3.2 and not is_mimetic(text):
                kana_words.add(text)
    lines = (" ".join(sorted(loanwords[length])) + "\n" for length in range(max(loanwords) + 1))
    (MODELS / "loanwords.txt").write_text("".join(lines), encoding="utf-8", newline="\n")
    (MODELS / "kana-words.txt").write_text("\n".join(sorted(kana_words)) + "\n", encoding="utf-8", newline="\n")
