# yaml-language-server: $schema=../../schemas/rule.schema.json
id: fcc-kdb-447498-v06
version: 1.3.0
title: SAR test exclusion
document: KDB 447498 D01 v06
uses: [fcc-peak-separation, fcc-2.1091-2.1093, fcc-1.1310]
replaces: [peak_sar]

edition:
  jurisdiction: FCC
  name: kdb-447498-v06
  aliases: [v06]
  title: FCC KDB 447498 D01 v06
  summary: >-
    A portable device needs no SAR test when its conducted power is within the exclusion threshold. A
    mobile device is judged by power density. This procedure is used as a whole, never mixed with the
    exemptions of 2021.
  # No last day is set, because none is known.
  cite: {clause: date of issue, source: secondary}
  in_force_from: 2015-10-23
  superseded_by: "2021"
  superseded_note: Labs still used v06 in April 2026, but whether the FCC accepts it today is unconfirmed.
  identifiers: [FCC ID]
  versions:
    KDB 447498 D01 v06: of 23 October 2015
    KDB 447498: D01 v06
    KDB 662911 D01: v02r01
    KDB 680106 D01: edition of 24 October 2023
  shown_units: [mW/cm^2]
  manual_statements:
    - >-
      This equipment meets the FCC limits for exposure to radio frequency energy when it is installed and
      used with at least {separation} between its antenna and any person.

citations:
  averaged-power: &averaged {clause: 4.3.1, source: secondary}
  conducted-power: *averaged
  # The criterion is secondary, but not the number of its section (4.3.2 a).
  result-sums: {clause: simultaneous SAR sum, source: secondary}
  index: {clause: 4.3.1 a), source: secondary}
  estimate: {clause: 4.3.2 b), source: unconfirmed}
  # The ratio and its limits are secondary, but not the number of their section (4.3.2 c).
  peaks: {clause: SPLSR, source: secondary}

tables:
  power_per_mm:
    title: Power allowed for each millimetre beyond 50 mm
    symbol: k
    cite: {clause: 4.3.1 b), source: secondary}
    given: {f: frequency in MHz}
    unit: mW
    bands:
      - {from: 100,   to: 1500, value: f / 150}
      - {above: 1500, to: 6000, value: 10}

conditions:
  is_exempt:
    title: An exemption holds
    if_so: The SAR test exclusion holds.
    cite: {clause: 4.3.1, source: secondary}
    holds: passes(sar-exclusion)

quantities:
  index_limit:
    title: Numeric threshold
    symbol: N
    cite: index
    cases:
      - {when: body_part is limb, value: 7.5}
      - {value: 3.0}

  test_distance:
    title: Test separation distance
    symbol: d
    cite: index
    unit: mm
    value: max(separation, 5 mm)

  exclusion_index:
    title: Exclusion index
    symbol: I
    summary: Power and distance are rounded to whole mW and mm, and the result to one decimal.
    cite: index
    given: {P: power in mW, d: test_distance in mm, f: frequency in GHz}
    value: round(round(P) / round(d) * sqrt(f), 1)
    notes:
      - code: interpretation
        message: The index is rounded as the procedure says, with ties going up. Most labs print it unrounded.

  unrounded_index:
    title: Exclusion index without rounding
    symbol: I_0
    cite: index
    given: {P: power in mW, d: test_distance in mm, f: frequency in GHz}
    value: P / d * sqrt(f)

  index_power:
    title: Power at which the unrounded index meets the threshold
    symbol: P_th
    cite: index
    given: {N: index_limit, d: test_distance in mm, f: frequency in GHz}
    unit: mW
    value: N * d / sqrt(f)

  threshold_beyond_50mm:
    title: Power threshold beyond 50 mm
    symbol: P_th
    cite: {clause: 4.3.1 b), source: secondary}
    given: {N: index_limit, d: separation in mm, f: frequency in GHz, k: power_per_mm in mW}
    unit: mW
    value: N * 50 / sqrt(f) + (d - 50) * k

  threshold_below_100mhz:
    title: Power threshold below 100 MHz
    symbol: P_th
    cite: {clause: 4.3.1 c), source: secondary}
    given: {N: index_limit, d: separation in mm, f: frequency in MHz}
    unit: mW
    cases:
      - when: separation > 50 mm
        value: (N * 50 / sqrt(0.1) + (d - 50) * 100 / 150) * (1 + log10(100 / f))
        cite: {clause: 4.3.1 c) 1), source: secondary}
      - value: 0.5 * N * 50 / sqrt(0.1) * (1 + log10(100 / f))
        cite: {clause: 4.3.1 c) 2), source: secondary}
        notes:
          - code: interpretation
            cite: {clause: Appendix C, source: unconfirmed}
            message: The threshold is read as rising below 100 MHz, as in the appendix, and not as flat.

  estimated_sar:
    title: Estimated SAR
    symbol: SAR_est
    cite: estimate
    given: {P: power in mW, d: test_distance in mm, f: frequency in GHz}
    unit: W/kg
    cases:
      - {when: separation <= 50 mm and body_part is limb, value: P / d * sqrt(f) / 18.75}
      - {when: separation <= 50 mm, value: P / d * sqrt(f) / 7.5}
      - {when: body_part is limb, value: 1.0}
      - {value: 0.4}

  peak_sar:
    title: Peak SAR
    symbol: SAR
    cite: peaks
    unit: W/kg
    cases:
      - {when: passes(sar-exclusion) and not (has_sar_result or has_field_result), value: estimated_sar}
      - {value: governing_sar}

  estimated_share:
    title: Estimated SAR over its limit
    symbol: r
    cite: result-sums
    cases:
      - {when: body_part is limb, value: estimated_sar / sar_10g_limit}
      - {value: estimated_sar / sar_1g_limit}

checks:
  sar-exclusion:
    title: SAR test exclusion
    summary: >-
      Up to 50 mm, the conducted power over the distance, times the root of the frequency, is at most 3.0,
      or 7.5 for a limb. Farther away, and below 100 MHz, the power is at most a threshold.
    cite: {clause: 4.3.1, source: secondary}
    grants: exempt
    requires:
      - {that: near_body and separation < 200 mm, otherwise: It is for portable devices closer than 200 mm.}
      - {that: given(sar_10g_limit), otherwise: "The rule file has no SAR limit at {frequency}.", if_so: SAR has a limit at this frequency.}
      - {that: exposure is general, otherwise: It is for general population exposure only., if_so: The general population is exposed.}
      - {that: body_part is not implant, otherwise: "It is for the head, body and limbs, not for implants.", if_so: The device is not an implant.}
    tests:
      - when: frequency >= 100 MHz and separation <= 50 mm
        test: exclusion_index <= index_limit
        cite: index
        derived: {unrounded: unrounded_index, power: power, max_power: index_power}
      - when: frequency >= 100 MHz and separation > 50 mm
        test: power <= threshold_beyond_50mm
        unit: mW
        cite: {clause: 4.3.1 b), source: secondary}
        derived: {power: power, max_power: threshold_beyond_50mm}
      - when: frequency < 100 MHz
        test: power <= threshold_below_100mhz
        unit: mW
        cite: {clause: 4.3.1 c), source: secondary}
        derived: {power: power, max_power: threshold_below_100mhz}

sums:
  exemption-sum:
    title: Simultaneous SAR test exclusion
    summary: The estimated and the reported results of all antennas, each over its limit, add to at most 1.
    cite: result-sums
    grants: exempt
    terms:
      - {title: estimated SAR, when: passes(sar-exclusion), value: estimated_share}
      - {title: evaluated SAR, value: ratio(sar)}
      - {title: evaluated power density, when: density_is_evaluated, value: ratio(mpe)}
    at_least:
      - {title: greatest evaluated share, value: result_share}
    test: sum_of_terms <= 1
    notes:
      - code: missing-input
        when: fails(exemption-sum) and not applies(peak-separation)
        verdicts: [evaluation_required]
        caution: always
        cite: peaks
        message: The distance between the SAR peaks may settle this sum. Declare 'peak_x', 'peak_y' and 'peak_z' of each antenna.

  total:
    title: Sum of SAR and power density ratios
    summary: For portable and mobile antennas together, the SAR ratios and the density ratios add to at most 1.
    cite: {clause: "7.2", source: unconfirmed}
    grants: compliant
    terms:
      - {title: estimated SAR, when: passes(sar-exclusion), value: estimated_share}
      - {title: evaluated SAR, value: ratio(sar)}
      - {title: power density, when: not applies(near-field) and limits_fit_one_wave, value: ratio(mpe)}
      - {title: field strengths, value: field_share}
    at_least:
      - {title: greatest evaluated share, value: result_share}
    test: sum_of_terms <= 1
    exceeds_when: never

# Self-checks, for 'rfexposure rules check'.

examples:
  - title: Power and distance are rounded first
    taken_from: the filing for FCC ID ZNFHBSS80
    given: {frequency: 2480 MHz, power: 5 dBm, separation: 0 mm}
    expect: {sar-exclusion.value: 0.9, sar-exclusion: pass, verdict: exempt}

  - title: Powers at the threshold
    taken_from: Appendix A, from a scanned copy
    given: {power: 1 mW}
    table:
      - frequency in MHz | separation in mm -> sar-exclusion.max_power in mW
      - 150              | 5                -> 39
      - 450              | 50               -> 224
      - 2450             | 5                -> 10
      - 5800             | 25               -> 31

  - title: The index up to 50 mm
    taken_from: calculated apart from the engine
    given: {frequency: 2480 MHz}
    table:
      - power in mW | separation in mm | body_part -> sar-exclusion | sar-exclusion.value | sar-exclusion.limit | unrounded_index
      - 9.4         | 2                |           -> pass          | 2.80                | 3.00                | 2.9606
      - 9.5         | 5                |           -> fail          | 3.10                | 3.00                | 2.9921
      - 23          | 5                | limb      -> pass          | 7.20                | 7.50                | 7.2441

  - title: Which of a), b) and c) applies, and its threshold
    taken_from: calculated apart from the engine
    given: {power: 200 mW, category: portable}
    table:
      - frequency in MHz | separation in mm -> sar-exclusion.value | sar-exclusion.limit
      - 2450             | 49.6             -> 6.30                | 3.00
      - 2450             | 50               -> 6.30                | 3.00
      - 2450             | 50.1             -> 200 mW              | 96.831 mW
      - 2450             | 199.9            -> 200 mW              | 1594.8 mW
      - 2450             | 200              -> none                | none
      - 835              | 100              -> 200 mW              | 442.49 mW
      - 6000             | 100              -> 200 mW              | 561.24 mW
      - 100              | 40               -> 1.60                | 3.00
      - 100              | 100              -> 200 mW              | 507.67 mW
      - 99.9             | 20               -> 200 mW              | 237.27 mW
      - 99.9             | 100              -> 200 mW              | 507.90 mW
      - 13.56            | 50               -> 200 mW              | 442.97 mW
      - 13.56            | 50.1             -> 200 mW              | 886.07 mW
      - 13.56            | 150              -> 200 mW              | 1010.5 mW

  - title: The slope beyond 50 mm
    taken_from: calculated apart from the engine
    table:
      - frequency in MHz -> power_per_mm in mW
      - 99.9             -> none
      - 100              -> 0.66667
      - 1500             -> 10.0
      - 6000             -> 10.0
      - 6001             -> none

  - title: Estimated SAR
    taken_from: calculated apart from the engine
    given: {frequency: 2480 MHz, power: 3 mW, count: 2}
    table:
      - separation | body_part -> estimated_sar in W/kg | sums.exemption-sum.value | sums.total.value
      - 5 mm       |           -> 0.12598               | 0.15748                  | 0.15748
      - 50 mm      |           -> 0.012598              | 0.015748                 | 0.015748
      - 50.1 mm    |           -> 0.400                 | 0.500                    | 0.500
      - 50 mm      | limb      -> 0.0050394             | 0.0025197                | 0.0025197
      - 50.1 mm    | limb      -> 1.00                  | 0.500                    | 0.500

  - title: Evaluated results of a portable and a mobile antenna
    taken_from: calculated apart from the engine
    given:
      transmitters:
        - {name: Cellular, frequency: 1900 MHz, separation: 5 mm, evaluated: {sar_1g: 0.8 W/kg}}
        - {name: Wi-Fi, frequency: 2450 MHz, separation: 20 cm, evaluated: {power_density: 0.2 mW/cm^2}}
    expect: {sums.exemption-sum.value: 0.700, sums.exemption-sum.limit: 1.00, sums.total.value: 0.700, sums.total.limit: 1.00}

  - title: Evaluated fields in the total
    taken_from: calculated apart from the engine
    given: {frequency: 146 MHz, separation: 1 m, evaluated: {e_field: 11 V/m}, count: 2}
    expect: {sums.total.value: 0.320}

  - title: A source enters with no less than its evaluated share
    taken_from: calculated apart from the engine
    given: {frequency: 2450 MHz, power: 1 mW, separation: 5 mm, count: 2, evaluated: {sar_1g: 1.2 W/kg}}
    expect: {sums.exemption-sum.value: 1.500, sums.total.value: 1.500}

  - title: On a limb, with an estimated SAR, and peaks that lie close
    taken_from: (3.9 + 0.16696)^1.5 / 10, calculated apart from the engine
    given:
      separation: 5 mm
      body_part: limb
      transmitters:
        - {name: A, frequency: 1900 MHz, evaluated: {sar_10g: 3.9 W/kg}, peak_x: 0 mm, peak_y: 6 mm, peak_z: 0 mm}
        - {name: B, frequency: 2450 MHz, power: 10 mW, gain: 0 dBi, peak_x: 0 mm, peak_y: 0 mm, peak_z: 8 mm}
    expect: {sums.peak-separation.value: 0.820, sums.peak-separation.limit: 0.1000, verdict: evaluation required}

  - title: A value exactly at its threshold is excluded, for the public and not for implants
    taken_from: calculated apart from the engine
    given: {gain: 0 dBi}
    table:
      - frequency | power            | separation | exposure     | body_part -> sar-exclusion
      - 1 GHz     | 15 mW            | 5 mm       |              |           -> pass
      - 4 GHz     | 175 mW           | 60 mm      |              |           -> pass
      - 10 MHz    | 474.341649025 mW | 5 mm       |              |           -> pass
      - 1 GHz     | 15 mW            | 5 mm       | occupational |           -> not applicable
      - 1 GHz     | 15 mW            | 5 mm       |              | implant   -> not applicable
