"""An answer of `solve` is one that a designer can build to."""

import csv
import io
import json
import math

import pytest

import engine
from tests.radios import device

SPHERE = 4 * math.pi * 400
"""In cm^2, at 20 cm."""
LTE_4 = {"name": "LTE Band 4", "frequency": "1710-1755 MHz", "power": "25 dBm"}


@pytest.fixture
def solved(rfexposure, tmp_path):
    def run(declared, *flags):
        (path := tmp_path / "device.json").write_text(json.dumps(declared))
        return rfexposure("solve", path, "-j", "FCC", *flags)

    return run


def test_the_whole_device_is_evaluated_at_the_answer(solved):
    def row(share, **keys):
        return {"frequency": "2450 MHz", "power": f"{share * SPHERE} mW", "gain": "0 dBi", **keys}

    declared = device("20 cm", row(0.1, radio="R"), row(0.7, radio="R"), row(0.35))
    answer = engine.solve(declared, "FCC", find="power", transmitter="A")
    assert (answer.value.value, answer.passes) == (pytest.approx(0.65 * SPHERE), False)
    assert (answer.result.verdict, len(answer.result.transmitters)) == ("exceeds_limit", 3)
    run = solved(declared, "--find", "power", "--transmitter", "A")
    assert (run.status, "exceeds_limit" in run.out) == (1, True)


def test_the_end_of_the_scale_is_no_answer(solved):
    tag = device("5 mm", frequency="8 GHz", power="0.05 mW", gain="2 dBi")
    answer = engine.solve(tag, "FCC", find="gain")
    assert (answer.value, answer.usable, answer.is_unlimited, answer.passes) == (None, None, True, True)
    run = solved(tag, "--find", "gain")
    assert (run.status, "is not limited by exposure" in run.out, "90" in run.out) == (0, True, False)


def test_a_dish_gets_no_more_than_a_perfect_aperture():
    dish = device(
        "1 km", category="fixed", frequency="14.25 GHz", power="1 W", gain="43 dBi", diameter="1.2 m"
    )
    perfect = 20 * math.log10(math.pi * 1.2 * 14.25e9 / 299_792_458)
    assert engine.solve(dish, "FCC", find="gain").value.value == pytest.approx(perfect)


def test_the_cautions_of_a_gain_describe_the_declared_antenna():
    bulb = device("20 cm", frequency="2402-2480 MHz", power="8 dBm", gain="1 dBi")
    answer = engine.solve(bulb, "FCC", find="gain")
    assert (answer.value.value, answer.cautions) == (pytest.approx(10 * math.log10(SPHERE) - 8), ())
    assert not any("diameter" in note.message for note in answer.notes)


@pytest.mark.parametrize(("frequency", "cap"), [("1710-1755 MHz", 5), ("1850-1910 MHz", None)])
def test_a_band_in_the_name_gives_its_cap_if_the_frequencies_fit(frequency, cap):
    answer = engine.solve(device("20 cm", LTE_4 | {"frequency": frequency}), "FCC", find="gain")
    assert (answer.cap and answer.cap.value, answer.usable_unknown is None) == (cap, cap is not None)


@pytest.mark.parametrize(
    ("separation", "own", "why"),
    [
        ("20 cm", {"frequency": "433 MHz"}, "No 'band' is declared"),
        ("20 cm", {"band": "U-NII-1"}, "An access point has another one"),
        ("10 cm", {"band": "U-NII-1"}, None),
    ],
)
def test_views_leave_usable_empty_where_the_cap_is_not_known(solved, separation, own, why):
    run = solved(device(separation, power="20 dBm", **own), "--find", "gain", "--each", "--format", "csv")
    (row,) = csv.DictReader(io.StringIO(run.out))
    assert (run.status, row["usable"] == "", (why or "") in row["remarks"]) == (0, why is not None, True)


@pytest.mark.parametrize("declared_gain", [{}, {"gain": "2 dBi"}])
def test_each_gives_one_set_of_gains_that_hold_together(solved, declared_gain):
    rows = [
        LTE_4 | {"radio": "Modem"},
        {"name": "LTE Band 12", "radio": "Modem", "frequency": "699 MHz", "power": "25 dBm"},
        {"name": "Radio", "frequency": "2450 MHz", "power": "20 dBm"},
    ]
    declared = device("20 cm", *(row | declared_gain for row in rows))
    gains = [
        each.together.value for each in engine.solve(declared, "FCC", find="gain", each=True, aim="compliant")
    ]
    halves = [10 * math.log10(limit * SPHERE / 2) - power for limit, power in ((699 / 1500, 25), (1, 20))]
    assert gains == pytest.approx([5, *halves], abs=0.011)
    at_once = device("20 cm", *(row | {"gain": f"{gain} dBi"} for row, gain in zip(rows, gains, strict=True)))
    assert engine.evaluate(at_once, "FCC").passes
    run = solved(declared, "--find", "gain", "--each")
    assert (run.status, "Together" in run.out) == (0, True)


def test_a_known_cap_holds_although_another_transmitter_has_none(solved):
    declared = device("20 cm", LTE_4, {"frequency": "433 MHz", "power": "1 mW"})
    assert "gain at most 5 dBi" in solved(declared, "--find", "gain").out


def test_each_of_one_radio_does_not_hide_a_mode_that_fails(solved):
    rows = [
        {"radio": "R", "frequency": "2450 MHz", "power": power, "gain": "0 dBi"} for power in ("1 W", "9 W")
    ]
    flags = "--find", "gain", "--each"
    assert [
        solved(device("20 cm", *rows), *flags, *more).status for more in ((), ("--transmitter", "A"))
    ] == [0, 1]


def test_an_answer_that_rests_on_an_inferred_grouping_says_so():
    rows = [
        {"name": f"WLAN MCS{i}", "frequency": "2437 MHz", "power": "20 dBm", "gain": "0 dBi"}
        for i in range(2)
    ]
    first, _ = engine.solve(device("20 cm", *rows, simultaneous="likely"), "FCC", find="gain", each=True)
    assert "all of them gives exceeds_limit" in first.cautions[0].message
