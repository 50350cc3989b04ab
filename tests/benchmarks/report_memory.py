"""Measure the memory of a long PDF report, and of the workbench over many reports.

The figure is the resident memory of a process and all its children together, sampled every 10 ms.
Give a number of transmitters to measure another size than 100.
"""

import contextlib
import json
import subprocess
import sys
import tempfile
import time
import urllib.request
from pathlib import Path

import psutil

BOUND_MB, BOUND_GROWTH, REPORTS = 1000, 1.2, 30
COMMAND = [sys.executable, "-m", "engine"]


def device(transmitters, variant=0):
    """No two transmitters are alike, and no two variants, so that no cache helps."""
    modes = [
        {
            "name": f"Mode {n}",
            "radio": f"Radio {n % 4}",
            "frequency": f"{700 + 50 * n}-{740 + 50 * n} MHz",
            "power": f"{10 + n % 13 + (n + variant) / 100:.2f} dBm",
            "gain": f"{1 + n % 5 + n / 100:.2f} dBi",
        }
        for n in range(transmitters)
    ]
    return {"name": "Many modes", "separation": "20 cm", "transmitters": modes}


def megabytes(process):
    total = 0
    with contextlib.suppress(psutil.NoSuchProcess):
        for each in (process, *process.children(recursive=True)):
            total += each.memory_info().rss
    return total / 1e6


def peak_of_a_report(folder, transmitters, jurisdiction):
    file, report = folder / "device.json", folder / f"{jurisdiction}.pdf"
    file.write_text(json.dumps(device(transmitters)))
    started, peak = time.perf_counter(), 0
    command = [*COMMAND, "report", file, "-j", jurisdiction, "-o", report]
    with psutil.Popen(command, stdout=subprocess.DEVNULL) as process:
        while process.poll() is None:
            peak = max(peak, megabytes(process))
            time.sleep(0.01)
    print(
        f"{transmitters} transmitters, -j {jurisdiction}: {peak:.0f} MB at the peak, "
        f"{time.perf_counter() - started:.0f} s, a file of {report.stat().st_size / 1e6:.1f} MB"
    )
    return peak


def growth_of_the_workbench(folder):
    command, levels = [*COMMAND, "serve", folder, "--no-browser"], []
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with psutil.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            address, _, token = server.stdout.readline().strip().partition("?token=")
            headers = {"Authorization": f"Bearer {token}", "Content-Type": "application/json"}
            for variant in range(REPORTS):
                body = json.dumps({"device": device(10, variant), "jurisdiction": "FCC"}).encode()
                with opener.open(urllib.request.Request(f"{address}api/report", body, headers)) as answer:
                    assert answer.read().startswith(b"%PDF")
                levels.append(megabytes(server))
        finally:
            server.terminate()
    after = (f"{levels[count - 1]:.0f} MB after {count}" for count in (1, 10, REPORTS))
    print(f"The workbench, over PDFs of 10 transmitters: {', '.join(after)}")
    return levels[-1] / levels[0]


def main(transmitters=100):
    with tempfile.TemporaryDirectory() as name:
        peaks = [peak_of_a_report(Path(name), transmitters, each) for each in ("FCC", "all")]
        growth = growth_of_the_workbench(Path(name))
    return int(max(peaks) > BOUND_MB or growth > BOUND_GROWTH)


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
