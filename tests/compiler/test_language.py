"""What the rule language means."""

import math
import random
import re

import pytest
from pytest import approx

import engine
from engine.compiler.dimensions import Scope, check_condition, constant, trace
from engine.compiler.parsing import FormulaError, parse_formula
from tests.radios import device

FORMULA = "    value: levels / 2"
RADIO = device("1 m", frequency="900 MHz", eirp="10 W")


def mpe(folder, radio=RADIO):
    return engine.evaluate(radio, "atl", rules=folder).transmitters[0].check("mpe")


def test_a_folder_adds_a_jurisdiction(atlantis):
    result = engine.evaluate(RADIO, "ATL", rules=atlantis())
    found = result.transmitters[0].check("mpe")
    assert (result.jurisdiction, result.verdict) == ("Atlantis", "compliant")
    assert (found.value.value, found.limit) == (approx(10 / (4 * math.pi)), engine.Quantity(2.25, "W/m^2"))
    assert "2.10" in [citation.clause for citation in result.citations]


def test_an_edition_without_sums_passes_no_group(atlantis):
    pair = device("1 m", frequency="900 MHz", eirp="1 mW", count=2)
    assert engine.evaluate(pair, "ATL", rules=atlantis()).verdict == "evaluation_required"


def test_a_changed_limit_changes_the_result_and_its_trail(edited_rules):
    radio = device("20 cm", frequency="2450 MHz", eirp="3 W")
    before = engine.evaluate(radio, "FCC")
    for text, verdict in (("2900", "compliant"), ("3100", "exempt")):
        old = "value: 3060" if text == "2900" else "value: 2900"
        after = engine.evaluate(radio, "FCC", rules=edited_rules("fcc/1.1307.yaml", old, f"value: {text}"))
        assert (after.verdict, f"ERP_20cm = {text} mW" in after.explain()) == (verdict, True)
        assert after.rule_files[0].sha256 != before.rule_files[0].sha256


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("2^3", 8),
        ("2^3^2", 512),
        ("-2^2", -4),
        ("2^-1", 0.5),
        ("8 / 4 / 2", 1),
        ("8 / (4 / 2)", 4),
        ("8 / (4 * 2) * 3", 3),
        ("8 - 4 - 2", 2),
        ("8 - (4 - 2)", 6),
        ("8 - 2 * 3 + 1", 3),
        ("8 - -2 / 4", 8.5),
        ("1e3 + .5", 1000.5),
        ("max(1, 3, 2) - min(4, 5)", -1),
        ("round(2.5) + round(0.25, 1) + round(1.005, 2)", 4.31),
        ("20 dBm / 10 mW", 10),
        ("ln(1) + log10(100) + sqrt(9) + abs(-1)", 6),
    ],
)
def test_arithmetic_is_that_of_a_calculator(text, value):
    assert constant(parse_formula(text)) == approx(value)


def test_random_arithmetic_agrees_with_pythons():
    chance = random.Random(1)

    def expression(depth):
        if depth == 0:
            return f"{chance.uniform(1, 9):.3f}"
        text = f"{expression(depth - 1)} {chance.choice('+-*/')} {expression(chance.randrange(depth))}"
        return chance.choice(["{}", "({})", "-({})"]).format(text)

    for text in (expression(4) for _ in range(150)):
        assert constant(parse_formula(text)) == approx(eval(text), rel=1e-9), text


def test_letters_that_sympy_knows_are_only_letters(atlantis):
    letters = "    given: {E: frequency in GHz, S: separation in m, I: eirp in dBW, N: levels in W/m^2}\n"
    assert mpe(atlantis((FORMULA, f"{letters}    value: E^2 * S * I * N"))).limit.value == approx(
        0.81 * 10 * 4.5
    )


@pytest.mark.parametrize("when", ["evaluated_sar_1g > 1 W/kg", "not evaluated_sar_1g <= 1 W/kg"])
def test_a_missing_value_does_not_fall_through_to_the_last_case(atlantis, when):
    cases = f"    cases: [{{when: {when}, value: levels / 9}}, {{value: levels}}]"
    assert mpe(atlantis((FORMULA, cases))).reason == "No evaluated 1 g SAR is declared."


@pytest.mark.parametrize(
    "factor", ["1 / (chains * 2)", "sqrt(chains - 1)", "chains - 1", "10^(400 + chains)"]
)
def test_a_limit_without_a_usable_value_passes_nothing(atlantis, factor):
    folder = atlantis((FORMULA, f"    value: levels * ({factor})"))
    assert engine.evaluate(RADIO, "ATL", rules=folder).verdict == "evaluation_required"
    assert (
        engine.sweep(RADIO, "ATL", rules=folder, frequency=([500, 900], "MHz")).verdict.tolist()
        == ["evaluation_required"] * 2
    )


def test_a_dip_inside_a_row_is_found(atlantis):
    folder = atlantis(("value: f / 200", "value: 1 + (f - 777)^2 / 1000"))
    found = mpe(folder, device("1 m", frequency="500-1900 MHz", eirp="10 W"))
    assert (found.outcome, found.frequency.value, found.limit.value) == (
        "fail",
        approx(777, 1e-5),
        approx(0.5, 1e-9),
    )


def test_no_formula_raises_anything_but_our_own_error():
    words = re.split(
        " ",
        "x y c gains exposure is not and or general 0 1 2.5 1e300 999 mW cm dB dBm ( ( ) ) ) + - * / ^ ** , "
        "< <= > >= sqrt( max( round( total( log10( given(x) ratio(a) passes(a) pi always . ' [ é \0 lambda",
    )
    scope = Scope({"x": "mW", "y": "", "gains": "dBi"}, frozenset("c"), frozenset("a"))
    chance, accepted = random.Random(2), 0
    for _ in range(20_000):
        text = chance.choice([" ", ""]).join(chance.choices(words, k=chance.randint(0, 7)))
        for examine in (trace, check_condition):
            try:
                examine(parse_formula(text), scope)
                accepted += 1
            except FormulaError as error:
                assert error.message
    assert accepted > 500


@pytest.mark.parametrize(
    ("evaluated", "verdict"),
    [
        ({}, "evaluation_required"),
        ({"sar_1g": "3 W/kg"}, "exceeds_limit"),
        ({"sar_1g": "1.2 W/kg"}, "compliant"),
        ({"sar_10g": "1 W/kg"}, "evaluation_required"),
    ],
)
def test_a_sar_limit_over_1_g_alone_keeps_predictions_away_from_the_body(atlantis, evaluated, verdict):
    cite = '{clause: "5", source: primary}'
    citations = ", ".join(
        f"{name}: {cite}" for name in ("field-limits", "sar-limits", "near-body", "field-sums")
    )
    lacking = {"e_limit": "V/m", "h_limit": "A/m", "sar_10g_limit": "W/kg"}
    folder = atlantis(
        (
            "[common-physics]",
            f"[common-evaluation, common-near-body]\nreplaces: [sar_1g_limit]\ncitations: {{{citations}}}",
        ),
        (
            "  allowed:",
            "".join(f"  {n}: {{cite: {cite}, unit: {u}, missing: None.}}\n" for n, u in lacking.items())
            + f"  sar_1g_limit: {{cite: {cite}, unit: W/kg, value: 1.6 W/kg}}\n  density_limit:",
        ),
        ("checks:\n  mpe:", f"conditions: {{is_exempt: {{cite: {cite}, holds: never}}}}\nchecks:\n  own:"),
        ("far_field_density <= allowed", "eirp <= 1 nW"),
        ("grants: compliant", "grants: exempt"),
    )
    radio = device("10 cm", frequency="900 MHz", eirp="100 mW", evaluated=evaluated or None)
    assert engine.evaluate(radio, "ATL", rules=folder).verdict == verdict


@pytest.mark.parametrize(("gain", "applies"), [("-3.1 dBi", False), ("-3 dBi", True), ("0 dBi", True)])
@pytest.mark.parametrize(
    "condition", ["gain >= -3 dBi", "gain >= - 3dBi", "(-3 dB) <= gain", "gain >= 1 / +3 dB"]
)
def test_a_sign_belongs_to_the_decibel_figure_after_it(atlantis, condition, gain, applies):
    folder = atlantis(("    test:", f"    requires: [{{that: {condition}, otherwise: Too low.}}]\n    test:"))
    assert (
        mpe(folder, device("1 m", frequency="900 MHz", power="1 W", gain=gain)).outcome == "pass"
    ) == applies


@pytest.mark.parametrize("formula", ["gain + 3 dB", "gain -3 dB", "3 dBi - gain", "-(3 dB)", "1 mW + -3 dBm"])
def test_decibels_cannot_be_added_or_taken_off(formula):
    with pytest.raises(FormulaError, match="multiply by them"):
        parse_formula(formula)


@pytest.mark.parametrize(
    ("formula", "limit"),
    [
        ("least(levels, evaluated_power_density)", 4.5),
        ("greatest(evaluated_power_density, 1 W/m^2, levels)", 4.5),
    ],
)
def test_least_and_greatest_pass_over_a_missing_value(atlantis, formula, limit):
    assert mpe(atlantis((FORMULA, f"    value: {formula}"))).limit.value == limit


@pytest.mark.parametrize("binding", ["", "even_after: a pass, "])
def test_a_need_that_a_missing_value_leaves_open_says_so(atlantis, binding):
    need = f"needs:\n  near: {{when: antenna_spacing < 2 cm, {binding}message: Test it., cite: dipole}}\n"
    radio = RADIO if binding else device("1 m", frequency="5 MHz", eirp="1 W")
    (found,) = engine.evaluate(radio, "ATL", rules=atlantis(("checks:", f"{need}checks:"))).transmitters
    assert found.needs == ("Test it. This cannot be ruled out. No antenna spacing is declared.",)


@pytest.mark.parametrize(("eirp", "verdict"), [("0.999 W", "exempt"), ("1.001 W", "evaluation_required")])
def test_a_narrow_gap_between_two_routes_of_a_range_is_found(atlantis, eirp, verdict):
    routes = "".join(
        f"  {name}: {{cite: wavelength, grants: exempt, unit: W, test: eirp <= 1 W * {scale}}}\n"
        for name, scale in (("low", "3123 MHz / frequency"), ("high", "frequency / 3123 MHz"))
    )
    rules = engine.load_rules(atlantis(("checks:\n", f"checks:\n{routes}")))
    radio = device("1 m", frequency="2500-5000 MHz", eirp=eirp)
    assert engine.evaluate(radio, "ATL", rules=rules).verdict == verdict
    swept = engine.sweep(radio, "ATL", rules=rules, power=([0.5, 0.999, 1.001], "W"))
    assert swept.verdict.tolist() == ["exempt", "exempt", "evaluation_required"]
