"""A string of a workbook: plain, or runs of rich text, with the readings that Excel keeps of what was typed."""

import re
from collections.abc import Iterator
from itertools import accumulate

from proofreader.formats.differences import Replacement
from proofreader.formats.splicing import Notation, Run, run_edits, text_of
from proofreader.formats.xml_text import Node, escape_text

_CODE = "x[0-9A-Fa-f]{4}_"
_NOTATION = Notation(
    re.compile(f"_{_CODE}"),
    lambda spelt: chr(int(spelt[2:6], 16)),
    lambda text: re.sub(f"_(?={_CODE})", "_x005F_", escape_text(text)),
)


def string_run(xml: str, string: Node) -> Run:
    return tuple(
        piece
        for text in _texts(string)
        for chunk in text.chunks
        for piece in (
            _NOTATION.chunks(xml, chunk.start, chunk.end)
            if "_x" in chunk.text
            else [chunk._replace(escape=_NOTATION.escape)]
        )
    )


def upkeep(xml: str, string: Node, run: Run, text: str) -> Iterator[Replacement]:
    """What else has to change when the string comes to read `text`."""
    if re.search("[ \t\u2028]", text):
        # Without this Excel drops the spaces at either end of a run.
        for node in _texts(string):
            if node.chunks and "xml:space" not in node.attributes:
                yield Replacement(node.content_start - 1, node.content_start - 1, ' xml:space="preserve"')
    if readings := string.children("rPh"):
        # Readings count UTF-16 units.
        units = [0, *accumulate(1 + (character > "\uffff") for character in text_of(run))]
        edits = [
            (units[start], units[end], len(new.encode("utf-16-le")) // 2) for start, end, new in run_edits(run, text)
        ]
        for reading in readings:
            yield from _moved(xml, reading, edits)


def _texts(string: Node) -> list[Node]:
    return [text for node in string.children("t", "r") for text in (node.children("t") if node.name == "r" else [node])]


def _moved(xml: str, reading: Node, edits: list[tuple[int, int, int]]) -> Iterator[Replacement]:
    """A reading moves with its base, and goes if the base changes."""
    bounds = {name: int(value) for name in ("sb", "eb") if (value := reading.attributes.get(name, "")).isdecimal()}
    if len(bounds) < 2 or any(start < bounds["eb"] and bounds["sb"] < end for start, end, _ in edits):
        yield Replacement(reading.start, reading.end, "")
    elif shift := sum(length - (end - start) for start, end, length in edits if end <= bounds["sb"]):
        yield from (Replacement(*reading.attribute_span(xml, name), str(at + shift)) for name, at in bounds.items())
