"""One entry of a term list, whatever the file's format."""

import re
import unicodedata
from collections.abc import Iterable
from enum import StrEnum
from functools import cache
from typing import NamedTuple

from proofreader.engine.core.locations import read_toml
from proofreader.engine.core.messages import Message, ProofreaderError

_TBX_ENDING = re.compile("(?:term)?(?:admnsts)?$")
_HALF_WIDTH_KANA = re.compile("[｡-ﾟ]+")
_UNKNOWN_STATUS = Message(
    "“{status}” is not a term's status; write preferred, admitted or deprecated",
    "「{status}」は用語の状態として読めません。推奨、許容、禁止のいずれかにしてください",
)


class Status(StrEnum):
    PREFERRED = "preferred"
    ADMITTED = "admitted"
    DEPRECATED = "deprecated"


class Concept(NamedTuple):
    allowed: tuple[str, ...]  # the preferred form first; none if the list only forbids
    forbidden: tuple[str, ...]
    english: str
    note: str
    source: str  # path:line

    @classmethod
    def of(cls, forms: Iterable[tuple[str, Status]], english: str, note: str, source: str) -> "Concept":
        ranked = [(_tidied(form), status) for form, status in sorted(forms, key=lambda f: list(Status).index(f[1]))]
        allowed = dict.fromkeys(form for form, status in ranked if form and status is not Status.DEPRECATED)
        forbidden = dict.fromkeys(form for form, _ in ranked if form and form not in allowed)
        return cls(tuple(allowed), tuple(forbidden), " ".join(english.split()), " ".join(note.split()), source)


def status_named(name: str, place: str) -> Status:
    """Raises ProofreaderError: a forbidden term must not pass for a preferred one."""
    if (status := _statuses().get(_folded(name))) is None:
        raise ProofreaderError(_UNKNOWN_STATUS.format(status=name).about(place))
    return status


@cache
def _statuses() -> dict[str, Status]:
    names = read_toml("vocabulary/columns.toml")["terms"]["statuses"]
    return {_folded(name): status for status in Status for name in names[status]}


def _folded(name: str) -> str:
    return _TBX_ENDING.sub("", re.sub(r"[\s_-]", "", unicodedata.normalize("NFKC", name).casefold()))


def _tidied(form: str) -> str:
    return _HALF_WIDTH_KANA.sub(
        lambda kana: unicodedata.normalize("NFKC", kana[0]), re.sub(r"[^\S　]+", " ", form)
    ).strip()
