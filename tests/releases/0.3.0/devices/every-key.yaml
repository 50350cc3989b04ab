name: Every key
model: X100
manufacturer: Example
identifiers: {FCC ID: XXX-100}
separation: 25 cm
category: mobile
exposure: occupational
body_part: limb
reflection: ground
antenna_spacing: 3 cm
notes: [A remark.]
simultaneous: [[Wi-Fi, Tag, Measured], [Link, Field]]
transmitters:
  - {name: Wi-Fi 2.4, radio: Wi-Fi, frequency: 2412-2462 MHz, power: 18 dBm, tune_up: 1 dB, gain: [2 dBi, 3 dBi], array: uncorrelated, cable_loss: 0.5 dB}
  - {name: Wi-Fi 5, radio: Wi-Fi, frequency: [5180 MHz, 5500-5700 MHz], eirp: 100 mW, gain: 1 dBd, duty_cycle: 1/2}
  - {name: Tag, frequency: 915 MHz, erp: 10 mW, count: 2, separation: 30 cm, claimed: [{check: mpe, field: limit, figure: 0.610 mW/cm^2, jurisdiction: FCC}]}
  - {name: Link, frequency: 433.92 MHz, field_strength: 80 dBuV/m, measured_at: 3 m}
  - {name: Measured, frequency: 1900 MHz, evaluated: {sar_1g: 0.4 W/kg, sar_10g: 0.3 W/kg, power_density: 1 W/m^2}}
  - {name: Field, frequency: 146 MHz, evaluated: {e_field: 5 V/m, h_field: 0.01 A/m}}
