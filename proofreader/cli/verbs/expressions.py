"""`proofreader expressions`: verbal compound expressions, one by one or as a glossary."""

import argparse

from proofreader.cli import inputs, terminal
from proofreader.engine.rules.expressions import Expression, GlossaryRow, find_expressions, glossary
from proofreader.engine.runner.checker import Checker

HELP = "Lists verbal compound expressions."


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="- is standard input")
    parser.add_argument("--glossary", action="store_true", help="list each expression once, with its count")


def run(options: argparse.Namespace) -> int:
    document = inputs.read_input(options.file, options)
    checker = Checker(inputs.settings_for(document, options))
    found = [
        (line, expression)
        for line, passage in enumerate(inputs.input_lines(document), 1)
        for expression in find_expressions(checker.read(passage))
    ]
    terminal.show_progress("")
    if options.glossary:
        _print_glossary(glossary(expression for _, expression in found), options)
    else:
        _print_expressions(found, options)
    return terminal.DONE


def _print_expressions(found: list[tuple[int, Expression]], options: argparse.Namespace) -> None:
    if options.format == "json":
        items = [{"line": line, "start": e.start, "end": e.end, "text": e.text, **_described(e)} for line, e in found]
        terminal.print_json({"expressions": items})
        return
    for line, expression in found:
        terminal.print_line(f"{options.file}:{line}:{expression.start + 1}: {expression.text}  {_label(expression)}")


def _print_glossary(rows: list[GlossaryRow], options: argparse.Namespace) -> None:
    if options.format == "json":
        terminal.print_json({"glossary": [{**_described(r), "count": r.occurrences, "forms": r.forms} for r in rows]})
        return
    for row in rows:
        terminal.print_line(f"{row.occurrences:5}  {row.headword}  {_label(row)}")


def _described(item: Expression | GlossaryRow) -> dict[str, str | None]:
    return {"headword": item.headword, "class": item.category, "gloss": item.gloss}


def _label(item: Expression | GlossaryRow) -> str:
    return f"[{item.category}] {item.gloss or ''}".rstrip()
