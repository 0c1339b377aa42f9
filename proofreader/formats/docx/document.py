"""A Word document as one line for each paragraph: the body, then notes, headers and footers."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any

from proofreader.engine.core.edits import shared_ends
from proofreader.engine.core.findings import Finding
from proofreader.engine.core.messages import Message, Notice, ProofreaderError
from proofreader.engine.core.passages import Break, Passage, joined_spans, overlaps
from proofreader.formats.annotations import Annotations, JoinedLines
from proofreader.formats.aozora import aozora_passages
from proofreader.formats.catalogue import DOCX
from proofreader.formats.differences import Stretch
from proofreader.formats.document import Document, SaveOptions
from proofreader.formats.docx.annotating import annotations_of
from proofreader.formats.docx.discussion import write_answers, write_comments
from proofreader.formats.docx.draft import Draft
from proofreader.formats.docx.following import followed
from proofreader.formats.docx.guards import PROTECTED, Holding, refusal
from proofreader.formats.docx.migration import lines_of_version_1, migrated
from proofreader.formats.docx.package import Package
from proofreader.formats.docx.protection import Protection
from proofreader.formats.docx.reading import Origin, Reading
from proofreader.formats.docx.rebasing import rebased
from proofreader.formats.docx.ruby import write_rubies
from proofreader.formats.docx.styles import Styles
from proofreader.formats.docx.unread import notices_of
from proofreader.formats.docx.verdicts import settle
from proofreader.formats.docx.writing import write_lines
from proofreader.formats.markup import passage_of
from proofreader.formats.review import Review
from proofreader.formats.safe_xml import character_refusal
from proofreader.formats.structured import OBJECT_MARK, StructuredDocument, refused_at

_MARKUP = re.compile(f"(?P<opaque>{OBJECT_MARK})")

_NO_PARAGRAPH = Message("The document has no paragraph to hold the text.", "文字を入れられる段落がありません。")
_EDITED_THERE = Message(
    "Undo your own edit of this place first. {cause}", "先に、この箇所へのご自身の編集を元に戻してください。{cause}"
)
_COPIED_OBJECT = Message(
    f"{OBJECT_MARK} stands for a formula or a symbol, which can only be copied or moved in Word.",
    f"{OBJECT_MARK} は数式や記号を表します。コピーや移動は Word で行ってください。",
)


class WordDocument(StructuredDocument):
    format = DOCX
    cannot_join = Message(
        "Paragraphs cannot be joined or removed across a table cell, text box, note, header or section break.",
        "表のセル、テキストボックス、脚注、ヘッダー、セクション区切りをまたいで、段落をつなげたり取り除いたりはできません。",
    )

    def __init__(self, source: bytes, name: str, encoding: str | None) -> None:
        super().__init__(source, name, None)
        package = Package(source)
        self._styles = Styles(package.existing("styles"))
        self._verdicts: Mapping[str, bool] = {}
        self._take(Reading(package, self._styles))
        package.verify()

    def passages(self, lines: Sequence[str]) -> list[Passage]:
        # Writers type ruby in Aozora's notation in Word too.
        return list(map(_dressed, aozora_passages(lines), self._origins(lines)))

    def fixable(self, lines: Sequence[str], findings: Sequence[Finding]) -> list[Finding]:
        held = super().fixable(lines, findings)
        origins = self._origins(lines) if held else []
        return [
            finding
            for finding in held
            if not any(overlaps(origins[finding.line - 1 + away].set_apart, a, b) for away, a, b, _ in finding.pieces)
        ]

    def _unread(self, lines: Sequence[str]) -> Iterable[Notice]:
        unread = [origin.unread for origin in self._origins(lines)]
        return notices_of(unread, self._reading.protection, self._reading.imports_text)

    def annotations(self, lines: Sequence[str], options: SaveOptions | None = None) -> Annotations:
        options = replace(options or SaveOptions(), comment_reasons=False)
        self._reach(lines, options.review)
        if self._reading.is_empty:
            return super().annotations(lines, options)
        draft = self._draft(self._verdicts, options)
        self._write_text(draft, lines, options)
        found = annotations_of(draft)
        return found._replace(comments=options.review.threads(found.comments))

    def review_refusal(self, lines: Sequence[str], review: Review) -> Message | None:
        try:
            self._check(review)
            if review.rubies:
                self._reach(lines, review)
                options = SaveOptions(review=review)
                self._write_text(self._draft(self._verdicts, options), lines, options)
        except ProofreaderError as error:
            return error.message
        return None

    def decide(self, lines: Sequence[str], review: Review) -> list[str]:
        self._check(review)
        self._admit_or_raise(lines)
        if review.verdicts == self._verdicts:
            return list(lines)
        before = self._reading, self._owners, self._current
        reading = self._reading_with(review.verdicts)
        merged, edits = rebased(self._reading, reading, self._edited_pieces(), lines)
        self._take(reading)
        self._owners, self._current = self._owners_after(edits), merged
        if refused := next(filter(None, (self._judge(piece, merged) for piece in self._edited_pieces())), None):
            self._take(before[0])
            self._owners, self._current = before[1:]
            raise ProofreaderError(_EDITED_THERE.format(cause=refused[1]))
        self._verdicts = review.verdicts
        return list(merged)

    def to_bytes(self, lines: Sequence[str], options: SaveOptions | None = None) -> bytes:
        self._reach(lines, options.review if options else Review())
        data = super().to_bytes(lines, options)
        self._confirm_recovered_edits(data, lines)
        return data

    def recovery_state(self, lines: Sequence[str]) -> dict[str, Any]:
        return super().recovery_state(lines) | ({"verdicts": dict(self._verdicts)} if self._verdicts else {})

    @classmethod
    def restored(cls, source: bytes, state: dict[str, Any]) -> tuple[Document, list[str]]:
        document, lines = cls(source, state["name"], None), list(state["lines"])
        document.resume(state)
        if state["version"] == 1:
            then = lines_of_version_1(source)
            lines = document._migrated(then, lines)
            document._current = document._migrated(then, document._current)
        return document, lines

    def resume(self, state: dict[str, Any]) -> None:
        if verdicts := dict(state.get("verdicts", {})):
            self._take(self._reading_with(verdicts))
            self._verdicts = verdicts
        super().resume(state)

    def _migrated(self, then: Sequence[str], lines: Sequence[str]) -> list[str]:
        owners, result = self._owners_of(lines), []
        for start, end, new_start, new_end in (self._piece(owners, owner) for owner in dict.fromkeys(owners)):
            result += migrated(then[start:end], self.lines[start:end], lines[new_start:new_end])
        return result

    def _confirm_recovered_edits(self, data: bytes, lines: Sequence[str]) -> None:
        """An earlier version admitted edits that are refused today. They are saved only if the file then shows them."""
        refusals = [refusal for piece in self._edited_pieces() if (refusal := self._judge(piece, lines))]
        if refusals and (saved := Reading(Package(data), self._styles).lines) != list(lines):
            first_lost = shared_ends(saved, lines)[0]
            raise refused_at(*min(refusals, key=lambda refusal: abs(refusal[0] - first_lost)))

    def _take(self, reading: Reading) -> None:
        self._reading = reading
        self._start(reading.lines, reading.sections)

    def _reading_with(self, verdicts: Mapping[str, bool]) -> Reading:
        return Reading(self._draft(verdicts, SaveOptions()).package, self._styles)

    def _reach(self, lines: Sequence[str], review: Review) -> None:
        """Make these lines and the review's verdicts the current ones, whatever was asked before."""
        self.decide(self._current, review)
        self._admit_or_raise(lines)
        review.check_fits(lines)

    def _check(self, review: Review) -> None:
        protection = self._reading.protection
        decides = review.verdicts and protection is not Protection.NONE
        if decides or (review.touches_comments and protection.locks_comments):
            raise ProofreaderError(PROTECTED)
        if review.comments and self._reading.is_empty:
            raise ProofreaderError(_NO_PARAGRAPH)

    def _origins(self, lines: Sequence[str]) -> list[Origin]:
        """For any lines, admitted or not. It changes nothing, so any thread may ask."""
        reading, owners = self._reading, self._owners_of(lines)
        lined_up = zip(lines, owners, [*owners[1:], len(reading.lines)], strict=False)
        edited = {owner for line, owner, stop in lined_up if stop != owner + 1 or line != reading.lines[owner]}
        return followed(reading, owners, [self._piece(owners, owner) for owner in sorted(edited)], lines)

    def _refusal(self, start: int, end: int, lines: Sequence[str]) -> Message | None:
        if self._reading.is_empty:
            return _NO_PARAGRAPH
        new = "\n".join(lines)
        if unstorable := character_refusal(new.replace("\f", "")):
            return unstorable
        if not self._reading.guards(start, end) and OBJECT_MARK not in new:
            return None
        comparison = self._reading.compared(start, end, lines)
        copied = any(OBJECT_MARK in change.text for change in comparison.changes)
        return refusal(comparison.guards, comparison.changes) or (_COPIED_OBJECT if copied else None)

    def _written(self, changes: Sequence[Stretch], lines: Sequence[str], options: SaveOptions) -> bytes:
        review = options.review
        if not changes and review == Review():
            return self.source
        draft = self._draft(self._verdicts, options)
        write_answers(draft, review)
        self._write_text(draft, lines, options)
        write_comments(draft, review, JoinedLines(lines))
        return draft.to_bytes()

    def _draft(self, verdicts: Mapping[str, bool], options: SaveOptions) -> Draft:
        tracked = options.track_changes or self._reading.protection is Protection.TRACKED
        draft = Draft(Package(self.source), self._styles, options.author, tracked)
        settle(draft, verdicts)
        return draft

    def _write_text(self, draft: Draft, lines: Sequence[str], options: SaveOptions) -> None:
        write_lines(draft, self._reading, self._edited_pieces(), lines, options)
        write_rubies(draft, options.review.rubies, self._reading.protection)


@lru_cache(maxsize=100_000)  # The editor asks for every line at each edit.
def _dressed(passage: Passage, origin: Origin) -> Passage:
    text, hidden, opaque = (passage_of(passage.text, _MARKUP) if OBJECT_MARK in passage.text else passage)[:3]
    if origin.set_apart or origin.guards:
        hidden = tuple(joined_spans([*hidden, *origin.set_apart]))
        prompts = [(max(0, a), min(b, len(text))) for a, b, holding in origin.guards if holding is Holding.PROMPT]
        spans = joined_spans([*opaque, *prompts]) if prompts else opaque
        opaque = tuple((a, b) for a, b in spans if a < b and not overlaps(hidden, a, b))
    rubies = (ruby for ruby, base in origin.rubies if text[ruby.start : ruby.end] == base)
    return Passage(text, hidden, opaque, origin.style.role, Break.HARD, (*passage.rubies, *rubies))
