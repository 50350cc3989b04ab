"""The names through which rule files see a device."""

from dataclasses import dataclass

from engine.devices.model import CHOICES

UNDECLARED = "undeclared"


@dataclass(frozen=True, slots=True)
class Input:
    title: str
    unit: str = ""
    words: tuple[str, ...] = ()
    """For a choice: what it can be. Its value is the position of the word."""


_PHRASES = {
    UNDECLARED: "not declared",
    "general": "general population",
    "head_body": "head and body",
    "ground": "from the ground",
}


def phrase(word: str) -> str:
    """A choice's word, as prose."""
    return _PHRASES.get(word, word.replace("_", " "))


DEVICE_INPUTS: dict[str, Input] = {
    "category": Input("category", words=(*CHOICES["category"], UNDECLARED)),
    "exposure": Input("exposure", words=CHOICES["exposure"]),
    "body_part": Input("body part", words=CHOICES["body_part"]),
    "reflection": Input("reflection", words=CHOICES["reflection"]),
    "antenna_spacing": Input("antenna spacing", "cm"),
}

INPUTS: dict[str, Input] = {
    "frequency": Input("frequency", "MHz"),
    "separation": Input("separation", "cm"),
    "declared_power": Input("conducted power", "mW"),
    "declared_eirp": Input("EIRP", "mW"),
    "declared_erp": Input("ERP", "mW"),
    "field_strength": Input("field strength", "V/m"),
    "measured_at": Input("measuring distance", "m"),
    "tune_up": Input("tune-up tolerance", "dB"),
    "cable_loss": Input("cable loss", "dB"),
    "duty_cycle": Input("duty cycle", "%"),
    "gains": Input("antenna gain", "dBi"),
    "chains": Input("number of antenna gains"),
    "array": Input("array", words=CHOICES["array"]),
    "evaluated_sar_1g": Input("evaluated 1 g SAR", "W/kg"),
    "evaluated_sar_10g": Input("evaluated 10 g SAR", "W/kg"),
    "evaluated_power_density": Input("evaluated power density", "W/m^2"),
    "evaluated_e_field": Input("evaluated electric field", "V/m"),
    "evaluated_h_field": Input("evaluated magnetic field", "A/m"),
    # Names added since the first release have a dot, so that they cannot be one that a user's file defines.
    "antenna.size": Input("antenna size", words=CHOICES["antenna"]),
    "antenna.diameter": Input("dish diameter", "m"),
    "antenna.efficiency": Input("aperture efficiency", "%"),
    "at.separation": Input("separation of the evaluation", "cm"),
    "at.power": Input("power of the evaluation", "mW"),
    "at.tune_up": Input("tune-up tolerance of the evaluation", "dB"),
    "at.duty_cycle": Input("duty cycle of the evaluation", "%"),
    "at.gain": Input("antenna gain of the evaluation", "dBi"),
    "at.cable_loss": Input("cable loss of the evaluation", "dB"),
    **DEVICE_INPUTS,
}
"""A transmitter's inputs, in the order of a program's first slots."""

LIST_INPUT = "gains"
"""The one input with several values, which formulas reach through `total` and `largest`."""

SUM_INPUTS = ("sum_of_terms", "largest_term")
"""What a sum's test sees of its members."""
