"""What loads, and could give a false pass, is a warning at its line."""

import pytest

import engine
from engine.authoring.checking import check_folder
from tests.countries import amendment, country, radio


def warned(folder):
    """Each warning's tag, with the characters that it marks."""
    findings = check_folder(folder)
    assert findings.problems == ()
    places = [(each.message.rpartition("[")[2].rstrip("]"), each.place) for each in findings.warnings]
    return [(tag, place.text[max(place.column - 1, 0) :][: place.width]) for tag, place in places]


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ([], []),
        (
            [(", exposure: occupational}", "}")],
            [("unpinned local", "sar_10g_limit in W/kg when body_part is not limb")],
        ),
        (
            [
                ("<= 10 mW", "<= 100 mW"),
                *[("-> 10.0 mW\n", "-> 100.0 mW\n")] * 2,
                ("10 mW | -3 dBi -> 10.0", "100 mW | -3 dBi -> 100.0"),
                ("10 mW | 3 dBi  -> 19.95", "100 mW | 3 dBi  -> 199.5"),
            ],
            [("too-near exemption-low-power", "exemption-low-power")],
        ),
        ([("15.0 | 2.00", "15.0 | 2")], [("unpinned local", "2")]),
        ([("      - 6001 MHz  -> none\n", "")], [("unpinned exemption-low-power", "6")]),
        ([("- 10 MHz    ->", "- 10.01 MHz ->")], [("unpinned exemption-low-power", "10")]),
        (
            [("      - 9.99 |      -> none  | none | none\n", "")],
            [("unpinned public", "10"), ("unpinned local", "10")],
        ),
        (
            [
                ("max(power, eirp)", "greatest(declared_eirp, declared_power)"),
                ("19.95 mW | fail", "10.0 mW | pass"),
            ],
            [
                ("no-tune-up exemption-low-power", "declared_eirp"),
                ("no-tune-up exemption-low-power", "declared_power"),
            ],
        ),
        (
            [("10 MHz <= frequency", "frequency"), ("- 9.99 MHz  -> none", "- 9.99 MHz  -> 10.0 mW")],
            [("unbounded exemption-low-power", "exemption-low-power")],
        ),
        (
            [("in W/m^2}", "in mW/cm^2}"), ("in W/m^2 |", "in mW/cm^2 |")],
            [
                ("inconsistent public", "{from: 10, to: 400, e: 19.4, s: 1}"),
                ("inconsistent public", "{from: 400, to: 6000, e: 0.97 * f^0.5, s: f / 400}"),
            ],
        ),
        (
            [("e: e_limit", "e: e_lim"), ("-> e_limit", "-> e_lim")],
            [("unread public.e", "public"), ("unread e_lim", "e_lim in V/m")],
        ),
        (
            [('{clause: "6", source', '{document: 47 CFR, clause: "6", source')],
            [("foreign 47 CFR", "47 CFR")],
        ),
    ],
)
def test_a_slip_in_a_country(tmp_path, changes, expected):
    assert sorted(warned(country(tmp_path, *changes))) == sorted(expected)


@pytest.mark.parametrize(
    ("old", "new", "line"),
    [
        ("<= 10 mW", "<= 20 dBm", 33),
        ("<= 6 GHz", "<= 60 GHz", 32),
        ("max(power, eirp)", "erp", 33),
        ("is general", "is occupational", 15),
    ],
)
def test_a_failing_example_names_the_authors_own_line(tmp_path, old, new, line):
    problems = check_folder(country(tmp_path, (old, new))).problems
    assert any(f"utopia.yaml:{line})" in each.message for each in problems)
    assert not any("physics.yaml" in each.message for each in problems)


def test_strict_fails_on_a_warning_unless_it_is_intended(rfexposure, tmp_path):
    change = ("15.0 | 2.00", "15.0 | 2")
    country(tmp_path, change)
    assert [rfexposure("rules", "check", tmp_path, *flags).status for flags in ((), ["--strict"])] == [0, 1]
    intended = "intended: {unpinned local: It is as the order has it.}\n"
    assert warned(country(tmp_path, change, more=intended)) == []
    assert "there is no warning" in check_folder(country(tmp_path, more=intended)).warnings[0].message


def test_a_distance_in_the_wrong_unit_needs_examples_at_its_edge(tmp_path):
    body = "amends: {near_body: {cite: change, holds: separation < 20 mm}}\n"
    assert warned(amendment(country(tmp_path), "utopia", body)) == [("unpinned near_body", "20")]


def test_an_amended_table_under_a_new_name(tmp_path):
    body = """\
tables:
  new_threshold: {cite: change, given: {f: frequency in MHz}, unit: W, bands: [{value: 1}]}
examples: [{given: {frequency: 1 GHz}, expect: {new_threshold: 1.00 W}}]
"""
    assert warned(amendment(tmp_path, "ised-rss-102-issue-6", body)) == [
        ("unread new_threshold", "new_threshold")
    ]


@pytest.mark.parametrize(
    ("base", "body", "name"),
    [
        ("utopia", "amends: {mpe: {cite: change, test: density <= density_limit / 2}}", "mpe"),
        (
            "fcc-1.1307",
            "replaces: [density_limit]\nquantities:\n  density_limit: {cite: change, unit: "
            "W/m^2, value: 1 W/m^2}\n"
            "examples: [{given: {frequency: 1 GHz}, expect: {density_limit: 1.00 W/m^2}}]",
            "density_limit",
        ),
    ],
)
def test_a_changed_limit_that_a_sum_goes_round(tmp_path, base, body, name):
    assert f"gone-round {name}" in dict(warned(amendment(country(tmp_path), base, body)))


def test_a_country_on_another_countrys_file(tmp_path):
    (tmp_path / "x.yaml").write_text(
        "id: x\nversion: 1.0.0\ntitle: X\nuses: [fcc-1.1310, fcc-2.1091-2.1093]\njurisdiction: {name: X}\n"
        "edition: {name: a, cite: {clause: a, source: primary}}\n"
        "conditions: {is_exempt: {cite: near-body, holds: never}}\n"
    )
    warnings = check_folder(tmp_path).warnings
    assert [(each.place.line, "cites 47 CFR" in each.message) for each in warnings] == [(4, True)] * 2


def test_results_that_nothing_reads_are_warned_of_and_cautioned(tmp_path):
    (tmp_path / "x.yaml").write_text(
        "id: x\nversion: 1.0.0\ntitle: X\nuses: [common-physics]\njurisdiction: {name: X}\n"
        "edition: {name: a, cite: &c {clause: a, source: primary}}\n"
        "checks: {mpe: {cite: *c, grants: compliant, test: far_field_density <= 10 W/m^2}}\n"
        "examples: [{given: {frequency: 1 GHz, eirp: 1 W, separation: 1 m}, expect: {mpe.limit: "
        "10.0 W/m^2}}]\n"
    )
    assert warned(tmp_path) == [("results-unread X:a", "edition")]
    result = engine.evaluate(radio(eirp="1 W", evaluated={"power_density": "99 W/m^2"}), "X", rules=tmp_path)
    assert ["do not read the evaluated power density" in note.message for note in result.cautions] == [True]


def test_an_edited_copy_must_raise_its_version(edited_rules):
    folder = edited_rules("common/near-body.yaml", "title: Used near the body", "title: Near the body")
    assert [tag for tag, _ in warned(folder)] == ["version common-near-body"]
    assert warned(edited_rules("common/near-body.yaml", "version: 1.", "version: 9.")) == []


@pytest.mark.parametrize("name", ["x.yaml.txt", "x.txt", ".x.yaml", "x.ymal", "x"])
def test_a_file_that_is_passed_over(tmp_path, name):
    (country(tmp_path) / name).write_text("id: x\nversion: 1.0.0\n")
    (tmp_path / "notes.txt").write_text("Ask the regulator.")
    assert [tag for tag, _ in warned(tmp_path)] == [f"passed-over {name}"]


def test_rules_that_fail_their_examples_give_a_caution(tmp_path, edited_rules, examples):
    def cautions(name, folder):
        return [
            "their own examples" in note.message
            for note in engine.evaluate(radio(), name, rules=folder).cautions
        ]

    (own := tmp_path / "own").mkdir()
    assert cautions("Utopia", country(own)) == []
    assert cautions("Utopia", country(own, ("s: 1}", "s: 10}"))) == [True]
    assert True not in cautions("FCC", own)
    assert True in cautions("ISED", edited_rules("ised/rss-102-issue-5.yaml", " 101,", " 110,"))
