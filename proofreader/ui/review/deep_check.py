"""Switching the deep check on and off, and getting its model."""

from pathlib import Path

from PySide6.QtCore import QObject, Signal

from proofreader.engine.core.messages import Message
from proofreader.engine.models.verifier import store
from proofreader.service.protocol import Answer, Envelope, Installing, InstallModel, RemoveModel
from proofreader.ui.checking.process import EngineProcess
from proofreader.ui.dialogs.prompts import choose, folder_to_open, showing_errors
from proofreader.ui.language import say
from proofreader.ui.workspace import Workspace

_INSTALLER = "proofreader.service.installer"
_PROBLEM = "deep"


class DeepCheck(QObject):
    changed = Signal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace.window)
        self.installing: Installing | None = None
        self._workspace, self._preferences, self._notices = workspace, workspace.preferences, workspace.notices
        self._request: InstallModel | RemoveModel | None = None
        self._failure: Message | None = None
        self._installer = EngineProcess(_INSTALLER)
        self._installer.received.connect(self._receive)
        self._installer.ended.connect(lambda: self._finish(self.tr("The installer ended unexpectedly.")))
        workspace.live.state_changed.connect(self._report_failure)

    def switch_on(self) -> None:
        if store.is_present():
            self._start()
        elif not self._request:
            self._download()

    def switch_off(self) -> None:
        self._preferences.update(deep_check=False)

    def install_from_folder(self) -> None:
        title = self.tr("Folder with the Deep Check's Model")
        self._install(folder_to_open(self._workspace.window, title, None))

    def remove_model(self) -> None:
        question = self.tr("Remove the deep check's model? To use the deep check again, you will have to install it.")
        choose(self._workspace.window, question, self.tr("Remove"))
        self.switch_off()
        self._ask(RemoveModel())

    def cancel(self) -> None:
        """What has been downloaded is kept for the next time."""
        self._installer.stop()
        self._request = self.installing = None
        self.changed.emit()

    def _download(self) -> None:
        question = self.tr(
            "The deep check needs a language model. Download it from huggingface.co?\n\n"
            "The download is 1.1 GB, once, and the model then takes 140 MB. You can go on working meanwhile. "
            "Your text is never sent anywhere."
        )
        with showing_errors(self._workspace.window):
            choose(self._workspace.window, question, self.tr("Download"))
            self._install(None)

    def _install(self, source: Path | None) -> None:
        self._ask(InstallModel(source))
        self.installing = Installing(is_downloading=source is None, share_done=0)
        self.changed.emit()

    def _ask(self, request: InstallModel | RemoveModel) -> None:
        self.cancel()
        self._notices.dismiss(_PROBLEM)
        self._request = request
        self._installer.send(Envelope(None, request))

    def _start(self) -> None:
        self._notices.dismiss(_PROBLEM)
        self._preferences.update(deep_check=True)
        if self._failure:
            self._workspace.live.restart()

    def _receive(self, envelope: Envelope) -> None:
        reply = envelope.message
        if isinstance(reply, Installing):
            self.installing = reply
            self.changed.emit()
        elif isinstance(reply, Answer):
            self._finish(say(reply.error) if reply.error else None)

    def _finish(self, problem: str | None) -> None:
        request = self._request
        self.cancel()
        if isinstance(request, InstallModel) and problem:
            text = self.tr("The model was not installed, and the quick check goes on: {cause}")
            again = {self.tr("Try again"): lambda: self._install(request.source)}
            self._notices.post(_PROBLEM, text.format(cause=problem), again)
        elif isinstance(request, InstallModel):
            self._start()
        elif problem:
            self._notices.post(_PROBLEM, self.tr("The model was not removed: {cause}").format(cause=problem))
        else:
            self._workspace.tell(self.tr("The model was removed."))

    def _report_failure(self) -> None:
        progress, earlier = self._workspace.live.deep, self._failure
        self._failure = progress.failure if progress else None
        if self._failure == earlier:
            return
        if self._failure is None:
            self._notices.dismiss(_PROBLEM)
        elif store.status().problem:
            text = self.tr("The deep check's model is missing or damaged. The quick check goes on.")
            self._notices.post(_PROBLEM, text, {self.tr("Install It Again"): self._download})
        else:
            text = self.tr("The deep check has stopped, and the quick check goes on: {cause}")
            self._notices.post(_PROBLEM, text.format(cause=say(self._failure)), {self.tr("Try again"): self._start})
