"""The child process that checks every open document."""

import logging

from proofreader.engine.japanese.index import ensure_index, index_is_built
from proofreader.service.child import Parent
from proofreader.service.dispatch import Dispatcher
from proofreader.service.protocol import Envelope, Failed, Preparing, describe

logger = logging.getLogger(__name__)
_NICENESS = 5  # When cores are short, a keystroke goes before checking.


def _serve(parent: Parent) -> None:
    dispatcher = Dispatcher(parent.send)
    parent.listen(dispatcher.post)
    if not index_is_built():
        parent.send(Envelope(None, Preparing()))
        ensure_index()
    while True:
        if not dispatcher.step():
            dispatcher.rest()


def main() -> None:
    parent = Parent(_NICENESS)
    try:
        _serve(parent)
    except Exception as error:
        logger.exception("Checking stopped")
        parent.send(Envelope(None, Failed(describe(error))))


if __name__ == "__main__":
    main()
