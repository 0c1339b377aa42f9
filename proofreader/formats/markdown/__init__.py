"""Markdown, shown as its source. Code, addresses and front matter are not checked."""

from proofreader.formats.markdown.document import MarkdownDocument

__all__ = ["MarkdownDocument"]
