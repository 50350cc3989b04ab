"""Let a table's arithmetic decide between the readings that its headings propose, and ask where it cannot."""

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from engine.drafting.body import Body, Setting, read_records
from engine.drafting.columns import HeadedColumn, Proposal, arranged, of_keys
from engine.drafting.conflicts import settle_conflicts
from engine.drafting.context import Context
from engine.drafting.doubts import doubt_about_distance, doubts_about
from engine.drafting.evidence import support
from engine.drafting.headings import CLAIMED, IGNORE
from engine.drafting.proposals import propose
from engine.drafting.records import Fault, Record

_ROWS_WEIGHED = 10
_MOST_READINGS = 200
_DECISIVE = 0.4
"""So much of one agreement in each row sets a reading above another."""
_LEAST_MARGIN = 0.6
"""One rough agreement alone may be chance."""
_PROOF = "The table's arithmetic agrees under this reading, and under no other."

Choice = tuple[str, ...]
"""A meaning for each proposal."""


@dataclass(frozen=True, slots=True)
class Reading:
    body: Body
    columns: list[HeadedColumn]
    records: list[Record]
    faults: list[Fault]
    """Of the table as a whole."""
    remarks: list[str]


class _Trial(NamedTuple):
    evidence: float
    """The figures that bear each other out."""
    merit: float
    """That, less the figures that contradict each other or cannot be read."""
    inputs: list[Any]


def read_table(setting: Setting, context: Context, body: Body) -> Reading:
    knows_separation = "separation" in setting.options
    proposals = propose(body.table, body.columns, knows_separation, context.mentions("duty_cycle"))
    choice, open_ = _decide(setting, context, body, proposals)
    columns = _columns(body, proposals, choice, open_)
    records = _with_gaps_filled(setting, context, body, columns)
    faults = [Fault(p.column, p.doubt, p.column.answers(*p.meanings)) for p in open_]
    faults += doubts_about(body.table, columns, setting.options, records[:_ROWS_WEIGHED])
    faults += (
        doubt_about_distance(records[:_ROWS_WEIGHED], setting.options)
        if context.mentions("separation")
        else ()
    )
    faults += [Fault(None, cell.fault) for row in body.table.header_rows for cell in row.cells if cell.fault]
    # What follows from a reading that is itself in question would only confuse.
    doubted = {fault.column.index for fault in faults if fault.column}
    for record in records:
        record.faults = [
            f for f in record.faults if not (f.column and f.column.index in doubted and not f.column.line)
        ]
        record.conflicts = [
            c for c in record.conflicts if doubted.isdisjoint((c.first.column.index, c.second.column.index))
        ]
        settle_conflicts(record, setting.options)
    remarks = [
        f"{column.name} was read as {meaning}: the table's arithmetic agrees under that reading alone."
        for proposal, meaning in zip(proposals, choice, strict=True)
        for column in columns
        if column.index == proposal.column.index and column.proof
    ]
    return Reading(body, columns, records, faults, [*body.remarks, *remarks])


def _columns(
    body: Body, proposals: Sequence[Proposal], choice: Choice, open_: Sequence[Proposal] = ()
) -> list[HeadedColumn]:
    changed = {}
    for proposal, meaning in zip(proposals, choice, strict=True):
        is_proved = proposal not in open_ and (proposal.doubt or meaning != proposal.meanings[0])
        changed[proposal.column.index] = proposal.column.read_as(meaning, _PROOF * bool(is_proved))
    return arranged([changed.get(column.index, column) for column in body.columns])


def _decide(
    setting: Setting, context: Context, body: Body, proposals: Sequence[Proposal]
) -> tuple[Choice, list[Proposal]]:
    """The best reading, and the proposals on which it is no better than a rival."""
    options = [
        [m for m in p.meanings if m not in p.unprovable or (m == IGNORE and len(p.meanings) == 1)]
        for p in proposals
    ]
    # Setting a column aside is a rival to any reading of it, but can never win.
    options = [
        own + [IGNORE] * ((len(own) == 1 and bool(p.doubt)) or _is_a_factor(p))
        for own, p in zip(options, proposals, strict=True)
    ]
    if math.prod(map(len, options)) > _MOST_READINGS:
        options = [own if p.doubt else own[:1] for own, p in zip(options, proposals, strict=True)]
    if not 1 < math.prod(map(len, options)) <= _MOST_READINGS or not body.lines:
        return tuple(own[0] for own in options), [p for p in proposals if p.doubt]
    trials = {
        choice: _try(setting, context, body, proposals, choice) for choice in itertools.product(*options)
    }
    margin = max(_DECISIVE * min(len(body.lines), _ROWS_WEIGHED), _LEAST_MARGIN)
    proved = [
        choice
        for choice in trials
        if all(_gains(choice, i, proposals, trials) >= margin for i in _departures(choice, proposals))
    ]
    best = max(proved, key=lambda choice: (trials[choice].merit, -len(list(_departures(choice, proposals)))))
    rivals = [
        c
        for c in proved
        if trials[c].merit > trials[best].merit - margin and trials[c].inputs != trials[best].inputs
    ]
    open_ = [
        proposal
        for i, proposal in enumerate(proposals)
        if proposal.doubt
        and (
            best[i] in proposal.unprovable
            or any(rival[i] != best[i] and _differs_by(i, rival, best, trials) for rival in rivals)
        )
    ]
    return best, open_


def _is_a_factor(proposal: Proposal) -> bool:
    return any(meaning.startswith("extra_") for meaning in proposal.meanings) and len(proposal.meanings) > 2


def _departures(choice: Choice, proposals: Sequence[Proposal]) -> Iterator[int]:
    """Where a reading goes against what a heading plainly says."""
    return (
        i for i, proposal in enumerate(proposals) if not proposal.doubt and choice[i] != proposal.meanings[0]
    )


def _with(choice: Choice, position: int, meaning: str) -> Choice:
    return (*choice[:position], meaning, *choice[position + 1 :])


def _gains(
    choice: Choice, position: int, proposals: Sequence[Proposal], trials: dict[Choice, _Trial]
) -> float:
    """What a departure adds to the evidence. To be rid of a contradiction is no evidence."""
    return trials[choice].evidence - trials[_with(choice, position, proposals[position].meanings[0])].evidence


def _differs_by(position: int, rival: Choice, best: Choice, trials: dict[Choice, _Trial]) -> bool:
    """Whether this one column makes a difference to the device, in either reading."""
    return any(
        trials[_with(one, position, other[position])].inputs != trials[one].inputs
        for one, other in ((rival, best), (best, rival))
    )


def _try(
    setting: Setting, context: Context, body: Body, proposals: Sequence[Proposal], choice: Choice
) -> _Trial:
    columns = _columns(body, proposals, choice)
    records = read_records(setting, context, body, columns, most=_ROWS_WEIGHED)
    # A reading without the table's distance must not draw level by guessing it.
    guesses = not any("separation" in proposal.meanings for proposal in proposals)
    evidence = sum(record.agreements + support(record, setting.options, guesses).total for record in records)
    against = sum(len(r.conflicts) + 3 * any(fault.column for fault in r.faults) for r in records)
    return _Trial(evidence, evidence - against, [_inputs(record) for record in records])


def _inputs(record: Record) -> dict[str, Any]:
    return {key: value for key, value in record.keys.items() if key != CLAIMED}


def _with_gaps_filled(
    setting: Setting, context: Context, body: Body, columns: Sequence[HeadedColumn]
) -> list[Record]:
    """Empty cells take the value above if the results of their rows need that."""
    records = read_records(setting, context, body, columns)
    inputs = [column for column in columns if column.key not in (CLAIMED, IGNORE, "name", "outcome", "total")]
    has_gaps = any(not line.row.at(column.index).text for line in body.lines[1:] for column in inputs)
    if not has_gaps or not of_keys(columns, CLAIMED) or "fill_down" in setting.options:
        return records
    filled = read_records(setting, context, body, columns, fill_down=True)
    pairs = [pair for pair in zip(records, filled, strict=True) if _inputs(pair[0]) != _inputs(pair[1])]
    guesses = not of_keys(columns, "separation")
    gains = [
        support(full, setting.options, guesses).total - support(bare, setting.options, guesses).total
        for bare, full in pairs[: 10 * _ROWS_WEIGHED]
    ]
    return (
        filled if gains and min(gains) >= 0 and sum(gain > 0 for gain in gains) > len(gains) / 2 else records
    )
