"""A lab's letterhead, and its Word template."""

import io
import zipfile

import docx
import pytest
from docx.shared import Inches
from PIL import Image
from pypdf import PdfReader

import engine

LETTERHEAD = """laboratory: Example Lab <b>#1</b>
address: |
  1 Example Road
  Exampleton
logo: logo.png
report_number: 0412
revision: 1.10
applicant: Example Radio Ltd
signatories:
  - {role: Approved by, name: "*Name*", position: Technical manager}
"""


@pytest.fixture
def lab(tmp_path):
    """The path of a letterhead with a logo beside it: lab(("old", "new"), ...)."""
    folder = tmp_path / "lab"
    folder.mkdir()
    for name in ("logo.png", "logo.jpg"):
        Image.new("RGB", (300, 100), "navy").save(folder / name)

    def write(*changes, more=""):
        text = LETTERHEAD + more
        for old, new in changes:
            text = text.replace(old, new)
        (folder / "lab.yaml").write_text(text, encoding="utf-8")
        return folder / "lab.yaml"

    return write


def test_every_format_carries_it_as_it_is_written(words, radio, lab, suffix):
    report = words(radio("20 cm"), "FCC", suffix=suffix, letterhead=lab())
    for phrase in (
        "Example Lab <b>#1</b>",
        "Exampleton",
        "Report number 0412 Revision 1.10 Applicant Example Radio Ltd",
        "*Name*",
    ):
        assert phrase in report
    assert "Prepared by" not in report


@pytest.mark.parametrize("logo", ["logo.png", "logo.jpg"])
def test_the_logo_is_on_the_first_page_and_the_number_on_the_others(written, radio, lab, logo):
    first, *others = PdfReader(
        written(radio("20 cm"), "FCC", suffix="pdf", letterhead=lab(("logo.png", logo)))
    ).pages
    assert [image.image.size for image in first.images] == [(300, 100)]
    assert all("Report 0412, revision 1.10" in page.extract_text() for page in others)


@pytest.mark.parametrize("suffix", ["pdf", "docx"])
def test_the_filing_copy_with_a_letterhead_reads_back_with_a_clean_review(written, examples, lab, suffix):
    path = written(
        examples / "wifi-bluetooth-combo.yaml",
        "FCC",
        "EU",
        suffix=suffix,
        brief=True,
        letterhead=lab(),
        paper="letter",
    )
    review = engine.review(path, "EU")
    assert (review.clean, review.result.device.name, review.result.device.identifiers) == (
        True,
        "Wi-Fi and Bluetooth combo",
        (),
    )
    assert review.agreed > 7 * 6


@pytest.mark.parametrize(
    ("change", "line", "code", "message"),
    [
        (("report_number", "report number"), 6, "unknown-key", "Did you mean 'report_number'"),
        (("logo.png", "none.png"), 5, "unreadable-file", "logo: "),
        (("logo.png", "lab.yaml"), 5, "invalid", "no whole PNG or JPEG"),
        (("role: Approved by, ", ""), 10, "missing", "'role' is missing"),
        (("revision: 1.10", "revision:"), 7, "missing", "has no value"),
    ],
)
def test_a_fault_is_named_at_its_line_and_nothing_is_written(
    written, radio, lab, tmp_path, change, line, code, message
):
    with pytest.raises(engine.InputError, match=message) as caught:
        written(radio("20 cm"), "FCC", letterhead=lab(change))
    assert [(each.place.line, each.code) for each in caught.value.problems] == [(line, code)]
    assert not (tmp_path / "report.html").exists()


@pytest.mark.parametrize("suffix", ["pdf", "docx"])
def test_a_logo_that_is_damaged_inside_is_refused(written, radio, lab, suffix):
    path = lab()
    whole = (path.parent / "logo.png").read_bytes()
    (path.parent / "logo.png").write_bytes(whole[:45] + bytes(40) + whole[85:])
    with pytest.raises(engine.InputError, match="logo: this picture is damaged"):
        written(radio("20 cm"), "FCC", suffix=suffix, letterhead=path)


def template(folder, name, *paragraphs):
    """With a header whose field Word has cut into runs, wide margins, and none of the report's own styles."""
    word = docx.Document()
    word.sections[0].left_margin = word.sections[0].right_margin = Inches(1.5)
    header = word.sections[0].header.paragraphs[0]
    for piece in ("No. {", "{report_", "number}} of {{ laboratory }}"):
        header.add_run(piece)
    for each in paragraphs:
        word.add_paragraph(each)
    word.styles["Caption"].delete()
    word.styles["Heading 1"].element.styleId = "berschrift1"
    word.save(saved := io.BytesIO())
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(folder / name, "w") as target:
        for part in source.namelist():
            content = source.read(part)
            target.writestr(
                part, content.replace(b"document.main", b"template.main") if name.endswith("tx") else content
            )
    return f"template: {name}\n"


@pytest.mark.parametrize("name", ["lab.docx", "lab.dotx"])
def test_a_word_report_goes_into_the_labs_template(written, radio, lab, tmp_path, name):
    letterhead = lab(
        more=template(tmp_path / "lab", name, "Cover of {{device}}", "{{report}}", "End of report")
    )
    word = docx.Document(written(radio("20 cm"), "FCC", suffix="docx", letterhead=letterhead))
    texts = [paragraph.text for paragraph in word.paragraphs]
    assert (texts[:2], texts[-1]) == (["Cover of Unit", "RF exposure evaluation"], "End of report")
    assert word.sections[0].header.paragraphs[0].text == "No. 0412 of Example Lab <b>#1</b>"
    assert next(p.text for p in word.paragraphs if p.style.style_id == "berschrift1") == "1 Conclusion"
    assert sum(column.width.inches for column in word.tables[1].columns) == pytest.approx(5.5, abs=0.01)


@pytest.mark.parametrize(
    ("paragraph", "message"),
    [
        ("{{aplicant}}", "Did you mean 'applicant'"),
        ("{{date}}", "Give --date"),
        ("{{report}} {{report}}", "must stand once"),
    ],
)
def test_a_field_that_cannot_be_filled_is_refused(written, radio, lab, tmp_path, paragraph, message):
    letterhead = lab(more=template(tmp_path / "lab", "lab.docx", paragraph))
    with pytest.raises(engine.InputError, match=message):
        written(radio("20 cm"), "FCC", suffix="docx", letterhead=letterhead)


def test_the_template_is_never_overwritten_and_must_be_a_word_file(rfexposure, examples, lab, tmp_path):
    command = (
        "report",
        examples / "portable-ble.yaml",
        "-j",
        "FCC",
        "--brief",
        "--paper",
        "letter",
        "--letterhead",
    )
    run = rfexposure(
        *command, lab(more=template(tmp_path / "lab", "lab.docx")), "-o", tmp_path / "lab" / "lab.docx"
    )
    assert (run.status, "another input" in run.err) == (2, True)
    run = rfexposure(*command, lab(more="template: logo.png\n"), "-o", tmp_path / "r.docx")
    assert (run.status, "lab.yaml:11:11: template: this is not a usable Word file" in run.err) == (2, True)
