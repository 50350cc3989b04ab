# yaml-language-server: $schema=../schemas/device.schema.json
# One BLE radio, sold with either of two antennas.
name: BLE with two antenna options
separation: 20 cm
transmitters:
  # The same radio makes these alternatives: they are never added together.
  - {name: Dipole, radio: BLE, frequency: 2402 MHz, power: -0.99 dBm, tune_up: 1.0 dB, gain: 4.01 dBi}
  - {name: PCB,    radio: BLE, frequency: 2402 MHz, power: -0.99 dBm, tune_up: 1.0 dB, gain: -2.36 dBi}
