"""The likely grouping: which rows are one radio's channels, modes, positions or antenna options.

Two rows take turns only if every word in which their names differ is understood. In doubt, they add.
"""

import re
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from engine.devices.bands import band_in, find_band, naming_words
from engine.devices.grouping import listed
from engine.devices.model import FrequencyRange, Transmitter
from engine.devices.vocabulary import spaced, vocabulary, whole_words, without

LIKELY = "likely"

_NUMBER = r"\d+(?:\.\d+)?"
_FREQUENCY = whole_words([rf"(?:\d+\.\d+ |\d{{3,}} )?{_NUMBER} (?:[kmg]hz|g)"])
_BARE_NUMBER = whole_words([r"\d+\.\d+|\d{3,}"])
_BAND_NUMBER = whole_words([r"(?:band|b|n) \d+"])
_LONGEST_SHOWN = 80


class _Kind(NamedTuple):
    """What the rows of one radio have in common."""

    family: str
    label: str
    """The technology, where it may send beside the others of its family."""
    unknown_words: str


def is_likely(simultaneous: object) -> bool:
    return isinstance(simultaneous, str) and simultaneous.strip().casefold() == LIKELY


def with_likely_radios(transmitters: Sequence[Transmitter]) -> tuple[Transmitter, ...]:
    """The same transmitters, with a `radio` on those that have none and are likely to take turns."""
    taken = {name for each in transmitters for name in (each.name, each.radio)}
    radios: dict[str, str] = {}
    for kind, rows in _sets_of_modes(transmitters):
        taken.add(name := _radio_name(kind, rows, taken))
        radios |= {row.name: name for row in rows}
    return tuple(
        replace(each, radio=radios[each.name], radio_is_inferred=True) if each.name in radios else each
        for each in transmitters
    )


def likely_modes(transmitters: Sequence[Transmitter]) -> list[list[int]]:
    """For each radio that the likely grouping would make, the positions of its modes."""
    positions = {id(each): position for position, each in enumerate(transmitters)}
    return sorted(sorted(positions[id(row)] for row in rows) for _, rows in _sets_of_modes(transmitters))


def _sets_of_modes(transmitters: Sequence[Transmitter]) -> Iterator[tuple[_Kind, list[Transmitter]]]:
    kinds: dict[_Kind, list[Transmitter]] = {}
    for each in transmitters:
        if each.radio is None and each.frequency and (kind := _kind(each)):
            kinds.setdefault(kind, []).append(each)
    for kind, alike in kinds.items():
        parts = (rows for near in _by_frequency(kind, alike) for rows in _by_telltales(kind, near))
        yield from ((kind, rows) for rows in parts if len(rows) > 1)


def turns_taken(before: Sequence[Transmitter], after: Sequence[Transmitter]) -> dict[str, str]:
    """For each radio that the likely grouping made, its rows in words."""
    rows: dict[str, list[str]] = {}
    for old, new in zip(before, after, strict=True):
        if new.radio and not old.radio:
            rows.setdefault(new.radio, []).append(new.name[:_LONGEST_SHOWN])
    return {radio: listed(names) for radio, names in rows.items()}


def _kind(row: Transmitter) -> _Kind | None:
    known, words = vocabulary(), spaced(row.name)
    technologies = {(each.family, each.name) for each in known.technologies_in(words)}
    bands = [find_band(row.band) if row.band else None, band_in(row.name)]
    if not technologies and _BAND_NUMBER.search(words):
        # "Band 2" does not say whose band it is, but its frequency does.
        bands += [band_in(f"{each.name} {row.name}") for each in known.technologies]
        bands[1:] = [next((b for b in bands[1:] if b and b.holds(row.frequency)), None)]
    technologies |= {(band.family, band.technology) for band in bands if band and band.family}
    families = {family for family, _ in technologies}
    labels = {name if name in known.concurrent else "" for _, name in technologies}
    if len(families) > 1 or len(labels) > 1:
        return None
    family = families.pop() if families else ""
    understood = [
        *naming_words(words),
        *known.settings.finditer(words),
        *_FREQUENCY.finditer(words),
        *(match for match in _BARE_NUMBER.finditer(words) if _is_its_frequency(float(match[0]), row)),
        *(_BAND_NUMBER.finditer(words) if family else ()),
    ]
    hardware = [match[0] for match in known.hardware.finditer(words)]
    unknown = without(words, [*understood, *known.hardware.finditer(words)])
    return _Kind(family, labels.pop() if labels else "", " ".join([*hardware, unknown]).strip())


def _is_its_frequency(number: float, row: Transmitter) -> bool:
    ends = [end for span in row.frequency for end in (span.low, span.high)]
    return any(abs(end.to(unit).value - number) < 1e-6 for end in ends for unit in ("MHz", "GHz"))


def _by_frequency(kind: _Kind, rows: Sequence[Transmitter]) -> Iterator[list[Transmitter]]:
    known = vocabulary()
    anywhere = kind.family in known.tuned_anywhere
    sets = known.tuned_apart if anywhere else known.tuning_sets
    near: dict[Hashable, list[Transmitter]] = {}
    start = 0.0
    for row in sorted(rows, key=_lowest):
        key: Hashable = next((one for one in sets if all(_inside(s, one) for s in row.frequency)), None)
        if key is None and not anywhere:
            reach = 1 + known.tuning_spread
            start = start if _lowest(row) <= start * reach else _lowest(row)
            close = all(span.high.si <= start * reach for span in row.frequency)
            # A row with several ranges may stand for radios that send at once.
            key = start if close else row.frequency if len(row.frequency) == 1 else row.name
        near.setdefault(key, []).append(row)
    yield from near.values()


def _by_telltales(kind: _Kind, rows: list[Transmitter]) -> Iterator[list[Transmitter]]:
    """Part the rows where their frequencies show that the names hide two transmitters."""
    known = vocabulary()
    numbers = {row.name: tuple(known.channel_number.findall(spaced(row.name))) for row in rows}
    # Two channels cannot have one frequency, so "CH0" and "CH1" are then chains.
    seen: dict[Hashable, tuple[str, ...]] = {}
    chains = any(seen.setdefault(row.frequency, own) != own for row in rows if (own := numbers[row.name]))
    marks = {row.name: known.telltales.get(round(_lowest(row)), "") for row in rows}
    mixed = not kind.family and len(set(marks.values()) - {""}) > 1
    parts: dict[Hashable, list[Transmitter]] = {}
    for row in rows:
        key = (numbers[row.name] if chains else (), (marks[row.name] or row.frequency) if mixed else "")
        parts.setdefault(key, []).append(row)
    yield from parts.values()


def _lowest(row: Transmitter) -> float:
    return min(span.low.si for span in row.frequency)


def _inside(span: FrequencyRange, wide: FrequencyRange) -> bool:
    return wide.low.si <= span.low.si and span.high.si <= wide.high.si


def _radio_name(kind: _Kind, rows: Sequence[Transmitter], taken: set[str | None]) -> str:
    known = vocabulary()
    technology = kind.label or next((t.name for t in known.technologies if t.family == kind.family), "")
    megahertz = _lowest(rows[0]) / 1e6
    where = f"{int(megahertz / 100) / 10:g} GHz" if megahertz >= 1000 else f"{megahertz:.3g} MHz"
    if kind.family in known.tuned_anywhere:
        technology, where = kind.label or kind.family.capitalize(), ""
    words = [technology, where, kind.unknown_words[:_LONGEST_SHOWN], "radio"]
    name = stem = re.sub(" +", " ", " ".join(words)).strip()
    number = 1
    while name in taken:
        name = f"{stem} {(number := number + 1)}"
    return name
