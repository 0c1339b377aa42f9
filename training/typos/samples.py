"""The rerankers' examples: proposals in text that no other model has seen, with and without typos."""

from collections.abc import Iterator
from pathlib import Path
from random import Random
from typing import NamedTuple

from proofreader.engine.core.edits import shared_ends
from proofreader.engine.core.passages import Passage
from proofreader.engine.japanese.kana import has_kanji, is_hiragana, is_katakana, to_hiragana, to_katakana
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.words import Word
from proofreader.engine.models.frequency import zipf
from proofreader.engine.models.homophones import Homophones, is_confusable
from proofreader.engine.models.proposals import Proposal
from training.typos.corpus import Corpus, analyser, read_corrections
from training.typos.corruption import Corrupter, Typo, similar_kana

# Published copy has about one typo in this many characters. The examples are weighted to match.
CHARACTERS_PER_TYPO = 600
_RATE = 0.12
_LOANWORD_SHARE = 0.3
# Of the words that have a homophone. Writers mix up some pairs far more than others.
_CONFUSED_SHARE, _MISCONVERTED_SHARE = 0.05, 0.002
_LONGEST_REAL_EDIT = 3
# A real typo teaches more than a made-up one.
_REAL_WEIGHT = 4.0
_SOUND_COPY = Path(__file__).parents[1] / "data/sound-copy.txt"
_SOUND_COPY_WEIGHT = 12.0
_KATAKANA = "アイウカクグコシジスズタダテデトドナニバパフブプマミメラリルレロンャュ"


class Line(NamedTuple):
    text: str
    typos: list[Typo]
    weight: float = 1.0

    def paragraph(self) -> Paragraph:
        return Paragraph(Passage(self.text), analyser())

    def labels(self, proposal: Proposal) -> tuple[bool, bool]:
        """Whether the proposal is at a typo, and whether it fixes it."""
        start, end, replacement = proposal[:3]
        edited = self.text[:start] + replacement + self.text[end:]
        for typo in self.typos:
            last = typo.start + len(typo.wrong)
            if edited == self.text[: typo.start] + typo.right + self.text[last:]:
                return True, True
        for typo in self.typos:
            head, tail = shared_ends(typo.wrong, typo.right)
            if start <= typo.start + len(typo.wrong) - tail + 1 and typo.start + head - 1 <= end:
                return True, False
        return False, False


def clean_lines(corpus: Corpus) -> list[Line]:
    return [Line("".join(word.text for word in words), []) for words in corpus.lines()]


def sound_copy() -> list[Line]:
    lines = _SOUND_COPY.read_text(encoding="utf-8").splitlines()
    return [Line(line, [], _SOUND_COPY_WEIGHT) for line in lines if not line.startswith("#")]


def mistyped_lines(corpus: Corpus, homophones: Homophones, every: int) -> Iterator[Line]:
    """Made-up typos in every nth line."""
    corrupter, random = Corrupter(homophones, seed=1), Random(1)
    for number, words in enumerate(corpus.lines()):
        if number % every == 0:
            yield from (line for line in [Line(*corrupter.corrupted(words, _RATE))] if line.typos)
        else:
            yield from _with_wrong_homophone(words, homophones, random)
        if random.random() < 1 / every:
            yield from _with_misspelt_loanword(words, random)


def _with_misspelt_loanword(words: list[Word], random: Random) -> Iterator[Line]:
    loanwords = [at for at, word in enumerate(words) if len(word.text) > 3 and is_katakana(word.text)]
    if loanwords and random.random() < _LOANWORD_SHARE * len(loanwords):
        at = random.choice(loanwords)
        if (wrong := _misspelt(words[at].text, random)) != words[at].text:
            yield _with_word(words, at, wrong)


def _with_wrong_homophone(words: list[Word], homophones: Homophones, random: Random) -> Iterator[Line]:
    for at, word in enumerate(words):
        if rivals := homophones.rivals(word):
            wrong = random.choice(rivals[:3]).text
            is_close = is_confusable(word.text, wrong) or is_katakana(wrong)
            # A common word is not mistyped as often as it is typed.
            share = (_CONFUSED_SHARE if is_close else _MISCONVERTED_SHARE) * (0.3 if zipf(word.text) > 5 else 1)
            if random.random() < share:
                yield _with_word(words, at, wrong)


def _with_word(words: list[Word], at: int, wrong: str) -> Line:
    before, after = ("".join(word.text for word in side) for side in (words[:at], words[at + 1 :]))
    return Line(before + wrong + after, [Typo(len(before), wrong, words[at].text, bool(has_kanji(wrong)))])


def _misspelt(word: str, random: Random) -> str:
    at = random.randrange(1, len(word))
    head, kana, tail = word[:at], word[at], word[at + 1 :]
    alike = to_katakana(random.choice(similar_kana(to_hiragana(kana)) or [kana]))
    long = random.choice([offset for offset, mark in enumerate(word[:-1]) if mark in "ーッン"] or [at])
    ways = {
        word[:long] + word[long + 1 :]: 2,
        head + "ー" + kana + tail: 1.5,
        head + alike + tail: 4,
        head + tail: 2,
        head[:-1] + kana + head[-1] + tail: 1.5,
        head + kana * 2 + tail: 0.5,
        head + random.choice(_KATAKANA) + tail: 0.7,
        head + random.choice(_KATAKANA) + kana + tail: 0.5,
    }
    return random.choices(list(ways), list(ways.values()))[0]


def corrected_lines(data: Path) -> Iterator[Line]:
    """Real typos: small edits by commits that speak of a typo."""
    for before, after, _, _, commit in read_corrections(data):
        head, tail = shared_ends(before, after)
        wrong, right = before[head : len(before) - tail], after[head : len(after) - tail]
        is_japanese = is_hiragana(to_hiragana(wrong + right).replace("ー", "あ")) or has_kanji(wrong + right)
        if commit == "typo-commit" and is_japanese and max(len(wrong), len(right)) <= _LONGEST_REAL_EDIT:
            yield Line(before, [Typo(head, wrong, right, bool(has_kanji(wrong)))], _REAL_WEIGHT)
