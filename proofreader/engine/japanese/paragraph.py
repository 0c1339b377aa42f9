"""One analysed paragraph, which every check reads and none changes."""

from bisect import bisect_left, bisect_right
from functools import cached_property
from itertools import pairwise

from proofreader.engine.core.passages import Passage, Role, RubySpan, Span, overlaps
from proofreader.engine.japanese.analyser import Analyser
from proofreader.engine.japanese.bunsetsu import bunsetsu_starts
from proofreader.engine.japanese.normalise import view_of
from proofreader.engine.japanese.sentences import quotation_spans, sentence_spans
from proofreader.engine.japanese.spacing import stray_spaces
from proofreader.engine.japanese.words import Word

# Each check takes this many paragraphs in turn, so a result that two checks share must be kept for as many.
READ_TOGETHER = 32


class Paragraph:
    """All offsets are in `text`, the normalised line; `view` maps them back to the line as typed."""

    def __init__(self, passage: Passage, analyser: Analyser, open_quotations: int = 0) -> None:
        self.role = passage.role
        self._rubies = passage.rubies
        self._open_quotations = open_quotations
        view = view_of(passage)
        self.view = view.without(stray_spaces(view.text, analyser))
        self.text = self.view.text
        self.analyser = analyser
        self.words: tuple[Word, ...] = tuple(analyser.words(self.text))

    @cached_property
    def bunsetsu(self) -> tuple[int, ...]:
        """The start of each bunsetsu. Worked out on first use."""
        return bunsetsu_starts(self.words)

    def typed_bunsetsu(self) -> list[str]:
        """The bunsetsu as typed, markup included, so that they join back to the line."""
        source = self.view.source
        cuts = [0, *(self.view.source_span(start, start + 1)[0] for start in self.bunsetsu[1:]), len(source)]
        return [source[start:end] for start, end in pairwise(cuts) if start < end]

    @property
    def rubies(self) -> list[RubySpan]:
        """In order. Ruby over text that is not read is left out."""
        if not self._rubies or self.view.spans is None:
            return sorted(self._rubies)
        starts = [start for start, _ in self.view.spans]
        moved = (r._replace(start=bisect_left(starts, r.start), end=bisect_left(starts, r.end)) for r in self._rubies)
        return sorted(ruby for ruby in moved if ruby.start < ruby.end)

    @cached_property
    def sentences(self) -> tuple[Span, ...]:
        return tuple(sentence_spans(self.text))

    @cached_property
    def quotations(self) -> tuple[Span, ...]:
        if self.role is Role.QUOTATION:
            return ((0, len(self.text)),)
        return tuple(quotation_spans(self.text, self._open_quotations))

    def is_quoted(self, offset: int) -> bool:
        return overlaps(self.quotations, offset, offset + 1)

    def word_index(self, offset: int) -> int:
        """The index of the word that holds the character at `offset`."""
        return bisect_right(self._starts, offset) - 1

    def word_at(self, offset: int) -> Word:
        return self.words[self.word_index(offset)]

    def words_in(self, start: int, end: int) -> tuple[Word, ...]:
        """The words that the span touches."""
        return self.words[self.word_index(start) : self.word_index(end - 1) + 1]

    @cached_property
    def _starts(self) -> list[int]:
        return [word.start for word in self.words]
