"""Sets Proofreader up in .venv and runs it. Needs only Python 3.11 or later.

python3 run.py [FILE ...]    opens the editor; any `proofreader` arguments will do
python3 run.py test [...]    runs the tests; the rest goes to pytest
python3 run.py setup         only sets up, with the tools for development
"""

from __future__ import annotations

import ctypes.util
import hashlib
import importlib.util
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")

INSTALLERS = {
    "apt-get": "apt-get update && apt-get install -y",
    "dnf": "dnf install -y",
    "pacman": "pacman -S --needed --noconfirm",
}
FONT, VENV = "a Japanese font", "venv"
# What Qt's wheel leaves to a Linux system, with its package for each of INSTALLERS.
PACKAGES = {
    "EGL": ("libegl1", "libglvnd-egl", "libglvnd"),
    "GL": ("libgl1", "libglvnd-glx", "libglvnd"),
    "glib-2.0": ("libglib2.0-0", "glib2", "glib2"),
    "dbus-1": ("libdbus-1-3", "dbus-libs", "dbus"),
    "fontconfig": ("fontconfig", "fontconfig", "fontconfig"),
    "X11-xcb": ("libx11-xcb1", "libX11-xcb", "libx11"),
    "xkbcommon-x11": ("libxkbcommon-x11-0", "libxkbcommon-x11", "libxkbcommon-x11"),
    "xcb-cursor": ("libxcb-cursor0", "xcb-util-cursor", "xcb-util-cursor"),
    "xcb-icccm": ("libxcb-icccm4", "xcb-util-wm", "xcb-util-wm"),
    "xcb-keysyms": ("libxcb-keysyms1", "xcb-util-keysyms", "xcb-util-keysyms"),
    "xcb-shape": ("libxcb-shape0", "libxcb", "libxcb"),
    FONT: ("fonts-noto-cjk", "google-noto-sans-cjk-fonts", "noto-fonts-cjk"),
    VENV: ("python3-venv", "python3-pip", "python-pip"),
}


def is_present(need: str) -> bool:
    if need == VENV:
        return importlib.util.find_spec("ensurepip") is not None
    if need == FONT:
        return bool(shutil.which("fc-list") and subprocess.run(["fc-list", ":lang=ja"], capture_output=True).stdout)
    return ctypes.util.find_library(need) is not None


def install_line(missing: list[str]) -> str | None:
    for column, (tool, command) in enumerate(INSTALLERS.items()):
        if shutil.which(tool):
            return " ".join([command, *dict.fromkeys(PACKAGES[need][column] for need in missing)])
    return None


def as_administrator() -> list[str] | None:
    """The prefix that runs a command as root without asking for a password, if there is one."""
    if os.geteuid() == 0:
        return []
    allowed = shutil.which("sudo") and subprocess.run(["sudo", "-n", "true"], capture_output=True).returncode == 0
    return ["sudo", "-n"] if allowed else None


def install_system_packages() -> None:
    missing = [need for need in PACKAGES if not is_present(need)]
    if not missing:
        return
    line, prefix = install_line(missing), as_administrator()
    if line and prefix is not None:
        print(f"Installing system packages: {line}", file=sys.stderr)
        command = [*prefix, "env", "DEBIAN_FRONTEND=noninteractive", "sh", "-c", line]
        if subprocess.run(command, stdout=sys.stderr).returncode == 0:
            return
    advice = f"Run:\n  sudo sh -c '{line}'" if line else "Install them with your package manager."
    print(f"The editor needs {', '.join(missing)}. {advice}", file=sys.stderr)


def make_link_relative() -> None:
    """pip writes this folder's path in UTF-8, and Python 3.11 reads it in the locale's encoding.

    Under デスクトップ in a Shift_JIS locale, the environment then cannot start. A relative path is ASCII.
    """
    for packages in (ENVIRONMENT / "Lib/site-packages", *ENVIRONMENT.glob("lib/*/site-packages")):
        for link in packages.glob("*proofreader*.pth"):
            if not link.read_bytes().isascii():
                link.write_text(os.path.relpath(ROOT, packages) + "\n", encoding="ascii")


def install_project(extra: str) -> None:
    make_link_relative()
    stamp = ENVIRONMENT / f"installed-{extra or 'app'}"
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)).hexdigest()
    if PYTHON.exists() and stamp.exists() and stamp.read_text(encoding="ascii") == wanted:
        return
    print("Setting up in .venv; the first time takes a few minutes.", file=sys.stderr)
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    for command in (
        [sys.executable, "-m", "venv", str(ENVIRONMENT)],
        [*pip, "-e", f".[{extra}]" if extra else "."],
        [str(PYTHON), "-m", "compileall", "-q", "proofreader"],  # which pip leaves out of an editable install
    ):
        if subprocess.run(command, cwd=ROOT, stdout=sys.stderr).returncode:
            sys.exit(f"Set-up failed at: {' '.join(command)}")
    make_link_relative()
    stamp.write_text(wanted, encoding="ascii")


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 - this is what tells the user of an older Python
        sys.exit("Proofreader needs Python 3.11 or later.")
    task = arguments[0] if arguments else ""
    if sys.platform == "linux":
        install_system_packages()
    install_project({"test": "test", "setup": "dev"}.get(task, ""))
    if task == "setup":
        return 0
    if task == "test":
        return subprocess.run([str(PYTHON), "-m", "pytest", *arguments[1:]], cwd=ROOT).returncode
    return subprocess.run([str(PYTHON), "-m", "proofreader", *arguments]).returncode


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
