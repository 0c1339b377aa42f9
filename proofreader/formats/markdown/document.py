"""A Markdown file as its own lines."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache

from proofreader.engine.core.messages import Message, Notice
from proofreader.engine.core.passages import Break, Passage, Role
from proofreader.formats.annotations import Annotations
from proofreader.formats.catalogue import MARKDOWN
from proofreader.formats.document import SaveOptions
from proofreader.formats.markdown.blocks import Block, Kind, blocks_of
from proofreader.formats.markdown.inline import defined_labels, is_markup, paragraph_passages
from proofreader.formats.markup import all_hidden, all_opaque
from proofreader.formats.notices import notice_of
from proofreader.formats.plain import PlainDocument

_UNCLOSED = Message(
    "A block of code opens here and is never closed, so the text up to line {last} is not checked.",
    "ここで始まるコードブロックが閉じられていないため、{last}行目まで確認していません。",
)
_INDENTED = Message(
    "Text indented by four spaces or a tab is code in Markdown, and is not checked.",
    "半角スペース4つかタブで字下げした文は、Markdown ではコードになるため確認していません。",
)


class MarkdownDocument(PlainDocument):
    format = MARKDOWN

    def passages(self, lines: Sequence[str]) -> list[Passage]:
        labels = defined_labels(lines)
        passages: list[Passage] = []
        for block in (*blocks_of(lines), Block(Kind.MARKUP, len(lines), len(lines))):
            passages += map(_between_blocks, lines[len(passages) : block.start])
            passages += _passages(block, tuple(lines[block.start : block.end]), labels)
        return passages

    def annotations(self, lines: Sequence[str], options: SaveOptions | None = None) -> Annotations:
        found = super().annotations(lines, options)
        styles = [
            style._replace(level=len(line) - len(line.lstrip("#")) or 1) if style.role is Role.HEADING else style
            for style, line in zip(found.styles, lines, strict=True)
        ]
        for index in range(1, len(lines)):  # The rule under a table's head is part of the table.
            if styles[index - 1].role is Role.TABLE and "|" in lines[index] and is_markup(lines[index]):
                styles[index] = styles[index - 1]
        return found._replace(styles=styles)

    def _unread(self, lines: Sequence[str]) -> Iterator[Notice]:
        sentences = []
        for kind, start, end, _ in blocks_of(lines):
            written = [index for index in range(start, end) if kind is Kind.UNCLOSED_CODE and lines[index].strip()]
            if written:
                yield Notice("unclosed-fence", _UNCLOSED.format(last=written[-1] + 1), start)
            elif kind is Kind.INDENTED_CODE:
                sentences += [index for index in range(start, end) if lines[index].rstrip().endswith(("。", "」"))]
        yield from notice_of("indented-code", _INDENTED, sentences)


def _passages(block: Block, lines: tuple[str, ...], labels: frozenset[str]) -> Iterable[Passage]:
    # A transcript's "[田中]: はい。" has the form of a link's definition.
    is_speech = block.kind is Kind.DEFINITION and len(lines) == 1 and _has_no_address(lines[0])
    if block.kind is Kind.PROSE or is_speech:
        return paragraph_passages(lines, block.role, labels)
    unread = all_hidden if block.kind in (Kind.MARKUP, Kind.DEFINITION) else all_opaque
    return (unread(line)._replace(role=block.role, break_before=Break.HARD) for line in lines)


def _has_no_address(definition: str) -> bool:
    return not any(sign in definition.partition("]:")[2] for sign in "/.#<")


@lru_cache(maxsize=1024)
def _between_blocks(line: str) -> Passage:
    """Whatever the parser passed over is checked, unless it is plainly markup."""
    if is_markup(line):
        return all_hidden(line)._replace(break_before=Break.HARD)
    return paragraph_passages((line,), Role.BODY, frozenset())[0]
