"""Writing where another program holds a file open, on a network drive, and for Excel."""

import errno
import os
from pathlib import Path
from types import SimpleNamespace

import pytest

from engine import InputError
from engine.documents.writing import write_together

SWEEP = ("-j", "FCC", "--vary", "power=0 dBm:10 dBm:3")


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("r.html", "r.docx"):
        Path(name).write_text(f"old {name}")


def contents():
    return {str(path): (path.read_bytes(), path.stat().st_mtime_ns) for path in Path().rglob("*")}


def new(*names):
    return [(Path(name), b"new") for name in names]


@pytest.fixture
def hold_open(monkeypatch):
    """Windows neither renames nor replaces a file that is open."""

    def hold(is_held, fault=None):
        real = Path.replace

        def replace(source, target):
            if is_held(source) or is_held(target):
                raise fault or PermissionError(errno.EACCES, "Access is denied")
            return real(source, target)

        monkeypatch.setattr(Path, "replace", replace)

    return hold


@pytest.mark.parametrize("position", range(3))
def test_a_report_that_is_open_in_word_leaves_the_whole_set_as_it_was(
    rfexposure, examples, hold_open, position
):
    names, before = ["r.html", "new.md"], contents()
    names.insert(position, "r.docx")
    hold_open(lambda path: path.name == "r.docx")
    run = rfexposure("report", examples / "portable-ble.yaml", "-j", "FCC", *(f"-o{name}" for name in names))
    assert (run.status, contents()) == (2, before)
    assert run.err.startswith("r.docx: cannot replace this file.")
    assert "Close the file" in run.err


def test_an_interruption_leaves_the_whole_set_as_it_was(hold_open):
    before = contents()
    hold_open(lambda path: path.name == "r.docx", KeyboardInterrupt())
    with pytest.raises(KeyboardInterrupt):
        write_together(new("r.html", "new.md", "r.docx"))
    assert contents() == before


def test_an_old_file_that_cannot_be_put_back_is_kept_and_named(hold_open):
    hold_open(lambda path: path.name == "r.docx" or (path.suffix == ".old" and path.exists()))
    with pytest.raises(InputError) as refusal:
        write_together(new("r.html", "r.docx"))
    (backup,) = Path().glob(".*")
    assert (backup.read_text(), backup.name in refusal.value.problems[1].message) == ("old r.html", True)


def test_a_replaced_set_leaves_no_backup():
    write_together(new("r.html", "r.docx"))
    assert {name: content for name, (content, _) in contents().items()} == {
        "r.html": b"new",
        "r.docx": b"new",
    }


@pytest.fixture
def network_drive(monkeypatch):
    """WebDAV and sshfs give every file the number 0."""
    real = Path.stat

    def stat(path, **options):
        status = real(path, **options)
        fields = {name: getattr(status, name) for name in dir(status) if name.startswith("st_")}
        return SimpleNamespace(**fields | {"st_ino": 0})

    monkeypatch.setattr(Path, "stat", stat)


@pytest.mark.usefixtures("network_drive")
class TestOnANetworkDrive:
    def test_outputs_are_replaced(self, rfexposure, examples):
        Path("d.yaml").write_bytes((examples / "portable-ble.yaml").read_bytes())
        assert rfexposure("report", "d.yaml", "-j", "FCC", "-o", "r.html", "-o", "r.docx").status == 0
        assert not any(Path(name).read_bytes().startswith(b"old") for name in ("r.html", "r.docx"))

    @pytest.mark.parametrize("name", ["r.html", "other/../r.html", "other/R.HTML"])
    def test_an_input_is_never_replaced(self, name):
        Path("other").mkdir()
        os.link("r.html", "other/R.HTML")  # as the same file under the drive's other name
        with pytest.raises(InputError, match="own file"):
            write_together(new(name), [Path("r.html")])

    def test_a_file_may_be_named_only_once(self):
        with pytest.raises(InputError, match="the same file as"):
            write_together(new("r.html", Path("r.html").absolute()))


def test_a_sweep_never_replaces_its_input_under_another_name(rfexposure):
    Path("t.csv").write_text("f (MHz),EIRP (W),r (m)\n900,1,1\n")
    os.link("t.csv", "u.csv")
    assert "own file" in rfexposure("sweep", "t.csv", *SWEEP, "-o", "u.csv").err
