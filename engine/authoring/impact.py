"""Which products' verdicts and margins move from one edition to another."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from engine.authoring.layout import counted, wrapped
from engine.devices.model import Device
from engine.results.account import Account, as_it_is
from engine.results.findings import verdict_of
from engine.results.model import CheckResult, GroupResult, Subject
from engine.results.wording import margin_text, share, spoken
from engine.rulebook.editions import full_name
from engine.rulebook.program import Edition
from engine.runtime.judging import judge_device
from engine.units import TOLERANCE


class _Standing(NamedTuple):
    verdict: str
    subjects: Sequence[Subject]


def impact(pairs: Sequence[tuple[Edition, Edition]], devices: Sequence[Device]) -> Iterator[str]:
    verdicts = margins = 0
    for device in devices:
        turned = moved = False
        for old, new in pairs:
            was, now = _standing(old, device), _standing(new, device)
            lines = [line for pair in zip(was.subjects, now.subjects, strict=False) for line in _moves(*pair)]
            if lines or was.verdict != now.verdict:
                turned, moved = turned or was.verdict != now.verdict, True
                editions = " -> ".join(dict.fromkeys(full_name(edition.info) for edition in (old, new)))
                outcome = (
                    f"still {now.verdict}"
                    if was.verdict == now.verdict
                    else f"{was.verdict} -> {now.verdict}"
                )
                yield from wrapped(f"{device.name} ({editions}): {outcome}", 2, 4)
                yield from lines
        verdicts, margins = verdicts + turned, margins + (moved and not turned)
    yield from wrapped(
        f"Of {counted(len(devices), 'device')}: {verdicts} with another verdict, {margins} with only another "
        f"margin, {len(devices) - verdicts - margins} unmoved.",
        2,
    )


def _standing(edition: Edition, device: Device) -> _Standing:
    judgement = judge_device(edition, device)
    if judgement.refused:
        return _Standing("refused", ())
    account = Account(edition, None, device, judgement)
    return _Standing(spoken(verdict_of(judgement.rank)), (*account.transmitters(as_it_is), *account.groups))


def _moves(was: Subject, now: Subject) -> list[str]:
    """Its verdict and its margin, then each check or sum that has moved, whether it decides or not."""
    before, after = ({check.id: check for check in subject.checks} for subject in (was, now))
    kind = "sum" if isinstance(now, GroupResult) else "check"
    details = [
        f"{kind} {name}: {_outcome(before.get(name))} -> {_outcome(after.get(name))}"
        for name in before | after
        if _differ(before.get(name), after.get(name))
    ]
    margins = [margin_text(each.margin) if each.margin else "none" for each in (was, now)]
    details += [f"margin: {margins[0]} -> {margins[1]}"] if margins[0] != margins[1] else []
    old, new = _stands(was), _stands(now)
    if not details and old == new:
        return []
    heading = f"{now.name}: {old} -> {new}" if old != new else f"{now.name}: still {new}"
    return [*wrapped(heading, 4), *(line for text in details for line in wrapped(text, 6))]


def _differ(old: CheckResult | None, new: CheckResult | None) -> bool:
    was, now = (None if check is None else check.ratio for check in (old, new))
    if old is None or new is None or was is None or now is None:
        return was is not now
    return old.outcome != new.outcome or not math.isclose(was, now, rel_tol=TOLERANCE)


def _outcome(check: CheckResult | None) -> str:
    if check is None or check.ratio is None:
        return "not applicable"
    return f"{check.outcome} at {share(check)}"


def _stands(subject: Subject) -> str:
    check = subject.governing
    return spoken(subject.verdict) + (f" at {share(check)} of {check.id}" if check else "")
