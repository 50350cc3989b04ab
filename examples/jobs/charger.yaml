# yaml-language-server: $schema=../../schemas/device.schema.json
name: Wireless charger
separation: 20 cm
transmitters:
  - {name: Coil, frequency: 111-205 kHz, evaluated: {e_field: 2 V/m, h_field: 0.25 uT}}
