"""A checkpoint laid out as XLM-R's is, but tiny and random, so that these tests need no download."""

import json

import numpy as np
import pytest
from sentencepiece import sentencepiece_model_pb2

from proofreader.engine.models.verifier import files

WIDTH, LAYERS, HEADS = 32, 2, 4
PIECES = [*"▁あいうえおかきくけこのはをに雨空。한", "あい", "かき", "한국", "привет", "▁the"]


def _tokenizer():
    model = sentencepiece_model_pb2.ModelProto()
    model.normalizer_spec.name = "identity"
    for piece, kind in (("<unk>", "UNKNOWN"), ("<s>", "CONTROL"), ("</s>", "CONTROL")):
        model.pieces.add(piece=piece, type=kind)
    for piece in PIECES:
        model.pieces.add(piece=piece, score=-1)
    return model.SerializeToString()


@pytest.fixture(scope="session")
def tensors():
    random, rows = np.random.default_rng(0), len(PIECES) + 5
    dense, norms = {"lm_head.dense": (WIDTH, WIDTH)}, ["roberta.embeddings.LayerNorm", "lm_head.layer_norm"]
    for layer in (f"roberta.encoder.layer.{number}" for number in range(LAYERS)):
        for part in ("self.query", "self.key", "self.value", "output.dense"):
            dense[f"{layer}.attention.{part}"] = (WIDTH, WIDTH)
        dense |= {f"{layer}.intermediate.dense": (2 * WIDTH, WIDTH), f"{layer}.output.dense": (WIDTH, 2 * WIDTH)}
        norms += [f"{layer}.attention.output.LayerNorm", f"{layer}.output.LayerNorm"]
    shapes = {f"{name}.weight": shape for name, shape in dense.items()} | {"lm_head.bias": (rows,)}
    shapes |= {f"{name}.bias": shape[:1] for name, shape in dense.items()} | {f"{n}.bias": (WIDTH,) for n in norms}
    for name, count in (("word", rows), ("position", 514), ("token_type", 1)):
        shapes[f"roberta.embeddings.{name}_embeddings.weight"] = (count, WIDTH)
    made = {name: random.normal(0, 0.2, shape) for name, shape in shapes.items()}
    made |= {f"{name}.weight": random.normal(1, 0.2, WIDTH) for name in norms}
    return {name: array.astype("<f4") for name, array in made.items()}


@pytest.fixture(scope="session")
def hub_files(tensors, tmp_path_factory):
    """A folder of the files as the hub has them."""
    header, data = {}, b""
    for name, array in tensors.items():
        header[name] = {"dtype": "F32", "shape": array.shape, "data_offsets": [len(data), len(data) + array.nbytes]}
        data += array.tobytes()
    head = json.dumps(header).encode()
    config = {"hidden_size": WIDTH, "num_hidden_layers": LAYERS, "num_attention_heads": HEADS}
    folder = tmp_path_factory.mktemp("hub")
    (folder / files.CONFIG).write_text(json.dumps(config | {"pad_token_id": 1, "layer_norm_eps": 1e-5}))
    (folder / files.SENTENCEPIECE).write_bytes(_tokenizer())
    (folder / files.SAFETENSORS).write_bytes(len(head).to_bytes(8, "little") + head + data)
    return folder
