"""What the page is given holds for every example and every edition."""

import pytest

import engine
from engine.resources import EXAMPLES
from engine.rulebook.editions import full_name
from tests.countries import check_of, radio

FILES = sorted(path.relative_to(EXAMPLES).as_posix() for path in EXAMPLES.rglob("*.*"))


@pytest.mark.parametrize("name", FILES)
def test_an_example_opens_as_the_command_reads_it_and_every_step_has_a_line(call, name):
    device = call("/page/open", {"origin": "example", "name": name}).json["drafts"][0]["device"]
    editions = [full_name(each.info) for each in engine.load_rules().editions()]
    files = set(call("/page/rules/files", {}).json)
    for shown in call("/page/verdicts", {"device": device, "editions": editions}).json:
        assert shown["verdict"] == engine.evaluate(EXAMPLES / name, shown["edition"]).verdict
        for subject in {0, len(shown["subjects"]) - 1}:
            trail = call(
                "/page/trail", {"device": device, "editions": [shown["edition"]], "subject": subject}
            ).json
            assert all(step["place"]["file"] in files and step["place"]["line"] for step in trail["steps"])


def test_every_edition_is_laid_out_with_its_limits_plotted(call):
    for edition in call("/page/setup", {}).json["editions"]:
        assert any(
            part["plots"] for part in call("/page/rules/edition", {"name": edition["name"]}).json["parts"]
        )


def test_a_grids_cell_is_amended(call, folder):
    cell = {
        "edition": "ISED",
        "part": "sar_exemption_limit",
        "row": 4,
        "column": 0,
        "value": "3",
        "name": "cut",
    }
    cite = {
        "document": "Notice: #1",
        "clause": "2",
        "source": "unconfirmed",
        "example": ["2450 MHz", "3.00 mW"],
    }
    draft = call("/page/rules/amend", cell | cite).json
    assert call("/page/rules/check", draft).json["problems"] == []
    assert call("/page/rules/save", draft).status == 200
    result = engine.evaluate(radio(separation="5 mm"), "ISED:cut", rules=folder / "my-rules")
    assert check_of(result, "exemption-sar").limit.value == 3
    assert call("/page/rules/amend", cell | cite | {"name": "other", "row": 40}).status == 422


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.yaml", b""),
        ("a.yaml", b"- 1"),
        ("a.yaml", b"transmitters: 3"),
        ("a.json", b"[]"),
        ("a.json", b"{"),
        ("a.pdf", b"x"),
        ("a.png", b"\x89PNG"),
    ],
)
def test_a_file_that_holds_no_device_is_refused_by_its_name(call, name, content):
    reply = call("/page/open", {"origin": "upload", "name": name, **call("/page/upload", content).json})
    assert (reply.status, reply.problem["place"]["file"]) == (422, name)
