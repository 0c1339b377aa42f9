"""Fetches the model's files from the hub. This is the only code that uses the network, and it sends no text."""

import os
import ssl
from collections.abc import Callable, Iterator
from http import HTTPStatus
from http.client import HTTPException
from pathlib import Path
from urllib.error import HTTPError
from urllib.request import Request, urlopen

import truststore

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.engine.models.verifier.files import REPOSITORY, REVISION, HubFile

_DEFAULT_ENDPOINT = "https://huggingface.co"
_DEFAULT_TIMEOUT = 30
_CHUNK_BYTES = 1 << 20
# A connection that brings nothing new this many times running is given up.
_ATTEMPTS = 3

_OFFLINE = Message(
    "HF_HUB_OFFLINE is set, so the model is not downloaded; unset it, or install from a folder",
    "HF_HUB_OFFLINE が設定されているため、ダウンロードしません。設定を外すか、フォルダーからインストールしてください",
)
_UNREACHABLE = Message(
    "cannot download from {endpoint} ({cause}); check the network and install again, which resumes the download",
    "{endpoint} からダウンロードできません（{cause}）。ネットワークを確認してやり直すと、続きから再開します",
)
_CUT_OFF = Message("the connection was closed early", "接続が途中で切れました")
_REFUSED = Message(
    "{endpoint} did not give {name} (HTTP {code}); try again later, or install from a folder",
    "{endpoint} から {name} を取得できません（HTTP {code}）。後でやり直すか、フォルダーからインストールしてください",
)
_CORRUPT = Message(
    "the downloaded {name} has the wrong checksum, and was discarded; install again",
    "ダウンロードした {name} はチェックサムが合わないため破棄しました。もう一度インストールしてください",
)


class _ConnectionFailed(ProofreaderError):
    def __init__(self, cause: object) -> None:
        super().__init__(_UNREACHABLE.format(endpoint=_endpoint(), cause=cause))


def hub_cache_snapshot() -> Path:
    """Where Hugging Face's own clients would have put the pinned revision."""
    caches = os.environ.get("XDG_CACHE_HOME") or "~/.cache"
    home = os.environ.get("HF_HOME") or Path(caches, "huggingface")
    hub = Path(os.path.expanduser(os.environ.get("HF_HUB_CACHE") or Path(home, "hub")))  # noqa: PTH111 - never raises
    return hub / f"models--{REPOSITORY.replace('/', '--')}" / "snapshots" / REVISION


def size_on_disk(path: Path) -> int:
    return path.stat().st_size if path.is_file() else 0


def download(file: HubFile, path: Path, progress: Callable[[int], None]) -> None:
    """Complete `path` from wherever an earlier download stopped. `progress` is told how many bytes are there."""
    failures = 0
    while (before := size_on_disk(path)) < file.size:
        try:
            _append(file, path, progress)
        except _ConnectionFailed:
            failures = 0 if size_on_disk(path) > before else failures + 1
            if failures == _ATTEMPTS:
                raise
    if not file.is_at(path):
        path.unlink()
        raise ProofreaderError(_CORRUPT.format(name=file.name))


def _append(file: HubFile, path: Path, progress: Callable[[int], None]) -> None:
    with path.open("ab") as target:
        for chunk in _chunks(file, target.tell()):
            target.write(chunk)
            progress(target.tell())
            if target.tell() >= file.size:
                return
    raise _ConnectionFailed(_CUT_OFF)


def _chunks(file: HubFile, start: int) -> Iterator[bytes]:
    """The file from `start` on. Network errors are told apart from the disk's by arising here."""
    if _is_set("HF_HUB_OFFLINE"):
        raise ProofreaderError(_OFFLINE)
    try:
        context = truststore.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
        with urlopen(_request(file, start), timeout=_timeout(), context=context) as response:
            unwanted = 0 if response.status == HTTPStatus.PARTIAL_CONTENT else start  # Some proxies ignore Range.
            while chunk := response.read1(_CHUNK_BYTES):
                yield chunk[unwanted:]
                unwanted = max(0, unwanted - len(chunk))
    except HTTPError as error:
        raise ProofreaderError(_REFUSED.format(endpoint=_endpoint(), name=file.name, code=error.code)) from error
    except (OSError, HTTPException, ValueError) as error:
        raise _ConnectionFailed(getattr(error, "reason", None) or error) from error


def _request(file: HubFile, start: int) -> Request:
    request = Request(f"{_endpoint()}/{REPOSITORY}/resolve/{REVISION}/{file.name}")
    if start:
        request.add_header("Range", f"bytes={start}-")
    if (token := os.environ.get("HF_TOKEN")) and not _is_set("HF_HUB_DISABLE_IMPLICIT_TOKEN"):
        request.add_unredirected_header("Authorization", f"Bearer {token.strip()}")
    return request


def _endpoint() -> str:
    return (os.environ.get("HF_ENDPOINT") or _DEFAULT_ENDPOINT).rstrip("/")


def _timeout() -> int:
    seconds = os.environ.get("HF_HUB_DOWNLOAD_TIMEOUT", "")
    return (int(seconds) if seconds.isdecimal() else 0) or _DEFAULT_TIMEOUT


def _is_set(variable: str) -> bool:
    return os.environ.get(variable, "").upper() in ("1", "ON", "YES", "TRUE")
