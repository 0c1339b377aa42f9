import argparse
from typing import Any

from proofreader.cli import inputs, terminal
from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.formats import Document
from proofreader.tools.comparison import Comparison, Difference, Kind, Verdict, compare, original_of, version_of
from proofreader.tools.excerpts import shortened

HELP = "Lists what changed between two versions, and which corrections a proof has."

_LONGEST = 60
_FOUND = Message("  (the proof has ⟦{text}⟧)", "（校正刷りは⟦{text}⟧）")
_FROM = Message("  (from line {line})", "（元は{line}行目）")
_ONE_STREAM = Message("-: only one version can be standard input", "-: 標準入力から読めるのは1つの版だけです")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("old", metavar="OLD", help="its tracked changes, if it has any, are the corrections")
    parser.add_argument("new", metavar="NEW")
    parser.add_argument("--original", metavar="FILE", help="before the corrections that OLD has; NEW is then the proof")


def run(options: argparse.Namespace) -> int:
    names = [options.old, options.new, *filter(None, [options.original])]
    if names.count(inputs.STANDARD_STREAM) > 1:
        raise ProofreaderError(_ONE_STREAM)
    documents = [inputs.read_input(name, options) for name in names]
    terminal.show_progress("")
    notices = [
        {"path": name} | notice
        for name, document in zip(names, documents, strict=True)
        for notice in inputs.tell_notices(name, document, options).get("notices", ())
    ]
    comparison = _compare(*documents)
    if options.format == "json":
        terminal.print_json(_as_json(comparison) | ({"notices": notices} if notices else {}))
    else:
        for difference in comparison.to_read():
            terminal.print_line(_as_line(options.new, difference, options.language))
        terminal.print_line(comparison.summary().text(options.language))
    return terminal.DONE


def _compare(old: Document, new: Document, first: Document | None = None) -> Comparison:
    corrected, original = version_of(old), version_of(first) if first else original_of(old)
    return compare(corrected, version_of(new), original if first or original != corrected else None)


def _as_json(comparison: Comparison) -> dict[str, Any]:
    listed = {"changes": comparison.changes}
    if comparison.corrections is not None:
        listed |= {"corrections": comparison.corrections, "other_changes": comparison.others}
    return {name: [_entry(difference) for difference in differences] for name, differences in listed.items()}


def _entry(difference: Difference) -> dict[str, Any]:
    (line, start), (old_line, old_start) = difference.new_range.start, difference.old_range.start
    entry = {"line": line + 1, "old": difference.old, "new": difference.new, "kind": difference.kind, "start": start}
    entry |= {"old_line": old_line + 1, "old_start": old_start}
    return entry | ({"verdict": difference.verdict, "found": difference.found} if difference.verdict else {})


def _as_line(name: str, difference: Difference, language: str) -> str:
    (line, start), (before, after) = difference.new_range.start, difference.around
    old, new = _short(difference.old), _short(difference.new)
    if difference.kind is Kind.MOVED:
        change = f"⟦{new}⟧" + _FROM.format(line=difference.old_range.start.line + 1).text(language)
    else:
        change = f"{before}⟦{old} → {new}⟧{after}"
    if difference.verdict is Verdict.DIFFERENT:
        change += _FOUND.format(text=_short(difference.found)).text(language)
    return f"{name}:{line + 1}:{start + 1}: {difference.title.text(language)}: {change}"


def _short(text: str) -> str:
    return shortened(text.replace("\n", "¶"), _LONGEST)
