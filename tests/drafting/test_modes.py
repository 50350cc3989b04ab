"""Which rows of a lab's table are mutually exclusive, and what outranks that inference."""

import pytest

import engine

HEADER = "Mode,Antenna,Frequency (MHz),Power (dBm),Gain (dBi),Distance (cm),"
HEADER += "Power density (mW/cm2),Limit (mW/cm2)\n"
# Each row gives 3162 mW over 5027 cm^2, which is 0.629 of the limit.
CHAINS = HEADER + "802.11n HT20,ANT1,2437,29,6,20,0.629,1\n,ANT2,2437,29,6,20,0.629,1\n"
BANDS = HEADER + "WLAN,5.2G,5200,29,6,20,0.629,1\n,5.8G,5785,29,6,20,0.629,1\n"


@pytest.fixture
def evaluated(tmp_path):
    def evaluate(text, **options):
        (path := tmp_path / "lab.csv").write_text(text)
        return engine.evaluate(engine.load_device(path, **options), "FCC")

    return evaluate


@pytest.mark.parametrize("options", [{}, {"simultaneous": "likely"}])
@pytest.mark.parametrize("line", ["", "\nANT1 and ANT2 transmit simultaneously.\n"])
def test_antennas_under_one_merged_name_add(evaluated, line, options):
    result = evaluated(CHAINS + line, **options)
    assert (result.verdict, result.groups[0].check("mpe").ratio) == (
        "exceeds_limit",
        pytest.approx(1.258, abs=1e-3),
    )


def test_chains_do_not_add_to_their_own_total(evaluated):
    table = CHAINS.replace("29,6,20,0.629", "26,6,20,0.315") + ",Total,2437,29,6,20,0.629,1\n"
    assert evaluated(table).groups == ()


def test_bands_under_one_merged_name_are_an_assumption(evaluated):
    result = evaluated(BANDS)
    (caution,) = result.cautions
    assert "gives exceeds_limit, not exempt" in caution.message
    assert [each["inferred"] for each in result.to_dict()["device"]["transmitters"]] == ["radio", "radio"]


@pytest.mark.parametrize("options", [{}, {"simultaneous": "likely"}])
@pytest.mark.parametrize(
    "line",
    [
        "\nThe 5.2G and 5.8G radios transmit simultaneously.\n",
        "\nBoth bands can operate at the same time.\n",
        "\nSum: 0.629 + 0.629 = 1.258\n",
        "Total,,,,,,1.258,1\n",
    ],
)
def test_the_labs_own_words_and_sums_outrank_the_inference(evaluated, line, options):
    assert evaluated(BANDS + line, **options).verdict == "exceeds_limit"


@pytest.mark.parametrize(
    "line", ["\nThe 5.2G and 5.8G bands cannot transmit simultaneously.\n", "\nSimultaneous transmission\n"]
)
def test_other_sentences_leave_the_inference(evaluated, line):
    assert evaluated(BANDS + line).verdict == "exempt"


def test_a_flag_outranks_the_inference(evaluated):
    assert evaluated(BANDS, simultaneous=[["WLAN 5.2G", "WLAN 5.8G"]]).verdict == "exceeds_limit"


def test_the_channels_of_two_radios_stay_with_their_own(evaluated):
    rows = "WLAN,5.2G,5180,20,6,20,0.079,1\n,5.2G,5240,21,6,20,0.100,1\n"
    rows += ",5.8G,5745,22,6,20,0.126,1\n,5.8G,5825,23,6,20,0.158,1\n"
    (group,) = evaluated(f"{HEADER}{rows}\nSum: 0.100 + 0.158 = 0.258\n").groups
    assert group.check("mpe").ratio == pytest.approx(0.258, abs=1e-3)


def test_a_magnetic_field_strength_is_read_from_a_table(evaluated):
    table = "Mode,Frequency (MHz),H-field at 10 m (dBµA/m),Distance (cm)\nNFC,13.56,10,20\n"
    (own,) = evaluated(table).device.transmitters
    assert (own.field_strength.to("dBuV/m").value, own.measured_at.si) == (pytest.approx(61.53, abs=0.01), 10)


def with_a_field(heading, level=125):
    return f"Mode,Frequency (MHz),Power (mW),{heading} (dBµA/m),Distance (cm)\nCoil,0.127,0.5,{level},20\n"


@pytest.mark.parametrize("where", ["", " at 20 cm", " at 0.3 m", " at 0.10 m", " at 30 mm"])
def test_a_magnetic_field_near_the_device_is_an_exposure_and_no_power(evaluated, where):
    # 125 dBµA/m is 1.78 A/m, and the limit is 1.63 A/m.
    assert evaluated(with_a_field("Measured H-field" + where)).verdict == "exceeds_limit"
    (own,) = evaluated(with_a_field("H-field" + where)).device.transmitters
    assert [claim.check for claim in own.claimed] == ["h-field"]


def test_a_magnetic_field_measured_at_a_test_site_is_a_question(evaluated):
    with pytest.raises(engine.InputError, match="h_field or field_strength"):
        evaluated(with_a_field("Measured H-field at 10 m", 25))


def test_a_sentence_on_two_radios_does_not_part_the_modes_of_one(evaluated):
    rows = "GSM 850,,836,24,0,20,,\nLTE Band 2,,1880,24,0,20,,\nWLAN,,2437,20,0,20,,\n"
    line = "\nWLAN can transmit simultaneously with GSM or LTE.\n"
    (group,) = evaluated(HEADER + rows + line, simultaneous="likely").groups
    assert len(group.members) == 2
