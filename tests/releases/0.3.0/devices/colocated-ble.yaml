# yaml-language-server: $schema=../schemas/device.schema.json
# A BLE radio beside Wi-Fi, whose power densities come from other reports.
name: BLE beside Wi-Fi
separation: 20 cm
transmitters:
  - {name: BLE, frequency: 2402 MHz, power: 8.90 dBm, gain: 1.9 dBi}
  # With evaluated results, no power is needed.
  - name: 2.4G Wi-Fi
    frequency: 2412-2462 MHz
    evaluated: {power_density: 0.08 mW/cm^2}
  - name: 5G Wi-Fi
    frequency: 5150-5850 MHz
    evaluated: {power_density: 0.04 mW/cm^2}
# BLE sends with either Wi-Fi band, but the two bands never send together.
simultaneous:
  - [BLE, 2.4G Wi-Fi]
  - [BLE, 5G Wi-Fi]
