"""A trail that is filled into a plan is the one that would have been laid out afresh."""

import functools
import math
import pickle
import random
from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import engine
from engine.results import account, explaining, plans
from engine.results.blanks import concat, later
from engine.results.findings import Company
from engine.runtime.binding import stated_by
from tests.radios import EDITIONS, altered, device, devices

VIEWS = (account.as_it_is, account.as_data, explaining._subject)


def work_and_inputs(declared, edition, view):
    result = engine.evaluate(declared, edition)
    judged, own = result._judgement.transmitters[0], result.device.transmitters[0]
    margin = result.transmitters[0].margin and result.transmitters[0].margin.value
    inputs = own.name, own.frequency, stated_by(result._rules, result.device, own), margin, *judged.points
    shape = judged.rank, margin is None, len(judged.points), account._form(inputs[2])
    return functools.partial(account._viewed, view, result._rules, judged.rank, Company()), inputs, shape


@settings(max_examples=120)
@given(devices(), st.sampled_from(EDITIONS), st.sampled_from(VIEWS), st.sampled_from([0.01, 0.4, 3, 12]))
def test_a_plan_gives_what_the_work_gives_or_declines(declared, edition, view, decibels):
    work, inputs, shape = work_and_inputs(declared, edition, view)
    plan = plans.plan_of(work, inputs)
    assert plan(*inputs) == work(*inputs)
    first = declared["transmitters"][0]
    other = altered(declared, name="Other", power=f"{float(first['power'].split()[0]) + decibels:.2f} dBm")
    other["separation"] = f"{float(declared['separation'].split()[0]) * (1 + decibels / 20):.6g} mm"
    _, inputs, other_shape = work_and_inputs(other, edition, view)
    assert other_shape != shape or plan(*inputs) in (None, work(*inputs))


def routers(count):
    chance = random.Random(1)
    for index in range(count):
        keys = {
            "frequency": f"{chance.uniform(2000, 5000):.1f} MHz",
            "power": f"{chance.uniform(10, 20):.2f} dBm",
        }
        yield device(f"{chance.uniform(21, 39):.1f} cm", gain="2 dBi", name=f"Radio {{{index}}} '\"", **keys)


def test_devices_of_one_shape_share_a_plan_and_keep_their_own_figures(monkeypatch):
    made, plan_of = [], plans.plan_of
    monkeypatch.setattr(plans, "plan_of", lambda *arguments: made.append(plan_of(*arguments)) or made[-1])
    account._plans.cache_clear()
    for declared in routers(80):
        (own,), found = (
            declared["transmitters"],
            engine.evaluate(declared, "FCC").to_dict()["transmitters"][0],
        )
        eirp, centimetres = (
            10 ** ((float(own["power"].split()[0]) + 2) / 10),
            float(declared["separation"][:-3]),
        )
        mpe = next(check for check in found["checks"] if check["id"] == "mpe")
        assert (found["name"], mpe["ratio"]) == (
            own["name"],
            pytest.approx(eirp / (4 * math.pi * centimetres**2)),
        )
        mpe["steps"][0]["citation"].clear()  # and no result shares a dict with the next
        assert all(step["citation"] for check in found["checks"][:3] for step in check["steps"])
    assert 0 < len(made) <= 2


def test_planned_results_are_the_same_in_threads_and_after_pickling(monkeypatch):
    def views(declared):
        result = engine.evaluate(declared, "ISED")
        return result.to_dict(), result.explain(), result.transmitters, result.notes

    with ThreadPoolExecutor(4) as pool:
        planned = list(pool.map(views, routers(60)))
    assert pickle.loads(pickle.dumps(planned[-1])) == planned[-1]
    monkeypatch.setattr(account, "_MOST_POINTS", 0)
    assert planned == [views(each) for each in routers(60)]


def test_a_decision_on_a_blank_is_a_guard():
    plan = plans.plan_of(lambda x: concat("over: ", later(str, x * 2)) if x > 1 else "within", [3])
    assert (plan(4), plan(0)) == ("over: 8", None)


@pytest.mark.parametrize("work", [float, str, lambda x: f"{x:g}", list])
def test_what_a_blank_cannot_follow_is_never_planned(work):
    with pytest.raises(TypeError):
        plans.plan_of(work, [3.0])


def test_work_that_cannot_be_planned_is_still_done():
    kept = plans.Plans()
    assert [kept.answer("shape", lambda x: f"{x:g}", float(n)) for n in range(60)] == list(
        map(str, range(60))
    )
