# yaml-language-server: $schema=../../schemas/rule.schema.json
id: common-near-body
version: 1.1.0
title: Which devices are judged as near the body
document: Customary practice

# An edition that uses this file defines the citation near-body.

conditions:
  near_body:
    title: Used near the body
    if_so: The device is used near the body.
    if_not: The device is not used near the body.
    summary: An implant, a device declared portable, and any device closer than 20 cm.
    cite: near-body
    holds: separation < 20 cm or category is portable or body_part is implant

refuses:
  mobile-too-close:
    when: category is mobile and separation < 20 cm
    blames: category
    cite: near-body
    message: >-
      a mobile device is kept at least 20 cm away, but the separation is {separation}.
      Declare it portable, or correct the separation.

# Self-checks, for 'rfexposure rules check'.

examples:
  - title: Who is near the body
    taken_from: the wording of the rule
    given: {frequency: 2450 MHz}
    table:
      - separation | category | body_part -> near_body | refuses.mobile-too-close
      - 19.99 cm   |          |           -> yes       | no
      - 20 cm      |          |           -> no        | no
      - 20 cm      | portable |           -> yes       | no
      - 1 m        |          | implant   -> yes       | no
      - 19.99 cm   | mobile   |           ->           | yes
      - 20 cm      | mobile   |           -> no        | no
