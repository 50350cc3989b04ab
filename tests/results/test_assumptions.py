"""An assumption is a caution exactly where its worst alternative gives a worse verdict."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import engine
from tests.radios import DBM, EDITIONS, MEGAHERTZ, MILLIMETRES, VERDICTS, cautions, device, devices

WIFI = {"frequency": "2437 MHz", "gain": "0 dBi"}
ISSUE_7 = """
id: issue-7
version: 1.0.0
title: RSS-102 Issue 7
uses: [ised-rss-102-issue-6]
edition: {name: issue-7, supersedes: issue-6, cite: {clause: Preface, source: primary}}
amends: {eirp_threshold: {cite: {clause: "6.6", source: primary}, bands: [{from: 1000, value: 0.5}]}}
"""


def rank(declared, edition):
    return VERDICTS.index(engine.evaluate(declared, edition).verdict)


def assert_caution_if_worse(result, words, alternative):
    """`words` pick the notes of one assumption."""
    notes = [note for note in result.notes if words in note.message and "any one" not in note.message]
    is_worse = alternative > VERDICTS.index(result.verdict)
    assert (bool(notes), any(note.caution for note in notes)) == (True, is_worse)
    assert not is_worse or f"gives {VERDICTS[alternative]}, not {result.verdict}" in cautions(result)


@pytest.mark.parametrize("edition", EDITIONS)
@settings(max_examples=30)
@given(devices(evaluated=False), st.sampled_from(["2 %", "40 %", "1 min / 20 min"]))
def test_a_pass_that_rests_on_a_duty_cycle_has_its_caution(edition, declared, duty):
    def with_duty(value):
        return declared | {"transmitters": [t | {"duty_cycle": value} for t in declared["transmitters"]]}

    result = engine.evaluate(with_duty(duty), edition)
    assert_caution_if_worse(result, "A duty cycle of 100 %", rank(with_duty("100 %"), edition))


@pytest.mark.parametrize("edition", EDITIONS)
@settings(max_examples=25)
@given(st.lists(st.integers(-50, 380), min_size=2, max_size=4), st.sampled_from(["5 mm", "20 cm", "1 m"]))
def test_a_pass_that_rests_on_the_likely_grouping_has_its_caution(edition, tenths, separation):
    rows = [WIFI | {"name": f"WLAN MCS{i}", "power": f"{each / 10} dBm"} for i, each in enumerate(tenths)]
    result = engine.evaluate(device(separation, *rows, simultaneous="likely"), edition)
    assert_caution_if_worse(result, "It is inferred", rank(device(separation, *rows), edition))
    assert engine.evaluate(result.to_dict()["device"], edition).notes == result.notes


@pytest.mark.parametrize("edition", EDITIONS)
@settings(max_examples=30)
@given(MEGAHERTZ.filter(lambda f: f >= 8), MILLIMETRES, DBM.filter(lambda power: power < 40))
def test_a_pass_that_rests_on_an_assumed_gain_has_its_caution(edition, frequency, separation, eirp):
    """With -100 dBi, the conducted power is as good as unknown: no exemption covers it."""
    own = {"frequency": f"{frequency} MHz", "eirp": f"{eirp} dBm"}
    result = engine.evaluate(device(f"{separation} mm", **own), edition)
    assert_caution_if_worse(
        result, "0 dBi", rank(device(f"{separation} mm", gain="-100 dBi", **own), edition)
    )


@pytest.mark.parametrize(("old", "new"), [("ISED:issue-5", "ISED:issue-6"), ("FCC:v06", "FCC:2021")])
@settings(max_examples=40)
@given(devices())
def test_a_successor_is_a_caution_only_if_it_is_worse(old, new, declared):
    result = engine.evaluate(declared, old)
    assert any(n.code == "successor-differs" for n in result.cautions) == (
        rank(declared, new) > rank(declared, old)
    )


def test_the_newest_successor_counts_however_many_steps_away(tmp_path):
    (tmp_path / "issue-7.yaml").write_text(ISSUE_7)
    result = engine.evaluate(device("25 cm", power="1 W", **WIFI), "ISED:issue-5", rules=tmp_path)
    assert "RSS-102 Issue 7 (edition issue-7) gives compliant, not exempt" in cautions(result)
    assert engine.verify(result.to_dict(), rules=tmp_path).reproduces


@pytest.mark.parametrize("edition", EDITIONS)
@settings(max_examples=30)
@given(devices(evaluated=False), st.integers(2, 100), st.integers(1, 99), st.sampled_from([0, 10, 500, 3000]))
def test_a_lower_duty_cycle_never_worsens_a_verdict(edition, declared, percent, part, period):
    def at(share):
        duty = f"{share * period / 100:.6f} s / {period} s" if period else f"{share:.6f} %"
        first, *others = declared["transmitters"]
        return rank(declared | {"transmitters": [first | {"duty_cycle": duty}, *others]}, edition)

    assert at(percent * part / 100) <= at(percent)


@pytest.mark.parametrize(
    ("edition", "exposure", "frequency", "minutes"),
    [
        ("FCC", "general", 900, 30),
        ("FCC:v06", "occupational", 900, 6),
        ("ISED", "general", 900, 6),
        ("ISED:issue-6", "general", 60_000, 616_000 / 60_000**1.2),
        ("EU", "general", 28_000, 68 / 28**1.05),
        ("AU", "occupational", 900, 6),
    ],
)
@pytest.mark.parametrize(("on", "period"), [(300, 600), (1, 3600), (20, 50), (100, 420), (7, 11)])
def test_the_worst_averaging_time_counts(edition, exposure, frequency, minutes, on, period):
    """Against a window that is slid along the pattern, a second at a time."""
    window = minutes * 60

    def time_on(until):
        return until // period * on + min(until % period, on)

    share = max(time_on(start + window) - time_on(start) for start in range(period)) / window
    own = {"frequency": f"{frequency} MHz", "eirp": "1 W", "exposure": exposure}
    densities = [
        engine.evaluate(device("1 m", **own, **duty), edition).transmitters[0].check("mpe").value.value
        for duty in ({"duty_cycle": f"{on} s / {period} s"}, {})
    ]
    assert densities[0] / densities[1] == pytest.approx(share)


def test_a_range_is_searched_for_its_worst_averaging_time():
    """The EU's window is 60 s at 55.6 GHz. Just there, it holds 20 s twice, which is two thirds of it."""
    own = {"frequency": "50-60 GHz", "eirp": "1 W", "duty_cycle": "20 s / 40 s"}
    check = engine.evaluate(device("1 m", **own), "EU").transmitters[0].check("mpe")
    assert check.value.si == pytest.approx(2 / 3 / (4 * 3.141592653589793), rel=1e-4)


def test_a_push_to_talk_duty_factor_of_an_occupational_radio_gets_only_a_note():
    own = {"frequency": "450 MHz", "power": "5 W", "gain": "0 dBi", "duty_cycle": "50 %"}
    own["evaluated"] = {"sar_1g": "11 W/kg", "at": {"duty_cycle": "100 %"}}
    result = engine.evaluate(device("25 mm", exposure="occupational", **own), "FCC")
    assert (result.verdict, result.cautions) == ("compliant", ())
    (note,) = (note for note in result.notes if "duty factor" in note.message)
    assert ("gives exceeds_limit, not compliant" in note.message, "2.1093(d)(3)" in note.citation.clause) == (
        True,
        True,
    )


def test_a_declared_radio_is_no_assumption():
    rows = [WIFI | {"name": f"WLAN MCS{i}", "radio": "Wi-Fi", "power": "3 W"} for i in range(3)]
    result = engine.evaluate(device("20 cm", *rows, simultaneous="likely"), "FCC")
    assert (result.verdict, result.cautions) == ("exempt", ())


def test_assumptions_that_are_harmless_alone_are_tried_together():
    """At 20 cm, 3060 mW are exempt. Either alternative gives 2 W, and both give 4 W."""
    rows = [WIFI | {"name": f"WLAN MCS{i}", "power": "2 W", "duty_cycle": "50 %"} for i in range(2)]
    (caution,) = engine.evaluate(device("20 cm", *rows, simultaneous="likely"), "FCC").cautions
    assert (
        "simultaneous transmission of all of them with a duty cycle of 100 % gives compliant"
        in caution.message
    )


def test_only_the_transmitters_that_make_the_verdict_worse_are_in_the_caution():
    rows = [WIFI | {"power": power, "duty_cycle": "10 %"} for power in ("10 W", "1 mW")]
    (caution,) = engine.evaluate(device("20 cm", *rows, simultaneous=[]), "FCC").cautions
    assert caution.subjects == ("A",)


def test_a_rule_file_states_an_assumption_of_its_own(tmp_path):
    note = "{code: assumed, caution: if worse, without: %s, alternative: No loss, "
    note += "cite: antenna-gain, message: A loss.}"
    (path := tmp_path / "issue-7.yaml").write_text(f"{ISSUE_7}notes: {{cable: {note % 'cable_loss'}}}\n")
    declared = device("25 cm", power="0.8 W", cable_loss="3 dB", **WIFI)
    result = engine.evaluate(declared, "ISED:issue-7", rules=tmp_path)
    assert cautions(result) == "A loss. No loss gives compliant, not exempt."
    path.write_text(f"{ISSUE_7}notes: {{cable: {note % 'cable_los'}}}\n")
    with pytest.raises(engine.RuleError, match="Did you mean 'cable_loss'"):
        engine.load_rules(tmp_path)


def test_a_formula_that_reads_the_mean_duty_cycle_grants_nothing_on_a_long_period(tmp_path):
    own = "quantities: {mean: {cite: antenna-gain, unit: W, value: declared_power * duty_cycle}}\n"
    (tmp_path / "issue-7.yaml").write_text(ISSUE_7 + own)
    verdicts = [
        engine.evaluate(
            device("1 m", power="1 W", duty_cycle=duty, **WIFI), "ISED:issue-7", rules=tmp_path
        ).verdict
        for duty in ("1 ms / 7 ms", "1 min / 1 h")
    ]
    assert verdicts == ["exempt", "evaluation_required"]
