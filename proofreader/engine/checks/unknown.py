"""Words in no dictionary. Whatever a typo, a repair or a colloquial form explains is dropped later."""

import re
from collections.abc import Iterator
from dataclasses import replace

from proofreader.engine.checks.marks import mark
from proofreader.engine.core.findings import Finding
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.models.coinages import katakana_spans, latin_spans
from proofreader.engine.models.exemptions import is_exempt
from proofreader.engine.models.native_names import kana_spans, kanji_spans, named_spans

# Where nothing but a name is expected, so that the mark would tell nothing.
_NAME_SLOTS = re.compile(
    r"(?:^|(?<=[。！？!?]))[ 　]*[（(][^（）()。、]{2,40}[）)][ 　]*$"  # the byline that closes an article
    r"|(?:^|(?<=[（(　 ・／/]))(?:文|取材|構成|写真|撮影|イラスト|編集|協力)[／/：:＝=][^（）()。、]{2,30}"  # a credit
    r"|(?<=[A-Za-z])[ 　]?[（(][ァ-ヺー・ 　]{2,30}[）)]"  # how a name in Latin letters is read
)


def find(paragraph: Paragraph, settings: Settings) -> Iterator[Finding]:
    spans = [*katakana_spans(paragraph), *latin_spans(paragraph.text), *named_spans(paragraph)]
    spans += [*kanji_spans(paragraph), *kana_spans(paragraph)]
    slots = [slot.span() for slot in _NAME_SLOTS.finditer(paragraph.text)] if spans else []
    for start, end in sorted(spans, key=lambda span: (span[0], -span[1])):
        if not is_exempt(paragraph, start, end) and not any(first <= start and end <= last for first, last in slots):
            finding = mark("unknown-word", paragraph.text, (start, end))
            yield replace(finding, group=finding.text)
