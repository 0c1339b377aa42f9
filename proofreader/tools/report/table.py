"""The CSV report: one row for each notice, then one for each finding."""

from collections.abc import Sequence

from proofreader.engine.core.findings import Finding
from proofreader.engine.core.messages import Message, Notice
from proofreader.formats.spreadsheet import csv_bytes
from proofreader.tools.report.labels import DELETE, KINDS, NOTICE, SEVERITIES, family_name

_CONTEXT = 20
_COLUMNS = (
    Message("File", "ファイル"),
    Message("Line", "行"),
    Message("Column", "桁"),
    Message("Kind", "種類"),
    Message("Severity", "重要度"),
    Message("Text", "該当箇所"),
    Message("Suggestions", "修正案"),
    Message("Reason", "理由"),
    Message("Context", "前後の文"),
    Message("Rule", "ルール"),
    Message("Family", "分類"),
)


def csv_report(
    title: str, lines: Sequence[str], findings: Sequence[Finding], language: str, notices: Sequence[Notice] = ()
) -> bytes:
    rows = [_notice_row(title, notice, language) for notice in notices]
    rows += (_row(title, lines, finding, language) for finding in findings)
    return csv_bytes([[column.text(language) for column in _COLUMNS], *rows])


def _notice_row(title: str, notice: Notice, language: str) -> list[str | int]:
    kind, reason = NOTICE.text(language), notice.message.text(language)
    return [title, notice.line or "", "", kind, "", "", "", reason, "", notice.code, ""]


def _row(title: str, lines: Sequence[str], finding: Finding, language: str) -> list[str | int]:
    before, after = finding.around(lines)
    return [
        title,
        finding.line,
        finding.start + 1,
        KINDS[finding.kind].text(language),
        SEVERITIES[finding.severity].text(language),
        finding.whole_text,
        " / ".join(suggestion.whole_text or DELETE.text(language) for suggestion in finding.suggestions),
        finding.message.text(language),
        f"{before[-_CONTEXT:]}【{finding.whole_text}】{after[:_CONTEXT]}",
        finding.rule,
        family_name(finding).text(language),
    ]
