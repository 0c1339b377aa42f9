"""Findings as JSON for programs and as lines for people."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

from proofreader.engine.core.findings import Finding, Suggestion, listed_once
from proofreader.engine.core.headwords import Headword
from proofreader.engine.core.messages import Message
from proofreader.formats import Document
from proofreader.tools.excerpts import surroundings

_EXCERPT = 14
_TIMES = Message(" ({count} times)", "（{count}か所）")
_DELETE = Message("(delete)", "（削除）")
_VARIANTS = Message("{folder}: spelt in more than one way: {count}", "{folder}: 表記のゆれ {count}語")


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
        item["suggestions"] = [_suggestion(s) for s in f.suggestions]
        if f.rest:
            item["pieces"] = [
                {"line": f.line + p.lines_away, "start": p.start, "end": p.end, "text": p.text} for p in f.pieces
            ]
        if f.related:
            item["related"] = {"start": f.related[0], "end": f.related[1]}
        if f.kind == "unknown" and f.count > 1:
            item["occurrences"] = places[f.group]
        listed.append(item)
    return listed


def _suggestion(suggestion: Suggestion) -> dict[str, Any]:
    item: dict[str, Any] = {"text": suggestion.text, "safe": suggestion.safe}
    if suggestion.whole:
        item["whole"] = suggestion.whole._asdict()
    return item


def locations(document: Document, findings: Sequence[Finding]) -> dict[str, Any]:
    """The JSON field that names the cell, slide or unit of each line with a finding, where the format has any."""
    named = {str(f.line): location for f in findings if (location := document.location(f.line - 1))}
    return {"locations": named} if named else {}


def as_lines(name: str, document: Document, findings: Sequence[Finding], language: str) -> Iterator[str]:
    for f in listed_once(findings):
        times = _TIMES.format(count=f.count).text(language) if f.kind == "unknown" and f.count > 1 else ""
        yield f"{name}:{f.line}:{f.start + 1}: {f.severity} {f.kind}: {f.message.text(language)}{times} [{f.rule}]"
        offers = " / ".join(s.whole_text or _DELETE.text(language) for s in f.suggestions)
        place = f"{location}: " if (location := document.location(f.line - 1)) else ""
        yield f"    {place}{_excerpt(document.lines, f)}{'  → ' if offers else ''}{offers}"


def _excerpt(lines: Sequence[str], finding: Finding) -> str:
    before, after = surroundings(*finding.around(lines), _EXCERPT)
    return f"{before}⟦{finding.whole_text}⟧{after}"


def headwords_as_json(headwords: Sequence[Headword], paths: Sequence[str]) -> list[dict[str, Any]]:
    return [
        {
            "rule": headword.rule,
            "spellings": [
                {"text": name.ja, "count": sum(counts), "files": _by_file(paths, counts)}
                for name, _, counts, _ in headword.spellings
            ],
        }
        for headword in headwords
    ]


def headwords_as_lines(
    folder: str, headwords: Sequence[Headword], paths: Sequence[str], language: str
) -> Iterator[str]:
    if headwords:
        yield _VARIANTS.format(folder=folder, count=len(headwords)).text(language)
    for headword in headwords:
        yield f"  {' / '.join(spelling.name.text(language) for spelling in headword.spellings)} [{headword.rule}]"
        for spelling in headword.spellings:
            files = ", ".join(f"{path} {count}" for path, count in _by_file(paths, spelling.counts).items())
            yield f"    {spelling.label(language)} ×{sum(spelling.counts)}: {files}"


def _by_file(paths: Sequence[str], counts: Sequence[int]) -> dict[str, int]:
    return {path: count for path, count in zip(paths, counts, strict=True) if count}
