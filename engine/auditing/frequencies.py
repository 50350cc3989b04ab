"""The finding on a frequency that is not in the band which its row names."""

import dataclasses
from collections.abc import Sequence

from engine.auditing.effects import verdicts_from
from engine.auditing.findings import Finding
from engine.auditing.runs import Run
from engine.devices.bands import find_band
from engine.devices.frequencies import range_text
from engine.devices.model import FrequencyRange, Transmitter
from engine.results.result import Result
from engine.rulebook.model import Citation
from engine.runtime.binding import emitter
from engine.runtime.floats import FLOATS
from engine.runtime.ranges import points_of


def out_of_band(run: Run, position: int, result: Result) -> Finding:
    """The verdict that is right is taken to be that over the band."""
    band, own = run.band, run.transmitter
    assert band
    moved = dataclasses.replace(own, frequency=band.ranges)
    points = points_of(run.edition.program, emitter(run.edition, run.device, moved), FLOATS)
    stated, in_the_band = verdicts_from(points, position, result)
    source = band.source.split()[0].strip(",;").lower()
    return Finding(
        transmitter=own.name,
        check="band",
        field="frequency",
        claimed=_spans(own.frequency),
        right=None,
        reason=f"This frequency is not in {band.name}.",
        citation=Citation(
            "Band plan", band.name, source if source in ("primary", "secondary") else "unconfirmed"
        ),
        causes=_exchanged(run),
        verdict=in_the_band,
        claimed_verdict=stated,
        origin=_row_of(own),
        right_words=_spans(band.ranges),
    )


def _exchanged(run: Run) -> tuple[str, ...]:
    """With a row whose band holds this frequency, and whose frequency this band holds."""
    for other in run.device.transmitters:
        theirs = find_band(other.band) if other.band else None
        if (
            run.band
            and theirs
            and theirs.holds(run.transmitter.frequency)
            and run.band.holds(other.frequency)
        ):
            return (f"the frequencies of two rows are exchanged ({other.name})",)
    return ()


def _row_of(transmitter: Transmitter) -> str | None:
    """Only claims say where they are printed."""
    origin = next((claim.origin for claim in transmitter.claimed if claim.origin), None)
    return f"in the row of {origin}" if origin else None


def _spans(spans: Sequence[FrequencyRange]) -> str:
    return ", ".join(map(range_text, spans))
