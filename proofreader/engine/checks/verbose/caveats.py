"""What a rewrite may cost. A rule that names a caveat says so in its message and is never safe."""

from collections.abc import Iterable

from proofreader.engine.core.messages import Message

CAVEATS = {
    "hedge": Message(
        "The rewrite drops a hedge, so the statement becomes firmer.",
        "書き換えると含みがなくなり、断定が強まります。",
    ),
    "emphasis": Message(
        "The rewrite drops an emphasis or an explanatory tone.",
        "書き換えると強調や説明のニュアンスがなくなります。",
    ),
    "nuance": Message(
        "The rewrite changes the nuance slightly.",
        "書き換えるとニュアンスが少し変わります。",
    ),
    "also": Message(
        "The rewrite drops も, so it no longer says that this is one choice among several.",
        "書き換えると「も」がなくなり、ほかにも選べるというニュアンスが消えます。",
    ),
    "change": Message(
        "The rewrite no longer says that this came about or was arranged.",
        "書き換えると「そうなった」「そう決まった」というニュアンスがなくなります。",
    ),
    "courtesy": Message(
        "The rewrite changes the degree of courtesy.",
        "書き換えると敬意の度合いが変わります。",
    ),
    "ambiguity": Message(
        "The short form can also be read as a passive or as another verb, so check the meaning.",
        "短い形は受け身や別の動詞とも読めるので、意味を確かめてください。",
    ),
    "object": Message(
        "The rewrite takes the noun before の for the thing acted on, so check the meaning.",
        "「の」の前の語を動作の対象とみなして書き換えます。意味を確かめてください。",
    ),
}


def with_caveats(message: Message, names: Iterable[str]) -> Message:
    parts = [message, *(CAVEATS[name] for name in dict.fromkeys(names))]
    return Message(" ".join(part.en for part in parts), "".join(part.ja for part in parts))
