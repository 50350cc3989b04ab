# yaml-language-server: $schema=../../schemas/rule.schema.json
id: fcc-1.1310
version: 1.3.0
title: Exposure limits
document: 47 CFR
uses: [common-evaluation]
replaces: [averaging_time, duty-factor, sar_is_harmless, ground_reflection, sar_1g_limit, judged_on_10g, e_peak_limit, h_peak_limit]

citations:
  field-limits: {clause: "1.1310(e)(1), Table 1", source: primary}
  sar-limits: {clause: 1.1310(a)-(c), source: primary}
  near-body: {clause: 1.1310(d)(2), source: primary}
  # The criterion is secondary, but not the number of its section (7.2 in D01 v06).
  field-sums: {document: KDB 447498, clause: sum of MPE ratios, source: secondary}
  chargers: {document: KDB 680106 D01, clause: edition of 24 October 2023, source: secondary}
  charger-criteria: {document: KDB 680106 D01 v03r01, clause: item 5, source: secondary}
  portable-6-ghz: {document: FCC interim procedure, clause: portable devices at 5925 to 7125 MHz, source: unconfirmed}
  averaging-window: {clause: 1.1310(d)(4), source: primary}
  scaling-range: {document: KDB 447498, clause: SAR within 2 dB of the maximum tune-up power, source: unconfirmed}
  radiated-power: &bulletin {document: FCC OET Bulletin 65, clause: Section 2, source: secondary}
  antenna-gain: *bulletin
  far-field: *bulletin
  reflection: *bulletin
  dish-regions: {document: FCC OET Bulletin 65, clause: equations 11 to 18, source: secondary}
  dish-surface: {document: FCC OET Bulletin 65, clause: equation 11, source: secondary}
  dish-near-end: {document: FCC OET Bulletin 65, clause: equation 12, source: secondary}
  dish-near-density: {document: FCC OET Bulletin 65, clause: equation 13, source: secondary}
  dish-efficiency: {document: FCC OET Bulletin 65, clause: equation 14, source: secondary}
  dish-far-start: {document: FCC OET Bulletin 65, clause: equation 16, source: secondary}
  dish-transition: {document: FCC OET Bulletin 65, clause: equation 17, source: secondary}
  dish-far-density: {document: FCC OET Bulletin 65, clause: equation 18, source: secondary}
  correlated-chains: {document: KDB 662911 D01, clause: F) 2) d) (i), source: unconfirmed}
  uncorrelated-chains: {document: KDB 662911 D01, clause: F) 2) d) (ii), source: unconfirmed}
  cross-polarized-chains: {document: KDB 662911 D01, clause: F) 2) c), source: unconfirmed}

tables:
  occupational_mpe:
    title: Occupational limits
    summary: Below 30 MHz the density is that of the equivalent plane wave.
    cite: {clause: "1.1310(e)(1), Table 1 (i)", source: primary}
    given: {f: frequency in MHz}
    columns:
      e: {title: Electric field, unit: V/m}
      h: {title: Magnetic field, unit: A/m}
      s: {title: Power density, unit: mW/cm^2}
      time: {title: Averaging time, unit: min}
    shared_edges: stricter
    bands:
      - {from: 0.3,  to: 3.0,    e: 614,      h: 1.63,     s: 100,       time: 6}
      - {from: 3.0,  to: 30,     e: 1842 / f, h: 4.89 / f, s: 900 / f^2, time: 6}
      - {from: 30,   to: 300,    e: 61.4,     h: 0.163,    s: 1.0,       time: 6}
      - {from: 300,  to: 1500,   e: none,     h: none,     s: f / 300,   time: 6}
      - {from: 1500, to: 100000, e: none,     h: none,     s: 5,         time: 6}

  general_mpe:
    title: General population limits
    summary: Below 30 MHz the density is that of the equivalent plane wave.
    cite: {clause: "1.1310(e)(1), Table 1 (ii)", source: primary}
    given: {f: frequency in MHz}
    columns:
      e: {title: Electric field, unit: V/m}
      h: {title: Magnetic field, unit: A/m}
      s: {title: Power density, unit: mW/cm^2}
      time: {title: Averaging time, unit: min}
    shared_edges: stricter
    bands:
      - {from: 0.3,  to: 1.34,   e: 614,     h: 1.63,     s: 100,       time: 30}
      - {from: 1.34, to: 30,     e: 824 / f, h: 2.19 / f, s: 180 / f^2, time: 30}
      - {from: 30,   to: 300,    e: 27.5,    h: 0.073,    s: 0.2,       time: 30}
      - {from: 300,  to: 1500,   e: none,    h: none,     s: f / 1500,  time: 30}
      - {from: 1500, to: 100000, e: none,    h: none,     s: 1.0,       time: 30}

  charger_levels:
    title: Levels for the measured fields of wireless chargers, below the CFR's table
    summary: Below 100 kHz the levels are interim ones, and are not averaged over time.
    cite: chargers
    given: {f: frequency in kHz}
    columns:
      e: {title: Electric field, unit: V/m}
      h: {title: Magnetic field, unit: A/m}
      e_peak: {title: Instantaneous electric field, unit: V/m}
      h_peak: {title: Instantaneous magnetic field, unit: A/m}
    bands:
      - {           below: 100, e: none, h: none, e_peak: 83,   h_peak: 90}
      - {from: 100, below: 300, e: 614,  h: 1.63, e_peak: none, h_peak: none}
    notes:
      - code: interpretation
        message: >-
          The CFR has no field limit below 300 kHz. The guidance for wireless chargers is applied to the measured fields.
          Coils on one frequency can add as amplitudes, so measure them together, as one transmitter.

  occupational_sar:
    title: Occupational SAR limits
    cite: {clause: 1.1310(b), source: primary}
    given: {f: frequency in MHz}
    columns:
      whole_body: {title: Whole body, unit: W/kg}
      peak: {title: Peak over 1 g, unit: W/kg}
      extremities: {title: Extremities over 10 g, unit: W/kg}
    bands:
      - {from: 0.1, to: 6000, whole_body: 0.4, peak: 8, extremities: 20}

  general_sar:
    title: General population SAR limits
    cite: {clause: 1.1310(c), source: primary}
    given: {f: frequency in MHz}
    columns:
      whole_body: {title: Whole body, unit: W/kg}
      peak: {title: Peak over 1 g, unit: W/kg}
      extremities: {title: Extremities over 10 g, unit: W/kg}
    bands:
      - {from: 0.1, to: 6000, whole_body: 0.08, peak: 1.6, extremities: 4}

conditions:
  judged_on_10g:
    title: SAR is averaged over 10 g
    if_so: On a limb, SAR is averaged over 10 g.
    cite: sar-limits
    holds: body_part is limb

  is_measured_like_a_charger:
    title: Fields have been measured below the CFR's table
    if_so: Fields have been measured below 300 kHz.
    cite: chargers
    holds: frequency < 300 kHz and has_field_result

  is_portable_at_6_ghz:
    title: Portable, at 5925 to 7125 MHz
    cite: portable-6-ghz
    holds: near_body and 5925 MHz <= frequency <= 7125 MHz

  sar_is_harmless:
    title: A SAR at 6 to 7.125 GHz, within the general population limits that hold below 6 GHz
    cite: portable-6-ghz
    holds: >-
      has_sar_result and 6000 MHz < frequency <= 7125 MHz
      and greatest(scaled_sar_1g / (1.6 W/kg), scaled_sar_10g / (4 W/kg)) <= 1

  is_charger_coil:
    title: Measured fields of a small antenna below 1 MHz
    cite: charger-criteria
    holds: >-
      is_measured_like_a_charger
      or (frequency < 1 MHz and has_field_result and antenna.size is small and category is not fixed)

  # Half of the time is what push-to-talk radios are commonly evaluated at. It decides only whether a note is a caution.
  is_push_to_talk_duty:
    title: An occupational mobile or portable device, with a duty cycle of 50 % or more
    cite: {document: Customary practice, clause: push-to-talk duty factor, source: unconfirmed}
    holds: exposure is occupational and category is not fixed and averaged_duty >= 50 %

quantities:
  averaging_time:
    title: Time over which exposure is averaged
    symbol: T_avg
    cite: field-limits
    unit: min
    cases:
      - {when: exposure is occupational and given(occupational_mpe.time), value: occupational_mpe.time}
      - {when: exposure is general and given(general_mpe.time), value: general_mpe.time}
      # Outside the table, the shorter of its two times is the cautious one.
      - {value: 6 min, cite: averaging-window}

  ground_reflection: {title: Factor for a reflection from the ground, cite: reflection, value: 2.56}

  density_limit:
    title: Power density limit
    cite: field-limits
    unit: mW/cm^2
    cases:
      - {when: exposure is occupational, value: occupational_mpe.s}
      - {value: general_mpe.s}
    notes:
      - code: interpretation
        caution: where relied on
        when: is_portable_at_6_ghz and given(predicted_density) and not uses_results
        cite: portable-6-ghz
        message: >-
          For a portable device at 5925 to 7125 MHz, the FCC is known to ask for a measured SAR and a measured power
          density. A predicted density may not be accepted.

  e_limit:
    title: Electric field limit
    cite: field-limits
    unit: V/m
    cases:
      - {when: is_measured_like_a_charger, value: charger_levels.e, cite: chargers}
      - {when: exposure is occupational, value: occupational_mpe.e}
      - {value: general_mpe.e}

  h_limit:
    title: Magnetic field limit
    cite: field-limits
    unit: A/m
    cases:
      - {when: is_measured_like_a_charger, value: charger_levels.h, cite: chargers}
      - {when: exposure is occupational, value: occupational_mpe.h}
      - {value: general_mpe.h}

  e_peak_limit:
    title: Instantaneous electric field limit
    cite: field-limits
    unit: V/m
    cases:
      - {when: is_measured_like_a_charger, value: charger_levels.e_peak, cite: chargers}
      - {missing: There is no instantaneous limit.}

  h_peak_limit:
    title: Instantaneous magnetic field limit
    cite: field-limits
    unit: A/m
    cases:
      - {when: is_measured_like_a_charger, value: charger_levels.h_peak, cite: chargers}
      - {missing: There is no instantaneous limit.}

  sar_1g_limit:
    title: SAR limit over 1 g
    cite: sar-limits
    unit: W/kg
    cases:
      - {when: exposure is occupational, value: occupational_sar.peak}
      - {value: general_sar.peak}

  sar_10g_limit:
    title: SAR limit over 10 g
    cite: sar-limits
    unit: W/kg
    cases:
      - {when: exposure is occupational, value: occupational_sar.extremities}
      - {value: general_sar.extremities}

notes:
  duty-factor:
    code: assumed
    caution: if worse
    when: not (is_consumer_duty or is_push_to_talk_duty)
    without: duty_cycle
    alternative: A duty cycle of 100 %
    cite: averaging-window
    message: The duty cycle of {duty_cycle} is taken as the maximum in use.
  push-to-talk:
    code: assumed
    when: is_push_to_talk_duty
    without: duty_cycle
    alternative: A duty cycle of 100 %
    cite: {clause: "2.1091(d)(2)(i), 2.1093(d)(3)", source: primary}
    message: An occupational device may be averaged over its maximum duty factor, which is declared as {duty_cycle}.
  sar-above-6-ghz:
    code: interpretation
    when: sar_is_harmless
    cite: portable-6-ghz
    message: The CFR has no SAR limit above 6 GHz. The evaluated SAR is within the limits that hold below that.
  charger-over-15-w:
    code: interpretation
    caution: always
    when: is_charger_coil and given(declared_power) and declared_power * tune_up > 15 W
    cite: charger-criteria
    message: A wireless charger with more than 15 W in a coil needs a KDB inquiry before it is granted.
  charger-half-the-limit:
    code: interpretation
    caution: always
    when: is_charger_coil and given(result_h) and given(h_limit) and result_h >= 0.5 * h_limit
    verdicts: [exempt, compliant]
    cite: charger-criteria
    message: The magnetic field of {result_h} is 50 % of its limit or more, so a wireless charger needs a KDB inquiry.
  charger-coils-in-phase:
    code: interpretation
    caution: always
    when: is_charger_coil and frequency.use is shared
    cite: charger-criteria
    message: >-
      Several coils transmit on one frequency. Their fields can add in phase, which gives more than the sum of squares
      that is used here. Measure them together as one transmitter, or make a KDB inquiry.

needs:
  fixed-charger-near-the-body:
    when: is_measured_like_a_charger and not (near_body or has_sar_result) and separation < 20 cm
    even_after: a pass
    cite: chargers
    message: Measured fields settle a charger only from 20 cm, even a fixed one. Ask the FCC by a KDB inquiry.
  charger-fields:
    when: given(charger_levels.e) and not has_field_result and not near_body
    cite: chargers
    message: For a wireless charger, measure both fields, and enter 'e_field' and 'h_field' (A/m or uT) under 'evaluated'.
  charger-near-the-body:
    when: is_measured_like_a_charger and sar_is_the_measure and not has_sar_result
    cite: chargers
    message: >-
      Measured fields settle a charger only from 20 cm. For one that is used nearer, declare a SAR, or ask the FCC by a
      KDB inquiry.
  charger-below-100-khz:
    when: is_measured_like_a_charger and given(charger_levels.e_peak)
    even_after: a pass
    check: h-field
    cite: chargers
    message: >-
      Below 100 kHz the FCC decides case by case, with {charger_levels.e_peak} and {charger_levels.h_peak} as interim levels.
      Send the measured fields with a KDB inquiry.
  below-100-khz:
    when: given(charger_levels.e_peak) and not has_field_result
    cite: chargers
    message: >-
      For a wireless charger below 100 kHz, measure both fields against {charger_levels.e_peak} and {charger_levels.h_peak}, and
      send them with a KDB inquiry.

# Self-checks, for 'rfexposure rules check'.

intended:
  unread general_sar.whole_body: &whole-body A device declares no whole-body SAR. The field limits stand for it.
  unread occupational_sar.whole_body: *whole-body

identities:
  - {tables: [occupational_mpe, general_mpe], that: e^2 / 3770 = s, within: 1 %}
  - {tables: [occupational_mpe, general_mpe], that: 37.7 * h^2 = s, within: 1 %}

examples:
  - {given: {frequency: 14.2 MHz, reflection: ground}, expect: {reflection_factor: "2.560"}, taken_from: 1.6 squared}

  - title: Occupational limits
    taken_from: the table, calculated apart from the engine
    table:
      - frequency in MHz -> occupational_mpe.e in V/m | occupational_mpe.h in A/m | occupational_mpe.s in mW/cm^2 | occupational_mpe.time in min
      - 0.299            -> none                      | none                      | none                          | none
      - 0.3              -> 614                       | 1.63                      | 100                           | 6.00
      - 14.2             -> 129.72                    | 0.34437                   | 4.4634                        | 6.00
      - 146              -> 61.4                      | 0.163                     | 1.00                          | 6.00
      - 915              -> none                      | none                      | 3.05                          | 6.00
      - 100000           -> none                      | none                      | 5.00                          | 6.00
      - 100001           -> none                      | none                      | none                          | none

  - title: General population limits
    taken_from: the table, calculated apart from the engine
    table:
      - frequency in MHz -> general_mpe.e in V/m | general_mpe.h in A/m | general_mpe.s in mW/cm^2 | general_mpe.time in min
      - 0.299            -> none                 | none                 | none                     | none
      - 0.3              -> 614                  | 1.63                 | 100                      | 30.0
      - 1.34             -> 614                  | 1.63                 | 100                      | 30.0
      - 14.2             -> 58.028               | 0.15423              | 0.89268                  | 30.0
      - 30               -> 27.467               | 0.0730               | 0.200                    | 30.0
      - 146              -> 27.5                 | 0.0730               | 0.200                    | 30.0
      - 915              -> none                 | none                 | 0.610                    | 30.0
      - 100000           -> none                 | none                 | 1.00                     | 30.0
      - 100001           -> none                 | none                 | none                     | none

  - title: Occupational SAR limits
    taken_from: the table
    table:
      - frequency in MHz -> occupational_sar.peak in W/kg | occupational_sar.extremities in W/kg | occupational_sar.whole_body in W/kg
      - 0.0999           -> none                          |                                      |
      - 0.1              -> 8.00                          | 20.0                                 | 0.400
      - 6000             -> 8.00                          |                                      |
      - 6006             -> none                          |                                      |

  - title: General population SAR limits
    taken_from: the table
    table:
      - frequency in MHz -> general_sar.peak in W/kg | general_sar.extremities in W/kg | general_sar.whole_body in W/kg
      - 0.0999           -> none                     |                                 |
      - 0.1              -> 1.60                     | 4.00                            | 0.0800
      - 6000             -> 1.60                     |                                 |
      - 6006             -> none                     |                                 |

  - title: Each population has its own limits
    taken_from: the tables
    given: {frequency: 146 MHz}
    table:
      - exposure     -> density_limit | e_limit  | h_limit    | sar_1g_limit | sar_10g_limit
      - general      -> 0.200 mW/cm^2 | 27.5 V/m | 0.0730 A/m | 1.60 W/kg    | 4.00 W/kg
      - occupational -> 1.00 mW/cm^2  | 61.4 V/m | 0.163 A/m  | 8.00 W/kg    | 20.0 W/kg

  - title: A predicted density against its limit
    taken_from: calculated apart from the engine
    given: {frequency: 146 MHz, gain: 3 dBi, separation: 1 m}
    table:
      - power -> mpe  | mpe.value in mW/cm^2 | mpe.min_distance in cm | mpe.max_gain in dBi | e-field | h-field
      - 10 W  -> pass | 0.15878              | 89.100                 | 4.0024              | pass    | pass
      - 20 W  -> fail | 0.31756              | 126.01                 | 0.99210             | fail    | fail

  - title: A prediction near the body
    taken_from: calculated apart from the engine
    given: {eirp: 10 mW}
    table:
      - frequency | separation -> predicted_density in W/m^2
      - 6 GHz     | 5 cm       -> none
      - 6.5 GHz   | 5 cm       -> 0.31831
      - 6.5 GHz   | 5 mm       -> none

  - title: An evaluated SAR against its limit
    taken_from: calculated apart from the engine
    given: {frequency: 2450 MHz, separation: 5 mm}
    table:
      - body_part | evaluated.sar_1g | evaluated.sar_10g -> sar            | sar.ratio | verdict
      - head_body | 1.6 W/kg         |                   -> pass           | 1.00      | compliant
      - head_body | 1.7 W/kg         |                   -> fail           | 1.0625    | exceeds limit
      - head_body |                  | 1 W/kg            -> not applicable | none      | evaluation required
      - limb      | 5 W/kg           | 3 W/kg            -> pass           | 0.750     | compliant

  - title: Evaluated fields enter a sum squared
    taken_from: calculated apart from the engine
    given: {frequency: 146 MHz}
    table:
      - separation | evaluated.e_field | evaluated.h_field -> field_share
      - 1 m        | 11 V/m            | 0.04 A/m          -> 0.30024
      - 1 m        | 11 V/m            |                   -> 0.160
      - 1 m        |                   | 0.02 A/m          -> 0.075061

  - title: Densities add as shares of their limits
    taken_from: calculated apart from the engine
    given: {frequency: 146 MHz, power: 10 W, gain: 3 dBi, separation: 1 m, count: 2}
    expect: {sums.mpe: fail, sums.mpe.value: 1.5878, sums.mpe.limit: 1.00, verdict: exceeds limit}

  - title: Evaluated results add, although each source is exempt
    taken_from: calculated apart from the engine
    given: {frequency: 146 MHz, power: 1 mW, gain: 0 dBi, separation: 1 m, count: 2}
    table:
      - evaluated.power_density -> sums.evaluated | sums.evaluated.value
      - 0.1 mW/cm^2             -> pass           | 1.000
      - 0.1001 mW/cm^2          -> fail           | 1.001

  - title: Evaluated fields add as squares, and a prediction adds nothing
    taken_from: calculated apart from the engine
    given: {frequency: 146 MHz, power: 1 mW, gain: 0 dBi, separation: 1 m, count: 2}
    table:
      - separation | evaluated.e_field | evaluated.h_field -> sums.evaluated | sums.evaluated.value
      - 1 m        | 22 V/m            | 0.05 A/m          -> fail           | 1.280
      - 1 m        |                   |                   -> not applicable | none

  - title: The fields of a predicted plane wave
    taken_from: calculated apart from the engine
    given: {frequency: 146 MHz, eirp: 250 W, separation: 10 m}
    expect: {e-field.value: 8.6604 V/m, h-field.value: 0.022972 A/m}

  - title: The bounds of a small antenna
    taken_from: calculated apart from the engine
    given: {frequency: 7 MHz, eirp: 1 W, separation: 1 m}
    expect: {e_bound: 514.41 V/m, h_bound: 1.3645 A/m}

  - title: A field that has no limit of its own is compared as a plane wave
    taken_from: calculated apart from the engine
    given: {frequency: 2450 MHz, power: 100 mW, gain: 0 dBi}
    expect: {e_bound_limit: 61.400 V/m}
    table:
      - separation | evaluated.e_field | evaluated.h_field -> mpe.value in W/m^2 | results_suffice | verdict
      - 20 cm      | 200 V/m           |                   -> 106.10             | yes             | exceeds limit
      - 20 cm      | 10 V/m            | 0.2 A/m           -> 15.080             | yes             | exceeds limit
      - 1 cm       | 10 V/m            |                   -> 0.26525            | no              | evaluation required

  - title: Results from further off give way to a prediction that they bear out
    taken_from: calculated apart from the engine
    given: {frequency: 146 MHz, eirp: 10 W, separation: 1 m, at.separation: 2 m, evaluated.h_field: 0.02 A/m, evaluated.power_density: 0.1 W/m^2}
    table:
      - evaluated.e_field -> density in W/m^2 | e_field in V/m | h_field in A/m | results_give_way
      - 8 V/m             -> 0.79577          | 17.321         | 0.045944       | yes
      - 9 V/m             -> 0.100            | 9.00           | 0.0200         | no

  - title: But not if they are over the limit
    taken_from: calculated apart from the engine
    given: {frequency: 146 MHz, eirp: 1 kW, separation: 1 m, at.separation: 2 m}
    table:
      - evaluated.power_density -> results_give_way
      - 2 W/m^2                 -> yes
      - 2.01 W/m^2              -> no

  - title: Shares of evaluated results
    taken_from: calculated apart from the engine
    given: {frequency: 2450 MHz, separation: 1 m, evaluated.power_density: 4 W/m^2}
    table:
      - body_part | evaluated.sar_1g | evaluated.sar_10g -> sar_share | result_share | density_share
      - head_body | 1.2 W/kg         | 1 W/kg            -> 0.750     | 0.750        | none
      - limb      | 1.2 W/kg         | 1 W/kg            -> 0.250     | 0.400        | 0.400

  - title: A density does not hide the fields beside it
    taken_from: calculated apart from the engine
    given: {frequency: 146 MHz, separation: 1 m, count: 2, evaluated: {power_density: 0.2 W/m^2, e_field: 21 V/m, h_field: 0.056 A/m}}
    expect: {sums.mpe.value: 1.1770, sums.evaluated.limit: 1.00, verdict: exceeds limit}

  - title: Evaluated SARs add, whatever else is known of their sources
    taken_from: calculated apart from the engine
    given:
      separation: 5 mm
      transmitters:
        - {name: A, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, count: 2, evaluated: {sar_1g: 1.2 W/kg}}
        - {name: B, frequency: 2450 MHz, power: 0.1 mW, gain: 0 dBi}
    expect: {sums.evaluated-total.value: 1.500, sums.evaluated-total.limit: 1.00, verdict: evaluation required}

  - title: A member without a density does not hide those of the others
    taken_from: calculated apart from the engine
    given:
      separation: 1 m
      transmitters:
        - {name: A, frequency: 2450 MHz, eirp: 75 W, count: 2}
        - {name: B, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, separation: 5 mm}
    expect: {sums.known.value: 1.1937, sums.known.limit: 1.00, sums.mpe: not applicable, verdict: exceeds limit}

  - title: A small loop inside λ/2π
    taken_from: calculated apart from the engine
    given: {frequency: 7 MHz, power: 1 W, gain: 1.75 dBi}
    table:
      - separation | antenna   -> near-field.ratio | field_share | verdict
      - 30 cm      |           -> 196.07           | none        | evaluation required
      - 3 m        |           -> 0.21401          | 0.045801    | compliant
      - 30 cm      | full_size -> none             | none        | compliant

  - title: Bounds add as their squares
    taken_from: calculated apart from the engine
    given:
      separation: 3 m
      transmitters:
        - {name: A, frequency: 7 MHz, eirp: 20 W}
        - {name: B, frequency: 2450 MHz, eirp: 500 W}
    expect: {sums.near-field.value: 1.0543, sums.near-field.limit: 1.00, sums.mpe: pass, verdict: evaluation required}

  - title: The measured fields of a charger
    taken_from: the guidance, as another implementation has it
    given: {separation: 20 cm, evaluated: {e_field: 2 V/m, h_field: 0.2 A/m}}
    table:
      - frequency in kHz -> e_limit in V/m | h_limit in A/m | e_peak_limit in V/m | h_peak_limit in A/m | is_measured_like_a_charger | verdict
      - 99.9  -> none | none | 83.0 | 90.0 | yes | evaluation required
      - 100   -> 614  | 1.63 | none | none | yes | compliant
      - 299.9 -> 614  | 1.63 | none | none | yes | compliant
      - 300   -> 614  | 1.63 | none | none | no  | compliant

  - title: When a charger needs an inquiry
    taken_from: the guidance, as a lab quotes it
    given: {separation: 20 cm, evaluated.e_field: 2 V/m}
    table:
      - frequency in kHz | power   | evaluated.h_field | count -> notes.charger-over-15-w | notes.charger-half-the-limit | notes.charger-coils-in-phase
      - 127              | 15 W    | 0.814 A/m         |       -> no                      | no                           | no
      - 127              | 15.01 W | 0.815 A/m         | 2     -> yes                     | yes                          | yes
      - 999              | 50 W    | 1 A/m             |       -> yes                     | yes                          | no
      - 1000             | 50 W    | 1 A/m             | 2     -> no                      | no                           | no

  - title: The averaging time, and the duty factor of an occupational device
    taken_from: the table
    given: {power: 1 W}
    table:
      - frequency | exposure     | duty_cycle -> averaging_time in min | is_push_to_talk_duty
      - 146 MHz   | general      | 50 %       -> 30.0                  | no
      - 146 MHz   | occupational | 50 %       -> 6.00                  | yes
      - 127 kHz   | occupational | 49.9 %     -> 6.00                  | no

  - title: The band in which a portable device is measured
    taken_from: the edges in 47 CFR 15.407(a)
    given: {separation: 5 mm}
    table:
      - frequency in MHz -> is_portable_at_6_ghz
      - 5924             -> no
      - 5925             -> yes
      - 7125             -> yes
      - 7126             -> no

  - title: A SAR above 6 GHz
    taken_from: the wording of the rule
    table:
      - frequency in MHz | evaluated.sar_1g | evaluated.sar_10g -> sar_is_harmless
      - 6000             | 1.6 W/kg         | 4 W/kg            -> no
      - 6001             | 1.6 W/kg         | 4 W/kg            -> yes
      - 7125             | 1.6 W/kg         | 4 W/kg            -> yes
      - 7125             | 1.601 W/kg       | 1 W/kg            -> no
      - 7125             | 1 W/kg           | 4.001 W/kg        -> no
      - 7126             | 1.6 W/kg         | 4 W/kg            -> no

  - title: A result that is scaled down from over its limit
    taken_from: the wording of the rule
    given: {frequency: 2450 MHz, separation: 5 mm, at.power: 100 mW}
    table:
      - power   | evaluated.sar_1g -> notes.scaled-under-the-limit
      - 99.9 mW | 1.601 W/kg       -> yes
      - 99.9 mW | 1.6 W/kg         -> no
      - 100 mW  | 1.7 W/kg         -> no

  - title: The limits for the fields and the density fit one plane wave
    taken_from: 27.5^2 / 377 and 0.073^2 × 377, calculated apart from the engine
    expect: {plane_wave_fit: 95.0 %, limits_fit_one_wave: yes}
    table:
      - frequency | exposure     -> density_at_field_limits in W/m^2 | strictest_density_limit in W/m^2
      - 146 MHz   | general      -> 2.0060                           | 2.000
      - 200 kHz   | general      -> none                             | none

  - title: A charger that is built in
    taken_from: the wording of the guidance, as a lab quotes it
    given: {frequency: 127 kHz, category: fixed, evaluated: {e_field: 2 V/m, h_field: 0.2 A/m}}
    table:
      - separation -> verdict
      - 19.9 cm    -> evaluation required
      - 20 cm      -> compliant

  - title: The chargers' levels end where the CFR's table begins
    taken_from: the guidance, as another implementation has it
    given: {frequency: 300 kHz}
    expect: {charger_levels.e: none}

  - title: How far a dish's beam is over the limit
    taken_from: calculated apart from the engine
    given: {frequency: 14.25 GHz, gain: 43.2 dBi, diameter: 1.2 m, efficiency: 65 %}
    table:
      - power  -> min_distance in m
      - 87.1 W -> 120.34
      - 8 W    -> 31.47
      - 10.3 W -> 41.382
      - 4 W    -> 1.200
      - 2 W    -> 0.000
