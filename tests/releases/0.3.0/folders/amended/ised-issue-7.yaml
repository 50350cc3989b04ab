id: ised-issue-7
version: 1.0.0
title: RSS-102 Issue 7
uses: [ised-rss-102-issue-6]
edition: {name: issue-7, supersedes: issue-6, cite: {clause: Preface, source: primary}, in_force_from: 2030-01-01}
amends:
  eirp_threshold: {cite: {clause: "6.6", source: primary}, bands: [{from: 1000, value: 1.5}]}
examples:
  - {given: {frequency: 1000 MHz}, expect: {eirp_threshold: 1.50 W}}
  - {given: {frequency: 999 MHz}, expect: {eirp_threshold: 1.470 W}}
