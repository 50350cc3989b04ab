"""Worker processes end with their parent, leave the talking to it, and never make up a verdict."""

import contextlib
import os
import signal
import subprocess
import sys

import pytest

pytestmark = pytest.mark.skipif(os.name != "posix", reason="needs signals")

PROGRAM = """
import os, signal, sys, time

mode = os.environ["MODE"]
if __name__ != "__main__" and mode == "loading":
    os.write(1, b"ready\\n")
    time.sleep(600)
if __name__ != "__main__" and mode == "dies at once":
    os._exit(1)

from engine import RuleError
from engine.cli import batch, evaluate, main

def judge(*_, **__):
    if mode == "busy":
        os.write(1, b"ready\\n")
        time.sleep(600)
    if mode == "dies":
        os.kill(os.getpid(), signal.SIGKILL)
    raise RuleError("a bad rule") if mode == "refuses" else KeyError("slot")

if mode != "works":
    evaluate.evaluate_under = judge
if __name__ == "__main__":
    signal.signal(signal.SIGINT, signal.default_int_handler)
    batch._ALONE_UP_TO, batch._worker_count = 0, lambda: 2
    main(sys.argv[1:])
"""
DEVICE = '{"separation": "1 m", "transmitters": [{"name": "A", "frequency": "900 MHz", "eirp": "1 mW"}]}\n'


@pytest.fixture
def start(tmp_path):
    """The workers share the process's pipes, so `communicate` returns only once all of them have ended."""
    (tmp_path / "program.py").write_text(PROGRAM)
    (tmp_path / "many.jsonl").write_text(DEVICE * 200)
    processes = []

    def run(mode, **environment):
        process = subprocess.Popen(
            [sys.executable, "program.py", "evaluate", "many.jsonl", "-j", "FCC", "--format", "jsonl"],
            cwd=tmp_path,
            env={**os.environ, "MODE": mode, "RFEXPOSURE_DEBUG": "", **environment},
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            text=True,
            start_new_session=True,
        )
        processes.append(process)
        return process

    yield run
    for process in processes:
        if not process.stderr.closed:
            with contextlib.suppress(OSError):
                os.killpg(process.pid, signal.SIGKILL)


def ending(process):
    errors = process.communicate(timeout=120)[1]
    return process.returncode, errors.strip()


def test_workers_give_every_result(start):
    process = start("works")
    assert len(process.stdout.readlines()) == 200
    assert ending(process) == (0, "")


@pytest.mark.parametrize("mode", ["busy", "works"])
@pytest.mark.parametrize("name", ["SIGKILL", "SIGTERM"])
def test_workers_end_quietly_with_a_parent_that_is_killed(start, mode, name):
    process = start(mode)
    process.stdout.readline()
    process.send_signal(signal.Signals[name])
    assert ending(process) == (-signal.Signals[name], "")


@pytest.mark.parametrize("mode", ["loading", "busy", "works"])
def test_ctrl_c_ends_them_all_without_a_traceback(start, mode):
    process = start(mode)
    process.stdout.readline()
    os.killpg(process.pid, signal.SIGINT)
    assert ending(process) == (130, "Interrupted.")


def test_a_closed_pipe_ends_them_all_quietly(start):
    process = start("works")
    process.stdout.readline()
    process.stdout.close()
    assert ending(process) == (141, "")


@pytest.mark.parametrize("mode", ["dies at once", "dies"])
def test_a_worker_that_dies_is_no_verdict(start, mode):
    status, errors = ending(start(mode))
    assert (status, "A worker process died" in errors, "Traceback" in errors) == (70, True, False)


def test_an_error_in_a_worker_keeps_its_kind_and_its_details(start):
    assert ending(start("refuses")) == (2, "a bad rule")
    status, errors = ending(start("fails"))
    assert (status, "KeyError" in errors, "Traceback" in errors) == (70, True, False)
    assert "in judge" in ending(start("fails", RFEXPOSURE_DEBUG="1"))[1]
