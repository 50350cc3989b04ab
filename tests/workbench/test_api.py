"""The JSON API gives what the library gives, and says what is wrong in a form that a program can use."""

import io
import json
import re
import subprocess
import sys
import urllib.request
import zipfile
from pathlib import Path

import jsonschema
import pytest

import engine
from tests.countries import country, radio

BLE = radio("2480 MHz", "5 mm", power="3 dBm", gain="2.64 dBi")


def test_evaluate_answers_with_the_result_and_fits_its_description(call):
    body = {"device": BLE, "jurisdiction": "ISED"}
    result, description = call("/api/evaluate", body).json, call("/openapi.json").json
    assert result == engine.evaluate(BLE, "ISED").to_dict()
    assert sorted(description["paths"]) == [
        f"/api/{name}" for name in ("evaluate", "report", "review", "solve")
    ]
    for name, data in (("Evaluating", body), ("Result", result)):
        jsonschema.validate(
            data, {"$ref": f"#/components/schemas/{name}", "components": description["components"]}
        )


def test_the_folders_rules_are_read_anew_and_never_passed_over(call, folder):
    (folder / "my-rules").mkdir()
    body = {"device": radio(eirp="5 mW"), "jurisdiction": "Utopia"}
    country(folder / "my-rules")
    assert call("/api/evaluate", body).json["verdict"] == "exempt"
    country(folder / "my-rules", ("<= 10 mW", "<= 10"))
    reply = call("/api/evaluate", body | {"jurisdiction": "FCC"})
    assert (reply.status, reply.problem["place"]["file"]) == (422, "my-rules/utopia.yaml")


def test_solve_needs_no_value_for_its_key(call):
    module = {"separation": "20 cm", "transmitters": [{"name": "A", "band": "LTE 4", "power": "25 dBm"}]}
    body = {"device": module, "jurisdiction": "FCC", "find": "gain"}
    assert call("/api/solve", body).json["usable"]["value"] == pytest.approx(5)
    assert [each["transmitters"] for each in call("/api/solve", body | {"each": True}).json] == [["A"]]


def test_a_review_lists_what_agrees_and_what_does_not(call):
    claimed = [
        {"check": "mpe", "field": f, "figure": x}
        for f, x in (("value", "0.199 mW/cm^2"), ("limit", "5 mW/cm^2"))
    ]
    review = call("/api/review", {"device": radio(eirp="1 W", claimed=claimed), "jurisdiction": "FCC"}).json
    assert [each["right"]["value"] for each in (*review["agreeing"], *review["findings"])] == pytest.approx(
        [0.19894, 1], rel=1e-4
    )


@pytest.mark.parametrize(("form", "start"), [("pdf", b"%PDF"), ("docx", b"PK"), ("html", b"<!DOCTYPE html>")])
def test_a_report_in_each_format(call, folder, form, start):
    reply = call(
        "/api/report", {"device": BLE, "jurisdiction": ["FCC", "ISED"], "format": form, "brief": True}
    )
    assert reply.content.startswith(start)
    assert reply.headers["Content-Disposition"] == f'attachment; filename="exhibit.{form}"'
    assert not list(folder.iterdir())


def test_markdown_comes_with_its_pictures(call):
    packed = zipfile.ZipFile(io.BytesIO(call("/api/report", {"device": BLE, "format": "md"}).content))
    pictures = set(re.findall(r"figures/\w+\.svg", packed.read("exhibit.md").decode()))
    assert {*pictures, "exhibit.md"} == set(packed.namelist()) != {"exhibit.md"}


@pytest.mark.parametrize(
    ("body", "status", "code", "path"),
    [
        ({"device": radio(power="3")}, 422, "bad-unit", ["transmitters", 0, "power"]),
        ({"device": BLE, "jurisdiction": "Mars"}, 422, "unknown-name", []),
        ({"device": BLE, "jurisdictoin": "ISED"}, 422, "unknown-key", ["jurisdictoin"]),
        ({"device": "device.yaml"}, 422, "invalid", ["device"]),
        ({}, 422, "missing", ["device"]),
        ([], 422, "invalid", []),
        (b"{", 422, "syntax", []),
        (b'{"device": {"name": "a", "name": "b"}}', 400, "syntax", []),
        (b"[" * 100_000, 400, "syntax", []),
        (b'{"device": "\xff"}', 400, "syntax", []),
    ],
    ids=range(10),
)
def test_an_error_has_a_code_and_a_path(call, body, status, code, path):
    reply = call("/api/evaluate", body)
    assert (reply.status, reply.problem["code"], reply.problem["path"]) == (status, code, path)


def test_the_command_prints_an_address_that_answers_the_manuals_request(folder):
    manual = (Path(__file__).parents[2] / "docs" / "workbench.md").read_text(encoding="utf-8")
    body = re.search(r"(?s)-d '(.+?)'", manual)[1]
    command = [sys.executable, "-m", "engine", "serve", folder, "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            base, token = re.fullmatch(
                r"(http://127\.0\.0\.1:\d+)/\?token=(\S{32})\n", process.stdout.readline()
            ).groups()
            headers = {"Authorization": f"Bearer {token}", "Content-Type": "application/json"}
            direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
            with direct.open(urllib.request.Request(f"{base}/api/evaluate", body.encode(), headers)) as reply:
                assert json.load(reply)["verdict"] == "exempt"
        finally:
            process.terminate()


def test_the_command_explains_what_keeps_it_from_starting(rfexposure, workbench, folder):
    for arguments, said in (
        ([folder / "nowhere"], "no such folder"),
        ([folder, "--port", workbench.port], "Give another --port"),
        ([folder, "--rules", ".."], "leads out"),
    ):
        run = rfexposure("serve", *arguments, "--no-browser")
        assert (run.status, said in run.err) == (2, True)
