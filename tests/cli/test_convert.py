"""`convert` and `new` write device files, and the shared flags reach the device."""

import pytest
import yaml

from engine import load_device


def test_a_converted_table_is_the_same_device(rfexposure, examples, tmp_path):
    table = examples / "tables" / "combo.csv"
    assert rfexposure("convert", table, "-o", tmp_path / "d.yaml").status == 0
    assert load_device(tmp_path / "d.yaml") == load_device(table)


def test_the_starter_evaluates_with_and_without_its_optional_keys(rfexposure, tmp_path):
    text = rfexposure("new").out
    lines = text.splitlines()
    whole = "\n".join(
        line.replace("# ", "", 1) if line.strip().startswith("# ") and line.split()[1].endswith(":") else line
        for line in lines
    )
    assert "\nreflection: none" in whole
    for content in (text, whole):
        (tmp_path / "d.yaml").write_text(content, encoding="utf-8")
        assert rfexposure("evaluate", tmp_path / "d.yaml", "-j", "FCC").status == 0


def test_a_file_is_replaced_only_when_asked(rfexposure, tmp_path):
    path = tmp_path / "d.yaml"
    path.write_text("mine")
    run = rfexposure("new", "-o", path)
    assert (run.status, path.read_text()) == (2, "mine")
    assert "--force" in run.err
    assert rfexposure("new", "-o", path, "--force").status == 0
    assert load_device(path).name == "My device"


def test_several_devices_go_to_a_folder_under_safe_names(rfexposure, tmp_path):
    table = tmp_path / "t.csv"
    table.write_text("Device,f (MHz),EIRP (W),r (m)\n../Lamp,900,1,1\nlamp,900,2,1\nHub,900,?,1\n")
    assert "-o FOLDER" in rfexposure("convert", table).err
    run = rfexposure("convert", table, "-o", tmp_path / "out")
    assert (run.status, "t.csv:4" in run.err) == (2, True)
    assert sorted(path.name for path in (tmp_path / "out").iterdir()) == ["lamp.yaml", "lamp_2.yaml"]


def test_flags_supply_what_a_table_lacks(rfexposure, tmp_path):
    (tmp_path / "t.csv").write_text("Mode,f (MHz),Level\nBR+EDR,2402,3\nWiFi,2412,20\nNFC,13.56,0\n")
    flags = {
        "--separation": "5mm",
        "--gain": "2 dBi",
        "--body-part": "Limb",
        "--column": "Level=power dBm",
        "--simultaneous": "BR+EDR, WiFi",
        "--identifier": "Serial=A1",
    }
    data = yaml.safe_load(
        rfexposure("convert", tmp_path / "t.csv", *(f"{k}={v}" for k, v in flags.items())).out
    )
    assert (data["separation"], data["body_part"], data["identifiers"]) == ("5 mm", "limb", {"Serial": "A1"})
    assert data["transmitters"][1] == {
        "name": "WiFi",
        "frequency": "2412 MHz",
        "power": "20 dBm",
        "gain": "2 dBi",
    }
    assert data["simultaneous"] == [["BR+EDR", "WiFi"]]


def test_none_declares_that_nothing_sends_together(rfexposure, examples):
    run = rfexposure("convert", examples / "tables" / "combo.csv", "--simultaneous", "none")
    assert yaml.safe_load(run.out)["simultaneous"] == []


@pytest.mark.parametrize(
    ("flag", "value", "said"),
    [("--separation", "20", "--separation: the unit is missing"), ("--column", "Level", "HEADING=KEY")],
)
def test_a_bad_flag_is_named(rfexposure, examples, flag, value, said):
    run = rfexposure("convert", examples / "portable-ble.yaml", flag, value)
    assert (run.status, run.out, said in run.err) == (2, "", True)
