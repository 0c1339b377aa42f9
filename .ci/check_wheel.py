"""Run by the Python of a fresh install, outside the checkout, whose path is the one argument."""

import importlib
import json
import subprocess
import sys
from pathlib import Path

import proofreader
from proofreader.engine.core.locations import RESOURCES


def files_in(folder: Path) -> set[Path]:
    return {path.relative_to(folder) for path in folder.rglob("*") if path.is_file()}


def main(checkout: Path) -> None:
    assert not Path(proofreader.__file__).is_relative_to(checkout), "the checkout was imported, not the wheel"
    assert files_in(RESOURCES) == files_in(checkout / "resources"), "the wheel's resources differ from the checkout's"
    command = [str(Path(sys.executable).with_name("proofreader")), "check", "--format", "json", "-"]
    done = subprocess.run(command, input="ずーっとコンピユーターを使う。".encode(), capture_output=True)
    assert done.returncode == 1, done.stderr
    kinds = [finding["kind"] for finding in json.loads(done.stdout)["files"][0]["findings"]]
    assert kinds == ["colloquial", "typo"], kinds
    importlib.import_module("proofreader.ui.app")
    docs = importlib.import_module("proofreader.ui.dialogs.guide").DOCS
    assert files_in(docs) == files_in(checkout / "docs"), "the wheel lacks the guide that Help opens"
    print("The wheel runs from outside the checkout.")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
