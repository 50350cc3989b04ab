"""A faulty rule file is refused with its file, its line and a remedy."""

import pytest

import engine

ROW = "value: f / 200"
FORMULA = "value: levels / 2"
TEST = "test: far_field_density <= allowed"
BOMB = "".join(f"k{n}: &k{n} [{', '.join([f'*k{n - 1}' if n else 'x'] * 9)}]\n" for n in range(12)) + "title:"


@pytest.mark.parametrize(
    ("old", "new", "line", "message"),
    [
        (ROW, "value: eirp / (4*pi)", 19, "gives a power, but the table's unit is W/m^2"),
        (ROW, "value: eirp / power", 19, "gives a pure number"),
        (ROW, "value: g / 200", 19, "there is no name 'g'"),
        (ROW, "value: 3450 f", 19, "an operator is missing"),
        (ROW, "valeu: 3", 19, "Did you mean 'value'?"),
        (FORMULA, "value: levels + separation - separation", 24, "mixes a power density and a distance"),
        (FORMULA, "value: levls / 2", 24, "Did you mean 'levels'?"),
        (FORMULA, "value: 5", 24, "5 has no unit, but must be a power density"),
        (FORMULA, "value: levels * 1,920", 24, "'1,920' has a comma in it"),
        (FORMULA, "value: levels * log10(frequency)", 24, "must be a pure number"),
        (FORMULA, "value: levels * 9^9^9^9", 24, "no finite value"),
        (FORMULA, "value: levels * (1 / 0)", 24, "no finite value"),
        (FORMULA, "value: levels * 1e999", 24, "too large"),
        (FORMULA, "value: __import__('os').system('true')", 24, "no function '__import__'"),
        (FORMULA, "value: levels.__class__", 24, "there is no name"),
        (FORMULA, "value: (levels for levels in gains)", 24, "an operator is missing"),
        (FORMULA, "value: !!python/object/apply:os.getcwd []", 24, "tag"),
        (FORMULA, "value: " + "-(" * 100 + "levels" + ")" * 100, 24, "nested too deeply"),
        (FORMULA, "value: allowed / 2", 21, "cycle: allowed -> allowed"),
        (FORMULA, "value: levels * ratio(mpe)", 21, "cycle"),
        (FORMULA, f"{FORMULA}\n    value: levels", 25, "twice"),
        ("title:", BOMB, 8, "alias"),
        ("from: 400,", "from: 450,", 19, "gap between this row and the row 10 <= f < 400 MHz (line 18)"),
        ("from: 400,", "above: 400,", 19, "nothing covers 400 MHz"),
        ("from: 400,", "from: 300,", 19, "both cover 350 MHz"),
        ("below: 400", "to: 400", 19, "shared_edges"),
        ("to: 2000", "to: 200", 19, "covers nothing"),
        ("in MHz", "in mm", 15, "'frequency' is a frequency. Give it in one of: Hz, kHz, MHz, GHz"),
        ("in MHz", "in mHz", 15, "Did you mean 'MHz'?"),
        ('    cite: {clause: "3", source: primary}\n', "", 21, "'allowed' lacks 'cite'"),
        ('{clause: "3", source: primary}', "nowhere", 22, "has 'nowhere' under 'citations'"),
        ('"3", source: primary', '"3", source: primray', 22, "Did you mean 'primary'?"),
        ("grants:", "grant:", 28, "Did you mean 'grants'?"),
        (TEST, "test: far_field_density >= allowed", 29, "a value, then <= or <"),
        (TEST, "test: eirp <= allowed", 29, "gives a power, but the check's unit is W/m^2"),
        (TEST, f"{TEST}\n    exceeds_when: separation > 20", 30, "20 has no unit, but must be a distance"),
        (TEST, f"{TEST}\n    exceeds_when: exposure is public", 30, "Choose from: general, occupational"),
        (TEST, f"{TEST}\n    requires: [{{that: always, otherwise: '{{seperation}}'}}]", 30, "'separation'?"),
        ("  allowed:", "  eirp:", 21, "list the name under 'replaces'"),
        ("[common-physics]", "[common-physic]", 5, "Did you mean 'common-physics'?"),
        ("[common-physics]", "[atlantis]", 5, "cycle"),
        ("default_edition: first", "default_edition: second", 6, "no such edition"),
        ("aliases: [ATL]", "aliases: [Canada]", 6, "also declared"),
        ("version: 1.0.0", "version: 1", 2, "three numbers"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_fault_is_located(atlantis, old, new, line, message):
    with pytest.raises(engine.RuleError) as caught:
        engine.load_rules(atlantis((old, new)))
    found = [problem.place for problem in caught.value.problems if message in problem.message]
    assert found, str(caught.value)
    assert (found[0].file.endswith("atlantis.yaml"), found[0].line) == (True, line)


def test_the_faulty_formula_is_underlined(atlantis):
    with pytest.raises(engine.RuleError) as caught:
        engine.load_rules(atlantis((FORMULA, "value: eirp / (4*pi)")))
    assert str(caught.value).splitlines()[1:] == [
        "   24 |     value: eirp / (4*pi)",
        "      |            ^^^^^^^^^^^^^",
    ]


def test_all_faults_come_at_once(atlantis):
    with pytest.raises(engine.RuleError) as caught:
        engine.load_rules(atlantis((ROW, "value: g"), (FORMULA, "value: eirp"), ("below: 400", "below: 300")))
    assert sorted(problem.place.line for problem in caught.value.problems) == [19, 19, 24]


def test_a_file_that_would_change_nothing_is_refused(edited_rules):
    with pytest.raises(engine.RuleError, match="no edition uses this file"):
        engine.load_rules(edited_rules("fcc/1.1310.yaml", "id: fcc-1.1310", "id: fcc-1.1310-new"))


def test_a_folder_without_rules_is_refused(tmp_path):
    for folder in (tmp_path, tmp_path / "absent"):
        with pytest.raises(engine.RuleError, match="rule file"):
            engine.load_rules(folder)


def test_an_unknown_unit_is_the_only_fault_reported(atlantis):
    with pytest.raises(engine.RuleError) as caught:
        engine.load_rules(atlantis(("unit: W/m^2", "unit: W/sqm")))
    assert [problem.place.line for problem in caught.value.problems] == [16]


def test_a_name_that_a_bundled_file_needs_is_asked_of_the_edition_once(atlantis):
    folder = atlantis(("[common-physics]", "[common-evaluation]"), ("  mpe:", "  own:"))
    with pytest.raises(engine.RuleError) as caught:
        engine.load_rules(folder)
    assert str(caught.value).count("atlantis.yaml:5:1: common-evaluation needs 'e_limit'") == 1
