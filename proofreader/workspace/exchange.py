"""User words to and from other tools' files: MeCab and janome CSV, and word lists.

word_store().add(import_words(path))    # all or nothing
export_words(word_store().read(), path)
"""

import csv
import io
import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from enum import StrEnum
from pathlib import Path

from proofreader.engine.core.atomic import write_atomically
from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.engine.core.settings import UserWord, WordClass
from proofreader.engine.japanese.kana import is_hiragana
from proofreader.engine.japanese.paradigms import POTENTIAL, user_entries
from proofreader.workspace.entries import CLASS_NAMES, checked_word, is_reading
from proofreader.workspace.textfile import error_at, read_text


class Layout(StrEnum):
    MECAB = "mecab"  # IPADIC's 13 columns, a row for each inflected form, in UTF-8: MeCab and janome load it
    LIST = "list"  # word, class and reading, in UTF-8 with a byte-order mark: Excel opens it


_MECAB_COLUMNS = 13
_COLUMN_NAMES = {
    "lemma": "単語 語 語句 用語 表記 見出し 見出し語 表層形 表層 word words lemma surface term",
    "class": "品詞 品詞1 種類 class pos",
    "reading": "読み よみ ヨミ 読み方 よみがな 読みがな 読み仮名 ふりがな フリガナ reading yomi",
}
_COLUMN_OF = {name: column for column, names in _COLUMN_NAMES.items() for name in names.split()}
_CLASS_OF = {
    name.casefold(): word_class
    for word_class, names in CLASS_NAMES.items()
    for name in (word_class, names.en, names.ja)
}
# In the tags of IPADIC, UniDic and input methods. The first that is found decides.
_CLASS_TAGS = {
    "形容動詞|形状詞|ナ形容詞|な形容詞|形動": WordClass.NA_ADJECTIVE,
    "サ変|さ変": WordClass.SURU_NOUN,
    "五段": WordClass.GODAN,
    "一段": WordClass.ICHIDAN,
    "形容詞": WordClass.I_ADJECTIVE,
    "名詞|人名|地名|組織|副詞|感動詞|連体詞|接続詞|接頭|接尾|記号|助詞|フィラー|その他|^姓$|^名$": WordClass.NOUN,
}
# A spreadsheet would run such a cell as a formula, and a list would take it for a comment.
_NEEDS_GUARD = re.compile("'*[-=+@#!`]")
# Also the lines that Excel and input methods put first. A MeCab row is never a comment.
_COMMENT = re.compile(r"(?!(?:[^,]*,){10})\s*(?:#[\s#]|[#!][^,]*$|sep=.$|```)")
_BAD_CSV = Message("not valid CSV: a quotation mark is unmatched", "CSV として読めません。引用符の対応が取れていません")
_BAD_CLASS = Message(
    "“{name}” is neither a reading in kana nor a class ({classes})",
    "「{name}」は仮名の読みでも品詞（{classes}）でもありません",
)
_BAD_COLUMNS = Message(
    "{count} columns; expected a word with its class and reading, or MeCab's 13 columns",
    "列が{count}個あります。単語・品詞・読みの3列までか、MeCab の13列にしてください",
)
_SHORT_ROW = Message(
    "the other rows have MeCab's 13 columns, but this one has {count}",
    "ほかの行は MeCab の13列ですが、この行は{count}列です",
)
_BAD_NUMBER = Message(
    "“{cell}” is not a number; columns 2 to 4 hold the context ids and the cost",
    "「{cell}」は数値ではありません。2〜4列目は文脈 ID とコストです",
)
_NO_WORDS = Message("{path}: holds no words", "{path}: 単語がありません")


def import_words(path: Path, encoding: str | None = None) -> list[UserWord]:
    """The words of a file in any supported layout. A bad row raises ProofreaderError, which names its line."""
    rows = list(_rows(path, read_text(path, encoding)))
    # A title may stand above the header.
    header = next((at for at, (_, cells) in enumerate(rows[:4]) if _is_header(cells, first=at == 0)), None)
    columns = (
        _unnamed_columns([cells for _, cells in rows])
        if header is None
        else [_column(cell) for cell in rows[header][1]]
    )
    words: dict[tuple[str, WordClass], UserWord] = {}
    for line, cells in rows if header is None else rows[header + 1 :]:
        if cells[4:7] == ["動詞", "自立", POTENTIAL]:
            continue
        try:
            word = _word(cells, columns)
        except ProofreaderError as error:
            raise error_at(path, line, error.message) from error
        if word.reading or word[:2] not in words:
            words[word[:2]] = word
    if not words:
        raise ProofreaderError(_NO_WORDS.format(path=path))
    return list(words.values())


def export_words(words: Iterable[UserWord], path: Path, layout: Layout = Layout.MECAB) -> None:
    """Write the words so that `import_words` gives them back. Raises ProofreaderError."""
    text = io.StringIO()
    if layout is Layout.MECAB:
        csv.writer(text, lineterminator="\n").writerows(row for word in words for row in _mecab_rows(word))
    else:
        rows = [("'" * bool(_NEEDS_GUARD.match(lemma)) + lemma, *rest) for lemma, *rest in words]
        separator = "," if path.suffix.lower() == ".csv" else "\t"
        csv.writer(text, delimiter=separator).writerows([("word", "class", "reading"), *rows])
    write_atomically(path, text.getvalue().encode("utf-8" if layout is Layout.MECAB else "utf-8-sig"))


def _mecab_rows(word: UserWord) -> Iterator[list[object]]:
    for entry in user_entries(*word):
        tags = [
            entry.pos,
            entry.subpos,
            entry.detail,
            "",
            entry.conjugation,
            entry.form,
            entry.base,
            *[entry.reading] * 2,
        ]
        yield [entry.standard, entry.left, entry.right, entry.cost, *(tag or "*" for tag in tags)]


def _rows(path: Path, text: str) -> Iterator[tuple[int, list[str]]]:
    """The line number and trimmed cells of each row that holds something."""
    lines = ["" if _COMMENT.match(line) else line for line in text.split("\n")]
    separator = max(",\t;", key=lambda mark: sum(mark in line for line in lines))
    reader = csv.reader([line + "\n" for line in lines], delimiter=separator, skipinitialspace=True, strict=True)
    line = 1
    try:
        for row in reader:
            cells = [cell.strip() for cell in row]
            while cells and not cells[-1]:
                cells.pop()
            if cells:
                yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        raise error_at(path, line, _BAD_CSV) from error


def _column(cell: str) -> str | None:
    return _COLUMN_OF.get(unicodedata.normalize("NFKC", cell).casefold())


def _is_header(cells: Sequence[str], first: bool) -> bool:
    columns = [_column(cell) for cell in cells]
    if len(cells) >= _MECAB_COLUMNS - 2 and cells[3].lstrip("-").isdigit():
        return False
    return "lemma" in columns and (len(set(columns) - {None}) > 1 or (first and len(cells) == 1))


def _unnamed_columns(rows: Sequence[Sequence[str]]) -> list[str | None]:
    """Input methods export the reading first, in hiragana. A word list is read row by row."""
    if any(len(row) >= _MECAB_COLUMNS - 2 for row in rows):
        return [None] * _MECAB_COLUMNS
    reading_first = all(
        len(row) > 2 and is_hiragana(row[0].replace("ー", "")) and _tagged_class(row[2]) for row in rows
    )
    return ["reading", "lemma", "class"] if reading_first and not all(is_reading(row[1]) for row in rows) else []


def _word(cells: list[str], columns: Sequence[str | None]) -> UserWord:
    if len(cells) >= _MECAB_COLUMNS - 2 and (not columns or len(columns) >= _MECAB_COLUMNS - 2):
        return _mecab_word(cells)
    if len(columns) > 1 and "lemma" not in columns:
        raise ProofreaderError(_SHORT_ROW.format(count=len(cells)))
    if len(columns) > 1:
        named = dict(zip(columns, cells, strict=False))
        lemma, name, reading = (named.get(column, "") for column in _COLUMN_NAMES)
    elif len(cells) > 3:
        raise ProofreaderError(_BAD_COLUMNS.format(count=len(cells)))
    else:
        lemma, name, reading = [*cells, "", ""][:3]
        if name and is_reading(name) and _tagged_class(name) is None:
            name, reading = reading, name
    if lemma.startswith("'") and _NEEDS_GUARD.match(lemma):
        lemma = lemma[1:]
    return _entry(lemma, name, reading)


def _mecab_word(cells: list[str]) -> UserWord:
    for cell in cells[1:4]:
        if not re.fullmatch(r"[-+]?[\d,.\s]*(?:[eE][-+]?\d+)?|\*", cell):
            raise ProofreaderError(_BAD_NUMBER.format(cell=cell))
    form, base, reading = ("" if cell == "*" else cell for cell in [*cells, ""][9:12])
    tags = ",".join(cells[4:9])
    if not form:
        return _entry(cells[0], tags, reading if is_reading(reading) else "")
    # Every form of a word leads to the same entry, which takes its reading from the dictionary form.
    return _entry(base or cells[0], tags, reading if form == "基本形" and is_reading(reading) else "")


def _entry(lemma: str, name: str, reading: str) -> UserWord:
    word_class = _tagged_class(name) if name else WordClass.NOUN
    if word_class is None and name.startswith(("動詞", "verb")):
        ichidan = re.search("[いきぎしじちにひびみりえけげせぜてでねへべめれ]る$", lemma)
        word_class = WordClass.ICHIDAN if ichidan else WordClass.GODAN
    if word_class is None:
        raise ProofreaderError(_BAD_CLASS.format(name=name, classes=", ".join(WordClass)))
    if word_class is WordClass.SURU_NOUN and len(lemma) > 2 and "サ変・" in name:
        lemma, reading = lemma.removesuffix("する"), reading.removesuffix("スル")
    return checked_word(lemma, word_class, "" if reading == "*" else reading)


def _tagged_class(name: str) -> WordClass | None:
    name = unicodedata.normalize("NFKC", name).casefold()
    return _CLASS_OF.get(name) or next((found for tags, found in _CLASS_TAGS.items() if re.search(tags, name)), None)
