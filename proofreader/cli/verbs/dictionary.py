import argparse
from pathlib import Path

from proofreader.cli import terminal, wildcards
from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.engine.core.settings import WordClass
from proofreader.engine.japanese.kana import to_katakana
from proofreader.workspace.entries import checked_word, normalised
from proofreader.workspace.exchange import Layout, export_words, import_words
from proofreader.workspace.stores import WordStore, team_folder, word_store

HELP = "Lists, adds, removes, imports and exports the words of the user dictionary."

_NO_FOLDER = Message("{path}: no such folder", "{path}: フォルダーがありません")
_NEEDS_WORDS = Message("“{action}” needs at least one word", "{action} には単語を1つ以上指定してください")
_NEEDS_FILES = Message("“import” needs at least one file", "import にはファイルを1つ以上指定してください")
_NEEDS_ONE_FILE = Message("“export” needs exactly one file", "export にはファイルを1つだけ指定してください")
_ONE_READING = Message("--reading goes with a single word", "--reading を付けるときは、単語を1つだけ指定してください")
_OWN_FILE = Message(
    "{path}: this is the dictionary itself; choose another file", "{path}: 辞書そのものには書き出せません"
)
_ABSENT = Message("“{lemma}” is not in {path}", "「{lemma}」は {path} にありません")
_REPORTS = {
    "add": Message("Words added or updated: {count} ({path})", "{count}語を追加・更新しました（{path}）"),
    "remove": Message("Words removed: {count} ({path})", "{count}語を削除しました（{path}）"),
    "export": Message("Words exported: {count} ({path})", "{count}語を書き出しました（{path}）"),
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("action", choices=["list", *_CHANGES])
    parser.add_argument("items", nargs="*", metavar="WORD|FILE", help="for list: text to search for")
    parser.add_argument("--folder", type=Path, help="use the dictionary that this folder of manuscripts shares")
    parser.add_argument("--class", dest="word_class", type=WordClass, choices=list(WordClass), help="default: noun")
    parser.add_argument("--reading", default="", help="for add, in kana")
    parser.add_argument(
        "--layout", type=Layout, choices=list(Layout), help="for export (default: mecab for .csv, otherwise list)"
    )


def run(options: argparse.Namespace) -> int:
    if options.folder and not options.folder.is_dir():
        raise ProofreaderError(_NO_FOLDER.format(path=options.folder))
    store = word_store(options.folder and team_folder(options.folder))
    if options.action == "list":
        _list(store, options)
        return terminal.DONE
    count = _CHANGES[options.action](store, options)
    path = options.items[0] if options.action == "export" else str(store.path)
    if options.format == "json":
        terminal.print_json({"count": count, "path": path})
    else:
        report = _REPORTS.get(options.action, _REPORTS["add"])
        terminal.print_line(report.format(count=count, path=path).text(options.language))
    return terminal.DONE


def _list(store: WordStore, options: argparse.Namespace) -> None:
    sought = [to_katakana(normalised(text)) for text in options.items] or [""]
    words = [
        word
        for word in store.read()
        if options.word_class in (None, word.word_class)
        and any(text in to_katakana(word.lemma) or text in word.reading for text in sought)
    ]
    if options.format == "json":
        terminal.print_json({"words": [dict(zip(("lemma", "class", "reading"), word, strict=True)) for word in words]})
    else:
        for word in words:
            terminal.print_line("\t".join(word))


def _add(store: WordStore, options: argparse.Namespace) -> int:
    if options.reading and len(options.items) > 1:
        raise ProofreaderError(_ONE_READING)
    word_class = options.word_class or WordClass.NOUN
    return store.add(checked_word(lemma, word_class, options.reading) for lemma in _lemmas(options))


def _remove(store: WordStore, options: argparse.Namespace) -> int:
    lemmas = _lemmas(options)
    words = [word for word in store.read() if word.lemma in lemmas and options.word_class in (None, word.word_class)]
    for lemma in lemmas:
        if all(word.lemma != lemma for word in words):
            raise ProofreaderError(_ABSENT.format(lemma=lemma, path=store.path))
    return store.remove(words)


def _import(store: WordStore, options: argparse.Namespace) -> int:
    if not options.items:
        raise ProofreaderError(_NEEDS_FILES)
    names = wildcards.expanded(options.items)
    return store.add([word for name in names for word in import_words(Path(name), options.encoding)])


def _export(store: WordStore, options: argparse.Namespace) -> int:
    if len(options.items) != 1:
        raise ProofreaderError(_NEEDS_ONE_FILE)
    path, words = Path(options.items[0]), store.read()
    if path.resolve() == store.path.resolve():
        raise ProofreaderError(_OWN_FILE.format(path=path))
    export_words(words, path, options.layout or (Layout.MECAB if path.suffix.lower() == ".csv" else Layout.LIST))
    return len(words)


def _lemmas(options: argparse.Namespace) -> list[str]:
    if not options.items:
        raise ProofreaderError(_NEEDS_WORDS.format(action=options.action))
    return [normalised(text) for text in options.items]


_CHANGES = {"add": _add, "remove": _remove, "import": _import, "export": _export}
