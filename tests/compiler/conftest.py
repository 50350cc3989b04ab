"""A made-up jurisdiction, small enough to break one line at a time."""

import pytest

ATLANTIS = """\
id: atlantis
version: 1.0.0
title: Radio Act
document: Atlantis Radio Act
uses: [common-physics]
jurisdiction: {name: Atlantis, aliases: [ATL], default_edition: first}
edition:
  jurisdiction: Atlantis
  name: first
  title: Atlantis Radio Act
  cite: {clause: "1", source: primary}
tables:
  levels:
    cite: {clause: 2.10, source: primary}
    given: {f: frequency in MHz}
    unit: W/m^2
    bands:
      - {from: 10, below: 400, value: 2}
      - {from: 400, to: 2000, value: f / 200}
quantities:
  allowed:
    cite: {clause: "3", source: primary}
    unit: W/m^2
    value: levels / 2
checks:
  mpe:
    cite: {clause: "4", source: primary}
    grants: compliant
    test: far_field_density <= allowed
"""


@pytest.fixture
def atlantis(tmp_path):
    """The folder of its rule file, with each (old, new) pair of texts replaced."""

    def write(*changes):
        text = ATLANTIS
        for old, new in changes:
            assert old in text
            text = text.replace(old, new, 1)
        (tmp_path / "atlantis.yaml").write_text(text, encoding="utf-8")
        return tmp_path

    return write
