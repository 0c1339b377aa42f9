"""Files that are not opened, each with the way to get its text checked. Read as plain text, they would be damaged."""

from pathlib import PurePath

from proofreader.engine.core.messages import Message
from proofreader.formats.sniffing import Content

_COMPOUND_FILE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"

_SAVE_AS = Message(
    "is {kind}; save it from {program} as {suffix}",
    "{kind}は開けません。{program} で {suffix} として保存し直してください",
)
_PASSWORD = Message(
    "is password-protected; remove the password in Word, Excel or PowerPoint and save it again",
    "パスワードで保護されています。Word・Excel・PowerPoint でパスワードを解除して保存し直してください",
)
_PDF = Message(
    "is a PDF; open the manuscript that it was made from, or copy its text into a new document",
    "PDF は開けません。元の原稿を開くか、本文をコピーして新規文書に貼り付けてください",
)
_INDESIGN = Message(
    "is an InDesign file; convert its IDML to XLIFF in your translation tool, or export the story as text",
    "InDesign のファイルは開けません。翻訳ツールで IDML を XLIFF に変換するか、本文をテキストで書き出してください",
)
_EPUB = Message(
    "is an EPUB; unpack it as a zip archive and open its .xhtml files",
    "EPUB は開けません。zip として展開し、中の .xhtml ファイルを開いてください",
)
_TRANSLATION_PACKAGE = Message(
    "is a translation package; open it in your translation tool, and check the XLIFF files that it holds",
    "翻訳パッケージは開けません。翻訳ツールで開き、中の XLIFF ファイルを確認してください",
)
_COMPILED = Message(
    "is a compiled catalogue; open the .po file that it was made from",
    "コンパイル済みのファイルは開けません。元の .po ファイルを開いてください",
)


def _save_as(english: str, japanese: str, program: str, suffix: str) -> Message:
    return _SAVE_AS.format(kind=Message(english, japanese), program=program, suffix=suffix)


_OLD_WORD = _save_as("an old Word (.doc) or other binary Office file", "古い Word 形式（.doc）など", "Word", ".docx")
_BY_SIGNATURE = {
    b"%PDF-": _PDF,
    b"{\\rtf": _save_as("Rich Text (RTF)", "リッチテキスト（RTF）", "Word", ".docx"),
    b"\x06\x06\xed\xf5\xd8\x1d\x46\xe5": _INDESIGN,
    b"\xde\x12\x04\x95": _COMPILED,
}
_BY_STREAM = {
    "EncryptedPackage": _PASSWORD,
    "PowerPoint Document": _save_as("an old PowerPoint file (.ppt)", "古い形式（.ppt）", "PowerPoint", ".pptx"),
    "WordDocument": _OLD_WORD,
    "Workbook": _save_as("an old Excel file (.xls)", "古い形式（.xls）", "Excel", ".xlsx"),
    "DocumentText": _save_as("an Ichitaro document", "一太郎の文書", "一太郎", ".docx"),
}
_BY_MEDIA_TYPE = {
    b"opendocument.text": _save_as("an OpenDocument text", "OpenDocument の文書", "LibreOffice", ".docx"),
    b"opendocument.spreadsheet": _save_as("an OpenDocument spreadsheet", "OpenDocument の表", "LibreOffice", ".xlsx"),
    b"opendocument.presentation": _save_as("OpenDocument slides", "OpenDocument のスライド", "LibreOffice", ".pptx"),
    b"indesign-idml": _INDESIGN,
    b"epub+zip": _EPUB,
}
_BY_SUFFIX = {
    f".{suffix}": message
    for suffixes, message in {
        "doc dot": _OLD_WORD,
        "xls": _BY_STREAM["Workbook"],
        "xlsb": _save_as("a binary workbook", "バイナリ形式のブック", "Excel", ".xlsx"),
        "ppt pps": _BY_STREAM["PowerPoint Document"],
        "jtd": _BY_STREAM["DocumentText"],
        "pdf": _PDF,
        "rtf": _BY_SIGNATURE[b"{\\rtf"],
        "odt fodt": _BY_MEDIA_TYPE[b"opendocument.text"],
        "ods fods": _BY_MEDIA_TYPE[b"opendocument.spreadsheet"],
        "odp fodp": _BY_MEDIA_TYPE[b"opendocument.presentation"],
        "pages": _save_as("a Pages document", "Pages の書類", "Pages", ".docx"),
        "numbers": _save_as("a Numbers spreadsheet", "Numbers の書類", "Numbers", ".xlsx"),
        "idml indd icml": _INDESIGN,
        "epub": _EPUB,
        "sdlppx sdlrpx mqxlz mqout xlz": _TRANSLATION_PACKAGE,
    }.items()
    for suffix in suffixes.split()
}


def refusal_by_signature(content: Content) -> Message | None:
    """What holds whatever the file is called."""
    data = content.data
    if data.startswith(_COMPOUND_FILE):
        return next((advice for name, advice in _BY_STREAM.items() if name.encode("utf-16-le") in data), _OLD_WORD)
    if content.is_zip and data[30:38] == b"mimetype":
        return next((advice for kind, advice in _BY_MEDIA_TYPE.items() if kind in data[38:128]), None)
    return next((advice for signature, advice in _BY_SIGNATURE.items() if data.startswith(signature)), None)


def refusal_by_name(name: str) -> Message | None:
    return _BY_SUFFIX.get(PurePath(name).suffix.lower())
