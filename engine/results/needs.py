"""Where an evaluation is required: what remains to be done, and which check stands in the way."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from engine.devices.model import Transmitter
from engine.devices.moving import has_results
from engine.results.blanks import concat
from engine.results.model import CheckResult
from engine.results.readings import Readings
from engine.rulebook.model import EVALUATION_REQUIRED, Check, Citation, Remark, Rules
from engine.rulebook.slots import RANK

_NO_ROUTE = "No check settles this transmitter. The trail says why each fails or does not apply."


class Need(NamedTuple):
    message: str
    citation: Citation | None = None


class Wanting(NamedTuple):
    needs: list[Need]
    cause: str | None


def of_transmitter(
    rules: Rules, rank: int, runs: Sequence[Readings], checks: Sequence[CheckResult]
) -> Wanting:
    """Only the frequencies that do not pass are asked. Past a limit, only the blocking needs remain."""
    required = rank == EVALUATION_REQUIRED
    failing = [readings for readings in runs if readings[RANK] >= EVALUATION_REQUIRED] or runs
    standing = [
        (need, message)
        for need in rules.needs
        if (required or need.blocks) and (message := _message(need, failing))
    ]
    needs = [Need(message, need.citation) for need, message in standing]
    if not required:
        return Wanting(needs, None)
    cause = _blocker(rules.checks, checks) or next((need.check for need, _ in standing if need.check), None)
    if cause is None and not any(need.blocks for need, _ in standing):
        cause = _nearest(checks)
    return Wanting(needs or [Need(_NO_ROUTE)], cause)


def _message(need: Remark, runs: Sequence[Readings]) -> str | None:
    """A need that a missing value leaves open stands too, and says so."""
    if holding := next((readings for readings in runs if readings.holds(need.when)), None):
        return holding.fill(need.message)
    for readings in runs:
        if need.when and readings.truth(need.when) is None:
            return concat(
                readings.fill(need.message), " This cannot be ruled out. ", readings.why_no_value(need.when)
            )
    return None


def of_group(rules: Rules, checks: Sequence[CheckResult], transmitters: Mapping[str, Transmitter]) -> Wanting:
    """The most complete sum tells: either some members leave it open, or it fails."""
    routes = [check for check in checks if check.grants != "nothing"]
    if not routes:
        return Wanting(
            [Need("These rules have no sum by which transmitters that send together can pass.")], None
        )
    fullest = min(reversed(routes), key=lambda check: (check.grants != "compliant", len(_lacking(check))))
    cause, lacking = _blocker(rules.sums, checks), _lacking(fullest)
    names = lacking if lacking and not cause else [term.transmitter for term in fullest.terms]
    measured = ", ".join(name for name in names if has_results(transmitters[name]))
    others = ", ".join(name for name in names if not has_results(transmitters[name]))
    if lacking and not cause:
        texts = [f"The sums cannot be completed, as there is no valid term for {', '.join(lacking)}."]
        texts += [f"Enter an evaluated result for {others}."] if others else []
        texts += [f"The results entered for {measured} give none: the trail says why."] if measured else []
        cause = fullest.id if len(lacking) < len(fullest.terms) else _nearest(routes) or fullest.id
    else:
        cause = cause or _nearest(routes)
        texts = ["No sum shows that these transmitters are within the limits together."]
        if others and not any(rule.name == cause and rule.blocks == "a pass" for rule in rules.sums):
            texts.append(f"Have {others} evaluated, and enter the results under 'evaluated'.")
        else:
            texts.append(
                "Lower their exposure, keep them from sending together, or have them tested together."
            )
    return Wanting([Need(" ".join(texts))], cause)


def _lacking(check: CheckResult) -> list[str]:
    return [term.transmitter for term in check.terms if term.value is None]


def _blocker(rules: Sequence[Check], checks: Sequence[CheckResult]) -> str | None:
    pairs = zip(rules, checks, strict=True)
    return next((check.id for rule, check in pairs if rule.blocks and check.outcome == "fail"), None)


def _nearest(checks: Sequence[CheckResult]) -> str | None:
    """Of the routes that fail, the one that comes nearest to a pass."""
    failed = [c for c in checks if c.outcome == "fail" and c.grants != "nothing" and not c.informative]
    return min(failed, key=lambda check: check.ratio or 0.0).id if failed else None
