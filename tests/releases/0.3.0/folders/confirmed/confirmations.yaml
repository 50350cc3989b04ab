# 'rfexposure rules confirm' adds a line here. Delete one to withdraw it.
# 'values' marks the numbers as they were checked. If an upgrade changes one, that confirmation lapses.
id: confirmations
version: 1.0.0
title: Clauses checked against the official text
confirmations:
  - {document: "RSS-102 Issue 5", clause: "2.5.1, interpolation", by: "Regulatory desk", date: "2026-03-02", values: "7f2fe5"}
