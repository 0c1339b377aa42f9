"""Web addresses, e-mail addresses, paths and file names with Japanese in them. A corrected one no longer works.

Japanese has no spaces, so where an address ends is a guess. Each has a *core*, which is not checked, and a *reach*:
all that could belong to it, where findings are shown but none is applied unasked.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from proofreader.engine.core.edits import Edit
from proofreader.engine.core.findings import Finding
from proofreader.engine.core.passages import Passage, Span, joined_spans

_EXTENSIONS = (
    "txt|md|csv|tsv|pdf|docx?|xls[xm]?|pptx?|html?|xml|json|ya?ml|xlf|tmx|srt|vtt|zip|lzh|png|jpe?g|gif|svg|webp|heic"
    "|tiff?|psd|eps|indd|mp[34]|m4a|wav|mov|exe|bat|ini|log|dat"
)
_DOMAINS = "com|net|org|jp|io|info|dev|app"
_BOUNDARY = r"\s<>\"`|\[\]{}、。，．､｡！？「」｢｣『』（）【】〈〉《》〔〕［］“”…▣"
_NAME = r"[^\Wぁ-ゖ]"  # Hiragana beside a name is more often the sentence than the name.

_SIGN = re.compile(r"[/\\¥@]|\.[A-Za-z]")
_RUN = re.compile(f"[^{_BOUNDARY}]+")
# What opens an address that runs on to the right.
_OPENING = re.compile(
    r"(?<![A-Za-z0-9])(?:[A-Za-z][A-Za-z0-9+.-]{1,20}://|mailto:|www\.|[A-Za-z]:[\\¥/]|%[A-Za-z]{2,30}%[\\¥]"
    rf"|(?:[a-z0-9-]{{1,63}}\.){{1,5}}(?:{_DOMAINS})/|(?<![.\\¥])(?:(?:~|\.\.?)[/\\]|[\\¥]{{2}}(?=\w)))"
    r"|(?:^|(?<=[ぁ-ゖ(:：=]))/(?=[A-Za-z_.][A-Za-z0-9_.-]{1,60}/)|^/(?=[^/]{1,60}/[^/])"
)
# What marks an address that began further left.
_ANCHOR = re.compile(
    rf"(?<=\w)@(?:[\w-]{{1,63}}\.){{1,5}}(?:[A-Za-z]{{2,20}}|[ァ-ーｦ-ﾟ一-鿿]{{2,8}})"
    rf"|(?<=[\w)])\.(?i:{_EXTENSIONS}|(?:co\.|ne\.|or\.)?(?:{_DOMAINS}))(?![A-Za-z0-9])"
)
_NAME_BACKWARDS = re.compile(rf"(?:[/\\][\w.-]{{1,60}}?(?=[/\\])|{_NAME}|[-+./\\]|[ぁ-ゖ]{{1,3}}{_NAME}+(?=[/\\]))*")
# Prose resumes at hiragana after a Latin word, at a particle after a final slash, or at any Japanese after a host.
_PROSE = re.compile(
    r"(?<=[A-Za-z0-9)])[ぁ-ゖ]|(?<=[/\\¥])(?:を|です|(?:から|まで|より|にて|[にでへはがとのも]{1,2})(?![ぁ-えか-げさ-ゖ]))"
    rf"|(?:{'|'.join(f'(?<=[.]{domain})' for domain in _DOMAINS.split('|'))})[^\0-\x7f]"
)
_GOES_ON = re.compile(r"[^/\\¥:]{0,60}(?:[/\\¥]|[?&][a-z_]+=)")
_PARTICLE = re.compile("を|です|(?<![ぁ-ゖ])(?:から|まで|[にでへはがとも])")
_SENTENCE_GOES_ON = tuple("、。，．､｡！？")
_LONGEST_NAME = 200


class Address(NamedTuple):
    core: Span
    reach: Span


def with_addresses(passage: Passage) -> Passage:
    """The passage with the core of each address opaque. Those in ASCII are left to the analyser."""
    if not _SIGN.search(passage.text):
        return passage
    cores = [address.core for address in _addresses(_unmarked(passage))]
    cores = [(start, end) for start, end in cores if not passage.text[start:end].isascii()]
    if not cores:
        return passage
    covered = {at for core in cores for at in range(*core)}
    hidden = tuple(span for span in passage.hidden if span[0] not in covered)
    apart = [span for span in passage.opaque if covered.isdisjoint(range(*span))]
    merged = joined_spans([*cores, *set(passage.opaque).difference(apart)])
    return passage._replace(hidden=hidden, opaque=tuple(sorted([*apart, *merged])))


def outside_addresses(lines: Sequence[str], findings: Iterable[Finding]) -> list[Finding]:
    """The findings that have a suggestion, the best of which changes nothing within the reach of an address."""

    def touches(edit: Edit) -> bool:
        return any(
            start < address.reach[1] and address.reach[0] < end
            for line, start, end, _, _ in edit.replacements
            for address in _addresses(lines[line - 1])
        )

    return [found for found in findings if found.suggestions and not touches(Edit(found, found.suggestions[0]))]


def _unmarked(passage: Passage) -> str:
    """With spaces for hidden markup, but for the signs of emphasis that addresses hold too."""
    characters = list(passage.text)
    for start, end in passage.hidden:
        if passage.text[start:end].strip("_~\\"):
            characters[start:end] = " " * (end - start)
    return "".join(characters)


@lru_cache(maxsize=4096)
def _addresses(line: str) -> tuple[Address, ...]:
    runs = (run for run in _RUN.finditer(line) if not run[0].isascii() and _SIGN.search(run[0]))
    return tuple(
        Address((run.start() + core[0], run.start() + core[1]), (run.start() + reach[0], run.start() + reach[1]))
        for run in runs
        for core, reach in _in_run(run[0], line.startswith(_SENTENCE_GOES_ON, run.end()))
    )


def _in_run(run: str, in_sentence: bool) -> Iterator[Address]:
    at = 0
    while opening := _OPENING.search(run, at):
        yield from _names(run, at, opening.start())
        address = _opened(run, opening, in_sentence)
        yield address
        at = address.core[1]
    yield from _names(run, at, len(run))


def _opened(run: str, opening: re.Match[str], in_sentence: bool) -> Address:
    prose = (m.start() for m in _PROSE.finditer(run, opening.end()) if not _GOES_ON.match(run, m.start()))
    reach = next(prose, len(run))
    if extension := _ANCHOR.search(run, reach, reach + _LONGEST_NAME // 10):
        reach = extension.end()
    end = reach
    if in_sentence and reach == len(run):
        last_name = max(opening.end(), *(run.rfind(sign) + 2 for sign in "/\\¥=#"))
        particle = _PARTICLE.search(run, last_name)
        end = particle.start() if particle else reach
    return Address((opening.start(), end), (opening.start(), reach))


def _names(run: str, start: int, end: int) -> Iterator[Address]:
    """E-mail addresses and file names."""
    for anchor in _ANCHOR.finditer(run, start, end):
        before = run[max(start, anchor.start() - _LONGEST_NAME) : anchor.start()]
        name = _NAME_BACKWARDS.match(before[::-1])
        core = anchor.start() - (name.end() if name else 0)
        reach = core if run[core : anchor.start()].isascii() and core < anchor.start() else anchor.start() - len(before)
        # A run that ends with the name is set off by spaces or brackets, and so is all name.
        is_set_off = start == 0 and anchor.end() == len(run) and not re.search("[をはが]", before)
        yield Address((reach if is_set_off else core, anchor.end()), (reach, anchor.end()))
        start = anchor.end()
