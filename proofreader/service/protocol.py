"""What the window and the child process say to each other.

A line is known by an id that changes whenever its text does, so a result for old text matches no line.
"""

from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Generic, NamedTuple, TypeVar

from proofreader.engine.core.edits import Edit
from proofreader.engine.core.findings import Finding
from proofreader.engine.core.headwords import Headword
from proofreader.engine.core.messages import Message, Notice, ProofreaderError
from proofreader.engine.core.passages import Passage, Span
from proofreader.engine.core.settings import Settings, Term, UserWord
from proofreader.engine.japanese.words import Word
from proofreader.tools.comparison import Comparison, Version
from proofreader.tools.length import Length, Target
from proofreader.tools.mining import Candidate
from proofreader.tools.style.proposals import Proposal
from proofreader.tools.transcript.draft import Draft

if TYPE_CHECKING:  # The window should not wait for these to load.
    from proofreader.engine.rules.expressions import Expression
    from proofreader.workspace.style.table import StyleEntry

Result = TypeVar("Result")
_INTERNAL = Message("internal error: {cause}", "内部エラー: {cause}")


class Envelope(NamedTuple):
    """Every message travels in one, since the process serves all open documents."""

    document: int | None  # None on a reply that concerns them all
    message: object


class Focus(NamedTuple):
    """The user is in this document now."""


class Close(NamedTuple):
    """Forget this document."""


class Started(NamedTuple):
    """The process has turned to this document, which is the one to blame if it dies."""


class Revise(NamedTuple):
    """The document's lines in order, with the passages that the child does not have yet."""

    revision: int
    ids: list[int]
    passages: dict[int, Passage]
    visible: list[int]
    settings: Settings | None  # None if unchanged
    urgent: bool = False  # The user is waiting for the result, and not typing on.


class Look(NamedTuple):
    """These lines are on screen: check them first, and work out their layers."""

    visible: list[int]
    expressions: bool  # If so, every line's layers are wanted in the end, for the glossary.


class Layers(NamedTuple):
    bunsetsu: tuple[int, ...] = ()
    expressions: tuple["Expression", ...] = ()
    words: tuple[int, ...] = ()  # like `bunsetsu`, where each starts


class DeepProgress(NamedTuple):
    share_done: float = 0.0
    failure: Message | None = None  # why it has stopped


@dataclass
class Checked:
    """Only what changed since the last one. `Finding.line` means nothing here."""

    revision: int
    findings: dict[int, tuple[Finding, ...]] = field(default_factory=dict)
    layers: dict[int, Layers] = field(default_factory=dict)
    failures: dict[int, Message] = field(default_factory=dict)
    share_done: float = 0.0
    complete: bool = False  # of the quick check
    deep: DeepProgress | None = None  # None while it is off


class Preparing(NamedTuple):
    """The dictionary index is being built, as it is once, on the first run."""


class Failed(NamedTuple):
    cause: Message


def describe(error: Exception) -> Message:
    return error.message if isinstance(error, ProofreaderError) else _INTERNAL.format(cause=repr(error))


class Query(Generic[Result]):
    """A question with one answer. `answers.py` has a function for each subclass."""


class Ask(NamedTuple):
    number: int
    query: Query[object]


class Cancel(NamedTuple):
    number: int


class Progress(NamedTuple):
    number: int
    share_done: float


class Answer(NamedTuple):
    number: int
    value: object
    error: Message | None = None


class InstallModel(NamedTuple):
    """For the installer's process, which ends each request with an Answer."""

    source: Path | None  # None is the hub


class RemoveModel(NamedTuple):
    """Likewise."""


class Installing(NamedTuple):
    is_downloading: bool  # or else converting
    share_done: float


class WordNote(NamedTuple):
    word: Word
    name_parts: tuple[str, ...]  # of the company or shop name that it belongs to
    terms: tuple[Term, ...] = ()  # that it belongs to, the longest first


class Mined(NamedTuple):
    candidates: list[Candidate]
    unread: list[Message]  # why some files were left out


class Attachments(NamedTuple):
    """A bunsetsu, the one that it modifies and those that modify it, in the line as typed."""

    own: Span
    head: Span | None
    dependents: tuple[Span, ...]


@dataclass
class FindAttachments(Query[Attachments | None]):
    passage: Passage
    offset: int


@dataclass
class DescribeWord(Query[WordNote | None]):
    passage: Passage
    offset: int


@dataclass
class FindAll(Query[list[Finding]]):
    passages: list[Passage]
    settings: Settings


@dataclass
class CleanUp(Query[Draft]):
    passages: list[Passage]
    is_subtitles: bool


@dataclass
class ProposeEntry(Query[list[UserWord]]):
    line: str
    start: int
    end: int


@dataclass
class Mine(Query[Mined]):
    """In the passages, and in the manuscripts at `paths`, which are files or folders."""

    passages: list[Passage]
    paths: list[Path]


class Learnt(NamedTuple):
    proposals: list[Proposal]
    unread: list[Message]  # why some files were left out


@dataclass
class LearnStyle(Query[Learnt]):
    folder: Path


@dataclass
class ProposeRules(Query[list["StyleEntry"]]):
    finding: Finding
    before: str  # on its line
    after: str


@dataclass
class ListSpellings(Query[dict[str, int]]):
    """The spellings that a finding's group could be given everywhere, with how many places each concerns."""

    finding: Finding


@dataclass
class Unify(Query[list[Edit]]):
    passages: list[Passage]
    finding: Finding
    spelling: str


@dataclass
class ListHeadwords(Query[list[Headword]]):
    """What the articles of an issue spell in several ways, and then their other proper names."""

    articles: list[list[Passage]]
    settings: Settings


@dataclass
class Compare(Query[Comparison]):
    old: Version
    new: Version
    original: Version | None


@dataclass
class Measure(Query[Length]):
    """The whole text."""

    target: Target


@dataclass
class ExportReport(Query[None]):
    path: Path
    title: str
    passages: list[Passage]
    hidden_kinds: tuple[str, ...]
    language: str
    notices: list[Notice]


@dataclass
class ExportGlossary(Query[None]):
    path: Path
    passages: list[Passage]


@dataclass
class ExportTerms(Query[None]):
    path: Path
    passages: list[Passage]
    language: str


@dataclass
class ExportSentences(Query[None]):
    path: Path
    passages: list[Passage]
