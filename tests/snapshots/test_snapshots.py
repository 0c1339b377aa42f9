"""Every finding on ten sample articles, right or wrong, so that any change in behaviour shows in a diff.

After a change that is meant, run `python3 run.py test tests/snapshots --update-snapshots` and read the diff.
"""

from pathlib import Path

import pytest

from proofreader.engine.core.settings import Profile, Settings
from proofreader.engine.runner.checker import Checker
from proofreader.formats import open_document

HERE = Path(__file__).parent
CONTEXT = 10


def described(finding, line, profiles):
    before, after = line[: finding.start][-CONTEXT:], line[finding.end :][:CONTEXT]
    only = "" if len(profiles) == len(Profile) else f" ({profiles[0]} only)"
    yield f"{finding.line}:{finding.start} {finding.kind} {finding.rule} {finding.severity}{only}"
    yield f"    {before}⟦{finding.text}⟧{after}"
    yield f"    {finding.message}"
    for suggestion in finding.suggestions:
        yield f"    → {suggestion.text or '∅'}{' (safe)' * suggestion.safe}"


def snapshot_of(article):
    document = open_document(article)
    entries = {}
    for profile in Profile:
        for finding in Checker(Settings(profile)).check(document.passages(document.lines)):
            key = (finding.line, finding.start, finding.end, finding.rule, repr(finding.suggestions))
            entries.setdefault(key, (finding, []))[1].append(profile)
    listed = (entries[key] for key in sorted(entries))
    return "".join(f"{row}\n" for f, profiles in listed for row in described(f, document.lines[f.line - 1], profiles))


@pytest.mark.parametrize("article", sorted((HERE / "articles").iterdir()), ids=lambda path: path.name)
def test_the_findings_are_those_of_the_snapshot(article, pytestconfig):
    stored, found = HERE / "findings" / f"{article.stem}.txt", snapshot_of(article)
    if pytestconfig.getoption("update_snapshots"):
        stored.write_text(found, encoding="utf-8", newline="\n")
        pytest.skip("rewritten")
    assert found == stored.read_text(encoding="utf-8"), __doc__
