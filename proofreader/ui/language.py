"""The language of the interface, of Qt's own dialogs and of the engine's messages."""

import os

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from proofreader.engine.core.locations import RESOURCES
from proofreader.engine.core.messages import Message

_PROPERTY = "language"
translate = QCoreApplication.translate  # where there is no `self.tr`


def chosen_language(preference: str) -> str:
    """PROOFREADER_LANGUAGE decides, then the user's setting, then the system."""
    name = os.environ.get("PROOFREADER_LANGUAGE") or preference or next(iter(QLocale.system().uiLanguages()), "")
    return "ja" if name.lower().startswith("ja") else "en"


def install_language(language: str) -> None:
    """Applies to widgets made from now on."""
    application = QCoreApplication.instance()
    assert application is not None
    for translator in application.findChildren(QTranslator):
        application.removeTranslator(translator)
        translator.setParent(None)
    application.setProperty(_PROPERTY, language)
    catalogues = {
        "qtbase": QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath),
        "proofreader": str(RESOURCES / "translations"),
    }
    for name, folder in catalogues.items():
        translator = QTranslator(application)
        if translator.load(f"{name}_{language}", folder):
            application.installTranslator(translator)


def current_language() -> str:
    application = QCoreApplication.instance()
    return "ja" if application is not None and application.property(_PROPERTY) == "ja" else "en"


def say(message: Message) -> str:
    return message.text(current_language())
