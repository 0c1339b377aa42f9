"""Findings for the author, who may not have Proofreader: as a page to read, or as a table to sort."""

from collections.abc import Sequence
from pathlib import Path

from proofreader.engine.core.atomic import write_atomically
from proofreader.engine.core.findings import Finding
from proofreader.engine.core.messages import Message, Notice, ProofreaderError
from proofreader.formats.catalogue import FileFilter
from proofreader.formats.document import naming
from proofreader.tools.report.page import html_report
from proofreader.tools.report.table import csv_report

__all__ = ["REPORT_FILTERS", "csv_report", "html_report", "save_report"]

_HTML = FileFilter(Message("Web page", "Web ページ"), (".html", ".htm"))
_CSV = FileFilter(Message("CSV for Excel", "Excel 用 CSV"), (".csv",))
REPORT_FILTERS = (_HTML, _CSV)

_SUFFIX = Message("a report's name must end in .html or .csv", "レポートの名前は .html か .csv で終わる必要があります")


def save_report(
    path: Path,
    title: str,
    lines: Sequence[str],
    findings: Sequence[Finding],
    language: str,
    notices: Sequence[Notice] = (),
) -> None:
    """Write HTML or CSV, as the suffix says. `findings` and `notices` are those of `lines`. Raises ProofreaderError."""
    with naming(path):
        if path.suffix.lower() in _HTML.suffixes:
            data = html_report(title, lines, findings, language, notices)
        elif path.suffix.lower() in _CSV.suffixes:
            data = csv_report(title, lines, findings, language, notices)
        else:
            raise ProofreaderError(_SUFFIX)
    write_atomically(path, data)
