"""Read what rule files say about print alone: symbols, further figures for a check, and forms."""

import dataclasses
from collections.abc import Collection, Sequence

from engine.compiler.reading import Entry
from engine.errors import suggestion
from engine.rulebook.expressions import bare_name
from engine.rulebook.model import Check, Equation, Form, FormEntry, FormPart, Profile, Region, Rules
from engine.rulebook.program import definitions


def read_symbols(
    files: Sequence[Entry], parts: Sequence[Entry], equations: Sequence[Equation], known: Collection[str]
) -> tuple[tuple[str, str], ...]:
    """A part's own symbol stands unless a nearer file gives another.

    Without any, it takes that of its user.
    """
    symbols: dict[str, str] = {}
    for file in reversed(files):
        for entry in file.each("symbols"):
            symbols[entry.name] = entry.data
            if entry.name not in known:
                entry.fail(
                    f"there is no quantity '{entry.name}'. {suggestion(entry.name, sorted(known))}",
                    code="unknown-name",
                )
        for part in (part for part in parts if part.document is file.document):
            columns = part.each("columns") if part.path[0] == "tables" else ()
            for name, entry in ((part.name, part), *((f"{part.name}.{each.name}", each) for each in columns)):
                symbols |= (
                    {name: entry.text("symbol")} if isinstance(entry.data, dict) and "symbol" in entry else {}
                )
    for equation in (equation for equation in equations if equation.name in symbols and not equation.given):
        for name in filter(None, (bare_name(case.value.tree) for case in equation.cases if case.value)):
            symbols.setdefault(name, symbols[equation.name])
    return tuple(symbols.items())


def with_derived(
    checks: Sequence[Check], files: Sequence[Entry], known: Collection[str]
) -> tuple[Check, ...]:
    """The checks, with the figures that other files ask them to report too."""
    by_name = {check.name: check for check in checks}
    for entry in (entry for file in reversed(files) for entry in file.each("derived")):
        if entry.name not in by_name:
            entry.fail(
                f"there is no check '{entry.name}'. {suggestion(entry.name, sorted(by_name))}",
                code="unknown-name",
            )
        elif unknown := [key for key, name in entry.data.items() if name not in known]:
            name = entry.data[unknown[0]]
            entry[unknown[0]].fail(
                f"there is no quantity '{name}'. {suggestion(name, sorted(known))}", code="unknown-name"
            )
        else:
            check = by_name[entry.name]
            tests = [
                dataclasses.replace(t, derived=tuple((dict(t.derived) | entry.data).items()))
                for t in check.tests
            ]
            by_name[entry.name] = dataclasses.replace(check, tests=tuple(tests))
    return tuple(by_name.values())


def read_form(entry: Entry) -> Form:
    return Form(*entry.heading(), tuple(map(_part, entry.each("parts"))))


def _part(entry: Entry) -> FormPart:
    for line in entry.each("entries") if "checks" not in entry else ():
        if (
            "when" in line
            or "quantity" in line
            or line.text("shows", "model") not in ("model", "manufacturer")
        ):
            line.fail("this is about a transmitter. Say under the part's 'checks' which one fills it.")
    return FormPart(
        entry.text("title"),
        entry.optional_formula("when"),
        tuple(entry.data.get("checks", ())),
        entry.text("otherwise", "None."),
        tuple(map(_line, entry.each("entries"))),
        entry.place,
    )


def _line(entry: Entry) -> FormEntry:
    entry.one_of("text", "shows", "quantity")
    quantity = entry["quantity"].as_given() if "quantity" in entry else None
    return FormEntry(
        entry.text("label"),
        entry.optional_formula("when"),
        entry.text("text"),
        entry.text("shows"),
        quantity,
        entry.place,
    )


def read_profile(entry: Entry) -> Profile:
    regions = tuple(
        Region(each.text("title"), each.text("to"), each.text("greatest"), each.citation(entry.citation()))
        for each in entry.each("regions")
    )
    return Profile(*entry.heading(), entry.text("check"), entry.text("curve"), regions)


def with_profiles(checks: Sequence[Check], rules: Rules) -> tuple[Check, ...]:
    """The checks, each also reporting the values of its profiles that are no inputs."""
    changed = []
    for check in checks:
        names = [name for each in rules.profiles if each.check == check.name for name in each.names]
        more = {name: name for name in names if name in definitions(rules)}
        tests = tuple(
            dataclasses.replace(t, derived=tuple((dict(t.derived) | more).items())) for t in check.tests
        )
        changed.append(dataclasses.replace(check, tests=tests))
    return tuple(changed)
