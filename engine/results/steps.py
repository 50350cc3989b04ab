"""A step of a trail: its formula as a tree, its role, and links to the steps that it uses."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, TypeVar

from engine.results.figures import amount, linear_amount
from engine.rulebook.expressions import Expression, Name, Number, OfCheck, substituted, written
from engine.rulebook.model import Citation
from engine.units import UNITS, Quantity

Role = Literal[
    "quantity", "lookup", "value", "limit", "ratio", "term", "total", "condition", "requirement", "reading"
]

_T = TypeVar("_T")


class Named(Mapping[str, _T]):
    """A mapping that cannot be changed, and that can be hashed and pickled."""

    def __init__(self, items: Iterable[tuple[str, _T]] = ()) -> None:
        self._items = dict(items)

    def __getitem__(self, name: str) -> _T:
        return self._items[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._items)

    def __len__(self) -> int:
        return len(self._items)

    def __hash__(self) -> int:
        return hash(frozenset(self._items.items()))

    def __repr__(self) -> str:
        return repr(self._items)


def data_of(part: Any) -> Any:
    return None if part is None else part.to_dict()


def key_of(leaf: Expression) -> str | None:
    """Under which a formula's leaf stands among its step's inputs."""
    return leaf.name if isinstance(leaf, Name) else written(leaf) if isinstance(leaf, OfCheck) else None


@dataclass(frozen=True, slots=True)
class Operand:
    """What was put into a formula: a number, a list of numbers, a word, a truth value, or nothing."""

    value: float | tuple[float, ...] | str | bool | None
    unit: str
    source: str
    """The name of the step, the device input or the check that it came from."""
    step: "Step | None" = field(default=None, compare=False, repr=False)
    """That step. For a check's ratio, the last step of that check; for an input, none."""
    symbol: str = field(default="", compare=False, repr=False)
    title: str = field(default="", compare=False, repr=False)
    """Those of its source."""

    @property
    def numbers(self) -> tuple[float, ...]:
        if self.value is None or isinstance(self.value, str | bool):
            return ()
        return self.value if isinstance(self.value, tuple) else (self.value,)

    def to_dict(self) -> dict[str, Any]:
        value = list(self.value) if isinstance(self.value, tuple) else self.value
        return {"value": value, "unit": self.unit, "source": self.source}


@dataclass(frozen=True, slots=True)
class RowUsed:
    """The row of a table that gave a value, and its edges. `None` is an open end."""

    table: str
    label: str
    low: Quantity | None
    high: Quantity | None
    includes_low: bool
    includes_high: bool
    rows: tuple[int, ...]
    columns: tuple[int, ...]
    """The positions of the cells that were read, counted from 0."""

    def to_dict(self) -> dict[str, Any]:
        return {
            "table": self.table,
            "label": self.label,
            "low": data_of(self.low),
            "high": data_of(self.high),
            "includes_low": self.includes_low,
            "includes_high": self.includes_high,
            "rows": list(self.rows),
            "columns": list(self.columns),
        }


@dataclass(frozen=True)
class Step:
    """One line of a trail: a quantity with its `value`, or a condition that `holds` or not."""

    name: str
    title: str
    formula: str
    """As its rule file has it."""
    inputs: Named[Operand]
    citation: Citation
    value: Quantity | None = None
    holds: bool | None = None
    when: str | None = None
    """The condition under which this formula was chosen."""
    row: RowUsed | None = None
    tree: Expression = field(default=Name(""), compare=False, repr=False)
    role: Role = field(default="quantity", compare=False)
    symbol: str = field(default="", compare=False)
    """Such as `P_th`; empty where the rules give none."""
    sentence: str = field(default="", compare=False)
    """What a condition says, or why a formula was chosen. Empty where that goes without saying."""
    written_out: tuple[str, ...] = field(default=(), compare=False, repr=False)
    """The inputs that give way to their own factors in print."""

    @property
    def worked(self) -> str:
        """The formula with its numbers put in, decibels as factors, ready for a calculator."""
        return written(substituted(self.tree, self._put_in))

    @property
    def legend(self) -> tuple[str, ...]:
        """What it takes to follow `worked`: the letters' meanings, and the decibels behind the factors."""
        lines = []
        for key, operand in self.inputs.items():
            unit = UNITS[operand.unit]
            if key != operand.source:
                lines.append(f"{key} is {operand.source}" + (f" in {unit.name}" if unit.name else ""))
            elif unit.decibels and (any(operand.numbers) or unit.factor != 1):
                lines.append(f"{key} is {', '.join(amount(each, unit.name, 4) for each in operand.numbers)}")
        return tuple(lines)

    def _put_in(self, leaf: Expression) -> Expression:
        key = key_of(leaf)
        operand = self.inputs.get(key or "")
        if operand is None or not operand.numbers:
            is_passed_over = operand is not None and operand.value is None and self.value is not None
            return Name("none") if is_passed_over else leaf
        if operand.source != key:  # a letter of an empirical formula stands for the bare number
            return Number(amount(operand.numbers[0], operand.unit, 4).split()[0])
        text = ", ".join(linear_amount(each, operand.unit) for each in operand.numbers)
        return Number(*text.split(" ", 1))

    def to_dict(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "title": self.title,
            "role": self.role,
            "symbol": self.symbol,
            "formula": self.formula,
            "when": self.when,
            "sentence": self.sentence,
            "inputs": {key: operand.to_dict() for key, operand in self.inputs.items()},
            "row": data_of(self.row),
            **({"holds": self.holds} if self.value is None else {"value": self.value.to_dict()}),
            "citation": self.citation.to_dict(),
        }


def made_step(
    name: str,
    title: str,
    tree: Expression,
    inputs: Iterable[Operand],
    citation: Citation,
    value: Quantity,
    role: Role,
    symbol: str = "",
) -> Step:
    """One whose formula stands in no rule file. Its inputs go by their sources."""
    named = Named((each.source, each) for each in inputs)
    return Step(name, title, written(tree), named, citation, value, tree=tree, role=role, symbol=symbol)


def operand_of(step: Step) -> Operand:
    assert step.value
    return Operand(step.value.value, step.value.unit, step.name, step, step.symbol, step.title)
