"""A sample of the mutation run, which `python tests/mutation_run.py` makes in full."""

import random

from engine.authoring.checking import check_sources
from tests.mutation_run import caught_by_check, caught_quickly, is_caught, mutants, slips, source_of, sources


def test_the_bundled_rules_pass_their_own_checks():
    assert check_sources(sources()).problems == ()


def test_a_slip_is_1_percent_or_two_digits_swapped():
    assert slips("4.49") == ["4.5349", "4.4451", "9.44", "4.94"]
    assert slips("0") == []


def test_edges_cells_headings_and_conditions_are_all_mutated():
    numbers = {(mutant.path, mutant.old) for mutant in mutants()}
    assert {("fcc/1.1307.yaml", number) for number in ("1.34", "3450", "60", "40", "2.5")} <= numbers
    assert {("ised/rss-102-issue-5.yaml", number) for number in ("835", "431", "45")} <= numbers
    assert ("common/physics.yaml", "299792458") in numbers


def test_an_unchanged_file_is_not_caught():
    assert not caught_quickly(source_of("eu/1999-519-ec.yaml"))


def test_a_sample_of_slips_is_caught():
    sample = random.Random(3).sample(mutants(), 25)
    assert [str(mutant) for mutant in sample if not is_caught(mutant)] == []
    assert caught_by_check(sample[0].source())
