"""Which products' verdicts and margins move from one edition to another."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from engine.authoring.layout import counted, wrapped
from engine.authoring.outline import full_name
from engine.devices.model import Device
from engine.results.account import Account, as_it_is
from engine.results.findings import verdict_of
from engine.results.model import Subject
from engine.results.wording import share, spoken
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
            lines = [_line(*pair) for pair in zip(was.subjects, now.subjects, strict=False) if _moved(*pair)]
            if lines or was.verdict != now.verdict:
                turned, moved = turned or was.verdict != now.verdict, True
                editions = " -> ".join(dict.fromkeys(full_name(edition.info) for edition in (old, new)))
                outcome = (
                    f"still {now.verdict}"
                    if was.verdict == now.verdict
                    else f"{was.verdict} -> {now.verdict}"
                )
                yield from wrapped(f"{device.name} ({editions}): {outcome}", 2, 4)
                yield from (line for text in lines for line in wrapped(text, 4))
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


def _moved(was: Subject, now: Subject) -> bool:
    old, new = (subject.governing for subject in (was, now))
    if was.verdict != now.verdict or old is None or new is None:
        return was.verdict != now.verdict or old is not new
    return old.id != new.id or not math.isclose(old.ratio or 0, new.ratio or 0, rel_tol=TOLERANCE)


def _line(was: Subject, now: Subject) -> str:
    def stands(subject: Subject) -> str:
        check = subject.governing
        return spoken(subject.verdict) + (f" at {share(check)} of {check.id}" if check else "")

    return f"{now.name}: {stands(was)} -> {stands(now)}"
