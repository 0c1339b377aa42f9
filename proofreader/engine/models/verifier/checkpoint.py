"""Reads a safetensors file a tensor, or a row, at a time. Mapping it would count its gigabyte as memory in use."""

import json
from collections.abc import Sequence
from typing import BinaryIO

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float32]
_LENGTH_BYTES = 8
_FLOAT_BYTES = 4


class Checkpoint:
    def __init__(self, file: BinaryIO) -> None:
        self._file = file
        length = int.from_bytes(file.read(_LENGTH_BYTES), "little")
        self._tensors = json.loads(file.read(length))
        self._data_start = _LENGTH_BYTES + length

    def tensor(self, name: str) -> Floats:
        entry = self._tensors[name]
        start, end = entry["data_offsets"]
        return self._read(start, end - start).reshape(entry["shape"])

    def rows(self, name: str, numbers: Sequence[int]) -> Floats:
        entry = self._tensors[name]
        start, size = entry["data_offsets"][0], entry["shape"][1] * _FLOAT_BYTES
        return np.stack([self._read(start + number * size, size) for number in numbers])

    def _read(self, offset: int, size: int) -> Floats:
        self._file.seek(self._data_start + offset)
        return np.frombuffer(self._file.read(size), "<f4")
