"""Put the records of each device together as its draft: data, origins, notes and questions."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from engine.devices.likely import LIKELY
from engine.drafting.columns import HeadedColumn, describe
from engine.drafting.contradictions import contradictions, other_conditions
from engine.drafting.draft import Answer, Draft, Origin, Question
from engine.drafting.finding import Found
from engine.drafting.headings import CLAIMED
from engine.drafting.naming import name_records
from engine.drafting.records import Fault, Record
from engine.drafting.together import Together, read_together
from engine.drafting.weighing import Reading
from engine.errors import InputError, Problem, some_of
from engine.sources.cells import Row, excerpt

_ITEMS_TO_A_NOTE = 25
_SKIPPED_SHOWN = 10
_MAX_REMARKS = 50
_MAX_QUESTIONS = 1000
_NAMES_SHOWN = 5


@dataclass(slots=True)
class Gathered:
    """What has been found of the document as a whole."""

    found: Found
    readings: list[Reading]
    loose: list[Row]
    """The rows that are neither a header nor a transmitter."""
    questions: list[Question]
    remarks: list[str]
    columns: list[HeadedColumn] = field(default_factory=list)
    """Of tables that gave only results."""
    used_lines: set[int] = field(default_factory=set)

    def keep_tables(self) -> tuple[Answer, ...]:
        return (Answer("tables", tuple(reading.body.number for reading in self.readings)),)


def assemble(gathered: Gathered, records: Sequence[Record], default_name: str) -> Iterator[Draft]:
    file = gathered.found.setting.file
    devices: dict[str, list[Record]] = {}
    for record in records:
        devices.setdefault(record.device, []).append(record)
    if "" in devices and len(devices) == 2 and all(r.body.table.is_a_list for r in gathered.readings):
        devices = {max(devices): list(records)}  # one list names the product, and those after it go on
    if "" in devices and len(devices) > 1:
        message = "this row names no device, but others do. Fill in its device."
        raise InputError(Problem(message, devices[""][0].row.place(file)))
    notes = _notes(gathered)
    questions = gathered.questions + [
        Question(fault.message, reading.body.table.header_rows[0].place(file), fault.answers)
        for reading in gathered.readings
        for fault in reading.faults
    ]
    # Tables that share a heading share the answer too.
    questions = list(
        {
            (question.text, question.answers and str(question.answers)): question
            for question in reversed(questions)
        }.values()
    )[::-1]
    for label, own in devices.items():
        yield _draft(gathered, label, label or default_name, own, notes, questions, len(devices) == 1)


def _notes(gathered: Gathered) -> list[str]:
    columns = [column for reading in gathered.readings for column in reading.columns] + gathered.columns
    read, ignored = (list(dict.fromkeys(items)) for items in describe(columns))
    notes = [
        f"{opening}: {'; '.join(items[start : start + _ITEMS_TO_A_NOTE])}."
        for opening, items in (("Columns read", read), ("Columns ignored", ignored))
        for start in range(0, min(len(items), 10 * _ITEMS_TO_A_NOTE), _ITEMS_TO_A_NOTE)
    ]
    skipped = [row for row in gathered.loose if row.line not in gathered.used_lines]
    in_lists = {
        row.line for r in gathered.readings if r.body.table.is_a_list for row in r.body.table.header_rows
    }
    skipped = [row for row in skipped if row.line not in in_lists]
    if gathered.found.setting.is_prose:
        places = [f"{r.body.number} ({r.body.table.header.where()})" for r in gathered.readings]
        notes.insert(0, f"Tables read: {some_of(places, _ITEMS_TO_A_NOTE)}.")
        skipped = [row for reading in gathered.readings for row in reading.body.asides]
    if skipped:
        texts = [f"'{excerpt(' | '.join(row.texts), 60)}'" for row in skipped]
        notes.append(f"Rows not read as transmitters: {some_of(texts, _SKIPPED_SHOWN, '; ')}.")
    remarks = [
        *gathered.found.remarks,
        *gathered.remarks,
        *(text for r in gathered.readings for text in r.remarks),
    ]
    return notes + _few(remarks)


def _few(texts: Iterable[str]) -> list[str]:
    distinct = [excerpt(text, 4000) for text in dict.fromkeys(texts)]
    if len(distinct) > _MAX_REMARKS:
        distinct[_MAX_REMARKS:] = [f"{len(distinct) - _MAX_REMARKS} more remarks on the table are left out."]
    return distinct


def _draft(
    gathered: Gathered,
    label: str,
    name: str,
    records: list[Record],
    notes: Sequence[str],
    questions: Sequence[Question],
    is_alone: bool,
) -> Draft:
    setting = gathered.found.setting
    data: dict[str, Any] = {} if "name" in setting.options and not label else {"name": name}
    _check_across_rows(gathered, records, data)
    remarks = _few(remark for record in records for remark in record.remarks)
    if len({record.table for record in records}) > 1:
        remarks.append("The document holds several tables of transmitters, which were read as one device.")
    remarks += name_records(records)
    is_likely = setting.options.get("simultaneous") == LIKELY
    together = (
        read_together(records, gathered.readings, gathered.loose, is_likely) if is_alone else Together()
    )
    if "simultaneous" in setting.options:
        together.simultaneous, together.reason = None, ""
    origins = tuple(origin for record in records for origin in _origins(record))
    for record in records:
        if record.is_from_band:
            del record.keys["frequency"]
    separations = {record.keys.get("separation") for record in records}
    if len(separations) == 1:
        data["separation"] = separations.pop()
    data["transmitters"] = [_entry(record, "separation" in data) for record in records]
    against = contradictions(gathered.readings, records, gathered.loose) if is_alone else []
    against = [pair for pair in against if "gain" not in setting.options or "any gain" not in pair[1]]
    is_settled = "tables" in setting.options or setting.options.get("conflicts") == "claim"
    remedy = "Correct the table, or keep it as it is."
    questions = [
        *questions,
        *(
            Question(f"{text} {remedy}", row.place(setting.file), gathered.keep_tables())
            for row, text in against
            if not is_settled
        ),
    ]
    pictures = [
        f"{cell.fault[:1].upper()}{cell.fault[1:]}"
        for row in gathered.loose
        if row.page and not row.table
        for cell in row.cells
        if cell.fault
    ]
    cautions = _few(
        [
            *gathered.found.cautions,
            *pictures[:3],
            *(text for _, text in against if is_settled),
            *other_conditions(gathered.readings, setting.options),
            *(text for r in records for text in r.cautions),
            *together.cautions,
        ]
    )
    data |= {
        "simultaneous": together.simultaneous,
        "inferred": "simultaneous" if together.simultaneous == [] else None,
        CLAIMED: together.claims or None,
        "cautions": cautions or None,
    }
    data["notes"] = [excerpt(note, 4000) for note in (*notes, *remarks, together.reason) if note]
    asked = (*questions, *_questions(records, setting.file))
    places = tuple(record.row.place(setting.file) for record in records)
    present = {key: value for key, value in data.items() if value is not None}
    return Draft(present, origins, asked[:_MAX_QUESTIONS], setting.file, label, setting.options, places)


def _entry(record: Record, shares_separation: bool) -> dict[str, Any]:
    entry = {"name": record.keys["name"]} | {key: value for key, value in record.keys.items() if value != []}
    if shares_separation:
        entry.pop("separation", None)
    if CLAIMED in entry:
        entry[CLAIMED] = [
            {key: value for key, value in claim.items() if value} for claim in entry.pop(CLAIMED)
        ]
    return entry


def _check_across_rows(gathered: Gathered, records: Sequence[Record], data: dict[str, Any]) -> None:
    """Gather the device's own keys into `data`, and ask about a transmitter that two tables both give."""
    for record in records:
        for key, value in record.device_keys.items():
            if data.setdefault(key, value) != value:
                message = (
                    f"one device has one {key}, but here it is '{value}' and above '{data[key]}'. "
                    'If these are several devices, say which column names them: --column "HEADING=device".'
                )
                record.faults.append(Fault(None, message))
        if record.is_repeated and "tables" not in gathered.found.setting.options:
            message = "an earlier table has this transmitter too. Choose the tables to read."
            (every,) = gathered.keep_tables()
            others = tuple(number for number in every.value if number != record.table)
            record.faults.append(Fault(None, message, (Answer("tables", others), every)))


def _questions(records: Sequence[Record], file: str) -> Iterator[Question]:
    """One for each fault. Those that the same answer settles are one question."""
    alike: dict[object, list[tuple[Record, Fault]]] = {}
    for record in records:
        for fault in record.faults:
            key = (
                (fault.column and fault.column.label, str(fault.answers))
                if fault.answers
                else (id(record), fault)
            )
            alike.setdefault(key, []).append((record, fault))
    for found in alike.values():
        (record, (column, message, answers)), names = (
            found[0],
            list(dict.fromkeys(r.keys["name"] for r, _ in found)),
        )
        text = f"column '{excerpt(column.label)}': {message}" if column else message
        if (answers and len(names) < len(records)) or (len(names) > 1 and column):
            text += f" This concerns {some_of([excerpt(name, 40) for name in names], _NAMES_SHOWN)}."
        row = column.line if column and column.line else record.row
        yield Question(text, row.place(file, column.index if column else -1), answers)


def _origins(record: Record) -> Iterator[Origin]:
    values = {**record.keys, **record.keys.get("evaluated", {}), **record.device_keys}
    name = record.keys["name"]
    for key, value in values.items():
        text = "; ".join(value) if isinstance(value, list) and key != CLAIMED else str(value)
        if column := record.sources.get(key):
            certainty, why = _certainty(column)
            yield Origin(name, key, text, record.where(column), column.heading.text, certainty, why)
        elif key == "frequency":
            why = (
                "It is that of the band which the row names."
                if record.is_from_band
                else "The row's name has it."
            )
            yield Origin(name, key, text, record.row.where(), "", "inferred", why)


def _certainty(column: HeadedColumn) -> tuple[str, str]:
    if column.heading.mapped:
        return "told", "--column says so."
    if column.proof:
        return "proved", column.proof
    return (
        ("inferred", "No column gives it, and this line does.")
        if column.line
        else ("stated", "The heading says so.")
    )
