import subprocess
import sys
from pathlib import Path

import pytest

from proofreader.engine.core.messages import ProofreaderError
from proofreader.formats import limits, open_document, open_filters, read_document, save_filters
from proofreader.formats.catalogue import DOCX, FORMATS, MARKDOWN

COMPOUND_FILE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(504)
ZIP_HEADER = b"PK\x03\x04" + bytes(26)


@pytest.mark.parametrize(
    ("name", "data", "cause"),
    [
        ("a.doc", COMPOUND_FILE, r"old Word.*save it from Word as \.docx"),
        ("a.docx", COMPOUND_FILE + "EncryptedPackage".encode("utf-16-le"), "password-protected; remove"),
        ("a.txt", b"%PDF-1.7\n", "is a PDF"),
        ("a.doc", b"{\\rtf1 a}", "Rich Text"),
        ("a", COMPOUND_FILE + "Workbook".encode("utf-16-le"), r"from Excel as \.xlsx"),
        ("a.ppt", COMPOUND_FILE + "PowerPoint Document".encode("utf-16-le"), r"from PowerPoint as \.pptx"),
        ("a", ZIP_HEADER + b"mimetypeapplication/vnd.oasis.opendocument.text", r"from LibreOffice as \.docx"),
        ("a.idml", ZIP_HEADER, "InDesign.*XLIFF"),
        ("a.pptx", b"", r"damaged \.pptx.*PowerPoint"),
        ("a.docx", b"", r"damaged \.docx"),
        ("a.docx", "文章です".encode(), r"damaged \.docx"),
    ],
)
def test_other_files_are_refused_with_the_cause_and_a_remedy(name, data, cause):
    with pytest.raises(ProofreaderError, match=f"^{name}: .*{cause}") as raised:
        read_document(data, name)
    assert raised.value.message.ja.startswith(name)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.yml", '{"鍵": "会員なら入場することができます。"}'),
        ("a.py", "# 会員なら入場することができます。"),
        ("-", "<?xml version='1.0'?>\n<a>\n会員なら入場することができます。\n</a>"),
    ],
)
def test_code_is_checked_with_a_notice_and_never_fixed(checker, name, text):
    document = read_document(text.encode(), name)
    findings = checker.check(document.passages(document.lines))
    assert "verbose" in [finding.kind for finding in findings]
    assert document.fixable(document.lines, findings) == []
    assert [notice.code for notice in document.notices(document.lines)] == ["code"]


def test_a_missing_file_and_a_folder_are_named(tmp_path):
    with pytest.raises(ProofreaderError, match=r"gone\.txt: no such file"):
        open_document(tmp_path / "gone.txt")
    with pytest.raises(ProofreaderError, match="is a folder"):
        open_document(tmp_path)


@pytest.mark.parametrize(
    ("error", "cause"), [(PermissionError(), "permission"), (OSError(5, "I/O error"), "I/O error")]
)
def test_a_failure_to_read_is_named(tmp_path, monkeypatch, error, cause):
    def fail(*_):
        raise error

    (tmp_path / "a.txt").touch()
    monkeypatch.setattr(Path, "open", fail)
    with pytest.raises(ProofreaderError, match=cause):
        open_document(tmp_path / "a.txt")


def test_the_limit_on_characters_is_exact(monkeypatch, word):
    monkeypatch.setattr(limits, "MAX_CHARACTERS", 100)
    xliff = "<xliff ><file><trans-unit><source>{0}{0}</source><target><g>{1}</g></target></trans-unit></file></xliff>"
    for make in (str.encode, lambda text: word.file(word.p(text)), lambda text: xliff.format("a" * 99, text).encode()):
        assert read_document(make("あ" * 100), "a").lines == ("あ" * 100,)
        with pytest.raises(ProofreaderError, match="more than 100 characters; split it"):
            read_document(make("あ" * 101), "a")


def test_the_limit_on_size_counts_what_a_zip_unpacks_to(monkeypatch, word):
    monkeypatch.setattr(limits, "MAX_BYTES", 50_000)
    packed = word.zipped(word.parts(word.file(word.p("文"))) | {"word/media/big.bmp": bytes(50_000)})
    assert len(packed) < 5_000
    with pytest.raises(ProofreaderError, match="larger than"):
        read_document(packed, "a.docx")


def test_filters_for_file_dialogs():
    assert all(f"*{known.suffixes[0]}" in open_filters()[0].text("en") for known in FORMATS)
    assert open_filters()[-1].text("ja") == "すべてのファイル (*)"
    assert [entry.suffixes[0] for entry in save_filters(DOCX)] == [".docx", ".txt"]
    assert [entry.suffixes[0] for entry in save_filters(MARKDOWN)] == [".md", ".txt"]


def test_plain_text_needs_neither_lxml_nor_qt():
    script = "import sys, proofreader.formats as f; f.new_document(); print({'lxml', 'PySide6'} & set(sys.modules))"
    root = Path(__file__).parents[2]
    assert subprocess.check_output([sys.executable, "-c", script], cwd=root, text=True).strip() == "set()"


@pytest.mark.parametrize(
    ("name", "text", "known"),
    [
        ("-", "<!-- 注 -->\n<!DOCTYPE html><p>文", "html"),
        ("a.xml", "<?xml version='1.0'?><!-- a>b --><xliff/>", "xliff"),
        ("-", "[1] 注の文", "text"),
        ("-", "<速報> 雨", "text"),
        ("a.txt", '{"鍵": "値"}', "text"),
    ],
)
def test_the_content_tells_the_format_where_the_name_does_not(name, text, known):
    assert read_document(text.encode(), name).format.name == known
