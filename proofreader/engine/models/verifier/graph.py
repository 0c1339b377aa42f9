"""Writes an ONNX graph node by node, streaming its large weights to a file beside it."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any, BinaryIO, NamedTuple

import numpy as np
from numpy.typing import NDArray
from onnx import TensorProto, ValueInfoProto, helper, numpy_helper

from proofreader.engine.models.verifier.checkpoint import Floats

_OPSET, _IR_VERSION = 20, 9
_RUNTIME_DOMAIN = "com.microsoft"
_LARGEST_INLINE_BYTES = 16_384
# Windows maps files at multiples of this.
_ALIGNMENT = 65_536
_INT8_LIMIT = 127


class Quantized(NamedTuple):
    """A matrix in eight bits, with a scale for each row."""

    values: NDArray[np.int8]
    scales: Floats


def quantize(matrix: Floats) -> Quantized:
    # AVX2 adds the products of each two neighbours in 16 bits. Bounding the pair's sum rules out an overflow.
    pairs = matrix[:, 0::2] + matrix[:, 1::2]
    scales = np.maximum(np.abs(matrix).max(1), np.abs(pairs).max(1)).clip(1e-8) / _INT8_LIMIT
    return Quantized(np.rint(matrix / scales[:, None]).astype(np.int8), scales)


class Graph:
    def __init__(self, weights: BinaryIO) -> None:
        self._weights = weights
        self._nodes: list[Any] = []
        self._constants: list[TensorProto] = []
        self._quantized: dict[str, tuple[str, str]] = {}

    def node(self, operator: str, *inputs: str | NDArray[Any], **attributes: Any) -> str:
        """Add a node and return its output's name. An array among the inputs becomes a constant."""
        output = f"{operator}{len(self._nodes)}"
        names = [value if isinstance(value, str) else self._constant(value) for value in inputs]
        self._nodes.append(helper.make_node(operator, names, [output], **attributes))
        return output

    def multiply(self, rows: str, weights: Quantized) -> str:
        """`rows` times the transposed weights. A scale for each row keeps a token's result apart from its batch."""
        if rows not in self._quantized:
            largest = self.node("ReduceMax", self.node("Abs", rows), np.array([1]))
            scales = self.node("Add", self.node("Div", largest, _scalar(_INT8_LIMIT)), _scalar(1e-12))
            values = self.node("QuantizeLinear", self.node("Div", rows, scales), _scalar(1), _ZERO_POINT)
            self._quantized[rows] = values, scales
        values, scales = self._quantized[rows]
        inputs = (values, weights.values.T, _scalar(1), weights.scales, _ZERO_POINT)
        return self.node("Mul", self.node("MatMulIntegerToFloat", *inputs, domain=_RUNTIME_DOMAIN), scales)

    def serialize(self, inputs: Sequence[ValueInfoProto], outputs: Sequence[str]) -> bytes:
        results = [helper.make_tensor_value_info(output, TensorProto.FLOAT, None) for output in outputs]
        graph = helper.make_graph(self._nodes, "verifier", inputs, results, self._constants)
        opsets = [helper.make_opsetid("", _OPSET), helper.make_opsetid(_RUNTIME_DOMAIN, 1)]
        serialized: bytes = helper.make_model(graph, opset_imports=opsets, ir_version=_IR_VERSION).SerializeToString()
        return serialized

    def _constant(self, array: NDArray[Any]) -> str:
        name = f"constant{len(self._constants)}"
        if array.nbytes <= _LARGEST_INLINE_BYTES:
            self._constants.append(numpy_helper.from_array(array, name))
            return name
        self._weights.write(bytes(-self._weights.tell() % _ALIGNMENT))
        place = {"location": Path(self._weights.name).name, "offset": self._weights.tell(), "length": array.nbytes}
        self._weights.write(array.tobytes())
        kind = helper.np_dtype_to_tensor_dtype(array.dtype)
        tensor = TensorProto(name=name, dims=array.shape, data_type=kind, data_location=TensorProto.EXTERNAL)
        for key, value in place.items():
            tensor.external_data.add(key=key, value=str(value))
        self._constants.append(tensor)
        return name


def _scalar(value: float) -> Floats:
    return np.array(value, np.float32)


_ZERO_POINT = np.array(128, np.uint8)
