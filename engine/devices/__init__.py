"""Devices: what a user declares, read and normalised."""
