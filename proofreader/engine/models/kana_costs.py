"""How unlikely it is that one katakana word was typed for another, as minus the log10 of a probability."""

from itertools import permutations

from proofreader.engine.core.edits import shared_ends
from proofreader.engine.japanese.kana import to_hiragana, vowel_of, with_vowel

# A difference that house styles disagree on, and so no slip.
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


def slip_cost(typed: str, meant: str, limit: float = 99) -> float:
    """A weighted edit distance, with transposition; `limit` if it is no less."""
    head, tail = shared_ends(typed, meant)
    head, tail = max(0, head - 1), max(0, tail - 1)
    costs = {(head, head): 0.0}
    for i in range(head, len(typed) - tail + 1):
        for j in range(max(head, i - 2), min(len(meant) - tail, i + 3) + 1):
            if (i, j) in costs:
                for taken, given, cost in _steps(typed, i, meant, j):
                    if costs[i, j] + cost < costs.get((i + taken, j + given), limit):
                        costs[i + taken, j + given] = costs[i, j] + cost
    return costs.get((len(typed) - tail, len(meant) - tail), limit)


def _steps(typed: str, i: int, meant: str, j: int) -> list[tuple[int, int, float]]:
    one, other = typed[i : i + 1], meant[j : j + 1]
    steps = []
    if one:
        steps.append((1, 0, _extra_cost(typed, i)))
    if other:
        steps.append((0, 1, _missing_cost(meant, j)))
    if one and other:
        steps.append((1, 1, 0 if one == other else _change_cost(one, other, typed[i - 1 : i] if i else "")))
        if one != other and typed[i : i + 2] == meant[j : j + 2][::-1]:
            steps.append((2, 2, SWAP))
        if typed[i : i + 3] in (meant[j + 2 : j + 3] + meant[j : j + 2], meant[j + 1 : j + 3] + other):
            # ジュ is one sound, and changes places as one.
            steps.append((3, 3, SWAP if set(typed[i : i + 3]) & set("ャュョァィェォ") else 99))
        for taken, given in ((1, 2), (2, 1), (2, 2), (2, 3), (3, 2)):
            if cost := _COSTS.get((typed[i : i + taken], meant[j : j + given])):
                steps.append((taken, given, cost))
    return steps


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
