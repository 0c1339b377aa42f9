"""Which edits a Word document can hold."""

from bisect import bisect_left
from collections.abc import Sequence
from enum import Enum, auto
from typing import NamedTuple

from proofreader.engine.core.messages import Message
from proofreader.formats.differences import Replacement
from proofreader.formats.docx.names import Element, is_on, local_name, value_of, w


class Holding(Enum):
    RUBY = auto()  # goes when all its text goes
    FIELD = auto()  # a link: goes when its text is deleted and not replaced
    CONTROL = auto()  # a content control: stays, and takes text typed at its edges
    ONE_LINE = auto()  # a control that takes no break of any kind
    COMPUTED = auto()  # Word writes its text, so it can only be deleted whole
    CODE = auto()  # a paragraph mark inside a field's instruction
    # The rest cannot be touched.
    FIXED = auto()
    GENERATED = auto()  # a field's result of several paragraphs
    PROMPT = auto()  # an empty control, which cannot be filled as a tracked change
    DELETED = auto()
    PROTECTED = auto()


class Guard(NamedTuple):
    start: int
    end: int
    holding: Holding


CONTROLS = (Holding.CONTROL, Holding.ONE_LINE)
_CHOSEN = {"dataBinding", "dropDownList", "date", "checkbox", "picture", "citation"}

PROTECTED = Message(
    "The document is protected against this change. Ask its owner to lift the protection.",
    "この文書は保護されているため、この変更はできません。文書の作成者に保護の解除を依頼してください。",
)
_UNTOUCHABLE = {
    Holding.FIXED: Message(
        "This formula, choice from a list or locked content can only be changed in Word.",
        "この数式、選択式の項目、ロックされた部分は、Word でしか変更できません。",
    ),
    Holding.GENERATED: Message(
        "Word writes this text, as it does a table of contents. Change its source, and update the field in Word.",
        "この文字は目次などのフィールドの結果です。元の箇所を直してから、Word でフィールドを更新してください。",
    ),
    Holding.PROMPT: Message(
        "This is the prompt of an empty content control. Fill it in in Word.",
        "これは未入力のコンテンツコントロールの案内文です。Word で入力してください。",
    ),
    Holding.DELETED: Message(
        "This table cell has been deleted as a tracked change.", "このセルは変更履歴で削除されています。"
    ),
    Holding.PROTECTED: PROTECTED,
}
_COMPUTED = Message(
    "This text comes from a field, such as a page number, a cross-reference or old-style ruby. "
    "Delete it whole, or change it in Word.",
    "この文字はフィールド（ページ番号、相互参照、旧形式のルビなど）です。まとめて削除するか、Word で変更してください。",
)
_IN_CODE = Message(
    "This place is inside a field's instruction, which can only be changed in Word.",
    "ここはフィールドコードの途中です。Word でしか変更できません。",
)
_UNSPLITTABLE = Message(
    "A paragraph cannot be split inside ruby, a link, a field or a content control.",
    "ルビ、リンク、フィールド、コンテンツコントロールの途中では、段落を分けられません。",
)
_ONE_LINE = Message("This content control holds a single line.", "このコンテンツコントロールでは改行できません。")


def holding_of_control(control: Element) -> Holding:
    properties = control.find(w("sdtPr"))
    if properties is None:
        return Holding.CONTROL
    if is_on(value_of(properties, "showingPlcHdr")):
        return Holding.PROMPT
    locked = value_of(properties, "lock") in ("contentLocked", "sdtContentLocked")
    if locked or _CHOSEN.intersection(map(local_name, properties)):
        return Holding.FIXED
    plain = next(properties.iterchildren(w("text"), w("comboBox")), None)
    return Holding.CONTROL if plain is None or is_on(plain.get(w("multiLine"))) else Holding.ONE_LINE


def refusal(guards: Sequence[Guard], changes: Sequence[Replacement]) -> Message | None:
    """Why the changes cannot be made, given the guards of the same text."""
    for guard in guards:
        for index in range(bisect_left(changes, guard.start, key=lambda change: change.end), len(changes)):
            if changes[index].start > guard.end:
                break
            if cause := _objection(guard, changes[index]):
                return cause
    return None


def _objection(guard: Guard, change: Replacement) -> Message | None:
    """To a change that overlaps or touches the guard."""
    (low, high, holding), (start, end, text) = guard, change
    if holding is Holding.CODE:
        return _IN_CODE if start < high and (end > low or "\n" in text) else None
    if holding is Holding.ONE_LINE and "\u2028" in text:
        return _ONE_LINE
    if start == high or end == low:
        return None
    if holding is Holding.COMPUTED and not (start <= low and high <= end):
        return _COMPUTED
    return _UNTOUCHABLE.get(holding) or (_UNSPLITTABLE if "\n" in text and low < start and end < high else None)
