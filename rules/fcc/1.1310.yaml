# yaml-language-server: $schema=../../schemas/rule.schema.json
id: fcc-1.1310
version: 1.0.0
title: Exposure limits
document: 47 CFR
uses: [common-evaluation]
replaces: [sar_1g_limit, judged_on_10g]

citations:
  field-limits: {clause: "1.1310(e)(1), Table 1", source: primary}
  sar-limits: {clause: 1.1310(a)-(c), source: primary}
  near-body: {clause: 1.1310(d)(2), source: primary}

tables:
  occupational_mpe:
    title: Occupational limits
    summary: Below 30 MHz the density is that of the equivalent plane wave.
    cite: {clause: "1.1310(e)(1), Table 1 (i)", source: primary}
    given: {f: frequency in MHz}
    columns:
      e: {title: Electric field, unit: V/m}
      h: {title: Magnetic field, unit: A/m}
      s: {title: Power density, unit: mW/cm^2}
      time: {title: Averaging time, unit: min}
    shared_edges: stricter
    bands:
      - {from: 0.3,  to: 3.0,    e: 614,      h: 1.63,     s: 100,       time: 6}
      - {from: 3.0,  to: 30,     e: 1842 / f, h: 4.89 / f, s: 900 / f^2, time: 6}
      - {from: 30,   to: 300,    e: 61.4,     h: 0.163,    s: 1.0,       time: 6}
      - {from: 300,  to: 1500,   e: none,     h: none,     s: f / 300,   time: 6}
      - {from: 1500, to: 100000, e: none,     h: none,     s: 5,         time: 6}

  general_mpe:
    title: General population limits
    summary: Below 30 MHz the density is that of the equivalent plane wave.
    cite: {clause: "1.1310(e)(1), Table 1 (ii)", source: primary}
    given: {f: frequency in MHz}
    columns:
      e: {title: Electric field, unit: V/m}
      h: {title: Magnetic field, unit: A/m}
      s: {title: Power density, unit: mW/cm^2}
      time: {title: Averaging time, unit: min}
    shared_edges: stricter
    bands:
      - {from: 0.3,  to: 1.34,   e: 614,     h: 1.63,     s: 100,       time: 30}
      - {from: 1.34, to: 30,     e: 824 / f, h: 2.19 / f, s: 180 / f^2, time: 30}
      - {from: 30,   to: 300,    e: 27.5,    h: 0.073,    s: 0.2,       time: 30}
      - {from: 300,  to: 1500,   e: none,    h: none,     s: f / 1500,  time: 30}
      - {from: 1500, to: 100000, e: none,    h: none,     s: 1.0,       time: 30}

  occupational_sar:
    title: Occupational SAR limits
    cite: {clause: 1.1310(b), source: primary}
    given: {f: frequency in MHz}
    columns:
      whole_body: {title: Whole body, unit: W/kg}
      peak: {title: Peak over 1 g, unit: W/kg}
      extremities: {title: Extremities over 10 g, unit: W/kg}
    bands:
      - {from: 0.1, to: 6000, whole_body: 0.4, peak: 8, extremities: 20}

  general_sar:
    title: General population SAR limits
    cite: {clause: 1.1310(c), source: primary}
    given: {f: frequency in MHz}
    columns:
      whole_body: {title: Whole body, unit: W/kg}
      peak: {title: Peak over 1 g, unit: W/kg}
      extremities: {title: Extremities over 10 g, unit: W/kg}
    bands:
      - {from: 0.1, to: 6000, whole_body: 0.08, peak: 1.6, extremities: 4}

conditions:
  judged_on_10g:
    title: SAR is averaged over 10 g
    cite: sar-limits
    holds: body_part is limb

quantities:
  density_limit:
    title: Power density limit
    cite: field-limits
    unit: mW/cm^2
    cases:
      - {when: exposure is occupational, value: occupational_mpe.s}
      - {value: general_mpe.s}

  e_limit:
    title: Electric field limit
    cite: field-limits
    unit: V/m
    cases:
      - {when: exposure is occupational, value: occupational_mpe.e}
      - {value: general_mpe.e}

  h_limit:
    title: Magnetic field limit
    cite: field-limits
    unit: A/m
    cases:
      - {when: exposure is occupational, value: occupational_mpe.h}
      - {value: general_mpe.h}

  sar_1g_limit:
    title: SAR limit over 1 g
    cite: sar-limits
    unit: W/kg
    cases:
      - {when: exposure is occupational, value: occupational_sar.peak}
      - {value: general_sar.peak}

  sar_10g_limit:
    title: SAR limit over 10 g
    cite: sar-limits
    unit: W/kg
    cases:
      - {when: exposure is occupational, value: occupational_sar.extremities}
      - {value: general_sar.extremities}
