"""Rich text for labels and tooltips. The user's text is always escaped here."""

from html import escape

from PySide6.QtGui import QColor

from proofreader.engine.core.edits import shared_ends
from proofreader.tools.excerpts import surroundings
from proofreader.ui.theme import current_theme, tinted


def plain(text: str, wrap: bool = True) -> str:
    """Rich text that shows `text` as it is, where Qt would otherwise guess at markup."""
    return f'<span style="white-space: {"pre-wrap" if wrap else "pre"}">{escape(text)}</span>'


def strong(text: str) -> str:
    return f"<b>{plain(text)}</b>"


def muted(text: str) -> str:
    return f'<span style="color: {current_theme().muted}">{escape(text)}</span>'


def removed(text: str) -> str:
    return f"<s>{wrong(text)}</s>"


def wrong(text: str) -> str:
    return _picked_out(text, current_theme().removed)


def added(text: str) -> str:
    return f"<b>{_picked_out(text, current_theme().added)}</b>"


def compared(before: str, after: str) -> tuple[str, str]:
    """Both texts with only what differs picked out, and not struck through: a typo may be one small kana or a ー."""
    head, tail = shared_ends(before, after)
    start, end = plain(before[:head]), plain(before[len(before) - tail :])
    old, new = before[head : len(before) - tail], after[head : len(after) - tail]
    return start + wrong(old) + end, start + added(new) + end


def in_context(before: str, text: str, after: str, limit: int) -> str:
    return strong(text).join(map(muted, surroundings(before, after, limit)))


def without_mnemonics(text: str) -> str:
    """For a button or a menu item, which would swallow an ampersand."""
    return text.replace("&", "&&")


def _picked_out(text: str, colour: str) -> str:
    tint = tinted(QColor(colour), 0.14).name(QColor.NameFormat.HexArgb)
    return f'<span style="color: {colour}; background-color: {tint}; white-space: pre-wrap">{escape(text)}</span>'
