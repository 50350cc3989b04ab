import pytest

AT_100 = "frequency: 100 MHz, power: 10 W, separation: 1 m"
NEWER = """\
id: newer
version: 1.0.0
title: Amendment
document: Act 2
uses: [small]
edition: {jurisdiction: Small, name: two, title: Act 2, cite: c}
"""
STRICTER = """\
replaces: [threshold]
quantities:
  threshold: {cite: c, unit: mW, value: 10 mW}
"""


def example(expect, given=AT_100):
    return f"  - given: {{{given}}}\n    expect: {{{expect}}}\n"


def underlined(problem):
    place = problem.place
    return place.text[place.column - 1 :][: place.width]


def test_a_file_whose_examples_hold_and_reach_everything_has_no_problem(problems):
    assert problems() == ()


# 10 W over a sphere of 1 m is 0.795775 W/m^2.
@pytest.mark.parametrize(
    "expect",
    [
        "density: 0.8 W/m^2",
        "density: 0.795775 W/m^2",
        "density: 79.58 uW/cm^2",
        "density in W/m^2: 0.796",
        "mpe.ratio: 39.8 %",
        "mpe: pass, checks.mpe: Passes, mpe.limit: 2.00 W/m^2",
        "low-power: not_applicable, low-power.value: none",
        "near: no, verdict: compliant",
    ],
)
def test_what_the_rules_give_is_accepted(problems, expect):
    assert problems(more=example(expect)) == ()


@pytest.mark.parametrize(
    ("expect", "written", "given"),
    [
        ("density: 0.795 W/m^2", "0.795 W/m^2", "0.7958 W/m^2"),
        ("density: 0.800 W/m^2", "0.800 W/m^2", "0.7958 W/m^2"),
        ("density: none", "none", "0.79577 W/m^2"),
        ("mpe: fail", "fail", "pass"),
        ("near: yes", "yes", "no"),
        ("verdict: exempt", "exempt", "compliant"),
        ("low-power.limit: 80 mW", "80 mW", "no value. It is too far"),
    ],
)
def test_anything_else_is_underlined_with_what_the_rules_give(problems, expect, written, given):
    (problem,) = problems(more=example(expect))
    assert f"should be {written}, but the rules give {given}." in problem.message
    assert underlined(problem) == written


def test_a_wrong_cell_is_found_at_its_example_which_names_the_row(problems):
    (problem,) = problems(("-> 41.19", "-> 41.91"))
    assert underlined(problem) == "41.91"
    assert "400 <= f <= 2000 MHz (small.yaml:16)" in problem.message


@pytest.mark.parametrize(
    ("more", "fragment", "words"),
    [
        (example("densty: 1 W/m^2"), "densty", "Did you mean 'density'?"),
        (example("density: 0.796"), "0.796", "in W/m^2"),
        (example("density: 0.796 W"), "0.796 W", "in W/m^2"),
        (example("density in W/qm: 0.796"), "density in W/qm", "no unit 'W/qm'"),
        (example("density: much"), "much", "cannot read"),
        (example("mpe: [pass]"), "[pass]", "must be text"),
        (example("mpe: fine"), "fine", "pass, fail, not applicable"),
        (example("sums.total: pass"), "sums.total", "count: 2"),
        (example("levels.s: none", "frequency: 100-200 MHz"), "levels.s", "one frequency"),
        (example("near: no", "frequency: 100 MHz, exposur: general"), "exposur", "'exposure'"),
        (example("near: no", "frequency: 100"), "100", "unit"),
        (example("near: no") + "    editions: [Small:on]\n", "Small:on", "Did you mean 'Small:one'?"),
        ("  - {given: {frequency: 1 MHz}}\n", "{given: {frequency: 1 MHz}}", "expects nothing"),
        ("  - table: [frequency | near, 1 MHz | no]\n", "frequency | near", "then ->"),
        ("  - table: [frequency -> near]\n", "frequency -> near", "only its headings"),
        ("  - table: [frequency -> near, 1 MHz -> no | no]\n", "1 MHz -> no | no", "as many"),
        ("  - table: [frequency | power -> near, 1 MHz | 3 V/m -> none]\n", "3 V/m", "V/m"),
    ],
)
def test_an_example_that_cannot_be_read_says_why(problems, more, fragment, words):
    (problem,) = problems(more=more)
    assert words in problem.message
    assert underlined(problem) == fragment


def test_an_input_that_is_left_out_is_missing_and_not_a_default(problems):
    assert problems(more=example("density: none, near: none", "frequency: 100 MHz")) == ()


def test_a_whole_device_is_judged_by_its_sums(problems):
    device = (
        "separation: 1 m, transmitters: "
        "[{name: A, frequency: 100 MHz, power: 20 W}, {name: B, frequency: 900-1000 MHz, power: 20 W}]"
    )
    # 1.5915 / 2 + 1.5915 / 4.5
    assert problems(more=example("sums.total.value: 1.149, verdict: exceeds limit", device)) == ()
    assert "several transmitters" in problems(more=example("mpe: pass", device))[0].message


@pytest.mark.parametrize(
    ("removed", "lines"),
    [
        ("      - 900              -> 41.19           | 0.450 mW/cm^2\n", [16]),
        ("      - limb      -> 75.0 mW         | pass\n", [35]),
        ("sums.total.value: 0.7958, verdict: compliant", [27, 45, 50, 51]),
    ],
)
def test_what_no_example_reaches_is_reported_at_its_line(problems, removed, lines):
    found = problems((removed, "" if "\n" in removed else "near: no"))
    assert [problem.place.line for problem in found] == lines
    assert all("no example reaches" in problem.message for problem in found)


def test_a_row_is_not_reached_until_each_of_its_cells_is(problems):
    (problem,) = problems(("-> 41.19", "->      "))
    assert "expects levels.e at 400 <= f <= 2000 MHz" in problem.message


def test_a_mistyped_edge_shows_even_where_rows_may_overlap(problems):
    (problem,) = problems(("    bands:", "    overlaps: stricter\n    bands:"), ("below: 400", "below: 404"))
    assert "between 400 and 404 MHz" in problem.message


def test_a_shared_files_examples_run_under_each_edition_unless_they_name_one(problems):
    wrong = example("near: yes")
    assert "under Small:one, Small:two," in problems(more=wrong, beside=NEWER)[0].message
    named = problems(more=wrong + "    editions: [small:TWO]\n", beside=NEWER)
    assert named[0].message.startswith("under Small:two, near")


def test_a_replacement_is_not_held_to_the_old_examples_and_needs_its_own(problems):
    (problem,) = problems(beside=NEWER + STRICTER)
    assert (problem.place.file, "no example reaches" in problem.message) == ("other.yaml", True)
    assert problems(beside=f"{NEWER}{STRICTER}examples:\n{example('threshold: 10.0 mW')}") == ()


def test_an_edition_that_adds_a_check_is_not_held_to_the_old_verdicts(problems):
    added = "checks:\n  small-power: {cite: c, grants: exempt, test: declared_power <= 20 W}\nexamples:\n"
    old = example("verdict: compliant")
    assert problems(more=old, beside=NEWER + added + example("verdict: exempt")) == ()
