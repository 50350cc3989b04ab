"""The `serve` command, which starts the workbench."""

import contextlib
import threading
import webbrowser
from pathlib import Path

import click

from engine.cli.wildcards import expand_inputs
from engine.errors import EngineError, printable

_LIBRARIES = ("fastapi", "pydantic", "uvicorn")


@click.command()
@click.argument("folder", type=Path, default=".", callback=expand_inputs)
@click.option("--port", type=click.IntRange(0, 65535), default=0, help="If absent: any that is free.")
@click.option("--no-browser", is_flag=True, help="Only print the address.")
@click.option(
    "--rules",
    metavar="DIR",
    type=Path,
    default="my-rules",
    show_default=True,
    help="Your rule files, within FOLDER.",
)
def serve(folder: Path, port: int, no_browser: bool, rules: Path) -> None:
    """Open the workbench in a browser, and answer the JSON API. Both see only FOLDER."""
    try:
        from engine.workbench.folder import Folder
        from engine.workbench.server import Workbench
    except ModuleNotFoundError as error:
        if error.name not in _LIBRARIES:
            raise
        raise EngineError(
            f'The workbench needs {error.name}. In the project\'s folder, run: pip install ".[serve]"'
        ) from None
    served = Folder(folder, rules)
    workbench = Workbench(served, port)
    print(workbench.address, flush=True)
    click.echo(
        printable(f"Serving {served.root}, with the rules in {served.rules}. Ctrl+C stops it."), err=True
    )
    if not no_browser:  # some browsers do not return until they are closed
        threading.Thread(target=webbrowser.open, args=[workbench.address], daemon=True).start()
    with contextlib.suppress(KeyboardInterrupt):
        workbench.run()
