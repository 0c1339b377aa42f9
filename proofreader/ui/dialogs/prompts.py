"""Questions, errors and file choosers."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QFileDialog, QMessageBox, QWidget

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.formats import FileFilter
from proofreader.ui.checking.queries import CancelledError
from proofreader.ui.language import current_language, say, translate

_MOST_CAUSES = 3


@contextmanager
def showing_errors(parent: QWidget) -> Iterator[None]:
    """Ends a command at a cancellation, or at an error, which the user is shown."""
    try:
        yield
    except CancelledError:
        return
    except ProofreaderError as error:
        run(_box(parent, QMessageBox.Icon.Warning, say(error.message)))


def run(dialog: QDialog) -> bool:
    """Whether the dialog was accepted. It can be read until control returns to the event loop."""
    accepted = dialog.exec() == QDialog.DialogCode.Accepted
    dialog.deleteLater()
    return accepted


def confirm(dialog: QDialog) -> None:
    """Raises CancelledError unless the dialog is accepted."""
    if not run(dialog):
        raise CancelledError


def inform(parent: QWidget, text: str) -> None:
    run(_box(parent, QMessageBox.Icon.Information, text))


def tell_unread(parent: QWidget, causes: Sequence[Message]) -> None:
    if causes:
        heading = translate("Files", "Files that could not be read: {count}").format(count=len(causes))
        inform(parent, "\n".join([heading, *map(say, causes[:_MOST_CAUSES])]))


def choose(parent: QWidget, question: str, safe: str, destructive: str | None = None) -> bool:
    """True for the safe answer, which is the default, and False for the other. Raises CancelledError."""
    box = _box(parent, QMessageBox.Icon.Question, question)
    safe_button = box.addButton(safe, QMessageBox.ButtonRole.AcceptRole)
    if destructive:
        box.addButton(destructive, QMessageBox.ButtonRole.DestructiveRole)
    cancel = box.addButton(QMessageBox.StandardButton.Cancel)
    box.setDefaultButton(safe_button)
    run(box)
    if box.clickedButton() in (cancel, None):
        raise CancelledError
    return box.clickedButton() is safe_button


def files_to_open(
    parent: QWidget, title: str, filters: Sequence[FileFilter], near: Path | None, several: bool = True
) -> list[Path]:
    dialog = _chooser(parent, title, filters, near)
    dialog.setFileMode(QFileDialog.FileMode.ExistingFiles if several else QFileDialog.FileMode.ExistingFile)
    confirm(dialog)
    return [Path(name) for name in dialog.selectedFiles()]


def folder_to_open(parent: QWidget, title: str, near: Path | None) -> Path:
    dialog = _chooser(parent, title, (), near)
    dialog.setFileMode(QFileDialog.FileMode.Directory)
    dialog.setOption(QFileDialog.Option.ShowDirsOnly)
    confirm(dialog)
    return Path(dialog.selectedFiles()[0])


def file_to_save(parent: QWidget, title: str, filters: Sequence[FileFilter], suggested: Path) -> Path:
    dialog = _chooser(parent, title, filters, suggested)
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.selectFile(suggested.name)
    suffixes = {kind.text(current_language()): kind.suffixes[0] for kind in filters}
    dialog.setDefaultSuffix(filters[0].suffixes[0])
    dialog.filterSelected.connect(lambda name: dialog.setDefaultSuffix(suffixes.get(name, "")))
    confirm(dialog)
    return Path(dialog.selectedFiles()[0])


def _chooser(parent: QWidget, title: str, filters: Sequence[FileFilter], near: Path | None) -> QFileDialog:
    dialog = QFileDialog(parent, title, str(near.parent) if near and near.is_absolute() else "")
    dialog.setNameFilters([kind.text(current_language()) for kind in filters])
    # Where the system has no chooser, Qt's own is used. Its Japanese lacks these labels and the names of file types.
    dialog.setLabelText(QFileDialog.DialogLabel.LookIn, translate("Chooser", "Look in:"))
    dialog.setLabelText(QFileDialog.DialogLabel.FileType, translate("Chooser", "File type:"))
    dialog.setViewMode(QFileDialog.ViewMode.List)
    return dialog


def _box(parent: QWidget, icon: QMessageBox.Icon, text: str) -> QMessageBox:
    box = QMessageBox(icon, "Proofreader", text, parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    return box
