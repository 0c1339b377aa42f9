"""One person, or one title in 『』, spelt two ways in a document."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from itertools import combinations, compress, count
from operator import attrgetter
from typing import NamedTuple, cast

from proofreader.engine.checks import Mention
from proofreader.engine.checks.marks import as_hint, mark_mention, words_of
from proofreader.engine.core.findings import Finding
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.dictionary import dictionary
from proofreader.engine.japanese.kana import KANJI, is_hiragana, is_kanji, to_katakana
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import Sub

_PERSON_RULE = "person-spelt-two-ways"
_ADDRESSED = re.compile("さん|氏|様|くん|ちゃん|監督|選手|先生|教授|社長|会長|店長|シェフ")
_NAME_BEFORE = re.compile(f"(?<![{KANJI}])[{KANJI}]{{2,5}}$")
_TITLE = re.compile("『([^『』]{4,40})』")
_DECORATION = re.compile(r"[\s・･=＝!?、。〜~:-]")
_LONGEST_NAME = 6
_SURNAME = 2
_FULL_NAME = 4
_LONG_TITLE = 6


class _Person(NamedTuple):
    surname: str
    given: str  # empty where the text has only the surname


def collect(paragraph: Paragraph, settings: Settings) -> list[Mention]:
    text, words = paragraph.text, paragraph.words
    spans: dict[int, int] = {}
    for index in compress(count(), map(Sub.SURNAME.__eq__, map(attrgetter("detail"), words))):
        start, end = words[index].start, words[index].end
        for word in words[index + 1 : index + 3]:
            if not (word.detail.startswith(Sub.PERSON) or (len(word.text) == 1 and word.subpos != Sub.SUFFIX)):
                break
            if not is_kanji(word.text) and word.detail != Sub.GIVEN_NAME:
                break
            end = word.end
        if end > words[index].end or _ADDRESSED.match(text, end):
            spans[start] = end
    # The dictionary lacks many of the rarer forms.
    for title in _ADDRESSED.finditer(text):
        name = _NAME_BEFORE.search(text, max(0, title.start() - _LONGEST_NAME), title.start())
        if name and _folded(name[0][:_SURNAME]) != name[0][:_SURNAME]:
            spans[name.start()] = name.end()
    mentions = [Mention(_person(text[start:end]), start, end, text[start:end]) for start, end in spans.items()]
    return mentions + [Mention(None, *title.span(1), title[1]) for title in _TITLE.finditer(text)]


@cache
def _plain_forms() -> dict[int, str]:
    return {ord(form): forms[0] for forms in words_of(_PERSON_RULE, "forms") for form in forms[1:]}


def _folded(name: str) -> str:
    return name.translate(_plain_forms())


@lru_cache(maxsize=5000)
def _person(name: str) -> _Person:
    surnames = [
        len(prefix)
        for prefix in dictionary().prefixes(_folded(name))
        if any(entry.detail == Sub.SURNAME for entry in dictionary().lookup(prefix))
    ]
    cut = max(surnames, default=_SURNAME)
    return _Person(name[:cut], name[cut:])


@lru_cache(maxsize=5000)
def _readings(part: str) -> frozenset[str]:
    entries = dictionary().lookup(part) + dictionary().lookup(_folded(part))
    return frozenset({_folded(part), *(entry.reading for entry in entries if entry.detail.startswith(Sub.PERSON))})


def review(mentions: Sequence[tuple[int, Mention]], settings: Settings) -> Iterator[Finding]:
    people = Counter(cast(_Person, mention.key) for _, mention in mentions if mention.key)
    usual = {**_surnames(people), **_full_names(people)}
    titles = _titles(Counter(mention.text for _, mention in mentions if not mention.key))
    for line, mention in mentions:
        if mention.key is None:
            if mention.text in titles:
                found = mark_mention("title-spelt-two-ways", line, mention, [titles[mention.text]])
                yield found if len(_bare(mention.text)) != len(_bare(titles[mention.text])) else as_hint(found)
        elif meant := usual.get(cast(_Person, mention.key)):
            name = "".join(meant)
            yield mark_mention(_PERSON_RULE, line, mention, [name], group=f"{_PERSON_RULE}:{name}")


def _surnames(people: Counter[_Person]) -> dict[_Person, _Person]:
    """The usual spelling of each surname that differs only in a character's form: 渡邊, 渡辺."""
    families: defaultdict[str, list[_Person]] = defaultdict(list)
    for person in people:
        families[_folded(person.surname)].append(person)
    usual = {}
    for family in (family for family in families.values() if len(family) > 1):
        introduced = [person for person in family if person.given]
        counts: Counter[str] = Counter()
        for person in family:
            counts[person.surname] += people[person]
        # A spelling that comes with a given name was likelier looked up, and may be another person's.
        best = max(counts, key=lambda name: (any(one.surname == name for one in introduced), counts[name]))
        for person in family:
            if not person.given and person.surname != best and all(one.surname != person.surname for one in introduced):
                usual[person] = _Person(best, "")
    return usual


def _full_names(people: Counter[_Person]) -> dict[_Person, _Person]:
    """The usual spelling of each full name that reads the same as another, and differs from it in one part."""
    groups: defaultdict[tuple[str, str], list[_Person]] = defaultdict(list)
    for person in (
        person for person, _ in people.most_common() if person.given and len("".join(person)) >= _FULL_NAME - 1
    ):
        for reading in _readings(person.surname):
            groups[reading, _folded(person.given)].append(person)
        for reading in _readings(person.given):
            groups[_folded(person.surname), reading].append(person)
    return {person: group[0] for group in groups.values() for person in group[1:] if person != group[0]}


@lru_cache(maxsize=5000)
def _bare(title: str) -> str:
    return _DECORATION.sub("", _folded(unicodedata.normalize("NFKC", title).casefold()))


def _is_slight(kana: str) -> bool:
    """Whether a title is still the same without it. With ね or よ it is another remark."""
    return kana in "ーッ" or (bool(is_hiragana(kana)) and kana not in "ねよ")


def _titles(titles: Counter[str]) -> dict[str, str]:
    """The usual spelling of each title that differs from another in its marks, its script or one kana."""
    groups: defaultdict[str, list[str]] = defaultdict(list)
    for title, _ in titles.most_common():
        bare = _bare(title)
        shorter = (bare[:at] + bare[at + 1 :] for at, kana in enumerate(bare) if _is_slight(kana))
        for shape in {bare, *(shorter if len(bare) >= _LONG_TITLE else ())}:
            groups[to_katakana(shape)].append(title)
    return {
        rare: usual
        for group in groups.values()
        for usual, rare in reversed(list(combinations(group[:_LONGEST_NAME], 2)))
        if titles[usual] > titles[rare] or _bare(usual) == _bare(rare) or len(usual) != len(rare)
    }
