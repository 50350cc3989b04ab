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
from engine.compiler.build import compile_rules, entries
from engine.compiler.checking import UnitChecker
from engine.compiler.documents import read_documents, shelf_of
from engine.compiler.reading import Entry
from engine.compiler.renaming import given_way
from engine.errors import InputError, Problem, RuleError, suggestion
from engine.rulebook.program import Edition
from engine.rulebook.sources import Source, read_sources, sources_by_hash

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
    remarks: tuple[str, ...] = ()
    """How the folder was fitted to the bundled files."""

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
    """A copy of an older bundled file is checked beside the files of its release, which its examples fit."""
    try:
        _, editions = compile_rules(sources, as_written=True)
    except RuleError as error:
        return Findings(error.problems)
    problems: list[Problem] = []
    opened = open_files(sources, editions, problems)
    files = {file.document.file: file for own in opened.values() for file in own.values()}
    files |= {file.document.file: file for file in entries(read_documents(sources, [])[0], problems).values()}
    used = {file.document.file for own in opened.values() for file in own.values()}
    further = [key for edition in editions for key in edition.rules.inputs]
    examples = {path: read_examples(file, further) for path, file in files.items()}
    theirs = {source.file for source in sources if not source.bundled}
    for path, file in files.items():
        check_names(file)
        # A folder may take a bundled edition away, and cannot mend the bundled examples that name it.
        if not theirs or path in theirs:
            problems += _unknown_editions(file.data["id"], examples[path], editions)
    marks: set[Mark] = set()
    failures: defaultdict[Problem, list[str]] = defaultdict(list)
    _check_tables(opened)
    for edition, own in opened.items():
        for name, file in own.items():
            for problem in try_examples(name, examples[file.document.file], edition, own, marks):
                failures[problem].append(full_name(edition.info))
    problems += [
        Problem(f"under {', '.join(dict.fromkeys(names))}, {problem.message}", problem.place)
        for problem, names in failures.items()
    ]
    gaps = [
        gap
        for edition, own in opened.items()
        for gap in unreached(edition.rules, marks, {name: file.document for name, file in own.items()})
    ]
    remarks = tuple(
        dict.fromkeys(f"{full_name(e.info)}: {n.message}" for e in editions for n in e.info.file_notes)
    )
    if remarks:  # the bundled examples were not written for such a mixture
        gaps = [gap for gap in gaps if gap.place and gap.place.file in theirs]
    figures = sum(len(example.expectations) for path in used for example in examples[path])
    return Findings(
        (*_in_order(problems), *_in_order(gaps)), len(used | theirs), len(editions), figures, remarks
    )


def open_files(
    sources: Sequence[Source], editions: Iterable[Edition], problems: list[Problem]
) -> dict[Edition, dict[str, Entry]]:
    """The files that each edition was compiled from, by id. Some may be those of an earlier release."""
    known = sources_by_hash(sources)
    return {
        edition: entries(shelf_of([known[file.sha256] for file in edition.info.files]), problems)
        for edition in editions
    }


def _check_tables(opened: Mapping[Edition, Mapping[str, Entry]]) -> None:
    """What is wrong goes to the files' problems."""
    tables = {table.place: (table, edition) for edition in opened for table in edition.rules.tables}
    empirical = {edition: UnitChecker(edition.rules).empirical for edition in {e for _, e in tables.values()}}
    for table, edition in tables.values():
        check_jumps(table, opened[edition][table.file], empirical[edition])
        check_identities(table, opened[edition][table.file], empirical[edition])
    for edition, files in opened.items():
        for grid in edition.rules.grids:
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
    replaced |= given_way(edition.rules)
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
