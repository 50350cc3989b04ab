"""The evaluate and review commands, for one device and for many."""

import csv
import io
import json

import pytest

from engine.cli import batch
from tests.radios import device


def lines_file(path, *devices):
    path.write_text("".join(f"{json.dumps(each) if isinstance(each, dict) else each}\n" for each in devices))
    return path


def radio(name, eirp="1 mW"):
    return {**device("20 cm", name=name, frequency="2450 MHz", eirp=eirp), "name": name}


def test_the_verdict_comes_first_and_jurisdictions_stand_side_by_side_in_80_columns(
    rfexposure, examples, monkeypatch
):
    monkeypatch.setenv("COLUMNS", "80")
    run = rfexposure("evaluate", examples / "dual-anchor.yaml", "-j", "all")
    lines = run.out.splitlines()
    assert (run.status, run.err, max(map(len, lines)) <= 80) == (0, "", True)
    assert "exempt under FCC 2021" in lines[2]
    assert any("FCC 2021" in line and "ISED issue-5" in line for line in lines)


@pytest.mark.parametrize(
    ("eirp", "separation", "status"),
    [("1 mW", "5 mm", 0), ("5.02 W", "20 cm", 0), ("1 W", "5 mm", 1), ("9 W", "20 cm", 1), ("1 V", "1 m", 2)],
)
def test_the_exit_status_follows_the_verdict(rfexposure, tmp_path, eirp, separation, status):
    path = lines_file(tmp_path / "one.json", device(separation, frequency="2450 MHz", eirp=eirp))
    assert rfexposure("evaluate", path, "-j", "FCC").status == status


def test_explain_prints_the_trail(rfexposure, examples):
    assert (
        "3060 × (0.5 / 20)^1.905"
        in rfexposure("evaluate", examples / "portable-ble.yaml", "-j", "FCC", "--explain").out
    )


@pytest.mark.parametrize("alone", [400, 1])
def test_a_bad_device_loses_no_other_and_the_order_is_kept(rfexposure, tmp_path, monkeypatch, alone):
    monkeypatch.setattr(batch, "_ALONE_UP_TO", alone)
    names = [f"D{number}" for number in range(60)]
    path = lines_file(tmp_path / "many.jsonl", *map(radio, names[:30]), "{broken", *map(radio, names[30:]))
    run = rfexposure("evaluate", path, "-j", "FCC", "--format", "json")
    assert [result["device"]["name"] for result in json.loads(run.out)] == names
    assert (run.status, "many.jsonl:31" in run.err) == (2, True)


def test_csv_has_the_figures_and_no_formula(rfexposure, tmp_path):
    names = ["=1+1", "@SUM(A1)", "-x", "a;=2"]
    run = rfexposure(
        "evaluate", lines_file(tmp_path / "many.jsonl", *map(radio, names)), "-j", "FCC", "--format", "csv"
    )
    rows = list(csv.DictReader(io.StringIO(run.out)))
    assert [row["name"] for row in rows] == ["'=1+1", "'@SUM(A1)", "'-x", "a;'=2"]
    assert [rows[0][key] for key in ("verdict", "value", "limit", "unit", "clause")] == [
        "exempt",
        "1.0",
        "1.0",
        "mW",
        "47 CFR 1.1307(b)(3)(i)(A)",
    ]


@pytest.mark.parametrize(
    "arguments",
    [
        ["evaluate", "--explain"],
        ["evaluate", "--format", "csv"],
        ["evaluate", "--format", "jsonl"],
        ["review"],
        ["solve", "--find", "power"],
    ],
)
def test_names_stay_text_in_the_terminal(rfexposure, tmp_path, arguments):
    hostile = radio("[red]:zap:\x1b[2J\x9b\x07")
    hostile["transmitters"][0]["claimed"] = [{"check": "mpe", "field": "value", "figure": "5 W/m^2"}]
    run = rfexposure(*arguments, lines_file(tmp_path / "one.jsonl", hostile), "-j", "FCC")
    assert "[red]:zap:" in run.out + run.err
    assert not set("\x1b\x9b\x07") & set(run.out + run.err)


def test_review_exits_with_1_on_a_finding_and_refuses_to_review_nothing(rfexposure, tmp_path):
    def review(figure, *more):
        claimed = [{"check": "mpe", "field": "limit", "figure": figure}] if figure else []
        path = lines_file(
            tmp_path / "one.json", device("1 m", frequency="900 MHz", eirp="1 W", claimed=claimed)
        )
        return rfexposure("review", path, "-j", "FCC", *more)

    assert [review(figure).status for figure in ("0.60 mW/cm^2", "3.0 mW/cm^2", None)] == [0, 1, 2]
    text = " ".join(review("3.0 mW/cm^2").out.split())
    assert "right 0.6 mW/cm^2 clause 47 CFR 1.1310(e)(1), Table 1 (ii) verdict does not change" in text
    (row,) = csv.DictReader(io.StringIO(review("3.0 mW/cm^2", "--format", "csv").out))
    assert (row["right"], "another tier" in row["cause"]) == ("0.6", True)


def test_output_that_cannot_be_written_is_no_verdict(rfexposure, examples, monkeypatch):
    class FullDisk(io.StringIO):
        def write(self, text):
            raise OSError(28, "No space left on device")

    monkeypatch.setattr("sys.stdout", FullDisk())
    run = rfexposure("evaluate", examples / "portable-ble.yaml", "-j", "FCC")
    assert (run.status, "No space left" in run.err) == (2, True)
