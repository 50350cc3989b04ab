"""One power from a row's several, so that the tolerance, the gain and the duty cycle each act once."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from engine.devices.keys import POWER_KEYS
from engine.devices.model import tune_up_factor
from engine.devices.quantities import read_quantity
from engine.drafting.printed import Conflict, Ledger, Printed
from engine.drafting.relations import radiated, usual
from engine.units import UNITS, Quantity, tidy

_LOOSER = 1.025
"""The gain and the tolerance are rounded too, so a radiated figure agrees less closely than a twin does."""


@dataclass(frozen=True, slots=True)
class Level:
    """One kind of power: a printed value, and the tolerance that is still to be added."""

    printed: Printed
    tune_up: Quantity | None = None

    @property
    def factor(self) -> float:
        """What the tolerance multiplies the printed value by."""
        return _factor(self.tune_up, self.printed)


@dataclass(slots=True)
class RowPower:
    source: Printed
    keys: dict[str, Quantity]
    """Transmitter keys: one power, and perhaps a `tune_up`, `gain` or `duty_cycle` that was worked out."""
    worked_out: dict[str, Printed] = field(default_factory=dict)
    """What each of those rests on."""
    remarks: list[str] = field(default_factory=list)
    """On the table as a whole."""
    understated: list[tuple[Printed, Quantity]] = field(default_factory=list)
    """Radiated figures that are below what the other columns give, each with that."""
    unplaced: list[Printed] = field(default_factory=list)
    """Field strengths that cannot be held against the power without their distance."""

    def raise_by(self, factor: float) -> None:
        self.keys["tune_up"] = decibels(tune_up_factor(self.keys.get("tune_up")).si * factor, "dB")


def decibels(factor: float, unit: str) -> Quantity:
    return Quantity(round(Quantity.from_si(factor, unit).value, 6) + 0.0, unit)


def settle_power(
    printings: Mapping[str, Sequence[Printed]],
    tolerance: Printed | None,
    others: Mapping[str, Quantity],
    ledger: Ledger,
    extra: float,
    trusts_radiated: bool,
) -> RowPower:
    """`printings` holds each kind of power that the row gives; `others` its gain, loss and the like;
    `extra` is a factor that the power lacks, such as the number of chains.

    A radiated figure above what the rest give is a conflict, and raises the power only if it is trusted.
    """
    key, *rest = (key for key in POWER_KEYS if printings.get(key))
    level = _level(key, printings[key], tolerance, ledger)
    result = RowPower(level.printed, {key: level.printed.value})
    if level.tune_up:
        result.keys["tune_up"] = level.tune_up
    elif tolerance and level.printed.column.heading.stage == "with_tune_up":
        label = level.printed.column.label
        result.remarks.append(
            f"'{label}' includes the tolerance, so '{tolerance.column.label}' was not added."
        )
    if extra > 1:
        result.raise_by(extra)
    for printed in (printed for other in rest for printed in printings[other]):
        _compare(printed, {**others, **result.keys}, result, ledger, trusts_radiated)
    return result


def take_duty_cycle(
    averaged: Printed, others: Mapping[str, Quantity], power: RowPower, ledger: Ledger
) -> None:
    """From a time-averaged figure beside the power while sending."""
    key, known = averaged.column.key.partition("_")[2], {**others, **power.keys}
    declared = known.pop("duty_cycle", None)
    if key in known:
        sending: float | None = known[key].si * tune_up_factor(known.get("tune_up")).si
    else:
        sending = None if key == "power" else radiated(known, key)
    if sending is None:
        return
    share, heading = averaged.worst.si / sending, averaged.column.heading
    is_called_so = heading.mapped or heading.says("time_averaged") or heading.says("perhaps_time_averaged")
    if averaged.floor > sending * _LOOSER:
        ledger.conflicts.append(Conflict(power.source, averaged, ", which an average cannot exceed"))
    elif declared and averaged.floor / _LOOSER <= sending * declared.si <= averaged.ceiling * _LOOSER:
        ledger.agreements += 1
    elif declared or not is_called_so:
        ledger.conflicts.append(Conflict(power.source, averaged, ", which no stated duty cycle explains"))
    elif averaged.ceiling * _LOOSER < sending:
        power.keys["duty_cycle"] = Quantity(float(f"{100 * share:.5g}"), "%")
        power.worked_out["duty_cycle"] = averaged
        power.remarks.append(f"The duty cycle was worked out from '{averaged.column.label}'.")


def _factor(tune_up: Quantity | None, printed: Printed) -> float:
    factor = tune_up_factor(tune_up).si
    return math.sqrt(factor) if UNITS[printed.value.unit].kind == "electric field" else factor


def _step(low: Quantity, high: Quantity) -> Quantity:
    """The tolerance that leads from one value to the other."""
    if low.unit == high.unit and UNITS[low.unit].decibels:
        return Quantity(round(high.value - low.value, 10), "dB")
    ratio = high.si / low.si
    return Quantity(
        tidy(UNITS["dB"].from_si(ratio ** (1 + (UNITS[low.unit].kind == "electric field")))), "dB"
    )


def _level(key: str, printings: Sequence[Printed], tolerance: Printed | None, ledger: Ledger) -> Level:
    spread = [p for p in printings if p.value != p.worst]
    plain, targets, tops = (
        [p for p in printings if p.value == p.worst and p.column.heading.stage == stage]
        for stage in ("plain", "target", "with_tune_up")
    )
    tune_up = tolerance.worst if tolerance else None
    if spread:
        whole = ledger.the_one(key, spread)
        own = _step(whole.value, whole.worst)
        if tolerance:
            ratio = _factor(own, whole) / _factor(tune_up, whole)
            ledger.holds(
                abs(ratio - 1) <= 0.01, Conflict(whole, tolerance, f", whose own tolerance is {own}")
            )
            own = own if ratio > 0.99 else tolerance.worst
        targets, tune_up = [replace(whole, worst=whole.value), *targets], own
    starts = targets or plain
    if tune_up and tune_up.value:
        # Of two columns that differ by just the tolerance, the higher has it in, whatever its heading says.
        lowest = min(starts or tops, key=lambda p: p.value.si)
        factor = _factor(tune_up, lowest)
        raised = [
            p for p in starts or tops if p.agrees(lowest, factor) and not p.is_rounding_of(lowest.value.si)
        ]
        raised = [p for p in raised if p.value.si > lowest.value.si * math.sqrt(factor)]
        if raised:
            starts, tops = [p for p in starts or tops if p not in raised], raised + (tops if starts else [])
    top = ledger.the_one(key, tops) if tops else None
    if top and not tune_up:
        # Whatever else a row prints, such as a peak beside an average, the power with tune-up covers it.
        again = [p for p in starts if p.agrees(top)]
        below = [p for p in starts if p.is_below(top)]
        if below and len(again + below) == len(starts):
            starts = _greatest(below)
            ledger.agreements += len(again)
    if not starts:
        assert top
        return Level(top)
    level = _up_to(Level(ledger.the_one(key, starts), tune_up), top, ledger)
    for measured in plain if targets else ():
        if level.printed.is_below(measured, 1 / level.factor):
            ledger.conflicts.append(Conflict(level.printed, measured, ", even with its tolerance", top))
        ledger.agreements += measured.agrees(level.printed, level.factor)
        if measured.value.si > level.printed.value.si * level.factor:
            level = _up_to(Level(level.printed), measured, Ledger())
    return level


def _greatest(printings: Sequence[Printed]) -> list[Printed]:
    greatest = max(printings, key=lambda printed: printed.worst.si)
    return [printed for printed in printings if printed.agrees(greatest)]


def _up_to(level: Level, top: Printed | None, ledger: Ledger) -> Level:
    """The level, checked against the column that gives it with the tolerance in."""
    start = level.printed
    if top is None:
        return level
    reached = start.value.si * level.factor
    if level.tune_up:
        lower = top if top.worst.si < reached else None
        ledger.holds(
            top.agrees(start, level.factor),
            Conflict(start, top, f" plus the tolerance of {level.tune_up}", lower),
        )
    elif top.is_below(start):
        ledger.conflicts.append(Conflict(start, top, ", which it cannot be below", top))
    if reached >= top.value.si or (
        top.is_rounding_of(reached) and not UNITS[top.value.unit].decibels and level.tune_up
    ):
        return level
    if top.value.unit == start.value.unit and UNITS[top.value.unit].decibels:
        return Level(start, _step(start.value, top.value))
    return Level(top)


def _compare(
    printed: Printed, known: Mapping[str, Quantity], result: RowPower, ledger: Ledger, trusted: bool
) -> None:
    """Hold a radiated figure against the power, or else take the gain from it."""
    kind, label, start = printed.column.key, printed.column.label, result.source
    sending = {key: value for key, value in known.items() if key != "duty_cycle"}
    nominal = {key: value for key, value in sending.items() if key != "tune_up"}
    ours, distances = radiated(sending), _distances(kind, known)
    forms = [radiated({kind: printed.worst, **at}) or math.inf for at in distances]
    theirs = min(forms, key=lambda form: abs(math.log(form / (ours or 1.0))))
    is_guess = len(distances) > 1
    has_tolerance = printed.column.heading.stage == "with_tune_up" or printed.value != printed.worst
    if ours is None and not is_guess:
        isotropic = radiated({**(sending if has_tolerance else nominal), "gain": Quantity(0.0, "dBi")})
        result.keys["gain"] = decibels(theirs / (isotropic or 1.0), "dBi")
        result.worked_out["gain"] = printed
        result.remarks.append(f"The gain was worked out from '{label}' and '{start.column.label}'.")
        return
    exponent = 0.5 if kind == "field_strength" else 1.0
    bare, full, averaged = (
        printed.worst.si * ((radiated(keys) or 0.0) / theirs) ** exponent
        for keys in (nominal, sending, known)
    )
    low, high = printed.floor / _LOOSER, printed.ceiling * _LOOSER
    measured = kind == "field_strength" or "measured" in printed.column.heading.words
    if any(low <= value <= high for value in (full, averaged, bare if measured else full)):
        ledger.agreements += 1
        result.remarks.append(f"'{label}' served only to check '{start.column.label}'.")
        return
    if is_guess or ours is None:
        result.unplaced.append(printed)
        return
    expected = Quantity(float(f"{Quantity.from_si(full, printed.value.unit).value:.4g}"), printed.value.unit)
    if low <= full:
        ledger.agreements += low <= bare <= high
        result.understated.append((printed, expected))
        return
    if has_tolerance and "tune_up" not in known and start.column.heading.stage != "with_tune_up":
        result.raise_by(theirs / ours)
        result.worked_out["tune_up"] = printed
        result.remarks.append(f"The tolerance was worked out from '{label}' and '{start.column.label}'.")
        return
    ledger.conflicts.append(
        Conflict(start, printed, f", which gives {expected}", None if trusted else printed)
    )
    if trusted:
        result.raise_by(theirs / ours)


def _distances(kind: str, known: Mapping[str, Quantity]) -> list[dict[str, Quantity]]:
    if kind != "field_strength":
        return [{}]
    stated = [known["measured_at"]] if "measured_at" in known else []
    return [
        {"measured_at": at}
        for at in stated or [read_quantity("measured_at", at) for at in usual("measured_at")]
    ]
