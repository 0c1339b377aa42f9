"""The stages of mining in order: spool the text, find stems, gather their uses, and choose among them."""

import re
import tempfile
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from typing import IO

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.engine.core.passages import Passage
from proofreader.engine.core.settings import UserWord
from proofreader.engine.japanese.analyser import Analyser
from proofreader.engine.japanese.normalise import view_of
from proofreader.tools.mining import Candidate, Example
from proofreader.tools.mining.choice import Appraisal, Appraiser, without_rivals
from proofreader.tools.mining.evidence import gather
from proofreader.tools.mining.proposals import reading_of
from proofreader.tools.mining.stems import StemCounter

_IN_MEMORY = 8 << 20
_SENTENCE = re.compile("[^。！？!?\n\r]{1,500}[。！？!?]?")
_STEMS_FOUND, _USES_GATHERED = 0.7, 0.8
_EXAMPLES = 5
_REPORT_EVERY = 100
_NO_ROOM = Message("mining needs a temporary file: {cause}", "新語の抽出に使う一時ファイルを作れません。{cause}")


def mined(
    passages: Iterable[Passage], known: tuple[UserWord, ...], progress: Callable[[float], None], least: int
) -> list[Candidate]:
    counter = StemCounter(Analyser(known), least)
    with tempfile.SpooledTemporaryFile(_IN_MEMORY) as spool:
        size = _fill(spool, passages, progress)
        for sentence in _replay(spool, lambda done: progress(_STEMS_FOUND * done / size)):
            counter.read(sentence)
        share = (_USES_GATHERED - _STEMS_FOUND) / max(size, 1)
        stems = counter.stems()
        evidence = gather(stems, _replay(spool, lambda done: progress(_STEMS_FOUND + share * done)))
    appraiser = Appraiser(known, least)
    appraisals: list[Appraisal] = []
    for done, (stem, uses) in enumerate(evidence.items()):
        progress(_USES_GATHERED + (1 - _USES_GATHERED) * done / len(evidence))
        appraisals += appraiser.appraise(stem, uses, stems[stem])
    candidates = [_candidate(appraisal) for appraisal in without_rivals(appraisals, least)]
    progress(1.0)
    return sorted(candidates, key=lambda candidate: (-candidate.score, candidate.word))


def _fill(spool: IO[bytes], passages: Iterable[Passage], progress: Callable[[float], None]) -> int:
    for number, passage in enumerate(passages):
        if number % _REPORT_EVERY == 0:
            progress(0.0)
        sentences = _SENTENCE.findall(view_of(passage).text)
        try:
            spool.write("".join(f"{sentence}\n" for sentence in sentences).encode())
        except OSError as error:
            raise ProofreaderError(_NO_ROOM.format(cause=error.strerror or error)) from error
    return spool.tell()


def _replay(spool: IO[bytes], report: Callable[[int], None]) -> Iterator[str]:
    spool.seek(0)
    done = 0
    for number, line in enumerate(spool):
        if number % _REPORT_EVERY == 0:
            report(done)
        done += len(line)
        yield line[:-1].decode()


def _candidate(appraisal: Appraisal) -> Candidate:
    hypothesis = appraisal.hypothesis
    examples = [Example(o.text[: o.start], o.text[o.start : use.end], o.text[use.end :]) for o, use in appraisal.uses]
    forms = Counter(example.text for example in examples)
    one_of_each = {example.text: example for example in reversed(examples)}
    shown = dict.fromkeys([*(one_of_each[form] for form, _ in forms.most_common()), *examples])
    return Candidate(
        word=UserWord(hypothesis.lemma, hypothesis.word_class, reading_of(hypothesis.lemma)),
        count=appraisal.total,
        forms=tuple(form for form, _ in forms.most_common()),
        score=round(appraisal.score, 2),
        examples=tuple(shown)[:_EXAMPLES],
    )
