"""What a document says of transmitters that send together: its groups, beside its totals."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from engine.devices.likely import LIKELY
from engine.devices.numerals import plain_text
from engine.drafting.modes import keep_apart, likely_radios, named_in
from engine.drafting.records import Record
from engine.drafting.totals import adds_every_row, claim_of, members_of, printed_sums, totals_of
from engine.drafting.vocabulary import families, folded, says
from engine.drafting.weighing import Reading
from engine.sources.cells import Row, excerpt

_MOST_ROWS = 500
_LONGEST_LINE = 500
_MOST_SENTENCES = 20


@dataclass(slots=True)
class Together:
    simultaneous: str | list[list[str]] | None = None
    reason: str = ""
    """For that grouping."""
    claims: list[dict[str, Any]] = field(default_factory=list)
    cautions: list[str] = field(default_factory=list)


def read_together(
    records: Sequence[Record], readings: Sequence[Reading], loose: Sequence[Row], asks_for_likely: bool
) -> Together:
    """The records have their final names. Those that the document adds get different radios."""
    found = Together()
    if len(records) > _MOST_ROWS:
        return found
    tables = [(each, [r for r in records if r.table == each.body.number]) for each in readings]
    sums, claims = [], []
    for printed in printed_sums(loose):
        members = members_of(printed, records)
        if len(members) == len(printed.terms):
            claims.append(claim_of(printed, members))
            sums.append([record for record, _ in members])
        elif members:
            found.cautions.append(
                f"The sum in '{excerpt(' | '.join(printed.row.texts))}' has a term that is in no table. "
                "If that is another radio, it has not been judged."
            )
    radios = likely_radios(records)
    adds_each_radio = {*radios.values()} in [{radios[r.keys["name"]] for r in rows} for rows in sums]
    said = _sentences(loose)
    affirmed = [text for text in said if not says("never", text) and not says("condition", text)]
    together = [
        *sums,
        *(rows for reading, rows in tables if adds_every_row(reading, rows, radios)),
        *(rows for text in affirmed[:_MOST_SENTENCES] for rows in named_in(text, records)),
    ]
    keep_apart(records, [rows for rows in together if len(rows) > 1], asks_for_likely or adds_each_radio)
    radios = likely_radios(records)
    found.claims = [claim for reading, rows in tables for claim in totals_of(reading, rows, radios)] + claims
    _take_groups(records, radios, adds_each_radio, said, found)
    return found


def _sentences(loose: Sequence[Row]) -> list[str]:
    """Those that speak of simultaneous transmission."""
    lines = (plain_text(" ".join(row.texts))[:_LONGEST_LINE] for row in loose)
    sentences = (text for line in lines for text in re.split(r"(?<=[a-z])\. |;|\bbut\b", line))
    return [text for text in sentences if says("together", text)]


def _take_groups(
    records: Sequence[Record],
    radios: dict[str, str],
    adds_each_radio: bool,
    said: Sequence[str],
    found: Together,
) -> None:
    """Fewer rows add only where the document leaves no doubt of that."""
    every = set(radios.values())
    kinds = [next(filter(None, map(families, record.names)), frozenset()) for record in records]
    judged = frozenset[str]().union(*kinds)
    never = [text for text in said if says("never", text)]
    together = [text for text in said if text not in never and families(text)]
    for text in [text for text in together if families(text) - judged and not says("unsure", text)][
        : all(kinds)
    ]:
        found.cautions.append(
            f"The text names a radio that is in no table, and was not judged: '{excerpt(text, 160)}'."
        )
    is_grouped = len(every) < len({record.keys.get("radio") or record.keys["name"] for record in records})
    if is_grouped and adds_each_radio:
        found.simultaneous = LIKELY
        found.reason = (
            "The document adds one row of each radio, so the rows of a radio were taken to take turns."
        )
    elif (
        never
        and len(every) > 1
        and not (found.claims or together or any(says("proviso", text) for text in never))
    ):
        # Two radios of one family, such as Wi-Fi in two bands, may be meant as one.
        is_one_of_each = all(kinds) and len(judged) == len(every)
        for text in never:
            names_all = all(record.name and folded(record.name) in folded(text) for record in records)
            if (is_one_of_each and families(text) in (frozenset(), families(text) | judged)) or (
                names_all and len({r.name for r in records}) == len(records)
            ):
                found.simultaneous = []
                found.reason = (
                    f"No radios were taken to send together, as the document says: '{excerpt(text, 160)}'."
                )
