id: ruritania
version: 1.0.0
title: Ruritanian Decree 12
uses: [common-country]
jurisdiction: {name: Ruritania, aliases: [RUR]}
edition: {name: "2027", cite: {clause: Article 9, source: primary}, in_force_from: 2027-01-01}

citations:
  field-limits: {clause: "Article 3, Table 1", source: primary}
  sar-limits: {clause: Article 4, source: primary}

tables:
  public_levels:
    cite: field-limits
    when: exposure is general
    given: {f: frequency in MHz}
    columns: {e: e_limit in V/m, s: density_limit in W/m²}
    shared_edges: stricter
    bands:
      - {from: 10,  to: 400,  e: 19.4,      s: 1}
      - {from: 400, to: 6000, e: 0.97 × √f, s: f / 400}
  local_sar:
    cite: sar-limits
    when: exposure is general
    given: {f: frequency in MHz}
    columns: {all: sar_10g_limit in W/kg}
    bands: [{from: 10, to: 6000, all: 2}]

checks:
  exemption-low-power:
    title: Low-power exemption
    cite: {clause: Article 6, source: primary}
    grants: exempt
    requires: [{that: 10 MHz ≤ frequency ≤ 6 GHz}]
    test: max(power, eirp) ≤ 10 mW

examples:
  - given: {eirp: 1 mW}
    table:
      - frequency in MHz -> e_limit in V/m | density_limit in W/m² | sar_10g_limit in W/kg | exemption-low-power.limit in mW
      - 9.99 -> none  | none | none | none
      - 10   -> 19.40 | 1.00 | 2.00 | 10.0
      - 6000 -> 75.14 | 15.0 | 2.00 | 10.0
      - 6001 -> none  | none | none | none
  - given: {frequency: 900 MHz}
    table:
      - power | gain   -> exemption-low-power.value | exemption-low-power
      - 10 mW | -3 dBi -> 10.0 mW                   | pass
      - 10 mW | 3 dBi  -> 19.95 mW                  | fail
