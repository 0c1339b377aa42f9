"""The public functions: text in, findings out, suggestions applied."""

import re
from collections.abc import Iterable, Sequence

from proofreader.engine.core.addresses import outside_addresses, with_addresses
from proofreader.engine.core.edits import Edit, apply_edits
from proofreader.engine.core.findings import Finding, Suggestion
from proofreader.engine.core.messages import Notice
from proofreader.engine.core.passages import Passage
from proofreader.engine.core.settings import Profile, Settings
from proofreader.engine.runner.batch import checker_for
from proofreader.engine.runner.fixing import fix_safely

_LINE_END = re.compile(r"(\r\n|\r|\n)")


def check(text: str, profile: str = "editor", *, deep: bool = False, careful: bool = False) -> list[Finding]:
    """Every finding in `text`, in order. The user's own dictionary and house style are not read.

    `deep` adds the deep check, and raises ProofreaderError if its model is not installed. `careful` implies it, and
    also marks less certain places, as hints.
    """
    return _findings(_lines(text), Settings(Profile(profile), deep=deep or careful, careful=careful))


def apply(text: str, choices: Iterable[tuple[Finding, Suggestion]]) -> str:
    """`text` with each chosen suggestion in place of its finding. Of two that overlap, the first is taken.

    Raises ProofreaderError if a finding is from some other text.
    """
    return _rejoined(text, apply_edits(_lines(text), (Edit(*choice) for choice in choices)))


def fix(text: str, profile: str = "editor", *, deep: bool = False) -> str:
    """`text` with every safe suggestion applied."""
    settings = Settings(Profile(profile), deep=deep)
    return _rejoined(
        text, fix_safely(_lines(text), lambda lines: outside_addresses(lines, _findings(lines, settings))).lines
    )


def notices(text: str) -> list[Notice]:
    """Why `text` may have no findings without being clean: it is garbled, or it is not Japanese."""
    from proofreader.formats.notices import text_notices

    return text_notices(_lines(text))


def bunsetsu(text: str) -> list[list[str]]:
    """For each line, its bunsetsu, which join back to the line."""
    return [checker_for(Settings()).read(Passage(line)).typed_bunsetsu() for line in _lines(text)]


def _findings(lines: Sequence[str], settings: Settings) -> list[Finding]:
    return checker_for(settings).check(with_addresses(Passage(line)) for line in lines)


def _lines(text: str) -> list[str]:
    return _LINE_END.split(text)[::2]


def _rejoined(text: str, lines: Sequence[str]) -> str:
    parts = _LINE_END.split(text)
    parts[::2] = lines
    return "".join(parts)
