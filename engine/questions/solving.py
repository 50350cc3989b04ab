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
from engine.questions.caps import CAPPED, Cap, cap_on
from engine.questions.company import with_company
from engine.questions.joint import joint_values
from engine.questions.searching import AIMS, FOUND_IN, Search
from engine.questions.solution import Solution
from engine.questions.varying import affected, anchored_for, chosen_transmitters, power_key, with_value
from engine.results.assumptions import on_the_assumptions
from engine.results.model import Note
from engine.results.notes import merged
from engine.results.policy import read_margin
from engine.results.result import Result
from engine.rulebook.catalog import Rulebook
from engine.rulebook.program import Edition
from engine.rulestore import RulesArgument, load_rules
from engine.units import Quantity

_NAMED = 6
_ONE_AT_A_TIME = (
    "This holds while the transmitters that are simultaneous with it stay as declared. "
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
    there is an answer for each, with the others as declared, and one set that holds `together`.
    `aim` is `pass`, `exempt`, or `compliant`
    for a pass without any exemption. `margin` is a company's policy, such as `"3 dB"`.
    """
    question, rulebook = checked_question(find, transmitter, aim, each, margin, unit), load_rules(rules)
    chosen = rulebook.select(jurisdiction, edition, as_of)
    loaded = device if isinstance(device, Device) else load_device(device, rules=rulebook, finding=find)
    solutions = solve_under(loaded, chosen, rulebook, question)
    return solutions if each else solutions[0]


def solve_under(device: Device, edition: Edition, rulebook: Rulebook, question: Question) -> list[Solution]:
    positions = _varied(device, question)
    if question.each:
        return solve_each(device, edition, rulebook, question, positions)
    return [_solve(device, edition.cited_for(device.exposure), rulebook, question, positions)]


def solve_each(
    device: Device, edition: Edition, rulebook: Rulebook, question: Question, positions: list[int]
) -> list[Solution]:
    """An answer for each with the others as declared and, for a gain or a power, one set for them all."""
    find, edition = question.find, edition.cited_for(device.exposure)
    solutions = [_solve(device, edition, rulebook, question, [position]) for position in positions]
    if find not in CAPPED:
        return solutions
    pairs = list(zip(positions, solutions, strict=True))
    moved = anchored_for(device, edition, positions, find)
    search = Search(moved, edition, find, positions, question.aim, rulebook, margin=question.margin)
    values = joint_values(
        search, {i: each.cap for i, each in pairs if each.cap and not each.cap_may_not_apply}
    )
    values = {i: values[i] for i, each in pairs if i in values and (each.cap or not each.is_capped)}
    unit = question.unit or FOUND_IN[find]
    return [
        dataclasses.replace(each, together=values[i].to(unit) if i in values else None) for i, each in pairs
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
    find, (part, positions) = question.find, with_company(device, chosen)
    own = tuple(part.transmitters[i].name for i in positions)
    if lacking := _without_a_value(part, positions, find):
        reason = f"It transmits with {some_of(lacking, _NAMED)}, whose {find} is not declared. Declare that."
        found = Solution(edition.info.jurisdiction, edition.info.name, find, question.aim, own, None, reason)
    else:
        moved = anchored_for(part, edition, positions, find)
        search = Search(moved, edition, find, positions, question.aim, rulebook, margin=question.margin)
        found = _in_the_whole_device(search.answer(), search, device, chosen, question.each)
    remarks = list(found.remarks)
    if question.each and len(part.transmitters) > 1 and found.value:
        remarks.append(Note("assumed", _ONE_AT_A_TIME, None, own, caution=True))
    if find == "gain" and (
        arrays := [t.name for t in part.transmitters if t.name in own and len(t.gain) > 1]
    ):
        remarks.append(Note("assumed", _DIRECTIONAL, None, tuple(arrays), caution=True))
    unit = question.unit or FOUND_IN[find]
    value = found.value and found.value.to(unit)
    found = dataclasses.replace(
        found, value=value, usable=value, remarks=tuple(remarks), margin=question.margin, unit=question.unit
    )
    if find not in CAPPED:
        return found
    return _under_the_cap(
        found, *cap_on(rulebook.caps(edition.info.jurisdiction), part, positions, find, unit)
    )


def _in_the_whole_device(
    found: Solution, search: Search, device: Device, chosen: Sequence[int], is_one_of_each: bool
) -> Solution:
    """The search leaves out what has no bearing on the value. The result is that of the whole device."""
    if found.result is None:
        return found
    edition, find, searched = search.edition, search.find, {each.name for each in search.device.transmitters}
    whole = anchored_for(device, edition, chosen, find)
    if found.value:
        whole = with_value(whole, chosen, find, found.value if found.value.unit else found.value.to("%"))
    rest = tuple(each.name for each in device.transmitters if each.name not in searched)
    is_complete = not _without_a_value(device, chosen, find)
    result = evaluate_under(whole, edition, search.rulebook) if rest and is_complete else found.result
    notes = _other_notes(found.result if is_one_of_each else result)
    if find == "gain" and found.value:
        notes = _for_the_declared_antenna(notes, evaluate_under(search.device, edition, search.rulebook))
    assumed = on_the_assumptions(result._rules, result._successor, result.device, result._judgement)
    found = dataclasses.replace(found, result=result, device_notes=merged([*notes, *assumed]))
    if not rest or (search.accepts(whole) if is_complete else is_one_of_each):
        return found
    message = (
        f"At this answer the whole device gives {result.verdict}, because of other transmitters."
        if is_complete
        else f"The whole device cannot be evaluated, as not every {find} is declared."
    )
    return dataclasses.replace(
        found, others_pass=False, remarks=(Note("assumed", message, None, rest, True),)
    )


def _other_notes(result: Result) -> list[Note]:
    """All but those on its assumptions."""
    assumed = {note.message for note in result._account.assumptions}
    return [note for note in result.notes if note.message not in assumed]


def _for_the_declared_antenna(at_the_answer: Sequence[Note], declared: Result) -> list[Note]:
    """What only the gain that was found raises is no caution, and its near field is not this antenna's."""
    cautions = [note for note in _other_notes(declared) if note.caution]
    others = (note for note in at_the_answer if note.code != "near-field")
    return [*cautions, *(dataclasses.replace(note, caution=False) for note in others)]


def _under_the_cap(found: Solution, cap: Cap | None, gaps: Sequence[str]) -> Solution:
    """`gaps` say where the cap is not known."""
    remarks = [Note("assumed", gap, None) for gap in gaps]
    if cap and (found.value or found.is_unlimited):
        if cap.value is None:
            outcome = "if it applies" if cap.doubt else "so none is usable"
            message = f"{cap.check.title}: it is exceeded at any {found.find}, {outcome}."
            matters = not (cap.doubt and cap.is_from_the_name)
            remarks.append(Note("interpretation", message, cap.check.citation, found.transmitters, matters))
        if cap.value is None or found.value is None or cap.value.si < found.value.si:
            found = dataclasses.replace(found, usable=cap.value, capped_by=cap.check.citation)
            remarks = [*cap.notes, *remarks]
    if cap and cap.is_from_the_name:
        remarks.append(Note("assumed", "The band is taken from the name, and fits the frequency.", None))
    return dataclasses.replace(
        found,
        cap=cap and cap.value,
        cap_may_not_apply=bool(cap and cap.doubt),
        usable_unknown=" ".join(gaps) or None,
        remarks=(*found.remarks, *remarks),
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
