"""The formats that can be opened, and the file names that go with them."""

from pathlib import PurePath
from typing import NamedTuple

from proofreader.engine.core.messages import Message
from proofreader.formats.sniffing import Sniffer, has_part, has_root, opens_with


class Format(NamedTuple):
    name: str
    title: Message
    suffixes: tuple[str, ...]
    # "module.Class" under proofreader.formats, imported on first use.
    reader: str
    # Knows the format by its content, where the name does not tell.
    sniffer: Sniffer | None = None
    # Whether the file holds more than its lines, so that saving it as .txt is an export.
    structured: bool = True
    tracks_changes: bool = False
    # Whether a line can hold a line break of its own (U+2028), which Shift+Enter types.
    breaks_lines: bool = False
    # Whether a file of this format that lies in a folder of manuscripts is likely to be one.
    is_manuscript: bool = True


class FileFilter(NamedTuple):
    """One entry of a file dialog's list of types."""

    title: Message
    suffixes: tuple[str, ...]  # empty for any file

    def text(self, language: str) -> str:
        """As Qt spells it: `Markdown (*.md *.markdown)`."""
        return f"{self.title.text(language)} ({' '.join(f'*{suffix}' for suffix in self.suffixes) or '*'})"


TEXT = Format("text", Message("Plain text", "テキスト"), (".txt", ".text"), "plain.PlainDocument", structured=False)
MARKDOWN = Format(
    "markdown",
    Message("Markdown", "Markdown"),
    (".md", ".markdown", ".mdx"),
    "markdown.MarkdownDocument",
    structured=False,
)
DOCX = Format(
    "docx",
    Message("Word document", "Word 文書"),
    (".docx",),
    "docx.WordDocument",
    has_part("word/document.xml"),
    tracks_changes=True,
    breaks_lines=True,
)
XLSX = Format(
    "xlsx",
    Message("Excel workbook", "Excel ブック"),
    (".xlsx", ".xlsm"),
    "office.workbook.WorkbookDocument",
    has_part("xl/workbook.xml"),
    breaks_lines=True,
)
PPTX = Format(
    "pptx",
    Message("PowerPoint presentation", "PowerPoint プレゼンテーション"),
    (".pptx", ".pptm", ".ppsx"),
    "office.presentation.PresentationDocument",
    has_part("ppt/presentation.xml"),
    breaks_lines=True,
)
HTML = Format(
    "html",
    Message("HTML", "HTML"),
    (".html", ".htm", ".xhtml"),
    "html.HtmlDocument",
    opens_with(r"(?is)(?:\s|<\?xml[^>]*>|<!--.*?-->)*+<(?:!doctype\s+html|html)[\s>]"),
    breaks_lines=True,
)
SRT = Format(
    "srt",
    Message("SubRip subtitles", "SRT 字幕"),
    (".srt",),
    "subtitles.SubRipDocument",
    opens_with(r"\s*\d+\s+\d+:\d\d:\d\d[,.]\d+ *-->"),
)
WEBVTT = Format(
    "webvtt", Message("WebVTT subtitles", "WebVTT 字幕"), (".vtt",), "subtitles.WebVttDocument", opens_with(r"WEBVTT\s")
)
XLIFF = Format(
    "xliff",
    Message("XLIFF", "XLIFF"),
    (".xlf", ".xliff", ".sdlxliff", ".mqxliff", ".mxliff"),
    "xliff.XliffDocument",
    has_root("xliff"),
    breaks_lines=True,
)
TMX = Format(
    "tmx",
    Message("Translation memory (TMX)", "翻訳メモリ（TMX）"),
    (".tmx",),
    "tmx.TmxDocument",
    has_root("tmx"),
    breaks_lines=True,
    is_manuscript=False,
)
PO = Format(
    "po",
    Message("Gettext catalogue (PO)", "gettext の PO ファイル"),
    (".po", ".pot"),
    "gettext.PoDocument",
    opens_with(r'(?:\s|#.*)*+msg(?:id|ctxt)\s+"'),
    breaks_lines=True,
)
JSON = Format(
    "json",
    Message("JSON", "JSON"),
    (".json", ".jsonl", ".arb"),
    "json_strings.JsonDocument",
    opens_with(r'[\s\[]*\{\s*"[^"\n]*"\s*:|\s*\[[\s\[]*"[^"\n]*"\s*,\s*"'),
    breaks_lines=True,
    is_manuscript=False,
)
FORMATS = (TEXT, MARKDOWN, DOCX, XLSX, PPTX, HTML, SRT, WEBVTT, XLIFF, TMX, PO, JSON)


def format_named(file_name: str) -> Format | None:
    suffix = PurePath(file_name).suffix.lower()
    return next((known for known in FORMATS if suffix in known.suffixes), None)


def is_manuscript(file_name: str) -> bool:
    """Whether to take a file that is found in a folder."""
    named = format_named(file_name)
    return bool(named and named.is_manuscript)


def open_filters() -> list[FileFilter]:
    every_suffix = tuple(suffix for known in FORMATS for suffix in known.suffixes)
    return [
        FileFilter(Message("All supported files", "対応するすべてのファイル"), every_suffix),
        *(FileFilter(known.title, known.suffixes) for known in FORMATS),
        FileFilter(Message("All files", "すべてのファイル"), ()),
    ]


def save_filters(own: Format) -> list[FileFilter]:
    """What a document of this format can be saved as, its own format first."""
    others = [TEXT] if own.structured else [known for known in FORMATS if not known.structured and known != own]
    return [FileFilter(known.title, known.suffixes) for known in (own, *others)]
