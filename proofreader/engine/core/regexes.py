"""Keeps the regular expressions of the code and the resources in the cache, since compiling them is slow.

`re` walks through every character of a class such as the kanji, which came to a third of the start-up. It has no
public way to store the result, so this wraps the two private steps, and does nothing in a Python that lacks them.
"""

import atexit
import re
import sys
from pathlib import Path
from types import FrameType, SimpleNamespace
from typing import Any

from proofreader.engine.core.cache import store_value, stored_value

_NAME = "regexes"
# A pattern that is joined from a set differs in every run, and must not make the file grow for ever.
_MOST_WRITES = 20
_ENGINE = str(Path(__file__).parents[1])


def cache_regexes() -> None:
    compiler: Any = getattr(re, "_compiler", None)
    # A second call finds the stand-in for `_sre`, and has nothing to do.
    if getattr(compiler, "_sre", None) is not sys.modules.get("_sre", NotImplemented):
        return
    translate, assemble = compiler.compile, compiler._sre.compile
    kept: tuple[int, dict[tuple[Any, int], tuple[Any, ...]]] = stored_value(_NAME) or (0, {})
    writes, programs = kept
    stored = len(programs)
    latest: dict[Any, tuple[Any, ...]] = {}

    def recording(pattern: Any, flags: int, code: list[int], *groups: Any) -> Any:
        if _is_fixed():
            latest[pattern] = (pattern, int(flags), list(map(int, code)), *groups)
        return assemble(pattern, flags, code, *groups)

    def compile_once(pattern: Any, flags: int = 0) -> Any:
        if program := programs.get((pattern, flags)):
            return assemble(*program)
        compiled = translate(pattern, flags)
        if program := latest.pop(pattern, None):
            programs[pattern, int(flags)] = program
        return compiled

    def store() -> None:
        if len(programs) > stored and writes < _MOST_WRITES:
            store_value(_NAME, (writes + 1, programs))

    compiler._sre = SimpleNamespace(**{**vars(compiler._sre), "compile": recording})
    compiler.compile = compile_once
    atexit.register(store)


def _is_fixed() -> bool:
    """Whether the pattern is being made by an import, or by a function of the engine that is given nothing.

    Any other may hold the user's words, which are not the cache's to keep.
    """
    frame: FrameType | None = sys._getframe(2)
    while frame:
        code = frame.f_code
        is_given_nothing = not (code.co_argcount or code.co_kwonlyargcount or code.co_freevars)
        if code.co_filename.startswith("<frozen importlib") or (is_given_nothing and _ENGINE in code.co_filename):
            return True
        frame = frame.f_back
    return False
