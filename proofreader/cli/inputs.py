"""What the verbs read: documents, and the settings that apply to them."""

import argparse
import sys
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

from proofreader.cli import terminal
from proofreader.cli.vocabulary import add_vocabulary_arguments, chosen_styles
from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.engine.core.passages import Passage
from proofreader.engine.core.settings import SENTENCE_LIMITS, Profile, Settings
from proofreader.engine.japanese.index import index_is_built
from proofreader.engine.models.verifier import store
from proofreader.engine.rules.catalogue import rule_named
from proofreader.engine.rules.house.built_in import rules_of
from proofreader.formats import Document, limits, open_document, read_document
from proofreader.workspace.loading import load_settings

STANDARD_STREAM = "-"

_AMBIGUOUS = Message(
    "{name}: read as {encoding}, but it could be {others}; choose with --encoding",
    "{name}: {encoding} として読みましたが、{others} の可能性もあります。--encoding で指定できます",
)
_NO_SUCH_RULE = Message(
    "no rule is called {rule}; `proofreader rules` lists them",
    "{rule} というルールはありません。`proofreader rules` で一覧を表示できます",
)
_JSON_AND_TEXT = Message(
    "--format json and -o - would both write to standard output",
    "--format json と -o - は、どちらも標準出力に書くため併用できません",
)
_CHANGED = Message(
    "was changed by another program meanwhile, so it is left as it is",
    "処理中に別のプログラムが変更したため、上書きしませんでした",
)
_NO_INPUT = Message("-: there is no standard input", "-: 標準入力がありません")
_FIRST_RUN = Message("Preparing the dictionary (first run only)…", "辞書を準備しています（初回のみ）…")


def read_input(name: str, options: argparse.Namespace) -> Document:
    if name == STANDARD_STREAM:
        if sys.stdin is None:
            raise ProofreaderError(_NO_INPUT)
        document = read_document(sys.stdin.buffer.read(limits.MAX_BYTES + 1), name, options.encoding)
    else:
        document = open_document(name, options.encoding)
    if document.other_encodings:
        others = ", ".join(document.other_encodings)
        terminal.complain(_AMBIGUOUS.format(name=name, encoding=document.encoding, others=others), options)
    if not index_is_built():
        terminal.show_progress(_FIRST_RUN.text(options.language))
    return document


def refuse_two_outputs(options: argparse.Namespace) -> None:
    if options.output == STANDARD_STREAM and options.format == "json":
        raise ProofreaderError(_JSON_AND_TEXT)


def refuse_overwriting_changes(document: Document, options: argparse.Namespace) -> None:
    if document.is_at(Path(options.output)) and document.changed_on_disk():
        raise ProofreaderError(_CHANGED.about(options.file))


def tell_notices(name: str, document: Document, options: argparse.Namespace) -> dict[str, Any]:
    """Says on standard error what of the document is not read. Returns the field that says it in JSON, if any."""
    notices = document.notices(document.lines)
    for notice in notices:
        terminal.complain(notice.message.about(f"{name}:{notice.line}" if notice.line else name), options)
    listed = [{"code": n.code, "line": n.line, "message": n.message.text(options.language)} for n in notices]
    return {"notices": listed} if listed else {}


def input_lines(document: Document) -> list[Passage]:
    """The lines as a person counts them: a final line end does not start another."""
    passages = document.passages(document.lines)
    return passages[:-1] if not document.format.structured and not passages[-1].text else passages


def add_settings_arguments(parser: argparse.ArgumentParser) -> None:
    add_vocabulary_arguments(parser, Profile.EDITOR)
    parser.add_argument("--disable", action="append", default=[], metavar="RULE", help="switch a rule off")
    parser.add_argument("--enable", action="append", default=[], metavar="RULE", help="switch on a rule that is off")
    parser.add_argument(
        "--repair-rate",
        type=_share,
        default=Settings.repair_rate,
        metavar="0.5..1",
        help="how closely a false start must match what follows; lower finds more",
    )
    parser.add_argument(
        "--sentence-limit",
        type=_sentence_limit,
        default=Settings.sentence_limit,
        metavar="N",
        help="in the translator profile, offer to split a sentence of more characters (default: %(default)s)",
    )
    parser.add_argument("--deep", action="store_true", help="add the deep check; see `proofreader model`")
    parser.add_argument("--careful", action="store_true", help="--deep, with less certain places as hints")


def require_model(options: argparse.Namespace) -> None:
    """Before any file is read, so that a missing model is told once, and not blamed on a file."""
    if options.deep or options.careful:
        store.require_model()


def settings_for(document: Document, options: argparse.Namespace) -> Settings:
    """The options, with the user's own files and those of the document's folder."""
    base = Settings()
    names, files = chosen_styles(getattr(options, "style", ()))
    if "profile" in options:
        for rule in (*options.disable, *options.enable):
            if rule_named(rule) is None:
                raise ProofreaderError(_NO_SUCH_RULE.format(rule=rule))
        enabled = rules_of(names).union(options.enable)
        base = Settings(options.profile, frozenset(options.disable), options.repair_rate, enabled_rules=enabled)
        base = replace(base, deep=options.deep or options.careful, careful=options.careful)
        base = replace(base, sentence_limit=options.sentence_limit)
    folder = document.path.absolute().parent if document.path else Path.cwd()
    return _folder_settings(folder, base, files, tuple(getattr(options, "terms", ())))


@cache
def _folder_settings(folder: Path, base: Settings, styles: tuple[Path, ...], terms: tuple[Path, ...]) -> Settings:
    return load_settings(folder / "manuscript", base, styles, term_files=terms)


def _sentence_limit(text: str) -> int:
    if not text.isdecimal() or int(text) not in SENTENCE_LIMITS:
        raise argparse.ArgumentTypeError(f"must be a whole number from {SENTENCE_LIMITS[0]} to {SENTENCE_LIMITS[-1]}")
    return int(text)


def _share(text: str) -> float:
    if not 0.5 <= float(text) <= 1:
        raise argparse.ArgumentTypeError("must be between 0.5 and 1")
    return float(text)
