"""One row of a table, on its way to being a transmitter."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from engine.devices.export import figure_text
from engine.drafting.columns import HeadedColumn
from engine.drafting.draft import Answer
from engine.drafting.printed import Conflict
from engine.sources.cells import Row
from engine.units import Quantity


class Fault(NamedTuple):
    column: HeadedColumn | None
    message: str
    answers: tuple[Answer, ...] = ()


class Figure(NamedTuple):
    """One of the lab's results."""

    column: HeadedColumn
    value: Quantity
    last_place: float

    @property
    def field(self) -> str:
        return self.column.heading.claim[1]


@dataclass(slots=True)
class Record:
    row: Row
    device: str = ""
    name: str = ""
    qualifiers: tuple[str, ...] = ()
    """The row's other names, such as its modulation, which tell it from its namesakes."""
    section: str = ""
    """The line within the table that heads this row and its neighbours."""
    title: str = ""
    """Of its table."""
    is_from_band: bool = False
    """No frequency is stated: it is that of the band which the row names."""
    is_repeated: bool = False
    """An earlier table of the same kind has this very row."""
    block: int = 0
    """Rows under one merged name share this."""
    table: int = 0
    keys: dict[str, Any] = field(default_factory=dict)
    device_keys: dict[str, str] = field(default_factory=dict)
    sources: dict[str, HeadedColumn] = field(default_factory=dict)
    """Where each key comes from."""
    figures: list[Figure] = field(default_factory=list)
    totals: list[Figure] = field(default_factory=list)
    agreements: int = 0
    """How many of its inputs bear another out."""
    conflicts: list[Conflict] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    cautions: list[str] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)

    @property
    def names(self) -> list[str]:
        """All that the row is called, the nearest first."""
        return [name for name in (self.name, *self.qualifiers, self.section, self.title) if name]

    def where(self, column: HeadedColumn) -> str:
        return column.line.where(column.index) if column.line else self.row.where(column.index)

    def claim(
        self, column: HeadedColumn, check: str, name: str, figure: str | tuple[Quantity, float]
    ) -> None:
        self.keys.setdefault("claimed", []).append(
            {
                "check": check,
                "field": name,
                "figure": figure if isinstance(figure, str) else figure_text(*figure),
                "jurisdiction": column.heading.jurisdiction,
                "origin": self.where(column),
            }
        )
