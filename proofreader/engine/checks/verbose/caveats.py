"""What a rewrite may cost. A rule that names a caveat says so in its message and is never safe."""

from collections.abc import Iterable

from proofreader.engine.core.messages import Message
from proofreader.engine.rules.catalogue import caveats


def with_caveats(message: Message, names: Iterable[str]) -> Message:
    parts = [message, *(caveats()[name] for name in dict.fromkeys(names))]
    return Message(" ".join(part.en for part in parts), "".join(part.ja for part in parts))
