"""Take a file from the page, the folder or the examples, and say what it holds."""

import dataclasses
import threading
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import PurePath
from typing import Any, Literal

from fastapi import APIRouter, Request, Response

from engine.auditing import saved
from engine.auditing.replaying import verify
from engine.auditing.reviewing import FOR_REVIEW
from engine.devices.keys import KEYS, SETUP
from engine.devices.overrides import check_options
from engine.documents.decoding import MAX_BYTES, decode, read_bytes
from engine.drafting.draft import Draft
from engine.drafting.finding import open_rows
from engine.drafting.reading import drafts_in
from engine.errors import InputError, Place, Problem, RuleError
from engine.loading import DOCUMENTS, OPENED, most_bytes
from engine.resources import EXAMPLES
from engine.results.wording import sentence_case, spoken
from engine.rulebook.catalog import Rulebook
from engine.rulebook.editions import full_name
from engine.rulestore import load_rules
from engine.sources.cells import Row
from engine.workbench.device_files import device_files
from engine.workbench.exchange import Body, Json, Refusal, answer
from engine.workbench.folder import Folder, Here, stamp

router = APIRouter()
_KEPT_UPLOADS, _MOST_DEVICES, _MOST_ROWS = 6, 200, 300
_UPLOADING = threading.Lock()


class Opening(Body):
    origin: Literal["upload", "folder", "example"]
    name: str
    key: str = ""
    options: Json = {}  # noqa: RUF012 (pydantic copies it.)
    for_review: bool = False


def _examples() -> list[str]:
    return sorted(path.relative_to(EXAMPLES).as_posix() for path in EXAMPLES.rglob("*.*"))


@router.post("/setup")
def setup(folder: Here) -> Response:
    """Rules that do not load are reported, and the page still opens so that they can be mended."""
    problems: Sequence[Problem] = ()
    try:
        rulebook = folder.rulebook()
    except (RuleError, Refusal) as error:
        rulebook, problems = load_rules(), error.problems
    editions = [
        {
            "name": full_name(info),
            "title": info.title,
            "is_default": info.name == entry.default_edition,
            "holds_caps": info.holds_caps,
        }
        for entry in rulebook.jurisdictions
        for info in (*entry.editions, entry.caps)
        if info
    ]
    inputs = [
        {name: getattr(key, name) for name in ("key", "about", "owner", "words", "example")}
        | {"title": sentence_case(spoken(key.title)), "default": key.default and str(key.default)}
        for key in (*KEYS.values(), *rulebook.inputs, *SETUP)
    ]
    return answer(
        {
            "folder": folder.root.name,
            "rules": folder.rules.as_posix(),
            "editions": editions,
            "inputs": inputs,
            "examples": _examples(),
            "files": folder.files(OPENED),
            "most_bytes": saved.MAX_BYTES,
            "problems": [each.to_dict() for each in problems],
        }
    )


@router.post("/upload")
async def upload(request: Request) -> Response:
    """It is kept in memory, so that it can be read again with the answers, and after a reload."""
    content, uploads = await request.body(), request.app.state.uploads
    key = stamp(content)
    with _UPLOADING:
        uploads[key] = uploads.pop(key, content)
        for old in list(uploads)[:-_KEPT_UPLOADS]:
            del uploads[old]
    return answer({"key": key})


@router.post("/open")
def open_file(body: Opening, folder: Here, request: Request) -> Response:
    content, rulebook = _content(body, folder, request.app.state.uploads), folder.rulebook()
    if saved.looks_saved(content):
        return answer({"replays": list(_replays(content, body.name, rulebook))})
    if len(content) > (limit := most_bytes(body.name)):
        message = f"this file is too large: the limit is {limit // 10**6} MB. Split it."
        raise Refusal(413, Problem(message, Place(body.name), "out-of-range"))
    options = check_options({**(FOR_REVIEW if body.for_review else {}), **body.options, "rules": rulebook})
    rows: Sequence[Row] = ()
    if body.name.lower().endswith(DOCUMENTS):
        found = open_rows(content, body.name, options)
        drafts, rows = drafts_in(found, PurePath(body.name).stem), found.rows
    else:
        files = islice(device_files(content, body.name), _MOST_DEVICES + 1)
        drafts = [Draft(data, (), (), body.name, options=options) for data in files]
    if not 0 < len(drafts) <= _MOST_DEVICES:
        message = f"this must hold 1 to {_MOST_DEVICES} devices. For more, use the command."
        raise InputError(Problem(message, Place(body.name), "out-of-range"))
    return answer({"drafts": [_draft(each) for each in drafts], "rows": _rows(rows, drafts)})


def _content(body: Opening, folder: Folder, uploads: dict[str, bytes]) -> bytes:
    if body.origin == "folder":
        return read_bytes(folder.inside(body.name), InputError, saved.MAX_BYTES)
    if body.origin == "example" and body.name in _examples():
        return read_bytes(EXAMPLES / body.name, InputError, MAX_BYTES)
    if body.origin == "upload" and (content := uploads.get(body.key)) is not None:
        return content
    raise Refusal(
        404, Problem("the workbench no longer has this. Open it again.", Place(body.name), "missing")
    )


def _draft(draft: Draft) -> Json:
    """While a question is open there is no device, and so no verdict."""
    questions = [each.to_dict() | {"quoted": each.place.text} for each in draft.questions]
    return {
        "name": str(draft.data.get("name") or draft.file),
        "device": None if questions else draft.settled().data,
        "origins": [each.to_dict() for each in draft.origins],
        "questions": questions,
    }


def _rows(rows: Sequence[Row], drafts: Sequence[Draft]) -> list[Json]:
    """Those of the document's tables that gave a value, and the lines that did."""
    places = {origin.where for draft in drafts for origin in draft.origins}
    used = [row for row in rows if any(row.where(i) in places for i in range(-1, len(row.cells)))]
    tables = {(row.page, row.table) for row in used}
    shown = [row for row in rows if (row.page, row.table) in tables][:_MOST_ROWS]
    return [
        {"where": row.where(), "cells": [[cell.own, row.where(i)] for i, cell in enumerate(row.cells)]}
        for row in shown
    ]


def _replays(content: bytes, name: str, rulebook: Rulebook) -> Iterator[dict[str, Any]]:
    for place, recorded in saved.results_in(decode(content, name, InputError), name):
        try:
            replay = verify(recorded, rules=rulebook)
        except InputError as error:
            raise InputError(Problem(str(error), place)) from None
        yield dataclasses.asdict(replay) | {
            "reproduces": replay.reproduces,
            "explanation": replay.explanation,
            "declared": recorded["device"],
        }
