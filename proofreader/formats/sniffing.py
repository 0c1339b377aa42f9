"""Knowing each format by its content. These are light, so that no reader is loaded to find the right one."""

import io
import re
from collections.abc import Callable
from functools import cached_property

_HEAD_BYTES = 8192
_XML_ROOT = re.compile(
    r"(?:\s+|<\?.*?\?>|<!--.*?-->|<!DOCTYPE(?:[^\[>]|\[.*?\])*+>)*+<(?:[\w.-]+:)?([\w.-]+)", re.DOTALL
)


class Content:
    """A file's bytes, as the sniffers see them."""

    def __init__(self, data: bytes) -> None:
        self.data = data
        self.is_zip = data.startswith(b"PK\x03\x04")
        # Dropping byte-order marks and NULs lets one ASCII pattern serve UTF-16 too.
        self.head = data[:_HEAD_BYTES].lstrip(b"\xef\xbb\xbf\xff\xfe").replace(b"\0", b"").decode("ascii", "replace")

    @cached_property
    def parts(self) -> list[str]:
        """The names in a zip archive, in lower case; none if it is not one, or is damaged."""
        import zipfile

        try:
            return [name.lower() for name in zipfile.ZipFile(io.BytesIO(self.data)).namelist()] if self.is_zip else []
        except (zipfile.BadZipFile, EOFError, NotImplementedError, OSError, OverflowError, ValueError):
            return []


Sniffer = Callable[[Content], bool]


def xml_root(text: str) -> str | None:
    """The name of the first element, without its prefix."""
    root = _XML_ROOT.match(text)
    return root[1] if root else None


def opens_with(pattern: str) -> Sniffer:
    return lambda content: bool(re.match(pattern, content.head))


def has_root(name: str) -> Sniffer:
    return lambda content: xml_root(content.head) == name


def has_part(name: str) -> Sniffer:
    return lambda content: name in content.parts
