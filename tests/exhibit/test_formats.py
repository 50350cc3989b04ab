"""The four formats carry the same figures, keep users' text as text, and hold no clock."""

import re
import subprocess
import sys
import time
import zipfile
from xml.etree import ElementTree

import docx
import pytest
from markdown_it import MarkdownIt
from pypdf import PdfReader

import engine

MARKUP = [
    '#panic("x") $x^2$ @ref /* \\ ] "',
    "<script>alert(1)</script> &amp; ]]>",
    "*a* _b_ `c` | [d](e) ~~f~~",
    "Émetteur Größe Ωμέγα Радио",
]


def test_the_filed_figures_can_be_read_back(words, examples, suffix):
    report = words(examples / "portable-ble.yaml", "FCC", suffix=suffix)
    assert "BLE 2.23 mW 2.72 mW 82.2 %" in report
    assert "BLE 2480 3 2.64 3.66 2.23 3060 1.90 2.23 2.72 0.822 pass" in report
    assert "47 CFR 1.1307(b)(3)(i)(B)" in report
    assert "Approved by" in report


def test_markup_in_a_name_stays_text(words, radio, suffix):
    device = radio("20 cm", {"name": MARKUP[0], "model": MARKUP[1], "identifiers": {MARKUP[2]: MARKUP[3]}})
    device["transmitters"] = [{**device["transmitters"][0], "name": name, "power": "9 W"} for name in MARKUP]
    report = words(device, "FCC", suffix=suffix).replace(" ", "")
    assert all(report.count(name.replace(" ", "")) > 5 for name in MARKUP)


def test_what_xml_cannot_hold_is_spelled_out(words, radio, suffix):
    report = words(radio("20 cm", {"name": "a\x01b\uffffc"}, name="d\x0be"), "FCC", suffix=suffix)
    assert r"a\x01b\uffffc" in report


@pytest.mark.parametrize("suffix", ["docx", "html", "md"])
def test_other_scripts_are_kept(words, radio, suffix):
    report = words(radio("20 cm", {"name": "无线路由器"}, name="جهاز الإرسال"), "FCC", suffix=suffix)
    assert "无线路由器" in report
    assert "جهاز الإرسال" in report


def test_a_character_that_no_font_has_is_named(words, radio):
    with pytest.warns(UserWarning, match=r"No installed font has .*U\+10FFFD"):
        report = words(radio("20 cm", {"name": "Unit \U0010fffd"}), "FCC", suffix="pdf")
    assert "Unit [U+10FFFD]" in report


def test_a_long_name_stays_on_the_page(written, radio):
    pages = PdfReader(written(radio("20 cm", name="W" * 150), "FCC", suffix="pdf")).pages
    lines = [line for page in pages for line in page.extract_text().splitlines()]
    assert "W" * 150 in "".join(lines).replace(" ", "")
    assert max(line.count("W") for line in lines) < 75  # a line of the smallest type has room for 69


def test_the_same_input_gives_the_same_bytes_at_any_time(written, examples, suffix, monkeypatch):
    first = written(examples / "two-antennas.yaml", "ISED", suffix=suffix).read_bytes()
    monkeypatch.setattr(time, "time", lambda: 2e9)
    assert written(examples / "two-antennas.yaml", "ISED", suffix=suffix).read_bytes() == first


def test_no_date_hides_in_the_metadata(written, radio):
    pdf = written(radio("20 cm"), "FCC", suffix="pdf").read_bytes()
    assert not re.search(rb"(Creat(e|ion)|Mod(ify)?|Metadata)Date|stEvt:when", pdf)
    with zipfile.ZipFile(written(radio("20 cm"), "FCC", suffix="docx")) as package:
        assert {entry.date_time for entry in package.infolist()} == {(1980, 1, 1, 0, 0, 0)}
        assert not re.search(rb"\d{4}-\d\d-\d\d", package.read("docProps/core.xml"))


def test_a_given_date_is_printed(words, radio, suffix):
    assert "Date 2031-02-03" in words(radio("20 cm"), "FCC", suffix=suffix, date="2031-02-03")


def test_the_pdf_numbers_its_pages_and_repeats_a_tables_header(written, examples):
    reader = PdfReader(written(examples / "wifi-bluetooth-combo.yaml", "FCC", suffix="pdf"))
    pages = [page.extract_text() for page in reader.pages]
    assert all(f"Page {number} of {len(pages)}" in page for number, page in enumerate(pages, 1))
    assert sum("Check and steps" in page for page in pages) > 2
    assert next(number for number, page in enumerate(pages, 1) if "Approved by" in page) <= 5


def test_a_link_may_lead_to_a_transmitter_whose_trail_runs_over_a_page(words, radio):
    device = radio("5 mm", {"simultaneous": []}, frequency="400 GHz", power="1 W")  # no check covers this
    device["transmitters"] = [{**device["transmitters"][0], "name": f"T{n}"} for n in range(16)]
    assert words(device, "FCC", suffix="pdf").count(": evaluation required") > 16


def test_the_docx_has_words_own_headings_tables_and_equations(written, examples):
    word = docx.Document(written(examples / "portable-ble.yaml", "FCC", suffix="docx"))
    assert next(p.text for p in word.paragraphs if p.style.name == "Heading 1") == "1 Conclusion"
    rows = [[cell.text for cell in row.cells] for table in word.tables for row in table.rows]
    assert ["BLE", "2.23 mW", "2.72 mW", "82.2 %", "", "exempt"] in rows
    body = word.element.body
    assert body.xpath(".//w:tblHeader")
    assert set(body.xpath(".//w:hyperlink/@w:anchor")) <= set(body.xpath(".//w:bookmarkStart/@w:name"))
    assert "60" in body.xpath(".//m:f/m:num//m:t/text()")


def test_the_plot_puts_a_transmitter_at_its_share_of_the_limit(written, radio):
    path = written(radio("20 cm", power="306 mW"), "FCC", suffix="md")
    (address,) = re.findall('<img src="(.*?)"', MarkdownIt().render(path.read_text(encoding="utf-8")))
    svg = ElementTree.parse(path.parent / address)
    assert "max(P, ERP) (mW)" in ["".join(each.itertext()) for each in svg.iterfind("{*}text")]
    ticks = {e.text: float(e.get("y")) for e in svg.iterfind("{*}text") if e.get("text-anchor") == "end"}
    curve = next(e for e in svg.iterfind("{*}path") if e.get("stroke-dasharray"))
    limit = float(curve.get("d").split()[-1])
    # The threshold is a flat 3060 mW above 1.5 GHz, so the transmitter lies one decade below it.
    assert float(svg.find("{*}circle").get("cy")) - limit == pytest.approx(
        ticks["200"] - ticks["2000"], abs=0.3
    )


@pytest.mark.parametrize(
    ("results", "name", "date", "message"),
    [
        (lambda a, b: [a, b], "r.md", None, "is on one device"),
        (lambda a, b: [], "r.md", None, "give one result"),
        (lambda a, b: a.to_dict(), "r.md", None, "give one result"),
        (lambda a, b: a, "r.txt", None, r"End the name with \.pdf"),
        (lambda a, b: a, "r.md", "soon", "not a date"),
        (lambda a, b: a, "missing/r.md", None, "cannot write here"),
    ],
)
def test_a_bad_argument_is_refused_and_nothing_is_written(radio, tmp_path, results, name, date, message):
    near, far = (engine.evaluate(radio(separation), "FCC") for separation in ("20 cm", "30 cm"))
    with pytest.raises(engine.InputError, match=message):
        engine.report(results(near, far), tmp_path / name, date=date)
    assert not list(tmp_path.iterdir())


WITHOUT_THE_EXTRA = """
import sys, engine
assert not {"sympy", "typst", "docx", "engine.exhibit.document"} & set(sys.modules)
sys.modules.update(dict.fromkeys(["typst", "docx", "lxml", "matplotlib"]))
result = engine.evaluate(sys.argv[1], "FCC")
for name in ("r.html", "r.md", "r.pdf", "r.docx"):
    try:
        engine.report(result, f"{sys.argv[2]}/{name}")
    except engine.EngineError as error:
        print(error)
"""


def test_without_the_extra_html_and_markdown_work_and_the_others_say_what_to_install(examples, tmp_path):
    engine.load_rules()
    command = [sys.executable, "-c", WITHOUT_THE_EXTRA, examples / "portable-ble.yaml", tmp_path]
    printed = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    assert printed.count('pip install ".[report]"') == 2
    assert sorted(path.name for path in tmp_path.iterdir()) == ["figures", "r.html", "r.md"]
