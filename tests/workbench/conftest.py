"""A workbench on a port of its own, serving an empty folder."""

import http.client
import json
import threading
from pathlib import Path
from typing import NamedTuple

import pytest

from engine.workbench.folder import Folder
from engine.workbench.server import Workbench


class Reply(NamedTuple):
    status: int
    headers: http.client.HTTPMessage
    content: bytes

    @property
    def json(self):
        return json.loads(self.content)

    @property
    def problem(self):
        return self.json["problems"][0]


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "served").mkdir()
    return tmp_path / "served"


@pytest.fixture
def workbench(folder):
    server = Workbench(Folder(folder, Path("my-rules")))
    thread = threading.Thread(target=server.run, daemon=True)
    thread.start()
    yield server
    server.stop()
    thread.join(10)


@pytest.fixture
def call(workbench):
    """call(path, body) posts, and call(path) gets. A header that is given as None is left out."""

    def request(path, body=None, **headers):
        usual = {"Authorization": f"Bearer {workbench.token}", "Content-Type": "application/json"}
        sent = {key: value for key, value in (usual | headers).items() if value is not None}
        connection = http.client.HTTPConnection("127.0.0.1", workbench.port, timeout=120)
        content = json.dumps(body).encode() if isinstance(body, dict | list) else body
        connection.request("GET" if body is None else "POST", path, content, sent)
        response = connection.getresponse()
        reply = Reply(response.status, response.headers, response.read())
        connection.close()
        return reply

    return request
