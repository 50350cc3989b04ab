"""Make the usual mistakes on purpose, to see which of them reproduce a wrong figure."""

import dataclasses
import itertools
from collections.abc import Iterator
from typing import Any

from engine.auditing.claims import comparable, figure_of, honest_figures, misfit
from engine.devices.model import CHOICES, Claim, Device, Transmitter, tune_up_factor
from engine.questions.varying import changed
from engine.results.figures import figure
from engine.results.findings import report_alone
from engine.results.model import CheckResult
from engine.rulebook.catalog import Rulebook
from engine.rulebook.formulas import leaves
from engine.rulebook.program import Edition
from engine.units import UNITS, Quantity

_CAUSES_NAMED = 2
_OTHER_ROWS = 20
_DIPOLE = UNITS["dBd"].factor

Slip = tuple[str, Edition, Device]
"""What went wrong, and the rules and the one-transmitter device that it amounts to."""


def likely_causes(
    claim: Claim,
    check: CheckResult,
    transmitter: Transmitter,
    device: Device,
    edition: Edition,
    rulebook: Rulebook,
) -> tuple[str, ...]:
    """Commonest first, but one that gives the figure as printed goes before one that only comes close."""
    right = figure_of(check, claim.field)
    if right is None or not comparable(claim, right):
        return ("a formula was used outside its range",)
    alone = dataclasses.replace(device, transmitters=(transmitter,), groups=())

    def tried(slips: Iterator[Slip]) -> Iterator[tuple[str, list[Quantity]]]:
        for cause, rules, slipped in slips:
            found = report_alone(rules, slipped, check.id)
            yield cause, honest_figures(found, claim.field) if found else []

    outcomes = itertools.chain(
        tried(_in_the_power(edition, alone)),
        tried(_in_the_limit(edition, alone, device, rulebook)),
        _in_the_arithmetic(claim, check, transmitter.separation or device.separation),
        tried(_in_the_rest(edition, alone, device)),
        tried(_far_fetched(edition, alone)),
    )
    fits: dict[str, tuple[bool, int, str]] = {}
    for order, (cause, figures) in enumerate(outcomes):
        fit = min((misfit(claim, quantity) for quantity in figures), default=float("inf"))
        if fit <= 1:
            kind, entry = cause.partition(" (")[0], (fit > 0.5, order, cause)
            fits[kind] = min(entry, fits.get(kind, entry))
    ranked = sorted(fits.values())
    return tuple(cause for loose, _, cause in ranked[:_CAUSES_NAMED] if loose == ranked[0][0])


def _with(device: Device, **changes: Any) -> Device:
    return dataclasses.replace(device, transmitters=(dataclasses.replace(device.transmitters[0], **changes),))


def _at(device: Device, key: str, value: Quantity) -> Device:
    return dataclasses.replace(device, transmitters=(changed(device.transmitters[0], key, value),))


def _scaled(device: Device, factor: float) -> Device:
    """The device with `factor` times its power."""
    own = tune_up_factor(device.transmitters[0].tune_up).si
    return _with(device, tune_up=Quantity.from_si(own * factor, "dB"))


def _in_the_power(edition: Edition, device: Device) -> Iterator[Slip]:
    own = device.transmitters[0]
    yield "the tune-up tolerance was left out", edition, _with(device, tune_up=None)
    if len(own.gain) == 1 and own.power:
        gain = own.gain[0].si
        if gain < _DIPOLE:
            yield (
                "the ERP was used, although the conducted power is the greater",
                edition,
                _scaled(device, gain / _DIPOLE),
            )
        yield "the EIRP was used in place of the conducted power", edition, _scaled(device, gain)
        yield (
            "the conducted power was used in place of the radiated power",
            edition,
            _with(device, gain=(Quantity(0.0, "dBi"),)),
        )
    yield "the ERP was used as the EIRP (2.15 dB left out)", edition, _scaled(device, 1 / _DIPOLE)
    yield "the EIRP was used as the ERP (2.15 dB too much)", edition, _scaled(device, _DIPOLE)


def _in_the_limit(edition: Edition, device: Device, whole: Device, rulebook: Rulebook) -> Iterator[Slip]:
    for tier in CHOICES["exposure"]:
        yield (
            f"the limit of another tier was used ({tier})",
            edition,
            dataclasses.replace(device, exposure=tier),
        )
    rows = (*device.transmitters, *whole.transmitters[:_OTHER_ROWS])
    listed = [end.si for each in rows for band in each.frequency for end in (band.low, band.high)]
    own = listed[0]
    for frequency in dict.fromkeys(
        listed + sorted(edition.program.breaks, key=lambda f: max(f / own, own / f))
    ):
        value = Quantity.from_si(frequency, "MHz")
        yield (
            f"the limit of another frequency was used ({figure(value)})",
            edition,
            _at(device, "frequency", value),
        )
    for entry in rulebook.jurisdictions:
        for info in sorted(entry.editions, key=lambda info: info.name != entry.default_edition):
            cause = f"the limit of another country or edition was used ({info.title})"
            yield cause, rulebook.edition(entry.name, info.name), device


def _in_the_rest(edition: Edition, device: Device, whole: Device) -> Iterator[Slip]:
    own = device.transmitters[0]
    yield "the declared duty cycle was left out", edition, _with(device, duty_cycle=None)
    yield "the cable loss was left out", edition, _with(device, cable_loss=None)
    if len(own.gain) == 1 and own.gain[0].unit == "dBi" and own.gain[0].value > 0:
        yield (
            "the gain in dBi was used as a plain factor",
            edition,
            _at(device, "gain", Quantity(own.gain[0].value, "linear")),
        )
    for other in whole.transmitters[:_OTHER_ROWS]:
        yield f"the gain of another row was used ({other.name})", edition, _with(device, gain=other.gain)
    rules = edition.rules
    formulas = [need.that for check in rules.checks for need in check.requires]
    formulas += [test.when for check in rules.checks for test in check.tests if test.when]
    named = [
        Quantity(float(leaf[1]), leaf[2]) for f in formulas for leaf in leaves(f.tree) if leaf[0] == "number"
    ]
    for distance in dict.fromkeys(value for value in named if UNITS[value.unit].kind == "distance"):
        yield (
            f"the figure for another distance was used ({distance})",
            edition,
            _at(device, "separation", distance),
        )


def _in_the_arithmetic(
    claim: Claim, check: CheckResult, separation: Quantity | None
) -> Iterator[tuple[str, list[Quantity]]]:
    def times(factor: float) -> list[Quantity]:
        return [
            Quantity.from_si(right.si * factor, right.unit) for right in honest_figures(check, claim.field)
        ]

    is_density = check.value and UNITS[check.value.unit].kind == "power density"
    if is_density and separation and claim.field in ("value", "ratio"):
        for unit in ("cm", "m"):
            yield "the distance was not squared", times(separation.to(unit).value)
    if is_density and claim.field in ("value", "limit", "ratio"):
        yield "the decimal point slipped (or W/m^2 and mW/cm^2 were mixed up)", times(10) + times(0.1)
    for places in (1, 2, 3):
        yield "the decimal point slipped", times(10.0**places) + times(10.0**-places)


def _far_fetched(edition: Edition, device: Device) -> Iterator[Slip]:
    """Mistakes with a free number in them, which can be made to fit more easily."""
    own = device.transmitters[0]
    for tier in set(CHOICES["exposure"]) - {device.exposure}:
        for step in sorted(range(-10, 11), key=abs):
            value = Quantity.from_si(own.frequency[0].low.si * (1 + step / 100), "MHz")
            moved = _at(dataclasses.replace(device, exposure=tier), "frequency", value)
            yield f"the limit of another tier was used ({tier}, at a nearby frequency)", edition, moved
    if own.duty_cycle is None:
        for share in (50.0, 25.0, 12.5, 10.0, *range(95, 0, -5)):
            duty = Quantity(float(share), "%")
            yield f"a duty cycle was applied but not stated ({duty})", edition, _with(device, duty_cycle=duty)
