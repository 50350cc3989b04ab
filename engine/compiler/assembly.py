"""Gather the files that an edition uses, and read their parts into one set of rules."""

import dataclasses
from collections.abc import Iterator, Mapping, Sequence

from engine.compiler.amending import amended, amended_grid, amended_table, amendments_of, path_of
from engine.compiler.checking import scope_of
from engine.compiler.giving import given_by, with_given_quantities
from engine.compiler.inputs import once_built_in, read_inputs
from engine.compiler.parsing import RESERVED
from engine.compiler.parts import read_check, read_condition, read_equation, read_grid, read_table
from engine.compiler.printing import read_form, read_profile, read_symbols, with_derived, with_profiles
from engine.compiler.reading import Entry
from engine.errors import suggestion
from engine.rulebook.inputs import INPUTS, SUM_INPUTS
from engine.rulebook.model import Citation, Rules

VALUES = ("quantities", "conditions", "tables", "grids")
SECTIONS = (*VALUES, "inputs", "checks", "sums", "notes", "needs", "refuses", "forms", "profiles")
_GRANTS = ("exempt", "compliant", "nothing")
_MAX_DEPTH = 20


def files_used(first: Entry, files: Mapping[str, Entry]) -> list[Entry]:
    """`first` and all that it uses, each file before those that it uses."""
    finished: dict[str, Entry] = {}

    def visit(file: Entry, chain: tuple[str, ...]) -> None:
        for used in reversed(list(file.each("uses"))):
            if used.data in chain:
                used.fail(f"files cannot use each other in a cycle: {' -> '.join((*chain, used.data))}.")
            elif used.data not in files:
                used.fail(
                    f"no rule file has the id '{used.data}'. "
                    f"{suggestion(used.data, [name for name in files if name not in chain])} "
                    "A file of yours must be in the same folder as those that use it.",
                    code="unknown-name",
                )
            elif len(chain) > _MAX_DEPTH:
                used.fail(f"files may use each other {_MAX_DEPTH} deep. Merge some of them.")
            elif used.data not in finished:
                visit(files[used.data], (*chain, used.data))
        finished[file.data["id"]] = file

    visit(first, (first.data["id"],))
    return list(reversed(finished.values()))


def with_citations(files: list[Entry], occupational: bool = False) -> list[Entry]:
    """Give the files their named citations. The file nearest the edition has the last word."""
    citations: dict[str, Citation] = {}
    for file in reversed(files):
        for entry in file.each("citations"):
            chosen = entry["occupational"] if occupational and "occupational" in entry else entry
            citations[entry.name] = chosen.as_citation()
    return [dataclasses.replace(file, citations=citations) for file in files]


def read_rules(files: list[Entry], bundled: Sequence[Entry] = ()) -> Rules:
    standing = list(_standing(files))
    exemptions = tuple(e for e in standing if e.path[0] == "checks" and e.data["grants"] == "exempt")
    files = [dataclasses.replace(file, exemptions=exemptions) for file in files]
    amendments = amendments_of(files, standing)
    entries = [
        amended(dataclasses.replace(entry, exemptions=exemptions), amendments.get(path_of(entry), ()))
        for entry in standing
    ]

    def section(name: str) -> list[Entry]:
        return [entry for entry in entries if entry.path[0] == name]

    def routes(name: str) -> list[Entry]:
        """By what they grant; within that, a file's own come after those of the files that it uses."""
        depth = {file.data["id"]: -index for index, file in enumerate(files)}
        return sorted(
            section(name), key=lambda e: (_GRANTS.index(e.data["grants"]), depth[e.document.data["id"]])
        )

    rules = Rules(
        equations=tuple(map(read_equation, section("quantities"))),
        conditions=tuple(map(read_condition, section("conditions"))),
        tables=tuple(amended_table(read_table(e), amendments.get(path_of(e), ())) for e in section("tables")),
        grids=tuple(amended_grid(read_grid(e), amendments.get(path_of(e), ())) for e in section("grids")),
        checks=(),
        sums=(),
        notes=tuple(entry.as_remark() for entry in section("notes")),
        needs=tuple(entry.as_remark() for entry in section("needs")),
        refusals=tuple(entry.as_remark() for entry in section("refuses")),
        forms=tuple(map(read_form, section("forms"))),
        symbols=(),
        inputs=(),
        profiles=tuple(map(read_profile, section("profiles"))),
    )
    rules = dataclasses.replace(rules, inputs=read_inputs(section("inputs"), rules))
    rules = with_given_quantities(rules, files)
    units = scope_of(rules).units
    checks, sums = (tuple(read_check(entry, units) for entry in routes(name)) for name in ("checks", "sums"))
    rules = dataclasses.replace(rules, checks=checks, sums=sums)
    if older := [
        e for e in once_built_in(rules, bundled) if e.name not in {key.name for key in rules.inputs}
    ]:
        rules = dataclasses.replace(rules, inputs=(*rules.inputs, *read_inputs(older, rules)))
    named = [entry for entry in entries if entry.path[0] in (*VALUES, "inputs")]
    symbols = read_symbols(files, named, rules.equations, units)
    return dataclasses.replace(
        rules, checks=with_profiles(with_derived(checks, files, units), rules), symbols=symbols
    )


def _standing(files: list[Entry]) -> Iterator[Entry]:
    """Every named part, less those that a nearer file says it replaces."""
    latest: dict[tuple[str, str], tuple[Entry, Entry]] = {}
    replaced: set[tuple[str, str]] = set()
    for file in files:
        for section in SECTIONS:
            for entry in file.each(section):
                key = ("values" if section in VALUES else section, entry.name)
                if section in VALUES and (entry.name in INPUTS or entry.name in (*RESERVED, *SUM_INPUTS)):
                    entry.fail(f"'{entry.name}' already has a meaning in formulas. Choose another name.")
                elif key not in latest:
                    yield entry
                else:
                    nearer_file, nearer = latest[key]
                    replaced.add((nearer_file.data["id"], entry.name))
                    if nearer_file is file or entry.name not in nearer_file.data.get("replaces", ()):
                        nearer.fail(
                            f"'{entry.name}' is also defined at {entry.place}. "
                            "Rename one or, to replace that one, list the name under 'replaces'.",
                            code="duplicate",
                        )
                latest[key] = file, entry
    given = {name for file in files for name in given_by(file)}
    for file in files:
        for name in file.each("replaces"):
            if (file.data["id"], name.data) not in replaced and name.data not in given:
                name.fail(
                    f"'{name.data}' replaces nothing: this file and one that it uses must both define it."
                )
