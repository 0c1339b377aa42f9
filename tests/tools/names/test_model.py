import gzip

import pytest

from proofreader.engine.core.messages import ProofreaderError
from proofreader.tools.names.model import Model, read_model, write_model

SMALL = Model({"山": 2}, {"商店": 1}, weights={"bias": 0.5}, answers={"山田商店": "山田+商店"})


def test_a_model_is_read_back_from_a_new_folder(tmp_path):
    write_model(SMALL, tmp_path / "new/model.gz")
    assert vars(read_model(tmp_path / "new/model.gz")) == vars(SMALL)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"a manuscript", "damaged"),
        (gzip.compress(b'{"format": 1}')[:-6], "damaged"),
        (gzip.compress(b"[]"), "damaged"),
        (gzip.compress(b'{"format": 1, "weights": 3}'), "damaged"),
        (gzip.compress(b'{"format": 2}'), "newer"),
    ],
    ids=["text", "truncated", "list", "incomplete", "newer"],
)
def test_a_damaged_or_newer_file_is_reported_and_never_overwritten(tmp_path, data, cause):
    path = tmp_path / "model.gz"
    path.write_bytes(data)
    with pytest.raises(ProofreaderError, match=cause):
        write_model(SMALL, path)
    assert path.read_bytes() == data
