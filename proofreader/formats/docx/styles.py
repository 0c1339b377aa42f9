"""What a document's styles and structure say about a paragraph or a run."""

import re
import unicodedata
from collections.abc import Iterator

from proofreader.engine.core.passages import Role
from proofreader.formats.annotations import LineStyle, Part
from proofreader.formats.docx.names import (
    PARAGRAPH,
    PARAGRAPH_PROPERTIES,
    RUN,
    RUN_PROPERTIES,
    TEXT,
    TEXT_BOX,
    Element,
    is_live,
    is_on,
    value_of,
    w,
)
from proofreader.formats.docx.paragraphs import Line

# The switches that take a run out of the text as it is to be read.
SET_APART = ("vanish", "strike", "dstrike")

_PARTS = {
    w("tc"): Part.TABLE_CELL,
    TEXT_BOX: Part.TEXT_BOX,
    w("footnote"): Part.FOOTNOTE,
    w("endnote"): Part.ENDNOTE,
    w("hdr"): Part.PAGE_HEADER,
    w("ftr"): Part.PAGE_FOOTER,
}
_ROLE_OF_PART = {
    Part.TABLE_CELL: Role.TABLE,
    Part.FOOTNOTE: Role.NOTE,
    Part.ENDNOTE: Role.NOTE,
    # A running head is a label and no sentence.
    Part.PAGE_HEADER: Role.CAPTION,
    Part.PAGE_FOOTER: Role.CAPTION,
}
# Searched in this order in a style's name, in lower case and without spaces.
_NAMED_ROLES = {
    Role.CAPTION: re.compile(
        "caption|(?:figure|table)(?:title|heading)|図表番号|キャプション|写真説明|絵解き|[図表]の?(?:タイトル|題目)"
    ),
    Role.LIST: re.compile(r"^list|bullet|^toc\d|箇条書き|段落番号|リスト|^一覧|^目次\d"),
    Role.HEADING: re.compile("heading|headline|subhead|title|見出し|表題|副題|タイトル"),
    Role.QUOTATION: re.compile("quot|blocktext|引用"),
    Role.NOTE: re.compile("^(?:foot|end)?notes?(?:text)?$|脚注|後注|注釈|注記|^注$"),
}
_NAMED_LEVELS = {"大見出し": 1, "中見出し": 2, "小見出し": 3}
_BODY_OUTLINE_LEVEL = 9
# Interviewers' questions and speech are often bold too.
_HEADLINE = re.compile("(?![―─—ー「])[^。]{2,40}")
_TITLE_SIZE = 1.5  # times that of the body
_WORD_SIZE = 21  # half points, where a file names none


class Styles:
    def __init__(self, root: Element | None) -> None:
        styles = [] if root is None else root.findall(w("style"))
        self._styles = {style.get(w("styleId")): style for style in styles}
        self._default_size = value_of(root, "docDefaults", "rPrDefault", "rPr", "sz")
        defaults = (s for s in styles if s.get(w("type")) == "paragraph" and is_on(s.get(w("default"))))
        self._default = next((style.get(w("styleId")) for style in defaults), None)
        self._values: dict[tuple[str | None, ...], str | None] = {}
        self._roles: dict[str | None, tuple[Role, int]] = {}
        self._sets_apart = any(value_of(style, "rPr", name) is not None for style in styles for name in SET_APART)

    def of_line(self, line: Line) -> LineStyle:
        # Of paragraphs that a tracked change has joined, the first with text gives the look.
        with_text = (one for one in line.paragraphs[:-1] if any(map(is_live, one.iter(TEXT))))
        paragraph = next(with_text, line.paragraphs[-1])
        part = next((_PARTS[str(holder.tag)] for holder in paragraph.iterancestors(*_PARTS)), Part.BODY)
        properties = paragraph.find(PARAGRAPH_PROPERTIES)
        style = value_of(properties, "pStyle")
        role, level = self._named_role(style)
        outline = value_of(properties, "outlineLvl") or self._inherited(style, "pPr", "outlineLvl") or ""
        numbering = value_of(properties, "numPr", "numId") or self._inherited(style, "pPr", "numPr", "numId")
        if outline.isdecimal() and int(outline) < _BODY_OUTLINE_LEVEL and role is not Role.CAPTION:
            role, level = Role.HEADING, int(outline) + 1
        elif role is Role.BODY and is_on(numbering):
            role = Role.LIST
        elif (role, part) == (Role.BODY, Part.BODY):
            role, level = self._role_by_look(paragraph)
        column, columns = _column_of(paragraph) if part is Part.TABLE_CELL else (0, 0)
        return LineStyle(_ROLE_OF_PART.get(part, role) if role is Role.BODY else role, level, part, column, columns)

    def setting_apart(self, run: Element) -> list[str]:
        """Those of SET_APART that are on for a run in a paragraph."""
        properties = run.find(RUN_PROPERTIES)
        if not self._sets_apart and (properties is None or next(properties.iter(*map(w, SET_APART)), None) is None):
            return []
        return [name for name in SET_APART if is_on(self._run_value(run, name))]

    def size_of(self, run: Element) -> int:
        """In half points."""
        size = self._run_value(run, "sz") or self._default_size or ""
        return int(size) if size.isdecimal() else _WORD_SIZE

    def _role_by_look(self, paragraph: Element) -> tuple[Role, int]:
        """Many writers make a heading by hand: a short line that is no sentence, all bold or much larger."""
        runs = [run for child in paragraph.iterchildren(RUN, w("ins"), w("hyperlink")) for run in child.iter(RUN)]
        texts = {run: text for run in runs if (text := "".join(one.text or "" for one in run.iterfind(TEXT)).strip())}
        if not _HEADLINE.fullmatch("".join(texts.values())):
            return Role.BODY, 0
        usual = self._inherited(self._default, "rPr", "sz") or self._default_size or ""
        if min(map(self.size_of, texts)) >= _TITLE_SIZE * (int(usual) if usual.isdecimal() else _WORD_SIZE):
            return Role.HEADING, 1
        return (Role.HEADING, 2) if all(is_on(self._run_value(run, "b")) for run in texts) else (Role.BODY, 0)

    def _run_value(self, run: Element, name: str) -> str | None:
        paragraph_style = value_of(next(run.iterancestors(PARAGRAPH), None), "pPr", "pStyle") or self._default
        values = (
            value_of(run, "rPr", name),
            self._inherited(value_of(run, "rPr", "rStyle"), "rPr", name),
            self._inherited(paragraph_style, "rPr", name),
        )
        return next((value for value in values if value is not None), None)

    def _lineage(self, style: str | None) -> Iterator[str]:
        """The style and those it is based on, nearest first."""
        seen = set()
        while style is not None and style not in seen:
            yield style
            seen.add(style)
            style = value_of(self._styles.get(style), "basedOn")

    def _inherited(self, style: str | None, *path: str) -> str | None:
        if (key := (style, *path)) not in self._values:
            values = (value_of(self._styles.get(one), *path) for one in self._lineage(style))
            self._values[key] = next((value for value in values if value is not None), None)
        return self._values[key]

    def _named_role(self, style: str | None) -> tuple[Role, int]:
        if style not in self._roles:
            names = (value_of(self._styles.get(one), "name") or one for one in self._lineage(style))
            self._roles[style] = next(filter(None, map(_role_named, names)), (Role.BODY, 0))
        return self._roles[style]


def _role_named(name: str) -> tuple[Role, int] | None:
    name = unicodedata.normalize("NFKC", name).lower().replace(" ", "")
    role = next((role for role, pattern in _NAMED_ROLES.items() if pattern.search(name)), None)
    if role is not Role.HEADING:
        return None if role is None else (role, 0)
    digit = re.search("[1-9]", name)
    return role, int(digit[0]) if digit else _NAMED_LEVELS.get(name, 0)


def _column_of(paragraph: Element) -> tuple[int, int]:
    """The index of its cell in the row, and the number of cells there."""
    cell = next(paragraph.iterancestors(w("tc")))
    before, after = (sum(1 for _ in cell.itersiblings(w("tc"), preceding=way)) for way in (True, False))
    return before, before + 1 + after
