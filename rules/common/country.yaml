# yaml-language-server: $schema=../../schemas/rule.schema.json
id: common-country
version: 1.1.0
title: "A regulation of the usual shape: limits by frequency, SAR limits and exemptions"
document: Customary practice
uses: [common-near-body, common-stimulation]
replaces: [predicted_density]

# An edition that uses this file has tables whose columns give the limits, its exemptions as checks, and the
# citations field-limits and sar-limits. Where its regulation speaks of one of the customs below, it cites that.

citations:
  near-body: {clause: the boundary at 20 cm from the body, source: unconfirmed}
  field-sums: &sums {clause: shares of the limits that add, source: unconfirmed}
  result-sums: *sums
  stimulation-sums: *sums
  exemption-sums: {clause: shares of the exemptions that add, source: unconfirmed}

conditions:
  is_exempt:
    title: An exemption holds
    if_so: An exemption holds.
    cite: exemption-sums
    holds: passes(any exemption)

quantities:
  density_limit: {title: Power density limit, cite: field-limits, unit: W/m^2, missing: No table of the rule file gives a density limit.}
  e_limit: {title: Electric field limit, cite: field-limits, unit: V/m, missing: No table of the rule file gives an electric field limit.}
  h_limit: {title: Magnetic field limit, cite: field-limits, unit: A/m, missing: No table of the rule file gives a magnetic field limit.}
  sar_10g_limit: {title: SAR limit over 10 g, cite: sar-limits, unit: W/kg, missing: The rule file has no limit over 10 g.}

  predicted_density:
    title: Predicted power density
    cite: near-body
    unit: W/m^2
    cases:
      - when: near_body
        missing: The limits for fields are averages over the body, and a prediction does not settle an exposure this near it.
      - value: free_space_density

# Labs print the electric field beside the power density.
derived:
  mpe: {e_field: equivalent_field, e_limit: e_limit}

sums:
  exemption-sum:
    title: Sum of low-power ratios
    summary: Each power over its exemption level, and each evaluated result over its limit, add to at most 1.
    cite: exemption-sums
    grants: exempt
    terms:
      - {value: ratio(any exemption)}
      - {title: evaluated SAR, value: ratio(sar)}
      - {title: evaluated power density, when: density_is_evaluated, value: ratio(mpe)}
    at_least:
      - {title: greatest evaluated share, value: result_share}
    test: sum_of_terms <= 1

  total:
    title: Total exposure ratio
    summary: As the sum of low-power ratios, but a predicted density or squared field ratio may be a term too.
    cite: result-sums
    grants: compliant
    terms:
      - {value: ratio(any exemption)}
      - {title: evaluated SAR, value: ratio(sar)}
      - {title: power density, when: not applies(near-field) and limits_fit_one_wave, value: ratio(mpe)}
      - {title: field strengths, value: field_share}
    at_least:
      - {title: greatest evaluated share, value: result_share}
      # A generous exemption's ratio is no measure of the exposure.
      - {title: predicted share, when: is_exempt and not (has_field_result or has_sar_result), value: predicted_share}
    test: sum_of_terms <= 1
    exceeds_when: never

notes:
  customary-20-cm:
    code: interpretation
    when: near_body and not is_exempt
    cite: near-body
    message: This near the body the exposure is taken as local, and is not judged by a predicted field.

# Self-checks, for 'rfexposure rules check'.

# Regulations round each column by itself, so only a slip in a digit or a unit is this far off.
identities:
  - {that: e_limit^2 / 377 ohm = density_limit, within: 20 %}
  - {that: h_limit^2 * 377 ohm = density_limit, within: 20 %}

# Examples that need a limit stand in the files that define the limits.

examples:
  - title: No prediction holds near the body
    taken_from: calculated apart from the engine
    given: {frequency: 2450 MHz, eirp: 100 mW}
    table:
      - separation -> predicted_density in W/m^2 | equivalent_field in V/m
      - 5 mm       -> none                       | none
      - 1 m        -> 0.0079577                  | 1.7321
