"""The deep check's results are given by hand here, so no model is needed."""

from dataclasses import replace

import pytest

from proofreader.engine.core.messages import Message
from proofreader.engine.core.passages import Passage
from proofreader.engine.core.settings import Ignored, Settings
from proofreader.engine.runner.checker import Checker
from proofreader.service.protocol import DeepProgress, Revise
from proofreader.service.schedule import Schedule

DEEP = Settings(deep=True)
LINE = "昨日の夕方にコンピユーターを買ったので、週末は部屋で設定をします。"


class Document:
    def __init__(self, *lines, visible=()):
        self.marks, self.progress, self.lines = {}, None, dict(enumerate(lines))
        self.schedule = Schedule(self._hear)
        self.send(self.lines, DEEP, visible)

    def send(self, changed, settings=None, visible=()):
        passages = {line: Passage(text) for line, text in changed.items()}
        self.schedule.revise(Revise(1, list(self.lines), passages, list(visible), settings))
        self._work()

    def edit(self, line, text):
        self.lines[line] = text
        self.send({line: text})

    def deepen(self, task=None):
        """As if the deep check cleared the quick mark, and marked 部屋."""
        task = task or self.schedule.next_deep_task()
        quick = Checker().check_paragraph(task.block)
        start = task.block.lines[0].text.index("部屋")
        typo = next(finding for finding in quick.findings if finding.kind == "typo")
        added = replace(typo, start=start, end=start + 2, text="部屋", suggestions=())
        self.finish(task, replace(quick, findings=(added,)))

    def finish(self, task, outcome):
        self.schedule.finish_deep_task(task, outcome)
        self._work()

    def marked(self, line=0):
        return [self.lines[line][f.start : f.end] for f in self.marks[line] if f.kind == "typo"]

    def _work(self):
        while self.schedule.patience() is not None:
            self.schedule.work()

    def _hear(self, news):
        self.marks |= news.findings
        self.progress = news.deep


@pytest.fixture
def document():
    return Document(LINE)


def test_quick_marks_come_first_and_visible_text_is_deepened_first():
    document = Document(LINE, "", "実は" + LINE, visible=[2])
    assert (document.marked(0), document.marked(2)) == (["コンピユーター"], ["コンピユーター"])
    document.deepen()
    assert (document.marked(0), document.marked(2), document.progress) == (
        ["コンピユーター"],
        ["部屋"],
        DeepProgress(0.5),
    )
    document.deepen()
    assert (document.progress, document.schedule.deep.wait()) == (DeepProgress(1), None)


def test_verdicts_outlast_edits_elsewhere_in_the_paragraph(document):
    document.deepen()
    for typed in ("また", "実は"):
        document.edit(0, typed + LINE)
        assert (document.marked(), document.progress) == (["部屋"], DeepProgress(0))


def test_an_edit_beside_a_mark_ends_its_verdict(document):
    document.deepen()
    document.edit(0, LINE.replace("部屋で", "部屋の").replace("夕方に", "夕方、"))
    assert document.marked() == ["コンピユーター"]


def test_a_result_for_old_text_is_dropped(document):
    task = document.schedule.next_deep_task()
    document.edit(0, "実は" + LINE)
    document.deepen(task)
    assert (document.marked(), document.progress) == (["コンピユーター"], DeepProgress(0))


def test_ignoring_keeps_the_results_and_switching_off_drops_them(document):
    document.deepen()
    document.send({}, replace(DEEP, ignored=frozenset({Ignored.always(document.marks[0][0])})))
    assert (document.marked(), document.progress) == ([], DeepProgress(1))
    document.send({}, Settings())
    assert (document.marked(), document.progress) == (["コンピユーター"], None)


def test_a_failure_is_told_and_the_quick_marks_stay(document):
    cause = Message("broken", "故障")
    document.finish(document.schedule.next_deep_task(), cause)
    document.edit(0, "実は" + LINE)
    assert (document.marked(), document.progress.failure) == (["コンピユーター"], cause)
    assert document.schedule.deep.wait() is None
