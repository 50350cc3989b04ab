"""One result as a report sees it: which of its checks matter, and where each is to be found."""

from dataclasses import dataclass, field
from functools import cached_property

from engine.devices.moving import has_results
from engine.questions.caps import band_of
from engine.questions.headroom import greatest_gain
from engine.questions.solution import Solution
from engine.questions.solving import Question, solve_each
from engine.results.findings import tracers_of
from engine.results.model import CheckResult, Subject
from engine.results.notes import Raised, raised
from engine.results.result import Result
from engine.results.simplifying import use_of
from engine.results.steps import Operand, Step
from engine.results.trail import Tracer
from engine.results.working import derived_of, steps_of
from engine.rulebook.inputs import phrase
from engine.rulebook.model import Check, Citation, Profile, Remark
from engine.rulebook.program import Edition
from engine.units import UNITS, Quantity

PLACES = CLASSIFICATION, USER_MANUAL = "classification", "user manual"
"""The headings under which a rule file's sentences are printed."""


def input_anchor(position: int) -> str:
    """Of the row that declares a transmitter."""
    return f"transmitter-{position + 1}"


def term_anchor(check_anchor: str, number: int) -> str:
    return f"{check_anchor}-t{number}"


@dataclass(frozen=True, slots=True)
class SubjectCheck:
    """One check of one transmitter or group."""

    position: int
    """Among the transmitters, followed by the groups."""
    subject: Subject
    check: CheckResult


@dataclass(frozen=True, eq=False)
class Assessment:
    result: Result
    anchor: str
    names_its_tier: bool = False
    places: dict[tuple[int, str, str], str] = field(default_factory=dict)
    """Filled by the trail: the anchor of each step, by subject, check and name."""

    @property
    def edition(self) -> Edition:
        return self.result._rules

    @property
    def title(self) -> str:
        tier = f", {phrase(self.result.device.exposure)}" if self.names_its_tier else ""
        return f"{self.edition.info.title}{tier}"

    @cached_property
    def subjects(self) -> tuple[Subject, ...]:
        return (*self.result.transmitters, *self.result.groups)

    @cached_property
    def positions(self) -> dict[str, int]:
        return {transmitter.name: position for position, transmitter in enumerate(self.result.transmitters)}

    def subject_anchor(self, position: int) -> str:
        return f"{self.anchor}-{position + 1}"

    def check_anchor(self, position: int, check: str) -> str:
        """Those that do not apply share one."""
        checks = self.subjects[position].checks
        index = [each.id for each in checks].index(check)
        return f"{self.subject_anchor(position)}-{0 if checks[index].value is None else index + 1}"

    def link(self, finding: SubjectCheck, operand: Operand | None = None) -> str:
        """To the step or the declaration that gives a figure, or else to the check's comparison."""
        position, check = finding.position, finding.check.id
        origin = use_of(operand).origin if operand else None
        if (
            origin
            and origin.step is None
            and origin.source in self.edition.inputs
            and position < len(self.positions)
        ):
            return input_anchor(position)
        place = self.places.get((position, check, origin.source)) if origin else None
        return place or self.check_anchor(position, check)

    def table_anchor(self, name: str) -> str:
        rules = self.edition.rules
        return f"{self.anchor}-table-{[each.name for each in (*rules.tables, *rules.grids)].index(name) + 1}"

    def greatest_gain(self, finding: SubjectCheck, ceiling: Quantity) -> Quantity | None:
        return greatest_gain(
            self.edition, self.result.device, self.result._judgement, finding.position, ceiling
        )

    @cached_property
    def caps(self) -> Edition | None:
        """The jurisdiction's caps on power, if the device has a band for them to act on."""
        rulebook = self.result._rulebook
        return rulebook.caps(self.result.jurisdiction) if rulebook and self._with_a_band else None

    @cached_property
    def _with_a_band(self) -> list[int]:
        """The transmitters with a conducted power and no results, and a declared band or a cellular name."""
        return [
            position
            for position, each in enumerate(self.result.device.transmitters)
            if each.power and not has_results(each)
            if (band := band_of(each)) and (each.band or band.kind == "cellular")
        ]

    @cached_property
    def gains(self) -> list[Solution]:
        result, rulebook = self.result, self.result._rulebook
        if not (rulebook and self.caps):
            return []
        question = Question("gain", each=True, margin=result._margin)
        return solve_each(result.device, self.edition, rulebook, question, self._with_a_band)

    def sentences(self, place: str) -> list[tuple[Remark, str, list[str]]]:
        """The rule files' sentences for one heading of a report, each with the transmitters it holds for."""
        remarks = [each for each in self.edition.rules.notes if each.printed_in == place]
        device, found = self.result.device, dict[Raised, list[str]]()
        for each, tracers in zip(device.transmitters, self.tracers, strict=True):
            for sentence in raised(remarks, [tracer.readings for tracer in tracers]):
                found.setdefault(sentence, []).append(each.name)
        return [(*sentence, names) for sentence, names in found.items()]

    @cached_property
    def tracers(self) -> list[list[Tracer]]:
        return tracers_of(self.edition, self.result.device, self.result._judgement)

    def steps(self, finding: SubjectCheck) -> list[Step]:
        """Those of a check that applies which a reader is shown."""
        return steps_of(finding.check, derived_of(finding.check, self.edition))

    def findings(self, rule: Check) -> list[SubjectCheck]:
        count = len(self.result.transmitters)
        positions = range(count, len(self.subjects)) if rule.terms else range(count)
        return [SubjectCheck(p, self.subjects[p], self.subjects[p].check(rule.name)) for p in positions]

    @cached_property
    def sums(self) -> list[tuple[Check, list[SubjectCheck]]]:
        """Those that decide a group or stand in its way, and those of the densities and of the fields."""
        densities = {c.id for each in self.result.transmitters for c in each.checks if _is_density(c)}

        of_fields = {rule.name for rule in self.edition.rules.sums if rule.adds_fields}

        def matters(finding: SubjectCheck) -> bool:
            check = finding.check
            stands_in_the_way = check.grants == "nothing" and check.outcome == "fail"
            is_wanted = check.id in (*densities, *of_fields, finding.subject.tightest) or stands_in_the_way
            return bool(check.value) and (_governs(finding) or is_wanted)

        return _filled(
            [(rule, list(filter(matters, self.findings(rule)))) for rule in self.edition.rules.sums]
        )

    @cached_property
    def checks(self) -> list[tuple[Check, list[SubjectCheck]]]:
        """Those that decide a transmitter or enter a sum, and every evaluation that has a say."""
        terms = [term for _, findings in self.sums for finding in findings for term in finding.check.terms]
        summed = {(term.transmitter, id) for term in terms for id in term.checks}

        def matters(finding: SubjectCheck) -> bool:
            check = finding.check
            is_evaluation = check.grants != "exempt" and not check.informative
            is_summed = (finding.subject.name, check.id) in summed
            return bool(check.value) and (
                _governs(finding)
                or check.id == finding.subject.tightest
                or check.covers is not None
                or is_summed
                or is_evaluation
                or _is_density(check)
            )

        return _filled(
            [(rule, list(filter(matters, self.findings(rule)))) for rule in self.edition.rules.checks]
        )

    @cached_property
    def featured(self) -> list[SubjectCheck]:
        """Everything that the body of the report shows in full."""
        return [finding for _, findings in (*self.checks, *self.sums) for finding in findings]

    @property
    def _profiles(self) -> list[Profile]:
        derived = {
            name for each in self.result.transmitters for check in each.checks for name in check.derived
        }
        return [profile for profile in self.edition.rules.profiles if derived & set(profile.names)]

    @cached_property
    def citations(self) -> tuple[Citation, ...]:
        """Every clause that the report may print for this result."""
        rules = self.edition.rules
        checks = [check for subject in self.subjects for check in subject.checks]
        read = {step.row.table for check in checks for step in check.trail() if step.row}
        cited = [
            *self.result.citations,
            *(term.citation for check in checks for term in check.terms),
            *(rule.citation for rule in (*rules.checks, *(rules.sums if self.result.groups else ()))),
            *(table.citation for table in (*rules.tables, *rules.grids) if table.name in read),
            *(form.citation for form in rules.forms),
            *filter(None, (each.allowed_citation for each in self.gains)),
            *(remark.citation for place in PLACES for remark, _, _ in self.sentences(place)),
            *(profile.citation for profile in self._profiles),
            *(region.citation for profile in self._profiles for region in profile.regions),
        ]
        return tuple(dict.fromkeys(cited))


def _governs(finding: SubjectCheck) -> bool:
    return finding.subject.governing is finding.check


def _is_density(check: CheckResult) -> bool:
    """Labs print the table of power densities even where an exemption decides."""
    return check.value is not None and UNITS[check.value.unit].kind == "power density"


def _filled(routes: list[tuple[Check, list[SubjectCheck]]]) -> list[tuple[Check, list[SubjectCheck]]]:
    """The routes that have something to show, with those that decide first."""
    return sorted((route for route in routes if route[1]), key=lambda route: not any(map(_governs, route[1])))
