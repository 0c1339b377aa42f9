"""Reads the prose of Japanese manuals, as Debian packages them in HTML."""

import re
from collections.abc import Iterator
from pathlib import Path

import lxml.html

_SPACES = re.compile(r"\s+")
_BETWEEN_JAPANESE = re.compile("(?<=[^ -~]) (?=[^ -~])")
_PROSE = re.compile("[ぁ-ゖ].*[ぁ-ゖ]。$").search


def paragraphs(folder: Path) -> Iterator[str]:
    parser = lxml.html.HTMLParser(encoding="utf-8")
    for path in sorted(folder.rglob("*.html")):
        if path.is_file() and (page := path.read_bytes().strip()):
            for element in lxml.html.document_fromstring(page, parser).iter("p", "div"):
                if element.tag == "p" or element.get("class") == "para":
                    text = _BETWEEN_JAPANESE.sub("", _SPACES.sub(" ", element.text_content()).strip())
                    if _PROSE(text):
                        yield text
