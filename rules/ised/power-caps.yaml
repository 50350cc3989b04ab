# yaml-language-server: $schema=../../schemas/rule.schema.json
id: ised-power-caps
version: 1.1.0
title: Caps on the power of user devices, by band
document: RSS-132 and RSS-133
uses: [common-physics]

# These are no exposure rules. 'solve' and reports lower a gain or a power to what they allow.
# Both come from an old lab report. The caps of RSS-130, -139, -140, -195 and -199 are left out until they are confirmed.
edition:
  jurisdiction: ISED
  name: power-caps
  kind: caps
  cite: &limits {clause: power limits, source: secondary}

tables:
  eirp_cap:
    title: Caps on the EIRP in the cellular bands
    cite: *limits
    given: {f: frequency in MHz}
    unit: W
    bands:
      - {from: 824,  to: 849,     value: 7 W * 2.15 dB, cite: {document: RSS-132, clause: power limit, source: secondary}}
      - {above: 849, below: 1850, value: none}
      - {from: 1850, to: 1915,    value: 2,             cite: {document: RSS-133, clause: power limit, source: secondary}}
    notes:
      - {code: interpretation, message: "This cap is from an old report, and is that of a mobile device. Check the current issue."}

checks:
  radiated-cap:
    title: Cap on the radiated power
    summary: The EIRP while sending is at most the band's cap. No credit is taken for the duty cycle.
    cite: *limits
    cite_from: limit
    grants: nothing
    requires: [{that: band.kind is cellular}]
    test: eirp / averaged_duty <= eirp_cap

# Self-checks, for 'rfexposure rules check'.

examples:
  - title: Each row at its edges, and beside them
    taken_from: the standards as a lab report quotes them, with 2.15 dB as a factor of 1.6406
    table:
      - frequency in MHz -> eirp_cap in W
      - 823              -> none
      - 824              -> 11.48
      - 849              -> 11.48
      - 850              -> none
      - 1849             -> none
      - 1850             -> 2.000
      - 1915             -> 2.000
      - 1916             -> none

  - title: The cap acts on the power while sending
    taken_from: calculated apart from the engine
    given: {band: GSM 1900, power: 1 W, gain: 0 dBi, duty_cycle: 12.5 %}
    expect: {radiated-cap.ratio: 0.5000}
