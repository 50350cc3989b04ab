# yaml-language-server: $schema=../../schemas/rule.schema.json
id: fcc-1.1307
version: 1.3.0
title: Exemptions from routine evaluation
document: 47 CFR
uses: [fcc-peak-separation, fcc-2.1091-2.1093, fcc-1.1310]

jurisdiction:
  name: FCC
  title: United States, Federal Communications Commission
  aliases: [US, USA]
  default_edition: "2021"

edition:
  jurisdiction: FCC
  name: "2021"
  title: FCC 47 CFR 1.1307(b) and 1.1310 (2021)
  summary: >-
    A source that meets any one of three exemptions needs no routine evaluation. Otherwise a portable
    device at or below 6 GHz is judged by SAR, and any other by power density. Sources that send in the
    same averaging period are also judged together.
  cite: {clause: 1.1307(b), source: secondary}
  in_force_from: 2021-05-03
  identifiers: [FCC ID]
  versions:
    KDB 447498 D04: v01, of 29 November 2021
    KDB 447498: D01 v06
    KDB 662911 D01: v02r01
    KDB 680106 D01: edition of 24 October 2023
  shown_units: [mW/cm^2]
  manual_statements:
    - >-
      This equipment meets the FCC limits for exposure to radio frequency energy when it is installed and
      used with at least {separation} between its antenna and any person.

citations:
  peaks: {document: KDB 447498 D04, clause: SPLSR, source: unconfirmed}
  result-sums: {clause: 1.1307(b)(3)(ii)(B), source: primary}
  averaged-power: &available {clause: "1.1307(b)(2), available power", source: primary}
  conducted-power: *available
  plane-wave: {clause: "1.1307(b)(2), plane-wave density", source: primary}
  # The offset of 2.15 dB is from lab reports; the CFR gives the same dipole as 1.64.
  dipole: {clause: "1.1307(b)(2), ERP", source: secondary}
  wavelength: {clause: 1.1307(b)(3)(i)(C), source: primary}

tables:
  erp_20cm:
    title: ERP at 20 cm
    symbol: ERP_20cm
    cite: {clause: 1.1307(b)(3)(i)(B), source: secondary}
    given: {f: frequency in GHz}
    unit: mW
    bands:
      - {from: 0.3, below: 1.5, value: 2040 * f}
      - {from: 1.5, to: 6,      value: 3060}

  erp_threshold:
    title: Threshold ERP
    symbol: ERP_th
    cite: {clause: "1.1307(b)(3)(i)(C), Table 1", source: primary}
    given: {f: frequency in MHz, R: separation in m}
    unit: W
    shared_edges: stricter
    bands:
      - {from: 0.3,  to: 1.34,   value: 1920 * R^2}
      - {from: 1.34, to: 30,     value: 3450 * R^2 / f^2}
      - {from: 30,   to: 300,    value: 3.83 * R^2}
      - {from: 300,  to: 1500,   value: 0.0128 * R^2 * f}
      - {from: 1500, to: 100000, value: 19.2 * R^2}

conditions:
  is_exempt:
    title: An exemption holds
    if_so: An exemption holds.
    cite: {clause: 1.1307(b)(3)(i), source: primary}
    holds: passes(exemption-1mw) or passes(exemption-sar) or passes(exemption-erp)

  on_a_limb:
    title: Worn on a limb, closer than 20 cm
    if_so: The device is worn on a limb, closer than 20 cm.
    summary: From 20 cm the whole body is in the beam.
    cite: {clause: "2.1091(b), 2.1093(b)", source: primary}
    holds: body_part is limb and near_body and separation < 20 cm

  antennas_apart:
    title: The antennas are declared to be at least 2 cm apart
    if_so: The antennas are declared to be at least 2 cm apart.
    if_not: The antennas are not declared to be at least 2 cm apart.
    cite: {clause: 1.1307(b)(3)(ii)(A), source: primary}
    holds: given(antenna_spacing) and antenna_spacing >= 2 cm

quantities:
  x:
    title: Exponent of the SAR-based threshold
    symbol: x
    cite: {clause: 1.1307(b)(3)(i)(B), source: secondary}
    given: {ERP20cm: erp_20cm in mW, f: frequency in GHz}
    value: -log10(60 / (ERP20cm * sqrt(f)))

  pth_distance:
    title: Distance for the SAR-based threshold
    symbol: d
    cite: {clause: 1.1307(b)(3)(i)(B), source: primary}
    unit: cm
    cases:
      - when: separation < 0.5 cm
        value: 0.5 cm
        cite: {document: KDB 447498 D04, clause: distances under 5 mm, source: unconfirmed}
        notes:
          - code: interpretation
            message: The CFR's formula starts at 5 mm. As labs do under the KDB, it is taken at 5 mm.
      - value: separation

  pth:
    title: SAR-based threshold
    symbol: P_th
    cite: {clause: 1.1307(b)(3)(i)(B), source: secondary}
    given: {ERP20cm: erp_20cm in mW, d: pth_distance in cm}
    unit: mW
    cases:
      - {when: separation <= 20 cm, value: ERP20cm * (d / 20)^x}
      - {value: ERP20cm}

  limb_pth:
    title: SAR-based threshold for a limb
    symbol: P_th,limb
    cite: {document: KDB 447498 D04, clause: 2.1.1, source: unconfirmed}
    unit: mW
    value: 2.5 * pth
    notes:
      - code: interpretation
        message: The threshold is multiplied by 2.5 for a limb-worn device. That is KDB guidance, not CFR.

  general_sar_share:
    title: Evaluated SAR over the general population limit
    symbol: r_SAR
    cite: result-sums
    cases:
      - when: given(scaled_sar_10g) and (judged_on_10g or not given(scaled_sar_1g))
        value: scaled_sar_10g / general_sar.extremities
      - when: given(scaled_sar_10g)
        value: max(scaled_sar_1g / general_sar.peak, scaled_sar_10g / general_sar.extremities)
      - value: scaled_sar_1g / general_sar.peak

  general_field_share:
    title: Evaluated fields over the general population limits, squared
    symbol: r_field
    cite: result-sums
    cases:
      - when: decides(e-field) and decides(h-field)
        value: max(e_field / general_mpe.e, h_field / general_mpe.h)^2
      - {when: decides(e-field), value: (e_field / general_mpe.e)^2}
      - {value: (h_field / general_mpe.h)^2}
    notes:
      - {code: interpretation, message: "Field strength ratios are squared before they are added."}

  general_result_share:
    title: Greatest share of the evaluated results, of the general population limits
    symbol: r_ev
    cite: result-sums
    value: >-
      greatest(general_sar_share, result_density / general_mpe.s, (result_e / general_mpe.e)^2,
      (result_h / general_mpe.h)^2)

checks:
  exemption-1mw:
    title: 1 mW exemption
    summary: A source whose available time-averaged power is at most 1 mW is exempt at any distance.
    cite: {clause: 1.1307(b)(3)(i)(A), source: primary}
    grants: exempt
    test: power <= 1 mW
    unit: mW

  exemption-sar:
    title: SAR-based exemption
    summary: >-
      From 0.3 to 6 GHz and up to 40 cm, a source is exempt when the greater of its power and its ERP is at
      most the threshold for its frequency and distance.
    cite: {clause: 1.1307(b)(3)(i)(B), source: primary}
    grants: exempt
    requires:
      - &no-implant
        that: body_part is not implant
        otherwise: An implant may use only the 1 mW exemption.
        if_so: The device is not an implant.
        cite: {clause: 1.1307(b)(3)(i)(A), source: primary}
      - {that: given(erp_20cm), otherwise: "{frequency} is outside 0.3 to 6 GHz.", if_so: The frequency is within 0.3 to 6 GHz.}
      - {that: separation <= 40 cm, otherwise: "{separation} is beyond 40 cm."}
    tests:
      - {when: not on_a_limb, test: "max(power, erp) <= pth"}
      - {when: on_a_limb, test: "max(power, erp) <= limb_pth"}
    unit: mW

  exemption-erp:
    title: MPE-based exemption
    summary: Beyond λ/2π, a source is exempt when its ERP is at most the threshold for its distance.
    cite: {clause: 1.1307(b)(3)(i)(C), source: primary}
    grants: exempt
    requires:
      - *no-implant
      - that: separation >= near_field_edge
        otherwise: "{separation} is closer than λ/2π = {near_field_edge}."
    test: erp <= erp_threshold
    unit: W

sums:
  exemption-1mw:
    title: Several 1 mW sources
    summary: >-
      Sources of at most 1 mW each are exempt together when their antennas are 2 cm apart. Closer than
      that, their powers must add to less than 1 mW.
    cite: {clause: 1.1307(b)(3)(ii)(A), source: primary}
    grants: exempt
    unit: mW
    terms:
      - {title: available power, value: power}
    tests:
      - {when: antennas_apart, test: largest_term <= 1 mW}
      - {when: not antennas_apart, test: sum_of_terms < 1 mW}

  exemption-sum:
    title: Sum of exemption ratios
    summary: >-
      Each source's share of its exemption threshold, or its evaluated share of the general population
      limit, added up, is at most 1. The 1 mW exemption gives no term.
    cite: result-sums
    grants: exempt
    requires: [*no-implant]
    terms:
      - {title: SAR-based exemption, value: ratio(exemption-sar)}
      - {title: MPE-based exemption, value: ratio(exemption-erp)}
      - {title: evaluated SAR, when: decides(sar), value: general_sar_share}
      - {title: evaluated power density, when: decides(mpe) and density_is_evaluated, value: density / general_mpe.s}
      - {title: evaluated fields, when: decides(e-field) or decides(h-field), value: general_field_share}
    at_least:
      - {title: greatest evaluated share, value: general_result_share}
    test: sum_of_terms <= 1
    excludes: [exemption-1mw]
    notes:
      - code: interpretation
        message: A source enters the sum with the smallest of its valid terms, but never with less than its evaluated share.

  total:
    title: Total exposure ratio
    summary: As the sum of exemption ratios, but a predicted power density may be a term too, and so may a power of at most 1 mW.
    cite: {document: KDB 447498 D04, clause: total exposure ratio, source: unconfirmed}
    grants: compliant
    terms:
      - {title: SAR-based exemption, value: ratio(exemption-sar)}
      - {title: MPE-based exemption, value: ratio(exemption-erp)}
      - {title: evaluated SAR, value: ratio(sar)}
      - {title: power density, when: not applies(near-field) and limits_fit_one_wave, value: ratio(mpe)}
      - {title: field strengths, value: field_share}
      - title: power over 1 mW
        when: passes(exemption-1mw) and (given(declared_power) or given(gains)) and (has_field_limits or given(sar_1g_limit))
        value: ratio(exemption-1mw)
        notes:
          - code: interpretation
            message: A source of at most 1 mW enters the total as its power over 1 mW, which bounds its SAR and its power density.
    at_least:
      - {title: greatest evaluated share, value: result_share}
    test: sum_of_terms <= 1
    exceeds_when: never

# Self-checks, for 'rfexposure rules check'.

intended:
  unbounded exemption-1mw: The clause names no frequency. Where no limit exists, a result has a caution.

examples:
  - title: ERP at 20 cm
    taken_from: calculated apart from the engine
    table:
      - frequency in GHz -> erp_20cm in mW
      - 0.299            -> none
      - 0.3              -> 612
      - 1.499            -> 3058.0
      - 1.5              -> 3060
      - 6                -> 3060
      - 6.001            -> none

  - title: Threshold ERP
    taken_from: the table, calculated apart from the engine
    given: {separation: 10 m}
    table:
      - frequency in MHz -> erp_threshold in W
      - 0.299            -> none
      - 0.3              -> 192000
      - 1.34             -> 192000
      - 14.2             -> 1711.0
      - 30               -> 383
      - 146              -> 383
      - 300              -> 383
      - 444              -> 568.32
      - 100000           -> 1920
      - 100001           -> none

  - title: The SAR-based threshold as the FCC prints it
    taken_from: FCC 19-126, Table 1, as quoted by others
    table:
      - frequency in GHz | separation in cm -> pth in mW
      - 0.3              | 0.5              -> 39
      - 0.3              | 2                -> 110
      - 0.45             | 1                -> 44
      - 0.835            | 0.5              -> 9.2
      - 0.835            | 2                -> 66

  - title: The SAR-based threshold at the edges of its distances
    taken_from: calculated apart from the engine
    given: {frequency: 2.48 GHz, power: 1 mW, gain: 0 dBi}
    table:
      - separation in cm | body_part -> exemption-sar.limit in mW
      - 0                |           -> 2.7172
      - 0.499            |           -> 2.7172
      - 0.501            |           -> 2.7276
      - 19.9             |           -> 3030.9
      - 20.1             |           -> 3060
      - 40               |           -> 3060
      - 40.1             |           -> none
      - 0.5              | limb      -> 6.7930
      - 0.5              | implant   -> none

  - title: The limb factor ends at 20 cm
    taken_from: calculated apart from the engine
    given: {frequency: 2.48 GHz, power: 1 mW, gain: 0 dBi, category: portable, body_part: limb}
    table:
      - separation in cm -> exemption-sar.limit in mW
      - 19.9             -> 7577.3
      - 20               -> 3060

  - title: A Bluetooth device at 5 mm
    taken_from: a filed lab report
    given: {frequency: 2480 MHz, power: 3 dBm, gain: 2.64 dBi, separation: 5 mm}
    expect: {x: 1.905, exemption-sar.value: 2.23 mW, exemption-sar.limit: 2.72 mW, verdict: exempt}

  - title: Any one of the three exemptions is enough
    taken_from: calculated apart from the engine
    given: {gain: 0 dBi}
    table:
      - frequency | power    | separation -> exemption-1mw | exemption-sar  | exemption-erp  | verdict
      - 13.56 MHz | 1 mW     | 5 mm       -> pass          | not applicable | not applicable | exempt
      - 13.56 MHz | 1.001 mW | 5 mm       -> fail          | not applicable | not applicable | evaluation required
      - 2450 MHz  | 3 W      | 20 cm      -> fail          | pass           | fail           | exempt
      - 2450 MHz  | 5 W      | 40 cm      -> fail          | fail           | pass           | exempt
      - 2450 MHz  | 5 W      | 20 cm      -> fail          | fail           | fail           | compliant

  - title: Several 1 mW sources
    taken_from: the wording of the rule
    given: {frequency: 13.56 MHz, gain: 0 dBi, separation: 5 mm, count: 2}
    table:
      - power   | antenna_spacing -> sums.exemption-1mw | sums.exemption-1mw.value | sums.exemption-1mw.limit
      - 1 mW    | 2 cm            -> pass               | 1.00 mW                  | 1.00 mW
      - 1 mW    | 1.99 cm         -> fail               | 2.00 mW                  | 1.00 mW
      - 0.5 mW  |                 -> fail               | 1.00 mW                  |
      - 0.49 mW |                 -> pass               | 0.980 mW                 |

  - title: Two equal sources, each with its smallest term
    taken_from: calculated apart from the engine
    given: {frequency: 2450 MHz, gain: 0 dBi, count: 2}
    table:
      - power | separation -> sums.exemption-sum.value | sums.total.value | sums.exemption-sum.limit | sums.total.limit
      - 1 mW  | 5 mm       -> 0.72891                  | 0.72891          | 1.00                     | 1.00
      - 1 W   | 1 m        -> 0.063493                 | 0.015915         |                          |

  - title: A source of at most 1 mW enters the total, if its conducted power is known
    taken_from: calculated apart from the engine
    given: {frequency: 8 GHz, eirp: 0.4 mW, separation: 5 mm, count: 2}
    table:
      - gain  -> sums.exemption-sum | sums.total.value
      - 0 dBi -> not applicable     | 0.800
      - "     -> not applicable     | none"

  - title: Near the body and beyond 40 cm, only the MPE-based term is left
    taken_from: calculated apart from the engine
    given: {frequency: 2450 MHz, eirp: 1 W, separation: 50 cm, category: portable, count: 2}
    expect: {sums.total.value: 0.25397}

  - title: Evaluated SAR is summed against the general limits, even for workers
    taken_from: calculated apart from the engine
    given: {frequency: 2450 MHz, separation: 5 mm, exposure: occupational, count: 2}
    table:
      - body_part | evaluated.sar_1g | evaluated.sar_10g -> sums.exemption-sum.value | sums.total.value
      - head_body | 0.6 W/kg         |                   -> 0.750                    | 0.150
      - head_body | 0.6 W/kg         | 1.8 W/kg          -> 0.900                    | 0.180
      - limb      |                  | 1 W/kg            -> 0.500                    | 0.100

  - title: So are evaluated densities and fields
    taken_from: calculated apart from the engine
    given: {frequency: 146 MHz, separation: 1 m, exposure: occupational}
    table:
      - count | evaluated.power_density | evaluated.e_field | evaluated.h_field -> sums.exemption-sum.value
      - 2     | 0.05 mW/cm^2            |                   |                   -> 0.500
      - 2     |                         | 11 V/m            | 0.04 A/m          -> 0.60049
      - 2     |                         | 11 V/m            |                   -> 0.320
      - 2     |                         |                   | 0.02 A/m          -> 0.15012

  - title: Evaluated fields in the total
    taken_from: calculated apart from the engine
    given: {frequency: 146 MHz, separation: 1 m, evaluated: {e_field: 11 V/m}, count: 2}
    expect: {sums.total.value: 0.320}

  - title: A source enters with no less than its evaluated share
    taken_from: calculated apart from the engine
    given: {frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, separation: 5 mm, count: 2, evaluated: {sar_1g: 1.2 W/kg}}
    expect: {sums.exemption-sum.value: 1.500, sums.total.value: 1.500}

  - title: That share is of the general population limits
    taken_from: calculated apart from the engine
    given: {frequency: 146 MHz, exposure: occupational}
    table:
      - evaluated.e_field | evaluated.h_field -> general_result_share
      - 11 V/m            | 0.01 A/m          -> 0.1600
      - 1 V/m             | 0.04 A/m          -> 0.30024

  - title: An evaluated excess decides over an exemption
    taken_from: the wording of the rule
    given: {frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, separation: 5 mm}
    table:
      - evaluated.sar_1g -> notes.evaluated-over-exemption
      - 1.595 W/kg       -> no
      - 1.605 W/kg       -> yes

  - title: An exemption stands over a predicted excess, with a caution
    taken_from: calculated apart from the engine
    given: {frequency: 60 GHz, power: 1 mW, separation: 1 cm}
    table:
      - gain        -> predicted_share | notes.exempt-over-prediction | verdict
      - 12.5 linear -> 0.99472         | no                           | exempt
      - 12.6 linear -> 1.0027          | yes                          | exempt

  - title: A field strength measured in a beam gives no EIRP
    taken_from: calculated apart from the engine; the far fields start at 41.07 m, and at 25.52 m or more
    given: {frequency: 14.25 GHz, field_strength: 1 V/m, gain: 43 dBi, separation: 3 m}
    table:
      - measured_at | diameter -> eirp in W | needs.measured-further-off
      - 41.0 m      | 1.2 m    -> none      | yes
      - 41.1 m      | 1.2 m    -> 56.307    | no
      - 25.5 m      |          -> none      | yes
      - 25.6 m      |          -> 21.845    | no

  - title: An exemption near the body, over a density that is too high at 20 cm
    taken_from: calculated apart from the engine
    given: {frequency: 2450 MHz, power: 1 mW}
    table:
      - separation | gain        -> notes.exempt-over-prediction-further-off
      - 19.9 cm    | 5010 linear -> no
      - 19.9 cm    | 5040 linear -> yes

  - title: A pass that rests on a gain below 0 dBi, near the body
    taken_from: calculated apart from the engine
    given: {frequency: 28 GHz, power: 6 W, gain: -10 dBi}
    table:
      - separation -> notes.low-gain
      - 19.9 cm    -> yes
      - 20 cm      -> no

  - title: A peak SAR at a power that could heat the whole body
    taken_from: the wording of the rule
    given: {frequency: 900 MHz, gain: 0 dBi, separation: 5 mm, evaluated: {sar_1g: 1 W/kg}}
    table:
      - power  -> notes.whole-body
      - 5 W    -> no
      - 5.01 W -> yes

  - title: A field strength measured inside λ/2π
    taken_from: the wording of the rule
    given: {frequency: 915 MHz, field_strength: 1 V/m, measured_at: 5 cm}
    expect: {notes.measured-too-near: yes}

  - title: A SAR found with a higher gain
    taken_from: the wording of the rule
    given: {frequency: 915 MHz, power: 1 W, gain: 0 dBi, evaluated: {sar_1g: 1 W/kg, at: {gain: 12 dBi}}}
    expect: {notes.sar-of-another-antenna: yes}

  - title: Evaluated fields as shares of the general population limits
    taken_from: calculated apart from the engine
    given: {separation: 1 m}
    table:
      - frequency | evaluated.e_field | evaluated.h_field -> general_field_share
      - 13.56 MHz | 30 V/m            | 0.05 A/m          -> 0.24373
      - 146 MHz   | 10 V/m            |                   -> 0.13223
      - 146 MHz   |                   | 0.03 A/m          -> 0.16889

  - title: A limb at 2.5 × 60 / √4 mW is exempt
    taken_from: calculated apart from the engine
    given: {frequency: 4 GHz, power: 75 mW, gain: -3 dBi, separation: 2 cm, body_part: limb}
    expect: {exemption-sar.value: 75.00 mW, exemption-sar.limit: 75.00 mW, exemption-sar: pass}

  - title: A value exactly at its threshold is exempt
    taken_from: calculated apart from the engine
    given: {frequency: 2450 MHz}
    table:
      - power   | gain     | separation | body_part -> exemption-sar.value in mW | exemption-sar | exemption-erp
      - 3060 mW | 0 dBi    | 20 cm      |           -> 3060                      | pass          |
      - 100 mW  | 5.15 dBi | 10 cm      | limb      -> 199.5                     | pass          |
      - 19.2 W  | 2.15 dBi | 1 m        |           ->                           |               | pass
