"""What the find bar looks for: plain text, or a regular expression that is never allowed to run away."""

import re
import time
from collections.abc import Sequence

import regex

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.workspace.style.javascript import unrolled_size

# A search runs in the window's thread, so all lines together get no more than this.
_SECONDS = 0.5
_MOST_COPIES = 20_000
_REFERENCE = re.compile(r"[$\\](?P<number>[0-9])|(?:\$\{|\\g<)(?P<name>\w+)[}>]|\\(?P<escaped>.)|\$\$")
_ESCAPES = {"n": "\n", "t": "\t"}

_BAD = Message("Not a valid pattern: {cause}", "正規表現が正しくありません: {cause}")
_RUNAWAY = Message(
    "The pattern takes too long. Simplify its repeats.",
    "このパターンは時間がかかりすぎます。繰り返しを見直してください。",
)
_NO_GROUP = Message("The pattern has no group {group}.", "パターンにグループ {group} がありません。")


class SearchPattern:
    """Raises ProofreaderError for a bad pattern."""

    def __init__(self, text: str, is_expression: bool, match_case: bool) -> None:
        if is_expression and unrolled_size(text) > _MOST_COPIES:
            raise ProofreaderError(_RUNAWAY)
        try:
            source = text if is_expression else regex.escape(text)
            self._pattern = regex.compile(source, regex.VERSION0 | (0 if match_case else regex.IGNORECASE))
        except (regex.error, RecursionError, OverflowError, ValueError, KeyError) as error:
            raise ProofreaderError(_BAD.format(cause=getattr(error, "msg", error))) from error
        self._is_expression = is_expression

    def matches(self, lines: Sequence[str]) -> list[tuple[int, regex.Match[str]]]:
        """Each after the index of its line. Raises ProofreaderError if the pattern runs away."""
        found: list[tuple[int, regex.Match[str]]] = []
        deadline = time.process_time() + _SECONDS
        try:
            for index, line in enumerate(lines):
                left = max(0.0, deadline - time.process_time()) if self._is_expression else None
                found += ((index, match) for match in self._pattern.finditer(line, timeout=left))
        except (TimeoutError, MemoryError) as error:
            raise ProofreaderError(_RUNAWAY) from error
        return found

    def replacement(self, match: regex.Match[str], template: str) -> str:
        """With $1, \\1 and ${name} filled in. Raises ProofreaderError for a group that the pattern lacks."""

        def filled(reference: re.Match[str]) -> str:
            group = reference["number"] or reference["name"]
            if group is None:
                return _ESCAPES.get(reference["escaped"], reference["escaped"] or "$")
            try:
                return match[int(group) if group.isdecimal() else group] or ""
            except (IndexError, OverflowError) as error:
                raise ProofreaderError(_NO_GROUP.format(group=group)) from error

        return _REFERENCE.sub(filled, template) if self._is_expression else template
