"""Run the examples of an edition's files under that edition."""

import dataclasses
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence

from engine.compiler.assembly import files_used
from engine.compiler.build import entries
from engine.compiler.documents import shelf_of
from engine.compiler.giving import given_by
from engine.compiler.reading import Entry
from engine.compiler.renaming import given_way
from engine.errors import InputError, Problem
from engine.rulebook.editions import FileNote, full_name
from engine.rulebook.program import Edition
from engine.rulebook.sources import Source, sources_by_hash
from engine.selfchecks.checksums import check_checksums
from engine.selfchecks.examples import Example, Expectation, read_examples
from engine.selfchecks.reach import Mark, Reach
from engine.selfchecks.trials import Trial, disagreement

_ORIGINS_SHOWN = 3
_ROUTES = ("checks", "sums", "needs", "refuses")


def open_files(
    sources: Sequence[Source], editions: Iterable[Edition], problems: list[Problem]
) -> dict[Edition, dict[str, Entry]]:
    """The files that each edition was compiled from, by id. Some may be those of an earlier release."""
    known = sources_by_hash(sources)
    return {
        edition: entries(shelf_of([known[file.sha256] for file in edition.info.files]), problems)
        for edition in editions
    }


def edited(sources: Sequence[Source]) -> list[Source]:
    """A user's files, less the unchanged copies of bundled ones."""
    shipped = sources_by_hash([source for source in sources if source.bundled])
    return [source for source in sources if source.sha256 not in shipped]


def vetted(sources: Sequence[Source], edition: Edition) -> Edition:
    """With a caution, if a user's files are among its own and it fails the examples or the checksums."""
    own = {source.sha256 for source in edited(sources)}
    files = open_files(sources, [edition], [])[edition] if own else {}
    theirs = [f.id for f in edition.info.files if f.sha256 in own and "confirmations" not in files[f.id]]
    if not theirs:
        return edition
    failed: list[Problem] = []
    # Today's examples were not written for a mixture with outdated copies, which has its own caution.
    for name in theirs if any(note.caution for note in edition.info.file_notes) else files:
        failed += try_examples(name, read_examples(files[name], edition.rules.inputs), edition, files, set())
    for grid in (grid for grid in edition.rules.grids if not grid.amended):
        check_checksums(grid, dataclasses.replace(files[grid.file], problems=failed))
    if not failed:
        return edition
    paths = {files[file.id].document.file: file.path for file in edition.info.files}
    place = failed[0].place
    where = (
        f", the first at line {place.line} of {paths[place.file]}" if place and place.file in paths else ""
    )
    message = (
        f"These rules fail {len(failed)} of their own examples or "
        f"checksums{where}, so a value in them may be "
        "wrong. Run 'rfexposure rules check' on their folder."
    )
    notes = (*edition.info.file_notes, FileNote(message, caution=True))
    return dataclasses.replace(edition, info=dataclasses.replace(edition.info, file_notes=notes))


def runs_under(example: Example, edition: Edition) -> bool:
    names = [name.casefold() for name, _ in example.editions]
    return not names or full_name(edition.info).casefold() in names


def try_examples(
    file_id: str, examples: Iterable[Example], edition: Edition, files: Mapping[str, Entry], marks: set[Mark]
) -> Iterator[Problem]:
    """Run one file's examples under one edition, adding what they reach to `marks`."""
    own, replaced = chain_of(file_id, files), _replaced(file_id, edition, files)
    for example in (example for example in examples if runs_under(example, edition)):
        trial, reached = Trial(edition, example.device), set[Mark]()
        for expected in example.expectations:
            yield from _try(trial, expected, set() if example.editions else replaced, reached)
        # An example cannot vouch for a file that its author never saw.
        marks |= {mark for mark in reached if example.editions or mark[0] in own}


def chain_of(file_id: str, files: Mapping[str, Entry]) -> set[str]:
    return {file.data["id"] for file in files_used(files[file_id], files)}


def _replaced(file_id: str, edition: Edition, files: Mapping[str, Entry]) -> set[str]:
    """What the edition has changed over this file's head: the verdict too, if it adds to an older one."""
    used = {file.id: files[file.id] for file in edition.info.files}
    replaced = given_way(edition.rules)
    for file in (used[name] for name in used.keys() - chain_of(file_id, files)):
        replaced |= {*file.data.get("replaces", ()), *given_by(file)}
        replaced |= {entry.name.removeprefix("sums.") for entry in file.each("amends")}
    for older in (chain_of(name, files) for name, file in used.items() if "edition" in file):
        if file_id in older and any(key in used[name] for name in used.keys() - older for key in _ROUTES):
            replaced.add("verdict")
    return replaced


def _try(
    trial: Trial, expected: Expectation, replaced: Collection[str], marks: set[Mark]
) -> Iterator[Problem]:
    """A shared file cannot speak for what an edition has `replaced`."""
    named = set(expected.name.split(".")[:2])
    try:
        seen = trial.observe(expected.name)
        given = disagreement(expected, seen)
    except InputError as error:
        if named.isdisjoint(replaced):
            yield Problem(error.problems[0].message, error.problems[0].place or expected.name_place)
        return
    reach = Reach()
    seen.trace(reach)
    if given is not None:
        wide = Reach(widely=True)
        seen.trace(wide)
        if not (wide.names | named).isdisjoint(replaced):
            return
        unit = f" {expected.unit}" if expected.text[-1:].isdigit() and "^" not in expected.text else ""
        # The slip is likelier in the example's own file than in one that it uses.
        own = [each for each in reach.origins if f"({expected.place.file}:" in each]
        origins = list(dict.fromkeys(own or reach.origins))[:_ORIGINS_SHOWN]
        check = f"Check {'; '.join(origins)}." if origins else "Check the rule and the example."
        remedy = " ".join(filter(None, (seen.reason, check if own or not seen.reason else "")))
        message = f"{expected.name} should be {expected.text}{unit.rstrip()}, but the rules give {given}."
        yield Problem(f"{message} {remedy}", expected.place)
    marks |= reach.marks
