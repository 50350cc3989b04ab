"""Templates as other programs than Word write them."""

import docx
import pytest
from docx.enum.style import WD_STYLE_TYPE
from docx.oxml.ns import qn

import engine


@pytest.fixture
def template():
    return docx.Document()


@pytest.fixture
def report(template, written, radio, tmp_path):
    def write():
        template.save(path := tmp_path / "lab.docx")
        return docx.Document(written(radio("20 cm"), "FCC", suffix="docx", letterhead={"template": path}))

    return write


def set_measures(template, tag, **measures):
    for element in template.element.body.iter(qn(f"w:{tag}")):
        for name, value in measures.items():
            element.set(qn(f"w:{name}"), value)


def heading_style(word):
    return next(each.style for each in word.paragraphs if each.text == "1 Conclusion")


@pytest.mark.parametrize("left", ["1133.8582677165355", "1134.0", "1.134E3", "2.0cm"])
def test_a_measure_may_have_a_fraction(template, report, left):
    template.add_paragraph("1.5").paragraph_format.left_indent = 1
    set_measures(template, "ind", left="566.929")
    set_measures(template, "pgSz", w="11905.511811023622")
    set_measures(template, "pgMar", left=left, right="1700.787", top="0.5")
    word = report()
    # A4 less margins of 2 cm and 3 cm.
    assert sum(column.width.cm for column in word.tables[1].columns) == pytest.approx(16, abs=0.02)
    assert word.paragraphs[0].text == "1.5"
    # The columns have 92 % of their usual width, so their text shrinks from 8.5 points.
    assert word.styles["Table Text"].font.size.pt == 7.5


def test_a_measure_that_is_no_number_is_refused(template, report):
    set_measures(template, "pgMar", left="wide")
    with pytest.raises(engine.InputError, match="not a usable Word file"):
        report()


@pytest.mark.parametrize("spell", [str.title, str.upper, str.lower])
def test_the_labs_styles_are_used_in_any_letter_case(template, report, spell):
    for style in template.styles:
        style.element.name_val = spell(style.element.name_val)
    word = report()
    assert heading_style(word).element.xml == template.styles.element.get_by_id("Heading1").xml
    added = {style.name for style in word.styles} - {style.name for style in template.styles}
    assert added == {"Verdict", "Table Text", "Table Dense", "Table Note"}


def test_a_template_without_styles_gets_headings_that_word_can_navigate(template, report):
    template.styles.element[:] = []
    word = report()
    assert heading_style(word).element.xpath("w:pPr/w:outlineLvl/@w:val") == ["0"]
    assert set(word.element.xpath(".//w:pStyle/@w:val")) <= {style.style_id for style in word.styles}


def test_an_added_style_takes_no_name_or_id_that_another_has(template, report):
    template.styles.add_style("Table Text", WD_STYLE_TYPE.TABLE)
    template.styles["Heading 1"].name = "Chapter"
    word = report()
    ids = [style.style_id for style in word.styles]
    assert len(ids) == len(set(ids))
    assert word.tables[1].cell(0, 0).paragraphs[0].style.name == "Table Text 2"
