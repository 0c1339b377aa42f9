import subprocess
import sys

import pytest

from proofreader.engine.core.passages import Passage
from proofreader.engine.core.settings import Settings
from proofreader.service.dispatch import Dispatcher
from proofreader.service.protocol import Answer, Ask, Checked, Close, Envelope, Failed, FindAll, Focus, Revise

LINES = [Passage(f"{day}日目は雨がずーっと降った。") for day in range(200)]
WHOLE = Revise(1, list(range(len(LINES))), dict(enumerate(LINES)), [], Settings())
# Reports what the process holds at the moment when its listening thread would start.
WATCHED_START = """
import os, sys, threading
from proofreader.service import server

def report(thread):
    is_detached = os.path.samestat(os.fstat(0), os.stat(os.devnull))
    print("numpy" in sys.modules, "rapidfuzz" in sys.modules, is_detached, file=sys.stderr, flush=True)
    os._exit(0)

threading.Thread.start = report
server.main()
"""


def served(*requests, on_reply=lambda dispatcher, envelope: None):
    replies = []

    def send(envelope):
        replies.append(envelope)
        on_reply(dispatcher, envelope)

    dispatcher = Dispatcher(send)
    for request in requests:
        dispatcher.post(Envelope(*request))
    while dispatcher.step():
        pass
    return replies


def checked(replies):
    return [number for number, reply in replies if isinstance(reply, Checked) and reply.findings]


@pytest.mark.parametrize("active", [0, 1, 2])
def test_the_active_document_is_checked_first(active):
    order = checked(served((0, WHOLE), (1, WHOLE), (2, WHOLE), (active, Focus())))
    assert list(dict.fromkeys(order)) == [active, *(number for number in range(3) if number != active)]


def test_a_closed_document_costs_no_more_work():
    assert set(checked(served((0, WHOLE), (1, WHOLE), (0, Close())))) == {1}


def test_an_error_in_one_document_leaves_the_others_running():
    replies = served((0, WHOLE._replace(passages={})), (1, WHOLE))
    assert [number for number, reply in replies if isinstance(reply, Failed)] == [0]
    assert set(checked(replies)) == {1}


def test_a_long_query_gives_way_to_the_window_that_the_user_moves_to():
    moves = [Envelope(1, Focus()), Envelope(1, WHOLE)]

    def move(dispatcher, envelope):
        while moves:
            dispatcher.post(moves.pop())

    replies = served((0, Ask(7, FindAll(LINES, Settings()))), on_reply=move)
    at = next(at for at, (_, reply) in enumerate(replies) if isinstance(reply, Answer))
    assert set(checked(replies[:at])) == {1}
    assert len(replies[at].message.value) == len(LINES)


def test_native_libraries_load_before_a_thread_waits_on_the_pipe():
    run = subprocess.run([sys.executable, "-c", WATCHED_START], input="", capture_output=True, text=True, check=True)
    assert run.stderr.split() == ["True"] * 3
