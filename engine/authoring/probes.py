"""Run an edition for a made-up transmitter, to see the rules themselves and no device."""

import math
from collections.abc import Callable

from engine.loading import load_device
from engine.rulebook.program import Edition
from engine.runtime.backend import Point
from engine.runtime.binding import emitter
from engine.runtime.floats import FLOATS

_TRANSMITTER = {
    "name": "probe",
    "frequency": "1 MHz",
    "gain": "3 dBi",
    "evaluated": {"sar_1g": "1 W/kg", "sar_10g": "1 W/kg"},
}


def prober(
    edition: Edition, exposure: str, body_part: str, power: str = "100 mW"
) -> Callable[[float, float], Point]:
    """A function of the frequency and the separation, in SI. The separation may be NaN, for unknown."""
    device = load_device(
        {
            "separation": "1 m",
            "exposure": exposure,
            "body_part": body_part,
            "transmitters": [_TRANSMITTER | {"power": power}],
        }
    )
    run, inputs = (
        FLOATS.runner(edition.program),
        [math.nan, *emitter(edition, device, device.transmitters[0]).inputs],
    )
    slots = edition.program.slots

    def probe(frequency: float, separation: float) -> Point:
        inputs[slots["frequency"]], inputs[slots["separation"]] = frequency, separation
        return run(inputs)

    return probe
