"""The package's `python` folder: the interpreter, the libraries, the dictionaries and the model."""

import compileall
import os
import py_compile
import re
import shutil
import subprocess
import sys
import tomllib
from importlib.metadata import version
from pathlib import Path

from proofreader.engine.models.verifier.store import require_model

ROOT = Path(__file__).resolve().parents[1]
# That of the Python which builds it, since it compiles the modules.
PYTHON_VERSION = f"{sys.version_info.major}.{sys.version_info.minor}"
PIP = (sys.executable, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--no-compile")
FOR_WINDOWS = ("--platform", "win_amd64", "--only-binary", ":all:")

# Later versions need Windows' own ICU, so they cannot be tried under Wine.
_PINNED = {"PySide6-Essentials": "6.8.*"}
_PYTHON_LIBRARIES = ("ffi-*", "libbz2", "libcrypto-*", "libexpat", "liblzma", "libssl-*")
_UNUSED_IN_PYTHON = (
    "Lib/ensurepip Lib/idlelib Lib/lib2to3 Lib/pydoc_data Lib/sqlite3 Lib/test Lib/tkinter Lib/turtledemo Lib/venv "
    "DLLs/*.pdb DLLs/*test* DLLs/_sqlite3.pyd DLLs/_tkinter.pyd"
).split()
_UNUSED_IN_PACKAGES = (
    "bin janome/sysdic lxml/includes numpy/**/tests numpy/f2py numpy/_core/include onnx/backend onnx/test "
    "onnxruntime/quantization onnxruntime/tools onnxruntime/transformers **/*.pyi **/*.lib **/*.pyx **/*.pxd"
).split()
_QT_PLUGINS = "platforms/q[wo]* styles/* iconengines/* imageformats/qsvg.dll imageformats/qico.dll".split()


def packages_in(python: Path) -> Path:
    return python / "Lib" / "site-packages"


def add_python(environment: Path, python: Path) -> None:
    create = ["micromamba", "create", "--yes", "--quiet", "--platform", "win-64", "--channel", "conda-forge"]
    subprocess.run([*create, "--prefix", environment, f"python={PYTHON_VERSION}"], check=True)
    for name in ("Lib", "DLLs"):
        shutil.copytree(
            environment / name, python / name, ignore=shutil.ignore_patterns("__pycache__", "site-packages")
        )
    libraries = (path for name in _PYTHON_LIBRARIES for path in environment.glob(f"Library/bin/{name}.dll"))
    for path in (*environment.glob("*.dll"), *environment.glob("python*.exe"), *libraries):
        shutil.copy(path, python)
    # With this file, Python ignores the registry, PYTHONPATH and any other Python on the machine.
    search_path = python / f"python{PYTHON_VERSION.replace('.', '')}._pth"
    search_path.write_text("DLLs\nLib\nLib\\site-packages\n", encoding="ascii")


def add_packages(python: Path) -> None:
    """In the versions of this environment, which are those that the tests ran with."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    names = (re.split("[<>=]", requirement)[0] for requirement in project["dependencies"])
    pins = [f"{name}=={_PINNED.get(name) or version(name)}" for name in names]
    target = ["--target", str(packages_in(python))]
    subprocess.run([*PIP, *target, *FOR_WINDOWS, *pins], check=True)
    subprocess.run([*PIP, *target, "--no-deps", "--upgrade", ROOT], check=True)
    for record in packages_in(python).glob("*.dist-info/direct_url.json"):
        record.unlink()  # It names the folder that this was built in.


def trim(python: Path) -> None:
    packages = packages_in(python)
    unused = [path for pattern in _UNUSED_IN_PYTHON for path in python.glob(pattern)]
    unused += [path for pattern in _UNUSED_IN_PACKAGES for path in packages.glob(pattern)]
    qt = packages / "PySide6"
    kept = {path for pattern in _qt_files_in_use() for path in qt.glob(pattern)}
    unused += [path for path in qt.rglob("*") if path.is_file() and path not in kept]
    for path in unused:
        if path.is_dir():
            shutil.rmtree(path)
        else:
            path.unlink(missing_ok=True)
    for folder in sorted(qt.rglob("*"), reverse=True):
        if folder.is_dir() and not any(folder.iterdir()):
            folder.rmdir()


def _qt_files_in_use() -> list[str]:
    source = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "proofreader").rglob("*.py"))
    modules = {*re.findall(r"PySide6\.Qt(\w+)", source), "Svg"}
    return [
        *("*.py", "support/*.py", "pyside6.abi3.dll", "*140*.dll", "translations/qtbase_ja.qm"),
        *(name for module in modules for name in (f"Qt{module}.pyd", f"Qt6{module}.dll")),
        *(f"plugins/{pattern}" for pattern in _QT_PLUGINS),
    ]


def add_dictionaries_and_model(python: Path, cache: Path) -> None:
    """Their files are the same on every system, so they are made here and the first start is as quick as any."""
    proofreader = [sys.executable, "-m", "proofreader"]
    subprocess.run([*proofreader, "model", "install"], cwd=ROOT, check=True)
    model = require_model()
    shutil.copytree(model, python / "bundled" / model.name)
    environment = {**os.environ, "PROOFREADER_CACHE_DIR": str(cache)}
    subprocess.run(
        [*proofreader, "bunsetsu", "-"],
        input="辞書".encode(),
        capture_output=True,
        cwd=ROOT,
        env=environment,
        check=True,
    )
    for checksum in cache.glob("*/checksum"):
        shutil.copytree(checksum.parent, python / "bundled" / checksum.parent.name)


def compile_modules(python: Path) -> None:
    # Installing changes the files' dates, which would make compiled modules look stale.
    unchecked = py_compile.PycInvalidationMode.UNCHECKED_HASH
    compileall.compile_dir(python / "Lib", quiet=2, workers=0, invalidation_mode=unchecked, stripdir=str(python))
