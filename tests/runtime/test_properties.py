"""What holds for every device, under every edition."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import engine
from engine.runtime.binding import emitter
from engine.runtime.floats import FLOATS, USES_BEFORE_FOLDING
from tests import radios
from tests.radios import EDITIONS, VERDICTS, altered, devices

pytestmark = pytest.mark.parametrize("edition", EDITIONS)
QUICK = settings(max_examples=40)


def rank(device, edition):
    return VERDICTS.index(engine.evaluate(device, edition).verdict)


def ratios(result):
    return [
        -1 if check.ratio is None else check.ratio
        for subject in (*result.transmitters, *result.groups)
        for check in subject.checks
    ]


@QUICK
@given(devices(), st.sampled_from(["power", "gain", "duty_cycle"]))
def test_more_power_gain_or_duty_cycle_never_improves_a_verdict(edition, device, key):
    steps = {
        "power": range(-30, 70, 4),
        "gain": range(-20, 50, 4),
        "duty_cycle": (0.01, 0.1, 1, 5, 20, 50, 100),
    }[key]
    unit = {"power": "dBm", "gain": "dBi", "duty_cycle": "%"}[key]
    ranks = [rank(altered(device, **{key: f"{step} {unit}"}), edition) for step in steps]
    assert ranks == sorted(ranks)


@QUICK
@given(devices(), radios.MEGAHERTZ, radios.MEGAHERTZ, st.floats(0, 1))
def test_a_range_is_never_judged_better_than_a_point_in_it(edition, device, one, other, position):
    low, high = sorted([one, other])
    device = {**device, "simultaneous": []}
    whole = engine.evaluate(altered(device, frequency=f"{low}-{high} MHz"), edition).transmitters[0]
    for megahertz in (low, high, min(low * (high / low) ** position, high)):
        point = engine.evaluate(altered(device, frequency=f"{megahertz:.15f} MHz"), edition).transmitters[0]
        assert VERDICTS.index(whole.verdict) >= VERDICTS.index(point.verdict)
        for over_range, at_point in zip(whole.checks, point.checks, strict=True):
            if over_range.covers:
                continue
            if over_range.outcome == "pass":
                assert at_point.outcome == "pass"
            if over_range.ratio is not None and at_point.ratio is not None:
                assert over_range.ratio >= at_point.ratio * (1 - 1e-8)


@QUICK
@given(devices(), radios.MEGAHERTZ, radios.MILLIMETRES, radios.DBM, radios.DBI)
def test_a_change_of_units_changes_nothing(edition, device, megahertz, millimetres, dbm, dbi):
    one = altered(
        device,
        frequency=f"{megahertz} MHz",
        separation=f"{millimetres} mm",
        power=f"{dbm} dBm",
        gain=f"{dbi} dBi",
    )
    other = altered(
        device,
        frequency=f"{megahertz / 1e3:.18f} GHz",
        separation=f"{millimetres / 25.4:.15f} in",
        power=f"{10 ** (dbm / 10 - 3):.20f} W",
        gain=f"{dbi - 2.15:.12f} dBd",
    )
    first, second = engine.evaluate(one, edition), engine.evaluate(other, edition)
    assert first.verdict == second.verdict
    assert ratios(first) == pytest.approx(ratios(second), rel=1e-9)


@QUICK
@given(devices())
def test_every_number_has_its_clause_and_every_gap_its_reason(edition, device):
    result = engine.evaluate(device, edition)
    for subject in (*result.transmitters, *result.groups):
        assert (subject.basis is None) == (subject.verdict == "evaluation_required")
        assert subject.needs or subject.basis
        for check in subject.checks:
            assert (check.reason is None) == (check.ratio is not None) == (check.outcome != "not_applicable")
            assert all(step.citation.clause and step.formula for step in check.trail())
            assert check.ratio is None or check.ratio in [step.value.value for step in check.steps]
    assert "(no value)" not in json.dumps(result.to_dict(), allow_nan=False) + result.explain()


@QUICK
@given(devices())
def test_a_program_simplified_for_a_transmitter_gives_what_the_whole_program_does(edition, device):
    program, loaded = engine.load_rules().select(edition).program, engine.load_device(device)
    own = emitter(engine.load_rules().select(edition), loaded, loaded.transmitters[0])
    inputs = (own.ranges[0][0], *own.inputs)
    run = FLOATS.runner(program, inputs)
    for _ in range(USES_BEFORE_FOLDING):
        run(inputs)
    assert repr(run(inputs)) == repr(FLOATS.runner(program)(inputs))
