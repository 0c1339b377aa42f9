import argparse
from pathlib import Path

from proofreader.cli import terminal
from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.engine.models.verifier import files, installation, store

HELP = "Installs, describes or removes the model that the deep check needs."

_STAGES = {
    installation.Stage.DOWNLOAD: Message("Downloading the model… {share:.0%}", "ダウンロードしています… {share:.0%}"),
    installation.Stage.CONVERT: Message("Converting the model… {share:.0%}", "モデルを変換しています… {share:.0%}"),
}
_FROM_NEEDS_INSTALL = Message("--from goes with `model install`", "--from は `model install` でのみ使えます")
_CANCELLED = Message(
    "cancelled; `proofreader model install` resumes where it stopped",
    "中止しました。`proofreader model install` で続きから再開できます",
)
_INSTALLED = Message("{model} is installed in {folder}", "{model} は {folder} にインストールされています")
_PARTLY = Message("{share:.0%} of it is already downloaded.", "{share:.0%} までダウンロード済みです。")
_REMOVED = Message("The model was removed.", "モデルを削除しました。")
_NOTHING_TO_REMOVE = Message(
    "No downloaded model is there to remove.", "削除するダウンロード済みのモデルはありません。"
)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("action", choices=["install", "status", "remove"])
    parser.add_argument(
        "--from",
        dest="source",
        type=Path,
        metavar="FOLDER",
        help=f"install without a network, from the files of {files.REPOSITORY} or from a converted model",
    )


def run(options: argparse.Namespace) -> int:
    if options.source and options.action != "install":
        raise ProofreaderError(_FROM_NEEDS_INSTALL)
    changed = False
    if options.action == "install":
        changed = _install(options)
    elif options.action == "remove":
        changed = installation.remove()
    status = store.status()
    if options.format == "json":
        terminal.print_json({**_as_json(status), "changed": changed})
    else:
        for message in _described(status, options.action, changed):
            terminal.print_line(message.text(options.language))
    return terminal.DONE


def _install(options: argparse.Namespace) -> bool:
    def show(stage: installation.Stage, share: float) -> None:
        terminal.show_progress(_STAGES[stage].format(share=share).text(options.language))

    try:
        try:
            return installation.install(options.source, show)
        finally:
            terminal.show_progress("")
    except KeyboardInterrupt:
        terminal.complain(_CANCELLED, options)
        raise


def _as_json(status: store.Status) -> dict[str, object]:
    return {
        "state": status.state,
        "installed": status.state is store.State.INSTALLED,
        "folder": str(status.folder),
        "model": files.REPOSITORY,
        "revision": files.REVISION,
        "download_bytes": installation.download_bytes(),
        "downloaded_bytes": installation.downloaded_bytes(),
    }


def _described(status: store.Status, action: str, changed: bool) -> list[Message]:
    if action == "remove":
        return [_REMOVED if changed else _NOTHING_TO_REMOVE]
    if not status.problem:
        return [_INSTALLED.format(model=files.REPOSITORY, folder=status.folder)]
    share = installation.downloaded_bytes() / installation.download_bytes()
    return [status.problem, _PARTLY.format(share=share)] if share else [status.problem]
