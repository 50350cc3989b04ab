"""Many devices load in one call, one bad one loses no other, and options never act in silence."""

import io
import json
import pickle

import pytest

from engine import Device, InputError, load_device
from engine.loading import count_devices, load_devices, pending_devices


def device(name="D", **keys):
    transmitter = {"name": "A", "frequency": "2402 MHz", "power": "1 mW"}
    return {"name": name, "separation": "20 cm", "transmitters": [transmitter | keys]}


def names(outcomes):
    return [outcome.name if isinstance(outcome, Device) else None for outcome in outcomes]


LINES = "\n".join(
    [json.dumps(device("one")), "{oops", "", json.dumps(device(power="1")), json.dumps(device("two"))]
)


def test_json_lines_report_each_bad_line_and_keep_the_rest(tmp_path):
    (tmp_path / "many.jsonl").write_text(LINES)
    outcomes = list(load_devices([tmp_path / "many.jsonl"]))
    assert names(outcomes) == ["one", None, None, "two"]
    assert [outcomes[index].problems[0].place.line for index in (1, 2)] == [2, 4]
    assert count_devices([tmp_path / "many.jsonl"]) == 4


def test_a_dash_reads_json_lines_from_standard_input(monkeypatch):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(LINES.encode())))
    assert count_devices(["-"]) is None
    assert names(load_devices(["-"])) == ["one", None, None, "two"]


def test_a_json_array_places_each_fault_on_its_own_line(tmp_path):
    text = json.dumps([device("one"), device(power="1 dBi"), 7, device("two")], indent="\t")
    (tmp_path / "many.json").write_text(text)
    outcomes = list(load_devices([tmp_path / "many.json"]))
    assert names(outcomes) == ["one", None, None, "two"]
    place = outcomes[1].problems[0].place
    assert text.split("\n")[place.line - 1][place.column - 1 :][: place.width] == '"1 dBi"'


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ('{"name": "a", "name": "b"}', "duplicate key"),
        (json.dumps(device(duty_cycle=float("nan"))), "cannot read 'NaN'"),
        (json.dumps(device("\ud800")), "half of a Unicode character"),
        pytest.param("[" * 50_000, "nested too deeply", id="open"),
        pytest.param('{"a":' * 200 + "1" + "}" * 200, "nested too deeply", id="closed"),
        ("[]", "empty"),
        ("", "empty"),
    ],
)
def test_bad_json_is_refused_with_its_cause(tmp_path, text, said):
    (tmp_path / "d.json").write_text(text)
    with pytest.raises(InputError, match=said):
        load_device(tmp_path / "d.json")


def test_a_folder_gives_its_files_in_order_and_each_item_survives_pickling(tmp_path):
    for file in ("b.yaml", "a.JSON", ".hidden.yaml", "notes.md"):
        (tmp_path / file).write_text(json.dumps(device(file)))
    (tmp_path / "c.csv").write_text("Product,Frequency,EIRP\nlamp,1 GHz,1 W\nhub,1 GHz,?\n")
    pending = pickle.loads(pickle.dumps(list(pending_devices([tmp_path], {"separation": "1 m"}))))
    assert [item.load().name for item in pending[:3]] == ["a.JSON", "b.yaml", "lamp"]
    with pytest.raises(InputError, match=r"c\.csv:3"):
        pending[3].load()


def test_missing_files_and_empty_folders_are_errors_in_their_turn(tmp_path):
    assert names(load_devices([tmp_path, tmp_path / "x.csv", tmp_path / "x.yaml", device()])) == [
        None
    ] * 3 + ["D"]


def test_one_device_is_never_picked_from_several(tmp_path):
    (tmp_path / "many.jsonl").write_text(LINES)
    with pytest.raises(InputError, match="several devices"):
        load_device(tmp_path / "many.jsonl")


def test_an_option_replaces_the_files_value_and_says_so():
    source = device(gain="2 dBi", separation="1 m")
    loaded = load_device(source, gain="5 dBi", separation="5 mm")
    assert (str(loaded.separation), loaded.transmitters[0].separation) == ("5 mm", None)
    assert str(loaded.transmitters[0].gain[0]) == "5 dBi"
    assert loaded.notes == (
        "The option --separation gives 5 mm, and replaces the file's 1 m.",
        "The option --gain gives 5 dBi, and replaces the file's 2 dBi.",
    )
    assert source == device(gain="2 dBi", separation="1 m")


def test_an_option_only_fills_the_gaps_where_there_are_any():
    source = device(gain="9 dBi", separation="5 mm")
    source["transmitters"] += [{"name": "B", "frequency": "1 GHz", "power": "1 W"}]
    loaded = load_device(load_device(source), gain="0 dBi", separation="1 m")
    assert [str(transmitter.gain[0]) for transmitter in loaded.transmitters] == ["9 dBi", "0 dBi"]
    assert (str(loaded.separation), str(loaded.transmitters[0].separation)) == ("1 m", "5 mm")
    assert sum("keep their own: A" in note for note in loaded.notes) == 2


def test_an_option_that_finds_no_use_is_noted():
    assert [note.split()[0] for note in load_device(device(), sheet="1").notes] == ["--sheet"]
    assert "no transmitter" in load_device(device(), measured_at="3 m").notes[0]


def test_bad_options_are_refused_together():
    with pytest.raises(InputError) as caught:
        load_device(device(), gain="3", seperation="1 m", encoding="rot13")
    assert len(caught.value.problems) == 3
