"""Run the examples and checksums that rule files carry."""
