"""Runs the steps over a transcript. Each step reads the text as the earlier ones would leave it."""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import replace

from proofreader.engine.core.passages import Passage, Role
from proofreader.engine.core.settings import Profile, Settings
from proofreader.engine.japanese.analyser import Analyser
from proofreader.engine.models.verifier import store
from proofreader.engine.runner.checker import Checker
from proofreader.tools.transcript import backchannels, paragraphs, punctuation, turns
from proofreader.tools.transcript.draft import Change, Draft, Step
from proofreader.tools.transcript.speech import Speech
from proofreader.tools.transcript.turns import Source, Turn
from proofreader.tools.transcript.wording import Wording

# Rules that would be noise in an ordinary check.
_ALSO_ON = frozenset({"filler-particle", "filler-de"})
_DELETIONS = frozenset({Step.FILLERS, Step.REPAIRS})


def propose(
    passages: Sequence[Passage],
    settings: Settings,
    steps: Collection[Step] = tuple(Step),
    *,
    is_subtitles: bool = False,
    verifies: bool = True,
    report: Callable[[float], None] = lambda share: None,
) -> Draft:
    """Every change that `steps` would make, by step and then in text order.

    Subtitles lose their tags along with their cues. With `verifies`, the deep check's model is used if it is installed.
    """
    source = turns.read(passages)
    spoken = [turn for turn in source.turns if turn.rows]
    joined, changes = (
        backchannels.separate(source.readable, source.turns) if Step.BACKCHANNELS in steps else (spoken, [])
    )
    cleaner = _Cleaner(source, settings, steps, verifies)
    for turn in (turn for turn in joined if turn.rows):
        report(turn.rows[0].start / len(source.text))
        changes += cleaner.changes(turn)
    if Step.PARAGRAPHS in steps:
        changes += paragraphs.tidying(source, strips_markup=is_subtitles)
    changes.sort(key=lambda change: (list(Step).index(change.group.step), change.edits[0]))
    return Draft(source.text, [turn.rows for turn in spoken], changes)


class _Cleaner:
    def __init__(self, source: Source, settings: Settings, steps: Collection[Step], verifies: bool) -> None:
        self._source, self._steps = source, frozenset(steps)
        self._rows = [row for turn in source.turns for row in turn.rows]
        self._analyser = Analyser(settings.user_words)
        # The translator's profile is the one that also looks inside 「」, where a transcript's speech often is.
        enabled = settings.enabled_rules | (_ALSO_ON - settings.disabled_rules)
        checker = Checker(replace(settings.quick(), profile=Profile.TRANSLATOR, enabled_rules=enabled, house_rules=()))
        has_model = verifies and Step.REPAIRS in steps and store.is_present()
        self._wording = Wording(
            checker, store.load_verifier(store.require_model()) if has_model else None, source.hidden
        )

    def changes(self, turn: Turn) -> Iterator[Change]:
        source, steps = self._source, self._steps
        speech = Speech.of(source.readable, turn.rows)
        deletions = list(self._wording.changes(speech, steps & _DELETIONS)) if steps & _DELETIONS else []
        yield from deletions
        speech = speech.without({at for change in deletions for at in _removed(change)})
        if not speech.text:
            return
        if Step.PUNCTUATION in steps and turn.role in (Role.BODY, Role.QUOTATION):
            marks = list(punctuation.marks(source, speech, self._analyser, is_labelled=bool(turn.speaker)))
            yield from (mark.change for mark in marks)
            speech = speech.with_marks({mark.after: mark.text for mark in marks})
        responses = list(backchannels.within(speech)) if Step.BACKCHANNELS in steps else []
        yield from responses
        # With the marks in place, more fillers show.
        if later := steps & {Step.FILLERS, Step.COLLOQUIAL}:
            taken = {at for change in deletions + responses for edit in change.edits for at in range(*edit[:2])}
            found = self._wording.changes(speech, later)
            yield from (one for one in found if all(taken.isdisjoint(range(*edit[:2])) for edit in one.edits))
        if Step.PARAGRAPHS in steps:
            yield from paragraphs.layout(source, turn, speech, self._rows)


def _removed(change: Change) -> Iterator[int]:
    """The offsets that later steps do not see. A loop is only pointed out, so it is read as if it stayed."""
    if change.group.id != "repair-loop":
        yield from (at for edit in change.edits if not edit.text for at in range(edit.start, edit.end))
