"""What all routes share: the shape of a request, of an answer and of a refusal."""

import json
from collections.abc import Iterable
from typing import Any

from fastapi import Request, Response
from pydantic import BaseModel, ConfigDict

from engine.documents.json_text import without_duplicates
from engine.errors import Code, InputError, Problem

Json = dict[str, Any]


class Body(BaseModel):
    """A key that is not known is refused, so that a misspelt one cannot be passed over."""

    model_config = ConfigDict(extra="forbid")


class Refusal(InputError):
    """An error with an HTTP status of its own."""

    def __init__(self, status: int, problem: Problem | str, code: Code = "refused") -> None:
        super().__init__(problem, code=code)
        self.status = status


def answer(data: object, status: int = 200) -> Response:
    return Response(json.dumps(data, allow_nan=False), status, media_type="application/json")


def complaint(problems: Iterable[Problem], status: int) -> Response:
    return answer({"problems": [problem.to_dict() for problem in problems]}, status)


async def without_repeated_keys(request: Request) -> None:
    """The usual JSON reader would keep the last of two powers without a word."""
    try:
        json.loads(await request.body(), object_pairs_hook=without_duplicates)
    except (ValueError, RecursionError) as fault:
        raise Refusal(400, f"The body is not usable JSON: {fault}.", "syntax") from None
