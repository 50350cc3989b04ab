"""Write a report, and read its text back as each format's reader would."""

import html
import re

import pytest

import engine


def _from_pdf(path):
    from pypdf import PdfReader

    return " ".join(page.extract_text() for page in PdfReader(path).pages)


def _from_docx(path):
    import docx

    paragraphs = docx.Document(path).element.body.xpath(".//w:p")
    return " ".join("".join(p.xpath(".//w:t/text() | .//m:t/text()")) for p in paragraphs)


def _from_markup(markup):
    markup = re.sub(r"<(style|svg)\b.*?</\1>", "", markup, flags=re.DOTALL)
    return html.unescape(re.sub(r"<[^>]*>", "", re.sub(r"</t[dh]>|<br>", " ", markup)))


def _from_markdown(path):
    from markdown_it import MarkdownIt

    parser = MarkdownIt("commonmark").enable(["table", "strikethrough"])
    return _from_markup(parser.render(path.read_text(encoding="utf-8")))


READERS = {
    "pdf": _from_pdf,
    "docx": _from_docx,
    "html": lambda path: _from_markup(path.read_text(encoding="utf-8")),
    "md": _from_markdown,
}


@pytest.fixture(params=READERS)
def suffix(request):
    return request.param


@pytest.fixture
def written(tmp_path):
    """The path of a report: written(device, "FCC", "ISED", suffix="pdf")."""

    def write(device, *jurisdictions, suffix="html", rules=None, **options):
        path = tmp_path / f"report.{suffix}"
        engine.report([engine.evaluate(device, name, rules=rules) for name in jurisdictions], path, **options)
        return path

    return write


@pytest.fixture
def words(written):
    """The text of a report, with its white space folded."""

    def read(*arguments, **keywords):
        path = written(*arguments, **keywords)
        return " ".join(READERS[path.suffix[1:]](path).split())

    return read


@pytest.fixture
def radio():
    """A device of one transmitter: radio("20 cm", power="1 W", device={"body_part": "limb"})."""

    def make(separation, device=(), **keys):
        transmitter = {"name": "Radio", "frequency": "2450 MHz", "power": "0.5 mW", "gain": "0 dBi", **keys}
        return {"name": "Unit", "separation": separation, "transmitters": [transmitter], **dict(device)}

    return make
