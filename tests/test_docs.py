"""The manual's examples run, and show what they print.

On each page, in order and in a scratch folder with a copy of examples/: a block with a `title` is written to
that path, a python block is executed, and each `$ rfexposure` line of a console block is run. The lines under
it must appear in its output, in order; `...` stands for any text. `> FILE` saves the output.
"""

import re
import shlex
import shutil
from pathlib import Path

import pytest

import engine

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r'^```(\w+)(?: title="([^"]+)")?\n(.*?)^```$', re.MULTILINE | re.DOTALL)


def run_commands(text, rfexposure):
    for entry in re.split(r"^\$ ", text.replace("\\\n", " "), flags=re.MULTILINE)[1:]:
        line, _, shown = entry.partition("\n")
        command, _, target = line.partition(" > ")
        program, *arguments = shlex.split(command, comments=True)
        assert program == "rfexposure"
        run = rfexposure(*arguments)
        assert run.status != 2 or shown.strip(), run.err
        if target:
            Path(target).write_text(run.out, encoding="utf-8")
        rest = " ".join((run.out + run.err).split())
        for part in re.split(r"\.\.\.|\n", shown):
            wanted = " ".join(part.split())
            assert wanted in rest, line
            rest = rest[rest.index(wanted) + len(wanted) :]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_examples_of_a_page_run_and_its_links_lead_somewhere(page, rfexposure, tmp_path, monkeypatch):
    text = page.read_text(encoding="utf-8")
    for target in re.findall(r"\]\(([^)#:]+)[#)]", BLOCK.sub("", text)):
        assert (page.parent / target).exists(), target
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("COLUMNS", "80")
    names = {}
    for language, title, body in BLOCK.findall(text):
        if title:
            Path(title).parent.mkdir(parents=True, exist_ok=True)
            Path(title).write_text(body, encoding="utf-8")
        elif language == "python":
            exec(compile(body, page.name, "exec"), names)
        elif language == "console":
            run_commands(body, rfexposure)


def test_every_public_name_is_documented_and_exists():
    page = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")
    assert [name for name in engine.__all__ if not re.search(rf"`{name}\b", page)] == []
    assert all(hasattr(engine, name) for name in engine.__all__)
