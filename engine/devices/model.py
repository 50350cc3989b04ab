"""A device as declared: checked, immutable, and in the units that its author chose."""

from dataclasses import dataclass, field
from typing import NamedTuple

from engine.devices.keys import UNDECLARED_FACTORS, Key
from engine.errors import Place
from engine.units import Quantity


def tune_up_factor(tune_up: Quantity | None) -> Quantity:
    """What a tolerance multiplies the power by: 10 % is 110 %, and decibels are a factor already."""
    if tune_up is None:
        return UNDECLARED_FACTORS["tune_up"]
    return Quantity(100 + tune_up.value, "%") if tune_up.unit == "%" else tune_up


@dataclass(frozen=True, slots=True)
class Stated:
    """A value under a key that a rule file declares."""

    key: Key
    value: Quantity | str


class Written(NamedTuple):
    """A value and the text that it was read from, which may have another form, as in `-41.3 dBm/MHz`."""

    key: str
    text: str
    value: Quantity


@dataclass(frozen=True, slots=True)
class FrequencyRange:
    """A closed range; one frequency has `low == high`."""

    low: Quantity
    high: Quantity


@dataclass(frozen=True, slots=True)
class Setup:
    """How a transmitter stood when it was evaluated. What is absent was as the transmitter declares it."""

    separation: Quantity | None = None
    power: Quantity | None = None
    """In the form that the transmitter declares; for a field strength, the EIRP."""
    tune_up: Quantity | None = None
    """Absent beside `power`, there was none."""
    duty_cycle: Quantity | None = None
    gain: Quantity | None = None
    cable_loss: Quantity | None = None


@dataclass(frozen=True, slots=True)
class Evaluated:
    """Results taken from another report."""

    sar_1g: Quantity | None = None
    sar_10g: Quantity | None = None
    power_density: Quantity | None = None
    e_field: Quantity | None = None
    h_field: Quantity | None = None
    at: Setup | None = None
    apd: Quantity | None = None


NOTHING_EVALUATED = Evaluated()


@dataclass(frozen=True, slots=True)
class Claim:
    """A figure that someone printed, to be reviewed."""

    check: str
    field: str
    figure: Quantity
    last_place: float
    """One unit of the last printed digit, in the figure's unit."""
    jurisdiction: str | None = None
    """Where the figure holds, if its source says: a review under another jurisdiction leaves it out."""
    origin: str | None = None
    """Where it is printed, such as `page 2, table 1, cell F3`."""
    group: tuple[str, ...] = ()
    """On a device: the radios or transmitters whose figure it is. Empty, it is that of all together."""


@dataclass(frozen=True, slots=True)
class ClaimedOutcome:
    """A printed Pass or Fail, to be reviewed. Its other keys are as those of a `Claim`."""

    check: str
    passes: bool
    jurisdiction: str | None = None
    origin: str | None = None
    group: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Transmitter:
    name: str
    frequency: tuple[FrequencyRange, ...]
    radio: str | None = None
    count: int = 1
    power: Quantity | None = None
    eirp: Quantity | None = None
    erp: Quantity | None = None
    field_strength: Quantity | None = None
    measured_at: Quantity | None = None
    tune_up: Quantity | None = None
    """In dB, or in % of the power to add."""
    gain: tuple[Quantity, ...] = ()
    """One for each chain."""
    array: str = "correlated"
    cable_loss: Quantity | None = None
    duty_cycle: Quantity | None = None
    separation: Quantity | None = None
    evaluated: Evaluated = NOTHING_EVALUATED
    claimed: tuple[Claim, ...] = ()
    place: Place | None = field(default=None, compare=False, repr=False)
    diameter: Quantity | None = None
    efficiency: Quantity | None = None
    """Of a dish's aperture."""
    claimed_outcomes: tuple[ClaimedOutcome, ...] = ()
    band: str | None = None
    """As the band's own name is spelt."""
    duty_period: Quantity | None = None
    facts: tuple[Stated, ...] = ()
    radio_is_inferred: bool = False
    """Nobody has declared that it is mutually exclusive with the other modes of its `radio`."""
    filing: tuple[tuple[str, str], ...] = ()
    """Texts for the filing copy, by their keys."""
    as_written: tuple[Written, ...] = field(default=(), compare=False, repr=False)

    @property
    def antenna(self) -> str:
        """A field in 0.2.0, before a rule file declared this key."""
        return next((str(fact.value) for fact in self.facts if fact.key.key == "antenna"), "small")


@dataclass(frozen=True, slots=True)
class Member:
    """One radio of a group. Only one of its modes sends at a time."""

    name: str
    modes: tuple[int, ...]
    """Positions in `Device.transmitters`."""


@dataclass(frozen=True, slots=True)
class Device:
    """Made by `engine.load_device`."""

    name: str
    transmitters: tuple[Transmitter, ...]
    model: str | None = None
    manufacturer: str | None = None
    identifiers: tuple[tuple[str, str], ...] = ()
    separation: Quantity | None = None
    category: str | None = None
    exposure: str = "general"
    body_part: str = "head_body"
    reflection: str = "none"
    antenna_spacing: Quantity | None = None
    simultaneous: tuple[tuple[str, ...], ...] | None = None
    """As declared; `None` where the file is silent."""
    notes: tuple[str, ...] = ()
    """Remarks on the input that every result repeats, such as how a table's columns were read."""
    groups: tuple[tuple[Member, ...], ...] = ()
    """What sends together, worked out from `simultaneous`, the radios and the counts."""
    assumptions: tuple[str, ...] = ()
    """What had to be assumed to work out `groups`."""
    places: tuple[tuple[str, Place], ...] = field(default=(), compare=False, repr=False)
    """Where the device's own keys stand in its file."""
    claimed: tuple[Claim, ...] = ()
    claimed_outcomes: tuple[ClaimedOutcome, ...] = ()
    """Of groups."""
    cautions: tuple[str, ...] = ()
    """Remarks on the input that a reviewer must see before relying on a verdict."""
    facts: tuple[Stated, ...] = ()
    groups_are_inferred: bool = False
    """`simultaneous` was read from the sentences of a document, and nobody has declared it."""
    filing: tuple[tuple[str, str], ...] = ()
    """Texts for the filing copy, by their keys."""
    on_shared_frequencies: frozenset[str] = field(default=frozenset(), compare=False, repr=False)
    """The transmitters that transmit simultaneously with another one, or with a copy, on one frequency."""
