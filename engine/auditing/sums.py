"""The sums that a printed total may mean: those of the rules, and the plain sums of the rows' figures."""

import dataclasses
import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from engine.auditing.claims import is_within, kind_of
from engine.auditing.matching import Match, checks_meant
from engine.auditing.runs import Run, Target
from engine.devices.model import Device, Member
from engine.evaluation import evaluate_beside
from engine.results.model import CheckResult, GroupResult
from engine.results.result import Result
from engine.results.steps import Step, made_step, operand_of
from engine.rulebook import expressions
from engine.rulebook.expressions import Name, Number, apply
from engine.rulebook.model import VERDICTS, Check, Citation
from engine.units import FIELD_KINDS, Quantity


class Mode(NamedTuple):
    run: Run
    matches: Sequence[Match]


class Term(NamedTuple):
    row: Mode
    """A member's worst mode."""
    check: str | None
    """The row's check whose figure it is, if it is just that."""
    value: Quantity

    @property
    def copies(self) -> int:
        return self.row.run.transmitter.count


class Sum(NamedTuple):
    check: str
    title: str
    citation: Citation
    field: str
    """Which of the rows' figures it adds: `ratio` or `value`."""
    terms: Sequence[Term]
    total: Quantity
    limits: Sequence[Quantity]
    """The strictest first."""
    ratio: float
    passes: bool
    grants: str
    is_of_the_rules: bool = False

    @property
    def steps(self) -> tuple[Step, ...]:
        """Each term, named after its transmitter, and then the sum."""
        steps = []
        for index, (row, check, value) in enumerate(self.terms, 1):
            own = row.run.steps(Target(check, self.field))[-1:] if check else ()
            name, title, symbol = f"term_{index}", row.run.transmitter.name, f"r_{index}"
            if own and own[0].value and math.isclose(own[0].value.si, value.si):
                steps.append(dataclasses.replace(own[0], name=name, title=title, role="term", symbol=symbol))
            else:
                number = Number(repr(value.value), value.unit)
                steps.append(made_step(name, title, number, (), self.citation, value, "term", symbol))
        is_field = kind_of(self.total) in FIELD_KINDS
        names = [Name(step.name) for step in steps]
        parts = [apply("pow", name, Number("2")) if is_field else name for name in names]
        parts = [
            p if t.copies == 1 else apply("mul", Number(str(t.copies)), p)
            for p, t in zip(parts, self.terms, strict=True)
        ]
        tree = apply("sqrt", expressions.added(parts)) if is_field else expressions.added(parts)
        if not math.isclose(added([t.value for t in self.terms], self.terms), self.total.si):
            tree = apply("max", *names)
        return (
            *steps,
            made_step("total", self.title, tree, map(operand_of, steps), self.citation, self.total, "total"),
        )


class Group(NamedTuple):
    result: GroupResult
    """As if just these members sent together."""
    rows: Sequence[Sequence[Mode]]
    """Each member's modes."""
    sums: Sequence[Sum]


def added(values: Sequence[Quantity], terms: Sequence[Term]) -> float:
    """In SI, with each term's copies. Fields add in power terms."""
    power = 2 if values and kind_of(values[0]) in FIELD_KINDS else 1
    return float(
        sum(t.copies * value.si**power for value, t in zip(values, terms, strict=True)) ** (1 / power)
    )


def members_named(device: Device, names: Sequence[str]) -> list[tuple[Member, ...]]:
    """The group that these names make. Without any, each group of the device, or else all its radios."""
    radios: dict[str, list[int]] = {}
    for position, each in enumerate(device.transmitters):
        radios.setdefault(each.radio or each.name, []).append(position)
    if not names and device.groups:
        return list(device.groups)
    modes = {each.name: [position] for position, each in enumerate(device.transmitters)} | radios
    return [tuple(Member(name, tuple(modes[name])) for name in dict.fromkeys(names or radios))]


def recompute(members: tuple[Member, ...], rows: Sequence[Mode], result: Result) -> Group:
    modes = [[rows[mode] for mode in member.modes] for member in members]
    by_name = {row.run.transmitter.name: row for own in modes for row in own}
    if members in result.device.groups:
        group = result.groups[result.device.groups.index(members)]
    else:
        places = {mode: i for i, mode in enumerate(dict.fromkeys(m for each in members for m in each.modes))}
        alone = dataclasses.replace(
            result.device,
            transmitters=tuple(result.device.transmitters[mode] for mode in places),
            groups=(tuple(Member(each.name, tuple(places[m] for m in each.modes)) for each in members),),
        )
        (group,) = evaluate_beside(alone, result._rules, None).groups
    sums = [
        _of_the_rules(check, by_name) for check in group.checks if check.value and check.grants in VERDICTS
    ]
    for rule in (rule for rule in result._rules.rules.checks if rule.grants in VERDICTS):
        sums += _plain(rule, modes, next((c for c in group.checks if c.id == rule.name and c.value), None))
    return Group(group, modes, sums)


def follows_the_rows(found: Sum) -> bool:
    """Whether it adds the figures of the checks that the rows themselves print."""
    return all(t.check in meant for t in found.terms if t.check and (meant := checks_meant(t.row.matches)))


def _of_the_rules(check: CheckResult, rows: dict[str, Mode]) -> Sum:
    assert check.value and check.limit and check.ratio is not None
    terms = [
        Term(rows[term.transmitter], term.checks[0] if term.checks else None, term.value)
        for term in check.terms
        if term.value
    ]
    field = "ratio" if kind_of(check.value) == "pure number" else "value"
    figures = check.value, [check.limit], check.ratio, check.outcome == "pass"
    return Sum(
        check.id, check.title, check.citation, field, terms, *figures, check.grants, is_of_the_rules=True
    )


def _plain(rule: Check, modes: Sequence[Sequence[Mode]], namesake: CheckResult | None) -> Iterator[Sum]:
    """One check's ratios, and its values, added up. The rules may take a smaller term than a lab does."""
    ratio, value, limit = (Target(rule.name, field) for field in ("ratio", "value", "limit"))
    if not all(row.run.figure(ratio) for own in modes for row in own):
        return
    rows = [
        max(own, key=lambda row: row.run.figures(ratio)[0].si * row.run.transmitter.count) for own in modes
    ]
    limits = sorted((row.run.figures(limit)[0] for row in rows), key=lambda each: each.si)
    if len({kind_of(each) for each in limits}) > 1:
        return

    def terms(target: Target, form: int) -> list[Term]:
        return [Term(row, rule.name, row.run.figures(target)[form]) for row in rows]

    def total(own: Sequence[Term]) -> Quantity:
        return Quantity.from_si(added([term.value for term in own], own), own[0].value.unit)

    heading = rule.name, namesake.title if namesake else f"Sum: {rule.title}", (namesake or rule).citation
    for form in (-1, 0):  # a field's share in power terms or an index unrounded, and then as the check has it
        share = total(shares := terms(ratio, form)).si
        yield Sum(
            *heading,
            "ratio",
            shares,
            total(shares),
            [Quantity(1.0, "")],
            share,
            is_within(share),
            rule.grants,
        )
    share = total(terms(ratio, -1)).si
    for values in (terms(value, 0), terms(value, -1)):
        yield Sum(*heading, "value", values, total(values), limits, share, is_within(share), rule.grants)
