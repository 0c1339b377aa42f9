"""The house rules that a decision on one finding could stand for."""

from proofreader.engine.core.findings import Finding, Kind
from proofreader.engine.core.passages import Passage
from proofreader.engine.japanese.tags import Pos
from proofreader.engine.runner.checker import Checker
from proofreader.workspace.style.table import StyleEntry

# What they mark is a good word elsewhere, so the rule needs the words around it.
_OF_THE_CONTEXT = ("conversion", "particle", "grammar", "punctuation")
_FUNCTION_WORDS = (Pos.PARTICLE, Pos.AUXILIARY, Pos.SYMBOL)


def rules_for(finding: Finding, before: str, after: str, checker: Checker) -> list[StyleEntry]:
    """One for each suggestion, then one that keeps the text, then one that forbids it."""
    text = finding.whole_text
    lead, trail = _needed_context(finding, before, after, checker)
    before, after = before[: len(before) - len(lead)], after[len(trail) :]
    old = lead + text + trail
    lemma = _lemma(before, old, after, checker)
    changes = []
    for suggestion in finding.suggestions:
        new = lead + suggestion.whole_text + trail
        new_lemma = lemma and _lemma(before, new, after, checker)
        changes.append(StyleEntry((lemma,), new_lemma) if new_lemma and new_lemma != lemma else StyleEntry((old,), new))
    word = lemma or old
    # Where two spellings compete, to keep one is to rule out the other.
    rivals = tuple(change.right for change in changes[:1] if finding.family == "variant")
    return [*changes, StyleEntry(rivals, word), StyleEntry((word,), "", forbidden=True)]


def _needed_context(finding: Finding, before: str, after: str, checker: Checker) -> tuple[str, str]:
    """The text on each side without which the rule would mark too much."""
    line = before + finding.whole_text + after
    paragraph, start, end = checker.read(Passage(line)), len(before), len(line) - len(after)
    if paragraph.text != line:
        return "", ""
    first, last = paragraph.word_index(start), paragraph.word_index(end - 1)
    words = paragraph.words
    is_slight = all(word.pos in _FUNCTION_WORDS for word in words[first : last + 1])
    if finding.family in _OF_THE_CONTEXT or (is_slight and finding.kind is not Kind.STYLE):
        return line[words[max(0, first - 1)].start : start], line[end : words[min(last + 1, len(words) - 1)].end]
    cuts_a_word = finding.kind is Kind.TYPO and not words[last].conjugation
    return (line[words[first].start : start], line[end : words[last].end]) if cuts_a_word else ("", "")


def _lemma(before: str, text: str, after: str, checker: Checker) -> str:
    """The dictionary form, if the text is a verb or an adjective, or its stem."""
    line = before + text + after
    paragraph = checker.read(Passage(line))
    if not text or paragraph.text != line:
        return ""
    word = paragraph.word_at(len(before) + len(text) - 1)
    is_inflected = word.pos in (Pos.VERB, Pos.ADJECTIVE) and word.text == word.standard and word.start >= len(before)
    return line[len(before) : word.start] + word.base if is_inflected else ""
