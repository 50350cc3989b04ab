"""Read what rule files say of jurisdictions and editions, and check that it fits together."""

from engine.compiler.reading import Entry
from engine.errors import suggestion
from engine.rulebook.editions import EditionInfo, Jurisdiction, ManualStatement, RuleFile
from engine.rulebook.formulas import PLACEHOLDER


def read_edition_info(entry: Entry, files: tuple[RuleFile, ...]) -> EditionInfo:
    start, end = entry.day("in_force_from"), entry.day("in_force_until")
    if start and end and end < start:
        entry["in_force_until"].fail(f"this is before the edition's first day, {start}. Correct one of them.")
    statements = []
    for item in entry.each("manual_statements"):
        statement, mark = (
            (item, ".") if isinstance(item.data, str) else (item["text"], item.text("decimal_mark", "."))
        )
        statements.append(ManualStatement(" ".join(statement.data.split()), mark))
        for name in set(PLACEHOLDER.findall(statement.data)) - {"separation"}:
            statement.fail("a statement for the manual can hold {separation} and no other value.", name)
    return EditionInfo(
        jurisdiction=entry.text("jurisdiction"),
        name=entry.text("name"),
        title=entry.text("title"),
        summary=entry.text("summary"),
        citation=entry.citation(),
        in_force_from=start,
        in_force_until=end,
        superseded_by=entry.text("superseded_by") or None,
        superseded_note=entry.text("superseded_note"),
        manual_statements=tuple(statements),
        shown_units=tuple(item.known_unit(item.data) for item in entry.each("shown_units")),
        files=files,
        place=entry.place,
        aliases=tuple(alias.data for alias in entry.each("aliases")),
        holds_caps="kind" in entry,
        identifiers=tuple(label.data for label in entry.each("identifiers")),
        versions=tuple((each.name, each.data) for each in entry.each("versions")),
    )


def read_jurisdictions(files: list[Entry], editions: list[EditionInfo]) -> tuple[Jurisdiction, ...]:
    declared = [file["jurisdiction"] for file in files if "jurisdiction" in file]
    taken: dict[str, Entry] = {}
    for entry in declared:
        for name in (entry["name"], *entry.each("aliases")):
            if name.data.casefold() == "all":
                name.fail("'all' stands for every jurisdiction. Choose another name.")
            elif taken.setdefault(name.data.casefold(), name) is not name:
                name.fail(
                    f"'{name.data}' is also declared at {taken[name.data.casefold()].place}. Keep one.",
                    code="duplicate",
                )
    defaults = [entry["used_when"] for entry in declared if "used_when" in entry]
    for other in defaults[1:]:
        other.fail(
            f"only one jurisdiction can be the default, and {defaults[0].place} says so too. Keep one."
        )
    names = [entry.text("name") for entry in declared]
    successors: dict[tuple[str, str], Entry] = {}
    seen: dict[tuple[str, str], Entry] = {}
    for entry in (file["edition"] for file in files if "edition" in file):
        jurisdiction = entry.text("jurisdiction")
        siblings = [
            info.name for info in editions if info.jurisdiction == jurisdiction and not info.holds_caps
        ]
        if jurisdiction not in names:
            entry["jurisdiction"].fail(
                f"no file declares the jurisdiction '{jurisdiction}'. Add a 'jurisdiction' section, "
                f"or correct the name. {suggestion(jurisdiction, names)}"
            )
        first = seen.setdefault((jurisdiction, entry.text("name").casefold()), entry)
        if first is not entry:
            entry["name"].fail(
                f"this edition is also defined at {first.place}. Give each edition its own name.",
                code="duplicate",
            )
        for key in ("superseded_by", "supersedes"):
            _names_an_edition(entry, key, [name for name in siblings if name != entry.text("name")])
        if "supersedes" in entry:
            rival = successors.setdefault((jurisdiction, entry.text("supersedes")), entry)
            if rival is not entry:
                entry["supersedes"].fail(
                    f"{rival.place} supersedes that edition too. Keep one.", code="duplicate"
                )
    return tuple(_jurisdiction(entry, editions) for entry in sorted(declared, key=lambda e: e.text("name")))


def _jurisdiction(entry: Entry, editions: list[EditionInfo]) -> Jurisdiction:
    own = [info for info in editions if info.jurisdiction == entry.text("name")]
    caps = [info for info in own if info.holds_caps]
    own = [info for info in own if not info.holds_caps]
    own.sort(key=lambda info: (info.in_force_from or "", info.name))
    if "default_edition" not in entry:
        entry.fail("this file has no edition, so say which is the 'default_edition'.", code="missing")
    _names_an_edition(entry, "default_edition", [info.name for info in own])
    return Jurisdiction(
        entry.text("name"),
        entry.text("title", entry.text("name")),
        tuple(alias.data for alias in entry.each("aliases")),
        entry.text("default_edition"),
        "used_when" in entry,
        tuple(own),
        caps[-1] if caps else None,
    )


def _names_an_edition(entry: Entry, key: str, names: list[str]) -> None:
    if key in entry and entry.text(key) not in names:
        entry[key].fail(
            f"this jurisdiction has no such edition. {suggestion(entry.text(key), names)}",
            code="unknown-name",
        )
