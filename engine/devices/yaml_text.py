"""A device as the text of a YAML file, laid out for a person to edit."""

import math
import re
from collections.abc import Sequence
from typing import Any

import yaml

from engine.devices.export import device_to_dict
from engine.devices.model import Device
from engine.errors import printable


class _Dumper(yaml.SafeDumper):
    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)


def _text(dumper: _Dumper, text: str) -> yaml.Node:
    # Double quotes spell control characters out, and leave apostrophes single.
    quoted = printable(text) != text or "'" in text
    return dumper.represent_scalar("tag:yaml.org,2002:str", text, '"' if quoted else None)


def _list(dumper: _Dumper, items: list[Any]) -> yaml.Node:
    short = all(isinstance(item, str) and len(item) < 40 for item in items)
    return dumper.represent_sequence("tag:yaml.org,2002:seq", items, flow_style=short)


def _mapping(dumper: _Dumper, data: dict[str, Any]) -> yaml.Node:
    return dumper.represent_mapping("tag:yaml.org,2002:map", data.items(), flow_style="figure" in data)


_Dumper.add_representer(str, _text)
_Dumper.add_representer(list, _list)
_Dumper.add_representer(dict, _mapping)


def device_to_yaml(device: Device) -> str:
    """Text that loads back to an equal device."""
    assumed = "".join(f"# {printable(assumption)}\n" for assumption in device.assumptions)
    return as_yaml(device_to_dict(device)) + assumed


def as_yaml(data: dict[str, Any]) -> str:
    text = yaml.dump(data, Dumper=_Dumper, allow_unicode=True, width=math.inf)
    # PyYAML leaves the marks that reverse the direction of text as they are, even in double quotes.
    return "\n".join(printable(line) for line in text.split("\n"))


def file_names(devices: Sequence[Device]) -> list[str]:
    """A distinct file name for each device, which cannot lead out of its folder."""
    names: dict[str, None] = {}
    for position, device in enumerate(devices, 1):
        stem = re.sub(r"[\W_]+", "-", device.name.casefold())[:50].strip("-") or "device"
        names[f"{stem}_{position}.yaml" if f"{stem}.yaml" in names else f"{stem}.yaml"] = None
    return list(names)
