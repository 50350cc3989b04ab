"""The totals that a document prints, as claims on the rows that they add."""

import itertools
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from engine.devices.claims import OUTCOME
from engine.devices.export import figure_text
from engine.devices.numerals import plain_text
from engine.devices.quantities import read_figure
from engine.drafting.columns import of_keys
from engine.drafting.headings import CLAIMED, TOTAL, read_heading
from engine.drafting.records import Figure, Record
from engine.drafting.rows import RowReader
from engine.drafting.vocabulary import says
from engine.drafting.weighing import Reading
from engine.errors import InputError
from engine.sources.cells import Row, has_no_value, looks_numeric

_N = r"[0-9]+(?:\.[0-9]+)?"
_TERM = rf"(?:\( ?)?({_N})(?: ?/ ?({_N}))?(?: ?\))?"
_SUM = re.compile(
    rf"(?<![\w.])((?:{_TERM} ?\+ ?){{1,30}}{_TERM}) ?= ?(?P<total>{_N})"
    r"(?P<unit> ?[mu]?W/c?m\^?2| ?%)?(?![\w/]|\.[0-9])(?P<rest>.{0,20})"
)
_AGAINST_ONE = re.compile(r" ?(?:<=?|≤) ?1(?:\.0*)?(?![0-9.]| ?m?W)")
_LONGEST_LINE = 500
_SAME_SUM = 0.05
"""Relatively. Each term of a sum is rounded."""


class PrintedSum(NamedTuple):
    row: Row
    column: int
    terms: list[tuple[str, str]]
    """Each a figure and, where it is printed over one, its limit."""
    total: str
    unit: str
    is_a_ratio: bool


def printed_sums(loose: Sequence[Row]) -> Iterator[PrintedSum]:
    """From lines such as `0.112/0.466 + 0.033/0.602 = 0.296`, and from tables with a column for each term."""
    for row in loose:
        line = re.sub(
            r"(?<=[0-9]) ?[mu]?W/c?m\^?2(?= ?[+=])", "", plain_text(" ".join(row.texts))[:_LONGEST_LINE]
        )
        for match in _SUM.finditer(line) if "=" in line else ():
            terms, unit = re.findall(_TERM, match[1]), (match["unit"] or "").strip()
            is_a_ratio = (
                all(limit for _, limit in terms)
                or _AGAINST_ONE.match(match["rest"])
                or "ratio" in line.casefold()
            )
            yield PrintedSum(row, -1, terms, match["total"], unit, bool(is_a_ratio) and unit in ("", "%"))
    for header, row in itertools.pairwise(loose):
        if row.line == header.line + 1 and not any(map(looks_numeric, header.texts)):
            figures = [index for index, cell in enumerate(row.cells) if re.fullmatch(_N, cell.own)]
            figures = [index for index in figures if read_heading(header.at(index).text).claim[1] != "limit"]
            totals = [index for index in figures[2:] if says("total", header.at(index).text)]
            for index in totals[:1]:
                heading = read_heading(header.at(index).text)
                terms = [(row.at(other).text, "") for other in figures if other < index]
                yield PrintedSum(
                    row, index, terms, row.at(index).text, heading.unit, heading.unit in ("", "%")
                )


def members_of(printed: PrintedSum, records: Sequence[Record]) -> list[tuple[Record, Figure | None]]:
    """The row of each term that has one, with the figure; `None` for its value over its limit."""
    members: list[tuple[Record, Figure | None]] = []
    for value, limit in printed.terms:
        free = [record for record in records if not any(record is other for other, _ in members)]
        fitting = [
            (r, f)
            for r in free
            for f in r.figures
            if f.field != "limit" and _is(f.value.value, f.last_place, value)
        ]
        fitting.sort(key=lambda pair: printed.is_a_ratio and not limit and pair[1].field != "ratio")
        exact = [
            pair
            for pair in fitting
            if any(_is(f.value.value, f.last_place, limit) for f in pair[0].figures if f.field == "limit")
        ]
        shares = [
            (record, None)
            for record in free
            if not limit and _is(_share(record), 0.02 * _share(record), value)
        ]
        members += [*exact, *fitting, *shares][:1]
    return members


def claim_of(printed: PrintedSum, members: Sequence[tuple[Record, Figure | None]]) -> dict[str, Any]:
    units = {figure.value.unit if figure and figure.field != "ratio" else "" for _, figure in members}
    unit = printed.unit or ("" if printed.is_a_ratio or len(units) > 1 else units.pop())
    group = [record.keys["name"] for record, _ in members]
    name = "ratio" if unit in ("", "%") else "value"
    return _claim(group, name, f"{printed.total} {unit}".strip(), printed.row.where(printed.column))


def _is(figure: float, last_place: float, text: str) -> bool:
    """Whether a term is this figure, as far as the coarser of the two is printed."""
    with suppress(InputError):
        value, own_place = read_figure(text)
        return value.value > 0 and abs(value.value - figure) <= 0.51 * max(own_place, last_place) * (
            own_place < 1
        )
    return False


def totals_of(
    reading: Reading, records: Sequence[Record], radios: dict[str, str]
) -> Iterator[dict[str, Any]]:
    """From a row called Total, and from a column of totals that has one figure."""
    columns = of_keys(reading.columns, CLAIMED, OUTCOME, TOTAL)
    totals = [record for record in records if record.totals]
    rows = [row for row in reading.body.asides if len(row.texts) > 1 and says("total", row.texts[0])]
    group = _worst_of_each(records, radios)
    for row in rows[:1] if len(group) > 1 and len(rows) == 1 else ():
        values = [
            (c, row.at(c.index))
            for c in columns
            if not has_no_value(row.at(c.index).own) and row.at(c.index).own != row.texts[0]
        ]
        RowReader(total := Record(row), values, reading.body.mark, {}).read_claims()
        totals = [total] if total.totals else totals
        claims = total.keys.get(CLAIMED, ())
        yield from (
            {"group": group, **claim} for claim in claims if claim["field"] in ("value", "ratio", OUTCOME)
        )
    if len(group) > 1 and len({record.totals[0].value for record in totals}) == 1:
        figure = totals[0].totals[0]
        yield _claim(
            group, "ratio", figure_text(figure.value, figure.last_place), totals[0].where(figure.column)
        )


def adds_every_row(reading: Reading, records: Sequence[Record], radios: dict[str, str]) -> bool:
    """Whether a table's total is the sum of all its rows, and not that of the worst of each radio."""
    worst = set(_worst_of_each(records, radios))
    if len(worst) == len(records):
        return False
    for claim in totals_of(reading, records, {name: name for name in radios}):
        if claim["field"] != OUTCOME:
            term = _share if claim["field"] == "ratio" else _value
            total, of_all = read_figure(claim["figure"])[0].si, sum(map(term, records))
            of_the_worst = sum(term(record) for record in records if record.keys["name"] in worst)
            if abs(total - of_all) < min(abs(total - of_the_worst), _SAME_SUM * of_all):
                return True
    return False


def _value(record: Record) -> float:
    return next((figure.value.si for figure in record.figures if figure.field == "value"), 0.0)


def _worst_of_each(records: Sequence[Record], radios: dict[str, str]) -> list[str]:
    """A lab adds the worst row of each radio."""
    worst: dict[str, Record] = {}
    for record in sorted(records, key=_share):
        worst[radios[record.keys["name"]]] = record
    return [record.keys["name"] for record in records if any(record is other for other in worst.values())]


def _share(record: Record) -> float:
    printed = {figure.field: figure.value.si for figure in reversed(record.figures)}
    return printed.get("ratio") or printed.get("value", 0.0) / (printed.get("limit") or 1.0)


def _claim(group: list[str], name: str, figure: str, origin: str) -> dict[str, Any]:
    return {"group": group, "check": "any", "field": name, "figure": figure, "origin": origin}
