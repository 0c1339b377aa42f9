"""Telling the user what of a Word document is not checked, or cannot be edited."""

from collections.abc import Iterator, Sequence

from proofreader.engine.core.messages import Message, Notice
from proofreader.engine.core.passages import Span
from proofreader.formats.docx.content import Content
from proofreader.formats.docx.names import DELETIONS, PARAGRAPH, Element, local_name, w
from proofreader.formats.docx.protection import Protection
from proofreader.formats.notices import notice_of

_OF_LINES = {
    "hidden-text": Message(
        "Hidden and struck-through text is not checked.", "隠し文字と取り消し線の付いた文字は確認していません。"
    ),
    "equation": Message("Equations are not checked.", "数式は確認していません。"),
    "embedded-object": Message(
        "Text in charts, SmartArt, WordArt and embedded objects is not checked.",
        "グラフ、SmartArt、ワードアート、埋め込みオブジェクトの中の文字は確認していません。",
    ),
}
_IMPORTED = Message(
    "Imported text that Word has not yet converted is not checked. Open the file in Word and save it again.",
    "Word がまだ変換していない取り込み文書は確認していません。Word で開いて保存し直してください。",
)
_OF_PROTECTION = {
    Protection.TRACKED: Message(
        "The document is protected: every edit is saved as a tracked change.",
        "この文書は保護されているため、編集はすべて変更履歴として保存されます。",
    ),
    Protection.COMMENTS: Message(
        "The document is protected: it takes comments, and edits only where its owner allows them.",
        "この文書は保護されています。コメントは付けられますが、編集できるのは許可された範囲だけです。",
    ),
    Protection.FORMS: Message(
        "The document is protected: only its form fields can be edited.",
        "この文書は保護されています。編集できるのはフォームの入力欄だけです。",
    ),
    Protection.READ_ONLY: Message(
        "The document is protected: it can be edited only where its owner allows it.",
        "この文書は保護されています。編集できるのは許可された範囲だけです。",
    ),
}
_EMBEDDED = (w("object"), "{*}chart", "{*}relIds", "{*}textpath", "{*}OLEObject")


def is_embedded(graphic: Element) -> bool:
    """Whether it may hold text that is not read."""
    return next(graphic.iter(*_EMBEDDED), None) is not None


def unread_in(content: Content, set_apart: Sequence[Span]) -> frozenset[str]:
    found = {
        "hidden-text": any(content.text[start:end].strip() for start, end in set_apart),
        "equation": any(local_name(enclosure.first).startswith("oMath") for enclosure in content.enclosures),
        "embedded-object": any(
            is_embedded(mark) for _, mark in content.marks if mark.tag not in (PARAGRAPH, *DELETIONS)
        ),
    }
    return frozenset(code for code, holds in found.items() if holds)


def notices_of(unread: Sequence[frozenset[str]], protection: Protection, imports_text: bool) -> Iterator[Notice]:
    """`unread` has the codes of each line."""
    if protection in _OF_PROTECTION:
        yield Notice("protected", _OF_PROTECTION[protection])
    if imports_text:
        yield Notice("imported-text", _IMPORTED)
    for code, message in _OF_LINES.items():
        yield from notice_of(code, message, [index for index, codes in enumerate(unread) if code in codes])
