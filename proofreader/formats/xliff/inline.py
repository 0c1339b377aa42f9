"""The text of a `source` or `target`, read through its inline tags."""

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from proofreader.formats.splicing import Chunk, Run, text_of, with_locks_as_marks
from proofreader.formats.structured import OBJECT_MARK
from proofreader.formats.xml_text import Node, escape_text

# These stand for something in the sentence. The rest of the inline elements only format it, and are not shown.
_PLACEHOLDERS = {"x", "ph", "cp", "ut"}
_NATIVE_CODE = {"bpt", "ept", "it"}
_DELETIONS = {"x-sdl-deleted", "x-sdl-feedback-deleted"}


class Piece(NamedTuple):
    """One `mrk mtype="seg"`, or the text outside any."""

    run: Run
    mark: Node | None
    is_locked: bool


class _Item(NamedTuple):
    chunk: Chunk
    mark: Node | None
    is_locked: bool


class InlineReader:
    """Reads one side of one unit. In XLIFF 2, a stretch that is not to be translated may run over its segments."""

    def __init__(self, is_locked: bool = False, plainly: bool = False) -> None:
        """Read `plainly`, segment marks, tracked changes and spanning annotations are mere formatting."""
        self._is_locked, self._plainly = is_locked, plainly
        self._open_annotations: dict[str, bool] = {}

    def pieces(self, side: Node) -> list[Piece]:
        pieces = []
        for mark, group in groupby(self._items(side, None, self._is_locked), key=lambda item: item.mark):
            items = list(group)
            if all(item.is_locked for item in items if item.chunk.text) and self._is_locked:
                pieces.append(Piece(tuple(item.chunk for item in items), mark, True))
            else:
                run = with_locks_as_marks(((item.chunk, item.is_locked) for item in items), escape_text)
                pieces.append(Piece(tuple(run), mark, False))
        if not any(piece.mark or text_of(piece.run) for piece in pieces):
            return [Piece((side.gap(),), None, self._is_locked)]
        return pieces

    def _items(self, parent: Node, mark: Node | None, is_locked: bool) -> Iterator[_Item]:
        for child in parent.content:
            locked_here = next(reversed(self._open_annotations.values()), is_locked)
            if isinstance(child, Chunk):
                yield _Item(child, mark, locked_here)
            elif child.name in _PLACEHOLDERS or self._is_protected(child):
                yield _Item(child.as_chunk(OBJECT_MARK), mark, locked_here)
            elif child.name not in _NATIVE_CODE:
                yield from (
                    self._items(child, mark, is_locked) if self._plainly else self._marked(child, mark, is_locked)
                )

    def _is_protected(self, node: Node) -> bool:
        if node.name == "sm" and not self._plainly:
            return False
        has_exception = not self._plainly and any(inner.get("translate") == "yes" for inner in node.descendants())
        return (node.get("mtype") == "protected" or node.get("translate") == "no") and not has_exception

    def _marked(self, node: Node, mark: Node | None, is_locked: bool) -> Iterator[_Item]:
        translate = node.get("translate")
        if node.get("mtype") in _DELETIONS or node.get("tctype") == "del":
            return
        if node.name == "sm" and translate:
            self._open_annotations[node.get("id")] = translate == "no"
            yield from [_Item(node.as_chunk(OBJECT_MARK), mark, True)] if translate == "no" else []
        elif node.name == "em":
            was_locked = self._open_annotations.pop(node.get("startRef"), False)
            yield from [_Item(node.as_chunk(OBJECT_MARK), mark, True)] if was_locked else []
        elif node.get("mtype") == "seg" and not mark:
            items = list(self._items(node, node, is_locked))
            yield from items or [_Item(node.gap(), node, is_locked)]
        else:
            if translate == "yes" and is_locked and node.content:
                yield _Item(Chunk("", node.content_start, node.content_start, escape_text), mark, False)
            yield from self._items(node, mark, translate == "no" if translate else is_locked)
