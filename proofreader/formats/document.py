"""What every format offers: lines to show, and a way to put edited lines back."""

import hashlib
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, ClassVar, NamedTuple

from proofreader.engine.core.addresses import outside_addresses
from proofreader.engine.core.atomic import write_atomically
from proofreader.engine.core.findings import Finding
from proofreader.engine.core.messages import Message, Notice, ProofreaderError
from proofreader.engine.core.passages import Passage, Role
from proofreader.formats.annotations import Annotations, LineStyle
from proofreader.formats.catalogue import TEXT, Format, format_named
from proofreader.formats.encodings import encode, encoding_key
from proofreader.formats.notices import is_garbled, text_notices
from proofreader.formats.refusals import refusal_by_name
from proofreader.formats.review import Review

# Version 2 lets the editor keep a review beside the lines, which an older reader would drop.
RECOVERY_VERSION = 2

_OTHER_FORMAT = Message(
    "{own} cannot be saved as {suffix}; use a name that ends in {own_suffix}",
    "{own}は {suffix} 形式では保存できません。名前の末尾を {own_suffix} にしてください",
)
_WORD_ONLY = Message(
    "Only Word documents hold ruby and tracked changes in this way.",
    "この方法でルビや変更履歴を扱えるのは Word 文書だけです。",
)


class Reason(NamedTuple):
    """Why `before` became `after`: a finding's text, the accepted suggestion and the finding's message.

    It holds no position. It is attached wherever the saved text shows that change, so undo needs no care.
    """

    before: str
    after: str
    text: str
    rule: str = ""  # the finding's


@dataclass(frozen=True)
class SaveOptions:
    # These three apply where `format.tracks_changes`. Every change since the file was opened is tracked.
    track_changes: bool = False
    author: str = "Proofreader"
    reasons: tuple[Reason, ...] = ()  # each is one revision
    # A key of ENCODINGS; None keeps the document's. After `save` it is the document's encoding.
    encoding: str | None = None
    # Whether the reasons are also saved as comments.
    comment_reasons: bool = True
    # Saved in the file where `format.tracks_changes`; for other formats the caller stores it.
    review: Review = field(default_factory=Review)


@contextmanager
def naming(name: object) -> Iterator[None]:
    """Puts the file's name in front of any ProofreaderError, which keeps its class."""
    try:
        yield
    except ProofreaderError as error:
        error.message = error.message.about(name)
        error.args = (error.message,)
        raise


def changeable_unasked(lines: Sequence[str], findings: Sequence[Finding]) -> list[Finding]:
    """The findings with a suggestion, but for those in what may be an address, and those in garbled lines."""
    # Garbled text can often be decoded again, but not once its half-width kana have been "corrected".
    garbled = {number for number in {finding.line for finding in findings} if is_garbled(lines[number - 1])}
    return outside_addresses(lines, (finding for finding in findings if finding.line not in garbled))


class Document(ABC):
    """A file as it was opened. The caller owns the edited lines and passes them in.

    A line is a source line (text, Markdown), a paragraph (.docx), a segment, cell or string (XLIFF, .xlsx, PO and
    the like) or a line of a cue (subtitles).

    There is always at least one, and a text file that ends in a line end has an empty last line. No line holds LF, CR,
    U+2029, U+FDD0 or U+FDD1, so each is exactly one QTextBlock. U+2028 (a line break inside a paragraph), no-break
    spaces, tabs and form feeds do occur: read blocks with `text()` or `toRawText()`, never `toPlainText()`.

    `passages` and `notices` may be called from any thread; call the rest from one.
    """

    format: ClassVar[Format]
    # As opened, with the verdicts of `decide`. Saving never changes them: each save starts again from `source`.
    lines: tuple[str, ...]

    def __init__(self, source: bytes, name: str, encoding: str | None) -> None:
        self.source = source
        self.name = name
        # Where it was opened from or last saved; None for a new document and standard input.
        self.path: Path | None = None
        # A key of ENCODINGS; None where there is no choice (.docx).
        self.encoding = encoding
        # Other readings, when the encoding was a close guess. Name the guess, and offer to reopen with these.
        self.other_encodings: tuple[str, ...] = ()
        # The SHA-256 of the file at `path` when it was last read or written.
        self.disk_digest: str | None = None
        self._source_encoding = encoding

    def passages(self, lines: Sequence[str]) -> list[Passage]:
        """The current lines with their markup, one Passage for each."""
        return [Passage(line) for line in lines]

    def notices(self, lines: Sequence[str]) -> list[Notice]:
        """What of the file, with these current lines, is not checked, and why. Those without a line come first."""
        return sorted([*text_notices(lines), *self._unread(lines)], key=lambda notice: notice.line or 0)

    def _unread(self, lines: Sequence[str]) -> Iterable[Notice]:
        """The format's own notices. `notices.notice_of` makes one of many lines."""
        return ()

    def counterpart(self, line: int) -> str | None:
        """In a bilingual format, the other language's text for a line, counted from 0."""
        return None

    def location(self, line: int) -> str | None:
        """Where a line, counted from 0, is found in the file's own program: a cell, a slide, a unit's id, a key."""
        return None

    def admit(self, lines: Sequence[str], line: int | None = None) -> Message | None:
        """None if the format can hold `lines`; otherwise why not, and the caller takes the edit back.

        Call it after every edit, undo and redo, with all the current lines. `line` is the index, from 0, of the line
        where the edit began; it tells which table cell or cue a new line belongs to. The cost is that of comparing two
        lists. A refusal changes nothing, and asking twice is harmless. The encoding is not considered until saving.
        """
        return None

    def holds(self, line: int, replacement: Sequence[str]) -> bool:
        """Whether one line of those last admitted, counted from 0, could become `replacement`. Nothing changes.

        Its cost does not grow with the document, so a bulk edit that `admit` refused can be sifted with it.
        """
        return True

    def fixable(self, lines: Sequence[str], findings: Sequence[Finding]) -> list[Finding]:
        """Those of the findings in `lines` that have a suggestion, the best of which the format can hold."""
        return changeable_unasked(lines, findings)

    def annotations(self, lines: Sequence[str], options: SaveOptions | None = None) -> Annotations:
        """What stands on and around the lines, as it would be saved with these options and their review.

        It can cost nearly as much as saving. Ask when typing pauses, and meanwhile move ranges with `LineEdit`.
        """
        style_of = {role: LineStyle(role) for role in Role}
        styles = [style_of[passage.role] for passage in self.passages(lines)]
        return Annotations(styles, options.review.threads() if options else ())

    def review_refusal(self, lines: Sequence[str], review: Review) -> Message | None:
        """None if the document can hold the review; otherwise why not. Ask after a change to its comments or ruby."""
        return _WORD_ONLY if review.rubies or review.verdicts else None

    def decide(self, lines: Sequence[str], review: Review) -> list[str]:
        """What the current lines become under the review's verdicts, with the edits that were made kept.

        Call it whenever the verdicts change, on undo and redo too, before `admit`. It raises ProofreaderError, and
        changes nothing, if the document is protected or an edit is in the way.
        """
        return list(lines)

    @abstractmethod
    def to_bytes(self, lines: Sequence[str], options: SaveOptions | None = None) -> bytes:
        """The file with these lines; `source` itself if nothing changed.

        Raises UnencodableError (offer `encoding="utf-8"`), or ProofreaderError for lines that `admit` refuses.
        """

    def is_at(self, path: Path) -> bool:
        """Whether that is its own file, under any name: a link, or another case where case does not count."""
        try:
            return self.path is not None and (path == self.path or path.samefile(self.path))
        except OSError:
            return False

    def is_export(self, path: Path) -> bool:
        """Whether saving there writes the bare text. The document then keeps its own path and is still unsaved."""
        return self.format.structured and format_named(path.name) == TEXT and not self.is_at(path)

    def exported(self, lines: Sequence[str], options: SaveOptions) -> bytes:
        """The lines as a plain text file."""
        return encode("\n".join(lines).replace("\u2028", "\n") + "\n", options.encoding or "utf-8")

    def save(self, path: Path, lines: Sequence[str], options: SaveOptions | None = None) -> None:
        """Write atomically, and make `path` the document's own. Ask `changed_on_disk` first: this overwrites."""
        options = options or SaveOptions()
        exporting = self.is_export(path)
        with naming(path):
            if exporting:
                data = self.exported(lines, options)
            else:
                self._check_name(path)
                data = self.to_bytes(lines, options)
        write_atomically(path, data)
        if not exporting:
            self.encoding = self.encoding and self._encoding_for(options)
            self.stored_at(path, data)

    def stored_at(self, path: Path, data: bytes) -> None:
        self.path, self.name = path, str(path)
        self.disk_digest = hashlib.sha256(data).hexdigest()

    def changed_on_disk(self) -> bool:
        """Whether the file at `path` holds other bytes than were last opened or saved. A deleted file does not."""
        if self.path is None:
            return False
        try:
            with self.path.open("rb") as file:
                return hashlib.file_digest(file, "sha256").hexdigest() != self.disk_digest
        except (FileNotFoundError, NotADirectoryError):
            return False
        except OSError:
            return True  # What cannot be read cannot be vouched for.

    def recovery_state(self, lines: Sequence[str]) -> dict[str, Any]:
        """JSON-ready. With `source`, which never changes (store it once), it is all `restore_document` needs."""
        return {
            "version": RECOVERY_VERSION,
            "format": self.format.name,
            "name": self.name,
            "path": self.path and str(self.path.absolute()),
            "source_encoding": self._source_encoding,
            "encoding": self.encoding,
            "disk_digest": self.disk_digest,
            "lines": list(lines),
        }

    @classmethod
    def restored(cls, source: bytes, state: dict[str, Any]) -> tuple["Document", list[str]]:
        """For `restore_document`. A format whose lines have changed since the state was stored migrates it here."""
        document = cls(source, state["name"], state["source_encoding"])
        document.resume(state)
        return document, list(state["lines"])

    def resume(self, state: dict[str, Any]) -> None:
        """The inverse of `recovery_state`, for `restore_document`."""
        self.path = state["path"] and Path(state["path"])
        self.encoding, self.disk_digest = state["encoding"], state["disk_digest"]

    def _encoding_for(self, options: SaveOptions | None) -> str:
        return encoding_key((options and options.encoding) or self.encoding or "utf-8")

    def _check_name(self, path: Path) -> None:
        named = format_named(path.name) or self.format
        other = named != self.format and (named.structured or self.format.structured)
        # A name that is refused on opening is fine only for a file that came with it, such as XLIFF named .xml.
        is_foreign = refusal_by_name(path.name) and path.suffix != Path(self.name).suffix
        if not self.is_at(path) and (other or is_foreign):
            own = self.format
            raise ProofreaderError(_OTHER_FORMAT.format(own=own.title, suffix=path.suffix, own_suffix=own.suffixes[0]))
