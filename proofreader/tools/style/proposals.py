"""What is proposed from back issues. The window loads this, so it imports little."""

from enum import StrEnum
from typing import TYPE_CHECKING, NamedTuple

from proofreader.engine.core.messages import Message

if TYPE_CHECKING:
    from proofreader.workspace.style.table import StyleEntry


class Topic(StrEnum):
    KATAKANA = "katakana"
    NAME = "name"
    SPELLING = "spelling"


TOPIC_NAMES = {
    Topic.KATAKANA: Message("Deliberate katakana", "意図的なカタカナ"),
    Topic.NAME: Message("Name or new word", "固有名詞・新語"),
    Topic.SPELLING: Message("Spelling", "表記の統一"),
}


class Proposal(NamedTuple):
    entry: "StyleEntry"
    topic: Topic
    uses: int  # of the right form
    documents: int  # that use it
    other_uses: int  # of the word's other spellings
    example: tuple[str, str, str]  # the text before it, itself, and the text after it
    recommended: bool  # the evidence is clear enough to tick it beforehand
