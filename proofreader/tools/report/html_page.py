"""What every HTML report shares: a page that loads nothing and runs nothing, and text that stays text."""

import html

from proofreader.engine.core.messages import Message

_PAGE = """<!DOCTYPE html>
<html lang="{language}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title} – {heading}</title>
<style>
{style}</style>
</head>
<body>
{body}</body>
</html>
"""


def html_page(title: str, heading: Message, style: str, body: str, language: str) -> str:
    """`title` is the user's text; `body` is markup."""
    return _PAGE.format(
        language="ja" if language == "ja" else "en",
        title=escaped(title),
        heading=heading.text(language),
        style=style,
        body=body,
    )


def escaped(text: str) -> str:
    return html.escape(text).replace("\u2028", "<br>").replace("\f", "")
