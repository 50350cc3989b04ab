"""Fixtures that all tests share."""

import os
import shutil
import tempfile
from pathlib import Path
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, settings

from engine.resources import RULES

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


def pytest_configure(config):
    """Keep compiled rules out of the user's own cache."""
    cache = tempfile.TemporaryDirectory(prefix="rfexposure-cache-")
    os.environ["RFEXPOSURE_CACHE"] = cache.name
    config.add_cleanup(cache.cleanup)


class Run(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def rfexposure(capsys):
    """Run the command in this process: rfexposure("evaluate", path, "-j", "FCC")."""
    from engine.cli import main

    def run(*arguments):
        with pytest.raises(SystemExit) as stop:
            main([str(argument) for argument in arguments])
        return Run(stop.value.code, *capsys.readouterr())

    return run


@pytest.fixture(scope="session")
def examples():
    return Path(__file__).parent.parent / "examples"


@pytest.fixture
def edited_rules(tmp_path):
    """A folder with a bundled rule file changed: edited_rules("fcc/1.1307.yaml", "3060", "3000")."""

    def edit(path, old, new):
        copy = tmp_path / "rules" / path
        if not copy.exists():
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(RULES / path, copy)
        text = copy.read_text(encoding="utf-8")
        assert old in text
        copy.write_text(text.replace(old, new, 1), encoding="utf-8")
        return tmp_path / "rules"

    return edit


@pytest.fixture(scope="module")
def browser():
    executable = next(
        filter(
            None,
            map(
                shutil.which,
                ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"),
            ),
        ),
        None,
    )
    if executable is None:
        (pytest.fail if "CI" in os.environ else pytest.skip)("no Chromium on PATH")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(
            executable_path=executable, args=["--disable-background-networking"]
        )
        yield chromium
        chromium.close()
