"""Let a request through only with the token, from the workbench's own address, and of a modest size."""

import secrets
from collections.abc import Awaitable, Callable, MutableMapping
from typing import Any

from fastapi import Request

from engine.auditing.saved import MAX_BYTES as MAX_UPLOAD
from engine.documents.decoding import MAX_BYTES
from engine.workbench.exchange import Refusal, complaint

LOOPBACK = "127.0.0.1"
ASSETS = "/assets"
"""Under it the token is a part of the path. A cookie would go to every other port of this machine too."""
UPLOAD = "/page/upload"

_Message = MutableMapping[str, Any]
_Receive = Callable[[], Awaitable[_Message]]
_Send = Callable[[_Message], Awaitable[None]]
_App = Callable[[_Message, _Receive, _Send], Awaitable[None]]

_HEADERS = [
    (
        b"content-security-policy",
        b"default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data: blob:; "
        b"base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    ),
    (b"x-content-type-options", b"nosniff"),
    (b"referrer-policy", b"same-origin"),
    (b"cross-origin-resource-policy", b"same-origin"),
    (b"cache-control", b"no-store"),
]


class Guard:
    def __init__(self, app: _App, token: str, port: int) -> None:
        self._app, self._token = app, token.encode()
        endings = [f":{port}", *([""] if port == 80 else [])]
        self._hosts = {name + ending for name in (LOOPBACK, "localhost") for ending in endings}

    async def __call__(self, scope: _Message, receive: _Receive, send: _Send) -> None:
        async def with_headers(message: _Message) -> None:
            if message["type"] == "http.response.start":
                message["headers"] = [*message["headers"], *_HEADERS]
            await send(message)

        request = Request(scope, receive)
        try:
            self._admit(request)
            pending = [{"type": "http.request", "body": await _body(request)}]
        except Refusal as refusal:
            await complaint(refusal.problems, refusal.status)(scope, receive, with_headers)
            return

        async def again() -> _Message:
            return pending.pop() if pending else await receive()

        await self._app(scope, again, with_headers)

    def _admit(self, request: Request) -> None:
        host = request.headers.get("host", "").lower()
        if host not in self._hosts or request.headers.get("origin", f"http://{host}") != f"http://{host}":
            raise Refusal(403, "This request comes from another host or origin than the workbench's own.")
        path = request.scope["path"]
        scheme, _, token = request.headers.get("authorization", "").partition(" ")
        if path.startswith(f"{ASSETS}/"):
            token = path.split("/")[2]
        elif scheme.lower() != "bearer":
            token = request.query_params.get("token", "") if request.method == "GET" else ""
        if not secrets.compare_digest(token.encode(errors="replace"), self._token):
            raise Refusal(
                401,
                "The token is missing or wrong. Open the address that 'rfexposure serve' printed, "
                "or send its token as 'Authorization: Bearer TOKEN'.",
            )


async def _body(request: Request) -> bytes:
    """An upload is held to the limit of its own kind later."""
    limit = MAX_UPLOAD if request.scope["path"] == UPLOAD else MAX_BYTES
    body, size = bytearray(), int(request.headers.get("content-length", 0))
    while max(size, len(body)) <= limit:
        message = await request.receive()
        body += message.get("body", b"")
        if not message.get("more_body") and len(body) <= limit:
            return bytes(body)
    raise Refusal(413, f"This is too large: the limit is {limit // 10**6} MB. Split it.", "out-of-range")
