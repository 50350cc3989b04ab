"""Read a table's rows together with what the rest of the document gives of the keys that no column does."""

import itertools
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from engine.devices.bands import band_in
from engine.devices.frequencies import range_text, read_frequencies
from engine.devices.keys import MEASURES
from engine.devices.quantities import read_quantity
from engine.drafting.columns import HeadedColumn, of_keys
from engine.drafting.context import LOWERING, Context, Offer, band_of, frequency_in
from engine.drafting.doubts import doubts_about_stated
from engine.drafting.draft import Answer
from engine.drafting.evidence import support
from engine.drafting.headings import CLAIMED, FREQUENCY_KEYS, Heading
from engine.drafting.records import Fault, Record
from engine.drafting.rows import RowReader
from engine.drafting.statements import STATED_KEYS, Statement
from engine.drafting.tables import FoundTable
from engine.drafting.tolerances import Value
from engine.errors import InputError
from engine.sources.cells import Cell, excerpt

_MOST_TRIALS = 64
_SHOWN = 4
_ASKED = {
    "frequency": "there is no column of frequency, and the name of this row gives no band.",
    "separation": "'separation' is missing: the distance from antenna to person is not stated beyond doubt.",
    "gain": "the document states several antenna gains, and not which is this row's.",
}

Picks = dict[str, Statement | None]


class Completer:
    def __init__(
        self,
        context: Context,
        table: FoundTable,
        columns: Sequence[HeadedColumn],
        mark: str,
        options: Mapping[str, Any],
        is_prose: bool,
    ) -> None:
        self._context, self._table, self._mark, self._options = context, table, mark, options
        self._columns, self._is_prose = columns, is_prose
        keys = {column.key for column in columns}
        self._implies_gain = "power" in keys and bool(keys & {"eirp", "erp"})
        self._wanted = [key for key in STATED_KEYS if key not in keys]
        unwanted = {
            "measured_at": "field_strength" not in keys,
            "duty_cycle": all(
                c.heading.says("time_averaged")
                for c in of_keys(columns, "power", "eirp", "erp", "field_strength")
            ),
        }
        self._wanted = [key for key in self._wanted if not unwanted.get(key)]
        self._wanted += ["frequency"] * keys.isdisjoint(FREQUENCY_KEYS)

    def complete(self, blanks: Sequence[tuple[Record, list[Value]]]) -> list[Record]:
        offers = [self._offers(*blank) for blank in blanks]
        picks = [self._pick(*blank, offer) for blank, offer in zip(blanks, offers, strict=True)]
        # A row whose own result is wrong is at the distance which all the others prove.
        for key in ("separation", "measured_at"):
            proved = {own[key] for own in picks if key in own} - {None}
            for own in picks if len(proved) == 1 else ():
                own[key] = own.get(key) or next(iter(proved))
        records = []
        for (blank, values), offer, own in zip(blanks, offers, picks, strict=True):
            record = self._read(blank, values, own, offer)
            if (
                record.conflicts
                and self._options.get("conflicts") == "claim"
                and not support(record, self._options).of_power
            ):
                record = self._read(blank, values, own, offer, trusts_radiated=False)
            self._ask(record, offer, own)
            record.faults += doubts_about_stated(record, offer, own, self._options)
            records.append(record)
        return records

    def _offers(self, blank: Record, values: Sequence[Value]) -> dict[str, Offer]:
        named = replace(blank, keys={}, sources={}, faults=[])
        if any(self._context.mentions(key) for key in self._wanted):
            RowReader(named, values, self._mark, self._options).read_frequency()
        offers = {key: self._context.offer(key, named, self._table) for key in self._wanted}
        for key, source in (("separation", CLAIMED), ("measured_at", "field_strength")):
            if (
                key in offers
                and (headed := self._in_a_heading(key, source))
                and (self._is_prose or not offers[key].sure)
            ):
                offers[key] = Offer(headed, ())
        if self._is_prose and self._implies_gain and (gain := offers.get("gain")) and gain.sure:
            offers["gain"] = Offer(None, (gain.sure, *gain.others))
        if "frequency" in offers:
            offers["frequency"] = _within_its_names(offers["frequency"], blank)
        return {
            key: replace(offer, others=_riskier(key, offer, key in self._options))
            for key, offer in offers.items()
        }

    def _in_a_heading(self, key: str, source: str) -> Statement | None:
        columns = [c for c in of_keys(self._columns, source) if c.heading.claim[1] == "value"]
        named = {column.heading.distance: column for column in columns if column.heading.distance}
        if len(named) != 1:
            return None
        ((distance, column),) = named.items()
        header = column.line or self._table.header
        own = HeadedColumn(column.index, Heading(column.heading.text, key), column.heading.text, line=header)
        return Statement(own, Cell(distance or ""), header, True)

    def _pick(self, blank: Record, values: Sequence[Value], offers: Mapping[str, Offer]) -> Picks:
        """What is sure, and for the other keys what the row's own results bear out."""
        usual: Picks = {key: offer.sure for key, offer in offers.items()}
        can_prove = self._implies_gain or of_keys(self._columns, CLAIMED)
        # The results may also show that a duty cycle or a loss was not applied.
        options = [
            [offer.sure, *offer.others, *[None] * bool(offer.sure and key in LOWERING)]
            for key, offer in offers.items()
        ]
        if not (can_prove and any(len(own) > 1 for own in options)):
            return usual
        guesses = not ("separation" in offers and offers["separation"].others)
        trials = []
        choices = itertools.product(*options)
        for choice in sorted(itertools.islice(choices, 20 * _MOST_TRIALS), key=lambda c: _changes(c, usual))[
            :_MOST_TRIALS
        ]:
            picks = dict(zip(offers, choice, strict=True))
            record = self._read(blank, values, picks, offers)
            merit = support(record, self._options, guesses).total + record.agreements
            merit -= len(record.conflicts) + len(record.faults)
            trials.append(((merit, -_changes(choice, usual)), picks))
        best = max(merit for merit, _ in trials)
        winners = [picks for merit, picks in trials if merit == best]
        return winners[0] if len({tuple(map(_meant, each.values())) for each in winners}) == 1 else usual

    def _read(
        self,
        blank: Record,
        values: Sequence[Value],
        picks: Picks,
        offers: Mapping[str, Offer],
        trusts_radiated: bool = True,
    ) -> Record:
        record = replace(
            blank,
            keys={},
            device_keys={},
            sources={},
            figures=[],
            totals=[],
            cautions=[],
            remarks=list(blank.remarks),
            faults=list(blank.faults),
        )
        stated: list[Value] = []
        for key, statement in picks.items():
            if statement:
                is_proved = statement is not offers[key].sure
                column = replace(statement.column, proof="The table's results bear it out." * is_proved)
                stated.append((column, statement.cell))
                where = f" ({statement.row.where()})" if statement.row.page else ""
                gave = f"'{excerpt(column.label, 120)}'{where} gave {key}: {excerpt(statement.text)}."
                record.remarks.append(f"{gave} {column.proof}".strip())
        reader = RowReader(record, [*values, *stated], self._mark, self._options)
        reader.read(trusts_radiated)
        _take_names(record, "frequency" in self._wanted)
        reader.check_bound()
        return record

    def _ask(self, record: Record, offers: Mapping[str, Offer], picks: Picks) -> None:
        faulty = {fault.column.key for fault in record.faults if fault.column}
        for key, offer in offers.items():
            if picks[key] or key in (*record.keys, *self._options, *faulty):
                continue
            declared = [each for each in offer.others if each.is_sure]
            if key in ("frequency", "separation") or (key == "gain" and declared and "power" in record.keys):
                answers = [
                    Answer(key, each.text)
                    for each in (declared or offer.others)[:_SHOWN]
                    if each.text[0] != "<"
                ]
                record.faults.append(
                    Fault(None, _ASKED[key], (*answers, Answer(key, None, MEASURES[key].example)))
                )
            elif key == "tune_up" and offer.others and _may_lack_tune_up(record):
                record.cautions.append(
                    f"The tolerance in '{excerpt(offer.others[0].column.label)}' was not added, as "
                    "the table may have it in. If it has not, give it with --tune-up."
                )
            elif offer.others and key != "tune_up":
                record.remarks.append(
                    f"Not used as {key}, for want of proof: '{excerpt(offer.others[0].column.label)}'."
                )


def _changes(choice: Sequence[Statement | None], usual: Picks) -> int:
    return sum(own is not other for own, other in zip(choice, usual.values(), strict=True))


def _meant(statement: Statement | None) -> float | Statement | None:
    """`20 cm` and `0.2 m` are one distance, and no rivals."""
    if statement is None or statement.key != "separation":
        return statement
    try:
        return round(read_quantity(statement.key, statement.text).si, 9)
    except InputError:
        return statement


def _riskier(key: str, offer: Offer, is_flagged: bool) -> tuple[Statement, ...]:
    """Arithmetic may overrule what is sure only towards more exposure, and a flag needs no proof."""
    if is_flagged or (offer.sure and key == "frequency"):
        return ()
    if offer.sure is None:
        return offer.others
    try:
        sure = read_quantity(key, offer.sure.text).si
        return tuple(
            s
            for s in offer.others
            if (read_quantity(key, s.text.lstrip("<≤")).si - sure) * MEASURES[key].worse > 0
        )
    except InputError:
        return ()


def _within_its_names(offer: Offer, record: Record) -> Offer:
    """A row's own names know its frequency better than the rest of the document does."""
    if any(map(frequency_in, record.names)):
        return Offer(None, ())
    if band := band_of(record):
        is_within = offer.sure and band.holds(read_frequencies(offer.sure.text))
        return Offer(offer.sure if is_within else None, ())
    return offer


def _take_names(record: Record, lacks_column: bool) -> None:
    """The frequency that a row's names give. One that is stated is held against the band that they name."""
    keys = record.keys
    if "frequency" in keys:
        spans = [span for text in keys["frequency"] for span in read_frequencies(text)]
        if record.name and (band := band_in(record.name)):
            record.agreements += band.holds(spans)
            keys |= {} if band.holds(spans) else {"band": band.name}
    elif named := next(filter(None, map(frequency_in, record.names)), None) if lacks_column else None:
        keys["frequency"] = [range_text(span) for span in named]
    elif lacks_column and (band := band_of(record)):
        keys |= {"band": band.name, "frequency": [range_text(span) for span in band.ranges]}
        record.is_from_band = True


def _may_lack_tune_up(record: Record) -> bool:
    sources = [record.sources[key] for key in ("power", "eirp", "erp") if key in record.keys]
    return any(column.heading.stage != "with_tune_up" for column in sources)
