"""Work out what sends together, from `simultaneous`, the radios and the counts."""

from collections.abc import Sequence

from engine.devices.fields import Fields
from engine.devices.model import Device, Member, Transmitter
from engine.errors import KeyPath, some_of, suggestion
from engine.units import TOLERANCE

MAX_MEMBERSHIPS = 100_000
"""Modes in all the groups together."""
_NAMES_SHOWN = 12

Group = tuple[Member, ...]


def find_groups(
    fields: Fields, transmitters: Sequence[Transmitter], declared: Sequence[Sequence[str]] | None
) -> tuple[tuple[Group, ...], tuple[str, ...]]:
    """The groups, and what had to be assumed to find them."""
    _check_names(fields, transmitters)
    radios = _radios(transmitters)
    assumptions: list[str] = []
    if declared is not None:
        groups = _declared(fields, transmitters, radios, declared, assumptions)
    else:
        groups = [tuple(radios.values())]
        if len(radios) > 1:
            assumptions.append(
                "The input does not say which radios send together, so all are taken to be simultaneous: "
                f"{listed(list(radios))}. That is the worst case; "
                "'simultaneous' or 'radio' would say which take turns."
            )
    groups = [group for group in groups if len(group) > 1] + [
        lone for group in groups if len(group) == 1 for lone in _copies(group[0], transmitters, set())
    ]
    grouped = {mode for group in groups for member in group for mode in member.modes}
    for radio in radios.values():
        groups += _copies(radio, transmitters, grouped)
    return tuple(dict.fromkeys(groups)), tuple(dict.fromkeys(assumptions))


def _copies(member: Member, transmitters: Sequence[Transmitter], grouped: set[int]) -> list[Group]:
    """The group that a member makes with its own copies, if it has any."""
    modes = tuple(mode for mode in member.modes if transmitters[mode].count > 1 and mode not in grouped)
    return [(Member(member.name, modes),)] if modes else []


def _check_names(fields: Fields, transmitters: Sequence[Transmitter]) -> None:
    named = {transmitter.radio for transmitter in transmitters}
    for index, transmitter in enumerate(transmitters):
        if transmitter.radio is None and transmitter.name in named:
            message = (
                f"a radio has this name too. Add 'radio: {transmitter.name}' if it is a mode, or rename it."
            )
            fields.complain(("transmitters", index, "name"), message, code="duplicate")


def _radios(transmitters: Sequence[Transmitter]) -> dict[str, Member]:
    modes: dict[str, list[int]] = {}
    for index, transmitter in enumerate(transmitters):
        modes.setdefault(transmitter.radio or transmitter.name, []).append(index)
    return {name: Member(name, tuple(indices)) for name, indices in modes.items()}


def _declared(
    fields: Fields,
    transmitters: Sequence[Transmitter],
    radios: dict[str, Member],
    declared: Sequence[Sequence[str]],
    assumptions: list[str],
) -> list[Group]:
    alone = {transmitter.name: Member(transmitter.name, (i,)) for i, transmitter in enumerate(transmitters)}
    groups, size, hints = [], 0, 0
    for position, names in enumerate(declared):
        by_radio: dict[str, dict[str, Member]] = {}
        for index, name in enumerate(names):
            path: KeyPath = ("simultaneous", position, index)
            member = radios.get(name) or alone.get(name)
            if member is None:
                # Finding the nearest of thousands of names is slow, so only the first few get one.
                hints += 1
                hint = suggestion(name, [*radios, *alone])[:300] if hints <= 5 else ""
                fields.complain(
                    path, f"no radio or transmitter is named '{name}'. {hint}".rstrip(), code="unknown-name"
                )
                continue
            first = transmitters[member.modes[0]]
            radio = first.radio or first.name
            # To name modes in one group outranks the inference that they are mutually exclusive.
            own = name if name not in radios and first.radio_is_inferred else radio
            if name in alone and transmitters[alone[name].modes[0]].radio not in (None, radio):
                fields.complain(
                    path, f"'{name}' names a radio, and a mode of another radio. Rename one.", code="conflict"
                )
            if name in by_radio.setdefault(own, {}):
                fields.complain(
                    path,
                    f"'{name}' stands twice in this group. For copies, give it a 'count'.",
                    code="duplicate",
                )
            by_radio[own][name] = member
            size += len(member.modes)
            if size > MAX_MEMBERSHIPS:
                fields.complain(
                    path[:1],
                    f"the groups hold too many modes: the limit is {MAX_MEMBERSHIPS:,}.",
                    code="out-of-range",
                )
                return []
        groups.append(tuple(_as_one(radios.get(own), named, assumptions) for own, named in by_radio.items()))
    return groups


def _as_one(radio: Member | None, named: dict[str, Member], assumptions: list[str]) -> Member:
    if radio is None or len(named) == 1:
        return next(iter(named.values()))
    assumptions.append(
        f"{listed(list(named))} stand in one group but belong to one radio, '{radio.name}', "
        "whose modes never send together: only the worst of them is counted."
    )
    modes = tuple(sorted({mode for member in named.values() for mode in member.modes}))
    return radio if modes == radio.modes else Member(" or ".join(named), modes)


def without_inferences(device: Device) -> tuple[Group, ...]:
    """The device's groups, if all that is only inferred to be mutually exclusive transmits simultaneously."""
    transmitters = device.transmitters
    by_name = _radios(transmitters)
    radios = list(by_name.values())

    def parted(member: Member) -> list[Member]:
        first = transmitters[member.modes[0]]
        inferred = [i for i in by_name[first.radio or first.name].modes if transmitters[i].radio_is_inferred]
        declared = tuple(mode for mode in member.modes if not transmitters[mode].radio_is_inferred)
        alone = [Member(transmitters[mode].name, (mode,)) for mode in inferred]
        return [*alone, Member(member.name, declared)] if declared else alone

    known = [radios] if device.groups_are_inferred else [*device.groups, *([radio] for radio in radios)]
    groups = (tuple(dict.fromkeys(part for member in group for part in parted(member))) for group in known)
    return tuple(dict.fromkeys((*device.groups, *(group for group in groups if len(group) > 1))))


def on_shared_frequencies(transmitters: Sequence[Transmitter], groups: Sequence[Group]) -> frozenset[str]:
    """The transmitters whose frequencies overlap those of another member of their group, or of a copy."""
    found = {each.name for each in transmitters if each.count > 1}
    for group in groups:
        spans = sorted(
            (span.low.si, span.high.si, member.name, transmitters[mode].name)
            for member in group
            for mode in member.modes
            for span in transmitters[mode].frequency
        )
        overlapping: list[list[tuple[str, str]]] = []
        reach = 0.0
        for low, high, member, name in spans:
            if low > reach * (1 + TOLERANCE):
                overlapping.append([])
            overlapping[-1].append((member, name))
            reach = max(reach, high)
        shared = (run for run in overlapping if len({member for member, _ in run}) > 1)
        found.update(name for run in shared for _, name in run)
    return frozenset(found)


def listed(names: list[str]) -> str:
    return some_of(names, _NAMES_SHOWN)
