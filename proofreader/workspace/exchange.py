"""User words to and from other tools' files: MeCab and janome CSV, and word lists.

word_store().add(import_words(path))    # all or nothing
export_words(word_store().read(), path)
"""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from enum import StrEnum
from itertools import dropwhile
from pathlib import Path

from proofreader.engine.core.atomic import write_atomically
from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.engine.core.settings import UserWord, WordClass
from proofreader.engine.japanese.kana import is_katakana
from proofreader.engine.japanese.paradigms import POTENTIAL, user_entries
from proofreader.formats.document import naming
from proofreader.workspace.class_names import SHORTCUT, class_named, retyped_cells
from proofreader.workspace.entries import LONGEST_WORD, checked_word, is_reading
from proofreader.workspace.tables import Columns, Row, Sheet, has_header, read_sheets, records_in, write_rows
from proofreader.workspace.tables.delimited import unguarded


class Layout(StrEnum):
    MECAB = "mecab"  # IPADIC's 13 columns, a row for each inflected form, in UTF-8: MeCab and janome load it
    LIST = "list"  # word, class and reading, in UTF-8 with a byte-order mark: Excel opens it


_OWN_CLASSES = frozenset(WordClass)
_NUMBER = re.compile(r"[-+−]?[\d,.\s]*(?:[eE][-+]?\d+)?|\*")
_FEWEST_MECAB_COLUMNS = 11  # without the reading and the pronunciation
_INPUT_METHOD_READING = re.compile("[ぁ-ゖヴー]+")
_SUPPRESSED = "抑制単語"  # a word that the user told the input method never to offer
_LISTED = re.compile(".[，、；]+.")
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
_WHICH_IS_THE_WORD = Message(
    "either “{first}” or “{second}” could be the word; put a row such as “読み, 単語, 品詞” above the table",
    "「{first}」と「{second}」のどちらが単語か分かりません。表の上に「読み, 単語, 品詞」のような行を入れてください",
)
_SEVERAL_WORDS = Message(
    "“{cell}” looks like several cells; separate them with commas or tabs, or give its class if it is one word",
    "「{cell}」は複数の項目のようです。半角カンマかタブで区切るか、1語であれば品詞を付けてください",
)
_TITLE_OR_WORD = Message(
    "“{cell}” could be a title or a word; delete the row, or give the word its class",
    "「{cell}」が表題か単語か分かりません。この行を削除するか、単語であれば品詞を付けてください",
)
_OTHER_ORDER = Message(
    "{cause}; for other columns than word, class and reading, name them in a row above (単語, 品詞, 読み)",
    "{cause}。列が単語・品詞・読みの順でなければ、見出しの行を入れてください",
)
_NO_WORDS = Message("{path}: holds no words", "{path}: 単語がありません")


def import_words(path: Path, encoding: str | None = None) -> list[UserWord]:
    """The words of a file in any supported layout. A bad row raises ProofreaderError, which names its line."""
    words: dict[tuple[str, WordClass], UserWord] = {}
    for word in _words(read_sheets(path, encoding)):
        if word.reading or word[:2] not in words:
            words[word[:2]] = word
    if not words:
        raise ProofreaderError(_NO_WORDS.format(path=path))
    return list(words.values())


def export_words(words: Iterable[UserWord], path: Path, layout: Layout = Layout.MECAB) -> None:
    """Write the words so that `import_words` gives them back. Raises ProofreaderError."""
    if layout is Layout.LIST:
        write_rows(path, [("word", "class", "reading"), *words])
        return
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(row for word in words for row in _mecab_rows(word))
    write_atomically(path, text.getvalue().encode())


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


def _words(sheets: Sequence[Sheet]) -> Iterator[UserWord]:
    columns = Columns.of("words")
    if any(has_header(sheet, columns) and not _is_mecab(sheet) for sheet in sheets):
        for record in records_in(sheets, columns):
            lemma, name, reading = map(record.value, ("lemma", "class", "reading"))
            with naming(record.row.place):
                yield _entry(lemma, name, reading)
        return
    for sheet in sheets:
        yield from filter(None, _words_without_header(sheet, columns))


def _words_without_header(sheet: Sheet, columns: Columns) -> Iterator[UserWord | None]:
    first, *others = rows = sheet.rows
    if _is_mecab(sheet):
        read, rows = _mecab_word, others if _names_mecab_columns(first, columns) else rows
    elif _has_readings_first(sheet):
        read, rows = _input_method_word, list(dropwhile(lambda row: len(row.cells) == 1, rows))
    elif len(retyped_cells(first.cells)) == 1 and len(others) > 2 and all(row.cells[1:] for row in others):
        raise first.error(_TITLE_OR_WORD.format(cell=first.cells[0]))
    else:
        read = _listed_word
    for row in rows:
        try:
            yield read(row.cells)
        except ProofreaderError as error:
            may_be_other_order = read is _listed_word and row is first and len(row.cells) > 1
            raise row.error(
                _OTHER_ORDER.format(cause=error.message) if may_be_other_order else error.message
            ) from error


def _is_mecab(sheet: Sheet) -> bool:
    return any(
        len(row.cells) >= _FEWEST_MECAB_COLUMNS and _NUMBER.fullmatch(row.cells[3]) and _has_mecab_tags(row.cells)
        for row in sheet.rows
    )


def _has_mecab_tags(cells: Sequence[str]) -> bool:
    return cells[4].endswith(("詞", "記号", "フィラー", "その他")) or class_named(",".join(cells[4:9])) is not None


def _names_mecab_columns(row: Row, columns: Columns) -> bool:
    return columns.named(row.cells[0]) is not None and not all(map(_NUMBER.fullmatch, row.cells[1:4]))


def _has_readings_first(sheet: Sheet) -> bool:
    """Input methods export the reading in hiragana, the word and its class."""
    rows = [row for row in sheet.rows if len(row.cells) > 2 and class_named(row.cells[2])]
    fitting = [
        row for row in rows if _INPUT_METHOD_READING.fullmatch(row.cells[0]) and row.cells[2] not in _OWN_CLASSES
    ]
    if 2 * len(fitting) <= len(rows):
        return False
    # A word in hiragana with its reading looks the same as a reading with its word in katakana.
    if sheet.separator != "\t" and all(is_katakana(row.cells[1]) for row in rows):
        first, second, *_ = fitting[0].cells
        raise fitting[0].error(_WHICH_IS_THE_WORD.format(first=first, second=second))
    return True


def _input_method_word(cells: Sequence[str]) -> UserWord | None:
    reading, lemma, name = [*cells, "", ""][:3]
    # A shortcut may stand for a whole signature.
    if name == _SUPPRESSED or (SHORTCUT.search(name) and len(lemma) > LONGEST_WORD):
        return None
    is_known = class_named(name) is not None or name.startswith("動詞")
    return _entry(lemma, name if is_known else "", reading if is_reading(reading) else "")


def _listed_word(cells: Sequence[str]) -> UserWord:
    cells = retyped_cells(cells)
    if len(cells) > 3:
        raise ProofreaderError(_BAD_COLUMNS.format(count=len(cells)))
    if len(cells) == 1 and _LISTED.search(cells[0]):
        raise ProofreaderError(_SEVERAL_WORDS.format(cell=cells[0]))
    lemma, name, reading = [*cells, "", ""][:3]
    if name and is_reading(name) and class_named(name) is None:
        name, reading = reading, name
    return _entry(unguarded(lemma), name, reading)


def _mecab_word(cells: Sequence[str]) -> UserWord | None:
    if len(cells) < _FEWEST_MECAB_COLUMNS:
        raise ProofreaderError(_SHORT_ROW.format(count=len(cells)))
    if tuple(cells[4:7]) == ("動詞", "自立", POTENTIAL):
        return None
    for cell in cells[1:4]:
        if not _NUMBER.fullmatch(cell):
            raise ProofreaderError(_BAD_NUMBER.format(cell=cell))
    form, base, reading = ("" if cell == "*" else cell for cell in [*cells, ""][9:12])
    tags = ",".join(cells[4:9])
    if not form:
        return _entry(cells[0], tags, reading if is_reading(reading) else "")
    # Every form of a word leads to the same entry, which takes its reading from the dictionary form.
    return _entry(base or cells[0], tags, reading if form == "基本形" and is_reading(reading) else "")


def _entry(lemma: str, name: str, reading: str) -> UserWord:
    word_class = class_named(name) if name else WordClass.NOUN
    if word_class is None and name.startswith(("動詞", "verb")):
        ichidan = re.search("[いきぎしじちにひびみりえけげせぜてでねへべめれ]る$", lemma)
        word_class = WordClass.ICHIDAN if ichidan else WordClass.GODAN
    if word_class is None:
        raise ProofreaderError(_BAD_CLASS.format(name=name, classes=", ".join(WordClass)))
    if word_class is WordClass.SURU_NOUN and len(lemma) > 2 and "サ変・" in name:
        lemma, reading = lemma.removesuffix("する"), reading.removesuffix("スル")
    return checked_word(lemma, word_class, "" if reading == "*" or SHORTCUT.search(name) else reading)
