"""The training text, as analysed sentences."""

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from proofreader.engine.core.passages import Passage
from proofreader.engine.japanese.analyser import Analyser
from proofreader.engine.japanese.normalise import view_of
from proofreader.engine.japanese.words import Word
from training.typos.manuals import paragraphs

_SOURCES = {"chat": "text/chat.txt", "essays": "text/essays.txt", "wikipedia": "bunsetsu/wikipedia-train.txt"}
_SENTENCE = re.compile(r"[^。！？!?]+[。！？!?]*[」』）]*")
# Historical spellings would teach that they are current.
_DATED = re.compile("[ゐゑゝゞ]|であつた|といふ|やうな|なかつた")
_BLOCK, _HELD_OUT_EVERY = 100, 10


@dataclass(frozen=True)
class Source:
    name: str
    training: list[str]
    # Whole blocks of neighbouring sentences, which only the judge is fitted on.
    held_out: list[str]

    @property
    def spoken(self) -> bool:
        return self.name == "chat"


@cache
def analyser() -> Analyser:
    return Analyser()


def words_of(text: str) -> list[Word]:
    return analyser().words(text, respell=False)


def read_sources(data: Path, manuals: Path) -> list[Source]:
    texts = {name: re.sub("[|¦]", "", (data / path).read_text(encoding="utf-8")) for name, path in _SOURCES.items()}
    texts["manuals"] = "\n".join(paragraphs(manuals))
    return [_source(name, text) for name, text in texts.items()]


def _source(name: str, text: str) -> Source:
    found = (sentence for line in text.split("\n") for sentence in _SENTENCE.findall(view_of(Passage(line)).text))
    source = Source(name, [], [])
    for number, sentence in enumerate(dict.fromkeys(s for s in found if 3 < len(s) < 200 and not _DATED.search(s))):
        (source.training if number // _BLOCK % _HELD_OUT_EVERY else source.held_out).append(sentence)
    return source
