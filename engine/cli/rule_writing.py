"""The `rules` commands that write into an author's folder."""

import datetime
import os
from collections.abc import Sequence
from pathlib import Path

import click

from engine.errors import InputError, Place, Problem, printable
from engine.rulebook.catalog import Rulebook
from engine.rulebook.editions import full_name
from engine.rulebook.model import Citation
from engine.rulebook.sources import SUFFIXES
from engine.rulestore import load_rules

_with_folder = click.option(
    "--rules",
    metavar="DIR",
    type=Path,
    default="my-rules",
    show_default=True,
    help="Your folder of rule files.",
)
_with_output = click.option(
    "--output", "-o", metavar="PATH", type=Path, help="Another file or folder to write."
)


def _rulebook(folder: Path) -> Rulebook:
    """The folder need not exist yet."""
    names = (name for _, _, own in os.walk(folder) for name in own if not name.startswith("."))
    return load_rules(folder if any(name.lower().endswith(SUFFIXES) for name in names) else None)


def _start(file_id: str, text: str, target: Path) -> None:
    from engine.documents.writing import write_together

    path = target if target.suffix.lower() in SUFFIXES else target / f"{file_id}.yaml"
    if os.path.lexists(path):
        raise InputError(
            Problem("this file exists, and was left as it is. Give another with -o.", Place(str(path)))
        )
    write_together([(path, text.encode())], make_folders=True)
    print(printable(f"Wrote {path}. Fill it in, and run 'rfexposure rules check --strict {path.parent}'."))


@click.command()
@click.argument("name")
@_with_folder
@_with_output
def new(name: str, rules: Path, output: Path | None) -> None:
    """Start the rule file of a new country."""
    from engine.authoring.starting import new_country

    _start(*new_country(name, _rulebook(rules)), output or rules)


@click.command()
@click.argument("edition", metavar="JURISDICTION[:EDITION]")
@click.option("--name", default="amended", show_default=True, help="That of the new edition.")
@_with_folder
@_with_output
def amend(edition: str, name: str, rules: Path, output: Path | None) -> None:
    """Start an edition that changes a few values of another."""
    from engine.authoring.starting import new_amendment

    rulebook = _rulebook(rules)
    named = [full_name(each.info) for each in rulebook.editions() if each.info.name == edition]
    _start(
        *new_amendment(rulebook.named(named[0] if len(named) == 1 else edition), name, rulebook),
        output or rules,
    )


@click.command()
@click.argument("citation", nargs=-1, required=True)
@click.option("--by", metavar="NAME", required=True, help="Who checked it.")
@click.option("--on", "day", metavar="DATE", help="When, as year-month-day. Today, if left out.")
@_with_folder
def confirm(citation: Sequence[str], by: str, day: str | None, rules: Path) -> None:
    """Record that a clause was checked against the official text.

    CITATION is as 'rules list --unconfirmed' and results print it.
    """
    from engine.authoring import confirmations
    from engine.documents.writing import write_together

    rulebook, path = _rulebook(rules), rules / confirmations.FILE_NAME
    editions, day = rulebook.editions(with_caps=True), day or datetime.date.today().isoformat()
    clause = confirmations.find_clause(" ".join(citation), editions)
    old = next((source for source in rulebook.sources if source.file == str(path)), None)
    write_together(
        [(path, confirmations.with_confirmation(old, clause, by, day, editions))], make_folders=True
    )
    print(printable(f"{Citation(*clause, '')}: checked by {by} on {day}."))
    print(*confirmations.what_rests_on(clause, editions), sep="\n")
    print(printable(f"It is recorded in {path}, and shows in results under --rules {rules}."))
