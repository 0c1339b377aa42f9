"""The command line, called in this process, so that the figures are those of what users run."""

import io
import json
import os
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from pathlib import Path
from typing import Any, NamedTuple
from unittest.mock import patch

from benchmarks.accuracy.scores import ScoringError
from proofreader import cli
from proofreader.cli.terminal import DONE, ERRORS_FOUND


class Mark(NamedTuple):
    kind: str
    line: int
    start: int
    end: int
    text: str
    rule: str = ""
    severity: str = ""
    fix: str | None = None  # the first suggestion
    safe: bool = False


class Product:
    def __init__(self, folder: Path, check_options: Sequence[str]) -> None:
        self._folder = folder
        self._check_options = check_options

    def check(self, documents: Sequence[str], profile: str) -> list[list[Mark]]:
        files = self._run(["check", "--profile", profile, *self._check_options], documents)["files"]
        return [[_mark(finding) for finding in file["findings"]] for file in files]

    def expressions(self, document: str) -> list[Mark]:
        found = self._run(["expressions"], [document])["expressions"]
        return [Mark("expression", item["line"], item["start"], item["end"], item["text"]) for item in found]

    def bunsetsu(self, document: str) -> list[list[str]]:
        return list(self._run(["bunsetsu"], [document])["lines"])

    def _run(self, command: Sequence[str], documents: Sequence[str]) -> Any:
        paths = [self._folder / f"{number}.txt" for number in range(len(documents))]
        for path, document in zip(paths, documents, strict=True):
            path.write_bytes(document.encode())
        with redirect_stdout(io.StringIO()) as output, redirect_stderr(io.StringIO()) as errors:
            try:
                status = cli.main([*command, "--format=json", *map(str, paths)])
            except SystemExit as usage:
                raise ScoringError(errors.getvalue().strip()) from usage
        if status not in (DONE, ERRORS_FOUND):
            raise ScoringError(errors.getvalue().strip() or "interrupted")
        return json.loads(output.getvalue())


@contextmanager
def fresh_product(check_options: Sequence[str]) -> Iterator[Product]:
    """Without the dictionary, ignores and house style of whoever runs it."""
    with tempfile.TemporaryDirectory() as folder, patch.dict(os.environ, PROOFREADER_DATA_DIR=folder):
        yield Product(Path(folder), check_options)


def _mark(finding: dict[str, Any]) -> Mark:
    mark = Mark(**{field: finding[field] for field in Mark._fields if field in finding})
    return next((mark._replace(fix=first["text"], safe=first["safe"]) for first in finding["suggestions"]), mark)
