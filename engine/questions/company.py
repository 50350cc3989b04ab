"""The part of a device that bears on a question: the chosen transmitters, and those that send with them."""

import dataclasses
from collections.abc import Sequence

from engine.devices.model import Device, Member


def with_company(device: Device, chosen: Sequence[int]) -> tuple[Device, list[int]]:
    """That part as a device, and where the chosen stand in it. A radio's other modes take turns with them."""
    groups = []
    for group in device.groups:
        own = [tuple(mode for mode in member.modes if mode in chosen) for member in group]
        if any(own):
            # Beside another chosen transmitter, every mode of a radio counts.
            is_lone = sum(map(bool, own)) == 1
            groups.append(
                [
                    Member(m.name, modes if modes and is_lone else m.modes)
                    for m, modes in zip(group, own, strict=True)
                ]
            )
    kept = sorted({*chosen, *(mode for group in groups for member in group for mode in member.modes)})
    if len(kept) == len(device.transmitters):
        return device, list(chosen)
    new, transmitters = {old: index for index, old in enumerate(kept)}, [device.transmitters[i] for i in kept]
    moved = tuple(
        tuple(Member(m.name, tuple(new[mode] for mode in m.modes)) for m in group) for group in groups
    )
    names = [tuple(member.name for member in group) for group in moved]
    grouped = {mode for group in moved for member in group for mode in member.modes}
    names += [(each.name,) for index, each in enumerate(transmitters) if index not in grouped]
    part = dataclasses.replace(
        device,
        transmitters=tuple(transmitters),
        groups=tuple(dict.fromkeys(moved)),
        simultaneous=tuple(dict.fromkeys(names)),
        claimed=(),
        claimed_outcomes=(),
    )
    return part, [new[position] for position in chosen]
