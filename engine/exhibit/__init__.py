"""The report that gets filed: one document model, its content, and four formats."""
