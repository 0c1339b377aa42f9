import subprocess
import sys

import psutil
import pytest

from proofreader.engine.runner import workers

SCRIPT = """
import time
from proofreader.engine.runner.workers import worker_pool
with worker_pool(3) as pool:
    busy = [pool.submit(time.sleep, 600) for _ in range(2)]
    pool.submit(int).result()
    print("started", flush=True)
    busy[0].result()
"""


@pytest.mark.parametrize("end", ["terminate", "kill"])
def test_busy_and_idle_workers_end_with_their_parent(end):
    with subprocess.Popen([sys.executable, "-c", SCRIPT], stdout=subprocess.PIPE) as parent:
        assert parent.stdout.readline().strip() == b"started"
        children = psutil.Process(parent.pid).children()
        assert len(children) >= 3
        getattr(parent, end)()
        try:
            # The pipe closes only when no worker holds it.
            assert parent.communicate(timeout=60)[0] == b""
        except subprocess.TimeoutExpired:
            for child in children:
                child.kill()
            raise


def test_windows_gets_no_more_workers_than_it_can_wait_for(monkeypatch):
    monkeypatch.setattr(workers, "sys", type("Windows", (), {"platform": "win32"}))
    with workers.worker_pool(128) as pool:
        assert pool._max_workers == 61
