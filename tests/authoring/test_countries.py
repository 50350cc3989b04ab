"""A country of the usual shape writes its tables and its exemption, and gets the rest."""

import json
import math

import pytest

import engine
from engine.authoring.checking import check_folder
from tests.countries import check_of, country, radio


@pytest.fixture(scope="module")
def utopia(tmp_path_factory):
    return engine.load_rules(country(tmp_path_factory.mktemp("utopia")))


def errors(folder):
    with pytest.raises(engine.RuleError) as caught:
        engine.load_rules(folder)
    return caught.value.problems


def marked(problem):
    place = problem.place
    return place.text[place.column - 1 :][: place.width]


def test_the_starter_passes_a_strict_check_and_is_never_written_over(rfexposure, tmp_path):
    assert rfexposure("rules", "new", "New Atlantis", "--rules", tmp_path / "own").status == 0
    run = rfexposure("rules", "check", tmp_path / "own", "--strict")
    assert (run.status, run.out.startswith("No problems in")) == (0, True)
    result = engine.evaluate(radio(), "New-Atlantis", rules=tmp_path / "own")
    assert any(note.code == "unconfirmed" for note in result.notes)
    path = tmp_path / "own" / "new-atlantis.yaml"
    before = path.read_bytes()
    assert rfexposure("rules", "new", "Other", "-o", path).status == 2
    assert path.read_bytes() == before


@pytest.mark.parametrize("name", ["FCC", "canada", "all", "a: b", "../up", ""])
def test_a_name_that_is_taken_or_is_no_name_writes_nothing(rfexposure, tmp_path, name):
    assert rfexposure("rules", "new", name, "--rules", tmp_path / "own").status == 2
    assert not list(tmp_path.iterdir())


def test_the_columns_are_the_limits_of_their_own_tier_and_part_of_the_body(utopia):
    def evaluated(device):
        return engine.evaluate(
            radio(separation="5 mm", device=device, evaluated={"sar_10g": "3 W/kg"}), "Utopia", rules=utopia
        )

    assert check_of(engine.evaluate(radio("900 MHz"), "Utopia", rules=utopia), "mpe").limit.value == 2.25
    assert [evaluated({"body_part": part}).verdict for part in ("head_body", "limb", "implant")] == [
        "exceeds_limit",
        "compliant",
        "exceeds_limit",
    ]
    at_work = engine.evaluate(radio(device={"exposure": "occupational"}), "Utopia", rules=utopia)
    assert at_work.verdict == "evaluation_required"
    assert "No table gives" in check_of(at_work, "mpe").reason


@pytest.mark.parametrize(
    ("keys", "separation", "one", "two"),
    [
        ({"eirp": "6 mW"}, "5 mm", "exempt", "evaluation_required"),
        ({"eirp": "4 mW"}, "5 mm", "exempt", "exempt"),
        ({"evaluated": {"sar_10g": "1.2 W/kg"}}, "5 mm", "compliant", "evaluation_required"),
        ({"evaluated": {"sar_10g": "0.9 W/kg"}}, "5 mm", "compliant", "compliant"),
        ({"evaluated": {"e_field": "40 V/m"}}, "1 m", "compliant", "exceeds_limit"),  # against 48.0 V/m
        ({"eirp": "2 W"}, "20 cm", "compliant", "exceeds_limit"),  # 3.98 against 6.125 W/m^2
        ({"eirp": "50 mW"}, "10 cm", "evaluation_required", "evaluation_required"),
    ],
)
def test_exemptions_sars_fields_and_densities_all_add(utopia, keys, separation, one, two):
    verdicts = [
        engine.evaluate(radio(separation=separation, count=n, **keys), "Utopia", rules=utopia).verdict
        for n in (1, 2)
    ]
    assert verdicts == [one, two]


def test_no_other_country_lends_a_value_or_a_citation(utopia):
    dish = {"power": "2 W", "gain": "33 dBi", "diameter": "1.2 m", "count": 2}
    devices = [radio("5 GHz", "5 m", **dish), radio(device={"reflection": "ground"}), radio("13.56 MHz")]
    results = [engine.evaluate(device, "Utopia", rules=utopia) for device in devices]
    documents = {citation.document for result in results for citation in result.citations}
    assert documents == {"Utopian Order 5", "Radio physics", "Customary practice"}
    assert check_of(results[1], "mpe").value.value == pytest.approx(4 / (4 * math.pi * 0.04))


def test_where_two_columns_hold_the_lower_counts(tmp_path):
    folder = country(tmp_path, (" when body_part is not limb", ""))
    result = engine.evaluate(
        radio(separation="5 mm", device={"body_part": "limb"}, evaluated={"sar_10g": "3 W/kg"}),
        "Utopia",
        rules=folder,
    )
    assert check_of(result, "sar").limit.value == 2


def test_a_country_without_an_exemption_exempts_nothing(tmp_path):
    text = (country(tmp_path) / "utopia.yaml").read_text()
    (tmp_path / "utopia.yaml").write_text(text.partition("checks:")[0])
    result = engine.evaluate(radio(separation="5 mm", eirp="1 uW"), "Utopia", rules=tmp_path)
    assert result.verdict == "evaluation_required"


@pytest.mark.parametrize(
    ("old", "new", "said", "under"),
    [
        ("e: 19.4,", "e: 19,4,", "'19,4' has a comma in it", "19,4"),
        ("to: 6000, e", "to: 6,000, e", "'6,000' has a comma in it", "6,000"),
        ("<= 10 mW", "<= 10,5 mW", "'10,5' has a comma in it", "10,5"),
        ("<= 10 mW", "<= 10", "10 has no unit, but must be a power", "10"),
        (
            "10 MHz <= frequency <= 6 GHz",
            "10 MHz <= frequency <= 10",
            "10 has no unit, but must be a frequency",
            "10",
        ),
        ("    grants: exempt", "\u3000\u3000grants: exempt", "this is a full-width space", "\u3000\u3000"),
        ("grants: exempt", "grants:\u3000exempt", "this is a full-width space", "\u3000"),
        ("e: 19.4, s", "e: 19.4,\u3000s", "this is a full-width space", "\u3000"),
        ("grants: exempt", "grants：exempt", "this is a full-width colon", "："),
        ("s: f / 400", "s: 2.5 × 10-3 × f", "10-3 may be 10^-3", "10-3"),
        ("e_limit in V/m", "e_limit in A/m", "e_limit is in V/m or a unit like it", "e_limit in A/m"),
        ("e_limit in V/m", "V/m", "write what the column gives", "V/m"),
        ("exposure is general", "exposure is public", "there is no exposure 'public'", "exposure is public"),
        ("exposure is general", "separation > 1 m", "can only ask about words", "separation > 1 m"),
        ("s: f / 400", "s: sin(f)", "must be an angle", "sin(f)"),
    ],
)
def test_a_slip_is_named_alone_under_its_own_characters(tmp_path, old, new, said, under):
    problems = errors(country(tmp_path, (old, new)))
    assert [(said in each.message, marked(each)) for each in problems] == [(True, under)], problems


def test_the_mark_stands_under_the_right_characters_after_wide_ones(tmp_path):
    change = ("{that: 10 MHz <= frequency <= 6 GHz}", "{otherwise: 频率之外, that: frequency <= 6}")
    *_, line, marks = str(errors(country(tmp_path, change))[0]).splitlines()
    assert marks.index("^") == line.index("6}") + 4


@pytest.mark.parametrize(
    ("pasted", "at_900_mhz"),
    [
        ("1.375 × √f", 41.25),
        ("√(f ÷ 4)", 15),
        ("f⁰·⁵ − 2", 28),
        ("2.5·10⁻³ × f", 2.25),
        ("f² / 10⁵ / π", 8.1 / math.pi),
        ("exp(f / 900)", math.e),
        ("2 * cos(f / 15 * 1 deg) + sin(30°) + tan(45 deg)", 2.5),
        ("(asin(f / 1800) + acos(0) + atan(1)) / (1 deg)", 165),
    ],
)
def test_pasted_signs_and_the_further_functions(tmp_path, pasted, at_900_mhz):
    folder = country(
        tmp_path, ("s: f / 400", f"s: {pasted}"), ("<= 10 mW", "≤ 10000 µW"), ("W/m^2}", "W/m²}")
    )
    device = radio("900 MHz")
    assert check_of(engine.evaluate(device, "Utopia", rules=folder), "mpe").limit.value == pytest.approx(
        at_900_mhz
    )
    swept = engine.sweep(device, "Utopia", rules=folder, frequency=([900, 901], "MHz"), checks=["mpe"])
    assert swept.ratio["mpe"].flat[0] == pytest.approx(1 / (4 * math.pi * 0.04) / at_900_mhz)


def test_a_guessed_encoding_is_reported(tmp_path):
    path = country(tmp_path, ("f^0.5,", "f^0.5 × 1,"), ("W/m^2}", "W/m²}")) / "utopia.yaml"
    path.write_bytes(path.read_text(encoding="utf-8").encode("cp1252"))
    assert ["guessed encoding: cp1252" in each.message for each in check_folder(tmp_path).warnings] == [True]
    assert any(
        "guessed encoding" in n.message for n in engine.evaluate(radio(), "Utopia", rules=tmp_path).notes
    )


OWN_INPUTS = (
    "tables:\n",
    """\
inputs:
  tilt: {title: Tilt, unit: deg, from: -90, to: 90, worse: less, needs: a power}
  mounting: {title: Mounting, of: device, words: [wall, mast], default: wall}
tables:
""",
)
WITH_THEM = ("test: max(power, eirp) <= 10 mW", "test: max(power, eirp) * cos(tilt) <= 10 mW")
ON_A_MAST = ("[{that: 10 MHz", "[{that: mounting is mast}, {that: 10 MHz")


@pytest.fixture(scope="module")
def with_inputs(tmp_path_factory):
    return country(tmp_path_factory.mktemp("inputs"), OWN_INPUTS, WITH_THEM, ON_A_MAST)


def test_an_input_of_a_rule_file_is_read_judged_saved_and_reported(with_inputs, rfexposure, tmp_path):
    device = radio(device={"mounting": "Mast"}, eirp="16 mW", tilt="65±5 degrees")
    result = engine.evaluate(device, "Utopia", rules=with_inputs)
    assert (result.verdict, check_of(result, "exemption-low-power").value.value) == (
        "exempt",
        pytest.approx(8),
    )
    saved = result.to_dict()
    assert (saved["device"]["mounting"], saved["device"]["transmitters"][0]["tilt"]) == ("mast", "60 deg")
    assert engine.verify(saved, rules=with_inputs).reproduces
    assert engine.evaluate(device, "FCC", rules=with_inputs).verdict == "exempt"
    (path := tmp_path / "device.json").write_text(json.dumps(radio(eirp="16 mW")))
    flags = "--input", "tilt=60 deg", "--input", "mounting=mast", "--rules", with_inputs
    assert "exempt under" in rfexposure("evaluate", path, "-j", "Utopia", *flags).out
    rfexposure("report", path, "-j", "Utopia", *flags, "-o", tmp_path / "r.md")
    assert all(word in (tmp_path / "r.md").read_text() for word in ("| Mounting", "| Tilt", "60 deg"))
    schema = json.loads(rfexposure("rules", "inputs", "--schema", "--rules", with_inputs).out)
    assert schema["properties"]["mounting"]["enum"] == ["wall", "mast"]


def test_an_input_that_is_left_out_has_its_default_or_is_missing(with_inputs):
    reasons = [
        check_of(engine.evaluate(device, "Utopia", rules=with_inputs), "exemption-low-power").reason
        for device in (radio(eirp="1 mW", tilt="0 deg"), radio(device={"mounting": "mast"}, eirp="1 mW"))
    ]
    assert reasons == ["It holds only where mounting is mast.", "No tilt is declared."]


@pytest.mark.parametrize(
    ("device", "said"),
    [
        (radio(eirp="1 W", tilt="100 deg"), "lies between -90 deg and 90 deg"),
        (radio(eirp="1 W", tilt="10"), "the unit is missing"),
        (radio(eirp="1 W", tlit="10 deg"), "Did you mean 'tilt'"),
        (radio(eirp="1 W", mounting="mast"), "unknown key 'mounting'"),
        (radio(device={"mounting": "roof"}), "Choose from: wall, mast"),
        (radio(evaluated={"sar_10g": "1 W/kg"}, tilt="1 deg"), "acts on a power"),
    ],
)
def test_such_an_input_is_checked_as_the_others_are(with_inputs, device, said):
    with pytest.raises(engine.InputError, match=said):
        engine.evaluate(device, "Utopia", rules=with_inputs)


def test_without_its_rules_such_a_key_is_refused():
    with pytest.raises(engine.InputError, match="unknown key 'tilt'"):
        engine.load_device(radio(eirp="1 W", tilt="10 deg"))


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("  tilt: {", "  tilt: {key: gain, ", "already have the key 'gain'"),
        ("  tilt: {", "  eirp: {key: tilt, ", "already has a meaning"),
        ("default: wall", "default: roof", "'roof' is not known"),
        ("to: 90", "to: -100", "must be above"),
        ("needs: a power", "needs: colour", "no key 'colour'"),
    ],
)
def test_a_faulty_input_is_refused(tmp_path, old, new, said):
    assert any(said in each.message for each in errors(country(tmp_path, OWN_INPUTS, (old, new))))
