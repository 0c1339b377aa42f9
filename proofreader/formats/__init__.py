"""Files in, lines out, edits back in. Imports no Qt, and loads a format's code only when it is needed.

    document = open_document(Path("article.docx"))
    findings = checker.check(document.passages(document.lines))
    lines = apply_edits(document.lines, safe_edits(findings))
    document.save(Path("corrected.docx"), lines, SaveOptions(track_changes=True, author="佐藤"))

Every failure is a ProofreaderError whose message names the file and the cause.
"""

from proofreader.engine.core.messages import Notice
from proofreader.formats.catalogue import FileFilter, Format, open_filters, save_filters
from proofreader.formats.document import Document, Reason, SaveOptions
from proofreader.formats.encodings import ENCODINGS, UndecodableError, UnencodableError
from proofreader.formats.opening import new_document, open_document, read_document, restore_document

__all__ = [
    "ENCODINGS",
    "Document",
    "FileFilter",
    "Format",
    "Notice",
    "Reason",
    "SaveOptions",
    "UndecodableError",
    "UnencodableError",
    "new_document",
    "open_document",
    "open_filters",
    "read_document",
    "restore_document",
    "save_filters",
]
