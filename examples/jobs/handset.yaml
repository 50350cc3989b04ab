# yaml-language-server: $schema=../../schemas/device.schema.json
name: Handset
separation: 5 mm
transmitters:
  - {name: LTE,   frequency: 1880 MHz, evaluated: {sar_1g: 1.2 W/kg}, peak_x: -12 mm, peak_y: -75 mm, peak_z: 0 mm}
  - {name: Wi-Fi, frequency: 2437 MHz, evaluated: {sar_1g: 0.8 W/kg}, peak_x: 20 mm,  peak_y: 72 mm,  peak_z: 0 mm}
