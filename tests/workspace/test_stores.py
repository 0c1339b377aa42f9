from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given
from hypothesis import strategies as st

from proofreader.engine.core.messages import ProofreaderError
from proofreader.engine.core.settings import Ignored, Profile, Settings, UserWord, WordClass
from proofreader.workspace.loading import load_settings, settings_stamp
from proofreader.workspace.stores import ignore_store, team_folder, word_store

VERB = UserWord("ズモる", WordClass.GODAN, "ズモル")
NOUN = UserWord("眠債", WordClass.NOUN, "ミンサイ")


def test_words_are_stored_as_versioned_text(data_folder):
    assert word_store().add([VERB, UserWord(" 眠債 ", reading="みんさい"), VERB]) == 2
    text = (data_folder / "words.tsv").read_text(encoding="utf-8")
    assert text == "# proofreader words 1\nズモる\tgodan\tズモル\n眠債\tnoun\tミンサイ\n"


def test_words_are_replaced_and_removed():
    store = word_store()
    store.add([VERB, NOUN])
    assert store.add([UserWord("眠債")]) == 0
    store.replace(VERB, UserWord("ズモい", WordClass.I_ADJECTIVE))
    assert store.remove([NOUN, VERB]) == 1
    assert store.read() == (UserWord("ズモい", WordClass.I_ADJECTIVE, "ズモイ"),)


def test_comments_survive_a_change_and_no_word_becomes_one():
    store = word_store()
    store.path.write_bytes("# proofreader words 1\r\n# 編集部用\r\n\r\n眠債\r\n".encode("utf-8-sig"))
    store.add([UserWord("# 1")])
    assert [word.lemma for word in store.read()] == ["眠債", "# 1"]
    assert "# 編集部用\n" in store.path.read_text(encoding="utf-8")


@pytest.mark.parametrize(
    "word", [UserWord(" "), UserWord("a\tb"), UserWord("眠債", WordClass.GODAN), UserWord("眠債", reading="眠")]
)
def test_one_invalid_word_adds_nothing(word):
    with pytest.raises(ProofreaderError):
        word_store().add([VERB, word])
    assert word_store().read() == ()


@pytest.mark.parametrize(
    ("store", "content", "complaint"),
    [
        (word_store, "# proofreader words 2\n", ":1: written by a newer"),
        (word_store, "眠債\tnoun\n", ":1: the first line"),
        (word_store, "# proofreader words 1\n眠債\tnoun\n眠債\tverb\n", ":3: expected a word"),
        (word_store, "\0\0\0\0", "not text"),
        (ignore_store, '# proofreader ignored 1\n{"rule": "a", "te', ":2: expected a JSON"),
    ],
)
def test_a_damaged_or_newer_file_is_reported_and_kept(store, content, complaint):
    store().path.write_bytes(content.encode())
    with pytest.raises(ProofreaderError, match=complaint):
        store().add([VERB if store is word_store else Ignored("a", "b")])
    assert store().path.read_bytes() == content.encode()


def test_windows_that_add_at_once_lose_nothing():
    words = [UserWord(f"語{number}") for number in range(12)]
    with ThreadPoolExecutor(4) as pool:
        assert sum(pool.map(lambda word: word_store().add([word]), words)) == len(words)
    assert set(word_store().read()) == set(words)


TEXT = st.text(st.characters() | st.sampled_from('\n\r\t\0\x85\ufeff\u2028\udc80"\\#'), max_size=6)


@given(ignored=st.builds(Ignored, st.just("rule"), TEXT, st.none() | st.tuples(TEXT, TEXT)))
def test_any_ignored_finding_comes_back(tmp_path_factory, ignored):
    store = ignore_store(tmp_path_factory.mktemp("team"))
    store.add([ignored])
    assert store.read() == (ignored,)


def test_a_manuscript_gets_the_personal_files_and_those_of_a_folder_above(tmp_path):
    manuscript = tmp_path / "april" / "feature.txt"
    manuscript.parent.mkdir()
    assert team_folder(manuscript) == manuscript.parent
    word_store().add([VERB])
    word_store(tmp_path).add([NOUN])
    ignore_store(tmp_path).add([Ignored("rule", "text")])
    (tmp_path / "prh.yml").write_text("rules: [jQuery]", encoding="utf-8")
    settings = load_settings(manuscript, Settings(Profile.TRANSLATOR))
    assert (settings.profile, settings.user_words) == (Profile.TRANSLATOR, (VERB, NOUN))
    assert settings.ignored == {Ignored("rule", "text")}
    assert [rule.expected for rule in settings.house_rules] == ["jQuery"]
    assert load_settings(None, Settings()) == Settings(user_words=(VERB,))


def test_a_bad_file_is_reported_while_the_others_load(tmp_path):
    word_store().add([VERB])
    errors = []
    assert load_settings(None, Settings(), [tmp_path / "gone.yml"], errors.append).user_words == (VERB,)
    assert ["gone.yml: no such file" in str(error) for error in errors] == [True]
    with pytest.raises(ProofreaderError):
        load_settings(None, Settings(), [tmp_path / "gone.yml"])


def test_the_stamp_follows_words_and_imported_styles(tmp_path):
    manuscript = tmp_path / "a.txt"
    (tmp_path / "prh.yml").write_text("imports: [more.yml]", encoding="utf-8")
    (tmp_path / "more.yml").write_text("rules: [Web]", encoding="utf-8")
    load_settings(manuscript, Settings())
    stamps = [settings_stamp(manuscript), settings_stamp(manuscript)]
    word_store().add([VERB])
    stamps.append(settings_stamp(manuscript))
    (tmp_path / "more.yml").write_text("rules: [Web, Wi-Fi]", encoding="utf-8")
    stamps.append(settings_stamp(manuscript))
    assert stamps[0] == stamps[1] != stamps[2] != stamps[3]
    assert len(load_settings(manuscript, Settings()).house_rules) == 2
