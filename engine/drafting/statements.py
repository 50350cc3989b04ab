"""Values that a document states outside its result tables: in titles, notes and descriptions."""

import itertools
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

from engine.devices.frequencies import range_text, read_frequencies
from engine.devices.numerals import plain_text
from engine.devices.quantities import read_quantity, read_with_tolerance
from engine.devices.unit_spellings import MilliOrMegaError, read_unit
from engine.drafting.columns import HeadedColumn
from engine.drafting.forms import unmarked
from engine.drafting.headings import CLAIMED, FREQUENCY_KEYS, Heading, read_heading
from engine.drafting.lists import labelled
from engine.drafting.tables import unit_in
from engine.drafting.vocabulary import bare_words, has, says, vocabulary
from engine.errors import InputError
from engine.sources.cells import Cell, Row, looks_numeric

STATED_KEYS = ("gain", "separation", "tune_up", "cable_loss", "duty_cycle", "measured_at")

_N = r"[0-9]+(?:[.,][0-9]+)?"
_START = r"(?<![\w.,/^])"
_GROUPED = rf"(?:(?:(?<=[:=|~-] )|(?<=[:=|~-]))[0-9]{{1,2}} (?=[0-9]{{3}}\b)|(?<![0-9] )|(?=[0-9]{{4}})){_N}"
_SPAN = rf"{_GROUPED} ?(?:[kmg]hz)? ?(?:(?:-{{1,2}}|~|to) ?{_GROUPED} ?)?[kmg]hz"
# For each key: what a line must speak of, and how a value is written.
_SOUGHT = {
    "gain": ("", rf"(?:(?<![\w.,])|(?<=gain))(?:-?{_N} ?/ ?){{0,4}}[+-]? ?{_N} ?\(?db[id]\b"),
    "separation": (
        r"distance|separation|away|[rd] ?=|\bat\b|@",
        rf"{_START}(?:{_N} ?[-~] ?)?{_N} ?(?:[cm]?m|centimet[er]+s?)\b(?![/^²2])",
    ),
    "frequency": (r"freq|band|range|@|\bf ?=", rf"{_START}{_SPAN}\b"),
    "tune_up": (r"toleran|tune.?up", rf"(?<![0-9] )(?<![0-9m])± ?{_N} ?db\b"),
    "cable_loss": (r"\bloss", rf"{_START}{_N} ?db\b"),
    "duty_cycle": (r"\bduty", rf"{_START}(?:{_N} ?%|[0-9] ?/ ?[0-9]+(?![.,]?[0-9]))"),
    "measured_at": (r"db ?uv|field strength|measur", rf"{_START}(?:1|3|10|30) ?(?:m|met[er]+s?)\b(?![/^²2])"),
}
# What, standing just before a value, declares it.
_DECLARES = {
    "gain": r"(?:gain|antenna|ant\b|\bg ?=).*",
    "separation": r"(?:distance|separation|\b[rd])\b[^.;,0-9]{0,30}?(?:[:=]|\bis|\bof)? ?[≥>]?=? ?",
    "frequency": r"(?:(?:frequenc|freq\b|\bband)[^.;]{0,30}?(?:[:=|]|\bis\b).*|(?:@|\bf ?=) ?)",
}
_NOT_A_FREQUENCY = r"spacing|separation|bandwidth|step|rx|receiv\w*|downlink|clock|crystal|oscillator|limits?"
_BELOW = re.compile(r"(?i)(?:[<≤]=?|less than|within|up to|below|closer than) ?$")
_OF_A_TEST = 1.0
"""In metres. From here on, a test distance is that of a field strength more often than that of a person."""
_SHORT_LINE = 60
_LONGEST_LINE = 600


@dataclass(frozen=True, slots=True, eq=False)
class Statement:
    column: HeadedColumn
    cell: Cell
    row: Row
    is_sure: bool
    """It is declared, and not just mentioned."""
    subject: str = ""
    """The words that may say which radio it is of."""
    is_hedged: bool = False
    """It stands in a sentence of conditions or limits, as those of a regulation do."""

    @property
    def key(self) -> str:
        return self.column.key

    @property
    def text(self) -> str:
        unit = self.column.heading.unit if not re.search("[A-Za-z%]", self.cell.text) else ""
        return f"{self.cell.text} {unit}".strip()


def statements_in(row: Row) -> list[Statement]:
    if titled := titled_value(row):
        return [titled]
    line = "\n".join(plain_text(part) for part in " | ".join(row.texts)[:_LONGEST_LINE].splitlines())
    if not re.search("[0-9]", line) or any(cell.fault for cell in row.cells):
        return []
    return [found for key in _SOUGHT for found in _mentions(key, line, row)]


def titled_value(row: Row) -> Statement | None:
    """The value of a line such as `Antenna gain: 8 dBi`."""
    entry = labelled(row) if len(row.texts) <= 3 else None
    cells = [cell for cell in entry[1] if cell.own] if entry else []
    if entry is None or len(cells) != 1 or not looks_numeric(cells[0].text):
        return None
    heading = read_heading(entry[0].strip("#* "), unit_in(cells[0].text))
    if heading.key not in (*STATED_KEYS, "frequency") or len(heading.words.split()) > 4:
        return None
    cell = cells[0]._replace(text=unmarked(cells[0].text).strip(". "))
    try:
        read_unit(heading.spelled)
        if heading.key in FREQUENCY_KEYS:
            read_frequencies(cell.text, heading.unit)
        else:
            read_with_tolerance(heading.key, cell.text.lstrip("<≤"), heading.unit)
    except MilliOrMegaError as error:
        # It is a value all the same. Passed over as a note, it would leave an earlier line's in force.
        cell = cell._replace(fault=str(error))
    except InputError:
        return None
    if heading.key == "frequency" and has(_NOT_A_FREQUENCY, heading.words):
        return None
    found = Statement(HeadedColumn(-1, heading, heading.text, line=row), cell, row, True, entry[0])
    return replace(found, is_sure=False) if _is_of_a_test(found.key, found.text, entry[0]) else found


def _is_of_a_test(key: str, text: str, label: str) -> bool:
    with suppress(InputError):
        is_far = (
            key == "separation"
            and "separation" not in label.casefold()
            and read_quantity(key, text).si >= _OF_A_TEST
        )
        return says("test", label) and (is_far or key == "duty_cycle")
    return False


def _mentions(key: str, line: str, row: Row) -> Iterator[Statement]:
    topic, form = _SOUGHT[key]
    if not re.search(topic, line, re.IGNORECASE):
        return
    found = list(re.finditer(form, line, re.IGNORECASE))
    is_unsure = says("unsure", line) or (key != "separation" and bool(re.search("[<>≤≥]", line)))
    # "2 dBi for BT, 3 dBi for WiFi" has its subjects behind the values.
    is_behind = bool(found) and bool(
        re.match(r"\)? ?(?:\(? ?for\b|@|\([^()]*[A-Za-z]{2}[^()]*\).*db)", line[found[0].end() :], re.I)
    )
    edges = [0, *(match.start() if is_behind else match.end() for match in found), len(line)]
    subjects = [line[start:end] for start, end in itertools.pairwise(edges)][is_behind:]
    texts: dict[str, list[str]] = {}
    subject, is_sure = "", False
    for match, own in zip(found, subjects, strict=False):
        before, text = line[: match.start()], re.sub(r"[ (]", "", match[0].replace("to", "~"))
        words = own.replace(match[0], " ")
        subject = words if re.search("[A-Za-z]{2}|[0-9]", words) or key != "frequency" else subject
        declares = re.search(rf"(?is){_DECLARES[key]}$", before) if key in _DECLARES else None
        is_sure = bool(declares) and not is_unsure
        if key == "separation":
            is_sure = is_sure and (len(line) <= _SHORT_LINE or before.rstrip().endswith(("=", ":", "|")))
            label = read_heading(re.split(r"[.;,]", before)[-1].rstrip(" :=|")[-80:], "m")
            if label.key in ("ignore", "antenna_spacing") and says("range", label.text):
                continue
            is_sure = is_sure and not (
                label.choices
                or label.key == CLAIMED
                or _BELOW.search(before)
                or _is_of_a_test(key, text, before)
            )
        if key == "frequency":
            if declares and not has(_NOT_A_FREQUENCY, " ".join(bare_words(subject).split()[-4:])):
                with suppress(InputError):
                    is_unsure = is_unsure and not before.rstrip().endswith("@")
                    texts.setdefault(subject, []).extend(map(range_text, read_frequencies(text)))
            continue
        is_bound = key == "separation" and bool(_BELOW.search(before))
        for one in _values(key, match[0] if before.rstrip()[-1:].isalpha() else text):
            with suppress(InputError):
                value = "<" * is_bound + str(read_with_tolerance(key, one).worst)
                yield replace(_statement(key, value, row, is_sure, subject), is_hedged=is_unsure or is_bound)
    for subject, spans in texts.items():
        yield from [_statement(key, "; ".join(spans), row, not is_unsure, subject)] * bool(spans)


def _values(key: str, text: str) -> list[str]:
    """Of `5-10 mm` the nearer; of `2/5 dBi` both; and of `gain - 5 dBi` both, as the dash may be no sign."""
    unit, tight = re.sub(r".*[0-9]|[ (]", "", text), re.sub("[ (]", "", text)
    if key == "separation":
        return [re.sub(r"[-~].*", unit, tight)]
    if key == "gain":
        numbers = tight.removesuffix(unit).split("/")
        return [number + unit for number in numbers] + [tight[1:]] * text.lstrip().startswith("- ")
    return [tight]


def _statement(key: str, text: str, row: Row, is_sure: bool, subject: str) -> Statement:
    label = " ".join(" ".join(row.texts).split())
    return Statement(
        HeadedColumn(-1, Heading(label, key), label, line=row), Cell(text), row, is_sure, subject
    )


def is_a_note(row: Row) -> bool:
    """Whether a line belongs to the table above it."""
    return bool(re.match(rf"(?i)[#*]|(?:{vocabulary()['note']})\b", "".join(row.texts[:1])))
