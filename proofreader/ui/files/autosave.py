"""Keeps a window's recovery slot up to date."""

from concurrent.futures import ThreadPoolExecutor
from typing import Any

from PySide6.QtCore import QObject, Signal

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.ui.files.recovery import Recovered, RecoverySlot
from proofreader.ui.files.saving import Saving
from proofreader.ui.language import say
from proofreader.ui.pacing import Paced
from proofreader.ui.workspace import Workspace

_INTERVAL_MS = 1000


class Autosave(QObject):
    _written = Signal(object)  # why not, or None

    def __init__(self, workspace: Workspace, saving: Saving) -> None:
        super().__init__(workspace.window)
        self._workspace, self._buffer = workspace, workspace.buffer
        self._slot = RecoverySlot()
        # Waiting for the disk would be felt in the typing. One thread keeps the writes in order.
        self._writer = ThreadPoolExecutor(1)
        self._timer = Paced(self, _INTERVAL_MS, self.store)
        self._written.connect(self._report)
        self._buffer.changed.connect(self._timer.soon)
        self._buffer.loaded.connect(self._clear)
        saving.saved.connect(self._clear)

    def resume(self, slot: RecoverySlot, recovered: Recovered) -> None:
        """The slot stays on disk until the user saves or discards its text."""
        document, lines, reasons, anchors, review, earlier, _ = recovered
        self._buffer.load(document, lines, reasons, anchors, review, earlier)
        self._slot = slot
        text = self.tr("This unsaved text was recovered after Proofreader closed unexpectedly. Save it to keep it.")
        if recovered.is_bare:
            text += "\n" + self.tr("Only the text could be recovered, without the file's formatting. Save it anew.")
        self._workspace.notices.post("recovered", text)

    def store(self) -> None:
        if self._buffer.history.is_saved:
            self._clear()
        else:
            buffer, document = self._buffer, self._buffer.document
            kept = {
                "reasons": buffer.reasons(),
                "anchors": buffer.anchors.stored(buffer.lines),
                "review": buffer.review.to_json(),
                "earlier": buffer.earlier,
            }
            state = document.recovery_state(buffer.lines) | kept
            self._writer.submit(self._write, self._slot, document.source, state)

    def finish(self) -> None:
        self._timer.stop()
        self._clear()
        self._writer.shutdown()

    def _clear(self) -> None:
        self._writer.submit(self._slot.clear)

    def _write(self, slot: RecoverySlot, source: bytes, state: dict[str, Any]) -> None:
        try:
            slot.write(source, state)
        except ProofreaderError as error:
            self._written.emit(error.message)
        else:
            self._written.emit(None)

    def _report(self, problem: Message | None) -> None:
        if problem:
            text = self.tr("No recovery copy can be kept, so save often. {cause}")
            self._workspace.notices.post("autosave", text.format(cause=say(problem)))
        else:
            self._workspace.notices.dismiss("autosave")
