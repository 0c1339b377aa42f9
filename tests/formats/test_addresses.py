import pytest

import proofreader
from proofreader.cli import main
from proofreader.formats import read_document


@pytest.mark.parametrize(
    ("line", "read"),
    [
        ("地図は https://example.com/町/駅から歩く道 にある", "地図は □ にある"),
        ("地図はhttps://example.com/?q=ﾏｯﾌﾟ&p=2を見る。", "地図は□を見る。"),
        ("https://example.com/地図にあります。", "□にあります。"),
        ("https://例え.jp/はなまつり", "□"),
        ("example.co.jp/ﾏｯﾌﾟ、www.例え.jp", "□、□"),
        (r"C:\資料\去年の分\ﾒﾓ.txtを開く。", "□を開く。"),
        (r"\\ｻｰﾊﾞ\共有 と ~/書類/ﾒﾓ と /var/ﾒﾓ", "□ と □ と □"),
        ("これは資料/ｶﾀﾛｸﾞ.pdfです", "これは□です"),
        ("「見積もりの控え.xlsx」を送る", "「□」を送る"),
        ("宛先はｽｽﾞｷ@example.jpかinfo@ｻﾝﾌﾟﾙ.jpです", "宛先は□か□です"),
    ],
)
def test_an_address_is_not_checked(prose, line, read):
    assert prose(read_document(line.encode(), "a.txt")) == [read]


@pytest.mark.parametrize(
    "line",
    [
        "https://example.com/をご覧ください。",
        "https://example.com/からお申し込みください。",
        "https://example.com/a.htmlに載せた。",
        "https://example.com参照",
        "入力/出力/保存を12/24に行う。",
        "時速60km/hで走り、ON/OFFを切り替える。",
        "価格は¥500、席は1人@3000円です。",
        "そして.../そうですね",
        "設定はconfig.jsonにある。",
    ],
)
def test_the_sentence_around_an_address_is_checked(prose, line):
    assert prose(read_document(line.encode(), "a.txt")) == [line]


ADDRESSES = ["https://example.com/旅/宿を予約することができる。", "ﾒﾓ帳の控え.txtだ。", r"D:\ﾃﾞｰﾀ", "ｽｽﾞｷ@example.jp"]
FILES = {
    "a.txt": "{}",
    "a.md": "- {}",
    "a.html": "<p>{}",
    "a.srt": "1\n00:00:01,000 --> 00:00:02,000\n{}",
    "a.xlf": "<xliff><file><trans-unit><target>{}</target></trans-unit></file></xliff>",
}


@pytest.mark.parametrize("name", FILES)
def test_fix_changes_no_address(tmp_path, name):
    path = tmp_path / name
    text = " ".join(["ｶﾒﾗを買う。", *ADDRESSES])
    path.write_text(FILES[name].format(text), encoding="utf-8")
    assert main(["fix", str(path), "-o", str(path)]) == 0
    assert path.read_text(encoding="utf-8") == FILES[name].format(text.replace("ｶﾒﾗ", "カメラ"))
    assert proofreader.fix(text) == text.replace("ｶﾒﾗ", "カメラ")


def test_fix_changes_no_address_in_word(tmp_path, word):
    (path := tmp_path / "a.docx").write_bytes(word.file(*map(word.p, ["ｶﾒﾗを買う。", *ADDRESSES])))
    assert main(["fix", str(path), "-o", str(path)]) == 0
    assert read_document(path.read_bytes(), "a.docx").lines == ("カメラを買う。", *ADDRESSES)
