"""A common word in hiragana with one kana dropped, doubled or out of place: ほとど, ようややく, おめとでう."""

from collections import defaultdict
from collections.abc import Iterator

from proofreader.engine.checks.typo.marks import mark
from proofreader.engine.checks.typo.scanning import offsets_of
from proofreader.engine.core.cache import persistent
from proofreader.engine.core.findings import Finding
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import Inflection, Pos
from proofreader.engine.japanese.words import Origin
from proofreader.engine.models.edit_scorer import EditScorer
from proofreader.engine.models.frequency import zipf
from proofreader.engine.models.weights import MODELS

_KEY = 3
# Three kana are so often a name that only a commoner word is worth suggesting for them.
_COMMON = 3.7
_LEAST_GAIN, _LEAST_GAIN_FOR_SHORT = 3.5, 5.0
# Said twice over, a vowel, っ or ん is emphasis.
_EXPRESSIVE = "あいうえおっん"


@persistent
def _typos() -> dict[str, list[tuple[str, str]]]:
    """Each typo with its word, by its first kana."""
    index = defaultdict(list)
    for word in (MODELS / "kana-words.txt").read_text(encoding="utf-8").split():
        for at in range(1, len(word) - 1):
            head, kana, tail = word[:at], word[at], word[at + 1 :]
            doubled = () if kana in _EXPRESSIVE else (head + kana * 2 + tail,)
            for typo in (head + tail, head + tail[0] + kana + tail[1:], *doubled):
                if typo != word and (len(typo) > _KEY or not 0 < zipf(word) < _COMMON):
                    index[typo[:_KEY]].append((typo, word))
    return dict(index)


def find(paragraph: Paragraph) -> Iterator[Finding]:
    text, index = paragraph.text, _typos()
    for start in offsets_of(index, text, _KEY):
        for typo, word in index[text[start : start + _KEY]]:
            end = start + len(typo)
            if (
                text.startswith(typo, start)
                and not text.startswith(word, start)
                and _is_in_pieces(paragraph, start, end)
            ):
                scorer = EditScorer(paragraph, start, end)
                starts_word = scorer.word_at(word).start == len(scorer.before)
                if starts_word and scorer.gain(word) > (_LEAST_GAIN if len(typo) > _KEY else _LEAST_GAIN_FOR_SHORT):
                    yield mark("misspelt-kana-word", paragraph, start, end, [word])


def _is_in_pieces(paragraph: Paragraph, start: int, end: int) -> bool:
    """False for a word in its own right (あんま), which may be speech, and for the end of a longer word."""
    first, *rest = paragraph.words_in(start, end)
    is_inflected = first.form == Inflection.CONTINUATIVE and bool(rest) and rest[0].pos == Pos.AUXILIARY  # ありたい
    if zipf(paragraph.text[start:end]) > 2 or first.respelling or is_inflected:
        return False
    return first.origin is Origin.UNKNOWN or (first.start == start and first.end < end)
