"""Fields and editable regions, which may run on through several paragraphs."""

import re
from collections import defaultdict
from dataclasses import dataclass
from typing import NamedTuple

from proofreader.formats.docx.names import PARAGRAPH, TEXT_BOX, Element, is_live, w

FIELD_MARK = w("fldChar")
PERMISSION_START, PERMISSION_END = w("permStart"), w("permEnd")

# Word 97 wrote ruby, combined and enclosed characters as EQ fields, and converted documents still do.
_OVERSTRIKE = re.compile(r"\s*EQ\b.*?\\o\s*(?:\\a[a-z]\s*)?\((.*)[,;]([^()]*)\)\s*$", re.IGNORECASE)
_RAISED = re.compile(r"\s*\\s\s*\\up\s*\d+\s*\(([^()]+)\)\s*", re.IGNORECASE)
_LONGEST_OVERSTRIKE = 1000
# Word writes the result of every other field anew when it is updated.
_TYPED = re.compile(r"\s*(?:HYPERLINK|FORMTEXT)\b", re.IGNORECASE)


class CarriedField(NamedTuple):
    instruction: str
    in_result: bool


class Opening(NamedTuple):
    """What is open where a paragraph starts."""

    fields: tuple[CarriedField, ...] = ()
    # The ids of the regions that everyone may edit in a protected document.
    permissions: frozenset[str] = frozenset()


def is_computed(instruction: str) -> bool:
    return not _TYPED.match(instruction)


def is_form_field(instruction: str) -> bool:
    return instruction.upper().split()[:1] == ["FORMTEXT"]


def overstruck(instruction: str) -> tuple[str, str]:
    """The text that an EQ field shows, and its reading if it is ruby. Both are empty for any other field."""
    match = _OVERSTRIKE.match(instruction[:_LONGEST_OVERSTRIKE])
    if match is None:
        return "", ""
    raised = _RAISED.fullmatch(match[1])
    return match[2], raised[1] if raised else ""


def permissions_after(marker: Element, before: frozenset[str]) -> frozenset[str]:
    own = {marker.get(w("id"), "")}
    if marker.tag == PERMISSION_END:
        return before - own
    return before | own if marker.get(w("edGrp")) == "everyone" else before


@dataclass
class _Field:
    instruction: str = ""
    in_result: bool = False
    closed: bool = False


def openings(root: Element) -> dict[Element, Opening]:
    """By paragraph. A field that never ends is not carried on, or it would swallow the rest of the document."""
    if next(root.iter(FIELD_MARK, PERMISSION_START), None) is None:
        return {}
    stacks: dict[Element | None, list[_Field]] = defaultdict(list)
    permissions: frozenset[str] = frozenset()
    found = []
    for element in root.iter(PARAGRAPH, FIELD_MARK, w("instrText"), PERMISSION_START, PERMISSION_END):
        stack = stacks[next(element.iterancestors(TEXT_BOX), None)]
        if element.tag == PARAGRAPH:
            found.append((element, [(field, field.in_result) for field in stack], permissions))
        elif element.tag in (PERMISSION_START, PERMISSION_END):
            permissions = permissions_after(element, permissions)
        elif is_live(element):
            _follow(stack, element)
    return {
        paragraph: Opening(tuple(CarriedField(f.instruction, shown) for f, shown in fields if f.closed), permitted)
        for paragraph, fields, permitted in found
    }


def _follow(stack: list[_Field], element: Element) -> None:
    kind = element.get(w("fldCharType"))
    if kind == "begin":
        stack.append(_Field())
    elif stack and kind == "separate":
        stack[-1].in_result = True
    elif stack and kind == "end":
        stack.pop().closed = True
    elif stack:
        stack[-1].instruction += element.text or ""
