import argparse
from collections.abc import Sequence
from pathlib import Path

from proofreader.cli import inputs, listing, terminal
from proofreader.engine.core.findings import Finding
from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.engine.runner.batch import checker_for
from proofreader.engine.runner.fixing import fix_safely
from proofreader.formats import Reason, SaveOptions
from proofreader.formats.document import naming

HELP = "Applies the safe suggestions, and writes OUT in FILE's format."

_NO_TRACKING = Message(
    "only Word documents (.docx) can hold tracked changes", "変更履歴を残せるのは Word 文書（.docx）だけです"
)
_SUMMARY = Message("{output}: safe suggestions applied: {count}", "{output}: 安全な修正を{count}件適用しました")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="- is standard input")
    parser.add_argument("-o", "--output", required=True, metavar="OUT", help="- is standard output")
    inputs.add_settings_arguments(parser)
    parser.add_argument("--track-changes", action="store_true", help="in a .docx, as tracked changes")
    parser.add_argument("--author", default=SaveOptions.author, help="of the tracked changes")
    parser.add_argument("--comments", action="store_true", help="with --track-changes, give each reason as a comment")
    parser.add_argument("--output-encoding", metavar="ENCODING", help="default: that of FILE")


def run(options: argparse.Namespace) -> int:
    inputs.require_model(options)
    to_stream = options.output == inputs.STANDARD_STREAM
    inputs.refuse_two_outputs(options)
    document = inputs.read_input(options.file, options)
    checker = checker_for(inputs.settings_for(document, options))

    def findings_of(lines: Sequence[str]) -> list[Finding]:
        return document.fixable(lines, checker.check(document.passages(lines)))

    with naming(options.file):
        if options.track_changes and not document.format.tracks_changes:
            raise ProofreaderError(_NO_TRACKING)
        lines, edits = fix_safely(document.lines, findings_of)
    inputs.refuse_overwriting_changes(document, options)
    terminal.show_progress("")
    notices = inputs.tell_notices(options.file, document, options)
    reasons = tuple(Reason(f.whole_text, s.whole_text, f.message.text(options.language)) for f, s in edits)
    saving = SaveOptions(options.track_changes, options.author, reasons, options.output_encoding, options.comments)
    if to_stream:
        with naming(options.file):
            terminal.print_bytes(document.to_bytes(lines, saving))
        return terminal.DONE
    document.save(Path(options.output), lines, saving)
    if options.format == "json":
        applied = listing.as_json([edit.finding for edit in edits], options.language)
        written = {"path": options.file, "output": options.output, "applied": applied}
        terminal.print_json(written | {"check": checker.settings.depth} | notices)
    else:
        terminal.print_line(_SUMMARY.format(output=options.output, count=len(edits)).text(options.language))
    return terminal.DONE
