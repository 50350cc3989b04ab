"""The greatest gain that one transmitter may have while the others stay as declared, sums included."""

import math

from engine.devices.keys import BOUNDS
from engine.devices.model import Device
from engine.questions.varying import anchored_for, changed
from engine.rulebook.model import EVALUATION_REQUIRED
from engine.rulebook.program import Edition
from engine.rulebook.slots import check_slot
from engine.runtime.binding import emitter
from engine.runtime.floats import FLOATS
from engine.runtime.judging import Judgement, judge_points, program_for
from engine.runtime.ranges import points_of
from engine.units import UNITS, Quantity

_STEPS_A_DECIBEL = 100


def greatest_gain(
    edition: Edition, device: Device, judgement: Judgement, position: int, ceiling: Quantity
) -> Quantity | None:
    """In hundredths of a decibel, up to `ceiling`. The answer itself has been judged; `None` if none passes.

    What fails in another transmitter whatever this one does is not held against it.
    """
    own = anchored_for(device, edition, [position], "gain").transmitters[position]
    points = [judged.points for judged in judgement.transmitters]
    groups = [i for i, group in enumerate(device.groups) if any(position in member.modes for member in group)]
    excesses = [edition.group_program.slots[check_slot(check, "exceeds")] for check in edition.rules.sums]
    passing = [i for i, judged in enumerate(judgement.transmitters) if judged.rank < EVALUATION_REQUIRED]

    def passes(steps: int) -> bool:
        transmitter = changed(own, "gain", Quantity(steps / _STEPS_A_DECIBEL, "dBi"))
        points[position] = points_of(
            program_for(edition, device), emitter(edition, device, transmitter), FLOATS
        )
        tried = judge_points(edition, device, points, FLOATS)
        judged = [*(tried.transmitters[i] for i in (position, *passing)), *(tried.groups[i] for i in groups)]
        exceeds = any(tried.groups[i].points[0][slot] for i in groups for slot in excesses)
        return not tried.refused and not exceeds and all(each.rank < EVALUATION_REQUIRED for each in judged)

    low, top = (round(UNITS["dBi"].from_si(bound) * _STEPS_A_DECIBEL) for bound in BOUNDS["gain"])
    high = min(math.floor(round(ceiling.to("dBi").value * _STEPS_A_DECIBEL, 9)), top)
    if high >= low and passes(high):
        low = high
    elif high <= low or not passes(low):
        return None
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (middle, high) if passes(middle) else (low, middle)
    return Quantity(low / _STEPS_A_DECIBEL, "dBi")
