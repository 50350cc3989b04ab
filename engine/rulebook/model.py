"""The parts of a checked rule file. Plain data, so that it can be cached and pickled."""

from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar, dataclass_transform

from engine.devices.keys import Key
from engine.errors import Place
from engine.rulebook.expressions import Expression, names_in

VERDICTS = ("exempt", "compliant", "evaluation_required", "exceeds_limit")
"""Best first. A verdict's rank is its position."""
EXEMPT, COMPLIANT, EVALUATION_REQUIRED, EXCEEDS_LIMIT = range(4)
PASSING = VERDICTS[:EVALUATION_REQUIRED]

_T = TypeVar("_T")


@dataclass_transform(frozen_default=True)
def rule_part(kind: type[_T]) -> type[_T]:
    """A dataclass that equals only itself, and that mypy alone keeps frozen.

    The methods that it goes without would take a tenth of a whole run to write.
    """
    return dataclass(kind, eq=False, repr=False)


@dataclass(frozen=True, slots=True)
class Citation:
    """Where a rule is written, and how well that is confirmed: primary, secondary or unconfirmed."""

    document: str
    clause: str
    source: str
    confirmed_by: str = ""
    confirmed_on: str = ""
    """Who checked it against the official text, and the ISO date, where `rules confirm` has recorded that."""

    def __str__(self) -> str:
        if not self.clause[:1].isdigit():
            return f"{self.document}, {self.clause}"
        return f"{self.document} {'§' if self.document[-1:].isdigit() else ''}{self.clause}"

    def to_dict(self) -> dict[str, str]:
        data = {"document": self.document, "clause": self.clause, "source": self.source}
        who = {"confirmed_by": self.confirmed_by, "confirmed_on": self.confirmed_on}
        return data | who if self.confirmed_by else data


@rule_part
class Formula:
    text: str
    tree: Expression
    key: str
    """Unique in its edition: the file's id and the path in the file."""
    place: Place

    @cached_property
    def names(self) -> tuple[str, ...]:
        return tuple(names_in(self.tree))


@rule_part
class Given:
    """A letter of an empirical formula: `f` is `frequency` in `MHz`."""

    symbol: str
    name: str
    unit: str
    place: Place


@rule_part
class Remark:
    """A message that appears when its condition holds: a note, a need or a refusal."""

    message: str
    citation: Citation
    when: Formula | None
    place: Place
    code: str = ""
    blocks: bool = False
    """For a need: it stands even where a check passes."""
    blames: str = ""
    """For a refusal: the device key to point at."""
    check: str = ""
    """For a need: the check that waits for it."""
    caution: str = ""
    """For a note: `always`, `where relied on`, `if worse`, or empty for one that is no caution."""
    verdicts: tuple[str, ...] = ()
    """For a note: those that its transmitter or group must have one of; empty for any."""
    without: str = ""
    """For a note on an assumption: the key or the quantity that its worst alternative does without."""
    alternative: str = ""
    """That alternative in words. If it is empty, the note appears only where the verdict would change."""
    printed_in: str = ""
    """For a note that only reports print: the `classification`, or the `user manual`."""
    withholds: str = ""
    """For a note: `the manual statement`, `the usable value`, or empty."""


@rule_part
class Case:
    when: Formula | None
    value: Formula | None
    missing: str | None
    """Why there is no value in this case."""
    citation: Citation
    notes: tuple[Remark, ...]
    place: Place


@rule_part
class Definition:
    """What every named part of a rule file has."""

    name: str
    title: str
    summary: str
    citation: Citation
    notes: tuple[Remark, ...]
    file: str
    """The id of the rule file."""
    place: Place


@rule_part
class Equation(Definition):
    """A named quantity; the first case whose condition holds gives its value."""

    unit: str
    given: tuple[Given, ...]
    cases: tuple[Case, ...]
    written_out: tuple[str, ...]
    """The quantities that give way to their own factors where this is printed."""
    finds: str
    """The device key whose greatest value this is, for one check alone; or empty."""
    is_given: bool = False
    """Whether it was made of the columns that give it."""
    upper_bound_of: str = ""
    """The device key that cannot physically be higher than this; or empty."""


@rule_part
class Condition(Definition):
    holds: Formula
    if_so: str
    if_not: str
    """Its two outcomes as sentences. One that is empty goes unsaid, unless both are."""


@rule_part
class Column:
    name: str
    """As formulas refer to it: `table.column`, or the table's name where it has one column."""
    title: str
    unit: str


@rule_part
class Band:
    """A table's row. Its edges are in the unit of the table's first `given`; `None` is open-ended."""

    low: float | None
    high: float | None
    includes_low: bool
    includes_high: bool
    cells: tuple[Formula | None, ...]
    citations: tuple[Citation, ...]
    """One for each cell."""
    place: Place

    def label(self, key: Given) -> str:
        """Such as `300 <= f < 6000 MHz`."""
        low = "" if self.low is None else f"{self.low:.12g} {'<=' if self.includes_low else '<'} "
        high = "" if self.high is None else f" {'<=' if self.includes_high else '<'} {self.high:.12g}"
        if low and not high:
            return f"{key.symbol} {'>=' if self.includes_low else '>'} {self.low:.12g} {key.unit}".rstrip()
        return f"{low}{key.symbol}{high} {key.unit}".rstrip() if high else f"any {key.symbol}"


@rule_part
class Table(Definition):
    given: tuple[Given, ...]
    """The first one selects the row."""
    columns: tuple[Column, ...]
    bands: tuple[Band, ...]
    shares_edges: bool
    overlaps: bool
    original: "Table | None" = None
    """As it was before a later file amended its rows."""


@rule_part
class Axis:
    key: Given
    anchors: tuple[float, ...]
    between: str
    """`linear`, or `lower` for the anchor at or below the key."""
    holds_before: bool
    holds_after: bool
    citation: Citation | None
    """For the reading between two anchors, where that has a source of its own."""


@rule_part
class AmendedCell:
    row: int
    column: int
    value: Formula
    citation: Citation


@rule_part
class Grid(Definition):
    """A two-way table."""

    unit: str
    rows: Axis
    columns: Axis
    cells: tuple[tuple[float, ...], ...]
    amended: tuple[AmendedCell, ...] = ()


@rule_part
class Requirement:
    that: Formula
    otherwise: str
    citation: Citation
    when: Formula | None = None
    """Where it is required; everywhere if there is none."""
    if_so: str = ""


@rule_part
class Comparison:
    """A check's test: a value against a limit."""

    when: Formula | None
    value: Formula
    limit: Formula
    strict: bool
    unit: str
    derived: tuple[tuple[str, str], ...]
    """Pairs of a name in the result and the quantity that gives it."""
    citation: Citation
    notes: tuple[Remark, ...]

    @property
    def operator(self) -> str:
        return "<" if self.strict else "<="


@rule_part
class Term:
    """One way in which a transmitter may enter a sum."""

    title: str
    when: Formula | None
    value: Formula
    citation: Citation
    notes: tuple[Remark, ...]


@rule_part
class Pairs:
    """Of a sum that is taken two members at a time."""

    at: tuple[str, ...]
    """The names of a member's coordinates."""
    exponent: float
    """That with which the tested value grows with the power."""
    colocated_within: str = ""
    """The name of a distance. Members that lie no further apart are added, and enter each pair as one."""


@rule_part
class Check(Definition):
    """A route to a verdict, for one transmitter or, with `terms`, for a group."""

    grants: str
    """`exempt`, `compliant` or `nothing`."""
    requires: tuple[Requirement, ...]
    tests: tuple[Comparison, ...]
    grants_only_if: tuple[Requirement, ...]
    exceeds_when: Formula | None
    overrules_when: Formula | None
    cites_limit: bool
    terms: tuple[Term, ...]
    term_unit: str
    floors: tuple[Term, ...]
    """A transmitter enters a sum with no less than any of these."""
    member: Requirement | None
    """What must hold of some member for a sum to apply."""
    excludes: tuple[str, ...]
    """The checks that cannot be the basis of a member whose group rests on this sum."""
    adds_fields: bool
    blocks: str
    """What a failure takes away: `compliant`, `a pass`, or nothing if empty."""
    in_force_from: str | None
    pairs: Pairs | None = None


@rule_part
class Region:
    title: str
    to: str
    """The name of the distance at which it ends; empty for the last."""
    greatest: str
    citation: Citation


@rule_part
class Profile(Definition):
    """How a check's value falls with distance, for the trail and for a report."""

    check: str
    curve: str
    regions: tuple[Region, ...]

    @property
    def names(self) -> list[str]:
        return list(dict.fromkeys(name for each in self.regions for name in (each.to, each.greatest) if name))


@rule_part
class FormEntry:
    """A line of a form: a `text`, something that the result `shows`, or a `quantity`."""

    label: str
    when: Formula | None
    text: str
    shows: str
    quantity: Given | None
    place: Place


@rule_part
class FormPart:
    """It is filled from the worst of `checks`, among the transmitters for which `when` holds."""

    title: str
    when: Formula | None
    checks: tuple[str, ...]
    otherwise: str
    entries: tuple[FormEntry, ...]
    place: Place


@rule_part
class Form(Definition):
    """The values that a regulator's form asks for, for a report to gather."""

    parts: tuple[FormPart, ...]


@rule_part
class Rules:
    """Everything that one edition's files define."""

    equations: tuple[Equation, ...]
    conditions: tuple[Condition, ...]
    tables: tuple[Table, ...]
    grids: tuple[Grid, ...]
    checks: tuple[Check, ...]
    sums: tuple[Check, ...]
    notes: tuple[Remark, ...]
    needs: tuple[Remark, ...]
    refusals: tuple[Remark, ...]
    forms: tuple[Form, ...]
    symbols: tuple[tuple[str, str], ...]
    """Pairs of a name and how it is printed."""
    inputs: tuple[Key, ...]
    """Those that its files declare."""
    profiles: tuple[Profile, ...] = ()
