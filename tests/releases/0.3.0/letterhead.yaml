laboratory: Example Test Laboratory
address: [1 Example Road, Exampleton]
report_number: ETL-2026-0412
revision: B
applicant: Example Radio Ltd
signatories:
  - {role: Prepared by, position: Test engineer}
  - {role: Approved by, position: Technical manager}
