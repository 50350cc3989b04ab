# yaml-language-server: $schema=../schemas/device.schema.json
# One BLE radio, worn on the body. The power includes the tune-up tolerance.
name: Portable BLE
separation: 5 mm
transmitters:
  - {name: BLE, frequency: 2480 MHz, power: 3 dBm, gain: 2.64 dBi}
