# yaml-language-server: $schema=../schemas/device.schema.json
# A positioning unit with two identical anchors, fitted with its 8 dBi antenna.
name: Dual anchor
separation: 20 cm
transmitters:
  # The powers are as measured; tune_up is added to them.
  - {name: BLE,           frequency: 2402 MHz,   power: 3.94 dBm,  tune_up: 1 dB, gain: 8 dBi}
  # Each anchor has these three, so each counts twice in a sum.
  - {name: "802.15.4",    frequency: 2440 MHz,   power: 17.93 dBm, tune_up: 1 dB, gain: 8 dBi, count: 2}
  - {name: Proprietary A, frequency: 2442.5 MHz, power: 17.32 dBm, tune_up: 1 dB, gain: 8 dBi, count: 2}
  - {name: Proprietary B, frequency: 2476 MHz,   power: 14.22 dBm, tune_up: 1 dB, gain: 8 dBi, count: 2}
# There is no 'simultaneous', so all four are taken to send together.
