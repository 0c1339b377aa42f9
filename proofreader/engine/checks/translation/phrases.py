"""Phrases whose structure a translation engine has to guess."""

from collections.abc import Iterator

from proofreader.engine.checks.translation.sentence import Sentence
from proofreader.engine.core.findings import Finding
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import Pos, Sub
from proofreader.engine.rules.catalogue import rules_in


def no_chains(paragraph: Paragraph) -> Iterator[Finding]:
    """Nouns strung together with の."""
    rule = rules_in("translation")["no-chain"]
    if paragraph.text.count("の") < rule.limit:
        return
    start = end = links = pending = 0
    for word in (*paragraph.words, None):
        if word and word.subpos == Sub.ADNOMINAL_PARTICLE and start < end:
            pending = 1
        elif word and word.pos in (Pos.NOUN, Pos.PREFIX) and word.subpos != Sub.DEPENDENT:
            start = start if start < end else word.start
            end, links, pending = word.end, links + pending, 0
        else:
            if links >= rule.limit:
                yield rule.finding(paragraph.text, start, end, count=links)
            start = end = links = pending = 0


def long_parentheses(paragraph: Paragraph, sentence: Sentence) -> Iterator[Finding]:
    """A parenthesis that holds a sentence of its own, in the middle of another."""
    rule = rules_in("translation")["long-parenthesis"]
    for start, end in sentence.brackets:
        interrupts = sentence.start < start and end < sentence.end - 1
        if interrupts and paragraph.text[start] in "（(" and end - start - 2 >= rule.limit:
            inside = paragraph.words[paragraph.word_index(start) : paragraph.word_index(end - 1)]
            if any(word.pos in (Pos.VERB, Pos.ADJECTIVE, Pos.AUXILIARY) for word in inside):
                yield rule.finding(paragraph.text, start, end)
