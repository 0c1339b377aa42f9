"""Text cut down to fit a listing, a report or a window."""


def shortened(text: str, limit: int) -> str:
    return text if len(text) <= limit else f"{text[: limit // 2]}…{text[-limit // 2 :]}"


def surroundings(before: str, after: str, limit: int) -> tuple[str, str]:
    """The nearest characters on each side of something, with an ellipsis where more are left out."""
    return "…" * (len(before) > limit) + before[-limit:], opening(after, limit)


def opening(text: str, limit: int) -> str:
    return text[:limit] + "…" * (len(text) > limit)
