# yaml-language-server: $schema=../../schemas/rule.schema.json
id: common-evaluation
version: 1.3.0
title: Evaluation against power density, field strength and SAR limits
document: Radio physics
uses: [common-evidence, common-near-field, common-aperture, common-physics]

# An edition that uses this file defines:
#   the quantities  density_limit, e_limit, h_limit and sar_10g_limit, each of which may be missing;
#   the conditions  near_body and is_exempt;
#   the citations   field-limits, sar-limits, near-body and field-sums.
# It may replace any definition here. Those most often replaced come first.

citations:
  one-wave: {clause: limits that fit one plane wave, source: secondary}
  density-bound: {clause: lowest density near the body, source: secondary}
  instantaneous-field: {clause: field during transmission, source: secondary}

symbols: {density_limit: S_lim, e_limit: E_lim, h_limit: H_lim, sar_10g_limit: SAR_lim, sar_1g_limit: SAR_lim,
          e_peak_limit: E_inst, h_peak_limit: H_inst, predicted_density: S}

conditions:
  judged_on_10g:
    title: SAR is averaged over 10 g
    if_so: SAR is averaged over 10 g.
    cite: sar-limits
    holds: not given(sar_1g_limit)

  fields_add:
    title: In a sum, both squared field ratios count, and not just the greater
    if_so: In a sum, both squared field ratios count.
    cite: field-sums
    holds: never

  sar_is_the_measure:
    title: Near the body, at a frequency that has a SAR limit
    if_so: This near the body, SAR is the measure.
    cite: near-body
    holds: near_body and (given(sar_1g_limit) or given(sar_10g_limit))

  has_e_limit:
    title: The electric field has a limit
    if_so: The electric field has a limit.
    cite: field-limits
    holds: given(e_limit) or given(e_peak_limit)

  has_h_limit:
    title: The magnetic field has a limit
    if_so: The magnetic field has a limit.
    cite: field-limits
    holds: given(h_limit) or given(h_peak_limit)

  has_peak_limit:
    title: A field has an instantaneous limit
    if_so: A field has an instantaneous limit.
    cite: field-limits
    holds: given(e_peak_limit) or given(h_peak_limit)

  has_field_limits:
    title: The density or a field has a limit
    if_so: The density or a field has a limit.
    cite: field-limits
    holds: given(density_limit) or has_e_limit or has_h_limit

  one_field_is_enough:
    title: The fields behave as a plane wave, so one of them stands for the other
    if_so: The fields behave as a plane wave, so one stands for the other.
    cite: field-limits
    holds: given(density_limit) and separation >= near_field_edge

  limits_fit_one_wave:
    title: The limits for the fields and for the density fit one plane wave
    if_not: The limits for the fields and for the density do not fit one plane wave, so each is checked.
    cite: one-wave
    holds: >-
      not (given(density_limit) and given(density_at_field_limits)) or (density_at_field_limits >= plane_wave_fit * density_limit
      and plane_wave_fit * density_at_field_limits <= density_limit)

  stimulation_is_settled:
    title: The instantaneous field limits are met, or there are none
    if_so: No instantaneous field limit remains to be shown.
    if_not: The instantaneous field limits have not been shown to be met.
    cite: field-limits
    holds: >-
      not has_peak_limit
      or ((not given(e_peak_limit) or passes(e-field)) and (not given(h_peak_limit) or passes(h-field))
      and (results_suffice or not (uses_results or fails(near-field))))

  density_is_evaluated:
    title: The density is an evaluated one
    if_so: The density is an evaluated one.
    cite: field-limits
    holds: given(result_density) and uses_results

  fields_are_wanted:
    title: Nothing but an evaluation of the density or the fields can settle this
    cite: field-limits
    holds: has_field_limits and not results_suffice and (has_peak_limit or not (is_exempt or sar_is_the_measure))

  both_fields_are_wanted:
    title: An evaluated density would not settle this
    cite: field-limits
    holds: (has_e_limit or has_h_limit) and separation < near_field_edge and is_low_frequency

  lacks_gain:
    title: A check waits for the antenna gain
    cite: antenna-gain
    holds: not given(gains) and (given(declared_power) or (given(eirp) and body_part is implant))

quantities:
  sar_1g_limit:
    title: SAR limit over 1 g
    cite: sar-limits
    unit: W/kg
    missing: The rule file has no limit over 1 g.

  e_peak_limit:
    title: Instantaneous electric field limit
    cite: field-limits
    unit: V/m
    missing: The rule file has no instantaneous limit.

  h_peak_limit:
    title: Instantaneous magnetic field limit
    cite: field-limits
    unit: A/m
    missing: The rule file has no instantaneous limit.

  plane_wave_fit:
    title: Lowest ratio at which a field limit still fits the density limit
    summary: Regulations round each column by itself, so that their plane waves differ by up to 4 %.
    cite: one-wave
    unit: "%"
    value: 95 %

  density_at_field_limits:
    title: Density of a plane wave that reaches a field limit
    symbol: S_EH
    cite: one-wave
    unit: W/m^2
    value: least(e_limit^2 / 377 ohm, h_limit^2 * 377 ohm)

  strictest_density_limit:
    title: Power density limit
    symbol: S_lim
    summary: Where a field limit is stricter, it is the density of that field's plane wave.
    cite: field-limits
    unit: W/m^2
    cases:
      - {when: given(density_limit) and limits_fit_one_wave, value: density_limit}
      - {value: "min(density_limit, density_at_field_limits)"}

  predicted_density:
    title: Predicted power density
    cite: near-body
    unit: W/m^2
    cases:
      - when: sar_is_the_measure
        missing: This near the body SAR is the measure, and a far-field prediction cannot replace it.
      - when: near_body and separation < near_field_edge
        missing: "{separation} is closer than λ/2π = {near_field_edge}, where a far-field prediction fails."
      - value: free_space_density

  predicted_share:
    title: Predicted share of the density limit or, without one, of the field limits
    symbol: r_S
    cite: field-sums
    cases:
      - {when: given(density_limit), value: predicted_density / strictest_density_limit}
      - {value: "predicted_density * greatest(377 ohm / e_limit^2, 1 / (377 ohm * h_limit^2))"}

  density_at_20_cm:
    title: Power density at 20 cm, or at the separation if that is more
    symbol: S_20
    summary: No prediction holds near the body, but the density there is no less than this.
    cite: density-bound
    unit: W/m^2
    cases:
      - {when: is_a_dish, value: dish_density, cite: dish-regions}
      - {value: "eirp / (4 * pi * max(separation, 20 cm)^2)"}

  known_share:
    title: Share of the density or field limits, as far as it is known
    symbol: r
    cite: field-sums
    cases:
      - {when: results_suffice, value: field_result_share}
      - {value: "greatest(field_result_share, predicted_share)"}

  density_share:
    title: Power density ratio
    symbol: r
    cite: field-sums
    cases:
      - when: (given(sar_share) and applies(mpe) and sar_share > density / density_limit) or not limits_fit_one_wave
        missing: The evaluated SAR or a field may have a higher ratio.
      - {value: ratio(mpe)}

  field_share:
    title: Share of the field limits, in power terms
    symbol: r
    cite: field-sums
    cases:
      - when: applies(near-field) and (decides(mpe) or decides(e-field) or decides(h-field))
        value: ratio(near-field)^2
      - when: decides(e-field) and decides(h-field) and fields_add
        value: ratio(e-field)^2 + ratio(h-field)^2
        notes:
          - {code: interpretation, message: "Both squared field ratios are added, which is the cautious reading."}
      - {when: decides(e-field) and decides(h-field), value: "max(ratio(e-field), ratio(h-field))^2"}
      - {when: decides(e-field), value: ratio(e-field)^2}
      - {value: ratio(h-field)^2}

  evaluated_share:
    title: Evaluated share of the density or field limits
    symbol: r
    cite: field-sums
    cases:
      - {when: given(field_result_share), value: field_result_share}
      - {value: 0}

  density:
    title: Power density
    symbol: S
    cite: field-limits
    unit: W/m^2
    cases:
      - {when: not given(result_density), value: predicted_density}
      - {when: results_give_way, value: predicted_density}
      - {value: result_density}

  e_field:
    title: Electric field
    symbol: E
    cite: plane-wave
    unit: V/m
    cases:
      - {when: not given(result_e), value: sqrt(predicted_density * 377 ohm)}
      - {when: results_give_way, value: sqrt(predicted_density * 377 ohm)}
      - {value: result_e, cite: evaluated}

  h_field:
    title: Magnetic field
    symbol: H
    cite: plane-wave
    unit: A/m
    cases:
      - {when: not given(result_h), value: sqrt(predicted_density / 377 ohm)}
      - {when: results_give_way, value: sqrt(predicted_density / 377 ohm)}
      - {value: result_h, cite: evaluated}

  e_peak:
    title: Electric field while sending
    symbol: E_tx
    cite: instantaneous-field
    unit: V/m
    cases:
      - {when: not given(scaled_e) or results_give_way, value: e_field / sqrt(averaged_duty)}
      - {value: "greatest(scaled_e * sqrt(burst_scale), sqrt(density_for_fields * 377 ohm / averaged_duty))"}

  h_peak:
    title: Magnetic field while sending
    symbol: H_tx
    cite: instantaneous-field
    unit: A/m
    cases:
      - {when: not given(scaled_h) or results_give_way, value: h_field / sqrt(averaged_duty)}
      - {value: "greatest(scaled_h * sqrt(burst_scale), sqrt(density_for_fields / 377 ohm / averaged_duty))"}

  equivalent_field:
    title: Electric field of a plane wave of that density
    symbol: E
    cite: plane-wave
    unit: V/m
    value: sqrt(density * 377 ohm)

  min_distance:
    title: Distance at which the predicted density alone meets its limit
    symbol: R_lim
    cite: far-field
    unit: cm
    cases:
      - {when: given(result_density), missing: An evaluated density holds at its own distance.}
      - when: is_a_dish and dish_surface_density > strictest_density_limit
        value: max(dish_beam_reach, antenna.diameter)
        cite: dish-regions
      - {when: is_a_dish, value: dish_beam_reach, cite: dish-regions}
      - {value: separation * sqrt(density / strictest_density_limit)}

  max_gain:
    title: Gain at which the predicted density alone meets its limit
    symbol: G_lim
    finds: gain
    cite: far-field
    unit: dBi
    cases:
      - {when: given(result_density), missing: An evaluated density holds for its own antenna.}
      - {when: is_a_dish, missing: A dish's density follows from its diameter too.}
      - {value: gain * strictest_density_limit / density}

checks:
  mpe:
    title: Power density
    summary: The power density at the separation distance is at most the limit for the frequency.
    cite: field-limits
    cite_from: limit
    grants: compliant
    test: density <= density_limit
    derived: {min_distance: min_distance, max_gain: max_gain}
    grants_only_if:
      - &not-near-the-body {that: not sar_is_the_measure, otherwise: This near the body SAR is the measure., cite: near-body}
      - &results-hold
        when: uses_results
        that: results_hold
        otherwise: The evaluated results are for another distance or gain.
        cite: scaling
      - {when: uses_results, that: given(result_density), otherwise: The evaluated fields decide.}
      - when: uses_results
        that: density_is_meaningful
        otherwise: Inside λ/2π = {near_field_edge} the fields are no plane wave, so this density settles nothing.
      - &bounded
        that: not fails(near-field)
        otherwise: Inside λ/2π the fields of a small antenna may be over their limits.
        cite: small-antenna
      - {that: stimulation_is_settled, otherwise: The instantaneous field limits must be met too.}
      - &each-limit
        when: not limits_fit_one_wave
        that: (passes(e-field) or not has_e_limit) and (passes(h-field) or not has_h_limit) and passes(mpe)
        otherwise: The limits do not fit one plane wave, so the density and each field must meet its own.
    exceeds_when: density_is_evaluated or not results_suffice
    overrules_when: density_is_evaluated

  e-field:
    title: Electric field
    summary: >-
      The electric field is at most its limit. It decides where there is no density limit, or where it
      has been evaluated. An instantaneous limit takes no credit for the duty cycle.
    cite: field-limits
    cite_from: limit
    grants: compliant
    requires:
      - {that: has_e_limit, otherwise: "The rule file has no limit for the electric field at {frequency}."}
    tests:
      - {when: given(e_limit), test: e_field <= e_limit}
      - {when: given(e_peak_limit), test: e_peak <= e_peak_limit}
    unit: V/m
    grants_only_if:
      - {that: (given(scaled_e) and uses_results) or not (given(density_limit) and limits_fit_one_wave), otherwise: The power density decides.}
      - *each-limit
      - *not-near-the-body
      - *results-hold
      - when: uses_results and separation < near_field_edge
        that: results_suffice
        otherwise: Inside λ/2π = {near_field_edge} both fields must be evaluated. Nothing else stands in for one.
      - when: has_h_limit and not one_field_is_enough
        that: passes(h-field)
        otherwise: The magnetic field must meet its limit too.
      - *bounded
    exceeds_when: (given(result_e) and uses_results) or not given(density_limit) or not (limits_fit_one_wave or results_suffice)
    overrules_when: given(result_e) and uses_results

  h-field:
    title: Magnetic field
    summary: >-
      The magnetic field is at most its limit. It decides where there is no density limit, or where it
      has been evaluated. An instantaneous limit takes no credit for the duty cycle.
    cite: field-limits
    cite_from: limit
    grants: compliant
    requires:
      - {that: has_h_limit, otherwise: "The rule file has no limit for the magnetic field at {frequency}."}
    tests:
      - {when: given(h_limit), test: h_field <= h_limit}
      - {when: given(h_peak_limit), test: h_peak <= h_peak_limit}
    unit: A/m
    grants_only_if:
      - {that: (given(scaled_h) and uses_results) or not (given(density_limit) and limits_fit_one_wave), otherwise: The power density decides.}
      - *each-limit
      - *not-near-the-body
      - *results-hold
      - when: uses_results and separation < near_field_edge
        that: results_suffice
        otherwise: Inside λ/2π = {near_field_edge} both fields must be evaluated. Nothing else stands in for one.
      - when: has_e_limit and not one_field_is_enough
        that: passes(e-field)
        otherwise: The electric field must meet its limit too.
      - *bounded
    exceeds_when: (given(result_h) and uses_results) or not given(density_limit) or not (limits_fit_one_wave or results_suffice)
    overrules_when: given(result_h) and uses_results

  sar:
    title: Evaluated SAR
    summary: A measured or modelled peak SAR is at most the limit for its averaging mass.
    cite: sar-limits
    cite_from: limit
    grants: compliant
    requires:
      - {that: has_sar_result, otherwise: No evaluated SAR is declared.}
      - {that: given(sar_1g_limit) or given(sar_10g_limit), otherwise: "The rule file has no SAR limit at {frequency}.", if_so: SAR has a limit at this frequency.}
      - that: given(evaluated_sar_10g) or given(sar_1g_limit)
        otherwise: The limit is over 10 g, and no 'sar_10g' is declared.
        if_so: The SAR is declared for a mass that has a limit.
      - when: not given(evaluated_sar_1g)
        that: given(sar_10g_limit) and (judged_on_10g or scaled_sar_10g > sar_10g_limit)
        otherwise: The limit for the head and body is over 1 g, and no 'sar_1g' is declared.
        if_so: The SAR over 10 g can be judged without one over 1 g.
    tests:
      - when: given(evaluated_sar_1g) and given(sar_1g_limit) and not (judged_on_10g and given(evaluated_sar_10g))
        test: scaled_sar_1g <= sar_1g_limit
      - when: given(evaluated_sar_10g) and given(sar_10g_limit)
        test: scaled_sar_10g <= sar_10g_limit
    unit: W/kg
    grants_only_if:
      - {that: results_hold, otherwise: The evaluated results are for another distance or gain., cite: scaling}
      - when: not near_body
        that: not (applies(mpe) or applies(e-field) or applies(h-field))
        otherwise: Away from the body the density or the fields decide. A peak SAR says nothing of the whole body.
      - that: stimulation_is_settled
        otherwise: The instantaneous field limits must be met too.
        cite: field-limits
    overrules_when: always
    notes:
      - code: interpretation
        caution: where relied on
        when: not near_body and has_field_limits and decides(sar)
        verdicts: [compliant]
        message: Away from the body, a peak SAR says nothing of the whole body, and no density is known.

  instantaneous:
    title: Instantaneous fields
    summary: A field over its instantaneous limit is an excess, whatever exemption holds. Those rest on heating.
    cite: field-limits
    cite_from: limit
    grants: nothing
    requires:
      - {that: has_peak_limit, otherwise: "The rule file has no instantaneous limit at {frequency}."}
      - {that: given(e_peak) or given(h_peak), otherwise: No field is predicted or evaluated., if_so: A field is known.}
    tests:
      - {when: given(e_peak) and given(e_peak_limit), test: e_peak <= e_peak_limit}
      - {when: given(h_peak) and given(h_peak_limit), test: h_peak <= h_peak_limit}
    overrules_when: always

sums:
  mpe:
    title: Sum of power density ratios
    summary: Each density over the limit at its own frequency, added up, is at most 1.
    cite: field-sums
    grants: compliant
    terms:
      - {title: power density ratio, value: density_share}
    at_least:
      - {title: greatest evaluated share, value: field_result_share}
    test: sum_of_terms <= 1
    grants_only_if:
      - {that: not fails(near-field), otherwise: The fields of the small antennas may add to more than the limit.}
    blocks: compliant
    notes:
      - &exempt-over-the-sum
        code: interpretation
        caution: always
        when: fails(mpe) or fails(known)
        verdicts: [exempt]
        message: The exemption stands, but the predicted ratios add to {sum_of_terms}. An exemption does not lift the limits.

  known:
    title: Sum of the known densities and fields
    summary: A member that has no density ratio cannot hide an excess of the others.
    cite: field-sums
    grants: nothing
    requires_a_member: {that: not given(density_share), otherwise: The sum of power density ratios is complete.}
    terms:
      - {title: density or field ratio, value: known_share}
      - {title: nothing known, when: not given(known_share), value: 0}
    requires:
      - {that: sum_of_terms > 0, otherwise: No member has a density or a field.}
    test: sum_of_terms <= 1
    exceeds_when: always
    blocks: compliant
    notes: [*exempt-over-the-sum]

  evaluated:
    title: Sum of evaluated densities and fields
    summary: Evaluated results that add to more than the limit are an excess, whatever exemption holds.
    cite: field-sums
    grants: nothing
    requires_a_member: {that: given(field_result_share), otherwise: No member has an evaluated density or evaluated fields.}
    terms:
      - {title: evaluated share, value: evaluated_share}
    test: sum_of_terms <= 1
    overrules_when: always

  evaluated-total:
    title: Sum of all evaluated results
    summary: >-
      Nothing passes while the evaluated results add to more than the limit. Peak SARs may lie apart, so their sum
      shows no excess.
    cite: result-sums
    grants: nothing
    requires_a_member: {that: given(sar_share), otherwise: No member has an evaluated SAR.}
    terms:
      - {title: greatest evaluated share, value: result_share}
      - {title: nothing evaluated, when: not given(result_share), value: 0}
    test: sum_of_terms <= 1
    blocks: a pass

notes:
  exempt-over-prediction:
    code: interpretation
    caution: always
    when: is_exempt and not results_suffice and given(predicted_share) and predicted_share > 1
    verdicts: [exempt]
    cite: field-limits
    message: >-
      The exemption stands, but the predicted density of {predicted_density} is {predicted_share} times what the
      limits allow. An exemption does not lift the limits.
  exempt-over-prediction-further-off:
    code: interpretation
    caution: always
    when: >-
      is_exempt and not given(predicted_share) and not has_sar_result and not results_suffice
      and given(density_at_20_cm) and given(density_limit) and density_at_20_cm > strictest_density_limit
    verdicts: [exempt]
    withholds: the manual statement
    cite: field-limits
    message: The exemption stands, but the predicted density is over its limit even at 20 cm. An exemption does not lift the limits.
  exempt-over-bound:
    code: near-field
    caution: always
    when: is_exempt and fails(near-field)
    verdicts: [exempt]
    withholds: the manual statement
    cite: small-antenna
    message: >-
      The exemption stands, but inside λ/2π the electric field of a small antenna may reach {e_bound}, or the magnetic
      one {h_bound}. That is over the limits, which an exemption does not lift.
  both-fields-count:
    code: interpretation
    caution: always
    when: fields_add and uses_results and given(field_share) and field_share > 1
    verdicts: [compliant]
    cite: field-sums
    message: Each field meets its limit, but their squared ratios add to {field_share}. The cautious reading counts both.
  low-gain:
    code: near-field
    caution: always
    when: decides(mpe) and not uses_results and separation < 20 cm and gain < 0 dBi and density / gain > density_limit
    verdicts: [compliant]
    cite: far-field
    message: The pass rests on a gain of {gain}. This near, a low gain does not show that the fields are low.
  # A body of 60 kg that took in 5 W would be over 0.08 W/kg.
  whole-body:
    code: interpretation
    caution: always
    when: near_body and decides(sar) and given(power) and power > 5 W
    verdicts: [compliant]
    cite: sar-limits
    message: A power of {power} could exceed the limit for the whole body, of which a peak SAR says nothing.
  measured-too-near:
    code: near-field
    caution: always
    when: given(measured_at) and measured_at < near_field_edge and not is_low_frequency
    cite: measured-field
    message: The field strength was measured at {measured_at}, inside λ/2π = {near_field_edge}, so the EIRP from it may be too low.
  occupational-implant:
    code: assumed
    caution: always
    when: exposure is occupational and body_part is implant
    cite: sar-limits
    message: An implant is declared 'occupational', although whoever bears it is exposed outside work too.
  exempt-without-instantaneous:
    code: interpretation
    caution: always
    when: is_exempt and not stimulation_is_settled
    verdicts: [exempt]
    cite: field-limits
    message: The exemption rests on heating. That the fields meet their instantaneous limits has not been shown.
  no-limit:
    code: interpretation
    caution: always
    when: not (has_field_limits or given(sar_1g_limit) or given(sar_10g_limit))
    verdicts: [exempt]
    withholds: the manual statement
    cite: field-limits
    message: The rule file has no limit at {frequency} for this kind of exposure. The exemption is applied all the same.
  evaluated-peak:
    code: assumed
    when: (given(evaluated_e_field) and given(e_peak_limit)) or (given(evaluated_h_field) and given(h_peak_limit))
    cite: field-limits
    message: The evaluated fields are taken as the greatest while sending, and not as averages over time.
  evaluated-over-exemption:
    code: interpretation
    when: is_exempt and given(result_share) and result_share > 1
    cite: field-limits
    message: An exemption holds, but an evaluated result is over its limit, and that decides.

# Each asks for one thing, and only where that has not been entered.
needs:
  gain:
    when: lacks_gain and (has_field_limits or sar_is_the_measure)
    check: mpe
    cite: antenna-gain
    message: No antenna gain is declared, so the checks that need it do not apply. Add 'gain'.
  conducted-power:
    when: is_radiated and given(gain) and not given(power)
    cite: measured-field
    message: >-
      A field strength measured this near, or the radiation of a coil, gives no conducted power. For an exemption,
      declare 'power' instead.
  measured-further-off:
    when: given(field_strength) and measured_in_a_beam and not results_suffice
    cite: measured-field
    message: Declare the 'power' in place of the field strength, or measure that in the antenna's far field.
  results-here:
    when: not results_hold
    cite: scaling
    message: The results were found further off, or with another gain. Repeat the evaluation for the device as declared.
  sar:
    when: sar_is_the_measure and not is_exempt and not has_sar_result
    cite: near-body
    message: >-
      A SAR evaluation is needed. Enter its result under 'evaluated'. Where an exemption applies but fails, less
      power may reach it.
  sar-1g:
    when: sar_is_the_measure and not is_exempt and given(evaluated_sar_10g) and not applies(sar)
    check: sar
    cite: sar-limits
    message: The limit here is over 1 g. Enter 'sar_1g' under 'evaluated'.
  sar-10g:
    when: sar_is_the_measure and not is_exempt and given(evaluated_sar_1g) and not applies(sar)
    check: sar
    cite: sar-limits
    message: The limit here is over 10 g. Enter 'sar_10g' under 'evaluated'.
  sar-10g-over-the-1g-limit:
    when: >-
      not judged_on_10g and not given(evaluated_sar_1g) and given(evaluated_sar_10g) and given(sar_1g_limit)
      and scaled_sar_10g > sar_1g_limit and not fails(sar)
    even_after: a pass
    check: sar
    cite: sar-limits
    message: >-
      A SAR of {scaled_sar_10g} over 10 g is no less over 1 g, where the limit is {sar_1g_limit}. If it is for a limb,
      declare 'body_part: limb', or give the result for the head and body beside it.
  small-antenna:
    when: fails(near-field) and fields_are_wanted
    check: near-field
    cite: small-antenna
    message: >-
      Inside λ/2π a small antenna's fields may be over the limits. If the antenna is a quarter wave or longer,
      declare 'antenna: full_size'.
  fields:
    when: fields_are_wanted and not has_field_result and not both_fields_are_wanted and not lacks_gain
    cite: field-limits
    message: >-
      The power density, or both field strengths, must be measured or modelled. Enter the result under
      'evaluated'.
  both-fields:
    when: fields_are_wanted and both_fields_are_wanted and not (given(evaluated_e_field) or given(evaluated_h_field))
    cite: field-limits
    message: Both fields must be measured or modelled. Enter 'e_field' and 'h_field' under 'evaluated'.
  h-field:
    when: fields_are_wanted and has_h_limit and given(evaluated_e_field) and not given(evaluated_h_field)
    check: h-field
    cite: field-limits
    message: One field does not stand for the other here. Enter 'h_field' under 'evaluated' too.
  e-field:
    when: fields_are_wanted and has_e_limit and given(evaluated_h_field) and not given(evaluated_e_field)
    check: e-field
    cite: field-limits
    message: One field does not stand for the other here. Enter 'e_field' under 'evaluated' too.
  density:
    when: fields_are_wanted and given(result_density) and not given(evaluated_power_density) and not density_is_meaningful
    check: mpe
    cite: field-limits
    message: Inside λ/2π the fields do not give the density, which has the limit. Enter 'power_density' under 'evaluated'.
  no-limit:
    when: not (has_field_limits or sar_is_the_measure or is_exempt or applies(sar))
    check: mpe
    cite: field-limits
    message: >-
      The rule file has no limit for the density or the fields at {frequency}, for this exposure category. If the
      regulation has one, add it to the file. If not, ask the regulator what applies.

# Self-checks, for 'rfexposure rules check'.

# Examples that need a limit stand in the files that define the limits.

examples:
  - title: A prediction, and the fields of its plane wave
    taken_from: calculated apart from the engine
    given: {frequency: 900 MHz, eirp: 1000 W, duty_cycle: 25 %, separation: 10 m}
    expect: {density: 0.19894 W/m^2, e_field: 8.6604 V/m, h_field: 0.022972 A/m}

  - title: Instantaneous fields take no credit for the duty cycle
    taken_from: calculated apart from the engine
    given: {frequency: 900 MHz, eirp: 1000 W, duty_cycle: 25 %, separation: 10 m}
    expect: {e_peak: 17.321 V/m, h_peak: 0.045944 A/m}

  - title: An evaluated density replaces the prediction
    taken_from: the wording of the rule
    given: {frequency: 900 MHz, eirp: 1000 W, separation: 10 m, evaluated: {power_density: 2 W/m^2}}
    expect: {density: 2.00 W/m^2, min_distance: none, max_gain: none}

  - title: Evaluated fields replace the prediction
    taken_from: the wording of the rule
    given: {frequency: 900 MHz, eirp: 1000 W, separation: 10 m, evaluated: {e_field: 20 V/m, h_field: 0.05 A/m}}
    expect: {e_field: 20.0 V/m, e_peak: 20.0 V/m, h_field: 0.0500 A/m, h_peak: 0.0500 A/m}

  - title: A dish has no gain by the inverse square
    taken_from: the wording of the rule
    given: {frequency: 14.25 GHz, power: 2 W, gain: 43.2 dBi, diameter: 1.2 m, separation: 5 m}
    expect: {max_gain: none, density_at_20_cm: 4.6024 W/m^2}

  - title: The density at 20 cm
    taken_from: calculated apart from the engine
    given: {frequency: 900 MHz, eirp: 1 W}
    table:
      - separation -> density_at_20_cm in W/m^2
      - 5 mm       -> 1.9894
      - 1 m        -> 0.079577
