"""What a certification body asks of the filing copy, beside the calculation."""

import json
import re

import pytest

import engine
from tests.countries import country
from tests.radios import device

BLE = {"frequency": "2402-2480 MHz", "power": "3 dBm", "gain": "1 dBi"}
COMPLETE = device("20 cm", **BLE) | {
    "model": "RS-1",
    "identifiers": {"FCC ID": "XXX-RS1", "IC number": "0000-RS1"},
    "filing": {
        "separation_reason": "It is mounted on a <ceiling>.",
        "power_source": "Report 0412",
        "gain_source": "Data sheet C",
        "antenna_type": "PCB trace",
        "tune_up": "included",
    },
}


@pytest.fixture
def filed(rfexposure, tmp_path):
    def file(declared, *flags):
        (path := tmp_path / "device.json").write_text(json.dumps(declared))
        run = rfexposure("report", path, "--brief", "-o", tmp_path / "r.md", *flags)
        warnings = [line for line in run.err.splitlines() if line.startswith("Warning")]
        return (tmp_path / "r.md").read_text("utf-8"), " ".join(warnings)

    return file


def test_a_complete_declaration_answers_all_six_points_without_a_warning(filed):
    text, warnings = filed(COMPLETE, "-j", "FCC", "-j", "ISED:issue-6")
    parts = ["XXX-RS1", "co-located", "PCB trace", "included in the power", "Report 0412", "Data sheet C"]
    parts += [r"mounted on a \\<ceiling", r"The device is mobile.*2\.1091\(b\)", "We attest", "Approved by"]
    assert re.search(".*".join(parts), text, re.DOTALL)
    assert warnings == ""


@pytest.mark.parametrize(
    ("own", "is_declared"),
    [({"power": "10 ± 1 dBm"}, True), ({"power": "10 dBm", "duty_cycle": "50 ± 5 %"}, False)],
)
def test_only_a_tolerance_of_the_power_is_its_tune_up(filed, own, is_declared):
    text, warnings = filed(device("20 cm", frequency="2450 MHz", gain="0 dBi", **own), "-j", "FCC")
    assert ("included in the power" in text, "'tune_up'" in warnings) == (is_declared, not is_declared)


def test_the_command_warns_of_what_is_missing_and_of_a_closed_edition(filed):
    _, warnings = filed(device("20 cm", **BLE), "-j", "FCC", "-j", "ISED", "--filing", "antenna_type=Chip")
    wanted = [
        "FCC ID",
        "identifier IC",
        "model",
        "separation_reason",
        "tune_up",
        "power_source",
        "gain_source",
    ]
    assert [
        word for word in [*wanted, "closed on 2024-12-14", "-j ISED:issue-6"] if word not in warnings
    ] == []
    assert "antenna_type" not in warnings


def test_a_portable_occupational_device_gets_its_clause_its_label_and_the_versions_of_the_kdbs(filed):
    text, _ = filed(device("2 mm", exposure="occupational", **BLE), "-j", "FCC")
    assert re.search(r"label.*training.*2\.1093\(d\)\(5\)", text)
    assert re.search(r"The device is portable.*2\.1093\(b\)", text)
    assert "KDB 447498 D04 (v01" in text


def test_the_standing_of_the_rule_data_is_in_its_own_section(filed):
    text, _ = filed(device("5 mm", **BLE), "-j", "ISED")
    before, _, after = text.partition("Status of the rule data")
    assert not re.search("confirmed|superseded", before)
    assert ("has not been confirmed" in after, "is superseded" in after) == (True, True)


def test_an_assumption_is_not_printed_as_declared(filed):
    rows = [{"name": f"WLAN MCS{i}", "frequency": "2437 MHz", "eirp": "10 dBm"} for i in range(2)]
    text, _ = filed(device("20 cm", *rows, BLE, simultaneous="likely"), "-j", "FCC")
    for words in ("radio (inferred)", "+ C (assumed)", "general population (default)", "0 dBi is assumed"):
        assert words in text


FORMS = [
    ({"frequency": "6240-6739.2 MHz", "eirp": "-41.3 dBm/MHz"}, "-41.3 dBm/MHz EIRP"),
    ({"frequency": "13.56 MHz", "field_strength": "10 dBuA/m", "measured_at": "10 m"}, "10 dBuA/m"),
    (BLE | {"power": "8±1 dBm", "duty_cycle": "1 ms / 3 ms"}, "1 ms / 3 ms"),
    (BLE | {"power": "8±1 dBm"}, "8±1 dBm"),
    ({"frequency": "111-205 kHz", "evaluated": {"e_field": "2 V/m", "h_field": "0.25 uT"}}, "0.25 uT"),
]


@pytest.mark.parametrize(("own", "shown"), FORMS)
def test_an_input_is_shown_as_declared_and_every_number_is_rounded(filed, own, shown):
    text, _ = filed(device("20 cm", **own), "-j", "FCC")
    assert shown in text
    assert not re.search(r"\.\d*[1-9]\d{6}", text)


@pytest.mark.parametrize("own", [own for own, _ in FORMS])
def test_such_a_report_reads_back(tmp_path, own):
    result = engine.evaluate(device("20 cm", **own), "FCC")
    engine.report(result, tmp_path / "r.docx", brief=True)
    assert (
        engine.load_device(tmp_path / "r.docx").transmitters[0].as_written
        == result.device.transmitters[0].as_written
    )
    assert engine.review(tmp_path / "r.docx", "FCC").clean


def test_an_inferred_radio_and_an_absorbed_density_read_back(tmp_path):
    rows = [
        {"name": f"WLAN MCS{i}", "frequency": "6500 MHz", "evaluated": {"apd": "3 W/m^2"}} for i in range(2)
    ]
    result = engine.evaluate(device("5 mm", *rows, simultaneous="likely"), "ISED")
    engine.report(result, tmp_path / "r.docx", brief=True)
    (own, _) = engine.load_device(tmp_path / "r.docx").transmitters
    assert (own.radio_is_inferred, own.evaluated) == (True, result.device.transmitters[0].evaluated)


def test_a_long_distance_is_given_in_metres(filed, examples):
    dish = {"frequency": "14.25 GHz", "power": "87.1 W", "gain": "43.2 dBi", "diameter": "1.2 m"}
    assert "meets its limit is 121 m" in filed(device("10 m", category="fixed", **dish), "-j", "FCC")[0]


def test_no_table_is_cited_outside_its_range(filed):
    coil = {"frequency": "111-205 kHz", "count": 2, "evaluated": {"e_field": "2 V/m", "h_field": "0.2 A/m"}}
    assert "1.1310(e)" not in filed(device("20 cm", **coil), "-j", "FCC")[0]


def test_what_a_rule_file_lacks_is_not_blamed_on_the_regulation(filed, tmp_path):
    (folder := tmp_path / "rules").mkdir()
    flags = "-j", "Utopia", "--rules", country(folder)
    assert "The rule file for" in filed(device("1 m", **BLE), *flags)[0]
    assert "The rule file has no limit" in filed(device("1 m", frequency="60 GHz", eirp="1 W"), *flags)[0]


def test_a_wrong_key_or_word_under_filing_is_an_error():
    with pytest.raises(engine.InputError) as error:
        engine.load_device(COMPLETE | {"filing": {"antena_type": "Chip", "tune_up": "1 dB"}})
    assert [each.path for each in error.value.problems] == [("filing", "antena_type"), ("filing", "tune_up")]


def test_a_rule_file_that_declared_such_a_key_keeps_it(tmp_path):
    inputs = "inputs: {filing: {title: Kind of filing, of: device, words: [new, change]}}\ntables:"
    folder = country(tmp_path, ("tables:", inputs))
    result = engine.evaluate(device("1 m", **BLE) | {"filing": "change"}, "Utopia", rules=folder)
    assert result.to_dict()["device"]["filing"] == "change"
