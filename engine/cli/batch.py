"""Run a job over many devices: in order, in bounded memory, on all cores, and past a bad one."""

import collections
import contextlib
import itertools
import os
import sys
import textwrap
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from engine.cli.options import BAD_INPUT
from engine.devices.model import Device
from engine.errors import InputError, printable
from engine.loading import LoadOptions, Pending, count_devices, pending_devices

_ALONE_UP_TO = 400  # fewer devices take less time than starting the processes does
_SHARE = 25
_MAX_WORKERS = 4  # each holds its own rules, and one process must write for them all


class Output(NamedTuple):
    status: int
    records: Sequence[str] = ()
    errors: Sequence[str] = ()


Job = Callable[[Device], Output]
"""It must be picklable."""


def run_batch(files: Sequence[Path], options: LoadOptions, job: Job, form: str, heading: str = "") -> int:
    """Write each device's records in the format `form`, and return the worst status."""
    if form != "text" and hasattr(sys.stdout, "reconfigure"):
        sys.stdout.reconfigure(encoding="utf-8", newline="\n", errors="backslashreplace")
    first, between = {"json": ("\n", ",\n"), "text": ("", "\n")}.get(form, ("", ""))
    sys.stdout.write("[" if form == "json" else heading)
    status, separator = 0, first
    with _progress(files, options) as advance:
        for output in _outputs(pending_devices(files, options), job):
            status = max(status, output.status)
            for record in output.records:
                sys.stdout.write(separator + (textwrap.indent(record, "  ") if form == "json" else record))
                separator = between
            for error in output.errors:
                print(error, file=sys.stderr)
            advance()
    sys.stdout.write("\n]\n" if form == "json" else "")
    return status


def _outputs(pending: Iterator[Pending], job: Job) -> Iterator[Output]:
    for item in itertools.islice(pending, _ALONE_UP_TO):
        yield _work(job, item)
    following = next(pending, None)
    if following is not None:
        yield from _in_processes(itertools.chain([following], pending), job)


def _work(job: Job, item: Pending) -> Output:
    try:
        return job(item.load())
    except InputError as error:
        located = all(problem.place for problem in error.problems)
        return Output(BAD_INPUT, (), [str(error) if located else f"{printable(item.label)}: {error}"])


_worker_job: list[Job] = []


def _start_worker(job: Job) -> None:
    _worker_job.append(job)


def _work_share(items: Iterable[Pending]) -> list[Output]:
    return [_work(_worker_job[0], item) for item in items]


def _in_processes(pending: Iterator[Pending], job: Job) -> Iterator[Output]:
    import multiprocessing
    from concurrent.futures import Future, ProcessPoolExecutor

    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    workers = min(cores, _MAX_WORKERS)
    if workers == 1:
        yield from (_work(job, item) for item in pending)
        return
    running: collections.deque[Future[list[Output]]] = collections.deque()
    with ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), _start_worker, (job,)) as pool:
        while share := list(itertools.islice(pending, _SHARE)):
            running.append(pool.submit(_work_share, share))
            if len(running) > 3 * workers:
                yield from running.popleft().result()
        while running:
            yield from running.popleft().result()


@contextlib.contextmanager
def _progress(files: Sequence[Path], options: LoadOptions) -> Iterator[Callable[[], None]]:
    """A bar on standard error, where that is a terminal and there are several devices."""
    total = count_devices(files, options) if sys.stderr.isatty() else 0
    if total is not None and total < 2:
        yield lambda: None
        return
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    # Results go around the bar only where they share its terminal; else they must keep to their own stream.
    shared = sys.stdout.isatty()
    console = Console(stderr=True, soft_wrap=True)
    with Progress(*columns, console=console, transient=True, redirect_stdout=shared) as bar:
        task = bar.add_task("Devices", total=total)
        yield lambda: bar.advance(task)
