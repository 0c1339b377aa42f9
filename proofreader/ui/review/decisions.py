"""Accepting or ignoring the finding at hand, or switching its rule off."""

from PySide6.QtCore import QObject

from proofreader.engine.core.edits import Edit
from proofreader.engine.core.settings import Ignored
from proofreader.formats import Reason
from proofreader.service.protocol import Unify
from proofreader.ui.checking.live import Mark
from proofreader.ui.dialogs.prompts import showing_errors
from proofreader.ui.labels import rule_title
from proofreader.ui.language import say
from proofreader.ui.page.buffer import Place, Splice
from proofreader.ui.review.navigator import Navigator
from proofreader.ui.review.settings_loader import SettingsLoader
from proofreader.ui.workspace import Workspace
from proofreader.workspace.stores import ignore_store


def reason_for(edit: Edit) -> Reason:
    return Reason(edit.finding.text, edit.suggestion.text, say(edit.finding.message))


def splice_for(line: int, edit: Edit) -> Splice:
    return Splice(line, edit.finding.start, edit.finding.end, edit.suggestion.text, (reason_for(edit),))


class Decisions(QObject):
    def __init__(self, workspace: Workspace, navigator: Navigator, loader: SettingsLoader) -> None:
        super().__init__(workspace.window)
        self._workspace, self._navigator, self._loader = workspace, navigator, loader
        navigator.card.accepted.connect(self.accept)
        navigator.card.unified.connect(self.use_everywhere)
        navigator.card.ignored.connect(self.ignore)

    def accept(self, choice: int = 0) -> None:
        if not (target := self._target()):
            return
        line, (_, finding) = target
        if choice < len(finding.suggestions):
            suggestion, keyboard = finding.suggestions[choice], self._navigator.card.has_keyboard()
            if self._workspace.buffer.splice([splice_for(line, Edit(finding, suggestion))]):
                end = min(finding.start + len(suggestion.text), len(self._workspace.buffer.lines[line]))
                self._navigator.advance_from(Place(line, end), keyboard)

    def use_everywhere(self, spelling: str) -> None:
        if not (target := self._target()):
            return
        buffer, ids = self._workspace.buffer, list(self._workspace.buffer.ids)
        keyboard = self._navigator.card.has_keyboard()
        with showing_errors(self._workspace.window):
            query = Unify(buffer.passages(), target[1].finding, spelling)
            edits = self._workspace.queries.wait_for(query, self.tr("Checking the whole text…"))
            made = buffer.splice(splice_for(edit.finding.line - 1, edit) for edit in edits if buffer.ids == ids)
            self._workspace.tell(self.tr("Changes made: {count}. Undo takes them all back.").format(count=made))
            self._navigator.advance_from(self._workspace.editor.caret, keyboard)

    def ignore(self, always: bool) -> None:
        if not (target := self._target()):
            return
        line, (_, finding) = target
        keyboard = self._navigator.card.has_keyboard()
        with showing_errors(self._workspace.window):
            ignore_store().add([Ignored.always(finding) if always else Ignored.once(finding)])
            self._loader.reload()
            self._workspace.tell(self.tr("Ignored. To bring it back, see Vocabulary ▸ Dictionary and Ignore List."))
            self._navigator.advance_from(Place(line, finding.start), keyboard)

    def switch_off_rule(self) -> None:
        if target := self._target():
            rule, preferences = target[1].finding.rule, self._workspace.preferences
            preferences.update(disabled_rules=(*preferences.now.disabled_rules, rule))
            text = self.tr("“{rule}” is switched off. To bring it back, see Review ▸ Rules.")
            self._workspace.tell(text.format(rule=rule_title(rule)))

    def _target(self) -> tuple[int, Mark] | None:
        target = self._navigator.target()
        if not target and self._navigator.card.isHidden():
            self._workspace.tell(self.tr("There is no mark at the cursor. F8 goes to the next one."))
        return target
