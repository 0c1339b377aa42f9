import re
from pathlib import Path

import pytest

from scripts import rule_reference

ROOT = Path(__file__).resolve().parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def anchors(page):
    headings = re.findall("^#+ (.+)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_the_rule_reference_is_current():
    assert rule_reference.PAGE.read_text(encoding="utf-8") == rule_reference.page(), rule_reference.__doc__


def test_the_api_example_holds():
    page = (ROOT / "docs" / "scripting.md").read_text(encoding="utf-8")
    (example,) = re.findall("```python\n(.+?)```", page, re.DOTALL)
    assert "assert" in example
    exec(example, {})


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\(([\w./-]*)(?:#([^)]+))?\)", page.read_text(encoding="utf-8")):
        target = page.parent / path if path else page
        assert target.exists(), path
        assert not anchor or anchor in anchors(target), f"{path}#{anchor}"


def test_the_code_names_only_pages_that_exist():
    folders = ("proofreader", "resources", "scripts", "training", "benchmarks", "installer")
    files = [
        path for folder in folders for path in (ROOT / folder).rglob("*") if path.suffix in (".py", ".tsv", ".toml")
    ]
    named = {name for path in files for name in re.findall(r"docs/[\w.-]+\.md", path.read_text(encoding="utf-8"))}
    assert named
    assert [name for name in named if not (ROOT / name).exists()] == []


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text(encoding="utf-8")
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme] == []


def test_the_japanese_guide_names_only_controls_that_exist():
    interface = (ROOT / "resources" / "translations" / "proofreader_ja.ts").read_text(encoding="utf-8")
    named = re.findall("［(.+?)］", (ROOT / "docs" / "guide.ja.md").read_text(encoding="utf-8"))
    assert named
    assert [name for name in named if not re.search(f">{re.escape(name)}[…：(<]", interface)] == []
