"""Review a row's word Pass or Fail, which speaks of the check that its figures are for."""

import dataclasses
from collections.abc import Sequence
from typing import NamedTuple

from engine.auditing.claims import ANY_CHECK, printed, set_aside
from engine.auditing.findings import Agreement, Finding, Gap, Unreviewed
from engine.auditing.matching import NO_SUCH_CHECK
from engine.auditing.runs import Run, Target, steps_to_ratio
from engine.devices.claims import OUTCOME, word_for
from engine.devices.model import ClaimedOutcome
from engine.results.findings import verdict_of
from engine.results.model import CheckResult, Subject
from engine.results.steps import Step
from engine.results.wording import comparison, spoken
from engine.rulebook.model import EVALUATION_REQUIRED, EXCEEDS_LIMIT, PASSING, VERDICTS, Citation


class Standing(NamedTuple):
    """Whether a transmitter or a group passes, and by what."""

    passes: bool
    reason: str
    check: str
    citation: Citation
    verdict: str
    steps: tuple[Step, ...] = ()
    grants: str = PASSING[-1]
    """The verdict that a pass by that check would be."""


def review_word(
    name: str, claim: ClaimedOutcome, standing: Standing | Gap, causes: tuple[str, ...]
) -> Finding | Unreviewed | Agreement:
    if isinstance(standing, Gap):
        return set_aside(name, claim, standing)
    if claim.passes == standing.passes:
        return Agreement(name, standing.check, OUTCOME, printed(claim), claim.origin, None, standing.citation)
    if claim.passes:  # where another route passes it, the word is wrong and the verdict stands
        claimed = standing.verdict if standing.verdict in PASSING else standing.grants
    else:
        claimed = VERDICTS[EXCEEDS_LIMIT]
    return Finding(
        transmitter=name,
        check=standing.check,
        field=OUTCOME,
        claimed=printed(claim),
        right=None,
        reason=standing.reason,
        citation=standing.citation,
        causes=causes,
        verdict=standing.verdict,
        claimed_verdict=claimed,
        origin=claim.origin,
        right_words=word_for(standing.passes),
        steps=standing.steps,
    )


def standing_by(check: CheckResult, verdict: str) -> Standing:
    passes = check.outcome == "pass"
    reason = f"{check.title}: {comparison(check) if check.value else check.reason}".removesuffix(".") + "."
    grants = check.grants if check.grants in PASSING else PASSING[-1]
    return Standing(passes, reason, check.id, check.citation, verdict, steps_to_ratio(check), grants)


def standing_of(subject: Subject, verdict: str, fallback: Citation) -> Standing:
    """By its verdict, where nothing tells which check is meant."""
    check, passes = subject.governing, verdict in PASSING
    if check and (check.outcome == "pass") == passes:
        found = standing_by(check, verdict)
        return found._replace(reason=" ".join((found.reason, *subject.needs)))
    reason = " ".join((f"The verdict is {spoken(verdict)}.", *subject.needs))
    return Standing(passes, reason, subject.cause or ANY_CHECK, fallback, verdict)


def row_standing(run: Run, subject: Subject, claim: ClaimedOutcome, meant: Sequence[str]) -> Standing | Gap:
    """The transmitter alone: a sum that fails is not its row's error."""
    names = meant if claim.check == ANY_CHECK else [claim.check]
    rules = [rule for name in names if (rule := run.rule(name))]
    if names and not rules:
        return NO_SUCH_CHECK
    rank, checks = run.rank, [subject.check(rule.name) for rule in rules]
    verdict = verdict_of(rank)
    whole = standing_of(subject, verdict, run.edition.info.citation)
    passing = [check for check in checks if check.outcome == "pass"]
    failing = [check for check in checks if check.outcome == "fail"]
    waiting = _wanted(run, [check.id for check in checks if check.outcome == "not_applicable"])
    # One exemption that is met is enough, but every limit must be.
    if excess := next((check for check in failing if check.grants != VERDICTS[0]), None):
        return standing_by(excess, verdict)
    if failing and not passing and not waiting:
        return standing_by(failing[0], verdict)
    if rank == EXCEEDS_LIMIT:
        return whole
    if waiting and not passing and (waiting.holds_up or rank == EVALUATION_REQUIRED):
        return dataclasses.replace(waiting, holds_up=True)
    if rank < EVALUATION_REQUIRED:
        return standing_by(passing[0], verdict) if passing else whole
    if passing and not all(check.informative for check in passing):
        return Gap(f"Its own check passes, but more is needed. {' '.join(subject.needs)}", holds_up=True)
    routes = [check.id for check in subject.checks if check.outcome == "not_applicable"]
    wanted = _wanted(run, routes)
    return wanted if wanted and wanted.holds_up else whole


def _wanted(run: Run, checks: Sequence[str]) -> Gap | None:
    """The input that keeps one of these checks from giving a ratio."""
    for gap, runs in run.wants if checks else ():
        if any(runs[0].figure(Target(check, "ratio")) for check in checks):
            return gap
    return None
