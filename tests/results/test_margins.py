"""A verdict stays just under its margin, and is worse just over it."""

import math

import pytest
from hypothesis import assume, given, settings

import engine
from tests.radios import EDITIONS, VERDICTS, device, devices

STEP = 0.002


def raised(declared, decibels):
    """With every power and evaluated result higher, by arithmetic on the texts."""

    def result(key, text):
        number, unit = text.split()
        return f"{float(number) * 10 ** (decibels / (20 if key.endswith('field') else 10))} {unit}"

    def one(own):
        changed = own | {"power": f"{float(own['power'].split()[0]) + decibels} dBm"}
        results = {key: result(key, text) for key, text in own.get("evaluated", {}).items()}
        return changed | {"evaluated": results} if results else changed

    return declared | {"transmitters": [one(each) for each in declared["transmitters"]]}


@pytest.mark.parametrize("edition", EDITIONS)
@settings(max_examples=40)
@given(devices())
def test_the_verdict_stays_just_under_the_margin_and_worsens_just_over_it(edition, declared):
    result = engine.evaluate(declared, edition)
    assume(result.passes and result.margin.value < 40)
    under, over = (engine.evaluate(raised(declared, result.margin.value + s), edition) for s in (-STEP, STEP))
    assert under.verdict == result.verdict or result.margin.value < STEP
    assert VERDICTS.index(over.verdict) > VERDICTS.index(result.verdict)


def test_each_row_has_the_margin_of_its_own_verdict():
    """BLE is excluded up to 20 mW e.i.r.p., and the sum of the densities is 0.1992 of the limit."""
    ble = {"frequency": "2480 MHz", "power": "7 dBm", "gain": "4.84 dBi"}
    wifi = {"frequency": "2437 MHz", "power": "24 dBm", "gain": "5.94 dBi"}
    result = engine.evaluate(device("20 cm", ble, wifi), "EU")
    margins = [each.margin.value for each in (*result.transmitters, *result.groups, result)]
    assert margins == pytest.approx([1.170, 7.073, 7.006, 7.006], abs=0.001)


def test_a_power_that_rounds_to_zero_has_a_margin():
    result = engine.evaluate(device("5 mm", frequency="2480 MHz", power="0.3 mW"), "FCC:v06")
    assert result.transmitters[0].margin.value == pytest.approx(10 * math.log10(9.5 / 0.3), abs=1e-4)


def test_results_of_zero_have_no_margin():
    assert (
        engine.evaluate(device("5 mm", frequency="2 GHz", evaluated={"sar_1g": "0 W/kg"}), "FCC").margin
        is None
    )


def test_a_row_shows_the_check_that_is_nearest_its_limit(rfexposure, tmp_path):
    (path := tmp_path / "charger.yaml").write_text(
        "separation: 20 cm\n"
        "transmitters: [{name: Coil, frequency: 127 kHz, evaluated: {e_field: 2 V/m, h_field: 1.5 A/m}}]\n"
    )
    assert "1.5 A/m  1.63 A/m  92.0 %" in rfexposure("evaluate", path, "-j", "FCC").out
    assert ",h-field," in rfexposure("evaluate", path, "-j", "FCC", "--format", "csv").out


def test_the_margin_allows_for_the_worst_frequency_inside_a_range():
    """Beyond 50 mm the threshold of v06 is 150 / √f + 50 f / 0.15 mW. That is lowest near 370 MHz."""
    lowest = min(150 / math.sqrt(f / 1000) + 50 * f / 150 for f in range(150, 1400))
    result = engine.evaluate(device("100 mm", frequency="150-1400 MHz", power="100 mW"), "FCC:v06")
    assert result.margin.value == pytest.approx(10 * math.log10(lowest / 100), abs=1e-4)
