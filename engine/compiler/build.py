"""Compile a set of rule files into jurisdictions and their editions, reporting all problems at once."""

import dataclasses
import functools
from collections.abc import Sequence

from engine.compiler.assembly import files_used, read_rules, with_citations
from engine.compiler.checking import UnitChecker
from engine.compiler.editions import read_edition_info, read_jurisdictions
from engine.compiler.reading import Entry, UnknownUnit
from engine.compiler.routes import group_program, transmitter_program
from engine.compiler.schema import schema_problems
from engine.documents.decoding import decode
from engine.documents.located import Document, parse_yaml
from engine.errors import Problem, RuleError
from engine.rulebook.model import Jurisdiction, RuleFile
from engine.rulebook.program import Edition
from engine.rulebook.sources import Source


def compile_rules(sources: Sequence[Source]) -> tuple[tuple[Jurisdiction, ...], tuple[Edition, ...]]:
    problems: list[Problem] = []
    documents, unreadable = read_documents(sources, problems)
    files = {
        name: Entry(document, document.data, (), {}, problems) for name, (_, document) in documents.items()
    }
    editions, used = [], set()
    for file in files.values():
        if "edition" not in file:
            continue
        found: list[Problem] = []
        own = {name: dataclasses.replace(entry, problems=found) for name, entry in files.items()}
        chain = files_used(own[file.data["id"]], own)
        used |= {entry.data["id"] for entry in chain}
        if found and unreadable:
            continue  # the file that it lacks has been reported already
        if not found and (edition := compile_edition(with_citations(chain), documents, found)):
            editions.append(edition)
        problems += found
    if not problems:
        for name, file in files.items():
            if name not in used and "jurisdiction" not in file and not documents[name][0].bundled:
                file["id"].fail(
                    "no edition uses this file, so it would change nothing. Give it an 'edition', list its "
                    "id under another file's 'uses', or give it the id of the file that it replaces."
                )
        jurisdictions = read_jurisdictions(list(files.values()), [edition.info for edition in editions])
    if problems:
        raise RuleError(*problems)
    return jurisdictions, tuple(editions)


def read_documents(
    sources: Sequence[Source], problems: list[Problem]
) -> tuple[dict[str, tuple[Source, Document]], bool]:
    """The files that stand, by id, and whether any could not be read."""
    documents: dict[str, tuple[Source, Document]] = {}
    unreadable = False
    for source in sources:
        try:
            document = _validated(source)
        except RuleError as error:
            problems += error.problems
            unreadable = True
            continue
        name = document.data["id"]
        if name in documents and documents[name][0].bundled == source.bundled:
            message = f"{documents[name][0].file} has the same id. Give each file its own."
            problems.append(Problem(message, document.place(("id",))))
        documents[name] = source, document
    return documents, unreadable


@functools.lru_cache(maxsize=128)
def _validated(source: Source) -> Document:
    document = parse_yaml(decode(source.content, source.file, RuleError), source.file, RuleError)
    if problems := schema_problems(document):
        raise RuleError(*problems)
    return document


def compile_edition(
    chain: list[Entry], documents: dict[str, tuple[Source, Document]], problems: list[Problem]
) -> Edition | None:
    provenance = []
    for file in chain:
        source = documents[file.data["id"]][0]
        texts = {key: file.text(key) for key in ("id", "version", "title", "document")}
        provenance.append(RuleFile(**texts, sha256=source.sha256, path=source.path))
    info = read_edition_info(chain[0]["edition"], tuple(provenance))
    rules = read_rules(chain)
    if not rules.checks:
        chain[0]["edition"].fail("this edition has no checks. Add some, or use a file that has them.")
    if any(isinstance(problem, UnknownUnit) for problem in problems):
        return None  # every formula that touches the unit would be blamed
    checker = UnitChecker(rules)
    problems += [_at_its_cause(problem, checker, chain, documents) for problem in checker.problems]
    if problems:
        return None
    try:
        return Edition(
            info,
            rules,
            transmitter_program(rules, checker.empirical),
            group_program(rules, checker.empirical),
        )
    except RuleError as error:
        problems += error.problems
        return None


def _at_its_cause(
    problem: Problem, checker: UnitChecker, chain: list[Entry], documents: dict[str, tuple[Source, Document]]
) -> Problem:
    """A name that a bundled file needs is lacking in the user's edition, and not misspelt in that file."""
    bundled = {source.file: name for name, (source, _) in documents.items() if source.bundled}
    needer = bundled.get(problem.place.file) if problem.place else None
    if problem not in checker.unknown or needer is None or chain[0].data["id"] in bundled.values():
        return problem
    return Problem(
        f"{needer} needs '{checker.unknown[problem]}', and this edition does not define it. Define it or, "
        "where the regulation has no such value, make it a quantity with 'missing'.",
        chain[0]["uses"].place,
    )
