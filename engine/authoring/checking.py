"""Check rule files: that they load, that their self-checks hold, and that their examples reach everything."""

import dataclasses
import os
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from engine.authoring.consistency import check_identities, check_jumps, check_names, inconsistent, inverted
from engine.authoring.doubts import standing
from engine.authoring.hazards import hazards, unread, untiered
from engine.authoring.layout import counted
from engine.authoring.mutation import unnoticed
from engine.authoring.provenance import foreign, guessed, not_raised, passed_over
from engine.compiler.build import compile_rules, entries
from engine.compiler.checking import UnitChecker
from engine.compiler.documents import read_documents
from engine.compiler.reading import Entry
from engine.errors import Problem, RuleError, suggestion
from engine.rulebook.editions import full_name
from engine.rulebook.program import Edition
from engine.rulebook.sources import Source, read_sources
from engine.selfchecks.checksums import ask_for_checksums, check_checksums
from engine.selfchecks.examples import Example, read_examples
from engine.selfchecks.reach import Mark, unreached
from engine.selfchecks.running import edited, open_files, try_examples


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
    warnings: tuple[Problem, ...] = ()

    @property
    def summary(self) -> str:
        found = counted(len(self.problems), "problem") if self.problems else "No problems"
        if self.warnings:
            found += (
                f", but {counted(len(self.warnings), 'warning')},"
                if not self.problems
                else f" and {counted(len(self.warnings), 'warning')}"
            )
        if not self.editions:
            return f"{found.rstrip(',')}. The examples will run once the files load."
        files, editions = counted(self.files, "rule file"), counted(self.editions, "edition")
        return f"{found} in {files}: {editions}, {counted(self.figures, 'expected value')}."


def check_folder(folder: str | os.PathLike[str] | None, strict: bool = False) -> Findings:
    """The bundled rules with `folder` over them. Raises `RuleError` only if that is no folder of rules.

    Warnings are for the files that a user has written or, with `strict` and no folder, for the bundled ones.
    """
    try:
        sources = read_sources(folder)
    except RuleError as error:
        if folder and any(p.place and Path(p.place.file) == Path(folder) for p in error.problems):
            raise
        return Findings(error.problems)
    findings = check_sources(sources, sources if strict and not folder else edited(sources))
    unread = standing(passed_over(Path(folder), {source.file for source in sources}), ()) if folder else ()
    return dataclasses.replace(findings, warnings=(*unread, *findings.warnings))


def check_sources(
    sources: Sequence[Source], own: Sequence[Source] = (), only: Source | None = None
) -> Findings:
    """A copy of an older bundled file is checked beside the files of its release, which its examples fit.

    Warnings are for the files `own`. With `only`, examples run just under the editions that use that file.
    """
    try:
        _, editions = compile_rules(sources, as_written=True)
    except RuleError as error:
        return Findings(error.problems, warnings=tuple(standing(guessed(own), ())))
    problems: list[Problem] = []
    opened = open_files(sources, editions, problems)
    files = {file.document.file: file for its in opened.values() for file in its.values()}
    used, theirs = set(files), {source.file for source in sources if not source.bundled}
    # Beside copies of older files, a bundled file may be left unused. Its examples then fit nothing.
    every = entries(read_documents(sources, [])[0], problems).values()
    files |= {file.document.file: file for file in every if not theirs or file.document.file in theirs}
    further = [key for edition in editions for key in edition.rules.inputs]
    examples = {path: read_examples(file, further) for path, file in files.items()}
    for path, file in files.items():
        check_names(file)
        # A folder may take a bundled edition away, and cannot mend the bundled examples that name it.
        if not theirs or path in theirs:
            problems += _unknown_editions(file.data["id"], examples[path], editions)
    marks: set[Mark] = set()
    failures: defaultdict[Problem, list[str]] = defaultdict(list)
    _check_tables(opened)
    if only:
        opened = {e: its for e, its in opened.items() if only.file in (f.document.file for f in its.values())}
        used = {file.document.file for its in opened.values() for file in its.values()}
    for edition, its in opened.items():
        for name, file in its.items():
            for problem in try_examples(name, examples[file.document.file], edition, its, marks):
                failures[problem].append(full_name(edition.info))
    problems += [
        Problem(f"under {', '.join(dict.fromkeys(names))}, {problem.message}", problem.place)
        for problem, names in failures.items()
    ]
    gaps = [
        gap
        for edition, its in opened.items()
        for gap in unreached(edition.rules, marks, {name: file.document for name, file in its.items()})
    ]
    remarks = tuple(
        dict.fromkeys(f"{full_name(e.info)}: {n.message}" for e in editions for n in e.info.file_notes)
    )
    # The bundled examples were not written for a mixture, or for a country's own terms in the common sums.
    if theirs:
        gaps = [gap for gap in gaps if gap.place and gap.place.file in theirs]
    figures = sum(len(example.expectations) for path in used for example in examples[path])
    warnings = _warnings(sources, own, opened, examples, pinned=not problems)
    found = (*_in_order(problems), *_in_order(gaps))
    return Findings(found, len(used | theirs), len(opened) or len(editions), figures, remarks, warnings)


def _warnings(
    sources: Sequence[Source],
    own: Sequence[Source],
    opened: Mapping[Edition, Mapping[str, Entry]],
    examples: Mapping[str, Sequence[Example]],
    pinned: bool,
) -> tuple[Problem, ...]:
    """Numbers are changed only if `pinned`: while an example fails, it would notice nothing."""
    paths, shipped = {source.file for source in own}, [source for source in sources if source.bundled]
    files = {file.document.file: file for its in opened.values() for file in its.values()}
    concerned = {e: its for e, its in opened.items() if paths & {file.document.file for file in its.values()}}
    warnings = [
        *guessed(own),
        *not_raised(own, shipped),
        *foreign(opened, shipped, paths),
        *unread(list(concerned), paths),
        *(warning for edition, its in concerned.items() for warning in hazards(edition, its, paths)),
        *(warning for edition, its in concerned.items() for warning in inconsistent(edition, its, paths)),
        *(warning for edition in concerned for warning in inverted(edition, paths)),
        *(w for path, file in files.items() if path in paths for w in untiered(file, examples[path])),
        *(unnoticed(concerned, examples, paths) if pinned else ()),
    ]
    theirs = [file for path, file in files.items() if path in paths]
    return tuple(_in_order(standing(warnings, theirs, is_complete=pinned)))


def _check_tables(opened: Mapping[Edition, Mapping[str, Entry]]) -> None:
    """What is wrong goes to the files' problems."""
    tables = {
        table.place: (table, edition)
        for edition in opened
        for table in edition.rules.tables
        if not table.original
    }
    empirical = {edition: UnitChecker(edition.rules).empirical for edition in {e for _, e in tables.values()}}
    for table, edition in tables.values():
        check_jumps(table, opened[edition][table.file], empirical[edition])
        check_identities(table, opened[edition][table.file], empirical[edition])
    for edition, files in opened.items():
        for grid in (grid for grid in edition.rules.grids if not grid.amended):
            ask_for_checksums(grid, files[grid.file])
            check_checksums(grid, files[grid.file])


def _unknown_editions(
    file_id: str, examples: Iterable[Example], editions: Sequence[Edition]
) -> Iterator[Problem]:
    known = [full_name(e.info) for e in editions if file_id in (file.id for file in e.info.files)]
    for name, place in (named for example in examples for named in example.editions):
        if name.casefold() not in map(str.casefold, known):
            yield Problem(f"no edition '{name}' uses this file. {suggestion(name, known)}", place)


def _in_order(problems: Iterable[Problem]) -> list[Problem]:
    return sorted(dict.fromkeys(problems), key=lambda p: (p.place.file, p.place.line) if p.place else ("", 0))
