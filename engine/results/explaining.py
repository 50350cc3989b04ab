"""The audit trail as text: the answer first, then each step with its numbers and its clause."""

import functools
from collections.abc import Iterable, Iterator, Sequence

from engine.devices.model import Device
from engine.errors import printable
from engine.results import working
from engine.results.account import Account
from engine.results.blanks import concat, later, listed
from engine.results.figures import figure
from engine.results.model import CheckResult, Subject
from engine.results.notation import as_text
from engine.results.policy import Policy
from engine.results.simplifying import printed
from engine.results.steps import Step
from engine.results.wording import comparison, conditions_of_use, margin_text, note_text, sentence_case
from engine.rulebook.editions import RuleFile
from engine.rulebook.formulas import noun
from engine.rulebook.model import Citation
from engine.rulebook.program import Edition
from engine.version import __version__

_WIDTH = 100
_EQUALS = " = "


def explain(
    edition: Edition,
    device: Device,
    verdict: str,
    account: Account,
    files: Sequence[RuleFile],
    policy: Policy | None = None,
) -> str:
    subjects = [*account.transmitters(_subject), *(_subject(group, edition) for group in account.groups)]
    margin, notes = account.margin, account.notes
    lines = [_line(f"{device.name}: {verdict} under {edition.info.title}", 0)]
    lines += [_line(f"Caution: {note_text(note)}", 2) for note in notes if note.caution]
    lines.append(_line(conditions_of_use(device) + (f" Margin: {margin_text(margin)}." if margin else ""), 0))
    lines += [_line(str(policy), 0)] if policy else []
    for text, _ in subjects:
        lines += ["", text]
    lines += _legend(frozenset(own for _, own in subjects))
    if others := [_line(f"{note.code}: {note_text(note)}", 2) for note in notes if not note.caution]:
        lines += ["", "Notes", *others]
    lines += ["", f"Engine {__version__}, with these rule files (SHA-256 under each)"]
    lines += [f"  {file.id} {file.version}\n    {file.sha256}" for file in files]
    return "\n".join(lines)


@functools.lru_cache(maxsize=256)
def _legend(lots: frozenset[tuple[str, ...]]) -> tuple[str, ...]:
    symbols = sorted(sorted({line for own in lots for line in own}), key=str.casefold)
    return ("", "Symbols", *symbols) if symbols else ()


def _subject(subject: Subject, edition: Edition) -> tuple[str, tuple[str, ...]]:
    """Its trail, and the lines that say what its symbols mean."""
    main, page = subject.governing, _Page(edition)
    basis = f" under {subject.check(subject.basis).citation}" if subject.basis else ""
    page.add(concat(subject.name, f": {subject.verdict}{basis}"), 0)
    for need in subject.needs:
        page.add(concat("needed: ", need), 2)
    if main:
        page.check(main, 2)
    if others := [check for check in subject.checks if check is not main]:
        page.add("also tried:" if main else "tried:", 2)
    for check in others:
        page.check(check, 4)
    return listed(page.lines, "\n"), tuple(page.symbols)


class _Page:
    """One transmitter or group. A step that an earlier check showed is not repeated."""

    def __init__(self, edition: Edition) -> None:
        self.lines: list[str] = []
        self.symbols: dict[str, None] = {}
        self._edition = edition
        self._shown: set[Step] = set()
        self._told: set[str] = set()

    def add(self, text: str, indent: int, citation: Citation | None = None) -> None:
        self.lines.append(later(_line, text, indent, _clause(citation) if citation else ""))

    def check(self, check: CheckResult, indent: int) -> None:
        if check.outcome == "not_applicable":
            self.add(concat(f"{check.id} does not apply. ", check.reason or ""), indent, check.citation)
            return
        where = concat(" at ", figure(check.frequency)) if check.frequency else ""
        outcome = "passes" if check.outcome == "pass" else "fails"
        self.add(concat(f"{check.id} {outcome}", where, ": ", comparison(check)), indent, check.citation)
        if check.covers:
            self.add(concat("This is for ", check.covers, " only."), indent + 2)
        if check.informative:
            self.add(concat("For information only. ", check.informative), indent + 2)
        for term in check.terms:
            mode = "" if term.member == term.transmitter else f", worst mode {term.transmitter}"
            self.add(f"{term.member}{mode} ({term.title})", indent + 2)
            self._told.clear()
            for step in working.shown_steps(term.steps, term.steps[-1:]):
                self._step(step, indent + 4)
        for step in self._new(working.steps_of(check, working.derived_of(check, self._edition))):
            self._step(step, indent + 2)
        for step in self._new(working.sentences_of(check)):
            compared = [as_text(each) for each in working.comparisons_of(step)]
            numbers = concat(" (", listed(compared, "; "), ")") if compared else ""
            self.add(concat(step.sentence.removesuffix("."), numbers, "."), indent + 2, step.citation)

    def _new(self, steps: Iterable[Step]) -> Iterator[Step]:
        for step in steps:
            if step not in self._shown:
                self._shown.add(step)
                yield step

    def _step(self, step: Step, indent: int) -> None:
        """The formula, its numbers and its clause; under them the row, the letters and the case."""
        assert step.value
        tree = printed(step)
        self.add(
            listed([*map(as_text, working.sides_of(step)), figure(step.value, 4)], _EQUALS),
            indent,
            step.citation,
        )
        glosses = (*working.letters_of(tree), *working.decibels_of(tree, self._told))
        remarks = [f"row {step.row.label}"] if step.row else []
        remarks += [concat(as_text(subject), " is ", text) for subject, text in glosses]
        remarks += [f"as {noun(step.sentence).removesuffix('.')}"] if step.sentence else []
        if remarks:
            self.add(concat("(", listed(remarks, "; "), ")"), indent + 4)
        for layout, title in working.symbols_of(step):
            self.symbols[_line(f"{as_text(layout):<12} {sentence_case(title)}", 2)] = None


@functools.lru_cache(maxsize=1024)
def _clause(citation: Citation) -> str:
    return printable(f"{citation}{' (unconfirmed)' if citation.source == 'unconfirmed' else ''}")


def _line(text: str, indent: int, clause: str = "") -> str:
    """Wrapped, by choice before an equals sign.

    The clause stands at the right, on the first line with room.
    """
    text = " " * indent + (text if text.isprintable() else printable(text))
    if len(text) + len(clause) + 2 <= _WIDTH:
        return text + clause.rjust(_WIDTH - len(text)) if clause else text
    lines, start = [], indent + 4
    if clause and (cut := text.rfind(_EQUALS, start, _WIDTH - len(clause))) > 0:
        head, text = text[:cut], " " * start + text[cut + 1 :]
        if len(text) <= _WIDTH:
            return f"{head}{clause.rjust(_WIDTH - cut)}\n{text}"
        lines.append(head)
    while (
        len(text) > _WIDTH
        and (cut := max(text.rfind(" ", start, _WIDTH + 1), 0) or text.find(" ", _WIDTH)) > 0
    ):
        lines.append(text[:cut])
        text = " " * start + text[cut + 1 :]
    lines.append(text)
    for index, line in enumerate(lines if clause else ()):
        if len(line) + 2 + len(clause) <= _WIDTH:
            lines[index] += clause.rjust(_WIDTH - len(line))
            return "\n".join(lines)
    return "\n".join([*lines, clause.rjust(_WIDTH)] if clause else lines)
