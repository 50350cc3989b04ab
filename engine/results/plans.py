"""Keep a plan for each shape of trail, and fill in the numbers.

A plan is one Python function, written from what was done to blanks. Its source is made of fixed templates and
numbered names: no text of a rule file or of a device gets into it.
"""

import dataclasses
import functools
import operator
from collections.abc import Callable, Hashable, Sequence
from typing import Any, Generic, TypeVar

from engine.results.blanks import Blank, Recording, strung
from engine.results.steps import Named
from engine.units import TIDY, tidy

_T = TypeVar("_T")

RUNS_BEFORE_PLANNING = 20
"""A plan costs as much as several trails, which a short run would not repay."""
_MOST_SHAPES, _PLANS_A_SHAPE = 500, 12

_TEMPLATES: dict[object, str] = {
    operator.getitem: "{}[{}]",
    operator.mul: "{} * {}",
    operator.truediv: "{} / {}",
    tidy: f"float({TIDY!r} % {{}}) + 0.0",
    operator.neg: "-{}",
    operator.lt: "{} < {}",
    operator.le: "{} <= {}",
    operator.gt: "{} > {}",
    operator.ge: "{} >= {}",
    operator.eq: "{} == {}",
    operator.ne: "{} != {}",
}


@dataclasses.dataclass(slots=True)
class _Shape(Generic[_T]):
    plans: list[Callable[..., _T | None]]
    misses: int = 0


class Plans(Generic[_T]):
    """Answers of one piece of work, each from the first plan whose guards hold."""

    def __init__(self) -> None:
        self._shapes: dict[Hashable, _Shape[_T]] = {}
        self._runs = 0

    def answer(self, shape: Hashable, work: Callable[..., _T], *inputs: Any) -> _T:
        """`work(*inputs)`. `shape` must hold all that `work` depends on besides its inputs."""
        if (known := self._shapes.get(shape)) is None:
            if len(self._shapes) >= _MOST_SHAPES:
                self._shapes = {}
            known = self._shapes[shape] = _Shape([])
        for plan in known.plans:
            if (answer := plan(*inputs)) is not None:
                return answer
        self._runs += 1
        known.misses += 1
        is_due = self._runs > RUNS_BEFORE_PLANNING and known.misses > 2 ** len(known.plans)
        if is_due and len(known.plans) < _PLANS_A_SHAPE:
            try:
                known.plans.append(plan_of(work, inputs))
            except TypeError:  # work that blanks cannot follow only costs time
                known.plans.append(lambda *_: None)
        return work(*inputs)


def plan_of(work: Callable[..., _T], inputs: Sequence[Any]) -> Callable[..., _T | None]:
    """A function of such inputs. It gives what `work` would, or `None` where that would go another way."""
    recording = Recording()
    blanks = [Blank(recording, value) for value in inputs]
    answer = work(*blanks)
    writer = _Writer(blanks)
    for blank, value in recording.guards.values():
        writer.lines.append(f" if {writer.departure(blank, value)}: return None")
    returned = writer.source(answer) or writer.constant(answer)
    writer.lines.append(f" return {returned}")
    exec("\n".join(writer.lines), writer.namespace)
    plan: Callable[..., _T | None] = writer.namespace["plan"]
    return plan


@functools.lru_cache(maxsize=4096)
def _shared(items: tuple[tuple[str, object], ...], spelling: str) -> dict[str, object]:
    """Plans copy the same few dicts, which then stay in the processor's cache.

    `spelling` tells 1 from 1.0.
    """
    return dict(items)


class _Writer:
    def __init__(self, inputs: Sequence[Blank]) -> None:
        self.namespace: dict[str, Any] = {"__builtins__": {}, "float": float}
        self._constants: dict[int, str] = {}
        self._names: dict[int, tuple[object, str | None]] = {
            id(each): (each, f"v{index}") for index, each in enumerate(inputs)
        }
        self.lines = [f"def plan({', '.join(f'v{index}' for index in range(len(inputs)))}):"]

    def constant(self, value: object) -> str:
        if value is None or type(value) in (int, bool):
            return repr(value)
        name = self._constants.setdefault(id(value), f"k{len(self._constants)}")
        self.namespace[name] = value
        return name

    def departure(self, blank: Blank, value: object) -> str:
        """The condition under which a run goes another way."""
        if type(value) is not bool:
            return f"({self.expression(blank)}) != {self.constant(value)}"
        truth = self._each(blank.operands)[0] if blank.function is bool else self.expression(blank)
        return f"not ({truth})" if value else truth

    def expression(self, blank: Blank) -> str:
        operands = self._each(blank.operands)
        if blank.function is strung:
            return f"f'{''.join(f'{{{operand}}}' for operand in operands)}'"
        template = _TEMPLATES.get(blank.function)
        return (
            template.format(*operands)
            if template
            else f"{self.constant(blank.function)}({', '.join(operands)})"
        )

    def source(self, value: Any) -> str | None:
        """How to make a value; `None` for one that can be shared between runs. Dicts and lists never are."""
        if type(value) is dict:
            return self._dict(value)
        if type(value) is list:
            return f"[{', '.join(self._each(value))}]"
        if value is None or type(value) in (str, int, float, bool):
            return None
        if id(value) not in self._names:
            source = self.expression(value) if type(value) is Blank else self._built(value)
            self._names[id(value)] = value, source and f"v{len(self._names)}"
            self.lines += [f" {self._names[id(value)][1]} = {source}"] if source else []
        return self._names[id(value)][1]

    def _dict(self, value: dict[str, Any]) -> str:
        """A copy that is then filled in takes a third of the time of `{**fixed, key: value}`."""
        made = {key: source for key, item in value.items() if (source := self.source(item))}
        if len(made) == len(value):
            return f"{{{', '.join(f'{self.constant(key)}: {source}' for key, source in made.items())}}}"
        items = tuple((key, None if key in made else item) for key, item in value.items())
        copy, name = f"{self.constant(_shared(items, repr(items)))}.copy()", f"d{len(self.lines)}"
        if not made:
            return copy
        self.lines.append(f" {name} = {copy}")
        self.lines += [f" {name}[{self.constant(key)}] = {source}" for key, source in made.items()]
        return name

    def _each(self, values: Sequence[Any]) -> list[str]:
        return [self.source(value) or self.constant(value) for value in values]

    def _built(self, value: Any) -> str | None:
        parts: dict[Any, Any] = {}
        if isinstance(value, Named | tuple):
            parts = dict(enumerate(value.items() if isinstance(value, Named) else value))
        elif dataclasses.is_dataclass(value):
            parts = {field.name: getattr(value, field.name) for field in dataclasses.fields(value)}
        sources = {key: self.source(part) for key, part in parts.items()}
        if not any(sources.values()):
            return None
        arguments = "".join(
            f"{f'{key}=' if isinstance(key, str) else ''}{source or self.constant(parts[key])}, "
            for key, source in sources.items()
        )
        maker = "" if type(value) is tuple else self.constant(type(value))
        return f"{maker}(({arguments}))" if isinstance(value, Named) else f"{maker}({arguments})"
