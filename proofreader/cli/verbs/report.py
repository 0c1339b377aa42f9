import argparse
from pathlib import Path

from proofreader.cli import inputs, terminal
from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.engine.runner.batch import checker_for
from proofreader.formats.document import naming
from proofreader.tools.report import save_report

HELP = "Writes a report for the author: HTML with the marks in place, or CSV for Excel."

_SAME_FILE = Message(
    "the report would overwrite the manuscript; give it another name",
    "レポートが原稿を上書きしてしまいます。別の名前を指定してください",
)
_SUMMARY = Message("{output}: marks reported: {count}", "{output}: 指摘{count}件をレポートにしました")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="- is standard input")
    parser.add_argument("-o", "--output", required=True, type=Path, metavar="OUT", help="ends in .html or .csv")
    inputs.add_settings_arguments(parser)


def run(options: argparse.Namespace) -> int:
    inputs.require_model(options)
    document = inputs.read_input(options.file, options)
    checker = checker_for(inputs.settings_for(document, options))
    with naming(options.file):
        if document.is_at(options.output):
            raise ProofreaderError(_SAME_FILE)
        findings = checker.check(document.passages(document.lines))
    terminal.show_progress("")
    notices = inputs.tell_notices(options.file, document, options)
    title = terminal.readable(Path(options.file).name)
    save_report(options.output, title, document.lines, findings, options.language, document.notices(document.lines))
    if options.format == "json":
        written = {"path": options.file, "output": str(options.output), "marks": len(findings)}
        terminal.print_json(written | {"check": checker.settings.depth} | notices)
    else:
        terminal.print_line(_SUMMARY.format(output=options.output, count=len(findings)).text(options.language))
    return terminal.DONE
