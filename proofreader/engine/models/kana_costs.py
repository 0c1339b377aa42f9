"""How unlikely it is that one katakana word was typed for another, as minus the log10 of a probability."""

from collections import defaultdict
from functools import cache
from itertools import permutations

from proofreader.engine.core.edits import shared_ends
from proofreader.engine.japanese.kana import to_hiragana, vowel_of, with_vowel

# A difference that house styles disagree on, and so no typo.
VARIANT = 1.2
SIZE, VOICING, SWAP = 2.6, 3.3, 3.6
_LENGTH, _DOUBLING, _ALIKE, _DROP, _SAME_ROW, _OTHER = 3.6, 3.3, 3.8, 4.2, 4.8, 5.4

_VARIANTS = (
    "ヴァ,バ ヴィ,ビ ヴ,ブ ヴェ,ベ ヴォ,ボ ヴュ,ビュ ウィ,ウイ ウェ,ウエ ウォ,ウオ "
    "クォ,クオ クァ,クア クィ,クイ クェ,クエ "
    "グァ,グア イェ,イエ ティ,チ,テ ディ,ジ,デ トゥ,ツ フォ,ホ ジェ,ゼ シェ,セ イア,イヤ リア,リヤ ニア,ニヤ シア,シヤ "
    "キサ,クサ キス,クス ファ,ファー フィ,フィー ティ,ティー ディ,ディー スィ,シ ュア,ュアー"
)
_GROUPS = {
    SIZE: "アァ イィ ウゥ エェ オォ ヤャ ユュ ヨョ ツッ",
    VOICING: "カガ キギ クグ ケゲ コゴ サザ シジ スズ セゼ ソゾ タダ チヂ ツヅ テデ トド "
    "ハバパ ヒビピ フブプ ヘベペ ホボポ ジヂ ズヅ",
    _ALIKE: "シツ ソン ソリ ンー ンッ ンム ッー ャュョ ァィェォ クケ ウワ マア ユコ ナメ ヌス",
}
# By what was typed and what was meant.
_COSTS = {pair: cost for cost, groups in _GROUPS.items() for g in groups.split() for pair in permutations(g, 2)}
_COSTS |= {pair: VARIANT for group in _VARIANTS.split() for pair in permutations(group.split(","), 2)}
_COSTS |= {("ュミ", "ミュ"): SWAP, ("ニュ", "ュニ"): SWAP}
# The pairs of more than one kana, by the first that was typed.
_SOUNDS: defaultdict[str, list[tuple[str, str, float]]] = defaultdict(list)
for (_typed, _meant), _cost in _COSTS.items():
    if len(_typed + _meant) > 2:
        _SOUNDS[_typed[0]].append((_typed, _meant, _cost))
_SMALL = frozenset("ャュョァィェォ")
_TOO_DEAR, _ROUNDING = 8.0, 1e-6


def edit_cost(typed: str, meant: str, most: float = _TOO_DEAR) -> float:
    """A weighted edit distance, with transposition; `most` if it is no less."""
    return _cost_from(typed, 0, meant, 0, most)


def _cost_from(typed: str, i: int, meant: str, j: int, most: float) -> float:
    if typed[i:] == meant[j:]:
        return 0
    if most <= VARIANT:
        return most
    shared = shared_ends(typed[i:], meant[j:])[0]
    edits = _edits(typed, i + shared, meant, j + shared)
    if shared:  # a sound of two kana may begin with one that is the same
        edits += _sound_edits(typed, i + shared - 1, meant, j + shared - 1)
    for cost, next_i, next_j in sorted(edits):
        if cost < most:
            most = min(most, cost + _cost_from(typed, next_i, meant, next_j, most - cost + _ROUNDING))
    return most


def _edits(typed: str, i: int, meant: str, j: int) -> list[tuple[float, int, int]]:
    """Where the two differ: the cost of each edit, and the offsets after it."""
    edits = _sound_edits(typed, i, meant, j)
    if i < len(typed):
        edits.append((_extra_cost(typed, i), i + 1, j))
    if j < len(meant):
        edits.append((_missing_cost(meant, j), i, j + 1))
    if i < len(typed) and j < len(meant):
        edits.append((_change_cost(typed[i], meant[j], typed[i - 1] if i else ""), i + 1, j + 1))
        if typed[i : i + 2] == meant[j : j + 2][::-1]:
            edits.append((SWAP, i + 2, j + 2))
    return edits


def _sound_edits(typed: str, i: int, meant: str, j: int) -> list[tuple[float, int, int]]:
    edits = [
        (cost, i + len(one), j + len(other))
        for one, other, cost in _SOUNDS.get(typed[i : i + 1], ())
        if typed.startswith(one, i) and meant.startswith(other, j)
    ]
    # ジュ is one sound, and changes places as one.
    one, other = typed[i : i + 3], meant[j : j + 3]
    if len(one) == 3 and one in (other[2:] + other[:2], other[1:] + other[:1]) and not _SMALL.isdisjoint(one):
        edits.append((SWAP, i + 3, j + 3))
    return edits


def _extra_cost(typed: str, at: int) -> float:
    if typed[at] in "ーッァィゥェォ" and at == len(typed) - 1:
        return VARIANT
    if at and typed[at] == typed[at - 1]:
        return VARIANT if typed[at] == "ー" else _DOUBLING
    return _DROP if typed[at] in "ーッン" else _OTHER if at else _OTHER + 1


def _missing_cost(meant: str, at: int) -> float:
    if at == len(meant) - 1:
        # Loanwords are often clipped on purpose.
        return VARIANT if meant[at] == "ー" else _SAME_ROW
    return _LENGTH if meant[at] in "ーッン" else _DROP if at else _OTHER


@cache
def _change_cost(typed: str, meant: str, before: str) -> float:
    if "ー" in (typed, meant) and before:
        vowel = (typed + meant).replace("ー", "")
        if vowel in {"あ": "アァ", "い": "イィ", "う": "ウゥ", "え": "エイェィ", "お": "オウォゥ"}.get(
            vowel_of(before), ""
        ):
            return VARIANT
    if cost := _COSTS.get((typed, meant)):
        return cost
    same_row = vowel_of(meant) and with_vowel(to_hiragana(typed), vowel_of(meant)) == to_hiragana(meant)
    return _SAME_ROW if same_row else _OTHER
