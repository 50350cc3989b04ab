"""A PDF is typeset in parts and in other processes, and is still one whole document."""

import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pikepdf
import pytest
from pypdf import PdfReader

import engine
from engine.exhibit.document import Header, Heading, Paragraph, TableBlock, TableRow, plain, text
from engine.exhibit.formats import own_process, pdf, pdf_parts


@pytest.fixture(scope="module")
def reports(examples, tmp_path_factory):
    """The same report in one part, and twice in several."""
    result = engine.evaluate(examples / "wifi-bluetooth-combo.yaml", "FCC")
    whole, *divided = (tmp_path_factory.mktemp("pdf") / "r.pdf" for _ in range(3))
    engine.report(result, whole)
    with pytest.MonkeyPatch.context() as patch, ThreadPoolExecutor() as threads:
        patch.setattr(pdf_parts, "_ENOUGH", 700)
        patch.setattr(pdf_parts, "_MOST", 1200)
        list(threads.map(lambda path: engine.report(result, path), divided))
    assert len(PdfReader(divided[0]).pages) > len(PdfReader(whole).pages)
    return whole, *divided


def words_at(reader, page, top):
    """The words just below a destination, without spaces."""
    found = []

    def visit(words, matrix, text_matrix, *_):
        if top - 28 < matrix[5] < top - 10:
            found.append(words)

    next(each for each in reader.pages if each.indirect_reference == page).extract_text(visitor_text=visit)
    return "".join("".join(found).split())


def test_threads_get_the_same_bytes_from_several_parts(reports):
    assert reports[1].read_bytes() == reports[2].read_bytes()


def test_the_pages_are_numbered_through_and_no_figure_is_lost(reports):
    whole, divided = ([page.extract_text() for page in PdfReader(path).pages] for path in reports[:2])
    assert all(f"Page {number} of {len(divided)}" in page for number, page in enumerate(divided, 1))
    before, after = (re.findall(r"\d+\.\d+ mW", " ".join(pages)) for pages in (whole, divided))
    assert (len(before) > 100, after) == (True, before)


def test_each_bookmark_leads_to_its_heading(reports):
    reader = PdfReader(reports[1])
    marks = [each for item in reader.outline for each in (item if isinstance(item, list) else [item])]
    assert [each.title for each in reader.outline[1]] == ["1.1 Statement for the user manual"]
    assert "Appendix A. Audit trail" in [each.title for each in marks]
    for mark in marks:
        assert words_at(reader, mark.page, mark.top).startswith(mark.title.replace(" ", ""))


def test_a_link_leads_into_another_part(reports):
    reader = PdfReader(reports[1])
    links = [link.get_object() for page in reader.pages for link in page.get("/Annots", ())]
    assert all("/Dest" in link and "/A" not in link for link in links)
    first_page = [link.get_object()["/Dest"] for link in reader.pages[0]["/Annots"]]
    shown = {words_at(reader, page, top) for page, top in {(each[0], each[3]) for each in first_page}}
    # The verdict of U-NII-3 leads to its check, at the far end of the trail.
    assert any(re.match(r"SAR-basedexemptionat5(725|850)MHz", each) for each in shown)


def test_the_tags_of_all_parts_form_one_tree(reports):
    with pikepdf.open(reports[1]) as file:
        root = file.Root.StructTreeRoot
        parents, ids = pikepdf.NumberTree(root.ParentTree), pikepdf.NameTree(root.IDTree)
        for page in file.pages:
            for link in page.get("/Annots", ()):
                assert link.objgen in [kid.Obj.objgen for kid in parents[link.StructParent].K if is_link(kid)]
            tag = parents[page.StructParents][0]
            assert tag.Pg.objgen == page.obj.objgen
            while tag.S != "/Document":
                tag = tag.P
            assert tag.objgen == root.K[0].objgen
        cells = [
            each for each in file.objects if isinstance(each, pikepdf.Dictionary) and each.get("/S") == "/TD"
        ]
        headed = [(cell, name) for cell in cells for name in cell.A[0].get("/Headers", ())]
        assert len(headed) > 500
        assert all(ids[str(name)].P.P.P.objgen == cell.P.P.P.objgen for cell, name in headed)


def is_link(kid):
    return isinstance(kid, pikepdf.Dictionary) and "/Obj" in kid


def test_a_section_that_fills_a_part_is_divided_and_keeps_its_title(monkeypatch):
    monkeypatch.setattr(pdf_parts, "_MOST", 6)
    rows = (TableRow((text("Title"),), "section", "title"), *(TableRow((text(n),)) for n in "abc"))
    table = TableBlock((Header("Column"),), rows, text("Caption"), text("Note"), "table")
    (first,), (second,) = pdf_parts.parts_of([table])
    assert [[plain(row.cells[0]) for row in each.rows] for each in (first, second)] == [
        ["Title", "a", "b"],
        ["Title", "c"],
    ]
    assert (first.anchor, first.rows[0].anchor, plain(first.caption), first.note) == (
        "table",
        "title",
        "Caption",
        (),
    )
    assert (second.anchor, second.rows[0].anchor, second.caption, plain(second.note)) == ("", "", (), "Note")


def test_no_part_ends_with_a_heading_or_a_lead_in(monkeypatch):
    monkeypatch.setattr(pdf_parts, "_ENOUGH", 1)
    monkeypatch.setattr(pdf_parts, "_MOST", 1)
    section = [Heading(1, "Title"), Paragraph(text("See:"), "lead-in"), Paragraph(text("This."))]
    assert list(pdf_parts.parts_of(section * 2)) == [section, section]


@pytest.fixture
def refusal(rfexposure, examples, tmp_path):
    """The message of a report that fails, once it is clear that the old files are whole."""

    def run(name):
        paths = [tmp_path / "r.html", tmp_path / name]
        for path in paths:
            path.write_text("kept")
        done = rfexposure(
            "report", examples / "portable-ble.yaml", "-j", "FCC", "-o", paths[0], "-o", paths[1]
        )
        assert (done.status, [path.read_text() for path in tmp_path.iterdir()]) == (2, ["kept", "kept"])
        return done.err

    return run


def test_a_report_past_the_limit_is_refused_with_a_remedy(refusal, monkeypatch):
    monkeypatch.setattr(pdf, "_MOST_ITEMS", 100)
    assert re.search(r"too long for a PDF.*limit is 100\. .*--brief.*\.html or \.docx", refusal("r.pdf"))


@pytest.mark.parametrize("name", ["r.pdf", "r.docx"])
@pytest.mark.parametrize(
    ("death", "cause"),
    [
        (
            "import os; os.write(2, b'memory allocation failed\\nnote'); os._exit(134)",
            "memory allocation failed",
        ),
        ("import os; os._exit(9)", "exit status 9"),
        ("raise MemoryError", "MemoryError"),
    ],
)
def test_a_typesetter_that_dies_is_a_clear_error(refusal, monkeypatch, name, death, cause):
    monkeypatch.setattr(own_process, "_SCRIPT", death)
    assert re.fullmatch(rf"The typesetter stopped \({cause}\).*--brief.*\n", refusal(name))


def test_too_little_memory_in_the_callers_process_is_a_clear_error(refusal, monkeypatch):
    monkeypatch.setattr(pdf, "_block", lambda block: bytearray(sys.maxsize))
    assert re.fullmatch(r"There is too little memory.*--brief.*\n", refusal("r.pdf"))


def test_a_script_without_a_guard_runs_once_beside_any_file(examples, tmp_path):
    (tmp_path / "work").mkdir()
    (tmp_path / "work" / "pickle.py").write_text("raise SystemExit('not this one')")
    (tmp_path / "sitecustomize.py").write_text("print('Welcome', flush=True)")
    script = tmp_path / "script.py"
    script.write_text(
        "import engine, sys\nprint('ran')\nengine.report(engine.evaluate(sys.argv[1], 'FCC'), 'r.pdf')"
    )
    printed = subprocess.check_output(
        [sys.executable, script, examples / "portable-ble.yaml"],
        cwd=tmp_path / "work",
        env=os.environ | {"PYTHONPATH": str(tmp_path), "PYTHONWARNINGS": "error::UserWarning"},
        text=True,
    )
    assert printed.split() == ["Welcome", "ran"]
    assert "Portable BLE" in PdfReader(tmp_path / "work" / "r.pdf").pages[0].extract_text()
