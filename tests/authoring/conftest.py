"""A small made-up jurisdiction, to try the tools on without the cost of the bundled rules."""

import pytest

from engine.authoring.checking import check_sources
from engine.compiler.build import compile_rules
from engine.rulebook.catalog import Rulebook
from engine.rulebook.sources import Source

LAW = """\
id: small
version: 1.0.0
title: Limits
document: Act
jurisdiction: {name: Small, default_edition: one}
edition: {jurisdiction: Small, name: one, title: The Act, cite: {clause: "1", source: primary}}
citations:
  c: {clause: "2", source: primary}
tables:
  levels:
    cite: c
    given: {f: frequency in MHz}
    columns: {e: {unit: V/m}, s: {unit: W/m^2}}
    bands:
      - {from: 10, below: 400, e: 27.46, s: 2}
      - {from: 400, to: 2000, e: 1.373 * f^0.5, s: f / 200}
grids:
  allowed:
    cite: c
    unit: mW
    rows: {given: {f: frequency in MHz}, between: linear}
    columns: {given: {d: separation in mm}, between: lower, after_last: hold, at: [5, 10]}
    values:
      - {at: 100, cells: [40, 80]}
      - {at: 900, cells: [20, 60]}
quantities:
  density:
    cite: c
    unit: W/m^2
    value: declared_power / (4 * pi * separation^2)
  threshold:
    cite: c
    unit: mW
    cases:
      - {when: body_part is limb, value: 2.5 * allowed}
      - {value: allowed}
conditions:
  near: {cite: c, holds: separation < 20 cm}
checks:
  low-power:
    cite: c
    grants: exempt
    requires: [{that: near, otherwise: It is too far.}]
    test: declared_power <= threshold
  mpe: {cite: c, grants: compliant, test: density <= levels.s}
sums:
  total:
    cite: c
    grants: compliant
    terms: [{value: ratio(mpe)}]
    test: sum_of_terms <= 1
"""

EXAMPLES = """\
examples:
  - table:
      - frequency in MHz -> levels.e in V/m | levels.s
      - 100              -> 27.46           | 2.00 W/m^2
      - 900              -> 41.19           | 0.450 mW/cm^2
  - given: {frequency: 500 MHz, power: 31 mW, separation: 5 mm}
    table:
      - body_part -> low-power.limit | low-power
      - head_body -> 30.0 mW         | fail
      - limb      -> 75.0 mW         | pass
  - given: {frequency: 100 MHz, power: 10 W, separation: 1 m, count: 2}
    expect: {sums.total.value: 0.7958, verdict: compliant}
"""

CHECKSUMS = "checksums: {allowed: {rows: {100: 120, 900: 80}}}\n"


def source(text, name="small.yaml"):
    return Source(name, name, text.encode(), bundled=False)


def edited(text, edits):
    for old, new in edits:
        assert old in text
        text = text.replace(old, new, 1)
    return text


@pytest.fixture
def problems():
    """What `check` finds in the small file: with edits as (old, new), more at its end, or a second file."""

    def check(*edits, more="", beside=None):
        sources = [source(edited(LAW + EXAMPLES, edits) + more + ("" if "checksums" in more else CHECKSUMS))]
        return check_sources(sources + ([source(beside, "other.yaml")] if beside else [])).problems

    return check


@pytest.fixture
def small():
    """The small file's rulebook, with edits as (old, new)."""
    return lambda *edits: Rulebook(*compile_rules([source(edited(LAW, edits))]))
