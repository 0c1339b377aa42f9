import argparse

from proofreader.cli import inputs, terminal
from proofreader.engine.runner.checker import Checker

HELP = "Splits each line into bunsetsu."


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="- is standard input")


def run(options: argparse.Namespace) -> int:
    document = inputs.read_input(options.file, options)
    checker = Checker(inputs.settings_for(document, options))
    lines = [checker.read(passage).typed_bunsetsu() for passage in inputs.input_lines(document)]
    terminal.show_progress("")
    if options.format == "json":
        terminal.print_json({"lines": lines})
    else:
        for parts in lines:
            terminal.print_line("|".join(parts))
    return terminal.DONE
