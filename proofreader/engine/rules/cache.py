"""Keeps what is compiled from the rule files, so that a start need not read them again."""

import pickle
import sys
import zlib
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path
from typing import TypeVar, cast

from proofreader.engine.core.locations import RESOURCES, cache_folder
from proofreader.engine.core.messages import ProofreaderError

T = TypeVar("T")
_ENGINE = Path(__file__).parents[1]
# The code that decides what is compiled, and the classes that it is made of.
_CODE = ("rules", "core", "japanese")
_SEAL = 4


def compiled_once(name: str, sources: Iterable[Path], build: Callable[[], T]) -> T:
    """What `build` gives. It runs again if a source or the engine has changed, or if the stored copy is damaged."""
    code = (path for folder in _CODE for path in (_ENGINE / folder).glob("*.py"))
    stamps = sorted((str(path), (stat := path.stat()).st_mtime_ns, stat.st_size) for path in (*sources, *code))
    stamp = zlib.crc32(ascii((sys.version, stamps)).encode())
    path = cache_folder() / f"{name}-{zlib.crc32(bytes(RESOURCES)):08x}.pickle"
    with suppress(OSError):
        stored = path.read_bytes()
        if stored[:_SEAL] == _seal(stored[_SEAL:], stamp) and stored[_SEAL:]:
            return cast(T, pickle.loads(stored[_SEAL:]))
    built = build()
    data = pickle.dumps(built)
    from proofreader.engine.core.atomic import write_atomically  # slow to import, and needed only now

    # A read-only or full cache folder costs time on every start, but must not stop the work.
    with suppress(OSError, ProofreaderError):
        path.parent.mkdir(parents=True, exist_ok=True)
        write_atomically(path, _seal(data, stamp) + data)
    return built


def _seal(data: bytes, stamp: int) -> bytes:
    return zlib.crc32(data, stamp).to_bytes(_SEAL)
