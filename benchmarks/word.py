"""Saving a Word document with a tracked change and a comment in every sentence: python -m benchmarks.word"""

import io
import time
import zipfile

from proofreader.formats import Reason, SaveOptions, read_document
from proofreader.formats.docx.names import MAIN

SIZES = (4_000, 16_000)
SENTENCES_IN_A_PARAGRAPH = (1, 1_000)


def _document(paragraphs: list[str]) -> bytes:
    body = "".join(f"<w:p><w:r><w:t>{text}</w:t></w:r></w:p>" for text in paragraphs)
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:
        archive.writestr("[Content_Types].xml", "<Types/>")
        archive.writestr("word/document.xml", f'<w:document xmlns:w="{MAIN}"><w:body>{body}</w:body></w:document>')
    return output.getvalue()


def main() -> None:
    for together in SENTENCES_IN_A_PARAGRAPH:
        for size in SIZES:
            reasons = tuple(Reason(f"{number:05}番のﾃﾞｰﾀ", f"{number:05}番のデータ", "半角") for number in range(size))
            groups = [reasons[at : at + together] for at in range(0, size, together)]
            old = ["".join(f"{reason.before}を調べた。" for reason in group) for group in groups]
            document = read_document(_document(old), "a.docx")
            start = time.process_time()
            document.to_bytes([line.replace("ﾃﾞｰﾀ", "データ") for line in old], SaveOptions(True, reasons=reasons))
            print(f"{size:6,} changes, {together:5,} in a paragraph: {time.process_time() - start:5.1f} s of CPU")


if __name__ == "__main__":
    main()
