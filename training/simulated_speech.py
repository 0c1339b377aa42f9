"""Makes typed text sound spoken, and breaks off words in it, to train the fragment model."""

import random
import re
from collections.abc import Sequence

from proofreader.engine.checks.repair.phrases import Phrase, phrases_of
from proofreader.engine.checks.repair.similarity import readings_of
from proofreader.engine.japanese.analyser import Analyser
from proofreader.engine.japanese.kana import is_hiragana, to_hiragana, to_katakana, with_vowel
from proofreader.engine.japanese.tags import Inflection, Pos

_INTERJECTIONS = """
あ あ あ あっ え えっ ま ま ん ね ねえ で で で もう もう こう ほら ほんで そんで んで でね でさ でさあ いや
いやあ うん うん はい そう ああ ええ なんか あの その この まあ えー えっと あのー やっぱ やっぱり ほんと ほんま
じゃ じゃあ だから だって でも ただ たぶん ちょっと いま また まず ふーん へえ はあ ほう おお わあ うわ あら
あれ それ これ さあ なあ ほな せやから だもんで そしたら ほしたら けど だけど したら てか なに すごい わたし
あたし うち おれ ぼく みんな あと けっこう たしか いちおう ううん ふん なんで ですから そりゃ こないだ きのう
あした きょう
""".split()
_TAGS = "ね ね ね ねえ ねー さ さ さあ さー ですね な なあ よ ー".split()
_ENDINGS = """
じゃん じゃんね だもん だよ だよね だね だな だわ だし だけど だから だって だっけ でしょ でしょう だろ かな
かね かしら かも っす っすね っすよ や やん やんか やろ やな やね やで やねん やし やけど やから やわ やもん
じゃろ じゃけん やけん だべ だら だがね ばい なの なのよ なんよ なわけ みたいな とか って でさ でね で でして
なんで なのに じゃない
""".split()
_PLAIN_ENDINGS = """
の のね のよ わけ じゃん もん し けど から って っけ ねん んよ んやけど んか わ ぞ ぜ で けん べ さ んさ やん
んだ かい
""".split()
_COPULA = re.compile("(?:です|ですね|ですよね|ですよ)(?=[。！？、]|$)")
_PLAIN_STOP = re.compile("(?<=[るたい])(?:んです(?:よ|ね)?|の?です(?:よ|ね)?)?(?=[。！])")
_MORA = re.compile(".[ぁぃぅぇぉゃゅょァィゥェォャュョ]?")
_BREAKS = {"、": 62, "": 24, "…": 2, " ": 2, "、えっと、": 3, "、あの、": 4, "、えー": 1, "、なんか、": 2}


def spoken(text: str, analyser: Analyser, rng: random.Random) -> str:
    """`text` with the pauses, interjections and casual endings of talk, none of which is a repair."""
    if rng.random() < 0.4:
        text = _PLAIN_STOP.sub(lambda _: rng.choice(_PLAIN_ENDINGS), text)
        text = _COPULA.sub(lambda _: rng.choice(_ENDINGS), text)
    text = re.sub("[。！？]+(?=.)", lambda stop: rng.choices([stop[0], "、", ""], [35, 60, 5])[0], text)
    pieces, done = [], 0
    for phrase in phrases_of(text, analyser.words(text, respell=False)):
        pieces.append(text[done : phrase.start])
        if rng.random() < (0.04 if text[phrase.start - 1 : phrase.start].isalnum() else 0.14):
            pieces.append(rng.choice(_INTERJECTIONS) + rng.choices(["、", ""], [4, 1])[0])
        pieces.append(_varied(phrase, rng))
        if text[phrase.end : phrase.end + 1].isalnum() and phrase.words[-1].pos != Pos.PREFIX and rng.random() < 0.13:
            pieces.append(rng.choice(_TAGS) * (phrase.words[-1].pos == Pos.PARTICLE and rng.random() < 0.35) + "、")
        done = phrase.end
    return "".join(pieces) + text[done:]


def _varied(phrase: Phrase, rng: random.Random) -> str:
    """Speakers drop particles, and transcribers write some words in kana."""
    head, tail = phrase.head, phrase.tail
    if tail in ("を", "が", "は") and rng.random() < 0.1:
        tail = ""
    if len(phrase.words) < 3 and phrase.words[0] is phrase.core and phrase.core.cost < 5500 and rng.random() < 0.02:
        head = to_hiragana(phrase.core.reading) or head
    return head + tail


def with_fragment(text: str, analyser: Analyser, rng: random.Random, pool: list[str]) -> tuple[str, int, int] | None:
    """`text` with one fragment put in, and the fragment's span. `pool` gathers fragments for use elsewhere."""
    phrases = [
        phrase
        for phrase in phrases_of(text, analyser.words(text, respell=False))
        if phrase.core.pos not in (Pos.PARTICLE, Pos.AUXILIARY, Pos.FILLER, Pos.INTERJECTION)
        and phrase.text.isalnum()
        and len(phrase.text) > 1
    ]
    if not phrases:
        return None
    index = rng.randrange(len(phrases))
    pause = rng.choices(list(_BREAKS), list(_BREAKS.values()))[0]
    fragment = _start_of(phrases[index], rng)
    if not fragment:
        return None
    chance = rng.random()
    if is_hiragana(fragment):
        pool.append(fragment)
    if chance < 0.1 and (pause or len(fragment) > 2):
        fragment = _mispronounced(fragment, rng)
    elif chance < 0.17 and pause and index and is_hiragana(fragment):
        index -= 1  # the speaker goes back to put in another word first
    elif chance < 0.36 and pause and pool:
        fragment = rng.choice(pool)
    if fragment[-1] not in "っーん" and "ぁ" <= fragment[-1] <= "ヶ":
        fragment += rng.choices(["", "っ", "ー"], [86, 8, 6])[0]
    at = phrases[index].start
    return text[:at] + fragment + pause + text[at:], at, at + len(fragment)


def _start_of(phrase: Phrase, rng: random.Random) -> str:
    """The first morae of a phrase or its first characters, stopping short of a whole word where it can."""
    if rng.random() < (0.9 if "ァ" <= phrase.head[0] <= "ヶ" else 0.3):
        units = _MORA.findall(phrase.text)
        fragment = _some(units, rng)
        complete = {phrase.text[: word.end - phrase.start] for word in phrase.words if word.end >= phrase.core.end}
        is_stem = fragment == phrase.head and phrase.core.pos == Pos.VERB and phrase.core.form != Inflection.PLAIN
        return "" if (fragment in complete and not is_stem) or fragment.isascii() else fragment
    first = phrase.words[0]
    reading = to_hiragana(first.reading) or next(iter(readings_of(first.text)), "")
    if first.text != phrase.head or phrase.core.pos == Pos.VERB:
        reading += "".join(to_hiragana(word.reading) for word in phrase.words[1:2])
    fragment = _some(_MORA.findall(reading), rng)
    return to_katakana(fragment) if rng.random() < 0.02 else fragment


def _some(units: Sequence[str], rng: random.Random) -> str:
    weights = [42, 34, 15, 6, 2, 1][: max(0, len(units) - 1)]
    return "".join(units[: rng.choices(range(1, len(weights) + 1), weights)[0]]) if weights else ""


def _mispronounced(fragment: str, rng: random.Random) -> str:
    at = len(fragment) - 1 if rng.random() < 0.7 else rng.randrange(len(fragment))
    kana = to_hiragana(fragment[at])
    if not is_hiragana(kana):
        return fragment
    other = rng.choice("かきくけこさしすせそたちつてとなにのはひふまみもらりるれがごじだどば")
    misspoken = with_vowel(kana, rng.choice("あいうえお")) or other if rng.random() < 0.5 else other
    return fragment[:at] + (misspoken if kana == fragment[at] else to_katakana(misspoken)) + fragment[at + 1 :]
