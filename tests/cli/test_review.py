"""The review command's outputs, and the review as a document."""

import csv
import io
import json
import re
import zipfile

import pytest

import engine
from tests.auditing.printouts import row, total
from tests.radios import device

PLACE = "page 2, table 1, cell F3"
NAME = "<b>*A*</b> #x $y$"


@pytest.fixture
def filed(tmp_path):
    """A density without its gain, a right row, and a row that has no gain."""
    rows = [row(30, 3, value="0.199 mW/cm^2"), row(20, 0, outcome="Pass"), row(0, None, value="1 W/m^2")]
    rows[0]["name"], rows[0]["claimed"][0]["origin"] = NAME, PLACE
    path = tmp_path / "filed.json"
    path.write_text(json.dumps(device("20 cm", *rows) | {"claimed": total([NAME, "B"], ratio="0.219")}))
    return path


def test_a_finding_has_its_place_in_every_format(rfexposure, filed):
    text, table, record = (
        rfexposure("review", filed, "-j", "FCC", "--format", f) for f in ("text", "csv", "json")
    )
    assert (text.status, PLACE in text.out) == (1, True)
    assert next(csv.DictReader(io.StringIO(table.out)))["origin"] == PLACE
    (data,) = json.loads(record.out)
    assert (data["findings"][0]["origin"], data["clean"]) == (PLACE, False)
    assert "--gain" in data["not_reviewed"][0]["remedy"]


def test_a_review_that_waits_for_an_input_is_no_verdict(rfexposure, tmp_path):
    path = tmp_path / "lab.json"
    path.write_text(json.dumps(device("20 cm", row(30, None, value="0.199 mW/cm^2", limit="1 mW/cm^2"))))
    run = rfexposure("review", path, "-j", "FCC")
    assert (run.status, "1 is not reviewed" in run.out, "--gain" in run.err) == (2, True, True)
    assert rfexposure("review", path, "-j", "FCC", "--gain", "0 dBi").status == 0


def test_the_document_has_the_conclusion_first_and_keeps_names_as_text(rfexposure, filed, tmp_path):
    page = tmp_path / "review.html"
    run = rfexposure("review", filed, "-j", "FCC", "-o", page, "--date", "2026-03-01")
    assert (run.status, "2 of 3 figures disagree" in run.out, f"Wrote {page}" in run.err) == (1, True, True)
    html = page.read_text("utf-8")
    body = html[html.index("2 of 3 figures disagree") :]
    for part in (PLACE, "0.3969", "in place of the radiated power", "1.1310", "EIRP", "--gain", "was read"):
        assert part in body
    assert "<b>*A*" not in html
    assert set(re.findall(r'href="#([^"]+)"', html)) <= set(re.findall(r'id="([^"]+)"', html))


def test_the_document_is_written_in_every_format_and_under_several_rules(rfexposure, filed, tmp_path):
    pytest.importorskip("typst")
    pytest.importorskip("docx")
    pdf, word, markdown = (tmp_path / f"review.{suffix}" for suffix in ("pdf", "docx", "md"))
    rfexposure("review", filed, "-j", "FCC", "-j", "ISED", "-o", pdf, "-o", word, "-o", markdown)
    assert pdf.read_bytes().startswith(b"%PDF")
    with zipfile.ZipFile(word) as package:
        assert PLACE in package.read("word/document.xml").decode()
    assert markdown.read_text("utf-8").count("Findings under") == 2


def test_the_document_is_on_one_device_and_never_replaces_its_file(rfexposure, filed, tmp_path):
    before, link = filed.read_bytes(), tmp_path / "same.md"
    link.hardlink_to(filed)
    assert rfexposure("review", filed, "-j", "FCC", "-o", link).status == 2
    assert rfexposure("review", filed, filed, "-j", "FCC", "-o", tmp_path / "two.md").status == 2
    assert (filed.read_bytes(), (tmp_path / "two.md").exists()) == (before, False)


def test_python_writes_the_same_document(rfexposure, filed, tmp_path):
    rfexposure("review", filed, "-j", "FCC", "-o", tmp_path / "command.md")
    engine.report(engine.review(filed, "FCC"), tmp_path / "python.md")
    assert (tmp_path / "python.md").read_bytes() == (tmp_path / "command.md").read_bytes()
