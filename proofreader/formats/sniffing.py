"""Knowing a format by how its file begins. These are light, so that no reader is loaded to find the right one."""

import re

_XML_ROOT = re.compile(
    r"(?:\s+|<\?.*?\?>|<!--.*?-->|<!DOCTYPE(?:[^\[>]|\[.*?\])*+>)*+<(?:[\w.-]+:)?([\w.-]+)", re.DOTALL
)


def xml_root(text: str) -> str | None:
    """The name of the first element, without its prefix."""
    root = _XML_ROOT.match(text)
    return root[1] if root else None
