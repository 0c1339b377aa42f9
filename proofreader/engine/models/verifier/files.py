"""The model's files: those that the hub publishes, and those that they are converted into."""

from pathlib import Path
from typing import NamedTuple

REPOSITORY = "FacebookAI/xlm-roberta-base"
REVISION = "e73636d4f797dec63c3081bb6ed5c7b0bb3f2089"
CONFIG, SENTENCEPIECE, SAFETENSORS = "config.json", "sentencepiece.bpe.model", "model.safetensors"

GRAPH, WEIGHTS, TOKENIZER = CONVERTED = "verifier.onnx", "verifier.weights", "tokenizer.model"
CONVERTED_BYTES = 140_000_000


class HubFile(NamedTuple):
    name: str
    size: int
    sha256: str

    def is_at(self, path: Path) -> bool:
        return path.is_file() and path.stat().st_size == self.size and checksum(path) == self.sha256


HUB_FILES = (
    HubFile(CONFIG, 615, "d66ed8cd4f2a93b358c245e50736fa389ed4f35c0bae7aad0b32abb20c62b579"),
    HubFile(SENTENCEPIECE, 5_069_051, "cfc8146abe2a0488e9e2a0c56de7952f7c11ab059eca145a0a727afce0db2865"),
    HubFile(SAFETENSORS, 1_115_567_652, "6fd4797bc397c3b8b55d6bb5740366b57e6a3ce91c04c77f22aafc0c128e6feb"),
)


def checksum(path: Path) -> str:
    import hashlib  # slow to import, and the quick check has no use for it

    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
