# yaml-language-server: $schema=../../schemas/rule.schema.json
id: common-stimulation
version: 1.3.0
title: Sums for nerve stimulation, which add field strengths and not their squares
document: Radio physics
uses: [common-evaluation]

# An edition that uses this file defines e_peak_limit, h_peak_limit and the citation stimulation-sums.
# A member whose field is not known adds nothing, so that it cannot hide an excess of the others.

conditions:
  rests_on_the_bound:
    title: The instantaneous fields are known only by the bound of a small antenna
    if_so: The instantaneous fields are known only by the bound of a small antenna.
    cite: small-antenna
    holds: has_peak_limit and applies(near-field) and not is_exempt

sums:
  stimulation-e:
    title: Sum of instantaneous electric field ratios
    summary: The instantaneous electric fields over their limits, added up, are at most 1.
    cite: stimulation-sums
    grants: nothing
    terms:
      - {title: instantaneous field ratio, value: e_peak / e_peak_limit}
      - {title: nothing to compare, when: not (given(e_peak) and given(e_peak_limit)), value: 0}
    requires:
      - {that: sum_of_terms > 0, otherwise: No member has a field to compare with an instantaneous limit.}
    test: sum_of_terms <= 1
    adds: fields
    overrules_when: always

  stimulation-h:
    title: Sum of instantaneous magnetic field ratios
    summary: The instantaneous magnetic fields over their limits, added up, are at most 1.
    cite: stimulation-sums
    grants: nothing
    terms:
      - {title: instantaneous field ratio, value: h_peak / h_peak_limit}
      - {title: nothing to compare, when: not (given(h_peak) and given(h_peak_limit)), value: 0}
    requires:
      - {that: sum_of_terms > 0, otherwise: No member has a field to compare with an instantaneous limit.}
    test: sum_of_terms <= 1
    adds: fields
    overrules_when: always

  stimulation-near-field:
    title: Sum of instantaneous field ratios, with the fields of small antennas
    summary: >-
      A small antenna inside λ/2π that is not exempt enters with its bound, and each member with the greater of its
      two ratios. A failure shows no excess.
    cite: stimulation-sums
    grants: nothing
    requires_a_member:
      that: rests_on_the_bound
      otherwise: No member's instantaneous fields rest on the bound of a small antenna.
    terms:
      - title: bound of a small antenna
        when: rests_on_the_bound
        value: greatest(e_bound / e_peak_limit, h_bound / h_peak_limit) / sqrt(averaged_duty)
      - {title: instantaneous field ratio, when: not rests_on_the_bound, value: ratio(instantaneous)}
      - {title: nothing to compare, when: not (rests_on_the_bound or applies(instantaneous)), value: 0}
    test: sum_of_terms <= 1
    adds: fields
    blocks: compliant

# Self-checks, for 'rfexposure rules check'.

# Examples that need a limit stand in the files that define the limits.

examples:
  - title: Far above the frequencies that stimulate nerves, there is nothing to add
    taken_from: the wording of the rule
    given: {frequency: 2450 MHz, eirp: 1 W, separation: 10 m, count: 2}
    expect: {sums.stimulation-e: not applicable, sums.stimulation-h: not applicable}
