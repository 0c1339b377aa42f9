"""Tables as teams keep them: CSV, TSV and spreadsheets, with titles, merged cells and columns in any order.

columns = Columns({"term": ["用語", "term"], "english": ["英語", "english"]}, required=("term", "english"))
for record in records_in(read_sheets(path), columns):
    print(record.row.place, record.value("term"), record.values("english"))
"""

from proofreader.workspace.tables.delimited import write_rows
from proofreader.workspace.tables.reading import read_sheets
from proofreader.workspace.tables.records import DITTO_MARKS, Columns, Record, has_header, records_in
from proofreader.workspace.tables.rows import Row, Sheet

__all__ = ["DITTO_MARKS", "Columns", "Record", "Row", "Sheet", "has_header", "read_sheets", "records_in", "write_rows"]
