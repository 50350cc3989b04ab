# yaml-language-server: $schema=../../schemas/rule.schema.json
id: common-near-field
version: 1.2.0
title: Predictions inside λ/2π
document: Radio physics
uses: [common-physics]
replaces: [near_field_is_bounded]

# A part of common-evaluation. The factor is the strongest field of an elementary electric or magnetic dipole, over
# its far-field value. It is tight for a loop. For a full-size dipole the far-field formula holds within 4 %.

citations:
  small-antenna: {clause: fields of a small antenna, source: secondary}

conditions:
  is_low_frequency:
    title: At or below 30 MHz
    if_so: The frequency is at most 30 MHz.
    cite: small-antenna
    holds: frequency <= 30 MHz

  near_field_is_bounded:
    title: The bound of a small antenna applies
    if_so: The bound of a small antenna applies.
    cite: small-antenna
    holds: is_low_frequency and antenna.size is small

quantities:
  electrical_distance:
    title: Separation over λ/2π
    symbol: u
    cite: small-antenna
    value: separation / near_field_edge

  small_antenna_factor:
    title: Greatest field of a small antenna, over its far-field value
    symbol: K
    cite: small-antenna
    value: 2 * sqrt(1 / electrical_distance^2 + 1 / electrical_distance^4)

  measuring_factor:
    title: What the near field adds to the measured field strength
    symbol: K_m
    cite: small-antenna
    cases:
      - when: given(measured_at) and measured_at < near_field_edge
        value: sqrt(1 - (near_field_edge / measured_at)^2 + (near_field_edge / measured_at)^4)
      - value: 1

  e_bound:
    title: Greatest electric field of a small antenna
    symbol: E_max
    cite: small-antenna
    unit: V/m
    value: sqrt(predicted_density * 377 ohm) * small_antenna_factor / measuring_factor

  h_bound:
    title: Greatest magnetic field of a small antenna
    symbol: H_max
    cite: small-antenna
    unit: A/m
    value: e_bound / 377 ohm

  e_bound_limit:
    title: Electric field limit, or the field of a plane wave at the density limit
    symbol: E_lim
    cite: field-limits
    unit: V/m
    cases:
      - {when: given(e_limit), value: e_limit}
      - {value: sqrt(density_limit * 377 ohm)}

checks:
  near-field:
    title: Fields of a small antenna
    summary: >-
      Inside λ/2π, at or below 30 MHz, a prediction counts only if both fields also meet their limits at the most
      that a small antenna can give. This is a bound: a failure shows no excess.
    cite: field-limits
    cite_from: limit
    grants: nothing
    requires:
      - {that: is_low_frequency, otherwise: "{frequency} is above 30 MHz.", cite: small-antenna}
      - {that: separation < near_field_edge, otherwise: "{separation} is beyond λ/2π = {near_field_edge}.", cite: small-antenna}
      - {that: antenna.size is small, otherwise: The antenna is declared full-size., cite: small-antenna}
      - {when: has_field_result, that: results_give_way, otherwise: Evaluated results take the place of a prediction.}
    tests:
      - {when: given(e_bound_limit), test: e_bound <= e_bound_limit}
      - {when: given(h_limit), test: h_bound <= h_limit}
      - {when: given(e_peak_limit), test: e_bound / sqrt(averaged_duty) <= e_peak_limit}
      - {when: given(h_peak_limit), test: h_bound / sqrt(averaged_duty) <= h_peak_limit}

sums:
  near-field:
    title: Sum of ratios, with the fields of small antennas
    summary: As the sum of power density ratios, but a small antenna inside λ/2π enters with its bound, squared.
    cite: field-sums
    grants: nothing
    requires_a_member: {that: applies(near-field), otherwise: No member is a small antenna inside λ/2π.}
    terms:
      - {title: bound of a small antenna, value: ratio(near-field)^2}
      - {title: power density ratio, when: not applies(near-field), value: ratio(mpe)}
    test: sum_of_terms <= 1

# Self-checks, for 'rfexposure rules check'.

# Examples that need a limit stand in the files that define the limits.

examples:
  - title: The factor at 7 MHz
    taken_from: calculated apart from the engine; NEC-2 gives 93.9 and 11.2 for a loop of 1 m
    given: {frequency: 7 MHz, eirp: 1 W}
    table:
      - separation -> small_antenna_factor | e_bound in V/m | h_bound in A/m
      - 1 m        -> 93.916               | 514.41         | 1.3645
      - 3 m        -> 11.280               | 20.595         | 0.054629

  - title: A field strength measured inside λ/2π
    taken_from: calculated apart from the engine
    given: {field_strength: 60 dBuV/m}
    table:
      - frequency | measured_at -> measuring_factor
      - 125 kHz   | 3 m         -> 16188
      - 7 MHz     | 6 m         -> 1.1726
      - 7 MHz     | 10 m        -> 1.000

  - title: The bound ends at 30 MHz
    taken_from: the wording of the rule
    table:
      - frequency -> is_low_frequency
      - 30 MHz    -> yes
      - 30.01 MHz -> no
