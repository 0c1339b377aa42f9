"""Builds the dictionary index once, into the cache folder. dictionary.py maps it from then on."""

import atexit
import json
import shutil
import tempfile
from array import array
from collections import defaultdict
from itertools import accumulate, chain
from pathlib import Path

import marisa_trie

from proofreader.engine.core.locations import cache_folder
from proofreader.engine.japanese import janome_data

_FORMAT = 1
_MANIFEST = "sizes.json"


def index_is_built() -> bool:
    return _is_whole(_folder())


def ensure_index() -> Path:
    """The folder of a whole index, which takes a few seconds to build if it is missing or damaged."""
    folder = _folder()
    if _is_whole(folder):
        return folder
    from filelock import FileLock  # slow to import, and needed only now

    try:
        folder.mkdir(parents=True, exist_ok=True)
        with FileLock(folder / "lock"):
            if not _is_whole(folder):
                _build(folder)
    except OSError:
        # A read-only or full cache folder costs time on every start, but must not stop the work.
        folder = Path(tempfile.mkdtemp(prefix="proofreader-"))
        atexit.register(shutil.rmtree, folder, ignore_errors=True)
        _build(folder)
    return folder


def _folder() -> Path:
    return cache_folder() / f"index-{_FORMAT}-janome-{janome_data.version()}"


def _is_whole(folder: Path) -> bool:
    try:
        sizes = json.loads((folder / _MANIFEST).read_bytes())
        return all((folder / name).stat().st_size == size for name, size in sizes.items())
    except (OSError, ValueError):
        return False


def _build(folder: Path) -> None:
    (folder / _MANIFEST).unlink(missing_ok=True)
    by_surface: defaultdict[str, list[int]] = defaultdict(list)
    by_reading: defaultdict[str, list[int]] = defaultdict(list)
    details: list[bytes] = []
    links = array("h")
    for number, entry in enumerate(janome_data.entries()):
        by_surface[entry.standard].append(number)
        by_reading[entry.reading].append(number)
        details.append("\t".join(entry[:8]).encode())  # the fields before the link ids
        links.extend((entry.left, entry.right, entry.cost))
    files = {
        "details": b"".join(details),
        "details.starts": array("I", accumulate(map(len, details), initial=0)).tobytes(),
        "links": links.tobytes(),
        "connections": array("h", chain.from_iterable(janome_data.connection_costs())).tobytes(),
        **_table("surfaces", by_surface),
        **_table("readings", by_reading),
    }
    for name, data in files.items():
        # Another process may have the old file mapped, so it is replaced and not rewritten.
        (folder / "draft").write_bytes(data)
        (folder / "draft").replace(folder / name)
    (folder / _MANIFEST).write_text(json.dumps({name: len(data) for name, data in files.items()}))


def _table(name: str, numbers: dict[str, list[int]]) -> dict[str, bytes]:
    trie = marisa_trie.Trie(numbers, num_tries=1, cache_size=marisa_trie.HUGE_CACHE)
    rows = [numbers[trie.restore_key(key_id)] for key_id in range(len(trie))]
    return {
        f"{name}.trie": trie.tobytes(),
        f"{name}.starts": array("I", accumulate(map(len, rows), initial=0)).tobytes(),
        f"{name}.entries": array("I", chain.from_iterable(rows)).tobytes(),
    }
