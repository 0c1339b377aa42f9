"""JavaScript's regular expressions, which prh files hold, rewritten for the `regex` module."""

import math
import re

_LITERAL = re.compile("/(.+)/([dgimsuvy]*)", re.DOTALL)
_WORD = "A-Za-z0-9_"
# In JavaScript these know ASCII only, so that \b falls between 日本 and JS.
_CLASSES = {
    "d": "0-9",
    "w": _WORD,
    "D": r"\x00-/:-\U0010ffff",
    "W": r"\x00-/:-@\[-\^`\{-\U0010ffff",
}
_BOUNDARIES = {
    "b": f"(?:(?<=[{_WORD}])(?![{_WORD}])|(?<![{_WORD}])(?=[{_WORD}]))",
    "B": f"(?:(?<=[{_WORD}])(?=[{_WORD}])|(?<![{_WORD}])(?![{_WORD}]))",
}
_ESCAPE = (
    r"\\(?:u[dD][89abAB][0-9a-fA-F]{2}\\u[dD][c-fC-F][0-9a-fA-F]{2}|u[0-9a-fA-F]{4}|u\{[0-9a-fA-F]{1,6}\}"
    r"|x[0-9a-fA-F]{2}|[pP]\{[^}]*\}|k<[^>]*>|c[A-Za-z]|.)"
)
_OUTSIDE = re.compile(rf"{_ESCAPE}|\[(?:\\.|[^\]\\])*\]|\{{\d+(?:,\d*)?\}}|\{{", re.DOTALL)
_TOKEN = re.compile(rf"\\\d+|{_OUTSIDE.pattern}|.", re.DOTALL)
_INSIDE = re.compile(rf"{_ESCAPE}|\[", re.DOTALL)
_COUNT = re.compile(r"(\)?)\{(\d{1,12})")


def translated(written: str) -> str | None:
    """The source for a pattern written /like this/i; None if it is plain text."""
    literal = _LITERAL.fullmatch(written)
    if literal is None:
        return None
    flags = "".join(flag for flag in "is" if flag in literal[2])
    return f"(?m{flags}:{_OUTSIDE.sub(_outside, literal[1])})"


def clues_in(written: str) -> list[str]:
    """For each alternative of a pattern, text that its matches must hold; empty if one has no such text."""
    literal = _LITERAL.fullmatch(written)
    if literal is None:
        return [written]
    # Whatever is not plain text outside all groups becomes a gap.
    plain, depth = "", 0
    for token in _TOKEN.findall(literal[1]):
        depth += (token == "(") - (token == ")")
        if token[0] in "?*{" and not depth:
            plain = plain[:-1] + " " if plain[-1:] != "|" else plain
        else:
            plain += token if not depth and (token == "|" or token.isalnum()) else " "
    clues = [max(branch.split(), key=len, default="") for branch in plain.split("|")]
    return clues if all(clues) else []


def unrolled_size(source: str) -> int:
    """An upper bound on the copies that compiling makes of any one part, as it unrolls counted repeats."""
    counts = [(bool(group), max(int(count), 1)) for group, count in _COUNT.findall(source)]
    single = max((count for group, count in counts if not group), default=1)
    return single * math.prod(count for group, count in counts if group)


def _outside(match: re.Match[str]) -> str:
    token = match[0]
    if token.startswith("["):
        whole = {"[]": "(?!)", "[^]": r"[\s\S]"}.get(token)
        return whole or f"[{_INSIDE.sub(_inside, token[1:-1])}]"
    if token.startswith("{"):
        return r"\{" if token == "{" else token
    if token[1:] in _CLASSES:
        return f"[{_CLASSES[token[1]]}]"
    return _BOUNDARIES.get(token[1:]) or _escape(token)


def _inside(match: re.Match[str]) -> str:
    token = match[0]
    return r"\[" if token == "[" else r"\x08" if token == r"\b" else _CLASSES.get(token[1:]) or _escape(token)


def _escape(token: str) -> str:
    letter, argument = token[1], token[2:]
    if not argument:
        return token if letter in "sSfnrtv0123456789" else re.escape(letter)
    if letter == "k":
        return f"(?P={argument[1:-1]})"
    if letter == "c":
        return f"\\x{ord(argument) % 32:02x}"
    if letter != "u":
        return token
    if "\\" in argument:
        return bytes.fromhex(argument.replace("\\u", "")).decode("utf-16-be")
    return f"\\U{int(argument.strip('{}'), 16):08x}"
