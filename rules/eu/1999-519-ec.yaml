# yaml-language-server: $schema=../../schemas/rule.schema.json
id: eu-1999-519-ec
version: 1.3.0
title: Reference levels, SAR limits and the low-power exclusion
document: 1999/519/EC
uses: [common-country]
replaces: [averaging_time, ground_reflection]

jurisdiction:
  name: EU
  title: European Union
  aliases: [CE, Europe]

edition:
  name: 1999-519-ec
  title: EU Recommendation 1999/519/EC, by EN 62311 and EN 62479
  summary: >-
    Low-power equipment is excluded under EN 62479. Other equipment is compared with the reference levels by
    the far-field calculation of EN 62311 or, closer than 20 cm, needs a SAR evaluation. Workers' levels are
    those of ICNIRP 1998. National law may be stricter for fixed sites.
  cite: {clause: date of adoption, source: primary}
  in_force_from: 1999-07-12
  manual_statements:
    - >-
      This equipment meets the European limits for exposure to electromagnetic fields when it is installed and
      used with at least {separation} between its antenna and any person.

citations:
  averaged-power: {document: EN 62479, clause: "4.1, 4.2", source: secondary}
  # The formula is secondary; the letter of its annex (A) is not.
  far-field: &calculation {document: EN 62311:2008, clause: far-field calculation, source: secondary}
  radiated-power: *calculation
  plane-wave: *calculation
  field-limits:
    clause: Annex III, Table 2
    source: secondary
    occupational: &workers {document: ICNIRP 1998, clause: Table 6, source: secondary}
  public-levels: {clause: "Annex III, Table 2", source: secondary}
  workers: *workers
  # The values are secondary; the number of their annex (II) and table (1) is not.
  sar-limits:
    clause: basic restrictions
    source: secondary
    occupational: {document: ICNIRP 1998, clause: basic restrictions, source: secondary}
  pulses:
    clause: pulsed fields
    source: secondary
    occupational: {document: ICNIRP 1998, clause: pulsed fields, source: unconfirmed}
  # As labs apply it.
  field-sums: {document: EN 62311, clause: sum of power density ratios, source: secondary}
  # The constants of Annex IV are secondary; the form of its equations is not.
  result-sums: &annex-iv
    clause: Annex IV
    source: unconfirmed
    occupational: {document: ICNIRP 1998, clause: equations 7 to 10, source: unconfirmed}
  stimulation-sums: *annex-iv
  exemption-sums: {document: EN 62479, clause: several transmitters, source: unconfirmed}
  low-power: {document: EN 62479, clause: "4.2, Annex A", source: secondary}

tables:
  public_levels:
    title: Reference levels for the public
    cite: public-levels
    when: exposure is general
    given: {f: frequency in MHz}
    columns:
      e: {title: Electric field, unit: V/m, gives: e_limit}
      h: {title: Magnetic field, unit: A/m, gives: h_limit}
      b: {title: Flux density, unit: uT}
      s: {title: Power density, unit: W/m^2, gives: density_limit}
    shared_edges: stricter
    bands:
      - {from: 0.003, to: 0.15,   e: 87,            h: 5,              b: 6.25,           s: none}
      - {from: 0.15,  to: 1,      e: 87,            h: 0.73 / f,       b: 0.92 / f,       s: none}
      - {from: 1,     to: 10,     e: 87 / f^0.5,    h: 0.73 / f,       b: 0.92 / f,       s: none}
      - {from: 10,    to: 400,    e: 28,            h: 0.073,          b: 0.092,          s: 2}
      - {from: 400,   to: 2000,   e: 1.375 * f^0.5, h: 0.0037 * f^0.5, b: 0.0046 * f^0.5, s: f / 200}
      - {from: 2000,  to: 300000, e: 61,            h: 0.16,           b: 0.20,           s: 10}

  worker_levels:
    title: Reference levels for workers
    cite: workers
    when: exposure is occupational
    given: {f: frequency in MHz}
    columns:
      e: {title: Electric field, unit: V/m, gives: e_limit}
      h: {title: Magnetic field, unit: A/m, gives: h_limit}
      b: {title: Flux density, unit: uT}
      s: {title: Power density, unit: W/m^2, gives: density_limit}
    shared_edges: stricter
    bands:
      - {from: 0.00082, to: 0.065,  e: 610,       h: 24.4,          b: 30.7,         s: none,   unconfirmed: [b]}
      - {from: 0.065,   to: 1,      e: 610,       h: 1.6 / f,       b: 2.0 / f,      s: none,   unconfirmed: [b]}
      - {from: 1,       to: 10,     e: 610 / f,   h: 1.6 / f,       b: 2.0 / f,      s: none,   unconfirmed: [b]}
      - {from: 10,      to: 400,    e: 61,        h: 0.16,          b: 0.2,          s: 10,     unconfirmed: [b]}
      - {from: 400,     to: 2000,   e: 3 * f^0.5, h: 0.008 * f^0.5, b: 0.01 * f^0.5, s: f / 40, unconfirmed: [b]}
      - {from: 2000,    to: 300000, e: 137,       h: 0.36,          b: 0.45,         s: 50,     unconfirmed: [b]}

  public_stimulation:
    title: Levels for the public that are not averaged over time
    cite: {clause: "Annex IV, constants", source: secondary}
    when: exposure is general
    given: {f: frequency in MHz}
    columns:
      e: {title: Electric field, unit: V/m, gives: e_peak_limit}
      h: {title: Magnetic field, unit: A/m, gives: h_peak_limit}
    bands:
      - {from: 0.003, to: 10, e: 87, h: 5}

  worker_stimulation:
    title: Levels for workers that are not averaged over time
    cite: {document: ICNIRP 1998, clause: equations 7 to 10, source: unconfirmed}
    when: exposure is occupational
    given: {f: frequency in MHz}
    columns:
      e: {title: Electric field, unit: V/m, gives: e_peak_limit}
      h: {title: Magnetic field, unit: A/m, gives: h_peak_limit}
    bands:
      - {from: 0.00082, to: 10, e: 610, h: 24.4}

  public_sar:
    title: SAR limits for the public
    cite: {clause: basic restrictions, source: secondary}
    when: exposure is general
    given: {f: frequency in MHz}
    columns:
      whole_body: {title: Whole body, unit: W/kg}
      head_trunk: {title: Head and trunk over 10 g, unit: W/kg, gives: sar_10g_limit, when: body_part is not limb}
      limbs: {title: Limbs over 10 g, unit: W/kg, gives: sar_10g_limit, when: body_part is limb}
    bands:
      - {from: 0.1, to: 10000, whole_body: 0.08, head_trunk: 2, limbs: 4}

  worker_sar:
    title: SAR limits for workers
    cite: {document: ICNIRP 1998, clause: basic restrictions, source: secondary}
    when: exposure is occupational
    given: {f: frequency in MHz}
    columns:
      whole_body: {title: Whole body, unit: W/kg}
      head_trunk: {title: Head and trunk over 10 g, unit: W/kg, gives: sar_10g_limit, when: body_part is not limb}
      limbs: {title: Limbs over 10 g, unit: W/kg, gives: sar_10g_limit, when: body_part is limb}
    bands:
      - {from: 0.1, to: 10000, whole_body: 0.4, head_trunk: 10, limbs: 20}

  exclusion_levels:
    title: Low-power exclusion levels
    cite: low-power
    given: {f: frequency in MHz}
    columns:
      public: {title: "Public, head and trunk", unit: mW}
      public_limbs: {title: "Public, limbs", unit: mW}
      workers: {title: "Workers, head and trunk", unit: mW}
      worker_limbs: {title: "Workers, limbs", unit: mW}
    bands:
      - {from: 10, to: 300000, public: 20, public_limbs: 40, workers: 100, worker_limbs: 200}

quantities:
  ground_reflection: {title: Factor for a reflection from the ground, cite: customary-ground, value: 2.56}

  averaging_time:
    title: Time over which exposure is averaged
    cite: field-limits
    given: {f: frequency in GHz}
    unit: min
    cases:
      - {when: frequency > 10 GHz, value: 68 / f^1.05}
      - {value: 6}

  exclusion_level:
    title: Low-power exclusion level
    symbol: P_max
    cite: low-power
    unit: mW
    cases:
      - {when: exposure is occupational and body_part is limb, value: exclusion_levels.worker_limbs}
      - {when: exposure is occupational, value: exclusion_levels.workers}
      - {when: body_part is limb, value: exclusion_levels.public_limbs}
      - {value: exclusion_levels.public}

  pulse_density:
    title: Power density within a pulse
    symbol: S_pulse
    cite: pulses
    unit: W/m^2
    cases:
      - {when: results_suffice, value: greatest_result / averaged_duty}
      - {when: not near_body, value: "greatest(greatest_result, predicted_density) / averaged_duty"}
      - {when: body_part is implant, value: greatest_result / averaged_duty}
      - {value: "greatest(greatest_result, density_at_20_cm) / averaged_duty"}

  pulse_limit:
    title: Limit for the power density within a pulse
    symbol: S_pulse,lim
    cite: pulses
    unit: W/m^2
    value: 1000 * density_limit

checks:
  exemption-low-power:
    title: Low-power exclusion
    summary: From 10 MHz up, equipment whose power is at most the exclusion level is excluded at any distance.
    cite: low-power
    grants: exempt
    test: max(power, eirp) <= exclusion_level
    unit: mW
    notes:
      - {code: interpretation, message: The higher of the conducted power and the e.i.r.p. is compared.}
      - code: unconfirmed
        when: passes(exemption-low-power) and max(power, eirp) / averaged_duty > exclusion_level
        cite: {document: EN 62479, clause: averaging time, source: unconfirmed}
        message: >-
          The exclusion rests on an average over time, whose period has not been confirmed. Check against the official
          text: that it is 6 minutes.

  pulse:
    title: Power density within a pulse
    summary: Above 10 MHz the density within a pulse is at most 1000 times the level, whatever exclusion holds.
    cite: pulses
    grants: nothing
    requires:
      - {that: frequency > 10 MHz, otherwise: "{frequency} is not above 10 MHz."}
      - {that: duty_cycle < 100 % or pulse_density > pulse_limit, otherwise: No duty cycle is declared., if_so: The source is pulsed.}
    test: pulse_density <= pulse_limit
    overrules_when: always

sums:
  pulse:
    title: Sum of the densities within pulses
    summary: The pulses of transmitters that send together may coincide. As they need not, their sum shows no excess.
    cite: pulses
    grants: nothing
    requires_a_member: {that: applies(pulse), otherwise: No member is pulsed.}
    terms:
      - {title: density within a pulse, value: ratio(pulse)}
      - {title: not pulsed, when: not applies(pulse), value: 0}
    test: sum_of_terms <= 1
    blocks: a pass

notes:
  short-pulses:
    code: near-field
    caution: always
    when: duty_cycle < 0.1 % and (near_body or separation < near_field_edge) and frequency > 10 MHz and not results_suffice
    cite: pulses
    message: Under a duty cycle of 0.1 % the limit within a pulse may bind, and no prediction shows it this near.

needs:
  instantaneous:
    when: is_exempt and not stimulation_is_settled and max(power, eirp) / averaged_duty > exclusion_level
    even_after: a pass
    cite: stimulation-sums
    message: >-
      The exclusion rests on heating, and the power while sending is over its level. The instantaneous field
      limits must be shown.

# Self-checks, for 'rfexposure rules check'.

intended:
  unread public_levels.b: &flux The magnetic field is compared, and the flux density checks its column.
  unread worker_levels.b: *flux
  unread public_sar.whole_body: &whole-body A device declares no whole-body SAR. The field limits stand for it.
  unread worker_sar.whole_body: *whole-body

jumps:
  public_levels.e: [10, 400]
  public_levels.h: [0.15, 400, 2000]
  public_levels.b: [0.15, 2000]
  worker_levels.e: [400, 2000]

# The columns are rounded separately, some to two digits.
identities:
  - {tables: [public_levels, worker_levels], that: e^2 / 377 = s, within: 5 %}
  - {tables: [public_levels, worker_levels], that: 377 * h^2 = s, within: 5 %}
  - {tables: [public_levels, worker_levels], that: 1.2566 * h = b, within: 2 %}

examples:
  - title: The magnetic level is a little stricter than the density, and still fits its plane wave
    taken_from: 0.16^2 × 377, calculated apart from the engine
    given: {frequency: 2450 MHz}
    expect: {density_at_field_limits: 9.6512 W/m^2, strictest_density_limit: 10.00 W/m^2}

  - title: The averaging time shortens above 10 GHz
    taken_from: calculated apart from the engine
    table:
      - frequency in GHz -> averaging_time in min
      - 10    -> 6.000
      - 10.05 -> 6.029
      - 28    -> 2.056

  - {given: {frequency: 14.2 MHz, reflection: ground}, expect: {reflection_factor: "2.560"}, taken_from: 1.6 squared}

  - title: The electric field beside the density
    taken_from: sqrt(377 x 0.1 W / 4 pi) / 0.2 m, calculated apart from the engine
    given: {frequency: 2450 MHz, eirp: 100 mW, gain: 0 dBi, separation: 20 cm}
    expect: {mpe.e_field: 8.660 V/m, mpe.e_limit: 61.00 V/m}

  - title: Reference levels for the public
    taken_from: the table, calculated apart from the engine
    table:
      - frequency in MHz -> public_levels.e in V/m | public_levels.h in A/m | public_levels.b in uT | public_levels.s in W/m^2
      - 0.00299          -> none                   | none                   | none                  | none
      - 0.003            -> 87.0                   | 5.00                   | 6.25                  | none
      - 0.5              -> 87.0                   | 1.46                   | 1.84                  | none
      - 6.78             -> 33.412                 | 0.10767                | 0.13569               | none
      - 146              -> 28.0                   | 0.0730                 | 0.0920                | 2.00
      - 400              -> 27.5                   | 0.0730                 | 0.0920                | 2.00
      - 900              -> 41.25                  | 0.111                  | 0.138                 | 4.50
      - 2000             -> 61.0                   | 0.160                  | 0.200                 | 10.0
      - 300000           -> 61.0                   | 0.160                  | 0.200                 | 10.0
      - 300001           -> none                   | none                   | none                  | none

  - title: Reference levels for workers
    taken_from: the table, calculated apart from the engine
    table:
      - frequency in MHz -> worker_levels.e in V/m | worker_levels.h in A/m | worker_levels.b in uT | worker_levels.s in W/m^2
      - 0.000819         -> none                   | none                   | none                  | none
      - 0.00082          -> 610                    | 24.4                   | 30.7                  | none
      - 0.5              -> 610                    | 3.20                   | 4.00                  | none
      - 6.78             -> 89.971                 | 0.23599                | 0.29499               | none
      - 146              -> 61.0                   | 0.160                  | 0.200                 | 10.0
      - 400              -> 60.0                   | 0.160                  | 0.200                 | 10.0
      - 900              -> 90.0                   | 0.240                  | 0.300                 | 22.5
      - 2000             -> 134.16                 | 0.35777                | 0.44721               | 50.0
      - 300000           -> 137                    | 0.360                  | 0.450                 | 50.0
      - 300001           -> none                   | none                   | none                  | none

  - title: Levels that are not averaged, for the public
    taken_from: the constants of the sums
    table:
      - frequency in MHz -> public_stimulation.e in V/m | public_stimulation.h in A/m
      - 0.002997         -> none                        |
      - 0.003            -> 87.0                        | 5.00
      - 10               -> 87.0                        |
      - 10.01            -> none                        |

  - title: Levels that are not averaged, for workers
    taken_from: the constants of the sums
    table:
      - frequency in MHz -> worker_stimulation.e in V/m | worker_stimulation.h in A/m
      - 0.00081918       -> none                        |
      - 0.00082          -> 610                         | 24.4
      - 10               -> 610                         |
      - 10.01            -> none                        |

  - title: SAR limits for the public
    taken_from: the table
    table:
      - frequency in MHz -> public_sar.head_trunk in W/kg | public_sar.limbs in W/kg | public_sar.whole_body in W/kg
      - 0.0999           -> none                          |                          |
      - 0.1              -> 2.00                          | 4.00                     | 0.0800
      - 10000            -> 2.00                          |                          |
      - 10010            -> none                          |                          |

  - title: SAR limits for workers
    taken_from: the table
    table:
      - frequency in MHz -> worker_sar.head_trunk in W/kg | worker_sar.limbs in W/kg | worker_sar.whole_body in W/kg
      - 0.0999           -> none                          |                          |
      - 0.1              -> 10.0                          | 20.0                     | 0.400
      - 10000            -> 10.0                          |                          |
      - 10010            -> none                          |                          |

  - title: The frequencies of the low-power exclusion
    taken_from: the table
    table:
      - frequency in MHz -> exclusion_levels.public in mW
      - 9.99             -> none
      - 10               -> 20.0
      - 300000           -> 20.0
      - 300300           -> none

  - title: Each population has its own levels
    taken_from: the table, calculated apart from the engine
    given: {frequency: 10 MHz}
    table:
      - exposure     -> density_limit | e_limit    | h_limit    | e_peak_limit | h_peak_limit
      - general      -> 2.00 W/m^2    | 27.512 V/m | 0.0730 A/m | 87.0 V/m     | 5.00 A/m
      - occupational -> 10.0 W/m^2    | 61.0 V/m   | 0.160 A/m  | 610 V/m      | 24.4 A/m

  - title: The exclusion level is the SAR limit times 10 g
    taken_from: the tables
    given: {frequency: 2450 MHz}
    table:
      - exposure     | body_part -> sar_10g_limit in W/kg | exclusion_level in mW
      - general      | head_body -> 2.00                  | 20.0
      - general      | limb      -> 4.00                  | 40.0
      - occupational | head_body -> 10.0                  | 100
      - occupational | limb      -> 20.0                  | 200

  - title: Near the body, what is not excluded needs a SAR evaluation
    taken_from: calculated apart from the engine
    given: {frequency: 2450 MHz, gain: 0 dBi}
    table:
      - power  | separation -> exemption-low-power | predicted_density in W/m^2 | verdict
      - 20 mW  | 5 mm       -> pass                | none                       | exempt
      - 21 mW  | 5 mm       -> fail                | none                       | evaluation required
      - 100 mW | 20 cm      -> fail                | 0.19894                    | compliant

  - title: A single-board computer at 20 cm
    taken_from: a published EN 62311 report
    given: {frequency: 2412 MHz, power: 15.89 dBm, gain: 1.5 dBi, separation: 20 cm}
    expect: {e-field.value: 6.41 V/m, e-field.limit: 61 V/m, verdict: compliant}

  - title: Low powers and evaluated results add as shares
    taken_from: calculated apart from the engine
    given:
      separation: 5 mm
      transmitters:
        - {name: A, frequency: 2450 MHz, power: 5 mW, gain: 0 dBi}
        - {name: B, frequency: 1900 MHz, evaluated: {sar_10g: 1 W/kg}}
        - {name: C, frequency: 28 GHz, separation: 1 m, evaluated: {power_density: 2 W/m^2}}
    expect: {sums.exemption-sum.value: 0.950, sums.exemption-sum.limit: 1.00, sums.total.value: 0.950, sums.total.limit: 1.00}

  - title: Without a density limit, the greater field ratio is squared
    taken_from: calculated apart from the engine
    given: {frequency: 4 MHz, separation: 1 m, evaluated: {e_field: 20 V/m, h_field: 0.05 A/m}, count: 2}
    expect: {sums.total.value: 0.42278, sums.stimulation-e.value: 0.45977, sums.stimulation-h.value: 0.0200}

  - title: A source enters with no less than its evaluated share
    taken_from: calculated apart from the engine
    given: {frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, separation: 5 mm, count: 2, evaluated: {sar_10g: 1.5 W/kg}}
    expect: {sums.exemption-sum.value: 1.500, sums.total.value: 1.500}

  - title: A density that has no limit of its own is compared as the fields of a plane wave
    taken_from: calculated apart from the engine
    given: {frequency: 6.78 MHz, power: 1 W, gain: 0 dBi, duty_cycle: 25 %, evaluated.power_density: 1 W/m^2}
    expect: {e_field: 19.416 V/m, h_field: 0.051503 A/m}
    table:
      - separation | evaluated.e_field | evaluated.h_field -> e_peak in V/m | h_peak in A/m | verdict
      - 10 m       |                   |                   -> 38.833        | 0.10301       | compliant
      - 1 m        |                   |                   -> 38.833        | 0.10301       | evaluation required
      - 1 m        | 1 V/m             | 0.001 A/m         -> 38.833        | 0.10301       | compliant

  - title: Without a density limit, a prediction's share is that of the stricter field
    taken_from: calculated apart from the engine
    given: {eirp: 100 W, separation: 10 m}
    table:
      - frequency -> predicted_share
      - 0.5 MHz   -> 0.0039636
      - 9.99 MHz  -> 0.039597

  - title: The density within a pulse
    taken_from: calculated apart from the engine
    given: {frequency: 9400 MHz, power: 25 kW, gain: 30 dBi, duty_cycle: 0.04 %}
    table:
      - separation | body_part | evaluated.power_density -> pulse.value in W/m^2 | pulse.limit in W/m^2 | pulse
      - 10 m       |           |                         -> 19894                | 10000                | fail
      - 10 m       |           | 2 W/m^2                 -> 5000                 | 10000                | pass
      - 5 mm       |           |                         -> 4.9736e7             | 10000                | fail
      - 5 mm       | implant   |                         -> none                 | none                 | not applicable

  - title: Where the pulse limit holds, and where it cannot be predicted
    taken_from: the wording of the rule
    given: {eirp: 1 mW, separation: 5 mm}
    table:
      - frequency | duty_cycle -> pulse          | notes.short-pulses
      - 10 MHz    | 0.0999 %   -> not applicable | no
      - 10.01 MHz | 0.0999 %   -> pass           | yes
      - 10.01 MHz | 0.1 %      -> pass           | no
      - 10.01 MHz | 99.5 %     -> pass           | no
      - 10.01 MHz | 100 %      -> not applicable | no

  - title: The instantaneous fields of small antennas add as their bounds
    taken_from: calculated apart from the engine
    given:
      separation: 3 m
      transmitters:
        - {name: A, frequency: 1 MHz, eirp: 1.5 mW, count: 2}
        - {name: B, frequency: 1 MHz, evaluated: {e_field: 8.7 V/m, h_field: 0.01 A/m}}
        - {name: C, frequency: 2450 MHz, eirp: 1 mW}
    expect: {sums.stimulation-near-field.value: 0.92400, sums.stimulation-near-field.limit: 1.00}

  - title: Pulses that may coincide
    taken_from: calculated apart from the engine
    given: {frequency: 9400 MHz, power: 100 kW, gain: 0 dBi, duty_cycle: 0.01 %, separation: 1 m, count: 4}
    expect: {sums.pulse.value: 3.1831, sums.pulse.limit: 1.00, verdict: evaluation required}

  - title: A steady transmitter adds nothing to the pulses
    taken_from: calculated apart from the engine
    given:
      separation: 1 m
      transmitters:
        - {name: A, frequency: 9400 MHz, power: 100 kW, gain: 0 dBi, duty_cycle: 0.01 %}
        - {name: B, frequency: 2450 MHz, eirp: 1 W}
    expect: {sums.pulse.value: 0.79577}

  - title: The exclusion takes the greater of the power and the e.i.r.p.
    taken_from: calculated apart from the engine
    given: {frequency: 900 MHz, power: 10 mW}
    table:
      - gain   -> exemption-low-power.value in mW
      - -3 dBi -> 10.00
      - 3 dBi  -> 19.95
