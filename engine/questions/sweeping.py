"""Evaluate a device at many values of its inputs at once."""

import datetime
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any

from engine.errors import InputError, suggestion
from engine.evaluation import DeviceArgument
from engine.loading import load_under
from engine.questions.varying import chosen_transmitters
from engine.rulebook.model import PASSING
from engine.rulestore import RulesArgument, load_rules

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

Varied = tuple[Any, str] | None
"""Numbers in any form that NumPy takes, and their unit."""


@dataclass(frozen=True, eq=False)
class Sweep:
    """Arrays in the shape of the broadcast inputs."""

    jurisdiction: str
    edition: str
    ratio: "Mapping[str, NDArray[np.float64]]"
    """By check id: the worst of the chosen transmitters, and NaN where it applies to none."""
    _verdict: "NDArray[np.str_] | Callable[[], tuple[Any, NDArray[np.str_]]]" = field(repr=False)

    @cached_property
    def verdict(self) -> "NDArray[np.str_]":
        """Of the whole device, from every check. After `checks=`, it is computed when first read."""
        return self._verdict()[1] if callable(self._verdict) else self._verdict

    @property
    def passes(self) -> "NDArray[np.bool_]":
        import numpy as np

        return np.isin(self.verdict, PASSING)


def sweep(
    device: DeviceArgument,
    jurisdiction: str | None = None,
    *,
    frequency: Varied = None,
    power: Varied = None,
    gain: Varied = None,
    separation: Varied = None,
    duty_cycle: Varied = None,
    transmitter: str | None = None,
    checks: Iterable[str] | None = None,
    edition: str | int | None = None,
    as_of: datetime.date | str | None = None,
    rules: RulesArgument = None,
) -> Sweep:
    """What `evaluate` would give at each point, with each varied input as `(array, "unit")`.

    The arrays are broadcast as NumPy does. Without `transmitter`, all are given the same values.
    `checks` names the only ratios to compute.
    """
    from engine.questions.mesh import Mesh

    chosen = load_rules(rules).select(jurisdiction, edition, as_of)
    loaded = load_under(device, rules)
    known = {check.name: check for check in chosen.rules.checks}
    several = isinstance(checks, Iterable) and not isinstance(checks, str)
    wanted = list(known) if checks is None else [str(name) for name in (checks if several else [checks])]
    for name in wanted:
        if name not in known:
            raise InputError(f"{chosen.info.title} has no check '{name}'. {suggestion(str(name), known)}")
    inputs = {
        "frequency": frequency,
        "power": power,
        "gain": gain,
        "separation": separation,
        "duty_cycle": duty_cycle,
    }
    varied = {key: given for key, given in inputs.items() if given is not None}
    mesh = Mesh.of(loaded, chosen, chosen_transmitters(loaded, transmitter), varied)
    ratio, verdict = mesh.run([known[name] for name in wanted], with_verdict=checks is None)
    later = partial(mesh.run, [], with_verdict=True)
    return Sweep(chosen.info.jurisdiction, chosen.info.name, ratio, later if verdict is None else verdict)
