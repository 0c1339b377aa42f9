"""Settings with the stored words, ignores and house style that apply to one manuscript."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TypeVar

from proofreader.engine.core.locations import data_folder
from proofreader.engine.core.messages import ProofreaderError
from proofreader.engine.core.settings import Settings
from proofreader.workspace.stores import folders_above, ignore_store, store_home, team_folder, word_store
from proofreader.workspace.style.files import OWN_RULES_FILE, load_style, nearest_styles
from proofreader.workspace.terms import load_terms
from proofreader.workspace.textfile import stamp_of

_Item = TypeVar("_Item")


def load_settings(
    manuscript: Path | None,
    base: Settings,
    style_files: Sequence[Path] = (),
    on_error: Callable[[ProofreaderError], None] | None = None,
    term_files: Sequence[Path] = (),
) -> Settings:
    """`base` plus the personal files, those of the manuscript's folder, the house styles and the term lists.

    A bad file raises ProofreaderError. With `on_error`, it is reported there and the other files still load.
    """

    def gathered(readers: Iterable[Callable[[], Sequence[_Item]]]) -> list[_Item]:
        items: list[_Item] = []
        for read in readers:
            try:
                items += read()
            except ProofreaderError as error:
                if on_error is None:
                    raise
                on_error(error)
        return items

    folders = _folders(manuscript)
    words = gathered(word_store(folder).read for folder in folders)
    ignored = gathered(ignore_store(folder).read for folder in folders)
    rules = gathered(partial(load_style, path) for path in styles_for(manuscript, style_files))
    if with_own_rules := [folder for folder in folders if stamp_of(store_home(folder) / OWN_RULES_FILE)]:
        from proofreader.workspace.style.own_rules import combined, style_store  # `regex` is slow to import

        rules = combined(gathered(style_store(folder).read for folder in with_own_rules)[::-1], rules)
    rules += gathered(partial(load_terms, path) for path in term_files)
    return replace(
        base,
        user_words=tuple(dict.fromkeys([*base.user_words, *words])),
        ignored=base.ignored.union(ignored),
        house_rules=tuple(dict.fromkeys([*base.house_rules, *rules])),
    )


def settings_stamp(
    manuscript: Path | None, style_files: Sequence[Path] = (), term_files: Sequence[Path] = ()
) -> Hashable:
    """A value that changes when `load_settings` would give another result. It reads no file, so it can be polled."""
    paths = [store(folder).path for folder in _folders(manuscript) for store in (word_store, ignore_store)]
    paths += [store_home(folder) / OWN_RULES_FILE for folder in _folders(manuscript)]
    for style in styles_for(manuscript, style_files):
        from proofreader.workspace.style.prh import files_read_for

        paths += files_read_for(style)
    return tuple((path, stamp_of(path)) for path in (*paths, *term_files))


def styles_for(manuscript: Path | None, style_files: Sequence[Path] = ()) -> list[Path]:
    """The style files in force, strongest first: those given, the nearest above the manuscript, the personal one."""
    shared = nearest_styles(folders_above(manuscript)) if manuscript else []
    given = {path.resolve() for path in style_files}
    return [
        *style_files,
        *(path for path in (*shared, *nearest_styles([data_folder()])) if path.resolve() not in given),
    ]


def _folders(manuscript: Path | None) -> list[Path | None]:
    return [None] if manuscript is None else [None, team_folder(manuscript)]
