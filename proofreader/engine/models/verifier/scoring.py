"""How much likelier the masked language model finds a text once it is edited."""

from collections import OrderedDict
from collections.abc import Iterable, Sequence
from enum import Enum, auto
from typing import NamedTuple

from proofreader.engine.core.edits import shared_ends
from proofreader.engine.models.verifier.network import MOST_TOKENS, Ids, Network, Query

_CACHED_PASSES = 100_000
# Enough on each side of a window to find the tokens at its edges.
_LONGEST_TOKEN = 16


class Candidate(NamedTuple):
    """An edit to try: `replacement` in place of text[start:end]."""

    start: int
    end: int
    replacement: str


class Masking(Enum):
    EACH = auto()  # a pass for each scored token: the pseudo-log-likelihood
    SPAN = auto()  # one pass, with all the scored tokens masked
    NONE = auto()  # one pass, with nothing masked


class Method(NamedTuple):
    masking: Masking
    neighbours: int  # tokens scored on each side of those that differ
    before: int  # characters of context
    after: int


THOROUGH = Method(Masking.EACH, neighbours=1, before=16, after=14)


class Score(NamedTuple):
    """The summed log-probabilities of the scored tokens, as typed and as edited."""

    typed: float
    edited: float
    # Each token costs something, so an edit that leaves fewer of them gains by that alone.
    typed_tokens: int
    edited_tokens: int

    @property
    def gain(self) -> float:
        return self.edited - self.typed


class _Pass(NamedTuple):
    query: Query
    targets: Ids


class Verifier:
    """Results depend on an edit's own window alone, and are cached by it. Use it from one thread at a time."""

    def __init__(self, network: Network) -> None:
        self.network = network
        self._passes: OrderedDict[_Pass, float] = OrderedDict()

    def score(self, text: str, candidates: Iterable[Candidate], method: Method = THOROUGH) -> list[Score]:
        """A score for each candidate. Those that touch the same tokens share the passes that they have in common."""
        plans = [self._plan(text, candidate, method) for candidate in candidates]
        values = self._evaluate([one for plan in plans for side in plan for one in side])

        def total(side: Sequence[_Pass]) -> float:
            return sum((values[one] for one in side), 0.0)

        def count(side: Sequence[_Pass]) -> int:
            return sum(len(one.targets) for one in side)

        return [Score(total(typed), total(edited), count(typed), count(edited)) for typed, edited in plans]

    def _plan(self, text: str, candidate: Candidate, method: Method) -> tuple[list[_Pass], list[_Pass]]:
        start, end = self._window(text, candidate, method)
        typed = self.network.encode(text[start:end])
        edited = self.network.encode(text[start : candidate.start] + candidate.replacement + text[candidate.end : end])
        if typed == edited or max(len(typed), len(edited)) > MOST_TOKENS:
            return [], []
        head, tail = (max(0, shared - method.neighbours) for shared in shared_ends(typed, edited))
        return self._passes_over(typed, head, tail, method), self._passes_over(edited, head, tail, method)

    def _window(self, text: str, candidate: Candidate, method: Method) -> tuple[int, int]:
        """Measured from the tokens that the edit touches, and cut between tokens, so that rival edits share it."""
        offset = max(0, candidate.start - method.before - 2 * _LONGEST_TOKEN)
        around = text[offset : candidate.end + method.after + 2 * _LONGEST_TOKEN]
        cuts = [offset, *(offset + token.end for token in self.network.tokens(around)), offset + len(around)]
        start = max(cut for cut in cuts if cut <= candidate.start)
        end = min(cut for cut in cuts if cut >= candidate.end)
        inside = [cut for cut in cuts if start - method.before <= cut <= end + method.after]
        return inside[0], inside[-1]

    def _passes_over(self, ids: Ids, head: int, tail: int, method: Method) -> list[_Pass]:
        scored = tuple(range(head, len(ids) - tail))
        groups = [(at,) for at in scored] if method.masking is Masking.EACH else [scored]
        return [
            _Pass(
                Query(ids if method.masking is Masking.NONE else self._masked(ids, group), group),
                tuple(ids[at] for at in group),
            )
            for group in groups
            if group
        ]

    def _masked(self, ids: Ids, positions: Sequence[int]) -> Ids:
        return tuple(self.network.mask if at in positions else id_ for at, id_ in enumerate(ids))

    def _evaluate(self, passes: Sequence[_Pass]) -> dict[_Pass, float]:
        wanted: dict[Query, set[Ids]] = {}
        for one in passes:
            if one not in self._passes:
                wanted.setdefault(one.query, set()).add(one.targets)
        queries = sorted(wanted, key=lambda query: len(query.ids))
        for query, answers in zip(queries, self.network.predict(queries), strict=True):
            for targets in wanted[query]:
                self._passes[_Pass(query, targets)] = float(answers[range(len(targets)), targets].sum())
        values = {one: self._passes[one] for one in passes}
        for one in values:
            self._passes.move_to_end(one)
        while len(self._passes) > _CACHED_PASSES:
            self._passes.popitem(last=False)
        return values
