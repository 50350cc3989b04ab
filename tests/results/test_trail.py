"""A trail is one structure: each step has its tree, its role and its inputs.

Print leaves out what does nothing.
"""

import math
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import engine
from engine.results.notation import as_text
from engine.results.simplifying import changes_nothing, printed
from engine.results.working import numeric
from engine.rulebook.expressions import Name, apply
from engine.units import UNITS
from tests.radios import EDITIONS, check, device, devices

ROUTER = {"frequency": "2450 MHz", "power": "20 dBm", "gain": "3 dBi"}


def explained(separation, jurisdiction="FCC", **keys):
    """Without the clauses at the right."""
    text = engine.evaluate(device(separation, **ROUTER | keys), jurisdiction).explain()
    return " ".join(re.sub(r"(?<=\S)  +\S.*", "", text).split())


def test_a_step_leads_to_the_steps_that_it_uses():
    last = check("FCC", "exemption-erp", "1 m", **ROUTER).last_step
    assert (last.role, last.tree) == ("ratio", apply("div", Name("erp"), Name("erp_threshold")))
    threshold, eirp = last.inputs["erp_threshold"].step, last.inputs["erp"].step.inputs["eirp"].step
    assert (threshold.role, threshold.symbol, threshold.value.value) == ("lookup", "ERP_th", 19.2)
    assert (eirp.role, eirp.value.value) == ("quantity", pytest.approx(199.53, abs=0.01))
    assert threshold.inputs["R"].step is None


def test_a_term_leads_to_the_check_that_gives_it(examples):
    total = engine.evaluate(examples / "wifi-bluetooth-combo.yaml", "FCC").groups[0].check("exemption-sum")
    term = total.last_step.inputs["sum_of_terms"].step.inputs["term_2"].step
    assert (term.role, term.inputs["ratio(exemption-sar)"].step.inputs["pth"].value) == ("term", 3060)


def test_what_changes_nothing_is_left_out_of_the_text_and_stays_in_the_json():
    text = explained("20 cm")
    assert "S = PG/4πR² = 100 mW × 1.995 / (4π × (20 cm)²) = 0.03969 mW/cm^2" in text
    assert not re.search(r"largest|chains|pth_distance|tune_up|free_space|× 1 [×/=]|100 % ×|given\(", text)
    steps = engine.evaluate(device("20 cm", **ROUTER), "FCC").to_dict()["transmitters"][0]["checks"][1][
        "steps"
    ]
    assert {"largest(gains)", "separation"} <= {step["formula"] for step in steps}


def test_a_factor_that_does_something_is_printed():
    text = explained("20 cm", tune_up="1 dB", duty_cycle="50 %", cable_loss="2 dB", reflection="ground")
    assert "P = P_0 TD = 100 mW × 1.259 × 50 % = 62.95 mW" in text
    assert "S = FPG/4πR²L = 2.56 × 62.95 mW × 1.995 / (4π × (20 cm)² × 1.585)" in text


def test_the_gain_of_an_array_is_worked_out_chain_by_chain():
    assert "G = (Σ√G_i)²/N = (√1.585 + √1.995)² / 2 = 5.525 dBi" in explained(
        "20 cm", gain=["2 dBi", "3 dBi"]
    )


def test_a_gain_of_0_dbi_stays_in_its_formula():
    assert "EIRP = PG = 100 mW × 1 = 100 mW" in explained("20 cm", gain="0 dBi")


def test_conditions_read_as_sentences():
    text = explained("25 cm")
    for sentence in (
        "The device is not an implant.",
        "The separation is at most 40 cm (25 cm ≤ 40 cm).",
        "The device is mobile or fixed, and not portable.",
    ):
        assert sentence in text


def test_a_condition_without_wording_is_put_into_words(edited_rules):
    wording = (
        "    if_so: The device is portable.\n    if_not: The device is mobile or fixed, and not portable.\n"
    )
    result = engine.evaluate(
        device("25 cm", **ROUTER), "FCC", rules=edited_rules("fcc/2.1091-2.1093.yaml", wording, "")
    )
    assert (
        "The category is not portable, either the category is declared, or the separation is at least 20 cm, "
        "and the body part is not an implant."
    ) in [step.sentence for step in result.transmitters[0].check("mpe").conditions]


_UNIT = "|".join(re.escape(name) for name in sorted(UNITS, key=len, reverse=True) if name)


def by_calculator(line):
    """In SI."""
    line = line.replace("Ω", "ohm").replace("²", "^2").replace("4π", "4 × π").replace("2π", "2 × π")
    line = re.sub(
        rf"([\d.]+(?:e[-+]\d+)?) ({_UNIT})(?![\w/])", lambda m: f"({m[1]}*{UNITS[m[2]].factor})", line
    )
    line = re.sub(r"√([\d.]+)", r"√(\1)", re.sub(r"(?<=[\d)]) ?(?=√)", " × ", line))
    names = {
        "π": math.pi,
        "sqrt": math.sqrt,
        "log10": math.log10,
        "max": lambda *a: max(a),
        "min": lambda *a: min(a),
    }
    return eval(line.replace("×", "*").replace("^", "**").replace("√", "sqrt"), names)


@settings(max_examples=80)
@given(devices(), st.sampled_from([each for each in EDITIONS if "v06" not in each]))
def test_each_printed_step_can_be_followed_on_a_calculator(declared, edition):
    result = engine.evaluate(declared, edition)
    checks = [each for subject in (*result.transmitters, *result.groups) for each in subject.checks]
    for step in (
        step for each in checks for step in each.trail() if step.value and not changes_nothing(step)
    ):
        is_empirical = step.row or any(key != each.source for key, each in step.inputs.items())
        line = as_text(numeric(printed(step)))
        if "dB" not in line:
            assert by_calculator(line) == pytest.approx(
                step.value.value if is_empirical else step.value.si, rel=0.01
            ), line
