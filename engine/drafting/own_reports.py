"""Read one of this product's own reports back, from the tables that it shows.

It declares more than a lab's table can, such as chains, dishes and groups, and its wording is known exactly.
"""

import itertools
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from engine.devices.claims import OUTCOME
from engine.devices.evaluated import SETUP_KEYS
from engine.devices.keys import EVALUATED
from engine.devices.numerals import plain_text
from engine.drafting.draft import Draft, Origin, Question
from engine.drafting.finding import Found
from engine.drafting.headings import CLAIMED
from engine.results.wording import ASSUMED, DEFAULT, INFERRED, sentence_case
from engine.rulebook.inputs import INPUTS
from engine.rulebook.model import Check
from engine.rulebook.program import Edition
from engine.rulestore import further_keys, load_rules
from engine.sources.cells import Row, has_no_value, looks_numeric

_DECLARATION = re.compile(r"[0-9]* ?The device as declared")
_CAPTION = re.compile(r"Table [0-9]+\. (.+)")
_ASSESSMENT = re.compile(r"[0-9]* ?Assessment under (.+)")
_UNIT = re.compile(r".*\(([^()]+)\)")
_AMOUNT = r"(-?[0-9][0-9.e+-]* [^ ,]+)"
_PLAIN = {
    **{"Radio": "radio", "Band": "band", "Copies": "count", "Tune-up": "tune_up", "Cable loss": "cable_loss"},
    **{"Duty cycle": "duty_cycle", "Period": "duty_period", "Separation": "separation"},
}
_OTHER_HEADINGS = ("No.", "Transmitter", "Frequency", "Power", "Antenna gain", "Evaluated elsewhere")
_CONDITIONS = ("category", "exposure", "body_part", "reflection", "antenna_spacing")
_TITLE = "RF exposure evaluation"
_OF_THE_REPORT = ("Report number", "Revision", "Applicant", "Assessed under", "Date")
_TOGETHER = "Sending together"
_WORDS = {"head and body": "head_body", "from the ground": "ground"}
_OUTCOMES = {"pass": "Pass", "fail": "Fail", "not met": "Fail"}


@dataclass(slots=True)
class _Shown:
    """A captioned table, with the edition under whose assessment it stands."""

    caption: str
    edition: str
    rows: list[Row] = field(default_factory=list)

    def records(self) -> Iterator[tuple[Row, dict[str, tuple[int, str]]]]:
        """Each row with its cells by heading. A header that stands again on a new page is left out."""
        rows = [row for row in self.rows if row.table]
        headings = [_flat(cell.text) for cell in rows[0].cells] if rows else []
        for row in rows[1:]:
            if (
                row.position == 1
                and [_flat(cell.text) for cell in row.cells] != headings
                and len(row.cells) != len(headings)
            ):
                return
            if [_flat(cell.text) for cell in row.cells] != headings:
                yield row, {heading: (index, row.at(index).own) for index, heading in enumerate(headings)}


def read_own_report(found: Found, default_name: str) -> Draft | None:
    start = next((i for i, row in enumerate(found.rows) if _DECLARATION.fullmatch(_line(row))), None)
    tables = list(_tables(found.rows[start:])) if start is not None else []
    if [table.caption for table in tables[:2]] != ["Transmitters", "Conditions of use"]:
        return None
    file, rows = found.setting.file, list(tables[0].records())
    entries = [_transmitter({heading: text for heading, (_, text) in cells.items()}) for _, cells in rows]
    for entry in entries:
        if "radio" not in entry and any(other.get("radio") == entry["name"] for other in entries):
            entry["radio"] = entry["name"]
    data = {"name": default_name, **_identification(found.rows[:start]), "transmitters": entries}
    further = {sentence_case(key.title): key for key in further_keys(found.setting.options.get("rules"))()}
    for entry, (_, cells) in zip(entries, rows, strict=True):
        for heading, (_, cell) in cells.items():
            if heading not in (*_PLAIN, *_OTHER_HEADINGS) and not has_no_value(cell):
                own = further.get(heading)  # one that no rule file declares is refused with the device
                (data if own and own.owner == "device" else entry)[own.key if own else heading] = _flat(cell)
    conditions = {key: value.removesuffix(DEFAULT) for key, value in _pairs(tables[1].rows)}
    together = conditions.get(_TOGETHER, "").removesuffix(ASSUMED)
    if together.endswith(INFERRED):
        together, data["inferred"] = together.removesuffix(INFERRED), "simultaneous"
    names = {_tight(name): name for entry in entries for name in (entry["name"], entry.get("radio")) if name}
    groups = [_members(text, names) for text in _tight(together).split(";")]
    questions = [
        Question(cell.fault, row.place(file))
        for t in tables[:2]
        for row in t.rows
        for cell in row.cells
        if cell.fault
    ]
    for key in _CONDITIONS:
        if (value := conditions.get(_label(key))) is None:
            questions.append(
                Question(
                    f"this report does not show the {INPUTS[key].title}. Write it anew.",
                    rows[0][0].place(file),
                )
            )
        elif not value.startswith("not declared"):
            data[key] = _WORDS.get(value, value)
    if together == "none" or all(groups):
        data["simultaneous"] = [group for group in groups if group]
    data[CLAIMED] = _claims(tables[2:], entries, names)
    data["notes"] = ["This is a report of this program, and was read from its tables."]
    origins = tuple(
        Origin(
            entry["name"], heading, _flat(text), row.where(index), heading, "stated", "The heading says so."
        )
        for entry, (row, cells) in zip(entries, rows, strict=True)
        for heading, (index, text) in cells.items()
        if not has_no_value(text) and heading not in ("No.", "Transmitter")
    )
    places = tuple(row.place(file) for row, _ in rows)
    return Draft(data, origins, tuple(questions), file, "", found.setting.options, places)


def _line(row: Row) -> str:
    return _flat(" ".join(row.texts))


def _flat(text: str) -> str:
    """A line that a narrow cell has broken after a hyphen or a slash goes on without a space."""
    return " ".join(re.sub(r"(?<=\S[-/])\n", "", text.replace("\u200b", "").replace("\xad", "")).split())


def _tight(text: str) -> str:
    return "".join(_flat(text).split())


def _label(key: str) -> str:
    return INPUTS[key].title.capitalize()


def _tables(rows: Sequence[Row]) -> Iterator[_Shown]:
    edition, table = "", None
    for row in rows:
        line = _line(row)
        if not row.table and (caption := _CAPTION.fullmatch(line)):
            table = _Shown(caption[1], edition)
            yield table
        elif not row.table and (assessment := _ASSESSMENT.fullmatch(line)):
            edition, table = assessment[1], None
        elif table and (row.table or table.caption == "Conditions of use"):
            table.rows.append(row)
        elif table and table.rows:
            table = None


def _pairs(rows: Sequence[Row]) -> Iterator[tuple[str, str]]:
    """Rows that are set closely may come as one, with a line for each."""
    labels = [*map(_label, _CONDITIONS), _TOGETHER]
    last: list[str] = []
    for row in rows:
        keys, values = row.at(0).text.split("\n"), row.at(1).text.split("\n")
        if len(keys) > 1 and len(keys) <= len(values) and set(keys) <= set(labels):
            yield from zip(keys, map(_flat, values), strict=False)
            last = [keys[-1], " ".join(values[len(keys) - 1 :])]
        elif label := next((label for label in labels if _line(row).startswith(label)), None):
            last = [label, _line(row).removeprefix(label)]
        elif last:
            last[1] += f" {_line(row)}"
        if last:
            yield last[0], _flat(last[1])


def _identification(rows: Sequence[Row]) -> dict[str, Any]:
    titles = tuple(edition.info.title for edition in load_rules().editions())
    rows = rows[next((i for i, row in enumerate(rows) if _line(row) == _TITLE), 0) :]  # past a letterhead
    first_table = next((row.table for row in rows if row.table), 0)
    lines = itertools.takewhile(
        lambda row: (
            not row.table
            and not _line(row).startswith(("Report number", "Assessed under", "1 Conclusion", *titles))
        ),
        rows[1:],
    )
    pairs = {
        _flat(row.at(0).text): _flat(row.at(1).text)
        for row in rows
        if row.table == first_table and row.page <= 1 and len(row.texts) == 2
    }
    data = {key: pairs.pop(key.capitalize(), None) for key in ("model", "manufacturer")}
    identifiers = {label: text for label, text in pairs.items() if label not in _OF_THE_REPORT}
    name = " ".join(map(_line, lines))
    return {
        key: value for key, value in (("name", name), *data.items(), ("identifiers", identifiers)) if value
    }


def _transmitter(cells: Mapping[str, str]) -> dict[str, Any]:
    filled = {heading: text for heading, text in cells.items() if not has_no_value(text)}
    entry: dict[str, Any] = {"name": _flat(cells.get("Transmitter", ""))}
    entry |= {key: _flat(filled[heading]) for heading, key in _PLAIN.items() if heading in filled}
    if entry.get("radio", "").endswith(INFERRED):
        entry |= {"radio": entry["radio"].removesuffix(INFERRED), "inferred": "radio"}
    entry["frequency"] = [
        span.strip() for span in re.findall(r".+?Hz(?! - )", _flat(filled.get("Frequency", "")))
    ]
    if power := re.fullmatch(r"(.+?)(?: (EIRP|ERP)| at (.+))?", _flat(filled.get("Power", ""))):
        entry |= (
            {"field_strength": power[1], "measured_at": power[3]}
            if power[3]
            else {(power[2] or "power").lower(): power[1]}
        )
    entry |= _antenna(plain_text(_flat(filled.get("Antenna gain", ""))))
    if results := plain_text(_flat(filled.get("Evaluated elsewhere", ""))):
        results, _, setup = results.partition("found at")
        titles = {each.key: each.title.removeprefix("evaluated ") for each in EVALUATED}
        entry["evaluated"] = _amounts(results, titles)
        entry["evaluated"] |= (
            {"at": _amounts(setup, {key: key.replace("_", " ") for key in SETUP_KEYS})} if setup else {}
        )
    return entry


def _antenna(text: str) -> dict[str, Any]:
    forms = {
        "array": r"\b((?:un)?correlated|cross polarized)",
        "antenna": r"(full size)",  # where 0.2.0 printed it
        "diameter": rf"dish of {_AMOUNT}",
        "efficiency": rf"{_AMOUNT} efficient",
    }
    keys: dict[str, Any] = {}
    for key, form in forms.items():
        if found := re.search(form, text):
            keys[key], text = found[1], text.replace(found[0], "")
    # What is left over goes on as it is, so that anything unexpected is refused.
    gains = re.split(r"(?<=[a-z]) (?=-?[0-9])", text.strip()) if text.strip() else []
    return keys | ({"gain": gains} if gains else {})


def _amounts(text: str, titles: Mapping[str, str]) -> dict[str, str]:
    found = {
        key: re.search(rf"(?<![0-9])(?<!absorbed ){re.escape(title)} {_AMOUNT}", text)
        for key, title in titles.items()
    }
    amounts = {key: match[1] for key, match in found.items() if match}
    for match in filter(None, found.values()):
        text = text.replace(match[0], "")
    return amounts | ({text.strip(" ,"): ""} if text.strip(" ,") else {})


def _members(text: str, names: Mapping[str, str]) -> list[str]:
    """The names in `A+B`, where a name may hold a plus sign too. Empty if they cannot be told."""
    if text in names:
        return [names[text]]
    for link in re.finditer(r"\+|or", text):
        if text[: link.start()] in names and (rest := _members(text[link.end() :], names)):
            return [names[text[: link.start()]], *rest]
    return []


def _claims(
    tables: Sequence[_Shown], entries: Sequence[dict[str, Any]], names: Mapping[str, str]
) -> list[dict[str, Any]]:
    """Add each transmitter's figures to its entry, and give those of the groups."""
    editions = {_tight(edition.info.title): edition for edition in load_rules().editions()}
    by_name = {_tight(entry["name"]): entry for entry in entries}
    totals = []
    for table in (table for table in tables if _tight(table.edition) in editions):
        edition, group = editions[_tight(table.edition)], list[str]()
        owner = {"jurisdiction": f"{edition.info.jurisdiction}:{edition.info.name}"}
        title = re.sub(r" at [0-9.e+-]+ \w+$", "", table.caption)
        for row, cells in table.records():
            name = _tight(cells.get("Transmitter", (0, ""))[1])
            checks = edition.rules.sums if "Term" in cells else edition.rules.checks
            check = next((check for check in checks if check.title == title), None)
            if check and check.grants == "nothing":  # it only guards another, and is judged with that
                break
            if check and "Term" in cells:
                group = _members(name, names) if len(row.texts) == 1 else group
                totals += [
                    {"group": group, **claim, **owner}
                    for claim in _figures(edition, check, row, cells)
                    if group and cells["Result"][1]
                ]
            elif check and name in by_name and "Limit" in " ".join(cells):
                by_name[name].setdefault(CLAIMED, []).extend(
                    claim | owner for claim in _figures(edition, check, row, cells)
                )
    return totals


def _derived_columns(edition: Edition, check: Check) -> dict[str, str]:
    """By their headings. A greatest gain allows for the sums, and so is no figure of this check."""
    return {
        heading.replace("_", "").casefold(): name
        for test in check.tests
        for name, source in test.derived
        if not edition.finds(source)
        for heading in (name, edition.symbols.get(source, name))
    }


def _figures(
    edition: Edition, check: Check, row: Row, cells: Mapping[str, tuple[int, str]]
) -> Iterator[dict[str, str]]:
    derived = _derived_columns(edition, check)
    headings = list(cells)
    limit = next((heading for heading in headings if re.fullmatch(r"Limit(?: \(.*\))?", heading)), None)
    for heading, (index, text) in cells.items():
        unit, bare = _UNIT.fullmatch(heading), heading.partition(" (")[0].casefold()
        name = {"term": "value", "ratio": "ratio", "limit": "limit"}.get(bare) or derived.get(_tight(bare))
        if heading == "Result" and _flat(text) in _OUTCOMES:
            yield {
                "check": check.name,
                "field": OUTCOME,
                "figure": _OUTCOMES[_flat(text)],
                "origin": row.where(index),
            }
        elif name and looks_numeric(text) and not text.startswith("<"):
            yield {
                "check": check.name,
                "field": name,
                "figure": f"{_flat(text)} {unit[1] if unit else ''}".strip(),
                "origin": row.where(index),
            }
    if limit:  # the value stands just before it, under a title of its own
        index = cells[limit][0] - 1
        unit = _UNIT.fullmatch(_flat(cells[limit][1]) and limit)
        if looks_numeric(text := _flat(row.at(index).text)):
            yield {
                "check": check.name,
                "field": "value",
                "figure": f"{text} {unit[1] if unit else ''}".strip(),
                "origin": row.where(index),
            }
