"""An offline proofreader for Japanese text. The names in `__all__` are its public API; submodules are private."""

import importlib
from typing import TYPE_CHECKING

from proofreader.engine.core.findings import Finding, Kind, Severity, Suggestion
from proofreader.engine.core.messages import Message, Notice, ProofreaderError

if TYPE_CHECKING:
    from proofreader.api import apply, bunsetsu, check, fix, notices

__version__ = "1.0.0"
__all__ = [
    "Finding",
    "Kind",
    "Message",
    "Notice",
    "ProofreaderError",
    "Severity",
    "Suggestion",
    "apply",
    "bunsetsu",
    "check",
    "fix",
    "notices",
]


def __getattr__(name: str) -> object:
    # The window must show before the engine is imported.
    if name in __all__:
        return getattr(importlib.import_module("proofreader.api"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
