import pytest

STEP = (("s: f / 200}", "s: f / 100}"), ("0.450 mW", "0.900 mW"))
IDENTITY = "identities:\n  - {tables: [levels], that: %s, within: 1 %%}\n"
CHECKSUMS = "checksums:\n  allowed: {rows: {100: 120, 900: 80}, columns: {5: 60, 10: 140}}\n"


def test_a_jump_is_reported_until_it_is_declared(problems):
    (problem,) = problems(*STEP)
    assert "levels.s jumps from 2 W/m^2 to 4 W/m^2 at 400 MHz" in problem.message
    assert problems(*STEP, more="jumps:\n  levels.s: [400]\n") == ()


def test_a_row_that_ends_in_no_value_is_no_jump(problems):
    assert problems(("e: 1.373 * f^0.5", "e: none"), ("-> 41.19", "-> none ")) == ()


def test_an_identity_names_the_row_that_breaks_it(problems):
    assert problems(more=IDENTITY % "e^2 / 377 = s") == ()
    (problem,) = problems(*STEP, more="jumps: {levels.s: [400]}\n" + IDENTITY % "e^2 / 377 = s")
    assert (problem.place.line, "e^2 / 377 is 2 but s is 4" in problem.message) == (16, True)


def test_a_wrong_cell_of_a_grid_shows_as_one_row_and_one_column(problems):
    assert problems(more=CHECKSUMS) == ()
    column, row = problems(("[20, 60]", "[20, 66]"), more=CHECKSUMS)
    assert "this column adds up to 146, but its checksum is 140" in column.message
    assert "this row adds up to 86, but its checksum is 80" in row.message


def test_checksums_pin_the_headings_too(problems):
    (problem,) = problems(("at: [5, 10]", "at: [5, 11]"), more=CHECKSUMS)
    assert "no column '10'" in problem.message


@pytest.mark.parametrize(
    ("more", "words"),
    [
        ("jumps: {levels.s: [400]}\n", "does not jump"),
        ("jumps: {levels: [400]}\n", "Did you mean 'levels."),
        (CHECKSUMS + "  alowed: {rows: {100: 120}}\n", "Did you mean 'allowed'?"),
        ("checksums: {allowed: {rows: {first: 120, 900: 80}}}\n", "Its headings are: 100, 900."),
        ("checksums: {allowed: {rows: {100: 120}}}\n", "could go unseen"),
        ("identities: [{tables: [level], that: e = s, within: 1 %}]\n", "Did you mean 'levels'?"),
        (IDENTITY % "e^2 / 377", "two formulas"),
        (IDENTITY % "h^2 = s", "no name 'h'"),
        (IDENTITY % "e^2 / 377 ohm = s", "Leave the units out"),
        (IDENTITY % "9^9^9^9 = s", "no finite value"),
        (IDENTITY % "__import__(os) = s", "no function"),
    ],
)
def test_a_self_check_that_would_check_nothing_is_reported(problems, more, words):
    (problem,) = problems(more=more)
    assert words in problem.message
