"""The text of DrawingML: slides, speaker notes, text boxes, tables, chart titles and the descriptions of pictures."""

from collections.abc import Iterator

from proofreader.engine.core.passages import Role
from proofreader.formats.segmented import Segment, has_words
from proofreader.formats.splicing import LINE_BREAK, Chunk, Escape
from proofreader.formats.structured import OBJECT_MARK
from proofreader.formats.xml_text import Node, elements, escape_text

# By a placeholder's type. One without a type holds a slide's bullet points.
_PLACEHOLDER_ROLES = {"title": Role.HEADING, "ctrTitle": Role.HEADING, "subTitle": Role.HEADING, "": Role.LIST}
_ENCLOSING_ROLES = {"tc": Role.TABLE, "notes": Role.NOTE, "chartSpace": Role.CAPTION}
_PROPERTIES = {"pPr", "endParaRPr"}


def drawing_segments(xml: str, part: str, location: str) -> list[Segment]:
    segments: list[Segment] = []
    latest: dict[str, int] = {}
    for node, segment in _segments(xml):
        if not any(outer.name == "Fallback" for outer in node.ancestors()):
            latest[segment.text] = len(segments)
            segments.append(segment._replace(part=part, location=location))
        elif (index := latest.get(segment.text)) is not None:
            # The copy for older readers is kept in step.
            segments[index] = segments[index]._replace(copies=segments[index].copies + segment.copies)
    return segments


def _segments(xml: str) -> Iterator[tuple[Node, Segment]]:
    role = Role.BODY
    for node in elements(xml, ("cNvPr", "ph", "p")):
        found = []
        if node.name == "cNvPr":  # opens each shape
            role = Role.BODY
            described = (name for name in ("title", "descr") if name in node.attributes)
            found = [Segment((node.attribute_run(xml, name),), role=Role.CAPTION) for name in described]
        elif node.name == "ph":
            role = _PLACEHOLDER_ROLES.get(node.get("type"), Role.BODY)
        else:
            found = [Segment((tuple(_chunks(xml, node)),), role=_role(node, role))]
        yield from ((node, segment) for segment in found if has_words(segment.text))


def _role(paragraph: Node, of_shape: Role) -> Role:
    enclosing = (_ENCLOSING_ROLES[node.name] for node in paragraph.ancestors() if node.name in _ENCLOSING_ROLES)
    return next(enclosing, Role.LIST if any(paragraph.descendants("buChar", "buAutoNum")) else of_shape)


def _chunks(xml: str, paragraph: Node) -> Iterator[Chunk]:
    formatting = ""
    for node in paragraph.children():
        properties = node.child("rPr")
        if properties or node.name == "r":
            formatting = xml[properties.start : properties.end] if properties else ""
        within, beside = _escapes(paragraph.prefix, formatting)
        if node.name == "r":
            yield from (chunk._replace(escape=within) for text in node.children("t") for chunk in text.chunks)
        elif node.name not in _PROPERTIES:
            yield node.as_chunk(LINE_BREAK if node.name == "br" else OBJECT_MARK, beside)


def _escapes(a: str, formatting: str) -> tuple[Escape, Escape]:
    """For text typed within a run, where a line break cuts it in two, and beside one, where it needs its own."""
    opening, closing = f"<{a}r>{formatting}<{a}t>", f"</{a}t></{a}r>"

    def within(text: str) -> str:
        return f"{closing}<{a}br>{formatting}</{a}br>{opening}".join(map(escape_text, text.split(LINE_BREAK)))

    return within, lambda text: opening + within(text) + closing
