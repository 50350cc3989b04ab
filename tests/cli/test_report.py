"""`rfexposure report`."""

import pytest


@pytest.fixture
def ble(examples):
    return examples / "portable-ble.yaml"


def test_one_run_writes_several_formats_for_several_jurisdictions(rfexposure, ble, tmp_path):
    page, notes = tmp_path / "r.HTML", tmp_path / "r.md"
    run = rfexposure("report", ble, "-j", "fcc", "-j", "EU", "-o", page, "-o", notes, "--date", "2030-01-31")
    assert run.status == 0
    assert "Portable BLE: exempt under FCC" in run.out
    assert f"Wrote {notes}" in run.err
    for path in (page, notes):
        assert all(
            part in path.read_text(encoding="utf-8") for part in ("47 CFR", "1999/519/EC", "2030-01-31")
        )


def test_a_device_that_does_not_pass_gets_its_report_and_status_1(rfexposure, examples, tmp_path):
    device, path = examples / "wifi-bluetooth-combo.yaml", tmp_path / "r.md"
    assert rfexposure("report", device, "-j", "FCC", "--separation", "5 mm", "-o", path).status == 1
    assert "Evaluation required under FCC" in path.read_text(encoding="utf-8")


def test_the_rules_are_chosen_by_date_and_by_folder(rfexposure, ble, edited_rules, tmp_path):
    path = tmp_path / "r.md"
    assert "Issue 6" in rfexposure("report", ble, "-j", "ISED", "--as-of", "2025-06-01", "-o", path).out
    rules = edited_rules("fcc/1.1307.yaml", "value: 3060", "value: 3061")
    rfexposure("report", ble, "-j", "FCC", "--rules", rules, "-o", path)
    assert "| 3061 | **used** |" in path.read_text(encoding="utf-8")


def test_one_bad_suffix_leaves_every_file_as_it_was(rfexposure, ble, tmp_path):
    old = tmp_path / "r.md"
    old.write_text("kept")
    run = rfexposure("report", ble, "-j", "FCC", "-o", old, "-o", tmp_path / "r.doc")
    assert run.status == 2
    assert "r.doc: the suffix chooses" in run.err
    assert old.read_text() == "kept"


def test_a_missing_font_is_a_plain_warning(rfexposure, ble, tmp_path):
    run = rfexposure("report", ble, "-j", "FCC", "--name", "\U0010fffd", "-o", tmp_path / "r.pdf")
    assert run.status == 0
    assert "Warning: No installed font has" in run.err
