"""What the page asks about a device."""

import base64
import threading

from fastapi import APIRouter, Response
from pydantic import Field

from engine.auditing.reviewing import review_under
from engine.devices.model import Device
from engine.devices.yaml_text import as_yaml
from engine.errors import InputError
from engine.evaluation import evaluate_under
from engine.loading import load_device
from engine.questions.axes import crossed, read_axes
from engine.questions.drawing import verdict_map
from engine.questions.solving import checked_question, solve_under
from engine.questions.sweeping import sweep
from engine.results.policy import read_margin
from engine.rulebook.catalog import Rulebook
from engine.rulebook.program import Edition
from engine.workbench import outcomes, trails
from engine.workbench.exchange import Body, Json, answer
from engine.workbench.folder import Folder, Here

router = APIRouter()
_MAP_POINTS = 160
_DRAWING = threading.Lock()
"""Matplotlib's settings are the whole process's."""


class Declaring(Body):
    device: Json


class Asking(Declaring):
    editions: list[str] = Field(min_length=1)
    margin: str | None = None

    def read(self, folder: Folder) -> tuple[Device, list[Edition], Rulebook]:
        rulebook = folder.rulebook()
        return load_device(self.device, rules=rulebook), rulebook.select_each(self.editions), rulebook


class Following(Asking):
    subject: int = Field(ge=0)


class Solving(Asking):
    find: str
    each: bool = False


class Mapping(Asking):
    vary: tuple[str, str]


@router.post("/verdicts")
def verdicts(body: Asking, folder: Here) -> Response:
    """An edition that refuses the device does not hold up the others."""
    (device, editions, rulebook), margin = body.read(folder), read_margin(body.margin)
    shown = []
    for edition in editions:
        try:
            shown.append(outcomes.of_result(evaluate_under(device, edition, rulebook, margin)))
        except InputError as error:
            shown.append(outcomes.named(edition) | {"problems": [each.to_dict() for each in error.problems]})
    return answer(shown)


@router.post("/trail")
def trail(body: Following, folder: Here) -> Response:
    device, editions, rulebook = body.read(folder)
    return answer(trails.of_subject(evaluate_under(device, editions[0], rulebook), body.subject, rulebook))


@router.post("/review")
def review(body: Asking, folder: Here) -> Response:
    device, editions, rulebook = body.read(folder)
    return answer([outcomes.of_review(review_under(device, each, rulebook)) for each in editions])


@router.post("/solve")
def solve(body: Solving, folder: Here) -> Response:
    device, editions, rulebook = body.read(folder)
    question = checked_question(body.find, None, "pass", body.each, body.margin, None)
    return answer(
        [outcomes.of_solutions(solve_under(device, each, rulebook, question), each) for each in editions]
    )


@router.post("/map")
def draw_map(body: Mapping, folder: Here) -> Response:
    (device, editions, rulebook), axes = body.read(folder), read_axes(body.vary, _MAP_POINTS, 10**5)
    sweeps = [
        sweep(device, each.info.jurisdiction, edition=each.info.name, rules=rulebook, **crossed(axes))
        for each in editions
    ]
    with _DRAWING:
        picture = verdict_map(device.name, axes, sweeps, "png")
    shares = [
        f"{each.jurisdiction} {each.edition}: {each.passes.mean():.0%} of it passes." for each in sweeps
    ]
    described = f"A map of the verdict over {' and '.join(axis.heading for axis in axes)}. {' '.join(shares)}"
    return answer({"src": f"data:image/png;base64,{base64.b64encode(picture).decode()}", "alt": described})


@router.post("/device-file")
def device_file(body: Declaring) -> Response:
    """As it was typed, so that unfinished work can be kept too."""
    return answer(as_yaml(body.device))
