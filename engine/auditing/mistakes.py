"""Make the usual mistakes on purpose, and give the figures that come of each."""

import dataclasses
import functools
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from engine.auditing.claims import comparable, kind_of, misfit
from engine.auditing.matching import Counterpart, is_misused
from engine.auditing.runs import Run, Target
from engine.devices.keys import CHOICES
from engine.devices.model import Claim
from engine.questions.varying import power_key
from engine.results.figures import figure
from engine.rulebook.catalog import Rulebook
from engine.rulebook.expressions import numbers_in
from engine.rulebook.program import Edition
from engine.units import FIELD_KINDS, UNITS, Quantity

NO_TUNE_UP = "the tune-up tolerance was left out"
OUT_OF_BAND = "the frequency is not in its band, and the figure is that of the band"
OUT_OF_RANGE = "a formula was used outside its range"

_OTHER_ROWS = 20


class Mistake(NamedTuple):
    cause: str
    """What stands before a bracket names its kind."""
    figures: Callable[[], Sequence[Quantity]]
    """Not worked out until it is asked for."""
    far_fetched: bool = False
    """It has a free number in it, and can be made to fit more easily."""


_Rerun = tuple[str, Callable[[], Run]]
"""What went wrong, and the run that it amounts to."""


def mistakes(claim: Claim, counterpart: Counterpart, rulebook: Rulebook) -> Iterator[Mistake]:
    """Commonest first."""
    run, target, right = counterpart.run, counterpart.target, counterpart.right

    def rerun(reruns: Iterator[_Rerun], far_fetched: bool = False) -> Iterator[Mistake]:
        for cause, make in reruns:
            yield Mistake(cause, functools.partial(lambda make: make().figures(target), make), far_fetched)

    yield from rerun(_in_the_band(run))
    yield from _in_the_headings(claim, counterpart)
    if right is None or not comparable(claim, right):
        if is_misused(claim, counterpart):
            yield Mistake(OUT_OF_RANGE, lambda: [claim.figure])
        elif claim.field == "limit":
            yield from rerun(_under_other_rules(run, rulebook))
        return
    has_power, has_limit = claim.field != "limit", target.check is not None and claim.field != "value"
    yield from rerun(_in_the_power(run)) if has_power else ()
    yield from rerun(_in_the_limit(run, rulebook)) if has_limit else ()
    yield from _in_the_arithmetic(counterpart)
    yield from rerun(_in_the_inputs(run)) if has_power else ()
    yield from rerun(_at_another_distance(run))
    yield from rerun(_at_another_frequency(run, is_limit=False)) if target.check and not has_limit else ()
    yield from rerun(_with_another_gain(run), far_fetched=True) if has_power else ()
    yield from rerun(_at_a_nearby_frequency(run), far_fetched=True) if has_limit else ()
    yield from rerun(_with_a_duty_cycle(run), far_fetched=True) if has_power else ()


def _in_the_band(run: Run) -> Iterator[_Rerun]:
    if not (run.band and run.is_out_of_band):
        return
    for end in dict.fromkeys(end for span in run.band.ranges for end in (span.low, span.high)):
        yield OUT_OF_BAND, functools.partial(run.at, "frequency", end)


def _in_the_headings(claim: Claim, counterpart: Counterpart) -> Iterator[Mistake]:
    run, target = counterpart.run, counterpart.target
    if other := {"value": "limit", "limit": "value"}.get(claim.field):
        # Only both ways round: a value that happens to equal its limit shows nothing.
        if any(e.field == other and misfit(e, counterpart.figures) <= 1 for e in run.transmitter.claimed):
            cause = "the headings of the value and the limit are exchanged"
            yield Mistake(cause, lambda: run.figures(target._replace(field=other)))
        if kind_of(claim.figure) in FIELD_KINDS:
            cause = "the electric and the magnetic field are exchanged"
            yield Mistake(cause, lambda: _of_the_other_field(claim, run))


def _of_the_other_field(claim: Claim, run: Run) -> list[Quantity]:
    found = [run.figure(Target(rule.name, claim.field)) for rule in run.edition.rules.checks]
    others = [each for each in found if each and kind_of(each) in FIELD_KINDS and not comparable(claim, each)]
    return [Quantity(each.value, claim.figure.unit) for each in others]


def _in_the_power(run: Run) -> Iterator[_Rerun]:
    if run.transmitter.diameter:
        cause = "the far-field formula was used inside the dish's near field or transition region"
        yield cause, lambda: run.but(diameter=None, efficiency=None)
    if run.transmitter.tune_up:
        yield NO_TUNE_UP, lambda: run.but(tune_up=None)
    power, eirp, erp = (run.figure(Target(None, name)) for name in ("power", "eirp", "erp"))
    if not (eirp and erp and eirp.si > 0):
        return
    if power and run.transmitter.power:
        if erp.si < power.si:
            cause = "the ERP was used, although the conducted power is the greater"
            yield cause, lambda: run.scaled(erp.si / power.si)
        yield "the EIRP was used in place of the conducted power", lambda: run.scaled(eirp.si / power.si)
        yield (
            "the conducted power was used in place of the radiated power",
            lambda: run.at("gain", Quantity(0.0, "dBi")),
        )
    dipole = Quantity.from_si(eirp.si / erp.si, "dB")
    yield f"the ERP was used as the EIRP ({figure(dipole)} left out)", lambda: run.scaled(1 / dipole.si)
    yield f"the EIRP was used as the ERP ({figure(dipole)} too much)", lambda: run.scaled(dipole.si)


def _in_the_limit(run: Run, rulebook: Rulebook) -> Iterator[_Rerun]:
    for tier in _other_tiers(run):
        yield f"the limit of another tier was used ({tier})", functools.partial(_in_tier, run, tier)
    yield from _at_another_frequency(run, is_limit=True)
    yield from _under_other_rules(run, rulebook)


def _other_tiers(run: Run) -> list[str]:
    return [tier for tier in CHOICES["exposure"] if tier != run.device.exposure]


def _in_tier(run: Run, tier: str, frequency: Quantity | None = None) -> Run:
    moved = Run(run.edition, dataclasses.replace(run.device, exposure=tier), run.transmitter)
    return moved.at("frequency", frequency) if frequency else moved


def _at_another_frequency(run: Run, is_limit: bool) -> Iterator[_Rerun]:
    """A limit may be that of any row of its table. Another figure is tried only within its own range."""
    what = "the limit of" if is_limit else "the figure for"
    rows = (run.transmitter, *(run.device.transmitters[:_OTHER_ROWS] if is_limit else ()))
    listed = [end.si for each in rows for span in each.frequency for end in (span.low, span.high)]
    breaks = sorted(
        run.edition.program.breaks if is_limit else (), key=lambda f: max(f / listed[0], listed[0] / f)
    )
    for frequency in dict.fromkeys(listed + breaks):
        value = Quantity.from_si(frequency, "MHz")
        cause = f"{what} another frequency was used ({figure(value)})"
        yield cause, functools.partial(run.at, "frequency", value)


def _under_other_rules(run: Run, rulebook: Rulebook) -> Iterator[_Rerun]:
    for entry in rulebook.jurisdictions:
        for info in sorted(entry.editions, key=lambda info: info.name != entry.default_edition):
            cause = f"the limit of another country or edition was used ({info.title})"
            edition = rulebook.edition(entry.name, info.name)
            yield cause, functools.partial(Run, edition, run.device, run.transmitter)


def _in_the_arithmetic(counterpart: Counterpart) -> Iterator[Mistake]:
    def times(*factors: float) -> Callable[[], list[Quantity]]:
        return lambda: [Quantity.from_si(e.si * f, e.unit) for e in counterpart.figures for f in factors]

    run, (check, field) = counterpart.run, counterpart.target
    value = run.figure(Target(check, "value")) if check else None
    separation = run.transmitter.separation or run.device.separation
    is_density = value is not None and kind_of(value) == "power density"
    if is_density and separation and field in ("value", "ratio"):
        yield Mistake("the distance was not squared", times(*(separation.to(u).value for u in ("cm", "m"))))
    if is_density and field in ("value", "limit", "ratio"):
        yield Mistake("the decimal point slipped (or W/m^2 and mW/cm^2 were mixed up)", times(10, 0.1))
    yield Mistake("the decimal point slipped", times(*(10.0**places for places in (-3, -2, -1, 1, 2, 3))))


def _in_the_inputs(run: Run) -> Iterator[_Rerun]:
    own = run.transmitter
    if own.duty_cycle:
        yield "the declared duty cycle was left out", lambda: run.but(duty_cycle=None)
    if own.cable_loss:
        yield "the cable loss was left out", lambda: run.but(cable_loss=None)
    if len(own.gain) == 1:
        factor, decibels = own.gain[0].si, own.gain[0].to("dBi").value
        if decibels > 0:
            cause = "the gain in dBi was used as a plain factor"
            yield cause, functools.partial(run.at, "gain", Quantity(decibels, "linear"))
        if factor < 100:
            cause = "the gain as a plain factor was taken for dBi"
            yield cause, functools.partial(run.at, "gain", Quantity(factor, "dBi"))
    key = power_key(own)
    if key and (power := getattr(own, key)):
        for given, taken in (("dBm", "mW"), ("mW", "dBm")):
            if 0 < (number := power.to(given).value) < 100:
                cause = f"the power in {given} was taken for {taken}"
                yield cause, functools.partial(run.at, "power", Quantity(number, taken))


def _with_another_gain(run: Run) -> Iterator[_Rerun]:
    names = {other.gain: other.name for other in reversed(run.device.transmitters[:_OTHER_ROWS])}
    for gain, name in reversed(names.items()):
        if gain and gain != run.transmitter.gain:
            yield f"the gain of another row was used ({name})", functools.partial(run.but, gain=gain)


def _at_another_distance(run: Run) -> Iterator[_Rerun]:
    for distance in _distances(run.edition):
        cause = f"the figure for another distance was used ({distance})"
        yield cause, functools.partial(run.at, "separation", distance)


@functools.lru_cache(maxsize=16)
def _distances(edition: Edition) -> tuple[Quantity, ...]:
    """Those at which the checks begin or end."""
    formulas = [need.that for check in edition.rules.checks for need in check.requires]
    formulas += [test.when for check in edition.rules.checks for test in check.tests if test.when]
    numbers = [leaf for formula in formulas for leaf in numbers_in(formula.tree)]
    named = [Quantity(float(leaf.digits), leaf.unit) for leaf in numbers]
    return tuple(dict.fromkeys(value for value in named if UNITS[value.unit].kind == "distance"))


def _at_a_nearby_frequency(run: Run) -> Iterator[_Rerun]:
    for tier in _other_tiers(run):
        for step in sorted(range(-10, 11), key=abs):
            value = Quantity.from_si(run.transmitter.frequency[0].low.si * (1 + step / 100), "MHz")
            cause = f"the limit of another tier was used ({tier}, at a nearby frequency)"
            yield cause, functools.partial(_in_tier, run, tier, value)


def _with_a_duty_cycle(run: Run) -> Iterator[_Rerun]:
    if run.transmitter.duty_cycle is None:
        for share in dict.fromkeys((50.0, 25.0, 12.5, 10.0, *range(95, 0, -5))):
            duty = Quantity(float(share), "%")
            yield (
                f"a duty cycle was applied but not stated ({duty})",
                functools.partial(run.but, duty_cycle=duty),
            )
