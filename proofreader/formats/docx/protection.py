"""What a document's owner allows."""

from collections.abc import Iterator
from enum import StrEnum

from proofreader.engine.core.passages import joined_spans
from proofreader.formats.docx.content import Content
from proofreader.formats.docx.guards import Guard, Holding
from proofreader.formats.docx.names import is_on, w
from proofreader.formats.docx.package import Package


class Protection(StrEnum):
    NONE = "none"
    TRACKED = "trackedChanges"  # every edit is tracked, and no change is accepted or rejected
    COMMENTS = "comments"
    FORMS = "forms"
    READ_ONLY = "readOnly"

    @property
    def locks_text(self) -> bool:
        return self not in (Protection.NONE, Protection.TRACKED)

    @property
    def locks_comments(self) -> bool:
        return self in (Protection.FORMS, Protection.READ_ONLY)


def protection_of(package: Package) -> Protection:
    settings = package.existing("settings")
    found = None if settings is None else settings.find(w("documentProtection"))
    if found is None or not is_on(found.get(w("enforcement"))):
        return Protection.NONE
    return next((kind for kind in Protection if kind == found.get(w("edit"))), Protection.NONE)


def guards_of(content: Content, protection: Protection) -> Iterator[Guard]:
    if protection.locks_text:
        reached = -1
        editable = content.form_fields if protection is Protection.FORMS else content.permitted
        for start, end in [*joined_spans(editable), (content.length, content.length)]:
            if reached < start:
                yield Guard(reached, start, Holding.PROTECTED)
            reached = end
    yield from (Guard(*enclosure[:3]) for enclosure in content.enclosures)
