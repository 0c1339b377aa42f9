"""Making one spelling the only one in an issue: a preview, then one undo step in each article."""

from collections.abc import Callable, Sequence
from itertools import groupby

from PySide6.QtCore import QObject

from proofreader.engine.core.headwords import Headword
from proofreader.service.protocol import ListHeadwords
from proofreader.ui.dialogs.prompts import confirm, inform, run, showing_errors
from proofreader.ui.issue.articles import Articles
from proofreader.ui.issue.spelling_table import Replacing, Row, SettlingDialog, SpellingsDialog
from proofreader.ui.language import say
from proofreader.ui.review.plan import proposals_for
from proofreader.ui.window.main_window import MainWindow
from proofreader.workspace.stores import team_folder
from proofreader.workspace.style.own_rules import OwnRule, style_store
from proofreader.workspace.style.table import StyleEntry


class Settling(QObject):
    def __init__(self, articles: Articles, current: Callable[[], MainWindow], search: Callable[[str], None]) -> None:
        super().__init__(articles)
        self._articles, self._current, self._search = articles, current, search
        # The articles as the table knows them.
        self._listed: list[tuple[MainWindow, list[str]]] = []

    def show_table(self) -> None:
        articles = list(self._articles)
        headwords = self._headwords_of(articles)
        names = [self._articles.name_of(article) for article in articles]
        self._dialog = SpellingsDialog(self._current().window(), names, self._settle, self._search)
        self._dialog.show_headwords(headwords)
        run(self._dialog)

    def _headwords_of(self, articles: Sequence[MainWindow]) -> list[Headword]:
        current = self._current()
        current.workspace.editor.finish_composing()
        current.parts.loader.refresh()
        listed = [(article, list(article.workspace.buffer.lines)) for article in articles]
        query = ListHeadwords([a.workspace.buffer.passages() for a in articles], current.workspace.live.settings)
        headwords = current.workspace.queries.wait_for(query, self.tr("Comparing the articles…"))
        self._listed = listed
        return headwords

    def _settle(self, row: Row) -> None:
        with showing_errors(self._dialog):
            if all(article.workspace.buffer.lines == lines for article, lines in self._listed):
                self._offer(row)
            else:
                self._dialog.message.setText(self.tr("The text changed meanwhile, so it was counted again."))
            self._dialog.show_headwords(self._headwords_of([article for article, _ in self._listed]))

    def _offer(self, row: Row) -> None:
        places, locked = self._places(row)
        text = self.tr("Places that are locked, or cannot take the change, are left out: {count}.")
        left_out = text.format(count=locked) if locked else ""
        if not places:
            inform(self._dialog, left_out)
            return
        explanation = self.tr("These places will become “{spelling}”. Untick any that should stay as they are.")
        explanation = f"{explanation.format(spelling=say(row.spelling.name))}\n{left_out}".strip()
        confirm(preview := SettlingDialog(self._dialog, explanation, places, can_keep=row.spelling.is_word))
        made = [
            self._listed[article][0].workspace.buffer.splice(s for place in ticked for s in place.proposal.splices)
            for article, ticked in groupby(preview.table.ticked(), key=lambda place: place.article)
        ]
        text = self.tr("Changes made: {count}. Articles: {articles}. Undo in an article takes back its own.")
        self._dialog.message.setText(text.format(count=sum(made), articles=sum(map(bool, made))))
        if preview.keep.isChecked():
            self._keep(row)

    def _keep(self, row: Row) -> None:
        wrong = tuple(spelling.name.ja for spelling in row.headword.spellings if spelling is not row.spelling)
        style_store(team_folder(self._articles.folder)).add([OwnRule(StyleEntry(wrong, row.spelling.name.ja))])
        for article, _ in self._listed:
            article.parts.loader.refresh()

    def _places(self, row: Row) -> tuple[list[Replacing], int]:
        """Those that can be changed, and how many cannot."""
        places, locked = [], 0
        for index, ((article, lines), edits) in enumerate(zip(self._listed, row.spelling.edits, strict=True)):
            proposals = proposals_for(edits)
            refused = article.workspace.buffer.refused_lines(s for proposal in proposals for s in proposal.splices)
            possible = [proposal for proposal in proposals if proposal.splices[0].line not in refused]
            places += [Replacing(index, self._articles.name_of(article), lines, proposal) for proposal in possible]
            locked += len(proposals) - len(possible)
        return places, locked
