"""A result, and its trail."""

import dataclasses
import hashlib
import pickle
from concurrent.futures import ThreadPoolExecutor

import pytest
from pytest import approx

import engine
from engine.resources import RULES
from engine.results.figures import against, figure, percent, safely_rounded
from engine.units import Quantity
from tests.radios import EDITIONS, device


@pytest.fixture
def portable(examples):
    return engine.evaluate(examples / "portable-ble.yaml", "FCC")


def test_the_trail_holds_each_formula_its_inputs_its_row_and_its_clause(portable):
    steps = {step.name: step for step in portable.transmitters[0].check("exemption-sar").steps}
    assert steps["x"].formula == "-log10(60 / (ERP20cm * sqrt(f)))"
    assert (steps["x"].inputs["f"].value, steps["x"].inputs["f"].unit) == (2.48, "GHz")
    assert steps["x"].value.value == approx(1.905, abs=5e-4)
    assert steps["pth"].worked == "3060 * (0.5 / 20)^1.905"
    row = steps["erp_20cm"].row
    assert (row.low, row.high, row.includes_low) == (Quantity(1.5, "GHz"), Quantity(6, "GHz"), True)
    assert steps["erp_20cm"].citation == engine.Citation("47 CFR", "1.1307(b)(3)(i)(B)", "secondary")


def test_the_explanation_gives_the_answer_first_and_then_what_else_was_tried(portable):
    text = " ".join(portable.explain().split())
    parts = [
        "BLE: exempt under 47 CFR 1.1307(b)(3)(i)(B)",
        "2.23 mW <= 2.72 mW (82.2 %)",
        "= 1.905",
        "also tried",
        "2.00 mW > 1 mW",
        "5 mm is closer than λ/2π = 19.2 mm",
    ]
    assert [text.index(part) for part in parts] == sorted(text.index(part) for part in parts)


def test_a_shared_table_is_cited_under_each_editions_own_number():
    radio = device("1 m", frequency="900 MHz", eirp="1 W", exposure="occupational")
    found = [
        engine.evaluate(radio, name).transmitters[0].check("mpe").citation
        for name in ("ISED", "ISED:issue-6")
    ]
    assert [(citation.clause, citation.source) for citation in found] == [
        ("4, Table 6", "secondary"),
        ("5.3.2, Table 8", "unconfirmed"),
    ]


def test_provenance_has_the_hash_of_each_file(portable):
    digest = hashlib.sha256((RULES / "fcc" / "1.1310.yaml").read_bytes().replace(b"\r\n", b"\n")).hexdigest()
    assert {"id": "fcc-1.1310", "version": "1.3.0", "sha256": digest} in portable.to_dict()["provenance"][
        "rule_files"
    ]


def test_a_result_cannot_be_changed(portable):
    with pytest.raises(dataclasses.FrozenInstanceError):
        portable.verdict = "compliant"
    with pytest.raises(TypeError):
        portable.transmitters[0].checks[0].derived["x"] = 1
    portable.to_dict()["transmitters"].clear()
    assert portable.to_dict()["transmitters"]


def test_results_devices_and_errors_can_be_pickled(portable):
    copy = pickle.loads(pickle.dumps(portable))
    assert (copy, copy.to_dict(), hash(copy)) == (portable, portable.to_dict(), hash(portable))
    assert pickle.loads(pickle.dumps(copy)).explain() == portable.explain()
    with pytest.raises(engine.InputError) as caught:
        engine.load_device({"name": "X"})
    assert str(pickle.loads(pickle.dumps(caught.value))) == str(caught.value)


def test_threads_get_the_answers_that_one_thread_gets():
    jobs = [
        (device(f"{n} cm", frequency=f"{n * 97}-{n * 99} MHz", eirp="1 W"), EDITIONS[n % 6])
        for n in range(1, 49)
    ]
    with ThreadPoolExecutor(8) as pool:
        together = list(pool.map(lambda job: engine.evaluate(*job).to_dict(), jobs))
    assert together == [engine.evaluate(*job).to_dict() for job in jobs]


def test_a_notebook_shows_a_table_in_which_names_stay_text():
    html = engine.evaluate(
        device("5 mm", name="<b>x", frequency="2480 MHz", eirp="2 mW"), "FCC"
    )._repr_html_()
    assert "<td>&lt;b&gt;x</td><td>exempt</td><td>exemption-sar</td><td>2 mW</td><td>2.72 mW</td>" in html


@pytest.mark.parametrize(
    ("quantity", "text"),
    [
        ((2.2336, "mW"), "2.23 mW"),
        ((1.9953, "mW"), "2.00 mW"),
        ((2676.42, "mW"), "2676 mW"),
        ((0.000502, ""), "0.000502"),
        ((2442.5, "MHz"), "2442.5 MHz"),
        ((-0.994, "dBm"), "-0.99 dBm"),
    ],
)
def test_figures_have_sensible_digits(quantity, text):
    assert figure(Quantity(*quantity)) == text


def test_a_failure_never_rounds_into_a_pass():
    assert against(Quantity(1.0004, "mW"), Quantity(1.0, "mW"), passes=False) == ("1.0004 mW", "1 mW")
    assert percent(1.00004, passes=False) == "100.004 %"


@pytest.mark.parametrize(
    ("value", "up", "text"),
    [(2.7438, False, "2.74"), (2.7438, True, "2.75"), (20.0, True, "20"), (3060.9, False, "3060")],
)
def test_a_figure_to_build_to_rounds_one_way(value, up, text):
    assert safely_rounded(Quantity(value, ""), up) == text
