"""Starting the editor from the command line."""

import argparse
import os
import sys
from pathlib import Path
from typing import Any

from proofreader.cli.vocabulary import chosen_styles
from proofreader.engine.core.messages import Message, ProofreaderError

_MISSING = Message(
    "{path}: no such file or verb (see proofreader --help)",
    "{path}: そのようなファイルもコマンドもありません（proofreader --help を参照）",
)
_NO_FILE = Message("{path}: no such file", "{path}: ファイルがありません")
_NO_DISPLAY = Message(
    "the editor needs a display; without one, use `proofreader check FILE`",
    "エディターの起動には画面が必要です。画面のない環境では `proofreader check FILE` を使ってください",
)
_NO_QT = Message(
    "Qt cannot be loaded ({cause}); `python3 run.py` in the project folder installs what it needs",
    "Qt を読み込めません（{cause}）。プロジェクトのフォルダーで `python3 run.py` を実行すると必要なものが入ります",
)


def run(options: argparse.Namespace) -> int:
    # Without a console, only the window can say that a file is missing.
    for name in options.files if sys.__stderr__ else ():
        if not Path(name).exists():
            raise ProofreaderError(_MISSING.format(path=name))
    choices = _choices(options)
    # Qt would abort the process.
    if sys.platform == "linux" and not any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))):
        raise ProofreaderError(_NO_DISPLAY)
    try:
        from proofreader.ui import app
    except ImportError as error:
        raise ProofreaderError(_NO_QT.format(cause=error)) from error
    return app.run(options.files, choices)


def _choices(options: argparse.Namespace) -> dict[str, Any]:
    """The preferences that the options stand for."""
    names, styles = chosen_styles(options.style) if options.style else ([], ())
    for path in (*styles, *options.terms) if sys.__stderr__ else ():
        if not path.is_file():
            raise ProofreaderError(_NO_FILE.format(path=path))
    choices = {
        "profile": options.profile and options.profile.value,
        "style_files": tuple(str(path.absolute()) for path in styles),
        "term_files": tuple(str(path.absolute()) for path in options.terms),
        "built_in_styles": tuple(names),
    }
    return {name: value for name, value in choices.items() if value}
