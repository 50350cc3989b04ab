# yaml-language-server: $schema=../../schemas/rule.schema.json
id: common-stimulation
version: 1.0.0
title: Sums for nerve stimulation, which add field strengths and not their squares
document: Safety Code 6 (2015)
uses: [common-evaluation]

# An edition that uses this file defines e_peak_limit, h_peak_limit and the citation stimulation-sums.

sums:
  stimulation-e:
    title: Sum of instantaneous electric field ratios
    summary: The instantaneous electric fields over their limits, added up, are at most 1.
    cite: stimulation-sums
    grants: nothing
    terms:
      - {title: instantaneous field ratio, value: e_peak / e_peak_limit}
      - {title: no instantaneous limit, when: not given(e_peak_limit), value: 0}
    requires:
      - {that: sum_of_terms > 0, otherwise: No member sends where there is an instantaneous limit.}
    test: sum_of_terms <= 1
    overrules_when: always

  stimulation-h:
    title: Sum of instantaneous magnetic field ratios
    summary: The instantaneous magnetic fields over their limits, added up, are at most 1.
    cite: stimulation-sums
    grants: nothing
    terms:
      - {title: instantaneous field ratio, value: h_peak / h_peak_limit}
      - {title: no instantaneous limit, when: not given(h_peak_limit), value: 0}
    requires:
      - {that: sum_of_terms > 0, otherwise: No member sends where there is an instantaneous limit.}
    test: sum_of_terms <= 1
    overrules_when: always
