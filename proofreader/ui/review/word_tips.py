"""The tooltip on a word: its English if it is a term, its reading, its grammar and how it was recognised."""

from functools import partial

from PySide6.QtCore import QObject, QPoint
from PySide6.QtWidgets import QToolTip

from proofreader.engine.core.settings import Term
from proofreader.service.protocol import DescribeWord, WordNote
from proofreader.tools.excerpts import shortened
from proofreader.ui.checking.live import State
from proofreader.ui.labels import origin_name, part_of_speech_name
from proofreader.ui.language import current_language, say
from proofreader.ui.markup import muted, plain
from proofreader.ui.page.places import Place
from proofreader.ui.workspace import Workspace

_LONGEST = 40
_MOST_TERMS = 3


class WordTips(QObject):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace.window)
        self._workspace = workspace
        self._wanted: DescribeWord | None = None
        workspace.editor.hovered.connect(self._ask)
        workspace.buffer.changed.connect(self._forget)

    def show_at_caret(self) -> None:
        editor = self._workspace.editor
        line, offset = editor.caret
        place = Place(line, min(offset, len(self._workspace.buffer.lines[line]) - 1))
        self._ask(place, editor.viewport().mapToGlobal(editor.cursorRect().bottomLeft()))

    def _forget(self) -> None:
        self._wanted = None

    def _ask(self, place: Place | None, point: QPoint) -> None:
        workspace = self._workspace
        passage = workspace.live.passages.get(workspace.buffer.ids[place.line]) if place else None
        if place and passage and workspace.live.state is not State.FAILED:
            self._wanted = query = DescribeWord(passage, place.offset)
            workspace.queries.ask(query, partial(self._show, query, point), lambda error: workspace.tell(say(error)))
        else:
            self._wanted = None
            QToolTip.hideText()

    def _show(self, query: DescribeWord, point: QPoint, note: WordNote | None) -> None:
        if query is self._wanted:
            QToolTip.showText(point, self._describe(note) if note else "", self._workspace.editor.viewport())

    def _describe(self, note: WordNote) -> str:
        word, pos = note.word, part_of_speech_name(note.word.pos)
        # In くるまやラーメン the dictionary's best guess for くるま is a verb, which would only mislead.
        is_misread = bool(note.name_parts) and word.pos != "名詞"
        grammar = {
            self.tr("Reading"): word.reading,
            self.tr("Base form"): word.base,
            self.tr("Part of speech"): f"{pos}（{word.subpos}）" if word.subpos and current_language() == "ja" else pos,
            self.tr("Recognition"): origin_name(word.origin).format(standard=word.standard),
        }
        facts = ({} if is_misread else grammar) | {self.tr("Parts of the name"): " ／ ".join(note.name_parts)}
        rows = "".join(
            f'<tr><td style="white-space: pre">{muted(name)}   </td>'
            f"<td><nobr>{plain(shortened(value, 2 * _LONGEST), wrap=False)}</nobr></td></tr>"
            for name, value in facts.items()
            if value
        )
        terms = "".join(f"{self._describe_term(term)}<hr>" for term in note.terms[:_MOST_TERMS])
        return f"{terms}<big><b>{plain(shortened(word.text, _LONGEST))}</b></big><table>{rows}</table>"

    def _describe_term(self, term: Term) -> str:
        source = self.tr("A forbidden form in the term list") if term.is_forbidden else self.tr("In the term list")
        sides = (plain(shortened(side, 2 * _LONGEST), wrap=False) for side in (term.preferred, term.english) if side)
        note = f"<br>{plain(shortened(term.note, 5 * _LONGEST))}" if term.note else ""
        return f"{muted(source)}<br><nobr><big><b>{muted(' = ').join(sides)}</b></big></nobr>{note}"
