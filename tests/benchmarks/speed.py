"""Measure each kind of work beside its peer in the same run: python tests/benchmarks/speed.py [LINE ...]

LINE is device, trail, sweep, start, scale or batch; all by default. Exits with 1 if a bound is missed.
"""

import json
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

import engine

EXAMPLE = Path(__file__).parents[2] / "examples" / "portable-ble.yaml"
COMMAND = [sys.executable, "-m", "engine"]
COUNT, ROUNDS = 100, 90
# 47 CFR 1.1310 Table 1, general population, in mW/cm^2, for the peers.
ROWS = [
    (0.3, 1.34, "100"),
    (1.34, 30, "180 / f ^ 2"),
    (30, 300, "0.2"),
    (300, 1500, "f / 1500"),
    (1500, 100000, "1"),
]


def best_of(rounds, *works):
    """The least time of each, taken in turns so that all see the same machine."""
    times = [[] for _ in works]
    for index in range(rounds):
        for own, work in zip(times, works, strict=True):
            start = time.perf_counter()
            work(index)
            own.append(time.perf_counter() - start)
    return [min(own) for own in times]


def report(name, ours, peer, bound):
    ratio = ours / peer
    print(f"{name:<44}{ours * 1e3:9.3f} ms, peer {peer * 1e3:9.3f} ms: {ratio:5.2f} x (at most {bound})")
    return ratio <= bound


def random_device(chance, ranged=False):
    low = round(chance.uniform(400, 5800), 3)
    transmitter = {
        "name": "Radio",
        "frequency": f"{low}-{low + 78:.3f} MHz" if ranged else f"{low} MHz",
        "power": f"{chance.uniform(-5, 33):.3f} dBm",
        "gain": f"{chance.uniform(-2, 9):.2f} dBi",
    }
    return {
        "name": "Device",
        "separation": f"{chance.uniform(0.5, 80):.2f} cm",
        "transmitters": [transmitter],
    }


def zen_decision():
    import zen

    table = {
        "hitPolicy": "first",
        "passThrough": True,
        "inputs": [{"id": "f", "name": "f", "field": "f"}],
        "outputs": [{"id": "limit", "name": "limit", "field": "limit"}],
        "rules": [{"_id": str(low), "f": f"[{low}..{high}]", "limit": limit} for low, high, limit in ROWS],
    }
    ratio = {"id": "r", "key": "ratio", "value": "eirp / (4 * 3.141592653589793 * r ^ 2) / limit"}
    kinds = [
        ("inputNode", {}),
        ("decisionTableNode", table),
        ("expressionNode", {"expressions": [ratio]}),
        ("outputNode", {}),
    ]
    nodes = [{"id": kind, "name": kind, "type": kind, "content": content} for kind, content in kinds]
    edges = [{"id": str(i), "sourceId": nodes[i]["id"], "targetId": nodes[i + 1]["id"]} for i in range(3)]
    return zen.ZenEngine().create_decision(json.dumps({"nodes": nodes, "edges": edges}))


def beside_zen(name, work, devices, bound):
    """`work` gets each device once. The peer gets each one's first transmitter, at its lowest frequency."""
    decision = zen_decision()
    answer = decision.evaluate({"f": 750, "eirp": 100, "r": 20}, {"trace": True})["result"]["ratio"]
    assert abs(answer / (100 / (4 * np.pi * 400) / 0.5) - 1) < 1e-9

    def fact(device):
        device = engine.load_device(device)
        own = device.transmitters[0]
        eirp = own.power.si * 1e3 * own.gain[0].si
        return {"f": own.frequency[0].low.value, "eirp": eirp, "r": device.separation.value}

    rounds = [devices[start : start + COUNT] for start in range(0, len(devices), COUNT)]
    facts = [[fact(each) for each in batch] for batch in rounds]

    def ours(index):
        for each in rounds[index]:
            work(each)

    def peer(index):
        for each in facts[index]:
            decision.evaluate(each, {"trace": True})

    return report(name, *(took / COUNT for took in best_of(len(rounds), ours, peer)), bound)


def drawn(seed, ranged=False):
    chance = random.Random(seed)
    return [random_device(chance, ranged) for _ in range(COUNT * ROUNDS)]


def verdict(device):
    return engine.evaluate(device, "FCC").verdict


def device():
    combo = engine.load_device(EXAMPLE.with_name("wifi-bluetooth-combo.yaml"))
    lines = (
        ("One device, one frequency", list(map(engine.load_device, drawn(1))), 0.5),
        ("One device, a range", list(map(engine.load_device, drawn(2, ranged=True))), 0.5),
        ("The verdict of wifi-bluetooth-combo.yaml", [combo] * (COUNT * ROUNDS), 4),
    )
    return min(beside_zen(name, verdict, devices, bound) for name, devices, bound in lines)


def trail():
    def as_data(device):
        return engine.evaluate(device, "FCC").to_dict()

    def explained(device):
        result = engine.evaluate(device, "FCC")
        return result.to_dict(), result.explain()

    lines = (("A mapping in, to_dict() out", as_data, 1.5), ("The same, and explain()", explained, 3))
    return min(beside_zen(name, work, drawn(name), bound) for name, work, bound in lines)


def sweep():
    chance, count = np.random.default_rng(1), 1_000_000
    f, dbm, cm = (
        10 ** chance.uniform(0, 5, count),
        chance.uniform(0, 40, count),
        chance.uniform(20, 200, count),
    )
    loaded = engine.load_device(EXAMPLE)

    def by_hand(_):
        limit = np.select(
            [f <= 1.34, f <= 30, f <= 300, f <= 1500, f <= 100000],
            [100, 180 / f**2, 0.2, f / 1500, 1],
            np.nan,
        )
        return 10 ** ((dbm + 2.64) / 10) / (4 * np.pi * cm**2) / limit

    def by_engine(_):
        varied = {"frequency": (f, "MHz"), "power": (dbm, "dBm"), "separation": (cm, "cm")}
        return engine.sweep(loaded, "FCC", checks=["mpe"], **varied).ratio["mpe"]

    np.testing.assert_allclose(by_engine(0), by_hand(0), rtol=1e-9)
    return report("Sweep of 1,000,000 points", *best_of(9, by_engine, by_hand), 2)


def start():
    def run(command):
        return lambda _: subprocess.run(command, check=True, stdout=subprocess.DEVNULL)

    ours, peer = (
        run([*COMMAND, "evaluate", EXAMPLE, "-j", "FCC"]),
        run([sys.executable, "-c", "import sympy"]),
    )
    return report("rfexposure evaluate, whole process", *best_of(9, ours, peer), 0.6)


def scale():
    def work(count):
        chance = random.Random(1)
        listed = [random_device(chance, True)["transmitters"][0] | {"name": f"T{n}"} for n in range(count)]
        big = {"name": "Device", "separation": "30 cm", "transmitters": listed}
        return lambda _: [result.to_dict() and result.explain() for result in [engine.evaluate(big, "FCC")]]

    many, few = best_of(3, work(1000), work(100))
    return report("A transmitter among 1,000, beside among 100", many / 1000, few / 100, 1.5)


def memory_of(pid):
    """Resident megabytes of a process and its children, on Linux."""
    try:
        pages = int(Path(f"/proc/{pid}/statm").read_text().split()[1])
        children = [
            c for task in Path(f"/proc/{pid}/task").iterdir() for c in (task / "children").read_text().split()
        ]
    except OSError:
        return 0
    return pages * os.sysconf("SC_PAGE_SIZE") / 1e6 + sum(map(memory_of, children))


def batch():
    chance, measured = random.Random(1), []
    with tempfile.TemporaryDirectory() as folder:
        for count in (10_000, 100_000):
            path = Path(folder, "devices.jsonl")
            path.write_text("".join(json.dumps(random_device(chance)) + "\n" for _ in range(count)))
            began, before, peak = time.perf_counter(), sum(os.times()[2:4]), 0
            process = subprocess.Popen(
                [*COMMAND, "evaluate", path, "-j", "FCC", "--format", "jsonl"], stdout=subprocess.DEVNULL
            )
            while process.poll() is None:
                peak = max(peak, memory_of(process.pid))
                time.sleep(0.05)
            took = time.perf_counter() - began
            assert process.returncode in (0, 1)
            cores = (sum(os.times()[2:4]) - before) / took
            print(f"{count:,} devices, JSON Lines in and out: {took:.1f} s, {peak:.0f} MB, {cores:.1f} cores")
            measured.append((took / count, peak))
    linear = report("A device among 100,000, beside among 10,000", measured[1][0], measured[0][0], 1.2)
    return linear and max(peak for _, peak in measured) < 300


if __name__ == "__main__":
    lines = {line.__name__: line for line in (device, trail, sweep, start, scale, batch)}
    outcomes = [lines[name]() for name in sys.argv[1:] or lines]
    sys.exit(0 if all(outcomes) else 1)
