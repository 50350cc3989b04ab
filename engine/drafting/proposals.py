"""The readings that a table's headings leave open, for arithmetic or the user to choose between."""

import re
from collections.abc import Iterator, Sequence

from engine.devices.evaluated import EVALUATED_KEYS
from engine.devices.keys import MEASURES, POWER_KEYS
from engine.drafting.columns import HeadedColumn, Proposal, figures_of, of_keys
from engine.drafting.forms import SIGNED_TOLERANCE, unmarked
from engine.drafting.headings import AVERAGED, CLAIMED, FREQUENCY_KEYS, IGNORE
from engine.drafting.lowering import for_a_lowering
from engine.drafting.tables import FoundTable, unit_of_cells
from engine.drafting.vocabulary import vocabulary
from engine.sources.cells import Row, looks_numeric
from engine.units import UNITS

_SAMPLE = 200
_CHANNEL_FREQUENCIES = (100, 7200)
"""In MHz. Outside these, a figure under `Channel` is taken for a channel's number."""
_TUNE_UP_AT_MOST = 2.0


def propose(
    table: FoundTable, columns: Sequence[HeadedColumn], knows_separation: bool, mentions_duty: bool
) -> list[Proposal]:
    rows, found = table.rows[:_SAMPLE], []
    for column in columns:
        texts = [unmarked(text) for text in column.texts(rows)]
        if column.heading.mapped or not any(map(looks_numeric, texts)):
            continue
        proposal = (
            _for_an_unknown(column, columns, rows)
            or _for_choices(column, columns, rows, knows_separation)
            or for_a_lowering(column, columns, rows)
            or _for_a_unit(column, rows, texts)
            or _for_a_place(column, columns, rows)
        )
        others = () if proposal else tuple(_others(column, columns, rows, mentions_duty))
        if proposal or others:
            found.append(proposal or Proposal(column, (column.meaning, *others)))
    return found


def _for_an_unknown(
    column: HeadedColumn, columns: Sequence[HeadedColumn], rows: Sequence[Row]
) -> Proposal | None:
    heading = column.heading
    beside = next((c for c in of_keys(columns, *POWER_KEYS[:3], "gain") if c.index == column.index - 1), None)
    if beside and not heading.text:
        units = vocabulary()["units"]["gain" if beside.key == "gain" else "power"]
        meanings = (*(f"{beside.meaning} {unit}" for unit in units), IGNORE)
        return Proposal(
            column, meanings, f"{column.name} has no heading, and may belong to {beside.name}.", (IGNORE,)
        )
    is_a_factor = not heading.known and heading.unit in ("", "dB", "linear", "%")
    if heading.choices != ("extra_gain", IGNORE) and not (is_a_factor and heading.says("may_raise")):
        return None
    texts = column.texts(rows)
    is_scaled = any(c.heading.stage == "with_tune_up" for c in of_keys(columns, *POWER_KEYS))
    is_reported = any(c.heading.says("reported") for c in of_keys(columns, *EVALUATED_KEYS))
    # Such a factor only leads from one column to another.
    if (heading.says("with_tune_up") and is_scaled) or (heading.says("correction") and is_reported):
        return Proposal(column, (IGNORE,))
    if len(values := figures_of(column, rows)) >= len(texts) and max(values.values()) <= 1:
        return Proposal(column, (IGNORE,))
    if not values and not any(re.search("[2-9]", text) for text in texts):
        return Proposal(column, (IGNORE,))
    is_a_count = not heading.unit and all(value.is_integer() for value in values.values())
    is_of_chains = any(other.heading.says("per_chain") for other in of_keys(columns, *POWER_KEYS))
    meanings = heading.choices or (
        "extra_power",
        *["count"] * is_a_count,
        *["extra_gain"] * (not is_of_chains),
        IGNORE,
    )
    doubt = (
        f"the column {column.name} may raise the exposure: it may count copies that send together, "
        "or multiply the power or the gain."
    )
    return Proposal(column, meanings, doubt, (IGNORE,))


def _for_choices(
    column: HeadedColumn, columns: Sequence[HeadedColumn], rows: Sequence[Row], knows_separation: bool
) -> Proposal | None:
    heading = column.heading
    if column.key == "measured_at" and not of_keys(columns, "field_strength"):
        if of_keys(columns, CLAIMED) and not of_keys(columns, "separation"):
            return Proposal(column, ("separation",))
        doubt = f"the column {column.name} goes with no field strength."
        return Proposal(column, ("separation", IGNORE), doubt, (IGNORE,))
    if heading.says("allowed_power") and any(c.heading.keys & set(EVALUATED_KEYS) for c in columns):
        return Proposal(column, ("power_with_tune_up",))
    fields = [other for other in of_keys(columns, "field_strength") if not other.heading.distance]
    is_of_a_test = column.key == "separation" and heading.says("test") and not of_keys(columns, "measured_at")
    if is_of_a_test and fields and min(figures_of(column, rows).values(), default=0) >= 1:
        return Proposal(column, ("measured_at",))
    if not heading.choices:
        return None
    if "separation" in heading.choices and knows_separation:
        return Proposal(column, (IGNORE,))
    alike = {other.key for other in of_keys(columns, *EVALUATED_KEYS)} & set(heading.choices)
    if len(alike) == 1 and heading.says("reported"):
        return Proposal(column, (alike.pop(),))
    if "antenna_spacing" in heading.choices and any(c.heading.keys & set(EVALUATED_KEYS) for c in columns):
        return Proposal(column, ("separation",))
    readings = " or ".join(choice.partition(" ")[0] for choice in heading.choices if choice != IGNORE)
    doubt = f"the column {column.name} may hold {readings}."
    meanings = tuple(dict.fromkeys((*heading.choices, IGNORE)))
    if heading.is_a_bare_power:
        doubt = f"this heading is not known: {column.name}. It may hold {readings}."
        if powers := of_keys(columns, *POWER_KEYS[:3]):
            if _is_covered(column, powers, rows):
                return Proposal(column, (IGNORE,))
            # Among so many limits, one may be near any figure by chance.
            harmless = (f"{CLAIMED}:any.limit", IGNORE)
            return Proposal(column, (*heading.choices, "erp", *harmless), doubt, harmless)
    return Proposal(column, meanings, doubt, (IGNORE,))


def _is_covered(column: HeadedColumn, powers: Sequence[HeadedColumn], rows: Sequence[Row]) -> bool:
    """Whether no figure of a column is above the powers beside it."""
    own, others = figures_of(column, rows), [figures_of(other, rows) for other in powers]
    return all(value <= 1.02 * max(other.get(row, 0) for other in others) for row, value in own.items())


def _for_a_unit(column: HeadedColumn, rows: Sequence[Row], texts: Sequence[str]) -> Proposal | None:
    heading, key = column.heading, column.key
    kind = "frequency" if key in FREQUENCY_KEYS else "power" if key in POWER_KEYS[:3] else key
    units, of_cells = vocabulary()["units"].get(kind), unit_of_cells(rows, column.index)
    if key == CLAIMED and heading.claim == ("mpe", "value") and not (heading.unit or of_cells):
        return Proposal(
            column, tuple(f"{column.meaning} {unit}" for unit in vocabulary()["units"]["density"])
        )
    if not units:
        return None
    allowed, name = MEASURES[kind].units, f"the column {column.name}"
    if all(text.startswith("±") for text in texts) and kind in ("power", "tune_up"):
        return None if heading.unit or of_cells else Proposal(column, ("tune_up dB",))
    if kind == "tune_up":
        return _for_a_tolerance(column, texts, of_cells)
    if heading.units and not any(re.search(r"[0-9] ?[(/]", text) for text in texts):
        units, doubt = heading.units, f"{name} names two units."
    elif heading.unit in allowed or of_cells in allowed:
        return None
    elif heading.unit or of_cells:
        units = (
            [unit for unit in units if UNITS[unit].decibels] if "dB" in (heading.unit, of_cells) else units
        )
        doubt = f"{name} is in {heading.unit or of_cells}, which does not settle {MEASURES[kind].noun}."
    else:
        doubt = f"{name} names no unit."
    meanings = tuple(f"{column.meaning} {unit}" for unit in units)
    return Proposal(column, (*meanings, IGNORE), doubt, (IGNORE,))


def _for_a_tolerance(column: HeadedColumn, texts: Sequence[str], of_cells: str) -> Proposal | None:
    """With no unit, it may hold the whole power."""
    if column.heading.unit or of_cells:
        return None
    if all(text.startswith("+") or SIGNED_TOLERANCE.fullmatch(text) for text in texts):
        return Proposal(column, ("tune_up dB",))
    meanings = ("tune_up dB", "power_with_tune_up dBm", "power_with_tune_up mW", IGNORE)
    return Proposal(column, meanings, f"the column {column.name} names no unit.", (IGNORE,))


def _for_a_place(
    column: HeadedColumn, columns: Sequence[HeadedColumn], rows: Sequence[Row]
) -> Proposal | None:
    """A power that stands after the EIRP and is just above it may be that EIRP, with its tune-up."""
    if column.key != "power" or column.heading.says("conducted"):
        return None
    own, before = figures_of(column, rows), columns[: columns.index(column)]
    first = next(iter(of_keys(before, "power")), None)
    for radiated in of_keys(before, "eirp", "erp") if first else ():
        theirs, conducted = figures_of(radiated, rows), figures_of(first or column, rows)
        shared = own.keys() & theirs.keys() & conducted.keys()
        if shared and all(
            1.1 * conducted[row] < theirs[row] <= 1.01 * own[row] <= _TUNE_UP_AT_MOST * theirs[row]
            for row in shared
        ):
            meanings = (column.meaning, f"{radiated.key}_with_tune_up")
            doubt = (
                f"the column {column.name} is just above {radiated.name}: it may be conducted or radiated."
            )
            return Proposal(column, meanings, doubt)
    return None


def _others(
    column: HeadedColumn, columns: Sequence[HeadedColumn], rows: Sequence[Row], mentions_duty: bool
) -> Iterator[str]:
    heading = column.heading
    has_limit = any(c.heading.claim[1] == "limit" for c in of_keys(columns, CLAIMED))
    for other in heading.others:
        if other.endswith(".limit"):
            yield from [other] * (not has_limit and not heading.distance)
        elif other == "separation":
            yield from [other] * (not of_keys(columns, "separation"))
        elif other.endswith(".min_distance"):
            is_constant = len(rows) > 1 and len(set(column.texts(rows))) == 1
            is_predicted = any(
                c.heading.claim[0] != "any" and UNITS[c.heading.unit].kind != "power"
                for c in of_keys(columns, CLAIMED)
            )
            yield from [other] * (is_predicted and not is_constant)
        else:
            yield other
    if column.key in POWER_KEYS[:3]:
        are_tops = all(other.heading.stage == "with_tune_up" for other in of_keys(columns, column.key))
        yield from [column.key] * (are_tops and bool(of_keys(columns, "tune_up")))
        yield from _other_powers(column, columns, rows, has_limit, mentions_duty)
    if (
        column.key == "frequency"
        and heading.unit in ("MHz", "GHz")
        and (values := figures_of(column, rows, ""))
    ):
        yield from ["frequency GHz"] * (heading.unit == "MHz" and max(values.values()) < 10)
        yield from ["frequency MHz"] * (heading.unit == "GHz" and min(values.values()) > 300)
    if column.key == "name" and heading.says("channel") and not of_keys(columns, *FREQUENCY_KEYS):
        values, (low, high) = figures_of(column, rows), _CHANNEL_FREQUENCIES
        yield from ["frequency MHz"] * bool(values and all(low <= value <= high for value in values.values()))


def _other_powers(
    column: HeadedColumn,
    columns: Sequence[HeadedColumn],
    rows: Sequence[Row],
    has_limit: bool,
    mentions_duty: bool,
) -> Iterator[str]:
    heading = column.heading
    rest = [other for other in of_keys(columns, *POWER_KEYS[:3]) if other is not column]
    if column.key == "power" and of_keys(columns, "field_strength") and not of_keys(columns, "gain"):
        yield from ["eirp"] * (not heading.says("conducted"))
    if not rest:
        return
    peaks = [other for other in rest if other.heading.says("peak")]
    is_mean = heading.says("perhaps_time_averaged") and not heading.says("burst")
    is_last = column.index > rest[-1].index
    if heading.says("time_averaged"):
        yield from [AVERAGED + column.key] * (not of_keys(columns, "duty_cycle"))
    elif (is_mean and not peaks) or (mentions_duty and column.index > rest[0].index):
        yield AVERAGED + column.key
    if heading.says("peak") and any(other.heading.says("perhaps_time_averaged") for other in rest):
        yield IGNORE
    # Where no column is called a limit, the last may be one. The twin of a figure in decibels is not.
    is_no_twin = any(other.heading.unit == heading.unit for other in rest)
    is_vague = column.key == "power" and not heading.says("surely_a_power")
    if is_last and is_no_twin and is_vague and not has_limit and not _is_covered(column, rest, rows):
        yield f"{CLAIMED}:any.limit"
