"""`proofreader check --deep`, as a whole process, beside janome's bare tokenizer on the same articles."""

import os
import sys
from pathlib import Path

from benchmarks.speed import CHECK, JANOME, Command, measure
from proofreader.engine.models.verifier import store

ARTICLES = 40
MOST_TIMES_JANOME = 20
MOST_MEGABYTES = 1200


def timed(command: list[str]) -> tuple[float, float]:
    """Seconds on the clock, and of CPU in all its processes (which Windows does not tell)."""
    before = os.times()
    seconds, _ = measure(Command(command))
    after = os.times()
    return seconds, after.children_user + after.children_system - before.children_user - before.children_system


def verdict(value: float, limit: float) -> str:
    return f"{'within' if value <= limit else 'OVER'} the limit of {limit:,}"


def main(corpus: Path) -> None:
    if problem := store.status().problem:
        print(f"SKIPPED: {problem}")
        return
    found = sorted(corpus.glob("*.txt"))
    if not found:
        sys.exit(f"no .txt files in {corpus}")
    articles = found[:: max(1, len(found) // ARTICLES)][:ARTICLES]
    names, deep = [str(path.resolve()) for path in articles], [*CHECK, "--deep"]
    measure(Command([*deep, names[0]]))  # fills the caches, if this is the first run
    janome, janome_cpu = timed([sys.executable, "-c", JANOME, *names])
    seconds, cpu = timed([*deep, *names])
    size = sum(len(path.read_text(encoding="utf-8")) for path in articles)
    print(f"{len(articles)} articles, {size:,} characters")
    print(f"  janome's tokenizer {janome:7.1f} s, {janome_cpu:6.1f} s of CPU")
    print(f"  check --deep       {seconds:7.1f} s, {cpu:6.1f} s of CPU, {cpu / len(articles):.2f} for each article")
    print(f"  {seconds / janome:.1f} times janome's time: {verdict(seconds / janome, MOST_TIMES_JANOME)}")
    # Watching memory slows the run, so it is measured apart.
    _, megabytes = measure(Command([*deep, *names[: ARTICLES // 4]]), watch_memory=True)
    print(f"  {megabytes:.0f} MB at the peak, in all processes: {verdict(megabytes, MOST_MEGABYTES)}")
