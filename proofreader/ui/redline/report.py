"""The report for the author: a preview, from which it is saved or printed."""

from datetime import date
from pathlib import Path

from PySide6.QtWidgets import QCheckBox, QComboBox, QDialogButtonBox, QTextBrowser

from proofreader.engine.core.atomic import write_atomically
from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.formats import FileFilter, SaveOptions
from proofreader.formats.annotations import Comment
from proofreader.formats.corrections import corrections_between
from proofreader.formats.encodings import encode
from proofreader.tools.report import REPORT_FILTERS
from proofreader.tools.report.letter import Letter, Manuscript
from proofreader.tools.report.letter_forms import letter_csv, letter_html
from proofreader.ui.dialogs.base import Dialog
from proofreader.ui.dialogs.prompts import confirm, run, showing_errors
from proofreader.ui.files.exports import Exports
from proofreader.ui.language import current_language
from proofreader.ui.page.buffer import Buffer
from proofreader.ui.redline.printing import pdf_of, print_on
from proofreader.ui.widgets import button, label, row
from proofreader.ui.workspace import Workspace

_FILTERS = (FileFilter(Message("PDF", "PDF"), (".pdf",)), *REPORT_FILTERS)
_SUFFIX = Message(
    "{name}: the report's name must end in .pdf, .html or .csv",
    "{name}: レポートの名前は .pdf、.html、.csv のいずれかで終わる必要があります",
)


def letter_for(buffer: Buffer, title: str, sender: str, with_others: bool) -> Letter:
    """Without `with_others`, only the threads in which the sender has written."""
    redline, lines = buffer.redline, buffer.lines
    redline.settle()
    edits = corrections_between(buffer.original, lines, buffer.reasons()) if any(buffer.original) else []
    rubies = [one._replace(author=sender, date=None) for one in redline.ruby_edits]
    corrections, comments = [*redline.tracked, *edits, *rubies], redline.comments
    new = {comment.id for comment in buffer.review.comments}

    def is_wanted(thread: Comment) -> bool:
        return with_others or any(one.author == sender or one.id in new for one in (thread, *thread.replies))

    manuscript = Manuscript(lines, redline.styles, has_paragraphs=buffer.document.format.tracks_changes)
    queries = manuscript.queries(filter(is_wanted, comments))
    return Letter(title, sender, date.today(), queries, manuscript.amendments(corrections, redline.rubies, sender))


class ReportDialog(Dialog):
    def __init__(self, workspace: Workspace, exports: Exports, title: str) -> None:
        super().__init__(workspace.window, self.tr("Report for the Author"))
        self._workspace, self._exports, self._title = workspace, exports, title
        self.preview = QTextBrowser(openLinks=False)
        self.preview.setAccessibleName(self.tr("Preview"))
        self.preview.setStyleSheet("QTextBrowser { background: white; color: #222; padding: 12px; }")  # It is paper.
        self.others = QCheckBox(self.tr("Include other people's open comments"))
        self.language = QComboBox()
        self.language.setAccessibleName(self.tr("Language of the report"))
        for code, name in (("ja", "日本語"), ("en", "English")):
            self.language.addItem(name, code)
        self.language.setCurrentIndex(self.language.findData(current_language()))
        self._outcome = label(style="muted", wrap=False)
        save, to_paper = button(self.tr("Save…"), self._save, "primary"), button(self.tr("Print…"), self._print)
        self.arrange(row(self.others, None, self.language), self.preview, self._outcome)
        for command in (save, to_paper):
            self._buttons.addButton(command, QDialogButtonBox.ButtonRole.ActionRole)
        save.setDefault(True)
        save.setFocus()
        self.others.toggled.connect(self._compose)
        self.language.currentIndexChanged.connect(self._compose)
        self._compose()
        self.resize(860, 640)

    def _compose(self) -> None:
        sender = self._workspace.preferences.now.author or SaveOptions.author
        self._letter = letter_for(self._workspace.buffer, self._title, sender, self.others.isChecked())
        self._html = letter_html(self._letter, self.language.currentData())
        self.preview.setHtml(self._html)

    def _save(self) -> None:
        with showing_errors(self):
            path = self._exports.destination(self.tr("report"), _FILTERS, self)
            write_atomically(path, self._bytes_for(path))
            self._outcome.setText(self.tr("Saved {name}.").format(name=path.name))

    def _bytes_for(self, path: Path) -> bytes:
        suffix = path.suffix.lower()
        if suffix == ".pdf":
            return pdf_of(self._html, self._title)
        if suffix == ".csv":
            return letter_csv(self._letter, self.language.currentData())
        if suffix in (".html", ".htm"):
            return encode(self._html, "utf-8")
        raise ProofreaderError(_SUFFIX.format(name=path.name))

    def _print(self) -> None:
        from PySide6.QtPrintSupport import QPrintDialog, QPrinter  # It is slow to load, and seldom needed.

        printer = QPrinter(QPrinter.PrinterMode.HighResolution)
        printer.setDocName(self._title)
        with showing_errors(self):
            confirm(QPrintDialog(printer, self))
            print_on(printer, self._html)
            self._outcome.setText(self.tr("Sent to the printer."))


def show_report(workspace: Workspace, exports: Exports, title: str) -> None:
    workspace.editor.finish_composing()
    run(ReportDialog(workspace, exports, title))
