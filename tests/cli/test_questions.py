"""The solve and sweep commands."""

import csv
import io
import json

import pytest


@pytest.fixture
def portable(examples):
    return examples / "portable-ble.yaml"


def test_solve_gives_each_answer_and_the_strictest(rfexposure, portable):
    # At 2480 MHz and 2.64 dBi: 2.717 mW of ERP is 2.427 mW, and 3.943 mW of EIRP is 2.147 mW.
    arguments = "solve", portable, "-j", "FCC", "-j", "ISED", "--find", "power"
    assert "power at most 2.14 mW under ISED issue-5, the strictest" in rfexposure(*arguments).out
    answers = json.loads(rfexposure(*arguments, "--format", "json").out)
    assert [(each["printed"], each["strictest"]) for each in answers] == [
        ("2.42 mW", False),
        ("2.14 mW", True),
    ]


def test_solve_exits_with_1_where_nothing_passes(rfexposure, portable):
    assert rfexposure("solve", portable, "-j", "FCC", "--find", "gain", "--tune-up", "10 dB").status == 1


def test_sweep_writes_a_row_for_each_point(rfexposure, portable):
    run = rfexposure(
        "sweep", portable, "-j", "FCC", "--vary", "power=1:100 mW:3:log", "--vary", "separation=5 mm:20 cm:2"
    )
    rows = [
        (row["power (mW)"], row["separation (mm)"], row["verdict"], row["mpe ratio"][:6])
        for row in csv.DictReader(io.StringIO(run.out))
    ]
    assert rows[2:] == [
        ("10.0", "5.0", "evaluation_required", ""),
        ("10.0", "200.0", "exempt", "0.0036"),
        ("100.0", "5.0", "evaluation_required", ""),
        ("100.0", "200.0", "exempt", "0.0365"),
    ]


@pytest.mark.parametrize(("name", "mark"), [("map.png", b"\x89PNG"), ("map.svg", b">evaluation required<")])
def test_sweep_draws_a_map(rfexposure, portable, tmp_path, name, mark):
    axes = "--vary", "power=0:30 dBm:20", "--vary", "separation=5:300 mm:20"
    assert (
        rfexposure("sweep", portable, "-j", "FCC", *axes, "--name", "$x^$", "-o", tmp_path / name).status == 0
    )
    assert mark in (tmp_path / name).read_bytes()


@pytest.mark.parametrize(
    ("vary", "message"),
    [
        ("power", "KEY=FROM:TO"),
        ("powr=1:2 mW", "'power'"),
        ("power=1:2", "unit is missing"),
        ("power=0:9 dBm:9999999", "number of points"),
        ("power=0:9 dBm:log", "linear unit"),
    ],
)
def test_a_bad_range_is_explained(rfexposure, portable, vary, message):
    run = rfexposure("sweep", portable, "-j", "FCC", "--vary", vary)
    assert (run.status, message in run.err) == (2, True)
