"""The engine reproduces what labs have filed, or the right value where they slipped."""

import json

import jsonschema
import pytest

import engine
from engine.resources import SCHEMAS
from tests.radios import published

CASES = published("five-reports", "edges", "filings")
SCHEMA = jsonschema.Draft202012Validator(json.loads((SCHEMAS / "result.schema.json").read_text("utf-8")))


@pytest.mark.parametrize("case", CASES, ids=[case["id"] for case in CASES])
def test_every_figure_and_verdict_is_reproduced(case):
    result = engine.evaluate(case["device"], case["jurisdiction"], edition=case.get("edition")).to_dict()
    assert "verdict" in case or case["printed"]
    assert result["verdict"] == case.get("verdict", result["verdict"])
    for printed in case["printed"]:
        if "group" in printed:
            (subject,) = (group for group in result["groups"] if group["members"] == printed["group"])
        else:
            (subject,) = (each for each in result["transmitters"] if each["name"] == printed["transmitter"])
        (check,) = (check for check in subject["checks"] if check["id"] == printed["check"])
        figures = {**check, **check["derived"], "ratio": {"value": check["ratio"], "unit": ""}}
        number, _, unit = printed.get("lab_error", {}).get("right", printed["figure"]).partition(" ")
        found = engine.Quantity(**figures[printed["field"]]).to(unit).value
        assert found == pytest.approx(float(number), rel=0.01, abs=10 ** -len(number.partition(".")[2])), (
            printed
        )


@pytest.mark.parametrize("case", CASES[:28], ids=[case["id"] for case in CASES[:28]])
def test_a_result_is_valid_json_that_replays_to_the_same_bytes(case):
    result = engine.evaluate(case["device"], case["jurisdiction"], edition=case.get("edition"))
    text = json.dumps(result.to_dict(), allow_nan=False)
    saved = json.loads(text)
    SCHEMA.validate(saved)
    assert saved == result.to_dict()
    assert (
        json.dumps(
            engine.evaluate(saved["device"], saved["jurisdiction"], edition=saved["edition"]).to_dict()
        )
        == text
    )
