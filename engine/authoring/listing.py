"""List the jurisdictions and editions, and the values that nobody has confirmed yet."""

from collections.abc import Iterator, Sequence

from engine.authoring.layout import counted, glued, wrapped
from engine.authoring.outline import Outline, outline
from engine.compiler.assembly import with_citations
from engine.devices.keys import CHOICES, KEYS, Key
from engine.errors import Place
from engine.rulebook.catalog import Rulebook, dates
from engine.rulebook.editions import full_name
from engine.rulebook.model import Citation
from engine.rulebook.program import Edition
from engine.rulebook.sources import Source
from engine.selfchecks.running import open_files


def list_editions(rulebook: Rulebook, editions: Sequence[Edition]) -> Iterator[str]:
    for jurisdiction in rulebook.jurisdictions:
        own = [edition for edition in editions if edition.info.jurisdiction == jurisdiction.name]
        if not own:
            continue
        aliases = f" (also {', '.join(jurisdiction.aliases)})" if jurisdiction.aliases else ""
        yield from wrapped(f"{jurisdiction.name}: {jurisdiction.title}{aliases}", hanging=4)
        for edition in own:
            info = edition.info
            default = " (default)" if info.name == jurisdiction.default_edition else ""
            successor = f"; superseded by {info.superseded_by}" if info.superseded_by else ""
            yield from wrapped(f"{full_name(info)}{default}: {info.title}", 2, 4)
            yield from wrapped(f"in force: {dates(info)}{successor}", 4)
            yield from wrapped(f"sources:  {_shares(outline(edition))}", 4, 10)
            files = ", ".join(glued(f"{file.id} {file.version}") for file in info.files)
            yield from wrapped(f"files:    {files}", 4, 10)
        yield ""
    yield "Sources count cells, formulas and conditions. --unconfirmed lists the open ones."


def _shares(edition: Outline) -> str:
    sources = [s.citation.source for part in edition.parts for s in part.statements if s.citation]
    doubted = sources.count("unconfirmed")
    return (
        f"{sources.count('primary')} primary, {sources.count('secondary')} secondary, "
        f"{doubted} unconfirmed ({100 * doubted / len(sources):.0f} %)"
    )


def list_inputs(further: Sequence[Key]) -> Iterator[str]:
    for key in (*KEYS.values(), *further):
        where = {"device": " of the device", "evaluated": " under evaluated"}.get(key.owner, "")
        kind = ", ".join(key.words) or f"such as {key.example}"
        default = f"; {key.default} if left out" if key.default else ""
        yield from wrapped(f"{key.key}{where} ({kind}{default})", 0, 4)
        yield from wrapped(f"{key.about} In formulas: {key.name}.", 4, 0)


def list_unconfirmed(editions: Sequence[Edition], sources: Sequence[Source]) -> Iterator[str]:
    """Clause by clause: what rests on it, and where that is written."""
    paths = {source.file: source.path for source in sources if source.bundled}
    work: dict[Citation, dict[tuple[str, int], dict[str, None]]] = {}

    def add(citation: Citation, place: Place, what: str) -> None:
        line = paths.get(place.file, place.file), place.line
        work.setdefault(citation, {}).setdefault(line, {})[what] = None

    for edition, files in open_files(sources, editions, []).items():
        chain = with_citations(list(files.values()))
        tiers = dict.fromkeys(map(edition.cited_for, CHOICES["exposure"]))
        for part in (part for tier in tiers for part in outline(tier).parts):
            for statement in part.statements:
                if statement.citation and statement.place and statement.citation.source == "unconfirmed":
                    if part.kind == "table":
                        add(statement.citation, statement.place, statement.text.partition(" at ")[0])
                    else:
                        place = part.place if statement.citation == part.citation else statement.place
                        add(statement.citation, place, f"{part.kind} {part.name}".strip())
        for entry in (entry for file in chain for entry in file.each("citations")):
            if entry.as_citation() == entry.citations[entry.name]:
                for own in (entry, *([entry["occupational"]] if "occupational" in entry else [])):
                    if own.as_citation() in work:
                        add(own.as_citation(), own.place, f"citation {entry.name}")
    for citation in sorted(work, key=lambda citation: (citation.document, citation.clause)):
        yield from wrapped(str(citation))
        for (file, line), names in sorted(work[citation].items()):
            yield from wrapped(f"{file}:{line}  {', '.join(names)}", 2, 4)
    if not work:
        yield "Nothing is unconfirmed."
        return
    yield ""
    yield from wrapped(
        f"{counted(len(work), 'clause')} to check against the official text. Then record it with "
        "'rfexposure rules confirm CITATION --by NAME'.",
        hanging=0,
    )
