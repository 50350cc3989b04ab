"""The `rules` commands, for those who write and proofread rule files."""

import json
import os
from collections.abc import Iterable, Sequence
from pathlib import Path

import click

from engine.cli.device_options import LoadOptions, with_device_options
from engine.cli.options import (
    FOUND_A_PROBLEM,
    with_rules,
)
from engine.cli.rule_writing import amend, confirm, new
from engine.cli.wildcards import expand_inputs
from engine.devices.overrides import changes_a_device
from engine.errors import InputError, printable
from engine.rulebook.catalog import Rulebook
from engine.rulebook.program import Edition
from engine.rulestore import load_rules

BUNDLED = "bundled"

_with_only = click.option(
    "--jurisdiction",
    "-j",
    metavar="NAME[:EDITION]",
    multiple=True,
    help="Only this one. Repeat it for several.",
)

rules = click.Group("rules", [new, amend, confirm], help="Read, write, check and compare rules.")


def _print(lines: Iterable[str]) -> None:
    print("\n".join(lines).strip("\n"))


def _named(rulebook: Rulebook, names: Sequence[str]) -> list[Edition]:
    found = ([rulebook.named(name)] if ":" in name else rulebook.select_each([name]) for name in names)
    return list(dict.fromkeys(edition for own in found for edition in own))


def _every_edition(rulebook: Rulebook, names: Sequence[str]) -> list[Edition]:
    """A jurisdiction without an edition stands for all of its editions."""
    chosen = {
        edition.info.jurisdiction if ":" not in name else edition
        for name in names or ["all"]
        for edition in _named(rulebook, [name])
    }
    return [
        edition
        for edition in rulebook.editions(with_caps=True)
        if chosen & {edition, edition.info.jurisdiction}
    ]


@rules.command("list")
@click.option("--unconfirmed", is_flag=True, help="List what is to be checked against the official text.")
@_with_only
@with_rules
def list_rules(unconfirmed: bool, jurisdiction: Sequence[str], rules: Path | None) -> None:
    """List the editions, with their dates, versions and sources."""
    from engine.authoring.listing import list_editions, list_unconfirmed

    rulebook = load_rules(rules)
    editions = _every_edition(rulebook, jurisdiction)
    _print(list_unconfirmed(editions, rulebook.sources) if unconfirmed else list_editions(rulebook, editions))


@rules.command()
@click.argument("names", metavar="[JURISDICTION[:EDITION]] [NAME]", nargs=-1)
@click.option("--frequency", metavar="VALUE", help='Give the limits at, say, "915 MHz".')
@click.option("--separation", metavar="VALUE", help="With --frequency: the distance.")
@_with_only
@with_rules
def show(
    names: Sequence[str],
    frequency: str | None,
    separation: str | None,
    jurisdiction: Sequence[str],
    rules: Path | None,
) -> None:
    """Lay rules out for proofreading, or give the limits at a frequency.

    NAME is the id of a rule file, or the name of a table or another part.
    """
    from engine.authoring import showing
    from engine.authoring.limits import limits_at
    from engine.authoring.outline import outline
    from engine.devices.quantities import read_quantity

    if separation is not None and frequency is None:
        raise InputError("--separation needs --frequency beside it.")
    rulebook = load_rules(rules)
    known = [name for entry in rulebook.jurisdictions for name in (entry.name, *entry.aliases)]
    words = {"all", *map(str.casefold, known)}
    parts = [name for name in names if ":" not in name and name.casefold() not in words]
    chosen = [*jurisdiction, *(name for name in names if name not in parts)]
    if not chosen and not parts and frequency is None:
        listed = ", ".join(entry.name for entry in rulebook.jurisdictions)
        raise InputError(f"Name what to show: a jurisdiction ({listed}), a rule file or a table.")
    editions = (
        _named(rulebook, chosen or ["all"]) if chosen or not parts else rulebook.editions(with_caps=True)
    )
    outlines = [outline(edition) for edition in editions]
    at = None if frequency is None else read_quantity("frequency", frequency)
    distance = None if separation is None else read_quantity("separation", separation)
    lines: list[str] = []
    for name in parts or [""]:
        for found, under in showing.select(name, outlines, [] if chosen else known).items():
            if at is None:
                lines += ["", *showing.show(found, under)]
            else:
                lines += [line for each in under for line in ("", *limits_at(found, each, at, distance))]
    _print(lines)


@rules.command()
@click.option("--schema", is_flag=True, help="Print the JSON schema of device files, for an editor.")
@with_rules
def inputs(schema: bool, rules: Path | None) -> None:
    """List what a device can declare, with the keys that rule files add."""
    from engine.authoring.listing import list_inputs
    from engine.devices.schema import device_schema

    further = load_rules(rules).inputs
    _print([json.dumps(device_schema(further), indent=2)] if schema else list_inputs(further))


@rules.command()
@click.argument("folder", metavar="DIR", type=Path)
@click.option("--force", is_flag=True, help="Replace files that exist.")
def copy(folder: Path, force: bool) -> None:
    """Copy the bundled rules, to edit them and use them with --rules DIR."""
    from engine.authoring.copying import copy_rules

    name = printable(str(folder))
    _print([printable(str(path)) for path in copy_rules(folder, force)])
    print(f"\nEdit them, check them with 'rfexposure rules check {name}',\nand use them with --rules {name}.")


@rules.command()
@click.argument("folder", metavar="[DIR]", type=Path, required=False, callback=expand_inputs)
@click.option("--rules", type=Path, hidden=True)
@click.option("--strict", is_flag=True, help="Exit with 1 for a warning too.")
def check(folder: Path | None, rules: Path | None, strict: bool) -> None:
    """Find slips in rule files, by their examples and other self-checks."""
    from engine.authoring.checking import check_folder

    if folder and rules:
        raise InputError("Name the folder once: as DIR or with --rules.")
    findings = check_folder(folder or rules, strict)
    lists = ("\n".join(map(str, found)) for found in (findings.problems, findings.warnings))
    parts = [*map(printable, findings.remarks), *lists, findings.summary]
    print("\n\n".join(filter(None, parts)))
    raise SystemExit(FOUND_A_PROBLEM if findings.problems or (strict and findings.warnings) else 0)


@rules.command()
@click.argument("old")
@click.argument("new")
@click.argument("more", metavar=" ", type=Path, nargs=-1, callback=expand_inputs)
@click.option(
    "--devices",
    metavar="FILE...",
    type=Path,
    multiple=True,
    callback=expand_inputs,
    help="Also say whose verdicts and margins move.",
)
@with_rules
@with_device_options
def diff(
    old: str,
    new: str,
    more: Sequence[Path],
    devices: Sequence[Path],
    rules: Path | None,
    options: LoadOptions,
) -> None:
    """Say what changed in meaning between two folders or two editions.

    OLD and NEW are each a folder or the word bundled, or else each a JURISDICTION:EDITION.
    """
    from engine.authoring.differences import diff_editions, diff_rulebooks
    from engine.loading import load_devices

    if (more or changes_a_device(options)) and not devices:
        raise InputError("Give OLD and NEW. Device files, and the flags for them, need --devices.")
    outcomes = list(load_devices([*devices, *more], options))
    if problems := [p for outcome in outcomes if isinstance(outcome, InputError) for p in outcome.problems]:
        raise InputError(*problems)
    loaded = [outcome for outcome in outcomes if not isinstance(outcome, InputError)]
    folders = {name: os.path.isdir(name) for name in (old, new)}  # noqa: PTH112 (is_dir raises for a long name.)
    if not all(is_folder or name == BUNDLED for name, is_folder in folders.items()):
        rulebook = load_rules(rules)
        _print(diff_editions(_edition(rulebook, old, new), _edition(rulebook, new, old), loaded))
    elif rules:
        raise InputError(
            "--rules is for two editions. OLD and NEW are each laid over the bundled rules already."
        )
    else:
        before, after = (load_rules(name if folders[name] else None) for name in (old, new))
        _print(diff_rulebooks(before, after, loaded))


def _edition(rulebook: Rulebook, name: str, other: str) -> Edition:
    try:
        return rulebook.named(name)
    except InputError as error:
        if name == BUNDLED or os.path.isdir(name):  # noqa: PTH112
            raise InputError(
                f"'{name}' is a folder of rules, but '{other}' is not. Give two folders or two editions."
            ) from None
        raise InputError(f"'{name}' is no folder and no edition. {error.problems[0].message}") from None
