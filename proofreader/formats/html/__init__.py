"""HTML: the text of a page as a reader sees it, edited in place between its tags."""

from proofreader.formats.html.document import HtmlDocument

__all__ = ["HtmlDocument"]
