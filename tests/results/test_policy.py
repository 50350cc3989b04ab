"""A company's margin and a second tier stand beside the verdict; values are read as labs state them."""

import json

import pytest

import engine
from tests.countries import check_of, radio


@pytest.mark.parametrize(
    ("device", "spare"),
    [
        (radio(separation="5 mm", power="1.37 mW", gain="0 dBi"), 3.016),  # against 2.744 mW
        (radio(power="0.9 mW", gain="0 dBi"), 37.47),  # by the density, far beyond the 1 mW exemption
        (radio(separation="5 mm", evaluated={"sar_1g": "0.8 W/kg"}), 3.010),
        (
            radio(separation="5 mm", power="1 W", evaluated={"sar_1g": "0.4 W/kg", "at": {"power": "0.5 W"}}),
            3.010,
        ),
        (
            radio(
                separation="5 mm",
                power="1 W",
                tune_up="1 dB",
                evaluated={"sar_1g": "0.8 W/kg", "at": {"separation": "5 mm"}},
            ),
            3.010,
        ),
        (radio("127 kHz", evaluated={"e_field": "2 V/m", "h_field": "0.815 A/m"}), 6.021),
        (radio(eirp="1256.6 mW", count=2), 3.010),
    ],
)
def test_a_policy_is_met_up_to_what_the_device_has_to_spare(device, spare):
    results = [engine.evaluate(device, "FCC", margin=f"{spare + step:.3f} dB") for step in (-0.01, 0.01)]
    assert [(each.policy.met, each.passes) for each in results] == [(True, True), (False, True)]
    assert engine.verify(results[1].to_dict()).reproduces
    assert "policy" not in engine.evaluate(device, "FCC").to_dict()


def test_a_missed_policy_gives_status_1_and_lowers_an_answer(rfexposure, examples, tmp_path):
    device = examples / "portable-ble.yaml"
    runs = [
        rfexposure("evaluate", device, "-j", "FCC", "--margin", each, "--format", "json")
        for each in ("0.8 dB", "3 dB")
    ]
    assert [(run.status, json.loads(run.out)[0]["verdict"]) for run in runs] == [(0, "exempt"), (1, "exempt")]
    assert rfexposure("report", device, "-j", "FCC", "--margin", "3 dB", "-o", tmp_path / "r.md").status == 1
    assert "3 dB is missed" in (tmp_path / "r.md").read_text()
    answer = engine.solve(radio(eirp="1 W"), "FCC", find="power", aim="compliant", margin="3 dB")
    assert answer.value.value == pytest.approx(5026.55 / 10**0.3, abs=0.01)


@pytest.mark.parametrize("margin", ["3", "-3 dB", "3 mW", "many"])
def test_a_margin_that_is_unclear_is_refused(margin):
    with pytest.raises(engine.InputError, match="--margin"):
        engine.evaluate(radio(), "FCC", margin=margin)


def test_both_tiers_in_one_run_and_one_report(rfexposure, tmp_path):
    (path := tmp_path / "d.json").write_text(json.dumps(radio(eirp="10 W")))
    both = "-j", "FCC", "--exposure", "general", "--exposure", "controlled"
    run = rfexposure("evaluate", path, *both, "--format", "json")
    assert (run.status, [each["verdict"] for each in json.loads(run.out)]) == (
        1,
        ["exceeds_limit", "compliant"],
    )
    assert (
        rfexposure("evaluate", path, *both, "--format", "csv").out.splitlines()[2].endswith(",occupational")
    )
    rfexposure("report", path, *both, "-o", tmp_path / "r.md")
    text = (tmp_path / "r.md").read_text()
    assert all(
        words in text for words in ("general population and occupational", "Table 1 (i)", "Table 1 (ii)")
    )
    assert "This equipment meets" not in text
    assert rfexposure("solve", path, *both, "--find", "power").status == 2


@pytest.mark.parametrize(
    ("keys", "milliwatts"),
    [
        ({"duty_cycle": "556.5 us / 10 ms"}, 5.565),
        ({"duty_cycle": "556,5 µs in 10 ms"}, 5.565),
        ({"duty_cycle": "20 ms per s"}, 2),
        ({"duty_cycle": "1 slot"}, 12.5),
        ({"duty_cycle": "GPRS 3 Tx slots"}, 37.5),
        ({"duty_cycle": "1 of 24 slots"}, 100 / 24),
        ({"power": "-41.3 dBm/MHz"}, 0.037006),
        ({"power": "1 mW per MHz", "frequency": ["6240-6250 MHz", "7000-7020 MHz"]}, 30),
    ],
)
def test_values_as_they_are_stated(keys, milliwatts):
    device = radio(**{"frequency": "6240-6739.2 MHz", "power": "100 mW", "gain": "0 dBi"} | keys)
    result = engine.evaluate(device, "FCC")
    assert check_of(result, "exemption-1mw").value.value == pytest.approx(milliwatts, rel=1e-4)
    assert engine.load_device(result.to_dict()["device"]) == result.device


@pytest.mark.parametrize(
    "keys",
    [
        {"duty_cycle": each}
        for each in ("9 slots", "11 ms / 10 ms", "1 ms / 0 ms", "1 ms / 10", "1 Ms / 10 ms", "0 slots")
    ]
    + [{"power": "-41.3 dBm/MHz"}, {"power": "0 dBm/50 MHz", "frequency": "6240-6739 MHz"}],
)
def test_a_statement_that_is_unclear_is_refused(keys):
    with pytest.raises(engine.InputError):
        engine.load_device(radio(**{"power": "1 W"} | keys))


@pytest.mark.parametrize("jurisdiction", ["ISED", "EU"])
def test_a_period_is_held_to_the_shorter_averaging_time_of_millimetre_waves(jurisdiction):
    """At 60 GHz that is about a minute, of which 30 s are half."""
    verdicts = [
        engine.evaluate(radio("60 GHz", power="20 W", gain="0 dBi", duty_cycle=duty), jurisdiction).passes
        for duty in ("30 ms / 300 ms", "30 s / 5 min", "36 s / 6 min")
    ]
    assert verdicts == [True, False, False]


@pytest.mark.parametrize(
    ("keys", "doubted"),
    [
        ({"name": "DMR"}, True),
        ({"name": "Edge router"}, True),
        ({"name": "EDGE 850"}, False),
        ({"name": "GPRS850"}, False),
        ({"duty_cycle": "1 of 2 slots"}, False),
    ],
)
def test_slots_of_no_stated_frame_are_cautioned_outside_gsm(keys, doubted):
    result = engine.evaluate(radio(**{"eirp": "1 W", "duty_cycle": "1 slot"} | keys), "FCC")
    assert any("GSM's eight" in note.message for note in result.cautions) == doubted
    assert engine.load_device(result.to_dict()["device"]) == result.device


@pytest.mark.parametrize("text", ["-41.3 dBm/MHz ± 2 dB", "-41.3±2 dBm/MHz", "-41.3 dBm/MHz (+/- 2 dB)"])
def test_a_spectral_density_takes_a_tolerance(text):
    (own,) = engine.load_device(radio("6000-6500 MHz", eirp=text)).transmitters
    assert own.eirp.to("mW").value == pytest.approx(500 * 10**-3.93)


def test_a_declared_period_is_not_lost_beside_two_times():
    device = radio(eirp="1 W", duty_cycle="1 ms / 10 ms", duty_period="60 min")
    # A tenth of an hour is a fifth of the 30 minutes that are averaged.
    assert engine.evaluate(device, "FCC").transmitters[0].check("exemption-1mw").value.value == pytest.approx(
        200
    )


def test_a_power_in_each_millihertz_is_not_taken_for_one_in_each_megahertz():
    with pytest.raises(engine.InputError):
        engine.load_device(radio("6000-6500 MHz", eirp="-41.3 dBm/mHz"))
