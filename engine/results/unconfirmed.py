"""Say which values, not yet checked against the official text, a verdict rests on, and who checked others."""

from collections.abc import Iterable

from engine.results.model import CheckResult, Note
from engine.results.notation import as_text
from engine.results.sentences import in_words
from engine.results.simplifying import printed
from engine.results.steps import Step
from engine.results.working import symbolic
from engine.rulebook.expressions import ONE, Expression, Number, Operation
from engine.rulebook.model import Citation
from engine.rulebook.program import Edition


def unconfirmed(edition: Edition, checks: Iterable[CheckResult], subject: str) -> list[Note]:
    """A note for each unconfirmed clause under these checks."""
    values: dict[Citation, dict[str, None]] = {}
    titles: dict[Citation, str] = {}
    for check in checks:
        if check.citation.source == "unconfirmed":
            titles.setdefault(check.citation, check.title)
        for step in (step for step in check.trail() if step.citation.source == "unconfirmed"):
            titles.setdefault(step.citation, check.title if step.title == step.name else step.title)
            if step.row or (step.role != "total" and _holds_a_value(step.tree)):
                values.setdefault(step.citation, {})[_value(edition, step, check)] = None
    return [
        doubt(citation, "; ".join(values.get(citation, [f"the rule '{title}'"])), subject)
        for citation, title in titles.items()
    ]


def confirmations(checks: Iterable[CheckResult], subject: str) -> list[Note]:
    cited = (
        each for check in checks for each in (check.citation, *(step.citation for step in check.trail()))
    )
    return [
        Note("confirmed", confirmation(each), each, (subject,))
        for each in dict.fromkeys(cited)
        if each.confirmed_by
    ]


def confirmation(citation: Citation) -> str:
    return (
        f"{citation} was checked against the official text by "
        f"{citation.confirmed_by} on {citation.confirmed_on}."
    )


def doubt(citation: Citation, what: str, subject: str) -> Note:
    message = (
        f"The verdict rests on {citation}, which has not been confirmed. "
        f"Check against the official text: {what}."
    )
    return Note("unconfirmed", message, citation, (subject,))


def _holds_a_value(tree: Expression) -> bool:
    """A square, and a 0 or 1 without a unit, give a formula its shape. They are no values to look up."""
    match tree:
        case Operation("pow", (base, Number("2", ""))):
            return _holds_a_value(base)
        case Operation(_, operands):
            return any(map(_holds_a_value, operands))
    return isinstance(tree, Number) and tree not in (Number("0"), ONE)


def _value(edition: Edition, step: Step, check: CheckResult) -> str:
    """With its numbers as the rule file has them, so that it can be held against the text."""
    if step.role == "reading":
        return step.title
    if step.value is None:
        return f"{check.title if step.role == 'requirement' else step.title}: {in_words(edition, step.tree)}"
    formula = as_text(symbolic(printed(step)))
    if step.row:
        return f"{step.title}, row {step.row.label}, is {formula} {step.value.unit}".rstrip()
    return (
        f"{check.title} has the {step.role} {formula}"
        if step.title == step.name
        else f"{step.title}: {formula}"
    )
