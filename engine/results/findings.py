"""What a judgement found of one transmitter or one group: its result, and the notes on it."""

from collections.abc import Sequence
from typing import NamedTuple, cast

from engine.devices.model import Device, Member
from engine.devices.reading import DEVICE_KEYS
from engine.errors import InputError, Problem
from engine.results import needs
from engine.results.blanks import concat
from engine.results.checks import report_check
from engine.results.model import (
    CheckResult,
    GroupResult,
    Note,
    Subject,
    TermResult,
    TransmitterResult,
    Verdict,
)
from engine.results.notes import Raised, as_note, for_verdict, raised
from engine.results.readings import Readings
from engine.results.routes import Route, route_of
from engine.results.sums import report_sum
from engine.results.trail import Tracer
from engine.results.unconfirmed import confirmations, doubt, unconfirmed
from engine.rulebook.model import EVALUATION_REQUIRED, VERDICTS, Check
from engine.rulebook.program import Edition, Program
from engine.rulebook.slots import check_slot
from engine.runtime.binding import declared_by, declared_by_device
from engine.runtime.judging import Judged, Judgement, anywhere
from engine.units import Quantity


class Found(NamedTuple):
    """What a device's result needs of a transmitter or a group, in whichever way that is viewed."""

    notes: tuple[Note, ...]
    doubts: tuple[Note, ...]
    """The notes on unconfirmed and confirmed clauses."""
    against_the_statement: tuple[str, ...]
    """Why a user manual cannot say that the limits are met, although the verdict may be a pass."""


class Company(NamedTuple):
    """What a transmitter's groups change in its own result."""

    barred: frozenset[str] = frozenset()
    """The checks that cannot be its basis."""
    relied_on: frozenset[str] = frozenset()
    """The checks that give its terms to the sums on which a verdict rests."""


def verdict_of(rank: int) -> Verdict:
    return cast(Verdict, VERDICTS[rank])


def in_db(margin: float | None) -> Quantity | None:
    return None if margin is None else Quantity(margin, "dB")


def refusal(edition: Edition, device: Device, judgement: Judgement) -> InputError:
    """The error for a device that contradicts the edition's definitions."""
    problems = []
    for position, tracers in enumerate(tracers_of(edition, device, judgement)):
        transmitter = device.transmitters[position]
        for rule, message in raised(edition.rules.refusals, [tracer.readings for tracer in tracers]):
            place = dict(device.places).get(rule.blames, transmitter.place)
            path = (rule.blames,) if rule.blames in DEVICE_KEYS else ("transmitters", position)
            problems.append(
                Problem(f"{transmitter.name}: {message} ({rule.citation})", place, "refused", path)
            )
    return InputError(*problems)


def tracers_of(edition: Edition, device: Device, judgement: Judgement) -> list[list[Tracer]]:
    """For each transmitter, one for each frequency at which it was judged."""
    tracers = []
    for transmitter, judged in zip(device.transmitters, judgement.transmitters, strict=True):
        declared = declared_by(edition, device, transmitter)
        tracers.append(
            [Tracer(Readings(edition, point, declared), transmitter.frequency) for point in judged.points]
        )
    return tracers


def find_transmitter(
    name: str, judged: Judged, tracers: Sequence[Tracer], company: Company, margin: float | None
) -> tuple[TransmitterResult, Found]:
    edition, runs = tracers[0].readings.edition, [tracer.readings for tracer in tracers]
    rules = edition.rules
    reports = [report_check(check, tracers) for check in rules.checks]
    checks = tuple(report.result for report in reports)
    route = route_of(edition.program, rules.checks, judged, company.barred)
    wanted, cause = needs.of_transmitter(rules, judged.rank, runs, checks)
    result = TransmitterResult(
        name,
        verdict_of(judged.rank),
        route.basis,
        checks,
        tuple(need.message for need in wanted),
        cause=cause,
        margin=in_db(margin),
        tightest=route.tightest,
    )
    general = raised([note for note in rules.notes if not (note.without or note.printed_in)], runs)
    remarks = [
        (general, True),
        *((own, check.id in route.checks | company.relied_on) for check, own in reports),
    ]
    exceeds = _exceeds(edition.program, rules.checks, judged)
    return result, _found(edition, result, remarks, wanted, _resting_on(result, route), exceeds)


def find_group(
    edition: Edition,
    device: Device,
    members: Sequence[Member],
    judged: Judged,
    tracers: Sequence[Sequence[Tracer]],
    margin: float | None,
) -> tuple[GroupResult, Found, list[TermResult]]:
    """With the terms that its verdict relies on."""
    sums, declared = edition.rules.sums, declared_by_device(edition, device)
    reports = [
        report_sum(
            check, Tracer(Readings(edition, judged.points[0], declared, check)), device, members, tracers
        )
        for check in sums
    ]
    checks = tuple(report.result for report in reports)
    route = route_of(edition.group_program, sums, judged)
    positions = {device.transmitters[mode].name: mode for member in members for mode in member.modes}
    wanted, cause = needs.Wanting([], None)
    if judged.rank == EVALUATION_REQUIRED:
        wanted, cause = needs.of_group(
            edition.rules, checks, {name: device.transmitters[i] for name, i in positions.items()}
        )
    names = tuple(member.name for member in members)
    count = max(device.transmitters[mode].count for mode in members[0].modes)
    group = GroupResult(
        " + ".join(names) if len(names) > 1 else f"{count} x {names[0]}",
        verdict_of(judged.rank),
        route.basis,
        checks,
        tuple(need.message for need in wanted),
        names,
        cause=cause,
        margin=in_db(margin),
        tightest=route.tightest,
    )
    resting, rules = _resting_on(group, route), {check.name: check for check in edition.rules.checks}
    drawn_on = {
        (term.transmitter, id): None for check in resting for term in check.terms for id in term.checks
    }
    resting += [report_check(rules[id], tracers[positions[name]]).result for name, id in drawn_on]
    remarks = [(own, check.id in route.checks) for check, own in reports]
    found = _found(edition, group, remarks, wanted, resting, _exceeds(edition.group_program, sums, judged))
    return group, found, [term for check in checks if check.id in route.checks for term in check.terms]


def _exceeds(program: Program, checks: Sequence[Check], judged: Judged) -> bool:
    return any(anywhere(judged.points, program.slots[check_slot(check, "exceeds")]) for check in checks)


def _resting_on(subject: Subject, route: Route) -> list[CheckResult]:
    """The checks that the verdict rests on or, if there are none, those that failed."""
    return [c for c in subject.checks if (c.id in route.checks if subject.basis else c.outcome == "fail")]


def _found(
    edition: Edition,
    subject: Subject,
    remarks: Sequence[tuple[Sequence[Raised], bool]],
    wanted: Sequence[needs.Need],
    resting_on: Sequence[CheckResult],
    shows_an_excess: bool,
) -> Found:
    """Each lot of `remarks` comes with whether a verdict relies on what raised it."""
    name = subject.name
    standing = [(each, relied_on) for own, relied_on in remarks for each in for_verdict(own, subject.verdict)]
    notes = [Note("missing-input", need.message, need.citation, (name,)) for need in wanted]
    notes += [as_note(each, name, relied_on) for each, relied_on in standing]
    doubts = unconfirmed(edition, resting_on, name) + confirmations(resting_on, name)
    cited = {note.citation for note in doubts}
    for citation in dict.fromkeys(need.citation for need in wanted):
        if citation and citation.source == "unconfirmed" and citation not in cited:
            doubts.append(doubt(citation, "that it asks for this evaluation", name))
    against = [concat("An excess over a limit is predicted for ", name, ".")] if shows_an_excess else []
    against += [each.message for each, _ in standing if each.remark.withholds == "the manual statement"]
    return Found(tuple(notes), tuple(doubts), tuple(against))
