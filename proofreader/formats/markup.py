"""Turning a pattern for inline markup into a passage."""

import re

from proofreader.engine.core.passages import Passage, Span

# Repeats are bounded here and in every markup pattern, so that a long line of stray brackets stays linear.
URL = r"(?:https?|ftp)://[!#-'*-;=?-Z\\^-z|~]+"
HTML_TAG = r"</?[A-Za-z][\w:-]{0,40}(?:\s[^<>]{0,1000})?/?>"
HTML_READING = r"<rp>[^<]{0,9}</rp>|<rt(?:[ .][^<>]{0,200})?>[^<]{0,200}(?:</rt>)?"
ENTITY = r"&(?:[A-Za-z][A-Za-z0-9]{1,30}|#[0-9]{1,7}|#[xX][0-9A-Fa-f]{1,6});"


def passage_of(line: str, markup: re.Pattern[str], start: int = 0) -> Passage:
    """Groups named `hidden…` and `opaque…` give the spans. The line is hidden up to `start`."""
    hidden: list[Span] = [(0, start)] if start else []
    opaque: list[Span] = []
    for match in markup.finditer(line, start):
        for name, text in match.groupdict().items():
            if text and name.startswith(("hidden", "opaque")):
                (hidden if name.startswith("hidden") else opaque).append(match.span(name))
    return Passage(line, tuple(sorted(hidden)), tuple(sorted(opaque)))


def all_hidden(line: str) -> Passage:
    return Passage(line, hidden=((0, len(line)),) if line else ())


def all_opaque(line: str) -> Passage:
    return Passage(line, opaque=((0, len(line)),) if line else ())
