"""Transmitters that send together."""

import math

import pytest
from pytest import approx

import engine
from tests.radios import device


def group(jurisdiction, *arguments, **keys):
    (found,) = engine.evaluate(device(*arguments, **keys), jurisdiction).groups
    return found


def radio(power, frequency="2450 MHz", **keys):
    return {"frequency": frequency, "power": power, "gain": "0 dBi", **keys}


def evaluated(frequency="2450 MHz", **results):
    return {"frequency": frequency, "evaluated": results}


@pytest.mark.parametrize(
    ("power", "spacing", "outcome"),
    [
        ("0.499 mW", {}, "pass"),
        ("0.5 mW", {}, "fail"),
        ("1 mW", {"antenna_spacing": "20 mm"}, "pass"),
        ("1 mW", {"antenna_spacing": "19.9 mm"}, "fail"),
    ],
)
def test_small_sources_add_to_less_than_1_mw_or_keep_2_cm_apart(power, spacing, outcome):
    found = group("FCC", "5 mm", radio(power, "13.56 MHz", count=2), **spacing)
    assert (found.name, found.check("exemption-1mw").outcome) == ("2 x A", outcome)


def test_a_radio_enters_each_sum_with_its_worst_mode_for_that_sum():
    modes = radio("1 W", radio="R"), radio("500 mW", "450 MHz", radio="R", count=1)
    found = group("FCC", "20 cm", *modes, radio("100 mW", count=3))
    assert found.check("exemption-1mw").value.value == approx(1300)
    assert found.check("exemption-sum").ratio == approx(500 / 918 + 300 / 3060)
    assert found.check("mpe").ratio == approx((500 / 0.3 + 300) / (4 * math.pi * 400))
    assert [(term.member, term.transmitter, term.count) for term in found.check("mpe").terms] == [
        ("R", "B", 1),
        ("C", "C", 3),
    ]


def test_a_mode_without_a_term_leaves_the_sum_open():
    found = group(
        "FCC", "5 mm", radio("1 mW", radio="R"), radio("1.1 mW", "13.56 MHz", radio="R"), radio("1 mW")
    )
    assert found.verdict == "evaluation_required"
    assert found.check("exemption-sum").reason == "No term of this sum is valid for B."
    assert "no valid term for B" in found.needs[0]


def test_the_fcc_exemption_sum_uses_general_limits_for_occupational_devices_too():
    found = group(
        "FCC", "5 mm", evaluated(sar_1g="1.2 W/kg"), evaluated(sar_1g="2 W/kg"), exposure="occupational"
    )
    assert (found.check("exemption-sum").ratio, found.check("total").ratio) == approx((2, 0.4))
    assert (found.verdict, found.basis) == ("compliant", "total")


def test_a_portable_and_a_mobile_antenna_add_in_the_total():
    found = group("FCC", "5 mm", evaluated(sar_1g="0.8 W/kg"), radio("10 W", separation="45 cm"))
    assert found.check("total").ratio == approx(0.5 + 10_000 / (4 * math.pi * 45**2))
    assert found.verdict == "compliant"


@pytest.mark.parametrize(
    ("jurisdiction", "separation", "members", "ratio"),
    [
        ("ISED", "5 mm", [radio("2 mW"), evaluated(sar_1g="1.2 W/kg")], 0.25 * 2 / 4 + 0.75),
        ("ISED:issue-6", "5 mm", [radio("3 mW"), radio("0.5 mW", "24 GHz")], 0.25 + 0.05),
        ("ISED", "1 m", [radio("0.3 W", "100 MHz"), radio("1 W", "10 GHz")], 0.5 + 0.2),
        (
            "FCC:kdb-447498-v06",
            "5 mm",
            [radio("3 mW", "1 GHz"), evaluated(sar_1g="1.2 W/kg")],
            (0.08 + 1.2) / 1.6,
        ),
        ("FCC:kdb-447498-v06", "60 mm", [radio("3 mW", count=5)], 5 * 0.4 / 1.6),
        ("EU", "5 mm", [radio("15 mW"), radio("15 mW")], 1.5),
        ("AU", "5 mm", [radio("5 mW"), radio("2 mW", "24 GHz")], 0.5),
    ],
)
def test_an_exempt_transmitter_still_counts(jurisdiction, separation, members, ratio):
    found = group(jurisdiction, separation, *members)
    assert found.check("exemption-sum").ratio == approx(ratio)
    assert found.verdict == ("exempt" if ratio <= 1 else "evaluation_required")


def test_a_transmitter_that_is_not_exempt_has_no_estimated_sar():
    assert (
        group("ISED", "5 mm", radio("5 mW"), radio("1 mW")).check("exemption-sum").outcome == "not_applicable"
    )


def test_stimulation_adds_fields_and_not_their_squares():
    coil = evaluated("50 kHz", e_field="1 V/m", h_field="54 A/m")
    found = group("ISED", "25 cm", coil, coil)
    assert found.check("total").ratio == approx(2 * 0.36)
    assert (found.verdict, found.basis, found.check("stimulation-h").ratio) == (
        "exceeds_limit",
        "stimulation-h",
        approx(1.2),
    )


@pytest.mark.parametrize("edition", ["FCC", "FCC:kdb-447498-v06"])
def test_one_measured_field_in_the_near_field_does_not_stand_for_the_other(edition):
    # The predicted density gives no term, but still shows that the two exceed the limit together.
    found = group(edition, "30 cm", radio("9 W", "13.56 MHz", count=2, evaluated={"e_field": "5 V/m"}))
    assert found.check("total").outcome == "not_applicable"
    assert (found.verdict, found.check("known").ratio) == (
        "exceeds_limit",
        approx(2 * 9 / (4 * math.pi * 0.09) / (1800 / 13.56**2)),
    )


@pytest.mark.parametrize(
    ("frequency", "results", "ratio"),
    [
        ("13.56 MHz", {"e_field": "55 V/m", "h_field": "0.15 A/m"}, 2 * (0.15 * 13.56 / 2.19) ** 2),
        ("2450 MHz", {"power_density": "0.8 mW/cm^2"}, 1.6),
    ],
)
def test_no_prediction_or_exemption_hides_results_that_add_to_an_excess(frequency, results, ratio):
    found = group("FCC", "30 cm", radio("100 mW", frequency, count=2, evaluated=results))
    assert (found.verdict, found.check("evaluated").ratio) == ("exceeds_limit", approx(ratio))
