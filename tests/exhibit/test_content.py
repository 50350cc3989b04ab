"""What a report says. The figures come from filed reports, or from the arithmetic beside them."""

import re

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import engine
from engine.exhibit.content.outline import compose
from engine.exhibit.formats import html

STATEMENT = "between its antenna and any person"

MADE_UP = """
id: ruritania-decree
version: 2.3.4
title: The decree
document: Decree 7
uses: [common-physics]
jurisdiction: {name: Ruritania, title: Kingdom of Ruritania, default_edition: first}
edition:
  jurisdiction: Ruritania
  name: first
  title: Royal Decree 7
  summary: The Crown tolerates quiet radios.
  cite: {clause: Article 1, source: primary}
  manual_statements: ["Keep {separation} from the King."]
tables:
  allowance:
    title: Royal allowance
    cite: {clause: Schedule B, source: primary}
    given: {f: frequency in MHz}
    unit: mW
    bands:
      - {from: 100, below: 1000, value: 777}
      - {from: 1000, to: 9000, value: 0.020 * f}
checks:
  quiet:
    title: Quiet radio
    summary: A radio is quiet within its allowance.
    cite: {clause: Article 4, source: unconfirmed}
    grants: exempt
    test: power <= allowance
    unit: mW
"""


def test_the_conclusion_comes_first_with_its_margin(words, examples):
    report = words(examples / "portable-ble.yaml", "FCC")
    # The filing has 2.23 mW against 2.72 mW, and 10 log(2.717 / 2.234) is 0.851 dB.
    conclusion = "The least margin is 0.85 dB, for BLE: 2.23 mW against a limit of 2.72 mW"
    assert report.index("Exempt under FCC") < report.index(conclusion) < report.index("Table 1.")


def test_the_density_table_is_printed_though_an_exemption_decides(words, examples):
    report = words(examples / "wifi-bluetooth-combo.yaml", "FCC")
    # 24 dBm + 5.94 dBi is 986 mW; the filing has 0.196 mW/cm^2; sqrt(986.3 / 4 pi) is 8.859 cm.
    # Beside BT's 48.4 mW, (5026.5 - 48.4) / 251.19 is 12.97 dBi.
    assert "2.4G WiFi 2462 24 5.94 986 0.196 1 0.196 8.86 12.97 pass" in report
    assert "0.1962 mW/cm² / 1 mW/cm² 0.196 Sum of the terms must be at most 1 0.206 pass" in report


def test_a_sum_shows_each_copy(words, examples):
    # 17.93 dBm + 1 dB + 8 dBi is 0.493 W, and 0.0131 x 2440^0.6834 is 2.705 W.
    assert "2 copies × (0.4932 W / 2.705 W) 0.365" in words(examples / "dual-anchor.yaml", "ISED")


def test_only_the_tables_that_were_read_are_printed_with_their_rows_marked(words, radio):
    report = words(radio("20 cm", frequency="915 MHz", power="1 W"), "FCC")
    assert "300 ≤ f ≤ 1500 MHz – – f/1500 30 used 1500 ≤ f ≤ 100000 MHz – – 1.0 30 f is" in report
    assert "Occupational" not in report


def test_the_cells_read_from_a_two_way_table_are_marked(written, radio):
    page = written(radio("10 mm", frequency="2402 MHz"), "ISED:issue-5").read_text(encoding="utf-8")
    assert re.findall("<mark>(.*?)</mark>", page) == ["10", "7"]  # at 1900 and 2450 MHz


def test_a_bare_failure_never_reads_as_a_pass(words, radio):
    report = words(radio("20 cm", power="5026.75 mW"), "FCC")  # 4 pi x 400 is 5026.548
    assert "Exceeds limit" in report
    assert "The greatest excess is 0.01 dB" in report
    assert "1.00004 1 1.00004 20.1 -0.01 fail" in report
    assert "100 %" not in report[: report.index("The device as declared Table")]


def test_a_failing_device_is_told_what_would_mend_it_and_gets_no_statement(words, radio):
    report = words(radio("20 cm", power="10 W"), "FCC")
    assert "meets its limit is 28.3 cm" in report  # sqrt(10000 / 4 pi) is 28.21, rounded up
    assert "It passes with a gain of at most -2.99 dBi" in report  # 5026.5 / 10000 is -2.987 dB
    assert STATEMENT not in report


def test_an_open_verdict_says_what_remains(words, radio):
    report = words(radio("5 mm", power="200 mW"), "FCC")
    assert "What remains to be done Radio: A SAR evaluation is needed" in report
    assert STATEMENT not in report


def test_the_statement_has_the_greatest_separation_with_all_its_digits(words, radio):
    device = radio("20 cm")
    device["transmitters"].append({**device["transmitters"][0], "name": "Far", "separation": "204.44 mm"})
    assert f"at least 204.44 mm {STATEMENT}" in words(device, "FCC")


@pytest.mark.parametrize(
    ("separation", "use", "instead"),
    [
        ("5 mm", {"body_part": "implant"}, "is an implant"),
        ("5 mm", {"body_part": "limb"}, "only for use on a limb, at a separation of 5 mm"),
        ("20 cm", {"exposure": "occupational"}, "only for occupational exposure"),
        ("0 mm", {}, "in contact with the body"),
    ],
)
def test_the_statement_is_withheld_where_it_would_not_be_true(words, radio, separation, use, instead):
    report = words(radio(separation, use), "FCC")
    assert "Exempt under" in report
    assert instead in report
    assert STATEMENT not in report


def test_of_several_jurisdictions_only_those_that_pass_get_a_statement(words, radio):
    report = words(radio("20 cm", power="4 W"), "FCC", "ISED")  # 0.796 mW/cm^2: under 1, over 0.542
    assert "Exceeds limit under ISED" in report
    assert "meets the FCC limits" in report
    assert "meets the RSS-102 limits" not in report


def test_every_note_and_every_rule_file_is_printed(words, examples):
    result = engine.evaluate(examples / "dual-anchor.yaml", "ISED:issue-5")
    report = words(result.device, "ISED:issue-5")
    assert {"assumed", "interpretation", "superseded"} <= {note.code for note in result.notes}
    assert all(note.message in report for note in result.notes)
    assert all(f"{file.id} {file.version} {file.sha256}" in report for file in result.rule_files)


def test_a_new_jurisdiction_gets_a_full_report_in_its_own_words(words, radio, suffix, tmp_path):
    (tmp_path / "rules").mkdir()
    (tmp_path / "rules" / "decree.yaml").write_text(MADE_UP, encoding="utf-8")
    report = words(radio("3 cm", power="7 mW"), "Ruritania", suffix=suffix, rules=tmp_path / "rules")
    for phrase in (
        "Exempt under Royal Decree 7",
        "7 mW against a limit of 49 mW",  # 0.020 x 2450
        "which has not been confirmed",
        "Keep 3 cm from the King.",
        "The Crown tolerates quiet radios.",
        "Royal allowance, Decree 7, Schedule B",
        "A radio is quiet within its allowance.",
        "Quiet radio: the limit against frequency",
        "ruritania-decree 2.3.4",
    ):
        assert phrase.replace(" ", "") in report.replace(" ", "")
    assert "SAR" not in report


def _amounts(unit, *values):
    return st.sampled_from([f"{value} {unit}" for value in values])


_LEVELS = st.one_of(
    st.fixed_dictionaries({"power": _amounts("dBm", -30, 0, 12, 45), "gain": _amounts("dBi", -3, 6)}),
    st.fixed_dictionaries({"power": _amounts("mW", 1, 200), "gain": st.just(["2 dBi", "3 dBd"])}),
    st.fixed_dictionaries({"power": _amounts("mW", 0.2, 50)}),
    st.fixed_dictionaries({"erp": _amounts("W", 0.001, 100), "tune_up": _amounts("%", 10)}),
    st.just({"field_strength": "90 dBuV/m", "measured_at": "3 m", "duty_cycle": "10 %"}),
    st.sampled_from(
        [
            {"evaluated": {"sar_1g": "0.9 W/kg", "sar_10g": "0 W/kg"}},
            {"evaluated": {"power_density": "12 W/m^2"}},
            {"evaluated": {"e_field": "20 V/m", "h_field": "0.05 A/m"}},
        ]
    ),
)
_BANDS = _amounts("MHz", 0.001, 0.125, 6.78, 13.56, "80-400", 915, "2402-2480", "5725-7125", 60000, 400000)
DEVICES = st.fixed_dictionaries(
    {
        "separation": _amounts("mm", 0, 5, 12, 60, 200, 3000),
        "transmitters": st.lists(st.tuples(_BANDS, _LEVELS, st.integers(1, 2)), min_size=1, max_size=3).map(
            lambda rows: [
                {"name": f"T{index}", "frequency": band, "count": count, **level}
                for index, (band, level, count) in enumerate(rows)
            ]
        ),
    },
    optional={
        "exposure": st.just("occupational"),
        "body_part": st.sampled_from(["limb", "implant"]),
        "reflection": st.just("ground"),
        "antenna_spacing": st.just("3 cm"),
    },
)
EDITIONS = st.sampled_from(["FCC", "FCC:kdb-447498-v06", "ISED:issue-5", "ISED:issue-6", "EU", "AU"])


@settings(max_examples=50)
@given(DEVICES, EDITIONS)
def test_any_result_has_a_report_whose_links_all_lead_somewhere(device, edition):
    try:
        result = engine.evaluate(device, edition)
    except engine.InputError:
        assume(False)
    page = html.render(compose([result], None)).decode()
    anchors = re.findall(r' id="([^"]+)"', page)
    assert len(anchors) == len(set(anchors))
    assert set(re.findall(r'href="#([^"]*)"', page)) <= set(anchors)
    assert ("Statement for the user manual" in page) == result.passes
    assert ("What remains to be done" in page) != result.passes
    assert not re.search(r"\b(nan|inf)\b", page)
