"""Time and memory to read a device of 100 and of 1,000 transmitters, in each format.

Run: python tests/benchmarks/input_scaling.py
"""

import csv
import json
import random
import tempfile
import time
import tracemalloc
from pathlib import Path

import openpyxl
import yaml

from engine import load_device

SIZES = (100, 1000)
RUNS = 5
UNITS = {"name": "", "frequency": "MHz", "power": "dBm", "tune_up": "dB", "gain": "dBi"}


def write(path, size, seed):
    """Each file has values of its own, so that no run profits from the cache of the one before."""
    chance = random.Random(f"{path.suffix} {size} {seed}")
    rows = [
        [f"Mode {n}", *(round(chance.uniform(*span), 4) for span in ((400, 6000), (0, 20), (0, 2), (0, 6)))]
        for n in range(size)
    ]
    table = [[f"{key} ({unit})" if unit else key for key, unit in UNITS.items()], *rows]
    entries = [
        {key: f"{value} {UNITS[key]}".strip() for key, value in zip(UNITS, row, strict=True)} for row in rows
    ]
    if path.suffix == ".xlsx":
        book = openpyxl.Workbook()
        for row in table:
            book.active.append(row)
        book.save(path)
        return
    with path.open("w", newline="") as stream:
        if path.suffix == ".csv":
            csv.writer(stream).writerows(table)
        else:
            (json.dump if path.suffix == ".json" else yaml.safe_dump)(
                {"transmitters": entries}, stream, indent=2
            )


def measure(path, size):
    """The least processor time in ms, and the peak of Python's allocations in MB."""
    times = []
    for seed in range(RUNS):
        write(path, size, seed)
        start = time.process_time()
        load_device(path, separation="20 cm")
        times.append(time.process_time() - start)
    write(path, size, RUNS)
    tracemalloc.start()
    load_device(path, separation="20 cm")
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return min(times) * 1e3, peak / 1e6


def main():
    print("| Format | 100 transmitters | 1,000 transmitters | Time ratio | Memory ratio |")
    print("|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        for kind in ("yaml", "json", "csv", "xlsx"):
            small, large = (measure(Path(folder) / f"device.{kind}", size) for size in SIZES)
            cells = [f"{ms:.0f} ms, {mb:.1f} MB" for ms, mb in (small, large)]
            print(f"| {kind} | {' | '.join(cells)} | {large[0] / small[0]:.1f} | {large[1] / small[1]:.1f} |")


if __name__ == "__main__":
    main()
