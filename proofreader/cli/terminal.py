"""Results go to standard output; progress and errors to standard error."""

import argparse
import io
import json
import re
import sys

from proofreader.engine.core.messages import Message

DONE, ERRORS_FOUND, BAD_INPUT = 0, 1, 2

_CONTROL = re.compile("[\0-\x08\n-\x1f\x7f-\x9f\u2028\u2029]")


def prepare_streams() -> None:
    """UTF-8 whatever the locale, since Japanese cannot be written in most others."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")


def print_json(value: object) -> None:
    print(json.dumps(value, ensure_ascii=False))


def print_line(text: str) -> None:
    """One line for a person. Control characters in a manuscript never reach the terminal."""
    print(_CONTROL.sub("\ufffd", text))


def complain(message: Message, options: argparse.Namespace) -> None:
    """One line on standard error."""
    print("proofreader: " + _CONTROL.sub(" ", message.text(options.language)), file=sys.stderr)


def show_progress(text: str) -> None:
    """Rewrites the status line where a person is watching. Empty text clears it."""
    if sys.stderr.isatty():
        print(f"\r\x1b[K{text}", end="", file=sys.stderr, flush=True)
