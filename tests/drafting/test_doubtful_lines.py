"""Nothing lowers the exposure unless it is plain, and what speaks against a table is asked about."""

import re

import pytest

import engine
from engine import InputError

TABLE = "Mode,f (MHz),Power (dBm),Gain (dBi),r (cm)\nWLAN,2437,20,3,20\n"
NO_DISTANCE = "Mode,f (MHz),Power (dBm),Gain (dBi)\nWLAN,2437,20,3\n"
NO_GAIN = "Mode,f (MHz),Power (dBm),r (cm)\nWLAN,2437,20,20\n"


@pytest.mark.parametrize(
    "line",
    [
        "Operating distance: 10 m",
        "Test distance: 3 m",
        "Distance between antennas: 30 cm",
        "Antenna separation distance: 25 cm",
        "Separation distance ≤ 50 mm",
        "The distance is less than 20 cm",
        "Safe distance: 4 cm",
    ],
)
def test_another_distance_is_not_the_separation(read_table, line):
    with pytest.raises(InputError, match="'separation' is missing"):
        read_table(f"{line}\n{NO_DISTANCE}")


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (f"Distance: 20 cm (body) and 5 mm (hand)\n{NO_DISTANCE}", "also as 5 mm"),
        (
            f"Distance: 20 cm\n{NO_DISTANCE}Handset at 5 mm\n{NO_DISTANCE.replace('WLAN', 'BT')}",
            "also as 5 mm",
        ),
        ("Distance: 20 cm\nPosition,f (MHz),EIRP (W)\nBody 0 mm,900,1", "also as 0 mm"),
        # 10 W meets 10 W/m2 at 28.21 cm.
        ("f (MHz),EIRP (W),R (cm)\n2437,10,28.21\nSeparation: 20 cm", "may be a result"),
        (f"Antenna gain - 5 dBi\n{NO_GAIN}", "several antenna gains"),
        (f"Antenna gain: 2/5 dBi\n{NO_GAIN}", "several antenna gains"),
        (f"{TABLE}Note: directional gain = 3 dBi + 10log(2) = 6.01 dBi", "6.01 dBi, more than any gain"),
        (f"{TABLE}Note: the maximum output power is 26 dBm", "26 dBm, more than any power"),
        (f"{TABLE}Note: the power is per chain", "several chains"),
        (f"{TABLE}Note: a beamforming gain of 3 dB is to be added", "an array adds"),
        (f"{TABLE}Note: the power does not include the tune-up tolerance", "still to be added"),
        ("f (MHz),P (dBm),r (cm),Remark\n2437,27,20,add 6 dB for beamforming", "an array adds"),
        (f"{TABLE}Note: the amplifier adds 10 dB", "decibels are still to be added"),
        (f"{TABLE}Note: the gain is given in dBd", "in dBd"),
        (f"Duty cycle: 25 %\n{TABLE}Note: the power includes the duty cycle", "in it already"),
        (f"Duty cycle: 25 %\n{TABLE.replace('Power', 'Average power')}", "in it already"),
        (f"Cable loss: 10 dB\n{TABLE}Note: the loss was entered as an offset", "in it already"),
        ("f (MHz),P (W),Duty cycle (%),r (m)\n900,2,0.125,1", "fractions of 1"),
        ("f (MHz),P (W),Test duty cycle (%),r (m)\n900,2,50,1", "that of a test"),
        ("f (MHz),P (dBm),Duty factor (dB),r (m)\n900,20,0.5,1", "to add to the power"),
        ("f (MHz),Power meter reading (dBm),Cable loss (dB),r (m)\n900,18,2,1", "to add to the reading"),
    ],
)
def test_what_speaks_against_a_reading_is_asked(read_table, text, said):
    with pytest.raises(InputError, match=re.escape(said)):
        read_table(text)


@pytest.mark.parametrize(
    ("name", "band", "frequency", "cautioned"),
    [
        ("BLE", "2.4 GHz", "2400-2483.5 MHz", False),
        ("WLAN", "5 GHz", ["5150-5350 MHz", "5470-5895 MHz"], False),
        ("Link", "900 MHz", "900 MHz", True),
        ("Link", "433.92 MHz", "433.92 MHz", False),
    ],
)
def test_a_round_figure_under_band_is_a_name(read_table, name, band, frequency, cautioned):
    data = read_table(f"Mode,Band,Power (dBm),Gain (dBi),r (mm)\n{name},{band},4,0,5\n")
    assert (data["transmitters"][0]["frequency"], "cautions" in data) == (frequency, cautioned)


def test_keeping_the_table_turns_the_question_into_a_caution(read_table):
    data = read_table(f"{TABLE}Note: an optional 9 dBi antenna is supplied", tables=[1])
    assert (data["transmitters"][0]["gain"], "9 dBi" in data["cautions"][0]) == ("3 dBi", True)


@pytest.mark.parametrize(
    ("text", "lowered"),
    [
        (f"Duty cycle (GSM): 12.5 %\n{TABLE.replace('WLAN', 'GSM')}LTE,1880,23,3,20", [True, False]),
        (f"Duty cycle: 10 %\n{TABLE}Second radio\n{TABLE.replace('WLAN', 'BT')}", [True, False]),
        (f"Test duty cycle: 50 %\n{TABLE}", [False]),
        ("f (MHz),Duty cycle adjusted power (W),Duty cycle (%),r (m)\n900,1,50,1", [False]),
        ("f (MHz),Measured power (dBm),Duty factor,Total power (dBm),r (m)\n900,20,0.22,20.22,1", [False]),
        ("f (MHz),Reading (dBm),Cable loss (dB),Output power (dBm),r (m)\n900,18,2,20,1", [False]),
        ("f (MHz),Power into antenna (W),Cable loss (dB),r (m)\n900,1,3,1", [False]),
        # 1 W at 1 m gives 0.0796 W/m2.
        ("f (MHz),Average EIRP (W),Duty cycle (%),r (m),S (W/m2)\n900,1,50,1,0.0796", [False]),
        ("f (MHz),P (W),G (dBi),Cable loss (dB),r (m),S (W/m2)\n900,1,0,3,1,0.0796", [False]),
        ("f (MHz),P (W),G (dBi),Cable loss (dB),r (m),S (W/m2)\n900,1,0,3,1,0.0399", [True]),
    ],
)
def test_a_duty_cycle_or_a_loss_acts_only_where_it_belongs(read_table, text, lowered):
    transmitters = read_table(text)["transmitters"]
    assert [bool(each.keys() & {"duty_cycle", "cable_loss"}) for each in transmitters] == lowered


@pytest.mark.parametrize(
    ("name", "first", "second", "adds"),
    [
        ("802.11n MIMO", "Ant 1", "Ant 2", True),
        ("Simultaneous", "A", "B", True),
        ("Mobile", "WLAN", "LTE", True),
        ("802.11b", "Ant 1", "Ant 2", True),
        ("802.11b", "CCK", "DSSS", False),
    ],
)
def test_a_merged_name_does_not_make_chains_or_technologies_take_turns(read_table, name, first, second, adds):
    data = read_table(f"Mode,Description,f (MHz),EIRP (W),r (m)\n{name},{first},2437,1,1\n,{second},2437,1,1")
    assert all(("radio" not in each) == adds for each in data["transmitters"])


def test_a_row_without_a_total_takes_its_strongest_chain(read_table):
    text = "Mode,f (MHz),Power (dBm),,,r (m)\n,,Ant1,Ant2,Total,\nn,2437,20,20,23,1\nb,2437,22,24,/,1"
    assert [each["power"] for each in read_table(text)["transmitters"]] == ["23 dBm", "24 dBm"]


@pytest.mark.parametrize(
    ("text", "edition", "claimed"),
    [
        ("f (MHz),EIRP (W),r (m),Limit (mW/cm2)\n699,1,1,1", "FCC", "1 mW/cm^2"),  # it is 699 / 1500
        # 15.8 / 5 x the root of 2.48 is 4.98.
        ("f (MHz),P (mW),r (mm),Result,SAR test required\n2480,15.8,5,4.98,No", "FCC:kdb-447498-v06", "Pass"),
        ("f (MHz),P (mW),r (mm),Result,SAR exclusion\n2480,15.8,5,4.98,Yes", "FCC:kdb-447498-v06", "Pass"),
        (
            "Mode,f (MHz),EIRP (W),r (cm),S (mW/cm2)\nWLAN,2437,2.513,20,0.500\nLTE,699,1.583,20,0.315\n"
            "0.500 + 0.315 = 0.815 < 1",  # the second ratio is 0.315 / 0.466
            "FCC",
            "0.815",
        ),
    ],
)
def test_a_review_is_not_clean_where_the_lab_is_wrong(tmp_path, text, edition, claimed):
    (path := tmp_path / "t.csv").write_text(text)
    assert [finding.claimed for finding in engine.review(path, edition).findings] == [claimed]
