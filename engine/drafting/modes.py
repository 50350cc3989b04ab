"""Infer which rows are the mutually exclusive modes of one radio, by the likely grouping alone.

What the document itself adds, or calls simultaneous, outranks that inference.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from engine.devices.likely import likely_modes, with_likely_radios
from engine.devices.model import Transmitter
from engine.devices.vocabulary import spaced
from engine.drafting.records import Record
from engine.drafting.relations import transmitter_of
from engine.drafting.vocabulary import families, pattern, says, vocabulary
from engine.sources.cells import excerpt

_NAME_LENGTH = 200
_NAMES_SHOWN = 20


def merge_modes(records: Sequence[Record], titles: Sequence[str]) -> list[str]:
    """Give a radio to the rows under one merged name, and return a remark on that.

    The records have their final names. `titles` are their names as the document has them.
    """
    blocks: dict[int, list[tuple[Record, str]]] = {}
    for record, title in zip(records, titles, strict=True):
        if "radio" not in record.keys and record.name and not says("together", record.name):
            blocks.setdefault(record.block, []).append((record, title))
    taken, radios = _names_in(records), []
    for block in (block for block in blocks.values() if len(block) > 1):
        rows = [record for record, _ in block]
        for modes in likely_modes(_without_chains(rows)):
            radios.append(_as_one_radio([rows[i] for i in modes], block[0][1], taken))
    if not radios:
        return []
    listed = ", ".join(f"'{excerpt(radio, 40)}'" for radio in radios[:_NAMES_SHOWN])
    listed += ", ..." if len(radios) > _NAMES_SHOWN else ""
    return [f"The rows under one merged name were read as alternatives, which never send together: {listed}."]


def likely_radios(records: Sequence[Record]) -> dict[str, str]:
    """The radio of each row under the likely grouping, by the row's name."""
    transmitters = with_likely_radios([_transmitter(record) for record in records])
    return {each.name: each.radio or each.name for each in transmitters}


def keep_apart(records: Sequence[Record], together: Sequence[Sequence[Record]], is_likely: bool) -> None:
    """Give different radios to rows that transmit simultaneously, and that an inference would join.

    Each other row of their radio goes with the one that it is most like. `is_likely` says whether the likely
    grouping is in force: without it, a row that has no radio stays without one.
    """
    for rows in together:
        radios, taken = likely_radios(records), _names_in(records)
        joined: dict[str, list[Record]] = {}
        for row in (row for row in rows if _is_open(row)):
            joined.setdefault(radios[row.keys["name"]], []).append(row)
        for radio, anchors in ((radio, own) for radio, own in joined.items() if len(own) > 1):
            parts = [[anchor] for anchor in anchors]
            for row in (r for r in records if radios[r.keys["name"]] == radio and _is_open(r)):
                if (is_likely or "radio" in row.keys) and not any(row is anchor for anchor in anchors):
                    max(parts, key=lambda part: _likeness(row, part[0])).append(row)
            for part in parts:
                _as_one_radio(part, part[0].keys["name"], taken)


def named_in(sentence: str, records: Sequence[Record]) -> Iterator[list[Record]]:
    """For each inferred radio, the rows that a sentence on simultaneous transmission tells apart."""
    radios, words = likely_radios(records), f" {spaced(sentence)} "
    by_radio: dict[str, list[Record]] = {}
    for record in filter(_is_open, records):
        by_radio.setdefault(radios[record.keys["name"]], []).append(record)
    for rows in by_radio.values():
        kinds = families(" ".join(row.keys["name"] for row in rows))
        if says("every_row", sentence) and (not families(sentence) or families(sentence) & kinds):
            yield rows
            continue
        terms = [_terms(row.keys["name"]) for row in rows]
        silent = set.intersection(*terms)  # the terms that tell no row from another
        if families(sentence) - kinds:  # "WLAN and GSM or LTE" says nothing of GSM with LTE
            silent |= {term for own in terms for term in own if families(term)}
        named = {
            frozenset(term for term in own - silent if f" {term} " in words): row
            for row, own in zip(rows, terms, strict=True)
        }
        yield [row for own, row in named.items() if own]


def _terms(name: str) -> set[str]:
    """The words of a name and its pairs of words. A lone letter or a small number could be anything."""
    words = spaced(name).split()
    pairs = {" ".join(words[i : i + 2]) for i in range(len(words) - 1)}
    return pairs | {word for word in words if len(word) > 2 or (len(word) == 2 and word.isalpha())}


def _likeness(row: Record, anchor: Record) -> tuple[int, float]:
    """The terms that their names share, and then how near their frequencies are."""
    one, other = _transmitter(row), _transmitter(anchor)
    ends = [span.low.si for each in (one, other) for span in each.frequency[:1]]
    return len(_terms(one.name) & _terms(other.name)), -abs(ends[0] - ends[-1]) if ends else 0.0


def _is_open(record: Record) -> bool:
    """Whether the document leaves its radio to an inference."""
    return "radio" not in record.keys or "inferred" in record.keys


def _names_in(records: Sequence[Record]) -> set[str]:
    return {name for record in records for name in (record.keys["name"], record.keys.get("radio")) if name}


def _as_one_radio(rows: Sequence[Record], title: str, taken: set[str]) -> str:
    """A single row gets a radio too, so that no later inference joins it to another."""
    own = {row.keys["name"] for row in rows} - {row.keys.get("radio") for row in rows if len(rows) > 1}
    radio = stem = excerpt(title, _NAME_LENGTH)
    number = 1
    while radio in taken and radio not in own:
        radio = f"{stem} ({(number := number + 1)})"
    taken.add(radio)
    for row in rows:
        row.keys["radio"] = radio
        row.keys.pop("inferred", None)
        row.keys |= {"inferred": "radio"} if len(rows) > 1 else {}
    return radio


def _transmitter(record: Record) -> Transmitter:
    keys = record.keys
    return replace(transmitter_of(keys), name=keys["name"], radio=keys.get("radio"), band=keys.get("band"))


def _without_chains(rows: Sequence[Record]) -> list[Transmitter]:
    """Where a row gives the total of the chains, the single chains are in it, and do not add to it."""
    transmitters = [_transmitter(row) for row in rows]
    if not any(says("total", " ".join(row.qualifiers)) for row in rows):
        return transmitters
    words = pattern(f"{vocabulary()['one_chain']}|{vocabulary()['total']}")
    return [replace(each, name=re.sub(words, " ", spaced(each.name))) for each in transmitters]
