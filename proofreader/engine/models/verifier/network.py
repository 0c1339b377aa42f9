"""Runs the converted model: text to tokens, and tokens to log-probabilities."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
import onnxruntime
from sentencepiece import SentencePieceProcessor

from proofreader.engine.models.verifier.checkpoint import Floats
from proofreader.engine.models.verifier.files import GRAPH, TOKENIZER

# Larger batches are no faster, and take more memory.
_BATCH_TOKENS = 256
# Rows of whole SIMD vectors are summed in the same order however much padding follows them.
_VECTOR = 16
_NO_ATTENTION = -1e9
_ERRORS_ONLY = 3
MOST_TOKENS = 510

Ids = tuple[int, ...]


class Token(NamedTuple):
    id: int
    start: int
    end: int


class Query(NamedTuple):
    """One pass of the model over at most MOST_TOKENS tokens, which predicts those at the positions `asked`."""

    ids: Ids
    asked: tuple[int, ...]


class Network:
    def __init__(self, folder: Path) -> None:
        self._tokenizer = SentencePieceProcessor(model_proto=(folder / TOKENIZER).read_bytes())
        self.mask: int = self._tokenizer.piece_to_id("<mask>")
        self.tokens_read = 0  # what the passes have cost so far
        onnxruntime.disable_telemetry_events()
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = 1  # Processes share out the work.
        options.log_severity_level = _ERRORS_ONLY
        self._session = onnxruntime.InferenceSession(folder / GRAPH, options, providers=["CPUExecutionProvider"])

    def encode(self, text: str) -> Ids:
        return tuple(self._tokenizer.encode(_encodable(text)))

    def tokens(self, text: str) -> list[Token]:
        encoded = self._tokenizer.encode_as_offset_mapping(_encodable(text))
        return [Token(id_, *span) for id_, span in zip(encoded["ids"], encoded["offsets"], strict=True)]

    def predict(self, queries: Iterable[Query]) -> Iterator[Floats]:
        """For each query in turn, the log-probability of every token (columns) at each position asked (rows)."""
        batch: list[Query] = []
        size = 0
        for query in queries:
            batch.append(query)
            size += len(query.ids)
            if size >= _BATCH_TOKENS:
                yield from self._run(batch)
                batch, size = [], 0
        if batch:
            yield from self._run(batch)

    def _run(self, batch: Sequence[Query]) -> list[Floats]:
        (answers,) = self.outputs(batch).values()
        return np.split(answers, np.cumsum([len(query.asked) for query in batch])[:-1])

    def outputs(self, batch: Sequence[Query]) -> dict[str, Floats]:
        """Each output of the graph, for one batch."""
        sequences = [(self._tokenizer.bos_id(), *query.ids, self._tokenizer.eos_id()) for query in batch]
        lengths = np.array([len(sequence) for sequence in sequences])
        starts = lengths.cumsum() - lengths
        columns = np.arange(lengths.max() + -lengths.max() % _VECTOR)
        filled = columns < lengths[:, None]
        asked = [start + 1 + at for start, query in zip(starts, batch, strict=True) for at in query.asked]
        inputs = {
            "ids": np.concatenate(sequences),
            "positions": filled.nonzero()[1],
            "grid": np.where(filled, starts[:, None] + columns, 0),
            "padding": np.where(filled, 0, _NO_ATTENTION).astype(np.float32)[:, None, None, :],
            "cells": np.flatnonzero(filled),
            "asked": np.array(asked, np.int64),
        }
        self.tokens_read += int(lengths.sum())
        names = [output.name for output in self._session.get_outputs()]
        return dict(zip(names, self._session.run(names, inputs), strict=True))


def _encodable(text: str) -> str:
    """With a question mark for each lone surrogate, which the tokenizer refuses."""
    return text.encode(errors="replace").decode()
