"""Recovery data of version 1, whose lines hold text that is no longer read.

That is the text of deleted cells, and of a field's instruction after its first paragraph.
"""

from collections.abc import Sequence

from proofreader.formats.differences import replacements
from proofreader.formats.docx.content import content_of
from proofreader.formats.docx.names import parent_of, w
from proofreader.formats.docx.package import Package
from proofreader.formats.docx.paragraphs import Line, lines_of


def lines_of_version_1(source: bytes) -> list[str]:
    """As many as there are today."""
    package, lines = Package(source), []
    for root in map(package.tree, package.stories()):
        for mark in list(root.iter(w("cellDel"))):
            parent_of(mark).remove(mark)
        for line in lines_of(root):
            lines.append("".join(content_of([Line([alone], False)]).text[:-1] for alone in line.paragraphs))
    return lines or [""]


def migrated(then: Sequence[str], now: Sequence[str], edited: Sequence[str]) -> list[str]:
    """`edited` is what the user made of the lines `then`. All that was typed stays, and what is not read `now` goes."""
    if list(then) == list(now):
        return list(edited)
    old = "\n".join(then)
    changes, offset = replacements(old, "\n".join(edited)), 0
    for before, after in zip(then, now, strict=True):
        changes += (one._replace(start=one.start + offset, end=one.end + offset) for one in replacements(before, after))
        offset += len(before) + 1
    kept, inserted = [*old, ""], [""] * (len(old) + 1)
    for start, end, text in changes:
        kept[start:end] = [""] * (end - start)
        inserted[start] += text
    return "".join(text + character for text, character in zip(inserted, kept, strict=True)).split("\n")
