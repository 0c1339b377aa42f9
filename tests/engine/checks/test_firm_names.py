def firm_findings(check, text):
    return [finding for finding in check(text) if finding.rule.startswith("firm-")]


def test_the_spelling_beside_the_legal_form_wins_and_the_others_are_one_group(check):
    found = firm_findings(check, "キャゾネが発表した。\nキヤゾネ株式会社の本社。\n𠮷田氏はキャゾネにいた。")
    assert [(f.line, f.start, f.text, f.count) for f in found] == [(1, 0, "キャゾネ", 2), (3, 4, "キャゾネ", 2)]
    assert [(s.text, s.safe) for s in found[0].suggestions] == [("キヤゾネ", False)]


def test_otherwise_the_commoner_spelling_wins(check):
    (found,) = firm_findings(check, "髙田商事に行く。\n高田商事は近い。\n高田商事で働く。")
    assert (found.line, found.suggestions[0].text) == (1, "高田商事")


def test_kana_that_could_be_either_of_two_firms_is_left_alone(check):
    assert firm_findings(check, "伊藤商事と伊東商事とイトウ商事が来た。") == []


def test_proper_nouns_that_are_not_firms_are_left_to_other_checks(check):
    assert firm_findings(check, "山田商店でヴェネツィアとベネツィアの話をした。") == []
