# Every number and clause below is made up. Put your regulation's in their place, delete what it does not have,
# and run 'rfexposure rules check --strict' on this folder.
id: $id
version: 1.0.0
title: $title        # The regulation, as results cite it.
uses: [common-country]      # The physics, the checks against limits, and the sums.
jurisdiction: {name: $name}
edition: {name: "1", cite: {clause: date to be filled in, source: unconfirmed}, in_force_from: 2000-01-01}

citations:                  # 'source: primary' says that you read it in the official text.
  field-limits: {clause: table to be filled in, source: unconfirmed}
  sar-limits: {clause: SAR clause to be filled in, source: unconfirmed}

tables:
  public_levels:
    title: Reference levels for the public
    cite: field-limits
    when: exposure is general
    given: {f: frequency in MHz}
    columns: {e: e_limit in V/m, h: h_limit in A/m, s: density_limit in W/m^2}
    shared_edges: stricter  # Where two rows meet, the lower value holds.
    bands:
      - {from: 1,  to: 10,     e: 63.2 / f^0.5, h: 0.53 / f, s: none}
      - {from: 10, to: 300000, e: 20,           h: 0.053,    s: 1.06}
  worker_levels:
    title: Reference levels for workers
    cite: field-limits
    when: exposure is occupational
    given: {f: frequency in MHz}
    columns: {e: e_limit in V/m, h: h_limit in A/m, s: density_limit in W/m^2}
    bands:
      - {from: 1,  to: 300000, e: 200,          h: 0.53,     s: 106}
  local_sar:                # For limits over 1 g, write sar_1g_limit.
    title: Local SAR limits
    cite: sar-limits
    given: {f: frequency in MHz}
    columns:
      public: sar_10g_limit in W/kg when exposure is general and body_part is not limb
      public_limbs: sar_10g_limit in W/kg when exposure is general and body_part is limb
      workers: sar_10g_limit in W/kg when exposure is occupational
    bands:
      - {from: 1, to: 6000, public: 1, public_limbs: 3, workers: 5}

checks:
  exemption-low-power:      # power and eirp are averaged over time, and have the tune-up tolerance in them.
    title: Low-power exemption
    cite: {clause: exemption to be filled in, source: unconfirmed}
    grants: exempt
    requires: [{that: 10 MHz <= frequency <= 6 GHz}]
    test: max(power, eirp) <= 5 mW

# Your second reading: work these out from the regulation with a calculator, to three digits or more.
# Have a line in each row, one at each end of a table or a range, and one just past it.
examples:
  - table:
      - frequency in MHz | exposure -> e_limit in V/m | h_limit in A/m | density_limit in W/m^2
      - 0.999  |              -> none  | none   | none
      - 1      |              -> 63.2  | 0.530  | none
      - 9.99   |              -> 20.00 | 0.0531 | none
      - 300000 |              -> 20.0  | 0.0530 | 1.060
      - 300001 |              -> none  | none   | none
      - 0.999  | occupational -> none  | none   | none
      - 1      | occupational -> 200   | 0.530  | 106.0
      - 300000 | occupational -> 200   | 0.530  | 106.0
      - 300001 | occupational -> none  | none   | none
  - given: {eirp: 1 mW}
    table:
      - frequency in MHz | exposure | body_part -> sar_10g_limit in W/kg | exemption-low-power.limit in mW
      - 0.999 |              |      -> none | none
      - 1     |              | limb -> 3.00 | none
      - 9.99  | occupational |      -> 5.00 | none
      - 10    |              |      -> 1.00 | 5.00
      - 6000  |              |      -> 1.00 | 5.00
      - 6001  |              |      -> none | none
  - given: {frequency: 900 MHz}
    table:
      - power | gain   -> exemption-low-power.value | exemption-low-power
      - 5 mW  | -3 dBi -> 5.00 mW                   | pass
      - 5 mW  | 3 dBi  -> 9.98 mW                   | fail
