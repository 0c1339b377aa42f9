from collections import Counter

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from proofreader.engine.core.passages import Passage
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.kana import has_kanji
from proofreader.formats import read_document
from proofreader.tools.transcript.draft import Step
from proofreader.tools.transcript.proposing import propose


def draft_of(text, *steps, name="talk.txt", verifies=False):
    document = read_document(text.encode(), name)
    is_subtitles = name.endswith((".vtt", ".srt"))
    passages = document.passages(document.lines)
    return propose(passages, Settings(), steps or tuple(Step), is_subtitles=is_subtitles, verifies=verifies)


def cleaned(text, *steps, **options):
    draft = draft_of(text, *steps, **options)
    return "\n".join(draft.lines(c for c in draft.changes if c.sure or c.group.step is Step.PUNCTUATION))


def guesses(text, *steps, **options):
    draft = draft_of(text, *steps, **options)
    return [draft.text[c.edits[0].start : c.edits[-1].end] for c in draft.changes if not c.sure]


PIECES = st.sampled_from(
    [
        *"えーと あの その なんか はい うん 去年 店を 店を 始めたんです けど それで 大変でした".split(),
        *"ですね 見てる びょう 病院に".split(),
        *"1,000円 3.5 Web ｶﾞｲﾄﾞ 😀 葛\U000e0100 か\u3099 、 。 ？ 「 」 （うん） 森： 林： [00:01:02] https://example.com/a".split(),
        *[" ", "　", "\n", "\n", "\n\n", "\u2028", "\u200b"],
    ]
)
TALK = st.lists(PIECES, max_size=25).map("".join)


@given(TALK | st.text(st.characters(exclude_categories=["Cs", "Cc"]), max_size=40))
def test_punctuation_alone_only_inserts_marks_and_keeps_the_lines(text):
    lines = text.split("\n")
    draft = propose([Passage(line) for line in lines], Settings(), [Step.PUNCTUATION])
    for before, after in zip(lines, draft.lines(draft.changes), strict=True):
        remaining = iter(after)
        assert all(character in remaining for character in before)
        assert set(Counter(after) - Counter(before)) <= set("、。？，．")


@settings(max_examples=40)
@given(TALK, st.randoms())
def test_under_any_choice_words_go_only_where_a_chosen_change_shows_them(text, random):
    draft = propose([Passage(line) for line in text.split("\n")], Settings(), verifies=False)
    assert "\n".join(draft.lines([])) == text
    chosen = [change for change in draft.changes if random.random() < 0.6]
    shown = {at for change in chosen for edit in change.edits for at in range(edit.start, edit.end)}
    said = [at for turn in draft.turns for row in turn for at in row.said]
    remaining = iter("".join(draft.lines(chosen)))
    assert all(text[at] in remaining for at in said if at not in shown and text[at].isalnum())
    for change in chosen:
        if change.group.step in (Step.FILLERS, Step.BACKCHANNELS):
            assert not any(has_kanji(text[edit.start : edit.end]) for edit in change.edits)


def test_sentence_ends_and_questions_are_restored():
    raw = "林：どこで修業したの\n森：京都で五年働きましたそれから地元に戻って店を開きました"
    restored = cleaned(raw, Step.PUNCTUATION).replace("、", "")
    assert restored == "林：どこで修業したの？\n森：京都で五年働きました。それから地元に戻って店を開きました。"


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("窯元を訪ねて\n\n朝は早いです。土を練って、昼から形を作ります。", "a.txt"),
        ("# 窯元を訪ねました\n\n```\nこれは例です次は本文です\n```", "a.md"),
    ],
)
def test_titles_code_and_punctuated_text_get_no_marks(text, name):
    assert draft_of(text, Step.PUNCTUATION, name=name).changes == []


def test_a_mark_does_not_part_a_word_from_its_markup():
    assert cleaned("森：去年から**始めました**", Step.PUNCTUATION, name="a.md") in (
        "森：去年から**始めました**。",
        "森：去年から、**始めました**。",
    )


def test_fillers_go_without_a_comma_and_demonstratives_stay():
    raw = "卒業してからあの就職したんですけどあの頃はその会社もなんか元気で"
    assert cleaned(raw, Step.FILLERS) == "卒業してから就職したんですけどあの頃はその会社も元気で"


def test_a_demonstrative_at_the_end_of_a_cue_or_before_a_recognisers_space_stays():
    assert draft_of("私が会ったのはその\n人だったんですけど", Step.FILLERS).changes == []
    assert draft_of("私 が 会った の は その 人 だった ん です けど", Step.FILLERS).changes == []


def test_a_repair_is_found_across_lines_and_a_listeners_turn():
    assert (
        cleaned("森：去年の春に工房を\n森：工房を建てたんです", Step.REPAIRS)
        == "森：去年の春に\n森：工房を建てたんです"
    )
    interrupted = "森：去年の春に工房を\n林：うん\n森：工房を建てたんです"
    assert cleaned(interrupted, Step.REPAIRS, Step.BACKCHANNELS, Step.PARAGRAPHS) == "森：去年の春に工房を建てたんです"


def test_a_cut_that_loses_content_is_sure_only_if_the_speaker_took_it_back():
    assert cleaned("開店は八時、じゃなくて、九時です。", Step.REPAIRS) == "開店は九時です。"
    assert guesses("受付は二階の、三階の奥にあります。", Step.REPAIRS) == ["二階の、"]


def test_one_kana_with_no_pause_is_only_a_guess():
    assert guesses("いや、わ私は歩いて帰ったんです。", Step.REPAIRS) == ["わ"]


def test_a_loop_is_pointed_out_and_not_cut():
    text = "以上です。\n" + "ご清聴に感謝いたします。\n" * 3
    assert cleaned(text, Step.REPAIRS) == text
    draft = draft_of(text, Step.REPAIRS)
    assert draft.lines(draft.changes) == ["以上です。", "ご清聴に感謝いたします。", ""]


def test_the_verifier_keeps_a_cut_that_reads_better(real_model):
    assert (
        cleaned("それで店長を、店長に相談したんです。", Step.REPAIRS, verifies=True) == "それで店長に相談したんです。"
    )


def test_the_verifier_makes_a_guess_of_a_cut_that_reads_no_better(monkeypatch):
    from proofreader.engine.models.verifier import scoring, store

    class Unconvinced:
        def score(self, text, candidates):
            return [scoring.Score(-10.0, -10.0, 4, 2) for _ in candidates]

    monkeypatch.setattr(store, "is_present", lambda: True)
    monkeypatch.setattr(store, "require_model", lambda: None)
    monkeypatch.setattr(store, "load_verifier", lambda folder: Unconvinced())
    assert guesses("それで店長を、店長に相談したんです。", Step.REPAIRS, verifies=True) == ["店長を、"]
    assert guesses("明日は港の、港の市場へ行くんです。", Step.REPAIRS, verifies=True) == []


def test_a_response_goes_but_an_answer_stays():
    text = "林：一人で作るんですか？\n森：はい。\n林：大変だ。\n森：早起きで、\n林：ええ、ええ。\n森：豆を煮ます。"
    assert cleaned(text, Step.BACKCHANNELS) == text.replace("林：ええ、ええ。\n", "")
    assert cleaned("朝は四時に起きて、（うん）豆を煮ます。", Step.BACKCHANNELS) == "朝は四時に起きて、豆を煮ます。"


def test_lines_are_not_joined_over_a_response_that_is_kept():
    text = "森：朝は四時に起きて、\n林：ええ。\n森：豆を煮ます。"
    draft = draft_of(text, Step.BACKCHANNELS, Step.PARAGRAPHS)
    assert draft.lines(draft.changes) == ["森：朝は四時に起きて、豆を煮ます。"]
    assert draft.lines(c for c in draft.changes if c.group.step is Step.PARAGRAPHS) == text.split("\n")


def test_spoken_forms_come_in_groups_and_the_voice_is_kept_unless_chosen():
    text = "毎朝走ってるんです。やっぱり健康っていうのは大事で、「見てるだけ」は嫌です。"
    assert (
        cleaned(text, Step.COLLOQUIAL) == "毎朝走っているんです。やっぱり健康というのは大事で、「見てるだけ」は嫌です。"
    )
    assert {c.group.id for c in draft_of(text, Step.COLLOQUIAL).changes} == {
        "dropped-i",
        "spoken-n",
        "casual-word",
        "tte",
    }


CUE = "00:00:0{0}.000 --> 00:00:0{0}.900\n{1}\n\n"


@pytest.mark.parametrize(
    ("text", "name"),
    [
        (
            "森 はる   0:03\n駅前に\nあります。\n\n森 はる   0:09\n朝からです。\n\nKen I   0:15\n早いですね。",
            "a.txt",
        ),
        (
            "[森 はる] 9:00:03\n駅前にあります。\n\n[森 はる] 9:00:09\n朝からです。\n\n[Ken I] 9:00:15\n早いですね。",
            "a.txt",
        ),
        (
            "0:0:0.0 --> 0:0:3.2\n森 はる\n駅前にあります。\n朝からです。\n0:0:4 --> 0:0:5\nKen I\n早いですね。",
            "a.txt",
        ),
        (
            "[00:00:03] 森 はる: 駅前にあります。\n[00:00:09] 森 はる: 朝からです。\n[00:00:15] Ken I: 早いですね。",
            "a.txt",
        ),
        (
            "WEBVTT\n\n"
            + CUE.format(1, "<v 森 はる><i>駅前</i>に</v>")
            + CUE.format(2, "<v 森 はる>あります。\n朝からです。</v>")
            + CUE.format(3, "<v.loud Ken I>早いですね。</v>"),
            "a.vtt",
        ),
    ],
)
def test_labels_of_every_kind_become_one_paragraph_for_each_speaker(text, name):
    paragraphs = cleaned(text, Step.PARAGRAPHS, name=name).split("\n")
    assert list(filter(None, paragraphs)) == ["森 はる：駅前にあります。朝からです。", "Ken I：早いですね。"]


def test_a_turn_of_fillers_goes_with_its_label():
    assert cleaned("森：開店は九時です。\n\n林：えーと、あのー。\n\n森：閉店は六時です。", Step.FILLERS) == (
        "森：開店は九時です。\n\n森：閉店は六時です。"
    )


def test_a_long_turn_is_divided_after_sentences():
    sentence = "毎朝四時に起きて豆を煮て、七時には店を開けています。"
    paragraphs = cleaned(sentence * 24, Step.PARAGRAPHS).split("\n")
    assert len(paragraphs) == 3
    assert "".join(paragraphs) == sentence * 24
    assert all(paragraph.endswith("。") for paragraph in paragraphs)
