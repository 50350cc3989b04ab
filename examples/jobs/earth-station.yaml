# yaml-language-server: $schema=../../schemas/device.schema.json
name: Earth station
separation: 150 m
category: fixed
transmitters:
  - {name: Uplink, frequency: 14.25 GHz, power: 87.1 W, gain: 43.2 dBi, diameter: 1.2 m, efficiency: 65 %}
