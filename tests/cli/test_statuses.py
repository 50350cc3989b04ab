"""The exit statuses 0 and 1 are verdicts, and nothing else."""

import os
import signal
import subprocess
import sys

import pytest

from engine.cli import evaluate

posix = pytest.mark.skipif(os.name != "posix", reason="needs signals and pipes")
COMMAND = [sys.executable, "-m", "engine"]


@pytest.fixture
def failing(rfexposure, examples, monkeypatch):
    """Run a command in which an error is raised."""
    monkeypatch.delenv("RFEXPOSURE_DEBUG", raising=False)

    def run(error):
        def fail(*_, **__):
            raise error

        monkeypatch.setattr(evaluate, "evaluate_under", fail)
        return rfexposure("evaluate", examples / "portable-ble.yaml", "-j", "FCC")

    return run


@pytest.mark.parametrize("error", [KeyError("slot"), EOFError(), MemoryError(), SystemExit("gave up")])
def test_an_internal_error_is_70_and_owns_up_without_a_traceback(failing, error):
    run = failing(error)
    assert run.status == 70
    assert all(
        part in run.err for part in (type(error).__name__, "fault of the engine", "RFEXPOSURE_DEBUG=1")
    )
    assert "Traceback" not in run.err


def test_the_details_of_an_internal_error_can_be_had(failing, monkeypatch):
    monkeypatch.setenv("RFEXPOSURE_DEBUG", "1")
    run = failing(KeyError("slot"))
    assert (run.status, "Traceback" in run.err, "in fail" in run.err) == (70, True, True)


def test_an_interrupt_is_130_even_inside_another_error(failing):
    wrapped = ImportError("a library could not load")
    wrapped.__context__ = KeyboardInterrupt()
    for error in (KeyboardInterrupt(), wrapped):
        run = failing(error)
        assert (run.status, run.err.strip()) == (130, "Interrupted.")


@pytest.mark.parametrize("arguments", [[], ["nothing"], ["evaluate"], ["rules"], ["new", "--bad"]])
def test_bad_usage_is_2(rfexposure, arguments):
    run = rfexposure(*arguments)
    assert (run.status, "Usage:" in run.err) == (2, True)


def test_the_help_lists_the_statuses(rfexposure):
    run = rfexposure("--help")
    assert run.status == 0
    assert {"0", "1", "2", "70", "130", "141"} <= {line.split()[0] for line in run.out.splitlines() if line}


@pytest.fixture
def closed_pipe():
    reading, writing = os.pipe()
    os.close(reading)
    yield writing
    os.close(writing)


@posix
@pytest.mark.parametrize(
    "line",
    [
        "--help",
        "rules --help",
        "new",
        "rules show FCC",
        "evaluate portable-ble.yaml -j FCC",
        "evaluate portable-ble.yaml portable-ble.yaml -j FCC",  # rich meets the closed pipe first
        "evaluate portable-ble.yaml -j all --format json",
    ],
)
def test_a_closed_pipe_is_141_and_quiet(examples, closed_pipe, line):
    buffered = {name: value for name, value in os.environ.items() if name != "PYTHONUNBUFFERED"}
    done = subprocess.run(
        [*COMMAND, *line.split()], stdout=closed_pipe, stderr=subprocess.PIPE, cwd=examples, env=buffered
    )
    assert (done.returncode, done.stderr) == (141, b"")


@posix
def test_bad_input_is_2_even_where_that_cannot_be_said(closed_pipe):
    assert subprocess.run([*COMMAND, "rules", "show", "-j", "Mars"], stderr=closed_pipe).returncode == 2


@posix
def test_a_verdict_needs_no_standard_output(examples):
    command = [
        "sh",
        "-c",
        '"$@" >&-',
        "sh",
        *COMMAND,
        "evaluate",
        examples / "portable-ble.yaml",
        "-j",
        "FCC",
    ]
    assert subprocess.run(command).returncode == 0


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs a full disk")  # noqa: PTH110
def test_a_full_disk_is_no_verdict(examples):
    with open("/dev/full", "w") as full:  # noqa: PTH123
        command = [*COMMAND, "evaluate", examples / "portable-ble.yaml", "-j", "FCC"]
        done = subprocess.run(command, stdout=full, stderr=subprocess.PIPE, text=True)
    assert (done.returncode, done.stderr.count("\n"), "incomplete" in done.stderr) == (2, 1, True)


@posix
def test_ctrl_c_is_130():
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen(
        [*COMMAND, "evaluate", "-", "-j", "FCC"],
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # a background job ignores it
        **pipes,
    ) as process:
        process.stdin.write("{}\n" * 20)
        process.stdin.flush()
        process.stderr.readline()  # it is at work
        process.send_signal(signal.SIGINT)
        errors = process.stderr.read()
    assert (process.returncode, "Traceback" in errors) == (130, False)
