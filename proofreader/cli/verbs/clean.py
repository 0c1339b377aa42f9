import argparse
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from proofreader.cli import inputs, terminal
from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.formats import Document, SaveOptions
from proofreader.formats.document import naming
from proofreader.formats.subtitles import SubtitleDocument
from proofreader.tools.transcript.draft import Change, Draft, Step
from proofreader.tools.transcript.proposing import propose
from proofreader.tools.transcript.wording import spoken_form_groups

HELP = "Turns a transcript into copy, and writes OUT in FILE's format or as plain text."

_CONTEXT = 12
_NO_SUCH_GROUP = Message(
    "no group of spoken forms is called {name}; there are {names}",
    "{name} という話し言葉のグループはありません（{names}）",
)
_NO_PARAGRAPHS = Message(
    "this format cannot hold joined paragraphs; write to a .txt file, or leave that step out",
    "この形式では行を段落にまとめられません。.txt に書き出すか、paragraphs を外してください",
)
_LINES_KEPT = Message(
    "{name}: its lines are kept as they are; write to a .txt file for paragraphs",
    "{name}: 行の区切りはそのままにしました。段落にまとめるには .txt に書き出してください",
)
_SHOWN = Message("{verdict}: {shown} [{group}]", "{verdict}: {shown} [{group}]")
_CUT = Message("cut", "削除")
_LEFT = Message("left in, as a guess", "未確定のため残しました")
_COUNT = Message("{step}: {title}: {made} of {count}", "{step}: {title}: {count}件中{made}件")
_SUMMARY = Message(
    "{output}: changes made: {made}; not made: {left}", "{output}: {made}件を変更しました（見送り{left}件）"
)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="- is standard input")
    parser.add_argument("-o", "--output", required=True, metavar="OUT", help="- is standard output")
    parser.add_argument("--steps", type=_steps, metavar="A,B", help=f"default: all of {', '.join(Step)}")
    parser.add_argument("--forms", type=_names, metavar="A,B", help="the groups of spoken forms to rewrite, or all")
    parser.add_argument("--guesses", action="store_true", help="also cut what is only a guess")
    parser.add_argument("--quick", action="store_true", help="do without the deep check's model, even if installed")
    parser.add_argument("--output-encoding", metavar="ENCODING", help="default: that of FILE")


def run(options: argparse.Namespace) -> int:
    inputs.refuse_two_outputs(options)
    for name in set(options.forms or ()) - {"all", *spoken_form_groups()}:
        raise ProofreaderError(_NO_SUCH_GROUP.format(name=name, names=", ".join(spoken_form_groups())))
    document = inputs.read_input(options.file, options)
    to_stream = options.output == inputs.STANDARD_STREAM
    is_text = document.format.structured and (to_stream or document.is_export(Path(options.output)))
    with naming(options.file):
        draft, chosen, lines = _cleaned(document, options, is_text)
    terminal.show_progress("")
    notices = inputs.tell_notices(options.file, document, options)
    saving = SaveOptions(encoding=options.output_encoding)
    if to_stream:
        with naming(options.file):
            terminal.print_bytes(document.exported(lines, saving) if is_text else document.to_bytes(lines, saving))
    else:
        inputs.refuse_overwriting_changes(document, options)
        document.save(Path(options.output), lines, saving)
    made = set(chosen)
    if options.format == "json":
        listed = [_as_json(draft, change, change in made, options.language) for change in draft.changes]
        terminal.print_json({"path": options.file, "output": options.output, "changes": listed} | notices)
        return terminal.DONE
    for message in _account(draft, made, options):
        terminal.complain(message, options) if to_stream else terminal.print_line(message.text(options.language))
    return terminal.DONE


def _cleaned(document: Document, options: argparse.Namespace, is_text: bool) -> tuple[Draft, list[Change], list[str]]:
    steps, is_subtitles = options.steps or list(Step), isinstance(document, SubtitleDocument)
    passages, settings = document.passages(document.lines), inputs.settings_for(document, options)
    draft = propose(passages, settings, steps, is_subtitles=is_subtitles, verifies=not options.quick)
    chosen = [change for change in draft.changes if _is_chosen(change, options)]
    lines = draft.lines(chosen)
    if is_text or not (is_subtitles or document.admit(lines)):
        return draft, chosen, lines
    if options.steps and Step.PARAGRAPHS in steps:
        raise ProofreaderError(_NO_PARAGRAPHS)
    if Step.PARAGRAPHS in steps:
        terminal.complain(_LINES_KEPT.format(name=options.output), options)
    if isinstance(document, SubtitleDocument):
        document.drops_empty_cues = True
    chosen = [change for change in chosen if change.group.step is not Step.PARAGRAPHS]
    return draft, chosen, draft.lines(chosen, keep_lines=True)


def _is_chosen(change: Change, options: argparse.Namespace) -> bool:
    """A mark loses nothing, so even a guessed one is added."""
    if change.group.step is Step.COLLOQUIAL:
        return not {"all", change.group.id}.isdisjoint(options.forms) if options.forms is not None else change.sure
    return change.sure or change.group.step is Step.PUNCTUATION or options.guesses


def _account(draft: Draft, made: set[Change], options: argparse.Namespace) -> list[Message]:
    """Every self-repair and every guess in its context, since they may hold content; the rest as counts."""
    messages = []
    for change in draft.changes:
        is_guessed_cut = not change.sure and change.group.step in (Step.FILLERS, Step.BACKCHANNELS)
        if change.group.step is Step.REPAIRS or is_guessed_cut:
            start, end = change.edits[0].start, change.edits[-1].end
            before, after = draft.text[max(0, start - _CONTEXT) : start], draft.text[end : end + _CONTEXT]
            shown = f"{before}⟦{draft.text[start:end]}⟧{after}"
            line = _SHOWN.format(
                verdict=_CUT if change in made else _LEFT, shown=shown.replace("\n", "↵"), group=change.group.id
            )
            messages.append(line.about(f"{options.file}:{draft.line_of(start) + 1}"))
    counts, done = Counter(change.group for change in draft.changes), Counter(change.group for change in made)
    messages += [_COUNT.format(step=g.step, title=g.title, made=done[g], count=count) for g, count in counts.items()]
    return [*messages, _SUMMARY.format(output=options.output, made=len(made), left=len(draft.changes) - len(made))]


def _as_json(draft: Draft, change: Change, is_made: bool, language: str) -> dict[str, Any]:
    edits = []
    for start, end, text in change.edits:
        line = draft.line_of(start)
        edits.append(
            {"line": line + 1, "start": start - draft.line_starts[line], "old": draft.text[start:end], "new": text}
        )
    step, group, title = change.group
    described = {"step": step, "group": group, "title": title.text(language)}
    return described | {"sure": change.sure, "made": is_made, "edits": edits}


def _names(text: str) -> list[str]:
    return [name.strip() for name in text.split(",") if name.strip()]


def _steps(text: str) -> Sequence[Step]:
    if not _names(text) or not set(_names(text)) <= set(Step):
        raise argparse.ArgumentTypeError(f"choose from {', '.join(Step)}")
    return [Step(name) for name in _names(text)]
