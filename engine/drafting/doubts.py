"""What is still to be asked about a table, whichever reading was chosen."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from engine.devices.keys import CHOICES, MEASURES, POWER_KEYS
from engine.devices.quantities import read_quantity
from engine.devices.unit_spellings import milli_or_mega
from engine.drafting.columns import HeadedColumn, of_keys, single_chains
from engine.drafting.context import Offer
from engine.drafting.draft import Answer
from engine.drafting.evidence import is_at_its_limit, support
from engine.drafting.headings import CLAIMED, EXTRA_KEYS, FREQUENCY_KEYS, IGNORE
from engine.drafting.records import Fault, Record
from engine.drafting.statements import Statement
from engine.drafting.tables import FoundTable, unit_of_cells
from engine.sources.cells import looks_numeric
from engine.units import UNITS

_A_DISTANCE = re.compile(r"(?<![\w.])[0-9]{1,3}(?:\.[0-9])? ?[cm]m\b")


def doubts_about(
    table: FoundTable, columns: Sequence[HeadedColumn], options: Mapping[str, Any], records: Sequence[Record]
) -> Iterator[Fault]:
    is_in_doubt = any(milli_or_mega(column.heading.spelled) for column in of_keys(columns, CLAIMED))
    is_borne_out = is_in_doubt and any(support(record, options).of_power for record in records)
    for column in columns:
        yield from _about_the_unit(column, columns, table, is_borne_out)
        is_affirmed = any(
            text.casefold() in ("yes", "y", "true", "included") for text in column.texts(table.rows[:1])
        )
        if (
            column.key == IGNORE
            and column.heading.says("reflection")
            and is_affirmed
            and "reflection" not in options
        ):
            answers = tuple(Answer("reflection", word) for word in CHOICES["reflection"][::-1])
            yield Fault(
                column, f"{column.name} says that reflections count, which raises the exposure.", answers
            )
    yield from _about_chains(columns)
    yield from _about_averaging(columns, table, options)


def _about_the_unit(
    column: HeadedColumn, columns: Sequence[HeadedColumn], table: FoundTable, is_borne_out: bool
) -> Iterator[Fault]:
    heading, name = column.heading, f"the column {column.name}"
    measure = MEASURES.get("frequency" if column.key in FREQUENCY_KEYS else column.key)
    # A lab's results are asked about too: a review that passed over a whole column could find all well.
    doubt = (
        milli_or_mega(heading.spelled) if measure or (column.key == CLAIMED and not is_borne_out) else None
    )
    if doubt and not _has_twin_in_decibels(column, columns, table):
        yield Fault(column, f"{name}: {doubt}", column.answers(f"{column.meaning} {heading.unit}"))
    elif (
        measure
        and heading.unit
        and not {heading.unit, unit_of_cells(table.rows, column.index)} & {*measure.units}
    ):
        is_whole_power = column.key == "tune_up" and UNITS[heading.unit].kind == "power"
        if not is_whole_power and not (column.key == "duty_cycle" and heading.unit in ("dB", "linear")):
            answers = column.answers(f"{column.meaning} {measure.units[0]}", IGNORE)
            yield Fault(
                column, f"{name} is in {heading.unit}, which does not settle {measure.noun}.", answers
            )


def _has_twin_in_decibels(column: HeadedColumn, columns: Sequence[HeadedColumn], table: FoundTable) -> bool:
    """The same power in decibels beside it settles what MW means."""
    twins = [c for c in of_keys(columns, column.key) if UNITS[c.heading.unit].decibels]
    return (
        column.heading.unit == "mW"
        and column.key in POWER_KEYS
        and any(
            looks_numeric(row.at(column.index).text) and looks_numeric(row.at(twin.index).text)
            for twin in twins
            for row in table.rows
        )
    )


def _about_chains(columns: Sequence[HeadedColumn]) -> Iterator[Fault]:
    for key in POWER_KEYS:
        if chains := single_chains(columns, key):
            names = " and ".join(f"'{column.label}'" for column in chains)
            message = (
                f"{names} each give one chain's {key}. Add a column with their total "
                "or, if they take turns, set the lower aside."
            )
            yield Fault(chains[-1], message, chains[-1].answers(IGNORE))
    for column in of_keys(columns, *POWER_KEYS) if not of_keys(columns, "count", *EXTRA_KEYS) else ():
        if column.heading.says("per_chain"):
            message = (
                f"the column {column.name} gives the power of one chain. Add a column 'Count' with their "
                "number, or say that there is just one."
            )
            yield Fault(column, message, column.answers(column.meaning))


def _about_averaging(
    columns: Sequence[HeadedColumn], table: FoundTable, options: Mapping[str, Any]
) -> Iterator[Fault]:
    """A duty cycle must not act on a power that has it in already."""
    powers, duties = of_keys(columns, *POWER_KEYS), of_keys(columns, "duty_cycle")
    is_flagged = not options.get("duty_cycle", "100 ").startswith("100 ")
    for column in (
        [column for column in powers if column.heading.says("time_averaged")][:1] if is_flagged else ()
    ):
        message = (
            f"the column {column.name} is averaged over time already, so --duty-cycle would act twice. "
            "Leave that flag out, or say that this is the power while sending."
        )
        yield Fault(column, message, column.answers(column.meaning))
        return
    unclear = list(filter(_may_be_averaged, powers))
    reduced = any(not text.startswith("100") for duty in duties for text in duty.texts(table.rows))
    is_all = all(c in unclear or c.heading.stage == "with_tune_up" for c in powers)
    if unclear and is_all and (reduced or is_flagged) and not any(duty.proof for duty in duties):
        answers: tuple[Answer, ...] = duties[0].answers(IGNORE) if duties else ()
        remedy = "leave --duty-cycle out" if is_flagged else "set the duty cycle aside"
        message = (
            f"'{unclear[0].label}' may have the duty cycle in it already. If so, {remedy}; "
            "if not, say that it is a power."
        )
        yield Fault(unclear[0], message, answers + unclear[0].answers(unclear[0].meaning))


def doubts_about_stated(
    record: Record,
    offers: Mapping[str, Offer],
    picks: Mapping[str, Statement | None],
    options: Mapping[str, Any],
) -> Iterator[Fault]:
    """About a value from the text, where the row's results do not vouch for it."""
    taken = {
        key: found
        for key, found in picks.items()
        if found and key not in options and found is offers[key].sure
    }
    rivals = {
        key: [s.text for s in offers[key].beside if s in offers[key].others]
        for key in taken.keys() & {"gain", "separation"}
    }
    if "separation" in rivals and "separation" in record.keys:
        named = (text for name in record.names[:3] for text in _A_DISTANCE.findall(name))
        own = read_quantity("separation", record.keys["separation"]).si
        rivals["separation"] += [text for text in named if read_quantity("separation", text).si < own]
    source = next((record.sources[key] for key in POWER_KEYS if key in record.keys), None)
    is_mean = (
        "duty_cycle" in taken
        and not taken["duty_cycle"].text.startswith("100")
        and source
        and _may_be_averaged(source)
    )
    if not (is_mean or any(rivals.values())) or support(record, options).of_power >= 1:
        return
    for key, texts in sorted(rivals.items()):
        if texts:
            answers = tuple(Answer(key, text) for text in dict.fromkeys((*texts, taken[key].text)))
            yield Fault(
                None,
                f"the text gives this row's {key} as {taken[key].text}, and also as {texts[0]}.",
                answers,
            )
    if is_mean and source:
        message = (
            "this may have the duty cycle in it already. If so, give 100 %; if not, say that it is a power."
        )
        yield Fault(source, message, (Answer("duty_cycle", "100 %"), *source.answers(source.meaning)))


def _may_be_averaged(column: HeadedColumn) -> bool:
    return column.heading.says("perhaps_time_averaged") and not column.heading.says("burst")


def doubt_about_distance(records: Sequence[Record], options: Mapping[str, Any]) -> Iterator[Fault]:
    """A distance at which each row just meets its limit is a result, whatever its heading."""
    column = records[0].sources.get("separation")
    if (
        column
        and not (column.line or column.heading.mapped or "separation" in options)
        and all(map(is_at_its_limit, records))
    ):
        message = f"each row just meets its limit at this distance, so {column.name} may be a result."
        yield Fault(column, message, column.answers(f"{CLAIMED}:mpe.min_distance", "separation"))
