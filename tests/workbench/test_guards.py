"""Only its own page reaches the workbench, and the workbench reaches only its folder."""

import os
from pathlib import Path

import pytest

import engine
from engine.resources import RULES
from engine.workbench.folder import Folder, stamp
from tests.countries import COUNTRY, radio

ASKED = {"device": radio(), "jurisdiction": "FCC"}


@pytest.fixture
def outside(tmp_path):
    (tmp_path / "outside").mkdir()
    (tmp_path / "outside" / "secret.yaml").write_text("laboratory: Secret\n")
    return tmp_path / "outside"


def link(path, target):
    try:
        path.symlink_to(target)
    except OSError:
        pytest.skip("links cannot be made here")


def test_it_listens_on_the_loopback_address_alone(workbench):
    assert workbench._socket.getsockname()[0] == "127.0.0.1"


def test_every_request_needs_the_token(call, workbench):
    paths = ["/", "/?token=", "/?token=%C3%A9", "/openapi.json", "/assets/x/main.js", "/assets/", "/nowhere"]
    assert {call(path, Authorization=None).status for path in paths} == {401}
    for header in (None, "Bearer", "Bearer wrong", f"Basic {workbench.token}"):
        assert {
            call(path, ASKED, Authorization=header).status for path in ("/api/evaluate", "/page/setup")
        } == {401}
    assert call(f"/api/evaluate?token={workbench.token}", ASKED, Authorization=None).status == 401
    page = call(f"/?token={workbench.token}", Authorization=None)
    assert (page.status, page.headers["Set-Cookie"]) == (200, None)
    assert "default-src 'none'" in page.headers["Content-Security-Policy"]
    assert [call(path).status for path in ("/docs", f"/assets/{workbench.token}/..%2Fapp.py")] == [404, 404]


def test_a_foreign_host_or_origin_is_refused_even_with_the_token(call, workbench):
    own = f"127.0.0.1:{workbench.port}"
    foreign = [
        {"Host": host} for host in ("example.invalid", f"example.invalid:{workbench.port}", "127.0.0.1:1")
    ]
    foreign += [
        {"Origin": origin}
        for origin in ("null", "http://127.0.0.1:1", f"http://{own}.invalid", f"https://{own}")
    ]
    assert {call("/api/evaluate", ASKED, **headers).status for headers in foreign} == {403}
    assert call("/api/evaluate", ASKED, Origin=f"http://{own}").status == 200


def test_nothing_outside_the_folder_is_listed_or_read(call, folder, outside):
    link(folder / "linked.yaml", outside / "secret.yaml")
    link(folder / "away", outside)
    (folder / "lab.yaml").write_text("logo: ../outside/secret.yaml\n")
    assert call("/page/setup", {}).json["files"] == ["lab.yaml"]
    for name in (
        "../outside/secret.yaml",
        str(outside / "secret.yaml"),
        "linked.yaml",
        "away/secret.yaml",
        "a\0",
    ):
        replies = [
            call("/page/open", {"origin": "folder", "name": name}),
            call("/api/report", ASKED | {"format": "html", "letterhead": name}),
            call("/page/open", {"origin": "example", "name": name}),
            call("/page/rules/file", {"name": name}),
        ]
        assert [reply.status for reply in replies] == [403, 403, 404, 422]
    assert call("/api/report", ASKED | {"format": "html", "letterhead": "lab.yaml"}).status == 403


@pytest.mark.parametrize(
    ("name", "target"), [("my-rules", ""), ("my-rules/sub", ""), ("my-rules/secret.yaml", "secret.yaml")]
)
def test_rules_are_neither_read_nor_written_through_a_link(call, folder, outside, name, target):
    (folder / name).parent.mkdir(exist_ok=True)
    link(folder / name, outside / target)
    assert call("/api/evaluate", ASKED).status == 403
    saved = {
        "name": name if target else f"{name}/secret.yaml",
        "text": "x",
        "was": stamp(b"laboratory: Secret\n"),
    }
    assert call("/page/rules/save", saved).status == 403
    assert (outside / "secret.yaml").read_text() == "laboratory: Secret\n"


@pytest.mark.parametrize(
    "name",
    [
        "../x.yaml",
        "x.yaml",
        "my-rules/../x.yaml",
        "my-rules/x.py",
        "my-rules/.x.yaml",
        "bundled/fcc/1.1307.yaml",
    ],
)
def test_only_a_rule_file_can_be_written(call, tmp_path, name):
    assert call("/page/rules/save", {"name": name, "text": COUNTRY}).status == 403
    assert [path.name for path in tmp_path.rglob("*")] == ["served"]


def test_a_bundled_file_is_never_written():
    served, content = Folder(RULES.parent, Path(RULES.name)), (RULES / "fcc" / "1.1307.yaml").read_bytes()
    with pytest.raises(engine.InputError, match="never written"):
        served.save(served.rule_file(f"{RULES.name}/fcc/1.1307.yaml", content), stamp(content))


def test_a_save_keeps_the_layout_and_never_overwrites_what_it_has_not_seen(call, folder, monkeypatch):
    (path := folder / "my-rules" / "utopia.yaml").parent.mkdir()
    path.write_bytes(old := f"\ufeff# Mine,  as   spaced\n{COUNTRY}".replace("\n", "\r\n").encode())
    opened = call("/page/rules/file", {"name": "my-rules/utopia.yaml"}).json
    edit = {"name": opened["name"], "text": opened["text"].replace("1.0.0", "1.0.1"), "was": opened["was"]}
    with monkeypatch.context() as patched:
        patched.setattr(os, "fsync", lambda _: os.close(-1))
        assert (call("/page/rules/save", edit).status, path.read_bytes()) == (422, old)
    assert call("/page/rules/save", edit).status == 200
    assert [
        call("/page/rules/save", edit | {"text": "x", "was": was}).status for was in (opened["was"], None)
    ] == [409, 409]
    assert (path.read_bytes(), list(path.parent.iterdir())) == (old.replace(b"1.0.0", b"1.0.1"), [path])


def test_uploads_have_the_limits_of_files(call):
    too_much = {"/api/evaluate": 20_000_001, "/page/upload": 150_000_001}
    assert [call(path, b"", **{"Content-Length": str(size)}).status for path, size in too_much.items()] == [
        413,
        413,
    ]
    key = call("/page/upload", b"a" * 20_000_001).json["key"]
    reply = call("/page/open", {"origin": "upload", "name": "big.csv", "key": key})
    assert (reply.status, "20 MB" in reply.problem["message"]) == (413, True)
    assert call("/page/rules/save", {"name": "my-rules/x.yaml", "text": "#" * 500_001}).status == 413
