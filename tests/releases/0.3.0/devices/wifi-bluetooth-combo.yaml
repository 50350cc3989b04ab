# yaml-language-server: $schema=../schemas/device.schema.json
# Two radios with several modes each. The powers include the tune-up tolerance.
name: Wi-Fi and Bluetooth combo
separation: 20 cm
transmitters:
  # Modes of one radio never send together: a sum takes the worst of them.
  - {name: BT,        radio: Bluetooth, frequency: 2402-2480 MHz, power: 12 dBm, gain: 4.85 dBi}
  - {name: BLE,       radio: Bluetooth, frequency: 2402-2480 MHz, power: 7 dBm,  gain: 4.85 dBi}
  - {name: 2.4G WiFi, radio: WiFi,      frequency: 2412-2462 MHz, power: 24 dBm, gain: 5.94 dBi}
  - {name: U-NII-1,   radio: WiFi,      frequency: 5150-5250 MHz, power: 14 dBm, gain: 4.69 dBi}
  - {name: U-NII-2A,  radio: WiFi,      frequency: 5250-5350 MHz, power: 16 dBm, gain: 5.17 dBi}
  - {name: U-NII-2C,  radio: WiFi,      frequency: 5470-5725 MHz, power: 16 dBm, gain: 5.55 dBi}
  - {name: U-NII-3,   radio: WiFi,      frequency: 5725-5850 MHz, power: 16 dBm, gain: 4.86 dBi}
simultaneous:
  - [Bluetooth, WiFi]
