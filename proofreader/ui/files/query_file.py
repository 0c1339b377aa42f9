"""The file that holds the queries beside a manuscript whose format has no comments, and the edits that go with them."""

import hashlib
import json
from collections.abc import Mapping, Sequence
from datetime import datetime
from itertools import count
from pathlib import Path
from typing import Any, NamedTuple

from proofreader.engine.core.atomic import write_atomically
from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.formats import Reason, review
from proofreader.formats.annotations import Comment
from proofreader.formats.differences import replacements
from proofreader.formats.review import Cut, NewComment, Review
from proofreader.ui.page.anchors import Anchor, Anchors

_VERSION = 1
_TOPIC = "query"
_UNREADABLE = Message(
    "The queries in {name} cannot be read: the file is damaged, or comes from a newer Proofreader. It is kept.",
    "{name} の疑問を読み込めません。壊れているか、新しいバージョンで作られています。このファイルは消さずに残します。",
)
_UNWRITTEN = Message(
    "The text was saved, but not its queries. {cause}", "本文は保存しましたが、疑問を保存できませんでした。{cause}"
)


class Kept(NamedTuple):
    review: Review
    earlier: Sequence[str] | None = None  # the text before it was edited
    reasons: Sequence[Reason] = ()


class Said(NamedTuple):
    text: str
    done: bool


def said_in(queries: Review) -> dict[str, Said]:
    """Each query and reply, by its id."""
    return {one.id: Said(one.text, one.done) for thread in queries.threads() for one in (thread, *thread.replies)}


def query_file_of(manuscript: Path) -> Path:
    return manuscript.with_name(f"{manuscript.name}.queries.json")


def read_queries(manuscript: Path, lines: Sequence[str]) -> Kept:
    """The queries at their places in `lines`, which may have been edited elsewhere. Raises ProofreaderError."""
    path = query_file_of(manuscript)
    try:
        stored = json.loads(path.read_bytes())
        if stored["version"] != _VERSION:
            raise ValueError(stored["version"])
        reasons = [Reason(*map(_text, reason)) for reason in stored["reasons"]]
        return Kept(_review_of(stored["queries"], lines), _earlier(stored, lines), reasons)
    except FileNotFoundError:
        return Kept(Review())
    except (OSError, ValueError, KeyError, TypeError) as error:
        raise ProofreaderError(_UNREADABLE.format(name=path.name)) from error


def write_queries(manuscript: Path, lines: Sequence[str], kept: Kept, known: Mapping[str, Said]) -> None:
    """`known` is what this window had when it last read or wrote the file. Without any query, there is no file."""
    path = query_file_of(manuscript)
    try:
        filed, is_readable = read_queries(manuscript, lines).review, True
    except ProofreaderError:
        filed, is_readable = Review(), False
    merged = _merged(kept.review, filed, known)
    try:
        if merged.threads():
            if not is_readable:
                _set_aside(path)
            stored = json.dumps(_stored(merged, lines, kept), ensure_ascii=False, indent=1)
            write_atomically(path, stored.encode(errors="backslashreplace"))
        elif filed.comments:
            path.unlink()
    except OSError as error:
        raise ProofreaderError(_UNWRITTEN.format(cause=f"{path}: {error.strerror or error}")) from error
    except ProofreaderError as error:
        raise ProofreaderError(_UNWRITTEN.format(cause=error.message)) from error


def _merged(own: Review, filed: Review, known: Mapping[str, Said]) -> Review:
    """What someone else has added, answered, reworded or resolved meanwhile stays."""
    held = {comment.id for comment in own.comments}
    added = {comment.id for comment in filed.comments} - held - known.keys()
    answered = {comment.parent for comment in filed.comments if comment.id in added and comment.parent}
    others = tuple(comment for comment in filed.comments if comment.id in added | (answered - held))
    wordings, done = dict(own.wordings), {**filed.done, **own.done}
    mine, theirs = said_in(own), said_in(filed)
    for key in mine.keys() & theirs.keys() & known.keys():
        if mine[key].text == known[key].text:
            wordings[key] = theirs[key].text
        if mine[key].done == known[key].done:
            done[key] = theirs[key].done
    return Review(comments=own.comments + others, wordings=wordings, done=done, removed=own.removed - answered)


def _set_aside(path: Path) -> None:
    names = (path.with_suffix(f".{number}.json") for number in count(1))
    if path.exists():
        path.rename(next(name for name in names if not name.exists()))


def _stored(merged: Review, lines: Sequence[str], kept: Kept) -> dict[str, Any]:
    anchors, text = Anchors(), "\n".join(lines)
    for thread in merged.threads():
        said = [_remark(one) for one in (thread, *thread.replies)]
        note = {"said": said, "done": thread.done, "deleted": merged.deleted_under(thread.id)}
        anchors.add(Anchor(_TOPIC, note), thread.range)
    return {
        "version": _VERSION,
        "queries": anchors.stored(lines),
        "digest": _digest(text),
        "undo": replacements(text, "\n".join(kept.earlier)) if kept.earlier else [],
        "reasons": kept.reasons,
    }


def _remark(comment: Comment) -> dict[str, str]:
    return {"id": comment.id, "author": comment.author, "date": str(comment.date), "text": comment.text}


def _review_of(stored: dict[str, Any], lines: Sequence[str]) -> Review:
    comments, done = [], {}
    for (anchor, extent), row in zip(Anchors.restored(stored, lines).on(_TOPIC), stored["anchors"], strict=True):
        first, *replies = (
            NewComment(_text(one["id"]), _text(one["author"]), datetime.fromisoformat(one["date"]), _text(one["text"]))
            for one in anchor.note["said"]
        )
        gone = _text(row["text"] or anchor.note["deleted"]) if extent.start == extent.end else ""
        comments.append(first._replace(anchor=review.Anchor(extent, Cut(gone, 0, len(gone)) if gone else None)))
        comments += (reply._replace(parent=first.id) for reply in replies)
        done[first.id] = bool(anchor.note["done"])
    return Review(comments=tuple(comments), done=done)


def _earlier(stored: dict[str, Any], lines: Sequence[str]) -> list[str] | None:
    """None if the text was changed elsewhere, since the user's own edits can then no longer be told apart."""
    text = "\n".join(lines)
    if stored["digest"] != _digest(text):
        return None
    for start, end, old in reversed(stored["undo"]):
        text = text[:start] + old + text[end:]
    return text.split("\n")


def _text(value: object) -> str:
    if not isinstance(value, str):
        raise TypeError(value)
    return value


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode(errors="surrogatepass")).hexdigest()
