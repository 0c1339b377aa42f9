"""Source code, settings and markup of no known format: checked as plain text, but never changed unasked."""

from pathlib import PurePath

from proofreader.engine.core.messages import Message, Notice

_SUFFIXES = frozenset(
    f".{suffix}"
    for suffix in (
        "ass ssa yml yaml toml ini properties strings jsonc json5 xml resx dita ditamap svg plist xaml tbx ttml py "
        "ipynb js mjs jsx ts tsx vue java kt swift c h cpp hpp cs go rs rb php pl lua sh bat ps1 vb bas sql css scss"
    ).split()
)
_OPENINGS = ("#!/", "<?xml")

NOTICE = Notice(
    "code",
    Message(
        "Keys, tags and code in this file cannot be told from its text, so nothing is fixed unasked. "
        "To fix it safely, convert it to XLIFF, PO or JSON in your translation tool.",
        "このファイルではキー・タグ・コードを文章と区別できないため、自動修正はしません。"
        "安全に修正するには、翻訳ツールで XLIFF・PO・JSON に変換してください。",
    ),
)


def is_code(name: str, first_line: str = "") -> bool:
    suffix = PurePath(name).suffix.lower()
    return suffix in _SUFFIXES or (suffix != ".txt" and first_line.startswith(_OPENINGS))
