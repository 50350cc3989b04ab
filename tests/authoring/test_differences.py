import pytest

from engine import load_device
from engine.authoring.differences import diff_rulebooks

HALVED = ("s: f / 200", "s: f / 400")


@pytest.fixture
def diff(small):
    def report(*edits, devices=()):
        return " ".join(" ".join(diff_rulebooks(small(), small(*edits), devices)).split())

    return report


def device(name, frequency, power):
    transmitter = {"name": "A", "frequency": frequency, "power": power}
    return load_device({"name": name, "separation": "1 m", "transmitters": [transmitter]})


def test_the_same_rules_have_no_difference(diff):
    assert diff() == "No change in meaning."


@pytest.mark.parametrize(
    "edits",
    [
        [("1.373 * f^0.5", "sqrt(f) * 1.373")],
        [("s: {unit: W/m^2}", "s: {unit: mW/cm^2}"), ("s: 2}", "s: 0.2}"), ("f / 200", "f / 2000")],
        [("{from: 10, below: 400,", "{from: 10, below: 50, e: 27.46, s: 2}\n      - {from: 50, below: 400,")],
        [("separation < 20 cm", "0.2 m > separation")],
        [("declared_power / (4 * pi * separation^2)", "declared_power / pi / (2 * separation)^2")],
        [("It is too far.", "It is not near.")],
    ],
)
def test_a_rewriting_is_no_change_of_meaning(diff, edits):
    report = diff(*edits)
    assert report.startswith("No change in meaning.")
    assert "NOT raised" not in report


@pytest.mark.parametrize(
    ("edit", "change", "effect"),
    [
        (
            HALVED,
            "s from 400 to 2000 MHz: f / 200 W/m^2 -> f / 400 W/m^2, lower by 50 %",
            "mpe is stricter by 50 %: from 400 to 2000 MHz",
        ),
        (
            ("to: 2000", "to: 3000"),
            "s from 2000 to 3000 MHz: no value -> f / 200 W/m^2",
            "mpe now applies: from 2000 to 3000 MHz",
        ),
        (
            ("to: 2000", "below: 2000"),
            "s at exactly 2000 MHz: f / 200 W/m^2 -> no value",
            "mpe no longer applies: at 2000 MHz",
        ),
        (
            ("2.5 * allowed", "5 * allowed"),
            "- when body_part is limb: 2.5 * allowed + when body_part is limb: 5 * allowed",
            "low-power is looser by 100 %: from 100 to 900 MHz; from 0.5 to 20 cm; body part limb",
        ),
        (
            ("[40, 80]", "[30, 80]"),
            "100 MHz (in mW), at 5 mm: 40 -> 30",
            "low-power is stricter by up to 25 % (at 100 MHz and 0.5 cm)",
        ),
        (
            ("separation < 20 cm", "separation < 10 cm"),
            "+ holds: separation < 10 cm",
            "low-power no longer applies: from 100 to 900 MHz; from 10 to 20 cm",
        ),
        (("sum_of_terms <= 1", "sum_of_terms < 1"), "+ test sum_of_terms < 1", "No check moves"),
        (("  low-power:", "  tiny:"), "check tiny (small) added", "tiny is new: one way more to be exempt"),
    ],
)
def test_a_change_is_given_with_its_effect(diff, edit, change, effect):
    report = diff(edit)
    assert change in report
    assert effect in report
    assert "small: still 1.0.0. The version was NOT raised, but its meaning changed." in report


def test_the_same_text_in_another_unit_is_a_change(diff):
    assert "higher by 900 %" in diff(("s: {unit: W/m^2}", "s: {unit: mW/cm^2}"))


def test_a_new_citation_is_reported_and_needs_a_version(diff):
    report = diff(('"2", source: primary', '"3", source: secondary'))
    assert "Act 2 (primary) -> Act 3 (secondary)" in report
    assert "NOT raised, but its citations changed" in report


@pytest.mark.parametrize(("version", "word"), [("1.0.10", "raised"), ("0.9.0", "LOWERED")])
def test_versions_are_compared_as_numbers(diff, version, word):
    assert f"small: 1.0.0 -> {version}, {word}" in diff(HALVED, ("1.0.0", version))


def test_devices_are_listed_where_a_verdict_or_a_margin_moves(diff):
    # At 1 m, 50 W gives 3.979 W/m^2 and 10 W gives 0.796; the limit at 1000 MHz goes from 5 to 2.5.
    devices = [
        device("Loud", "1000 MHz", "50 W"),
        device("Soft", "1 GHz", "10 W"),
        device("Low", "50 MHz", "1 W"),
    ]
    report = diff(HALVED, devices=devices)
    assert "Loud (Small:one): compliant -> exceeds limit A: compliant at 79.6 % of mpe -> exceeds" in report
    assert "Soft (Small:one): still compliant A: compliant at 15.9 % of mpe -> compliant at 31.8 %" in report
    assert report.endswith("Of 3 devices: 1 with another verdict, 1 with only another margin, 1 unmoved.")
    assert "Low" not in report
