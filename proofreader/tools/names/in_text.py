"""The names of a paragraph with their parts."""

from typing import NamedTuple

from proofreader.engine.japanese.name_spans import is_listed_firm, name_spans
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.tools.names.model import current_model
from proofreader.tools.names.segmenter import LONGEST_NAME, segment


class Name(NamedTuple):
    """A company or shop name, in the offsets of the normalised text."""

    start: int
    end: int
    parts: tuple[str, ...]
    # The name with | (affix), + (word) and % (accent phrase) between its parts.
    marked: str


def find_names(paragraph: Paragraph) -> list[Name]:
    """The names in text order. The first name found loads the model, which may raise ProofreaderError."""
    spans = [(span.start, span.end) for span in name_spans(paragraph.text, paragraph.words)]
    covered = {at for span in spans for at in range(*span)}
    spans += [
        (w.start, w.end) for w in paragraph.words if is_listed_firm(w) and covered.isdisjoint(range(w.start, w.end))
    ]
    names = []
    for start, end in sorted(spans):
        if end - start <= LONGEST_NAME:
            (found,) = segment(paragraph.text[start:end], current_model())
            names.append(Name(start, end, found.parts, found.marked))
    return names
