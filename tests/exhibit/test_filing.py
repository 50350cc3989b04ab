"""The report as a lab files it: its notation, the brief copy, and what each jurisdiction adds."""

import re

import pytest
from pypdf import PdfReader

import engine
from tests.radios import device

EXAMPLES = ["colocated-ble", "dual-anchor", "portable-ble", "two-antennas", "wifi-bluetooth-combo"]


@pytest.mark.parametrize("example", EXAMPLES)
def test_no_name_of_a_rule_file_reaches_the_page(words, examples, example):
    report = words(examples / f"{example}.yaml", "FCC", "FCC:kdb-447498-v06", "ISED", "EU", "AU")
    assert not re.findall(
        r"[a-z]_[a-z]|largest\(|given\(|ratio\(|chains|pth|\berp\b|\beirp\b|\? (?:yes|no)|\*|<=", report
    )


def test_formulas_are_those_of_the_regulation(written, examples):
    page = written(examples / "wifi-bluetooth-combo.yaml", "FCC").read_text(encoding="utf-8")
    formulas = re.findall('alttext="(.*?)"', page)
    assert {"S = PG/4πR²", "ERP = EIRP/1.641", "P_th = ERP_20cm (d/20)^x"} <= set(formulas)
    assert '<msub><mi>P</mi><mi mathvariant="normal">th</mi></msub>' in page


@pytest.mark.parametrize(("paper", "size"), [("a4", (595, 842)), ("letter", (612, 792))])
def test_the_filing_copy_takes_four_pages(written, examples, paper, size):
    path = written(examples / "wifi-bluetooth-combo.yaml", "FCC", suffix="pdf", brief=True, paper=paper)
    pages = PdfReader(path).pages
    assert len(pages) <= 4
    assert tuple(round(side) for side in pages[0].mediabox[2:]) == size


def test_the_filing_copy_keeps_what_a_verdict_rests_on(words, examples, suffix):
    report = words(examples / "portable-ble.yaml", "ISED", suffix=suffix, brief=True)
    parts = ["Exempt under", "Caution."]
    parts += [
        "Transmitters",
        "SAR exemption limits",
        "3.66 3.94 0.929 pass",
        "Status of the rule data",
        "RSS-102 Issue 5 §2.5.1, interpolation, which has not been confirmed",
        "Approved by",
        "ised-rss-102-issue-5",
    ]
    assert re.search(".*".join(map(re.escape, parts)), report)
    assert not re.search("Audit trail|Other checks|Figure 1", report)


def test_the_links_of_the_filing_copy_all_lead_somewhere(written, examples):
    page = written(examples / "dual-anchor.yaml", "FCC", "ISED", brief=True).read_text(encoding="utf-8")
    assert set() < set(re.findall(r'href="#([^"]*)"', page)) <= set(re.findall(r' id="([^"]+)"', page))


@pytest.mark.parametrize(("jurisdiction", "limit"), [("EU", "61 "), ("AU", "")])
def test_europe_and_australia_get_the_electric_field_too(words, radio, jurisdiction, limit):
    report = words(radio("20 cm", power="27.5 dBm"), jurisdiction, brief=True)
    assert "E (V/m)" in report
    assert f"20.5 {limit}pass" in report  # a lab's report has 20.54 V/m for this e.i.r.p. at 0.2 m


def test_the_cover_sheet_has_the_worst_case_and_is_not_passed_off_as_the_form(words, examples):
    report = words(examples / "wifi-bluetooth-combo.yaml", "ISED", brief=True)
    assert "This is not the official form" in report
    # 986.3 mW over 4 pi (0.2 m)^2; the limit is lowest at the band's lower edge.
    assert (
        "2.4G WiFi, at 2412 MHz Limits General public Duty cycle 100 % Standard used RSS-102 Distance 0.2 m"
        in report
    )
    assert "Value 1.96 W/m² Sum of the density ratios 0.384 for Bluetooth + WiFi Method Calculated" in report
    assert "cover sheet" not in words(examples / "wifi-bluetooth-combo.yaml", "FCC")


def test_the_cover_sheet_takes_a_sar_to_its_part(words, radio):
    worn = radio(
        "0 mm",
        {"body_part": "limb", "exposure": "occupational"},
        power="1 W",
        evaluated={"sar_10g": "3 W/kg"},
    )
    report = words(worn, "ISED")
    assert "SAR, head or body N/A" in report
    assert (
        "SAR, limb Worst case Radio, at 2450 MHz Simultaneous transmitters No Limits Controlled use" in report
    )
    assert "Value 3 W/kg" in report


def test_the_french_statement_has_a_decimal_comma(words, radio):
    report = words(radio("22.5 cm"), "ISED")
    assert "at least 22.5 cm" in report
    assert "au moins 22,5 cm" in report


def max_gains(written, declared, jurisdiction):
    page = written(declared, jurisdiction).read_text(encoding="utf-8")
    table = re.search(r'<table aria-label="Table \d+\. Power density.*?</table>', page, re.DOTALL)[0]
    head, *rows = (
        [re.sub("<.*?>", "", c) for c in re.findall("<t[dh].*?</t[dh]>", r)] for r in table.split("<tr")[1:]
    )
    return [row[head.index("Max gain (dBi)")] for row in rows] if "Max gain (dBi)" in head else None


@pytest.mark.parametrize("jurisdiction", ["FCC", "FCC:kdb-447498-v06", "ISED", "EU", "AU"])
def test_a_device_passes_at_each_max_gain_and_not_above_it(written, jurisdiction):
    radios = [
        {"frequency": "699-716 MHz", "power": "23 dBm", "tune_up": "1 dB", "gain": "1 dBi"},
        {"frequency": "2412-2462 MHz", "power": "22 dBm", "gain": ["0 dBi", "1 dBi"], "count": 2},
    ]
    for position, gain in enumerate(max_gains(written, device("25 cm", *radios), jurisdiction)):
        changed = [
            [
                each | {"gain": f"{float(gain) + more:.2f} dBi"} if i == position else each
                for i, each in enumerate(radios)
            ]
            for more in (0, 0.01)
        ]
        assert [engine.evaluate(device("25 cm", *each), jurisdiction).passes for each in changed] == [
            True,
            False,
        ]


def test_a_radiated_power_has_no_max_gain(written):
    radiated, conducted = (
        {"frequency": "2450 MHz", "eirp": "1 W", "gain": "3 dBi"},
        {"frequency": "2450 MHz", "power": "100 mW", "gain": "0 dBi"},
    )
    assert max_gains(written, device("20 cm", radiated), "FCC") is None
    assert "G_lim" not in engine.evaluate(device("20 cm", radiated), "FCC").explain()
    # (5026.5 mW - 1000 mW) / 100 mW is 16.049 dB.
    assert max_gains(written, device("20 cm", radiated, conducted), "FCC") == ["–", "16.04"]
