"""Ways in which the parts of an edition can fit together, and still pass what should not pass."""

import itertools
import re
from collections.abc import Collection, Iterator, Mapping, Sequence

from engine.authoring.dependencies import figures_of, names_read, node_of, values_behind
from engine.authoring.doubts import Doubt
from engine.authoring.probes import prober
from engine.compiler.assembly import read_rules, with_citations
from engine.compiler.dimensions import constant
from engine.compiler.giving import stated_by
from engine.compiler.reading import Entry, underline
from engine.devices.keys import BOUNDS, CHOICES, EVALUATED, KEYS
from engine.errors import some_of
from engine.rulebook.editions import full_name
from engine.rulebook.expressions import Number, numbers_in, written
from engine.rulebook.formulas import formulas_in
from engine.rulebook.model import Check, Formula
from engine.rulebook.program import Edition
from engine.rulebook.slots import check_slot
from engine.selfchecks.examples import Example
from engine.units import UNITS

_BEFORE_TUNE_UP = tuple(KEYS[key].name for key in ("power", "eirp", "erp"))
_STRONG = "50 mW"
_DISTANCES = (0.0, 0.005, 0.1, 0.3, 3.0, 1e3, 1e9)
"""In metres. The last is beyond λ/2π at any frequency."""


def unread(editions: Sequence[Edition], paths: Collection[str]) -> Iterator[Doubt]:
    """A part of a shared file counts as read if any edition reads it, or what replaces it."""
    parts, read, files = {}, set(), set()
    for edition in editions:
        names = names_read(edition)
        files |= {(name, file.id) for name in names for file in edition.info.files}
        for name, part in edition.definitions.items():
            owner = (part[0].original or part[0]) if isinstance(part, tuple) else part
            parts[name, owner.place] = owner.name, owner.file
            read |= {(name, owner.place)} if name in names else set()
    for (name, place), (whole, file) in parts.items():
        if (name, file) not in files and place.file in paths:
            is_a_column = any(key in read and key[1] == place for key in parts)
            subject = name if is_a_column else whole
            message = (
                f"no check reads {subject}, so it changes no verdict. "
                "To change an inherited part, put it under "
                "'amends'; for a new limit, say what it 'gives'; or else remove it."
            )
            yield Doubt("unread", subject, message, place)


def hazards(edition: Edition, files: Mapping[str, Entry], paths: Collection[str]) -> Iterator[Doubt]:
    own = [c for c in edition.rules.checks if any(f.place.file in paths for f in formulas_in(c))]
    yield from _without_tune_up(edition, paths)
    yield from (
        warning for check in own if check.grants == "exempt" for warning in _unbounded(edition, check, paths)
    )
    yield from (
        warning for check in own if check.grants == "exempt" for warning in _too_near(edition, check, paths)
    )
    if edition.info.place.file in paths and not edition.info.holds_caps:
        yield from _results_unread(edition)
    yield from _gone_round(edition, files, paths)


def untiered(file: Entry, examples: Sequence[Example]) -> Iterator[Doubt]:
    """A limit that holds for the public and for workers alike, perhaps only because its `when` was lost."""
    for table in file.each("tables"):
        for column, gives, when, entry in stated_by(table):
            if "exposure" in f"{table.text('when')} {when.data if when else ''}":
                continue
            tiers = {e.device.exposure for e in examples if any(x.name == gives for x in e.expectations)}
            if missed := [tier for tier in CHOICES["exposure"] if tier not in tiers]:
                message = (
                    f"no 'when' says for which exposure {column} is, so it holds for every one. Add that or, "
                    f"if it does, an example that expects {gives} for 'exposure: {missed[0]}'."
                )
                yield Doubt("unpinned", table.name, message, entry.place)
                break


def _sides(checks: Sequence[Check]) -> list[Formula]:
    terms = [term.value for check in checks for term in (*check.terms, *check.floors)]
    return [side for check in checks for test in check.tests for side in (test.value, test.limit)] + terms


def _without_tune_up(edition: Edition, paths: Collection[str]) -> Iterator[Doubt]:
    def has_tune_up(name: str) -> bool:
        return any("tune_up" in formula.names for formula, _ in figures_of(edition, name))

    tuned = [*filter(has_tune_up, edition.definitions), *(node_of(c.name) for c in edition.rules.checks)]
    for side in _sides((*edition.rules.checks, *edition.rules.sums)):
        behind = values_behind(edition, [side], stop=tuned)
        for name in (name for name in _BEFORE_TUNE_UP if name in behind and "tune_up" not in behind):
            if (formula := behind[name]).place.file in paths:
                meant = name.removeprefix("declared_")
                message = (
                    f"{name} is as the device file has it, without the tune-up tolerance. Write {meant}, "
                    f"or for the power while sending {meant} / averaged_duty."
                )
                yield Doubt("no-tune-up", formula.key.split("/")[2], message, underline(formula.place, name))


def _unbounded(edition: Edition, check: Check, paths: Collection[str]) -> Iterator[Doubt]:
    slot = edition.program.slots[check_slot(check, "applies")]
    probes = [
        prober(edition, *words) for words in itertools.product(CHOICES["exposure"], CHOICES["body_part"])
    ]
    ends = [
        word
        for word, frequency in zip(("lowest", "highest"), BOUNDS["frequency"], strict=True)
        if any(probe(frequency, distance)[slot] for probe in probes for distance in _DISTANCES)
    ]
    if ends and check.place.file in paths:
        message = (
            f"this exemption has no {' and no '.join(ends)} frequency, so "
            "it holds where the regulation may not. "
            "Add its range, as in 'requires: [{that: 100 kHz <= frequency <= 6 GHz}]'."
        )
        yield Doubt("unbounded", check.name, message, check.place)


def _too_near(edition: Edition, check: Check, paths: Collection[str]) -> Iterator[Doubt]:
    """An exemption that was written for installations, and has lost the condition that says so."""
    probe, slot = (
        prober(edition, CHOICES["exposure"][0], CHOICES["body_part"][0], _STRONG),
        check_slot(check, "grants"),
    )
    if check.place.file in paths and any(probe(f, 0.005)[edition.program.slots[slot]] for f in (9e8, 2.45e9)):
        message = (
            f"this exempts {_STRONG} at 5 mm from the body, more than a SAR limit is likely to allow. "
            "Check its unit or, if it is "
            "not for such devices, add '{that: not near_body}' to 'requires'."
        )
        yield Doubt("too-near", check.name, message, check.place)


def _results_unread(edition: Edition) -> Iterator[Doubt]:
    read = values_behind(edition, _sides(edition.rules.checks))
    # Few regulations limit the absorbed power density, and a result says where nothing compares it.
    if missed := [key.key for key in EVALUATED if key.name not in read and key.key != "apd"]:
        message = (
            f"no check compares an evaluated {', '.join(missed)}, so a "
            "device may pass with a result that is over "
            "its limit. Use common-country, or add a check."
        )
        yield Doubt("results-unread", full_name(edition.info), message, edition.info.place)


def _gone_round(edition: Edition, files: Mapping[str, Entry], paths: Collection[str]) -> Iterator[Doubt]:
    """A limit was changed in one place, and a sum still has what stood there before."""
    chain, rules = list(files.values()), edition.rules
    limits = values_behind(edition, [test.limit for check in rules.checks for test in check.tests])
    for position, file in enumerate(chain):
        changed = {*file.data.get("replaces", ()), *file.data.get("amends", ())}
        if file.document.file not in paths or not changed:
            continue
        before = _before(edition, chain[position + 1 :])
        for name in sorted(changed):
            node = name if name in limits else node_of(name)
            was, now = _limits_of(before, name), _limits_of(edition, name)
            if now and (name in limits or name not in edition.definitions):
                yield from _in_sums(edition, name, node, was, now)
                yield from _stale_words(edition, file, name, was, now)


def _before(edition: Edition, older: Sequence[Entry]) -> Edition:
    """Only its parts are looked at, and never its programs."""
    files = [Entry(file.document, file.data, (), {}, []) for file in older]
    return Edition(edition.info, read_rules(with_citations(files)), edition.program, edition.group_program)


def _limits_of(edition: Edition, name: str) -> list[Formula]:
    if name in edition.definitions:
        return [formula for formula, _ in figures_of(edition, name)]
    return [test.limit for check in edition.rules.checks if check.name == name for test in check.tests]


def _in_sums(
    edition: Edition, name: str, node: str, was: Sequence[Formula], now: Sequence[Formula]
) -> Iterator[Doubt]:
    if [formula.tree for formula in was] == [formula.tree for formula in now]:
        return
    names = {each for formula in was for each in formula.names if each in edition.definitions}
    numbers = {_in_si(n) for n in _with_units(was)} - {_in_si(n) for n in _with_units(now)}
    found: dict[str, list[str]] = {}
    for check in edition.rules.sums:
        behind = values_behind(
            edition, _sides([check]), stop=[node, *(node_of(c.name) for c in edition.rules.checks)]
        )
        formulas = [
            *_sides([check]),
            *(
                f
                for each in behind
                if each in edition.definitions and each != node
                for f, _ in figures_of(edition, each)
            ),
        ]
        for old in (
            *sorted(names & behind.keys()),
            *(written(n) for n in _with_units(formulas) if _in_si(n) in numbers),
        ):
            found.setdefault(old, []).append(check.name)
    for old, sums in found.items():
        message = (
            f"{name} no longer goes by {old} alone, but these sums still do: "
            f"{some_of(list(dict.fromkeys(sums)), 5)}. "
            "Transmitters that send together would pass by the old limit. "
            f"Change {old} itself, or those sums too."
        )
        yield Doubt("gone-round", name, message, now[0].place)


def _with_units(formulas: Sequence[Formula]) -> list[Number]:
    return [number for formula in formulas for number in numbers_in(formula.tree) if number.unit]


def _in_si(number: Number) -> tuple[str, str]:
    return f"{constant(number):.9g}", UNITS[number.unit].kind


def _stale_words(
    edition: Edition, file: Entry, name: str, was: Sequence[Formula], now: Sequence[Formula]
) -> Iterator[Doubt]:
    """An amended part keeps its title and its summary, which reports print."""
    parts = [part for part in (*edition.rules.checks, *edition.rules.equations) if part.name == name]
    gone = set(map(written, _with_units(was))) - set(map(written, _with_units(now)))
    for part, text in itertools.product(parts if name in file.data.get("amends", ()) else (), sorted(gone)):
        for key, words in (("title", part.title), ("summary", part.summary)):
            if re.search(rf"(?<![\d.]){re.escape(text)}\b", words):
                message = f"the {key} of {name} still says {text}. Give a new '{key}' here."
                yield Doubt("stale-words", name, message, file["amends"][name].place)
