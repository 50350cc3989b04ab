# Dishes, chargers, and inputs as data sheets state them. `recomputed` is the figure in its printed unit, worked out
# apart from the engine by plain arithmetic. Verdicts and reasons are model-labelled.

- id: dish-near-field
  why: An earth station as filed (IBFS SES-LIC-20180501-00417). 16 η P / π D² holds out to D² / 4 λ.
  jurisdiction: FCC
  device:
    name: dish-near-field
    separation: 10 m
    category: fixed
    transmitters:
    - {name: A, frequency: 14.25 GHz, power: 87.10 W, gain: 43.2 dBi, diameter: 1.2 m, efficiency: 65 %}
  printed:
  - {transmitter: A, check: mpe, field: value, figure: 20.02 mW/cm^2, recomputed: 20.02346}
  verdict: exceeds_limit

- id: dish-transition
  why: Beyond 17.112 m the density falls as 1 / R.
  jurisdiction: FCC
  device:
    name: dish-transition
    separation: 30 m
    category: fixed
    transmitters:
    - {name: A, frequency: 14.25 GHz, power: 87.10 W, gain: 43.2 dBi, diameter: 1.2 m, efficiency: 65 %}
  printed:
  - {transmitter: A, check: mpe, field: value, figure: 11.42 mW/cm^2, recomputed: 11.42127}
  verdict: exceeds_limit

- id: small-terminal
  why: Inside the beam, the far-field formula would give 13.3 mW/cm^2.
  jurisdiction: FCC
  device:
    name: small-terminal
    separation: 5 m
    category: fixed
    transmitters:
    - {name: A, frequency: 14.25 GHz, power: 2 W, gain: 43.2 dBi, diameter: 1.2 m, efficiency: 65 %}
  printed:
  - {transmitter: A, check: mpe, field: value, figure: 0.460 mW/cm^2, recomputed: 0.4597809}
  verdict: compliant

- id: charger-with-measured-fields
  why: Under KDB 680106, the levels of 300 kHz also hold from 100 kHz.
  jurisdiction: FCC
  device:
    name: charger-with-measured-fields
    separation: 20 cm
    transmitters:
    - {name: A, frequency: 111-205 kHz, evaluated: {e_field: 2 V/m, h_field: 0.2 A/m}}
  printed: []
  verdict: compliant

- id: charger-in-microtesla
  why: B / μ0 is above the 1.63 A/m that is allowed.
  jurisdiction: FCC
  device:
    name: charger-in-microtesla
    separation: 20 cm
    transmitters:
    - {name: A, frequency: 111-148 kHz, evaluated: {h_field: 2.5 uT, e_field: 2 V/m}}
  printed:
  - {transmitter: A, check: h-field, field: value, figure: 1.99 A/m, recomputed: 1.989437}
  verdict: exceeds_limit

- id: uwb-as-density
  why: The density is multiplied by the 499.2 MHz that the range spans.
  jurisdiction: FCC
  device:
    name: uwb-as-density
    separation: 5 mm
    transmitters:
    - {name: A, frequency: 6240-6739.2 MHz, eirp: -41.3 dBm/MHz, gain: 0 dBi}
  printed:
  - {transmitter: A, check: exemption-1mw, field: value, figure: 0.0370 mW, recomputed: 0.03700621}
  verdict: exempt

- id: duty-as-times
  why: The time on is 5.565 % of the period.
  jurisdiction: FCC
  device:
    name: duty-as-times
    separation: 20 cm
    transmitters:
    - {name: A, frequency: 2440 MHz, power: 100 mW, gain: 0 dBi, duty_cycle: 556.5 us / 10 ms}
  printed:
  - {transmitter: A, check: exemption-1mw, field: value, figure: 5.565 mW, recomputed: 5.565}
  verdict: exempt

- id: band-for-frequency
  why: The limit is lowest at 699 MHz, where the band begins.
  jurisdiction: FCC
  device:
    name: band-for-frequency
    separation: 20 cm
    transmitters:
    - {name: A, band: LTE 12, power: 25 dBm, gain: 3 dBi}
  printed:
  - {transmitter: A, check: mpe, field: limit, figure: 0.466 mW/cm^2, recomputed: 0.466}
  verdict: exempt
