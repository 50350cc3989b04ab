"""Evaluate the input of a saved result again, and say exactly what differs and why."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from engine.auditing.comparing import ABSENT, Difference, differences, shown
from engine.auditing.corrections import corrections_since
from engine.auditing.recorded_rules import recorded_edition
from engine.devices.reading import read_device
from engine.documents.located import Document
from engine.errors import EngineError, InputError
from engine.evaluation import evaluate_beside, evaluate_under
from engine.results.policy import read_margin
from engine.results.result import SCHEMA_VERSION, Result
from engine.results.wording import margin_text
from engine.rulebook.catalog import Rulebook, iso_day
from engine.rulebook.editions import RuleFile
from engine.rulebook.program import Edition
from engine.rulebook.sources import sources_by_hash
from engine.rulestore import RulesArgument, load_rules
from engine.units import Quantity
from engine.version import __version__

_SHAPE = {"jurisdiction": str, "edition": str, "device": Mapping, "provenance": Mapping}


@dataclass(frozen=True, slots=True)
class Verification:
    device: str
    jurisdiction: str
    edition: str
    changed_rules: tuple[str, ...]
    """The rule files of the record that are not to be found, so that others had to stand in."""
    differences: tuple[str, ...]
    """Each verdict, outcome or figure that does not reproduce, with its path in the result."""
    recorded_engine: str
    corrections: tuple[str, ...] = ()
    """The corrections of the engine that explain the differences, if they explain them all."""
    current_verdict: str | None = None
    """What today's rules give; `None` where they cannot evaluate the device."""
    today: str = ""
    """The same in a sentence, where today's rule files are not those of the record."""

    @property
    def reproduces(self) -> bool:
        return not self.changed_rules and not self.differences

    @property
    def explanation(self) -> str:
        if self.reproduces:
            return "Everything reproduces."
        if not self.differences:
            return "Every figure reproduces, but the rule files have changed."
        if self.changed_rules:
            return "The rule files have changed, which may account for the differences."
        if self.corrections:
            return f"A correction of the engine explains the differences: {'; '.join(self.corrections)}."
        if self.recorded_engine != __version__:
            return (
                f"The rule files are the same, and no correction of the engine since {self.recorded_engine} "
                "explains all the differences, so the record was altered."
            )
        return "The rule files and the engine are the same, so the record was altered."


def verify(recorded: Mapping[str, Any], *, rules: RulesArgument = None) -> Verification:
    """Replay one result, as `Result.to_dict()` gave it, under the rule files whose hashes it names."""
    if not isinstance(recorded, Mapping) or any(
        not isinstance(recorded.get(k), t) for k, t in _SHAPE.items()
    ):
        raise InputError(
            f"this is not a saved result, which has {', '.join(_SHAPE)}. "
            "Save one with 'evaluate --format json'."
        )
    if recorded.get("schema_version") != SCHEMA_VERSION:
        raise InputError(
            f"this result has schema_version {shown(recorded.get('schema_version', ABSENT))}, "
            f"and this engine reads {SCHEMA_VERSION}. Upgrade the engine."
        )
    provenance, rulebook = recorded["provenance"], load_rules(rules)
    engine, listed = str(provenance.get("engine_version")), provenance.get("rule_files")
    files = [file for file in listed if isinstance(file, Mapping)] if isinstance(listed, list) else []
    who = str(recorded["device"].get("name")), recorded["jurisdiction"], recorded["edition"]
    try:
        edition, successor = _editions(recorded, files, rulebook)
        device = read_device(
            Document(recorded["device"]), further=lambda: (*edition.info.inputs, *rulebook.inputs)
        )
        replayed = evaluate_beside(device, _dated(edition, recorded), successor, None, _margin_of(recorded))
    except EngineError as error:
        fault = f"the recorded input can no longer be evaluated: {error}"
        return Verification(*who, tuple(_not_found(files, rulebook)), (fault,), engine)
    found = differences(recorded, replayed.to_dict(), engine != __version__)
    corrections = _explaining(found, engine, replayed)
    if corrections and all(each.recorded == "not_applicable" for each in found):
        found, corrections = [], ()  # a check has gained figures, and nothing that was recorded has changed
    return Verification(
        *who,
        tuple(_changed_rules(files, replayed.rule_files)),
        tuple(map(str, found)),
        engine,
        corrections,
        *_today(recorded, replayed, rulebook),
    )


def _editions(
    recorded: Mapping[str, Any], files: Sequence[Mapping[str, Any]], rulebook: Rulebook
) -> tuple[Edition, Edition | None]:
    try:
        return recorded_edition(files, recorded["jurisdiction"], recorded["edition"], rulebook.sources)
    except EngineError:  # the stand-in for a file does not fit the others
        edition = rulebook.select(recorded["jurisdiction"], recorded["edition"])
        return edition, rulebook.successor(edition)


def _margin_of(recorded: Mapping[str, Any]) -> Quantity | None:
    policy = recorded.get("policy")
    margin = policy.get("margin") if isinstance(policy, Mapping) else None
    return read_margin(f"{margin.get('value')} {margin.get('unit')}") if isinstance(margin, Mapping) else None


def _dated(edition: Edition, recorded: Mapping[str, Any]) -> Edition:
    return edition.on(iso_day(recorded["as_of"])) if "as_of" in recorded else edition


def _explaining(found: Sequence[Difference], engine: str, replayed: Result) -> tuple[str, ...]:
    """The corrections that explain all the differences, if any do."""
    reach = corrections_since(engine, replayed) if found else {}
    inner = [each for each in found if each.path != "verdict"]
    causes = [
        correction for correction, paths in reach.items() if any(d.path.startswith(paths) for d in inner)
    ]
    paths = tuple(path for correction in causes for path in reach[correction])
    follows = len(inner) == len(found) or any(each.path.endswith("].verdict") for each in inner)
    return tuple(map(str, causes)) if follows and all(d.path.startswith(paths) for d in inner) else ()


def _today(recorded: Mapping[str, Any], replayed: Result, rulebook: Rulebook) -> tuple[str | None, str]:
    try:
        edition = _dated(rulebook.select(replayed.jurisdiction, replayed.edition), recorded)
        result = evaluate_under(replayed.device, edition, rulebook)
    except EngineError as error:
        return None, f"Today's rules cannot evaluate it: {error.problems[0].message}"
    then = {file.sha256 for file in replayed.rule_files}
    newer = [f"{file.id} {file.version}" for file in result.rule_files if file.sha256 not in then]
    if not newer:
        return result.verdict, ""
    same = result.verdict == recorded.get("verdict")
    outcome = f"{result.verdict} too" if same else f"{result.verdict}, not {recorded.get('verdict')}"
    margin = f", with a margin of {margin_text(result.margin)}" if result.margin and result.passes else ""
    cautions = len(result.cautions)
    heed = (
        f" Evaluate it again to see {'its caution' if cautions == 1 else 'its cautions'}." if cautions else ""
    )
    return result.verdict, f"Today's rules give {outcome}{margin}.{heed} They differ in {', '.join(newer)}."


def _not_found(files: Sequence[Mapping[str, Any]], rulebook: Rulebook) -> Iterator[str]:
    known = sources_by_hash(rulebook.sources)
    for file in (file for file in files if str(file.get("sha256")) not in known):
        yield f"{file.get('id')} {file.get('version')} is in the record, and is not to be found"


def _changed_rules(recorded: Sequence[Mapping[str, Any]], used: Sequence[RuleFile]) -> Iterator[str]:
    left = [(str(file.get("id")), file.get("version"), file.get("sha256")) for file in recorded]
    standing_in = [file for file in used if (file.id, file.version, file.sha256) not in left]
    old = {entry[0]: entry for entry in left if entry not in [(f.id, f.version, f.sha256) for f in used]}
    for file in standing_in:
        was = old.pop(file.id, None)
        if was is None:
            yield f"{file.id} {file.version} is used now, and is not in the record"
        elif was[1] != file.version:
            yield f"{file.id} was version {was[1]}, and is {file.version} now"
        else:
            yield (
                f"{file.id} is still version {file.version}, but its content has changed: the SHA-256 "
                f"hash was {str(was[2])[:12]}, and is {file.sha256[:12]} now"
            )
    yield from (f"{name} is in the record, and is not used now" for name in old)
