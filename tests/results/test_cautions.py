"""Margins, cautions, causes and needs."""

import math

import pytest
from pytest import approx

import engine
from tests.radios import EDITIONS, cautions, device

BLE = {"frequency": "2480 MHz", "power": "0.9 mW", "gain": "0 dBi"}
NFC = {"frequency": "13.56 MHz", "power": "34 nW", "gain": "0 dBi"}
WIFI = {"frequency": "2450 MHz", "power": "100 mW", "gain": "3 dBi"}
PTH = 3060 * 0.025 ** math.log10(3060 * 2.48**0.5 / 60)


def judged(*arguments, under="FCC", **keys):
    return engine.evaluate(device(*arguments, **keys), under)


@pytest.mark.parametrize("edition", EDITIONS)
def test_an_ordinary_device_has_no_caution(edition):
    result = judged("25 cm", WIFI | {"duty_cycle": "50 %"}, BLE, under=edition)
    assert [note.code for note in result.cautions] in ([], ["successor-differs"])
    assert judged("25 cm", **BLE, under=edition).passes


def test_the_margin_is_in_power_terms_and_of_the_worst_check_that_the_route_needs():
    assert judged("5 mm", **BLE).margin == engine.Quantity(approx(10 * math.log10(PTH / 0.9)), "dB")
    assert judged("5 mm", **BLE, evaluated={"sar_1g": "1.55 W/kg"}).margin.value == approx(
        10 * math.log10(1.6 / 1.55)
    )
    coils = judged(
        "1 m", frequency="50 kHz", count=2, evaluated={"e_field": "29 V/m", "h_field": "0.1 A/m"}, under="EU"
    )
    assert coils.margin.value == approx(20 * math.log10(87 / 58))
    over = judged("20 cm", frequency="2450 MHz", eirp="10 W")
    assert over.to_dict()["margin"] == {
        "value": approx(10 * math.log10(4 * math.pi * 400 / 10_000)),
        "unit": "dB",
    }


def test_no_figure_decides_where_an_evaluation_is_required():
    assert judged("5 mm", BLE, {"frequency": "140 GHz", "eirp": "1 W"}, simultaneous=[]).margin is None


def test_the_1_mw_exemption_is_no_basis_beside_the_sum_of_ratios():
    result = judged("5 mm", BLE, BLE)
    assert [(each.basis, each.margin.value) for each in result.transmitters] == [
        ("exemption-sar", approx(10 * math.log10(PTH / 0.9)))
    ] * 2
    assert result.margin.value == approx(10 * math.log10(PTH / 1.8))
    assert judged("5 mm", BLE, BLE, antenna_spacing="2 cm").transmitters[0].basis == "exemption-1mw"


def test_a_failing_row_shows_its_cause():
    (group,) = judged("5 mm", BLE | {"power": "1.58 mW"}, NFC | {"power": "2 mW"}).groups
    assert (group.cause, group.governing, "no valid term for B" in group.needs[0]) == ("total", None, True)
    (group,) = judged("5 mm", NFC | {"power": "0.6 mW", "count": 2}).groups
    assert (group.verdict, group.governing.ratio) == ("evaluation_required", approx(1.2))
    (found,) = judged("30 cm", frequency="2450 MHz", power="200 mW").transmitters
    assert (found.cause, found.governing) == ("mpe", None)


@pytest.mark.parametrize(("entered", "wanted"), [("e_field", "h_field"), ("h_field", "e_field")])
@pytest.mark.parametrize("edition", ["ISED", "EU", "AU"])
def test_a_need_asks_only_for_the_missing_field(edition, entered, wanted):
    results = {entered: {"e_field": "1 V/m", "h_field": "0.01 A/m"}[entered]}
    needs = " ".join(
        judged("30 cm", frequency="125 kHz", evaluated=results, under=edition).transmitters[0].needs
    )
    assert (wanted in needs, entered in needs) == (True, False)


def test_a_radio_in_no_group_is_a_caution_until_it_has_one_of_its_own():
    for groups, noted in (([["A", "B"]], True), ([["A", "B"], ["C"]], False), ([], False)):
        assert (
            "none of the groups" in cautions(judged("25 cm", WIFI, WIFI, WIFI, simultaneous=groups))
        ) == noted


@pytest.mark.parametrize(
    ("other", "noted"), [("wifi", True), ("ＷｉＦｉ", True), ("WiFi", False), ("LTE", False)]
)
def test_radio_names_that_differ_only_in_case_or_width_are_a_caution(other, noted):
    result = judged("25 cm", WIFI | {"radio": "WiFi"}, WIFI | {"radio": other})
    assert ("letter case or width" in cautions(result)) == noted


@pytest.mark.parametrize(
    ("edition", "frequency", "results"),
    [
        ("EU", "2450 MHz", {"sar_1g": "9 W/kg"}),
        ("FCC", "28 GHz", {"sar_1g": "9 W/kg"}),
        ("FCC", "2450 MHz", {"sar_10g": "1 W/kg"}),
        ("FCC", "140 GHz", {"power_density": "900 W/m^2"}),
        ("FCC", "140 GHz", {"h_field": "900 A/m"}),
    ],
)
def test_a_result_that_nothing_compares_is_a_caution(edition, frequency, results):
    result = judged("5 mm", **BLE | {"frequency": frequency}, evaluated=results, under=edition)
    assert (result.verdict, "Nothing compares" in cautions(result)) == ("exempt", True)


@pytest.mark.parametrize(
    ("edition", "separation", "keys", "words"),
    [
        ("ISED", "25 cm", {"frequency": "13.56 MHz", "power": "4 W", "gain": "-30 dBi"}, "small antenna may"),
        ("AU", "19 cm", {"frequency": "5800 MHz", "power": "19 mW", "gain": "30 dBi"}, "even at 20 cm"),
        ("FCC", "5 mm", {"frequency": "28 GHz", "power": "30 mW", "gain": "-10 dBi"}, "a low gain"),
        ("FCC", "19 cm", WIFI | {"power": "20 W", "evaluated": {"sar_1g": "1.5 W/kg"}}, "whole body"),
        ("AU", "20 cm", {"frequency": "40.68 MHz", "evaluated": {"power_density": "1 W/m^2"}}, "both fields"),
        (
            "FCC",
            "20 cm",
            {"frequency": "915 MHz", "field_strength": "1 V/m", "measured_at": "1 mm"},
            "too low",
        ),
        ("EU", "0 mm", BLE | {"body_part": "implant", "exposure": "occupational"}, "outside work"),
    ],
)
def test_a_pass_on_doubtful_ground_is_a_caution(edition, separation, keys, words):
    result = judged(separation, under=edition, **keys)
    assert (result.passes, words in cautions(result)) == (True, True)


@pytest.mark.parametrize("edition", EDITIONS)
@pytest.mark.parametrize("dish", [{}, {"diameter": "1.2 m"}])
def test_a_field_strength_from_inside_a_beam_grants_nothing(edition, dish):
    keys = {"frequency": "14.25 GHz", "field_strength": "100 V/m", "measured_at": "3 m", "gain": "43 dBi"}
    assert {judged(at, under=edition, **keys, **dish).verdict for at in ("3 m", "30 m")} == {
        "evaluation_required"
    }


def test_a_gain_that_implies_a_near_field_is_a_caution():
    keys = {"frequency": "14.25 GHz", "power": "1 mW", "gain": "43.2 dBi"}
    assert ["'diameter'" in cautions(judged(at, **keys)) for at in ("5 m", "50 m")] == [True, False]


def test_cautions_stand_under_the_verdict_and_the_other_notes_are_counted(rfexposure, examples, monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")
    arguments = "evaluate", examples / "portable-ble.yaml", "-j"
    lines = rfexposure(*arguments, "ISED", "--duty-cycle", "99 %").out.splitlines()
    assert lines[1].startswith("  Caution: ISED RSS-102 Issue 6")
    assert "General population, no reflection, at 5 mm. Duty cycle: BLE 99 %." in " ".join(lines)
    assert (lines[-1].endswith("add --notes to see them."), "superseded by" in " ".join(lines)) == (
        True,
        False,
    )
    assert "superseded by" in rfexposure(*arguments, "ISED", "--notes").out
    assert len(rfexposure(*arguments, "all").out.splitlines()) <= 24
