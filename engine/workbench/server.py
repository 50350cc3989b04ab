"""Listen on the loopback address."""

import logging
import os
import secrets
import socket

import uvicorn

from engine.errors import InputError
from engine.workbench.app import create_app
from engine.workbench.folder import Folder
from engine.workbench.guard import LOOPBACK


class Workbench:
    """It takes connections from the moment that it is made, and answers them during `run`."""

    def __init__(self, folder: Folder, port: int = 0) -> None:
        try:
            self._socket = socket.create_server((LOOPBACK, port))
        except OSError as fault:
            cause = os.strerror(fault.errno) if fault.errno else fault
            raise InputError(
                f"Cannot listen on port {port}: {cause}. Give another --port, or none."
            ) from None
        # Or else each answer waits 40 ms for its headers to be acknowledged.
        self._socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.token, self.port = secrets.token_urlsafe(24), self._socket.getsockname()[1]
        self.address = f"http://{LOOPBACK}:{self.port}/?token={self.token}"
        config = uvicorn.Config(
            create_app(folder, self.token, self.port),
            log_config=None,
            log_level=logging.ERROR
            if os.environ.get("RFEXPOSURE_DEBUG", "0").strip("0")
            else logging.CRITICAL,
            access_log=False,
            lifespan="off",
            ws="none",
            proxy_headers=False,
            server_header=False,
            timeout_graceful_shutdown=2,
        )
        self._server = uvicorn.Server(config)

    def run(self) -> None:
        self._server.run([self._socket])

    def stop(self) -> None:
        self._server.should_exit = True
