"""The small pieces of text that the sections of a report share."""

import hashlib
import re
from collections.abc import Sequence

from engine.exhibit.document import Span, Text, Tone, joined, text
from engine.exhibit.mathematics import SIGNS, with_symbols
from engine.results.figures import against, figure, safely_rounded
from engine.results.model import CheckResult, Step
from engine.results.wording import sides, spoken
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


def sentence_case(words: str) -> str:
    return words[:1].upper() + words[1:]


def label(word: str) -> str:
    """A key or a verdict, as a heading."""
    return sentence_case(spoken(word))


def linear(formula: str) -> str:
    """A formula or a condition on one line, with the signs of print."""
    formula = with_symbols(formula.replace("**", "^"))
    return spoken(re.sub(r"<=|>=|\*|(?<= )-(?= )", lambda sign: SIGNS[sign.group()], formula))


def with_unit(title: str, unit: str) -> str:
    return f"{title} ({with_symbols(unit)})" if unit else title


def shown(quantity: Quantity, digits: int = 3) -> str:
    return with_symbols(figure(quantity, digits))


def as_bound(name: str, quantity: Quantity) -> str | None:
    """A derived figure named `min_...` or `max_...`, rounded to the safe side: someone will build to it."""
    side = name.partition("_")[0]
    return safely_rounded(quantity, up=side == "min") if side in ("min", "max") else None


def declared(quantity: Quantity) -> str:
    """With every digit that its author gave."""
    return with_symbols(str(quantity))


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
    doubt = " (unconfirmed)" if citation.source == "unconfirmed" else ""
    return Span(f"{citation}{doubt}", link=clause_anchor(citation))


def names(every: Sequence[str]) -> Text:
    """A list that stays short however many modes a device has."""
    if len(every) > _NAMED:
        return text(joined(every[: _NAMED - 1], ", "), f" and {len(every) - _NAMED + 1} more")
    return text(joined(every[:-1], ", "), " and " if len(every) > 1 else "", *every[-1:])


def letters(step: Step) -> list[tuple[str, str, str]]:
    """Each letter of an empirical formula, the name that it stands for, and that in words."""
    return [
        (symbol, operand.source, linear(f"{operand.source} in {operand.unit}".removesuffix(" in ")))
        for symbol, operand in step.inputs.items()
        if symbol != operand.source
    ]
