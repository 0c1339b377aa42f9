"""The package's `licences` folder: the terms of everything in it."""

import json
import re
import shutil
import subprocess
from importlib.metadata import distributions
from pathlib import Path

from installer.runtime import PIP, ROOT, packages_in

_NOTICE = re.compile("licen[cs]e|copying|notice|legal|authors", re.IGNORECASE)
_TERMS = ("License-Expression", "License")
_SHIPPED_FROM_CONDA = ("python", "bzip2", "libexpat", "libffi", "liblzma", "libzlib", "openssl", "ucrt", "vc14_runtime")
# For Qt, SentencePiece, UniDic and the models, whose files come without their terms.
_STANDARD_TEXTS = ("Apache-2.0", "BSD-3-Clause", "CC-BY-SA-3.0", "CC-BY-SA-4.0", "GPL-3.0", "LGPL-3.0", "MIT")


def write(folder: Path, python: Path, scratch: Path) -> None:
    """`scratch` holds the `conda` environment that Python came from."""
    folder.mkdir(parents=True)
    shutil.copy(ROOT / "docs" / "licences.md", folder / "README.md")
    listed = [*_copy_from_wheels(folder, packages_in(python)), *_copy_from_conda(folder, scratch / "conda")]
    (folder / "components.txt").write_text("".join(f"{row}\n" for row in sorted(listed)), encoding="utf-8")
    subprocess.run([*PIP, "--target", scratch / "texts", "spdx==2.5.1", "ipadic==1.0.0"], check=True)
    # janome has IPADIC's words without its notice.
    shutil.copy(scratch / "texts" / "ipadic" / "dicdir" / "COPYING", folder / "IPADIC.txt")
    for name in _STANDARD_TEXTS:
        shutil.copy(scratch / "texts" / "spdx" / "data" / f"{name}.txt", folder)


def _copy_from_wheels(folder: Path, packages: Path) -> list[str]:
    listed = []
    for wheel in distributions(path=[str(packages)]):
        for file in wheel.files or ():
            source = packages / file
            if _NOTICE.search(file.name) and file.suffix != ".py" and source.is_file() and wheel.name != "proofreader":
                target = folder / wheel.name / "-".join(part for part in file.parts[1:] if part != "licenses")
                target.parent.mkdir(exist_ok=True)
                shutil.copy(source, target)
        terms = next((wheel.metadata[key] for key in _TERMS if key in wheel.metadata), "see its folder")
        listed.append(f"{wheel.name} {wheel.version}: {terms.splitlines()[0]}")
    return listed


def _copy_from_conda(folder: Path, environment: Path) -> list[str]:
    listed = []
    for path in (environment / "conda-meta").glob("*.json"):
        record = json.loads(path.read_bytes())
        if record["name"] in _SHIPPED_FROM_CONDA:
            shutil.copytree(Path(record["extracted_package_dir"], "info", "licenses"), folder / record["name"])
            listed.append(f"{record['name']} {record['version']}: {record['license']}")
    return listed
