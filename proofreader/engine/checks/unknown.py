"""Words in no dictionary. Whatever a typo, a repair or a colloquial form explains is dropped later."""

from collections.abc import Iterator
from dataclasses import replace

from proofreader.engine.checks.marks import mark
from proofreader.engine.core.findings import Finding
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.models.coinages import katakana_spans, latin_spans
from proofreader.engine.models.exemptions import is_exempt
from proofreader.engine.models.native_names import kana_spans, kanji_spans, named_spans


def find(paragraph: Paragraph, settings: Settings) -> Iterator[Finding]:
    spans = [*katakana_spans(paragraph), *latin_spans(paragraph.text), *named_spans(paragraph)]
    spans += [*kanji_spans(paragraph), *kana_spans(paragraph)]
    for start, end in sorted(spans, key=lambda span: (span[0], -span[1])):
        if not is_exempt(paragraph, start, end):
            finding = mark("unknown-word", paragraph.text, (start, end))
            yield replace(finding, group=finding.text)
