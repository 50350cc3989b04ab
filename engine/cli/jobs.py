"""What `evaluate` and `review` share: one device under each edition, where one may refuse it."""

import shutil
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import TypeVar

from engine.cli.layout import has_colour
from engine.devices.model import Device
from engine.errors import InputError
from engine.results.result import Result
from engine.rulebook.catalog import Rulebook
from engine.rulebook.program import Edition

_T = TypeVar("_T")


@dataclass(frozen=True)
class EditionsJob:
    """Picklable, with the terminal's traits, as a worker process has no terminal of its own."""

    rulebook: Rulebook
    editions: Sequence[Edition]
    form: str
    width: int = field(default_factory=lambda: shutil.get_terminal_size().columns)
    colour: bool = field(default_factory=has_colour)

    def each(
        self, work: Callable[[Device, Edition, Rulebook], _T], device: Device
    ) -> tuple[list[_T], list[str]]:
        """What came of each edition, and the errors of those that refused the device."""
        done, errors = [], []
        for edition in self.editions:
            try:
                done.append(work(device, edition, self.rulebook))
            except InputError as error:
                errors.append(str(error))
        return done, list(dict.fromkeys(errors))


def is_accepted(result: Result) -> bool:
    """It passes, and meets the policy if there is one."""
    return result.policy.met if result.policy else result.passes
