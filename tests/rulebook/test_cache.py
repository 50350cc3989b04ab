"""The cache of checked rules saves time, and never changes an answer."""

import os
import subprocess
import sys

import pytest

import engine
from engine.compiler import build, documents
from engine.rulebook import cache
from engine.rulebook.sources import read_sources
from tests.radios import device

PROGRAM = """
import sys
from engine.cli import main
try:
    main(sys.argv[1:])
finally:
    print(sorted({"sympy", "pint", "jsonschema", "numpy", "openpyxl", "matplotlib", "rich"} & {*sys.modules}))
"""


def run(folder, examples):
    command = [sys.executable, "-c", PROGRAM, "evaluate", examples / "portable-ble.yaml", "-j", "FCC"]
    environment = {**os.environ, "RFEXPOSURE_CACHE": str(folder)}
    done = subprocess.run(command, env=environment, capture_output=True, check=True, cwd=examples.parent)
    *table, imported = done.stdout.decode().splitlines()
    return table, imported


def test_a_second_run_needs_no_heavy_library_and_a_damaged_cache_is_made_again(tmp_path, examples):
    table, imported = run(tmp_path, examples)
    assert "sympy" in imported
    assert run(tmp_path, examples) == (table, "[]")
    (entry,) = (path for path in tmp_path.iterdir() if b"3060" in path.read_bytes())
    whole = entry.read_bytes()
    entry.write_bytes(whole.replace(b"3.06", b"9.06"))
    assert entry.read_bytes() != whole
    assert run(tmp_path, examples) == (table, imported)
    assert entry.read_bytes() == whole


def test_after_an_edit_only_the_editions_that_use_the_file_are_compiled(edited_rules, monkeypatch):
    engine.load_rules()
    compiled, checked, compile_from, validated = [], [], build.compile_from, documents.validated
    monkeypatch.setattr(
        build, "compile_from", lambda root, *rest: compiled.append(root) or compile_from(root, *rest)
    )
    monkeypatch.setattr(
        documents, "validated", lambda source: checked.append(source.path) or validated(source)
    )
    rules = engine.load_rules(edited_rules("ised/rss-102-shared.yaml", "value: 0.6}", "value: 0.55}"))
    assert (sorted(compiled), checked) == (
        ["ised-rss-102-issue-5", "ised-rss-102-issue-6"],
        ["ised/rss-102-shared.yaml"],
    )
    radio = device("1 m", frequency="100 MHz", eirp="0.58 W")
    assert [engine.evaluate(radio, "ISED", rules=each).verdict for each in (None, rules)] == [
        "exempt",
        "compliant",
    ]


@pytest.mark.parametrize("content", [b"", b"\xff\xfe", b"0\n[]"])
def test_a_damaged_entry_is_no_entry(tmp_path, monkeypatch, content):
    monkeypatch.setenv("RFEXPOSURE_CACHE", str(tmp_path))
    cache.write("key", ["one", "two"])
    assert cache.read("key", tuple[str, ...]) == ("one", "two")
    next(tmp_path.iterdir()).write_bytes(content)
    assert cache.read("key", tuple[str, ...]) is None


def test_a_cache_that_cannot_be_written_is_done_without(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("RFEXPOSURE_CACHE", str(tmp_path / "file" / "cache"))
    cache.write("key", "one")
    assert cache.read("key", str) is None


def test_the_key_follows_the_files_and_the_engines_version(edited_rules, monkeypatch):
    keys = [
        cache.key_of("all", read_sources(edited_rules("fcc/1.1307.yaml", old, new)))
        for old, new in (("3060", "3061"), ("3061", "3062"))
    ]
    keys.append(cache.key_of("all", read_sources()))
    monkeypatch.setattr(cache, "__version__", "next")
    assert len({*keys, cache.key_of("all", read_sources())}) == 4
