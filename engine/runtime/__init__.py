"""Run compiled rules over a device. The same logic serves floats and arrays."""
