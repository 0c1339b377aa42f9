"""The package's own programs: the launchers and the installer."""

import subprocess
from pathlib import Path

from PySide6.QtGui import QImageReader

from proofreader import __version__
from proofreader.engine.core.locations import RESOURCES
from proofreader.formats.catalogue import FORMATS

_HERE = Path(__file__).parent


def add_launchers(folder: Path) -> None:
    icon = folder / "Proofreader.ico"
    if not QImageReader(str(RESOURCES / "icon.svg")).read().save(str(icon)):
        raise OSError(f"cannot write {icon}")
    _compile("launcher.nsi", folder)
    # In a folder of its own, or `proofreader` at a prompt would start Proofreader.exe.
    (folder / "bin").mkdir()
    (folder / "bin" / "proofreader.cmd").write_bytes(b'@"%~dp0..\\python\\python.exe" -m proofreader %*\r\n')


def make_installer(folder: Path) -> Path:
    setup = folder.with_name(f"Proofreader-{__version__}-setup.exe")
    suffixes = "|".join(suffix for known in FORMATS for suffix in known.suffixes)
    _compile("setup.nsi", folder, OUTPUT=setup, SUFFIXES=suffixes)
    return setup


def _compile(script: str, folder: Path, **values: object) -> None:
    defines = [f"-D{name}={value}" for name, value in {"FOLDER": folder, "VERSION": __version__, **values}.items()]
    subprocess.run(["makensis", "-V2", "-INPUTCHARSET", "UTF8", *defines, _HERE / script], check=True)
