"""Values are read as people write them, or refused with the cause."""

import math
import re
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.devices.export import figure_text
from engine.devices.frequencies import range_text, read_frequencies
from engine.devices.keys import BOUNDS
from engine.devices.quantities import read_figure, read_quantity, read_with_tolerance
from engine.errors import InputError
from engine.units import KINDS, UNITS, Quantity


@pytest.fixture(scope="module")
def registry():
    return pint.UnitRegistry()


@pytest.mark.parametrize(
    ("key", "clean", "spellings"),
    [
        (
            "power",
            "9 dBm",
            ["8±1 dBm", "8 dBm ± 1 dB", "8dBm+/-1", "8 +1/-2 dBm", "(8±1) dBm", "7~9 dBm", "≤ 9 dBm"],
        ),
        ("power", "-17 dBm", ["-20.0dBm (+/- 3dB)", "– 17 DBM", "－１７ ｄＢｍ", "-17 dB(mW)"]),
        ("power", "-0.99 dBm", ["−0.99 dBm", "-0,99\xa0dBm", "-.99dbm", "-0,990 dBm"]),
        ("power", "100 mW", ["100 mw", "100 milliwatts", "1e2 mW", "1×10² mW", "100 ㎽", "100 (mW)"]),
        ("power", "110 mW", ["100 mW ± 10 %", "100±10 mW", "100 mW ± 0.01 W"]),
        ("power", "1000 mW", ["100 mW ± 10 dB", "1 000 mW", "1'000 mW", "1,000.0 mW", "1.000,0 mW"]),
        ("power", "-10 dBW", ["-10 dBW", "-10dbw"]),
        ("power", "5 uW", ["5 µW", "5 μW", "5 microwatts"]),
        ("gain", "38 dBi", ["38dbI", "+38 dBi", "37±1 dBi"]),
        ("gain", "10 linear", ["10 linear", "10 (numeric)", "10x"]),
        ("tune_up", "1 dB", ["±1dB", "+/- 1 dB", "+1 dB", "+1/-2 dB", "+1 dB/-2 dB"]),
        ("tune_up", "10 %", ["±10%", "10 percent"]),
        ("duty_cycle", "25 %", ["1/4", "1:4", "¼", "0.25", "0,25", 0.25, Fraction(1, 4), "25％"]),
        ("duty_cycle", "100 %", [1, "1", np.int64(1), Decimal("1.0")]),
        ("separation", "2.75 m", ["2,75 m", "2.75 metres", "≥ 2.75 M", "3±0.25 m"]),
        ("separation", "8 in", ["8 in", '8"', "8 inches", "8 in."]),
        ("separation", "0 mm", ["0 mm", "-0 mm"]),
        ("field_strength", "94 dBuV/m", ["94 dBµV/m", "94 dB(μV/m)", "94DBUV/M"]),
        ("power_density", "2 mW/cm^2", ["2 mW/cm²", "2 mW/cm2", "2 mW cm-2", "2 mW·cm⁻²", "2 mW / cm ** 2"]),
        ("power_density", "2 W/m^2", ["2 watts per square metre", "2 W/sq m"]),
    ],
)
def test_each_spelling_is_its_clean_form(key, clean, spellings):
    assert [str(read_quantity(key, text)) for text in spellings] == [clean] * len(spellings)


@pytest.mark.parametrize(
    ("clean", "spellings"),
    [
        (
            "2402-2480 MHz",
            ["2402MHz~2480MHz", "2402 to 2480 MHz", "2402 – 2480 MHz", "2402～2480 mhz", "2441±39 MHz"],
        ),
        ("2402-2480 MHz", ["2 402-2 480 MHz", "2402..2480 MHz", "2402 -\n2480 MHz", "2402 MHz-2480"]),
        ("2.412-2.462 GHz", ["2.412GHz ~ 2.462GHz"]),
        ("2400-2483.5 MHz", ["2,400-2,483.5 MHz", "2400-2483,5 MHz"]),
        ("900 MHz - 2.4 GHz", ["900MHz-2.4GHz"]),
        ("2480 MHz", ["2 480 ㎒", "2480MHZ", "2\u202f480 megahertz", "2480 Mhz"]),
        ("902.3 MHz", ["902,30 MHz"]),
        (
            "2402 MHz; 2480 MHz",
            ["2402/2480 MHz", "2402, 2480 MHz", "2402\n2480 MHz", "2402 MHz and 2480 MHz"],
        ),
    ],
)
def test_each_spelling_of_frequencies_is_its_clean_form(clean, spellings):
    read = ["; ".join(map(range_text, read_frequencies(text))) for text in spellings]
    assert read == [clean] * len(spellings)


@pytest.mark.parametrize(
    ("key", "text", "said"),
    [
        ("frequency", "2,450 MHz", "the comma may be a decimal or a thousands mark: write 2450 or 2.45"),
        ("frequency", "440 mHz", "may mean millihertz, as written, or megahertz"),
        ("frequency", "2402", "the unit is missing"),
        ("frequency", "2480-2402 MHz", "runs backwards"),
        ("frequency", "433 868 MHz", "one frequency or two"),
        ("frequency", "2402,2480 MHz", "one frequency or two"),
        ("frequency", "902, 3 MHz", "may be a decimal mark"),
        ("frequency", "2402 2480 MHz", "not one number"),
        ("frequency", "2402 THz", "not a known unit"),
        ("frequency", "5180 GHz", "outside anything physical"),
        ("frequency", "2402¹ MHz", "cannot read"),
        ("power", "100 MW", "may mean megawatts, as written, or milliwatts"),
        ("power", "-5 mW", "a power cannot be negative"),
        ("power", "0 mW", "cannot be zero"),
        ("power", "12 dBi", "dBi is a gain, not a power"),
        ("power", "12 dB", "not a power"),
        ("power", "1e999 dBm", "outside anything physical"),
        ("power", "200 dBm", "outside anything physical"),
        ("power", "10² mW", "not a known unit"),
        ("power", "1½ W", "cannot read"),
        ("power", "> 5 W", "leaves the worst case open"),
        ("power", "1\n500 mW", "cannot read"),
        ("power", math.nan, "cannot read"),
        ("power", True, "not a bool"),
        pytest.param("power", 10**5000, "cannot read", id="huge"),
        ("gain", "3", "say whether it is dBi, dBd or linear"),
        ("gain", "3 dB", "say whether it is dBi, dBd or linear"),
        ("tune_up", "-1 dB", "cannot be negative"),
        ("tune_up", "8±1 dB", "without a tolerance"),
        ("cable_loss", "-2 dB", "cannot be negative"),
        ("duty_cycle", "120 %", "over 100 %"),
        ("duty_cycle", "1/0", "over 100 %"),
        ("duty_cycle", "50", "write '50 %'"),
        ("separation", "<5 mm", "leaves the worst case open"),
        ("separation", "5~10 mm", "cannot read"),
    ],
)
def test_what_is_ambiguous_or_unphysical_is_refused_with_its_cause(key, text, said):
    with pytest.raises(InputError, match=re.escape(said)):
        read_frequencies(text) if key == "frequency" else read_quantity(key, text)


@pytest.mark.parametrize(
    ("text", "mark", "value"), [("2,450", ".", 2450), ("2,450", ",", 2.45), ("2.450", ",.", 2450)]
)
def test_the_decimal_mark_of_neighbours_settles_a_doubt(text, mark, value):
    assert read_with_tolerance("power", text, "mW", mark).worst == Quantity(value, "mW")


@pytest.mark.parametrize(
    ("text", "clean", "last_place"),
    [
        ("0.000 5", "0.0005", 1e-4),
        ("2 676.42 mW", "2676.42 mW", 0.01),
        ("1.0", "1.0", 0.1),
        ("1.2e3 W", "12e2 W", 100),
    ],
)
def test_a_figure_keeps_its_printed_places(text, clean, last_place):
    figure = read_figure(text)
    assert (figure_text(*figure), figure[1]) == (clean, last_place)
    assert read_figure(clean) == figure


def test_pint_quantities_are_read(registry):
    assert read_quantity("power", registry.Quantity(20, "dBm")) == Quantity(20, "dBm")
    assert read_quantity("power", registry.Quantity(1, "MW")) == Quantity(1e6, "W")
    assert read_quantity("separation", registry.Quantity(1, "yard")).si == pytest.approx(0.9144)
    assert read_quantity("power_density", registry("2 mW/cm**2")) == Quantity(2, "mW/cm^2")
    assert read_quantity("duty_cycle", registry.Quantity(50, "percent")) == Quantity(50, "%")
    assert range_text(read_frequencies(registry.Quantity(2.4, "GHz"))[0]) == "2.4 GHz"
    for wrong in (registry.Quantity(1, "yard"), registry.Quantity(np.array([1, 2]), "mW")):
        with pytest.raises(InputError):
            read_quantity("power", wrong)


def test_the_table_of_units_agrees_with_pint(registry):
    for unit in UNITS.values():
        if unit.name not in ("linear", "dBi", "dBd", "dBuV/m", "dBuA/m"):
            expected = registry.Quantity(7.0, unit.name).to(KINDS[unit.kind]).magnitude
            assert unit.to_si(7.0) == pytest.approx(expected, rel=1e-12), unit.name
    assert Quantity(0, "dBd").to("dBi").value == pytest.approx(2.15)
    assert Quantity(120, "dBuV/m").si == pytest.approx(1.0)


PIECES = [*"0123456789.,-+±~/ ()e%^:<≥²½\n", "999", "000", "1e308", "e-400", " to ", "+/-", *UNITS]
TEXTS = st.one_of(
    st.lists(st.sampled_from(PIECES), max_size=9).map("".join), st.text(max_size=12), st.floats()
)


@settings(max_examples=1500)
@given(st.sampled_from(sorted(BOUNDS)), TEXTS)
def test_any_text_gives_a_value_that_reads_back_or_an_input_error(key, text):
    with suppress(InputError):
        read_figure(text)
    with suppress(InputError):
        read_frequencies(text)
    try:
        quantity = read_quantity(key, text)
    except InputError:
        return
    assert math.isfinite(quantity.si)
    assert read_quantity(key, str(quantity)) == quantity
