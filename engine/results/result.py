"""The result of evaluating one device under one edition."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from engine.devices.export import device_to_dict
from engine.devices.model import Device
from engine.results.account import Account, as_data, as_it_is
from engine.results.model import GroupResult, Note, TransmitterResult, Verdict
from engine.results.policy import Policy, policy_of
from engine.rulebook.catalog import Rulebook
from engine.rulebook.editions import RuleFile
from engine.rulebook.model import PASSING, Citation
from engine.rulebook.program import Edition
from engine.runtime.judging import Judgement
from engine.units import Quantity
from engine.version import __version__

SCHEMA_VERSION = 1


@dataclass(frozen=True, eq=False)
class Result:
    """Made by `engine.evaluate`, which keeps every value; the trail is laid out when it is first read."""

    jurisdiction: str
    edition: str
    verdict: Verdict
    device: Device = field(repr=False)
    _rules: Edition = field(repr=False)
    _successor: Edition | None = field(repr=False)
    _judgement: Judgement = field(repr=False)
    _rulebook: Rulebook | None = field(default=None, repr=False)
    _margin: Quantity | None = field(default=None, repr=False)

    @cached_property
    def _account(self) -> Account:
        return Account(self._rules, self._successor, self.device, self._judgement)

    @property
    def passes(self) -> bool:
        """Whether the verdict is `exempt` or `compliant`."""
        return self.verdict in PASSING

    @property
    def margin(self) -> Quantity | None:
        """The rise in every power and evaluated result, in dB, at which the device's verdict gets worse.

        It is negative for an excess, and `None` where an evaluation is required or every value is zero.
        """
        return self._account.margin

    @cached_property
    def policy(self) -> Policy | None:
        """Whether the `margin` that was asked for is met. It changes neither `verdict` nor `passes`."""
        return (
            policy_of(self._rules, self.device, self._judgement.rank, self._margin) if self._margin else None
        )

    @cached_property
    def transmitters(self) -> tuple[TransmitterResult, ...]:
        return tuple(self._account.transmitters(as_it_is))

    @property
    def groups(self) -> tuple[GroupResult, ...]:
        return self._account.groups

    @property
    def notes(self) -> tuple[Note, ...]:
        return self._account.notes

    @property
    def cautions(self) -> tuple[Note, ...]:
        """The notes that a reviewer must see before relying on the verdict."""
        return tuple(note for note in self.notes if note.caution)

    @property
    def citations(self) -> tuple[Citation, ...]:
        """Every clause that the result cites, each once."""
        checks = [check for subject in (*self.transmitters, *self.groups) for check in subject.checks]
        cited = [c for check in checks for c in (check.citation, *(step.citation for step in check.trail()))]
        return tuple(dict.fromkeys(cited + [note.citation for note in self.notes if note.citation]))

    @property
    def rule_files(self) -> tuple[RuleFile, ...]:
        """Those of the edition and, as a note may rest on them, those of its successor."""
        later = self._successor.info.files if self._successor else ()
        return tuple(dict.fromkeys((*self._rules.info.files, *later))) if later else self._rules.info.files

    def explain(self) -> str:
        """The audit trail as text: each verdict, then each step with its numbers and its clause."""
        from engine.results.explaining import explain

        return explain(self._rules, self.device, self.verdict, self._account, self.rule_files, self.policy)

    def to_dict(self) -> dict[str, Any]:
        """Plain JSON data, as `schemas/result.schema.json` describes it."""
        transmitters = self._account.transmitters(as_data)
        return {
            "schema_version": SCHEMA_VERSION,
            "jurisdiction": self.jurisdiction,
            "edition": self.edition,
            **({"as_of": self._rules.as_of} if self._rules.as_of else {}),
            "verdict": self.verdict,
            "margin": margin.to_dict() if (margin := self.margin) else None,
            **({"policy": self.policy.to_dict()} if self._margin and self.policy else {}),
            "device": device_to_dict(self.device),
            "transmitters": transmitters,
            "groups": [group.to_dict() for group in self.groups],
            "notes": [note.to_dict() for note in self.notes],
            "provenance": {
                "engine_version": __version__,
                "rule_files": [
                    {"id": f.id, "version": f.version, "sha256": f.sha256} for f in self.rule_files
                ],
            },
        }

    def _identity(self) -> tuple[object, ...]:
        return (
            self.jurisdiction,
            self.edition,
            self._rules.as_of,
            self.device,
            self._margin,
            tuple(file.sha256 for file in self.rule_files),
        )

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Result) and self._identity() == other._identity()

    def __hash__(self) -> int:
        return hash(self._identity())

    def _repr_html_(self) -> str:
        from engine.results.notebook import as_html

        return as_html(
            self._rules.info, self.device.name, self.verdict, (*self.transmitters, *self.groups), self.notes
        )
