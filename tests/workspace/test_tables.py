import pytest
from openpyxl import Workbook

from proofreader.engine.core.messages import ProofreaderError
from proofreader.workspace.tables import Columns, read_sheets, records_in

TERMS = Columns({"ja": ["日本語", "Japanese"], "en": ["英語", "English"], "note": ["備考"]}, required=("ja", "en"))
PAIRS = [("弁", "valve"), ("軸", "shaft")]


def pairs(path):
    return [(record.value("ja"), record.value("en")) for record in records_in(read_sheets(path), TERMS)]


def workbook(tmp_path, merged=(), hidden=(), **sheets):
    book = Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
        sheet.sheet_state = "hidden" if name in hidden else "visible"
    for cells in merged:
        sheet.merge_cells(cells)
    book.save(tmp_path / "terms.xlsx")
    return tmp_path / "terms.xlsx"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp932", "utf-16"])
@pytest.mark.parametrize(
    "text",
    [
        "日本語,英語\r\n弁,valve\r\n軸,shaft",
        "用語集, 2版\n\nNo.\tＥＮＧＬＩＳＨ\tJapanese（原文）\t備考\n1\tvalve\t弁\ta, b\n\t\t\n2\t shaft \t軸\tc, d\n",
        'sep=;\n"日本語";"英語";備考\n弁;valve;"一行目\n# 二行目"\n軸;"shaft" \n',
        "日本語，英語\n弁，valve\n日本語，英語\n軸，shaft\n",
        "日本語,英語\n弁,valve\n\n英語,日本語\nshaft,軸\n",
        "日本語,英語,,日本語,英語\n弁,valve,,軸,shaft\n",
    ],
)
def test_a_text_table_is_read_however_it_is_laid_out(tmp_path, text, encoding):
    (tmp_path / "terms.csv").write_bytes(text.encode(encoding))
    assert pairs(tmp_path / "terms.csv") == PAIRS


def test_a_workbook_is_read_sheet_by_sheet_with_its_merged_cells(tmp_path):
    path = workbook(
        tmp_path,
        表紙=[["作成", "技術部"]],
        旧版=[["日本語", "英語"], ["栓", "plug"]],
        部品=[["英語", "日本語"], [110, "百十"], ["〃", "一一〇"]],
        機械=[[], [None, "用語集"], [None, "日本語", "英語"], [None, "弁", "valve"], [None, "バルブ"]],
        merged=["B2:C2", "C4:C5"],
        hidden=["旧版"],
    )
    assert pairs(path) == [("百十", "110"), ("一一〇", "110"), ("弁", "valve"), ("バルブ", "valve")]
    assert records_in(read_sheets(path), TERMS)[-1].row.place == f"{path}[機械]:5"


def test_a_column_may_stand_several_times(tmp_path):
    (tmp_path / "terms.csv").write_text("英語1,日本語,英語2\nvalve,弁,tap\n", "utf-8")
    (record,) = records_in(read_sheets(tmp_path / "terms.csv"), TERMS)
    assert record.values("en") == ("valve", "tap")


def test_a_table_without_a_header_is_never_skipped(tmp_path):
    path = workbook(tmp_path, 前半=[["日本語", "英語"], PAIRS[0]], 後半=[[], PAIRS[1]])
    with pytest.raises(ProofreaderError, match=r"terms.xlsx\[後半\]:2: no row of this sheet names .*“日本語, 英語”"):
        pairs(path)


def test_a_stray_cell_far_away_is_named(tmp_path):
    book = Workbook()
    book.active["A1"], book.active["ZZ50000"] = "日本語", "x"
    book.save(tmp_path / "terms.xlsx")
    with pytest.raises(ProofreaderError, match="as far as ZZ50000"):
        read_sheets(tmp_path / "terms.xlsx")


def test_a_cut_off_workbook_is_called_damaged(tmp_path):
    path = workbook(tmp_path, 用語=PAIRS)
    path.write_bytes(path.read_bytes()[:900])
    with pytest.raises(ProofreaderError, match=r"terms.xlsx: is damaged"):
        read_sheets(path)
