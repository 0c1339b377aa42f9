"""Builds Proofreader for Windows: a portable folder, and an installer of it.

    .venv/bin/python -m installer [--output dist] [--folder-only]

It runs on Linux, and needs micromamba, makensis and a network.
"""

import argparse
import shutil
import sys
import tempfile
from pathlib import Path

from installer import notices, programs, runtime

_TOOLS = ("micromamba", "makensis")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--output", type=Path, default=runtime.ROOT / "dist")
    parser.add_argument("--folder-only", action="store_true", help="skip the installer, which is slow to compress")
    options = parser.parse_args()
    if missing := [tool for tool in _TOOLS if not shutil.which(tool)]:
        sys.exit(f"Install {' and '.join(missing)} first.")
    folder = options.output.resolve() / "Proofreader"
    shutil.rmtree(folder, ignore_errors=True)
    with tempfile.TemporaryDirectory() as scratch_name:
        scratch, python = Path(scratch_name), folder / "python"
        runtime.add_python(scratch / "conda", python)
        runtime.add_packages(python)
        notices.write(folder / "licences", python, scratch)
        runtime.trim(python)
        runtime.add_dictionaries_and_model(python, scratch / "cache")
        runtime.compile_modules(python)
        programs.add_launchers(folder)
    print(f"{folder}: {sum(path.stat().st_size for path in folder.rglob('*') if path.is_file()) / 1e6:.0f} MB")
    if not options.folder_only:
        setup = programs.make_installer(folder)
        print(f"{setup}: {setup.stat().st_size / 1e6:.0f} MB")


if __name__ == "__main__":
    main()
