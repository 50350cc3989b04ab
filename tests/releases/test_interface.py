"""What was written against an earlier release, or stored with it, keeps working.

Each folder here was made by the release that names it, and never changes.
"""

import dataclasses
import gzip
import hashlib
import inspect
import json
from pathlib import Path

import pytest

import engine
from engine.devices.export import device_to_dict
from engine.loading import LoadOptions, load_devices
from engine.resources import RELEASED_RULES

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/interface.json"))
pytestmark = pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)


def interface(release, part):
    return json.loads((release / "interface.json").read_text("utf-8"))[part].items()


def key_paths(data, path=""):
    if isinstance(data, list):
        return {found for item in data for found in key_paths(item, path)}
    if not isinstance(data, dict) or path.endswith(".inputs"):
        return {path}
    return {path}.union(*(key_paths(value, f"{path}.{key}") for key, value in data.items()))


def test_functions_take_the_same_arguments(release):
    for name, old in interface(release, "functions"):
        parameters = inspect.signature(getattr(engine, name)).parameters.values()
        new = [[p.name, p.kind.name, p.default is p.empty] for p in parameters]
        assert [entry for entry in new if entry in old] == old, name
        assert all(entry[1:] == ["KEYWORD_ONLY", False] for entry in new if entry not in old), name
    for _, options in interface(release, "options"):
        assert set(options) <= set(LoadOptions.__annotations__)


def test_classes_keep_their_members(release):
    for name, members in interface(release, "classes"):
        kind = getattr(engine, name)
        fields = (
            {field.name for field in dataclasses.fields(kind)} if dataclasses.is_dataclass(kind) else set()
        )
        assert set(members) <= fields | set(dir(kind)), name


def test_commands_keep_their_flags_and_columns(release, rfexposure):
    for command, flags in interface(release, "commands"):
        shown = rfexposure(*command.split(), "--help").out.replace(",", " ").split()
        hidden = {"--rules"} if command == "rules check" else set()
        assert set(flags) <= {*shown, *hidden}, command
    for command, columns in interface(release, "columns"):
        run = rfexposure(command, release / "devices" / "starter.yaml", "-j", "FCC", "--format", "csv")
        assert run.out.splitlines()[0].split(",")[: len(columns)] == columns


def test_results_keep_their_keys(release):
    records = [
        json.loads(line) for line in gzip.decompress((release / "results.jsonl.gz").read_bytes()).splitlines()
    ]
    fresh = [engine.evaluate(r["device"], r["jurisdiction"], edition=r["edition"]).to_dict() for r in records]
    assert key_paths(records) <= key_paths(fresh)


def test_device_files_open_whole(release):
    for name, devices in json.loads((release / "devices.json").read_text("utf-8")).items():
        found = [device_to_dict(device) for device in load_devices([release / "devices" / name])]
        for device in (*found, *devices):
            for claim in (claim for each in device["transmitters"] for claim in each.get("claimed", ())):
                claim.pop("origin", None)  # since 0.2.0 a table says where each figure stands
        for each in (each for device in (*found, *devices) for each in device["transmitters"]):
            each.pop("inferred", None)  # since 0.4.0 a table says which radios it only infers
        assert found == devices


def test_saved_results_replay(release):
    for line in gzip.decompress((release / "results.jsonl.gz").read_bytes()).splitlines():
        replay = engine.verify(json.loads(line))
        assert replay.reproduces or replay.corrections, replay


def test_the_names_that_rule_files_build_on_stay(release):
    for name, old in interface(release, "rule_names"):
        edition = engine.load_rules().select(name)
        rules = edition.rules
        new = {*edition.definitions, *(c.name for c in rules.checks), *(f"sums.{c.name}" for c in rules.sums)}
        assert set(old) <= new, name


def test_the_package_keeps_the_rule_files_as_they_were_released(release):
    for line in (release / "rules.sha256").read_text("utf-8").splitlines():
        checksum, path = line.split()
        content = (RELEASED_RULES / path).read_bytes().replace(b"\r\n", b"\n")
        assert hashlib.sha256(content).hexdigest() == checksum, path
