"""On Windows the program expands the names of input files, and never those of its output."""

import os
import sys
from pathlib import Path

import click
import pytest

from engine.cli import main, wildcards


class WindowsOs:
    name = "nt"

    def __getattr__(self, name):
        return getattr(os, name)


@pytest.fixture(autouse=True)
def windows(monkeypatch, tmp_path):
    monkeypatch.setattr(wildcards, "_ON_WINDOWS", True)
    monkeypatch.setattr(click.core, "os", WindowsOs())
    monkeypatch.chdir(tmp_path)
    for variable in ("HOME", "USERPROFILE", "LAB"):
        monkeypatch.setenv(variable, str(tmp_path / "lab [2]"))
    Path("lab [2]").mkdir()
    radio = "{name: R, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi}"
    for name in ("a1", "a2", "a[1]", "lab [2]/b"):
        Path(f"{name}.yaml").write_text(
            f"name: '{Path(name).name}'\nseparation: 20 cm\ntransmitters: [{radio}]"
        )


@pytest.fixture
def typed(monkeypatch, capsys):
    """Click expands only the arguments that it takes from the process itself."""
    monkeypatch.setattr("gc.set_threshold", lambda _: None)

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["rfexposure", *arguments])
        with pytest.raises(SystemExit) as stop:
            main()
        return stop.value.code, *capsys.readouterr()

    return run


def test_an_output_path_and_an_options_value_are_taken_as_typed(typed):
    Path("report1.html").write_text("kept")
    assert typed("report", "a1.yaml", "-j", "FCC", "-o", "report[1].html", "--model", "a?.yaml $LAB")[0] == 0
    assert Path("report1.html").read_text() == "kept"
    assert "a?.yaml $LAB" in Path("report[1].html").read_text("utf-8")


def test_a_folder_to_write_is_taken_as_typed(typed):
    Path("copy1").mkdir()
    assert typed("rules", "copy", "copy[1]")[0] == 0
    assert (list(Path("copy1").iterdir()), Path("copy[1]/rules").is_dir()) == ([], True)


@pytest.mark.parametrize(("output", "written"), [("~/n.yaml", "lab [2]/n.yaml"), ("~n.yaml", "~n.yaml")])
def test_only_a_whole_tilde_is_the_home_folder(typed, output, written):
    assert (typed("new", "-o", output)[0], Path(written).is_file()) == (0, True)


@pytest.mark.parametrize(
    ("pattern", "names"),
    [
        ("*.yaml", ["a1", "a2", "a[1]"]),
        ("a[1].yaml", ["a[1]"]),
        ("a[12].yaml", ["a1", "a2"]),
        ("lab [2]/*.yaml", ["b"]),
        ("**/b.yaml", ["b"]),
        ("~/*.yaml", ["b"]),
        ("$LAB/b.yaml", ["b"]),
    ],
)
def test_the_names_of_inputs_are_expanded(typed, pattern, names):
    printed = typed("evaluate", pattern, "-j", "FCC")[1]
    assert [line.partition(":")[0] for line in printed.splitlines() if ": exempt under" in line] == names


def test_a_command_for_one_file_takes_a_pattern_with_one_match(typed):
    assert "name: a2" in typed("convert", "*2.yaml")[1]
    status, _, message = typed("convert", "a?.yaml")
    assert (status, "matches 2 names" in message) == (2, True)


def test_a_pattern_without_a_match_is_named_and_other_systems_expand_nothing(typed, monkeypatch):
    assert typed("evaluate", "z*.yaml", "-j", "FCC")[2].startswith("z*.yaml: ")
    monkeypatch.setattr(wildcards, "_ON_WINDOWS", False)
    assert typed("evaluate", "a*.yaml", "-j", "FCC")[2].startswith("a*.yaml: ")
