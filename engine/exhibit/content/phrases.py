"""The small pieces of text that the sections of a report share."""

import hashlib
import re
from collections.abc import Callable, Iterable, Sequence

from engine.exhibit.document import Span, Style, Text, Tone, joined, on_a_line, plain, text
from engine.results.figures import against, figure, safely_rounded
from engine.results.model import CheckResult, Note
from engine.results.notation import Layout, as_text, with_symbols
from engine.results.simplifying import Use, printed, use_of
from engine.results.steps import Operand, Step
from engine.results.wording import sentence_case, sides, spoken
from engine.results.working import Gloss, decibels_of, letters_of, sides_of, symbolic
from engine.rulebook.formulas import noun
from engine.rulebook.model import Citation
from engine.units import Quantity

NOTHING = "–"
TONES: dict[str, Tone] = {
    "exempt": "pass",
    "compliant": "pass",
    "evaluation_required": "open",
    "exceeds_limit": "fail",
}
_NAMED = 6
_VERDICT = re.compile(rf"(?:(?<=gives )|(?<=, not ))(?:{'|'.join(TONES)})")
_TYPED_DIGITS = 8
_LARGER_UNITS = {"mm": (1e4, "m"), "cm": (1e3, "m"), "mW": (1e4, "W"), "W": (1e4, "kW")}
"""From which value a unit gives way to which other."""


def label(word: str) -> str:
    """A key or a verdict, as a heading."""
    return sentence_case(spoken(word))


def note_words(note: Note) -> str:
    """A note on the device itself may quote its file, and so stays exactly as it is."""
    message = _VERDICT.sub(lambda found: spoken(found[0]), note.message)
    return with_symbols(message) if note.citation else message


def with_unit(title: str, unit: str) -> str:
    return f"{title} ({with_symbols(unit)})" if unit else title


def shown(quantity: Quantity, digits: int = 3) -> str:
    return with_symbols(figure(quantity, digits))


def as_bound(name: str, quantity: Quantity) -> str | None:
    """A derived figure named `min_...` or `max_...`, rounded to the safe side: someone will build to it."""
    side = name.partition("_")[0]
    return safely_rounded(in_a_handy_unit(quantity), up=side == "min") if side in ("min", "max") else None


def declared(quantity: Quantity) -> str:
    """With every digit that its author gave. One that has more than anyone types was worked out."""
    is_typed = float(f"{quantity.value:.{_TYPED_DIGITS}g}") == quantity.value
    return with_symbols(str(quantity) if is_typed else figure(quantity, 4))


def in_a_handy_unit(quantity: Quantity) -> Quantity:
    """12034 cm is 120.34 m."""
    start, unit = _LARGER_UNITS.get(quantity.unit, (None, ""))
    return in_a_handy_unit(quantity.to(unit)) if start and quantity.value >= start else quantity


def value_and_limit(check: CheckResult) -> tuple[str, str]:
    value, limit = sides(check)
    return with_symbols(value), with_symbols(limit)


def ratio(check: CheckResult, digits: int = 3) -> str:
    assert check.ratio is not None
    share = Quantity(check.ratio, "")
    if check.outcome == "fail" and float(figure(share, digits)) <= 1:
        return against(share, Quantity(1.0, ""), passes=False)[0]
    return figure(share, digits)


def outcome(check: CheckResult, link: str = "") -> Span:
    """An exemption that is not met is no failure, and figures that decide nothing are neither."""
    if check.outcome == "not_applicable":
        return Span("does not apply", "muted", link)
    if check.informative:
        return Span("within" if check.outcome == "pass" else "above", "muted", link)
    if check.outcome == "pass":
        return Span("pass", "pass", link)
    return Span("not met", "open", link) if check.grants == "exempt" else Span("fail", "fail", link)


def clause_anchor(citation: Citation) -> str:
    return f"clause-{hashlib.sha256(ascii(citation).encode()).hexdigest()[:10]}"


def clause(citation: Citation) -> Span:
    return Span(str(citation), link=clause_anchor(citation))


def names(every: Sequence[str]) -> Text:
    """A list that stays short however many modes a device has."""
    if len(every) > _NAMED:
        return text(joined(every[: _NAMED - 1], ", "), f" and {len(every) - _NAMED + 1} more")
    return text(joined(every[:-1], ", "), " and " if len(every) > 1 else "", *every[-1:])


def key_to(symbols: Iterable[tuple[Layout, str]], style: Style = "") -> Text:
    """What each symbol stands for, once."""
    meanings: dict[str, tuple[Layout, str]] = {}
    for layout, title in symbols:
        meanings.setdefault(as_text(layout), (layout, title))
    return joined(
        [
            text(on_a_line(layout, style), Span(f": {noun(title)}", style))
            for layout, title in meanings.values()
        ],
        Span("; ", style),
    )


def glosses(found: Iterable[Gloss]) -> list[Text]:
    return [
        text(on_a_line(subject, "muted"), Span(f" is {with_symbols(words)}", "muted"))
        for subject, words in found
    ]


def worked_step(
    step: Step, told: set[str], link: Callable[[Use], str] = lambda use: "", table: str = ""
) -> Text:
    """Its symbol, its formula and its numbers; then its row, its letters and its case."""
    tree = printed(step)
    remarks = [text(Span(f"row {with_symbols(step.row.label)}", "muted", table))] if step.row else []
    remarks += glosses([*letters_of(tree), *decibels_of(tree, told)])
    remarks += (
        [text(Span(with_symbols(f"as {noun(step.sentence).removesuffix('.')}"), "muted"))]
        if step.sentence
        else []
    )
    aside = (
        text(Span(" (", "muted"), joined(remarks, Span("; ", "muted")), Span(")", "muted")) if remarks else ""
    )
    return text(joined([on_a_line(side, link=link) for side in sides_of(step)], " = "), aside)


def side_of(operand: Operand) -> Layout:
    """A check's value or its limit, in symbols."""
    return symbolic(use_of(operand))


def sides_in(check: CheckResult) -> tuple[Operand, Operand]:
    operands = list(check.last_step.inputs.values())
    return operands[0], operands[-1]


def heading_of(operands: Sequence[Operand]) -> Text:
    """What the values of one check are: by their title and their symbol, or else by their formula."""
    named = {as_text(side_of(each)): each for each in operands}
    first = next(iter(named.values()))
    symbols = joined([on_a_line(side_of(each)) for each in named.values()], " or ")
    if len(named) > 1 or (first.step and first.step.role == "value"):
        return symbols
    if not use_of(first).mark:
        return text(sentence_case(first.title))
    return (
        symbols if plain(symbols) in first.title.split() else text(f"{sentence_case(first.title)} ", symbols)
    )
