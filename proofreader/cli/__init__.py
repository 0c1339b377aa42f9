"""The command line. Each module of `verbs` defines HELP, add_arguments(parser) and run(options) -> exit status."""

import argparse
import importlib
import os
import pkgutil
import sys
from collections.abc import Sequence
from typing import NoReturn

from proofreader import __version__
from proofreader.cli import editor, terminal, verbs, vocabulary, wildcards
from proofreader.engine.core.messages import Message, ProofreaderError, system_language
from proofreader.engine.core.tuning import tune_process

_VERBS = sorted(module.name for module in pkgutil.iter_modules(verbs.__path__))
_INTERRUPTED = 130
_CRASHED = Message(
    "internal error, so the work is not done: {cause} (set PROOFREADER_DEBUG=1 for a traceback)",
    "内部エラーのため処理を完了できませんでした: {cause}（PROOFREADER_DEBUG=1 で詳細を表示します）",
)


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(terminal.BAD_INPUT, f"{self.prog}: {message} (see {self.prog} --help)\n")


def main(arguments: Sequence[str] | None = None) -> int:
    terminal.prepare_streams()
    arguments = list(sys.argv[1:] if arguments is None else arguments)
    if arguments and arguments[0] in _VERBS:
        tune_process()
        options = _verb_parser(arguments[0]).parse_intermixed_args(arguments[1:])
    else:
        options = _editor_parser(describe_verbs=bool({"-h", "--help"} & set(arguments))).parse_intermixed_args(
            arguments
        )
    if "files" in options:
        options.files = wildcards.expanded(options.files)
    try:
        status: int = options.run(options)
        terminal.flush()
    except (ProofreaderError, terminal.OutputError) as error:
        terminal.complain(error.message, options)
        return terminal.BAD_INPUT
    except (KeyboardInterrupt, BrokenPipeError):
        return _INTERRUPTED
    except Exception as error:
        if os.environ.get("PROOFREADER_DEBUG"):
            raise
        # Python's own status for a crash is 1, which would read as "checked, and errors found".
        terminal.complain(_CRASHED.format(cause=repr(error)), options)
        return terminal.BAD_INPUT
    return status


def _verb_parser(name: str) -> argparse.ArgumentParser:
    verb = importlib.import_module(f"{verbs.__name__}.{name}")
    parser = _Parser(prog=f"proofreader {name}", description=verb.HELP)
    verb.add_arguments(parser)
    parser.add_argument("--format", choices=["text", "json"], default="text", help="json is for programs")
    parser.add_argument("--language", choices=["en", "ja"], default=system_language(), help="of the messages")
    parser.add_argument("--encoding", help="of the input, where it cannot be detected: cp932, euc-jp, utf-16 …")
    parser.set_defaults(run=verb.run)
    return parser


def _editor_parser(describe_verbs: bool) -> argparse.ArgumentParser:
    parser = _Parser(
        prog="proofreader",
        usage="proofreader [options] [FILE_OR_FOLDER ...]\n       proofreader VERB [options] FILE ...",
        description="An offline proofreader for Japanese text. Without a verb it opens the editor.",
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    if describe_verbs:
        parser.epilog = "verbs:\n" + "\n".join(f"  {name:13}{_verb_parser(name).description}" for name in _VERBS)
    parser.add_argument("files", nargs="*", metavar="FILE_OR_FOLDER", help="open in the editor; a folder is one issue")
    vocabulary.add_vocabulary_arguments(parser, profile=None)
    parser.add_argument("--version", action="version", version=f"proofreader {__version__}")
    parser.set_defaults(run=editor.run, language=system_language())
    return parser
