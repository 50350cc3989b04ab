"""Replaying saved results."""

import json

import pytest

import engine


@pytest.fixture
def saved(rfexposure, examples, tmp_path):
    path = tmp_path / "results.json"
    path.write_text(
        rfexposure(
            "evaluate", examples / "portable-ble.yaml", "-j", "FCC", "-j", "ISED", "--format", "json"
        ).out
    )
    return path


@pytest.mark.parametrize(("form", "encoding"), [("json", "utf-8"), ("jsonl", "utf-16")])
def test_untouched_results_reproduce(rfexposure, examples, tmp_path, form, encoding):
    files = [examples / "dual-anchor.yaml", examples / "tables"]
    text = rfexposure("evaluate", *files, "-j", "all", "--format", form).out
    (tmp_path / "saved").write_text(text, encoding=encoding)
    run = rfexposure("verify", tmp_path / "saved")
    assert (run.status, run.out.count("Everything reproduces.")) == (0, text.count('"schema_version"'))


def test_an_altered_figure_is_named(rfexposure, saved):
    results = json.loads(saved.read_text())
    results[0]["transmitters"][0]["checks"][1]["limit"]["value"] = 3.5
    saved.write_text(json.dumps(results))
    run = rfexposure("verify", saved)
    assert run.status == 1
    assert "the record was altered" in run.out
    assert "transmitters[BLE].checks[exemption-sar].limit.value: recorded 3.5, recomputed 2.717" in run.out
    assert "ISED issue-5: Everything reproduces." in run.out


def test_a_dropped_note_is_named(saved):
    record = json.loads(saved.read_text())[1]
    record["notes"] = [note for note in record["notes"] if note["code"] != "successor-differs"]
    (difference,) = engine.verify(record).differences
    assert difference.startswith("notes[successor-differs]: recorded nothing")


@pytest.mark.parametrize(
    ("old", "new", "lines"),
    [
        (
            "value: 3060",
            "value: 3000",
            ["fcc-1.1307 is still version 1.3.0, but its content has changed", "limit.value"],
        ),
        (
            "version: 1.3.0",
            "version: 1.4.0",
            ["Every figure reproduces", "was version 1.3.0, and is 1.4.0 now"],
        ),
    ],
)
def test_a_changed_rule_file_is_named(rfexposure, examples, saved, edited_rules, old, new, lines):
    folder = edited_rules("fcc/1.1307.yaml", "title: ERP at 20 cm", "title: Our own")
    saved.write_text(
        json.dumps(engine.evaluate(examples / "portable-ble.yaml", "FCC", rules=folder).to_dict())
    )
    assert rfexposure("verify", saved, "--rules", folder).status == 0
    run = rfexposure("verify", saved, "--rules", edited_rules("fcc/1.1307.yaml", old, new))
    assert (run.status, [line in run.out for line in lines]) == (1, [True, True])


def test_a_record_is_replayed_under_its_own_files_whatever_lies_over_them_now(
    rfexposure, saved, edited_rules
):
    run = rfexposure(
        "verify", saved, "--rules", edited_rules("fcc/1.1307.yaml", "value: 3060", "value: 300000")
    )
    assert (run.status, run.out.count("Everything reproduces.")) == (0, 2)
    assert "Today's rules give evaluation_required, not exempt." in run.out
    assert "They differ in fcc-1.1307" in run.out


def test_a_later_engine_may_add_keys(saved):
    record = json.loads(saved.read_text())[0]
    del record["transmitters"][0]["needs"]
    assert not engine.verify(record).reproduces
    record["provenance"]["engine_version"] = "0.0.1"
    assert engine.verify(record).reproduces


@pytest.mark.parametrize(
    "text",
    ["", "[]", "{}", "[1]", "name: X", '[{"a": 1}', '{"a": 1, "a": 2}', "[" * 50_000 + "]"],
    ids=range(8),
)
def test_what_is_no_result_is_bad_input(rfexposure, tmp_path, text):
    (tmp_path / "saved.json").write_text(text)
    run = rfexposure("verify", tmp_path / "saved.json")
    assert (run.status, run.out, "saved.json" in run.err) == (2, "", True)
