"""Builds everything in resources/language/. Needs the `train` extra, and about an hour of one core.

    python -m training.train_typos DATA MANUALS

DATA holds text/chat.txt, text/essays.txt and bunsetsu/wikipedia-train.txt. MANUALS holds the Japanese HTML pages
of Debian's debian-handbook and libreoffice-help-ja packages, at any depth. See docs/typos.md.
"""

import argparse
from pathlib import Path

import numpy as np

from proofreader.engine.models.frequency import MODELS
from training.typos.corpus import read_sources
from training.typos.examples import analysed, make_examples
from training.typos.judging import fitted, verdicts
from training.typos.network import trained
from training.typos.ngram_table import build_ngram_table
from training.typos.word_table import build_spelling_tables, build_word_table

# Corrupted copies of each source. The written sources are small but closest to copy.
COPIES = {"chat": 2, "essays": 7, "wikipedia": 20, "manuals": 12}
EPOCHS = 3


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("data", type=Path)
    parser.add_argument("manuals", type=Path)
    options = parser.parse_args()
    sources = read_sources(options.data, options.manuals)
    # Each step reads the files that the steps before it wrote.
    build_word_table()
    build_spelling_tables()
    sentences = analysed(sources)
    build_ngram_table(sentences)
    tagger = trained(make_examples(sentences, COPIES), EPOCHS)
    np.savez(MODELS / "tagger.npz", allow_pickle=False, **tagger)
    np.savez(MODELS / "judge.npz", allow_pickle=False, **fitted(list(verdicts(sources))))


if __name__ == "__main__":
    main()
