# yaml-language-server: $schema=../../schemas/rule.schema.json
id: ised-rss-102-issue-6
version: 1.3.0
title: RSS-102 Issue 6
document: RSS-102 Issue 6
uses: [ised-rss-102-shared]
replaces: [predicted_density, fields_add]

# The text of Issue 6 has not been read, so all but its dates and its e.i.r.p. exemption is unconfirmed. One report
# says that its limits below 10 MHz are lower than those of Issue 5. Table 12 is left out until its values are confirmed.

edition:
  jurisdiction: ISED
  name: issue-6
  title: ISED RSS-102 Issue 6
  summary: >-
    Within 20 cm a transmitter needs a SAR evaluation unless Table 11 exempts it. Beyond 20 cm it needs a field
    evaluation unless its e.i.r.p. exempts it. Exempt transmitters still count in the total exposure ratio.
  cite: {clause: date of publication, source: secondary}
  in_force_from: 2023-12-15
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
  averaged-power: {clause: "6.3", source: unconfirmed}
  # The values are secondary, but not the number of their clause.
  eirp-exemption: &beyond-20-cm {clause: e.i.r.p. exemption (recalled as 6.6), source: secondary}
  radiated-power: *beyond-20-cm
  near-body: {clause: "6.3, 6.6", source: unconfirmed}
  sar-exemption: {clause: "6.3", source: unconfirmed}
  sar-exemption-table: {clause: "6.3, Table 11", source: unconfirmed}
  sar-exemption-factors: {clause: "6.3", source: unconfirmed}
  sar-range: {clause: "6.3", source: unconfirmed}
  one-milliwatt: {clause: "6.5", source: unconfirmed}
  one-milliwatt-share: {clause: "8.2", source: unconfirmed}
  field-limits: {clause: "5.3.1, 5.3.2", source: unconfirmed}
  public-levels: {clause: "5.3.2, Table 7", source: unconfirmed}
  public-low-frequency: {clause: "5.3.1, Tables 5 and 6", source: unconfirmed}
  controlled-levels: {clause: "5.3.2, Table 8", source: unconfirmed}
  controlled-low-frequency: {clause: "5.3.1, Tables 5 and 6", source: unconfirmed}
  stimulation: {clause: "5.3.1, Tables 5 and 6", source: unconfirmed}
  sar-limits: {clause: "5.2.2, Table 3", source: unconfirmed}
  public-sar: {clause: "5.2.2, Table 3", source: unconfirmed}
  controlled-sar: {clause: "5.2.2, Table 3", source: unconfirmed}
  estimated-sar: {clause: 7.1.8, source: unconfirmed}
  exemption-sums: {clause: "8.2", source: unconfirmed}
  result-sums: {clause: "8.2", source: unconfirmed}
  field-sums: {clause: "8.2", source: unconfirmed}
  stimulation-sums: {clause: "8.1", source: unconfirmed}
  table-12: {clause: "6.4, Table 12", source: unconfirmed}

conditions:
  fields_add:
    title: In a sum, both squared field ratios count where there is no density limit
    if_so: In a sum, both squared field ratios count, as there is no density limit.
    cite: field-sums
    holds: not given(density_limit)

  within_sar_exemption:
    title: Within the frequencies of the SAR exemption, which an implant may use at any
    if_so: The frequency is within those of the SAR exemption.
    cite: sar-range
    holds: frequency <= 6 GHz or body_part is implant

  left_to_table_12:
    title: Near the body from 6 to 30 GHz
    if_so: The device is near the body, at 6 to 30 GHz.
    cite: near-body
    holds: near_body and 6 GHz < frequency <= 30 GHz

grids:
  sar_exemption_limit:
    title: SAR exemption limits
    symbol: P_table
    summary: >-
      Linear between frequencies and between distances. The first row covers all below it, and the first and
      last columns all beyond them.
    cite: sar-exemption-table
    unit: mW
    rows: {given: {f: frequency in MHz}, between: linear, before_first: hold, after_last: hold}
    columns:
      given: {d: separation in mm}
      between: linear
      before_first: hold
      after_last: hold
      at:                 [ 5,  10,  15,  20,  25,  30,  35,  40,  45,  50]
    values:
      - {at: 300,  cells: [45, 116, 139, 163, 189, 216, 246, 280, 319, 362]}
      - {at: 450,  cells: [32,  71,  87, 104, 124, 147, 175, 208, 248, 296]}
      - {at: 835,  cells: [21,  32,  41,  54,  72,  96, 129, 172, 228, 298]}
      - {at: 1900, cells: [ 6,  10,  18,  33,  57,  92, 138, 194, 257, 323]}
      - {at: 2450, cells: [ 3,   7,  16,  32,  56,  89, 128, 170, 209, 245]}
      - {at: 3500, cells: [ 2,   6,  15,  29,  50,  72,  94, 114, 134, 158]}
      - {at: 5800, cells: [ 1,   5,  13,  23,  32,  41,  54,  74, 102, 128]}
    notes:
      - code: interpretation
        message: The table is read linearly in frequency and in distance, with its last column at 50 mm.

quantities:
  predicted_density:
    title: Predicted power density
    cite: near-body
    unit: W/m^2
    cases:
      - when: sar_is_the_measure
        missing: This near the body SAR is the measure, and a far-field prediction cannot replace it.
      - when: left_to_table_12
        missing: Near the body from 6 to 30 GHz, Table 12 decides, and its values are not confirmed.
      - when: near_body and separation < near_field_edge
        missing: "{separation} is closer than λ/2π = {near_field_edge}, where a far-field prediction fails."
      - value: free_space_density

needs:
  table-12:
    when: left_to_table_12
    cite: table-12
    message: >-
      Table 12 may exempt this transmitter, but it is left out until its values are confirmed. Check the
      standard.

# Self-checks, for 'rfexposure rules check'.

# Added up from the table as it was recalled: they catch a slip in copying, and confirm nothing.
checksums:
  sar_exemption_limit:
    rows: {300: 2075, 450: 1492, 835: 1143, 1900: 1128, 2450: 955, 3500: 674, 5800: 473}
    columns: {5: 110, 10: 247, 15: 329, 20: 438, 25: 580, 30: 753, 35: 964, 40: 1212, 45: 1497, 50: 1810}

examples:
  - title: On, between and beyond the rows and columns
    taken_from: the table, calculated apart from the engine
    table:
      - frequency in MHz | separation in mm -> sar_exemption_limit in mW
      - 13.56            | 0                -> 45.0
      - 433.92           | 5                -> 33.394
      - 915              | 5                -> 19.873
      - 2402             | 5                -> 3.2618
      - 2480             | 5                -> 2.9714
      - 2450             | 7                -> 4.60
      - 3000             | 27               -> 63.752
      - 5200             | 49               -> 130.73
      - 6000             | 200              -> 128

  - title: Factors for limbs and for controlled use
    taken_from: calculated apart from the engine
    given: {frequency: 2450 MHz, power: 5 mW, gain: 0 dBi, separation: 5 mm}
    table:
      - exposure     | body_part -> exemption-sar.limit in mW | exemption-sar
      - general      | head_body -> 3.00                      | fail
      - general      | limb      -> 7.50                      | pass
      - occupational | head_body -> 15.0                      | pass
      - occupational | limb      -> 15.0                      | pass

  - title: Near the body above 6 GHz
    taken_from: calculated apart from the engine
    given: {eirp: 10 mW}
    table:
      - frequency in MHz | separation -> within_sar_exemption | needs.table-12 | predicted_density in W/m^2
      - 6000             | 5 cm       -> yes                  | no             | none
      - 6001             | 5 cm       -> no                   | yes            | none
      - 30000            | 5 cm       -> no                   | yes            | none
      - 30001            | 5 cm       -> no                   | no             | 0.31831
      - 30001            | 1 mm       -> no                   | no             | none
