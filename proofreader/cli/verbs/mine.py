import argparse
from collections.abc import Iterator
from pathlib import Path

from proofreader.cli import inputs, terminal
from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.engine.core.passages import Passage
from proofreader.engine.core.settings import UserWord
from proofreader.formats import Document, read_document
from proofreader.formats.catalogue import TEXT, format_named
from proofreader.tools.mining import DEFAULT_LEAST, Candidate, mine
from proofreader.workspace.entries import CLASS_NAMES
from proofreader.workspace.issue import readable_files_in
from proofreader.workspace.stores import team_folder, word_store

HELP = "Proposes new dictionary words."

_BLOCK_BYTES = 4 << 20
_NO_MANUSCRIPTS = Message("{name}: the folder holds no manuscripts", "{name}: フォルダーに原稿がありません")
_UNREADABLE = Message("{name}: cannot be read: {cause}", "{name}: 読み込めません（{cause}）")
_ROW = Message("{lemma}  ({name}, ×{count})  {example}", "{lemma}（{name}、{count}回）  {example}")
_SUMMARY = Message("New words found: {count}.", "新語の候補は{count}語です。")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", metavar="FILE", help="a file or a folder; - is standard input")
    parser.add_argument("--top", type=_positive, metavar="N", help="only the best N")
    parser.add_argument(
        "--least", type=_positive, default=DEFAULT_LEAST, metavar="N", help="different uses needed (2 or more)"
    )


def run(options: argparse.Namespace) -> int:
    failures: list[Message] = []

    def fail(message: Message) -> None:
        terminal.show_progress("")
        terminal.complain(message, options)
        failures.append(message)

    def passages() -> Iterator[Passage]:
        for name in names:
            try:
                for document in _documents(name, options):
                    yield from inputs.input_lines(document)
            except ProofreaderError as error:
                fail(error.message)

    names: list[str] = []
    for name in options.files:
        found = [name]
        if Path(name).is_dir():
            found = [str(path) for path in readable_files_in(Path(name), lambda _, message: fail(message))]
        if not found:
            fail(_NO_MANUSCRIPTS.format(name=name))
        names += found
    names = list(dict.fromkeys(names))
    candidates = mine(
        passages(), _known_words(names), lambda done: terminal.show_progress(f"{done:.0%}"), options.least
    )
    terminal.show_progress("")
    _print(candidates[: options.top], options, complete=not failures)
    return terminal.BAD_INPUT if failures else terminal.DONE


def _known_words(names: list[str]) -> list[UserWord]:
    folders = {team_folder(folder) for folder in {Path(name).absolute().parent for name in names}}
    return [word for folder in (None, *sorted(folders)) for word in word_store(folder).read()]


def _documents(name: str, options: argparse.Namespace) -> Iterator[Document]:
    """A large plain-text file comes in blocks of whole lines, so that no limit on its size applies."""
    path = Path(name)
    try:
        if format_named(name) is TEXT and path.is_file() and path.stat().st_size > _BLOCK_BYTES:
            with path.open("rb") as file:
                block, encoding = file.read(_BLOCK_BYTES), options.encoding
                # In UTF-16 a byte 0x0A may be half of any character, so such a file is read whole.
                if b"\0" not in block and b"\n" in block:
                    while block:
                        document = read_document(block + file.readline(_BLOCK_BYTES), name, encoding)
                        yield document
                        encoding = encoding if block.isascii() else document.encoding
                        block = file.read(_BLOCK_BYTES)
                    return
    except OSError as error:
        raise ProofreaderError(_UNREADABLE.format(name=name, cause=error.strerror or error)) from error
    yield inputs.read_input(name, options)


def _print(candidates: list[Candidate], options: argparse.Namespace, complete: bool) -> None:
    if options.format == "json":
        terminal.print_json({"words": [_as_json(candidate) for candidate in candidates]})
        return
    for word, count, _, _, (example, *_) in candidates:
        shown = f"{example.before}【{example.text}】{example.after}"
        row = _ROW.format(lemma=word.lemma, name=CLASS_NAMES[word.word_class], count=count, example=shown)
        terminal.print_line(row.text(options.language))
    if candidates or complete:
        terminal.print_line(_SUMMARY.format(count=len(candidates)).text(options.language))


def _as_json(candidate: Candidate) -> dict[str, object]:
    return {
        "lemma": candidate.word.lemma,
        "class": candidate.word.word_class,
        "reading": candidate.word.reading,
        "count": candidate.count,
        "forms": candidate.forms,
        "score": candidate.score,
        "examples": ["".join(example) for example in candidate.examples],
    }


def _positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError("must be a whole number above 0")
    return int(text)
