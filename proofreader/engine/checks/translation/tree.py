"""The questions that pre-editing asks of a sentence's dependencies."""

import re
from collections.abc import Iterator

from proofreader.engine.japanese.dependencies import Bunsetsu, dependencies
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import Pos, Sub
from proofreader.engine.japanese.words import Word
from proofreader.engine.rules.patterns.tables import word_lists

NEGATIVE = re.compile("(?:ない|なかった|ません|ませんでした|[^まえ]ず|ぬ)(?:です)?$")
_TIME_UNITS = ("年", "月", "日", "週", "時", "年度", "期", "今後", "以降", "以前", "現在", "最近", "今回")


class Tree:
    """Bunsetsu are named by their place in the sentence."""

    def __init__(self, paragraph: Paragraph, start: int, end: int) -> None:
        self.paragraph = paragraph
        self.nodes = dependencies(paragraph, (start, end))
        self.root = len(self.nodes) - 1

    def place_of(self, offset: int) -> int:
        return next((place for place, node in enumerate(self.nodes) if offset < node.end), self.root)

    def children(self, place: int) -> list[int]:
        return [child for child in range(place) if self.nodes[child].head == place]

    def ancestors(self, place: int) -> Iterator[int]:
        while (head := self.nodes[place].head) is not None:
            yield head
            place = head

    def phrase(self, place: int) -> str:
        """The bunsetsu with all that modifies it, less its comma."""
        first = place
        while children := self.children(first):
            first = children[0]
        return "".join(node.text for node in self.nodes[first:place]) + bare(self.nodes[place])

    def marked(self, place: int, *wanted: str) -> list[int]:
        """Its dependents that end in one of the particles."""
        return [child for child in self.children(place) if particles(self.nodes[child]).endswith(wanted)]


def spoken(node: Bunsetsu) -> tuple[Word, ...]:
    """Its words, less the punctuation that closes it."""
    words = node.words
    while len(words) > 1 and (words[-1].text in "、，。．" or words[-1].text.isspace()):
        words = words[:-1]
    return words


def bare(node: Bunsetsu) -> str:
    return "".join(word.text for word in spoken(node))


def has_comma(node: Bunsetsu) -> bool:
    return node.text.rstrip().endswith(("、", "，"))


def core(node: Bunsetsu) -> Word:
    """Its last word that is no particle."""
    return next((word for word in reversed(spoken(node)) if word.pos != Pos.PARTICLE), node.words[0])


def particles(node: Bunsetsu) -> str:
    """Those after a noun: は, には, からの. A clause's が is not one."""
    last = core(node)
    return "" if last.conjugation else "".join(word.text for word in spoken(node) if word.start > last.start)


def is_predicate(node: Bunsetsu) -> bool:
    return any(word.conjugation for word in node.words)


def is_time(word: Word) -> bool:
    return Sub.ADVERBIAL in (word.subpos, word.detail) or word.text.endswith(_TIME_UNITS)


def is_topic(node: Bunsetsu) -> bool:
    """A thing or person with は, not a time or a condition."""
    return particles(node) == "は" and not is_time(core(node)) and core(node).pos != Pos.ADVERB


def is_listed(name: str, word: str) -> bool:
    return word_lists()[name].holds(word)
