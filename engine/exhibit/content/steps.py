"""Find the way around the steps of a check."""

from collections.abc import Iterable

from engine.exhibit.content.phrases import sentence_case
from engine.results.model import CheckResult, Step
from engine.rulebook.inputs import INPUTS


def step_named(check: CheckResult, name: str) -> Step | None:
    return next((step for step in reversed(check.steps) if step.name == name), None)


def final_step(check: CheckResult) -> Step:
    """The step that divides the value by the limit, in a check that applies."""
    return next(step for step in reversed(check.steps) if step.name == "ratio")


def side_names(check: CheckResult) -> tuple[str, str]:
    """The steps or the inputs that give a check's value and its limit."""
    value, _, limit = final_step(check).formula.partition(" / ")
    return value, limit


def title_of(check: CheckResult, name: str) -> str:
    if step := step_named(check, name):
        return sentence_case(step.title) if step.title == name else step.title
    title = INPUTS[name].title if name in INPUTS else name
    return f"Declared {title}" if name.startswith("declared_") else sentence_case(title)


def passed_on(step: Step) -> str | None:
    """The name whose value a step merely takes over, if that is all it does."""
    operand = step.inputs.get(step.formula)
    return operand.source if operand and not step.row else None


def origin(check: CheckResult, name: str) -> str:
    """The step or the input where the value of `name` is first worked out."""
    while (step := step_named(check, name)) and (source := passed_on(step)) and source != name:
        name = source
    return name


def chains(steps: Iterable[Step]) -> list[tuple[Step, ...]]:
    """Steps in runs that read as one line, `a = b = formula`: the last of a run does the work."""
    runs: list[tuple[Step, ...]] = []
    for step in steps:
        if runs and step.formula == passed_on(step) == runs[-1][0].name:
            runs[-1] = (step, *runs[-1])
        else:
            runs.append((step,))
    return runs
