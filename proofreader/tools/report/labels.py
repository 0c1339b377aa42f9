"""The words that the reports and the editor share."""

from proofreader.engine.core.findings import Finding, Kind, Severity
from proofreader.engine.core.messages import Message
from proofreader.engine.rules.catalogue import families

KINDS = {
    Kind.TYPO: Message("Typo", "誤字"),
    Kind.UNKNOWN: Message("Unknown word", "未知語"),
    Kind.COLLOQUIAL: Message("Colloquial", "口語"),
    Kind.VERBOSE: Message("Wordy", "冗長"),
    Kind.REPAIR: Message("Self-repair", "言い直し"),
    Kind.FILLER: Message("Filler", "フィラー"),
    Kind.STYLE: Message("Style", "表記・文体"),
}
SEVERITIES = {
    Severity.ERROR: Message("Error", "エラー"),
    Severity.WARNING: Message("Warning", "警告"),
    Severity.HINT: Message("Hint", "ヒント"),
}
NOTICE = Message("Notice", "お知らせ")
DELETE = Message("(delete)", "（削除）")


def family_name(finding: Finding) -> Message:
    return families().get(finding.family, KINDS[finding.kind])
