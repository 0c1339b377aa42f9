"""What is slow to compute, kept in the cache folder. Every byte is checked before use, and damage means a rebuild."""

import atexit
import mmap
import os
import pickle
import sys
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cache, wraps
from pathlib import Path
from typing import Any, TypeVar, cast

from xxhash import xxh3_64, xxh3_64_digest

from proofreader.engine.core.locations import RESOURCES, bundled_folder, cache_folder

_T = TypeVar("_T")
_CHECKSUM, _LOCK = "checksum", "lock"
_CHECKSUM_BYTES = 8


def cached_value(name: str, build: Callable[[], _T]) -> _T:
    """The picklable result of `build`, which is called again only when the engine's code or a resource has changed."""
    value = stored_value(name)
    if value is None:
        store_value(name, value := build())
    return cast(_T, value)


def persistent(build: Callable[[], _T]) -> Callable[[], _T]:
    """As `functools.cache` for a function that reads only resources, but kept from one run to the next."""
    return cache(wraps(build)(lambda: cached_value(f"{build.__module__}.{build.__name__}", build)))


def stored_value(name: str) -> Any:
    """What was stored under `name`; None if it is missing, damaged or from another installation."""
    with suppress(OSError):
        stored = memoryview(_value_path(name).read_bytes())
        if stored[:_CHECKSUM_BYTES] == xxh3_64_digest(stored[_CHECKSUM_BYTES:], _installation()):
            return pickle.loads(stored[_CHECKSUM_BYTES:])
    return None


def store_value(name: str, value: object) -> None:
    path = _value_path(name)
    data = pickle.dumps(value, protocol=5)
    draft = path.with_suffix(f".{os.getpid()}")
    # A read-only or full cache folder costs time on every start, but must not stop the work.
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            draft.write_bytes(xxh3_64_digest(data, _installation()) + data)
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)


def cached_folder(name: str, build: Callable[[Path], None]) -> Path:
    """A folder of the files that `build` writes into the empty one it is given. `name` must change when they would."""
    folder = cache_folder() / name
    if whole := next(filter(is_whole, (bundled_folder() / name, folder)), None):
        return whole
    # Slow to import, and needed only now.
    import shutil
    import tempfile

    from filelock import FileLock

    try:
        folder.mkdir(parents=True, exist_ok=True)
        with FileLock(folder / _LOCK):
            if not is_whole(folder):
                _rebuild(folder, build)
    except OSError:
        folder = Path(tempfile.mkdtemp(prefix="proofreader-"))
        atexit.register(shutil.rmtree, folder, ignore_errors=True)
        build(folder)
    return folder


def is_whole(folder: Path) -> bool:
    """Whether one that `cached_folder` gave is there and undamaged."""
    try:
        checksum, *files = (folder / _CHECKSUM).read_text(encoding="ascii").split("\n")
        return bool(files) and checksum == _checksum(folder, files)
    except (OSError, ValueError):
        return False


def mapped(path: Path) -> memoryview:
    """The bytes of a file, read on demand and shared between processes."""
    with path.open("rb") as file:
        is_empty = not os.fstat(file.fileno()).st_size
        return memoryview(b"" if is_empty else mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ))


def _value_path(name: str) -> Path:
    return cache_folder() / "values" / f"{name}.pickle"


def _rebuild(folder: Path, build: Callable[[Path], None]) -> None:
    import shutil

    draft = folder / "draft"
    shutil.rmtree(draft, ignore_errors=True)  # left by a process that was killed
    draft.mkdir()
    try:
        build(draft)
        files = sorted(path.name for path in draft.iterdir())
        (draft / _CHECKSUM).write_text("\n".join([_checksum(draft, files), *files]), encoding="ascii")
        for file in (*files, _CHECKSUM):
            # Another process may have the old file mapped, so it is replaced and not rewritten.
            (draft / file).replace(folder / file)
    finally:
        shutil.rmtree(draft, ignore_errors=True)


def _checksum(folder: Path, files: list[str]) -> str:
    return xxh3_64(b"".join(xxh3_64_digest(mapped(folder / file)) for file in files)).hexdigest()


@cache
def _installation() -> int:
    """A number that changes with Python, and with any file of the engine or the resources."""
    engine = Path(__file__).parents[1]
    stamps = sorted([*_stamps(str(engine)), *_stamps(str(RESOURCES))])
    return xxh3_64(ascii((sys.version, stamps)).encode()).intdigest()


def _stamps(folder: str) -> Iterator[tuple[str, int, int]]:
    for entry in os.scandir(folder):
        if not entry.is_dir():
            yield entry.path, entry.stat().st_size, entry.stat().st_mtime_ns
        elif entry.name != "__pycache__":
            yield from _stamps(entry.path)
