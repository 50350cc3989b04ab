# Passes that were false or lacked a caution, and false alarms. `recomputed` is the figure in its printed unit, worked
# out apart from the engine by plain arithmetic. Verdicts and reasons are model-labelled.

- id: likely-grouping-passes-in-silence
  why: The three ratios add to 1.229, so the pass rests on the inferred grouping.
  jurisdiction: FCC
  device:
    name: likely-grouping-passes-in-silence
    separation: 20 cm
    simultaneous: likely
    transmitters:
    - {name: WLAN 2.4G, frequency: 2412-2462 MHz, power: 24 dBm, gain: 3 dBi}
    - {name: WLAN 5.2G, frequency: 5180-5240 MHz, power: 29 dBm, gain: 5 dBi}
    - {name: WLAN 5.8G, frequency: 5745-5825 MHz, power: 30 dBm, gain: 5 dBi}
  printed: []
  verdict: exempt
  caution: true

- id: charger-at-300-m
  why: A coil's radiated field says nothing of its available power, at whatever distance it is stated.
  jurisdiction: FCC
  device:
    name: charger-at-300-m
    separation: 0 mm
    transmitters:
    - {name: A, frequency: 127 kHz, field_strength: 0 dBuV/m, measured_at: 300 m, gain: 0 dBi}
  printed: []
  verdict: evaluation_required

- id: charger-over-15-w
  why: KDB 680106 asks for an inquiry above 15 W in a coil.
  jurisdiction: FCC
  device:
    name: charger-over-15-w
    separation: 20 cm
    transmitters:
    - name: A
      frequency: 111-205 kHz
      power: 50 W
      evaluated: {e_field: 2 V/m, h_field: 0.2 A/m}
  printed: []
  caution: true
  verdict: compliant

- id: coils-in-phase
  why: Three coils in phase can give 2.7 A/m, and the limit is 1.63 A/m.
  jurisdiction: FCC
  device:
    name: coils-in-phase
    separation: 20 cm
    transmitters:
    - name: A
      count: 3
      frequency: 127.7 kHz
      evaluated: {e_field: 2 V/m, h_field: 0.9 A/m}
  printed: []
  caution: true
  verdict: compliant

- id: wifi-6e-portable-by-formula
  why: The far-field formula gives 0.80, but the FCC is recalled to ask for measurements here.
  jurisdiction: FCC
  device:
    name: wifi-6e-portable-by-formula
    separation: 25 mm
    transmitters:
    - {name: A, band: U-NII-7, power: 17 dBm, gain: 1 dBi}
  printed: []
  caution: true
  verdict: compliant

- id: wifi-6e-needs-absorbed-density
  why: Canada assesses such a device by SAR and absorbed power density, and not by the incident one.
  jurisdiction: ISED
  edition: issue-6
  device:
    name: wifi-6e-needs-absorbed-density
    separation: 0 mm
    transmitters:
    - name: A
      frequency: 6105-7125 MHz
      power: 13.5 dBm
      gain: 0 dBi
      evaluated: {power_density: 6.46 W/m^2}
  printed: []
  verdict: evaluation_required

- id: wifi-6e-with-absorbed-density
  why: The verdict holds whether the limit for the absorbed density is 20 or 10 W/m^2.
  jurisdiction: ISED
  edition: issue-6
  device:
    name: wifi-6e-with-absorbed-density
    separation: 0 mm
    transmitters:
    - name: A
      frequency: 5925-7125 MHz
      power: 13.5 dBm
      gain: 0 dBi
      evaluated: {sar_1g: 0.43 W/kg, apd: 3.56 W/m^2}
  printed: []
  verdict: compliant

- id: sar-scaled-up-10-db
  why: SAR is to be measured within 2 dB of the maximum power, as recalled from KDB 447498.
  jurisdiction: FCC
  device:
    name: sar-scaled-up-10-db
    separation: 5 mm
    transmitters:
    - name: A
      frequency: 2437 MHz
      power: 20 dBm
      gain: 0 dBi
      evaluated:
        sar_1g: 0.12 W/kg
        at: {power: 10 dBm}
  printed: []
  caution: true
  verdict: compliant

- id: panel-judged-as-dish
  why: The implied efficiency is 6 %, so it is no dish. The far-field formula gives 7.09 mW/cm^2.
  jurisdiction: FCC
  device:
    name: panel-judged-as-dish
    separation: 1.5 m
    category: fixed
    transmitters:
    - {name: A, frequency: 1900 MHz, power: 40 W, gain: 17 dBi, diameter: 1.4 m}
  printed: []
  passes: false

- id: v06-margin-ignores-rounding
  why: The rounded index fails from 9.5 mW, so the margin is 10 log(9.5 / 1.4).
  jurisdiction: FCC
  edition: kdb-447498-v06
  device:
    name: v06-margin-ignores-rounding
    separation: 5 mm
    transmitters:
    - {name: A, frequency: 2480 MHz, power: 1.4 mW, gain: 0 dBi}
  printed: []
  verdict: exempt
  margin_db: 8.316

- id: margin-of-the-device-verdict
  why: BLE loses its own exclusion after 1.17 dB, but the device is compliant until its sum of 0.1992 is 1.
  jurisdiction: EU
  device:
    name: margin-of-the-device-verdict
    separation: 20 cm
    transmitters:
    - {name: BLE, frequency: 2480 MHz, power: 7 dBm, gain: 4.84 dBi}
    - {name: WiFi, frequency: 2437 MHz, power: 24 dBm, gain: 5.94 dBi}
  printed: []
  verdict: compliant
  margin_db: 7.006

- id: long-period-though-exempt-at-full-duty
  why: With continuous transmission it has 25 mW against 1841 mW, so the period cannot matter.
  jurisdiction: FCC
  device:
    name: long-period-though-exempt-at-full-duty
    separation: 20 cm
    transmitters:
    - {name: A, band: LoRaWAN US915, power: 14 dBm, gain: 2 dBi, duty_cycle: 400 ms / 15 min}
  printed: []
  verdict: exempt
  caution: false

- id: station-five-on-five-off
  why: Any 30 minutes hold 15 minutes of transmission, so the mean is 125 W.
  jurisdiction: FCC
  device:
    name: station-five-on-five-off
    category: fixed
    separation: 5 m
    reflection: ground
    transmitters:
    - {name: A, frequency: 146 MHz, power: 250 W, gain: 2.15 dBi, duty_cycle: 5 min / 10 min, antenna: full_size}
  printed:
  - {transmitter: A, check: mpe, field: value, figure: 0.1671 mW/cm^2, recomputed: 0.1671091}
  verdict: compliant

- id: station-five-on-five-off-household
  why: The worst 6 minutes hold 5 minutes of transmission, so the mean is 208.3 W.
  jurisdiction: FCC
  device:
    name: station-five-on-five-off-household
    category: fixed
    exposure: occupational
    separation: 3 m
    reflection: ground
    transmitters:
    - {name: A, frequency: 146 MHz, power: 250 W, gain: 2.15 dBi, duty_cycle: 5 min / 10 min, antenna: full_size}
  printed:
  - {transmitter: A, check: mpe, field: value, figure: 0.774 mW/cm^2, recomputed: 0.77365325}
  verdict: compliant

- id: uwb-tag-with-ble
  why: BLE gives 0.583, and the 0.023 mW of the UWB at most 0.023.
  jurisdiction: FCC
  device:
    name: uwb-tag-with-ble
    separation: 5 mm
    transmitters:
    - {name: UWB, band: UWB channel 9, eirp: -41.3 dBm/MHz, gain: 2 dBi}
    - {name: BLE, band: BLE, power: 2 dBm, gain: 0 dBi}
  printed: []
  verdict: compliant

- id: peaks-with-both-masses
  why: The 1 g values give 2.0^1.5 / 150.4, which is 0.02. The 10 g values add to 0.95 W/kg.
  jurisdiction: FCC
  edition: kdb-447498-v06
  device:
    name: peaks-with-both-masses
    separation: 5 mm
    transmitters:
    - name: A
      frequency: 1880 MHz
      evaluated: {sar_1g: 1.2 W/kg, sar_10g: 0.6 W/kg}
      peak_x: -12 mm
      peak_y: -75 mm
      peak_z: 0 mm
    - name: B
      frequency: 2437 MHz
      evaluated: {sar_1g: 0.8 W/kg, sar_10g: 0.35 W/kg}
      peak_x: 20 mm
      peak_y: 72 mm
      peak_z: 0 mm
  printed: []
  verdict: compliant

- id: peaks-under-the-default-edition
  why: KDB 447498 D04 is recalled to keep the peak separation ratio.
  jurisdiction: FCC
  device:
    name: peaks-under-the-default-edition
    separation: 5 mm
    transmitters:
    - name: A
      frequency: 1880 MHz
      evaluated: {sar_1g: 1.2 W/kg}
      peak_x: -12 mm
      peak_y: -75 mm
      peak_z: 0 mm
    - name: B
      frequency: 2437 MHz
      evaluated: {sar_1g: 0.8 W/kg}
      peak_x: 20 mm
      peak_y: 72 mm
      peak_z: 0 mm
  printed: []
  verdict: compliant

- id: gain-caution-that-cannot-matter
  why: An ERP of 54 mW is under 768 mW, and that exemption needs no conducted power.
  jurisdiction: FCC
  device:
    name: gain-caution-that-cannot-matter
    separation: 20 cm
    transmitters:
    - {name: A, band: Wi-Fi 2.4 GHz, eirp: 19.5 dBm}
  printed: []
  verdict: exempt
  caution: false

- id: caution-that-the-successor-passes-too
  why: The later edition gives a better verdict, which is no reason for a caution.
  jurisdiction: FCC
  edition: kdb-447498-v06
  device:
    name: caution-that-the-successor-passes-too
    separation: 20 cm
    transmitters:
    - {name: A, band: Wi-Fi 2.4 GHz, power: 17 dBm, gain: 3 dBi}
  printed: []
  verdict: compliant
  caution: false

- id: field-in-dbua
  why: 10 dBuA/m is 61.5 dBuV/m, which is far under the exclusion level.
  jurisdiction: EU
  device:
    name: field-in-dbua
    separation: 20 cm
    transmitters:
    - {name: A, frequency: 13.56 MHz, field_strength: 10 dBuA/m, measured_at: 10 m}
  printed: []
  verdict: exempt
