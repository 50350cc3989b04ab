"""A small country and an amendment, to be written with changes."""

COUNTRY = """\
id: utopia
version: 1.0.0
title: Utopian Order 5
uses: [common-country]
jurisdiction: {name: Utopia}
edition: {name: "1", cite: {clause: "9", source: primary}}
citations:
  field-limits: {clause: Table 1, source: primary}
  sar-limits: {clause: "4", source: primary}
tables:
  public:
    cite: field-limits
    when: exposure is general
    given: {f: frequency in MHz}
    columns: {e: e_limit in V/m, s: density_limit in W/m^2}
    shared_edges: stricter
    bands:
      - {from: 10, to: 400, e: 19.4, s: 1}
      - {from: 400, to: 6000, e: 0.97 * f^0.5, s: f / 400}
  local:
    cite: sar-limits
    given: {f: frequency in MHz}
    columns:
      head: sar_10g_limit in W/kg when body_part is not limb
      limbs: sar_10g_limit in W/kg when body_part is limb
    bands: [{from: 10, to: 6000, head: 2, limbs: 4}]
checks:
  exemption-low-power:
    title: Low-power exemption
    cite: {clause: "6", source: primary}
    grants: exempt
    requires: [{that: 10 MHz <= frequency <= 6 GHz}]
    test: max(power, eirp) <= 10 mW
examples:
  - given: {eirp: 1 mW}
    table:
      - frequency in MHz | body_part -> e_limit in V/m | density_limit in W/m^2 | sar_10g_limit in W/kg
      - 9.99 |      -> none  | none | none
      - 10   | limb -> 19.40 | 1.00 | 4.00
      - 6000 |      -> 75.14 | 15.0 | 2.00
      - 6001 |      -> none  | none | none
  - given: {eirp: 1 mW}
    table:
      - frequency -> exemption-low-power.limit
      - 9.99 MHz  -> none
      - 10 MHz    -> 10.0 mW
      - 6000 MHz  -> 10.0 mW
      - 6001 MHz  -> none
  - {given: {frequency: 900 MHz, exposure: occupational}, expect: {sar_10g_limit: 2 W/kg}}
  - given: {frequency: 900 MHz}
    table:
      - power | gain   -> exemption-low-power.value | exemption-low-power
      - 10 mW | -3 dBi -> 10.0 mW | pass
      - 10 mW | 3 dBi  -> 19.95 mW | fail
"""

AMENDMENT = """\
id: later
version: 1.0.0
title: Amending Order
uses: [{base}]
edition: {{name: later, cite: {{clause: "1", source: primary}}}}
citations: {{change: {{clause: "2", source: primary}}}}
"""


def country(folder, *changes, more=""):
    text = COUNTRY
    for old, new in changes:
        assert old in text
        text = text.replace(old, new, 1)
    (folder / "utopia.yaml").write_text(text + more, encoding="utf-8")
    return folder


def amendment(folder, base, body):
    (folder / "later.yaml").write_text(AMENDMENT.format(base=base) + body, encoding="utf-8")
    return folder


def radio(frequency="2450 MHz", separation="20 cm", device=None, **keys):
    own = {"name": "Radio", "frequency": frequency, **(keys or {"eirp": "1 W"})}
    return {"separation": separation, "transmitters": [own], **(device or {})}


def check_of(result, name):
    return next(check for check in result.transmitters[0].checks if check.id == name)
