"""A rulebook as data: what the compiler makes, the cache keeps and the evaluation reads."""
