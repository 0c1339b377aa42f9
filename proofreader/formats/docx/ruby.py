"""Adding, changing and removing ruby. As in Word, the old run is deleted and a new one inserted."""

from collections.abc import Sequence
from copy import deepcopy

from lxml import etree

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.formats.differences import Replacement
from proofreader.formats.docx.clips import Clip, clips_of
from proofreader.formats.docx.content import Content, Enclosure, content_of
from proofreader.formats.docx.draft import Draft
from proofreader.formats.docx.editing import Editor
from proofreader.formats.docx.guards import PROTECTED, Holding
from proofreader.formats.docx.names import RUN, RUN_PROPERTIES, TEXT, Element, w
from proofreader.formats.docx.paragraphs import Line
from proofreader.formats.docx.protection import Protection, guards_of
from proofreader.formats.docx.runs import new_run, set_property
from proofreader.formats.review import NOT_IN_RUBY, RubyEdit
from proofreader.formats.safe_xml import character_refusal
from proofreader.formats.structured import OBJECT_MARK

_NO_PLACE = Message(
    "Ruby cannot be put on “{text}”: it needs plain text within one line, and not over the edge of a link or a field.",
    "「{text}」にはルビを付けられません。改行、リンクやフィールドの境目を含まない文字を選んでください。",
)
_BROKEN_READING = Message("A reading cannot hold a break or a tab.", "ルビの読みに改行やタブは入れられません。")


def write_rubies(draft: Draft, rubies: Sequence[RubyEdit], protection: Protection) -> None:
    lines = draft.lines() if rubies else []
    for ((start, end), _), reading in rubies:
        if start == end:
            continue
        content = content_of(lines[start.line : end.line + 1])
        stop = end.offset if start.line == end.line else content.length
        if cause := _refusal(content, start.offset, stop, reading, protection):
            raise ProofreaderError(cause)
        _write(draft, lines[start.line], content, (start.offset, stop), reading)


def _refusal(content: Content, start: int, end: int, reading: str, protection: Protection) -> Message | None:
    over = [guard for guard in guards_of(content, protection) if guard.start < end and start < guard.end]
    if any(guard.holding is Holding.PROTECTED for guard in over):
        return PROTECTED
    if NOT_IN_RUBY.search(reading):
        return _BROKEN_READING
    text = content.text[start:end]
    in_the_way = (
        not (e.holding in (Holding.FIELD, Holding.CONTROL) and e.start <= start and end <= e.end)
        for e in content.enclosures
        if e.start < end and start < e.end and not e.is_ruby
    )
    if NOT_IN_RUBY.search(text) or OBJECT_MARK in text or any(in_the_way):
        return _NO_PLACE.format(text=" ".join(text.split()))
    return character_refusal(reading)


def _write(draft: Draft, line: Line, content: Content, base: tuple[int, int], reading: str) -> None:
    start, end = base
    old = [e for e in content.enclosures if e.is_ruby and e.start < end and start < e.end]
    if [(e.start, e.end, e.reading) for e in old] == ([(start, end, reading)] if reading else []):
        return
    spans = [(e.start, e.end) for e in old]
    for low, high in [(min(base + sum(spans, ())), max(base + sum(spans, ())))] if reading else spans:
        clips = list(clips_of(content, low, high, low, whole=False))
        if reading:
            runs = [run for clip in clips_of(content, start, end, start, whole=False) for run in clip.elements]
            ruby = _ruby(runs, reading, draft.styles.size_of(content.atoms[content.index_at(start)].run), old)
            before, after = (clips_of(content, a, b, a, whole=False) for a, b in ((low, start), (end, high)))
            clips = [*before, Clip(start, end, [ruby]), *after]
        draft.open_for_editing(line.paragraphs[0])
        editor = Editor([line], [Replacement(low, high, content.text[low:high])], draft.reviser, draft.styles)
        editor.apply(clips)
        editor.finish()
        content = content_of([line])


def _ruby(base: Sequence[Element], reading: str, size: int, old: Sequence[Enclosure]) -> Element:
    """It looks like the ruby that it replaces, or else like Word's default. `size` is the base's, in half points."""
    run = new_run("", base[0].find(RUN_PROPERTIES))
    ruby = etree.SubElement(run, w("ruby"))
    model = next((found for enclosure in old for found in enclosure.first.iterchildren(w("ruby"))), None)
    if model is not None and (properties := model.find(w("rubyPr"))) is not None:
        ruby.append(deepcopy(properties))
        above = new_run(reading, model.find(f"{w('rt')}//{RUN}[{TEXT}]/{RUN_PROPERTIES}"))
    else:
        properties = etree.SubElement(ruby, w("rubyPr"))
        layout = {"rubyAlign": "distributeSpace", "hps": size // 2, "hpsRaise": size - 2, "hpsBaseText": size}
        for name, value in (layout | {"lid": "ja-JP"}).items():
            etree.SubElement(properties, w(name), {w("val"): str(value)})
        above = new_run(reading)
        set_property(above, "rFonts", hint="eastAsia")
        set_property(above, "sz", val=str(size // 2))
    etree.SubElement(ruby, w("rt")).append(above)
    etree.SubElement(ruby, w("rubyBase")).extend(base)
    return run
