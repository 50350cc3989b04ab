# yaml-language-server: $schema=../../schemas/device.schema.json
name: UWB tag
separation: 5 mm
transmitters:
  - {name: UWB, band: UWB channel 5, eirp: -41.3 dBm/MHz, gain: 0 dBi}
  - {name: BLE, band: BLE, power: 8 dBm, gain: 0 dBi, duty_cycle: 556.5 us / 10 ms}
