"""TermBase eXchange: version 2 (`martif`) and version 3, with its data categories as attributes or as tags."""

from collections.abc import Iterator
from pathlib import Path
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.formats.document import naming
from proofreader.formats.safe_xml import guarded_parser
from proofreader.workspace.terms.concepts import Concept, Status, status_named
from proofreader.workspace.textfile import composed, error_at, read_text

_ROOTS = ("martif", "tbx")
_CONCEPTS = ("termEntry", "conceptEntry")
_LANGUAGES = ("langSet", "langSec")
_TERMS = ("tig", "ntig", "termSec")
_STATUSES = ("administrativeStatus", "normativeAuthorization", "usageStatus")
_NOTES = ("usageNote", "definition", "note")
_LINE = " line"  # No attribute can have this name.
_DAMAGED = Message("not valid XML: {cause}", "XML として読めません: {cause}")
_NOT_TBX = Message("{path}: not a TBX file", "{path}: TBX ファイルではありません")


def read_tbx(path: Path) -> list[Concept]:
    """The concepts that have a Japanese term. Raises ProofreaderError."""
    root = _parsed(path)
    if root.tag not in _ROOTS:
        raise ProofreaderError(_NOT_TBX.format(path=path))
    concepts = (_concept(entry, path) for entry in _named(root, _CONCEPTS))
    return [concept for concept in concepts if concept.allowed or concept.forbidden]


def _parsed(path: Path) -> Element:
    """With tags less their prefixes."""
    text, parser, tree = read_text(path), guarded_parser("utf-8"), TreeBuilder()
    parser.StartElementHandler = lambda name, attributes: tree.start(
        name.rpartition(":")[2], attributes | {_LINE: str(parser.CurrentLineNumber)}
    )
    parser.EndElementHandler = lambda name: tree.end(name.rpartition(":")[2])
    parser.CharacterDataHandler = tree.data
    try:
        with naming(path):
            parser.Parse(text.lstrip().encode(errors="replace"), True)
    except expat.ExpatError as error:
        raise error_at(path, error.lineno, _DAMAGED.format(cause=expat.ErrorString(error.code))) from error
    return tree.close()


def _concept(entry: Element, path: Path) -> Concept:
    languages: dict[str, list[Element]] = {}
    for section in _named(entry, _LANGUAGES):
        tag = section.get("xml:lang") or section.get("lang") or ""
        languages.setdefault(tag.lower()[:2].replace("jp", "ja"), []).append(section)
    japanese = languages.pop("ja", [])
    other = languages.get("en") or next(iter(languages.values()), [])
    english = Concept.of(_forms(other, path) if japanese else (), "", "", "").allowed
    general = [part for part in entry if part.tag not in _LANGUAGES]
    notes = (_text(note) for part in (*japanese, *general) for note in _named(part, _NOTES))
    return Concept.of(_forms(japanese, path), "; ".join(english), next(notes, ""), f"{path}:{entry.get(_LINE)}")


def _forms(sections: list[Element], path: Path) -> Iterator[tuple[str, Status]]:
    for group in (group for section in sections for group in _named(section, _TERMS)):
        named = [note for note in _named(group, _STATUSES) if _text(note)]
        # One that is marked preferred outranks one that has no status.
        status = status_named(_text(named[0]), f"{path}:{named[0].get(_LINE)}") if named else Status.ADMITTED
        yield from ((_text(term), status) for term in group.iter("term"))


def _named(parent: Element, names: tuple[str, ...]) -> Iterator[Element]:
    return (element for element in parent.iter() if element.tag in names or element.get("type") in names)


def _text(element: Element) -> str:
    return composed("".join(element.itertext())).strip()
