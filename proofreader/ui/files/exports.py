"""Files made from the text: a report of the marks, one sentence a line, and a glossary."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.formats import FileFilter
from proofreader.formats.catalogue import TEXT
from proofreader.service.protocol import ExportGlossary, ExportReport, ExportSentences, ExportTerms
from proofreader.tools.report import REPORT_FILTERS
from proofreader.ui.dialogs.prompts import file_to_save
from proofreader.ui.files.saving import Saving
from proofreader.ui.language import current_language
from proofreader.ui.workspace import Workspace

_OWN_FILE = Message(
    "{name} is the manuscript itself; choose another name", "{name} は原稿そのものです。別の名前を付けてください"
)


class Exports(QObject):
    def __init__(self, workspace: Workspace, saving: Saving) -> None:
        super().__init__(workspace.window)
        self._workspace, self._saving, self._buffer = workspace, saving, workspace.buffer

    def report(self) -> None:
        """It has the kinds of finding that the legend shows."""
        path = self.destination(self.tr("marks"), REPORT_FILTERS)
        title, hidden = self._saving.display_name(), self._workspace.preferences.now.hidden_kinds
        notices = self._buffer.document.notices(self._buffer.lines)
        self._write(ExportReport(path, title, self._buffer.passages(), hidden, current_language(), notices))

    def sentences(self) -> None:
        path = self.destination(self.tr("sentences"), [FileFilter(TEXT.title, TEXT.suffixes)])
        self._write(ExportSentences(path, self._buffer.passages()))

    def glossary(self) -> None:
        path = self.destination(self.tr("glossary"), [kind for kind in REPORT_FILTERS if ".csv" in kind.suffixes])
        self._write(ExportGlossary(path, self._buffer.passages()))

    def terms(self) -> None:
        path = self.destination(self.tr("terms"), [kind for kind in REPORT_FILTERS if ".csv" in kind.suffixes])
        self._write(ExportTerms(path, self._buffer.passages(), current_language()))

    def destination(self, ending: str, filters: Sequence[FileFilter], parent: QWidget | None = None) -> Path:
        self._workspace.editor.finish_composing()
        own = self._saving.suggested_path()
        suggested = own.with_name(f"{own.stem}-{ending}{filters[0].suffixes[0]}")
        path = file_to_save(parent or self._workspace.window, self.tr("Export"), filters, suggested)
        if self._buffer.document.is_at(path):
            raise ProofreaderError(_OWN_FILE.format(name=path.name))
        return path

    def _write(self, query: ExportReport | ExportSentences | ExportGlossary | ExportTerms) -> None:
        self._workspace.queries.wait_for(query, self.tr("Exporting…"))
        self._workspace.tell(self.tr("Exported {name}.").format(name=query.path.name))
