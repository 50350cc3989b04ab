"""Tools for those who write rule files: list, show, copy, check and compare them."""
