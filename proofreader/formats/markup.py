"""Turning a pattern for inline markup into a passage."""

import re

from proofreader.engine.core.addresses import with_addresses
from proofreader.engine.core.passages import Passage, Span

# Repeats are bounded here and in every markup pattern, so that a long line of stray brackets stays linear.
URL = r"(?:https?|ftp)://[!#-'*-;=?-Z\\^-z|~]+"
HTML_ATTRIBUTES = r"""(?:=\s*"[^"]{0,2000}"|=\s*'[^']{0,2000}'|[^<>]){0,1000}+"""
HTML_TAG = rf"</?[A-Za-z][A-Za-z0-9:_-]{{0,40}}(?:\s{HTML_ATTRIBUTES}|/)?>"
HTML_READING = r"<rp>[^<]{0,9}</rp>|<rt(?:[ .][^<>]{0,200})?>[^<]{0,200}(?:</rt>)?"
ENTITY = r"&(?:[A-Za-z][A-Za-z0-9]{1,30}|#[0-9]{1,7}|#[xX][0-9A-Fa-f]{1,6});"


def markup_spans(text: str, markup: re.Pattern[str]) -> tuple[list[Span], list[Span]]:
    """The spans of the groups named `hidden…`, and of those named `opaque…`."""
    hidden: list[Span] = []
    opaque: list[Span] = []
    for match in markup.finditer(text):
        for name, found in match.groupdict().items():
            if found and name.startswith(("hidden", "opaque")):
                (hidden if name.startswith("hidden") else opaque).append(match.span(name))
    return sorted(hidden), sorted(opaque)


def passage_of(line: str, markup: re.Pattern[str]) -> Passage:
    """The line with its markup, and with its addresses opaque."""
    hidden, opaque = markup_spans(line, markup)
    return with_addresses(Passage(line, tuple(hidden), tuple(opaque)))


def all_hidden(line: str) -> Passage:
    return Passage(line, hidden=((0, len(line)),) if line else ())


def all_opaque(line: str) -> Passage:
    return Passage(line, opaque=((0, len(line)),) if line else ())
