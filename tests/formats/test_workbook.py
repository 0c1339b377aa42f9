import io
import json

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl.comments import Comment
from openpyxl.styles import Protection
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.table import Table

from proofreader.cli import main
from proofreader.engine.core.messages import ProofreaderError
from proofreader.formats import limits, read_document

MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
STRINGS, SHEET = "xl/sharedStrings.xml", "xl/worksheets/sheet1.xml"
RICH = "<r><t>赤い</t></r><r><rPr><b/></rPr><t>ｶｻ</t></r>"
READ = '<t>𠮷田の山道</t><rPh sb="0" eb="3"><t>ヨシダ</t></rPh><rPh sb="4" eb="6"><t>ヤマミチ</t></rPh>'


def saved(book):
    book.save(output := io.BytesIO())
    return output.getvalue()


def values(data):
    return [cell.value for row in openpyxl.load_workbook(io.BytesIO(data)).active for cell in row]


@pytest.fixture(scope="module")
def workbook(word):
    """Makes a file as Excel writes it, with one row of cells that show the shared strings with these numbers."""
    empty = word.parts(saved(openpyxl.Workbook()))
    links, types = "xl/_rels/workbook.xml.rels", "[Content_Types].xml"
    if b"sharedStrings" not in empty[links]:
        link = f'<Relationship Id="s" Type="{LINKS}/sharedStrings" Target="sharedStrings.xml"/>'
        empty[links] = empty[links].replace(b"</Rel", f"{link}</Rel".encode())
        kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.sharedStrings+xml"
        override = f'<Override PartName="/{STRINGS}" ContentType="{kind}"/>'
        empty[types] = empty[types].replace(b"</Types", f"{override}</Types".encode())

    def make(strings, numbers, more=""):
        items = "".join(f"<si>{string}</si>" for string in strings)
        cells = "".join(f'<c t="s"><v>{number}</v></c>' for number in numbers)
        sheet = f'<worksheet xmlns="{MAIN}"><sheetData><row>{cells}{more}</row></sheetData></worksheet>'
        table = f'<sst xmlns="{MAIN}" uniqueCount="{len(strings)}">{items}</sst>'
        return word.zipped(empty | {STRINGS: table, SHEET: sheet})

    return make


def test_only_the_edited_characters_of_one_part_change(workbook, word):
    source = workbook([RICH, READ], [0, 1], '<c><v>12</v></c><c t="str"><f>A1&amp;"ﾃﾞｽ"</f><v>赤いｶｻﾃﾞｽ</v></c>')
    document = read_document(source, "-")
    assert (document.lines, document.location(1)) == (("赤いｶｻ", "𠮷田の山道"), "Sheet!B1")
    assert [notice.code for notice in document.notices(document.lines)] == ["formulas"]
    assert document.to_bytes(document.lines) == source
    before, after = word.parts(source), word.parts(document.to_bytes(["赤いカサ", "𠮷田の山道"]))
    assert after == before | {STRINGS: before[STRINGS].replace("ｶｻ".encode(), "カサ".encode())}


@pytest.mark.parametrize(
    ("lines", "strings"),
    [(["雨", "雪", "雨"], 2), (["雪", "雪", "雪"], 1), (["雪", "霧", "雪"], 2), (["雪", "霧", "雨"], 3)],
)
def test_cells_that_share_a_string_are_edited_apart(workbook, word, lines, strings):
    data = read_document(workbook(["<t>雨</t>"], [0, 0, 0]), "a.xlsx").to_bytes(lines)
    assert values(data) == lines
    table = word.parts(data)[STRINGS].decode()
    assert table.count("<si>") == strings
    assert f'uniqueCount="{strings}"' in table


def test_a_reading_moves_with_its_base_and_goes_with_it(workbook, word):
    data = read_document(workbook([READ], [0]), "a.xlsx").to_bytes(["林の細い山道"])
    expected = '<si><t>林の細い山道</t><rPh sb="4" eb="6"><t>ヤマミチ</t></rPh></si>'
    assert expected in word.parts(data)[STRINGS].decode()
    data = read_document(workbook([READ], [0]), "a.xlsx").to_bytes(["𠮷田の細い山道"])
    assert '<rPh sb="0" eb="3"><t>ヨシダ</t></rPh><rPh sb="6" eb="8">' in word.parts(data)[STRINGS].decode()


def test_typed_text_stays_text(workbook):
    data = read_document(workbook(["<t>式</t>"], [0]), "a.xlsx").to_bytes(["=1+1 <式>\u2028 "])
    cell = openpyxl.load_workbook(io.BytesIO(data)).active["A1"]
    assert (cell.value, cell.data_type) == ("=1+1 <式>\n ", "s")


def test_fix_mends_cells_and_notes_and_leaves_what_others_depend_on(tmp_path):
    book = openpyxl.Workbook()
    sheet = book.active
    for row in (["ｱｲﾃﾑ", "数"], ["ｶﾒﾗ", 3], ["ｷｬﾝｾﾙ", '=COUNTIF(A:A,"ｷｬﾝｾﾙ")'], ["ｾｰﾙ", 1]):
        sheet.append(row)
    sheet.add_table(Table(displayName="T", ref="A1:B4"))
    sheet.add_data_validation(DataValidation(type="list", formula1='"通常,ｾｰﾙ"', sqref="A4"))
    sheet["A2"].comment = Comment("ﾚﾝｽﾞは別売り", "店")
    guarded = book.create_sheet("保護")
    guarded.append(["ﾃﾚﾋﾞ", "ﾗｼﾞｵ"])
    guarded["B1"].protection, guarded.protection.sheet = Protection(locked=False), True
    book.save(path := tmp_path / "a.xlsx")
    assert main(["fix", str(path), "-o", str(path)]) == 0
    assert values(path.read_bytes()) == ["ｱｲﾃﾑ", "数", "カメラ", 3, "ｷｬﾝｾﾙ", '=COUNTIF(A:A,"ｷｬﾝｾﾙ")', "ｾｰﾙ", 1]
    fixed = openpyxl.load_workbook(path)
    assert fixed.active["A2"].comment.text == "レンズは別売り"
    assert [cell.value for cell in fixed["保護"][1]] == ["ﾃﾚﾋﾞ", "ラジオ"]


def test_limits_and_damage(workbook, monkeypatch, tmp_path):
    source = workbook([f"<t>{'あ' * 600}</t>"], [0, 0])
    document = read_document(source, "a.xlsm")
    assert "32,767" in document.admit(["あ" * 32_768, "い"]).en
    with pytest.raises(ProofreaderError, match=r"ends in \.xlsm"):
        document.save(tmp_path / "a.xlsx", document.lines)
    with pytest.raises(ProofreaderError, match=r"damaged \.xlsx.*Excel"):
        read_document(workbook(["<t>雨</t>"], [7]), "a.xlsx")
    with pytest.raises(ProofreaderError, match=r"damaged \.xlsx"):
        read_document(source[:-200], "a.xlsx")
    monkeypatch.setattr(limits, "MAX_CHARACTERS", 1000)
    with pytest.raises(ProofreaderError, match="more than 1,000 characters"):
        read_document(source, "a.xlsx")
    monkeypatch.setattr(limits, "MAX_BYTES", len(source) + 1)
    with pytest.raises(ProofreaderError, match="larger than"):
        read_document(source, "a.xlsx")


@given(st.data())
def test_edits_are_read_back(workbook, typist, data):
    inline = '<c t="inlineStr"><is><t>甲&amp;乙\n丙</t></is></c>'
    document = read_document(workbook([RICH, READ], [0, 1, 0], inline), "a.xlsx")
    lines = typist(document).scribble(data, "字𠮷 <&\u2028\n")
    written = document.to_bytes(lines)
    assert list(read_document(written, "a.xlsx").lines) == [line for line in lines if line.strip()]
    assert [value or "" for value in values(written)] == [line.replace("\u2028", "\n") for line in lines]


def test_check_names_the_cell(workbook, tmp_path, capsys):
    (path := tmp_path / "a.xlsx").write_bytes(workbook(["<t>雨</t>", RICH], [0, 1]))
    main(["check", str(path)])
    assert "Sheet!B1: 赤い⟦ｶｻ⟧" in capsys.readouterr().out
    main(["check", str(path), "--format", "json"])
    assert json.loads(capsys.readouterr().out)["files"][0]["locations"] == {"2": "Sheet!B1"}
