"""Builds everything in resources/language/. Needs the `train` extra, the deep check's model, and 35 minutes of a core.

    python -m training.train_typos DATA

docs/licences.md says what DATA holds, and docs/methods.md how the models work.
"""

import argparse
import shutil
from pathlib import Path
from tempfile import TemporaryDirectory

from proofreader.engine.models.ngrams import LanguageModel
from proofreader.engine.models.proposals import Proposer
from proofreader.engine.models.reranker import Reranker
from proofreader.engine.models.verifier import store
from proofreader.engine.models.weights import MODELS
from training.typos.combining import fit_combiner, sampled
from training.typos.corpus import Corpus, Part, read_lines, words_of
from training.typos.count_tables import build_count_tables
from training.typos.examples import make_examples
from training.typos.network import train_tagger
from training.typos.reranking import fit_networks, gather_rows
from training.typos.samples import clean_lines, corrected_lines, mistyped_lines, sound_copy
from training.typos.vocabulary import build_vocabulary
from training.typos.word_table import build_spelling_tables, build_word_table
from training.typos.word_vectors import train_vectors


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("data", type=Path)
    data = parser.parse_args().data
    verifier = store.load_verifier(store.require_model())
    # Each step reads the files that the steps before it wrote.
    build_word_table()
    build_spelling_tables()
    counted, for_tagger, held_out = (Corpus(map(words_of, read_lines(data, part))) for part in Part)
    build_vocabulary([counted, for_tagger], data / "lexicon", MODELS)
    build_count_tables([counted, for_tagger], MODELS)
    train_vectors([counted, for_tagger], MODELS)
    with TemporaryDirectory() as name:
        # The tagger learns from counts that leave out its own text.
        folder = Path(shutil.copytree(MODELS, name, dirs_exist_ok=True))
        build_count_tables([counted], folder)
        examples = make_examples(for_tagger, LanguageModel(folder), copies=2)
    train_tagger(examples, MODELS, epochs=1)

    model, clean, real = LanguageModel(MODELS), clean_lines(held_out), list(corrected_lines(data))
    mistyped = [*mistyped_lines(held_out, model.encoder.homophones, every=3), *real]
    fit_networks(gather_rows([*clean, *sound_copy()], mistyped, Proposer(MODELS, model)), MODELS / "reranker.npz")
    mistyped = [*list(mistyped_lines(held_out, model.encoder.homophones, every=4))[::8], *real[::2]]
    fit_combiner(list(sampled(clean[::4], mistyped, Reranker(MODELS, model))), verifier, MODELS / "combiner.npy")


if __name__ == "__main__":
    main()
