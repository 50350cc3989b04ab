# yaml-language-server: $schema=../../schemas/rule.schema.json
id: au-rps-s-1
version: 1.3.0
title: Reference levels, SAR limits and the low-power exclusion
document: ARPANSA RPS S-1
uses: [common-country]
replaces: [ground_reflection, fields_add]

# The reference levels have been seen in an implementation of RPS S-1. The SAR limits and the sums are those of
# ICNIRP 2020, and that RPS S-1 repeats them unchanged is unconfirmed.

jurisdiction:
  name: AU
  title: Australia, ARPANSA and ACMA
  aliases: [Australia, ARPANSA, ACMA]

edition:
  name: rps-s-1
  title: ARPANSA RPS S-1 (Rev. 1)
  summary: >-
    Low-power equipment is excluded. Other equipment must meet both the whole-body and the local reference
    levels or, closer than 20 cm, needs a SAR evaluation.
  # Only the month is known.
  cite: {clause: month of publication, source: secondary}
  in_force_from: 2021-02-01
  manual_statements:
    - >-
      This equipment meets the ARPANSA RPS S-1 limits for exposure to radio frequency fields when it is
      installed and used with at least {separation} between its antenna and any person.

citations:
  averaged-power: {document: ARPANSA advisory note to RPS S-1, clause: Table 1, source: primary}
  low-power: {document: ARPANSA advisory note to RPS S-1, clause: Table 1, source: primary}
  field-limits: {clause: Tables 4 and 5, source: secondary}
  whole-body: {clause: Table 4, source: secondary}
  local: {clause: Table 5, source: secondary}
  peak: {clause: Table 7, source: secondary}
  sar-limits: {clause: Table 1, source: unconfirmed}
  field-sums: &heating-sums {document: ICNIRP 2020, clause: equations 3 and 4, source: unconfirmed}
  result-sums: *heating-sums
  stimulation-sums: {document: ICNIRP 2020, clause: summation for Table 8, source: unconfirmed}

tables:
  public_whole_body:
    title: Whole-body levels for the public, over 30 minutes
    summary: Where the instantaneous electric level is the lower, there is none for heating.
    cite: whole-body
    when: exposure is general
    given: {f: frequency in MHz}
    columns: &whole-body-levels
      e: {title: Electric field, symbol: E_wb, unit: V/m, gives: e_limit}
      h: {title: Magnetic field, symbol: H_wb, unit: A/m, gives: h_limit}
      s: {title: Power density, symbol: S_wb, unit: W/m^2, gives: density_limit}
    bands:
      - {from: 0.1,   to: 6.27,   e: none,          h: 2.2 / f,        s: none}
      - {above: 6.27, to: 30,     e: 300 / f^0.7,   h: 2.2 / f,        s: none}
      - {above: 30,   to: 400,    e: 27.7,          h: 0.073,          s: 2}
      - {above: 400,  to: 2000,   e: 1.375 * f^0.5, h: 0.0037 * f^0.5, s: f / 200}
      - {above: 2000, to: 300000, e: none,          h: none,           s: 10}

  worker_whole_body:
    title: Whole-body levels for workers, over 30 minutes
    cite: whole-body
    when: exposure is occupational
    given: {f: frequency in MHz}
    columns: *whole-body-levels
    bands:
      - {from: 0.1,    to: 6.943,  e: none,        h: 4.9 / f,       s: none}
      - {above: 6.943, to: 30,     e: 660 / f^0.7, h: 4.9 / f,       s: none}
      - {above: 30,    to: 400,    e: 61,          h: 0.16,          s: 10}
      - {above: 400,   to: 2000,   e: 3 * f^0.5,   h: 0.008 * f^0.5, s: f / 40}
      - {above: 2000,  to: 300000, e: none,        h: none,          s: 50}

  public_local:
    title: Local levels for the public, over 6 minutes
    cite: local
    when: exposure is general
    given: {f: frequency in MHz, fG: frequency in GHz}
    columns: &local-levels
      e: {title: Electric field, symbol: E_local, unit: V/m, gives: e_limit}
      h: {title: Magnetic field, symbol: H_local, unit: A/m, gives: h_limit}
      s: {title: Power density, symbol: S_local, unit: W/m^2, gives: density_limit}
    bands:
      - {above: 0.233, to: 10,        e: none,          h: 4.9 / f,         s: none}
      - {above: 10,    to: 30,        e: 671 / f^0.7,   h: 4.9 / f,         s: none}
      - {above: 30,    to: 400,       e: 62,            h: 0.163,           s: 10}
      - {above: 400,   to: 2000,      e: 4.72 * f^0.43, h: 0.0123 * f^0.43, s: 0.058 * f^0.86}
      - {above: 2000,  to: 6000,      e: none,          h: none,            s: 40}
      - {above: 6000,  below: 300000, e: none,          h: none,            s: 55 / fG^0.177}
      - {from: 300000, to: 300000,    e: none,          h: none,            s: 20}

  worker_local:
    title: Local levels for workers, over 6 minutes
    cite: local
    when: exposure is occupational
    given: {f: frequency in MHz, fG: frequency in GHz}
    columns: *local-levels
    bands:
      - {above: 0.135, to: 10,        e: none,           h: 10.8 / f,        s: none}
      - {above: 10,    to: 30,        e: 1504 / f^0.7,   h: 10.8 / f,        s: none}
      - {above: 30,    to: 400,       e: 139,            h: 0.36,            s: 50}
      - {above: 400,   to: 2000,      e: 10.58 * f^0.43, h: 0.0274 * f^0.43, s: 0.29 * f^0.86}
      - {above: 2000,  to: 6000,      e: none,           h: none,            s: 200}
      - {above: 6000,  below: 300000, e: none,           h: none,            s: 275 / fG^0.177}
      - {from: 300000, to: 300000,    e: none,           h: none,            s: 100}

  peak_levels:
    title: Instantaneous levels
    cite: peak
    given: {f: frequency in MHz}
    columns:
      public_e: {title: "Public, electric field", unit: V/m, gives: e_peak_limit, when: exposure is general}
      public_h: {title: "Public, magnetic field", unit: A/m, gives: h_peak_limit, when: exposure is general}
      worker_e: {title: "Workers, electric field", unit: V/m, gives: e_peak_limit, when: exposure is occupational}
      worker_h: {title: "Workers, magnetic field", unit: A/m, gives: h_peak_limit, when: exposure is occupational}
    bands:
      - {from: 0.1, to: 10, public_e: 83, public_h: 21, worker_e: 170, worker_h: 80}

  local_sar:
    title: Local SAR limits over 10 g
    cite: sar-limits
    given: {f: frequency in MHz}
    columns:
      public: {title: "Public, head and torso", unit: W/kg, gives: sar_10g_limit,
               when: exposure is general and body_part is not limb}
      public_limbs: {title: "Public, limbs", unit: W/kg, gives: sar_10g_limit, when: exposure is general and body_part is limb}
      workers: {title: "Workers, head and torso", unit: W/kg, gives: sar_10g_limit,
                when: exposure is occupational and body_part is not limb}
      worker_limbs: {title: "Workers, limbs", unit: W/kg, gives: sar_10g_limit, when: exposure is occupational and body_part is limb}
    bands:
      - {from: 0.1, to: 6000, public: 2, public_limbs: 4, workers: 10, worker_limbs: 20}

  exclusion_levels:
    title: Low-power exclusion levels
    cite: low-power
    given: {f: frequency in MHz}
    columns:
      public: {title: General public, unit: mW}
      workers: {title: Occupational, unit: mW}
    bands:
      - {from: 0.1,    to: 6000,   public: 20, workers: 100, unconfirmed: [public]}
      - {above: 6000,  to: 30000,  public: 8,  workers: 40,  unconfirmed: [public]}
      - {above: 30000, to: 300000, public: 4,  workers: 20,  unconfirmed: [public]}

conditions:
  fields_add:
    title: In a sum, both squared field ratios count where there is no density limit
    if_so: In a sum, both squared field ratios count, as there is no density limit.
    cite: field-sums
    holds: not given(density_limit)

quantities:
  ground_reflection: {title: Factor for a reflection from the ground, cite: customary-ground, value: 2.56}

  exclusion_level:
    title: Low-power exclusion level
    symbol: P_max
    cite: low-power
    unit: mW
    cases:
      - {when: exposure is occupational, value: exclusion_levels.workers}
      - {value: exclusion_levels.public}

checks:
  exemption-low-power:
    title: Low-power exclusion
    summary: No evaluation is needed when the mean power delivered to the antenna is at most the exclusion level.
    cite: low-power
    grants: exempt
    requires:
      - when: category is fixed
        that: never
        otherwise: The exclusion is for mobile and portable equipment, and this is fixed.
        cite: {document: ARPANSA advisory note to RPS S-1, clause: scope, source: unconfirmed}
    test: power <= exclusion_level
    unit: mW

  exclusion-while-sending:
    title: Power while sending
    summary: >-
      The exclusion rests on heating. Where an instantaneous limit has not been shown to be met, it holds only for a
      source that is within the level without its duty cycle.
    cite: peak
    grants: nothing
    requires:
      - {that: is_exempt and not stimulation_is_settled, otherwise: No exclusion stands in for an instantaneous limit.}
    test: power / averaged_duty <= exclusion_level
    unit: mW
    blocks: a pass

sums:
  stimulation:
    title: Sum of the greater instantaneous field ratios
    summary: Each source adds the greater of its electric and its magnetic ratio. The sum is at most 1.
    cite: stimulation-sums
    grants: nothing
    requires_a_member: {that: applies(instantaneous), otherwise: No member has a field to compare with an instantaneous limit.}
    terms:
      - {title: instantaneous field ratio, value: ratio(instantaneous)}
      - {title: nothing to compare, when: not applies(instantaneous), value: 0}
    test: sum_of_terms <= 1
    adds: fields
    blocks: a pass

notes:
  short-pulses:
    code: interpretation
    caution: always
    # They cannot bind where continuous transmission would be excluded, or within the reference levels.
    when: >-
      duty_cycle < 0.1 % and not (passes(exemption-low-power) and power / averaged_duty <= exclusion_level)
      and not (given(known_share) and known_share <= averaged_duty)
    cite: {clause: Table 6, source: unconfirmed}
    message: Under a duty cycle of 0.1 % the limits for brief exposure may bind. They are not checked here.
  reactive-near-field:
    code: near-field
    caution: always
    when: density_is_evaluated and separation < near_field_edge and frequency > 2 GHz
    cite: {document: ICNIRP 2020, clause: notes to Table 6, source: secondary}
    message: >-
      Above 2 GHz, reference levels do not settle an exposure inside λ/2π = {near_field_edge}. The basic restriction
      must be assessed.

needs:
  instantaneous:
    when: fails(exclusion-while-sending)
    cite: peak
    message: >-
      The exclusion rests on heating, and the power while sending is over its level. The instantaneous field
      limits must be shown.

# Self-checks, for 'rfexposure rules check'.

jumps:
  public_whole_body.h: [400]
  worker_whole_body.e: [400]
  worker_whole_body.h: [30]
  exclusion_levels.public: [6000, 30000]
  exclusion_levels.workers: [6000, 30000]

# The columns are rounded separately, some to two digits.
identities:
  - {tables: [public_whole_body, worker_whole_body], that: e^2 / 377 = s, within: 5 %}
  - {tables: [public_whole_body, worker_whole_body], that: 377 * h^2 = s, within: 5 %}
  - {tables: [public_local, worker_local], that: e^2 / 377 = s, within: 5 %}
  - {tables: [public_local, worker_local], that: 377 * h^2 = s, within: 5 %}
  - {tables: [exclusion_levels], that: 5 * public = workers, within: 0 %}

examples:
  - {given: {frequency: 14.2 MHz, reflection: ground}, expect: {reflection_factor: "2.560"}, taken_from: 1.6 squared}

  - title: Whole-body levels for the public
    taken_from: the table, calculated apart from the engine
    table:
      - frequency in MHz -> public_whole_body.e in V/m | public_whole_body.h in A/m | public_whole_body.s in W/m^2
      - 0.0999           -> none                       | none                       | none
      - 0.1              -> none                       | 22.0                       | none
      - 6.27             -> none                       | 0.35088                    | none
      - 6.28             -> 82.899                     | 0.35032                    | none
      - 13.56            -> 48.366                     | 0.16224                    | none
      - 30               -> 27.742                     | 0.073333                   | none
      - 400              -> 27.7                       | 0.0730                     | 2.00
      - 900              -> 41.25                      | 0.111                      | 4.50
      - 2000             -> 61.492                     | 0.16547                    | 10.0
      - 300000           -> none                       | none                       | 10.0
      - 300001           -> none                       | none                       | none

  - title: Whole-body levels for workers
    taken_from: the table, calculated apart from the engine
    table:
      - frequency in MHz -> worker_whole_body.e in V/m | worker_whole_body.h in A/m | worker_whole_body.s in W/m^2
      - 0.0999           -> none                       | none                       | none
      - 0.1              -> none                       | 49.0                       | none
      - 6.943            -> none                       | 0.70575                    | none
      - 6.944            -> 169.99                     | 0.70565                    | none
      - 13.56            -> 106.41                     | 0.36136                    | none
      - 30               -> 61.032                     | 0.16333                    | none
      - 400              -> 61.0                       | 0.160                      | 10.0
      - 900              -> 90.0                       | 0.240                      | 22.5
      - 2000             -> 134.16                     | 0.35777                    | 50.0
      - 300000           -> none                       | none                       | 50.0
      - 300001           -> none                       | none                       | none

  - title: Local levels for the public
    taken_from: a reprint of ICNIRP 2020 Table 6, calculated apart from the engine
    table:
      - frequency in MHz -> public_local.e in V/m | public_local.h in A/m | public_local.s in W/m^2
      - 0.233            -> none                  | none                  | none
      - 0.234            -> none                  | 20.940                | none
      - 10               -> none                  | 0.490                 | none
      - 10.01            -> 133.79                | 0.48951               | none
      - 30               -> 62.049                | 0.16333               | none
      - 400              -> 62.0                  | 0.163                 | 10.0
      - 900              -> 87.956                | 0.22921               | 20.141
      - 2000             -> 123.99                | 0.32311               | 40.023
      - 6000             -> none                  | none                  | 40.0
      - 28000            -> none                  | none                  | 30.494
      - 300000           -> none                  | none                  | 20.0
      - 300001           -> none                  | none                  | none

  - title: Local levels for workers
    taken_from: a reprint of ICNIRP 2020 Table 6, calculated apart from the engine
    table:
      - frequency in MHz -> worker_local.e in V/m | worker_local.h in A/m | worker_local.s in W/m^2
      - 0.135            -> none                  | none                  | none
      - 0.136            -> none                  | 79.412                | none
      - 10               -> none                  | 1.08                  | none
      - 10.01            -> 299.88                | 1.0789                | none
      - 30               -> 139.08                | 0.360                 | none
      - 400              -> 139                   | 0.360                 | 50.0
      - 900              -> 197.16                | 0.51059               | 100.70
      - 2000             -> 277.93                | 0.71977               | 200.12
      - 6000             -> none                  | none                  | 200
      - 28000            -> none                  | none                  | 152.47
      - 300000           -> none                  | none                  | 100
      - 300001           -> none                  | none                  | none

  - title: Instantaneous levels
    taken_from: the table
    table:
      - frequency in MHz -> peak_levels.public_e in V/m
      - 0.0999           -> none
      - 0.1              -> 83.0
      - 10               -> 83.0
      - 10.01            -> none

  - title: The frequencies of the SAR limits
    taken_from: the table
    table:
      - frequency in MHz -> local_sar.public in W/kg
      - 0.0999           -> none
      - 0.1              -> 2.00
      - 6000             -> 2.00
      - 6006             -> none

  - title: Low-power exclusion levels
    taken_from: the table
    table:
      - frequency in MHz -> exclusion_levels.public in mW | exclusion_levels.workers in mW
      - 0.0999           -> none                          | none
      - 0.1              -> 20.0                          | 100
      - 6000             -> 20.0                          | 100
      - 30000            -> 8.00                          | 40.0
      - 300000           -> 4.00                          | 20.0
      - 300001           -> none                          | none

  - title: Each population has its own levels
    taken_from: the table, calculated apart from the engine
    table:
      - frequency | exposure     -> density_limit | e_limit    | h_limit    | e_peak_limit | h_peak_limit
      - 8 MHz     | general      -> none          | 69.977 V/m | 0.275 A/m  | 83.0 V/m     | 21.0 A/m
      - 8 MHz     | occupational -> none          | 153.95 V/m | 0.6125 A/m | 170 V/m      | 80.0 A/m
      - 146 MHz   | general      -> 2.00 W/m^2    | 27.7 V/m   | 0.0730 A/m | none         | none
      - 146 MHz   | occupational -> 10.0 W/m^2    | 61.0 V/m   | 0.160 A/m  | none         | none

  - title: SAR limits and exclusion levels
    taken_from: the tables
    given: {frequency: 2450 MHz}
    table:
      - exposure     | body_part -> sar_10g_limit in W/kg | exclusion_level in mW
      - general      | head_body -> 2.00                  | 20.0
      - general      | limb      -> 4.00                  | 20.0
      - occupational | head_body -> 10.0                  | 100
      - occupational | limb      -> 20.0                  | 100

  - title: Near the body, what is not excluded needs a SAR evaluation
    taken_from: calculated apart from the engine
    given: {frequency: 2450 MHz, gain: 0 dBi}
    table:
      - power  | separation -> exemption-low-power | predicted_density in W/m^2 | verdict
      - 20 mW  | 5 mm       -> pass                | none                       | exempt
      - 21 mW  | 5 mm       -> fail                | none                       | evaluation required
      - 100 mW | 20 cm      -> fail                | 0.19894                    | compliant

  - title: Low powers and evaluated results add as shares
    taken_from: calculated apart from the engine
    given:
      separation: 5 mm
      transmitters:
        - {name: A, frequency: 2450 MHz, power: 5 mW, gain: 0 dBi}
        - {name: B, frequency: 1900 MHz, evaluated: {sar_10g: 1 W/kg}}
        - {name: C, frequency: 28 GHz, separation: 1 m, evaluated: {power_density: 2 W/m^2}}
    expect: {sums.exemption-sum.value: 0.950, sums.exemption-sum.limit: 1.00, sums.total.value: 0.950, sums.total.limit: 1.00}

  - title: Up to 30 MHz both squared field ratios count
    taken_from: calculated apart from the engine
    given: {frequency: 13.56 MHz, separation: 1 m, evaluated: {e_field: 20 V/m, h_field: 0.05 A/m}, count: 2}
    expect: {sums.total.value: 0.53194}

  - title: An excluded transmitter does not hide the instantaneous fields of the others
    taken_from: calculated apart from the engine
    given:
      separation: 1 m
      transmitters:
        - {name: A, frequency: 1 MHz, evaluated: {e_field: 45 V/m, h_field: 0.1 A/m}, count: 2}
        - {name: B, frequency: 1 MHz, power: 1 mW, gain: 0 dBi, separation: 5 mm}
    expect: {sums.stimulation-e.value: 1.0843, verdict: exceeds limit}

  - title: A source enters with no less than its evaluated share
    taken_from: calculated apart from the engine
    given: {frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, separation: 5 mm, count: 2, evaluated: {sar_10g: 1.5 W/kg}}
    expect: {sums.exemption-sum.value: 1.500, sums.total.value: 1.500}

  - title: One source's electric and another's magnetic field add
    taken_from: calculated apart from the engine
    given:
      separation: 1 m
      transmitters:
        - {name: A, frequency: 125 kHz, evaluated: {e_field: 49.8 V/m, h_field: 0.1 A/m}}
        - {name: B, frequency: 125 kHz, evaluated: {e_field: 1 V/m, h_field: 10.5 A/m}}
        - {name: C, frequency: 2450 MHz, eirp: 1 mW}
    expect: {sums.stimulation.value: 1.100, sums.stimulation.limit: 1.00, verdict: evaluation required}

  - title: Cautions
    taken_from: the wording of the rule
    given: {separation: 2 cm, evaluated.power_density: 1 W/m^2, eirp: 1 W}
    table:
      - frequency | duty_cycle -> notes.short-pulses | notes.reactive-near-field
      - 2 GHz     | 0.1 %      -> no                 | no
      - 2.001 GHz | 0.0999 %   -> yes                | yes

  - title: The exclusion is not for fixed equipment, nor for an instantaneous field
    taken_from: calculated apart from the engine
    given: {gain: 0 dBi}
    table:
      - frequency | power | duty_cycle | separation | category -> exemption-low-power | verdict
      - 5800 MHz  | 20 mW |            | 20 cm      | fixed    -> not applicable      | compliant
      - 1 MHz     | 100 W | 0.01 %     | 30 cm      |          -> pass                | exceeds limit
      - 1 MHz     | 100 W | 0.01 %     | 5 mm       |          -> pass                | evaluation required
      - 1 MHz     | 20 mW | 0.01 %     | 5 mm       |          -> pass                | exempt

  - title: The power while sending
    taken_from: calculated apart from the engine
    given: {frequency: 1 MHz, power: 30 mW, duty_cycle: 50 %, gain: 0 dBi, separation: 5 mm}
    expect: {exclusion-while-sending.ratio: 1.500, verdict: evaluation required}

  - title: Without a density limit, a prediction's share is that of the stricter field
    taken_from: calculated apart from the engine
    given: {eirp: 100 W, separation: 10 m}
    table:
      - frequency -> predicted_share
      - 5 MHz     -> 0.0010903
      - 27 MHz    -> 0.033636

  - title: Two evaluated fields that pass one by one
    taken_from: calculated apart from the engine
    given: {frequency: 13.56 MHz, separation: 1 m, evaluated.e_field: 34.2 V/m}
    table:
      - evaluated.h_field -> field_share | notes.both-fields-count
      - 0.1144 A/m        -> 0.997       | no
      - 0.1150 A/m        -> 1.002       | yes

  - title: The exclusion is on the power into the antenna, and its ratio does not hide a high gain
    taken_from: calculated apart from the engine
    given: {frequency: 2450 MHz, power: 1 mW, gain: 30 dBi, separation: 20 cm, count: 2}
    expect: {sums.exemption-sum.value: 0.1000, sums.total.value: 0.39789}
