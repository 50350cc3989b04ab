# yaml-language-server: $schema=../../schemas/rule.schema.json
id: eu-1999-519-ec
version: 1.0.0
title: Reference levels, SAR limits and the low-power exclusion
document: 1999/519/EC
uses: [common-near-body, common-stimulation]
replaces: [e_peak_limit, h_peak_limit, predicted_density]

jurisdiction:
  name: EU
  title: European Union
  aliases: [CE, Europe]
  default_edition: 1999-519-ec

edition:
  jurisdiction: EU
  name: 1999-519-ec
  title: EU Recommendation 1999/519/EC, by EN 62311 and EN 62479
  summary: >-
    Low-power equipment is excluded under EN 62479. Other equipment is compared with the reference levels by
    the far-field calculation of EN 62311 or, closer than 20 cm, needs a SAR evaluation. Workers' levels are
    those of ICNIRP 1998. National law may be stricter for fixed sites.
  cite: {clause: date of adoption, source: primary}
  in_force_from: 1999-07-12
  manual_statements:
    - >-
      This equipment meets the European limits for exposure to electromagnetic fields when it is installed and
      used with at least {separation} between its antenna and any person.

citations:
  averaged-power: {document: EN 62479, clause: "4.2", source: unconfirmed}
  radiated-power: {document: EN 62311:2008, clause: Annex A, source: unconfirmed}
  far-field: {document: EN 62311:2008, clause: Annex A, source: unconfirmed}
  plane-wave: {document: EN 62311:2008, clause: Annex A, source: unconfirmed}
  field-limits: {clause: "Annex III, Table 2", source: secondary}
  near-body: {clause: Annex III, source: secondary}
  # The values are secondary; the number of their annex (II) and table (1) is not.
  sar-limits: {clause: basic restrictions, source: secondary}
  field-sums: {clause: Annex IV, source: unconfirmed}
  stimulation-sums: {clause: Annex IV, source: unconfirmed}
  # The values are secondary; the numbers of their clause (4.2) and table (A.1) are not.
  low-power: {document: EN 62479, clause: low-power exclusion level, source: secondary}
  workers: {document: ICNIRP 1998, clause: Table 6, source: secondary}

tables:
  public_levels:
    title: Reference levels for the public
    cite: field-limits
    given: {f: frequency in MHz}
    columns:
      e: {title: Electric field, unit: V/m}
      h: {title: Magnetic field, unit: A/m}
      b: {title: Flux density, unit: uT}
      s: {title: Power density, unit: W/m^2}
    shared_edges: stricter
    bands:
      - {from: 0.003, to: 0.15,   e: 87,            h: 5,              b: 6.25,           s: none}
      - {from: 0.15,  to: 1,      e: 87,            h: 0.73 / f,       b: 0.92 / f,       s: none}
      - {from: 1,     to: 10,     e: 87 / f^0.5,    h: 0.73 / f,       b: 0.92 / f,       s: none}
      - {from: 10,    to: 400,    e: 28,            h: 0.073,          b: 0.092,          s: 2}
      - {from: 400,   to: 2000,   e: 1.375 * f^0.5, h: 0.0037 * f^0.5, b: 0.0046 * f^0.5, s: f / 200}
      - {from: 2000,  to: 300000, e: 61,            h: 0.16,           b: 0.20,           s: 10}

  worker_levels:
    title: Reference levels for workers
    cite: workers
    given: {f: frequency in MHz}
    columns:
      e: {title: Electric field, unit: V/m}
      h: {title: Magnetic field, unit: A/m}
      b: {title: Flux density, unit: uT}
      s: {title: Power density, unit: W/m^2}
    shared_edges: stricter
    bands:
      - {from: 0.00082, to: 0.065,  e: 610,       h: 24.4,          b: 30.7,         s: none,   unconfirmed: [b]}
      - {from: 0.065,   to: 1,      e: 610,       h: 1.6 / f,       b: 2.0 / f,      s: none,   unconfirmed: [b]}
      - {from: 1,       to: 10,     e: 610 / f,   h: 1.6 / f,       b: 2.0 / f,      s: none,   unconfirmed: [b]}
      - {from: 10,      to: 400,    e: 61,        h: 0.16,          b: 0.2,          s: 10,     unconfirmed: [h, b]}
      - {from: 400,     to: 2000,   e: 3 * f^0.5, h: 0.008 * f^0.5, b: 0.01 * f^0.5, s: f / 40, unconfirmed: [e, h, b, s]}
      - {from: 2000,    to: 300000, e: 137,       h: 0.36,          b: 0.45,         s: 50,     unconfirmed: [e, h, b, s]}

  public_stimulation:
    title: Levels for the public that are not averaged over time
    cite: stimulation-sums
    given: {f: frequency in MHz}
    columns:
      e: {title: Electric field, unit: V/m}
      h: {title: Magnetic field, unit: A/m}
    bands:
      - {from: 0.003, to: 10, e: 87, h: 5}

  worker_stimulation:
    title: Levels for workers that are not averaged over time
    cite: {document: ICNIRP 1998, clause: equations 7 to 10, source: unconfirmed}
    given: {f: frequency in MHz}
    columns:
      e: {title: Electric field, unit: V/m}
      h: {title: Magnetic field, unit: A/m}
    bands:
      - {from: 0.00082, to: 10, e: 610, h: 24.4}

  public_sar:
    title: SAR limits for the public
    cite: sar-limits
    given: {f: frequency in MHz}
    columns:
      whole_body: {title: Whole body, unit: W/kg}
      head_trunk: {title: Head and trunk over 10 g, unit: W/kg}
      limbs: {title: Limbs over 10 g, unit: W/kg}
    bands:
      - {from: 0.1, to: 10000, whole_body: 0.08, head_trunk: 2, limbs: 4}

  worker_sar:
    title: SAR limits for workers
    cite: {document: ICNIRP 1998, clause: basic restrictions, source: secondary}
    given: {f: frequency in MHz}
    columns:
      whole_body: {title: Whole body, unit: W/kg}
      head_trunk: {title: Head and trunk over 10 g, unit: W/kg}
      limbs: {title: Limbs over 10 g, unit: W/kg}
    bands:
      - {from: 0.1, to: 10000, whole_body: 0.4, head_trunk: 10, limbs: 20}

  exclusion_levels:
    title: Low-power exclusion levels
    cite: low-power
    given: {f: frequency in MHz}
    columns:
      public: {title: "Public, head and trunk", unit: mW}
      public_limbs: {title: "Public, limbs", unit: mW}
      workers: {title: "Workers, head and trunk", unit: mW}
      worker_limbs: {title: "Workers, limbs", unit: mW}
    bands:
      - {from: 10, to: 300000, public: 20, public_limbs: 40, workers: 100, worker_limbs: 200}

conditions:
  is_exempt:
    title: An exemption holds
    cite: low-power
    holds: passes(exemption-low-power)

quantities:
  density_limit:
    title: Power density limit
    cite: field-limits
    unit: W/m^2
    cases:
      - {when: exposure is occupational, value: worker_levels.s, cite: workers}
      - {value: public_levels.s}

  e_limit:
    title: Electric field limit
    cite: field-limits
    unit: V/m
    cases:
      - {when: exposure is occupational, value: worker_levels.e, cite: workers}
      - {value: public_levels.e}

  h_limit:
    title: Magnetic field limit
    cite: field-limits
    unit: A/m
    cases:
      - {when: exposure is occupational, value: worker_levels.h, cite: workers}
      - {value: public_levels.h}

  e_peak_limit:
    title: Instantaneous electric field limit
    cite: stimulation-sums
    unit: V/m
    cases:
      - {when: exposure is occupational, value: worker_stimulation.e}
      - {value: public_stimulation.e}

  h_peak_limit:
    title: Instantaneous magnetic field limit
    cite: stimulation-sums
    unit: A/m
    cases:
      - {when: exposure is occupational, value: worker_stimulation.h}
      - {value: public_stimulation.h}

  sar_10g_limit:
    title: SAR limit over 10 g
    cite: sar-limits
    unit: W/kg
    cases:
      - {when: exposure is occupational and body_part is limb, value: worker_sar.limbs}
      - {when: exposure is occupational, value: worker_sar.head_trunk}
      - {when: body_part is limb, value: public_sar.limbs}
      - {value: public_sar.head_trunk}

  exclusion_level:
    title: Low-power exclusion level
    cite: low-power
    unit: mW
    cases:
      - {when: exposure is occupational and body_part is limb, value: exclusion_levels.worker_limbs}
      - {when: exposure is occupational, value: exclusion_levels.workers}
      - {when: body_part is limb, value: exclusion_levels.public_limbs}
      - {value: exclusion_levels.public}

  predicted_density:
    title: Predicted power density
    cite: near-body
    unit: W/m^2
    cases:
      - when: near_body
        missing: The reference levels are averages over the body, and do not settle an exposure this near it.
      - value: far_field_density

checks:
  exemption-low-power:
    title: Low-power exclusion
    summary: From 10 MHz up, equipment whose power is at most the exclusion level is excluded at any distance.
    cite: low-power
    grants: exempt
    test: max(power, eirp) <= exclusion_level
    unit: mW
    notes:
      - {code: interpretation, message: The higher of the conducted power and the e.i.r.p. is compared.}

sums:
  exemption-sum:
    title: Sum of low-power ratios
    summary: Each power over its exclusion level, and each evaluated result over its limit, add to at most 1.
    cite: {document: EN 62479, clause: several transmitters, source: unconfirmed}
    grants: exempt
    terms:
      - {title: low-power exclusion, value: ratio(exemption-low-power)}
      - {title: evaluated SAR, value: ratio(sar)}
      - {title: evaluated power density, when: given(evaluated_power_density), value: ratio(mpe)}
    test: sum_of_terms <= 1

  total:
    title: Total exposure ratio
    summary: As the sum of low-power ratios, but a predicted density or squared field ratio may be a term too.
    cite: field-sums
    grants: compliant
    terms:
      - {title: low-power exclusion, value: ratio(exemption-low-power)}
      - {title: evaluated SAR, value: ratio(sar)}
      - {title: power density, value: ratio(mpe)}
      - {title: field strengths, value: field_share}
    test: sum_of_terms <= 1
    exceeds_when: never

notes:
  customary-20-cm:
    code: interpretation
    when: near_body and not passes(exemption-low-power)
    cite: near-body
    message: Under 20 cm the exposure is taken as local. That distance is a custom, not a European threshold.
