"""A result and its audit trail: built from the values that a run kept, and rendered as text."""
