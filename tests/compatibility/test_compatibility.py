"""What release 4f2649a stored and offered still works. version-1/ is as that release wrote it: never edit it."""

import shutil
import subprocess
import sys
from dataclasses import asdict
from pathlib import Path

import pytest

import proofreader
from proofreader.engine.core.passages import Passage
from proofreader.engine.core.settings import Settings
from proofreader.engine.runner.checker import Checker
from proofreader.formats import Reason, read_document
from proofreader.tools.names.model import current_model, shipped_model
from proofreader.tools.names.segmenter import segment
from proofreader.ui.files.recovery import RecoverySlot, abandoned_slots
from proofreader.ui.preferences import Preferences
from proofreader.workspace.loading import load_settings

HERE = Path(__file__).parent


@pytest.fixture
def stored(data_folder):
    return shutil.copytree(HERE / "version-1", data_folder, dirs_exist_ok=True)


def test_a_program_written_for_the_release_runs_and_knows_every_rule_id(tmp_path):
    command = [sys.executable, "-c", (HERE / "program.py").read_text(encoding="utf-8"), tmp_path]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", cwd=Path(proofreader.__file__).parents[1])
    assert done.returncode == 0, done.stderr
    assert set((HERE / "rule-ids.txt").read_text(encoding="utf-8").split()) <= set(done.stdout.split())


def test_words(stored):
    assert load_settings(None, Settings()).user_words == (
        ("ズモル", "noun", "ズモル"),
        ("ぽよる", "godan", "ポヨル"),
        ("もふける", "ichidan", "モフケル"),
        ("ぬもい", "i-adjective", "ヌモイ"),
        ("ペカリー", "na-adjective", "ペカリー"),
        ("朝活動", "suru-noun", "アサカツドウ"),
    )


def test_ignored_findings_stay_ignored(stored):
    passages = [Passage(line) for line in (HERE / "ignored-text.txt").read_text(encoding="utf-8").splitlines()]
    assert [finding.line for finding in Checker().check(passages)] == list(range(1, 12))
    assert Checker(load_settings(None, Settings())).check(passages) == []


def test_editor_settings(stored):
    preferences = Preferences()
    assert preferences.problem is None
    expected = {
        "language": "ja",
        "theme": "dark",
        "font_size": 17,
        "side_width": 410,
        "welcomed": True,
        "recent_files": ("原稿/特集.docx", "原稿/対談.txt"),
        "profile": "translator",
        "disabled_rules": ("carry-out", "dropped-ra"),
        "repair_rate": 0.75,
        "style_files": ("原稿/prh.yml",),
        "hidden_kinds": ("filler",),
        "show_bunsetsu": False,
        "show_expressions": True,
        "track_changes": False,
        "author": "編集部",
        "comment_reasons": False,
        "length_target": "16x120",
        "hanging_punctuation": False,
    }
    assert expected.items() <= asdict(preferences.now).items()


def test_every_recovery_folder_is_offered(stored):
    slots = list(abandoned_slots())
    assert [slot.folder.name for slot in slots] == ["markdown", "subtitles", "text", "word", "xliff"]
    for slot in slots:
        slot.release()


@pytest.mark.parametrize(
    ("folder", "text", "reason"),
    [
        ("text", "髙台の家。庭に白い梅がある。", ("梅", "白い梅")),
        ("markdown", "# 手順小さな箱を開ける。", ("箱", "小さな箱")),
        ("subtitles", "晴れました。散歩に出かけます。", ("出かけ", "散歩に出かけ")),
        ("word", "春の筍を掘りに行く。見える文と隠れた文とその続き。表の左表の右側", ("掘る", "掘りに行く")),
        ("xliff", "電源を入れます。上の蓋を閉じます。お湯を足します。", ("蓋を", "上の蓋を")),
    ],
)
def test_unsaved_text_is_recovered_and_can_be_saved(stored, folder, text, reason):
    document, lines, reasons = RecoverySlot(stored / "recovery" / folder).read()[:3]
    assert "".join(lines) == text
    assert reasons == [Reason(*reason, "読みやすくするため")]
    assert list(read_document(document.to_bytes(lines), document.name, document.encoding).lines) == lines


def test_a_trained_model_of_names(stored):
    assert segment("こもれび堂", current_model(), 1)[0].marked == "こも+れび堂"
    assert segment("こもれび堂", shipped_model(), 1)[0].marked != "こも+れび堂"
