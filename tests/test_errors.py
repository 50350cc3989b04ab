"""An error has a code and a key path, for a program to act on."""

import json
import pickle

import pytest

import engine
from tests.radios import device

RADIO = {"frequency": "2450 MHz", "power": "20 dBm", "gain": "3 dBi"}


@pytest.mark.parametrize(
    ("declared", "code", "path"),
    [
        (device("20", **RADIO), "bad-unit", ["separation"]),
        (device("-2 cm", **RADIO), "out-of-range", ["separation"]),
        (device("20 cm", **RADIO | {"gain": ["2 dBi", "3 W"]}), "bad-unit", ["transmitters", 0, "gain", 1]),
        (device("20 cm", **RADIO, colour="red"), "unknown-key", ["transmitters", 0, "colour"]),
        (device("20 cm", **RADIO, eirp="1 W"), "conflict", ["transmitters", 0, "eirp"]),
        (device("20 cm", power="1 W"), "missing", ["transmitters", 0]),
        (
            device("20 cm", RADIO, RADIO | {"name": "A"}, simultaneous=[]),
            "duplicate",
            ["transmitters", 1, "name"],
        ),
        (device("20 cm", **RADIO, exposure="public"), "unknown-name", ["exposure"]),
        (device("5 cm", **RADIO, category="mobile"), "refused", ["category"]),
    ],
)
@pytest.mark.parametrize("in_a_file", [False, True])
def test_of_a_device(declared, code, path, in_a_file, tmp_path):
    (tmp_path / "device.json").write_text(json.dumps(declared, indent=1))
    with pytest.raises(engine.InputError) as caught:
        engine.evaluate(tmp_path / "device.json" if in_a_file else declared, "FCC")
    (data,) = (problem.to_dict() for problem in pickle.loads(pickle.dumps(caught.value)).problems)
    assert (data["code"], data["path"], bool(data["place"])) == (code, path, in_a_file)


@pytest.mark.parametrize(
    ("old", "new", "code", "path"),
    [
        ("2040 * f", "2040 f", "bad-formula", ("tables", "erp_20cm", "bands", 0, "value")),
        ("2.5 * pth", "2.5 * ptH", "unknown-name", ("quantities", "limb_pth", "value")),
        ("symbol: P_th\n", "symbol: P th\n", "invalid", ("quantities", "pth", "symbol")),
        ("symbol: P_th\n", "sign: P_th\n", "unknown-key", ("quantities", "pth", "sign")),
        ("tables:\n", "symbols: {ptH: P}\ntables:\n", "unknown-name", ("symbols", "ptH")),
        ("tables:\n", "derived: {mpe: {e: efield}}\ntables:\n", "unknown-name", ("derived", "mpe", "e")),
    ],
)
def test_of_a_rule_file(edited_rules, old, new, code, path):
    with pytest.raises(engine.RuleError) as caught:
        engine.load_rules(edited_rules("fcc/1.1307.yaml", old, new))
    assert [(problem.code, problem.path) for problem in caught.value.problems] == [(code, path)]


def test_of_an_argument():
    with pytest.raises(engine.InputError) as caught:
        engine.evaluate(device("20 cm", **RADIO), "Atlantis")
    assert [(problem.code, problem.path) for problem in caught.value.problems] == [("unknown-name", ())]
