"""The engine reproduces what labs have filed, or the right value where they slipped.

A printed figure is coarse, so the engine is held to `recomputed`, and that to the print.
"""

import json

import jsonschema
import pytest

import engine
from engine.resources import SCHEMAS
from tests.radios import published

CASES = published("five-reports", "edges", "filings", "safety", "jobs", "verdicts")
SCHEMA = jsonschema.Draft202012Validator(json.loads((SCHEMAS / "result.schema.json").read_text("utf-8")))


def each_of(cases):
    return pytest.mark.parametrize("case", cases, ids=[case["id"] for case in cases])


def evaluated(case):
    return engine.evaluate(case["device"], case["jurisdiction"], edition=case.get("edition"))


def right_figure(printed):
    return printed["lab_error"]["right"] if "lab_error" in printed else printed["figure"]


def as_printed(figure):
    """Labs round and truncate, so a figure stands for anything within 1 % or one unit of its last place."""
    number = figure.partition(" ")[0]
    return pytest.approx(float(number), rel=0.01, abs=10 ** -len(number.partition(".")[2]))


def engine_figure(result, printed):
    if "group" in printed:
        (subject,) = (group for group in result["groups"] if group["members"] == printed["group"])
    else:
        (subject,) = (each for each in result["transmitters"] if each["name"] == printed["transmitter"])
    (check,) = (check for check in subject["checks"] if check["id"] == printed["check"])
    figures = {**check, **check["derived"], "ratio": {"value": check["ratio"], "unit": ""}}
    return engine.Quantity(**figures[printed["field"]]).to(right_figure(printed).partition(" ")[2]).value


@each_of([case for case in CASES if case["printed"]])
def test_the_engine_gives_every_recomputed_figure(case):
    result = evaluated(case).to_dict()
    for printed in case["printed"]:
        assert engine_figure(result, printed) == pytest.approx(printed["recomputed"], rel=1e-6), printed


@each_of([case for case in CASES if case["printed"]])
def test_a_recomputed_figure_agrees_with_the_print_unless_the_lab_erred(case):
    for printed in case["printed"]:
        assert printed["recomputed"] == as_printed(right_figure(printed)), printed
        if "lab_error" in printed:
            assert printed["recomputed"] != as_printed(printed["figure"]), printed


@each_of(CASES)
def test_the_verdict_is_the_stated_one(case):
    verdict = evaluated(case).to_dict()["verdict"]
    if case.get("passes") is False:
        assert "verdict" not in case
        assert verdict in ("evaluation_required", "exceeds_limit")
    else:
        assert verdict == case["verdict"]


@each_of([case for case in CASES if "caution" in case])
def test_a_caution_is_given_or_not_as_stated(case):
    notes = evaluated(case).to_dict()["notes"]
    assert any(note["caution"] for note in notes) == case["caution"], notes


@each_of([case for case in CASES if "margin_db" in case])
def test_the_margin_is_the_stated_one(case):
    margin = evaluated(case).to_dict()["margin"]
    assert margin == {"value": pytest.approx(case["margin_db"], abs=0.01), "unit": "dB"}


@each_of(CASES)
def test_a_result_is_valid_json_that_replays_to_the_same_bytes(case):
    result = evaluated(case)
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
