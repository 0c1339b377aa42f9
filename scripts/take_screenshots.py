"""Takes the pictures in docs/images/, from a real window and texts of the project's own.

python -m scripts.take_screenshots                     # the manual's
python -m scripts.take_screenshots FOLDER en dark      # every view, to look over
"""

import contextlib
import io
import os
import sys
import tempfile
import zipfile
from collections import Counter
from collections.abc import Callable, Container
from pathlib import Path
from unittest import mock

from PySide6.QtCore import QEventLoop, QTimer
from PySide6.QtGui import QFont, QImage
from PySide6.QtWidgets import QApplication, QWidget

from proofreader.engine.core.findings import Kind
from proofreader.engine.core.settings import Ignored, UserWord, WordClass
from proofreader.ui.app import Windows
from proofreader.ui.checking.live import State
from proofreader.ui.checking.queries import CancelledError
from proofreader.ui.dialogs.base import Dialog, TickDialog
from proofreader.ui.dialogs.prompts import run
from proofreader.ui.dialogs.rules import RulesDialog
from proofreader.ui.dialogs.settings import SettingsDialog
from proofreader.ui.dialogs.tracked_changes import TrackedChangesDialog
from proofreader.ui.page.places import Extent, Place
from proofreader.ui.preferences import Preferences
from proofreader.workspace.commissions import Commission
from proofreader.workspace.stores import ignore_store, word_store
from proofreader.workspace.style.own_rules import OwnRule, style_store
from proofreader.workspace.style.table import StyleEntry

IMAGES = Path(__file__).resolve().parents[1] / "docs" / "images"
HOUSE_RULES = [
    ("出来る", "できる"),
    ("下さる", "くださる", "補助動詞"),
    ("玉子、卵", "たまご", "食材", "卵の殻"),
    ("", "オススメ"),
    ("激安", "", "「格安」などに言い換える"),
]
IN_BOTH = "redline house-style issue proof transcript translator".split()
IN_ENGLISH = [*IN_BOTH, "editor"]
IN_JAPANESE = [*IN_BOTH, *"first-start layout legend card unify tracked-changes add-word".split()]
NOTICE = """\
図書室のご案内
会員の方は、二階の閲覧席を利用することができます。座席に関しては、受付で予約の手続きを行ってください。
資料の貸し出しについては、一人五冊まで申し込むことができます。返却が遅れた場合は、貸し出しを止めざるを得ません。
複写に関しては、著作権法に基づいて職員が確認を行います。
"""
INTERVIEW = """\
聞き手：この工房はいつからやってるんですか
職人：えーと祖父の代からなんであの昭和の初めですね
職人：最初はなんか下駄を下駄を作ってたっていう話なんですけど
聞き手：はい
職人：戦後にまあ家具の注文が増えましてそれであの工場を建て直したんです
聞き手：うんうん
職人：私が継いだのは十年、いや、十一年前ですかね
"""
DIARY = """\
休みの日は家でポヤモるのが好きだ。昨日も昼までポヤモっていた。忙しくてポヤモらない週は調子が出ない。
駅前のネムリオで枕を買った。ネムリオの店員は親切だ。来月はネムリオが隣町にも開店する。
"""
ARTICLES = {
    "01 巻頭 朝市.txt": "港の朝市を歩く\n\n　市は明治の末に始まった。売り上げの記録は、組合のサーバーに残る。\n"
    "　波止場には干物が並び、店主とのコミニュケーションも楽しい。\n",
    "02 特集 灯台.txt": "岬の灯台\n\n　明かりは夕方に自動でともる。点灯の記録は、町のサーバに送られる。\n",
    "03 連載 台所.txt": "冬の台所\n\n　大根は米のとぎ汁でゆでる。献立は、家のサーバーにためてある。\n",
}
MANUSCRIPT = """\
岬の灯台は、明治の末に建った。高さは{}メートルある。
初代の灯台守は、{}から来た人だった。
明かりは夕方に自動でともる。見学は{}に限られる。
"""
AS_WRITTEN, AS_CORRECTED = ("二十", "長崎", "土曜日"), ("三十", "函館", "日曜日")
AS_PRINTED = ("三十", "長崎", "月曜日")

_WIDTH, _HEIGHT, _LOW = 1180, 760, 520
_WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
_OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
ESSAY = """\
<w:p><w:pPr><w:outlineLvl w:val="0"/></w:pPr><w:r><w:t>港の朝市を歩く</w:t></w:r></w:p>
<w:p><w:r><w:t>市は明治の末に始まった。露店は</w:t></w:r>
<w:del w:id="1" w:author="デスク"><w:r><w:delText>七十</w:delText></w:r></w:del>
<w:ins w:id="2" w:author="デスク"><w:r><w:t>九十</w:t></w:r></w:ins><w:r><w:t>軒を数える。</w:t></w:r></w:p>
<w:p><w:r><w:t>波止場には干物が並び、店主とのコミニュケーションも楽しい。</w:t></w:r></w:p>
"""


class Studio:
    def __init__(
        self, application: QApplication, folder: Path, language: str, theme: str, only: Container[str]
    ) -> None:
        """Takes the pictures named in `only`, or all if it is empty."""
        self._scratch = tempfile.TemporaryDirectory()
        os.environ.update(PROOFREADER_DATA_DIR=self._scratch.name, PROOFREADER_LANGUAGE=language)
        Preferences().update(theme=theme)
        self._folder, self._only = folder, only
        self._windows = Windows(application)
        self._windows.start([])
        self.window = self._windows.open[0]
        self.window.resize(_WIDTH, _HEIGHT)
        self.parts, self.workspace = self.window.parts, self.window.workspace

    def take_all(self) -> None:
        self._reviewing()
        self._open("工房の取材.txt", INTERVIEW)
        self._take_dialog("transcript", self.parts.transcript.run)
        self._redlining()
        self._proofing()
        self._teaching()
        self._translating()
        self._whole_issue()
        self.window.close()
        self._scratch.cleanup()

    def _reviewing(self) -> None:
        self._take("first-start")
        self.workspace.notices.dismiss(*self.workspace.notices.texts)
        for name, kind in (("editor", Kind.VERBOSE), ("card", Kind.TYPO), ("unify", Kind.STYLE)):
            self.parts.navigator.open(next(m for _, m in self.workspace.live.marks() if m.finding.kind is kind))
            self.parts.navigator.card.take_keyboard()
            self._settle()
            self._keep(name, self.window if name == "editor" else self.parts.navigator.card)
        self._keep("legend", self.parts.findings.legend)
        self.parts.navigator.close()
        self.parts.find_bar.open()
        self.parts.find_bar.wanted.setText("活版")
        self._take("find")
        self.parts.find_bar.leave()
        preferences = self.workspace.preferences
        self._take_dialog("tracked-changes", lambda: run(TrackedChangesDialog(preferences, self.window)))
        self._take_dialog("rules", lambda: run(RulesDialog(self.window, preferences)))
        self._take_dialog("settings", lambda: run(SettingsDialog(self.window, preferences)))
        self._take_dialog("length", self.parts.fitting.choose_target)
        self.parts.fitting.adopt(Commission("14x12", vertical=True))
        self.parts.layout_preview.toggle()
        self._settle()
        self._keep("layout", self.parts.layout_preview)
        self.parts.layout_preview.toggle()
        self.parts.fitting.adopt(Commission())

    def _redlining(self) -> None:
        self._open("朝市.docx", _word_file(ESSAY))
        buffer, redline = self.workspace.buffer, self.parts.redline
        self.workspace.preferences.update(author="校閲")
        self.parts.navigator.step(1)
        self.parts.decisions.accept()
        self.parts.navigator.close()
        start = Place(2, 0)
        buffer.revise(buffer.review.with_ruby(Extent(start, start.after("波止場")), "はとば"), start)
        start = Place(1, 2)
        question = "市史には大正二年とあります。どちらでしょうか。"
        buffer.revise(buffer.review.with_comment(Extent(start, start.after("明治の末")), question, "校閲"), start)
        self._take("redline", height=_LOW)
        redline.step(1)
        self._take("comment")

    def _translating(self) -> None:
        self._open("図書室のご案内.txt", NOTICE)
        self.workspace.preferences.update(profile="translator", show_expressions=True, show_bunsetsu=False)
        self._take_dialog("safe", self.parts.bulk.accept_all_safe, accept=True)
        self.window.menus.side_by_side.trigger()
        self._take("translator")

    def _teaching(self) -> None:
        self._open("日記.txt", DIARY)
        self.parts.navigator.step(1)
        self._take_dialog("add-word", self.parts.teaching.add_word)
        self._take_dialog("mining", self.parts.teaching.mine_text)
        word_store().add([UserWord("ポヤモる", WordClass.GODAN), UserWord("ネムリオ")])
        ignore_store().add([Ignored("stretched-vowel", "ずーっと")])
        self._take_dialog("dictionary", self.parts.teaching.manage)
        style_store().add(OwnRule(StyleEntry.typed(*cells)) for cells in reversed(HOUSE_RULES))
        self._take_dialog("house-style", self.parts.styling.manage)

    def _proofing(self) -> None:
        self._open("灯台.txt", MANUSCRIPT.format(*AS_WRITTEN))
        editor = self.workspace.editor
        editor.selectAll()
        editor.insertPlainText(MANUSCRIPT.format(*AS_CORRECTED))
        proof = Path(self._scratch.name, "灯台 再校.txt")
        proof.write_text(MANUSCRIPT.format(*AS_PRINTED), encoding="utf-8")
        with mock.patch("proofreader.ui.window.pages.files_to_open", return_value=[proof]):
            self.parts.pages.check_proof()
        self._take("proof")

    def _whole_issue(self) -> None:
        folder = Path(self._scratch.name, "6月号")
        folder.mkdir()
        for name, text in ARTICLES.items():
            (folder / name).write_text(text, encoding="utf-8")
        self.workspace.buffer.history.mark_saved()
        self.workspace.preferences.update(profile="editor", show_expressions=False)
        self._windows.start([folder])
        (issue,) = self._windows.issues
        issue.resize(_WIDTH, _LOW)
        _pause(4000)
        self._keep("issue", issue)
        issue.close()

    def _open(self, name: str, content: str | bytes) -> None:
        path = Path(self._scratch.name, name)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        self.workspace.buffer.history.mark_saved()
        self.window.open_files([path])
        self._settle()

    def _settle(self) -> None:
        while self.workspace.live.state in (State.PREPARING, State.CHECKING):
            _pause(100)
        _pause(1500)

    def _take(self, name: str, height: int = _HEIGHT) -> None:
        self.window.resize(_WIDTH, height)
        self._settle()
        self._keep(name, self.window)
        self.window.resize(_WIDTH, _HEIGHT)

    def _take_dialog(self, name: str, command: Callable[[], object], accept: bool = False) -> None:
        def look() -> None:
            if isinstance(dialog := QApplication.activeModalWidget(), Dialog):
                if isinstance(dialog, TickDialog | RulesDialog):
                    dialog.resize(dialog.width(), 300)
                self._keep(name, dialog)
                dialog.done(accept)

        watch = QTimer(interval=500)
        watch.timeout.connect(look)
        watch.start()
        with contextlib.suppress(CancelledError):
            command()
        watch.stop()

    def _keep(self, name: str, widget: QWidget) -> None:
        if not self._only or name in self._only:
            self._folder.mkdir(parents=True, exist_ok=True)
            _with_palette(widget.grab().toImage()).save(str(self._folder / f"{name}.png"))


def _word_file(body: str) -> bytes:
    kind = "application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"
    link = f'<Relationship Id="r1" Type="{_OFFICE}/officeDocument" Target="word/document.xml"/>'
    types = f'<Override PartName="/word/document.xml" ContentType="{kind}"/>'
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:
        archive.writestr("[Content_Types].xml", f'<Types xmlns="{_PACKAGE}/content-types">{types}</Types>')
        archive.writestr("_rels/.rels", f'<Relationships xmlns="{_PACKAGE}/relationships">{link}</Relationships>')
        archive.writestr("word/document.xml", f'<w:document xmlns:w="{_WORD}"><w:body>{body}</w:body></w:document>')
    return output.getvalue()


def _with_palette(image: QImage) -> QImage:
    """In 256 colours, for a small file: the commonest exactly, and then the commonest of each similar shade."""
    image = image.convertToFormat(QImage.Format.Format_RGB32)
    colours = [colour for colour, _ in Counter(memoryview(image.constBits()).cast("I")).most_common()]
    shades: dict[int, int] = {}
    for colour in colours[32:]:
        shades.setdefault(colour & 0xF0F0F0, colour)
    return image.convertToFormat(QImage.Format.Format_Indexed8, [*colours[:32], *shades.values()][:256])


def _pause(milliseconds: int) -> None:
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()


def main(arguments: list[str]) -> None:
    application = QApplication([])
    font = application.font()
    # Colour fringes suit only the screen that made them.
    font.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
    application.setFont(font)
    if arguments:
        folder, language, theme = arguments
        Studio(application, Path(folder), language, theme, ()).take_all()
    else:
        Studio(application, IMAGES / "en", "en", "light", IN_ENGLISH).take_all()
        Studio(application, IMAGES, "ja", "light", IN_JAPANESE).take_all()


if __name__ == "__main__":
    main(sys.argv[1:])
