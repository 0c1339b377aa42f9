import argparse
from collections.abc import Iterator
from pathlib import Path

from proofreader.cli import inputs, terminal
from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.engine.core.passages import Passage
from proofreader.engine.core.settings import Settings
from proofreader.tools.style.learning import learn_style
from proofreader.tools.style.proposals import TOPIC_NAMES, Proposal
from proofreader.workspace.issue import manuscripts_in
from proofreader.workspace.loading import load_settings
from proofreader.workspace.style.table import write_style_table

HELP = "Proposes a house style from back issues."

_EXISTS = Message("{path}: already exists; choose another name", "{path}: すでにあります。別の名前を指定してください")
_NOT_A_TABLE = Message(
    "{path}: the table's name must end in .csv or .tsv", "{path}: 表の名前は .csv か .tsv で終えてください"
)
_ROW = Message(
    "{tick} {rule}  ({topic}, ×{uses} in {files} files)  {example}",
    "{tick} {rule}（{topic}、{files}ファイルに{uses}回）  {example}",
)
_SUMMARY = Message(
    "Proposals: {count}, of which clear: {clear}.", "候補は{count}件、そのうち確かなものは{clear}件です。"
)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", metavar="FOLDER", help="a folder of back issues, or their files")
    parser.add_argument("-o", "--output", type=Path, metavar="TABLE", help="write the clear ones to a new CSV file")
    parser.add_argument("--all", action="store_true", help="write the less clear ones too")
    parser.add_argument("--style", type=Path, action="append", default=[], metavar="FILE", help="already settled")


def run(options: argparse.Namespace) -> int:
    failures: list[Message] = []

    def fail(_path: Path, message: Message) -> None:
        terminal.show_progress("")
        terminal.complain(message, options)
        failures.append(message)

    def documents() -> Iterator[list[Passage]]:
        for done, path in enumerate(paths):
            terminal.show_progress(f"{done / len(paths):.0%}")
            try:
                yield inputs.input_lines(inputs.read_input(str(path), options))
            except ProofreaderError as error:
                fail(path, error.message)

    _check_output(options.output)
    given = map(Path, options.files)
    found = (
        path for name in given for path in (manuscripts_in(name, options.style, fail) if name.is_dir() else [name])
    )
    paths = list(dict.fromkeys(found))
    proposals = learn_style(documents(), load_settings(paths[0], Settings(), options.style))
    terminal.show_progress("")
    if options.output:
        write_style_table([p.entry for p in proposals if p.recommended or options.all], options.output)
    _print(proposals, options)
    return terminal.BAD_INPUT if failures else terminal.DONE


def _check_output(path: Path | None) -> None:
    """A table that is there may be the team's own, with columns that would be lost."""
    if path and path.exists():
        raise ProofreaderError(_EXISTS.format(path=path))
    if path and path.suffix.lower() not in (".csv", ".tsv"):
        raise ProofreaderError(_NOT_A_TABLE.format(path=path))


def _print(proposals: list[Proposal], options: argparse.Namespace) -> None:
    if options.format == "json":
        terminal.print_json({"proposals": [_as_json(proposal) for proposal in proposals]})
        return
    for entry, topic, uses, files, _, example, recommended in proposals:
        rule = f"{'、'.join(entry.wrong)} → {entry.right}" if entry.wrong else entry.right
        shown, tick = "{}【{}】{}".format(*example), "[x]" if recommended else "[ ]"
        row = _ROW.format(tick=tick, rule=rule, topic=TOPIC_NAMES[topic], uses=uses, files=files, example=shown)
        terminal.print_line(row.text(options.language))
    summary = _SUMMARY.format(count=len(proposals), clear=sum(proposal.recommended for proposal in proposals))
    terminal.print_line(summary.text(options.language))


def _as_json(proposal: Proposal) -> dict[str, object]:
    return {
        "topic": proposal.topic,
        "right": proposal.entry.right,
        "wrong": proposal.entry.wrong,
        "note": proposal.entry.note,
        "exceptions": proposal.entry.exceptions,
        "count": proposal.uses,
        "other_count": proposal.other_uses,
        "files": proposal.documents,
        "example": "".join(proposal.example),
        "recommended": proposal.recommended,
    }
