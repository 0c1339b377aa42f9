import argparse

from proofreader.cli import inputs, terminal
from proofreader.engine.core.messages import ProofreaderError
from proofreader.formats import Document
from proofreader.tools.length import Target, measure, parse_target, set_text, target_of
from proofreader.workspace.commissions import commission_of

HELP = "Counts characters, and lines as 字数×行数 with 禁則 line breaking."


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", metavar="FILE", help="- is standard input")
    parser.add_argument("--target", help="characters (2000), characters × lines (16x120) or a width alone (16x)")
    parser.add_argument("--body", action="store_true", help="no headings, captions, tables, notes or blank lines")
    parser.add_argument("--vertical", action="store_true", help="set the text vertically (縦書き), with 縦中横")
    parser.add_argument("--no-hanging", action="store_true", help="、 and 。 may not hang past the end of a line")
    parser.add_argument("--loose", action="store_true", help="small kana and ー may start a line")
    parser.add_argument("--show", action="store_true", help="also give the text as it is broken into lines")


def run(options: argparse.Namespace) -> int:
    given = parse_target(options.target) if options.target else None
    files: list[dict[str, object]] = []
    for name in options.files:
        try:
            document = inputs.read_input(name, options)
            target = _with_options(given or _remembered(document), options)
        except ProofreaderError as error:
            terminal.complain(error.message, options)
            continue
        passages = inputs.input_lines(document)
        length = measure(passages, target)
        rows = [row.text for row in set_text(passages, target)] if options.show else []
        counts = length._asdict() | {"target": target._asdict(), "excess": length.excess}
        files.append({"path": name} | counts | ({"rows": rows} if options.show else {}))
        if options.format == "text":
            for number, row in enumerate(rows, 1):
                terminal.print_line(f"{number:5} {row}")
            terminal.print_line(length.summary().about(name).text(options.language))
    if options.format == "json":
        terminal.print_json({"files": files})
    return terminal.DONE if len(files) == len(options.files) else terminal.BAD_INPUT


def _remembered(document: Document) -> Target:
    commission = commission_of(document.path) if document.path else None
    return target_of(commission) if commission else Target()


def _with_options(target: Target, options: argparse.Namespace) -> Target:
    return target._replace(
        hanging=target.hanging and not options.no_hanging,
        strict=not options.loose,
        vertical=target.vertical or options.vertical,
        body_only=target.body_only or options.body,
    )
