"""Words for people, in both of the product's languages."""

import locale
import os
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Message:
    """One statement in English and Japanese. It is plain text, never markup."""

    en: str
    ja: str

    def text(self, language: str) -> str:
        return self.ja if language == "ja" else self.en

    def format(self, **fields: object) -> "Message":
        """Fill `{name}` fields. A field that is itself a Message goes in in the matching language."""

        def filled(language: str) -> str:
            values = {name: v.text(language) if isinstance(v, Message) else v for name, v in fields.items()}
            return self.text(language).format(**values)

        return Message(filled("en"), filled("ja"))

    def about(self, name: object) -> "Message":
        """With a file's name in front."""
        return Message(f"{name}: {self.en}", f"{name}: {self.ja}")

    def __str__(self) -> str:
        return self.en

    def __reduce__(self) -> tuple[type["Message"], tuple[str, str]]:
        # Several times as fast to unpickle as a dataclass's own state, and the cached rules hold hundreds.
        return Message, (self.en, self.ja)


@dataclass(frozen=True, slots=True)
class Notice:
    """Something in a document that was not read, or not as its author would expect, and why."""

    code: str  # stable, for programs
    message: Message
    line: int | None = None  # from 1: the first line that it is true of


class ProofreaderError(Exception):
    """Bad input or a failed operation, with one line that names the cause."""

    def __init__(self, message: Message) -> None:
        super().__init__(message)
        self.message = message


def system_language() -> str:
    """ "ja" or "en": PROOFREADER_LANGUAGE if it is set, otherwise the system's."""
    names = (os.environ.get(name) for name in ("PROOFREADER_LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"))
    name = next(filter(None, names), None) or locale.getlocale()[0] or ""
    return "ja" if name.lower().startswith("ja") else "en"
