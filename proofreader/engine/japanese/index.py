"""Builds the dictionary index once, into the cache folder. dictionary.py maps it from then on."""

from array import array
from collections import defaultdict
from itertools import accumulate, chain
from pathlib import Path

import marisa_trie

from proofreader.engine.core.cache import cached_folder
from proofreader.engine.core.locations import bundled_folder, cache_folder
from proofreader.engine.japanese import janome_data

_FORMAT = 2


def index_is_built() -> bool:
    """Whether a build has ever finished. Only `ensure_index` looks for damage."""
    return any((folder / index_name() / "links").exists() for folder in (cache_folder(), bundled_folder()))


def ensure_index() -> Path:
    """The folder of a whole index, which takes a few seconds to build if it is missing or damaged."""
    return cached_folder(index_name(), _build)


def index_name() -> str:
    return f"index-{_FORMAT}-janome-{janome_data.version()}"


def _build(folder: Path) -> None:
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
        (folder / name).write_bytes(data)


def _table(name: str, numbers: dict[str, list[int]]) -> dict[str, bytes]:
    trie = marisa_trie.Trie(numbers, num_tries=1, cache_size=marisa_trie.HUGE_CACHE)
    rows = [numbers[trie.restore_key(key_id)] for key_id in range(len(trie))]
    return {
        f"{name}.trie": trie.tobytes(),
        f"{name}.starts": array("I", accumulate(map(len, rows), initial=0)).tobytes(),
        f"{name}.entries": array("I", chain.from_iterable(rows)).tobytes(),
    }
