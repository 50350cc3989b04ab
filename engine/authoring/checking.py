"""Check rule files: that they load, that their self-checks hold, and that their examples reach everything."""

import os
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from engine.authoring.consistency import check_checksums, check_identities, check_jumps, check_names
from engine.authoring.examples import Example, Expectation, read_examples
from engine.authoring.layout import counted
from engine.authoring.outline import full_name
from engine.authoring.reach import Mark, Reach, unreached
from engine.authoring.trials import Trial, disagreement
from engine.compiler.assembly import files_used
from engine.compiler.build import compile_rules, read_documents
from engine.compiler.checking import UnitChecker
from engine.compiler.reading import Entry
from engine.errors import InputError, Problem, RuleError, suggestion
from engine.rulebook.program import Edition
from engine.rulebook.sources import Source, read_sources

_ORIGINS_SHOWN = 3
_ROUTES = ("checks", "sums", "needs", "refuses")


@dataclass(frozen=True, slots=True)
class Findings:
    problems: tuple[Problem, ...]
    files: int = 0
    editions: int = 0
    """Zero where the files did not load."""
    figures: int = 0
    """The expectations of all examples."""

    @property
    def summary(self) -> str:
        found = counted(len(self.problems), "problem") if self.problems else "No problems"
        if not self.editions:
            return f"{found}. The examples will run once the files load."
        files, editions = counted(self.files, "rule file"), counted(self.editions, "edition")
        return f"{found} in {files}: {editions}, {counted(self.figures, 'expected value')}."


def check_folder(folder: str | os.PathLike[str] | None) -> Findings:
    """The bundled rules with `folder` over them. Raises `RuleError` only if that is no folder of rules."""
    try:
        sources = read_sources(folder)
    except RuleError as error:
        if folder and any(p.place and Path(p.place.file) == Path(folder) for p in error.problems):
            raise
        return Findings(error.problems)
    return check_sources(sources)


def check_sources(sources: Sequence[Source]) -> Findings:
    try:
        _, editions = compile_rules(sources)
    except RuleError as error:
        return Findings(error.problems)
    problems: list[Problem] = []
    files = open_files(sources, problems)
    examples = {name: read_examples(file) for name, file in files.items()}
    bundled = {source.file for source in sources if source.bundled}
    for name, file in files.items():
        check_names(file)
        # A folder may take a bundled edition away, and cannot mend the bundled examples that name it.
        if len(bundled) == len(sources) or file.document.file not in bundled:
            problems += _unknown_editions(name, examples[name], editions)
    marks: set[Mark] = set()
    failures: defaultdict[Problem, list[str]] = defaultdict(list)
    _check_tables(editions, files)
    for edition in editions:
        for rule_file in edition.info.files:
            for problem in try_examples(rule_file.id, examples[rule_file.id], edition, files, marks):
                failures[problem].append(full_name(edition.info))
    problems += [
        Problem(f"under {', '.join(dict.fromkeys(names))}, {problem.message}", problem.place)
        for problem, names in failures.items()
    ]
    documents = {name: file.document for name, file in files.items()}
    gaps = [problem for edition in editions for problem in unreached(edition.rules, marks, documents)]
    figures = sum(len(example.expectations) for some in examples.values() for example in some)
    return Findings((*_in_order(problems), *_in_order(gaps)), len(files), len(editions), figures)


def open_files(sources: Sequence[Source], problems: list[Problem]) -> dict[str, Entry]:
    documents, _ = read_documents(sources, problems)
    return {
        name: Entry(document, document.data, (), {}, problems) for name, (_, document) in documents.items()
    }


def _check_tables(editions: Sequence[Edition], files: Mapping[str, Entry]) -> None:
    """What is wrong goes to the files' problems."""
    tables = {
        (table.file, table.name): (table, edition) for edition in editions for table in edition.rules.tables
    }
    empirical = {edition: UnitChecker(edition.rules).empirical for edition in {e for _, e in tables.values()}}
    for table, edition in tables.values():
        check_jumps(table, files[table.file], empirical[edition])
        check_identities(table, files[table.file], empirical[edition])
    for grid in (grid for edition in editions for grid in edition.rules.grids):
        check_checksums(grid, files[grid.file])


def try_examples(
    file_id: str, examples: Iterable[Example], edition: Edition, files: Mapping[str, Entry], marks: set[Mark]
) -> Iterator[Problem]:
    """Run one file's examples under one edition, adding what they reach to `marks`."""
    own, replaced = _chain(file_id, files), _replaced(file_id, edition, files)
    for example in examples:
        names = [name.casefold() for name, _ in example.editions]
        if not names or full_name(edition.info).casefold() in names:
            trial, reached = Trial(edition, example.device), set[Mark]()
            for expected in example.expectations:
                yield from _try(trial, expected, set() if names else replaced, reached)
            # An example cannot vouch for a file that its author never saw.
            marks |= {mark for mark in reached if names or mark[0] in own}


def _chain(file_id: str, files: Mapping[str, Entry]) -> set[str]:
    return {file.data["id"] for file in files_used(files[file_id], files)}


def _replaced(file_id: str, edition: Edition, files: Mapping[str, Entry]) -> set[str]:
    """What the edition has changed over this file's head: the verdict too, if it adds to an older one."""
    used = {file.id: files[file.id] for file in edition.info.files}
    nearer = [used[name] for name in used.keys() - _chain(file_id, files)]
    replaced = {name.data for file in nearer for name in file.each("replaces")}
    for older in (_chain(name, files) for name, file in used.items() if "edition" in file):
        if file_id in older and any(key in used[name] for name in used.keys() - older for key in _ROUTES):
            replaced.add("verdict")
    return replaced


def _try(trial: Trial, expected: Expectation, replaced: set[str], marks: set[Mark]) -> Iterator[Problem]:
    """A shared file cannot speak for what an edition has `replaced`."""
    try:
        seen = trial.observe(expected.name)
        given = disagreement(expected, seen)
    except InputError as error:
        if not replaced & {*expected.name.split(".")[:2]}:
            yield Problem(error.problems[0].message, error.problems[0].place or expected.name_place)
        return
    reach = Reach()
    seen.trace(reach)
    if given is not None:
        wide = Reach(widely=True)
        seen.trace(wide)
        if replaced & {*wide.names, *expected.name.split(".")[:2]}:
            return
        unit = f" {expected.unit}" if expected.text[-1:].isdigit() and "^" not in expected.text else ""
        origins = list(dict.fromkeys(reach.origins))[:_ORIGINS_SHOWN]
        remedy = seen.reason or (
            f"Check {'; '.join(origins)}." if origins else "Check the rule and the example."
        )
        message = f"{expected.name} should be {expected.text}{unit.rstrip()}, but the rules give {given}."
        yield Problem(f"{message} {remedy}", expected.place)
    marks |= reach.marks


def _unknown_editions(
    file_id: str, examples: Iterable[Example], editions: Sequence[Edition]
) -> Iterator[Problem]:
    known = [full_name(e.info) for e in editions if file_id in (file.id for file in e.info.files)]
    for name, place in (named for example in examples for named in example.editions):
        if name.casefold() not in map(str.casefold, known):
            yield Problem(f"no edition '{name}' uses this file. {suggestion(name, known)}", place)


def _in_order(problems: Iterable[Problem]) -> list[Problem]:
    return sorted(dict.fromkeys(problems), key=lambda p: (p.place.file, p.place.line) if p.place else ("", 0))
