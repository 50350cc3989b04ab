"""Evaluate a device under a jurisdiction's rules."""

import datetime
import os
from collections.abc import Mapping
from typing import Any

from engine.devices.model import Device
from engine.loading import load_under
from engine.results.findings import refusal, verdict_of
from engine.results.result import Result
from engine.rulebook.catalog import Rulebook
from engine.rulebook.program import Edition
from engine.rulestore import RulesArgument, load_rules
from engine.runtime.judging import judge_device

DeviceArgument = Device | Mapping[str, Any] | str | os.PathLike[str]


def evaluate(
    device: DeviceArgument,
    jurisdiction: str | None = None,
    *,
    edition: str | int | None = None,
    as_of: datetime.date | str | None = None,
    rules: RulesArgument = None,
) -> Result:
    """Judge a device, given as a mapping, a path or a `Device`.

    `edition` names an edition; `as_of` picks the newest one in force on a day; with neither, the
    jurisdiction's default is used. The rule files also say which jurisdiction is the default.
    `rules` is a folder to lay over the bundled rules.
    """
    rulebook = load_rules(rules)
    chosen = rulebook.select(jurisdiction, edition, as_of)
    return evaluate_under(load_under(device, rules), chosen, rulebook)


def evaluate_under(device: Device, edition: Edition, rulebook: Rulebook) -> Result:
    return evaluate_beside(device, edition, rulebook.successor(edition))


def evaluate_beside(device: Device, edition: Edition, successor: Edition | None) -> Result:
    edition = edition.cited_for(device.exposure)
    judgement = judge_device(edition, device)
    if judgement.refused:
        raise refusal(edition, device, judgement)
    info, verdict = edition.info, verdict_of(judgement.rank)
    return Result(info.jurisdiction, info.name, verdict, device, edition, successor, judgement)
