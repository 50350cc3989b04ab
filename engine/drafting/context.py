"""Choose, among all that a document states, the values that may hold for one row."""

import bisect
import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache

from engine.devices.bands import Band, band_in
from engine.devices.frequencies import range_text, read_frequencies
from engine.devices.model import FrequencyRange
from engine.drafting.records import Record
from engine.drafting.statements import Statement, is_a_note
from engine.drafting.tables import FoundTable
from engine.drafting.vocabulary import families, folded, technologies
from engine.errors import InputError
from engine.sources.cells import Cell
from engine.units import Quantity

LOWERING = ("duty_cycle", "cable_loss")
"""These lower the exposure, so they are never taken on the look of a document alone."""
_TITLE_LINES = 6
"""In running text, no more than so many lines above a table are its title."""
_ONE_BAND = 1.05
_MOST_CANDIDATES = 8
_FROM_THE_FRONT, _FROM_NEARBY = 24, 12
"""Of each key, a row is offered the first statements, which hold the description, and those round it."""
_IN_A_NAME = re.compile(
    r"(?i)(?<![\w.,])(?:(?<![0-9] )|(?=[0-9]{4}))(?:[0-9.]+ ?(?:[kmg]hz)? ?[-~] ?)?"
    r"(?:(?!(?:160|320) ?m)[0-9]{3,}(?:\.[0-9]+)? ?[km]|[0-9]+\.[0-9]{2,} ?m|[0-9]+\.[0-9]{3,} ?g)hz\b"
)
_NOMINAL = re.compile(r"(?i)(?<![\w.])([2-7](?:\.[0-9])?) ?g(?:hz)?\b")


@dataclass(frozen=True, slots=True)
class Offer:
    """What the document offers a row for one key."""

    sure: Statement | None
    """It holds without proof."""
    others: tuple[Statement, ...]
    """Each holds only if the row's arithmetic bears it out."""
    beside: tuple[Statement, ...] = ()
    """Those of the others that stand plainly at this very table."""


class Context:
    def __init__(self, statements: Iterable[Statement], tables: Sequence[FoundTable], is_prose: bool) -> None:
        self._by_key: dict[str, list[Statement]] = {}
        for statement in sorted(statements, key=lambda each: each.row.line):
            self._by_key.setdefault(statement.key, []).append(statement)
        self._tables = sorted(tables, key=lambda table: table.header.line)
        self._starts, self._is_prose = [table.header.line for table in self._tables], is_prose

    def mentions(self, key: str) -> bool:
        return key in self._by_key

    def offer(self, key: str, record: Record, table: FoundTable) -> Offer:
        every = self._by_key.get(key, [])
        position = bisect.bisect(every, record.row.line, key=lambda each: each.row.line)
        start = max(position - _FROM_NEARBY, _FROM_THE_FRONT)
        near = every[:_FROM_THE_FRONT] + every[start : position + _FROM_NEARBY]
        fits = {statement: _fit(statement.subject, record) for statement in near}
        fitting = [statement for statement in near if fits[statement] >= 0]
        declared = [statement for statement in fitting if statement.is_sure]
        local = self._local(declared, record, table)
        # A loss, a duty cycle or a tolerance from afar may be in the table's figures already.
        pool = local or (declared if key in ("gain", "separation", "frequency", "measured_at") else [])
        own = [statement for statement in fitting if self._is_at(statement, table)]
        if key in LOWERING:
            pool = [
                s
                for s in pool
                if not self._is_prose and (s in own or not table.title) and _names_just(s, record)
            ]
        best = max((fits[statement] for statement in pool), default=0)
        chosen = _distinct(statement for statement in pool if fits[statement] == best)
        sure = chosen[0] if len(chosen) == 1 else _as_channels(chosen) if key == "frequency" else None
        others = [s for s in _distinct([*chosen, *declared, *fitting]) if s is not sure]
        beside = [
            s
            for s in own
            if s in others and (sure not in own or fits[s] >= best) and _is_in_force(s, sure, record)
        ]
        return Offer(sure, tuple(others[:_MOST_CANDIDATES]), tuple(beside))

    def _is_at(self, statement: Statement, table: FoundTable) -> bool:
        """Whether it stands among a table's titles, rows or notes, and not among those of another."""
        number, line = bisect.bisect_left(self._starts, table.header.line), statement.row.line
        if line < table.header.line:
            is_near = line >= table.header.line - _TITLE_LINES or not self._is_prose
            return is_near and (
                not number or (line > _last_line(self._tables[number - 1]) and not is_a_note(statement.row))
            )
        is_before_next = all(line < other.header.line for other in self._tables[number + 1 : number + 2])
        return line <= _last_line(table) or (is_before_next and is_a_note(statement.row))

    def _local(self, declared: Sequence[Statement], record: Record, table: FoundTable) -> list[Statement]:
        """Those of the nearest line that heads the row or, failing that, of the notes under its table."""
        start = table.header.line
        number = bisect.bisect_left(self._starts, start)
        end = self._starts[number + 1] if number + 1 < len(self._starts) else float("inf")
        first = start - _TITLE_LINES if self._is_prose else 0
        above = [
            s
            for s in declared
            if first <= s.row.line < record.row.line
            and not (is_a_note(s.row) and self._starts[0] < s.row.line < start)
        ]
        notes = [s for s in declared if record.row.line < s.row.line < end and is_a_note(s.row)]
        is_own = above and (not number or above[-1].row.line > self._starts[number - 1])
        if not above or (notes and not is_own):
            return notes
        # Lines that follow one another are a list, such as one gain for each radio.
        lines = {above[-1].row.line}
        while any(s.row.line == min(lines) - 1 for s in above):
            lines.add(min(lines) - 1)
        return [statement for statement in above if statement.row.line in lines]


def _is_in_force(statement: Statement, sure: Statement | None, record: Record) -> bool:
    """A declaration is not, if it heads later rows, or a later one has taken its place."""
    line, own = statement.row.line, record.row.line
    is_for_others = (line > own and not is_a_note(statement.row)) or bool(sure and line < sure.row.line < own)
    return not statement.is_hedged and not (statement.is_sure and is_for_others)


def _last_line(table: FoundTable) -> int:
    return next((row.line for row in reversed(table.rows) if len(row.texts) > 1), table.header.line)


def _names_just(statement: Statement, record: Record) -> bool:
    """One modem's technologies share an antenna, but not a duty cycle."""
    named = technologies(statement.subject)
    return not named or bool(named & next(filter(None, map(technologies, record.names)), frozenset()))


def _as_channels(statements: Sequence[Statement]) -> Statement | None:
    """Frequencies that lie close together are those of one radio."""
    ends = [
        end.si for each in statements for span in read_frequencies(each.text) for end in (span.low, span.high)
    ]
    if not ends or max(ends) > _ONE_BAND * min(ends):
        return None
    span = FrequencyRange(*(Quantity.from_si(end, "MHz") for end in (min(ends), max(ends))))
    return replace(statements[0], cell=Cell(range_text(span)))


def _distinct(statements: Iterable[Statement]) -> list[Statement]:
    found: dict[str, Statement] = {}
    for statement in statements:
        found.setdefault(re.sub(r"\.0*(?![0-9])| ", "", statement.text.casefold()), statement)
    return list(found.values())


def _fit(subject: str, record: Record) -> int:
    """Below 0 where a statement is of another radio, and the higher the more surely it is of this one."""
    if record.name and folded(subject) in (folded(record.name), folded(" ".join(record.names[:2]))):
        return 4
    if not _may_name_a_radio(subject):
        return 0
    theirs, own = families(subject), next(filter(None, map(families, record.names)), frozenset())
    if theirs and own and not theirs & own:
        return -1
    spans = [span for text in record.keys.get("frequency", ()) for span in read_frequencies(text)]
    band = band_of(record)
    there = _is_there(subject, spans or (band.ranges if band else ()))
    return -1 if there is False else bool(theirs & own) + 2 * bool(there)


@lru_cache(maxsize=1024)
def _may_name_a_radio(subject: str) -> bool:
    return bool(families(subject) or frequency_in(subject) or _NOMINAL.search(subject) or band_in(subject))


def _is_there(subject: str, spans: Sequence[FrequencyRange]) -> bool | None:
    """Whether some words name the place of these frequencies. `None` if they name none."""
    if not spans:
        return None
    low, high = spans[0].low.to("GHz").value, spans[-1].high.to("GHz").value
    if named := frequency_in(subject):
        return any(
            s.low.to("GHz").value * 0.99 <= high and low <= s.high.to("GHz").value * 1.01 for s in named
        )
    if nominal := _NOMINAL.findall(subject):
        return any(float(text) - 0.1 <= low < float(text) + (0.25 if "." in text else 1) for text in nominal)
    band = band_in(subject)
    return band.holds(spans) if band else None


def frequency_in(name: str) -> tuple[FrequencyRange, ...]:
    """The frequencies that a name spells out, as `Lowest (2402 MHz)` does. `2.4 GHz` names a band."""
    with suppress(InputError):
        return tuple(span for text in _IN_A_NAME.findall(name) for span in read_frequencies(text))
    return ()


def band_of(record: Record) -> Band | None:
    """From the row's own names or else, where they name no other technology, from what heads it."""
    own = [name for name in (record.name, *record.qualifiers) if name]
    for names in (
        own,
        own[:1],
        [record.section, *own],
        [record.title, *own],
        *([name] for name in record.names),
    ):
        text = " ".join(names).strip()
        if text and (band := band_in(text)) and all(families(name) <= families(text) for name in own):
            return band
    return None
