"""Says what of the document is not checked, and keeps that current as the text changes."""

from PySide6.QtCore import QObject

from proofreader.engine.core.messages import Notice
from proofreader.ui.language import say
from proofreader.ui.pacing import Paced
from proofreader.ui.page.places import Place
from proofreader.ui.workspace import Workspace

# The bar moves the page, so it waits for a pause in the typing: a fence that is being typed is open for a moment.
_PAUSE_MS = 1200
_TOPIC = "unread"


class UnreadNotice(QObject):
    """One bar for all. Once closed, it returns only for a new kind of notice."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace.window)
        self._workspace, self._buffer = workspace, workspace.buffer
        self._told: set[str] = set()
        self._is_new_document = False
        self._timer = Paced(self, _PAUSE_MS, self._refresh)
        self._buffer.loaded.connect(self._forget)
        self._buffer.changed.connect(self._outdate)

    def _forget(self) -> None:
        self._told, self._is_new_document = set(), True

    def _outdate(self) -> None:
        self._timer.now() if self._is_new_document else self._timer.start()
        self._is_new_document = False

    def _refresh(self) -> None:
        unread, bars = self._buffer.document.notices(self._buffer.lines), self._workspace.notices
        self._workspace.live.set_unread(unread)
        codes = {notice.code for notice in unread}
        if not unread:
            bars.dismiss(_TOPIC)
        elif _TOPIC in bars.texts or codes - self._told:
            actions = {self.tr("Show"): self._show_next} if any(notice.line for notice in unread) else {}
            bars.post(_TOPIC, "\n".join(map(self._sentence, unread)), actions)
        self._told = codes

    def _sentence(self, notice: Notice) -> str:
        text = self.tr("Line {line}: {notice}") if notice.line else "{notice}"
        return text.format(line=notice.line, notice=say(notice.message))

    def _show_next(self) -> None:
        self._timer.now()
        editor = self._workspace.editor
        lines = [notice.line - 1 for notice in self._workspace.live.unread if notice.line]
        for line in ([line for line in lines if line > editor.caret.line] or lines)[:1]:
            editor.select(Place(line, 0))
            editor.setFocus()
