import pytest
from janome.tokenizer import Tokenizer
from openpyxl import Workbook

from proofreader.engine.core.messages import ProofreaderError
from proofreader.engine.core.settings import UserWord, WordClass
from proofreader.workspace.exchange import Layout, export_words, import_words
from proofreader.workspace.stores import word_store

VERB = UserWord("ズモる", WordClass.GODAN, "ズモル")
NOUN = UserWord("眠債", WordClass.NOUN, "ミンサイ")
WORDS = [
    VERB,
    NOUN,
    UserWord("ズモれる", WordClass.ICHIDAN, "ズモレル"),
    UserWord("沼こい", WordClass.I_ADJECTIVE, "ヌマコイ"),
    UserWord("苔む", WordClass.GODAN, ""),
    UserWord("虚快", WordClass.NA_ADJECTIVE, "キョカイ"),
    UserWord("窓活", WordClass.SURU_NOUN, ""),
    UserWord("京都", WordClass.NOUN, "キョウト"),
    *(UserWord(lemma) for lemma in ('A,B "C"', "=LOVE", "'=x", "#推し", "# 1", "単語", "a;b", "*")),
]


def imported(tmp_path, text, encoding="utf-8"):
    (tmp_path / "in.csv").write_bytes(text.encode(encoding))
    return import_words(tmp_path / "in.csv")


@pytest.mark.parametrize(("layout", "name"), [(Layout.MECAB, "a.csv"), (Layout.LIST, "a.csv"), (Layout.LIST, "a.txt")])
def test_an_export_imports_as_the_same_entries(tmp_path, layout, name):
    export_words(WORDS, tmp_path / name, layout)
    assert import_words(tmp_path / name) == WORDS


def test_a_list_holds_no_formula(tmp_path):
    export_words([UserWord("=LOVE")], tmp_path / "a.csv", Layout.LIST)
    assert (tmp_path / "a.csv").read_bytes() == b"\xef\xbb\xbfword,class,reading\r\n'=LOVE,noun,\r\n"


def test_janome_loads_the_export_with_its_inflections(tmp_path):
    export_words(WORDS, tmp_path / "a.csv")
    tokens = Tokenizer(str(tmp_path / "a.csv"), udic_enc="utf8").tokenize("東京都でズモったら沼こかった")
    assert [token.base_form for token in tokens] == ["東京", "都", "で", "ズモる", "た", "沼こい", "た"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp932", "euc-jp", "utf-16"])
@pytest.mark.parametrize(
    "text",
    [
        "ズモる,godan\n眠債,noun,みんさい",
        "ズモる,五段動詞,ずもる,,\r\n,,,,\r\n\r\n眠債,名詞,ﾐﾝｻｲ,,\r\n",
        "用語集,,\n読み,単語,品詞,備考\nずもる,ズモる,ラ行五段,新語\nみんさい,眠債,,\n",
        "# 編集部\nズモる\t動詞\n眠債\tみんさい\n",
        "ずもる\tズモる\tラ行五段\nみんさい\t眠債\t名詞\n",
        "ズモる，五段動詞，ズモル\n眠債，名詞，ミンサイ\n",
        "ズモる,godan,ズモル\n眠債、名詞、ミンサイ\n",
        "ズモる godan ズモル\n眠債　名詞　ミンサイ\n",
        "| 単語（必須） | 品詞 | ふりがな |\n|---|---|---|\n| ズモる | 動詞 | |\n| 眠債 | | みんさい |\n",
        "ユーザー辞書\nずもる\tズモる\tラ行五段\nみんさい\t眠債\t名詞\n",
        'sep=;\n"ズモる";"godan";""\n"眠債";"カスタム名詞";"ミンサイ"\n',
        "ズモっ,,,10,動詞,自立,*,*,五段・ラ行,連用タ接続,ズモる,ズモッ,ズモッ\n"
        "眠債,-1,-1,1000,名詞,固有名詞,一般,*,*,*,眠債,ミンサイ,ミンサイ,備考\n",
    ],
)
def test_files_are_read_as_people_save_them(tmp_path, text, encoding):
    assert imported(tmp_path, text, encoding) == [VERB, NOUN]


def test_half_width_kana_in_cp932_are_not_taken_for_euc(tmp_path):
    assert [word.lemma for word in imported(tmp_path, "ｸﾞﾓﾘ\r\nﾍﾟﾙﾐﾅｽ\r\n", "cp932")] == ["グモリ", "ペルミナス"]


def test_an_encoding_in_doubt_is_asked_for(tmp_path):
    with pytest.raises(ProofreaderError, match=r"could be .*EUC-JP"):
        imported(tmp_path, "ｸﾞﾓﾘ\nﾍﾟﾙﾐﾅｽ\n", "cp932")
    assert import_words(tmp_path / "in.csv", "sjis")[0].lemma == "グモリ"


def test_a_plain_list_gives_nouns(tmp_path):
    assert imported(tmp_path, "単語\n髙島眠債\n\n　New York \n", "cp932") == [
        UserWord("髙島眠債"),
        UserWord("New York"),
    ]


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("眠債\n\nズモ,godan\n", ":3: “ズモ” is not the dictionary form"),
        ("眠債,謎\n", ":1: “謎” is neither"),
        ('眠債\n"窓活\n虚快\n', ":2: not valid CSV"),
        ("眠債\n窓活,1,2,3,名詞\n", ":2: 5 columns"),
        ("眠債,x,1,1,名詞,一般,*,*,*,*,眠債,*,*\n", ":1: “x” is not a number"),
        ("用語集\n眠債,1,1,1,名詞,一般,*,*,*,*,眠債,*,*\n", ":1: the other rows have"),
        ("眠債\n,noun\n", ":2: the word is empty"),
        ("眠債\n窓活、虚快\n", ":2: “窓活、虚快” looks like several cells"),
        ("ぐもり,グモリ,名詞\n", ":1: either “ぐもり” or “グモリ”"),
        ("新語一覧\n眠債,名詞\n窓活,名詞\n虚快,名詞\n", ":1: “新語一覧” could be a title or a word"),
        ("ミンサイ,名詞,眠債\n", ":1: the reading “眠債” is not in kana; for other columns"),
        ("\n,,\n", "holds no words"),
        ("PK\3\4\0\0", "not a spreadsheet"),
    ],
)
def test_a_bad_row_is_named_by_its_line(tmp_path, text, complaint):
    with pytest.raises(ProofreaderError, match=complaint):
        imported(tmp_path, text)


def test_an_input_methods_export_has_the_reading_first_and_any_class(tmp_path):
    assert imported(tmp_path, "ぐもり\tグモリ\t名詞\n") == [UserWord("グモリ", reading="グモリ")]
    rows = [
        "!Microsoft IME Dictionary Tool",
        "みんさい\t眠債\t名詞\t寝不足のこと",
        "あり\tありがとうございます\t短縮よみ",
        "しょめい\t" + "編集部" * 40 + "\t短縮よみ",
        "ｐｒ\t校正くん\tアルファベット",
        "きかい\t奇怪\t抑制単語",
    ]
    words = imported(tmp_path, "\r\n".join(rows), "utf-16")
    assert words == [NOUN, UserWord("ありがとうございます", reading="アリガトウゴザイマス"), UserWord("校正くん")]


@pytest.mark.parametrize("tags", ["名詞,ナイ形容詞語幹", "接頭詞,形容詞接続"])
def test_a_mecab_tag_that_mentions_adjectives_makes_none(tmp_path, tags):
    header = "表層形,左文脈ID,右文脈ID,コスト,品詞,細分類1,細分類2,細分類3,活用型,活用形,原形,読み,発音\n"
    assert imported(tmp_path, f"{header}眠債,,,5,{tags},*,*,*,*,眠債,ミンサイ,ミンサイ\n") == [NOUN]


def test_a_workbook_is_imported(tmp_path):
    book = Workbook()
    for row in [
        ["新語リスト"],
        [],
        ["No.", "よみ", "用語", "品詞"],
        [1, None, "ズモる", "五段"],
        [2, "みんさい", "眠債"],
    ]:
        book.active.append(row)
    book.save(tmp_path / "words.xlsx")
    assert import_words(tmp_path / "words.xlsx") == [VERB, NOUN]


def test_a_stored_row_typed_with_commas_is_not_one_word(data_folder):
    (data_folder / "words.tsv").write_text("# proofreader words 1\nズモる,godan\n眠債，名詞，ミンサイ\n", "utf-8")
    assert word_store().read() == (VERB, NOUN)
