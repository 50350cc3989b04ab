# yaml-language-server: $schema=../../schemas/device.schema.json
# No gain is declared: 'solve --find gain --each' finds that of each band.
name: Cellular module
separation: 20 cm
transmitters:
  - {name: GSM 850, radio: Modem, band: GSM 850, power: 32.13 dBm, duty_cycle: 2 slots}
  - {name: LTE 2,   radio: Modem, band: LTE 2,   power: 23 dBm, tune_up: 2 dB}
  - {name: LTE 4,   radio: Modem, band: LTE 4,   power: 23 dBm, tune_up: 2 dB}
  - {name: LTE 12,  radio: Modem, band: LTE 12,  power: 23 dBm, tune_up: 2 dB}
  - {name: LTE 30,  radio: Modem, band: LTE 30,  power: 23 dBm, tune_up: 2 dB}
