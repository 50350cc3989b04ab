"""What the page asks about the rules, and the changes that it makes to them."""

import datetime
from collections.abc import Iterator

from fastapi import APIRouter, Response
from pydantic import Field

from engine.authoring import confirmations, starting
from engine.authoring.checking import check_sources
from engine.authoring.differences import diff_with_new_editions
from engine.authoring.outline import Part, outline
from engine.devices.model import Device
from engine.documents.decoding import read_bytes
from engine.errors import EngineError, InputError, RuleError, some_of
from engine.loading import IN_FOLDERS, load_devices
from engine.rulebook.catalog import Rulebook
from engine.rulebook.editions import full_name
from engine.rulebook.model import Citation, Grid, Table
from engine.rulebook.program import Edition
from engine.rulebook.sources import Source, read_sources
from engine.rulestore import COMPILING, load_rules, rulebook_of
from engine.workbench import tables
from engine.workbench.exchange import Body, Json, answer
from engine.workbench.folder import Folder, Here, stamp
from engine.workbench.outcomes import cited, named
from engine.workbench.rule_files import Shelf, content_of, text_of

router = APIRouter(prefix="/rules")


class Naming(Body):
    name: str


class Editing(Naming):
    text: str
    was: str | None = None
    """The stamp of the file as it was opened."""
    with_warnings: bool = False

    def source(self, folder: Folder) -> Source:
        blank = folder.rule_file(self.name, b"")
        path = folder.inside(blank.file)
        old = folder.rule_file(self.name, read_bytes(path, InputError)) if path.is_file() else None
        return folder.rule_file(self.name, content_of(self.text, old))


class Amending(Naming):
    edition: str
    part: str
    row: int = Field(ge=0)
    column: int = Field(ge=0)
    value: str
    document: str
    clause: str
    source: str
    example: tuple[str, str]


class Confirming(Body):
    document: str
    clause: str
    by: str | None = None
    """Without it, the answer says what a confirmation would stand for."""
    day: str = ""


def _with(folder: Folder, source: Source) -> tuple[Source, ...]:
    """In the order in which they would be read, so that what is compiled now serves after the save."""
    own = {each.file: each for each in folder.sources() if not each.bundled} | {source.file: source}
    return (*read_sources(), *(own[name] for name in sorted(own, key=lambda name: name.split("/"))))


@router.post("/files")
def list_files(folder: Here) -> Response:
    return answer(sorted(Shelf(folder.sources()).by_name, key=lambda name: name.startswith("bundled/")))


@router.post("/file")
def open_file(body: Naming, folder: Here) -> Response:
    source = Shelf(folder.sources()).source(body.name)
    copy = (folder.rules / source.path).as_posix() if source.bundled else None
    return answer({"name": body.name, "text": text_of(source), "was": stamp(source.content), "copy": copy})


@router.post("/edition")
def browse(body: Naming, folder: Here) -> Response:
    rulebook = folder.rulebook()
    edition, shelf = rulebook.named(body.name), Shelf(rulebook.sources)
    with COMPILING:
        parts = outline(edition).parts
    return answer(named(edition) | {"parts": [_part(part, edition, shelf) for part in parts]})


def _part(part: Part, edition: Edition, shelf: Shelf) -> Json:
    table = part.definition if isinstance(part.definition, Table | Grid) else None
    statements = [each for each in part.statements if not (table and (each.citation or each.meaning))]
    citations = [part.citation, *(each.citation for each in part.statements if each.citation)]
    return {
        **{key: getattr(part, key) for key in ("kind", "name", "title", "summary")},
        "citations": [cited(each) for each in dict.fromkeys(citations)],
        "place": shelf.located(part.place),
        "statements": [{"text": each.text, "citation": cited(each.citation)} for each in statements],
        "table": table and tables.laid_out(table),
        "plots": list(tables.plots(table, edition)) if table else [],
    }


def _started(folder: Folder, file_id: str, text: str) -> Response:
    return answer({"name": (folder.rules / f"{file_id}.yaml").as_posix(), "text": text, "was": None})


@router.post("/country")
def start_a_country(body: Naming, folder: Here) -> Response:
    return _started(folder, *starting.new_country(body.name, folder.rulebook()))


@router.post("/amend")
def amend(body: Amending, folder: Here) -> Response:
    rulebook = folder.rulebook()
    change = starting.CellChange(
        body.part,
        body.row,
        body.column,
        body.value,
        Citation(body.document, body.clause, body.source),
        body.example,
    )
    return _started(
        folder, *starting.new_amendment(rulebook.named(body.edition), body.name, rulebook, change)
    )


@router.post("/confirm")
def confirm(body: Confirming, folder: Here) -> Response:
    rulebook, name = folder.rulebook(), (folder.rules / confirmations.FILE_NAME).as_posix()
    with COMPILING:
        editions = rulebook.editions(with_caps=True)
        clause = confirmations.find_clause(str(Citation(body.document, body.clause, "")), editions)
        if body.by is None:
            return answer(" ".join(confirmations.what_rests_on(clause, editions)))
        old = next((source for source in rulebook.sources if source.file == name), None)
        day = body.day or datetime.date.today().isoformat()
        content = confirmations.with_confirmation(old, clause, body.by, day, editions)
    folder.save(folder.rule_file(name, content), stamp(old.content) if old else None)
    return answer(name)


@router.post("/check")
def check(body: Editing, folder: Here) -> Response:
    """The warnings take seconds more, so the page asks for them once there is no problem."""
    source = body.source(folder)
    sources = _with(folder, source)
    with COMPILING:
        findings = check_sources(sources, [source] if body.with_warnings else [], only=source)
    shelf = Shelf(sources)
    problems, warnings = ([*map(shelf.problem, each)] for each in (findings.problems, findings.warnings))
    return answer({"summary": findings.summary, "problems": problems, "warnings": warnings})


@router.post("/preview")
def preview(body: Editing, folder: Here) -> Response:
    new = rulebook_of(_with(folder, body.source(folder)))
    remarks: list[str] = []
    try:
        old = folder.rulebook()
    except RuleError:
        old = load_rules()
        remarks.append("The saved rules do not load, so this is compared with the bundled ones.")
    devices = list(_devices(folder, new, remarks))
    with COMPILING:
        lines = list(diff_with_new_editions(old, new, devices))
    known = {full_name(each.info) for each in old.editions()}
    added = [name for each in new.editions() if (name := full_name(each.info)) not in known]
    return answer({"text": "\n".join(lines).strip("\n"), "remarks": remarks, "added": added})


def _devices(folder: Folder, rulebook: Rulebook, remarks: list[str]) -> Iterator[Device]:
    names, unread = folder.files(IN_FOLDERS), dict[str, None]()
    for name in names:
        for outcome in load_devices([folder.inside(name)], {"rules": rulebook}):
            if isinstance(outcome, EngineError):
                unread[name] = None
            else:
                yield outcome
    if unread:
        remarks.append(f"Not compared, as they do not read as devices: {some_of(list(unread), 8)}.")
    if not names:
        remarks.append("The folder has no device files. Put some there, to see which of them move.")


@router.post("/save")
def save(body: Editing, folder: Here) -> Response:
    source = body.source(folder)
    folder.save(source, body.was)
    return answer({"was": stamp(source.content)})
