"""Guard the rule files that know nothing of `evaluated.at`, or of the period of a duty cycle."""

import dataclasses
from collections.abc import Sequence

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
_CANNOT_SCALE = (
    "The evaluated results are for another setup than the declared one, and the rules in {} cannot scale "
    "them. Enter results for the device as it is declared, without 'at'."
)
_WORST_DUTY = "averaged_duty"
_CANNOT_AVERAGE = (
    "The rules in {} read the mean duty cycle, and some averaging time holds more than that. Declare the "
    f"highest duty cycle of any averaging time in %, or let the rules read '{_WORST_DUTY}'."
)


def with_guard(rules: Rules, info: EditionInfo) -> Rules:
    """Under such a file, a transmitter cannot pass where the file's formulas would give too little."""
    read: dict[str, set[str]] = {}
    for formula in formulas_in(rules):
        read.setdefault(formula.key.partition("/")[0], set()).update(names_in(formula.tree))
    needs = []

    def guard(files: Sequence[str], name: str, condition: str, message: str) -> None:
        when = Formula(condition, parse_formula(condition), f"{files[0]}/needs/{name}", info.place)
        needs.append(Remark(message.format(", ".join(files)), info.citation, when, info.place, blocks=True))

    if files := [file for file, names in read.items() if names & _RESULTS and not names & _SETUP]:
        guard(files, "unscaled-results/at", _HAS_MOVED, _CANNOT_SCALE)
    if any(_WORST_DUTY in names for names in read.values()) and (
        files := [file for file, names in read.items() if "duty_cycle" in names and _WORST_DUTY not in names]
    ):
        guard(files, "unaveraged-duty/period", f"{_WORST_DUTY} > 1.01 * duty_cycle", _CANNOT_AVERAGE)
    return dataclasses.replace(rules, needs=(*rules.needs, *needs)) if needs else rules
