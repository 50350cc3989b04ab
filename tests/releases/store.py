"""Store today's release, for the tests of every later one: python tests/releases/store.py

It takes the devices of the release before, and adds the examples.
"""

import dataclasses
import gzip
import hashlib
import inspect
import json
import shutil
from pathlib import Path

import engine
from engine.cli.app import _rfexposure
from engine.cli.records import RESULT_COLUMNS
from engine.devices.export import device_to_dict
from engine.loading import LoadOptions, load_devices
from engine.resources import RELEASED_RULES, RULES
from engine.rulebook.sources import version_order

HERE = Path(__file__).parent


def flags(group, prefix=""):
    for name in group.list_commands(None):
        command = group.get_command(None, name)
        if hasattr(command, "list_commands"):
            yield from flags(command, f"{name} ")
        else:
            shown = [each for each in command.params if not getattr(each, "hidden", False)]
            yield prefix + name, [flag for each in shown for flag in each.opts if flag.startswith("-")]


def members(kind):
    fields = [field.name for field in dataclasses.fields(kind)] if dataclasses.is_dataclass(kind) else []
    names = [] if kind is engine.Rulebook or issubclass(kind, Exception) else [*fields, *dir(kind)]
    return sorted({name for name in names if not name.startswith("_")})


def interface():
    public = {name: getattr(engine, name) for name in engine.__all__}
    return {
        "functions": {
            name: [
                [p.name, p.kind.name, p.default is p.empty]
                for p in inspect.signature(each).parameters.values()
            ]
            for name, each in public.items()
            if inspect.isfunction(each)
        },
        "classes": {name: members(each) for name, each in public.items() if inspect.isclass(each)},
        "commands": dict(flags(_rfexposure)),
        "columns": {"evaluate": RESULT_COLUMNS},
        "options": {"load_device": list(LoadOptions.__annotations__)},
        "rule_names": {
            f"{each.info.jurisdiction}:{each.info.name}": sorted(
                [
                    *each.definitions,
                    *(c.name for c in each.rules.checks),
                    *(f"sums.{c.name}" for c in each.rules.sums),
                ]
            )
            for each in engine.load_rules().editions()
        },
    }


def evaluate_again(old, new):
    records = map(json.loads, gzip.decompress(old.read_bytes()).splitlines())
    results = [engine.evaluate(r["device"], r["jurisdiction"], edition=r["edition"]) for r in records]
    new.write_bytes(
        gzip.compress("\n".join(json.dumps(each.to_dict()) for each in results).encode(), mtime=0)
    )


def store():
    before = max((path.parent for path in HERE.glob("*/interface.json")), key=lambda p: version_order(p.name))
    folder = HERE / engine.__version__
    rules = shutil.copytree(RULES, RELEASED_RULES / engine.__version__)
    shutil.copytree(before / "devices", folder / "devices")
    for example in (HERE.parents[1] / "examples").glob("*.yaml"):
        shutil.copy(example, folder / "devices")
    devices = {
        path.name: [device_to_dict(device) for device in load_devices([path])]
        for path in sorted((folder / "devices").iterdir())
    }
    (folder / "devices.json").write_text(json.dumps(devices, indent=1) + "\n")
    (folder / "interface.json").write_text(json.dumps(interface(), indent=1) + "\n")
    (folder / "rules.sha256").write_text(
        "".join(
            f"{hashlib.sha256(path.read_bytes()).hexdigest()}  "
            f"{path.relative_to(RELEASED_RULES).as_posix()}\n"
            for path in sorted(rules.rglob("*.yaml"))
        )
    )
    evaluate_again(before / "results.jsonl.gz", folder / "results.jsonl.gz")


if __name__ == "__main__":
    store()
