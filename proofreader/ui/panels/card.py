"""The card that opens on a mark: what it is, why, and what can be done."""

from collections.abc import Mapping
from functools import partial

from PySide6.QtCore import QRect, Qt, Signal
from PySide6.QtGui import QAccessible, QAccessibleAnnouncementEvent, QKeySequence, QMouseEvent
from PySide6.QtWidgets import QApplication, QBoxLayout, QFrame, QLabel, QPushButton, QVBoxLayout, QWidget

from proofreader.engine.core.findings import Finding, Kind
from proofreader.tools.excerpts import shortened
from proofreader.tools.report.labels import DELETE
from proofreader.ui.labels import kind_name, rule_title, suggestion_name
from proofreader.ui.language import say
from proofreader.ui.markup import compared, muted, plain
from proofreader.ui.theme import current_theme
from proofreader.ui.widgets import button, label, place_by, row, stack

MOST_SUGGESTIONS = 6
ROOM_FOR_CARD = 424  # the narrowest page on which all its buttons show
_TEACHABLE = (Kind.UNKNOWN, Kind.TYPO)
_LONGEST_TEXT = 120
_LONGEST_BUTTON = 22
_BUTTONS_IN_ROW = 3


class Card(QFrame):
    """It takes the keyboard but leaves the focus on the page, its parent, where an input method can start composing.

    `CardKeys` gives it the keys that are its own.
    """

    accepted = Signal(int)  # which suggestion
    unified = Signal(str)  # the spelling to use everywhere
    ignored = Signal(bool)  # always?
    add_requested = Signal()
    query_requested = Signal()
    ruby_requested = Signal()
    rule_requested = Signal()
    stepped = Signal(int)
    dismissed = Signal()

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setObjectName("card")
        self.setFont(parent.window().font())
        self.setCursor(Qt.CursorShape.ArrowCursor)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.PreventContextMenu)
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(14, 8, 12, 6)
        self._body = QWidget(self)
        self._page = parent
        self._has_keyboard = False
        self.finding: Finding | None = None
        self.keys = label(style="keys", wrap=False)
        self.keys.setMinimumWidth(1)  # It is shortened to fit, and never widens the card.
        self._layout.addWidget(self.keys)
        application = QApplication.instance()
        assert isinstance(application, QApplication)
        application.focusChanged.connect(self._follow_focus)
        self.hide()

    def present(self, finding: Finding, spellings: Mapping[str, int]) -> None:
        """`spellings` are those of which one can be used everywhere, with their counts."""
        parts: list[QWidget | QBoxLayout] = [
            self._heading(finding),
            label(shortened(say(finding.message), 4 * _LONGEST_TEXT)),
        ]
        if finding.suggestions:
            parts += self._suggestions(finding)
        elif finding.count > 1 and not spellings:
            parts.append(label(self.tr("Occurs {count} times.").format(count=finding.count), "muted"))
        if spellings:
            choices = [
                button(f"{shortened(text, _LONGEST_BUTTON)}  ×{count}", partial(self.unified.emit, text))
                for text, count in spellings.items()
            ]
            parts += [label(self.tr("Use this one everywhere:"), "muted"), *_rows(choices)]
        self._fill(finding, [*parts, self._actions(finding), self._further_actions()])
        self.setAccessibleName(f"{kind_name(finding.kind)}: {finding.whole_text}")
        self.setAccessibleDescription(say(finding.message))
        self._announce()

    def conclude(self, text: str) -> None:
        """Stands in for a next finding, so that one Enter too many does not break a line of the text."""
        self._fill(None, [self._with_close_button(label(text))])
        self.setAccessibleName(text)
        self.setAccessibleDescription("")
        self._announce()

    def hold(self) -> None:
        """Take no more orders, but keep the keyboard, so that a second Enter does not land in the text."""
        if self.has_keyboard():
            self._page.setFocus()
        self._body.setEnabled(False)

    def is_held(self) -> bool:
        return not self._body.isEnabled()

    def has_keyboard(self) -> bool:
        return self._has_keyboard

    def take_keyboard(self) -> None:
        if self.isVisible():
            self._page.setFocus()
            self._set_keyboard(True)
            self._announce()

    def release_keyboard(self) -> None:
        if self.has_keyboard():
            self._page.setFocus()
            self._set_keyboard(False)

    def press(self) -> None:
        """The button that has the focus, or else the main one."""
        focus = self.window().focusWidget()
        if chosen := focus if isinstance(focus, QPushButton) else self._body.findChild(QPushButton, "primary"):
            chosen.click()

    def place_by(self, mark: QRect, within: QRect) -> None:
        place_by(self, mark, within)
        self._name_keys()

    def focusNextPrevChild(self, forward: bool) -> bool:
        """Tab goes round the card's own buttons."""
        buttons = self._body.findChildren(QPushButton)
        if not buttons or self.is_held():
            return True
        buttons.sort(key=lambda widget: (widget.accessibleName() != "", widget.geometry().center().y(), widget.x()))
        focus = self.window().focusWidget()
        at = buttons.index(focus) if isinstance(focus, QPushButton) and focus in buttons else -1 if forward else 0
        buttons[(at + (1 if forward else -1)) % len(buttons)].setFocus(Qt.FocusReason.TabFocusReason)
        return True

    def mousePressEvent(self, event: QMouseEvent) -> None:
        event.accept()  # It must not reach the text underneath.

    def _follow_focus(self) -> None:
        focus = self.window().focusWidget()
        if focus is not self._page:
            self._set_keyboard(focus is not None and self.isAncestorOf(focus))
        self._name_keys()

    def _set_keyboard(self, has_keyboard: bool) -> None:
        if has_keyboard != self._has_keyboard:
            self._has_keyboard = has_keyboard
            self.setProperty("keyboard", has_keyboard)
            self.style().polish(self)
            self.update()
            self._name_keys()

    def _announce(self) -> None:
        """A screen reader follows the focus, which stays on the page."""
        if self._has_keyboard and QAccessible.isActive():
            text = f"{self.accessibleName()} {self.accessibleDescription()}"
            QAccessible.updateAccessibility(QAccessibleAnnouncementEvent(self, text))

    def _fill(self, finding: Finding | None, parts: list[QWidget | QBoxLayout]) -> None:
        self.hold()
        self._body.hide()
        self._body.deleteLater()
        self._body, self.finding = QWidget(), finding
        layout = QVBoxLayout(self._body)
        layout.setContentsMargins(0, 0, 0, 2)
        layout.setSpacing(7)
        stack(layout, parts)
        self._layout.insertWidget(0, self._body)
        self._body.show()
        for widget in self._body.findChildren(QPushButton):
            widget.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # After a click, typing goes on in the text.
        self._name_keys()

    def _name_keys(self) -> None:
        """After a click the keyboard stays with the text, so other keys apply."""
        can_accept = self.finding is not None and bool(self.finding.suggestions)
        can_add = self.finding is not None and self.finding.kind in _TEACHABLE
        is_ruby = self.finding is not None and self.finding.family == "ruby"
        accept, close = self.tr("accept") * can_accept, self.tr("close")
        if self.has_keyboard():
            on_button = isinstance(self.window().focusWidget(), QPushButton)
            enter = self.tr("press") if on_button or is_ruby else accept or self.tr("add") * can_add
            keys = {"Enter": enter, "↑ ↓": self.tr("previous, next"), "Tab": self.tr("buttons"), "Esc": close}
        else:
            modifier = QKeySequence("Ctrl+A").toString(QKeySequence.SequenceFormat.NativeText).removesuffix("A")
            keys = {f"{modifier}Enter": accept, "F8": self.tr("next"), "Esc": close}
        text = "     ".join(f"{key} {effect}" for key, effect in keys.items() if effect)
        room = self.contentsRect().marginsRemoved(self._layout.contentsMargins()).width()
        self.keys.setText(self.keys.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, room))

    def _with_close_button(self, title: QLabel) -> QBoxLayout:
        close = button("×", self.dismissed.emit, "quiet")
        close.setAccessibleName(self.tr("Close"))
        heading = row(title, close)
        heading.setStretch(0, 1)
        return heading

    def _heading(self, finding: Finding) -> QBoxLayout:
        colour = current_theme().colour(finding.kind).name()
        kind, title = kind_name(finding.kind), rule_title(finding.rule)
        text = f'<b style="color: {colour}">{plain(kind)}</b>&nbsp;&nbsp;{muted(title) if title != kind else ""}'
        return self._with_close_button(QLabel(text, textFormat=Qt.TextFormat.RichText, wordWrap=True))

    def _further_actions(self) -> QBoxLayout:
        """Their accessible names put them after the main buttons in the order of Tab."""
        rule = button(self.tr("Save as rule…"), self.rule_requested.emit, "quiet")
        rule.setAccessibleName(self.tr("Save as a house rule"))
        query = button(self.tr("Leave as a query…"), self.query_requested.emit, "quiet")
        query.setAccessibleName(self.tr("Leave as a query to the author"))
        actions = row(None, rule, query)
        actions.setSpacing(4)
        return actions

    def _suggestions(self, finding: Finding) -> list[QWidget | QBoxLayout]:
        best, *others = finding.suggestions[:MOST_SUGGESTIONS]
        before, after = compared(
            shortened(finding.whole_text, _LONGEST_TEXT), shortened(best.whole_text, _LONGEST_TEXT)
        )
        text = f"<big>{before} {muted('→')} {after if best.whole_text else muted(say(DELETE))}</big>"
        notes = [self.tr("Keeps the meaning")] if best.whole_is_safe else []
        if (saved := len(finding.whole_text) - len(best.whole_text)) > 0:
            notes.append(self.tr("Characters saved: {count}").format(count=saved))
        parts: list[QWidget | QBoxLayout] = [QLabel(text, textFormat=Qt.TextFormat.RichText, wordWrap=True)]
        if notes:
            parts.append(label("  ·  ".join(notes), "muted"))
        choices = [
            button(f"{at + 1}.  {suggestion_name(other, _LONGEST_BUTTON)}", partial(self.accepted.emit, at))
            for at, other in enumerate(others, 1)
        ]
        return parts + ([label(self.tr("Other suggestions:"), "muted"), *_rows(choices)] if choices else [])

    def _actions(self, finding: Finding) -> QBoxLayout:
        buttons = [button(self.tr("Accept"), partial(self.accepted.emit, 0), "primary")] if finding.suggestions else []
        if finding.family == "ruby":
            buttons.append(button(self.tr("Edit ruby…"), self.ruby_requested.emit, "primary"))
        elif finding.kind in _TEACHABLE:
            buttons.append(button(self.tr("Add to dictionary…"), self.add_requested.emit, "" if buttons else "primary"))
        once = button(self.tr("Ignore once"), partial(self.ignored.emit, False), "quiet")
        always = button(self.tr("Ignore always"), partial(self.ignored.emit, True), "quiet")
        actions = row(*buttons, None, once, always)
        actions.setContentsMargins(0, 4, 0, 0)
        actions.setSpacing(4)
        return actions


def _rows(buttons: list[QPushButton]) -> list[QBoxLayout]:
    per_row = _BUTTONS_IN_ROW if all(len(widget.text()) <= _LONGEST_BUTTON // 2 for widget in buttons) else 1
    return [row(*buttons[at : at + per_row], None) for at in range(0, len(buttons), per_row)]
