"""The JSON API, for programs in other languages."""

import io
import json
import zipfile
from pathlib import Path
from typing import Any, Literal

from fastapi import APIRouter, Response, Security
from fastapi.security import HTTPBearer
from pydantic import BaseModel, Field

from engine.auditing import reviewing
from engine.evaluation import evaluate_under, in_tiers
from engine.exhibit.letterhead import load_letterhead
from engine.exhibit.writing import rendered
from engine.loading import load_device
from engine.questions import solving
from engine.resources import SCHEMAS
from engine.results.policy import read_margin
from engine.rulebook.catalog import Rulebook
from engine.rulebook.program import Edition
from engine.workbench.exchange import Body, Json, answer
from engine.workbench.folder import Here

_MEDIA = {
    "pdf": "application/pdf",
    "docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    "html": "text/html",
    "md": "text/markdown",
    "zip": "application/zip",
}
_MARGIN = Field(None, description='A policy of your own, such as "3 dB", beside the legal verdict.')


class Problem(BaseModel):
    code: str
    message: str = Field(description="What is wrong, and the remedy.")
    path: list[str | int] = Field(description="The keys that lead to it, in the device or else in the body.")
    place: Json | None = Field(description="Its file, line and column, where it stands in a file.")


class Problems(BaseModel):
    problems: list[Problem]


class OnADevice(Body):
    device: Json
    edition: str | None = Field(None, description="If absent, the jurisdiction's default.")
    as_of: str | None = Field(None, description="Use the newest edition in force on this day.")


class Reviewing(OnADevice):
    jurisdiction: str | None = Field(None, description="Such as FCC or ISED:issue-6.")

    def under(self, rulebook: Rulebook) -> Edition:
        return rulebook.select(self.jurisdiction, self.edition, self.as_of)


class Evaluating(Reviewing):
    margin: str | None = _MARGIN


class Solving(Evaluating):
    find: str = Field(description="separation, power, gain or duty_cycle.")
    transmitter: str | None = Field(None, description="The transmitter or radio to vary. If absent, all.")
    aim: str = Field("pass", description="pass, exempt, or compliant without any exemption.")
    each: bool = Field(False, description="Answer with a list, which has an item for each transmitter.")
    unit: str | None = None


class Reporting(OnADevice):
    jurisdiction: str | list[str] | None = Field(None, min_length=1, description="One or several.")
    format: Literal["pdf", "docx", "html", "md"] = "pdf"
    review: bool = Field(False, description="Write the review of the claimed figures, and not the exhibit.")
    exposure: list[Literal["general", "occupational"]] = Field(
        [], description="If absent, the device's tier."
    )
    brief: bool = False
    paper: str = "a4"
    date: str | None = None
    margin: str | None = _MARGIN
    letterhead: str | None = Field(None, description="The path of a letterhead file in the served folder.")


router = APIRouter(
    dependencies=[Security(HTTPBearer(auto_error=False))],
    responses={"4XX": {"model": Problems, "description": "Refused. Each problem has its remedy."}},
)


def _schema(name: str) -> Json:
    return {"$ref": f"#/components/schemas/{name}"}


@router.post("/evaluate", responses={200: {"content": {"application/json": {"schema": _schema("Result")}}}})
def evaluate(body: Evaluating, folder: Here) -> Response:
    """Judge a device. The status is 200 for every verdict."""
    rulebook = folder.rulebook()
    edition, device = body.under(rulebook), load_device(body.device, rules=rulebook)
    return answer(evaluate_under(device, edition, rulebook, read_margin(body.margin)).to_dict())


@router.post("/review")
def review(body: Reviewing, folder: Here) -> Response:
    """Compare a device's `claimed` figures with the recomputed ones. It passes where `clean` is true."""
    rulebook = folder.rulebook()
    device = load_device(body.device, rules=rulebook)
    return answer(reviewing.review_under(device, body.under(rulebook), rulebook).to_dict())


@router.post("/solve")
def solve(body: Solving, folder: Here) -> Response:
    """Find the limit of one key at which a device still passes. `usable` allows for the band's cap too."""
    rulebook = folder.rulebook()
    question = solving.checked_question(
        body.find, body.transmitter, body.aim, body.each, body.margin, body.unit
    )
    device = load_device(body.device, rules=rulebook, finding=body.find)
    found = [each.to_dict() for each in solving.solve_under(device, body.under(rulebook), rulebook, question)]
    return answer(found if body.each else found[0])


@router.post(
    "/report", response_class=Response, responses={200: {"content": {kind: {} for kind in _MEDIA.values()}}}
)
def report(body: Reporting, folder: Here) -> Response:
    """Write the exhibit. Markdown that has pictures comes with them in a zip file."""
    rulebook, margin = folder.rulebook(), read_margin(body.margin)
    names = body.jurisdiction if isinstance(body.jurisdiction, list) else [body.jurisdiction]
    editions = [rulebook.select(name, body.edition, body.as_of) for name in names]
    devices = in_tiers(load_device(body.device, rules=rulebook), body.exposure)
    results: list[Any] = [
        reviewing.review_under(device, edition, rulebook)
        if body.review
        else evaluate_under(device, edition, rulebook, margin)
        for edition in editions
        for device in devices
    ]
    lab = load_letterhead(folder.inside(body.letterhead) if body.letterhead else None, folder.inside)
    stem, kind = "review" if body.review else "exhibit", str(body.format)
    main = Path(f"{stem}.{kind}")
    files, pictures = rendered(results, [main], body.date, body.brief, body.paper, lab)
    content = files[main]
    if pictures:
        kind, content = "zip", _zipped({main.name: content, **pictures})
    disposition = {"Content-Disposition": f'attachment; filename="{stem}.{kind}"'}
    return Response(content, media_type=_MEDIA[kind], headers=disposition)


def _zipped(files: dict[str, bytes]) -> bytes:
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return packed.getvalue()


def describe(description: Json) -> None:
    """Put the schemas of device files and of results into the OpenAPI description."""
    schemas = description["components"]["schemas"]
    for name in ("Device", "Result"):
        text = (SCHEMAS / f"{name.lower()}.schema.json").read_text("utf-8")
        schema = json.loads(text.replace('"#/$defs/', f'"#/components/schemas/{name}.'))
        schemas |= {f"{name}.{key}": part for key, part in schema.get("$defs", {}).items()}
        schemas[name] = {key: part for key, part in schema.items() if key not in ("$id", "$schema", "$defs")}
    for body in (Reviewing, Evaluating, Solving, Reporting):
        schemas[body.__name__]["properties"]["device"] = _schema("Device")
