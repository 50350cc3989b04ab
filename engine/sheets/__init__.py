"""Tables: CSV, TSV and xlsx files as labs keep them, read as devices."""
