"""How near, and how strong."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import engine
from tests.radios import EDITIONS, altered, device, devices

WIFI = {"frequency": "2450 MHz", "power": "1 W", "gain": "0 dBi"}


def test_the_fcc_allows_2_74_mw_at_2450_mhz_and_5_mm():
    found = engine.solve(device("5 mm", **WIFI), "FCC", find="power").to_dict()
    assert found["value"] == {
        "value": approx(3060 * (1 / 40) ** math.log10(51 * 2.45**0.5), rel=1e-8),
        "unit": "mW",
    }
    assert (found["printed"], found["check"], found["citation"]["clause"]) == (
        "2.74 mW",
        "exemption-sar",
        "1.1307(b)(3)(i)(B)",
    )


def test_the_separation_is_the_one_from_which_every_greater_one_passes(edited_rules):
    rules = edited_rules("fcc/1.1307.yaml", "19.2 * R^2", "18.7 * R^2")
    radio = device("1 m", frequency="2450 MHz", erp="3 W", gain="10 dBi")
    verdicts = [
        engine.evaluate({**radio, "separation": f"{cm} cm"}, "FCC", rules=rules).verdict
        for cm in (20, 40, 40.03)
    ]
    assert verdicts == ["exempt", "exempt", "compliant"]
    found = engine.solve(radio, "FCC", find="separation", aim="exempt", rules=rules)
    assert (found.value.value, found.printed) == (approx(100 * math.sqrt(3 / 18.7), rel=1e-8), "40.1 cm")


def test_a_sum_can_bind():
    pair = device("20 cm", WIFI, {**WIFI, "power": "2 W"})
    found = engine.solve(pair, "FCC", find="gain", transmitter="A")
    assert found.value.value == approx(10 * math.log10(1.6 * math.pi - 2))
    assert (found.subject, found.check) == ("A + B", "mpe")


def test_an_edge_that_passes_is_given_exactly():
    assert engine.solve(device("1 m", **WIFI), "ISED", find="separation").value == engine.Quantity(20, "cm")
    assert engine.solve(device("5 mm", **WIFI), "ISED", find="duty_cycle").value == engine.Quantity(0.004, "")


def test_a_declared_mobile_device_cannot_come_nearer_than_20_cm():
    found = engine.solve(
        device("1 m", category="mobile", frequency="2450 MHz", eirp="1 mW"), "FCC", find="separation"
    )
    assert (found.value.value, "mobile" in found.reason) == (20, True)


def test_where_nothing_passes_there_is_a_reason_and_no_value():
    found = engine.solve(device("25 cm", frequency="125 kHz", eirp="10 mW"), "ISED", find="power").to_dict()
    assert (found["value"], "instantaneous" in found["reason"]) == (None, True)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"find": "powr"}, "'power'"),
        ({"find": "power", "transmitter": "Z"}, "Choose from: A"),
        ({"find": "gain"}, "already holds the gain"),
    ],
)
def test_a_question_without_an_answer_is_refused(keys, message):
    with pytest.raises(engine.InputError, match=message):
        engine.solve(device("1 m", frequency="1 GHz", eirp="1 W"), "FCC", **keys)


@pytest.mark.parametrize("edition", EDITIONS)
@settings(max_examples=20)
@given(
    devices(evaluated=False),
    st.sampled_from(["separation", "power", "gain", "duty_cycle"]),
    st.sampled_from(["pass", "exempt"]),
)
def test_the_answer_passes_and_a_hair_beyond_it_does_not(edition, radio, find, aim):
    def passes(value):
        verdict = engine.evaluate(altered(radio, **{find: value}), edition).verdict
        return verdict == "exempt" or (verdict == "compliant" and aim == "pass")

    found = engine.solve(radio, edition, find=find, transmitter="A", aim=aim)
    if found.is_unlimited:
        assert (found.value, passes({"power": "100 dBm", "gain": "90 dBi"}[find])) == (None, True)
        return
    if found.value is None:
        assert not passes(
            {"separation": "100 km", "power": "-100 dBm", "gain": "-90 dBi", "duty_cycle": "0.0001 %"}[find]
        )
        return
    assert passes(found.value)
    assert passes(found.printed)
    if found.check:
        assert not passes(
            engine.Quantity.from_si(
                found.value.si * (1 - 1e-6 if find == "separation" else 1 + 1e-6), found.value.unit
            )
        )
    if find == "separation":
        assert all(
            passes(f"{metres} m")
            for metres in (0.005, 0.05, 0.051, 0.199, 0.2, 0.4, 0.401, 3)
            if metres >= found.value.si
        )
