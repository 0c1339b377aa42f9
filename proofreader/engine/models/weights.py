"""Opening the files of a model."""

from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar
from zipfile import BadZipFile

import marisa_trie
import numpy as np
from numpy.typing import NDArray
from xxhash import xxh3_64_hexdigest

from proofreader.engine.core.cache import cached_value, mapped
from proofreader.engine.core.locations import RESOURCES
from proofreader.engine.core.messages import Message, ProofreaderError

MODELS = RESOURCES / "language"
Floats = NDArray[np.float32]
Integers = NDArray[np.int64]
Arrays = dict[str, NDArray[Any]]
_Loaded = TypeVar("_Loaded")
_DAMAGED = Message(
    "{path} is missing or damaged; install Proofreader again",
    "{path} がないか、壊れています。Proofreader を入れ直してください",
)


def mapped_array(path: Path) -> NDArray[Any]:
    return _loaded(path, lambda: np.asarray(np.load(path, mmap_mode="r")))


def read_arrays(path: Path) -> Arrays:
    def read() -> Arrays:
        with path.open("rb") as file, np.load(file) as arrays:
            return dict(arrays)

    return _loaded(path, read)


def derived(path: Path, build: Callable[[Arrays], _Loaded]) -> _Loaded:
    """What `build` makes of a file's arrays. It is kept in the cache, since unpacking them slows the start."""
    digest = _loaded(path, lambda: xxh3_64_hexdigest(mapped(path)))
    return cached_value(f"{path.stem}-{digest}", lambda: build(read_arrays(path)))


def read_trie(path: Path) -> marisa_trie.Trie:
    return _loaded(path, lambda: marisa_trie.Trie().frombytes(path.read_bytes()))


def _loaded(path: Path, load: Callable[[], _Loaded]) -> _Loaded:
    try:
        return load()
    except (OSError, ValueError, EOFError, RuntimeError, BadZipFile) as error:
        raise ProofreaderError(_DAMAGED.format(path=path)) from error
