"""What has been learnt about names, and its file: gzipped JSON with a format number."""

import gzip
import json
import zlib
from collections import Counter
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, fields, replace
from functools import cache, cached_property, lru_cache
from pathlib import Path

from proofreader.engine.core.atomic import write_atomically
from proofreader.engine.core.locations import RESOURCES, data_folder
from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.tools.names.ngram import Ngrams, count_ngrams
from proofreader.tools.names.notation import Segmentation

SHIPPED = RESOURCES / "names/model.json.gz"
_FORMAT = 1
# A labelled name counts for several of the dictionary's, whose boundary types are only guessed.
_LABELLED_WEIGHT = 3
_UNREADABLE = Message("{path}: cannot be read: {cause}", "{path}: 読み込めません。{cause}")
_DAMAGED = Message("{path}: damaged, or not a names model", "{path}: 壊れているか、企業名のモデルではありません")
_NEWER = Message(
    "{path}: this names model needs a newer version of Proofreader",
    "{path}: この企業名モデルには新しい版の Proofreader が必要です",
)


@dataclass(frozen=True, eq=False)
class Model:
    ngram_counts: Mapping[str, int]
    # How often a string is a part of the dictionary's compounds, and of labelled names.
    dictionary_parts: Mapping[str, int]
    labelled_parts: Mapping[str, int] = field(default_factory=dict)
    weights: Mapping[str, float] = field(default_factory=dict)
    # The user's own list, name by name, which is always followed.
    answers: Mapping[str, str] = field(default_factory=dict)

    @cached_property
    def ngrams(self) -> Ngrams:
        return Ngrams(self.ngram_counts)

    def counting(self, names: Sequence[Segmentation]) -> "Model":
        """The model with labelled names added to its counts."""
        counts = Counter(self.ngram_counts)
        counts.update({ngram: count * _LABELLED_WEIGHT for ngram, count in count_ngrams(names).items()})
        parts = Counter(self.labelled_parts)
        parts.update(part for name in names for part in name.parts)
        return replace(self, ngram_counts=counts, labelled_parts=parts)


def user_model_path() -> Path:
    return data_folder() / "names-model.json.gz"


def current_model() -> Model:
    """The model that the user trained, or else the shipped one."""
    path = user_model_path()
    return _read_version(path, path.stat().st_mtime_ns) if path.exists() else shipped_model()


@cache
def shipped_model() -> Model:
    return read_model(SHIPPED)


@lru_cache(maxsize=1)
def _read_version(path: Path, _modified: int) -> Model:
    return read_model(path)


def read_model(path: Path) -> Model:
    try:
        data = path.read_bytes()
    except OSError as error:
        raise ProofreaderError(_UNREADABLE.format(path=path, cause=error.strerror)) from error
    try:
        document = json.loads(gzip.decompress(data))
        if document["format"] > _FORMAT:
            raise ProofreaderError(_NEWER.format(path=path))
        tables = {table.name: document[table.name] for table in fields(Model)}
        for name, table in tables.items():
            if not set(map(type, table.values())) <= ({str} if name == "answers" else {int, float}):
                raise TypeError(name)
    except (OSError, EOFError, zlib.error, ValueError, KeyError, TypeError, AttributeError) as error:
        raise ProofreaderError(_DAMAGED.format(path=path)) from error
    return Model(**tables)


def write_model(model: Model, path: Path) -> None:
    """Replaces only an earlier model that this version can read."""
    if path.exists():
        read_model(path)
    # If the folder cannot be made, the write below says why.
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
    document = {"format": _FORMAT, **{table.name: getattr(model, table.name) for table in fields(Model)}}
    text = json.dumps(document, ensure_ascii=False, sort_keys=True, separators=(",", ":"))
    write_atomically(path, gzip.compress(text.encode(), mtime=0))
