"""A trail as linked steps: from a figure to its inputs, its table and its line in a rule file."""

from engine.errors import InputError, Place
from engine.results import working
from engine.results.figures import amount, figure
from engine.results.model import CheckResult
from engine.results.notation import Layout, as_text, pieces, with_symbols
from engine.results.result import Result
from engine.results.simplifying import Use, changes_nothing, printed, uses
from engine.results.steps import Operand, Step
from engine.results.wording import sentence_case, spoken
from engine.rulebook.catalog import Rulebook
from engine.rulebook.formulas import formulas_in
from engine.rulebook.model import Check, Grid, Table
from engine.workbench import tables
from engine.workbench.exchange import Json
from engine.workbench.outcomes import cited, figures_of, named
from engine.workbench.rule_files import Shelf


def of_subject(result: Result, position: int, rulebook: Rulebook) -> Json:
    """`position` counts through the transmitters, and then the groups."""
    subjects, rules = (*result.transmitters, *result.groups), result._rules.rules
    if position >= len(subjects):
        raise InputError("The device has changed. Open the figure again.")
    subject, trail = subjects[position], _Trail(result, Shelf(rulebook.sources))
    own = rules.checks if position < len(result.transmitters) else rules.sums
    checks = [trail.check(check, rule) for check, rule in zip(subject.checks, own, strict=True)]
    return named(result._rules) | {
        "name": subject.name,
        "verdict": subject.verdict,
        "basis": subject.basis,
        "needs": subject.needs,
        "checks": checks,
        "steps": trail.steps,
    }


def _line(layout: Layout) -> list[tuple[str, str]]:
    return [(piece.text, piece.look) for piece in pieces(layout)]


class _Trail:
    def __init__(self, result: Result, shelf: Shelf) -> None:
        self._edition, self._shelf = result._rules, shelf
        self.steps: list[Json] = []
        self._positions: dict[int, int] = {}

    def check(self, check: CheckResult, rule: Check) -> Json:
        links: Json = {}
        if check.value:
            ratio = check.last_step
            steps = [*(each.step or ratio for each in ratio.inputs.values()), ratio, ratio][:2]
            pairs = zip(("value", "limit", "ratio"), (*steps, ratio), strict=True)
            links = {side: self._step(step, rule) for side, step in pairs}
        conditions = [
            {
                "text": step.sentence,
                "numbers": [as_text(each) for each in working.comparisons_of(step)],
                "citation": cited(step.citation),
            }
            for step in working.sentences_of(check)
        ]
        derived = [
            self._input(check.derived_by[name], rule) for name in working.derived_of(check, self._edition)
        ]
        return figures_of(check) | {
            "summary": rule.summary,
            "frequency": check.frequency and figure(check.frequency),
            "remark": check.reason or (check.informative and f"For information only. {check.informative}"),
            "links": links,
            "conditions": conditions,
            "derived": derived,
            "place": self._shelf.located(rule.place),
        }

    def _step(self, step: Step, rule: Check) -> int:
        """Its position. A name for a name leads straight on to what it names."""
        tree = printed(step)
        if changes_nothing(step) and isinstance(tree, Use) and tree.origin.step and tree.origin.step.value:
            return self._step(tree.origin.step, rule)
        if id(step) not in self._positions:
            self._positions[id(step)], shown = len(self.steps), dict[str, object]()
            self.steps.append(shown)
            shown |= self._shown(step, rule)
        return self._positions[id(step)]

    def _shown(self, step: Step, rule: Check) -> Json:
        assert step.value
        tree = printed(step)
        inputs = [
            self._input(use.origin, rule) | {"symbol": _line(use.symbol)}
            for use in {use.origin.source: use for use in uses(working.spelled_out(tree))}.values()
        ]
        part = self._edition.definitions.get(step.name) if step.row else None
        table = part[0] if isinstance(part, tuple) else part
        return {
            "title": sentence_case(step.title),
            "sides": [_line(side) for side in working.sides_of(step)],
            "value": with_symbols(figure(step.value, 4)),
            "letters": [f"{as_text(subject)} is {text}" for subject, text in working.letters_of(tree)],
            "sentence": step.sentence,
            "inputs": inputs,
            "citation": cited(step.citation),
            "table": tables.laid_out(table) if isinstance(table, Table | Grid) else None,
            "used": step.row and {"rows": step.row.rows, "columns": step.row.columns},
            "place": self._shelf.located(self._place(step, rule)),
        }

    def _input(self, operand: Operand, rule: Check) -> Json:
        step, key = operand.step, self._edition.inputs.get(operand.source)
        value = ", ".join(amount(each, operand.unit, 4) for each in operand.numbers) or str(operand.value)
        return {
            "title": sentence_case(operand.title or spoken(operand.source)),
            "value": with_symbols(value),
            "step": self._step(step, rule) if step and step.value else None,
            "is_declared": key is not None,
        }

    def _place(self, step: Step, rule: Check) -> Place:
        part = self._edition.definitions.get(step.name) if step.role in ("quantity", "lookup") else None
        if isinstance(part, tuple) and step.row:
            return part[0].bands[step.row.rows[0]].place
        owner = part[0] if isinstance(part, tuple) else part or rule
        if isinstance(owner, Grid) and step.row:
            read = (c for c in owner.amended if c.row in step.row.rows and c.column in step.row.columns)
            return next((cell.value.place for cell in read), owner.place)
        return next((each.place for each in formulas_in(owner) if each.text == step.formula), owner.place)
