"""Findings as JSON for programs and as lines for people."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

from proofreader.engine.core.findings import Finding, listed_once
from proofreader.engine.core.messages import Message

_EXCERPT = 14
_TIMES = Message(" ({count} times)", "（{count}か所）")
_DELETE = Message("(delete)", "（削除）")


def as_json(findings: Sequence[Finding], language: str) -> list[dict[str, Any]]:
    places = defaultdict(list)
    for f in findings:
        places[f.group].append({"line": f.line, "start": f.start, "end": f.end})
    listed = []
    for f in listed_once(findings):
        item = {
            key: getattr(f, key)
            for key in ("kind", "family", "rule", "severity", "line", "start", "end", "text", "count")
        }
        item["message"] = f.message.text(language)
        item["suggestions"] = [{"text": s.text, "safe": s.safe} for s in f.suggestions]
        if f.related:
            item["related"] = {"start": f.related[0], "end": f.related[1]}
        if f.kind == "unknown" and f.count > 1:
            item["occurrences"] = places[f.group]
        listed.append(item)
    return listed


def as_lines(name: str, lines: Sequence[str], findings: Sequence[Finding], language: str) -> Iterator[str]:
    for f in listed_once(findings):
        times = _TIMES.format(count=f.count).text(language) if f.kind == "unknown" and f.count > 1 else ""
        yield f"{name}:{f.line}:{f.start + 1}: {f.severity} {f.kind}: {f.message.text(language)}{times} [{f.rule}]"
        offers = " / ".join(s.text or _DELETE.text(language) for s in f.suggestions)
        yield f"    {_excerpt(lines[f.line - 1], f)}{'  → ' if offers else ''}{offers}"


def _excerpt(line: str, finding: Finding) -> str:
    start, end = max(0, finding.start - _EXCERPT), finding.end + _EXCERPT
    marked = f"{line[start : finding.start]}⟦{finding.text}⟧{line[finding.end : end]}"
    return "…" * (start > 0) + marked + "…" * (end < len(line))
