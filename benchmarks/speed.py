"""`proofreader check`, as a whole process, beside janome's bare tokenizer on the same files in the same run."""

import compileall
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

import psutil

ROOT = Path(__file__).resolve().parents[1]
ROUNDS, SENTENCE_ROUNDS = 3, 9
# A loanword makes the check load its second dictionary too.
SENTENCES = ("明日の会議で資料を配ります。", "駅前のカフェで新しいメニューをを注文した。")
JANOME = """
import sys
from janome.tokenizer import Tokenizer
tokenizer = Tokenizer()
for name in sys.argv[1:]:
    for line in open(name, encoding="utf-8"):
        list(tokenizer.tokenize(line))
"""
CHECK = [sys.executable, "-m", "proofreader", "check", "--format", "json"]


class Command(NamedTuple):
    arguments: list[str]
    warm_up: int | None = None  # how many of the arguments make an untimed first run, which fills the cache
    folder: Path = ROOT  # whose package `python -m` finds


def measure(command: Command, watch_memory: bool = False) -> tuple[float, float]:
    """Seconds, and if watched the peak resident megabytes of the process and its children together."""
    peak = 0
    started = time.perf_counter()
    with subprocess.Popen(command.arguments, cwd=command.folder, stdout=subprocess.DEVNULL) as child:
        while watch_memory and child.poll() is None:
            peak = max(peak, resident_bytes(psutil.Process(child.pid)))
            time.sleep(0.05)
    if child.returncode not in (0, 1):
        sys.exit(f"{command.arguments[:4]} failed with status {child.returncode}")
    return time.perf_counter() - started, peak / 1e6


def resident_bytes(process: psutil.Process) -> int:
    """The workers map the same dictionaries. Where the system can tell (Linux), a shared page counts once."""
    try:
        uses = [member.memory_full_info() for member in [process, *process.children(recursive=True)]]
        return sum(getattr(use, "pss", use.rss) for use in uses)
    except psutil.NoSuchProcess:
        return 0


def medians(commands: Mapping[str, Command], rounds: int) -> dict[str, float]:
    """The commands take turns, so that a change in the machine's load falls on all alike."""
    for command in commands.values():
        measure(command._replace(arguments=command.arguments[: command.warm_up]))
    times = [{label: measure(command)[0] for label, command in commands.items()} for _ in range(rounds)]
    return {label: statistics.median(taken[label] for taken in times) for label in commands}


def against_janome(articles: list[Path]) -> None:
    names = [str(path.absolute()) for path in articles]
    programs = {
        "janome's tokenizer": [sys.executable, "-c", JANOME],
        "check, two cores": [*CHECK, "--jobs", "2"],
        "check, one core": [*CHECK, "--jobs", "1"],
    }
    seconds = medians({label: Command([*start, *names], len(start) + 1) for label, start in programs.items()}, ROUNDS)
    size = sum(len(path.read_text(encoding="utf-8")) for path in articles)
    print(f"{len(articles)} articles, {size:,} characters, median of {ROUNDS}")
    for label, taken in seconds.items():
        print(f"  {label:22}{taken:7.2f} s  {seconds[next(iter(programs))] / taken:5.2f}× janome")


def one_sentence(checkouts: Mapping[str, Path]) -> None:
    with tempfile.TemporaryDirectory() as folder:
        for number, sentence in enumerate(SENTENCES):
            path = Path(folder, f"{number}.txt")
            path.write_text(sentence, encoding="utf-8")
            commands = {label: Command([*CHECK, str(path)], folder=root) for label, root in checkouts.items()}
            seconds = medians(commands, SENTENCE_ROUNDS)
            print(f"{sentence} with start-up, median of {SENTENCE_ROUNDS}")
            for label, taken in seconds.items():
                print(f"  {label:22}{taken:7.3f} s  {taken / seconds[next(iter(checkouts))]:5.2f}× the time")


def scaling(text: str) -> None:
    # The engine remembers paragraphs that it has seen, so every line is made different.
    lines = (text * (1_000_000 // len(text) + 1)).split("\n")
    distinct = "\n".join(f"{line}（{number}）" for number, line in enumerate(lines))
    unbroken = "".join(character for character in text if character.isalpha())
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "long.txt")
        for label, source, size in (("paragraphs", distinct, 100_000), ("one unpunctuated line", unbroken, 10_000)):
            figures = []
            for length in (size, 10 * size):
                path.write_text(source[:length], encoding="utf-8")
                # Watching memory slows the run, so it is timed apart.
                command = Command([*CHECK, str(path)])
                figures.append((measure(command)[0], measure(command, watch_memory=True)[1]))
            (short, short_memory), (long, long_memory) = figures
            print(
                f"{label}: {size:,} characters {short:.1f} s, {short_memory:.0f} MB; "
                f"{10 * size:,} characters {long:.1f} s, {long_memory:.0f} MB; {long / short:.1f}× the time"
            )


def main(corpus: Path, baseline: Path | None = None) -> None:
    articles = sorted(corpus.glob("*.txt"))
    if not articles:
        sys.exit(f"no .txt files in {corpus}")
    checkouts = {**({"baseline": baseline} if baseline else {}), "this checkout": ROOT}
    for root in checkouts.values():
        # As pip does on installing; with PYTHONDONTWRITEBYTECODE set, every start would compile the source.
        compileall.compile_dir(root / "proofreader", quiet=1)
    one_sentence(checkouts)
    against_janome(articles[:: max(1, len(articles) // 100)][:100])
    scaling("\n".join(path.read_text(encoding="utf-8") for path in articles))
