"""Names for IPADIC's tags. They are plain strings, since an enum's members are slow to look up in a hot loop."""

from typing import Final


class Pos:
    """The part of speech: `Word.pos`."""

    NOUN: Final = "名詞"
    VERB: Final = "動詞"
    ADJECTIVE: Final = "形容詞"
    ADVERB: Final = "副詞"
    ADNOMINAL: Final = "連体詞"
    CONJUNCTION: Final = "接続詞"
    INTERJECTION: Final = "感動詞"
    FILLER: Final = "フィラー"
    PREFIX: Final = "接頭詞"
    PARTICLE: Final = "助詞"
    AUXILIARY: Final = "助動詞"
    SYMBOL: Final = "記号"
    SUDACHI_PUNCTUATION: Final = "補助記号"
    SUDACHI_NA_STEM: Final = "形状詞"
    SUDACHI_PREFIX: Final = "接頭辞"
    SUDACHI_SUFFIX: Final = "接尾辞"


class Sub:
    """The classes below a part of speech: `Word.subpos` and `Word.detail`."""

    GENERAL: Final = "一般"
    INDEPENDENT: Final = "自立"
    DEPENDENT: Final = "非自立"
    SUFFIX: Final = "接尾"
    SPECIAL: Final = "特殊"
    PRONOUN: Final = "代名詞"
    NUMBER: Final = "数"
    COUNTER: Final = "助数詞"
    SURU_NOUN: Final = "サ変接続"
    ADVERBIAL: Final = "副詞可能"
    NA_STEM: Final = "形容動詞語幹"
    NAI_STEM: Final = "ナイ形容詞語幹"
    BEFORE_NOUN: Final = "名詞接続"
    PROPER: Final = "固有名詞"
    PERSON: Final = "人名"
    SURNAME: Final = "人名,姓"
    GIVEN_NAME: Final = "人名,名"
    ORGANISATION: Final = "組織"
    PLACE: Final = "地域"
    CASE_PARTICLE: Final = "格助詞"
    BINDING_PARTICLE: Final = "係助詞"
    ADVERBIAL_PARTICLE: Final = "副助詞"
    CONJUNCTIVE_PARTICLE: Final = "接続助詞"
    PARALLEL_PARTICLE: Final = "並立助詞"
    FINAL_PARTICLE: Final = "終助詞"
    ADNOMINAL_PARTICLE: Final = "連体化"
    COMPOUND: Final = "連語"
    COMMA: Final = "読点"
    FULL_STOP: Final = "句点"
    OPENING_BRACKET: Final = "括弧開"
    CLOSING_BRACKET: Final = "括弧閉"
    SPACE: Final = "空白"
    ALPHABET: Final = "アルファベット"
    SUDACHI_COMMON_NOUN: Final = "普通名詞"
    SUDACHI_NUMERAL: Final = "数詞"
    SUDACHI_MAYBE_DEPENDENT: Final = "非自立可能"


class Paradigm:
    """The conjugation type: `Word.conjugation`."""

    ICHIDAN: Final = "一段"
    KURERU: Final = "一段・クレル"
    GODAN_KU: Final = "五段・カ行イ音便"
    GODAN_IKU: Final = "五段・カ行促音便"
    GODAN_GU: Final = "五段・ガ行"
    GODAN_SU: Final = "五段・サ行"
    GODAN_TSU: Final = "五段・タ行"
    GODAN_NU: Final = "五段・ナ行"
    GODAN_BU: Final = "五段・バ行"
    GODAN_MU: Final = "五段・マ行"
    GODAN_RU: Final = "五段・ラ行"
    GODAN_ARU: Final = "五段・ラ行特殊"
    GODAN_U: Final = "五段・ワ行促音便"
    SURU: Final = "サ変・スル"
    COMPOUND_SURU: Final = "サ変・−スル"
    KURU: Final = "カ変・来ル"
    ADJECTIVE: Final = "形容詞・アウオ段"
    II: Final = "形容詞・イイ"
    TA: Final = "特殊・タ"
    TAI: Final = "特殊・タイ"
    NAI: Final = "特殊・ナイ"
    UNINFLECTED: Final = "不変化型"
    # What the names of several types start with.
    ANY_GODAN: Final = "五段"
    ANY_SURU: Final = "サ変"
    ANY_KURU: Final = "カ変"
    ANY_ADJECTIVE: Final = "形容詞"
    ANY_AUXILIARY: Final = "特殊"


class Inflection:
    """The inflected form: `Word.form`."""

    PLAIN: Final = "基本形"
    EUPHONIC_PLAIN: Final = "音便基本形"
    IRREALIS: Final = "未然形"
    BEFORE_U: Final = "未然ウ接続"
    SPECIAL_IRREALIS: Final = "未然特殊"
    CONTINUATIVE: Final = "連用形"
    BEFORE_TA: Final = "連用タ接続"
    BEFORE_TE: Final = "連用テ接続"
    ATTRIBUTIVE: Final = "体言接続"
    SPECIAL_ATTRIBUTIVE: Final = "体言接続特殊"
    CONDITIONAL: Final = "仮定形"
    CONTRACTED_CONDITIONAL_1: Final = "仮定縮約１"
    CONTRACTED_CONDITIONAL_2: Final = "仮定縮約２"
    IMPERATIVE_E: Final = "命令ｅ"
    IMPERATIVE_RO: Final = "命令ｒｏ"
    BEFORE_GOZAI: Final = "連用ゴザイ接続"
    # What the names of several forms start with.
    ANY_IRREALIS: Final = "未然"
    ANY_CONTINUATIVE: Final = "連用"
    ANY_IMPERATIVE: Final = "命令"
    ANY_CLASSICAL: Final = "文語"


# Parts of speech, classes and the starts of forms that are often tested together.
FUNCTION_WORDS: Final = (Pos.PARTICLE, Pos.AUXILIARY)
BOUND_CLASSES: Final = (Sub.DEPENDENT, Sub.SUFFIX)
STEM_FORMS: Final = (Inflection.ANY_IRREALIS, Inflection.ANY_CONTINUATIVE)
