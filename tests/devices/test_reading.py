"""A device is checked whole, agrees with its schema, and exports to what loads back equal."""

import json

import pytest
import yaml
from jsonschema import Draft202012Validator

import engine
from engine import InputError, load_device
from engine.devices.claims import CLAIM_KEYS
from engine.devices.evaluated import EVALUATED_KEYS, SETUP_KEYS
from engine.devices.export import device_to_dict
from engine.devices.keys import CHOICES
from engine.devices.reading import DEVICE_KEYS
from engine.devices.schema import device_schema
from engine.devices.transmitters import TRANSMITTER_KEYS
from engine.devices.yaml_text import device_to_yaml
from engine.resources import SCHEMAS

SCHEMA = json.loads((SCHEMAS / "device.schema.json").read_text(encoding="utf-8"))
VALIDATOR = Draft202012Validator(SCHEMA)

EVERY_KEY = """
name: "All: \\e[2J \\u202e µ"
model: X1
manufacturer: Maker
identifiers: {Z: "007", A: b}
separation: 0 mm
category: portable
exposure: occupational
body_part: limb
reflection: ground
antenna_spacing: 1 in
transmitters:
  - {name: "NO", radio: R, count: 2, frequency: [1e-5-2 GHz, 900 MHz - 2.4 GHz], power: 8 dBm, tune_up: 10 %,
     gain: [0 dBd, 1.55 linear], array: uncorrelated, cable_loss: 1 dB, duty_cycle: 1/3, separation: 1 m,
     claimed: [{check: mpe, field: limit, figure: 1.00 mW/cm^2, jurisdiction: FCC},
               {check: any, figure: "0.10", origin: "page 2, cell F3"},
               {check: mpe, field: outcome, figure: Pass}]}
  - {name: "802.11", frequency: 433.92 MHz, field_strength: 94 dBuV/m, measured_at: 3 m}
  - {name: "null", frequency: 1 GHz, erp: 1 W}
  - {name: C, band: LTE 12, eirp: 1 W}
  - name: D
    frequency: 1 GHz
    evaluated: {sar_1g: 1 W/kg, sar_10g: 1 mW/g, power_density: 1 W/m^2, e_field: 1 V/m, h_field: 0 A/m}
simultaneous: [[R, "802.11"]]
claimed:
  - {group: [R, "802.11"], check: mpe, field: ratio, figure: 0.296, origin: page 3}
  - {check: any, field: outcome, figure: Fail}
notes: [A remark.]
"""


def device(*transmitters, **keys):
    entries = [
        {"name": "A", "frequency": "2402 MHz", "power": "1 mW"} | entry for entry in transmitters or [{}]
    ]
    entries = [{key: value for key, value in entry.items() if value is not None} for entry in entries]
    return {
        k: v for k, v in ({"separation": "20 cm", "transmitters": entries} | keys).items() if v is not None
    }


def test_the_schema_describes_exactly_the_keys_that_are_read():
    Draft202012Validator.check_schema(SCHEMA)
    top, own = SCHEMA["properties"], SCHEMA["$defs"]["transmitter"]["properties"]
    evaluated, claim = own["evaluated"]["properties"], own["claimed"]["items"]["properties"]
    assert device_schema(engine.load_rules().inputs) == SCHEMA, "write it anew with 'rules inputs --schema'"
    assert set(top) == {"$schema", *DEVICE_KEYS}
    assert (set(own), set(evaluated), set(claim)) == (
        {*TRANSMITTER_KEYS, *(key.key for key in engine.load_rules().inputs)},
        {*EVALUATED_KEYS, "at"},
        set(CLAIM_KEYS),
    )
    of_groups = dict(top["claimed"]["items"]["properties"])
    assert of_groups.pop("group") and of_groups == claim
    assert set(evaluated["at"]["properties"]) == set(SETUP_KEYS)
    assert {key: tuple((top | own)[key]["enum"]) for key in CHOICES} == CHOICES
    assert all(key["description"] for keys in (top, own, evaluated, claim) for key in keys.values())


def test_an_export_is_valid_and_loads_back_equal(examples, tmp_path):
    sources = [yaml.safe_load(EVERY_KEY), *examples.glob("*.yaml"), *examples.glob("tables/*")]
    for source in sources:
        loaded = load_device(source)
        data = json.loads(json.dumps(device_to_dict(loaded)))
        VALIDATOR.validate(data)
        assert load_device(data) == loaded
        assert json.dumps(device_to_dict(load_device(data))) == json.dumps(data)
        (tmp_path / "copy.yaml").write_text(device_to_yaml(loaded), encoding="utf-8")
        assert load_device(tmp_path / "copy.yaml") == loaded


def test_the_examples_are_valid_as_an_editor_reads_them(examples):
    for text in (EVERY_KEY, *(path.read_text(encoding="utf-8") for path in examples.glob("*.yaml"))):
        VALIDATOR.validate(yaml.safe_load(text))


@pytest.mark.parametrize(
    ("data", "said"),
    [
        (device(separation=None), "'separation' is missing"),
        (device(transmitters=[]), "there are none"),
        (device(transmitters={"name": "A"}), "expected a list"),
        (device(seperation="1 m"), "Did you mean 'separation'"),
        (device(category="handheld"), "Choose from: portable, mobile, fixed"),
        (device(simultaneous=["A", "B"]), "each group is a list"),
        (device(simultaneous=[["A", "A"]]), "stands twice"),
        (device(identifiers=["x"]), "expected a mapping"),
        (device({"name": None}), "'name' is missing"),
        (device({"name": True}), "expected text"),
        (device({"frequency": []}), "this list is empty"),
        (device({"power": 12}), "transmitter 'A', power: the unit is missing"),
        (device({"power": None}), "a power is missing"),
        (device({"eirp": "1 W"}), "only one of power and eirp"),
        (device({"measured_at": "3 m"}), "needs 'field_strength'"),
        (device({"power": None, "field_strength": "1 V/m"}), "needs 'measured_at'"),
        (device({"array": "uncorrelated"}), "needs 'gain'"),
        (device({"count": 0}), "whole number"),
        (device({"count": 1.5}), "whole number"),
        (device({"duty_cycle": 50}), "50 %"),
        (device({"evaluated": {}}), "no result"),
        (device({"evaluated": {"sar": "1 W/kg"}}), "Did you mean 'sar_1g'"),
        (device({"power": None, "evaluated": {"sar_1g": "1 W/kg"}, "tune_up": "1 dB"}), "acts on a power"),
        (device({"claimed": [{"check": "mpe"}]}), "'figure' is missing"),
        (device({"claimed": [{"check": "mpe", "field": "outcome", "figure": "1"}]}), "'Pass' or 'Fail'"),
        (device({"claimed": [{"check": "mpe", "figure": "1", "group": ["A"]}]}), "unknown key 'group'"),
        (device(claimed=[{"check": "mpe", "figure": "Pass"}]), "figure"),
        (device({"frequency": None}), "'frequency' is missing"),
        (device(simultaneous="probably"), "expected a list"),
    ],
)
def test_the_reader_and_the_schema_refuse_the_same_shapes(data, said):
    assert not VALIDATOR.is_valid(data)
    with pytest.raises(InputError, match=said):
        load_device(data)


@pytest.mark.parametrize(
    ("data", "said"),
    [
        (device({}, {}), "used twice"),
        (device({"power": "8±1 dBm", "tune_up": "1 dB"}), "has a tolerance already"),
        (device({"name": "WiFi"}, simultaneous=[["Wifi", "x"]]), "Did you mean 'WiFi'"),
        (device({}, {"name": "B", "radio": "A"}), "a radio has this name too"),
        (
            device({"radio": "X"}, {"name": "B", "radio": "A"}, simultaneous=[["A", "X"]]),
            "a mode of another radio",
        ),
        (device(*({"name": n} for n in range(10_001))), "the limit is 10,000"),
    ],
)
def test_keys_that_contradict_each_other_are_refused(data, said):
    with pytest.raises(InputError, match=said):
        load_device(data)


def test_all_faults_come_at_once_with_their_lines(tmp_path):
    (tmp_path / "d.yaml").write_text(
        "separation: 20\ntransmitters:\n  - name: A\n    frequency: 2402 MHz\n    power: 1 mW\n"
        "    gian: 2 dBi\n    tune_up:\n  - {name: B, frequency: 1 GHz, power: 1 W, duty_cycle: 1,5 %}\n"
    )
    with pytest.raises(InputError) as caught:
        load_device(tmp_path / "d.yaml")
    expected = {1: "unit is missing", 6: "Did you mean 'gain'", 7: "has no value", 8: "a comma ends a value"}
    assert [problem.place.line for problem in caught.value.problems] == list(expected)
    assert all(expected[problem.place.line] in problem.message for problem in caught.value.problems)


def test_python_values_serve_as_they_are():
    loaded = load_device(
        device({"name": 802.11, "gain": ("1 dBi", "2 dBi")}, {"name": 900}, simultaneous=((802.11, 900),))
    )
    assert [transmitter.name for transmitter in loaded.transmitters] == ["802.11", "900"]
    assert (len(loaded.transmitters[0].gain), loaded.simultaneous) == (2, (("802.11", "900"),))


MODES = ({"name": "BT", "radio": "BT"}, {"name": "BLE", "radio": "BT"}, {"name": "W"})


@pytest.mark.parametrize(
    ("transmitters", "simultaneous", "groups", "assumed"),
    [
        (MODES, None, [{"BT": (0, 1), "W": (2,)}], "all are taken"),
        (MODES[:2], None, [], None),
        (MODES, [], [], None),
        (MODES, [["W"]], [], None),
        (MODES, [["W", "BT"]], [{"W": (2,), "BT": (0, 1)}], None),
        (MODES, [["BLE", "W"]], [{"BLE": (1,), "W": (2,)}], None),
        (MODES, [["BLE", "W", "BT"]], [{"BT": (0, 1), "W": (2,)}], "belong to one radio"),
        ([{"count": 2}], None, [{"A": (0,)}], None),
        ([{"count": 2}], [["A"]], [{"A": (0,)}], None),
        (
            [MODES[0] | {"count": 2}, *MODES[1:]],
            [["BLE", "W"]],
            [{"BLE": (1,), "W": (2,)}, {"BT": (0,)}],
            None,
        ),
    ],
)
def test_groups_follow_from_radios_counts_and_simultaneous(transmitters, simultaneous, groups, assumed):
    loaded = load_device(device(*transmitters, simultaneous=simultaneous))
    assert [[(m.name, m.modes) for m in group] for group in loaded.groups] == [
        list(g.items()) for g in groups
    ]
    assert [assumed in text for text in loaded.assumptions] == [True] * bool(assumed)
