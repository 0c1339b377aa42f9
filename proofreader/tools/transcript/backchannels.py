"""A listener's responses: as turns or lines of their own, in brackets, or between the speaker's sentences."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from proofreader.engine.core.messages import Message
from proofreader.engine.core.passages import Role
from proofreader.engine.japanese.hesitation import sign
from proofreader.tools.transcript.draft import Change, Group, Row, Step
from proofreader.tools.transcript.speech import Speech
from proofreader.tools.transcript.turns import Turn

_TURNS = Group(Step.BACKCHANNELS, "response-turns", Message("Lines of nothing but はい or うん", "相づちだけの行"))
_WITHIN = Group(Step.BACKCHANNELS, "responses-within", Message("Responses within a turn", "発言の途中の相づち"))
_RESPONSE, _COMMENT, _WITHIN_TURN = sign("response"), sign("comment"), sign("response_within")
_QUESTION, _INVITES_ASSENT = sign("question"), sign("invites_assent")
_LONGEST = 24
_ENDING = 12


def separate(readable: str, turns: Sequence[Turn]) -> tuple[list[Turn], list[Change]]:
    """The turns as they run once the responses are out, and a change for each response.

    A はい after a question is an answer, and stays.
    """
    joined: list[Turn] = []
    changes: list[Change] = []
    interrupted = False
    for turn in turns:
        last = joined[-1] if joined and joined[-1].rows else None
        if turn.speaker and last and (change := _response(readable, last.rows[-1], turn.rows)):
            changes.append(change)
            interrupted = True
            continue
        resumes = interrupted and last is not None and turn.speaker == last.speaker and turn.role is Role.BODY
        if not (resumes and any(map(str.isalnum, turn.speaker))):
            joined.append(replace(turn, rows=[], labels=[]))
        interrupted = False
        for row, label in zip(turn.rows, turn.labels, strict=True):
            before = joined[-1].rows or (last.rows if last else [])
            if not turn.speaker and before and (change := _response(readable, before[-1], [row])):
                changes.append(change)
            else:
                joined[-1].rows.append(row)
                joined[-1].labels.append(label)
    return joined, changes


def _response(readable: str, before: Row, rows: Sequence[Row]) -> Change | None:
    if sum(len(row.said) for row in rows) > _LONGEST:
        return None
    speech, ending = Speech.of(readable, rows), "".join(readable[at] for at in before.said[-_ENDING:])
    if not _COMMENT.fullmatch(speech.text) or _QUESTION.search(ending):
        return None
    is_sure = bool(_RESPONSE.fullmatch(speech.text)) and not _INVITES_ASSENT.search(ending)
    return Change(_TURNS, speech.edits(0, len(speech.text)), is_sure)


def within(speech: Speech) -> Iterator[Change]:
    """（うん） is a transcriber's note of the listener. A bare はい。 may be the speaker's own."""
    for response in _WITHIN_TURN.finditer(speech.text):
        is_noted = not response[0][0].isalnum()
        if is_noted or not _QUESTION.search(speech.text[max(0, response.start() - _ENDING) : response.start()]):
            yield Change(_WITHIN, speech.edits(*response.span()), is_noted)
