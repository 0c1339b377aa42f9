import os
import subprocess
import sys

MODULE = 'import re\nFOUND = re.compile("(?P<kanji>[一-鿿]+)(の)?|X", re.I)\n'
SCRIPT = """
import re, sys
sys.path.append(sys.argv[1])
from proofreader.engine.core.regexes import cache_regexes
cache_regexes()
cache_regexes()
parse, parsed = re._parser.parse, []
re._parser.parse = lambda pattern, *flags: parsed.append(pattern) or parse(pattern, *flags)
from patterns import FOUND
re.compile("private")
matches = [(m.span(), m.lastgroup, m.groups()) for m in FOUND.finditer("x\\u99c5\\u306e")]
print(ascii((len(parsed), FOUND.flags, matches)))
"""


def test_a_modules_pattern_is_compiled_once_and_a_later_one_is_never_stored(tmp_path):
    (tmp_path / "patterns.py").write_text(MODULE, encoding="utf-8")
    path = os.pathsep.join(sys.path)
    environment = {**os.environ, "PROOFREADER_CACHE_DIR": str(tmp_path), "PYTHONPATH": path}
    command = [sys.executable, "-c", SCRIPT, tmp_path]
    first, second = (
        subprocess.run(command, env=environment, capture_output=True, text=True).stdout.strip() for _ in range(2)
    )
    matches = [((0, 1), None, (None, None)), ((1, 3), None, ("駅", "の"))]
    assert (first, second) == (ascii((2, 34, matches)), ascii((1, 34, matches)))
    assert b"private" not in (tmp_path / "values" / "regexes.pickle").read_bytes()


def test_a_check_makes_the_same_patterns_in_every_run(tmp_path):
    """One that is joined from a set would be compiled again at every start."""
    script = """
import proofreader.engine.core.regexes as regexes
from proofreader.cli import main
regexes.stored_value = lambda name: None
regexes.store_value = lambda name, value: print(sorted(ascii(pattern) for pattern, _ in value[1]))
main(["check", "--format", "json", "-"])
"""
    _, first, second = (
        subprocess.run(
            [sys.executable, "-c", script],
            env={**os.environ, "PYTHONHASHSEED": seed},
            input="駅前のカフェで、えーと、紅茶をを頼んだ。".encode(),
            capture_output=True,
        ).stdout.splitlines()[1]
        for seed in "112"  # The first run may have the cache to fill.
    )
    assert set(first.split(b", ")) == set(second.split(b", "))
