import json

import pytest

from proofreader.cli import main


@pytest.fixture
def arguments(tmp_path):
    path = tmp_path / "notice.txt"
    path.write_text("午前の便にはまだ十分な空席がありますが、午後の便には空席が一つもありません。\n", encoding="utf-8")
    return ["check", str(path), "--format", "json", "--profile", "translator"]


@pytest.mark.parametrize(("options", "rules"), [([], []), (["--sentence-limit", "30"], ["long-sentence"])])
def test_a_lower_limit_splits_a_shorter_sentence(arguments, capsys, options, rules):
    main([*arguments, *options])
    (file,) = json.loads(capsys.readouterr().out)["files"]
    assert [finding["rule"] for finding in file["findings"]] == rules


@pytest.mark.parametrize("limit", ["5", "long"])
def test_a_limit_out_of_range_is_refused(arguments, capsys, limit):
    with pytest.raises(SystemExit):
        main([*arguments, "--sentence-limit", limit])
    assert "from 20 to 500" in capsys.readouterr().err
