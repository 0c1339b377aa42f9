"""Asking the child process a question, in the background or behind a progress dialog."""

from collections.abc import Callable
from itertools import count
from typing import Any, cast

from PySide6.QtCore import QEventLoop, QObject, Qt, QTimer
from PySide6.QtWidgets import QProgressDialog, QWidget

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.service.protocol import Answer, Ask, Cancel, Progress, Query, Result
from proofreader.ui.checking.channel import Channel
from proofreader.ui.checking.live import LiveCheck

_DIALOG_DELAY_MS = 400
_DIALOG_WIDTH = 360
_STEPS = 100
_ENDED = Message("The checker stopped before it had finished.", "処理の途中で校正エンジンが停止しました。")
_numbers = count()


class CancelledError(Exception):
    """The user pressed Cancel."""


class Queries(QObject):
    def __init__(self, channel: Channel, live: LiveCheck, window: QWidget) -> None:
        super().__init__(window)
        self._channel, self._live, self._window = channel, live, window
        self._listeners: dict[int, Callable[[Answer | Progress], None]] = {}
        channel.received.connect(self._receive)
        channel.ended.connect(self.abandon)
        channel.interrupted.connect(self.abandon)

    def ask(self, query: Query[Result], then: Callable[[Result], None], failed: Callable[[Message], None]) -> None:
        def listen(reply: Answer | Progress) -> None:
            if isinstance(reply, Answer):
                failed(reply.error) if reply.error else then(cast(Result, reply.value))

        self._send(query, listen)

    def wait_for(self, query: Query[Result], activity: str) -> Result:
        """The window takes no input meanwhile. Raises ProofreaderError or CancelledError."""
        self._live.synchronise()
        answers: list[Answer] = []
        loop = QEventLoop()
        dialog = QProgressDialog(activity, self.tr("Cancel"), 0, _STEPS, self._window)
        dialog.setWindowTitle("Proofreader")
        dialog.setMinimumWidth(_DIALOG_WIDTH)
        dialog.setAutoReset(False)
        dialog.reset()  # Stops its own timer for appearing.

        def listen(reply: Answer | Progress) -> None:
            if isinstance(reply, Progress):
                if dialog.isVisible():  # Otherwise this would show it before it is modal, and let typing through.
                    dialog.setValue(int(reply.share_done * _STEPS))
            else:
                answers.append(reply)
                loop.quit()

        number = self._send(query, listen)
        dialog.canceled.connect(loop.quit)
        delay = QTimer(dialog, singleShot=True)
        delay.timeout.connect(loop.quit)
        delay.start(_DIALOG_DELAY_MS)
        loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
        if not answers:
            dialog.setWindowModality(Qt.WindowModality.WindowModal)
            dialog.show()
            loop.exec()
        dialog.hide()
        dialog.deleteLater()
        if not answers:
            del self._listeners[number]
            self._channel.send(Cancel(number))
            raise CancelledError
        if answers[0].error:
            raise ProofreaderError(answers[0].error)
        return cast(Result, answers[0].value)

    def abandon(self) -> None:
        for number in list(self._listeners):
            self._receive(Answer(number, None, _ENDED))

    def _send(self, query: Query[Any], listener: Callable[[Answer | Progress], None]) -> int:
        number = next(_numbers)
        self._listeners[number] = listener
        self._channel.send(Ask(number, query))
        return number

    def _receive(self, reply: object) -> None:
        if isinstance(reply, Answer | Progress) and reply.number in self._listeners:
            listener = self._listeners.pop(reply.number) if isinstance(reply, Answer) else self._listeners[reply.number]
            listener(reply)
