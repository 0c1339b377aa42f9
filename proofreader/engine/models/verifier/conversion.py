"""Turns the hub's XLM-RoBERTa checkpoint into an int8 ONNX model, a tensor at a time.

The graph takes the tokens of all its sequences in one flat list, so no matrix product is spent on padding. Only
attention sees them as a padded grid. The last layer and the head run only at the positions that are asked for.
"""

import json
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from onnx import TensorProto, helper

from proofreader.engine.models.verifier.checkpoint import Checkpoint, Floats
from proofreader.engine.models.verifier.files import CONFIG, GRAPH, SAFETENSORS, SENTENCEPIECE, TOKENIZER, WEIGHTS
from proofreader.engine.models.verifier.graph import Graph, Quantized, quantize
from proofreader.engine.models.verifier.network import Network, Query
from proofreader.engine.models.verifier.vocabulary import cut_vocabulary

_INPUTS = (
    ("ids", TensorProto.INT64, ["tokens"]),
    ("positions", TensorProto.INT64, ["tokens"]),  # within each token's own sequence
    ("grid", TensorProto.INT64, ["sequences", "length"]),  # the token in each cell
    ("padding", TensorProto.FLOAT, ["sequences", 1, 1, "length"]),  # added to the attention scores
    ("cells", TensorProto.INT64, ["tokens"]),  # the cell of each token
    ("asked", TensorProto.INT64, ["answers"]),  # the tokens to predict
)
_ROWS_AT_ONCE = 2048
# How much of a channel's spread is moved from the activations into the weights.
_SMOOTHING = 0.5
_MASK_EVERY = 9
_CALIBRATION_TEXT = (
    "駅前の小さな書店が、この春で創業五十年を迎えた。",
    "「正直、最初は続くと思っていなかったんですよね」と店主は笑う。",
    "新型のノートパソコンは約980gと軽く、USB端子を3基備えている。",
    "監督は試合後の会見で、守備の連係に課題が残ったと振り返った。",
    "冷蔵庫で一晩ねかせてから、弱火でゆっくり焼き上げるのがコツ！",
    "申し込みは4月12日（金）まで。詳しくは公式サイトをご覧ください。",
    "彼女がなぜあのとき黙っていたのか、今でもわからない",
    "市は来年度、高齢者向けの相談窓口を増設する方針だ。",
    "をテーマにした映画『遠い灯台』が全国で公開さ",
    "ちょっと疲れたなと感じたら、無理をしないで休みましょう。",
    "のデザインはシンプルで、どんな部屋にも",
    "価格はオープンで、実売は2万円前後になる見込み。",
)

Progress = Callable[[float], None]


class _Channels(NamedTuple):
    """What a dense layer's input is shifted and divided by before it is quantized.

    A few of XLM-R's channels are dozens of times larger than the rest, and would otherwise take all eight bits.
    """

    centres: Floats
    spreads: Floats

    @classmethod
    def of(cls, samples: Floats) -> "_Channels":
        spreads = samples.std(0)
        return cls(samples.mean(0), np.maximum(spreads, np.median(spreads)) ** _SMOOTHING)


def convert(source: Path, target: Path, progress: Progress) -> None:
    """Write the model into the folder `target`, from the hub's files in `source`."""
    vocabulary = cut_vocabulary((source / SENTENCEPIECE).read_bytes())
    (target / TOKENIZER).write_bytes(vocabulary.tokenizer)
    config = json.loads((source / CONFIG).read_bytes())
    inputs = [helper.make_tensor_value_info(*spec) for spec in _INPUTS]

    def write(channels: Mapping[str, _Channels], progress: Progress) -> dict[str, str]:
        with (source / SAFETENSORS).open("rb") as checkpoint, (target / WEIGHTS).open("wb") as weights:
            graph = Graph(weights)
            encoder = _Encoder(graph, Checkpoint(checkpoint), config, channels)
            output = encoder.build(vocabulary.rows, progress)
        outputs = [output] if channels else list(dict.fromkeys(encoder.dense_inputs.values()))
        (target / GRAPH).write_bytes(graph.serialize(inputs, outputs))
        return encoder.dense_inputs

    # A first, rougher model shows what each layer's input looks like.
    dense_inputs = write({}, lambda share: progress(share / 2))
    measured = _measure(Network(target))
    write({layer: measured[name] for layer, name in dense_inputs.items()}, lambda share: progress(0.5 + share / 2))


def _measure(network: Network) -> dict[str, _Channels]:
    queries = []
    for text in _CALIBRATION_TEXT:
        ids = network.encode(text)
        masked = tuple(network.mask if (at + len(ids)) % _MASK_EVERY == 0 else id_ for at, id_ in enumerate(ids))
        queries.append(Query(masked, tuple(range(len(ids)))))
    return {name: _Channels.of(samples) for name, samples in network.outputs(queries).items()}


class _Encoder:
    def __init__(
        self, graph: Graph, checkpoint: Checkpoint, config: Mapping[str, Any], channels: Mapping[str, _Channels]
    ) -> None:
        self._graph, self._node, self._checkpoint, self._config = graph, graph.node, checkpoint, config
        self._channels = channels
        self._smoothed: dict[str, str] = {}
        self.dense_inputs: dict[str, str] = {}

    def build(self, rows: Sequence[int], progress: Progress) -> str:
        embeddings = self._word_embeddings(rows)
        states = self._embed(embeddings)
        layers = self._config["num_hidden_layers"]
        for number in range(layers):
            progress(number / layers)
            states = self._layer(f"roberta.encoder.layer.{number}", states, is_last=number == layers - 1)
        states = self._normalize("lm_head.layer_norm", self._node("Gelu", self._dense("lm_head.dense", states)))
        logits = self._graph.multiply(states, embeddings)
        return self._node("LogSoftmax", self._node("Add", logits, self._checkpoint.tensor("lm_head.bias")[rows]))

    def _word_embeddings(self, rows: Sequence[int]) -> Quantized:
        name = "roberta.embeddings.word_embeddings.weight"
        starts = range(0, len(rows), _ROWS_AT_ONCE)
        parts = [quantize(self._checkpoint.rows(name, rows[start : start + _ROWS_AT_ONCE])) for start in starts]
        return Quantized(np.concatenate([p.values for p in parts]), np.concatenate([p.scales for p in parts]))

    def _embed(self, embeddings: Quantized) -> str:
        node, tensor = self._node, self._checkpoint.tensor
        values = node("Cast", node("Gather", embeddings.values, "ids"), to=TensorProto.FLOAT)
        words = node("Mul", values, node("Gather", embeddings.scales[:, None], "ids"))
        # RoBERTa counts positions from after the padding token's id.
        places = tensor("roberta.embeddings.position_embeddings.weight")[self._config["pad_token_id"] + 1 :]
        places = places + tensor("roberta.embeddings.token_type_embeddings.weight")[0]
        return self._normalize("roberta.embeddings.LayerNorm", node("Add", words, node("Gather", places, "positions")))

    def _layer(self, name: str, states: str, is_last: bool) -> str:
        node = self._node
        attended = self._attend(f"{name}.attention.self", states)
        if is_last:
            states, attended = node("Gather", states, "asked"), node("Gather", attended, "asked")
        states = node("Add", states, self._dense(f"{name}.attention.output.dense", attended))
        states = self._normalize(f"{name}.attention.output.LayerNorm", states)
        hidden = node("Gelu", self._dense(f"{name}.intermediate.dense", states))
        states = node("Add", states, self._dense(f"{name}.output.dense", hidden))
        return self._normalize(f"{name}.output.LayerNorm", states)

    def _attend(self, name: str, states: str) -> str:
        node, heads, width = self._node, self._config["num_attention_heads"], self._config["hidden_size"]

        def by_head(part: str, order: list[int]) -> str:
            padded = node("Gather", self._dense(f"{name}.{part}", states), "grid")
            return node("Transpose", node("Reshape", padded, np.array([0, 0, heads, -1])), perm=order)

        scores = node("MatMul", by_head("query", [0, 2, 1, 3]), by_head("key", [0, 2, 3, 1]))
        scores = node("Add", node("Mul", scores, np.array((width / heads) ** -0.5, np.float32)), "padding")
        mixed = node("MatMul", node("Softmax", scores), by_head("value", [0, 2, 1, 3]))
        flat = node("Reshape", node("Transpose", mixed, perm=[0, 2, 1, 3]), np.array([-1, width]))
        return node("Gather", flat, "cells")

    def _dense(self, name: str, states: str) -> str:
        weights, bias = self._weights(name)
        self.dense_inputs[name] = states
        if name in self._channels:
            centres, spreads = self._channels[name]
            if states not in self._smoothed:
                self._smoothed[states] = self._node("Mul", self._node("Sub", states, centres), 1 / spreads)
            states, weights, bias = self._smoothed[states], weights * spreads, bias + weights @ centres
        return self._node("Add", self._graph.multiply(states, quantize(weights)), bias)

    def _normalize(self, name: str, states: str) -> str:
        return self._node("LayerNormalization", states, *self._weights(name), epsilon=self._config["layer_norm_eps"])

    def _weights(self, name: str) -> tuple[Floats, Floats]:
        return self._checkpoint.tensor(f"{name}.weight"), self._checkpoint.tensor(f"{name}.bias")
