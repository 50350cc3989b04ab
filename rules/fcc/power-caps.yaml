# yaml-language-server: $schema=../../schemas/rule.schema.json
id: fcc-power-caps
version: 1.1.0
title: Caps on the power of user devices, by band
document: 47 CFR
uses: [common-physics]

# These are no exposure rules. 'solve' and reports lower a gain or a power to what they allow.
edition:
  jurisdiction: FCC
  name: power-caps
  kind: caps
  cite: {clause: "Parts 15, 22, 24, 27, 90 and 96, in copies of 2017 to 2024", source: primary}

citations:
  # The cap is primary. Where the range is not in the clause, it comes from other documents.
  "600": {clause: 27.50(c)(10), source: secondary}
  "700": {clause: "27.50(c)(9), (10)", source: primary}
  upper-700: {clause: "27.50(b)(9), (10)", source: primary}
  public-safety: {clause: "90.542(a)(6), (7)", source: primary}
  "800": {clause: 90.635(b), source: secondary}
  cellular: {clause: 22.913(a)(5), source: secondary}
  "900": {clause: "27.1507(a)(3), (4)", source: primary}
  aws: {clause: 27.50(d)(4), source: primary}
  pcs: {clause: 24.232(c), source: secondary}
  wcs: {clause: 27.50(a)(3), source: primary}
  brs: {clause: 27.50(h)(2), source: secondary}
  "3450": {clause: 27.50(k)(3), source: primary}
  cbrs: {clause: 96.41(b), source: primary}
  "3700": {clause: 27.50(j)(3), source: primary}
  ism: {clause: 15.247(b), source: primary}
  u-nii: {clause: 15.407(a), source: primary}

tables:
  licensed:
    title: Caps in the cellular bands
    summary: >-
      An ERP is raised by 2.15 dB to an EIRP. A clause that names only mobile stations is read as holding for
      hand-held ones too.
    cite: {clause: "Parts 22, 24, 27, 90 and 96", source: secondary}
    given: {f: frequency in MHz}
    columns:
      mobile: {title: "EIRP, mobile", unit: W}
      portable: {title: "EIRP, hand-held", unit: W}
      fixed: {title: "EIRP, fixed", unit: W}
      output: {title: Transmitter output, unit: W}
    bands:
      - {from: 663,    below: 698,   mobile: 3 W * 2.15 dB,  portable: 3 W * 2.15 dB, fixed: 3 W * 2.15 dB, output: none, cite: "600"}
      - {from: 698,    to: 746,      mobile: 30 W * 2.15 dB, portable: 3 W * 2.15 dB, fixed: none, output: none, cite: "700"}
      - {above: 746,   below: 776,   mobile: none,           portable: none,          fixed: none, output: none}
      - {from: 776,    below: 788,   mobile: 30 W * 2.15 dB, portable: 3 W * 2.15 dB, fixed: none, output: none, cite: upper-700}
      - {from: 788,    to: 798,      mobile: 30 W * 2.15 dB, portable: 3 W * 2.15 dB, fixed: none, output: none, cite: public-safety}
      - {above: 798,   below: 814,   mobile: none,           portable: none,          fixed: none, output: none}
      - {from: 814,    below: 824,   mobile: none,           portable: none,          fixed: none, output: 100,  cite: "800"}
      - {from: 824,    to: 849,      mobile: 7 W * 2.15 dB,  portable: 7 W * 2.15 dB, fixed: none, output: none, cite: cellular}
      - {above: 849,   below: 897.5, mobile: none,           portable: none,          fixed: none, output: none}
      - {from: 897.5,  to: 900.5,    mobile: 10 W * 2.15 dB, portable: 3 W * 2.15 dB, fixed: none, output: none, cite: "900"}
      - {above: 900.5, below: 1695,  mobile: none,           portable: none,          fixed: none, output: none}
      - {from: 1695,   below: 1710,  mobile: 1,              portable: 1,             fixed: none, output: none, cite: aws}
      - {from: 1710,   to: 1755,     mobile: 1,              portable: 1,             fixed: 1,    output: none, cite: aws}
      - {above: 1755,  to: 1780,     mobile: 1,              portable: 1,             fixed: none, output: none, cite: aws}
      - {above: 1780,  below: 1850,  mobile: none,           portable: none,          fixed: none, output: none}
      - {from: 1850,   to: 1915,     mobile: 2,              portable: 2,             fixed: none, output: none, cite: pcs}
      - {above: 1915,  below: 2305,  mobile: none,           portable: none,          fixed: none, output: none}
      - {from: 2305,   to: 2315,     mobile: 0.25,           portable: 0.25,          fixed: none, output: none, cite: wcs}
      - {above: 2315,  below: 2496,  mobile: none,           portable: none,          fixed: none, output: none}
      - {from: 2496,   to: 2690,     mobile: 2,              portable: 2,             fixed: none, output: 2,    cite: brs}
      - {above: 2690,  below: 3450,  mobile: none,           portable: none,          fixed: none, output: none}
      - {from: 3450,   to: 3550,     mobile: 1,              portable: 1,             fixed: none, output: none, cite: "3450"}
      - {above: 3550,  below: 3700,  mobile: 23 dBm,         portable: 23 dBm,        fixed: none, output: none, cite: cbrs}
      - {from: 3700,   to: 3980,     mobile: 1,              portable: 1,             fixed: none, output: none, cite: "3700"}
    notes:
      - code: interpretation
        when: is_by_bandwidth
        message: This cap is for each 5 or 10 MHz of the signal, and is taken as a total.
      - code: interpretation
        when: is_by_region
        message: This cap holds only away from the borders with Canada and Mexico.

  ism:
    title: Caps on the conducted power in the unlicensed bands
    cite: ism
    given: {f: frequency in MHz}
    columns:
      digital: {title: Digital modulation, unit: W}
      hopping: {title: Frequency hopping, unit: W}
    bands:
      - {from: 902,  to: 928,     digital: 1,    hopping: none}
      - {above: 928, below: 2400, digital: none, hopping: none}
      - {from: 2400, to: 2483.5,  digital: 1,    hopping: 0.125}
    notes:
      - {code: interpretation, when: band.kind is hopping, message: "The cap is that for hopping over fewer than 75 channels."}
      - code: interpretation
        when: not given(ism.hopping)
        message: A system that hops over fewer than 50 channels has a quarter of this cap.

  u_nii:
    title: Caps on client devices in the U-NII bands
    cite: u-nii
    given: {f: frequency in MHz}
    columns:
      conducted: {title: Conducted power, unit: W}
      radiated: {title: EIRP, unit: W}
    bands:
      - {from: 5150,  to: 5250,    conducted: 0.25, radiated: none,   cite: {clause: 15.407(a)(1)(iv), source: primary}}
      - {above: 5250, to: 5350,    conducted: 0.25, radiated: none,   cite: &u-nii-2 {clause: 15.407(a)(2), source: primary}}
      - {above: 5350, below: 5470, conducted: none, radiated: none}
      - {from: 5470,  below: 5725, conducted: 0.25, radiated: none,   cite: *u-nii-2}
      - {from: 5725,  to: 5850,    conducted: 1,    radiated: none,   cite: {clause: 15.407(a)(3)(i), source: primary}}
      - {above: 5850, to: 5895,    conducted: none, radiated: 30 dBm, cite: {clause: 15.407(a)(3)(iii), source: primary}}
      - {above: 5895, below: 5925, conducted: none, radiated: none}
      - {from: 5925,  to: 7125,    conducted: none, radiated: 24 dBm, cite: {clause: 15.407(a)(8), source: primary}}
    notes:
      - code: interpretation
        message: >-
          The cap is that of a client device at least 20 MHz wide and, at 6 GHz, under an indoor access point. The
          limits on power in each MHz are not checked.
      - code: missing-input
        when: not is_hand_held
        withholds: the usable value
        message: Only the cap of a client device is known in this band. An access point has another one.

conditions:
  is_by_bandwidth:
    title: The cap is for a stated bandwidth
    cite: wcs
    holds: 2305 MHz <= frequency <= 2315 MHz or 3550 MHz < frequency < 3700 MHz

  is_by_region:
    title: The cap depends on the region
    cite: "900"
    holds: 897.5 MHz <= frequency <= 900.5 MHz

  is_hand_held:
    title: Hand-held
    if_so: The device is taken as hand-held.
    cite: {clause: "2.1093(b), 27.50", source: primary}
    holds: category is portable or (category is undeclared and separation < 20 cm)

quantities:
  cbrs_band: {title: Number of the band that lies wholly under this clause, cite: cbrs, value: 48}

  eirp_cap:
    title: Cap on the EIRP
    cite: {clause: "Parts 15, 22, 24, 27, 90 and 96", source: secondary}
    unit: W
    cases:
      - {when: band.kind is wifi, value: u_nii.radiated}
      - {when: band.kind is not cellular, missing: The band has no cap on the EIRP.}
      - when: given(band.number) and cbrs_band <= band.number <= cbrs_band
        value: 23 dBm
        cite: cbrs
        notes: [{code: interpretation, message: "This cap is for each 10 MHz of the signal, and is taken as a total."}]
      - {when: category is fixed, value: licensed.fixed}
      - {when: is_hand_held, value: licensed.portable}
      - {value: licensed.mobile}

  conducted_cap:
    title: Cap on the conducted power
    cite: ism
    unit: W
    cases:
      - {when: band.kind is cellular or band.kind is undeclared, missing: The band is not an unlicensed one.}
      - {when: band.kind is hopping, value: ism.hopping}
      - {when: band.kind is wifi and not given(ism.digital), value: u_nii.conducted}
      - {value: ism.digital}

checks:
  radiated-cap:
    title: Cap on the radiated power
    summary: The EIRP while sending is at most the band's cap. No credit is taken for the duty cycle.
    cite: {clause: "Parts 15, 22, 24, 27, 90 and 96", source: secondary}
    cite_from: limit
    grants: nothing
    test: eirp / averaged_duty <= eirp_cap

  conducted-cap:
    title: Cap on the conducted power
    summary: The power while sending is at most the band's cap, which falls by what the gain has over 6 dBi.
    cite: ism
    cite_from: limit
    grants: nothing
    test: power / averaged_duty * max(1, gain / cable_loss / 6 dBi) <= conducted_cap

  output-cap:
    title: Cap on the transmitter's output
    cite: brs
    cite_from: limit
    grants: nothing
    requires: [{that: band.kind is cellular}]
    test: power / averaged_duty <= licensed.output

# Self-checks, for 'rfexposure rules check'.

jumps:
  licensed.mobile: [698, 3550, 3700]
  licensed.portable: [3550, 3700]
  u_nii.conducted: [5725]

examples:
  - title: Each cellular row at its edges, and beside them
    taken_from: the clauses, with 2.15 dB as a factor of 1.6406
    table:
      - frequency in MHz -> licensed.mobile in W | licensed.portable in W | licensed.fixed in W | licensed.output in W
      - 662   -> none  | none  | none  | none
      - 663   -> 4.922 | 4.922 | 4.922 | none
      - 697.9 -> 4.922 | 4.922 | 4.922 | none
      - 698   -> 49.22 | 4.922 | none  | none
      - 746   -> 49.22 | 4.922 | none  | none
      - 747   -> none  | none  | none  | none
      - 775   -> none  | none  | none  | none
      - 776   -> 49.22 | 4.922 | none  | none
      - 798   -> 49.22 | 4.922 | none  | none
      - 799   -> none  | none  | none  | none
      - 813   -> none  | none  | none  | none
      - 814   -> none  | none  | none  | 100.0
      - 823.9 -> none  | none  | none  | 100.0
      - 824   -> 11.48 | 11.48 | none  | none
      - 849   -> 11.48 | 11.48 | none  | none
      - 850   -> none  | none  | none  | none
      - 897   -> none  | none  | none  | none
      - 897.5 -> 16.41 | 4.922 | none  | none
      - 900.5 -> 16.41 | 4.922 | none  | none
      - 901   -> none  | none  | none  | none
      - 1694  -> none  | none  | none  | none
      - 1695  -> 1.000 | 1.000 | none  | none
      - 1709  -> 1.000 | 1.000 | none  | none
      - 1710  -> 1.000 | 1.000 | 1.000 | none
      - 1755  -> 1.000 | 1.000 | 1.000 | none
      - 1756  -> 1.000 | 1.000 | none  | none
      - 1780  -> 1.000 | 1.000 | none  | none
      - 1781  -> none  | none  | none  | none
      - 1849  -> none  | none  | none  | none
      - 1850  -> 2.000 | 2.000 | none  | none
      - 1915  -> 2.000 | 2.000 | none  | none
      - 1916  -> none  | none  | none  | none
      - 2304  -> none  | none  | none  | none
      - 2305  -> 0.250 | 0.250 | none  | none
      - 2315  -> 0.250 | 0.250 | none  | none
      - 2316  -> none  | none  | none  | none
      - 2495  -> none  | none  | none  | none
      - 2496  -> 2.000 | 2.000 | none  | 2.000
      - 2690  -> 2.000 | 2.000 | none  | 2.000
      - 2691  -> none  | none  | none  | none
      - 3449  -> none  | none  | none  | none
      - 3450  -> 1.000 | 1.000 | none  | none
      - 3600  -> 0.1995 | 0.1995 | none | none
      - 3980  -> 1.000 | 1.000 | none  | none
      - 3981  -> none  | none  | none  | none

  - title: The caps that have a reservation
    taken_from: the clauses
    table:
      - frequency in MHz -> is_by_bandwidth | is_by_region
      - 897    -> no  | no
      - 897.5  -> no  | yes
      - 900.5  -> no  | yes
      - 901    -> no  | no
      - 2304   -> no  | no
      - 2305   -> yes | no
      - 2315   -> yes | no
      - 2316   -> no  | no
      - 3550   -> no  | no
      - 3551   -> yes | no
      - 3699   -> yes | no
      - 3700   -> no  | no

  - title: The unlicensed bands
    taken_from: the clauses
    table:
      - frequency in MHz -> ism.digital in W | ism.hopping in W | u_nii.conducted in W | u_nii.radiated in dBm
      - 901    -> none  | none  | none  | none
      - 902    -> 1.000 | none  | none  | none
      - 928    -> 1.000 | none  | none  | none
      - 929    -> none  | none  | none  | none
      - 2399   -> none  | none  | none  | none
      - 2400   -> 1.000 | 0.125 | none  | none
      - 2483.5 -> 1.000 | 0.125 | none  | none
      - 2484   -> none  | none  | none  | none
      - 5149   -> none  | none  | none  | none
      - 5150   -> none  | none  | 0.250 | none
      - 5350   -> none  | none  | 0.250 | none
      - 5351   -> none  | none  | none  | none
      - 5469   -> none  | none  | none  | none
      - 5470   -> none  | none  | 0.250 | none
      - 5850   -> none  | none  | 1.000 | none
      - 5851   -> none  | none  | none  | 30.00
      - 5895   -> none  | none  | none  | 30.00
      - 5896   -> none  | none  | none  | none
      - 5924   -> none  | none  | none  | none
      - 5925   -> none  | none  | none  | 24.00
      - 7125   -> none  | none  | none  | 24.00
      - 7126   -> none  | none  | none  | none

  - title: Each kind of device has its cap, on the power while sending
    taken_from: calculated apart from the engine
    given: {power: 100 mW, gain: 10 dBi, duty_cycle: 10 %}
    table:
      - band      | frequency | separation | category -> radiated-cap.ratio | conducted-cap.ratio | output-cap.ratio
      - LTE 12    |           | 20 cm      |          -> 0.02032            | none                | none
      - LTE 12    |           | 19.9 cm    |          -> 0.2032             | none                | none
      - LTE 4     |           |            | fixed    -> 1.000              | none                | none
      - LTE 7     |           | 20 cm      |          -> 0.5000             | none                | 0.0500
      - LTE 48    | 3550 MHz  |            |          -> 5.012              | none                | none
      - BLE       |           |            |          -> none               | 0.2512              | none
      - Bluetooth |           |            |          -> none               | 2.010               | none
      - U-NII-1   |           |            |          -> none               | 1.005               | none
      - U-NII-5   |           |            |          -> 3.981              | none                | none

  - title: Each band has one kind of cap
    taken_from: the wording of the rule
    table:
      - band  | frequency -> eirp_cap | conducted_cap
      - BLE   | 2440 MHz  -> none     |
      - LTE 4 | 1710 MHz  ->          | none

  - title: A gain under 6 dBi earns no more power
    taken_from: the wording of the rule
    given: {band: BLE, power: 100 mW, gain: 0 dBi}
    expect: {conducted-cap.ratio: 0.1000}
