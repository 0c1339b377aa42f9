"""The only contact with janome's internals: its dictionary modules, read one at a time to bound memory."""

import importlib.machinery
import importlib.util
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.engine.japanese.words import Entry

_BUCKETS = 10
# A packaged program ships the index in place of these modules.
_NO_SOURCE = Message(
    "the dictionary is damaged and cannot be rebuilt; install Proofreader again",
    "辞書が壊れていて、作り直せません。Proofreader をインストールし直してください",
)


@cache
def version() -> str:
    return str(_run(_package() / "version.py")["JANOME_VERSION"])


def entries() -> Iterator[Entry]:
    for bucket in range(_BUCKETS):
        details = _data(f"entries_extra{bucket}")
        for number, (surface, left, right, cost) in _data(f"entries_compact{bucket}").items():
            tags, conjugation, form, base, reading, _ = details[number]
            pos, subpos, *detail = [tag for tag in tags.split(",") if tag != "*"] + [""]
            fields = (conjugation, form, base, reading)
            conjugation, form, base, reading = ("" if field == "*" else field for field in fields)
            detail_tags = ",".join(filter(None, detail))
            yield Entry(surface, pos, subpos, detail_tags, conjugation, form, base, reading, left, right, cost)


def connection_costs() -> Iterator[list[int]]:
    """One row for each right id of a word, indexed by the left id of the next."""
    for name in ("connections1", "connections2"):
        yield from _data(name)


def _package() -> Path:
    spec = importlib.util.find_spec("janome")
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError("janome is not installed")
    return Path(spec.origin).parent


def _data(name: str) -> Any:
    path = _package() / "sysdic" / f"{name}.py"
    if not path.exists():
        raise ProofreaderError(_NO_SOURCE)
    return _run(path)["DATA"]


def _run(path: Path) -> dict[str, Any]:
    # An import would keep every table alive in sys.modules.
    code = importlib.machinery.SourceFileLoader(path.stem, str(path)).get_code(path.stem)
    assert code is not None
    names: dict[str, Any] = {}
    exec(code, names)
    return names
