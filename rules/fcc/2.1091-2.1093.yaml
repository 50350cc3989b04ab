# yaml-language-server: $schema=../../schemas/rule.schema.json
id: fcc-2.1091-2.1093
version: 1.3.0
title: Mobile and portable devices
document: 47 CFR

conditions:
  near_body:
    title: Portable
    if_so: The device is portable.
    if_not: The device is mobile or fixed, and not portable.
    summary: >-
      A portable device is used within 20 cm of the body; a mobile one is kept at 20 cm or more. Fixed is
      a matter of mounting, at any distance. An implant is always portable.
    cite: {clause: "2.1091(b), 2.1093(b)", source: primary}
    holds: category is portable or (category is undeclared and separation < 20 cm) or body_part is implant

notes:
  exactly-20-cm:
    code: interpretation
    when: category is undeclared and not near_body and separation <= 20 cm
    cite: {clause: 2.1091(b), source: primary}
    message: At exactly 20 cm the device is taken as mobile.
  fixed-and-close:
    code: interpretation
    when: category is fixed and not near_body and separation < 20 cm
    cite: {clause: 1.1310(d)(2), source: primary}
    message: The source is declared fixed, so its power density may be predicted closer than 20 cm.
  occupational-u-nii:
    code: interpretation
    caution: always
    when: >-
      exposure is occupational and (5150 MHz <= frequency <= 5350 MHz or 5470 MHz <= frequency <= 5895 MHz
      or 5925 MHz <= frequency <= 7125 MHz)
    cite: {clause: 15.407(f), source: primary}
    message: This is a U-NII band. U-NII equipment always takes the general population limits, whoever uses it.
  # The band's edges are those of DECT in the United States.
  occupational-pcs:
    code: interpretation
    caution: always
    when: exposure is occupational and 1920 MHz <= frequency <= 1930 MHz
    cite: {clause: 2.1091(d)(1), source: secondary}
    message: This is the band of unlicensed PCS, which always takes the general population limits, whoever uses it.

  # Sentences for reports.
  portable-device:
    code: interpretation
    printed_in: classification
    when: near_body
    cite: {clause: 2.1093(b), source: primary}
    message: The device is portable, as it can be used within 20 cm of the body.
  mobile-device:
    code: interpretation
    printed_in: classification
    when: not near_body and category is not fixed
    cite: {clause: 2.1091(b), source: primary}
    message: The device is mobile, as it is kept at least 20 cm from the user and from nearby persons.
  fixed-source:
    code: interpretation
    printed_in: classification
    when: not near_body and category is fixed
    cite: {clause: 1.1307(b)(2), source: primary}
    message: The device is a fixed source, which is secured at one location.
  co-location:
    code: interpretation
    printed_in: user manual
    cite: {document: Customary practice, clause: co-location, source: unconfirmed}
    message: >-
      The device's antennas must not be co-located with, or transmit simultaneously with, any antenna or transmitter that this
      evaluation does not cover, unless that combination has been evaluated.
  occupational-mobile:
    code: interpretation
    printed_in: user manual
    when: exposure is occupational and not near_body and category is not fixed
    cite: {clause: 2.1091(d)(3), source: primary}
    message: &occupational >-
      The device is for occupational use only. A label must say so, and the instructions or training must make its users
      fully aware of their exposure and able to control it.
  occupational-portable:
    code: interpretation
    printed_in: user manual
    when: exposure is occupational and near_body
    cite: {clause: 2.1093(d)(5), source: primary}
    message: *occupational

refuses:
  mobile-too-close:
    when: category is mobile and separation < 20 cm
    blames: category
    cite: {clause: 2.1091(b), source: primary}
    message: >-
      a mobile device is kept at least 20 cm away, but the separation is {separation}.
      Declare it portable or fixed, or correct the separation.

# Self-checks, for 'rfexposure rules check'.

examples:
  - title: Portable, mobile and fixed
    taken_from: the wording of the rule
    given: {frequency: 2450 MHz}
    table:
      - separation | category -> near_body | notes.exactly-20-cm | notes.fixed-and-close | refuses.mobile-too-close
      - 19.99 cm   |          -> yes       | no                  | no                    | no
      - 20 cm      |          -> no        | yes                 | no                    | no
      - 20.01 cm   |          -> no        | no                  | no                    | no
      - 1 m        | portable -> yes       | no                  | no                    | no
      - 19.99 cm   | fixed    -> no        | no                  | yes                   | no
      - 20 cm      | fixed    -> no        | no                  | no                    | no
      - 19.99 cm   | mobile   ->           |                     |                       | yes
      - 20 cm      | mobile   -> no        | no                  | no                    | no

  - title: An implant is always portable
    taken_from: the wording of the rule
    given: {frequency: 403 MHz, separation: 1 m, category: fixed, body_part: implant}
    expect: {near_body: yes}

  - title: The U-NII bands
    taken_from: the edges in 47 CFR 15.407(a)
    given: {exposure: occupational}
    table:
      - frequency in MHz -> notes.occupational-u-nii
      - 5149             -> no
      - 5150             -> yes
      - 5350             -> yes
      - 5351             -> no
      - 5469             -> no
      - 5470             -> yes
      - 5895             -> yes
      - 5896             -> no
      - 5924             -> no
      - 5925             -> yes
      - 7125             -> yes
      - 7126             -> no

  - title: The band of unlicensed PCS
    taken_from: the wording of the rule
    given: {exposure: occupational}
    table:
      - frequency in MHz -> notes.occupational-pcs
      - 1919             -> no
      - 1920             -> yes
      - 1930             -> yes
      - 1931             -> no
