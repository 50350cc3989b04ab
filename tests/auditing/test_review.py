"""Reviewing a lab's figures."""

import copy

import pytest

import engine
from tests.radios import device, published

CASES = published("five-reports", "filings")
WIFI = {"frequency": "2450 MHz", "power": "36 dBm", "gain": "0 dBi"}  # 0.792 mW/cm^2 at 20 cm


def reviewed(check, field, figure, separation="20 cm", jurisdiction="FCC", **keys):
    claimed = [{"check": check, "field": field, "figure": figure}]
    return engine.review(device(separation, **(WIFI | keys), claimed=claimed), jurisdiction)


# Minimum distances that were cut off and not rounded: 0.35 m for 0.355, 0.04 for 0.045, and 0.06 for 0.064.
TOO_SHORT = {
    ("eu-tdd-link-duty", "4G9"),
    ("bridge-six-antennas", "4.9 integrated"),
    ("bridge-six-antennas", "5.4 integrated"),
    ("ised-subscriber-dish", "5G8-onboard"),
}


@pytest.mark.parametrize("case", CASES, ids=[case["id"] for case in CASES])
def test_the_labs_errors_are_flagged_with_their_causes_and_nothing_else_is(case):
    claims, errors = copy.deepcopy(case["device"]), {}
    for printed in (printed for printed in case["printed"] if "transmitter" in printed):
        (own,) = (each for each in claims["transmitters"] if each["name"] == printed["transmitter"])
        own.setdefault("claimed", []).append({key: printed[key] for key in ("check", "field", "figure")})
        if "lab_error" in printed:
            errors[printed["transmitter"], printed["check"], printed["field"]] = printed["lab_error"]
        elif (case["id"], printed["transmitter"]) in TOO_SHORT and printed["field"] == "min_distance":
            errors[printed["transmitter"], "mpe", "min_distance"] = {
                "right": f"{printed['recomputed']} m",
                "cause": "unsafe side",
            }
    review = engine.review(claims, case["jurisdiction"], edition=case.get("edition"))
    assert [(found.transmitter, found.check, found.field) for found in review.findings] == list(errors)
    for found, error in zip(review.findings, errors.values(), strict=True):
        assert found.right.value == pytest.approx(float(error["right"].split()[0]), rel=0.01)
        assert error["cause"] in found.causes[0] if error["cause"] else not found.causes


@pytest.mark.parametrize(
    ("field", "figure", "keys", "cause"),
    [
        ("value", "0.792 mW/cm^2", {"tune_up": "2 dB"}, "tune-up"),
        ("value", "15.84 mW/cm^2", {}, "not squared"),
        ("value", "7.92 mW/cm^2", {}, "W/m^2 and mW/cm^2"),
        ("value", "0.396 mW/cm^2", {}, "duty cycle was applied but not stated (50 %)"),
        ("limit", "5.0 mW/cm^2", {}, "another tier"),
        ("limit", "0.542 mW/cm^2", {}, "ISED"),
        ("limit", "0.619 mW/cm^2", {"frequency": "902-928 MHz"}, "another frequency was used (928 MHz)"),
        ("value", "0.792 mW/cm^2", {"category": "portable"}, "outside its range"),
    ],
)
def test_a_usual_mistake_is_named(field, figure, keys, cause):
    (found,) = reviewed("mpe", field, figure, **keys).findings
    assert cause in found.causes[0]


def test_a_finding_says_whether_the_verdict_changes():
    (hidden,) = reviewed("mpe", "value", "0.792 mW/cm^2", tune_up="2 dB").findings
    assert (hidden.verdict, hidden.claimed_verdict, hidden.verdict_changes) == (
        "exceeds_limit",
        "compliant",
        True,
    )
    (harmless,) = reviewed("mpe", "value", "0.5 mW/cm^2").findings
    assert (harmless.verdict_changes, harmless.citation.clause) == (False, "1.1310(e)(1), Table 1 (ii)")


@pytest.mark.parametrize(
    "figure", ["0.79 mW/cm^2", "0.8 mW/cm^2", "0.7 mW/cm^2", "7.92 W/m^2", "0.7880 mW/cm^2"]
)
def test_honest_rounding_is_not_flagged(figure):
    assert reviewed("mpe", "value", figure).agreed == 1


@pytest.mark.parametrize(("figure", "agreed"), [("2.467", 1), ("2.5", 1), ("2.300", 0)])
def test_the_exclusion_index_may_be_rounded_or_not(figure, agreed):
    keys = {"power": "9 dBm", "frequency": "2412 MHz"}
    assert reviewed("sar-exclusion", "value", figure, "5 mm", "FCC:kdb-447498-v06", **keys).agreed == agreed


def test_a_check_of_another_edition_is_set_aside_but_a_misspelt_one_is_refused():
    assert reviewed("exemption-eirp", "limit", "2.7 W").skipped == ("A: exemption-eirp limit 2.7 W",)
    with pytest.raises(engine.InputError, match="Did you mean 'mpe'"):
        reviewed("mep", "value", "1 W/m^2")


def test_a_figure_for_another_jurisdiction_is_set_aside():
    claimed = [{"check": "mpe", "field": "limit", "figure": "5.42 W/m^2", "jurisdiction": "IC"}]
    reviews = [engine.review(device("1 m", **WIFI, claimed=claimed), name) for name in ("FCC", "ISED")]
    assert [(each.agreed, len(each.skipped), each.findings) for each in reviews] == [(0, 1, ()), (1, 0, ())]


def test_a_wrong_eirp_column_is_a_finding_and_an_idle_sar_limit_is_none(tmp_path):
    table = tmp_path / "lab.csv"
    table.write_text(
        "Mode,Frequency (MHz),Conducted Power (dBm),Ant Gain (dBi),EIRP (dBm),SAR Limit (W/kg)\n"
        "WLAN,2437,17,1.2,15.8,1.6\n"
    )
    review = engine.review(engine.load_device(table, separation="5 mm"), "FCC")
    assert [(found.field, found.right) for found in review.findings] == [
        ("eirp", engine.Quantity(18.2, "dBm"))
    ]
    assert review.skipped == ("WLAN: sar limit 1.6 W/kg",)


@pytest.mark.parametrize(
    ("field", "figure", "agrees"),
    [
        # 1 W and 2 dBi at 2450 MHz reach 1 mW/cm^2 at 11.23 cm. At 20 cm that allows 7.013 dBi.
        ("min_distance", "11.2 cm", True),
        ("min_distance", "11 cm", True),
        ("min_distance", "12 cm", True),
        ("min_distance", "11.15 cm", False),
        ("min_distance", "0.1 m", False),
        ("max_gain", "7 dBi", True),
        ("max_gain", "6.99 dBi", True),
        ("max_gain", "7.04 dBi", False),
        ("max_gain", "8 dBi", False),
        ("gain", "2 dBi", True),
        ("gain", "1 dBi", False),
    ],
)
def test_a_rounding_must_be_right_on_its_unsafe_side(field, figure, agrees):
    own = {"name": "A", "frequency": "2450 MHz", "power": "1 W", "gain": "2 dBi"}
    own["claimed"] = [{"check": "mpe", "field": field, "figure": figure}]
    assert engine.review({"separation": "20 cm", "transmitters": [own]}, "FCC").clean == agrees
