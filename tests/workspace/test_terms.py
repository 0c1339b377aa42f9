import csv
import json

import openpyxl
import pytest

from proofreader.cli import main
from proofreader.engine.core.edits import Edit, apply_edits
from proofreader.engine.core.messages import ProofreaderError
from proofreader.engine.core.passages import Passage
from proofreader.engine.core.settings import Settings
from proofreader.engine.runner.checker import Checker
from proofreader.workspace.terms import load_terms, read_terms

SIGN_IN = (("サインイン", "ログイン"), ("ログオン",), "sign in")
TBX_2 = """<?xml version="1.0" encoding="UTF-16"?><!DOCTYPE martif SYSTEM "TBXcoreStructV02.dtd">
<martif type="TBX"><text><body><termEntry id="1">
<langSet xml:lang="de"><tig><term>anmelden</term></tig></langSet>
<langSet xml:lang="en-US"><tig><term>sign in</term></tig>
<tig><term>log on</term><termNote type="administrativeStatus">supersededTerm-admn-sts</termNote></tig></langSet>
<langSet xml:lang="ja-JP">
<tig><term>ログオン</term><termNote type="normativeAuthorization">deprecatedTerm</termNote></tig>
<tig><term>ログイン</term><termNote type="administrativeStatus">admittedTerm-admn-sts</termNote></tig>
<ntig><termGrp><term>サイン<hi>イン</hi></term><termNote type="administrativeStatus">preferredTerm-admn-sts</termNote>
</termGrp></ntig></langSet></termEntry></body></text></martif>"""
TBX_3 = """<tbx style="dct" xmlns="urn:iso:std:iso:30042:ed-2" xmlns:min="urn:min"><text><body><conceptEntry id="1">
<langSec xml:lang="ja"><termSec><term>ログイン</term></termSec>
<termSec><term>サインイン</term><min:administrativeStatus>preferredTerm-admn-sts</min:administrativeStatus></termSec>
<termSec><term>ログオン</term><termNote type="administrativeStatus">deprecatedTerm-admn-sts</termNote></termSec>
</langSec><langSec xml:lang="en"><termSec><term>sign in</term></termSec></langSec></conceptEntry></body></text></tbx>"""


def written(tmp_path, text, name="terms.csv", encoding="utf-8"):
    (tmp_path / name).write_text(text, encoding=encoding)
    return tmp_path / name


def findings(tmp_path, rows, text):
    rules = load_terms(written(tmp_path, f"日本語,英語,禁止表記\n{rows}\n"))
    return Checker(Settings(house_rules=rules)).check([Passage(text)])


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.csv", "用語集 第2版\n\n英語,日本語,許容,禁止\nsign in,サインイン,ログイン,ログオン\n"),
        ("a.tsv", "Source\tTarget\tDo not use\nsign in\tサインイン／ログイン\tログオン\n"),
        ("a.csv", "ja-JP,en-US,Status\nログオン,sign in,禁止\nログイン,sign in,Admitted\nサインイン,Ｓign in.,推奨\n"),
        ("a.csv", "Term,Japanese,Forbidden\nsign in,ｻｲﾝｲﾝ,no\nsign in,ログイン,no\nsign in,ログオン,TRUE\n"),
        ("a.tbx", TBX_2),
        ("a.tbx", TBX_3),
    ],
)
def test_every_layout_gives_the_same_concept(tmp_path, name, text):
    (concept,) = read_terms(written(tmp_path, text, name, "utf-16" if "UTF-16" in text else "utf-8"))
    assert concept[:3] == SIGN_IN


def test_a_workbook_and_a_list_without_a_header_are_read(tmp_path):
    book = openpyxl.Workbook()
    for row in (["用語", "訳語"], ["蓋", "lid"]):
        book.active.append(row)
    book.save(tmp_path / "a.xlsx")
    for path in (tmp_path / "a.xlsx", written(tmp_path, "lid\t蓋\n", "a.txt")):
        assert [concept[:3] for concept in read_terms(path)] == [(("蓋",), (), "lid")]


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("a.csv", "番号,品名,区分\n1,蓋,部品\n", "a.csv:1: no row names the columns"),
        ("a.csv", "日本語,英語,状態\n蓋,lid,保留中\n", "a.csv:2: “保留中” is not a term's status"),
        ("a.csv", "日本語,英語\n", "holds no Japanese terms"),
        ("a.tbx", "<tbx>\n<text></tbx>", "a.tbx:2: not valid XML"),
        ("a.tbx", '<!DOCTYPE tbx [<!ENTITY a "b">]><tbx>&a;</tbx>', "entities"),
        ("a.xml", "<html/>", "not a TBX file"),
    ],
)
def test_a_bad_list_is_refused_with_its_cause(tmp_path, name, text, cause):
    with pytest.raises(ProofreaderError, match=cause):
        read_terms(written(tmp_path, text, name))


@pytest.mark.parametrize(
    ("term", "text", "fixed"),
    [
        ("USBポート", "ＵＳＢポートに挿す。", "USBポートに挿す。"),
        ("プリンター", "プリンタを買う。", "プリンターを買う。"),
        ("メモリ", "メモリーを増やす。", "メモリを増やす。"),
        ("ユーザーインターフェース", "ユーザ・インタフェイスを直す。", "ユーザーインターフェースを直す。"),
        ("アクセス・ポイント", "アクセスポイントを探す。", "アクセス・ポイントを探す。"),
        ("取扱説明書", "取り扱い説明書を読む。", "取扱説明書を読む。"),
        ("問い合わせ窓口", "問合せ窓口に聞く。", "問い合わせ窓口に聞く。"),
        ("申し込み", "申込みを済ませた。", "申し込みを済ませた。"),
        ("子供部屋", "子ども部屋を掃く。", "子供部屋を掃く。"),
        ("たんぱく質", "蛋白質とタンパク質を測る。", "たんぱく質とたんぱく質を測る。"),
        ("取り消す", "予約を取消します。", "予約を取り消します。"),
        ("サインイン,sign in,ログオン", "ログオンしてください。", "サインインしてください。"),
        ("押す,press,叩く", "キーを叩いてください。", "キーを押してください。"),
    ],
)
def test_a_variant_or_forbidden_form_leads_to_the_term(tmp_path, term, text, fixed):
    found = [finding for finding in findings(tmp_path, term, text) if finding.family == "term"]
    assert apply_edits([text], [Edit(finding, finding.suggestions[0]) for finding in found]) == [fixed]
    assert [finding.rule for finding in findings(tmp_path, term, fixed)] == []


@pytest.mark.parametrize(
    ("rows", "text"),
    [
        ("ビル", "ビールを飲む。"),
        ("後ろ\n年寄り\n内容", "来年より、食事の後は走らないようにする。"),
        ("橋", "はしで食べる。"),
        ("受付", "申請を受け付けます。書類を受け付け、審査する。"),
        ("申し込み", "申込書を書く。"),
        ("ユーザー\nユーザ名", "ユーザ名を入れる。"),
        ("サーバー,server,\nサーバ,ladle,", "サーバとサーバーを買う。"),
        ("文書,document,ワード", "キーワードを入れる。"),
        ("アクセス ポイント", "アクセス ポイントを探す。"),
    ],
)
def test_other_words_are_left_alone(tmp_path, rows, text):
    assert [finding.text for finding in findings(tmp_path, rows, text) if finding.family == "term"] == []


def test_a_term_is_not_unknown_and_a_typo_beside_it_stays(tmp_path):
    text = "ポルミナートをコンピユーターにつなぐ。"
    assert [finding.kind for finding in findings(tmp_path, "蓋", text)] == ["unknown", "typo"]
    assert [finding.kind for finding in findings(tmp_path, "ポルミナート", text)] == ["typo"]


def test_a_form_that_is_only_forbidden_gets_no_suggestion(tmp_path):
    (finding,) = findings(tmp_path, ",slave,スレーブ", "スレーブを止める。")
    assert (finding.rule, finding.suggestions, "slave" in finding.message.en) == ("term-forbidden", (), True)


def test_check_takes_a_list_and_candidates_become_one(tmp_path, capsys):
    text = "=給水タンクを外す。各給水タンクとプリンタを拭く。\n"
    text += "プリンタの排紙トレイは二つある。排紙トレイ等を閉じる。給水タンクを戻す。"
    draft, terms = str(written(tmp_path, text, "a.txt")), str(written(tmp_path, "日本語,英語\nプリンター,printer\n"))
    assert main(["check", draft, "--terms", terms, "--format", "json"]) == 0
    listed = json.loads(capsys.readouterr().out)["files"][0]["findings"]
    assert [(f["kind"], f["family"], f["text"]) for f in listed] == [("style", "term", "プリンタ")] * 2
    assert main(["terms", draft, "--terms", terms, "-o", str(tmp_path / "new.csv")]) == 0
    rows = list(csv.reader((tmp_path / "new.csv").read_text("utf-8-sig").splitlines()))
    assert sorted(rows[1:], key=lambda row: row[2], reverse=True) == [
        ["給水タンク", "", "3", "'=給水タンクを外す。"],
        ["排紙トレイ", "", "2", "プリンタの排紙トレイは二つある。"],
    ]
    assert {concept.allowed for concept in read_terms(tmp_path / "new.csv")} == {("給水タンク",), ("排紙トレイ",)}
    assert main(["terms", draft, "--terms", terms, "-o", terms]) == 2
