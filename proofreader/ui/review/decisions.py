"""Accepting or ignoring the finding at hand, or switching its rule off."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject

from proofreader.engine.core.edits import Edit
from proofreader.engine.core.settings import Ignored
from proofreader.ui.checking.live import Mark
from proofreader.ui.dialogs.prompts import showing_errors
from proofreader.ui.labels import rule_title
from proofreader.ui.page.history import Action
from proofreader.ui.page.places import Place
from proofreader.ui.review.bulk import BulkEdits
from proofreader.ui.review.ignores import Ignores
from proofreader.ui.review.navigator import Navigator, start_of
from proofreader.ui.review.plan import proposals_for
from proofreader.ui.workspace import Workspace


class Decisions(QObject):
    def __init__(self, workspace: Workspace, navigator: Navigator, ignores: Ignores, bulk: BulkEdits) -> None:
        super().__init__(workspace.window)
        self._workspace, self._navigator, self._ignores, self._bulk = workspace, navigator, ignores, bulk
        navigator.card.accepted.connect(self.accept)
        navigator.card.unified.connect(self.use_everywhere)
        navigator.card.ignored.connect(self.ignore)

    def accept(self, choice: int = 0) -> None:
        if not (target := self._target()):
            return
        line, (_, finding) = target
        if choice < len(finding.suggestions):
            keyboard = self._navigator.card.has_keyboard()
            (proposal,) = proposals_for([Edit(replace(finding, line=line + 1), finding.suggestions[choice])])
            if self._workspace.buffer.splice(proposal.splices):
                last = proposal.splices[-1]
                self._navigator.advance_from(Place(last.line, last.start).after(last.text), keyboard)

    def use_everywhere(self, spelling: str) -> None:
        if not (target := self._target()):
            return
        keyboard = self._navigator.card.has_keyboard()
        with showing_errors(self._workspace.window):
            self._bulk.use_everywhere(target[1].finding, spelling)
            self._navigator.advance_from(self._workspace.editor.caret, keyboard)

    def ignore(self, always: bool) -> None:
        if not (target := self._target()):
            return
        line, (_, finding) = target
        keyboard = self._navigator.card.has_keyboard()
        with showing_errors(self._workspace.window):
            place = start_of(line, finding)
            self._ignores.add([Ignored.always(finding) if always else Ignored.once(finding)], place)
            self._workspace.tell(self.tr("Ignored. Undo brings it back."))
            self._navigator.advance_from(place, keyboard)

    def switch_off_rule(self) -> None:
        if target := self._target():
            line, (_, finding) = target
            switch, keyboard = partial(self._switch, finding.rule), self._navigator.card.has_keyboard()
            place = start_of(line, finding)
            self._workspace.buffer.perform(Action(partial(switch, on=False), partial(switch, on=True), place))
            text = self.tr("“{rule}” is switched off. To bring it back, see Review ▸ Rules.")
            self._workspace.tell(text.format(rule=rule_title(finding.rule)))
            if keyboard:
                self._navigator.advance_from(place, keyboard)

    def _switch(self, rule: str, on: bool) -> None:
        preferences = self._workspace.preferences
        others = tuple(other for other in preferences.now.disabled_rules if other != rule)
        preferences.update(disabled_rules=others if on else (*others, rule))

    def _target(self) -> tuple[int, Mark] | None:
        target = self._navigator.target()
        if not target and self._navigator.card.isHidden():
            self._workspace.tell(self.tr("There is no mark at the cursor. F8 goes to the next one."))
        return target
