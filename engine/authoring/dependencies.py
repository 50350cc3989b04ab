"""Which parts of an edition a formula rests on, whatever the device."""

from collections.abc import Collection, Iterable, Iterator, Sequence

from engine.rulebook.expressions import Fact, Name, OfCheck, leaves
from engine.rulebook.formulas import formulas_in, meaning
from engine.rulebook.model import Condition, Equation, Formula, Given, Grid
from engine.rulebook.program import Edition
from engine.rulebook.slots import check_slot

Use = tuple[Formula, Sequence[Given]]
"""A formula, and the letters that it may have."""


def node_of(check: str) -> str:
    """A check, among the names of values."""
    return check_slot(check, "")


def values_behind(
    edition: Edition, formulas: Iterable[Formula], stop: Collection[str] = ()
) -> dict[str, Formula]:
    """The inputs, values and checks whose figures enter these formulas, each with a formula that names it.

    What a condition asks is left out, and so is what lies behind the names in `stop`.
    """
    found: dict[str, Formula] = {}
    waiting: list[Use] = [(formula, ()) for formula in formulas]
    while waiting:
        formula, given = waiting.pop()
        for leaf in leaves(formula.tree):
            if isinstance(leaf, Name | OfCheck):
                name = meaning(leaf.name, given) if isinstance(leaf, Name) else node_of(leaf.check)
                if name not in found and name not in stop:
                    waiting += figures_of(edition, name)
                found.setdefault(name, formula)
    return found


def figures_of(edition: Edition, name: str) -> list[Use]:
    part = edition.definitions.get(name)
    if isinstance(part, Equation):
        return [(case.value, part.given) for case in part.cases if case.value]
    if isinstance(part, tuple):
        cells = (band.cells[part[0].columns.index(part[1])] for band in part[0].bands)
        return [(cell, part[0].given) for cell in cells if cell]
    if isinstance(part, Grid):
        keys = (part.rows.key, part.columns.key)
        return [(Formula(key.name, Name(key.name), "", key.place), ()) for key in keys]
    tests = (test for check in edition.rules.checks if node_of(check.name) == name for test in check.tests)
    return [(side, ()) for test in tests for side in (test.value, test.limit)]


def names_read(edition: Edition) -> set[str]:
    """All that the checks, the sums, the needs, the notes and the forms ask for, directly or not."""
    rules, found = edition.rules, set[str]()
    routes = (*rules.checks, *rules.sums)
    waiting = [name for check in routes for test in check.tests for _, name in test.derived]
    waiting += [e.quantity.name for form in rules.forms for p in form.parts for e in p.entries if e.quantity]
    waiting += [name for check in rules.sums if check.pairs for name in check.pairs.at]
    waiting += [check.pairs.colocated_within for check in rules.sums if check.pairs]
    waiting += [each.name for each in rules.equations if each.upper_bound_of]
    waiting += [profile.curve for profile in rules.profiles]
    waiting += _named((routes, rules.notes, rules.needs, rules.refusals, rules.forms), ())
    while waiting:
        if (name := waiting.pop()) not in found:
            found.add(name)
            part = edition.definitions.get(name)
            if isinstance(part, Equation | Condition):
                waiting += _named(part, part.given if isinstance(part, Equation) else ())
            elif part:
                waiting += [
                    each for formula, given in figures_of(edition, name) for each in _named(formula, given)
                ]
                waiting += _named((part[0] if isinstance(part, tuple) else part).notes, ())
                waiting += [part[0].given[0].name] if isinstance(part, tuple) else []
    return found


def _named(part: object, given: Sequence[Given]) -> Iterator[str]:
    trees = (formula.tree for formula in formulas_in(part))
    return (
        meaning(leaf.name, given) for tree in trees for leaf in leaves(tree) if isinstance(leaf, Name | Fact)
    )
