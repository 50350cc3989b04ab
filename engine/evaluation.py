"""Evaluate a device under a jurisdiction's rules."""

import dataclasses
import datetime
import os
from collections.abc import Mapping, Sequence
from typing import Any

from engine.devices.model import Device
from engine.loading import load_under
from engine.results.findings import refusal, verdict_of
from engine.results.policy import read_margin
from engine.results.result import Result
from engine.rulebook.catalog import Rulebook
from engine.rulebook.program import Edition
from engine.rulestore import RulesArgument, load_rules
from engine.runtime.judging import judge_device
from engine.units import Quantity

DeviceArgument = Device | Mapping[str, Any] | str | os.PathLike[str]


def evaluate(
    device: DeviceArgument,
    jurisdiction: str | None = None,
    *,
    edition: str | int | None = None,
    as_of: datetime.date | str | None = None,
    rules: RulesArgument = None,
    margin: object = None,
) -> Result:
    """Judge a device, given as a mapping, a path or a `Device`.

    `edition` names an edition; `as_of` picks the newest one in force on a day; with neither, the
    jurisdiction's default is used. The rule files also say which jurisdiction is the default.
    `rules` is a folder to lay over the bundled rules. `margin` is a company's policy, such as `"3 dB"`.
    """
    rulebook = load_rules(rules)
    chosen = rulebook.select(jurisdiction, edition, as_of)
    return evaluate_under(load_under(device, rules), chosen, rulebook, read_margin(margin))


def evaluate_under(
    device: Device, edition: Edition, rulebook: Rulebook, margin: Quantity | None = None
) -> Result:
    return evaluate_beside(device, edition, rulebook.successor(edition), rulebook, margin)


def evaluate_beside(
    device: Device,
    edition: Edition,
    successor: Edition | None,
    rulebook: Rulebook | None = None,
    margin: Quantity | None = None,
) -> Result:
    edition = edition.cited_for(device.exposure)
    judgement = judge_device(edition, device)
    if judgement.refused:
        raise refusal(edition, device, judgement)
    info, verdict = edition.info, verdict_of(judgement.rank)
    return Result(
        info.jurisdiction, info.name, verdict, device, edition, successor, judgement, rulebook, margin
    )


def in_tiers(device: Device, tiers: Sequence[str]) -> list[Device]:
    """The device for each kind of exposure or, without any, as it is."""
    notes = [(*device.notes, f"The option --exposure gives {tier}.") for tier in tiers]
    return [dataclasses.replace(device, exposure=t, notes=n) for t, n in zip(tiers, notes, strict=True)] or [
        device
    ]
