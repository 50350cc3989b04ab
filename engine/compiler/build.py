"""Compile a set of rule files into jurisdictions and their editions, reporting all problems at once."""

import dataclasses
from collections.abc import Callable, Sequence

from engine.compiler.assembly import files_used, read_rules, with_citations
from engine.compiler.checking import UnitChecker
from engine.compiler.confirming import confirmed
from engine.compiler.defaults import successor_of
from engine.compiler.documents import Shelf, data_of, guessed_encoding, read_documents
from engine.compiler.editions import read_edition_info, read_jurisdictions
from engine.compiler.reading import Entry, UnknownUnit
from engine.compiler.releases import Releases
from engine.compiler.renaming import kept_apart
from engine.compiler.routes import group_program, transmitter_program
from engine.compiler.unscaled import with_guard
from engine.errors import Problem, RuleError
from engine.rulebook import cache
from engine.rulebook.editions import FileNote, Jurisdiction, RuleFile
from engine.rulebook.program import Edition
from engine.rulebook.sources import Source

Vet = Callable[[Edition], Edition]


def compile_rules(
    sources: Sequence[Source], as_written: bool = False, cached: bool = False, vet: Vet | None = None
) -> tuple[tuple[Jurisdiction, ...], tuple[Edition, ...]]:
    """With `as_written`, a copy of an older bundled file is compiled beside the files of its own release.

    With `cached`, only the files and the editions that the cache lacks are checked, and are added to it.
    Each such edition passes through `vet` first.
    """
    problems: list[Problem] = []
    shelf, unreadable = read_documents(sources, problems, cached)
    releases, files = Releases(sources, shelf), entries(shelf, problems)
    editions, used = [], set()
    for root in (name for name, file in files.items() if "edition" in file):
        if "jurisdiction" not in files[root]["edition"] and set(files[root].data.get("uses", ())) <= set(
            files
        ):
            files[root]["edition"].fail(
                "this edition has no jurisdiction. Declare a new one under 'jurisdiction', or name one here.",
                code="missing",
            )
            continue
        lacking: list[Problem] = []
        own = entries(shelf, lacking)
        chain = [file.data["id"] for file in files_used(own[root], own)]
        used |= set(chain)
        if not lacking and cached:
            editions += _through_the_cache(root, chain, releases, problems, vet)
        elif not lacking:
            editions += _fitted(root, chain, releases, as_written, problems)
        elif not unreadable:  # or else the file that it lacks has been reported already
            problems += lacking
    if not problems:
        for name, file in files.items():
            if (
                name not in used
                and not file.data.keys() & {"jurisdiction", "confirmations"}
                and not shelf[name].source.bundled
            ):
                file["id"].fail(
                    "no edition uses this file, so it would change nothing. Give it an 'edition', list its "
                    "id under another file's 'uses', or give it the id of the file that it replaces."
                )
        jurisdictions = read_jurisdictions(list(files.values()), [edition.info for edition in editions])
    if problems:
        raise RuleError(*problems)
    return jurisdictions, tuple(editions)


def entries(shelf: Shelf, problems: list[Problem]) -> dict[str, Entry]:
    return {name: Entry(file.document, file.document.data, (), {}, problems) for name, file in shelf.items()}


def _through_the_cache(
    root: str, used: Sequence[str], releases: Releases, problems: list[Problem], vet: Vet | None
) -> list[Edition]:
    shelf = releases.standing
    confirming = [file.source for file in shelf.values() if "confirmations" in file.document.data]
    key = cache.key_of(
        f"{root} {successor_of(root, data_of(shelf))}", [*releases.bearing_on(used), *confirming]
    )
    if stored := cache.read(key, Edition):
        return [stored]
    fitted = [vet(each) if vet else each for each in _fitted(root, used, releases, False, problems)]
    editions = [
        dataclasses.replace(each, info=dataclasses.replace(each.info, cache_key=key)) for each in fitted
    ]
    for edition in editions:
        cache.write(key, edition)
    return editions


def _fitted(
    root: str, used: Sequence[str], releases: Releases, as_written: bool, problems: list[Problem]
) -> list[Edition]:
    """The edition from the best set of files with which it compiles, or else the problems of the best."""
    first: list[Problem] = []
    for release, shelf in releases.shelves(root, used, as_written):
        found: list[Problem] = []
        if edition := compile_from(root, shelf, releases, found):
            notes = (
                *releases.notes([file.id for file in edition.info.files], release, shelf),
                *edition.info.file_notes,
            )
            return [dataclasses.replace(edition, info=dataclasses.replace(edition.info, file_notes=notes))]
        first = first or found
    problems += first
    return []


def compile_from(root: str, shelf: Shelf, releases: Releases, problems: list[Problem]) -> Edition | None:
    """The edition that the file `root` defines. `problems` must be empty."""
    files = entries(shelf, problems)
    chain, notes = kept_apart(files_used(files[root], files), releases)
    edition = None if problems else compile_edition(chain, shelf, problems, releases.today)
    if edition is None:
        return None
    edition, confirming = confirmed(edition, list(files.values()))
    info = edition.info
    own = {file.id: file for file in (*info.files, *(_provenance(file, shelf) for file in confirming))}
    guesses = [(shelf[name].source.path, guessed_encoding(shelf[name].source)) for name in own]
    notes += [FileNote(f"{path} {guess}", caution=False) for path, guess in guesses if guess]
    info = dataclasses.replace(
        info,
        files=tuple(own.values()),
        file_notes=(*notes, *info.file_notes),
        superseded_by=successor_of(root, data_of(shelf)) or info.superseded_by,
    )
    return None if problems else dataclasses.replace(edition, info=info)


def _provenance(file: Entry, shelf: Shelf) -> RuleFile:
    source = shelf[file.data["id"]].source
    texts = {key: file.text(key) for key in ("id", "version", "title", "document")}
    return RuleFile(**texts, sha256=source.sha256, path=source.path)


def compile_edition(
    files: list[Entry], shelf: Shelf, problems: list[Problem], today: Shelf
) -> Edition | None:
    bundled = list(entries(today, problems).values())
    chain = with_citations(files)
    info = read_edition_info(chain[0]["edition"], tuple(_provenance(file, shelf) for file in chain))
    rules = with_guard(read_rules(chain, bundled), info)
    info = dataclasses.replace(info, inputs=rules.inputs)
    if not rules.checks:
        chain[0]["edition"].fail("this edition has no checks. Add some, or use a file that has them.")
    if any(isinstance(problem, UnknownUnit) for problem in problems):
        return None  # every formula that touches the unit would be blamed
    checker = UnitChecker(rules)
    problems += [_at_its_cause(problem, checker, chain, shelf) for problem in checker.problems]
    if problems:
        return None
    try:
        program, member_slots = transmitter_program(rules, checker.empirical)
        together = group_program(rules, checker.empirical)
    except RuleError as error:
        problems += error.problems
        return None
    for_workers = with_citations(files, occupational=True)
    differs = for_workers[0].citations != chain[0].citations
    occupational = with_guard(read_rules(for_workers, bundled), info) if differs else None
    return Edition(info, rules, program, together, member_slots, occupational)


def _at_its_cause(problem: Problem, checker: UnitChecker, chain: list[Entry], shelf: Shelf) -> Problem:
    """A name that a bundled file needs is lacking in the user's edition, and not misspelt in that file."""
    bundled = {file.source.file: name for name, file in shelf.items() if file.source.bundled}
    needer = bundled.get(problem.place.file) if problem.place else None
    if problem not in checker.unknown or needer is None or chain[0].data["id"] in bundled.values():
        return problem
    return Problem(
        f"{needer} needs '{checker.unknown[problem]}', and this edition does not define it. Define it or, "
        "where the regulation has no such value, make it a quantity with 'missing'.",
        chain[0]["uses"].place,
        code="missing",
    )
