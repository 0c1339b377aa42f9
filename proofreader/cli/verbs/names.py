import argparse
from pathlib import Path

from proofreader.cli import inputs, terminal
from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.tools.names import training
from proofreader.tools.names.model import current_model, read_model, user_model_path, write_model
from proofreader.tools.names.segmenter import segment

HELP = "Segments company names, one a line: | affix, + word, % accent phrase."

_MOST_CANDIDATES = 100
_AT_LINE = Message("{name}:{line}: {cause}", "{name}:{line}: {cause}")
_TRAINING = Message("Training… {share:.0%}", "学習しています… {share:.0%}")
_TRAINED = Message("Learnt {count} names; the model is {path}", "{count} 件の名前を学習し、{path} に保存しました")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="- is standard input")
    parser.add_argument("--best", type=_count, default=1, metavar="N", help="how many candidates to give")
    parser.add_argument("--train", action="store_true", help="FILE is already segmented: learn from it")
    parser.add_argument("--model", type=Path, help="the model to use or to write (default: in your data folder)")


def run(options: argparse.Namespace) -> int:
    lines = [passage.text for passage in inputs.input_lines(inputs.read_input(options.file, options))]
    return _train(lines, options) if options.train else _segment(lines, options)


def _segment(lines: list[str], options: argparse.Namespace) -> int:
    model = read_model(options.model) if options.model else current_model()
    status = terminal.DONE
    names: list[list[str]] = []
    for number, line in enumerate(lines, 1):
        terminal.show_progress(f"{number}/{len(lines)}")
        try:
            names.append([found.marked for found in segment(line, model, options.best)])
        except ProofreaderError as error:
            terminal.show_progress("")
            terminal.complain(_AT_LINE.format(name=options.file, line=number, cause=error.message), options)
            names.append([])
            status = terminal.BAD_INPUT
    terminal.show_progress("")
    if options.format == "json":
        terminal.print_json({"names": names})
    else:
        for candidates in names:
            terminal.print_line("\t".join(candidates))
    return status


def _train(lines: list[str], options: argparse.Namespace) -> int:
    try:
        names = training.read_names(lines)
    except ProofreaderError as error:
        raise ProofreaderError(error.message.about(options.file)) from error
    path = options.model or user_model_path()
    model = training.adapted(
        names, lambda share: terminal.show_progress(_TRAINING.format(share=share).text(options.language))
    )
    terminal.show_progress("")
    write_model(model, path)
    if options.format == "json":
        terminal.print_json({"learnt": len(names), "model": str(path)})
    else:
        terminal.print_line(_TRAINED.format(count=len(names), path=path).text(options.language))
    return terminal.DONE


def _count(text: str) -> int:
    if not (text.isdecimal() and 1 <= int(text) <= _MOST_CANDIDATES):
        raise argparse.ArgumentTypeError(f"must be a whole number from 1 to {_MOST_CANDIDATES}")
    return int(text)
