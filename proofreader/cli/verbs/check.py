import argparse
from typing import Any

from proofreader.cli import inputs, listing, terminal
from proofreader.engine.core.findings import Finding, Severity
from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.engine.runner.batch import Job, check_all
from proofreader.formats import Document

HELP = "Lists findings, as path:line:column with an excerpt."

_SUMMARY = Message(
    "Files checked: {files}. Marks: {marks}, of which errors: {errors}.",
    "{files}ファイルを確認しました。指摘は{marks}件、うちエラーは{errors}件です。",
)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", metavar="FILE", help="- is standard input")
    inputs.add_settings_arguments(parser)
    parser.add_argument("--jobs", type=int, metavar="N", help="processes to use (default: one for each core)")


def run(options: argparse.Namespace) -> int:
    inputs.require_model(options)
    failures: list[dict[str, str]] = []

    def fail(name: str, message: Message) -> None:
        terminal.show_progress("")
        terminal.complain(message, options)
        failures.append({"path": name, "message": message.text(options.language)})

    opened: list[tuple[str, Document, Job]] = []
    for name in options.files:
        try:
            document = inputs.read_input(name, options)
            job = Job(document.passages(document.lines), inputs.settings_for(document, options))
            opened.append((name, document, job))
        except ProofreaderError as error:
            fail(name, error.message)

    checked: list[tuple[str, list[Finding], dict[str, Any]]] = []
    outcomes = check_all([job for *_, job in opened], options.jobs, lambda done: terminal.show_progress(f"{done:.0%}"))
    for (name, document, job), outcome in zip(opened, outcomes, strict=True):
        terminal.show_progress("")
        if isinstance(outcome, ProofreaderError):
            fail(name, outcome.message.about(name))
            continue
        details = {"check": job.settings.depth} | inputs.tell_notices(name, document, options)
        checked.append((name, outcome, details | listing.locations(document, outcome)))
        if options.format == "text":
            for line in listing.as_lines(name, document, outcome, options.language):
                terminal.print_line(line)

    errors = sum(finding.severity is Severity.ERROR for _, findings, _ in checked for finding in findings)
    if options.format == "json":
        # A file that failed is not among "files", where no findings would read as clean text.
        files = [
            {"path": name, "findings": listing.as_json(findings, options.language)} | details
            for name, findings, details in checked
        ]
        terminal.print_json({"files": files, "errors": failures} if failures else {"files": files})
    elif checked:
        marks = sum(len(findings) for _, findings, _ in checked)
        terminal.print_line(_SUMMARY.format(files=len(checked), marks=marks, errors=errors).text(options.language))
    return terminal.BAD_INPUT if failures else terminal.ERRORS_FOUND if errors else terminal.DONE
