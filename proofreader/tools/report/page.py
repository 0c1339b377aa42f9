"""The HTML report: the manuscript with its marks in place and notes beside it."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

from proofreader.engine.core.findings import Finding, Kind
from proofreader.engine.core.locations import RESOURCES
from proofreader.engine.core.messages import Message, Notice
from proofreader.formats.encodings import encode
from proofreader.tools.report.html_page import escaped, html_page
from proofreader.tools.report.labels import DELETE, KINDS, NOTICE, SEVERITIES, family_name

Numbered = tuple[int, Finding]

_HEADING = Message("Proofreading report", "校正レポート")
_TOTAL = Message("Marks: {count:,}", "指摘 {count:,}件")
_AT_LINE = Message("Line {line}: {notice}", "{line}行目: {notice}")
_BODY = """<header>
<p>{heading}</p>
<h1>{title}</h1>
<p class="legend"><b>{total}</b> {legend}</p>
{notices}</header>
<main>
{paragraphs}
</main>
"""


def html_report(
    title: str, lines: Sequence[str], findings: Sequence[Finding], language: str, notices: Sequence[Notice] = ()
) -> bytes:
    by_line: dict[int, list[Numbered]] = defaultdict(list)
    for number, finding in enumerate(sorted(findings, key=lambda f: (f.line, f.start, f.end)), 1):
        by_line[finding.line].append((number, finding))
    counts = Counter(finding.kind for finding in findings)
    legend = (
        f'<mark class="{kind}">{KINDS[kind].text(language)} {counts[kind]}</mark>' for kind in Kind if counts[kind]
    )
    body = _BODY.format(
        title=escaped(title),
        heading=_HEADING.text(language),
        total=_TOTAL.format(count=len(findings)).text(language),
        legend=" ".join(legend),
        notices="".join(_notice(notice, language) for notice in notices),
        paragraphs="\n".join(_paragraph(at, line, by_line[at], language) for at, line in enumerate(lines, 1)),
    )
    style = (RESOURCES / "report.css").read_text(encoding="utf-8")
    return encode(html_page(title, _HEADING, style, body, language), "utf-8")


def _notice(notice: Notice, language: str) -> str:
    message = _AT_LINE.format(line=notice.line, notice=notice.message) if notice.line else notice.message
    return f'<p class="notice"><b>{NOTICE.text(language)}</b> {escaped(message.text(language))}</p>\n'


def _paragraph(line_number: int, line: str, findings: Sequence[Numbered], language: str) -> str:
    notes = "".join(_note(number, finding, language) for number, finding in findings)
    text = f'<p lang="ja" data-line="{line_number}">{"".join(_marked(line, findings))}</p>'
    return f"<section>{text}{notes and f'<ul>{notes}</ul>'}</section>"


def _marked(line: str, findings: Sequence[Numbered]) -> Iterator[str]:
    """Where marks overlap, the one that starts last is drawn. Each keeps its own number."""
    starting: dict[int, list[Numbered]] = defaultdict(list)
    for numbered in findings:
        starting[numbered[1].start].append(numbered)
    covering: list[Numbered] = []
    for start, end in pairwise(sorted({0, len(line), *starting, *(finding.end for _, finding in findings)})):
        covering = [numbered for numbered in covering if numbered[1].end > start] + starting[start][::-1]
        text = escaped(line[start:end])
        yield f'<mark class="{covering[-1][1].kind}">{text}</mark>' if covering else text
        for number, finding in reversed(covering):
            if finding.end == end:
                yield f'<a id="mark-{number}" href="#note-{number}">{number}</a>'


def _note(number: int, finding: Finding, language: str) -> str:
    texts = (suggestion.whole_text for suggestion in finding.suggestions)
    offered = (f"<ins>{escaped(text)}</ins>" if text else DELETE.text(language) for text in texts)
    change = f" → {' / '.join(offered)}" if finding.suggestions else ""
    names = (KINDS[finding.kind], family_name(finding), SEVERITIES[finding.severity])
    label = " · ".join(dict.fromkeys(name.text(language) for name in names))
    return (
        f'<li id="note-{number}" class="{finding.kind}"><a href="#mark-{number}">{number}</a> <small>{label}</small> '
        f'<b lang="ja">{escaped(finding.whole_text)}{change}</b> '
        f"<span>{escaped(finding.message.text(language))}</span></li>"
    )
