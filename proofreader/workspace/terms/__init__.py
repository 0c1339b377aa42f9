"""Bilingual term lists, which are checked as house rules."""

from functools import lru_cache
from pathlib import Path

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.engine.core.settings import HouseRule
from proofreader.workspace.terms.concepts import Concept
from proofreader.workspace.textfile import Stamp, stamp_of

TBX_SUFFIXES = (".tbx", ".xml")
_NO_TERMS = Message("{path}: holds no Japanese terms", "{path}: 日本語の用語がありません")


def read_terms(path: Path) -> list[Concept]:
    """Raises ProofreaderError, naming the file and line."""
    from proofreader.workspace.terms.table import read_term_table  # `regex` is slow to import
    from proofreader.workspace.terms.tbx import read_tbx

    if concepts := read_tbx(path) if path.suffix.lower() in TBX_SUFFIXES else read_term_table(path):
        return concepts
    raise ProofreaderError(_NO_TERMS.format(path=path))


def load_terms(path: Path) -> tuple[HouseRule, ...]:
    """A rule for each form of each term. Raises ProofreaderError."""
    return _rules(path.absolute(), stamp_of(path))


@lru_cache(maxsize=8)
def _rules(path: Path, _stamp: Stamp) -> tuple[HouseRule, ...]:
    from proofreader.workspace.terms.rules import rules_for  # loads a dictionary

    return tuple(rule for concept in read_terms(path) for rule in rules_for(concept))
