"""The manual, read from the files that come with the program."""

from pathlib import Path

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QDesktopServices, QImage, QImageReader, QKeySequence, QShortcut, QTextCursor
from PySide6.QtWidgets import QLineEdit, QTextBrowser, QVBoxLayout, QWidget

from proofreader.engine.core.locations import RESOURCES
from proofreader.ui.language import current_language
from proofreader.ui.theme import current_theme
from proofreader.ui.widgets import button, row, stack

DOCS = RESOURCES.parent / "docs"
_FIRST_PAGE = {"ja": "guide.ja.md", "en": "editor.md"}
_WIDEST_PICTURE = 720
_STYLE = """
    h1, h2, h3 {{ margin-top: 22px; }}
    p, li {{ line-height: 120%; }}
    table {{ border-collapse: collapse; margin: 8px 0; }}
    th, td {{ border: 1px solid {theme.border}; padding: 4px 8px; }}
    th, pre {{ background-color: {theme.panel}; }}
    pre {{ white-space: pre-wrap; }}
"""


def page_html(path: Path) -> str:
    from markdown_it import MarkdownIt  # slow to import
    from mdit_py_plugins.anchors import anchors_plugin

    markdown = MarkdownIt("commonmark").enable(["table", "strikethrough"]).use(anchors_plugin, max_level=6)
    tokens = markdown.parse(path.read_text(encoding="utf-8"))
    for picture in (child for token in tokens for child in token.children or () if child.type == "image"):
        file = path.parent / str(picture.attrs["src"])
        picture.attrs |= {"src": file.as_uri(), "width": min(QImageReader(str(file)).size().width(), _WIDEST_PICTURE)}
    return str(markdown.renderer.render(tokens, markdown.options, {}))


class _Browser(QTextBrowser):
    def loadResource(self, kind: int, name: QUrl | str) -> object:
        """Qt would shrink a picture by dropping pixels, which garbles the text in it."""
        picture, widest = QImage(QUrl(name).toLocalFile()), round(_WIDEST_PICTURE * self.devicePixelRatioF())
        if picture.width() > widest:
            return picture.scaledToWidth(widest, Qt.TransformationMode.SmoothTransformation)
        return picture


class Guide(QWidget):
    """A window of its own, so that it can stay open beside the text."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(self.tr("User Guide"))
        self.page = DOCS / _FIRST_PAGE[current_language()]
        self.browser = _Browser(openLinks=False)
        self.browser.setObjectName("page")
        self.browser.setAccessibleName(self.windowTitle())
        self.browser.anchorClicked.connect(self._follow)
        self.wanted = QLineEdit(placeholderText=self.tr("Find"))
        self.wanted.setAccessibleName(self.tr("Find"))
        self.wanted.returnPressed.connect(self._find)
        self._back = button(self.tr("Back"), self._go_back)
        self._visited: list[tuple[Path, int]] = []
        bar = row(self._back, None, self.wanted)
        bar.setContentsMargins(12, 8, 12, 2)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        stack(layout, [bar, self.browser])
        QShortcut(QKeySequence.StandardKey.Find, self, self.wanted.setFocus)
        QShortcut(QKeySequence.StandardKey.Back, self, self._back.click)
        QShortcut(QKeySequence.StandardKey.Cancel, self, self.close)
        self.resize(_WIDEST_PICTURE + 100, 720)
        self._show(self.page)
        self.browser.setFocus()

    @classmethod
    def open_for(cls, window: QWidget) -> None:
        guide = next((guide for guide in window.findChildren(cls) if guide.isVisible()), None) or cls(window)
        guide.show()
        guide.raise_()
        guide.activateWindow()

    def _show(self, page: Path) -> None:
        self.page = page
        self.browser.document().setDefaultStyleSheet(_STYLE.format(theme=current_theme()))
        self.browser.document().setDocumentMargin(28)
        self.browser.setHtml(page_html(page))
        self._back.setEnabled(bool(self._visited))

    def _follow(self, link: QUrl) -> None:
        page = self.page.parent / link.path() if link.path() else self.page
        if not link.isRelative():
            QDesktopServices.openUrl(link)
        elif page.suffix == ".md" and page.is_file():
            self._visited.append((self.page, self.browser.verticalScrollBar().value()))
            self._show(page)
            self.browser.scrollToAnchor(link.fragment())

    def _go_back(self) -> None:
        page, scrolled = self._visited.pop()
        self._show(page)
        self.browser.verticalScrollBar().setValue(scrolled)

    def _find(self) -> None:
        if not self.browser.find(self.wanted.text()):
            self.browser.moveCursor(QTextCursor.MoveOperation.Start)
            self.browser.find(self.wanted.text())
