"""Colours and fonts, light and dark."""

from dataclasses import dataclass
from functools import cache

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QFont, QFontDatabase, QGuiApplication, QPalette
from PySide6.QtWidgets import QApplication

from proofreader.engine.core.findings import Kind
from proofreader.engine.core.locations import RESOURCES

# Without one of these, the system may draw kanji in their Chinese shapes.
_JAPANESE_FAMILIES = (
    "Hiragino Sans",
    "Yu Gothic UI",
    "Meiryo",
    "Noto Sans CJK JP",
    "Noto Sans JP",
    "Source Han Sans JP",
    "IPAexGothic",
    "IPAPGothic",
    "TakaoPGothic",
    "VL PGothic",
)


@dataclass(frozen=True)
class Theme:
    page: str
    panel: str
    text: str
    muted: str
    border: str
    hover: str
    accent: str
    on_accent: str
    ticked: str  # behind a white tick
    selection: str
    band: str
    match: str
    notice: str
    removed: str
    added: str
    kinds: tuple[str, ...]  # in the order of Kind

    def colour(self, kind: Kind) -> QColor:
        return QColor(self.kinds[list(Kind).index(kind)])


LIGHT = Theme(
    page="#fffefb",
    panel="#f5f3ee",
    text="#23262b",
    muted="#686c73",
    border="#dbd8cf",
    hover="#e9e6de",
    accent="#2a5d9f",
    on_accent="#ffffff",
    ticked="#5580b8",
    selection="#cfe0f6",
    band="#f3f1ea",
    match="#ffe68a",
    notice="#fdf2cf",
    removed="#bb2d2d",
    added="#1b7340",
    kinds=("#d02b2b", "#8246c8", "#b96400", "#2268cc", "#c2307f", "#66707e", "#14805a"),
)
DARK = Theme(
    page="#1e2024",
    panel="#272a2f",
    text="#e3e4e6",
    muted="#a0a5ad",
    border="#41454d",
    hover="#353940",
    accent="#82b1f0",
    on_accent="#12161c",
    ticked="#4a72a8",
    selection="#34496a",
    band="#292c32",
    match="#6b5a17",
    notice="#453c1e",
    removed="#ff8d85",
    added="#72d69a",
    kinds=("#ff7a72", "#c09bf7", "#f0a848", "#74b0ff", "#f584c0", "#a7b1c0", "#56cfa0"),
)


def current_theme() -> Theme:
    return DARK if QGuiApplication.palette().base().color().lightness() < 128 else LIGHT


def apply_theme(application: QApplication, preference: str) -> None:
    """`preference` is "light", "dark" or "" for the system's."""
    schemes = {"light": Qt.ColorScheme.Light, "dark": Qt.ColorScheme.Dark}
    hints = application.styleHints()
    hints.setColorScheme(schemes.get(preference, Qt.ColorScheme.Unknown))  # for the title bar and native dialogs
    theme = DARK if schemes.get(preference, hints.colorScheme()) == Qt.ColorScheme.Dark else LIGHT
    sheet = (RESOURCES / "editor.qss").read_text(encoding="utf-8")
    for name, value in {**vars(theme), "controls": (RESOURCES / "controls").as_posix()}.items():
        sheet = sheet.replace(f"@{name}", str(value))
    if sheet != application.styleSheet():
        application.setPalette(_palette(theme))
        application.setStyleSheet(sheet)


def japanese_font(base: QFont) -> QFont:
    font = QFont(base)
    if family := _japanese_family():
        font.setFamilies([family])
    return font


def tinted(colour: QColor, opacity: float) -> QColor:
    faint = QColor(colour)
    faint.setAlphaF(opacity)
    return faint


@cache
def _japanese_family() -> str | None:
    installed = set(QFontDatabase.families())
    preferred = [family for family in _JAPANESE_FAMILIES if family in installed]
    return next(iter(preferred or QFontDatabase.families(QFontDatabase.WritingSystem.Japanese)), None)


def _palette(theme: Theme) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(QColor(theme.panel), QColor(theme.panel))
    texts = (role.Text, role.WindowText, role.ButtonText, role.HighlightedText, role.ToolTipText)
    colours = {
        **dict.fromkeys(texts, theme.text),
        role.Base: theme.page,
        role.AlternateBase: theme.band,
        role.ToolTipBase: theme.page,
        role.Highlight: theme.selection,
        role.PlaceholderText: theme.muted,
        role.Accent: theme.accent,
        role.Link: theme.accent,
    }
    for name, colour in colours.items():
        palette.setColor(name, QColor(colour))
    for name in texts:
        palette.setColor(QPalette.ColorGroup.Disabled, name, tinted(QColor(theme.muted), 0.6))
    return palette
