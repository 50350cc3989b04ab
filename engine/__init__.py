"""Evaluate radio devices under RF exposure regulations, with a clause for every number."""
