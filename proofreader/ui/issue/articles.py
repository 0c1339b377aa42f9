"""The articles of a folder. Each is a whole editor, with its own undo history, check and recovery data."""

from collections.abc import Callable, Iterator
from pathlib import Path

from PySide6.QtCore import QObject, QTimer, Signal

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.ui.preferences import Preferences
from proofreader.ui.window.main_window import MainWindow
from proofreader.workspace.issue import manuscripts_in

_MOST_ARTICLES = 100
_PAUSE_MS = 20  # between articles, for the keys and the painting
_TOO_MANY = Message(
    "{path} holds {count:,} manuscripts, and a window takes {most}. Choose a folder inside it.",
    "{path} の原稿は{count:,}本で、一度に開ける{most}本を超えています。中のフォルダーを選んでください。",
)


class Articles(QObject):
    """They open one after another, so that the first can be read meanwhile."""

    added = Signal(MainWindow)
    problems_changed = Signal()

    def __init__(self, folder: Path, preferences: Preferences, editor_for: Callable[[Path], MainWindow]) -> None:
        """`editor_for` raises ProofreaderError for a file that cannot be opened."""
        super().__init__()
        self.folder = folder
        self.open: list[MainWindow] = []
        self.problems: dict[Path, Message] = {}
        self._preferences, self._editor_for = preferences, editor_for
        self._order: dict[Path, int] = {}
        self._waiting: list[Path] = []
        self._timer = QTimer(self, interval=_PAUSE_MS)
        self._timer.timeout.connect(self._open_next)

    def __iter__(self) -> Iterator[MainWindow]:
        """All of them, of which any that are still waiting open now."""
        while self._waiting:
            self._open_next()
        return iter(list(self.open))

    def scan(self) -> None:
        """Opens the manuscripts that are not open yet. Raises ProofreaderError unless there then is one."""
        unlisted: dict[Path, Message] = {}
        paths = manuscripts_in(self.folder, map(Path, self._preferences.now.style_files), unlisted.__setitem__)
        if len(paths) > _MOST_ARTICLES:
            raise ProofreaderError(_TOO_MANY.format(path=self.folder, count=len(paths), most=_MOST_ARTICLES))
        self._order = {path.resolve(): index for index, path in enumerate(paths)}
        held = {path.resolve() for article in self.open if (path := article.workspace.buffer.document.path)}
        self._waiting = [path for path in paths if path.resolve() not in held]
        self._set_problems(unlisted | {path: why for path, why in self.problems.items() if path in self._waiting})
        while self._waiting and not self.open:
            self._open_next()
        if not self.open:
            raise ProofreaderError(next(iter(self.problems.values())))
        self._timer.start()

    def stop(self) -> None:
        self._waiting = []

    def name_of(self, article: MainWindow) -> str:
        path = article.workspace.buffer.document.path
        if path and path.is_relative_to(self.folder):
            return str(path.relative_to(self.folder))
        return article.parts.saving.display_name()

    def unsaved(self) -> list[MainWindow]:
        for article in self.open:
            article.workspace.editor.finish_composing()
            article.parts.saving.notice_deletion()
        return [article for article in self.open if not article.workspace.buffer.history.is_saved]

    def _open_next(self) -> None:
        if not self._waiting:
            self._timer.stop()
            return
        path = self._waiting.pop(0)
        try:
            article = self._editor_for(path)
        except ProofreaderError as error:
            self._set_problems(self.problems | {path: error.message})
            return
        self._set_problems({other: why for other, why in self.problems.items() if other != path})
        self.open.append(article)
        self.open.sort(key=lambda one: self._order.get(one.parts.saving.suggested_path().resolve(), len(self._order)))
        self.added.emit(article)

    def _set_problems(self, problems: dict[Path, Message]) -> None:
        if problems != self.problems:
            self.problems = problems
            self.problems_changed.emit()
