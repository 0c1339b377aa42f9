"""Who says what: a document's lines as speakers' turns."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import accumulate, dropwhile

from proofreader.engine.core.passages import Passage, Role
from proofreader.engine.japanese.normalise import PLACEHOLDER
from proofreader.engine.japanese.transcript import STAMP, protected_spans
from proofreader.formats.notices import is_garbled
from proofreader.tools.transcript.draft import Row

_VOICE = re.compile(r"(?:<[^<>]*>)*?<v(?:\.[^ >]*)? +([^<>]+)>")
_CLOCK = r"\d{1,2}:\d{1,2}(?::\d{1,2})?(?:[.,]\d{1,3})?"
_TIMES_ONLY = re.compile(rf"\s*[\[(（]?{_CLOCK}(?:\s*-->\s*{_CLOCK})?[\])）]?\s*")
# Teams writes the name and the time above the words; Zoom puts the name in brackets.
_HEADER = re.compile(rf"\s*(?:\[(?P<zoom>[^\[\]]{{1,40}})\]|(?P<teams>[^\d\s、。][^、。：:]{{0,39}}?))\s+{_CLOCK}\s*")
_NAME_ONLY = re.compile(r"[^\Wぁ-ん](?:[^\Wぁ-ん]|[ 　・.()（）-]){0,29}(?:[ 　][ぁ-ん]{2,4})?")
_JAPANESE = re.compile("[ぁ-ヶ一-龥]")


@dataclass
class Turn:
    """What one speaker says without another's coming between; without labels, a run of lines."""

    speaker: str  # empty if unknown
    role: Role
    rows: list[Row] = field(default_factory=list)
    # For each row, its label as copy would have it.
    labels: list[str] = field(default_factory=list)
    follows_gap: bool = False  # a blank line, or one on which nothing is said


@dataclass(frozen=True)
class Source:
    text: str
    readable: str  # the same, with a placeholder for each character of code or an address
    hidden: frozenset[int]
    stamps: list[tuple[int, int]]  # those in mid-line
    turns: list[Turn]


@dataclass
class _Head:
    """What stands before the words."""

    start: int
    speaker: str = ""
    label: str = ""


def read(passages: Sequence[Passage]) -> Source:
    text = "\n".join(passage.text for passage in passages)
    starts = list(accumulate((len(passage.text) + 1 for passage in passages), initial=0))
    hidden: set[int] = set()
    readable = list(text)
    for passage, start in zip(passages, starts, strict=False):
        hidden.update(start + at for span in passage.hidden for at in range(*span))
        for first, last in passage.opaque:
            readable[start + first : start + last] = PLACEHOLDER * (last - first)
    source = Source(text, "".join(readable), frozenset(hidden), [], [])
    _Reader(source).read(
        [
            (start + line.start(), start + line.end(), passage.role)
            for passage, start in zip(passages, starts, strict=False)
            for line in re.finditer("(?:^|(?<=\u2028))[^\u2028]*", passage.text)
        ]
    )
    return source


class _Reader:
    def __init__(self, source: Source) -> None:
        self._source = source
        self._head: _Head | None = None  # from lines above, still waiting for its words
        self._after_gap = True

    def read(self, lines: Sequence[tuple[int, int, Role]]) -> None:
        texts = [self._source.text[start:end] for start, end, _ in lines]
        # One such line alone is more likely a time of day.
        has_headers = sum(bool(_HEADER.fullmatch(text)) for text in texts) > 1
        for (start, end, role), text, following in zip(lines, texts, [*texts[1:], ""], strict=True):
            if _TIMES_ONLY.fullmatch(text):
                self._head = self._head or _Head(start)
            elif name := self._name_in(text, following, has_headers):
                self._head = _Head(self._head.start if self._head else start, name, f"{name}：")
            elif text.strip():
                self._add(start, end, role)
            elif not self._head:
                self._after_gap = True

    def _name_in(self, text: str, following: str, has_headers: bool) -> str:
        if (header := _HEADER.fullmatch(text)) and (has_headers or _NAME_ONLY.fullmatch(header["teams"] or "")):
            return str(header["zoom"] or header["teams"]).strip()
        follows_times = self._head and not self._head.speaker and _JAPANESE.search(following)
        return text if follows_times and _NAME_ONLY.fullmatch(text) else ""

    def _add(self, start: int, end: int, role: Role) -> None:
        source, head = self._source, self._head or _Head(start)
        visible = [at for at in range(start, end) if at not in source.hidden]
        head_end, said = self._without_head(start, end, visible, head)
        words = "".join(source.readable[at] for at in said)
        self._head = head if head.speaker and not said else None
        is_speech = _JAPANESE.search(words) or (any(map(str.isalpha, words)) and (head.speaker or not self._after_gap))
        if role is Role.HEADING or is_garbled(words) or not is_speech:
            self._after_gap = self._after_gap or not self._head
            if not self._head:
                source.turns.append(Turn("", Role.HEADING))
            return
        if not self._continues(head, role, has_head=head.start < head_end and not source.text[head.start].isspace()):
            source.turns.append(Turn(head.speaker, role, follows_gap=self._after_gap))
        source.turns[-1].rows.append(Row(head.start, head_end, end, said))
        source.turns[-1].labels.append(head.label)
        self._after_gap = False

    def _continues(self, head: _Head, role: Role, has_head: bool) -> bool:
        last = self._source.turns[-1] if self._source.turns else None
        if last is None or not (last.role is role is Role.BODY):
            return False
        if head.speaker:  # A dash says only that somebody else speaks.
            return head.speaker == last.speaker and any(map(str.isalnum, head.speaker))
        return has_head or not self._after_gap

    def _without_head(self, start: int, end: int, visible: list[int], head: _Head) -> tuple[int, list[int]]:
        """Where the head ends, and the offsets of what is said. Notes any label in `head`."""
        source = self._source
        text, head_end, first = "".join(source.text[at] for at in visible), start, 0
        if voice := _VOICE.match(source.text, start, end):
            head.speaker, head.label, head_end = voice[1].strip(), f"{voice[1].strip()}：", voice.end()
        unsaid: set[int] = set()
        for span_start, span_end in protected_spans(text):
            part = text[span_start:span_end]
            if text[first:span_start].strip():
                source.stamps.append((visible[span_start], visible[span_end - 1] + 1))
                unsaid.update(range(span_start, span_end))
                continue
            if not _TIMES_ONLY.fullmatch(part) and not STAMP.fullmatch(part):
                if voice:
                    continue
                head.label = re.sub(r"\s*[:：]$", "：", STAMP.sub("", part))
                head.speaker = head.label.removesuffix("：")
                head.label += text[span_end : span_end + 1] * (text[span_end : span_end + 1] in "\t　")
            first = span_end
        kept = [index for index in range(first, len(text.rstrip())) if index not in unsaid]
        said = [visible[index] for index in dropwhile(lambda index: text[index].isspace(), kept)]
        if first or (said and source.text[start : said[0]].isspace()):
            head_end = said[0] if said else end
        return head_end, said
