"""A child process that installs or removes the deep check's model. The window cancels it by ending it."""

import logging
from queue import SimpleQueue

from proofreader.engine.core.messages import ProofreaderError
from proofreader.engine.models.verifier import installation
from proofreader.service.child import Parent
from proofreader.service.protocol import Answer, Envelope, Installing, InstallModel, describe

logger = logging.getLogger(__name__)
_NICENESS = 10


def main() -> None:
    parent = Parent(_NICENESS)
    requests: SimpleQueue[Envelope] = SimpleQueue()
    parent.listen(requests.put)
    shown = None

    def report(stage: installation.Stage, share: float) -> None:
        nonlocal shown
        news = Installing(stage is installation.Stage.DOWNLOAD, round(share, 2))
        if news != shown:
            shown = news
            parent.send(Envelope(None, news))

    while True:
        request, problem = requests.get().message, None
        try:
            installation.install(request.source, report) if isinstance(request, InstallModel) else installation.remove()
        except ProofreaderError as error:
            problem = error.message
        except Exception as error:
            logger.exception("The model could not be installed or removed")
            problem = describe(error)
        parent.send(Envelope(None, Answer(0, None, problem)))


if __name__ == "__main__":
    main()
