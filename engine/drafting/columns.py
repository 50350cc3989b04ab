"""A table's columns: what each is read as, once those that overlap have been sorted out."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from engine.devices.keys import POWER_KEYS
from engine.devices.quantities import read_figure
from engine.drafting.draft import Answer
from engine.drafting.forms import outcome_of, unmarked
from engine.drafting.headings import CLAIMED, IGNORE, OUTCOME, SPARE, TOTAL, Heading
from engine.drafting.tables import FoundTable
from engine.drafting.vocabulary import families
from engine.errors import InputError
from engine.sources.cells import Row, column_letter, excerpt, has_no_value, looks_numeric

_SAMPLE = 50
GREATER = "greater_power"
"""The greater of a conducted and a radiated power: a result beside them, and a power without them."""


@dataclass(frozen=True, slots=True)
class HeadedColumn:
    index: int
    heading: Heading
    label: str
    """What to call it in a message and in --column: its heading, or its letter where that is not unique."""
    proof: str = ""
    """Why it is read so, where its heading does not settle that."""
    line: Row | None = None
    """For a value from a title, a note or a description, which is read as if it stood in a column."""

    @property
    def key(self) -> str:
        return self.heading.key

    @property
    def meaning(self) -> str:
        return self.heading.meaning

    @property
    def name(self) -> str:
        return f"'{excerpt(self.heading.text)}'" if self.heading.text else f"column {self.label}"

    def answers(self, *meanings: str) -> tuple[Answer, ...]:
        return () if self.line else tuple(Answer("columns", {self.label: meaning}) for meaning in meanings)

    def read_as(self, meaning: str, proof: str = "") -> "HeadedColumn":
        return replace(self, heading=self.heading.read_as(meaning), proof=proof or self.proof)

    def changed(self, **changes: str) -> "HeadedColumn":
        return replace(self, heading=replace(self.heading, **changes))  # type: ignore[arg-type]

    def texts(self, rows: Iterable[Row]) -> list[str]:
        """Its own cells that hold something, in rows that are no titles."""
        cells = (row.at(self.index).text for row in rows if len(row.texts) > 1 or row.sources)
        return [text for text in cells if not has_no_value(text)]


@dataclass(frozen=True, slots=True)
class Proposal:
    column: HeadedColumn
    meanings: tuple[str, ...]
    """As --column would say them."""
    doubt: str = ""
    """What to ask. Without it the first meaning stands, unless arithmetic proves another."""
    unprovable: tuple[str, ...] = ()
    """Meanings that only the user may choose."""


def figures_of(column: HeadedColumn, rows: Sequence[Row], unit: str | None = None) -> dict[int, float]:
    """By row, the plain figures of a column, in SI."""
    found = {}
    for position, row in enumerate(rows):
        with suppress(InputError):
            text = unmarked(row.at(column.index).text).replace(",", ".")
            found[position] = read_figure(text, column.heading.unit if unit is None else unit)[0].si
    return found


def headed_columns(table: FoundTable, exposure: str) -> list[HeadedColumn]:
    """Every column that has a heading or a value, as its heading and the words in its cells propose."""
    texts = [heading.text for heading in table.headings]
    columns = []
    for index, heading in enumerate(table.headings):
        usable = heading.text and texts.count(heading.text) == 1 and not set(heading.text) & set('"$`\\!')
        column = HeadedColumn(index, heading, heading.text if usable else column_letter(index))
        if (cells := column.texts(table.rows)) or heading.text:
            columns.append(column if heading.mapped else _by_cells(column, cells))
    if all(
        text.startswith("100") for duty in of_keys(columns, "duty_cycle") for text in duty.texts(table.rows)
    ):
        columns = [_as_sent(column) for column in columns] if of_keys(columns, "duty_cycle") else columns
    return _without_caps(_of_one_tier(_with_names(columns, table), exposure))


def _as_sent(column: HeadedColumn) -> HeadedColumn:
    """At a full duty cycle, a time-averaged power with tune-up is the power with tune-up."""
    is_averaged = column.key in POWER_KEYS and column.heading.says("time_averaged")
    return (
        column.changed(words="tuneup") if is_averaged and column.heading.stage == "with_tune_up" else column
    )


def _by_cells(column: HeadedColumn, cells: Sequence[str]) -> HeadedColumn:
    heading = column.heading
    if any(map(looks_numeric, cells)):
        return column
    if heading.key in ("", CLAIMED, IGNORE) and any(outcome_of(cell, heading) for cell in cells[:_SAMPLE]):
        return column.read_as(OUTCOME)
    return column.read_as(IGNORE) if heading.key in (CLAIMED, TOTAL) or heading.choices else column


def _with_names(columns: list[HeadedColumn], table: FoundTable) -> list[HeadedColumn]:
    """Whatever its heading, a column of `BLE` and `WiFi` names the radios of one device."""
    is_named = any(column.key in ("name", "radio") and column.heading.rank < 5 for column in columns)
    for position, column in enumerate(columns):
        if not is_named and column.key in ("", "device", "model") and not column.heading.mapped:
            cells = column.texts(table.rows[:_SAMPLE])
            is_a_product = (table.is_a_list and len(table.rows) == 1) or "name" in column.heading.words
            if not is_a_product and not column.heading.unit and any(map(families, cells)):
                columns[position] = replace(column, heading=replace(column.heading, key="name", rank=3))
                break
    return columns


def _of_one_tier(columns: list[HeadedColumn], exposure: str) -> list[HeadedColumn]:
    """Of results for both tiers, only those of the device's can be reviewed."""
    results = [column for column in columns if column.key == CLAIMED]
    tiers = {(column.heading.claim[1], column.heading.says("occupational")) for column in results}
    own = exposure == "occupational"
    other = [
        c for c in results if c.heading.says("occupational") != own and (c.heading.claim[1], own) in tiers
    ]
    return _ignoring(columns, [column for column in other if not column.heading.mapped])


def _without_caps(columns: list[HeadedColumn]) -> list[HeadedColumn]:
    """A table of greatest gains also has those that a band's cap on the radiated power allows."""
    results = of_keys(columns, CLAIMED)
    gains = [column for column in results if column.heading.claim[1] == "max_gain"]
    by_cap = [column for column in gains if column.heading.says("radiated")]
    if by_cap:
        by_cap += [column for column in gains if column.heading.says("greatest") and len(gains) > 2]
        by_cap += [c for c in results if c.heading.claim == ("any", "limit") and c.heading.says("radiated")]
    return _ignoring(columns, by_cap)


def arranged(columns: Sequence[HeadedColumn]) -> list[HeadedColumn]:
    """Those that are not used have the key `IGNORE`."""
    settled = [column if column.key else column.read_as(IGNORE) for column in columns]
    if any(column.key in ("power", "gain") and column.heading.says("after_loss") for column in settled):
        settled = _ignoring(settled, of_keys(settled, "cable_loss"))
    meaning = f"{CLAIMED}:any.value" if of_keys(settled, *POWER_KEYS) else "power"
    settled = [column.read_as(meaning) if column.key == GREATER else column for column in settled]
    return _with_units_of_limits(_tune_up_of_radiated(_by_averaging(_by_chain(settled))))


def of_keys(columns: Iterable[HeadedColumn], *keys: str) -> list[HeadedColumn]:
    return [column for column in columns if column.key in keys]


def describe(columns: Iterable[HeadedColumn]) -> tuple[list[str], list[str]]:
    """How each used column was read, and the names of the others."""
    read, ignored = [], []
    for column in columns:
        heading = column.heading
        if column.key == IGNORE:
            ignored.append(column.name)
            continue
        meaning = f"{column.key} {' '.join(heading.claim)}" if column.key in (CLAIMED, TOTAL) else column.key
        if column.key in POWER_KEYS and heading.stage == "with_tune_up":
            meaning += " with tune-up"
        told = heading.unit and (heading.mapped or heading.spelled != heading.unit)
        read.append(f"{column.name} as {meaning}{f' in {heading.unit}' if told else ''}")
    return read, ignored


def single_chains(columns: Sequence[HeadedColumn], key: str) -> list[HeadedColumn]:
    """The columns that each give one of several chains."""
    chains = [column for column in of_keys(columns, key) if column.heading.says("one_chain")]
    return chains if len({column.heading.words for column in chains}) > 1 else []


def _ignoring(columns: Sequence[HeadedColumn], unwanted: Sequence[HeadedColumn]) -> list[HeadedColumn]:
    return [column.read_as(IGNORE) if column in unwanted else column for column in columns]


def _by_chain(columns: list[HeadedColumn]) -> list[HeadedColumn]:
    """Prefer a total to the figures of single chains, which must never pass for two copies of one value."""
    for key in (*POWER_KEYS, "gain"):
        alike = of_keys(columns, key)
        chains = single_chains(columns, key) or [c for c in alike if c.heading.says("per_chain")]
        is_total = any(column.heading.says("total") for column in alike)
        if len(chains) < len(alike) and (is_total or single_chains(columns, key)):
            spare = SPARE if key == "power" and single_chains(columns, key) else IGNORE
            columns = [column.changed(key=spare) if column in chains else column for column in columns]
    return columns


def _by_averaging(columns: list[HeadedColumn]) -> list[HeadedColumn]:
    """Make sure that the duty cycle acts once."""
    powers = of_keys(columns, *POWER_KEYS)
    averaged = [column for column in powers if column.heading.says("time_averaged")]
    is_all = averaged and len(averaged) == len(powers)
    return _ignoring(columns, of_keys(columns, "duty_cycle") if is_all else averaged)


def _tune_up_of_radiated(columns: list[HeadedColumn]) -> list[HeadedColumn]:
    """After a radiated power, and with no other, a tune-up power is a radiated one too."""
    radiated, powers = of_keys(columns, "eirp", "erp"), of_keys(columns, "power")
    if not radiated or not powers or powers[0].heading.stage == "plain":
        return columns
    is_open = all(
        column.index > radiated[0].index and not (column.heading.mapped or column.heading.says("conducted"))
        for column in powers
    )
    return [c.changed(key=radiated[0].key) if is_open and c in powers else c for c in columns]


def _with_units_of_limits(columns: list[HeadedColumn]) -> list[HeadedColumn]:
    """A limit with no unit is in the unit of the result before it."""
    settled: list[HeadedColumn] = []
    for column in columns:
        before = next((other.heading for other in reversed(of_keys(settled, CLAIMED, TOTAL))), None)
        heading = column.heading
        if column.key == CLAIMED and heading.claim[1] == "limit" and not heading.unit and before:
            check = before.claim[0] if heading.claim[0] == "any" else heading.claim[0]
            if before.claim[1] == "ratio":
                column = column.read_as(IGNORE)
            elif before.claim[1] in ("value", "limit"):
                column = column.read_as(f"{CLAIMED}:{check}.limit {before.unit}").changed(spelled="")
        settled.append(column)
    return settled
