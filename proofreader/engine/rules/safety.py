"""Text that is never changed unasked, however sure a rule is: titles, citations, legal wording and addresses."""

import re
from collections.abc import Iterable
from functools import cache

from proofreader.engine.core.findings import Finding, Kind
from proofreader.engine.core.locations import read_table
from proofreader.engine.core.passages import Role

_OPENERS, _CLOSERS = "「『（(［[｛{〈《【〔〖〘｢«‹“‘〝<＜≪", "」』）)］]｝}〉》】〕〗〙｣»›”’〟>＞≫"
# The same mark stands at both ends.
_TWINS = ('"', "'", "＂", "＇", "`", "〃", "″", "”", "〜", "～", "~", "―", "—", "─", "★", "☆", "◆", "■")
_REACH = 300
_SENTENCE_END = re.compile("[。！？]")
_ARTICLES_OF_A_LAW = 2


def is_protected(text: str, role: Role, finding: Finding) -> bool:
    """`finding` is in the offsets of `text`, a paragraph in that role."""
    before = text[max(0, finding.start - _REACH) : finding.start]
    after = text[finding.end : finding.end + _REACH]
    if role is Role.QUOTATION or _is_enclosed(before, after):
        return True
    head, tail = _SENTENCE_END.split(before)[-1], _SENTENCE_END.split(after)[0]
    if _is_signalled("verbatim", head, finding.text, tail):
        return True
    if finding.kind is Kind.TYPO or finding.family == "character":
        return False
    # A change of wording needs more room than one of characters.
    unfinished = tail == after and not _signal("sentence").search(finding.text + tail)
    return (
        role is Role.HEADING
        or (unfinished and head == before)
        or bool(_signal("legal").search(before + finding.text + after))
        or _is_signalled("reported", head, finding.text, tail)
    )


def is_legal_document(paragraphs: Iterable[str]) -> bool:
    """Whether it is set out in articles. Then even a clause that looks ordinary is the wording of a law or contract."""
    return sum(map(bool, map(_signal("article").match, paragraphs))) >= _ARTICLES_OF_A_LAW


def _is_enclosed(before: str, after: str) -> bool:
    """A bracket that lacks its partner in the paragraph is taken to have it in another."""
    for opener, closer in zip(_OPENERS, _CLOSERS, strict=True):
        if _depth(before, opener, closer) or _depth(after[::-1], closer, opener):
            return True
    return any(before.count(mark) % 2 and after.count(mark) % 2 for mark in _TWINS)


def _depth(text: str, opener: str, closer: str) -> int:
    depth = 0
    for character in text if opener in text else ():
        depth = max(0, depth + (character == opener) - (character == closer))
    return depth


def _is_signalled(name: str, head: str, marked: str, tail: str) -> bool:
    return bool(_signal(f"{name}-before").search(head) or _signal(f"{name}-after").match(marked[-1:] + tail, 1))


def _signal(name: str) -> re.Pattern[str]:
    return _signals()[name]


@cache
def _signals() -> dict[str, re.Pattern[str]]:
    rows = read_table("rules/protected.tsv")
    return {
        name: re.compile("|".join(regex for key, regex in rows if key == name)) for name in {row[0] for row in rows}
    }
