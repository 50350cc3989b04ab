"""Find the nearest separation, or the greatest power, gain or duty cycle, at which a device passes."""

import dataclasses
import datetime
from collections.abc import Sequence
from typing import Any, Literal, NamedTuple, overload

from engine.devices.keys import KEYS
from engine.devices.model import Device, Transmitter
from engine.devices.moving import has_results
from engine.devices.overrides import STAND_INS
from engine.devices.quantities import unit_for
from engine.errors import InputError, some_of, suggestion
from engine.evaluation import DeviceArgument, evaluate_under
from engine.loading import load_device
from engine.questions.caps import CAPPED, cap_on
from engine.questions.company import with_company
from engine.questions.searching import AIMS, FOUND_IN, Search
from engine.questions.solution import Solution
from engine.questions.varying import affected, anchored_for, chosen_transmitters, power_key, with_value
from engine.results.model import Note
from engine.results.policy import read_margin
from engine.rulebook.catalog import Rulebook
from engine.rulebook.program import Edition
from engine.rulestore import RulesArgument, load_rules
from engine.runtime.judging import judge_device
from engine.units import Quantity

_NAMED = 6
_ONE_AT_A_TIME = (
    "This holds while the transmitters that send with it stay as declared. "
    "Their answers cannot all be used at once."
)
_DIRECTIONAL = "This is the directional gain of all chains together. Each antenna's own may have to be lower."


class Question(NamedTuple):
    """Made by `checked_question`."""

    find: str
    transmitter: str | None = None
    aim: str = "pass"
    each: bool = False
    margin: Quantity | None = None
    unit: str | None = None


def checked_question(
    find: str, transmitter: str | None, aim: str, each: bool, margin: object, unit: str | None
) -> Question:
    for word, known, what in ((find, FOUND_IN, "find"), (aim, AIMS, "aim at")):
        if not isinstance(word, str) or word not in known:
            raise InputError(f"Cannot {what} '{word}'. {suggestion(str(word), known)}")
    return Question(
        find,
        transmitter,
        aim,
        each,
        read_margin(margin),
        unit and unit_for(KEYS[find].key, str(unit), str(unit)),
    )


@overload
def solve(
    device: DeviceArgument, jurisdiction: str | None = None, *, find: str, each: Literal[True], **more: Any
) -> list[Solution]: ...
@overload
def solve(
    device: DeviceArgument,
    jurisdiction: str | None = None,
    *,
    find: str,
    each: Literal[False] = False,
    **more: Any,
) -> Solution: ...
def solve(  # type: ignore[misc]
    device: DeviceArgument,
    jurisdiction: str | None = None,
    *,
    find: str,
    transmitter: str | None = None,
    aim: str = "pass",
    edition: str | int | None = None,
    as_of: datetime.date | str | None = None,
    rules: RulesArgument = None,
    each: bool = False,
    margin: object = None,
    unit: str | None = None,
) -> Solution | list[Solution]:
    """Find the limit of one key at which a device, sums included, still passes. It need not declare that key.

    For `separation` that is the smallest from which every greater one passes; for `power`, `gain` and
    `duty_cycle`, the greatest that passes. Without `transmitter`, all are given the same value; with `each`,
    there is an answer for each, with the others as declared. `aim` is `pass`, `exempt`, or `compliant`
    for a pass without any exemption. `margin` is a company's policy, such as `"3 dB"`.
    """
    question, rulebook = checked_question(find, transmitter, aim, each, margin, unit), load_rules(rules)
    chosen = rulebook.select(jurisdiction, edition, as_of)
    loaded = device if isinstance(device, Device) else load_device(device, rules=rulebook, finding=find)
    solutions = solve_under(loaded, chosen, rulebook, question)
    return solutions if each else solutions[0]


def solve_under(device: Device, edition: Edition, rulebook: Rulebook, question: Question) -> list[Solution]:
    positions = _varied(device, question)
    return [
        _solve(device, edition, rulebook, question, own)
        for own in ([[i] for i in positions] if question.each else [positions])
    ]


def _varied(device: Device, question: Question) -> list[int]:
    positions = affected(device, chosen_transmitters(device, question.transmitter), question.find)
    if question.find != "gain":
        return positions
    positions = [i for i in positions if power_key(device.transmitters[i]) == "power"]
    if not positions:
        raise InputError("A radiated power already holds the gain. Declare the conducted 'power' to find it.")
    for each in (device.transmitters[position] for position in positions):
        if has_results(each) and not each.gain:
            raise InputError(
                f"{each.name} has evaluated results, which hold only up to the gain that they were found "
                "with. Declare that 'gain', or leave the results out."
            )
    return positions


def _solve(
    device: Device, edition: Edition, rulebook: Rulebook, question: Question, chosen: Sequence[int]
) -> Solution:
    find, edition = question.find, edition.cited_for(device.exposure)
    part, positions = with_company(device, chosen)
    own, names = (
        tuple(part.transmitters[i].name for i in positions),
        (edition.info.jurisdiction, edition.info.name),
    )
    if lacking := _without_a_value(part, positions, find):
        reason = f"It sends with {some_of(lacking, _NAMED)}, whose {find} is not declared. Declare that."
        return Solution(*names, find, question.aim, own, None, reason)
    moved = anchored_for(part, edition, positions, find)
    found = Search(moved, edition, find, positions, question.aim, rulebook, margin=question.margin).answer()
    remarks = [] if question.each else _on_the_rest(device, part, edition, find)
    if question.each and len(part.transmitters) > 1:
        remarks.append(Note("assumed", _ONE_AT_A_TIME, None, own, caution=True))
    elif found.value and part is not device and not (question.each or remarks):
        whole = anchored_for(device, edition, chosen, find)
        whole = with_value(whole, chosen, find, found.value if found.value.unit else found.value.to("%"))
        found = dataclasses.replace(found, result=evaluate_under(whole, edition, rulebook))
    if find == "gain" and (
        arrays := [t.name for t in part.transmitters if t.name in own and len(t.gain) > 1]
    ):
        remarks.append(Note("assumed", _DIRECTIONAL, None, tuple(arrays), caution=True))
    unit = question.unit or FOUND_IN[find]
    value, caps = found.value and found.value.to(unit), rulebook.caps(edition.info.jurisdiction)
    cap, gaps = cap_on(caps, part, positions, find, unit) if find in CAPPED else (None, [])
    binds = cap is not None and value is not None and (cap.value is None or cap.value.si < value.si)
    remarks += [*(cap.notes if cap and binds else ()), *(Note("assumed", gap, None) for gap in gaps)]
    if cap and cap.value is None:
        message = f"{cap.check.title}: it is exceeded at any {find}, so none is usable."
        remarks.append(Note("interpretation", message, cap.check.citation, found.transmitters, caution=True))
    return dataclasses.replace(
        found,
        value=value,
        usable=cap.value if cap and binds else value,
        cap=cap.value if cap else None,
        capped_by=cap.check.citation if cap and binds else None,
        remarks=tuple(remarks),
        margin=question.margin,
        unit=question.unit,
    )


def _without_a_value(device: Device, varied: Sequence[int], find: str) -> list[str]:
    def lacks(each: Transmitter) -> bool:
        if find == "gain":
            return bool(each.power) and not each.gain and not has_results(each)
        return find in STAND_INS and (getattr(each, find) or getattr(device, find, None)) == STAND_INS[find]

    return [
        each.name
        for position, each in enumerate(device.transmitters)
        if position not in varied and lacks(each)
    ]


def _on_the_rest(device: Device, part: Device, edition: Edition, find: str) -> list[Note]:
    """A caution, where transmitters that do not bear on the answer keep the whole device from passing."""
    kept = {each.name for each in part.transmitters}
    if not (rest := [position for position, each in enumerate(device.transmitters) if each.name not in kept]):
        return []
    others = dataclasses.replace(device, transmitters=tuple(device.transmitters[i] for i in rest), groups=())
    apart = with_company(device, rest)[0]
    judgement = judge_device(edition, others if kept & {each.name for each in apart.transmitters} else apart)
    if judgement.rank <= AIMS["pass"] and not judgement.refused and not _without_a_value(others, (), find):
        return []
    message = "These do not send at the same time, and are left out. As declared, they do not all pass."
    return [Note("assumed", message, None, tuple(each.name for each in others.transmitters), caution=True)]
