"""The steps that rest on the checks' findings: fillers, self-repairs and spoken forms."""

import re
from collections.abc import Container, Iterator
from itertools import pairwise
from typing import TYPE_CHECKING

from proofreader.engine.core.findings import Finding, Kind
from proofreader.engine.core.messages import Message
from proofreader.engine.core.passages import Passage
from proofreader.engine.japanese.hesitation import sign
from proofreader.engine.japanese.sentences import bracketed_spans
from proofreader.engine.rules.catalogue import all_rules
from proofreader.engine.runner.checker import Checker
from proofreader.tools.transcript.draft import PUNCTUATION, Change, Edit, Group, Step
from proofreader.tools.transcript.speech import ADDED, Speech

if TYPE_CHECKING:  # It brings in the model's runtime.
    from proofreader.engine.models.verifier.scoring import Verifier

_STEPS = {Kind.FILLER: Step.FILLERS, Kind.REPAIR: Step.REPAIRS, Kind.COLLOQUIAL: Step.COLLOQUIAL}
# Rules whose changes are always guesses, and the spoken forms that interviews are usually printed with.
_GUESSES = ("filler-unsure", "repair-substitution", "repair-loop")
_VOICE = ("spoken-n", "casual-word", "katakana-spelling")
# The step of its own knows whether a question came before.
_LEFT_TO_ANOTHER_STEP = "filler-backchannel"
_SAME_GROUP = {"dropped-i-in-prose": "dropped-i", "filler-desune-stop": "filler-desune"}
_TTE = Group(Step.COLLOQUIAL, "tte", Message("って for と (っていう)", "「って」「っていう」"))

_CONTENT = re.compile("[^\\Wぁ-んーッ]")
_RETRACTS = sign("retraction")
# One kana with no pause may be the end of the word before; kana that trail off may be a thought.
_MAY_BE_A_WORD = re.compile(r"[ぁ-ん]|\w+[…‥・]+")
_REPAIR_REACH = 30
# The verifier's gain, in nats, from which a cut reads better. A large gain proves nothing: any long cut has one.
_READS_BETTER = 2.5
_LONGEST_VERIFIED = 24


class Wording:
    def __init__(self, checker: Checker, verifier: "Verifier | None", hidden: Container[int]) -> None:
        self._checker, self._verifier, self._hidden = checker, verifier, hidden

    def changes(self, speech: Speech, steps: Container[Step]) -> Iterator[Change]:
        for piece in speech.pieces():
            for finding in self._checker.check([Passage(piece.text)]):
                step = _STEPS.get(finding.kind)
                if (
                    step is None
                    or step not in steps
                    or not finding.suggestions
                    or finding.rule == _LEFT_TO_ANOTHER_STEP
                ):
                    continue
                edits = piece.edits(finding.start, finding.end, finding.suggestions[0].text)
                if edits and not self._breaks_markup(piece, finding, edits):
                    yield Change(_group(step, finding), edits, self._is_sure(piece.text, finding))

    def _breaks_markup(self, speech: Speech, finding: Finding, edits: tuple[Edit, ...]) -> bool:
        """Whether it would leave ruby or emphasis without its text, or rewrite a mark that may not be added."""
        if finding.kind is Kind.COLLOQUIAL and ADDED in speech.places[finding.start : finding.end - 1]:
            return True
        return any(all(at in self._hidden for at in range(one.end, other.start)) for one, other in pairwise(edits))

    def _is_sure(self, text: str, finding: Finding) -> bool:
        if finding.rule in _GUESSES:
            return False
        # A title, or what a speaker quotes, keeps its wording; but a whole turn may stand in 「」.
        for start, end in bracketed_spans(text):
            if start <= finding.start < end and (text[start - 1 : start].isalnum() or text[end : end + 1].isalnum()):
                return False
        if finding.kind is Kind.COLLOQUIAL:
            return len(finding.suggestions) == 1 if _is_tte(finding) else finding.rule not in _VOICE
        return finding.kind is Kind.FILLER or self._is_sure_repair(text, finding)

    def _is_sure_repair(self, text: str, finding: Finding) -> bool:
        """Sure if its content is said again or is plainly taken back, and any verifier agrees."""
        if finding.rule == "repair-editing-term":
            is_sure = bool(_RETRACTS.search(finding.text))
        elif finding.rule == "repair-fragment" and _MAY_BE_A_WORD.fullmatch(finding.text):
            is_sure = False
        else:
            is_sure = set(_CONTENT.findall(finding.text)) <= set(text[finding.end : finding.end + _REPAIR_REACH])
        # A masked model predicts a word from its twin, and so finds nothing wrong with an exact copy.
        is_copy = text.startswith(finding.text.rstrip(PUNCTUATION), finding.end)
        if not is_sure or is_copy or self._verifier is None or len(finding.text) > _LONGEST_VERIFIED:
            return is_sure
        from proofreader.engine.models.verifier.scoring import Candidate

        (score,) = self._verifier.score(text, [Candidate(finding.start, finding.end, finding.suggestions[0].text)])
        return score.gain >= _READS_BETTER


def spoken_form_groups() -> list[str]:
    rules = (rule.id for rule in all_rules().values() if rule.kind is Kind.COLLOQUIAL and rule.id not in _SAME_GROUP)
    return [*rules, _TTE.id]


def _is_tte(finding: Finding) -> bool:
    return finding.kind is Kind.COLLOQUIAL and finding.text.startswith(("って", "ていう"))


def _group(step: Step, finding: Finding) -> Group:
    rule = all_rules()[_SAME_GROUP.get(finding.rule, finding.rule)]
    return _TTE if _is_tte(finding) else Group(step, rule.id, rule.title)
