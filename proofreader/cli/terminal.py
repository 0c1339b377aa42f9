"""Results go to standard output; progress and errors to standard error."""

import argparse
import errno
import io
import json
import os
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TextIO

from proofreader.engine.core.messages import Message, ProofreaderError

DONE, ERRORS_FOUND, BAD_INPUT = 0, 1, 2

_CONTROL = re.compile("[\0-\x08\n-\x1f\x7f-\x9f\u2028\u2029]")
# The bytes of a name that are not in the system's encoding, with what stands around them in the same word.
_UNDECODED = re.compile("[^\\s/:(（「]*[\udc80-\udcff][^\\s/:)）」]*")
_STATUS_COLUMNS = 60
_CANNOT_PRINT = Message("standard output cannot be written: {cause}", "標準出力に書き込めません。{cause}")


class OutputError(Exception):
    """Standard output failed, which ends the command, where a ProofreaderError would only skip a file."""

    def __init__(self, message: Message) -> None:
        super().__init__(message)
        self.message = message


def prepare_streams() -> None:
    """UTF-8 whatever the locale, since Japanese cannot be written in most others. pythonw has no streams at all."""
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:
            setattr(sys, name, Path(os.devnull).open("w", encoding="utf-8"))  # noqa: SIM115 - open until exit
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")


def print_json(value: object) -> None:
    with _writing():
        print(json.dumps(value, ensure_ascii=False))


def print_line(text: str) -> None:
    """One line for a person. Control characters in a manuscript never reach the terminal."""
    with _writing():
        print(_CONTROL.sub("\ufffd", readable(text)))


def print_bytes(data: bytes) -> None:
    with _writing():
        sys.stdout.buffer.write(data)


def flush() -> None:
    with _writing():
        sys.stdout.flush()


def complain(message: Message, options: argparse.Namespace) -> None:
    """One line on standard error. If that fails too, only the exit status can tell."""
    try:
        print("proofreader: " + _CONTROL.sub(" ", readable(message.text(options.language))), file=sys.stderr)
    except OSError:
        _abandon(sys.stderr)


def show_progress(text: str) -> None:
    """Rewrites the status line where a person is watching. Empty text clears it."""
    if sys.stderr.isatty():
        # With spaces, because Windows' classic console prints escape sequences as they are.
        print(f"\r{' ' * _STATUS_COLUMNS}\r{text}", end="", file=sys.stderr, flush=True)


def readable(text: str) -> str:
    """With file names in another encoding decoded: a ZIP from Windows unpacks to names in Shift_JIS."""
    return _UNDECODED.sub(_decoded_name, text)


def _decoded_name(name: re.Match[str]) -> str:
    from proofreader.formats.detection import read_text

    with suppress(ProofreaderError, UnicodeError):
        return read_text(os.fsencode(name[0]), declared="cp932").text
    return re.sub("[\ud800-\udfff]", "\ufffd", name[0])


@contextmanager
def _writing() -> Iterator[None]:
    """Raises BrokenPipeError if the reader (`head`) has gone, and OutputError for any other failure."""
    try:
        yield
    except OSError as error:
        from proofreader.engine.core.atomic import cause_of

        _abandon(sys.stdout)
        # Windows reports a closed pipe as an invalid argument.
        if error.errno in (errno.EPIPE, errno.EINVAL):
            raise BrokenPipeError from error
        raise OutputError(_CANNOT_PRINT.format(cause=cause_of(error))) from error


def _abandon(stream: TextIO) -> None:
    """Without this, Python tries the stream again as it exits, and changes the exit status."""
    with suppress(OSError), Path(os.devnull).open("wb") as nowhere:
        os.dup2(nowhere.fileno(), stream.fileno())
