"""The notes on a device's bands, and on the verdict that its likely grouping would give."""

import dataclasses
from collections.abc import Iterator

from engine.devices.bands import Band, find_band
from engine.devices.fields import Fields
from engine.devices.frequencies import range_text
from engine.devices.grouping import find_groups
from engine.devices.likely import turns_taken, with_likely_radios
from engine.devices.model import Device, FrequencyRange
from engine.documents.located import Document
from engine.results.model import Note
from engine.rulebook.model import EVALUATION_REQUIRED, VERDICTS
from engine.rulebook.program import Edition
from engine.runtime.judging import judge_device

_CONFIRMED = {"PRIMARY": "was read in", "SECONDARY": "is not confirmed against its standard, but taken from"}
_RADIOS_SHOWN = 5


def on_the_bands(device: Device) -> Iterator[Note]:
    """One note for each source that gave frequencies, and a caution for each frequency outside its band."""
    by_source: dict[tuple[str, str], list[tuple[str, Band]]] = {}
    for each in device.transmitters:
        if each.band is None or (band := find_band(each.band)) is None:
            continue
        if each.frequency == band.ranges:
            by_source.setdefault((band.source, band.seen_in), []).append((each.name, band))
        elif not band.holds(each.frequency):
            message = (
                f"{_spans(each.frequency)} is not within the band {band.name} ({_spans(band.ranges)}). "
                "The verdict is for the frequency, and not for the band. Correct one of the two."
            )
            yield Note("assumed", message, None, (each.name,), caution=True)
    for named in by_source.values():
        bands = list({band.name: band for _, band in named}.values())
        yield Note("assumed", _taken_from(bands), None, tuple(name for name, _ in named))


def _taken_from(bands: list[Band]) -> str:
    first = bands[0]
    how = _CONFIRMED.get(first.source.partition(",")[0], "is not confirmed:")
    source = f"{how} {first.seen_in} ({first.source.lower()} source)."
    if len(bands) == 1:
        what = f"the band {first.name}, in which a user device sends: {_spans(first.ranges)}"
        return f"The frequency is that of {what}. This range {source} {first.remark}".strip()
    ranges = "; ".join(f"{band.name}, {_spans(band.ranges)}" for band in bands)
    remarks = "".join(f" {band.name}: {band.remark}" for band in bands if band.remark)
    return (
        f"The frequencies are those in which a user device sends in each band: {ranges}. "
        f"Each range {source}{remarks}"
    )


def on_the_likely_grouping(edition: Edition, device: Device, rank: int) -> Iterator[Note]:
    # Taking turns only takes terms out of sums, so it cannot change the best verdict.
    if device.simultaneous is not None or not device.groups or rank == 0:
        return
    transmitters = with_likely_radios(device.transmitters)
    if not (turns := list(turns_taken(device.transmitters, transmitters).values())):
        return
    groups, _ = find_groups(Fields(Document({})), transmitters, None)
    likely = judge_device(edition, dataclasses.replace(device, transmitters=transmitters, groups=groups))
    if not likely.refused and likely.rank != rank:
        more = f"; and {len(turns) - _RADIOS_SHOWN} more sets" if len(turns) > _RADIOS_SHOWN else ""
        message = (
            f"All radios were added, which gives {VERDICTS[rank]}. The likely grouping gives "
            f"{VERDICTS[likely.rank]}. In it these take turns: {'; '.join(turns[:_RADIOS_SHOWN])}{more}. "
            "If they do, give --simultaneous likely."
        )
        yield Note("assumed", message, None, caution=likely.rank < EVALUATION_REQUIRED <= rank)


def _spans(spans: tuple[FrequencyRange, ...]) -> str:
    return ", ".join(range_text(span) for span in spans)
