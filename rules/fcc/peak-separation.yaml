# yaml-language-server: $schema=../../schemas/rule.schema.json
id: fcc-peak-separation
version: 1.0.0
title: SAR to peak location separation ratio
document: KDB 447498
uses: [fcc-2.1091-2.1093, fcc-1.1310]

# An edition that uses this file defines the citation peaks.

citations:
  co-located-peaks: {document: Customary practice, clause: SAR of co-located antennas, source: unconfirmed}

inputs:
  peak.x: {title: "SAR peak, x", symbol: X, needs: peak_y, <<: &coordinate {unit: mm, from: -10000, to: 10000,
           summary: Where the peak SAR lies in the frame that the SAR report uses for all antennas.}}
  peak.y: {title: "SAR peak, y", symbol: Y, needs: peak_z, <<: *coordinate}
  peak.z: {title: "SAR peak, z", symbol: Z, needs: peak_x, <<: *coordinate}

# A sum of evaluated SARs over the limit no longer stands in the way once each pair has passed.
amends:
  sums.evaluated-total:
    cite: result-sums
    requires: [{that: not passes(peak-separation), otherwise: The peaks lie far enough apart.}]

quantities:
  separation_ratio_limit:
    title: Limit of the peak separation ratio
    symbol: SPLSR_lim
    cite: peaks
    cases:
      - {when: body_part is limb, value: 0.10}
      - {value: 0.04}

  colocation_distance: {title: Distance within which peaks are added, symbol: R_co, cite: co-located-peaks, unit: mm, value: 5 mm}

  colocated_sar_limit:
    title: Limit for the SAR of co-located antennas
    symbol: SAR_lim
    cite: co-located-peaks
    unit: W/kg
    cases:
      - {when: body_part is limb, value: 4 W/kg}
      - {value: 1.6 W/kg}

  governing_sar:
    title: Evaluated SAR over the mass that governs
    symbol: SAR
    cite: peaks
    unit: W/kg
    cases:
      - {when: has_field_result, missing: This ratio would leave the evaluated density or field out.}
      - {when: not (passes(sar) and decides(sar)), missing: No evaluated SAR is within its limit.}
      - {when: judged_on_10g, value: "least(scaled_sar_10g, scaled_sar_1g)"}
      - {value: scaled_sar_1g}

  peak_sar:
    title: Peak SAR
    symbol: SAR
    cite: peaks
    unit: W/kg
    value: governing_sar

sums:
  peak-separation:
    title: SAR to peak location separation ratio
    summary: >-
      Where the SARs add to more than the limit, each pair is excluded if the sum of its two, in W/kg, to the power of 1.5, over
      the distance between their peaks in mm, is at most 0.04, or 0.10 for a limb. Antennas whose peaks lie within 5 mm
      are added first, and their sum must be within the SAR limit.
    cite: peaks
    grants: exempt
    unit: W/kg
    requires_a_member: {that: given(peak.x), otherwise: No member declares where its peak SAR lies.}
    requires:
      - {that: not fails(sar-10g), otherwise: The SARs over 10 g add to more than their own limit.}
    pairs: {at: [peak.x, peak.y, peak.z], exponent: 1.5, colocated_within: colocation_distance}
    terms:
      - {title: peak SAR, value: peak_sar}
    tests:
      - when: pair.distance > colocation_distance
        test: round((sum_of_terms / (1 W/kg))^1.5 / (pair.distance / (1 mm)), 2) <= separation_ratio_limit
        unit: ""
      - {when: pair.distance <= colocation_distance, test: sum_of_terms <= colocated_sar_limit, cite: co-located-peaks}
    notes:
      - code: interpretation
        when: fails(peak-separation)
        verdicts: [evaluation_required]
        caution: always
        message: >-
          SAR peaks that add to {sum_of_terms} lie only {pair.distance} apart, which does not settle the sum.
          The trail names them.

  sar-10g:
    title: Sum of the SARs over 10 g
    summary: >-
      The peak separation ratio of the head and body is for 1 g. Values over 10 g beside it must add to at most their
      own limit. A SAR over 10 g is never more than that over 1 g.
    cite: result-sums
    grants: nothing
    requires_a_member:
      that: given(peak.x) and given(evaluated_sar_10g) and not judged_on_10g
      otherwise: No member declares its peak, and a SAR over 10 g beside the one that governs.
    terms:
      - {title: SAR over 10 g, value: scaled_sar_10g / sar_10g_limit}
      - {title: SAR over 1 g, when: not given(evaluated_sar_10g), value: peak_sar / sar_10g_limit}
    test: sum_of_terms <= 1

# Self-checks, for 'rfexposure rules check'.

examples:
  - title: Peaks that lie far enough apart, with both masses
    taken_from: the vectors of a filed SAR report (2.00 W/kg at 150.4 mm), and calculated apart from the engine
    given:
      separation: 5 mm
      transmitters:
        - {name: A, frequency: 1900 MHz, evaluated: {sar_1g: 1.2 W/kg, sar_10g: 0.6 W/kg}, peak_x: -50 mm, peak_y: 0 mm, peak_z: 0 mm}
        - {name: B, frequency: 2450 MHz, evaluated: {sar_1g: 0.8 W/kg}, peak_x: 100.4 mm, peak_y: 0 mm, peak_z: 0 mm}
    expect:
      {sums.peak-separation.value: 0.020, sums.peak-separation.limit: 0.0400, sums.sar-10g.value: 0.350,
       sums.sar-10g.limit: 1.00, verdict: compliant}

  - title: On a limb, with peaks just too far apart to be added
    taken_from: 4.1^1.5 / 5.01, calculated apart from the engine
    given:
      separation: 5 mm
      body_part: limb
      transmitters:
        - {name: A, frequency: 1900 MHz, evaluated: {sar_10g: 3.9 W/kg}, peak_x: 0 mm, peak_y: 0 mm, peak_z: 0 mm}
        - {name: B, frequency: 2450 MHz, evaluated: {sar_10g: 0.2 W/kg}, peak_x: 0 mm, peak_y: 0 mm, peak_z: 5.01 mm}
    expect: {sums.peak-separation.value: 1.660, sums.peak-separation.limit: 0.1000, verdict: evaluation required}

  - title: Co-located antennas are added first
    taken_from: (1.2 + 0.4 + 0.4)^1.5 / 60, calculated apart from the engine
    given:
      separation: 5 mm
      transmitters:
        - {name: A, frequency: 1900 MHz, evaluated: {sar_1g: 1.2 W/kg}, peak_x: 60 mm, peak_y: 0 mm, peak_z: 0 mm}
        - {name: B, frequency: 2450 MHz, evaluated: {sar_1g: 0.4 W/kg}, peak_x: 0 mm, peak_y: 0 mm, peak_z: 0 mm}
        - {name: C, frequency: 5500 MHz, evaluated: {sar_1g: 0.4 W/kg}, peak_x: 0 mm, peak_y: 3 mm, peak_z: 4 mm}
    expect: {sums.peak-separation.value: 0.050, verdict: evaluation required}

  - title: Their own sum must be within the SAR limit
    taken_from: calculated apart from the engine
    given:
      separation: 5 mm
      transmitters:
        - {name: B, frequency: 2450 MHz, evaluated: {sar_1g: 0.9 W/kg}, peak_x: 0 mm, peak_y: 0 mm, peak_z: 0 mm}
        - {name: C, frequency: 5500 MHz, evaluated: {sar_1g: 0.8 W/kg}, peak_x: 0 mm, peak_y: 3 mm, peak_z: 4 mm}
    expect: {sums.peak-separation.value: 1.70 W/kg, sums.peak-separation.limit: 1.60 W/kg, sums.evaluated-total.limit: 1.00,
             verdict: evaluation required}

  - title: The mass that governs
    taken_from: the wording of the rule
    given: {frequency: 2450 MHz, separation: 5 mm, evaluated.sar_10g: 0.6 W/kg}
    expect: {colocation_distance: 5.00 mm}
    table:
      - body_part | evaluated.sar_1g | evaluated.power_density -> governing_sar in W/kg | colocated_sar_limit in W/kg
      - head_body | 1.2 W/kg         |                         -> 1.20                  | 1.60
      - limb      | 1.2 W/kg         |                         -> 0.600                 | 4.00
      - head_body | 1.7 W/kg         |                         -> none                  |
      - head_body | 1.2 W/kg         | 1 W/m^2                 -> none                  |
