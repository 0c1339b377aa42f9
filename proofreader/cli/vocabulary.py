"""The options that the editor shares with the verbs: the profile, house styles and term lists."""

import argparse
from collections.abc import Sequence
from pathlib import Path

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.engine.core.settings import Profile

_NO_SUCH_STYLE = Message(
    "{name}: no such file or built-in style; those are {names}",
    "{name}: そのようなファイルも組み込みの表記ルールもありません。組み込みの名前は {names} です",
)


def add_vocabulary_arguments(parser: argparse.ArgumentParser, profile: Profile | None) -> None:
    parser.add_argument("--profile", type=Profile, choices=list(Profile), default=profile)
    parser.add_argument(
        "--style", action="append", default=[], metavar="FILE", help="a table, a prh file, or a built-in style's name"
    )
    add_terms_argument(parser)


def add_terms_argument(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--terms", type=Path, action="append", default=[], metavar="FILE", help="a term list: CSV, TSV, xlsx or TBX"
    )


def chosen_styles(styles: Sequence[str]) -> tuple[list[str], tuple[Path, ...]]:
    """The built-in styles and the files among them. A file wins over a built-in style of its name."""
    from proofreader.engine.rules.house.built_in import built_in_styles  # Every start loads this module.

    names = [style for style in styles if style.isalnum() and not Path(style).is_file()]
    for name in names:
        if name not in built_in_styles():
            raise ProofreaderError(_NO_SUCH_STYLE.format(name=name, names=", ".join(built_in_styles())))
    return names, tuple(Path(style) for style in styles if style not in names)
