"""`proofreader terms`: candidates for a term list."""

import argparse
from pathlib import Path

from proofreader.cli import inputs, terminal, vocabulary
from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.engine.japanese.wrapping import blocks_of
from proofreader.engine.runner.checker import Checker
from proofreader.tools.term_candidates import DEFAULT_LEAST, term_candidates, write_candidates

HELP = "Lists candidate terms, with their counts and an example."

_OVERWRITES = Message(
    "{name} is one of the inputs; choose another name", "{name} は入力ファイルです。別の名前を付けてください"
)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", metavar="FILE", help="- is standard input")
    parser.add_argument("-o", "--output", type=Path, metavar="OUT", help="write a CSV or TSV file to fill in")
    parser.add_argument("--least", type=int, default=DEFAULT_LEAST, metavar="N", help="the fewest uses of a candidate")
    vocabulary.add_terms_argument(parser)


def run(options: argparse.Namespace) -> int:
    if options.output and options.output.resolve() in (Path(n).resolve() for n in (*options.files, *options.terms)):
        raise ProofreaderError(_OVERWRITES.format(name=options.output))
    documents = [inputs.read_input(name, options) for name in options.files]
    for name, document in zip(options.files, documents, strict=True):
        inputs.tell_notices(name, document, options)
    checker = Checker(inputs.settings_for(documents[0], options))
    blocks = (block for document in documents for block in blocks_of(inputs.input_lines(document)))
    paragraphs = (checker.read(block.joined()) for block in blocks)
    candidates = term_candidates(paragraphs, checker.settings.house_rules, options.least)
    terminal.show_progress("")
    if options.output:
        write_candidates(options.output, candidates, options.language)
    if options.format == "json":
        terminal.print_json({"terms": [{"term": c.term, "count": c.uses, "example": c.example} for c in candidates]})
    elif not options.output:
        for term, uses, example in candidates:
            terminal.print_line(f"{uses:5}  {term}  {example}")
    return terminal.DONE
