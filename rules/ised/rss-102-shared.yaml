# yaml-language-server: $schema=../../schemas/rule.schema.json
id: ised-rss-102-shared
version: 1.3.0
title: The limits, exemptions and sums that RSS-102 Issues 5 and 6 share
document: RSS-102
uses: [common-near-body, common-stimulation]
replaces: [averaging_time, ground_reflection, sar_1g_limit, e_peak_limit, h_peak_limit, judged_on_10g, apd_limit]

# Each issue gives the named citations its own clause numbers, and defines sar_exemption_limit and
# within_sar_exemption.

citations:
  portable-6-ghz: {document: ISED SPR-APD, clause: portable devices at 5925 to 7125 MHz, source: secondary}
  sar-above-6-ghz: {document: ISED SPR-APD, clause: SAR limits up to 7125 MHz, source: unconfirmed}
  apd-limits: {document: RSS-102, clause: absorbed power density limits, source: unconfirmed}

jurisdiction:
  name: ISED
  title: Canada, Innovation, Science and Economic Development
  aliases: [IC, Canada, ISEDC]
  default_edition: issue-5
  used_when: none is named

tables:
  public_stimulation:
    title: General public, nerve stimulation (instantaneous)
    cite: public-low-frequency
    given: {f: frequency in MHz}
    columns:
      e: {title: Electric field, unit: V/m}
      h: {title: Magnetic field, unit: A/m}
    bands:
      - {from: 0.003, to: 10, e: 83, h: 90}

  public_levels:
    title: General public limits
    cite: public-levels
    given: {f: frequency in MHz}
    columns:
      e: {title: Electric field, unit: V/m}
      h: {title: Magnetic field, unit: A/m}
      s: {title: Power density, unit: W/m^2}
      time: {title: Reference period, unit: min}
    shared_edges: stricter
    overlaps: stricter
    bands:
      - {from: 0.1,    to: 10,     e: none,             h: 0.73 / f,            s: none,               time: 6, cite: public-low-frequency}
      - {from: 1.1,    to: 10,     e: 87 / f^0.5,       h: none,                s: none,               time: 6, cite: public-low-frequency}
      - {from: 10,     to: 20,     e: 27.46,            h: 0.0728,              s: 2,                  time: 6}
      - {from: 20,     to: 48,     e: 58.07 / f^0.25,   h: 0.1540 / f^0.25,     s: 8.944 / f^0.5,      time: 6}
      - {from: 48,     to: 300,    e: 22.06,            h: 0.05852,             s: 1.291,              time: 6}
      - {from: 300,    to: 6000,   e: 3.142 * f^0.3417, h: 0.008335 * f^0.3417, s: 0.02619 * f^0.6834, time: 6}
      - {from: 6000,   to: 15000,  e: 61.4,             h: 0.163,               s: 10,                 time: 6}
      - {from: 15000,  to: 150000, e: 61.4,             h: 0.163,               s: 10,                 time: 616000 / f^1.2}
      - {from: 150000, to: 300000, e: 0.158 * f^0.5,    h: 4.21e-4 * f^0.5,     s: 6.67e-5 * f,        time: 616000 / f^1.2}

  controlled_stimulation:
    title: Controlled use, nerve stimulation (instantaneous)
    cite: controlled-low-frequency
    given: {f: frequency in MHz}
    columns:
      e: {title: Electric field, unit: V/m}
      h: {title: Magnetic field, unit: A/m}
    bands:
      - {from: 0.003, to: 10, e: 170, h: 180}

  controlled_levels:
    title: Controlled use limits
    cite: controlled-levels
    given: {f: frequency in MHz}
    columns:
      e: {title: Electric field, unit: V/m}
      h: {title: Magnetic field, unit: A/m}
      s: {title: Power density, unit: W/m^2}
      time: {title: Reference period, unit: min}
    shared_edges: stricter
    overlaps: stricter
    bands:
      - {from: 0.1,    to: 10,     e: none,           h: 1.6 / f,          s: none,           time: 6, cite: controlled-low-frequency}
      - {from: 1.29,   to: 10,     e: 193 / f^0.5,    h: none,             s: none,           time: 6, cite: controlled-low-frequency}
      - {from: 10,     to: 20,     e: 61.4,           h: 0.163,            s: 10,             time: 6}
      - {from: 20,     to: 48,     e: 129.8 / f^0.25, h: 0.3444 / f^0.25,  s: 44.72 / f^0.5,  time: 6}
      - {from: 48,     to: 100,    e: 49.33,          h: 0.1309,           s: 6.455,          time: 6,              unconfirmed: [e, h]}
      - {from: 100,    to: 6000,   e: 15.60 * f^0.25, h: 0.04138 * f^0.25, s: 0.6455 * f^0.5, time: 6,              unconfirmed: [e, h]}
      - {from: 6000,   to: 15000,  e: 137,            h: 0.364,            s: 50,             time: 6,              unconfirmed: [e, h]}
      - {from: 15000,  to: 150000, e: 137,            h: 0.364,            s: 50,             time: 616000 / f^1.2, unconfirmed: [e, h]}
      - {from: 150000, to: 300000, e: 0.354 * f^0.5,  h: 9.40e-4 * f^0.5,  s: 3.33e-4 * f,    time: 616000 / f^1.2, unconfirmed: [e, h]}

  public_sar:
    title: General public SAR limits
    cite: public-sar
    given: {f: frequency in MHz}
    columns:
      whole_body: {title: Whole body, unit: W/kg}
      head_trunk: {title: Head and trunk over 1 g, unit: W/kg}
      limbs: {title: Limbs over 10 g, unit: W/kg}
    bands:
      - {from: 0.1, to: 6000, whole_body: 0.08, head_trunk: 1.6, limbs: 4, unconfirmed: [whole_body]}

  controlled_sar:
    title: Controlled use SAR limits
    cite: controlled-sar
    given: {f: frequency in MHz}
    columns:
      whole_body: {title: Whole body, unit: W/kg}
      head_trunk: {title: Head and trunk over 1 g, unit: W/kg}
      limbs: {title: Limbs over 10 g, unit: W/kg}
    bands:
      - {from: 0.1, to: 6000, whole_body: 0.4, head_trunk: 8, limbs: 20}

  sar_above_6_ghz:
    title: SAR limits near the body above 6 GHz
    summary: They are taken to be the same as below 6 GHz.
    cite: sar-above-6-ghz
    given: {f: frequency in MHz}
    columns:
      public: {title: "Public, over 1 g", unit: W/kg}
      public_limbs: {title: "Public, limbs over 10 g", unit: W/kg}
      controlled: {title: "Controlled use, over 1 g", unit: W/kg}
      controlled_limbs: {title: "Controlled use, limbs over 10 g", unit: W/kg}
    bands:
      - {above: 6000, to: 7125, public: 1.6, public_limbs: 4, controlled: 8, controlled_limbs: 20}

  eirp_threshold:
    title: Exemption limit for the e.i.r.p.
    symbol: EIRP_lim
    cite: eirp-exemption
    given: {f: frequency in MHz}
    unit: W
    bands:
      - {            below: 20,   value: 1}
      - {from: 20,   below: 48,   value: 4.49 / f^0.5}
      - {from: 48,   below: 300,  value: 0.6}
      - {from: 300,  below: 6000, value: 1.31e-2 * f^0.6834}
      - {from: 6000,              value: 5}

conditions:
  is_exempt:
    title: An exemption holds
    if_so: An exemption holds.
    cite: near-body
    holds: passes(exemption-sar) or passes(exemption-eirp) or passes(exemption-1mw)

  judged_on_10g:
    title: SAR is averaged over 10 g
    if_so: On a limb, SAR is averaged over 10 g.
    cite: sar-limits
    holds: body_part is limb

  past_the_sar_table:
    title: Above the last row of the SAR exemption's table
    if_so: The frequency is above the last row of the table.
    cite: sar-exemption-table
    holds: frequency > 5800 MHz

  past_the_limits:
    title: Above the frequencies of RSS-102
    if_so: The frequency is above those of RSS-102.
    cite: field-limits
    holds: frequency > 300 GHz

  needs_sar_and_apd:
    title: Near the body at 5925 to 7125 MHz
    if_so: The device is near the body, at 5925 to 7125 MHz.
    cite: portable-6-ghz
    holds: near_body and 5925 MHz <= frequency <= 7125 MHz

  both_fields_evaluated:
    title: Evaluated fields meet every row that applies
    if_so: The evaluated fields meet every row that applies.
    cite: stimulation
    holds: results_hold and both_fields_are_known and passes(e-field) and passes(h-field)

quantities:
  ground_reflection: {title: Factor for a reflection from the ground, cite: customary-ground, value: 2.56}

  averaging_time:
    title: Time over which exposure is averaged
    cite: field-limits
    given: {f: frequency in MHz}
    unit: min
    cases:
      - {when: frequency > 15000 MHz, value: 616000 / f^1.2}
      - {value: 6}

  density_limit:
    title: Power density limit
    cite: field-limits
    unit: W/m^2
    cases:
      - {when: exposure is occupational, value: controlled_levels.s}
      - {value: public_levels.s}

  e_limit:
    title: Electric field limit
    cite: field-limits
    unit: V/m
    cases:
      - {when: exposure is occupational, value: controlled_levels.e}
      - {value: public_levels.e}

  h_limit:
    title: Magnetic field limit
    cite: field-limits
    unit: A/m
    cases:
      - {when: exposure is occupational, value: controlled_levels.h}
      - {value: public_levels.h}

  e_peak_limit:
    title: Instantaneous electric field limit
    cite: field-limits
    unit: V/m
    cases:
      - {when: exposure is occupational, value: controlled_stimulation.e}
      - {value: public_stimulation.e}

  h_peak_limit:
    title: Instantaneous magnetic field limit
    cite: field-limits
    unit: A/m
    cases:
      - {when: exposure is occupational, value: controlled_stimulation.h}
      - {value: public_stimulation.h}

  sar_1g_limit:
    title: SAR limit over 1 g
    cite: sar-limits
    unit: W/kg
    cases:
      - {when: near_body and given(sar_above_6_ghz.public) and exposure is occupational, value: sar_above_6_ghz.controlled}
      - {when: near_body and given(sar_above_6_ghz.public), value: sar_above_6_ghz.public}
      - {when: exposure is occupational, value: controlled_sar.head_trunk}
      - {value: public_sar.head_trunk}

  sar_10g_limit:
    title: SAR limit over 10 g
    cite: sar-limits
    unit: W/kg
    cases:
      - {when: near_body and given(sar_above_6_ghz.public) and exposure is occupational, value: sar_above_6_ghz.controlled_limbs}
      - {when: near_body and given(sar_above_6_ghz.public), value: sar_above_6_ghz.public_limbs}
      - {when: exposure is occupational, value: controlled_sar.limbs}
      - {value: public_sar.limbs}

  apd_limit:
    title: Limit for the absorbed power density
    symbol: APD_lim
    cite: apd-limits
    unit: W/m^2
    cases:
      - {when: not needs_sar_and_apd, missing: The absorbed power density is compared only near the body at 5925 to 7125 MHz.}
      - {when: exposure is occupational, value: 100 W/m^2}
      - {value: 20 W/m^2}

  output_power:
    title: Output power
    symbol: P_out
    summary: The higher of the conducted power and the e.i.r.p.
    cite: sar-exemption
    unit: mW
    value: max(power, eirp)

  sar_threshold:
    title: SAR exemption limit
    symbol: P_lim
    cite: sar-exemption-table
    unit: mW
    cases:
      - {when: body_part is implant, value: 1 mW, cite: sar-exemption-factors}
      - when: exposure is occupational
        value: 5 * sar_exemption_limit
        cite: sar-exemption-factors
        notes:
          - {code: interpretation, message: "For controlled use, the table's limit is multiplied by 5."}
          - code: interpretation
            when: body_part is limb
            message: The standard is silent on controlled use on a limb. Only the factor of 5 is applied.
      - when: body_part is limb
        value: 2.5 * sar_exemption_limit
        cite: sar-exemption-factors
        notes:
          - {code: interpretation, message: "For a limb-worn device, the table's limit is multiplied by 2.5."}
      - {value: sar_exemption_limit}

checks:
  exemption-sar:
    title: SAR exemption
    summary: >-
      Near the body, a transmitter is exempt when the higher of its conducted power and its e.i.r.p. is at
      most the table's limit for its frequency and distance.
    cite: sar-exemption
    grants: exempt
    requires:
      - {that: near_body, otherwise: "At {separation} the device is not used near the body."}
      - {when: past_the_sar_table or not within_sar_exemption, that: within_sar_exemption, otherwise: "{frequency} is above 6 GHz.", cite: sar-range}
      - &in-scope {when: past_the_limits, that: never, otherwise: RSS-102 ends at 300 GHz., cite: field-limits}
    test: output_power <= sar_threshold
    unit: mW

  exemption-eirp:
    title: e.i.r.p. exemption
    summary: Beyond 20 cm, a transmitter is exempt when its e.i.r.p. is at most the limit for its frequency.
    cite: eirp-exemption
    grants: exempt
    requires:
      - {that: not near_body, otherwise: The device is used near the body., cite: near-body}
      - *in-scope
    test: eirp <= eirp_threshold
    unit: W

  exemption-1mw:
    title: 1 mW exemption from 6 to 30 GHz
    summary: >-
      Near the body, a transmitter whose emission lies wholly within 6 to 30 GHz is exempt when the higher of
      its conducted power and its e.i.r.p. is at most 1 mW.
    cite: one-milliwatt
    in_force_from: 2021-07-20
    grants: exempt
    requires:
      - {that: near_body, otherwise: "At {separation} the device is not used near the body."}
      - {that: 6 GHz <= frequency <= 30 GHz, otherwise: "{frequency} is outside 6 to 30 GHz."}
    test: max(power, eirp) <= 1 mW
    unit: mW

  apd:
    title: Absorbed power density
    summary: Near the body at 5925 to 7125 MHz, the absorbed power density must meet its limit, beside the SAR.
    cite: apd-limits
    grants: nothing
    requires:
      - {that: given(evaluated.apd), otherwise: No absorbed power density is declared.}
    test: scaled_apd <= apd_limit
    overrules_when: always

sums:
  exemption-sum:
    title: Sum of exemption ratios
    summary: >-
      An exempt transmitter still counts: beyond 20 cm with its share of the e.i.r.p. limit, and near the
      body with its estimated exposure. With the evaluated results, the shares add to at most 1.
    cite: exemption-sums
    grants: exempt
    terms:
      - &eirp-share
        title: e.i.r.p. exemption
        value: ratio(exemption-eirp)
        notes:
          - code: interpretation
            message: Beyond 20 cm the e.i.r.p. ratios are added. That is the custom of labs, not a clause.
      - &estimated-sar
        title: estimated SAR
        when: passes(exemption-sar)
        value: 0.25 * ratio(exemption-sar)
        cite: estimated-sar
        notes:
          - code: interpretation
            message: An exempt transmitter enters the sum with its estimated SAR, a quarter of its ratio.
      - &one-milliwatt-share
        title: 1 mW exemption
        when: passes(exemption-1mw)
        value: 0.1 * ratio(exemption-1mw)
        cite: one-milliwatt-share
      - {title: evaluated SAR, value: ratio(sar)}
      - {title: evaluated power density, when: density_is_evaluated, value: ratio(mpe)}
      - {title: evaluated fields, when: uses_results, value: field_share}
    at_least:
      - {title: greatest evaluated share, value: result_share}
    test: sum_of_terms <= 1

  total:
    title: Total exposure ratio
    summary: As the sum of exemption ratios, but a predicted power density may be a term too.
    cite: exemption-sums
    grants: compliant
    terms:
      - *eirp-share
      - *estimated-sar
      - *one-milliwatt-share
      - {title: evaluated SAR, value: ratio(sar)}
      - {title: power density, when: not applies(near-field) and limits_fit_one_wave, value: ratio(mpe)}
      - {title: field strengths, value: field_share}
    at_least:
      - {title: greatest evaluated share, value: result_share}
    test: sum_of_terms <= 1
    exceeds_when: never

notes:
  exactly-20-cm:
    code: interpretation
    when: not near_body and separation <= 20 cm
    cite: near-body
    message: >-
      At exactly 20 cm the device is taken as mobile, as filed reports read it, although the standard's words
      put 20 cm on the SAR side. A device declared portable is judged on that side.
  portable-beyond-20-cm:
    code: interpretation
    when: near_body and separation > 20 cm
    cite: near-body
    message: The device is declared portable or implanted, so it stays on the SAR side beyond 20 cm.
  apd-over-half:
    code: interpretation
    caution: always
    when: passes(apd) and scaled_apd > apd_limit / 2
    cite: apd-limits
    message: The limit of {apd_limit} is unconfirmed, and one source gives half of it. At {scaled_apd}, check the official text.
  last-row-holds:
    code: interpretation
    when: applies(exemption-sar) and body_part is not implant and past_the_sar_table
    cite: sar-exemption-table
    message: The table ends at 5800 MHz. Its last row is held up to 6 GHz.

  # Sentences for reports.
  portable-device:
    code: interpretation
    printed_in: classification
    when: near_body
    cite: near-body
    message: The device is portable, as it can be used within 20 cm of the body.
  mobile-device:
    code: interpretation
    printed_in: classification
    when: not near_body
    cite: near-body
    message: The device is mobile or fixed, as it is kept at least 20 cm from any person.
  co-location:
    code: interpretation
    printed_in: user manual
    cite: {document: Customary practice, clause: co-location, source: unconfirmed}
    message: >-
      The device's antennas must not be co-located with, or transmit simultaneously with, any antenna or transmitter that this
      evaluation does not cover, unless that combination has been evaluated.

needs:
  apd:
    when: needs_sar_and_apd and not is_exempt and not given(evaluated.apd)
    even_after: a pass
    check: apd
    cite: portable-6-ghz
    message: Near the body at 5925 to 7125 MHz, the absorbed power density is needed beside the SAR. Enter 'apd' under 'evaluated'.
  stimulation:
    when: frequency <= 10 MHz and not both_fields_evaluated
    even_after: a pass
    cite: stimulation
    message: At or below 10 MHz, evaluated fields must meet the instantaneous limits against nerve stimulation, exempt or not.

forms:
  cover-sheet:
    title: Values for the cover sheet
    summary: >-
      This is not the official form. It gathers the worst case of the values that the cover sheet of the technical
      brief asks for, to be copied there. Its items are those of a third party's copy that names no issue, so check
      them against the current form.
    cite: {document: RSS-102, clause: Annex A, source: secondary}
    parts:
      - title: Product
        entries:
          - {label: Company number, text: To be entered by the applicant}
          - {label: Model, shows: model}
      - title: SAR, head or body
        when: body_part is not limb
        checks: [sar]
        otherwise: &no-sar "N/A: no SAR result is declared"
        entries: &sar-entries
          - &worst-case {label: Worst case, shows: transmitter}
          - {label: Simultaneous transmitters, shows: together}
          - &controlled {label: Limits, when: exposure is occupational, text: Controlled use}
          - &public {label: Limits, text: General public}
          - &duty-cycle {label: Duty cycle, quantity: duty_cycle in %}
          - {label: Standard used, text: To be taken from the SAR report}
          - {label: Value, shows: value}
          - {label: Method, text: To be taken from the SAR report}
      - title: SAR, limb
        when: body_part is limb
        checks: [sar]
        otherwise: *no-sar
        entries: *sar-entries
      - title: Field evaluation
        checks: [mpe, e-field, h-field]
        otherwise: "N/A: no density or field counts for this device"
        entries:
          - *worst-case
          - *controlled
          - *public
          - *duty-cycle
          - {label: Standard used, when: uses_results, text: To be taken from the report of the evaluation}
          - {label: Standard used, text: RSS-102}
          - {label: Distance, quantity: separation in m}
          - {label: Value, shows: value}
          - {label: Sum of the density ratios, shows: sum}
          - {label: Method, when: uses_results, text: To be taken from the report of the evaluation}
          - {label: Method, text: Calculated}

# Self-checks, for 'rfexposure rules check'.

intended:
  unread public_levels.time: &time The quantity averaging_time holds it, below 100 kHz too. Reports print the period.
  unread controlled_levels.time: *time
  unpinned public_levels: &overlap Below 10 MHz two rows overlap with the same period, and the lower hides the other.
  unpinned controlled_levels: *overlap
  unread public_sar.whole_body: &whole-body A device declares no whole-body SAR. The field limits stand for it.
  unread controlled_sar.whole_body: *whole-body
  unbounded exemption-sar: &low The table is open below. Up to 10 MHz, the need for evaluated fields stands over any exemption.
  unbounded exemption-eirp: *low

jumps:
  controlled_levels.h: [10]
  eirp_threshold: [48, 300]

identities:
  - {tables: [public_levels, controlled_levels], that: e^2 / 377 = s, within: 1 %}
  - {tables: [public_levels, controlled_levels], that: 377 * h^2 = s, within: 1 %}

examples:
  - title: The averaging time shortens above 15 GHz
    taken_from: calculated apart from the engine
    table:
      - frequency in MHz -> averaging_time in min
      - 15000 -> 6.000
      - 15100 -> 5.954
      - 28000 -> 2.838

  - {given: {frequency: 14.2 MHz, reflection: ground}, expect: {reflection_factor: "2.560"}, taken_from: 1.6 squared}

  - title: Nerve stimulation, general public
    taken_from: the table
    table:
      - frequency in MHz -> public_stimulation.e in V/m | public_stimulation.h in A/m
      - 0.002997         -> none                        |
      - 0.003            -> 83.0                        | 90.0
      - 10               -> 83.0                        |
      - 10.01            -> none                        |

  - title: Nerve stimulation, controlled use
    taken_from: the table
    table:
      - frequency in MHz -> controlled_stimulation.e in V/m | controlled_stimulation.h in A/m
      - 0.002997         -> none                            |
      - 0.003            -> 170                             | 180
      - 10               -> 170                             |
      - 10.01            -> none                            |

  - title: General public limits
    taken_from: the table, calculated apart from the engine
    table:
      - frequency in MHz -> public_levels.e in V/m | public_levels.h in A/m | public_levels.s in W/m^2 | public_levels.time in min
      - 0.0999           -> none                   | none                   | none                     | none
      - 0.1              -> none                   | 7.30                   | none                     | 6.00
      - 0.5              -> none                   | 1.46                   | none                     | 6.00
      - 1.099            -> none                   | 0.66424                | none                     | 6.00
      - 1.1              -> 82.951                 | 0.66364                | none                     | 6.00
      - 6.78             -> 33.412                 | 0.10767                | none                     | 6.00
      - 10.05            -> 27.46                  | 0.0728                 | 2.00                     | 6.00
      - 13.56            -> 27.46                  | 0.0728                 | 2.00                     | 6.00
      - 27.12            -> 25.447                 | 0.067484               | 1.7175                   | 6.00
      - 146              -> 22.06                  | 0.05852                | 1.291                    | 6.00
      - 2402             -> 44.911                 | 0.11914                | 5.3508                   | 6.00
      - 10000            -> 61.4                   | 0.163                  | 10.0                     | 6.00
      - 60000            -> 61.4                   | 0.163                  | 10.0                     | 1.1371
      - 200000           -> 70.660                 | 0.18828                | 13.34                    | 0.26813
      - 300000           -> 86.540                 | 0.23059                | 20.01                    | 0.16483
      - 300001           -> none                   | none                   | none                     | none

  - title: Controlled use limits
    taken_from: the table, calculated apart from the engine
    table:
      - frequency in MHz -> controlled_levels.e in V/m | controlled_levels.h in A/m | controlled_levels.s in W/m^2 | controlled_levels.time in min
      - 0.0999           -> none                       | none                       | none                         | none
      - 0.1              -> none                       | 16.0                       | none                         | 6.00
      - 0.5              -> none                       | 3.20                       | none                         | 6.00
      - 1.289            -> none                       | 1.2413                     | none                         | 6.00
      - 1.29             -> 169.93                     | 1.2403                     | none                         | 6.00
      - 6.78             -> 74.121                     | 0.23599                    | none                         | 6.00
      - 13.56            -> 61.4                       | 0.163                      | 10.0                         | 6.00
      - 27.12            -> 56.879                     | 0.15092                    | 8.5873                       | 6.00
      - 72               -> 49.33                      | 0.1309                     | 6.455                        | 6.00
      - 2402             -> 109.21                     | 0.28969                    | 31.636                       | 6.00
      - 10000            -> 137                        | 0.364                      | 50.0                         | 6.00
      - 60000            -> 137                        | 0.364                      | 50.0                         | 1.1371
      - 200000           -> 158.31                     | 0.42038                    | 66.6                         | 0.26813
      - 300000           -> 193.89                     | 0.51486                    | 99.9                         | 0.16483
      - 300001           -> none                       | none                       | none                         | none

  - title: Density limits as a lab prints them
    taken_from: the filing for FCC ID OWDTR-0160-E
    table:
      - frequency in MHz | exposure     -> density_limit in mW/cm^2
      - 763              | general      -> 0.24
      - 763              | occupational -> 1.8
      - 5150             | general      -> 0.90
      - 5150             | occupational -> 4.6

  - title: SAR limits, general public
    taken_from: the table
    table:
      - frequency in MHz -> public_sar.head_trunk in W/kg | public_sar.limbs in W/kg | public_sar.whole_body in W/kg
      - 0.0999           -> none                          |                          |
      - 0.1              -> 1.60                          | 4.00                     | 0.0800
      - 6000             -> 1.60                          |                          |
      - 6006             -> none                          |                          |

  - title: SAR limits, controlled use
    taken_from: the table
    table:
      - frequency in MHz -> controlled_sar.head_trunk in W/kg | controlled_sar.limbs in W/kg | controlled_sar.whole_body in W/kg
      - 0.0999           -> none                              |                              |
      - 0.1              -> 8.00                              | 20.0                         | 0.400
      - 6000             -> 8.00                              |                              |
      - 6006             -> none                              |                              |

  - title: Each population has its own limits
    taken_from: the table, calculated apart from the engine
    given: {frequency: 2 MHz}
    table:
      - exposure     -> e_limit    | h_limit   | e_peak_limit | h_peak_limit | sar_1g_limit | sar_10g_limit
      - general      -> 61.518 V/m | 0.365 A/m | 83.0 V/m     | 90.0 A/m     | 1.60 W/kg    | 4.00 W/kg
      - occupational -> 136.47 V/m | 0.800 A/m | 170 V/m      | 180 A/m      | 8.00 W/kg    | 20.0 W/kg

  - title: Each band of the e.i.r.p. exemption includes its lower edge
    taken_from: calculated apart from the engine
    table:
      - frequency in MHz -> eirp_threshold in W
      - 19.99            -> 1.00
      - 20               -> 1.0040
      - 40.68            -> 0.70397
      - 48               -> 0.600
      - 299.9            -> 0.600
      - 300              -> 0.64586
      - 5999             -> 5.0028
      - 6000             -> 5.00

  - title: A Bluetooth device at 20 cm
    taken_from: a filed lab report
    given: {frequency: 2402 MHz, power: -0.99 dBm, tune_up: 1 dB, gain: 4.01 dBi, separation: 20 cm}
    expect: {exemption-eirp.value: 2.52 mW, exemption-eirp.limit: 2676.42 mW, exemption-eirp: pass}

  - title: An implant
    taken_from: the wording of the rule
    given: {frequency: 403 MHz, power: 0.5 mW, gain: -3 dBi, separation: 0 mm, body_part: implant}
    expect: {exemption-sar.value: 0.500 mW, exemption-sar.limit: 1.00 mW}

  - title: The 1 mW exemption
    taken_from: the wording of the rule
    given: {gain: 0 dBi, separation: 5 mm}
    table:
      - frequency in GHz | power in mW -> exemption-1mw
      - 5.99             | 1           -> not applicable
      - 6                | 1           -> pass
      - 30               | 1           -> pass
      - 30               | 1.001       -> fail
      - 30.01            | 1           -> not applicable

  - title: Near the body at 5925 to 7125 MHz, both the SAR and the absorbed power density count
    taken_from: the procedure, as a certification body sums it up
    given: {separation: 5 mm, evaluated.sar_1g: 0.4 W/kg}
    table:
      - frequency in MHz | exposure     | evaluated.apd -> sar_1g_limit in W/kg | sar_10g_limit in W/kg | apd.limit in W/m^2 | verdict
      - 5924             |              |               -> 1.60                 | 4.00                  | none               | compliant
      - 5925             |              |               -> 1.60                 | 4.00                  | none               | evaluation required
      - 6001             |              | 20 W/m^2      -> 1.60                 | 4.00                  | 20.0               | compliant
      - 6001             | occupational | 101 W/m^2     -> 8.00                 | 20.0                  | 100                | exceeds limit
      - 7125             |              | 4 W/m^2       -> 1.60                 | 4.00                  | 20.0               | compliant
      - 7126             |              | 4 W/m^2       -> none                 | none                  | none               | evaluation required

  - title: An absorbed power density over half of its limit
    taken_from: the wording of the rule
    given: {frequency: 6500 MHz, separation: 5 mm}
    table:
      - evaluated.apd -> notes.apd-over-half
      - 10 W/m^2      -> no
      - 10.01 W/m^2   -> yes

  - {given: {frequency: 6000 MHz}, expect: {sar_above_6_ghz.public: none}, taken_from: the wording of the rule}

  - title: Readings that a result notes
    taken_from: the wording of the rule
    given: {eirp: 1 mW}
    table:
      - frequency | separation | category -> notes.exactly-20-cm | notes.portable-beyond-20-cm | notes.last-row-holds
      - 5800 MHz  | 20 cm      |          -> yes                 | no                          | no
      - 5800 MHz  | 20.01 cm   |          -> no                  | no                          | no
      - 5800 MHz  | 20 cm      | portable -> no                  | no                          | no
      - 5801 MHz  | 20.01 cm   | portable -> no                  | yes                         | yes

  - title: Up to 10 MHz the fields must be shown, exempt or not
    taken_from: the wording of the rule
    given: {eirp: 1 mW, separation: 1 m}
    table:
      - frequency | evaluated.e_field | evaluated.h_field -> needs.stimulation | verdict
      - 10 MHz    |                   |                   -> yes               | evaluation required
      - 10.01 MHz |                   |                   -> no                | exempt
      - 2 MHz     | 60 V/m            | 0.3 A/m           -> no                | exempt
      - 2 MHz     | 60 V/m            | 0.4 A/m           -> yes               | exceeds limit

  - title: Exempt transmitters still count
    taken_from: calculated apart from the engine
    given: {count: 2, gain: 0 dBi}
    table:
      - frequency | eirp   | separation | body_part -> sums.exemption-sum.value | sums.total.value
      - 2450 MHz  | 1 W    | 20 cm      |           -> 0.73723                  | 0.73362
      - 100 MHz   | 0.1 W  | 20 cm      |           -> 0.33333                  | 0.30820
      - 2 MHz     | 0.1 W  | 20 cm      |           -> 0.200                    | 0.200
      - 3 GHz     | 1 W    | 1 m        |           -> 0.64194                  | 0.025552
      - 300 GHz   | 1 W    | 1 m        |           -> 0.400                    | 0.0079538
      - 301 GHz   | 1 W    | 1 m        |           -> none                     | none
      - 403 MHz   | 0.8 mW | 0 mm       | implant   -> 0.400                    | 0.400
      - 8 GHz     | 0.8 mW | 5 mm       |           -> 0.160                    | 0.160

  - title: Evaluated results add as shares of their limits
    taken_from: calculated apart from the engine
    given:
      separation: 1 m
      transmitters:
        - {name: A, frequency: 1900 MHz, separation: 5 mm, evaluated: {sar_1g: 0.8 W/kg}}
        - {name: B, frequency: 10 GHz, evaluated: {power_density: 2 W/m^2}}
        - {name: C, frequency: 10 GHz, evaluated: {e_field: 30.7 V/m}}
    expect: {sums.exemption-sum.value: 0.950, sums.exemption-sum.limit: 1.00, sums.total.value: 0.950, sums.total.limit: 1.00}

  - title: Instantaneous fields add without being squared
    taken_from: calculated apart from the engine
    given: {frequency: 50 kHz, separation: 5 cm, count: 2}
    table:
      - evaluated.e_field | evaluated.h_field -> sums.stimulation-e | sums.stimulation-h | e-field.ratio | h-field.ratio
      - 41.5 V/m          | 45.1 A/m          -> pass               | fail               | 0.500         | 0.50111
      - 41.6 V/m          | 45 A/m            -> fail               | pass               | 0.50120       | 0.500

  - title: A source enters with no less than its evaluated share
    taken_from: calculated apart from the engine
    given: {frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, separation: 5 mm, count: 2, evaluated: {sar_1g: 1.2 W/kg}}
    expect: {sums.exemption-sum.value: 1.500, sums.total.value: 1.500}

  - title: A value exactly at its limit is exempt, and each exemption has its own power
    taken_from: calculated apart from the engine
    table:
      - frequency | power  | gain   | separation | body_part -> exemption-sar | exemption-eirp | exemption-1mw.value in mW
      - 403 MHz   | 1 mW   | -3 dBi | 5 mm       | implant   -> pass          |                |
      - 10 GHz    | 5 W    | 0 dBi  | 1 m        |           ->               | pass           | none
      - 10 GHz    | 0.4 mW | -3 dBi | 5 mm       |           ->               |                | 0.400
      - 10 GHz    | 0.4 mW | 3 dBi  | 5 mm       |           ->               |                | 0.798
