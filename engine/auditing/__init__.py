"""Hold figures that someone else recorded against the recomputed ones."""
