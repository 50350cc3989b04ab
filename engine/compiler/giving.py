"""Make a quantity of the table columns that say they give it, each for its own tier or part of the body."""

import dataclasses
import itertools
import math
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from engine.compiler.reading import UNREADABLE, Entry
from engine.errors import suggestion
from engine.rulebook.expressions import ALWAYS, Expression, Fact, Name, Operation, apply, leaves, written
from engine.rulebook.formulas import NAME
from engine.rulebook.model import Case, Equation, Formula, Rules, Table
from engine.rulebook.program import definitions, inputs_of
from engine.units import UNITS

SHORT_COLUMN = re.compile(rf"({NAME})\s+in\s+(\S+)(?:\s+when\s+(.+))?")
"""A column in one line: what it gives, its unit, and perhaps for whom."""
_MOST_KINDS = 1000


class _Link(NamedTuple):
    column: str
    gives: str
    conditions: tuple[Formula, ...]
    table: Table
    entry: Entry


def with_given_quantities(rules: Rules, files: Sequence[Entry]) -> Rules:
    links: dict[str, list[_Link]] = {}
    for link in (link for table in reversed(rules.tables) for link in _links(table, files)):
        links.setdefault(link.gives, []).append(link)
    defined, choices = definitions(rules), {name: key.words for name, key in inputs_of(rules).items()}
    made = {}
    for name, own in links.items():
        own.sort(key=lambda link: (link.entry.place.file, link.entry.place.line))
        part = defined.get(name)
        if name in choices or not isinstance(part, Equation | None):
            own[0].entry.fail(f"'{name}' is no quantity that a column could give. Choose another name.", name)
        elif _gives_way(part, own, files) and all(_fits(link, part, choices) for link in own):
            made[name] = _quantity(name, part, own, choices)
    equations = {equation.name: equation for equation in rules.equations} | made
    titles = {
        link.column: made[link.gives].title for own in links.values() for link in own if link.gives in made
    }
    tables = tuple(_titled(table, titles) for table in rules.tables)
    return dataclasses.replace(rules, equations=tuple(equations.values()), tables=tables)


def given_by(file: Entry) -> set[str]:
    return {gives for table in file.each("tables") for _, gives, _, _ in stated_by(table)}


def stated_by(table: Entry) -> Iterator[tuple[str, str, Entry | None, Entry]]:
    """Each column that gives something: its name in formulas, what it gives, its `when`, and its place."""
    if "gives" in table:
        yield table.name, table.text("gives"), None, table["gives"]
    for column in table.each("columns"):
        name = f"{table.name}.{column.name}"
        if not isinstance(column.data, str):
            when = next((column[key] for key in column.data if key == "when"), None)
            yield from [(name, column.text("gives"), when, column["gives"])] if "gives" in column else ()
        elif short := SHORT_COLUMN.fullmatch(" ".join(column.data.split())):
            yield name, short[1], dataclasses.replace(column, data=short[3]) if short[3] else None, column


def _links(table: Table, files: Sequence[Entry]) -> Iterator[_Link]:
    """A table that replaces another, and does not say what it gives, gives what that one did."""
    versions = [entry for file in files for entry in file.each("tables") if entry.name == table.name]
    stating = next((entry for entry in versions if any(stated_by(entry))), None)
    if stating is not versions[0] and "when" in versions[0]:
        versions[0]["when"].fail("'when' says for whom the columns give a quantity, but none gives one.")
    for column in versions[0].each("columns"):
        if not isinstance(column.data, str) and "when" in column and "gives" not in column:
            column["when"].fail("'when' says for whom a column gives a quantity. Add 'gives'.")
    for name, gives, when, entry in stated_by(stating) if stating else ():
        assert stating
        conditions = stating.optional_formula("when"), when.formula() if when else None
        if name in (column.name for column in table.columns):
            yield _Link(name, gives, tuple(filter(None, conditions)), table, entry)
        else:
            versions[0].fail(f"the table that this replaces gives {gives} by {name}. Keep that column.")


def _gives_way(part: Equation | None, links: Sequence[_Link], files: Sequence[Entry]) -> bool:
    """A quantity that has no value waits to be given one. Otherwise the nearer file must say `replaces`."""
    if part is None:
        return True
    order = [file.data["id"] for file in files]
    own, nearest = order.index(part.file), min(order.index(link.entry.document.data["id"]) for link in links)
    says_so = part.name in files[min(own, nearest)].data.get("replaces", ())
    if own < nearest and says_so:
        return False
    if (nearest < own and says_so) or (nearest <= own and all(case.value is None for case in part.cases)):
        return True
    links[0].entry.fail(
        f"'{part.name}' is also defined at {part.place}. "
        "Keep one or, to replace that one, list the name under "
        "'replaces'.",
        code="duplicate",
    )
    return False


def _fits(link: _Link, part: Equation | None, choices: Mapping[str, tuple[str, ...]]) -> bool:
    unit = _unit(link)
    if part and UNITS[unit].kind != UNITS[part.unit].kind:
        link.entry.fail(
            f"{part.name} is in {part.unit} or a unit like it, but this column is in {unit or 'none'}."
        )
        return False
    for formula in link.conditions:
        if formula.tree == UNREADABLE:
            return False
        for leaf in leaves(formula.tree):
            if not (isinstance(leaf, Fact) and leaf.word and choices.get(leaf.name)):
                message = "a table's 'when' can only ask about words, as in 'exposure is general'."
            elif leaf.word not in choices[leaf.name]:
                message = (
                    f"there is no {leaf.name} '{leaf.word}'. {suggestion(leaf.word, choices[leaf.name])}"
                )
            else:
                continue
            link.entry.fail_at(formula.place, message)
            return False
    return True


def _unit(link: _Link) -> str:
    return next(column.unit for column in link.table.columns if column.name == link.column)


def _holds(tree: Expression, words: Mapping[str, str]) -> bool:
    if isinstance(tree, Operation):
        truths = [_holds(operand, words) for operand in tree.operands]
        return (
            all(truths) if tree.operator == "and" else any(truths) if tree.operator == "or" else not truths[0]
        )
    return isinstance(tree, Fact) and words[tree.name] == tree.word


def _quantity(
    name: str, part: Equation | None, links: Sequence[_Link], choices: Mapping[str, tuple[str, ...]]
) -> Equation:
    """A case for each set of columns that can hold together, the larger sets first.

    Of these, the least counts.
    """
    trees = [[formula.tree for formula in link.conditions] for link in links]
    asked = list({f.name: None for own in trees for t in own for f in leaves(t) if isinstance(f, Fact)})
    if math.prod(len(choices[each]) for each in asked) > _MOST_KINDS:
        links[0].entry.fail("these columns ask about too many words. Write a quantity with cases.")
        asked, trees = [], [[] for _ in links]
    kinds = (
        dict(zip(asked, words, strict=True)) for words in itertools.product(*map(choices.__getitem__, asked))
    )
    sets = {tuple(i for i, own in enumerate(trees) if all(_holds(t, words) for t in own)) for words in kinds}
    first, file, cases = links[0], links[0].entry.document.data["id"], list[Case]()
    title = part.title if part else name.replace("_", " ").capitalize()
    for chosen in sorted(sets, key=lambda chosen: (-len(chosen), [-i for i in chosen])):
        link, key = links[chosen[0] if chosen else 0], f"{file}/gives/{name}/{len(cases)}"
        when = _joined("and", list(dict.fromkeys(tree for i in chosen for tree in trees[i])) or [ALWAYS])
        value = _joined("least", [Name(links[i].column) for i in chosen]) if chosen else None
        words = " and ".join(each.replace("_", " ") for each in asked)
        cases.append(
            Case(
                Formula(written(when), when, f"{key}/when", link.entry.place)
                if len(cases) < len(sets) - 1
                else None,
                Formula(written(value), value, f"{key}/value", link.entry.place) if value else None,
                None if chosen else f"No table gives '{title}' for this {words}.",
                part.citation if part and len(chosen) != 1 else link.table.citation,
                (),
                link.entry.place,
            )
        )
    citation, summary, unit = (
        (part.citation, part.summary, part.unit) if part else (first.table.citation, "", _unit(first))
    )
    return Equation(
        name, title, summary, citation, (), file, first.entry.place, unit, (), tuple(cases), (), "", True
    )


def _joined(operator: str, operands: Sequence[Expression]) -> Expression:
    return apply(operator, *operands) if len(operands) > 1 else operands[0]


def _titled(table: Table, titles: Mapping[str, str]) -> Table:
    """A column without a title has that of what it gives, with its own name if another would have it too."""
    own = [titles.get(column.name) for column in table.columns]
    columns = [
        dataclasses.replace(column, title=title if own.count(title) == 1 else f"{title}: {column.title}")
        if title and column.title == column.name.partition(".")[2]
        else column
        for column, title in zip(table.columns, own, strict=True)
    ]
    title = (
        table.name.replace("_", " ").capitalize() if table.title == table.name and any(own) else table.title
    )
    return dataclasses.replace(table, title=title, columns=tuple(columns))
