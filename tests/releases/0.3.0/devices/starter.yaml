# A device for `rfexposure evaluate`. Replace the values with your own; every quantity carries its unit.
name: My device
# model: X100
# manufacturer: My company
# identifiers: {Serial number: A100}

separation: 20 cm          # from antenna to person; a transmitter may have its own
# category: mobile         # portable, mobile or fixed; absent, it follows from the separation
# exposure: general        # or occupational
# body_part: head_body     # or limb, implant
# reflection: none         # or ground, full
# antenna_spacing: 2 cm    # the smallest distance between the device's antennas

transmitters:
  - name: BLE
    frequency: 2402-2480 MHz   # one value, a range, or a list of these
    power: 4 dBm               # conducted; or eirp, erp, or field_strength with measured_at
    tune_up: 1 dB              # added to the power
    gain: 2 dBi                # dBi, dBd or linear; a list for several chains
    # cable_loss: 0.5 dB
    # duty_cycle: 50 %         # source-based
    # count: 2                 # identical copies that send together

  - name: Wi-Fi 2.4 GHz
    radio: Wi-Fi               # modes of one radio never send together
    frequency: 2412-2462 MHz
    power: 18 dBm
    gain: 2 dBi

  - name: Wi-Fi 5 GHz
    radio: Wi-Fi
    frequency: [5150-5350 MHz, 5470-5850 MHz]
    power: 16 dBm
    gain: 3 dBi
    # evaluated: {sar_1g: 0.8 W/kg}   # a result from another report

# The radios or transmitters that send together; [] for none. Absent, all of them do.
simultaneous:
  - [BLE, Wi-Fi]
