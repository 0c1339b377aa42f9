"""The formats that can be opened, and the file names that go with them."""

from pathlib import PurePath
from typing import NamedTuple

from proofreader.engine.core.messages import Message


class Format(NamedTuple):
    name: str
    title: Message
    suffixes: tuple[str, ...]
    # "module.Class" under proofreader.formats, imported on first use.
    reader: str
    # Whether the file holds more than its lines, so that saving it as .txt is an export.
    structured: bool = True
    tracks_changes: bool = False
    # Whether a line can hold a line break of its own (U+2028), which Shift+Enter types.
    breaks_lines: bool = False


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
    tracks_changes=True,
    breaks_lines=True,
)
SRT = Format("srt", Message("SubRip subtitles", "SRT 字幕"), (".srt",), "subtitles.SubRipDocument")
WEBVTT = Format("webvtt", Message("WebVTT subtitles", "WebVTT 字幕"), (".vtt",), "subtitles.WebVttDocument")
XLIFF = Format(
    "xliff",
    Message("XLIFF", "XLIFF"),
    (".xlf", ".xliff", ".sdlxliff", ".mqxliff", ".mxliff"),
    "xliff.XliffDocument",
    breaks_lines=True,
)
FORMATS = (TEXT, MARKDOWN, DOCX, SRT, WEBVTT, XLIFF)


def format_named(file_name: str) -> Format | None:
    suffix = PurePath(file_name).suffix.lower()
    return next((known for known in FORMATS if suffix in known.suffixes), None)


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
