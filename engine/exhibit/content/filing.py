"""What a certification body asks for beside the calculation, and what of that is still missing."""

import re
from collections.abc import Iterator, Sequence

from engine.devices.filing import filing_of
from engine.devices.keys import POWER_KEYS
from engine.devices.model import Device, Transmitter
from engine.errors import some_of
from engine.exhibit.content.assessment import Assessment
from engine.exhibit.content.phrases import NOTHING, clause, names
from engine.exhibit.document import Block, Header, Paragraph, Span, TableBlock, TableRow, text
from engine.results.notation import with_symbols
from engine.results.result import Result

NOT_DECLARED = "not declared"
_NAMED = 4
_COLUMNS = {
    "antenna_type": "Antenna type",
    "tune_up": "Tune-up tolerance",
    "power_source": "Source of the power",
    "gain_source": "Source of the gain",
}
_WANTED = {
    "separation_reason": "why the separation is kept in use",
    "antenna_type": "what type the antenna is",
    "tune_up": "whether the power includes the tune-up tolerance",
    "power_source": "which report the power comes from",
    "gain_source": "where the antenna gain comes from",
}


def basis_of_the_values(device: Device) -> Iterator[Block]:
    """Transmitters with the same entries share a row."""
    entries = {each.name: _entries(device, each) for each in device.transmitters}
    rows: dict[tuple[str, ...], list[str]] = {}
    reasons: dict[str, list[str]] = {}
    for name, own in entries.items():
        rows.setdefault(tuple(own.get(key, NOTHING) or NOT_DECLARED for key in _COLUMNS), []).append(name)
        reasons.setdefault(own["separation_reason"] or f"This is {NOT_DECLARED}.", []).append(name)
    yield TableBlock(
        tuple(map(Header, ("Transmitters", *_COLUMNS.values()))),
        tuple(
            TableRow((text(", ".join(own) if len(rows) > 1 else "all"), *map(text, cells)))
            for cells, own in rows.items()
        ),
        text("Antennas, and the basis of the declared values"),
    )
    for reason, whose in reasons.items():
        subjects = text(" for ", ", ".join(whose)) if len(reasons) > 1 else ""
        yield Paragraph(text(Span("Why the separation is kept", "strong"), subjects, ": ", reason))


def _entries(device: Device, transmitter: Transmitter) -> dict[str, str]:
    """Those that the transmitter needs. One that is not declared is empty."""
    texts, keys = filing_of(device, transmitter), ["separation_reason", "antenna_type", "power_source"]
    keys += ["gain_source"] if transmitter.gain else []
    entries = {key: texts.get(key, "") for key in keys}
    if any(getattr(transmitter, key) for key in POWER_KEYS):
        powers = (each.text for each in transmitter.as_written if each.key in POWER_KEYS)
        is_written = any(re.search(r"±|\+ ?/? ?-|[0-9)] ?\+", power) for power in powers)
        included = "included in the power" if texts.get("tune_up") or is_written else ""
        entries["tune_up"] = "added to the power" if transmitter.tune_up else included
    return entries


def printed_under(place: str, assessment: Assessment) -> Iterator[Paragraph]:
    """The sentences that the rule files give for this device under a heading of the report."""
    for remark, message, subjects in assessment.sentences(place):
        whose = text(names(subjects), ": ") if len(subjects) < len(assessment.positions) else ""
        yield Paragraph(text(whose, with_symbols(message), " (", clause(remark.citation), ")"))


def missing_from_the_filing(results: Sequence[Result]) -> Iterator[str]:
    """Warnings for whoever files these results. They are of one device."""
    device = results[0].device
    for info in {result._rules.info.title: result._rules.info for result in results}.values():
        if info.in_force_until or info.superseded_by:
            state = f"was closed on {info.in_force_until}" if info.in_force_until else "is superseded"
            later = next(result._successor for result in results if result._rules.info == info)
            remedy = f" The newest edition is -j {info.jurisdiction}:{later.info.name}." if later else ""
            yield f"{info.title} {state}, so a filing under it may be refused.{remedy}"
        for label in info.identifiers:
            if not any(_plain(own).startswith(_plain(label)) for own, _ in device.identifiers):
                remedy = f"Give it under 'identifiers', or --identifier \"{label}=...\"."
                yield f"The filing copy lacks the identifier {label}. {remedy}"
    if not device.model:
        yield "The filing copy lacks the model. Give it as 'model', or --model."
    entries = {each.name: _entries(device, each) for each in device.transmitters}
    for key, what in _WANTED.items():
        if lacking := [name for name, own in entries.items() if own.get(key) == ""]:
            whose = f" for {some_of(lacking, _NAMED)}" if len(lacking) < len(entries) else ""
            remedy = (
                "Give 'tune_up' beside the power, or 'tune_up: included' under 'filing'."
                if key == "tune_up"
                else f"Give '{key}' under 'filing', or --filing \"{key}=...\"."
            )
            yield f"The filing copy does not say {what}{whose}. {remedy}"


def _plain(label: str) -> str:
    return re.sub(r"\W|_", "", label).casefold()
