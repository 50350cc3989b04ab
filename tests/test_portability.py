"""The engine runs on every Python, and with just the libraries, that pyproject.toml declares."""

import ast
import re
import subprocess
import sys
import tomllib
import tracemalloc
from importlib.metadata import packages_distributions
from pathlib import Path

import pytest

from engine.devices.numerals import NUMBER
from engine.documents import json_text

ROOT = Path(__file__).parent.parent
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
EXTRAS = PROJECT["optional-dependencies"]


def nodes(folder):
    for path in sorted((ROOT / folder).rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            yield path.relative_to(ROOT).as_posix(), node


def is_possessive(pattern):
    bare = re.sub(r"\[\^?\]?[^\]]*\]", "x", re.sub(r"\\.", "x", pattern))
    return bool(re.search(r"[*+?}]\+", bare))


@pytest.mark.parametrize("pattern", ["a++", "(?:ab)*+", "(a)?+", "[a-z]{0,4}+", r"\w++", r"\\*+"])
def test_the_guard_sees_a_possessive_repeat(pattern):
    assert is_possessive(pattern)


@pytest.mark.parametrize("pattern", ["(?>a+)", r"\++", "[*+]", r"a?\+", "a+?", r"[\]+]+"])
def test_the_guard_passes_other_repeats(pattern):
    assert not is_possessive(pattern)


def test_no_pattern_has_a_possessive_repeat():
    """Python 3.11.0 to 3.11.4 match them wrongly. Write (?>x+) for x++."""
    texts = [
        (file, node.value if isinstance(node.value, str) else node.value.decode("latin-1"))
        for file, node in nodes("engine")
        if isinstance(node, ast.Constant) and isinstance(node.value, str | bytes)
    ]
    data = [*(ROOT / "engine").rglob("*.yaml"), *(ROOT / "schemas").glob("*.json")]
    texts += [(path.name, line) for path in data for line in path.read_text("utf-8").splitlines()]
    assert [(file, text) for file, text in texts if is_possessive(text)] == []


@pytest.mark.parametrize(("text", "number"), [("5 mm", "5"), ("2 450.5 MHz", "2 450.5"), ("1, 2", "1")])
def test_a_number_ends_at_its_last_digit(text, number):
    assert re.match(NUMBER, text)[0] == number


def test_a_number_gives_no_digits_back():
    """That is what keeps the patterns built on it linear."""
    assert not any(re.fullmatch(f"{NUMBER}5", text) for text in ("15", "1.5", "1 005", ".55"))


def test_a_json_string_full_of_escapes_is_matched_whole_in_little_memory():
    text = '"' + '\\"a' * 200_000 + '"'
    tracemalloc.start()
    try:
        end = json_text._STRING.match(text + ', "next"').end()
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert end == len(text)
    assert peak < 3 * len(text)


def named(requirements):
    return {re.sub(r"[-_.]+", "-", re.match(r"[\w.-]+", each)[0]).lower() for each in requirements}


def test_every_library_that_the_engine_imports_is_declared():
    declared = named(
        [*PROJECT["dependencies"], *EXTRAS["pdf"], *EXTRAS["plot"], *EXTRAS["report"], *EXTRAS["serve"][1:]]
    )
    providers = packages_distributions()
    imported = {
        (file, name.partition(".")[0])
        for file, node in nodes("engine")
        if isinstance(node, ast.Import | ast.ImportFrom)
        for name in ([node.module] if isinstance(node, ast.ImportFrom) else [a.name for a in node.names])
    }
    assert {
        (file, name)
        for file, name in imported
        if name not in {"engine", *sys.stdlib_module_names}
        and not named(providers.get(name, [name])) & declared
    } == set()


def test_every_library_for_users_has_a_minimum_to_be_tested_at():
    pins = subprocess.check_output([sys.executable, ROOT / ".ci" / "minimums.py"], text=True).split()
    wanted = [
        *PROJECT["dependencies"],
        *EXTRAS["pdf"],
        *EXTRAS["plot"],
        *EXTRAS["report"],
        *EXTRAS["serve"][1:],
    ]
    assert named(pins) == named(wanted)
    assert all("==" in pin for pin in pins)
