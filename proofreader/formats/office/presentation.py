"""A presentation as one line for each paragraph: slide by slide, each followed by its speaker notes."""

from collections.abc import Iterator

from proofreader.formats.archive import Application
from proofreader.formats.catalogue import PPTX
from proofreader.formats.office.document import OfficeDocument
from proofreader.formats.segmented import Segment
from proofreader.formats.xml_text import elements


class PresentationDocument(OfficeDocument):
    format = PPTX
    application = Application("PowerPoint", ".pptx", "ppt/presentation.xml")
    root_name = "presentation"

    def _read(self) -> Iterator[Segment]:
        main = self._archive.main
        targets = {link.id: link.target for link in self._archive.links(main) if link.kind == "slide"}
        # Sections list the slides again, without a relationship.
        listed = (targets.get(entry.prefixed("id")) for entry in elements(self._xml(main), ("sldId",)))
        for number, slide in enumerate(dict.fromkeys(filter(None, listed)), 1):
            for part in (slide, *self._related(slide, "notesSlide")):
                yield from self._drawn(part, f"#{number}")
