import io
import zipfile
from typing import NamedTuple

import pytest
from hypothesis import strategies as st
from lxml import etree

from proofreader.engine.japanese.normalise import view_of

W = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
NAMESPACES = {
    "w": W,
    "r": "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
    "mc": "http://schemas.openxmlformats.org/markup-compatibility/2006",
    "m": "http://schemas.openxmlformats.org/officeDocument/2006/math",
    "wp": "http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing",
    "wps": "http://schemas.microsoft.com/office/word/2010/wordprocessingShape",
    "v": "urn:schemas-microsoft-com:vml",
}
PACKAGE = "http://schemas.openxmlformats.org/package/2006"
CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml"


class Word:
    """Builds Word documents from pieces of XML, and reads them back without the code under test."""

    @staticmethod
    def run(text, properties=""):
        formatting = properties and f"<w:rPr>{properties}</w:rPr>"
        return f'<w:r>{formatting}<w:t xml:space="preserve">{text}</w:t></w:r>'

    def runs(self, *pieces):
        return "".join(piece if piece.startswith("<") else self.run(piece) for piece in pieces)

    def p(self, *pieces, properties=""):
        return f"<w:p>{properties and f'<w:pPr>{properties}</w:pPr>'}{self.runs(*pieces)}</w:p>"

    def ruby(self, base, reading):
        sizes = '<w:hps w:val="10"/><w:hpsRaise w:val="18"/><w:hpsBaseText w:val="21"/><w:lid w:val="ja-JP"/>'
        return (
            f'<w:r><w:ruby><w:rubyPr><w:rubyAlign w:val="center"/>{sizes}</w:rubyPr>'
            f"<w:rt>{self.run(reading)}</w:rt><w:rubyBase>{self.run(base)}</w:rubyBase></w:ruby></w:r>"
        )

    def revision(self, kind, text, number=900):
        run = self.run(text)
        if kind == "del":
            run = run.replace("<w:t ", "<w:delText ").replace("</w:t>", "</w:delText>")
        return f'<w:{kind} w:id="{number}" w:author="先輩" w:date="2024-04-01T00:00:00Z">{run}</w:{kind}>'

    def field(self, instruction, result=None):
        begin, separate, end = (f'<w:r><w:fldChar w:fldCharType="{k}"/></w:r>' for k in ("begin", "separate", "end"))
        shown = separate + self.run(result) if result else ""
        return f"{begin}<w:r><w:instrText>{instruction}</w:instrText></w:r>{shown}{end}"

    def commented(self, number, *pieces):
        start, end, mark = (f'<w:comment{k} w:id="{number}"/>' for k in ("RangeStart", "RangeEnd", "Reference"))
        return f"{start}{self.runs(*pieces)}{end}<w:r>{mark}</w:r>"

    def comment(self, number, text):
        return f'<w:comment w:id="{number}" w:author="筆者" w:date="2024-04-02T09:30:00Z">{self.p(text)}</w:comment>'

    def link(self, text):
        return f'<w:hyperlink w:anchor="top">{self.run(text, "<w:u/>")}</w:hyperlink>'

    def control(self, content, properties=""):
        return f"<w:sdt><w:sdtPr>{properties}</w:sdtPr><w:sdtContent>{self.runs(content)}</w:sdtContent></w:sdt>"

    @staticmethod
    def table(*cells):
        return f"<w:tbl><w:tr>{''.join(f'<w:tc>{cell}</w:tc>' for cell in cells)}</w:tr></w:tbl>"

    @staticmethod
    def text_box(content):
        box = f"<w:txbxContent>{content}</w:txbxContent>"
        return (
            f'<w:r><mc:AlternateContent><mc:Choice Requires="wps"><w:drawing><wps:txbx>{box}</wps:txbx></w:drawing>'
            f"</mc:Choice><mc:Fallback><w:pict><v:textbox>{box}</v:textbox></w:pict></mc:Fallback>"
            "</mc:AlternateContent></w:r>"
        )

    def file(self, *blocks, **stories):
        """`stories` are the contents of the parts footnotes, endnotes, header, footer and comments."""
        declared = " ".join(f'xmlns:{prefix}="{name}"' for prefix, name in NAMESPACES.items())
        parts = {"word/document.xml": f"<w:document {declared}><w:body>{''.join(blocks)}</w:body></w:document>"}
        types = f'<Override PartName="/word/document.xml" ContentType="{CONTENT_TYPE}.document.main+xml"/>'
        for kind, content in stories.items():
            root = {"header": "hdr", "footer": "ftr"}.get(kind, kind)
            parts[f"word/{kind}.xml"] = f"<w:{root} {declared}>{content}</w:{root}>"
            types += f'<Override PartName="/word/{kind}.xml" ContentType="{CONTENT_TYPE}.{kind}+xml"/>'
        parts["[Content_Types].xml"] = (
            f'<Types xmlns="{PACKAGE}/content-types"><Default Extension="png" ContentType="image/png"/>'
            f'<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
            f"{types}</Types>"
        )
        parts["_rels/.rels"] = self._links({"officeDocument": "word/document.xml"})
        parts["word/_rels/document.xml.rels"] = self._links({kind: f"{kind}.xml" for kind in stories})
        return self.zipped(parts | {"word/media/image1.png": bytes(range(256))})

    @staticmethod
    def _links(targets):
        links = (f'<Relationship Id="{k}" Type="{NAMESPACES["r"]}/{k}" Target="{to}"/>' for k, to in targets.items())
        return f'<Relationships xmlns="{PACKAGE}/relationships">{"".join(links)}</Relationships>'

    @staticmethod
    def zipped(parts):
        output = io.BytesIO()
        with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as archive:
            for name, content in parts.items():
                archive.writestr(name, content)
        return output.getvalue()

    @staticmethod
    def parts(data):
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            return {name: archive.read(name) for name in archive.namelist()}

    def find(self, data, path, part="document"):
        return etree.fromstring(self.parts(data)[f"word/{part}.xml"]).xpath(path, namespaces=NAMESPACES)

    def rejected(self, data, author):
        """The body with this author's changes rejected, as a list in which runs' boundaries do not show."""
        (body,) = self.find(data, "w:body")
        return list(self._flattened(body, author, ()))

    def _flattened(self, parent, author, around):
        for element in parent:
            name = etree.QName(element).localname
            own = element.get(f"{{{W}}}author") == author
            # Word drops the range of a comment whose reference goes.
            if name in ("pPr", "rPr", "commentRangeStart", "commentRangeEnd") or (own and name == "ins"):
                continue
            if name in ("t", "delText", "instrText", "delInstrText"):
                yield from ((character, around) for character in element.text or "")
            elif name == "r":
                yield from self._flattened(element, author, (*around, *self._properties(element, "w:rPr", author)))
            elif name == "p":
                yield from self._flattened(element, author, around)
                if not element.xpath("w:pPr/w:rPr/w:ins[@w:author=$a]", namespaces=NAMESPACES, a=author):
                    yield "¶", around, self._properties(element, "w:pPr", author)
            elif len(element):
                yield from self._flattened(element, author, around if own else (*around, name))
            else:
                yield name, around

    @staticmethod
    def _properties(element, path, author):
        found = element.xpath(f"{path}//*[not(self::w:rPr or @w:author=$a)]", namespaces=NAMESPACES, a=author)
        return tuple((etree.QName(item).localname, item.get(f"{{{W}}}val")) for item in found)


class Typist(NamedTuple):
    """Edits a document as the editor does: each edit is offered to it, and taken back if refused."""

    document: object
    history: list

    @property
    def lines(self):
        return self.history[-1][0]

    def replace(self, old, new):
        start = "\n".join(self.lines).index(old)
        return self.edit(start, start + len(old), new)

    def edit(self, start, end, typed):
        text = "\n".join(self.lines)
        lines, line = (text[:start] + typed + text[end:]).split("\n"), text.count("\n", 0, start)
        refusal = self.document.admit(lines, line)
        if refusal is None:
            self.history.append((lines, line))
        return refusal

    def scribble(self, data, alphabet):
        for _ in range(data.draw(st.integers(1, 6))):
            length = len("\n".join(self.lines))
            start = data.draw(st.integers(0, length))
            end = min(length, start + data.draw(st.sampled_from([0, 0, 1, 2, 3, 5, 12])))
            self.edit(start, end, data.draw(st.text(alphabet, max_size=3)))
        return self.lines

    def move(self, text, before):
        """Cut the text, and paste it before other text."""
        assert self.replace(text, "") is None
        at = "\n".join(self.lines).index(before)
        return self.edit(at, at, text)

    def undo(self):
        _, line = self.history.pop()
        return self.document.admit(self.lines, line)


@pytest.fixture(scope="session")
def word():
    return Word()


@pytest.fixture(scope="session")
def typist():
    return lambda document: Typist(document, [(list(document.lines), 0)])


@pytest.fixture(scope="session")
def prose():
    """What the checks read in each line of a document, with □ for whatever is opaque."""

    def read(document):
        return [view_of(passage).text.replace("\ufffc", "□") for passage in document.passages(document.lines)]

    return read
