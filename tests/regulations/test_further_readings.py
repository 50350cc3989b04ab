"""Coils, chargers, scaled results, 6 GHz near the body, dishes, and limits that fit no plane wave."""

import math

import pytest

import engine
from tests.countries import country
from tests.radios import EDITIONS, cautions, device


@pytest.mark.parametrize("edition", EDITIONS)
@pytest.mark.parametrize(
    "form",
    [
        {"eirp": "-60 dBm"},
        {"erp": "-60 dBm", "gain": "0 dBi"},
        {"field_strength": "0 dBuV/m", "measured_at": "300 m"},
    ],
)
def test_what_a_coil_radiates_earns_no_exemption_at_the_body(edition, form):
    assert not engine.evaluate(device("0 mm", frequency="6.78 MHz", **form), edition).passes


@pytest.mark.parametrize(
    ("second", "groups", "expected"),
    [("120-140 kHz", None, True), ("326 kHz", None, False), ("127 kHz", [["A"], ["B"]], False)],
)
def test_separate_coils_get_a_caution_if_they_transmit_simultaneously_on_one_frequency(
    second, groups, expected
):
    fields = {"evaluated": {"e_field": "2 V/m", "h_field": "0.2 A/m"}}
    coils = device(
        "20 cm", fields | {"frequency": "127 kHz"}, fields | {"frequency": second}, simultaneous=groups
    )
    assert ("in phase" in cautions(engine.evaluate(coils, "FCC"))) == expected


@pytest.mark.parametrize(
    ("sar", "power", "words"),
    [(0.5, 12, ""), (0.5, 12.1, "more than 2 dB"), (1.7, 9, "scaled down"), (1.5, 9, "")],
)
def test_a_result_that_is_scaled_far_gets_a_caution(sar, power, words):
    results = {"sar_1g": f"{sar} W/kg", "at": {"power": "10 dBm"}}
    result = engine.evaluate(
        device("5 mm", frequency="2437 MHz", power=f"{power} dBm", evaluated=results), "FCC"
    )
    assert (result.passes, words in cautions(result), bool(result.cautions)) == (True, True, bool(words))


@pytest.mark.parametrize("edition", ["ISED:issue-5", "ISED:issue-6"])
@pytest.mark.parametrize(
    ("results", "verdict"),
    [
        ({"sar_1g": "0.4 W/kg"}, "evaluation_required"),
        ({"apd": "3 W/m^2"}, "evaluation_required"),
        ({"sar_1g": "0.4 W/kg", "apd": "3 W/m^2"}, "compliant"),
        ({"sar_1g": "1.7 W/kg", "apd": "3 W/m^2"}, "exceeds_limit"),
        ({"sar_1g": "0.4 W/kg", "apd": "21 W/m^2"}, "exceeds_limit"),
    ],
)
def test_canada_needs_sar_and_absorbed_density_at_6_ghz(edition, results, verdict):
    own = {"frequency": "6500 MHz", "power": "13 dBm", "gain": "0 dBi", "evaluated": results}
    assert engine.evaluate(device("25 mm", **own), edition).verdict == verdict


def test_an_absorbed_density_enters_the_sums():
    own = {"frequency": "6500 MHz", "count": 2, "evaluated": {"sar_1g": "0.2 W/kg", "apd": "12 W/m^2"}}
    (group,) = engine.evaluate(device("5 mm", **own), "ISED").groups
    assert (group.verdict, group.check("total").ratio) == ("evaluation_required", pytest.approx(1.2))


def test_an_absorbed_density_that_nothing_compares_is_a_caution():
    own = {"frequency": "6500 MHz", "power": "0.5 mW", "gain": "0 dBi", "evaluated": {"apd": "99 W/m^2"}}
    assert "Nothing compares" in cautions(engine.evaluate(device("5 mm", **own), "FCC"))


@pytest.mark.parametrize("edition", EDITIONS)
@pytest.mark.parametrize(("apd", "warns"), [("4 W/m^2", False), ("90 W/m^2", True)])
def test_a_low_result_does_not_hide_a_high_absorbed_density(edition, apd, warns):
    own = {"frequency": "6500 MHz", "evaluated": {"power_density": "1 W/m^2", "apd": apd}}
    result = engine.evaluate(device("30 cm", **own), edition)
    assert (result.passes, "Nothing compares the absorbed" in cautions(result)) == (True, warns)


@pytest.mark.parametrize("category", ["fixed", "portable"])
def test_the_pulse_limit_uses_the_model_of_the_dish(category):
    own = {
        "frequency": "14.25 GHz",
        "power": "100 W",
        "gain": "43.2 dBi",
        "diameter": "1.2 m",
        "efficiency": "65 %",
    }
    result = engine.evaluate(device("5 m", category=category, duty_cycle="1 %", **own), "EU")
    assert result.transmitters[0].check("pulse").value.si == pytest.approx(16 * 0.65 * 100 / (math.pi * 1.44))


@pytest.mark.parametrize(
    ("own", "verdict"),
    [
        # At 1 m, 5 V/m take 0.833 W. The density limit would allow 62.8 W.
        ({"eirp": "0.8 W"}, "compliant"),
        ({"eirp": "0.9 W"}, "exceeds_limit"),
        ({"eirp": "0.5 W", "count": 2}, "exceeds_limit"),
        ({"eirp": "0.4 W", "count": 2}, "compliant"),
        ({"evaluated": {"power_density": "0.06 W/m^2"}}, "compliant"),
        ({"evaluated": {"power_density": "0.07 W/m^2"}}, "exceeds_limit"),
    ],
)
def test_a_field_limit_that_is_stricter_than_the_density_limit_is_checked(tmp_path, own, verdict):
    folder = country(tmp_path, ("0.97 * f^0.5", "5"))
    assert (
        engine.evaluate(device("1 m", frequency="2000 MHz", **own), "Utopia", rules=folder).verdict == verdict
    )
