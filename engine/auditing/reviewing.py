"""Review what a lab printed: the right figure, its clause, the likely cause and the effect."""

import datetime
from collections.abc import Iterator, Sequence

from engine.auditing.causes import Cell, likely_causes
from engine.auditing.claims import (
    ANY_CHECK,
    as_claimed,
    claims_of,
    owners,
    printed,
    require_known_names,
    set_aside,
)
from engine.auditing.effects import ROUNDED_ACROSS, across_the_limit, verdicts_with
from engine.auditing.findings import Agreement, Finding, Gap, Review, Unreviewed
from engine.auditing.frequencies import out_of_band
from engine.auditing.matching import Match, checks_meant, match_row
from engine.auditing.outcomes import Standing, review_word, row_standing
from engine.auditing.runs import Run
from engine.auditing.sums import Mode
from engine.auditing.totals import Entry, review_totals
from engine.devices.model import Claim, ClaimedOutcome, Device
from engine.evaluation import DeviceArgument, evaluate_under
from engine.loading import LoadOptions, load_device
from engine.results.result import Result
from engine.rulebook.catalog import Rulebook
from engine.rulebook.model import PASSING
from engine.rulebook.program import Edition
from engine.rulestore import RulesArgument, load_rules

__all__ = ["Finding", "Review", "review", "review_under"]

FOR_REVIEW: LoadOptions = {"conflicts": "claim"}
"""Where a lab's columns contradict each other, that is a finding and no reason to stop."""

_ELSEWHERE = Gap("It is for another jurisdiction or edition.")

_Causes = dict[tuple[int, int], tuple[str, ...]]
"""By the position of the row, and that of the claim in it."""


def review(
    device: DeviceArgument,
    jurisdiction: str | None = None,
    *,
    edition: str | int | None = None,
    as_of: datetime.date | str | None = None,
    rules: RulesArgument = None,
) -> Review:
    """Compare a device's `claimed` figures, or a table's own result columns, with the recomputed ones."""
    rulebook = load_rules(rules)
    chosen = rulebook.select(jurisdiction, edition, as_of)
    loaded = (
        device
        if isinstance(device, Device)
        else load_device(device, **(FOR_REVIEW | LoadOptions(rules=rules)))
    )
    return review_under(loaded, chosen, rulebook)


def review_under(device: Device, edition: Edition, rulebook: Rulebook) -> Review:
    require_known_names(device, rulebook)
    result = evaluate_under(device, edition, rulebook)

    def holds_here(claim: Claim | ClaimedOutcome) -> bool:
        if not claim.jurisdiction:
            return True
        owner = rulebook.select(claim.jurisdiction).info
        is_of_edition = ":" not in claim.jurisdiction or owner.name == result.edition
        return owner.jurisdiction == result.jurisdiction and is_of_edition

    rows = []
    for transmitter, judged in zip(device.transmitters, result._judgement.transmitters, strict=True):
        run = Run(result._rules, device, transmitter, judged.points)
        rows.append(Mode(run, match_row(run, list(filter(holds_here, transmitter.claimed)))))
    causes = _causes(rows, rulebook)
    entries: list[Entry] = []
    for position, row in enumerate(rows):
        words = list(filter(holds_here, row.run.transmitter.claimed_outcomes))
        entries += _of_row(row, words, position, causes, result)
    totals, words = (
        list(filter(holds_here, device.claimed)),
        list(filter(holds_here, device.claimed_outcomes)),
    )
    entries += review_totals(totals, words, rows, result)
    for owner in owners(device):
        entries += [
            set_aside(" + ".join(c.group) or owner.name, c, _ELSEWHERE)
            for c in claims_of(owner)
            if not holds_here(c)
        ]
    findings = tuple(entry for entry in entries if isinstance(entry, Finding))
    left = tuple(entry for entry in entries if isinstance(entry, Unreviewed))
    agreeing = tuple(entry for entry in entries if isinstance(entry, Agreement))
    return Review(result, findings, len(agreeing), tuple(map(str, left)), left, agreeing)


def _causes(rows: Sequence[Mode], rulebook: Rulebook) -> _Causes:
    """Column by column. The claims of a column name the same field of the same check, in the same unit."""
    columns: dict[tuple[str, str, str], tuple[dict[tuple[int, int], Cell], list[Cell]]] = {}
    for position, row in enumerate(rows):
        for index, match in enumerate(row.matches):
            if match.counterparts and not match.gap:
                claim = match.claim
                wrong, right = columns.setdefault((claim.check, claim.field, claim.figure.unit), ({}, []))
                if match.agrees:
                    right.append(Cell(claim, match.counterparts[0]))
                else:
                    wrong[position, index] = Cell(claim, match.counterparts[0])
    causes: _Causes = {}
    for wrong, right in columns.values():
        causes.update(zip(wrong, likely_causes(list(wrong.values()), right, rulebook), strict=True))
    return causes


def _of_row(
    row: Mode, words: Sequence[ClaimedOutcome], position: int, causes: _Causes, result: Result
) -> Iterator[Entry]:
    name, any_is_wrong = row.run.transmitter.name, False
    if row.run.is_out_of_band:
        yield out_of_band(row.run, position, result)
    for index, match in enumerate(row.matches):
        if match.gap:
            yield set_aside(name, match.claim, match.gap)
        elif match.agrees and not (across := across_the_limit(match, row.matches)):
            yield _right_figure(match)
        else:
            any_is_wrong = True
            why = (across, (ROUNDED_ACROSS,)) if match.agrees else (None, causes[position, index])
            yield _wrong_figure(match, position, result, *why)
    for word in words:
        standing = row_standing(row.run, result.transmitters[position], word, checks_meant(row.matches))
        # A lab may write Fail down all the rows of a sum that fails.
        if isinstance(standing, Standing) and not word.passes and _is_in_a_failing_group(position, result):
            standing = standing._replace(passes=False)
        yield review_word(name, word, standing, ("it follows from a wrong figure",) if any_is_wrong else ())


def _is_in_a_failing_group(position: int, result: Result) -> bool:
    return any(
        group.verdict not in PASSING and any(position in member.modes for member in members)
        for members, group in zip(result.device.groups, result.groups, strict=True)
    )


def _right_figure(match: Match) -> Agreement:
    claim = match.claim
    counterpart = next((each for each in match.counterparts if each.fits(claim)), match.counterparts[0])
    run, target = counterpart.run, counterpart.target
    rule, steps = run.rule(target.check), run.steps(target)
    citation = (
        run.report(rule).citation if rule else steps[-1].citation if steps else run.edition.info.citation
    )
    who = run.transmitter.name, rule.name if rule else claim.check, claim.field
    return Agreement(*who, printed(claim), claim.origin, as_claimed(claim, counterpart.right), citation)


def _wrong_figure(
    match: Match, position: int, result: Result, reason: str | None, causes: tuple[str, ...]
) -> Finding:
    claim, counterpart = match.claim, match.counterparts[0]
    run, target = counterpart.run, counterpart.target
    rule, steps = run.rule(target.check), run.steps(target)
    if rule is None:
        subject = result.transmitters[position]
        users = [
            c
            for c in (subject.governing, *subject.checks)
            if c and any(s.name == claim.field for s in c.steps)
        ]
        check = users[0].id if users and claim.check == ANY_CHECK else claim.check
        citation = steps[-1].citation
    else:
        report = run.report(rule)
        check, citation = report.id, report.citation
        if counterpart.right is None:
            reason = report.reason or f"This case has no {claim.field}."
        elif report.value is None and steps:  # a value that has no limit
            citation = steps[-1].citation
    verdict, claimed_verdict = verdicts_with(match, counterpart, position, result)
    return Finding(
        transmitter=run.transmitter.name,
        check=check,
        field=claim.field,
        claimed=printed(claim),
        right=as_claimed(claim, counterpart.right),
        reason=reason,
        citation=citation,
        causes=causes,
        verdict=verdict,
        claimed_verdict=claimed_verdict,
        origin=claim.origin,
        steps=steps,
    )
