"""Modules, chargers, dishes and handsets, against published figures and separate arithmetic."""

import csv
import io
import json
import math

import pytest

import engine
from tests.countries import check_of, radio

DISH = {"frequency": "14.25 GHz", "gain": "43.2 dBi", "diameter": "1.2 m", "efficiency": "65 %"}
FIXED = {"category": "fixed"}


def module(band, power="25 dBm", device=None, **keys):
    own = {"name": "Modem", "band": band, "power": power, **keys}
    return {"separation": "20 cm", "transmitters": [own], **(device or {})}


# The gains that the manuals of the Telit UC864-G and the Quectel RM520N-GL print, as computed to more places.
@pytest.mark.parametrize(
    ("band", "keys", "fcc", "clause", "ised"),
    [
        ("GSM 850", {"power": "32.13 dBm", "duty_cycle": "2 slots"}, 8.3017, "1.1310", None),
        ("LTE 5", {}, 9.411, "1.1310", 6.122),
        ("UMTS V", {}, 9.411, "1.1310", 6.122),
        ("LTE 12", {}, 8.697, "1.1310", 5.633),
        ("LTE 13", {}, 9.156, "1.1310", 5.947),
        ("LTE 14", {}, 9.217, "1.1310", 5.989),
        ("LTE 17", {}, 8.728, "1.1310", 5.654),
        ("LTE 26", {"frequency": "814-824 MHz"}, 9.358, "1.1310", None),
        ("LTE 71", {}, 8.467, "1.1310", 5.476),
        ("LTE 2", {}, 8.01, "24.232(c)", 8.01),
        ("LTE 25", {}, 8.01, "24.232(c)", 8.01),
        ("LTE 7", {}, 8.01, "27.50(h)(2)", 9.42),
        ("LTE 4", {}, 5.00, "27.50(d)(4)", 8.29),
        ("LTE 66", {}, 5.00, "27.50(d)(4)", 8.29),
        ("LTE 30", {}, -1.02, "27.50(a)(3)", None),
        ("LTE 42", {"power": "28 dBm", "frequency": "3450-3550 MHz"}, 2.00, "27.50(k)(3)", None),
        ("LTE 43", {"power": "28 dBm", "frequency": "3700-3800 MHz"}, 2.00, "27.50(j)(3)", None),
        ("LTE 48", {}, -2.00, "96.41(b)", None),
        ("n77", {"power": "28 dBm"}, -5.00, "96.41(b)", None),
        ("U-NII-1", {"power": "20 dBm"}, 9.98, "15.407(a)(1)(iv)", None),
        ("BLE", {"power": "10 dBm"}, 26.0, "15.247(b)", None),
    ],
)
def test_a_modules_usable_gain(band, keys, fcc, clause, ised):
    (answer,) = engine.solve(module(band, **keys), "FCC", find="gain", each=True)
    assert answer.usable.value == pytest.approx(fcc, abs=0.006)
    assert clause in answer.usable_citation.clause
    if ised:
        assert engine.solve(module(band, **keys), "ISED", find="gain").usable.value == pytest.approx(
            ised, abs=0.006
        )


def test_a_cap_takes_no_credit_for_the_duty_cycle_and_changes_no_verdict():
    device = module("LTE 4", duty_cycle="10 %", gain="9 dBi", cable_loss="1 dB")
    answer = engine.solve(device, "FCC", find="gain")
    assert (answer.usable.value, answer.value.value) == pytest.approx((6, 23.01), abs=0.005)
    assert engine.solve(device, "FCC", find="power", unit="dBm").usable.value == pytest.approx(22)
    assert engine.evaluate(device, "FCC").passes


@pytest.mark.parametrize(
    ("device", "jurisdiction"),
    [
        (module("LTE 4"), "ISED"),
        (module("LTE 4"), "EU"),
        (module("LTE 1"), "FCC"),
        (radio(power="1 W"), "FCC"),
    ],
)
def test_without_a_known_cap_the_answer_says_that_it_covers_exposure_alone(device, jurisdiction):
    answer = engine.solve(device, jurisdiction, find="gain")
    assert (answer.usable, answer.cap) == (answer.value, None)
    assert any("covers exposure alone" in note.message for note in answer.notes)


def test_a_power_over_its_conducted_cap_leaves_no_usable_gain():
    answer = engine.solve(module("U-NII-1", "27 dBm"), "FCC", find="gain")
    assert (answer.usable, answer.value is not None, len(answer.cautions)) == (None, True, 1)


def test_each_row_allows_for_its_sums_and_not_for_the_radios_other_modes(rfexposure, tmp_path):
    bands = [
        {"name": name, "radio": "Modem", "band": name, "power": "25 dBm"} for name in ("LTE 12", "LTE 4")
    ]
    wifi = {"name": "Wi-Fi", "frequency": "2450 MHz", "eirp": f"{0.25 * 4 * math.pi * 400} mW"}
    (path := tmp_path / "m.json").write_text(
        json.dumps({"separation": "20 cm", "transmitters": [*bands, wifi]})
    )
    run = rfexposure(
        "solve", path, path, "-j", "FCC", "--find", "gain", "--each", "--aim", "compliant", "--format", "csv"
    )
    rows = list(csv.DictReader(io.StringIO(run.out)))
    assert [float(row["usable"]) for row in rows] == pytest.approx(
        [8.697 + 10 * math.log10(0.75), 5] * 2, abs=0.001
    )
    assert (run.status, "cannot all be used at once" in rows[0]["cautions"]) == (0, True)


def test_a_partner_without_a_gain_is_asked_for():
    device = module("LTE 12")
    device["transmitters"].append({"name": "Wi-Fi", "frequency": "2450 MHz", "power": "1 W"})
    answers = engine.solve(device, "FCC", find="gain", each=True)
    assert [(each.usable, "whose gain is not declared" in each.reason) for each in answers] == [
        (None, True)
    ] * 2


def test_the_report_has_the_table_and_marks_a_gain_over_the_cap(tmp_path):
    engine.report(engine.evaluate(module("LTE 4", gain="6 dBi"), "FCC"), tmp_path / "r.md", brief=True)
    text = (tmp_path / "r.md").read_text()
    assert all(
        part in text for part in ("**5.00**", "27.50(d)(4)", "more than the band's cap", "fcc-power-caps")
    )


def test_solve_needs_no_value_for_the_key_that_it_finds(tmp_path):
    own = {"name": "Radio", "frequency": "2450 MHz", "gain": "0 dBi"}
    power = engine.solve({"separation": "5 mm", "transmitters": [own]}, "FCC", find="power")
    assert power.printed == "2.74 mW"
    device = {"category": "fixed", "transmitters": [own | {"power": "100 W"}]}
    feet = engine.solve(device, "FCC", find="separation", aim="compliant", unit="ft")
    assert (feet.value.value, feet.printed) == (
        pytest.approx(math.sqrt(100 / (40 * math.pi)) / 0.3048),
        "2.93 ft",
    )
    (path := tmp_path / "t.csv").write_text("Mode,Frequency (MHz),Power (dBm),Gain (dBi)\nA,2450,50,0\n")
    assert engine.solve(path, "FCC", find="separation").value.value == pytest.approx(89.2, abs=0.05)
    with pytest.raises(engine.InputError, match="'separation' is missing"):
        engine.solve({"transmitters": [own | {"evaluated": {"sar_1g": "1 W/kg"}}]}, "FCC", find="separation")


def test_the_distance_by_density_does_not_hide_behind_an_exemption():
    device = radio(device=FIXED, eirp="100 mW")
    answers = [engine.solve(device, "ISED", find="separation", aim=aim) for aim in ("pass", "compliant")]
    assert answers[0].value.value < 20 == answers[1].value.value
    assert answers[1].check == "mpe"


def test_a_radio_that_sends_alone_does_not_stop_the_answer():
    device = radio(separation="5 mm", power="1 mW", gain="0 dBi", device={"simultaneous": []})
    device["transmitters"].append({"name": "Other", "frequency": "900 MHz", "eirp": "1 W"})
    answer = engine.solve(device, "FCC", find="power", transmitter="Radio")
    assert (answer.printed, [note.subjects for note in answer.cautions]) == ("2.74 mW", [("Other",)])


def test_an_answer_carries_its_cautions(rfexposure, examples):
    run = rfexposure(
        "solve", examples / "jobs" / "uwb-tag.yaml", "-j", "FCC", "--find", "power", "--transmitter", "BLE"
    )
    assert "Caution: BLE: The duty cycle of 5.57 % must be inherent" in run.out


@pytest.mark.parametrize(
    ("frequency", "separation", "h_field", "verdict", "need"),
    [
        ("111-205 kHz", "20 cm", "0.2 A/m", "compliant", ""),
        ("100 kHz", "20 cm", "1.63 A/m", "compliant", ""),
        ("111-148 kHz", "20 cm", "2.5 µT", "exceeds_limit", ""),
        ("200-400 kHz", "20 cm", "30 A/m", "exceeds_limit", ""),
        ("127 kHz", "5 cm", "0.2 A/m", "evaluation_required", "KDB inquiry"),
        ("85 kHz", "20 cm", "0.2 A/m", "evaluation_required", "83 V/m and 90 A/m"),
        ("85 kHz", "20 cm", "0.12 mT", "exceeds_limit", ""),
        ("87-205 kHz", "20 cm", "0.2 A/m", "evaluation_required", "KDB inquiry"),
    ],
)
@pytest.mark.parametrize("edition", ["FCC", "FCC:v06"])
def test_a_charger(edition, frequency, separation, h_field, verdict, need):
    result = engine.evaluate(
        radio(frequency, separation, evaluated={"e_field": "2 V/m", "h_field": h_field}), edition
    )
    assert (result.verdict, need in " ".join(result.transmitters[0].needs)) == (verdict, True)


def test_a_charger_needs_both_fields_and_its_coils_add():
    def verdict(count=1, **fields):
        return engine.evaluate(radio("127 kHz", count=count, evaluated=fields), "FCC").verdict

    assert verdict(h_field="0.2 A/m") == "evaluation_required"
    assert [verdict(n, e_field="2 V/m", h_field="1 A/m") for n in (2, 3)] == ["compliant", "exceeds_limit"]
    assert engine.evaluate(radio("127 kHz", "10 m", eirp="5 mW"), "FCC").verdict == "evaluation_required"


def test_a_dish_has_the_regions_of_its_filing():
    """SES-LIC-20180501-00417, whose surface density is half of equation 11."""
    derived = check_of(
        engine.evaluate(radio(separation="10 m", power="87.10 W", **DISH), "FCC"), "mpe"
    ).derived
    names = (
        "dish_near_end",
        "dish_far_start",
        "dish_near_density",
        "dish_far_density",
        "dish_surface_density",
    )
    assert [derived[name].value for name in names] == pytest.approx(
        [17.112, 41.068, 20.023, 8.586, 30.805], abs=0.001
    )


@pytest.mark.parametrize(("power", "metres"), [("10.3 W", 41.382), ("8 W", 31.471), ("4 W", 1.2)])
def test_solve_survives_the_step_at_the_far_field(power, metres):
    """At 10.3 W the transition region ends within the limit, and the far field starts above it."""
    device = radio(device=FIXED, power=power, **DISH)
    assert engine.solve(device, "FCC", find="separation").value.si == pytest.approx(metres, abs=0.001)


def test_a_review_knows_a_dish():
    def reviewed(field, figure):
        claims = [{"check": "mpe", "field": field, "figure": figure}]
        return engine.review(
            radio(separation="5 m", device=FIXED, power="2 W", claimed=claims, **DISH), "FCC"
        )

    assert reviewed("value", "0.460 mW/cm^2").clean
    assert "far-field formula" in json.dumps(reviewed("value", "13.3 mW/cm^2").to_dict())
    (finding,) = reviewed("min_distance", "18.2 m").findings
    assert "exceeds_limit" in json.dumps(finding.to_dict())


def handset(*antennas, **device):
    own = [
        {"name": f"A{n}", "frequency": "1900 MHz", "evaluated": {"sar_1g": f"{sar} W/kg"}}
        | ({} if x is None else {"peak_x": f"{x} mm", "peak_y": "0 mm", "peak_z": "0 mm"})
        | (more[0] if more else {})
        for n, (sar, x, *more) in enumerate(antennas)
    ]
    return {"separation": "5 mm", "transmitters": own, **device}


@pytest.mark.parametrize(
    ("antennas", "ratio", "verdict"),
    [
        ([(1.2, 0), (0.8, 150.4)], 0.02, "compliant"),  # the two vectors of a filed SAR report
        ([(1.4, 0), (1.23, 151.1)], 0.03, "compliant"),
        ([(1.2, 0), (0.8, 63)], 0.04, "compliant"),
        ([(1.2, 0), (0.8, 62)], 0.05, "evaluation_required"),
        ([(1.2, 0), (0.8, 150), (0.3, 130)], 0.06, "evaluation_required"),
        ([(1.2, 0), (0.8, 0)], 2.0, "evaluation_required"),  # co-located, and over 1.6 W/kg
        ([(1.2, 0), (0.4, 100), (0.4, 100)], 0.03, "compliant"),
        ([(1.2, 0), (0.4, 60), (0.4, 63)], 0.05, "evaluation_required"),  # either alone gives 0.03
        ([(1.2, 0), (0.8, 150), (0.1, None)], None, "evaluation_required"),
        ([(1.2, 0), (0.8, 150, {"count": 2})], None, "evaluation_required"),
        ([(1.7, 0), (0.1, 150)], None, "exceeds_limit"),
        ([(1.2, 0), (0.8, 150, {"radio": "R"}), (0.5, 20, {"radio": "R"})], 0.11, "evaluation_required"),
    ],
)
def test_the_worst_pair_of_sar_peaks_decides(antennas, ratio, verdict):
    result = engine.evaluate(handset(*antennas), "FCC:v06")
    check = result.groups[0].check("peak-separation")
    assert (check.value and check.value.value, result.verdict) == (ratio, verdict)
    assert "peak-separation" in result.explain()
    assert engine.verify(result.to_dict()).reproduces


def test_peaks_settle_a_sum_under_the_2021_rules_too_and_sweep_as_they_evaluate():
    powered = {"power": "100 mW", "gain": "0 dBi"}
    device = handset((1.0, 0, powered), (0.8, 70, powered))
    result = engine.evaluate(device, "FCC")
    assert result.verdict == "compliant"
    assert any(note.code == "unconfirmed" and "SPLSR" in note.message for note in result.notes)
    swept = engine.sweep(device, "FCC:v06", power=([80, 115, 125], "mW"))
    assert swept.verdict.tolist() == ["compliant", "compliant", "evaluation_required"]  # 0.0425 and 0.0482


def test_a_gain_answer_says_what_it_is_and_what_it_lacks():
    def solved(find, **keys):
        own = {"name": "A", "power": "23 dBm", **keys}
        return engine.solve({"separation": "20 cm", "transmitters": [own]}, "FCC", find=find)

    assert "directional gain" in solved("gain", band="LTE 4", gain=["7 dBi", "7 dBi"]).cautions[0].message
    assert solved("gain", band="LTE 48").to_dict()["usable_printed"] == "0 dBi"
    assert "No 'gain' is declared" in solved("power", band="LTE 4").remarks[0].message


def test_the_margin_of_a_peak_separation_is_in_decibels_of_power():
    """2^1.5 / 100 mm grows with the power to the 1.5, and is rounded to over 0.04 from 0.045."""
    own = {"frequency": "2450 MHz", "evaluated": {"sar_1g": "1 W/kg"}, "peak_y": "0 mm", "peak_z": "0 mm"}
    pair = [own | {"name": name, "peak_x": x} for name, x in (("A", "0 mm"), ("B", "100 mm"))]
    (group,) = engine.evaluate({"separation": "5 mm", "transmitters": pair}, "FCC:v06").groups
    assert group.margin.value == pytest.approx(10 * math.log10((0.045 * 100) ** (2 / 3) / 2), abs=0.001)
