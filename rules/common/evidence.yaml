# yaml-language-server: $schema=../../schemas/rule.schema.json
id: common-evidence
version: 1.2.0
title: Evaluated results, for the device as it is declared
document: Radio physics
uses: [common-physics]

# A part of common-evaluation. Other files read the values made here, and not the inputs evaluated_..., which
# are for the setup under 'evaluated.at'. The inputs at.... have values only where a device file has that key.

citations:
  scaling: {clause: exposure in proportion to power, source: secondary}
  scaling-range: {document: Customary practice, clause: results within 2 dB of the maximum power, source: unconfirmed}
  evaluated: {clause: results of an evaluation, source: secondary}
  result-sums: {clause: exposures that add, source: secondary}

symbols:
  evaluated_sar_1g: SAR_1g,ev
  evaluated_sar_10g: SAR_10g,ev
  evaluated_power_density: S_ev
  evaluated_e_field: E_ev
  evaluated_h_field: H_ev
  evaluated.apd: APD_ev
  at.separation: R_ev
  at.power: P_ev
  at.tune_up: T_ev
  at.duty_cycle: D_ev
  at.gain: G_ev
  at.cable_loss: L_ev

conditions:
  has_field_result:
    title: A density or a field has been evaluated
    if_so: A density or a field has been evaluated.
    cite: evaluated
    holds: given(evaluated_power_density) or given(evaluated_e_field) or given(evaluated_h_field)

  has_sar_result:
    title: A SAR has been evaluated
    if_so: A SAR has been evaluated.
    cite: sar-limits
    holds: given(evaluated_sar_1g) or given(evaluated_sar_10g)

  sar_is_harmless:
    title: An evaluated SAR has no limit here, and is known to be low enough
    cite: sar-limits
    holds: never

  apd_is_harmless:
    title: An absorbed power density is within the limit for the incident one, and other results are compared
    summary: The body absorbs no more than falls on it, so that limit is on the safe side.
    cite: field-limits
    holds: given(result_share) and given(density_limit) and given(scaled_apd) and scaled_apd <= density_limit

  results_hold:
    title: The evaluated results were found no further off, and with no less gain
    if_so: The evaluated results hold for the device as declared.
    if_not: The evaluated results were found further off, or with another gain.
    summary: Beside a radiated power, a lower gain means more power into the antenna, so the gain must be the same.
    cite: scaling
    holds: >-
      not given(at.separation) or (separation >= at.separation and (not given(at.gain)
      or (given(gain) and gain <= at.gain and (given(declared_power) or gain >= at.gain))))

  results_give_way:
    title: The results are for another setup, are within their limits, and bear the prediction out
    if_so: The evaluated results are for another setup, and bear the prediction out.
    cite: scaling
    holds: >-
      not results_hold and given(predicted_density) and given(field_result_share) and given(carried_result)
      and field_result_share <= 1 and carried_result <= predicted_density

  uses_results:
    title: An evaluated density or field takes the place of the prediction
    if_so: An evaluated density or field takes the place of the prediction.
    cite: evaluated
    holds: has_field_result and not results_give_way

  results_suffice:
    title: The evaluated density or fields leave nothing to predict
    if_so: The evaluated results leave nothing to predict.
    summary: >-
      Beyond λ/2π the fields are those of a plane wave. Inside it, both must be evaluated or, above 30 MHz, the
      density itself.
    cite: field-limits
    holds: >-
      results_hold and (both_fields_are_known
      or (given(result_density) and given(density_limit) and density_is_meaningful)
      or (has_field_result and one_field_is_enough))

  both_fields_are_known:
    title: Each field that has a limit has been evaluated, or follows from an evaluated density
    if_so: Each field that has a limit is known from the evaluation.
    cite: field-limits
    holds: >-
      (has_e_limit or has_h_limit) and (given(evaluated_power_density) and separation >= near_field_edge
      or (given(evaluated_e_field) and given(evaluated_h_field)))

  density_is_meaningful:
    title: A density says what the fields are
    if_so: A density says what the fields are.
    cite: plane-wave
    holds: separation >= near_field_edge or (given(evaluated_power_density) and not is_low_frequency)

quantities:
  power_scale:
    title: Declared power over that of the evaluation
    symbol: k_P
    cite: scaling
    cases:
      - when: given(at.power) and given(declared_power)
        value: (declared_power * tune_up / cable_loss) / (at.power * at.tune_up / at.cable_loss)
      - when: given(at.power) and given(field_strength)
        value: eirp / averaged_duty / (at.power * at.tune_up)
      - when: given(at.power)
        value: greatest(declared_eirp, declared_erp) * tune_up / (at.power * at.tune_up)
      - when: given(declared_power)
        value: (tune_up / cable_loss) / (at.tune_up / at.cable_loss)
      - value: tune_up / at.tune_up

  result_scale:
    title: Declared time-averaged power over that of the evaluation
    symbol: k
    cite: scaling
    value: power_scale * averaged_duty / at.duty_cycle

  scaled_sar_1g:
    title: Evaluated 1 g SAR
    symbol: SAR_1g
    cite: sar-limits
    unit: W/kg
    cases:
      - {when: given(result_scale), value: evaluated_sar_1g * result_scale, cite: scaling}
      - {value: evaluated_sar_1g}

  scaled_sar_10g:
    title: Evaluated 10 g SAR
    symbol: SAR_10g
    cite: sar-limits
    unit: W/kg
    cases:
      - {when: given(result_scale), value: evaluated_sar_10g * result_scale, cite: scaling}
      - {value: evaluated_sar_10g}

  scaled_density:
    title: Evaluated power density
    symbol: S
    cite: evaluated
    unit: W/m^2
    cases:
      - {when: given(result_scale), value: evaluated_power_density * result_scale, cite: scaling}
      - {value: evaluated_power_density}

  scaled_e:
    title: Evaluated electric field
    symbol: E
    cite: evaluated
    unit: V/m
    cases:
      - {when: given(result_scale), value: evaluated_e_field * sqrt(result_scale), cite: scaling}
      - {value: evaluated_e_field}

  scaled_h:
    title: Evaluated magnetic field
    symbol: H
    cite: evaluated
    unit: A/m
    cases:
      - {when: given(result_scale), value: evaluated_h_field * sqrt(result_scale), cite: scaling}
      - {value: evaluated_h_field}

  scaled_apd:
    title: Evaluated absorbed power density
    symbol: APD
    cite: evaluated
    unit: W/m^2
    cases:
      - {when: given(result_scale), value: evaluated.apd * result_scale, cite: scaling}
      - {value: evaluated.apd}

  apd_limit:
    title: Limit for the absorbed power density
    symbol: APD_lim
    cite: sar-limits
    unit: W/m^2
    missing: The rule file has no limit for the absorbed power density.

  e_as_density:
    title: Plane-wave density of the evaluated electric field
    symbol: S_E
    cite: plane-wave
    unit: W/m^2
    value: scaled_e^2 / 377 ohm

  h_as_density:
    title: Plane-wave density of the evaluated magnetic field
    symbol: S_H
    cite: plane-wave
    unit: W/m^2
    value: scaled_h^2 * 377 ohm

  result_density:
    title: Evaluated density, or that of a field which has no limit of its own
    symbol: S
    cite: field-limits
    unit: W/m^2
    cases:
      - when: >-
          (not given(scaled_e) or (has_e_limit and limits_fit_one_wave))
          and (not given(scaled_h) or (has_h_limit and limits_fit_one_wave))
        value: scaled_density
      - {value: greatest_result}

  density_for_fields:
    title: Evaluated density, where a limit is on the fields alone
    symbol: S
    cite: field-limits
    unit: W/m^2
    cases:
      - {when: not given(density_limit) or has_peak_limit or not limits_fit_one_wave, value: scaled_density}
      - {missing: The density has a limit of its own.}

  result_e:
    title: Evaluated electric field, or that of a density which has no limit of its own
    symbol: E
    cite: evaluated
    unit: V/m
    cases:
      - {when: given(density_for_fields), value: "greatest(scaled_e, sqrt(density_for_fields * 377 ohm))", cite: plane-wave}
      - {value: scaled_e}

  result_h:
    title: Evaluated magnetic field, or that of a density which has no limit of its own
    symbol: H
    cite: evaluated
    unit: A/m
    cases:
      - {when: given(density_for_fields), value: "greatest(scaled_h, sqrt(density_for_fields / 377 ohm))", cite: plane-wave}
      - {value: scaled_h}

  burst_scale:
    title: Power while sending, over what the scaled fields stand for
    symbol: k_tx
    summary: A duty cycle below that of the evaluation lowers the average, and not the field while sending.
    cite: scaling
    cases:
      - {when: given(result_scale), value: "max(1, at.duty_cycle / averaged_duty)"}
      - {value: 1}

  greatest_result:
    title: Greatest plane-wave density of the evaluated results
    symbol: S_max
    cite: plane-wave
    unit: W/m^2
    value: greatest(scaled_density, e_as_density, h_as_density)

  carried_result:
    title: That density, carried to the declared distance and gain as in a far field
    symbol: S_R
    cite: far-field
    unit: W/m^2
    value: greatest_result * max(1, at.separation / separation)^2 * greatest(1, gain / at.gain)

  field_result_share:
    title: Greatest share of the evaluated density and fields, in power terms
    symbol: r_field
    cite: field-sums
    value: greatest(result_density / density_limit, (result_e / e_limit)^2, (result_h / h_limit)^2)

  sar_share:
    title: Greatest share of the evaluated SAR
    symbol: r_SAR
    cite: sar-limits
    cases:
      - {when: judged_on_10g and given(scaled_sar_10g), value: scaled_sar_10g / sar_10g_limit}
      - {value: "greatest(scaled_sar_1g / sar_1g_limit, scaled_sar_10g / sar_10g_limit)"}

  result_share:
    title: Greatest share of the evaluated results
    symbol: r_ev
    cite: result-sums
    value: greatest(sar_share, field_result_share, scaled_apd / apd_limit)

notes:
  result-of-zero:
    code: assumed
    caution: always
    when: >-
      (has_sar_result and least(evaluated_sar_1g, evaluated_sar_10g) <= 0 W/kg)
      or (has_field_result and least(scaled_density, e_as_density, h_as_density) <= 0 W/m^2)
      or (given(evaluated.apd) and evaluated.apd <= 0 W/m^2)
    cite: scaling
    message: An evaluated result is zero, and is taken at its word. If it is a placeholder, remove it.
  results-from-elsewhere:
    code: assumed
    caution: always
    when: not results_hold
    cite: scaling
    message: >-
      The evaluated results were found further off, or with another gain, than is declared. They can show an
      excess, but grant nothing.
  scaled-far-up:
    code: assumed
    caution: always
    when: given(power_scale) and power_scale > 2 dB
    verdicts: [exempt, compliant]
    cite: scaling-range
    message: The evaluated results are scaled up by {power_scale} times, which is more than 2 dB. Repeat the evaluation nearer the maximum power.
  scaled-under-the-limit:
    code: assumed
    caution: always
    when: given(power_scale) and power_scale < 1 and given(result_share) and result_share / result_scale > 1
    verdicts: [exempt, compliant]
    cite: scaling
    message: >-
      An evaluated result was over its limit, and is within it only because it is scaled down to the declared power.
      The power of the device must really be limited to that.
  sar-of-another-antenna:
    code: assumed
    caution: always
    when: has_sar_result and given(at.gain) and results_hold and gain < at.gain
    cite: scaling
    message: The SAR was found with a higher gain than is declared. SAR does not fall with the gain, so another antenna may give more.
  density-alone:
    code: near-field
    caution: always
    when: >-
      given(evaluated_power_density) and results_suffice and separation < near_field_edge and not both_fields_are_known
      and not sar_is_the_measure
    verdicts: [compliant]
    cite: plane-wave
    message: Inside λ/2π = {near_field_edge} the evaluated density stands for both fields. It must be that of the stronger.
  other-mass:
    code: assumed
    when: given(evaluated_sar_1g) and given(evaluated_sar_10g) and judged_on_10g and applies(sar)
    cite: sar-limits
    message: The limit here is over 10 g, so the evaluated 1 g SAR of {scaled_sar_1g} is not compared.
  apd-beside-another-result:
    code: assumed
    when: given(evaluated.apd) and not given(apd_limit) and apd_is_harmless
    cite: evaluated
    message: The rule file has no limit for the absorbed power density at {frequency}, so only the other results are compared.
  apd-not-compared:
    code: assumed
    caution: always
    when: given(evaluated.apd) and not given(apd_limit) and not apd_is_harmless
    cite: evaluated
    message: Nothing compares the absorbed power density of {scaled_apd}, as the rule file has no limit for it at {frequency}.
  sar-1g-not-compared:
    code: assumed
    caution: always
    when: given(evaluated_sar_1g) and not given(sar_1g_limit) and not applies(sar) and not sar_is_harmless
    cite: sar-limits
    message: Nothing compares the evaluated 1 g SAR of {scaled_sar_1g} at {frequency}, as the rule file has no limit over 1 g there.
  sar-10g-not-compared:
    code: assumed
    caution: always
    when: given(evaluated_sar_10g) and not (applies(sar) and given(sar_10g_limit)) and not sar_is_harmless
    cite: sar-limits
    message: Nothing compares the evaluated 10 g SAR of {scaled_sar_10g} at {frequency}, as no limit of the rule file over 10 g applies there.
  fields-not-compared:
    code: assumed
    caution: always
    when: >-
      not given(density_limit) and ((given(evaluated_e_field) and not has_e_limit)
      or (given(evaluated_h_field) and not has_h_limit)
      or (given(evaluated_power_density) and not (has_e_limit or has_h_limit)))
    cite: field-limits
    message: Nothing compares an evaluated density or field, as the rule file has no limit for it at {frequency}.

# Self-checks, for 'rfexposure rules check'.

# Examples that need a limit stand in the files that define the limits.

examples:
  - title: Results are scaled to the declared power and duty cycle, and fields by the root
    taken_from: calculated apart from the engine
    given:
      frequency: 900 MHz
      power: 17 dBm
      tune_up: 1 dB
      evaluated:
        {sar_1g: 1 W/kg, sar_10g: 1.5 W/kg, power_density: 2 W/m^2, e_field: 10 V/m, h_field: 0.1 A/m, apd: 3 W/m^2,
         at: {power: 17 dBm, duty_cycle: 35 %}}
    expect:
      {scaled_sar_1g: 3.5969 W/kg, scaled_sar_10g: 5.3954 W/kg, scaled_density: 7.1939 W/m^2,
       scaled_e: 18.966 V/m, scaled_h: 0.18966 A/m, scaled_apd: 10.791 W/m^2, burst_scale: 1.000}

  - title: Each way to declare a power
    taken_from: calculated apart from the engine
    given: {frequency: 900 MHz, tune_up: 3 dB, cable_loss: 1 dB, at.cable_loss: 2 dB, evaluated.sar_1g: 1 W/kg}
    table:
      - power | erp | field_strength | measured_at | at.power | at.tune_up -> power_scale
      - 2 W   |     |                |             | 1 W      |            -> 5.0238
      - 2 W   |     |                |             |          | 1 dB       -> 1.9953
      - "     | 2 W |                |             | 1 W      |            -> 3.9905"
      - "     | 2 W |                |             |          | 1 dB       -> 1.5849"
      - "     |     | 1 V/m          | 3 m         | 0.6 W    |            -> 0.99763"

  - title: Where a result holds
    taken_from: the wording of the rule
    given: {frequency: 900 MHz, evaluated.sar_1g: 1 W/kg, at.separation: 15 mm, at.gain: 2 dBi}
    table:
      - separation | gain  | power | eirp -> results_hold
      - 15 mm      | 2 dBi | 1 W   |      -> yes
      - 14 mm      | 2 dBi | 1 W   |      -> no
      - 20 mm      | 3 dBi | 1 W   |      -> no
      - 20 mm      | 1 dBi | 1 W   |      -> yes
      - 20 mm      | 1 dBi |       | 1 W  -> no

  - title: Fields as plane waves, and carried to another setup
    taken_from: calculated apart from the engine
    given: {frequency: 900 MHz, gain: 3 dBi, power: 1 W, evaluated.e_field: 20 V/m, evaluated.h_field: 0.05 A/m}
    expect: {e_as_density: 1.0610 W/m^2, h_as_density: 0.94250 W/m^2}
    table:
      - separation | at.separation | at.gain | duty_cycle -> carried_result in W/m^2 | burst_scale
      - 1 m        | 2 m           | 0 dBi   |            -> 8.4680                  | 1.000
      - 2 m        | 1 m           |         | 50 %       -> 1.0610                  | 1.000
      - 1 m        |               |         |            -> none                    | 1.000

  - title: A result of zero
    taken_from: the wording of the rule
    given: {frequency: 900 MHz}
    table:
      - evaluated.sar_1g | evaluated.h_field | evaluated.apd -> notes.result-of-zero | scaled_apd in W/m^2
      - 0 W/kg           |                   |               -> yes                  | none
      - 0.1 W/kg         | 0 A/m             |               -> yes                  |
      - 0.1 W/kg         |                   | 0 W/m^2       -> yes                  |
      - 0.1 W/kg         | 0.001 A/m         | 0.001 W/m^2   -> no                   | 0.00100

  - title: Results that are scaled far up
    taken_from: the wording of the rule
    given: {frequency: 900 MHz, evaluated.sar_1g: 1 W/kg, at.power: 10 dBm}
    table:
      - power     -> notes.scaled-far-up
      - 12 dBm    -> no
      - 12.01 dBm -> yes
