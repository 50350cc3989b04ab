"""A condition as a sentence. The rule file's own wording stands where it has one."""

import functools

from engine.results.notation import as_text, in_symbols
from engine.results.wording import sentence_case
from engine.rulebook.comparisons import MIRRORED, OPPOSITE
from engine.rulebook.expressions import (
    Expression,
    Fact,
    Name,
    Number,
    OfCheck,
    Operation,
    leaves,
    operator_of,
)
from engine.rulebook.formulas import meaning, noun
from engine.rulebook.inputs import PAIR_DISTANCE, SUM_INPUTS, UNDECLARED, phrase
from engine.rulebook.model import Condition, Formula, Given
from engine.rulebook.program import Edition

_RELATIONS = {"le": "at most", "lt": "less than", "ge": "at least", "gt": "more than"}
_ASPECTS = {
    "passes": ("is met", "is not met"),
    "fails": ("fails", "does not fail"),
    "applies": ("applies", "does not apply"),
    "decides": ("counts", "does not count"),
}
_WORDS = {
    "none": "left out",
    "limb": "a limb",
    "implant": "an implant",
    "general": "that of the general population",
}
SUM_TITLES = dict(zip(SUM_INPUTS, ("Sum of the terms", "Largest term"), strict=True))
PAIR_TITLE = "Distance between the two"
_TITLES = SUM_TITLES | {PAIR_DISTANCE: PAIR_TITLE}


def of_condition(edition: Edition, condition: Condition, truth: bool | None) -> str:
    if truth is None:
        return f"{condition.title}: this is not known."
    if condition.if_so or condition.if_not:
        return condition.if_so if truth else condition.if_not
    return of_formula(edition, condition.holds, truth)


@functools.lru_cache(maxsize=4096)
def of_formula(edition: Edition, formula: Formula, truth: bool | None, given: tuple[Given, ...] = ()) -> str:
    """The named conditions in it are left out where they can be: each has a sentence of its own."""
    clause = _Speaker(edition, given).told(formula.tree, truth is not False)
    if not clause:
        return ""
    return f"It is not known whether {clause}." if truth is None else f"{sentence_case(clause)}."


@functools.lru_cache(maxsize=4096)
def of_case(edition: Edition, when: Formula, given: tuple[Given, ...]) -> str:
    """Why a formula was chosen. Which values it had to go on, the formula itself shows."""
    telling = not all(isinstance(leaf, Fact) and leaf.word in ("", "none") for leaf in leaves(when.tree))
    return of_formula(edition, when, True, given) if telling else ""


def in_words(edition: Edition, condition: Expression) -> str:
    """All of it, with the named conditions that it has."""
    return _Speaker(edition, ()).clause(condition, True)


class _Speaker:
    def __init__(self, edition: Edition, given: tuple[Given, ...]) -> None:
        self._edition, self._given = edition, given

    def told(self, tree: Expression, truth: bool) -> str:
        match tree:
            case Operation("not", (operand,)):
                return self.told(operand, not truth)
            case Operation("and" | "or" as operator, operands) if (operator == "and") == truth:
                return _joined([clause for each in operands if (clause := self.told(each, truth))], "and")
            case Name() | Operation(_, ()):
                return ""
        return self.clause(tree, truth)

    def clause(self, tree: Expression, truth: bool) -> str:
        match tree:
            case Operation("not", (operand,)):
                return self.clause(operand, not truth)
            case Operation("and" | "or" as operator, operands):
                clauses = [self.clause(each, truth) for each in operands]
                if (operator == "and") == truth:
                    return _joined(clauses, "and")
                return f"either {_joined(clauses, 'or')}"
            case Operation(operator, (left, right)):
                relation = operator if truth else OPPOSITE[operator]
                if isinstance(left, Number):
                    left, right, relation = right, left, MIRRORED[relation]
                return f"{self._value(left)} is {_RELATIONS[relation]} {self._value(right)}"
            case Fact(name, ""):
                known = "declared" if name in self._edition.inputs else "known"
                return f"{self._value(Name(name))} is {'' if truth else 'not '}{known}"
            case Fact(name, word) if word == UNDECLARED:
                return f"{self._value(Name(name))} is {'not ' if truth else ''}declared"
            case Fact(name, word):
                return (
                    f"{self._value(Name(name))} is "
                    f"{'' if truth else 'not '}{_WORDS.get(word) or phrase(word)}"
                )
            case OfCheck(aspect, check):
                rules = self._edition.rules
                title = next(each.title for each in (*rules.checks, *rules.sums) if each.name == check)
                return f"the check '{title}' {_ASPECTS[aspect][not truth]}"
            case Name(name) if isinstance(named := self._edition.definitions[name], Condition):
                own = named.if_so if truth else named.if_not
                return noun(own).removesuffix(".") if own else self.clause(named.holds.tree, truth)
        return "it always holds" if (operator_of(tree) == "always") == truth else "it never holds"

    def _value(self, tree: Expression) -> str:
        if isinstance(tree, Name) and meaning(tree.name, self._given) == tree.name:
            return f"the {noun(_TITLES.get(tree.name) or self._edition.title_of(tree.name))}"
        return as_text(in_symbols(tree, self._edition.symbols))


def _joined(clauses: list[str], word: str) -> str:
    return f"{', '.join(clauses[:-1])}, {word} {clauses[-1]}" if len(clauses) > 1 else "".join(clauses)
