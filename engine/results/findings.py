"""Gather a judgement into transmitters, groups and notes."""

import dataclasses
from collections.abc import Iterable, Sequence
from typing import cast

from engine.devices.model import Device, Member
from engine.errors import InputError, Problem
from engine.results.checks import notes_of, report_check
from engine.results.model import CheckResult, Findings, GroupResult, Note, Subject, TransmitterResult, Verdict
from engine.results.readings import Readings
from engine.results.sums import report_sum
from engine.results.trail import Tracer
from engine.rulebook.model import Check, Citation
from engine.rulebook.program import Edition, check_slot
from engine.runtime.binding import declared_by, declared_by_device, emitter
from engine.runtime.floats import FLOATS
from engine.runtime.judging import EVALUATION_REQUIRED, EXCEEDS_LIMIT, VERDICTS, Judged, Judgement, judge

_NO_ROUTE = (
    "No check settles this transmitter: see why each fails or does not apply. "
    "Split a range that crosses an edge of the rules, or have it evaluated."
)
_NO_TERM = (
    "The sums cannot be completed, as there is no valid term for {}. Enter an evaluated result for each."
)
_NO_SUM = (
    "No sum shows that these transmitters are within the limits together. Have them evaluated, "
    "and enter the results under 'evaluated'."
)


def judge_device(edition: Edition, device: Device) -> Judgement:
    return judge(edition, device, [emitter(device, each) for each in device.transmitters], FLOATS)


def verdict_of(rank: int) -> Verdict:
    return cast(Verdict, VERDICTS[rank])


def refusal(edition: Edition, device: Device, judgement: Judgement) -> InputError:
    """The error for a device that contradicts the edition's definitions."""
    problems = []
    for transmitter, tracers in zip(device.transmitters, _tracers(edition, device, judgement), strict=True):
        for rule in edition.rules.refusals:
            place = dict(device.places).get(rule.blames, transmitter.place)
            for note in notes_of([rule], tracers):
                problems.append(Problem(f"{transmitter.name}: {note.message} ({note.citation})", place))
    return InputError(*problems)


def report_alone(edition: Edition, device: Device, name: str) -> CheckResult | None:
    """One check of a device's first transmitter, if the edition has it."""
    check = next((check for check in edition.rules.checks if check.name == name), None)
    if check is None:
        return None
    return report_check(check, _tracers(edition, device, judge_device(edition, device))[0])[0]


def gather(edition: Edition, successor: Edition | None, device: Device, judgement: Judgement) -> Findings:
    tracers = _tracers(edition, device, judgement)
    notes = [Note("assumed", text, None) for text in (*device.notes, *device.assumptions)]
    transmitters, groups = [], []
    for transmitter, judged, own in zip(device.transmitters, judgement.transmitters, tracers, strict=True):
        result, found = _transmitter(edition, transmitter.name, judged, own)
        transmitters.append(result)
        notes += [dataclasses.replace(note, subjects=(result.name,)) for note in found]
    by_name = {result.name: result for result in transmitters}
    for members, judged in zip(device.groups, judgement.groups, strict=True):
        group, found = _group(edition, device, members, judged, tracers)
        groups.append(group)
        found += _unconfirmed(group, by_name)
        notes += [dataclasses.replace(note, subjects=(group.name,)) for note in found]
    notes += _succession(edition, successor, device, judgement.rank)
    return Findings(tuple(transmitters), tuple(groups), _merged(notes))


def _tracers(edition: Edition, device: Device, judgement: Judgement) -> list[list[Tracer]]:
    tracers = []
    for transmitter, judged in zip(device.transmitters, judgement.transmitters, strict=True):
        declared = declared_by(device, transmitter)
        tracers.append([Tracer(Readings(edition, point, declared)) for point in judged.points])
    return tracers


def _transmitter(
    edition: Edition, name: str, judged: Judged, tracers: list[Tracer]
) -> tuple[TransmitterResult, list[Note]]:
    rules = edition.rules
    reports = [report_check(check, tracers) for check in rules.checks]
    notes = notes_of(rules.notes, tracers) + [note for _, found in reports for note in found]
    required = judged.rank == EVALUATION_REQUIRED
    needs = notes_of([need for need in rules.needs if required or need.blocks], tracers)
    needs = [dataclasses.replace(need, code="missing-input") for need in needs]
    if required and not needs:
        needs = [Note("missing-input", _NO_ROUTE, None)]
    basis = _basis(rules.checks, [[tracer.readings for tracer in tracers]] * len(rules.checks), judged.rank)
    checks = tuple(result for result, _ in reports)
    result = TransmitterResult(name, verdict_of(judged.rank), basis, checks, tuple(n.message for n in needs))
    return result, [*needs, *notes, *_unconfirmed(result, {}, [need.citation for need in needs])]


def _group(
    edition: Edition, device: Device, members: Sequence[Member], judged: Judged, tracers: list[list[Tracer]]
) -> tuple[GroupResult, list[Note]]:
    sums, declared = edition.rules.sums, declared_by_device(device)
    totals = [Readings(edition, judged.points[0], declared, check) for check in sums]
    reports = [
        report_sum(c, Tracer(total), device, members, tracers) for c, total in zip(sums, totals, strict=True)
    ]
    checks = tuple(result for result, _ in reports)
    needs = _group_needs(checks) if judged.rank == EVALUATION_REQUIRED else ()
    names = tuple(member.name for member in members)
    count = max(device.transmitters[mode].count for mode in members[0].modes)
    group = GroupResult(
        " + ".join(names) if len(names) > 1 else f"{count} x {names[0]}",
        verdict_of(judged.rank),
        _basis(sums, [[total] for total in totals], judged.rank),
        checks,
        needs,
        names,
    )
    notes = [Note("missing-input", need, None) for need in needs]
    return group, notes + [note for _, found in reports for note in found]


def _group_needs(checks: Sequence[CheckResult]) -> tuple[str, ...]:
    """Name the members that leave even the most complete sum open: it is they that need a result."""
    gaps = [
        [term.transmitter for term in check.terms if term.value is None]
        for check in checks
        if check.grants == "compliant"
    ]
    lacking = min(gaps, key=len, default=[])
    return (_NO_TERM.format(", ".join(lacking)) if lacking else _NO_SUM,)


def _basis(checks: Sequence[Check], readings: Sequence[Sequence[Readings]], rank: int) -> str | None:
    """The first check that gives the verdict."""
    pairs = list(zip(checks, readings, strict=True))
    if rank == EXCEEDS_LIMIT:
        for part in ("overrules", "exceeds"):
            for check, points in pairs:
                if any(point[check_slot(check, part)] for point in points):
                    return check.name
    for check, points in pairs:
        if check.grants == VERDICTS[rank] and all(point[check_slot(check, "grants")] for point in points):
            return check.name
    return None


def _unconfirmed(
    subject: Subject, transmitters: dict[str, TransmitterResult], also: Iterable[Citation | None] = ()
) -> list[Note]:
    """A note for each unconfirmed clause under the check that decided or, if none did, those that failed."""
    checks: list[CheckResult] = [
        check
        for check in subject.checks
        if (check.id == subject.basis if subject.basis else check.outcome == "fail")
    ]
    checks += [
        transmitters[t.transmitter].check(id) for check in checks for t in check.terms for id in t.checks
    ]
    cited = [*also, *(part.citation for check in checks for part in check.trail())]
    cited += [check.citation for check in checks]
    doubted = dict.fromkeys(citation for citation in cited if citation and citation.source == "unconfirmed")
    message = "The verdict rests on {}, which has not been confirmed. Check it against the official text."
    return [Note("unconfirmed", message.format(citation), citation) for citation in doubted]


def _succession(edition: Edition, successor: Edition | None, device: Device, rank: int) -> list[Note]:
    if successor is None:
        return []
    old, new = edition.info, successor.info
    message = f"{old.title} is superseded by {new.title}. {old.superseded_note}"
    notes = [Note("superseded", message.strip(), new.citation)]
    later = judge_device(successor, device)
    if later.refused or later.rank != rank:
        outcome = (
            "refuses this device" if later.refused else f"gives {VERDICTS[later.rank]}, not {VERDICTS[rank]}"
        )
        notes.append(Note("successor-differs", f"{new.title} (edition {new.name}) {outcome}.", new.citation))
    return notes


def _merged(notes: Iterable[Note]) -> tuple[Note, ...]:
    """Each note once, with all its subjects."""
    subjects: dict[tuple[str, str, Citation | None], dict[str, None]] = {}
    for note in notes:
        subjects.setdefault((note.code, note.message, note.citation), {}).update(dict.fromkeys(note.subjects))
    return tuple(Note(*note, tuple(names)) for note, names in subjects.items())
