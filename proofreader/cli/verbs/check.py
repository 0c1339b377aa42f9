import argparse
from collections.abc import Iterable, Sequence
from itertools import groupby
from pathlib import Path
from typing import Any, NamedTuple

from proofreader.cli import inputs, listing, terminal
from proofreader.engine.core.findings import Finding, Severity
from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.engine.runner.batch import Job, check_all, check_issue, checker_for
from proofreader.formats import Document
from proofreader.workspace.issue import is_folder, manuscripts_in

HELP = "Lists findings, as path:line:column with an excerpt. A folder is checked as one issue."

_SUMMARY = Message(
    "Files checked: {files}. Marks: {marks}, of which errors: {errors}.",
    "{files}ファイルを確認しました。指摘は{marks}件、うちエラーは{errors}件です。",
)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", metavar="FILE_OR_FOLDER", help="- is standard input")
    inputs.add_settings_arguments(parser)
    parser.add_argument("--jobs", type=int, metavar="N", help="processes to use (default: one for each core)")


def run(options: argparse.Namespace) -> int:
    inputs.require_model(options)
    checking = _Checking(options)
    for are_folders, names in groupby(options.files, key=_is_folder):
        if are_folders:
            for name in names:
                checking.check_folder(name)
        else:
            checking.check_files(names)
    return checking.finish()


def _is_folder(name: str) -> bool:
    return name not in (inputs.STANDARD_STREAM, "") and is_folder(Path(name))


def _show_progress(share_done: float) -> None:
    terminal.show_progress(f"{share_done:.0%}")


class _Opened(NamedTuple):
    name: str
    document: Document
    job: Job


class _Checking:
    """Text is printed as each file is done, and JSON at the end."""

    def __init__(self, options: argparse.Namespace) -> None:
        self._options = options
        self._findings: list[list[Finding]] = []
        # A file that failed is not among "files", where no findings would read as clean text.
        self._json: dict[str, list[dict[str, Any]]] = {"files": []}

    def check_files(self, names: Iterable[str]) -> None:
        opened = self._open(names)
        self._list(opened, check_all([file.job for file in opened], self._options.jobs, _show_progress))

    def check_folder(self, folder: str) -> None:
        options = self._options
        try:
            paths = manuscripts_in(Path(folder), options.style, self._fail)
        except ProofreaderError as error:
            self._fail(folder, error.message)
            return
        if not (opened := self._open(map(str, paths))):
            return
        outcomes, issue = check_issue([file.job for file in opened], options.jobs, _show_progress)
        self._list(opened, outcomes)
        headwords, names = issue.headwords(checker_for(opened[0].job.settings)), [file.name for file in opened]
        if options.format == "json":
            table = {"variants": listing.headwords_as_json(headwords, names)}
            table["names"] = [
                headword["spellings"][0] for headword in listing.headwords_as_json(issue.proper_names(), names)
            ]
            self._json.setdefault("issues", []).append({"path": folder} | table)
        else:
            inside = [str(Path(name).relative_to(folder)) for name in names]
            for line in listing.headwords_as_lines(folder, headwords, inside, options.language):
                terminal.print_line(line)

    def finish(self) -> int:
        errors = sum(finding.severity is Severity.ERROR for findings in self._findings for finding in findings)
        if self._options.format == "json":
            terminal.print_json(self._json)
        elif self._findings:
            summary = _SUMMARY.format(files=len(self._findings), marks=sum(map(len, self._findings)), errors=errors)
            terminal.print_line(summary.text(self._options.language))
        return terminal.BAD_INPUT if "errors" in self._json else terminal.ERRORS_FOUND if errors else terminal.DONE

    def _open(self, names: Iterable[str]) -> list[_Opened]:
        opened = []
        for name in names:
            try:
                document = inputs.read_input(name, self._options)
                job = Job(document.passages(document.lines), inputs.settings_for(document, self._options))
                opened.append(_Opened(name, document, job))
            except ProofreaderError as error:
                self._fail(name, error.message)
        return opened

    def _list(self, opened: Sequence[_Opened], outcomes: Iterable[list[Finding] | ProofreaderError]) -> None:
        options = self._options
        for (name, document, job), outcome in zip(opened, outcomes, strict=True):
            terminal.show_progress("")
            if isinstance(outcome, ProofreaderError):
                self._fail(name, outcome.message.about(name))
                continue
            self._findings.append(outcome)
            details = {"check": job.settings.depth} | inputs.tell_notices(name, document, options)
            if options.format == "json":
                listed = {"path": name, "findings": listing.as_json(outcome, options.language)}
                self._json["files"].append(listed | details | listing.locations(document, outcome))
            else:
                for line in listing.as_lines(name, document, outcome, options.language):
                    terminal.print_line(line)

    def _fail(self, name: str | Path, message: Message) -> None:
        terminal.show_progress("")
        terminal.complain(message, self._options)
        self._json.setdefault("errors", []).append({"path": str(name), "message": message.text(self._options.language)})
