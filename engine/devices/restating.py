"""Values as labs state them, turned into the quantity that their key holds."""

import math
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

from engine.devices.model import FrequencyRange
from engine.devices.numerals import NUMBER, plain_text, read_number
from engine.devices.quantities import is_in_gsm_slots, read_quantity, read_times
from engine.errors import InputError
from engine.units import UNITS, Quantity, tidy

_PERMEABILITY = 4e-7 * math.pi
_TESLAS = {"nT": 1e-9, "uT": 1e-6, "mT": 1e-3, "T": 1.0}
_FLUX = rf"(?:<=?|≤)? ?({NUMBER}) ?({'|'.join(_TESLAS)}|[Uu][Tt])"
_PER_MEGAHERTZ = r"(?i)(.+?) ?(?:/|per) ?(?:1 ?)?(?!(?-i:mHz))MHz( ?\(? ?±.+)?"


class Restated(NamedTuple):
    value: Quantity
    note: str


def from_flux_density(value: object) -> Restated | None:
    found = isinstance(value, str) and value.rstrip()[-1:] in "Tt" and re.fullmatch(_FLUX, plain_text(value))
    if not found:
        return None
    field = float(read_number(found[1])) * _TESLAS.get(found[2], _TESLAS["uT"]) / _PERMEABILITY
    return Restated(Quantity(tidy(field), "A/m"), f"{found[0]} is {field:.4g} A/m in air.")


def on_a_magnetic_field(field_strength: object) -> str | None:
    """A note for a `field_strength` that is given as a magnetic field."""
    if not (isinstance(field_strength, str) and re.search(r"A ?/ ?m", field_strength, re.IGNORECASE)):
        return None
    with suppress(InputError):  # which is reported where the value is read
        electric = read_quantity("field_strength", field_strength).to("dBuV/m").value
        return f"{plain_text(field_strength)} is {electric:.2f} dBuV/m in a plane wave."
    return None


def is_per_frequency(value: object) -> bool:
    return isinstance(value, str) and ("z" in value or "Z" in value or "㎒" in value)


def from_spectral_density(key: str, value: object, spans: Sequence[FrequencyRange]) -> Restated | None:
    """The density is taken to fill every range of the transmitter."""
    found = re.fullmatch(_PER_MEGAHERTZ, plain_text(str(value)))
    if not found:
        return None
    width = UNITS["MHz"].from_si(sum(span.high.si - span.low.si for span in spans))
    if not spans or any(span.low.si == span.high.si for span in spans) or width < 1:
        raise InputError(
            "a power in each MHz needs a frequency range of 1 MHz or more, such as 6240-6739.2 MHz. "
            "Give that, or the total power."
        )
    total = Quantity.from_si(read_quantity(key, found[1] + (found[2] or "")).si * width, "mW")
    return Restated(total, f"{found[0]} over {width:.6g} MHz is {total.value:.4g} mW.")


def period_of(duty_cycle: object) -> Quantity | None:
    """Of a duty cycle that is given as two times."""
    times = read_times(duty_cycle) if isinstance(duty_cycle, str) else None
    return Quantity(tidy(times[1]), "s") if times else None


def doubt_about_slots(transmitter: Mapping[str, object]) -> str | None:
    name, duty = transmitter.get("name"), transmitter["duty_cycle"]
    if not is_in_gsm_slots(duty) or re.search(
        r"(?i:gsm|gprs)|\bEDGE\b", f"{name} {transmitter.get('band')} {duty}"
    ):
        return None
    return (
        f"{str(name)[:80]}: '{plain_text(str(duty))}' is taken to be of GSM's eight. "
        "For another radio, write it as in '1 of 2 slots'."
    )
