"""What makes a valid entry of the user dictionary."""

import re

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.engine.core.passages import Passage
from proofreader.engine.core.settings import UserWord, WordClass
from proofreader.engine.japanese.conjugation import conjugation_type
from proofreader.engine.japanese.kana import KATAKANA, is_katakana, to_katakana
from proofreader.engine.japanese.normalise import view_of

CLASS_NAMES = {
    WordClass.NOUN: Message("noun", "名詞"),
    WordClass.SURU_NOUN: Message("noun that takes する", "サ変名詞"),
    WordClass.NA_ADJECTIVE: Message("な adjective", "形容動詞"),
    WordClass.I_ADJECTIVE: Message("い adjective", "形容詞"),
    WordClass.GODAN: Message("godan verb", "五段動詞"),
    WordClass.ICHIDAN: Message("ichidan verb", "一段動詞"),
}
INFLECTING = (WordClass.GODAN, WordClass.ICHIDAN, WordClass.I_ADJECTIVE)

LONGEST_WORD = 100
_CONTROL = re.compile("[\0-\x1f\x7f-\x9f\u2028\u2029\ufffc\ufffd]")
_READING = re.compile(f"[{KATAKANA}・ 　]*")
_EMPTY = Message("the word is empty", "単語が空です")
_TOO_LONG = Message("a word has at most {most} characters", "単語は{most}文字までです")
_NOT_PRINTABLE = Message(
    "the word holds a tab, a line break or a broken character", "単語にタブ、改行、または壊れた文字が含まれています"
)
_BAD_READING = Message("the reading “{reading}” is not in kana", "読み「{reading}」が仮名ではありません")
_BAD_ENDING = Message("“{lemma}” is not the dictionary form of any {name}", "「{lemma}」は{name}の終止形ではありません")


def checked_word(lemma: str, word_class: WordClass = WordClass.NOUN, reading: str = "") -> UserWord:
    """The entry as it is stored: trimmed, normalised, and read in katakana. Raises ProofreaderError if invalid."""
    lemma, reading = normalised(lemma), normalised(reading)
    if not lemma:
        raise ProofreaderError(_EMPTY)
    if len(lemma) > LONGEST_WORD:
        raise ProofreaderError(_TOO_LONG.format(most=LONGEST_WORD))
    if _CONTROL.search(lemma):
        raise ProofreaderError(_NOT_PRINTABLE)
    if not is_reading(reading):
        raise ProofreaderError(_BAD_READING.format(reading=reading))
    if word_class in INFLECTING and conjugation_type(lemma, word_class) is None:
        raise ProofreaderError(_BAD_ENDING.format(lemma=lemma, name=CLASS_NAMES[word_class]))
    if not reading and is_katakana(to_katakana(lemma)):
        reading = lemma
    return UserWord(lemma, word_class, to_katakana(reading))


def normalised(text: str) -> str:
    """Trimmed, and spelt as the checks see text, so that ｶﾞ is ガ."""
    return view_of(Passage(text)).text.strip()


def is_reading(text: str) -> bool:
    return _READING.fullmatch(to_katakana(normalised(text))) is not None
