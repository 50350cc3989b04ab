"""Read the values that all parts of a rule file share: formulas, citations, letters and notes."""

import dataclasses
import datetime
import math
import re
from collections.abc import Iterator, Mapping
from typing import Any

from engine.compiler.parsing import FormulaError, parse_formula
from engine.compiler.pasted import typed
from engine.documents.located import Document
from engine.errors import Code, Place, Problem, suggestion
from engine.rulebook.expressions import Operation
from engine.rulebook.formulas import NAME
from engine.rulebook.model import Citation, Formula, Given, Remark
from engine.units import UNITS

_GIVEN = re.compile(rf"({NAME})(?:\s+in\s+(\S+))?")
_ANY_EXEMPTION = re.compile(r"passes\(any exemption\)")
UNREADABLE = Operation("unreadable")
"""The tree of a formula whose fault has been reported."""


class UnknownUnit(Problem):
    """A problem after which dimensions cannot be traced."""


def underline(place: Place, fragment: str) -> Place:
    """Narrow a place to a fragment of its line, where that can be found."""
    if not fragment:
        return place
    whole_word = rf"(?<!\w){re.escape(fragment)}(?!\w)" if fragment.isidentifier() else re.escape(fragment)
    if re.fullmatch(r"[0-9.]+", fragment):  # the number that stands bare, if several have these digits
        bare = rf"(?<![\w.^]){whole_word}(?![\w.]|\s*(?!and\b|or\b)[A-Za-z%])"
        whole_word = bare if re.compile(bare).search(place.text, max(place.column - 1, 0)) else whole_word
    found = re.compile(whole_word).search(place.text, max(place.column - 1, 0))
    return dataclasses.replace(place, column=found.start() + 1, width=len(fragment)) if found else place


@dataclasses.dataclass(frozen=True)
class Entry:
    """A position in a rule file that has passed the schema. Reading it adds to `problems`."""

    document: Document
    data: Any
    path: tuple[str | int, ...]
    citations: Mapping[str, Citation]
    problems: list[Problem]
    renamed: Mapping[tuple[str | int, ...], str] = dataclasses.field(default_factory=dict)
    """By their paths, the parts of this file that go by another name."""
    exemptions: tuple["Entry", ...] = ()
    """The edition's checks that grant `exempt`."""
    overlay: Mapping[str | int, "Entry"] = dataclasses.field(default_factory=dict)
    """Those of its keys that a later file has amended."""

    def __getitem__(self, key: str | int) -> "Entry":
        if key in self.overlay:
            return self.overlay[key]
        path = (*self.path, key)
        return Entry(
            self.document, self.data[key], path, self.citations, self.problems, self.renamed, self.exemptions
        )

    def __contains__(self, key: str) -> bool:
        return key in self.data

    def each(self, key: str) -> Iterator["Entry"]:
        """The entries of the list or the mapping under `key`, if there is one."""
        inner = self.data.get(key, ())
        for index in inner if isinstance(inner, dict) else range(len(inner)):
            yield self[key][index]

    @property
    def name(self) -> str:
        return self.renamed.get(self.path) or str(self.path[-1])

    @property
    def place(self) -> Place:
        """Of a plain value, or else of the key that opens it."""
        if isinstance(self.data, str) or isinstance(self.path[-1], int):
            return self.document.place(self.path)
        return self.document.key_place(self.path)

    def fail(self, message: str, fragment: str = "", code: Code = "invalid") -> None:
        self.problems.append(Problem(message, underline(self.place, fragment), code))

    def fail_at(self, place: Place, message: str) -> None:
        self.problems.append(Problem(message, place))

    def text(self, key: str, default: str = "") -> str:
        return " ".join(self.data.get(key, default).split())

    def one_of(self, *keys: str, optional: bool = False) -> str | None:
        present = [key for key in keys if key in self]
        if len(present) > 1 or not (present or optional):
            self.fail(f"give {'at most' if optional else 'exactly'} one of: {', '.join(keys)}.")
        return present[0] if present else None

    def day(self, key: str) -> str | None:
        try:
            return datetime.date.fromisoformat(self.text(key)).isoformat() if key in self else None
        except ValueError:
            self[key].fail("there is no such day. Write a date as year-month-day.")
            return None

    def number(self) -> float:
        value = float(self.data)
        if not math.isfinite(value):
            self.fail("this number is too large.", code="out-of-range")
            return 0.0
        return value

    def unit(self, key: str = "unit", default: str = "") -> str:
        return self[key].known_unit(self.text(key)) if key in self else default

    def known_unit(self, unit: str) -> str:
        if typed(unit) in UNITS:
            return typed(unit)
        if unit:
            message = f"there is no unit '{unit}'. {suggestion(unit, filter(None, UNITS))}"
            self.problems.append(UnknownUnit(message, underline(self.place, unit), code="bad-unit"))
        return ""

    def formula(self, text: str | None = None, part: str = "") -> Formula:
        """This entry, or the given part of its text, as a formula."""
        text = " ".join((self.data if text is None else text).split())
        text = _ANY_EXEMPTION.sub(lambda _: self._some_exemption(), text)
        try:
            tree = parse_formula(text)
        except FormulaError as error:
            self.fail(error.message, error.fragment, "bad-formula")
            tree = UNREADABLE
        key = "/".join(map(str, (self.document.data["id"], *self.path))) + part
        return Formula(text, tree, key, underline(self.place, text) if part else self.place)

    def _some_exemption(self) -> str:
        holds = [
            f"passes({check.name})" + (f" and decides({check.name})" if "grants_only_if" in check else "")
            for check in self.exemptions
        ]
        either = " or ".join(holds) or "never"
        return f"({either})" if " " in either and not _ANY_EXEMPTION.fullmatch(self.data) else either

    def optional_formula(self, key: str) -> Formula | None:
        return self[key].formula() if key in self else None

    def as_citation(self) -> Citation:
        if not isinstance(self.data, str):
            return Citation(
                self.text("document", self.document.data["document"]),
                self.text("clause"),
                self.data["source"],
            )
        if self.data not in self.citations:
            self.fail(
                f"no file of this edition has '{self.data}' under 'citations'. Add it there, or write "
                "{clause: ..., source: ...} here."
            )
        return self.citations.get(self.data, Citation("", "", "unconfirmed"))

    def citation(self, inherited: Citation | None = None) -> Citation:
        return self["cite"].as_citation() if inherited is None or "cite" in self else inherited

    def as_given(self) -> Given:
        match = _GIVEN.fullmatch(self.data.strip())
        if match is None:
            self.fail("write a quantity and its unit here, such as 'frequency in MHz'.")
            return Given(self.name, "frequency", "MHz", self.place)
        return Given(self.name, match[1], self.known_unit(match[2] or ""), self.place)

    def given(self) -> tuple[Given, ...]:
        return tuple(entry.as_given() for entry in self.each("given"))

    def as_remark(self, inherited: Citation | None = None) -> Remark:
        return Remark(
            self.text("message"),
            self.citation(inherited),
            self.optional_formula("when"),
            self["message"].place,
            code=self.text("code"),
            blocks=self.text("even_after") == "a pass",
            blames=self.text("blames"),
            check=self.text("check"),
            caution=self.text("caution"),
            verdicts=tuple(self.data.get("verdicts", ())),
            without=self.text("without") or self.text("passes_only_by"),
            alternative=self.text("alternative"),
            printed_in=self.text("printed_in"),
            withholds=self.text("withholds"),
        )

    def notes(self, inherited: Citation) -> tuple[Remark, ...]:
        return tuple(entry.as_remark(inherited) for entry in self.each("notes"))

    def heading(self) -> tuple[str, str, str, Citation, tuple[Remark, ...], str, Place]:
        """The fields of a `Definition`."""
        citation = self.citation()
        title = self.text("title", self.name)
        return (
            self.name,
            title,
            self.text("summary"),
            citation,
            self.notes(citation),
            self.document.data["id"],
            self.place,
        )
