"""The letter to the author as a page and as a table.

The page uses only the HTML that Qt can lay out too, so that the PDF and the print are made from it.
"""

from collections.abc import Iterable, Sequence

from proofreader.engine.core.messages import Message
from proofreader.formats.spreadsheet import csv_bytes
from proofreader.tools.report.html_page import escaped, html_page
from proofreader.tools.report.labels import DELETE
from proofreader.tools.report.letter import Amendment, Letter, Query, Spot

_HEADING = Message("Queries and corrections", "ご確認のお願いと修正のご報告")
_QUERIES = Message("Questions for you ({count})", "ご確認いただきたい点（{count}件）")
_PLEASE_ANSWER = Message("Please answer each of these.", "お手数ですが、次の点についてご回答をお願いします。")
_NO_QUERIES = Message("There are no questions.", "ご確認いただきたい点はありません。")
_CORRECTIONS = Message("Corrections made ({count})", "修正した箇所（{count}件）")
_PLEASE_OBJECT = Message(
    "These have been changed. Please say so if any is not what you meant.",
    "次のとおり修正しました。ご意図と異なる箇所がありましたら、お知らせください。",
)
_NO_CORRECTIONS = Message("No corrections are recorded.", "記録されている修正はありません。")
_NUMBER, _PLACE = Message("No.", "番号"), Message("Place", "箇所")
_QUESTION, _ANSWER = Message("Question", "内容"), Message("Your answer", "ご回答")
_CHANGE, _REASON = Message("Change", "修正"), Message("Reason", "理由")
_QUERY, _CORRECTION = Message("Question", "ご確認"), Message("Correction", "修正")
_ADDED, _BREAK, _SPACE = Message("(added)", "（追加）"), Message("[break]", "［改行］"), Message("[space]", "［空白］")
_COLUMNS = (
    *(_NUMBER, Message("Kind", "区分"), _PLACE, Message("Context", "前後の文"), Message("Before", "修正前")),
    *(Message("After", "修正後"), Message("Question or reason", "内容・理由"), Message("By", "記入者"), _ANSWER),
)
_STYLE = """\
body { color: #222; background: #fff; max-width: 60rem; margin-inline: auto; padding-inline: 1rem; }
body { font-family: "Hiragino Sans", "Yu Gothic", Meiryo, "Noto Sans CJK JP", sans-serif; overflow-wrap: anywhere; }
h2 { margin-top: 24px; margin-bottom: 0; }
table { border-collapse: collapse; margin-top: 6px; margin-bottom: 24px; }
tr { break-inside: avoid; }
th, td { border: 1px solid #bbb; padding: 5px; vertical-align: top; text-align: left; }
th { background-color: #f0f0f0; }
.faint { color: #666; }
.old { color: #b02020; }
.new { color: #14663a; }
"""
_BODY = """<h1>{heading}</h1>
<p><b>{title}</b><br><span class="faint">{sender} {day}</span></p>
{sections}
"""


def letter_html(letter: Letter, language: str) -> str:
    queries = [(_place(one.spot, language), _thread(one), "") for one in letter.queries]
    amendments = [
        (_place(one.spot, language), _change(one, language), _reason(one, letter.sender, language))
        for one in letter.amendments
    ]
    sections = (
        f"<h2>{_QUERIES.format(count=len(queries)).text(language)}</h2>",
        f"<p>{(_PLEASE_ANSWER if queries else _NO_QUERIES).text(language)}</p>",
        _table((_PLACE, _QUESTION, _ANSWER), queries, 1, language),
        f"<h2>{_CORRECTIONS.format(count=len(amendments)).text(language)}</h2>",
        f"<p>{(_PLEASE_OBJECT if amendments else _NO_CORRECTIONS).text(language)}</p>",
        _table((_PLACE, _CHANGE, _REASON), amendments, len(queries) + 1, language),
    )
    body = _BODY.format(
        heading=_HEADING.text(language),
        title=escaped(letter.title),
        sender=escaped(letter.sender),
        day=letter.day.isoformat(),
        sections="\n".join(sections),
    )
    return html_page(letter.title, _HEADING, _STYLE, body, language)


def letter_csv(letter: Letter, language: str) -> bytes:
    def placed(kind: Message, spot: Spot) -> tuple[str, ...]:
        return kind.text(language), spot.where.text(language), f"{spot.before}【{spot.text}】{spot.after}"

    rows = [(*placed(_QUERY, spot), "", "", _said(Query(spot, said)), said.author) for spot, said in letter.queries]
    for spot, old, reason, editor in letter.amendments:
        rows.append((*placed(_CORRECTION, spot), old, spot.text, _text(reason, language), editor))
    numbered: list[list[str | int]] = [[number, *row, ""] for number, row in enumerate(rows, 1)]
    return csv_bytes([[column.text(language) for column in _COLUMNS], *numbered])


def _table(headers: Iterable[Message], rows: Sequence[Sequence[str]], first: int, language: str) -> str:
    widths = zip((_NUMBER, *headers), (7, 36, 34, 23), strict=True)
    head = "".join(f'<th width="{width}%">{header.text(language)}</th>' for header, width in widths)
    cells = ("".join(f"<td>{cell}</td>" for cell in (number, *row)) for number, row in enumerate(rows, first))
    body = "\n".join(f"<tr>{row}</tr>" for row in cells)
    return f'<table width="100%"><thead><tr>{head}</tr></thead>\n{body}</table>' if rows else ""


def _place(spot: Spot, language: str) -> str:
    marked = escaped(spot.text).replace("\n", "¶")
    text = f"<b><u>{marked}</u></b>" if marked else "<b>▼</b>"
    where = f'<small class="faint">{escaped(spot.where.text(language))}</small>'
    return f'{where}<br><span lang="ja">{escaped(spot.before)}{text}{escaped(spot.after)}</span>'


def _change(amendment: Amendment, language: str) -> str:
    def shown(text: str) -> str:
        return escaped((text if text.strip() or "\n" in text else _SPACE.text(language)).replace("\n", broken))

    broken, old, new = _BREAK.text(language), amendment.old, amendment.spot.text
    before = f'<span class="old" lang="ja">{shown(old)}</span>' if old else _ADDED.text(language)
    after = f'<b class="new" lang="ja">{shown(new)}</b>' if new else DELETE.text(language)
    return f"{before} → {after}" if old else f"{before} {after}"


def _reason(amendment: Amendment, sender: str, language: str) -> str:
    editor = f' <small class="faint">({escaped(amendment.editor)})</small>' if amendment.editor != sender else ""
    return _lines(_text(amendment.reason, language)) + editor


def _thread(query: Query) -> str:
    said = (query.thread, *query.thread.replies)
    return "<br>".join(f'<small class="faint">{escaped(one.author)}</small><br>{_lines(one.text)}' for one in said)


def _said(query: Query) -> str:
    return "\n".join([query.thread.text, *(f"{reply.author}: {reply.text}" for reply in query.thread.replies)])


def _text(reason: Message | str, language: str) -> str:
    return reason if isinstance(reason, str) else reason.text(language)


def _lines(text: str) -> str:
    return escaped(text).replace("\n", "<br>")
