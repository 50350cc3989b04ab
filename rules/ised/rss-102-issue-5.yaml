# yaml-language-server: $schema=../../schemas/rule.schema.json
id: ised-rss-102-issue-5
version: 1.3.0
title: RSS-102 Issue 5
document: RSS-102 Issue 5
uses: [ised-rss-102-shared]

edition:
  jurisdiction: ISED
  name: issue-5
  title: ISED RSS-102 Issue 5
  summary: >-
    Within 20 cm a transmitter needs a SAR evaluation unless Table 1 exempts it. Beyond 20 cm it needs a
    field evaluation unless its e.i.r.p. exempts it. Transmitters that send together are also judged together.
  cite: {clause: Preface, source: secondary}
  in_force_from: 2015-03-19
  in_force_until: 2024-12-14
  superseded_by: issue-6
  superseded_note: Applications under Issue 5 closed on 2024-12-14.
  identifiers: [IC]
  manual_statements:
    - >-
      This equipment meets the RSS-102 limits for exposure to radio frequency energy when it is installed and
      used with at least {separation} between its antenna and any person.
    - decimal_mark: ","
      text: >-
        Cet équipement respecte les limites d'exposition aux radiofréquences du CNR-102 lorsqu'il est installé
        et utilisé avec au moins {separation} entre son antenne et toute personne.

citations:
  # That the tune-up tolerance counts is secondary; that the duty cycle does is not.
  averaged-power: {clause: 2.5.1, source: secondary}
  conducted-power: {clause: "2.5.1, 2.5.2", source: secondary}
  duty-cycle-near-body: {clause: "2.5.1, duty cycle", source: unconfirmed}
  radiated-power: {clause: 2.5.2, source: secondary}
  near-body: {clause: "2.5.1, 2.5.2", source: secondary}
  sar-exemption: {clause: 2.5.1, source: secondary}
  sar-exemption-table: {clause: "2.5.1, Table 1", source: secondary}
  sar-exemption-factors: {clause: 2.5.1, source: unconfirmed}
  sar-exemption-reading: {clause: "2.5.1, interpolation", source: unconfirmed}
  sar-range: {clause: "3", source: unconfirmed}
  eirp-exemption: {clause: 2.5.2, source: secondary}
  one-milliwatt: {document: ISED Notice 2021-DRS0005, clause: exemption, source: primary}
  one-milliwatt-share: {document: ISED Notice 2021-DRS0005, clause: exposure ratio, source: primary}
  field-limits: {clause: "4, Tables 4 and 6", source: secondary}
  public-levels: {clause: "4, Table 4", source: secondary}
  public-low-frequency: {clause: "4, Table 4", source: secondary}
  controlled-levels: {clause: "4, Table 6", source: secondary}
  controlled-low-frequency: {clause: "4, Table 6", source: secondary}
  stimulation: {clause: "4, Tables 4 and 6", source: secondary}
  sar-limits: {clause: "4", source: secondary}
  # The public limits for the head, trunk and limbs are secondary; the number of their table (3) is not.
  public-sar: {clause: "4", source: secondary}
  controlled-sar: {clause: "4, Table 5", source: unconfirmed}
  estimated-sar: {document: ISED Notice 2016-DRS001, clause: estimated SAR, source: unconfirmed}
  exemption-sums: {clause: "2.5.2, 3.1.2", source: unconfirmed}
  result-sums: {clause: 3.1.2, source: unconfirmed}
  field-sums: {document: Safety Code 6 (2015), clause: "2.2", source: unconfirmed}
  stimulation-sums: {document: Safety Code 6 (2015), clause: "2.2", source: unconfirmed}

conditions:
  within_sar_exemption:
    title: Within the frequencies of the SAR exemption
    if_so: The frequency is within those of the SAR exemption.
    cite: sar-range
    holds: frequency <= 6 GHz

grids:
  sar_exemption_limit:
    title: SAR exemption limits
    symbol: P_table
    summary: >-
      Linear between frequencies. The first row covers all below it, and the first and last columns all
      beyond them.
    cite: sar-exemption-table
    unit: mW
    rows: {given: {f: frequency in MHz}, between: linear, before_first: hold, after_last: hold, cite: sar-exemption-reading}
    columns:
      given: {d: separation in mm}
      between: lower
      before_first: hold
      after_last: hold
      at:                 [ 5,  10,  15,  20,  25,  30,  35,  40,  45,  50]
    values:
      - {at: 300,  cells: [71, 101, 132, 162, 193, 223, 254, 284, 315, 345]}
      - {at: 450,  cells: [52,  70,  88, 106, 123, 141, 159, 177, 195, 213]}
      - {at: 835,  cells: [17,  30,  42,  55,  67,  80,  92, 105, 117, 130]}
      - {at: 1900, cells: [ 7,  10,  18,  34,  60,  99, 153, 225, 316, 431]}
      - {at: 2450, cells: [ 4,   7,  15,  30,  52,  83, 123, 173, 235, 309]}
      - {at: 3500, cells: [ 2,   6,  16,  32,  55,  86, 124, 170, 225, 290]}
      - {at: 5800, cells: [ 1,   6,  15,  27,  41,  56,  71,  85,  97, 106]}
    notes:
      - code: interpretation
        message: The table is read linearly in frequency. Between two distances, the smaller one's column is used.

notes:
  duty-cycle-near-body:
    code: unconfirmed
    when: passes(exemption-sar) and output_power / averaged_duty > sar_threshold
    cite: duty-cycle-near-body
    message: >-
      The exemption rests on a power that is averaged over time, which has not been confirmed. Check against the
      official text: that the duty cycle of {duty_cycle} counts.

# Self-checks, for 'rfexposure rules check'.

# They catch a slip in copying.
checksums:
  sar_exemption_limit:
    rows: {300: 2080, 450: 1324, 835: 735, 1900: 1353, 2450: 1031, 3500: 1006, 5800: 505}
    columns: {5: 154, 10: 230, 15: 326, 20: 446, 25: 591, 30: 768, 35: 976, 40: 1219, 45: 1500, 50: 1824}

examples:
  - title: On, between and beyond the rows and columns
    taken_from: the table, calculated apart from the engine
    table:
      - frequency in MHz | separation in mm -> sar_exemption_limit in mW
      - 13.56            | 0                -> 71.0
      - 433.92           | 5                -> 54.037
      - 915              | 5                -> 16.249
      - 2402             | 5                -> 4.2618
      - 2480             | 5                -> 3.9429
      - 2450             | 7                -> 4.00
      - 3000             | 27               -> 53.571
      - 5200             | 49               -> 130.39
      - 6000             | 200              -> 106

  - title: Factors for limbs and for controlled use
    taken_from: calculated apart from the engine
    given: {frequency: 2450 MHz, power: 5 mW, gain: 0 dBi, separation: 5 mm}
    table:
      - exposure     | body_part -> exemption-sar.limit in mW | exemption-sar
      - general      | head_body -> 4.00                      | fail
      - general      | limb      -> 10.0                      | pass
      - occupational | head_body -> 20.0                      | pass
      - occupational | limb      -> 20.0                      | pass

  - title: The SAR exemption ends at 6 GHz
    taken_from: the wording of the rule
    table:
      - frequency in MHz -> within_sar_exemption
      - 6000             -> yes
      - 6001             -> no
