"""Lower an edition's quantities and conditions to the slots of a program.

A condition is lowered twice, to "is true" and "is false". Where a value is missing it is neither,
so that no `not` and no final case can turn a missing input into a pass.
"""

import contextlib
import functools
from collections.abc import Callable, Iterator, Mapping, Sequence

from engine.compiler.dimensions import constant
from engine.compiler.lookups import lower_column, lower_grid
from engine.compiler.trees import MISSING, all_of, any_of, const, from_si, negated, to_si
from engine.errors import Place, Problem, RuleError
from engine.rulebook.comparisons import COMPARISONS, MIRRORED, OPPOSITE
from engine.rulebook.expressions import ALWAYS, Expression, Fact, Name, OfCheck, Operation
from engine.rulebook.inputs import LIST_INPUT, PAIR_DISTANCE, SUM_INPUTS
from engine.rulebook.model import Check, Condition, Equation, Formula, Given, Grid, Rules
from engine.rulebook.program import Tree, definitions, inputs_of
from engine.rulebook.slots import case_slot, check_slot, false_slot

_MAX_CHAIN = 60


class Lowering:
    """Builds one program, adding each slot when it is first asked for."""

    def __init__(self, rules: Rules, empirical: set[str], inputs: Sequence[str]) -> None:
        self.names = list(inputs)
        self.trees: list[Tree] = []
        self._aliases: Mapping[str, str] = {}
        """Names that stand for an input in the part being lowered."""
        self.builders: dict[str, tuple[Place, Callable[[], Tree]]] = {}
        """How to make the slots that formulas reach by other means than a name."""
        self._definitions, self._inputs = definitions(rules), inputs_of(rules)
        self._empirical = empirical
        self._references: dict[str, Tree] = {name: ("slot", slot) for slot, name in enumerate(inputs)}
        self._pending: list[tuple[str, Place]] = []

    @contextlib.contextmanager
    def inside(self, check: Check) -> Iterator[None]:
        """While a sum is lowered, the totals that formulas name are its own."""
        outer = self._aliases
        self._aliases = (
            {name: check_slot(check, name) for name in (*SUM_INPUTS, PAIR_DISTANCE)} if check.terms else {}
        )
        try:
            yield
        finally:
            self._aliases = outer

    def slot(self, name: str, place: Place, build: Callable[[], Tree]) -> Tree:
        """A reference to the named slot; a constant is its own reference."""
        if name not in self._references:
            chain = [pending for pending, _ in self._pending]
            if name in chain:
                cycle = [link for link in (*chain[chain.index(name) :], name) if "/" not in link]
                raise RuleError(
                    Problem(f"this is defined through itself, in a cycle: {' -> '.join(cycle)}.", place)
                )
            if len(chain) > _MAX_CHAIN:
                raise RuleError(
                    Problem(
                        "this rests on too long a chain of other definitions. Merge some.",
                        place,
                        code="out-of-range",
                    )
                )
            self._pending.append((name, place))
            tree = build()
            self._pending.pop()
            self._references[name] = tree if tree[0] == "const" else ("slot", len(self.names))
            self.names.append(name)
            self.trees.append(tree)
        return self._references[name]

    def named(self, name: str) -> Tree:
        """A reference to an input, a quantity, a table's column or a check's slot."""
        name = self._aliases.get(name, name)
        if name in self._references:
            return self._references[name]
        if name in self.builders:
            return self.slot(name, *self.builders[name])
        part = self._definitions.get(name)
        if part is None:
            message = f"a sum's test sees its terms and the whole device, but not one transmitter's '{name}'."
            raise RuleError(Problem(f"{message} Move this into a term.", self._pending[0][1]))
        if isinstance(part, Equation):
            return self.slot(name, part.place, lambda: self._equation(part))
        if isinstance(part, Condition):
            return self.slot(name, part.place, lambda: self.holds(part.holds))
        if isinstance(part, Grid):
            return self.slot(name, part.place, lambda: lower_grid(self, part))
        return self.slot(name, part[0].place, lambda: lower_column(self, *part))

    def value(self, formula: Formula | None, unit: str = "", given: Sequence[Given] = ()) -> Tree:
        """A formula's value in SI."""
        if formula is None:
            return MISSING
        tree = self._arithmetic(formula.tree, given)
        return to_si(tree, unit) if formula.key in self._empirical else tree

    def value_slot(self, formula: Formula) -> Tree:
        return self.slot(formula.key, formula.place, lambda: self.value(formula))

    def holds(self, formula: Formula | None, truth: bool = True, given: Sequence[Given] = ()) -> Tree:
        """Whether a condition is known to be `truth`. No condition always holds."""
        if formula is None:
            return const(truth)
        name = formula.key if truth else false_slot(formula)
        return self.slot(name, formula.place, lambda: self._truth(formula.tree, truth, given))

    def _equation(self, equation: Equation) -> Tree:
        def chosen() -> Tree:
            tree = none = const(len(equation.cases))
            for index, case in reversed(list(enumerate(equation.cases))):
                if case.when is None:
                    tree = const(index)
                else:
                    later = ("if", self.holds(case.when, False, equation.given), tree, none)
                    tree = ("if", self.holds(case.when, True, equation.given), const(index), later)
            return tree

        choice = self.slot(case_slot(equation.name), equation.place, chosen)
        values = [self.value(case.value, equation.unit, equation.given) for case in equation.cases]
        return values[0] if choice == const(0) else ("select", choice, *values, MISSING)

    def _arithmetic(self, tree: Expression, given: Sequence[Given]) -> Tree:
        if (value := constant(tree)) is not None:
            return const(value)
        if isinstance(tree, Name):
            letter = next((entry for entry in given if entry.symbol == tree.name), None)
            if letter is not None:
                return from_si(self.named(letter.name), letter.unit)
            return ("item",) if tree.name == LIST_INPUT else self.named(tree.name)
        if isinstance(tree, OfCheck):
            decides, ratio = (self.named(check_slot(tree.check, part)) for part in ("decides", "ratio"))
            return ("if", decides, ratio, MISSING)
        assert isinstance(tree, Operation)
        operation = tree.operator
        if operation in ("total", "largest"):
            self.named(LIST_INPUT)
        operands = [self._arithmetic(operand, given) for operand in tree.operands]
        if operation == "round" and len(operands) == 1:
            operands.append(const(0.0))
        if len(operands) == 1:
            return (operation, operands[0])
        return functools.reduce(lambda left, right: (operation, left, right), operands)

    def _truth(self, tree: Expression, truth: bool, given: Sequence[Given]) -> Tree:
        match tree:
            case Operation("not", (operand,)):
                return self._truth(operand, not truth, given)
            case Operation("and" | "or" as operator, operands):
                join = all_of if (operator == "and") == truth else any_of
                return join(self._truth(operand, truth, given) for operand in operands)
            case Operation(operator, sides) if operator in COMPARISONS:
                operator = operator if truth else OPPOSITE[operator]
                left, right = (self._arithmetic(side, given) for side in sides)
                return (MIRRORED[operator], right, left) if left[0] == "const" else (operator, left, right)
            case Name(name):
                condition = self._definitions[name]
                assert isinstance(condition, Condition)
                self.named(name)
                return self.holds(condition.holds, truth)
        fact = self._fact(tree, given)
        return fact if truth else negated(fact)

    def _fact(self, tree: Expression, given: Sequence[Given]) -> Tree:
        """A condition that is always either true or false."""
        match tree:
            case OfCheck(aspect, check):
                return self.named(check_slot(check, aspect))
            case Fact(name, word) if word:
                return ("is", self.named(name), self._inputs[name].words.index(word))
            case Fact(name) if name == LIST_INPUT:
                return ("gt", self.named("chains"), const(0.0))
            case Fact(name):
                return ("known", self._arithmetic(Name(name), given))
        return const(tree == ALWAYS)
