import argparse

from proofreader.cli import terminal
from proofreader.engine.rules.catalogue import all_rules

HELP = "Lists the rules, with the ids that --disable takes."


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """It has none of its own."""


def run(options: argparse.Namespace) -> int:
    rules = [
        {
            "id": r.id,
            "kind": r.kind,
            "family": r.family,
            "severity": r.severity,
            "title": r.title.text(options.language),
            "enabled": r.enabled,
        }
        for r in all_rules().values()
    ]
    if options.format == "json":
        terminal.print_json({"rules": rules})
    else:
        for rule in rules:
            terminal.print_line("{id:38}{kind:12}{severity:9}{family:17}{title}".format(**rule))
    return terminal.DONE
