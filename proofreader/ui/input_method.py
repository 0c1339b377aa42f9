"""Japanese input on Linux, where the desktop may name an input method for which PySide6 has no plug-in."""

import sys
from collections.abc import MutableMapping
from pathlib import Path

from PySide6.QtCore import QLibraryInfo

_BUILT_IN = ("", "none", "wayland")


def fall_back(environment: MutableMapping[str, str]) -> str | None:
    """Call it before Qt starts. Returns the name of the input method that had to be replaced, if one was.

    Fcitx also answers as IBus, through the portal, and Wayland has a protocol of its own.
    """
    listed = environment.get("QT_IM_MODULES") or environment.get("QT_IM_MODULE", "")
    names = listed.split(";")
    is_wayland = bool(environment.get("WAYLAND_DISPLAY"))
    usable = (name for name in names if _has_plugin(name) and (name != "wayland" or is_wayland))
    if sys.platform != "linux" or names == ["wayland"] or any(True for _ in usable):
        return None
    environment.update(QT_IM_MODULES="wayland;ibus" if is_wayland else "ibus", QT_IM_MODULE="ibus")
    environment.setdefault("IBUS_USE_PORTAL", "1")  # Otherwise Qt gives up where ibus-daemon is not installed.
    return next(name for name in names if name != "wayland")


def _has_plugin(name: str) -> bool:
    folder = Path(QLibraryInfo.path(QLibraryInfo.LibraryPath.PluginsPath), "platforminputcontexts")
    return name in _BUILT_IN or any(name.lower() in plugin.name for plugin in folder.glob("*"))
