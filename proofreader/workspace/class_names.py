"""The names that dictionaries, input methods and people give to classes of words."""

import re
import unicodedata
from collections.abc import Sequence

from proofreader.engine.core.settings import WordClass
from proofreader.workspace.entries import CLASS_NAMES

_CLASS_OF = {
    name.casefold(): word_class
    for word_class, names in CLASS_NAMES.items()
    for name in (word_class, names.en, names.ja)
}
# What an input method expands from an abbreviation, which is not its reading.
SHORTCUT = re.compile("短縮(?:よみ|読み)|顔文字|サジェストのみ")
_UNINFLECTED = (
    "名詞|人名|地名|組織|副詞|感動詞|連体詞|接続詞|接頭|接尾|記号|助詞|フィラー|その他|^姓$|^名$|"
    f"慣用句|単漢字|独立語|数詞|固有|品詞なし|無品詞|{SHORTCUT.pattern}"
)
# In the tags of IPADIC, UniDic and input methods. The first that is found decides.
_CLASS_TAGS = {
    "形容動詞|形状詞|ナ形容詞|な形容詞|形動": WordClass.NA_ADJECTIVE,
    "サ変|さ変": WordClass.SURU_NOUN,
    "五段": WordClass.GODAN,
    "一段": WordClass.ICHIDAN,
    # Not the noun that is a ナイ形容詞語幹, nor the prefix that is 形容詞接続.
    "形容詞(?!語幹|接続)": WordClass.I_ADJECTIVE,
    _UNINFLECTED: WordClass.NOUN,
}
_CLASS_CELL = re.compile("[ぁ-ヶ]{1,2}行五段|(?:普通|固有|一般)名詞|人名|地名|動詞")
_TYPED_SEPARATOR = re.compile("[,，、;；\t]")


def class_named(name: str) -> WordClass | None:
    name = unicodedata.normalize("NFKC", name).casefold()
    return _CLASS_OF.get(name) or next((found for tags, found in _CLASS_TAGS.items() if re.search(tags, name)), None)


def retyped_cells(cells: Sequence[str]) -> Sequence[str]:
    """A row's cells, split further where another separator was typed before a class: 眠債、名詞 is no one word."""
    for separator in (_TYPED_SEPARATOR, re.compile(r"\s+")) if len(cells) == 1 else (_TYPED_SEPARATOR,):
        pieces = [piece.strip() for piece in separator.split(cells[0])]
        if any(piece.casefold() in _CLASS_OF or _CLASS_CELL.fullmatch(piece) for piece in pieces[1:]):
            return [*pieces, *cells[1:]]
    return cells
