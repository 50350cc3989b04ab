"""Put the routes together behind the guard, and answer every fault with a list of problems."""

from importlib.resources import files
from pathlib import PurePath
from typing import Any

from fastapi import Depends, FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError

from engine.errors import Code, EngineError, Problem
from engine.version import __version__
from engine.workbench import api, device_routes, opening, rule_routes
from engine.workbench.exchange import Refusal, complaint, without_repeated_keys
from engine.workbench.folder import Folder
from engine.workbench.guard import ASSETS, Guard

_KINDS = {".js": "text/javascript", ".css": "text/css"}
_CODES: dict[str, Code] = {"missing": "missing", "extra_forbidden": "unknown-key", "json_invalid": "syntax"}
_NO_ROUTE = "There is no such route, or not for this method. /openapi.json describes the API."


def create_app(folder: Folder, token: str, port: int) -> Guard:
    # FastAPI's own pages of documentation would load their scripts from the network.
    app = FastAPI(title="RF exposure engine", version=__version__, docs_url=None, redoc_url=None)
    app.state.folder, app.state.uploads = folder, {}
    checked = [Depends(without_repeated_keys)]
    app.include_router(api.router, prefix="/api", dependencies=checked)
    for router in (opening.router, device_routes.router, rule_routes.router):
        app.include_router(router, prefix="/page", include_in_schema=False)
    page = {each.name: each.read_text("utf-8") for each in files(__package__).joinpath("page").iterdir()}

    @app.get("/", include_in_schema=False)
    async def index() -> Response:
        return Response(page["index.html"].replace("ASSETS", f"{ASSETS}/{token}"), media_type="text/html")

    @app.get(ASSETS + "/{token}/{name}", include_in_schema=False)
    async def asset(name: str) -> Response:
        if name not in page or PurePath(name).suffix not in _KINDS:
            raise Refusal(404, _NO_ROUTE, "unknown-name")
        return Response(page[name], media_type=_KINDS[PurePath(name).suffix])

    for fault in (EngineError, RequestValidationError, 400, 404, 405, Exception):
        app.add_exception_handler(fault, _explained)
    api.describe(app.openapi())
    return Guard(app, token, port)


async def _explained(request: Request, fault: Exception) -> Response:
    if isinstance(fault, EngineError):
        return complaint(fault.problems, fault.status if isinstance(fault, Refusal) else 422)
    if isinstance(fault, RequestValidationError):
        return complaint(map(_problem, fault.errors()), 422)
    if status := getattr(fault, "status_code", None):
        message, code = (
            ("The body is not usable JSON.", "syntax") if status == 400 else (_NO_ROUTE, "unknown-name")
        )
        return complaint([Problem(message, code=code)], status)  # type: ignore[arg-type]
    cause = f"{type(fault).__name__}: {fault}"[:200]
    message = f"Internal error ({cause}). This is a fault of the engine, not of your input, and no verdict."
    return complaint([Problem(message)], 500)


def _problem(error: dict[str, Any]) -> Problem:
    path = () if error["type"] == "json_invalid" else tuple(error["loc"][1:])
    message = f"'{'.'.join(map(str, path))}': {error['msg']}."
    if not path:
        message = "The body must be one JSON object, sent with 'Content-Type: application/json'."
    return Problem(message, None, _CODES.get(error["type"], "invalid"), path)
