# yaml-language-server: $schema=../../schemas/rule.schema.json
id: common-physics
version: 1.3.0
title: From declared power to time-averaged power, EIRP and far-field density
document: Radio physics

# These belong to no regulation. An edition that has its own clause for one says so under its own 'citations'.
citations:
  averaged-power: {clause: time-averaged power, source: secondary}
  conducted-power: {clause: time-averaged power, source: secondary}
  averaging-window: {clause: time-averaged power, source: secondary}
  radiated-power: {clause: radiated power, source: secondary}
  antenna-gain: {clause: antenna gain, source: secondary}
  far-field: {clause: far field, source: secondary}
  plane-wave: {clause: plane wave, source: secondary}
  dipole: {clause: gain of a half-wave dipole, source: secondary}
  wavelength: {clause: wavelength, source: secondary}
  reflection: {clause: reflection, source: secondary}
  customary-ground: {document: Customary practice, clause: a ground that reflects 60 % of the field, source: unconfirmed}
  measured-field: {clause: EIRP from a field strength, source: secondary}
  coils: {clause: radiation of a coil, source: secondary}
  correlated-chains: {clause: gain of correlated chains, source: unconfirmed}
  uncorrelated-chains: {clause: gain of uncorrelated chains, source: unconfirmed}
  cross-polarized-chains: {clause: gain of cross-polarized chains, source: unconfirmed}

symbols:
  frequency: f
  separation: R
  declared_power: P_0
  declared_eirp: EIRP_0
  declared_erp: ERP_0
  field_strength: E_m
  measured_at: R_m
  tune_up: T
  cable_loss: L
  duty_cycle: D
  gains: G_i
  chains: N
  duty.period: T_p

inputs:
  antenna.size:
    key: antenna
    title: Antenna size
    summary: full_size for a quarter wave or longer. It matters inside λ/2π, at or below 30 MHz.
    words: [small, full_size]
    default: small
    needs: a power

quantities:
  averaging_time: {title: Time over which exposure is averaged, symbol: T_avg, cite: averaged-power, unit: min, value: 6 min}

  whole_periods:
    title: Whole periods in one averaging time
    symbol: n
    cite: averaging-window
    value: floor(averaging_time / duty.period)

  highest_duty:
    title: Highest duty cycle of any averaging time
    symbol: D_max
    summary: The worst averaging time starts with a transmission. It holds whole periods, and the start of one more.
    cite: averaging-window
    unit: "%"
    value: >-
      (whole_periods * duty_cycle * duty.period + min(duty_cycle * duty.period, averaging_time - whole_periods * duty.period))
      / averaging_time

  averaged_duty:
    title: Duty cycle
    symbol: D
    cite: averaged-power
    unit: "%"
    cases:
      - {when: given(duty.period), value: highest_duty, cite: averaging-window}
      - {value: duty_cycle}

  conducted_power:
    title: Time-averaged conducted power
    symbol: P
    summary: A declared conducted power, raised by its tune-up tolerance and averaged by its duty cycle.
    cite: conducted-power
    unit: mW
    value: declared_power * tune_up * averaged_duty

  gain:
    title: Antenna gain
    symbol: G
    summary: The gain of one antenna, or the directional gain of several chains with equal power.
    cite: antenna-gain
    unit: dBi
    cases:
      - when: not given(gains) and body_part is implant
        missing: No antenna gain is declared. Tissue takes most of an implant's power, so none can be assumed.
      - when: not given(gains) and (given(declared_eirp) or given(declared_erp) or given(field_strength))
        value: 0 dBi
      - when: not given(gains)
        missing: No antenna gain is declared.
      - when: chains < 2
        value: largest(gains)
      - when: array is correlated
        value: total(sqrt(gains))^2 / chains
        cite: correlated-chains
      - when: array is uncorrelated
        value: total(gains) / chains
        cite: uncorrelated-chains
      - when: chains <= 2
        value: largest(gains)
        cite: cross-polarized-chains
      - missing: The gain of a cross-polarized array is defined for two antennas only.

  eirp:
    title: Time-averaged EIRP
    symbol: EIRP
    summary: >-
      Tune-up tolerance raises the declared power, and the duty cycle averages it. A declared
      radiated power already holds the gain and the cable loss.
    cite: radiated-power
    unit: mW
    cases:
      - when: given(declared_eirp)
        value: declared_eirp * tune_up * averaged_duty
      - when: given(declared_erp)
        value: declared_erp * 2.15 dB * tune_up * averaged_duty
        cite: dipole
        notes:
          - {code: interpretation, message: "The EIRP is taken as the declared ERP plus 2.15 dB."}
      - when: not given(field_strength)
        value: conducted_power * gain / cable_loss
      - when: measured_in_a_beam
        missing: The field strength was measured at {measured_at}, where the antenna's beam has not spread. It gives no EIRP.
        cite: measured-field
      - value: (field_strength * measured_at)^2 / (30 ohm) * tune_up * averaged_duty
        cite: measured-field

  power:
    title: Time-averaged conducted power
    symbol: P
    summary: The power available to the antenna, with tune-up tolerance. Cable loss does not lower it.
    cite: averaged-power
    unit: mW
    cases:
      - when: given(measured_at) and measured_at < near_field_edge / 2
        missing: >-
          The field strength was measured at {measured_at}, under half of λ/2π = {near_field_edge}, and says nothing
          of the conducted power.
      - when: frequency < 8 MHz and antenna.size is small and (given(declared_eirp) or given(declared_erp) or given(field_strength))
        missing: Below 8 MHz, what a small antenna radiates says nothing of its conducted power.
        cite: coils
      - when: given(declared_eirp) or given(declared_erp) or given(field_strength)
        value: eirp * cable_loss / gain
      - value: conducted_power

  erp:
    title: Time-averaged ERP
    symbol: ERP
    summary: The radiated power relative to a half-wave dipole.
    cite: dipole
    unit: mW
    value: eirp / 2.15 dB

  near_field_edge:
    title: Wavelength over 2π
    symbol: λ/2π
    cite: wavelength
    unit: mm
    value: 299792458 m/s / (2 * pi * frequency)

  free_wavelength:
    title: Wavelength
    symbol: λ
    cite: wavelength
    unit: m
    value: 299792458 m/s / frequency

  ground_reflection:
    title: Factor for a reflection from the ground
    summary: Where a regulation gives none, the ground is taken to reflect fully.
    cite: reflection
    value: 4

  reflection_factor:
    title: Reflection factor
    symbol: F
    cite: reflection
    cases:
      - {when: reflection is ground, value: ground_reflection}
      - {when: reflection is full, value: 4}
      - {value: 1}

  far_field_density:
    title: Far-field power density
    symbol: S
    written_out: [eirp]
    summary: The radiated power spread over a sphere, in the direction of the greatest gain.
    cite: far-field
    unit: W/m^2
    cases:
      - {when: body_part is implant, missing: A density in free space does not describe an implant.}
      - {when: separation <= 0 mm, missing: A power density cannot be predicted at no distance.}
      - {when: reflection is none, value: eirp / (4 * pi * separation^2)}
      - {value: reflection_factor * eirp / (4 * pi * separation^2)}
    notes:
      - code: near-field
        caution: where relied on
        when: separation < near_field_edge and not near_field_is_bounded
        message: >-
          {separation} is closer than λ/2π = {near_field_edge}. A density is allowed to decide there, but the real
          fields may differ from those of its plane wave.
      - code: near-field
        when: separation < near_field_edge and near_field_is_bounded
        message: >-
          {separation} is closer than λ/2π = {near_field_edge}, so the far-field prediction counts only if the fields
          of a small antenna meet the limits too.

conditions:
  is_radiated:
    title: A radiated power or a field strength is declared
    if_so: A radiated power or a field strength is declared.
    cite: radiated-power
    holds: given(declared_eirp) or given(declared_erp) or given(field_strength)

  is_consumer_duty:
    title: Only a duty cycle that is inherent in the source counts
    cite: averaged-power
    holds: exposure is general and category is not fixed

  near_field_is_bounded:
    title: A check bounds the fields inside λ/2π
    if_so: A check bounds the fields inside λ/2π.
    cite: wavelength
    holds: never

  measured_in_a_beam:
    title: The field strength was measured in the near field of a large antenna
    if_so: The field strength was measured in the near field of a large antenna.
    cite: measured-field
    holds: never

notes:
  duty-cycle:
    code: assumed
    caution: if worse
    when: is_consumer_duty
    without: duty_cycle
    alternative: A duty cycle of 100 %
    cite: averaged-power
    message: The duty cycle of {duty_cycle} must be inherent in the source, and cover every mode that can follow in one averaging time.
  duty-factor:
    code: assumed
    caution: if worse
    when: not is_consumer_duty
    without: duty_cycle
    alternative: A duty cycle of 100 %
    cite: averaged-power
    message: The duty cycle of {duty_cycle} is taken as the maximum in use.
  assumed-gain:
    code: assumed
    caution: if worse
    when: is_radiated and not given(gains) and given(power)
    without: power
    alternative: An unknown conducted power
    cite: antenna-gain
    message: No antenna gain is declared, so 0 dBi is assumed to get the conducted power from the radiated one.
  no-gain:
    code: missing-input
    when: given(declared_power) and not given(gains)
    cite: antenna-gain
    message: No antenna gain is declared, so the checks that need it do not apply. Add 'gain'.

needs:
  long-period:
    when: given(duty.period) and not given(averaging_time)
    even_after: a pass
    cite: averaged-power
    message: The rule file has no averaging time here. Declare the highest duty cycle of any averaging time, in %.

# Self-checks, for 'rfexposure rules check'.

examples:
  - title: Correlated chains add as amplitudes
    taken_from: calculated apart from the engine
    given: {frequency: 2450 MHz, gain: [3 dBi, 5 dBi]}
    expect: {gain: 7.068 dBi}

  - title: Uncorrelated chains add as powers
    taken_from: calculated apart from the engine
    given: {frequency: 2450 MHz, gain: [3 dBi, 5 dBi], array: uncorrelated}
    expect: {gain: 4.114 dBi}

  - title: Two cross-polarized antennas count as the greater
    taken_from: the wording of the rule
    given: {frequency: 2450 MHz, gain: [3 dBi, 5 dBi], array: cross_polarized}
    expect: {gain: 5.000 dBi}

  - title: Three have no defined gain
    taken_from: the wording of the rule
    given: {frequency: 2450 MHz, gain: [3 dBi, 3 dBi, 5 dBi], array: cross_polarized}
    expect: {gain: none}

  - title: Each way to declare a power
    taken_from: calculated apart from the engine
    given: {frequency: 2450 MHz, tune_up: 1 dB, duty_cycle: 50 %}
    table:
      - cable_loss | gain  | power  | eirp   | erp    -> gain     | power in mW | eirp in mW | erp in mW
      - 2 dB       | 5 dBi | 100 mW |        |        -> 5.00 dBi | 62.946      | 125.59     | 76.554
      - 2 dB       | 5 dBi |        | 100 mW |        ->          | 31.548      | 62.946     | 38.368
      - 2 dB       | 5 dBi |        |        | 100 mW ->          | 51.757      | 103.27     | 62.946
      - 0 dB       |       |        | 100 mW |        -> 0.00 dBi | 62.946      | 62.946     |
      - 0 dB       |       | 100 mW |        |        -> none     | 62.946      | none       | none

  - title: EIRP from a field strength
    taken_from: the filing for FCC ID 2AFEJ-HWT19A (1.41 mW), with more places calculated apart from the engine
    given: {frequency: 2450 MHz, field_strength: 96.72 dBuV/m, measured_at: 3 m}
    expect: {eirp: 1.4097 mW}

  - title: Where the reactive near field ends
    taken_from: calculated apart from the engine
    table:
      - frequency -> near_field_edge | free_wavelength
      - 1 MHz     -> 47.71345159 m   | 299.792458 m
      - 13.56 MHz -> 3.52 m          | 22.1 m
      - 2450 MHz  -> 1.95 cm         | 12.2 cm

  - title: A field strength measured at under half of λ/2π gives no conducted power
    taken_from: calculated apart from the engine
    given: {frequency: 13.56 MHz, field_strength: 1 V/m}
    table:
      - measured_at -> power in mW
      - 1.755 m     -> none
      - 1.765 m     -> 103.84

  - title: An implant has no assumed gain, and no density in free space
    taken_from: the wording of the rule
    given: {frequency: 403 MHz, eirp: 25 uW, body_part: implant}
    table:
      - separation | gain    -> power in mW | far_field_density
      - 5 cm       |         -> none        | none
      - 5 cm       | -30 dBi -> 25.0        | none

  - title: The highest duty cycle of any 6 minutes
    taken_from: calculated apart from the engine
    given: {frequency: 900 MHz, power: 1 W}
    table:
      - duty_cycle      -> averaging_time in min | whole_periods | averaged_duty in % | power in mW | needs.long-period
      - 5 min / 10 min  -> 6.00                  | 0.000         | 83.333             | 833.33      | no
      - 1 min / 150 s   -> 6.00                  | 2.00          | 50.000             | 500.00      | no
      - 100 s / 150 s   -> 6.00                  | 2.00          | 72.222             | 722.22      | no
      - 10 min / 1 h    -> 6.00                  | 0.000         | 100.00             | 1000.0      | no
      - 1 ms / 4 ms     -> 6.00                  | 90000         | 25.000             | 250.00      | no

  - title: What a coil radiates gives no conducted power
    taken_from: the wording of the rule
    given: {eirp: 1 mW, gain: 0 dBi}
    table:
      - frequency | antenna   -> power in mW
      - 7.99 MHz  |           -> none
      - 7.99 MHz  | full_size -> 1.00
      - 8 MHz     |           -> 1.00

  - title: Far-field density
    taken_from: the filing for FCC ID XXMJN5189M16
    given: {frequency: 2450 MHz, power: 20.37 dBm, gain: 2 dBi, separation: 20 cm}
    expect: {far_field_density: 0.034334 mW/cm^2}

  - title: Reflections
    taken_from: calculated apart from the engine
    given: {frequency: 14.2 MHz, power: 1500 W, gain: 2.2 dBi}
    table:
      - reflection | separation -> reflection_factor | far_field_density in mW/cm^2
      - none       | 100 ft     -> 1.00              | 0.021323
      - ground     | 100 ft     -> 4.00              | 0.085293
      - full       | 100 ft     -> 4.00              | 0.085293
      - none       | 0 mm       ->                   | none
