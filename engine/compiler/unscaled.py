"""Guard the rule files that take evaluated results as declared, and know nothing of `evaluated.at`."""

import dataclasses

from engine.compiler.parsing import parse_formula
from engine.rulebook.editions import EditionInfo
from engine.rulebook.expressions import names_in
from engine.rulebook.formulas import formulas_in
from engine.rulebook.inputs import INPUTS
from engine.rulebook.model import Formula, Remark, Rules

_RESULTS = {name for name in INPUTS if name.startswith("evaluated_")}
_SETUP = {name for name in INPUTS if name.startswith("at.")}
_HAS_MOVED = (
    "given(at.separation) and (separation < at.separation or duty_cycle > at.duty_cycle"
    " or cable_loss < at.cable_loss or (not given(at.power) and tune_up > at.tune_up)"
    " or (given(at.gain) and (not given(declared_power) or chains > 1 or largest(gains) > at.gain))"
    " or (given(at.power) and (given(field_strength)"
    " or greatest(declared_power, declared_eirp, declared_erp) * tune_up > at.power * at.tune_up)))"
)


def with_guard(rules: Rules, info: EditionInfo) -> Rules:
    """Under such a file, a transmitter that is nearer or stronger than it was evaluated cannot pass."""
    read: dict[str, set[str]] = {}
    for formula in formulas_in(rules):
        names = names_in(formula.tree)
        read.setdefault(formula.key.partition("/")[0], set()).update(names)
    unaware = [file for file, names in read.items() if names & _RESULTS and not names & _SETUP]
    if not unaware:
        return rules
    message = (
        f"The evaluated results are for another setup than the declared one, "
        f"and the rules in {', '.join(unaware)} cannot scale them. "
        "Enter results for the device as it is declared, without 'at'."
    )
    when = Formula(
        _HAS_MOVED, parse_formula(_HAS_MOVED), f"{unaware[0]}/needs/unscaled-results/at", info.place
    )
    need = Remark(message, info.citation, when, info.place, blocks=True)
    return dataclasses.replace(rules, needs=(*rules.needs, need))
