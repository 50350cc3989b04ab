# yaml-language-server: $schema=../../schemas/rule.schema.json
id: common-aperture
version: 1.2.0
title: The power density in front of a dish
document: Radio physics
uses: [common-physics]
replaces: [measured_in_a_beam]

# A part of common-evaluation.

citations:
  aperture: {clause: near field of an aperture, source: secondary}
  dish-regions: {clause: regions of a dish, source: secondary}
  dish-surface: {clause: surface of a dish, source: secondary}
  dish-near-end: {clause: near field of a dish, source: secondary}
  dish-near-density: {clause: near field of a dish, source: secondary}
  dish-efficiency: {clause: efficiency of a dish, source: secondary}
  dish-far-start: {clause: far field of a dish, source: secondary}
  dish-transition: {clause: transition region of a dish, source: secondary}
  dish-far-density: {clause: far field of a dish, source: secondary}

symbols: {antenna.diameter: D_a, antenna.efficiency: η_0}

conditions:
  is_a_dish:
    title: The gain and the diameter fit a dish
    if_so: The gain and the diameter fit a dish.
    summary: A panel with its length as the diameter would get far too low a density from the model of a dish.
    cite: dish-efficiency
    holds: given(implied_efficiency) and 40 % <= implied_efficiency <= 100 %

  measured_in_a_beam:
    title: The field strength was measured in the near field of a large antenna
    if_so: The field strength was measured in the near field of a large antenna.
    cite: aperture
    holds: >-
      (given(antenna.diameter) and measured_at < 0.6 * antenna.diameter^2 / free_wavelength)
      or (given(gains) and near_field_edge <= measured_at < least_far_start)

quantities:
  dish_power:
    title: Power into the dish
    symbol: P_a
    cite: averaged-power
    unit: W
    value: power / cable_loss

  implied_efficiency:
    title: Aperture efficiency that the gain implies
    symbol: η
    cite: dish-efficiency
    unit: "%"
    value: gain * (free_wavelength / (pi * antenna.diameter))^2

  perfect_dish_gain:
    title: Gain of this dish at an aperture efficiency of 100 %
    symbol: G_max
    cite: dish-efficiency
    unit: dBi
    upper_bound_of: gain
    value: (pi * antenna.diameter / free_wavelength)^2

  dish_diameter:
    title: Dish diameter
    symbol: D_a
    cite: dish-regions
    unit: m
    cases:
      - {when: is_a_dish, value: antenna.diameter}
      - {missing: The antenna is not a dish.}

  dish_efficiency:
    title: Aperture efficiency
    symbol: η
    cite: dish-efficiency
    unit: "%"
    cases:
      - {when: given(antenna.efficiency), value: antenna.efficiency}
      - {value: implied_efficiency}

  dish_near_end:
    title: End of the dish's near field
    symbol: R_nf
    cite: dish-near-end
    unit: m
    value: dish_diameter^2 / (4 * free_wavelength)

  dish_far_start:
    title: Start of the dish's far field
    symbol: R_ff
    cite: dish-far-start
    unit: m
    value: 0.6 * dish_diameter^2 / free_wavelength

  dish_near_density:
    title: Greatest power density in the dish's near field
    symbol: S_nf
    cite: dish-near-density
    unit: W/m^2
    value: reflection_factor * 16 * dish_efficiency * dish_power / (pi * dish_diameter^2)

  dish_surface_density:
    title: Power density at the dish's surface
    symbol: S_surface
    cite: dish-surface
    unit: W/m^2
    value: reflection_factor * 4 * dish_power / (pi * dish_diameter^2 / 4)

  dish_far_density:
    title: Power density where the dish's far field starts
    symbol: S_ff
    cite: dish-far-density
    unit: W/m^2
    value: reflection_factor * eirp / (4 * pi * dish_far_start^2)

  dish_beam_reach:
    title: Distance up to which the dish's beam is over the limit
    symbol: R_beam
    summary: The density steps up where the far field starts, so that region is asked first.
    cite: dish-regions
    unit: m
    cases:
      - {when: dish_far_density > strictest_density_limit, value: dish_far_start * sqrt(dish_far_density / strictest_density_limit)}
      - {when: dish_near_density > strictest_density_limit, value: "min(dish_near_end * dish_near_density / strictest_density_limit, dish_far_start)"}
      - {when: given(dish_near_density), value: 0 m}

  dish_density:
    title: Power density on the axis of the dish
    symbol: S
    summary: Within one diameter a person can reach the dish, so the value at its surface is taken.
    cite: dish-regions
    unit: W/m^2
    cases:
      - {when: body_part is implant, missing: A density in free space does not describe an implant.}
      - when: separation <= dish_diameter
        value: dish_surface_density
        cite: dish-surface
      - when: separation <= dish_near_end
        value: dish_near_density
        cite: dish-near-density
      - when: separation < dish_far_start
        value: dish_near_density * dish_near_end / separation
        cite: dish-transition
      - value: far_field_density
        cite: dish-far-density

  least_far_start:
    title: Start of the far field of the smallest aperture that has this gain
    symbol: R_min
    cite: aperture
    unit: m
    value: 0.6 * gain * free_wavelength / pi^2

  free_space_density:
    title: Power density in free space
    symbol: S
    cite: far-field
    unit: W/m^2
    cases:
      - {when: is_a_dish, value: dish_density}
      - {value: far_field_density}

profiles:
  dish:
    title: Along the axis of the dish
    summary: >-
      The density is greatest at the surface, level through the near field, falls with the distance in the transition
      region, and with its square in the far field, at whose start it steps up a little.
    cite: dish-regions
    check: mpe
    curve: dish_density
    regions:
      - {title: At the surface, to: antenna.diameter, greatest: dish_surface_density, cite: dish-surface}
      - {title: Near field, to: dish_near_end, greatest: dish_near_density, cite: dish-near-density}
      - {title: Transition region, to: dish_far_start, greatest: dish_near_density, cite: dish-transition}
      - {title: Far field, greatest: dish_far_density, cite: dish-far-density}

notes:
  aperture-near-field:
    code: near-field
    caution: always
    when: >-
      given(predicted_density) and given(gains) and not given(antenna.diameter)
      and near_field_edge <= separation < least_far_start
    cite: aperture
    message: >-
      An antenna of {gain} has a near field that reaches beyond {separation}, and the far-field formula does not
      describe it. For a dish, declare its 'diameter'.
  odd-efficiency:
    code: assumed
    caution: always
    when: given(implied_efficiency) and not is_a_dish
    cite: dish-efficiency
    message: >-
      The gain and the diameter imply an efficiency of {implied_efficiency}, which is unlike a dish, so the far-field
      formula is used in place of the model of a dish. Check both.
  low-efficiency:
    code: assumed
    caution: always
    when: given(antenna.efficiency) and is_a_dish and antenna.efficiency < 0.98 * implied_efficiency
    cite: dish-efficiency
    message: >-
      The gain implies an efficiency of {implied_efficiency}. The declared {antenna.efficiency} gives a lower
      density in the near field than that would.

# Self-checks, for 'rfexposure rules check'.

examples:
  - title: The regions of a 1.2 m dish
    taken_from: the filing SES-LIC-20180501-00417, with more places calculated apart from the engine
    given: {frequency: 14.25 GHz, power: 87.10 W, gain: 43.2 dBi, diameter: 1.2 m, efficiency: 65 %}
    expect: {dish_near_end: 17.112 m, dish_far_start: 41.068 m, implied_efficiency: 65.065 %, dish_far_density: 8.586 mW/cm^2}
    table:
      - separation | body_part -> free_space_density in mW/cm^2
      - 1.2 m      |           -> 30.805
      - 10 m       |           -> 20.023
      - 30 m       |           -> 11.421
      - 50 m       |           -> 5.7925
      - 10 m       | implant   -> none

  - title: Without an efficiency, that which the gain implies
    taken_from: calculated apart from the engine
    given: {frequency: 14.25 GHz, power: 87.10 W, gain: 43.2 dBi, diameter: 1.2 m, separation: 10 m}
    expect: {free_space_density: 20.044 mW/cm^2}

  - title: Without a diameter
    taken_from: calculated apart from the engine
    given: {frequency: 14.25 GHz, power: 2 W, gain: 43.2 dBi}
    expect: {least_far_start: 26.721 m}
    table:
      - separation -> free_space_density in mW/cm^2
      - 5 m        -> 13.301

  - title: Declarations that do not fit each other
    taken_from: calculated apart from the engine, with 46.366 dBi for a perfect 1.2 m dish at this frequency
    given: {frequency: 16.545 GHz, diameter: 1.2 m}
    table:
      - gain      | efficiency -> notes.odd-efficiency | notes.low-efficiency
      - 42.37 dBi |            -> yes                  | no
      - 42.40 dBi |            -> no                   | no
      - 46.35 dBi | 98 %       -> no                   | no
      - 46.36 dBi | 97.8 %     -> no                   | yes
      - 46.38 dBi | 98 %       -> yes                  | no

  - title: A panel is not a dish
    taken_from: calculated apart from the engine
    given: {frequency: 1900 MHz, power: 40 W, gain: 17 dBi, diameter: 1.4 m, separation: 1.5 m}
    expect: {perfect_dish_gain: 28.904 dBi, dish_diameter: none, free_space_density: 7.0903 mW/cm^2}
