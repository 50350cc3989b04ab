"""Read the cells of one row as the keys of a transmitter."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any, TypeVar

from engine.devices.bands import band_in, find_band
from engine.devices.claims import OUTCOME
from engine.devices.evaluated import EVALUATED_KEYS
from engine.devices.fields import read_choice, read_text
from engine.devices.frequencies import range_text, read_frequencies
from engine.devices.keys import KEYS, MEASURES, POWER_KEYS
from engine.devices.model import FrequencyRange
from engine.devices.quantities import checked, read_figure, read_quantity
from engine.devices.transmitters import read_count
from engine.drafting.columns import HeadedColumn
from engine.drafting.draft import Answer
from engine.drafting.forms import forms_of, frequency_text, outcome_of, unmarked
from engine.drafting.headings import AVERAGED, CLAIMED, DEVICE_KEYS, FREQUENCY_KEYS, IGNORE, SPARE, TOTAL
from engine.drafting.powers import RowPower, decibels, settle_power, take_duty_cycle
from engine.drafting.printed import Ledger, Printed, read_printed
from engine.drafting.records import Fault, Figure, Record
from engine.drafting.relations import is_floored, transmitter_of
from engine.drafting.spans import candidates_of, is_round, widest_of
from engine.drafting.tolerances import Value, settle_unclear, sort_tolerances
from engine.drafting.vocabulary import has
from engine.errors import InputError
from engine.rulestore import load_rules
from engine.sources.cells import Cell, excerpt
from engine.units import UNITS, Quantity

_PLAIN_KEYS = (
    *("cable_loss", "duty_cycle", "separation", "measured_at", "antenna_spacing", "diameter", "efficiency"),
    *EVALUATED_KEYS,
)

T = TypeVar("T")


class RowReader:
    """Fills a record from its cells, keeping every fault."""

    def __init__(
        self, record: Record, values: Sequence[Value], mark: str, options: Mapping[str, Any]
    ) -> None:
        self._record, self._mark, self._options = record, mark, options
        self._ledger, self._is_bounded = Ledger(), False
        self._values: dict[str, list[Value]] = {}
        for column, cell in values:
            if column.key in (*POWER_KEYS, "gain"):
                for form in forms_of(cell.text, column.heading):
                    own = column
                    if (form.unit, form.key) != (column.heading.unit, ""):
                        own = column.changed(unit=form.unit, key=form.key or column.key)
                    self._values.setdefault(own.key, []).append((own, cell._replace(text=form.text)))
            else:
                self._values.setdefault(column.key, []).append((column, cell))

    def read(self, trusts_radiated: bool = True) -> None:
        record, keys = self._record, self._record.keys
        for key in ("radio", "count", "array", "antenna", *DEVICE_KEYS):
            if key not in MEASURES and (words := self._each(key, self._word)):
                (record.device_keys if key in DEVICE_KEYS else keys)[key] = words[0]
                record.sources[key] = self._values[key][0][0]
                if len(set(words)) > 1:
                    column = self._values[key][1][0]
                    self._fault(
                        column, f"two columns give different values of {key}.", column.answers(IGNORE)
                    )
        self.read_frequency()
        others = {key: one.worst for key in _PLAIN_KEYS if (one := self._single(key))}
        self._read_gain(others)
        self._read_power(others, trusts_radiated)
        for key, quantity in others.items():
            if key in EVALUATED_KEYS:
                keys.setdefault("evaluated", {})[key] = str(quantity)
            elif key in DEVICE_KEYS:
                record.device_keys[key] = str(quantity)
            elif key != "gain" and (key != "measured_at" or "field_strength" in keys):
                keys[key] = str(quantity)
        self._scale_results()
        self.read_claims()
        record.agreements, record.conflicts = self._ledger.agreements, self._ledger.conflicts

    def check_bound(self) -> None:
        """`<5 mm` is no distance, unless the rules take every smaller one as that. Needs the frequency."""
        record = self._record
        if self._is_bounded and "separation" not in self._options and "frequency" in record.keys:
            bound = read_quantity("separation", record.keys["separation"])
            category = record.device_keys.get("category", self._options.get("category"))
            if is_floored(transmitter_of(record.keys), bound, category):
                record.remarks.append(f"'<{bound}' was read as {bound}: the rules judge any less just so.")
            else:
                message = f"'<{bound}' leaves the worst case open, and the rules do not stop at {bound} here."
                self._fault(record.sources["separation"], message, (Answer("separation", None, "0 mm"),))

    def read_frequency(self) -> None:
        spans = {key: self._each(key, self._frequencies) for key in FREQUENCY_KEYS}
        candidates = candidates_of(spans)
        widest = widest_of(candidates)
        columns = [column for key in FREQUENCY_KEYS for column, _ in self._values.get(key, ())]
        if widest:
            self._record.sources["frequency"] = columns[min(candidates.index(widest), len(columns) - 1)]
            if len(columns) == 1 and has("band", columns[0].heading.words) and is_round(widest):
                widest = self._whole_band(widest)
            self._record.keys["frequency"] = [range_text(span) for span in widest]
        elif candidates:
            message = "two columns of frequencies disagree. Correct one, or set one aside."
            self._fault(columns[-1], message, tuple(a for c in columns for a in c.answers(IGNORE)))

    def read_claims(self) -> None:
        record = self._record
        results = [part for value in self._values.get(CLAIMED, ()) for part in _both_sides(*value)]
        for column, cell in (*results, *self._values.get(TOTAL, ())):
            try:
                if cell.fault:
                    raise InputError(cell.fault)
                figure = read_figure(unmarked(cell.text), column.heading.unit, self._mark_of(cell))
            except InputError as error:
                # A lab's result is no input, so a fault in it must not stop an evaluation.
                record.remarks.append(
                    f"Not reviewed, under '{excerpt(column.label)}': {error.problems[0].message}"
                )
                continue
            (record.totals if column.key == TOTAL else record.figures).append(Figure(column, *figure))
            if column.key == CLAIMED:
                record.claim(column, column.heading.claim[0], column.heading.claim[1], figure)
        for column, cell in self._values.get(OUTCOME, ()):
            if word := outcome_of(cell.text, column.heading):
                record.claim(column, "any", OUTCOME, word)

    def _read_gain(self, others: dict[str, Quantity]) -> None:
        chains: dict[str, list[Printed]] = {}
        for printed in self._each("gain", self._printed):
            heading = printed.column.heading
            chains.setdefault(heading.words if heading.says("one_chain") else "", []).append(printed)
        if "" in chains:
            chains = {"": [printed for some in chains.values() for printed in some]}
        printings = [self._ledger.the_one("gain", some) for some in chains.values()]
        gains = [printed.worst for printed in printings]
        if (extra := self._factor("extra_gain")) > 1:
            gains = [decibels(gain.si * extra, "dBi") for gain in gains]
        if gains:
            self._record.keys["gain"] = [str(gain) for gain in gains]
            self._record.sources["gain"] = printings[0].column
            # Chains give at most the best one's gain times their number, which is enough for a check.
            others["gain"] = Quantity.from_si(max(gain.si for gain in gains) * len(gains), "dBi")

    def _read_power(self, others: Mapping[str, Quantity], trusts_radiated: bool) -> None:
        record = self._record
        unclear = sort_tolerances(self._values)
        if SPARE in self._values and not self._values.keys() & set(POWER_KEYS):
            chains = [(c.changed(key="power"), cell) for c, cell in self._values[SPARE]]
            self._values["power"] = chains
            levels = [printed.worst.si for printed in self._each("power", self._printed)]
            self._values["power"] = [chains[levels.index(max(levels))]] if len(levels) == len(chains) else []
            record.remarks.append("A row with no total was taken to send on one chain, the strongest.")
        printings = {key: self._each(key, self._printed) for key in POWER_KEYS}
        tolerance = self._single("tune_up")
        if not any(printings.values()):
            if tolerance:
                record.keys["tune_up"] = str(tolerance.worst)
            return
        for column, cell in unclear:
            found = settle_unclear(column, cell, printings, self._mark_of(cell))
            if isinstance(found, Fault):
                record.faults.append(found)
            elif found:
                tolerance, record.sources["tune_up"] = found, column
        at = self._options.get("measured_at")
        known = {**({"measured_at": read_quantity("measured_at", at)} if at else {}), **others}
        power = settle_power(
            printings, tolerance, known, self._ledger, self._factor("extra_power"), trusts_radiated
        )
        for key in POWER_KEYS[:3]:
            for averaged in self._each(AVERAGED + key, self._printed)[:1]:
                take_duty_cycle(averaged, known, power, self._ledger)
        self._take(power)

    def _take(self, power: RowPower) -> None:
        record = self._record
        for key, quantity in power.keys.items():
            try:
                text = str(checked(key, quantity))
                record.keys[key] = [text] if key == "gain" else text
            except InputError as error:
                self._fault(power.worked_out.get(key, power.source).column, f"by the other columns, {error}")
        record.sources = dict.fromkeys(power.keys, power.source.column) | record.sources
        for key, printed in power.worked_out.items():
            record.sources[key] = replace(printed.column, proof="It was worked out from this figure.")
        record.remarks += power.remarks
        for printed in power.unplaced:
            message = f"this cannot be held against '{power.source.column.label}' without its distance."
            self._fault(
                printed.column, message, (Answer("measured_at", None, "3 m"), *printed.column.answers(IGNORE))
            )
        for printed, expected in power.understated:
            record.remarks.append(
                f"Two columns disagree for '{excerpt(record.name)}': '{excerpt(printed.column.label)}' "
                f"has {printed.worst}, where the others give {expected}. The higher was used."
            )
            if printed.column.key in ("eirp", "erp"):
                record.claim(printed.column, "any", printed.column.key, (printed.worst, printed.last_place))

    def _scale_results(self) -> None:
        """A result that is not called reported lacks the tune-up that stands beside it."""
        keys = self._record.keys
        headings = [self._record.sources[key].heading for key in keys.get("evaluated", ())]
        is_raw = any(not (heading.mapped or heading.says("reported")) for heading in headings)
        if headings and "tune_up" in keys and "power" in keys and (is_raw or "extra_power" in self._values):
            keys["evaluated"]["at"] = {"power": keys["power"]}
            is_said = all(heading.says("measured") for heading in headings)
            (self._record.remarks if is_said else self._record.cautions).append(
                "The results were taken as measured, and scaled to the power with tune-up. "
                "To take them as they stand, name their column with --column."
            )
        elif headings and "extra_power" in self._values:
            message = "this factor cannot scale the results without their power. Give the scaled results."
            self._fault(self._values["extra_power"][0][0], message)

    def _factor(self, key: str) -> float:
        def read(column: HeadedColumn, cell: Cell) -> float:
            return read_figure(unmarked(cell.text), column.heading.unit, self._mark_of(cell))[0].si

        product = 1.0
        for factor in self._each(key, read):
            product *= max(factor, 1.0)
        return product

    def _mark_of(self, cell: Cell) -> str:
        return "." if cell.exact else self._mark

    def _word(self, column: HeadedColumn, cell: Cell) -> Any:
        for key in (*KEYS.values(), *load_rules().inputs):
            if key.key == column.key and key.words:
                return read_choice(key, cell.text)
        return read_count(cell.text) if column.key == "count" else read_text(" ".join(cell.text.split()))

    def _frequencies(self, column: HeadedColumn, cell: Cell) -> tuple[FrequencyRange, ...]:
        text = frequency_text(cell.text, column.heading)
        if text[:1].isalpha() and (band := find_band(text)):
            return band.ranges
        return read_frequencies(text, column.heading.unit, self._mark_of(cell))

    def _whole_band(self, nominal: tuple[FrequencyRange, ...]) -> tuple[FrequencyRange, ...]:
        """Under Band, `2.4 GHz` is a name, and the limit may be lower at the band's other end."""
        text = range_text(nominal[0])
        band = find_band(text) or band_in(f"{self._record.name} {text}")
        if band and nominal[0].low.unit == "GHz":
            return band.ranges
        self._record.cautions.append(
            f"The band '{text}' was judged at that one frequency. If it is wider, write its range."
        )
        return nominal

    def _printed(self, column: HeadedColumn, cell: Cell) -> Printed | None:
        key, text, unit = column.key.removeprefix(AVERAGED), unmarked(cell.text), column.heading.unit
        # A tiny power is printed as 0.00 mW beside its value in dBm.
        if re.fullmatch(r"0([.,]0*)?", text) and unit in ("mW", "W") and self._has_other_powers():
            return None
        if key == "separation" and (bound := re.match(r"<=?|≤", text)):
            text, self._is_bounded = text[bound.end() :].strip(), True
        if key in ("gain", "power") and UNITS[unit].decibels and unit != "dB":
            text = re.sub(r"(?i)^([^±+]*[0-9]) ?db$", r"\1", text)
        if key == "duty_cycle" and unit in ("dB", "linear"):
            share = checked(key, read_figure(text, unit, self._mark_of(cell))[0].to("%"))
            return Printed(column, share, share, 0.0)
        return read_printed(key, column, text, unit, self._mark_of(cell))

    def _has_other_powers(self) -> bool:
        return sum(len(self._values.get(key, ())) for key in POWER_KEYS) > 1

    def _single(self, key: str) -> Printed | None:
        printings = self._each(key, self._printed)
        if not printings:
            return None
        one = self._ledger.the_one(key, printings)
        self._record.sources[key] = one.column
        return one

    def _each(self, key: str, read: Callable[[HeadedColumn, Cell], T | None]) -> list[T]:
        found = []
        for column, cell in self._values.get(key, ()):
            try:
                if cell.fault:
                    raise InputError(cell.fault)
                if (value := read(column, cell)) is not None:
                    found.append(value)
            except InputError as error:
                self._fault(column, error.problems[0].message)
        return found

    def _fault(self, column: HeadedColumn, message: str, answers: tuple[Answer, ...] = ()) -> None:
        self._record.faults.append(Fault(column, message, answers))


def _both_sides(column: HeadedColumn, cell: Cell) -> list[Value]:
    """A result may be printed against its limit, as `0.62 < 3.0`."""
    sides = re.fullmatch(r"([0-9.]+) ?[<>≤≥]=? ?([0-9.]+)", unmarked(cell.text))
    if sides is None:
        return [(column, cell)]
    meanings = [f"{CLAIMED}:{column.heading.claim[0]}.{name}" for name in ("value", "limit")]
    return [
        (column.read_as(meaning), cell._replace(text=text))
        for meaning, text in zip(meanings, sides.groups(), strict=True)
    ]
