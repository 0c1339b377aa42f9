"""Trains the network that restores punctuation, and writes resources/transcript/punctuation.npz.

    python -m training.train_punctuation DATA

DATA holds text/chat.txt and the files of corpus/ that `_SOURCES` names, one passage a line. Every tenth block of the
dialogue corpus is held out; `python -m benchmarks.punctuation DATA` measures on it.
"""

import argparse
import lzma
import random
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from pathlib import Path
from typing import Any

import numpy as np

from proofreader.engine.core.passages import Passage
from proofreader.engine.japanese.analyser import Analyser
from proofreader.engine.japanese.conjugation import Form, inflect
from proofreader.engine.japanese.normalise import view_of
from proofreader.engine.japanese.tags import Pos
from proofreader.tools.transcript import punctuator
from proofreader.tools.transcript.punctuator import AFTER, BEFORE, MARKS, RARE, Floats, Ids

# How many characters are taken from each file. Of the books, only what their people say.
_SOURCES = {
    "text/chat.txt": 2_800_000,
    "corpus/dialogue.txt.xz": 1_000_000,
    "corpus/shopkeepers.txt.xz": 700_000,
    "corpus/books-postwar.txt.xz": 700_000,
    "corpus/everyday.txt.xz": 400_000,
    "corpus/blogs.txt.xz": 400_000,
    "corpus/books-modern.txt.xz": 300_000,
    "corpus/manuals.txt.xz": 300_000,
    "corpus/news.txt.xz": 300_000,
}
_TALK = ("text/chat.txt", "corpus/dialogue.txt.xz", "corpus/everyday.txt.xz")
_BLOCK, _LINES_A_TURN = 200, 8
_VOCABULARY, _WIDTH, _HIDDEN = 6000, 32, 128
_EPOCHS, _BATCH, _RATE, _WORD_DROPOUT = 4, 512, 0.004, 0.04
# Most gaps have no mark. Only this share of them is read in an epoch, each with the weight of the rest.
_UNMARKED_SHARE = 0.4

_NOT_SAID = re.compile(r"[（(][^（()）]*[)）]|[笑wｗ]+$|[^\w、。？「」『』・々]")
_LINKS = "けど|けれど|ですが|ますが|ので|[るたすいだ]から|[っしいれ]て|んで|[すただいる]し"
_CONTENT = "[ァ-ヶー一-龥]"
_FILLERS = "あの あの あのー えー えー えーと えっと その まあ まあ ま なんか なんか こう もう やっぱり".split()
_OPENINGS = "で で でも あと だから それで なので ただ また じゃあ いや そしたら ですから 例えば けれど".split()
_RESPONSES = "はい はい はい ええ うん うん なるほど なるほどね そうですね そうそう ふーん うんうん".split()
_UNFINISHED = "とか|[ただ]り|[ただな]ら|[^ん]で|くて|[にとをはもがば]|っていう"
_CASUAL_FORMS = {
    "んですか[。？]": "の？",
    "んです(?=。)": "の|んだ|のね|んだよ|わけ",
    "(?<=ない)ですか[。？]": "？|の？",
    "ですか[。？]": "？|なの？",
    "(?<=[いた])です(?=[^がか]|から)": "",
    "ですが": "だけど",
    "でした": "だった",
    "です(?=。)": "だよ|なの|だね|じゃん|だもん|",
    "です": "だ",
    "(?<=[るた])か[。？]": "？|の？",
    "(?<=[るた])(?=。)": "|よ|の|ね|もん|んだよね|じゃん",
    "(?<=[るた])が(?=、)": "けど",
    "はい(?=[、。])": "うん",
}
_CASUAL_SHARE = 0.3
_TAGS = "ですね ですね ね ね さ".split()


def read_lines(path: Path) -> list[str]:
    text = lzma.decompress(path.read_bytes()).decode() if path.suffix == ".xz" else path.read_text("utf-8")
    return re.findall("「([^「」\n]{8,})」", text) if "books" in path.name else text.split("\n")


def turns(lines: Sequence[str], held_out: bool = False) -> Iterator[str]:
    """Runs of lines as one speaker's turn, with no marks but those of MARKS."""
    for start in range(0, len(lines), _LINES_A_TURN):
        if (start // _BLOCK % 10 == 0) == held_out:
            yield "".join(_transcribed(line) for line in lines[start : start + _LINES_A_TURN] if "<" not in line)


def _transcribed(line: str) -> str:
    line = view_of(Passage(line)).text.translate(str.maketrans("！!♪?，,．", "。。。？、、。"))
    line = _NOT_SAID.sub("", re.sub("(?<=[ぁ-ん])[〜～]", "ー", line)).lstrip("、。？")
    return re.sub("([、。？])[、。？]+", r"\1", line + "。") if line else ""


def _is_polite(text: str) -> bool:
    return len(re.findall("です|ま[すしせ]", text)) > 1


def casual(text: str, analyser: Analyser, rng: random.Random) -> str:
    """Polite talk as friends would have it, of which the corpora hold little. What stays polite is left out."""
    for verb, ending in reversed(list(pairwise(analyser.words(text, respell=False)))):
        if verb.pos == Pos.VERB and ending.base == "ます":
            for polite, form in {"ます": Form.PLAIN, "ました": Form.PAST}.items():
                if text.startswith(polite, ending.start) and (plain := inflect(verb.base, verb.conjugation, form)):
                    text = text[: verb.start] + plain + text[ending.start + len(polite) :]
    for pattern, choices in _CASUAL_FORMS.items():
        first, *rest = re.split(pattern, text)
        text = first + "".join(rng.choice(choices.split("|")) + piece for piece in rest)
    return "".join(
        sentence for sentence in re.findall("[^。？]+[。？]", text) if not re.search("です|ま[すしせ]", sentence)
    )


def spoken(text: str, rng: random.Random) -> str:
    """Typed talk as it would be said: clauses run on, and fillers, tags and a listener's responses come between."""

    def sometimes(pattern: str, share: float, *choices: str) -> None:
        nonlocal text
        text = re.sub(pattern, lambda m: m.expand(rng.choice(choices)) if rng.random() < share else m[0], text)

    sometimes(f"({_LINKS}|{_UNFINISHED})。(?=.)", 0.97 if _is_polite(text) else 0.6, r"\1、")
    if _is_polite(text):  # then a plain form or a bare noun often leads on to more
        sometimes(f"({_CONTENT}|(?<![でま]し)た|(?<![さは])い|[るく])。(?=.)", 0.4, r"\1、")
        sometimes("((?<![でま]し)た|る|ない)[。、](?=.)", 0.1, r"\1と。で、", r"\1。で、", r"\1。それで、")
    sometimes("(?<![^、。？])(はい|ええ|うん|なるほど)、", 0.7, r"\1。")
    sometimes("^", 0.15, *(f"{word}。" for word in _RESPONSES))
    sometimes("(?<=[ですまた][すた])(?:が|けど)、", 0.5, "けれども、", "けども、", "けど、")
    sometimes(f"({_LINKS})(?={_CONTENT}{{2}})(?<![てで])", 0.7, r"\1、")
    sometimes(f"(?<={_CONTENT})([はがをにもで]|から)(?:、|(?={_CONTENT}))", 0.04, *(rf"\1{tag}、" for tag in _TAGS))
    sometimes("(?<=[っしいれ])て、", 0.1, *(f"て{tag}、" for tag in _TAGS))
    sometimes("。(?=.)", 0.12, *(f"。{word}、" for word in _OPENINGS))
    sometimes(f"(?:{_LINKS}|{_UNFINISHED})、", 0.1, *(rf"\g<0>{word}、" for word in _OPENINGS))
    sometimes("[、。](?=.)", 0.1, *(rf"\g<0>{word}、" for word in _FILLERS))
    sometimes(f"(?<={_CONTENT})[はがをにの](?={_CONTENT})", 0.03, *(rf"\g<0>、{word}、" for word in _FILLERS))
    sometimes(f"(?:。|(?:{_LINKS}|も)、)(?=.)", 0.07, *(rf"\g<0>{word}。" for word in _RESPONSES))
    sometimes(f"(?<={_CONTENT})[はがをにの](?={_CONTENT})", 0.005, *(rf"\g<0>、{word}。" for word in _RESPONSES))
    return text


def examples(data: Path) -> tuple[list[str], Ids, Ids]:
    """The vocabulary, the window at the end of every word, and the mark that stands there."""
    rng, analyser = random.Random(0), Analyser()
    numbers: dict[str, int] = {}
    keyed, labels = [], []
    for name, size in _SOURCES.items():
        texts = [text for text in turns(read_lines(data / name)) if text]
        rng.shuffle(texts)
        for text in (text for text, total in zip(texts, accumulate(map(len, texts)), strict=True) if total <= size):
            if name in _TALK and rng.random() < _CASUAL_SHARE:
                text = casual(text, analyser, rng)
            pieces = re.split("([、。？])", spoken(text, rng) if rng.random() < 0.85 else text)
            marks = dict(zip(accumulate(map(len, pieces[::2])), map(MARKS.index, pieces[1::2]), strict=False))
            if words := analyser.words("".join(pieces[::2]), respell=False):
                keys = [[numbers.setdefault(key, len(numbers)) for key in pair] for pair in punctuator.keys_of(words)]
                keyed.append(np.array(keys, np.int32))
                labels += [marks.get(word.end, 0) for word in words]
    counts = Counter(dict(enumerate(np.bincount(np.concatenate(keyed).ravel()))))
    kept = [number for number, _ in counts.most_common(_VOCABULARY)]
    ids = np.full(len(numbers), RARE, np.int16)
    ids[kept] = np.arange(RARE + 1, RARE + 1 + len(kept))
    names = list(numbers)
    around = np.concatenate([punctuator.windows(ids[keys]) for keys in keyed])
    return [names[number] for number in kept], around, np.array(labels, np.int32)


def gradients(weights: dict[str, Floats], around: Ids, labels: Ids) -> dict[str, Floats]:
    inputs, hidden, errors = punctuator.forward(weights, around)
    errors[np.arange(len(labels)), labels] -= 1
    errors[labels == 0] /= _UNMARKED_SHARE
    at_hidden = (errors @ weights["output"].T) * (hidden > 0)
    at_words = (at_hidden @ weights["hidden"].T).reshape(-1, _WIDTH)
    order = np.argsort(around, axis=None)
    used, firsts = np.unique(around.ravel()[order], return_index=True)
    vectors = np.zeros_like(weights["vectors"])
    vectors[used] = np.add.reduceat(at_words[order // 2], firsts)
    layers = {"hidden": inputs.T @ at_hidden, "hidden_bias": at_hidden.sum(0)}
    return {"vectors": vectors, **layers, "output": hidden.T @ errors, "output_bias": errors.sum(0)}


def fit(around: Ids, labels: Ids) -> dict[str, Floats]:
    """RMSProp, with a rate that falls to nothing."""
    rng = np.random.default_rng(0)
    shapes = {
        "vectors": (_VOCABULARY + RARE + 1, _WIDTH),
        "hidden": ((BEFORE + AFTER) * _WIDTH, _HIDDEN),
        "hidden_bias": (_HIDDEN,),
        "output": (_HIDDEN, len(MARKS)),
        "output_bias": (len(MARKS),),
    }
    weights = {name: rng.normal(0, 0.05, shape).astype(np.float32) for name, shape in shapes.items()}
    squares = {name: np.ones_like(weight) for name, weight in weights.items()}
    for epoch in range(_EPOCHS):
        chosen = rng.permutation(np.flatnonzero((labels > 0) | (rng.random(len(labels)) < _UNMARKED_SHARE)))
        for start in range(0, len(chosen), _BATCH):
            batch = chosen[start : start + _BATCH]
            seen = around[batch]
            seen[..., 0][rng.random(seen.shape[:2]) < _WORD_DROPOUT] = RARE
            rate = _RATE * (1 - (epoch + start / len(chosen)) / _EPOCHS)
            for name, gradient in gradients(weights, seen, labels[batch]).items():
                squares[name] += 0.01 * (gradient * gradient + 1e-4 - squares[name])
                weights[name] -= rate * gradient / np.sqrt(squares[name])
    return weights


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("data", type=Path)
    vocabulary, around, labels = examples(parser.parse_args().data)
    print(f"{len(labels)} words; marks: {np.bincount(labels)}", flush=True)
    stored: dict[str, Any] = {name: weight.astype(np.float16) for name, weight in fit(around, labels).items()}
    names = np.frombuffer("\n".join(vocabulary).encode(), np.uint8)
    np.savez_compressed(punctuator.MODEL, vocabulary=names, **stored)


if __name__ == "__main__":
    main()
