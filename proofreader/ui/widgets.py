"""Small widgets that panels and dialogs share."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QEvent, QRect, Qt
from PySide6.QtWidgets import QBoxLayout, QHBoxLayout, QLabel, QLayout, QPushButton, QWidget

from proofreader.ui.markup import without_mnemonics

_CARD_WIDTH = 440
_CARD_GAP = 8


def label(text: str = "", style: str = "", wrap: bool = True) -> QLabel:
    """Shows text as it is, never as markup. `style` is a name in editor.qss."""
    widget = QLabel(text, textFormat=Qt.TextFormat.PlainText, wordWrap=wrap)
    widget.setObjectName(style)
    return widget


def button(text: str, action: Callable[[], object], style: str = "") -> QPushButton:
    widget = QPushButton(without_mnemonics(text), autoDefault=False)
    widget.setObjectName(style)
    widget.clicked.connect(lambda: action())
    return widget


def row(*items: QWidget | None) -> QHBoxLayout:
    """Widgets side by side; None is a stretch."""
    layout = QHBoxLayout()
    for item in items:
        layout.addWidget(item) if item else layout.addStretch()
    return layout


def stack(layout: QBoxLayout, items: Sequence[QWidget | QLayout]) -> None:
    for item in items:
        layout.addWidget(item) if isinstance(item, QWidget) else layout.addLayout(item)


def place_by(card: QWidget, mark: QRect, within: QRect) -> None:
    """Show a card below the mark if there is room, otherwise above it."""
    layout, gap = card.layout(), _CARD_GAP
    assert layout is not None
    width = max(min(_CARD_WIDTH, within.width() - 2 * gap), layout.minimumSize().width())
    height = layout.totalHeightForWidth(width)
    left = max(within.left() + gap, min(mark.left() - 2 * gap, within.right() - width - gap))
    below, above = mark.bottom() + gap, mark.top() - gap - height
    top = below if below + height <= within.bottom() else above if above >= 0 else within.bottom() - height
    card.setGeometry(left, top, width, height)
    card.show()
    card.raise_()


def is_theme_change(event: QEvent) -> bool:
    return event.type() in (QEvent.Type.PaletteChange, QEvent.Type.StyleChange)
